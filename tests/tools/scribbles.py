#!/usr/bin/python3
"""Writes seeded records of edges that wander at random, and so cross themselves and each other.

usage: scribbles.py COUNT
"""

import cmath
import random
import sys
from itertools import combinations


def cross(a: complex, b: complex) -> float:
    return (a.conjugate() * b).imag


def crossings(routes: list[list[complex]]) -> list[list[str]]:
    """What each route crosses, in order."""
    legs = [(e, i, p, q - p) for e, route in enumerate(routes)
            for i, (p, q) in enumerate(zip(route, route[1:]))]
    found: list[list[tuple[float, str]]] = [[] for _ in routes]
    for label, ((e, i, p, u), (f, j, q, v)) in enumerate(combinations(legs, 2), 1):
        area = cross(u, v)
        if abs(area) < 1e-12:
            continue
        s, t = cross(q - p, v) / area, cross(q - p, u) / area
        if 1e-9 < min(s, t) and max(s, t) < 1 - 1e-9:
            found[e].append((i + s, f"{'+' if area < 0 else '-'}e{f}/{label}"))
            found[f].append((j + t, f"{'-' if area < 0 else '+'}e{e}/{label}"))
    return [[mention for _, mention in sorted(mentions)] for mentions in found]


def scribble(seed: int) -> None:
    rng = random.Random(seed)

    def spots(count: int) -> list[complex]:
        return [complex(rng.random(), rng.random()) for _ in range(count)]

    at = spots(rng.randint(2, 7))
    ends = [rng.sample(range(len(at)), 2) for _ in range(rng.randint(1, 6))]
    routes = [[at[u], *spots(rng.randint(1, 4)), at[v]] for u, v in ends]
    print(f"planarization 1 scribble-{seed}")
    for v, point in enumerate(at):
        rays = [(-cmath.phase(after - point), f"e{e}") for e, route in enumerate(routes)
                for end, after in (route[:2], route[:-3:-1]) if end == point]
        print("vertex", v, *(e for _, e in sorted(rays)))
    for e, mentions in enumerate(crossings(routes)):
        print(f"edge e{e}", *ends[e], "1 drawn", *mentions)
    print("end")


if __name__ == "__main__":
    for number in range(int(sys.argv[1])):
        scribble(number)
