/*
 * GraphML. The graphs nested in nodes, which are yEd's groups, are flattened, and a group stays a
 * vertex, since edges may end at it. A node's label is its "label", its "name" or its yEd label.
 */
#include "format/import/readers.h"
#include "format/import/xml.h"

enum role {
	OTHER,
	ROOT,
	WEIGHT_KEY,
	WEIGHT_DEFAULT,
	TOP_GRAPH,
	NESTED_GRAPH,
	NODE,
	EDGE,
	NODE_DATA, /* or anything within */
	LABEL,
	WEIGHT,
};

struct graphml {
	struct draft *draft;
	struct names weight_keys, label_keys, name_keys; /* their IDs */
	struct text default_weight;
	ARRAY(bool) has_weight; /* for each edge */
};

static enum role
open_key(struct graphml *graphml, const char **attributes)
{
	struct span id = xml_attribute(attributes, "id"), domain = xml_attribute(attributes, "for");
	struct span name = xml_attribute(attributes, "attr.name");
	bool for_all = domain.length == 0 || span_is(domain, "all");

	name = name.length > 0 ? name : id;
	if ((for_all || span_is(domain, "node")) && span_is_among(name, "label name"))
		names_intern(
		    span_is_word(name, "label") ? &graphml->label_keys : &graphml->name_keys, id);
	if (!(for_all || span_is(domain, "edge")) || !draft_wants(graphml->draft, name))
		return OTHER;
	names_intern(&graphml->weight_keys, id);
	return WEIGHT_KEY;
}

static enum role
open_data(struct graphml *graphml, enum role parent, struct span key)
{
	/* Some writers use keys that they never declare. */
	if (parent == EDGE)
		return names_find(&graphml->weight_keys, key) != NO_NAME ||
		               (graphml->weight_keys.count == 0 && draft_wants(graphml->draft, key))
		           ? WEIGHT
		           : OTHER;
	return names_find(graphml->label_keys.count > 0 ? &graphml->label_keys
	                                                : &graphml->name_keys,
	                  key) != NO_NAME
	           ? LABEL
	           : NODE_DATA;
}

static bool
open_in_graph(struct graphml *graphml, struct element *element, const char **attributes)
{
	struct draft *draft = graphml->draft;
	struct span name = span_of(element->name);

	if (span_is(name, "node")) {
		element->role = NODE;
		return draft_declare(draft, xml_attribute(attributes, "id"), &element->item);
	}
	if (span_is(name, "edge")) {
		element->role = EDGE;
		element->item = draft->graph.edge_count;
		ARRAY_PUSH(graphml->has_weight, false);
		return xml_add_edge(draft, attributes);
	}
	if (span_is(name, "hyperedge"))
		return DRAFT_FAIL(draft, "hyperedges are not read; make each a node, with an edge "
		                         "to each of its endpoints");
	if (span_is(name, "locator"))
		return DRAFT_FAIL(draft, "this graph is kept in another file, which is not opened");
	return true;
}

static bool
open_element(void *state, struct element *element, const char **attributes)
{
	struct graphml *graphml = state;
	struct span name = span_of(element->name);
	enum role parent = element->parent != NULL ? (enum role)element->parent->role : OTHER;
	enum role role = OTHER;

	if (parent == TOP_GRAPH || parent == NESTED_GRAPH)
		return open_in_graph(graphml, element, attributes);
	if (element->parent == NULL)
		role = ROOT;
	else if (parent == NODE_DATA)
		role = span_is(name, "NodeLabel") ? LABEL : NODE_DATA;
	else if (parent == WEIGHT_KEY && span_is(name, "default"))
		role = WEIGHT_DEFAULT;
	else if (parent != ROOT && parent != NODE && parent != EDGE)
		role = OTHER;
	else if (span_is(name, "graph"))
		role = parent == ROOT ? TOP_GRAPH : NESTED_GRAPH;
	else if (span_is(name, "node") || span_is(name, "edge"))
		return DRAFT_FAIL(graphml->draft, "this <%s> is not in a <graph>", element->name);
	else if (parent == ROOT && span_is(name, "key"))
		role = open_key(graphml, attributes);
	else if (parent != ROOT && span_is(name, "data"))
		role = open_data(graphml, parent, xml_attribute(attributes, "key"));
	element->role = (int)role;
	return true;
}

static bool
close_element(void *state, const struct element *element, struct span text)
{
	struct graphml *graphml = state;
	struct draft *draft = graphml->draft;

	switch (element->role) {
	case WEIGHT_DEFAULT:
		graphml->default_weight.length = 0;
		text_add(&graphml->default_weight, text);
		return true;
	case LABEL:
		draft_label(draft, element->item, text);
		return true;
	case WEIGHT:
		graphml->has_weight.items[element->item] = true;
		return draft_weigh(draft, element->item, text);
	case EDGE:
		return graphml->has_weight.items[element->item] ||
		       draft_weigh(draft, element->item, text_span(&graphml->default_weight));
	case TOP_GRAPH:
		graphml->has_weight.count = 0;
		return deliver(draft);
	default:
		return true;
	}
}

bool
graphml_read(struct draft *draft, struct span text)
{
	static const struct xml_visitor visitor = { "graphml", open_element, close_element };
	struct graphml graphml = { .draft = draft };
	bool ok = xml_walk(draft, text, &visitor, &graphml);

	names_free(&graphml.weight_keys);
	names_free(&graphml.label_keys);
	names_free(&graphml.name_keys);
	text_free(&graphml.default_weight);
	ARRAY_FREE(graphml.has_weight);
	return ok;
}
