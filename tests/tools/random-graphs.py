#!/usr/bin/python3
"""Writes seeded random records with all that a stage might trip over.

They have weights, loops, parallel edges, cut vertices, 2-cuts, hubs, several components, isolated
vertices, odd names and IDs, and seed and x- lines. The first few are degenerate.
"""

import argparse
import random
import sys
from itertools import combinations

Pair = tuple[int, int]

ODD_NAMES = [
    "end", "vertex", "drawn", "pending", "e1", "-e2", "+e3/1", "#", "a%20b", "100%25", "%09%0A%00",
    "Möbius", "図", '"', "\\", "<b>&", "$(x)", "0", "00", "n" * 300,
]
DEGENERATE: list[tuple[int, list[Pair]]] = [
    (0, []), (1, []), (1, [(0, 0), (0, 0)]), (2, [(0, 1)]), (2, [(0, 1), (1, 0), (0, 1)]),
]


def part(rng: random.Random, size: int) -> tuple[int, list[Pair]]:
    """A graph of one kind on up to `size` vertices."""
    n = rng.randint(2, size)
    kind = rng.randrange(8)
    if kind == 0:
        return n, [(rng.randrange(v), v) for v in range(1, n)]
    if kind == 1:
        return n, [(v, (v + 1) % n) for v in range(n)] + [(0, v) for v in range(2, n - 1)]
    if kind == 2:
        return n, list(combinations(range(min(n, 7)), 2))
    if kind == 3:
        return n, [(hub, v) for hub in range(3) for v in range(3, n)]
    return n, [(rng.randrange(n), rng.randrange(n)) for _ in range(rng.randint(2 * n, 4 * n))]


def shape(rng: random.Random, size: int) -> tuple[int, list[Pair]]:
    """Parts glued at up to two vertices, with some edges subdivided and some doubled."""
    count, edges = 0, list[Pair]()
    for _ in range(rng.choice([1, 1, 2, 3, 4])):
        n, pairs = part(rng, size)
        shared = rng.sample(range(count), min(count, rng.randrange(3)))
        vertices = shared + list(range(count, count + n - len(shared)))
        count += n - len(shared)
        edges += [(vertices[u], vertices[v]) for u, v in pairs]
    for k in rng.sample(range(len(edges)), min(len(edges), rng.choice([0, 2, 6]))):
        u, v = edges[k]
        if rng.random() < 0.5:
            edges += [(v, u)] * rng.randint(1, 3)
        else:
            edges[k] = u, count
            edges.append((count, v))
            count += 1
    return count, edges


def record(rng: random.Random, name: str, count: int, edges: list[Pair]) -> str:
    names = [f"v{v}" for v in range(count)] + (ODD_NAMES if rng.random() < 0.3 else [])
    names = rng.sample(names, count)
    ids = [f"e{e + 1}" for e in range(len(edges))]
    if rng.random() < 0.3:
        ids = rng.sample(ids + ["end", "drawn", "_", "7", "07", "e0", "e01"], len(edges))
    weights = rng.choice([[1], [1], [1, 1, 2, 3], range(1, 50), [1, 1, 10**6]])

    lines = [f"planarization 1 {name}"]
    if rng.random() < 0.3:
        lines.append(f"seed {rng.getrandbits(64)}")
    lines += [f"vertex {v}" for v in rng.sample(names, count)]
    for e, pair in zip(ids, rng.sample(edges, len(edges))):
        u, v = rng.sample(pair, 2)
        lines.append(f"edge {e} {names[u]} {names[v]} {rng.choice(weights)} pending")
    if rng.random() < 0.3:
        lines += ["x-note kept  as\tit is, 100%", "x-end"]
    return "\n".join([*lines, "end\n"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--size", type=int, default=12, help="the most vertices in one part")
    parser.add_argument("count", type=int)
    options = parser.parse_args()

    rng = random.Random(options.seed)
    for k in range(options.count):
        count, edges = DEGENERATE[k] if k < len(DEGENERATE) else shape(rng, options.size)
        sys.stdout.buffer.write(record(rng, f"random-{options.seed}-{k}", count, edges).encode())


if __name__ == "__main__":
    main()
