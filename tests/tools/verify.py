#!/usr/bin/python3
"""Checks records as the toolkit must write them, with none of its code, and prints their costs.

Unlike the toolkit's reader it forgives nothing: the text must be canonical and the embedding
whole. Other scripts import read() and the classes below.
"""

import argparse
import fileinput
import re
import sys
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Iterable, Iterator, NamedTuple

NAME = re.compile(r"(?:[^%\x00-\x20\x7f]|%(?:[01][0-9A-F]|20|25|7F))+")
EDGE_ID = re.compile(r"[A-Za-z0-9_]+")
MENTION = re.compile(r"([+-])([A-Za-z0-9_]+)(?:/([1-9][0-9]*))?")
ORDER = ["planarization", "seed", "vertex", "edge", "npc-", "x-", "end"]

# A direction along a segment: the edge, the segment's place on it, and whether it runs from U to V.
Dart = tuple[str, int, bool]


class Invalid(Exception):
    pass


def require(condition: object, message: str) -> None:
    if not condition:
        raise Invalid(message)


class Mention(NamedTuple):
    sign: str
    other: str
    label: str


class Edge(NamedTuple):
    u: str
    v: str
    weight: int
    drawn: bool
    mentions: list[Mention]


class Crossing(NamedTuple):
    """Edge f passes from left to right over edge e; i and j are places in their lists."""

    e: str
    i: int
    f: str
    j: int


@dataclass
class Record:
    name: str
    rotations: dict[str, list[str]] = field(default_factory=dict)
    edges: dict[str, Edge] = field(default_factory=dict)
    passed_on: list[str] = field(default_factory=list)  # the seed, npc- and x- lines
    crossings: list[Crossing] = field(default_factory=list)

    def cost(self) -> int:
        return sum(self.edges[c.e].weight * self.edges[c.f].weight for c in self.crossings)

    def pending(self) -> list[str]:
        return [e for e, edge in self.edges.items() if not edge.drawn]

    def is_simple(self) -> bool:
        pairs = {frozenset((c.e, c.f)) for c in self.crossings}
        return len(pairs) == len(self.crossings) and not any(
            set(self.edges[c.e][:2]) & set(self.edges[c.f][:2]) for c in self.crossings
        )

    def graph(self) -> object:
        """All that no stage may change, in its order."""
        edges = [(e, *edge[:3]) for e, edge in self.edges.items()]
        return self.name, list(self.rotations), edges, self.passed_on


def add_vertex(record: Record, fields: list[str]) -> None:
    require(fields and NAME.fullmatch(fields[0]), "a vertex needs a well-spelled name")
    require(fields[0] not in record.rotations, "the vertex is there twice")
    record.rotations[fields[0]] = fields[1:]


def add_edge(record: Record, fields: list[str]) -> None:
    require(len(fields) >= 5, "too few fields")
    e, u, v, weight, state, *crossings = fields
    require(EDGE_ID.fullmatch(e) and e not in record.edges, "the ID is malformed or taken")
    require(u in record.rotations and v in record.rotations, "an end has no vertex line")
    require(re.fullmatch("[1-9][0-9]*", weight), "the weight is not a positive number")
    require(state in ("drawn", "pending"), "neither drawn nor pending")
    require(not crossings or (state == "drawn" and u != v), "this edge can cross nothing")
    matches = [MENTION.fullmatch(crossing) for crossing in crossings]
    require(all(matches), "a crossing is malformed")
    mentions = [Mention(*match.groups("")) for match in matches if match]
    record.edges[e] = Edge(u, v, int(weight), state == "drawn", mentions)


def pair_mentions(record: Record) -> list[Crossing]:
    places = {}
    for e, edge in record.edges.items():
        for i, mention in enumerate(edge.mentions):
            require((e, mention) not in places, f"{e} repeats a crossing with {mention.other}")
            places[e, mention] = i
    crossings = []
    for (e, (sign, f, label)), i in places.items():
        partner = f, Mention("+" if sign == "-" else "-", e, label)
        require(partner in places, f"{f} does not answer {sign}{f} on {e}")
        if sign == "+":
            crossings.append(Crossing(e, i, f, places[partner]))
    return crossings


def check_labels(record: Record) -> None:
    rank = {e: k for k, e in enumerate(record.edges)}
    for e, edge in record.edges.items():
        labels = defaultdict(list)
        for _, f, label in edge.mentions:
            labels[f].append(label)
        for f, found in labels.items():
            if rank[e] <= rank[f]:
                count = len(found) // 2 if e == f else len(found)
                needed = [str(k + 1) for k in range(count)] if len(found) > 1 else [""]
                require(list(dict.fromkeys(found)) == needed, f"{e} and {f} are mislabelled")


