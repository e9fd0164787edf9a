#include "filter/filter.h"
#include "heuristic/simplify.h"

static bool
transform(void *settings, struct job *job)
{
	(void)settings;
	simplify_crossings(&job->record->drawing, &job->run);
	return true;
}

int
main(int argc, char **argv)
{
	const struct filter filter = {
		.program = {
			.name = "simplify-crossings",
			.description = "Removes adjacent, repeated and self crossings until none is left.\n"
			               "It never raises the cost.",
			.example = "graph-generate complete 9 | planar-subgraph | insert-edges | simplify-crossings",
		},
		.traits = FILTER_SEEDED,
		.transform = transform,
	};

	return filter_main(&filter, argc, argv);
}
