"""Measures the toolkit, and writes tables and a plot into $BUILD/bench. Run it by `make bench`.

PARTS       some of: compare findings shapes growth text startup census jobs; by default all
HEURISTICS  to compare; by default all that planarize knows
EFFORTS     the points on the curve of minimize-crossings, which goes with the heuristic `best`
PERMUTED    the heuristics whose gain from permutations is a finding; by default the fast ones
GRAPHS      a folder: each .plz file in it is a suite, and its other files together are one more
SUITES      the names of those to run; by default the generated ones and all from GRAPHS
PEER        a command to compare with. It gets a heuristic's name as its argument and records on
            standard input, and prints "name TAB cost TAB cpu_seconds" for each graph, in order.
            It may leave graphs out, and exits 2 if it does not know the heuristic.
TIMEOUT     the seconds after which one of our pipelines is given up; by default 60
SCALE       a factor for the input sizes of the last six parts; by default 1
"""

import os
import sys

import compare
import findings
import scaling
from measure import OUT, describe_machine, words

PARTS = {
    "compare": compare.run,
    "findings": findings.run,
    "shapes": scaling.shapes,
    "growth": scaling.growth,
    "text": scaling.text,
    "startup": scaling.startup,
    "census": scaling.census,
    "jobs": scaling.jobs,
}


def main() -> None:
    chosen = words("PARTS", list(PARTS))
    if not set(chosen) <= set(PARTS):
        sys.exit(f"bench: PARTS can hold {' '.join(PARTS)}")
    os.makedirs(OUT / "work", exist_ok=True)
    describe_machine()
    for part in chosen:
        PARTS[part]()
    print(f"\nThe results are in {OUT}")


if __name__ == "__main__":
    main()
