#!/usr/bin/python3
"""Checks from its geometry alone that an SVG shows exactly the drawings in a file of records.

usage: check-picture.py RECORDS SVG

Curves are cut into short lines, and all arithmetic on them is exact, with the digits as printed.
The records must be canonical. Prints the number of pictures and of crossings that it found.
"""

import math
import sys
import xml.etree.ElementTree as ElementTree
from collections import defaultdict
from decimal import Decimal
from functools import cmp_to_key
from urllib.parse import unquote

SVG = "{http://www.w3.org/2000/svg}"
STEPS = 5  # lines a curve
SCALE = 10**20 * STEPS**3  # makes every coordinate an integer

Point = tuple[int, int]
Line = tuple[Point, Point, str]  # with its edge's ID
Record = list[list[str]]


def require(condition: bool, complaint: str) -> None:
    if not condition:
        raise ValueError(complaint)


def decoded(name: str) -> str:
    return unquote(name, errors="surrogateescape")


def exact(number: str) -> int:
    numerator, denominator = Decimal(number).as_integer_ratio()
    return numerator * SCALE // denominator


def polyline(path: str) -> list[Point]:
    words = iter(path.split())
    points: list[Point] = []
    for command in words:
        pairs = [next(words).split(",") for _ in range(3 if command == "C" else 1)]
        controls = points[-1:] + [(exact(x), exact(y)) for x, y in pairs]
        for t in range(1, STEPS if command == "C" else 0):
            s = STEPS - t
            weights = s**3, 3 * s * s * t, 3 * s * t * t, t**3
            x, y = (sum(w * p[i] for w, p in zip(weights, controls)) for i in (0, 1))
            points.append((x // STEPS**3, y // STEPS**3))
        points.append(controls[-1])
    return points


def turn(p: Point, q: Point, r: Point) -> int:
    """1 if r is clockwise from q as seen from p on the page, where y grows downward."""
    area = (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])
    return (area > 0) - (area < 0)


def clockwise(centre: Point, rays: list[tuple[Point, str]]) -> list[str]:
    def compare(a: tuple[Point, str], b: tuple[Point, str]) -> int:
        return (a[0] > centre) - (b[0] > centre) or -turn(centre, a[0], b[0])

    return [name for _, name in sorted(rays, key=cmp_to_key(compare))]


def same_cycle(a: list[str], b: list[str]) -> bool:
    return a == b or any(a[i:] + a[:i] == b for i in range(len(a)) if a[i:i + 1] == b[:1])


def collide(p: Point, q: Point, r: Point, s: Point) -> bool:
    """Whether two lines have anything in common but an end."""
    if turn(p, q, r) == turn(p, q, s) == 0:
        return max(min(p, q), min(r, s)) < min(max(p, q), max(r, s))
    return (not {p, q} & {r, s} and turn(p, q, r) != turn(p, q, s)
            and turn(r, s, p) != turn(r, s, q))


def overlapping(boxes: list[tuple[float, float, float, float]]) -> list[tuple[int, int]]:
    """The pairs of boxes, each left, right, top and bottom, that meet."""
    pairs = []
    active: list[int] = []
    for i in sorted(range(len(boxes)), key=boxes.__getitem__):
        left, _, top, bottom = boxes[i]
        active = [j for j in active if boxes[j][1] >= left]
        pairs += [(min(i, j), max(i, j)) for j in active
                  if boxes[j][2] <= bottom and boxes[j][3] >= top]
        active.append(i)
    return pairs


def gap(centre: Point, p: Point, q: Point) -> float:
    along, to = complex(q[0] - p[0], q[1] - p[1]), complex(centre[0] - p[0], centre[1] - p[1])
    return abs(to - along * min(max((to / along).real, 0), 1))


def check_apart(lines: list[Line], discs: list[tuple[Point, int]], own: list[set[str]]) -> None:
    """Lines meet only at their ends, and a disc covers no other disc and no foreign edge."""
    boxes = [(min(p[0], q[0]), max(p[0], q[0]), min(p[1], q[1]), max(p[1], q[1]))
             for p, q, _ in lines] + [(x - r, x + r, y - r, y + r) for (x, y), r in discs]
    for i, j in overlapping([(float(a), float(b), float(c), float(d)) for a, b, c, d in boxes]):
        if j < len(lines):
            (p, q, e), (r, s, f) = lines[i], lines[j]
            require(not collide(p, q, r, s), f"{e} and {f} have a crossing too many")
            continue
        centre, radius = discs[j - len(lines)]
        if i < len(lines):
            p, q, e = lines[i]
            require(e in own[j - len(lines)] or gap(centre, p, q) > radius, f"a vertex is on {e}")
        else:
            other, reach = discs[i - len(lines)]
            require(math.dist(centre, other) > radius + reach, "two vertices overlap")


def check_crossings(edges: Record, paths: dict[str, list[Point]]) -> int:
    """Where two paths share a point they cross, in the order and direction of the record."""
    passes = defaultdict(list)
    for e, path in paths.items():
        for i in range(1, len(path) - 1):
            passes[path[i]].append((e, i))
    labelled = defaultdict(set)
    for _, e, _, _, _, _, *mentions in edges:
        path = paths[e]
        shared = [i for i in range(1, len(path) - 1) if len(passes[path[i]]) > 1]
        require(len(shared) == len(mentions), f"{e} has {len(shared)} crossings")
        for i, mention in zip(shared, mentions):
            (f, j), = set(passes[path[i]]) - {(e, i)}
            name, _, label = mention[1:].partition("/")
            left, right = ("from", "to") if mention[0] == "+" else ("to", "from")
            seen = clockwise(path[i], [(path[i + 1], "ahead"), (path[i - 1], "behind"),
                                       (paths[f][j - 1], "from"), (paths[f][j + 1], "to")])
            require(name == f and same_cycle(seen, ["ahead", right, "behind", left]),
                    f"{e} does not cross {mention} there")
            labelled[frozenset((e, f)), label].add(path[i])
    require(all(len(points) == 1 for points in labelled.values()), "crossings are paired wrongly")
    return len(labelled)


def check_labels(picture: ElementTree.Element) -> None:
    """Labels keep apart. Digits have the size that they have in Helvetica, the rest no more."""
    boxes = []
    for label in picture.iter(SVG + "text"):
        x, y, size = (float(label.get(key, 10)) for key in ("x", "y", "font-size"))
        half = size * sum(0.556 if c.isdigit() else 0.2 for c in label.text or "") / 2
        x += half * {"start": 1, "end": -1}.get(label.get("text-anchor", ""), 0)
        boxes.append((x - half, x + half, y - 0.7 * size, y))
    require(not overlapping(boxes), "two labels overlap")


def check(record: Record, picture: ElementTree.Element) -> int:
    vertices = [fields for fields in record if fields[0] == "vertex"]
    edges = [fields for fields in record if fields[0] == "edge" and fields[5] == "drawn"]
    circles = list(picture.iter(SVG + "circle"))
    strokes = picture.findall(f"*[@class='edges']/{SVG}path")
    paths = {s.findtext(SVG + "title", "").split(":")[0]: polyline(s.attrib["d"]) for s in strokes}
    require(len(circles) == len(vertices) and len(strokes) == len(edges), "the counts differ")

    discs = {}
    for (_, name, *_), circle in zip(vertices, circles):
        title = circle.findtext(SVG + "title", "")
        require(decoded(decoded(name)) == decoded(title), f"{name} has the wrong title")
        x, y, r = (exact(circle.attrib[key]) for key in ("cx", "cy", "r"))
        require(r > 0, f"{name} has no size")
        discs[name] = (x, y), r

    rays, own = defaultdict(list), defaultdict(set)
    for _, e, u, v, *_ in edges:
        path = paths[e]
        require((path[0], path[-1]) == (discs[u][0], discs[v][0]), f"{e} misses its ends")
        own[u].add(e)
        own[v].add(e)
        if u != v:
            rays[u].append((path[1], e))
            rays[v].append((path[-2], e))
    for _, name, *rotation in vertices:
        require(same_cycle(clockwise(discs[name][0], rays[name]), rotation),
                f"{name} has the wrong rotation")

    lines = [(p, q, e) for e, path in paths.items() for p, q in zip(path, path[1:])]
    check_apart(lines, list(discs.values()), [own[name] for name in discs])
    check_labels(picture)
    return check_crossings(edges, paths)


def main() -> None:
    records: list[Record] = []
    with open(sys.argv[1], encoding="utf-8", errors="surrogateescape") as file:
        for line in file:
            if line.startswith("planarization "):
                records.append([])
            records[-1].append(line.rstrip("\n").split(" "))
    pictures = ElementTree.parse(sys.argv[2]).findall(".//*[@class='drawing']")
    if len(pictures) != len(records):
        sys.exit(f"{len(pictures)} pictures for {len(records)} records")
    crossings = 0
    for record, picture in zip(records, pictures):
        try:
            crossings += check(record, picture)
        except ValueError as complaint:
            sys.exit(f"{record[0][2]}: {complaint}")
    print(len(pictures), crossings)


if __name__ == "__main__":
    main()