def check_rotations(record: Record) -> None:
    incident = defaultdict(list)
    for e, edge in record.edges.items():
        if edge.drawn and edge.u != edge.v:
            incident[edge.u].append(e)
            incident[edge.v].append(e)
    for v, rotation in record.rotations.items():
        require(Counter(rotation) == Counter(incident[v]), f"{v} does not list its drawn edges")
        require(rotation[:1] == incident[v][:1], f"the rotation of {v} starts at the wrong edge")


def nodes(record: Record) -> Iterator[list[Dart]]:
    """The darts that leave each placed vertex and each crossing, clockwise."""
    for v, rotation in record.rotations.items():
        if rotation:
            yield [
                (e, 0, True) if record.edges[e].u == v
                else (e, len(record.edges[e].mentions), False)
                for e in rotation
            ]
    for e, i, f, j in record.crossings:  # with e heading north: north, east, south, west
        yield [(e, i + 1, True), (f, j + 1, True), (e, i, False), (f, j, False)]


def count_orbits(size: int, *maps: list[int]) -> int:
    seen = [False] * size
    count = 0
    for start in range(size):
        count += not seen[start]
        stack = [start]
        while stack:
            item = stack.pop()
            if not seen[item]:
                seen[item] = True
                stack.extend(step[item] for step in maps)
    return count


def check_euler(record: Record) -> None:
    """No piece exceeds 2 in V - E + F, so the sum over all pieces tells."""
    rings = list(nodes(record))
    number = {dart: k for k, dart in enumerate(dart for ring in rings for dart in ring)}
    clockwise = [number[dart] for ring in rings for dart in ring[1:] + ring[:1]]
    twin = [number[e, i, not forward] for e, i, forward in number]
    faces = count_orbits(len(number), [clockwise[k] for k in twin])
    pieces = count_orbits(len(number), clockwise, twin)
    require(len(rings) - len(number) // 2 + faces == 2 * pieces, "Euler's formula fails")


def finish(record: Record) -> Record:
    require(sum(edge.weight for edge in record.edges.values()) < 2**31, "too much weight")
    record.crossings = pair_mentions(record)
    check_labels(record)
    check_rotations(record)
    check_euler(record)
    return record


def read(lines: Iterable[str]) -> Iterator[Record]:
    """Yields the records in `lines`, or raises Invalid."""
    record, last = Record(""), "end"
    for number, line in enumerate(lines, 1):
        try:
            require(line.endswith("\n"), "the line has no end")
            keyword, *fields = line[:-1].split(" ")
            kind = re.sub(r"(?s)-.*", "-", keyword)
            require(kind in ORDER, "unknown keyword")
            require((kind == "planarization") == (last == "end"), "misplaced line")
            require(last == "end" or ORDER.index(last) <= ORDER.index(kind), "misplaced line")
            last = kind
            if kind == "planarization":
                require(len(fields) == 2 and fields[0] == "1", "malformed header")
                require(NAME.fullmatch(fields[1]), "the name is misspelled")
                record = Record(fields[1])
            elif kind == "vertex":
                add_vertex(record, fields)
            elif kind == "edge":
                add_edge(record, fields)
            elif kind == "end":
                require(not fields, "text after end")
                yield finish(record)
            else:
                record.passed_on.append(line)
        except Invalid as error:
            raise Invalid(f"line {number}, in {record.name}: {error}") from None
    require(last == "end", f"{record.name} is truncated")


def read_files(*paths: str) -> list[Record]:
    with fileinput.FileInput(paths, mode="rb") as lines:
        return list(read(line.decode("latin-1") for line in lines))


def originals(path: str, records: list[Record]) -> Iterator[tuple[Record, Record]]:
    before = read_files(path)
    require(len(before) == len(records), f"{len(records)} records, but {len(before)} in {path}")
    return zip(before, records)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--partial", action="store_true", help="allow pending edges")
    parser.add_argument("--simple", action="store_true", help="refuse non-simple crossings")
    parser.add_argument("--graph", metavar="FILE", help="records that have the same graphs")
    parser.add_argument("--no-worse", metavar="FILE", help="records that cost at least as much")
    parser.add_argument("files", nargs="*", default=["-"])
    options = parser.parse_args()

    records = read_files(*options.files)
    require(records, "no records")
    for record in records:
        require(options.partial or not record.pending(), f"{record.name} has pending edges")
        require(not options.simple or record.is_simple(), f"{record.name} is not simple")
    for old, new in originals(options.graph, records) if options.graph else ():
        require(old.graph() == new.graph(), f"the graph of {old.name} has changed")
    for old, new in originals(options.no_worse, records) if options.no_worse else ():
        require(new.cost() <= old.cost(), f"{old.name} rose from {old.cost()} to {new.cost()}")
    for record in records:
        print(record.cost())


if __name__ == "__main__":
    try:
        main()
    except Invalid as error:
        sys.exit(f"verify: {error}")
