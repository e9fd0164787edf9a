#!/usr/bin/python3
"""Checks on the non-planar cores that use none of the toolkit's code.

  graphs N   writes N records that have much to fold: parts within parts, and cut vertices
  naive      prints the cores of each record, found straight from their definition
  describe   prints the same for records that are reduced already
  scribble   draws each record with random polylines, so that anything may cross anything
  forge N    writes N copies of a reduced record, each with a lie under a valid checksum
"""

import cmath
import random
import sys
from itertools import combinations

import networkx as nx

import verify

SEEDS = [nx.complete_graph(5), nx.complete_bipartite_graph(3, 3), nx.petersen_graph()]
GADGETS = SEEDS[:2] + 2 * [
    nx.cycle_graph(3), nx.cycle_graph(4), nx.complete_graph(4), nx.wheel_graph(5),
    nx.complete_bipartite_graph(2, 3), nx.octahedral_graph(),
]


def grow(rng, steps):
    """Glues gadgets on at a vertex, or at the ends of an edge, which may be dropped."""
    edges = list(rng.choice(SEEDS).edges)
    for step in range(steps):
        more = list(rng.choice(GADGETS).edges)
        glue = rng.choice(edges)
        shared = dict(zip(more[0], glue[: rng.choice([1, 2, 2, 2])]))
        if len(shared) == 2 and rng.random() < 0.7:
            edges.remove(glue)
        more = more[rng.random() < 0.7:]
        edges += [tuple(shared.get(v, f"{step}~{v}") for v in edge) for edge in more]
    return rng.sample(edges, len(edges))


def graphs(count, steps="8"):
    rng = random.Random(1)
    for number in range(int(count)):
        weights = rng.choice([[1], [1, 1, 2, 5], [1, 10**7]])
        edges = grow(rng, rng.randint(1, int(steps)))
        print("planarization 1", f"grown{number}")
        for v in dict.fromkeys(v for edge in edges for v in edge):
            print("vertex", v)
        for e, edge in enumerate(edges):
            print("edge", f"e{e + 1}", *rng.sample(edge, 2), rng.choice(weights), "pending")
        print("end")


def merged(record):
    graph = nx.Graph()
    for u, v, weight, *_ in record.edges.values():
        if u != v:
            graph.add_edge(u, v, capacity=weight + graph.get_edge_data(u, v, {}).get("capacity", 0))
    return graph


def fold(block, s, t):
    """Replaces each planar part that hangs on s and t by its minimum cut."""
    pieces = list(nx.connected_components(nx.restricted_view(block, [s, t], [])))
    for piece in pieces if len(pieces) > 1 else []:
        part = block.subgraph(piece | {s, t}).copy()
        part.add_edge(s, t, capacity=block.get_edge_data(s, t, {}).get("capacity", 0))
        if nx.check_planarity(part)[0]:
            block.remove_nodes_from(piece)
            block.add_edge(s, t, capacity=nx.maximum_flow_value(part, s, t))


def naive_cores(graph):
    for vertices in nx.biconnected_components(graph):
        block = graph.subgraph(vertices).copy()
        if not nx.check_planarity(block)[0]:
            for s, t in combinations(list(block), 2):
                if s in block and t in block:
                    fold(block, s, t)
            yield block


def show(cores_of):
    for record in verify.read(sys.stdin):
        cores = [
            sorted((*sorted([origin(u), origin(v)]), w) for u, v, w in core.edges.data("capacity"))
            for core in cores_of(merged(record))
        ]
        print(record.name, *sorted(cores))


def origin(name):
    """The same for a vertex and its copies."""
    return name.split("~")[0]


def cross(a, b):
    return (a.conjugate() * b).imag


def scribble_record(rng, record):
    def point():
        return complex(rng.random(), rng.random())

    at = {v: point() for v in record.rotations}
    angles, mentions, pieces = {v: [] for v in at}, {e: [] for e in record.edges}, []
    for e, (u, v, *_) in record.edges.items():
        if u != v:
            line = [at[u], *(point() for _ in range(rng.choice([1, 1, 1, 3]))), at[v]]
            angles[u].append((-cmath.phase(line[1] - line[0]), e))
            angles[v].append((-cmath.phase(line[-2] - line[-1]), e))
            pieces += [(e, i, line[i], line[i + 1]) for i in range(len(line) - 1)]
    for label, ((e, i, a, b), (f, j, c, d)) in enumerate(combinations(pieces, 2), 1):
        if len({a, b, c, d}) == 4:
            turn = cross(b - a, d - c)
            s, t = cross(c - a, d - c) / turn, cross(c - a, b - a) / turn
            if 0 < s < 1 and 0 < t < 1:
                mentions[e].append((i + s, f"{'+-'[turn > 0]}{f}/{label}"))
                mentions[f].append((j + t, f"{'-+'[turn > 0]}{e}/{label}"))
    print("planarization 1", record.name)
    for v in at:
        print("vertex", v, *(e for _, e in sorted(angles[v])))
    for e, edge in record.edges.items():
        print("edge", e, *edge[:3], "drawn", *(mention for _, mention in sorted(mentions[e])))
    print(*(line.rstrip("\n") for line in record.passed_on), "end", sep="\n")


def scribble():
    rng = random.Random(1)
    for record in verify.read(sys.stdin):
        scribble_record(rng, record)


def checksum(lines):
    total = 0
    for line in lines:
        value = 0xCBF29CE484222325
        for byte in line.replace(" ", "").encode():
            value = (value ^ byte) * 0x100000001B3 % 2**64
        value = value * 0x9E3779B97F4A7C15 % 2**64
        total += value ^ value >> 32
    return total % 2**64


def forge(count):
    rng = random.Random(1)
    lines = sys.stdin.read().splitlines()
    *lists, check = [line for line in lines if line.startswith("npc-")]
    for number in range(int(count)):
        forged = [line.split() for line in lists]
        fields = rng.choice(forged)
        place = rng.randrange(1, len(fields))
        values = fields[place].split(",")
        values[rng.randrange(len(values))] = rng.choice(
            [str(rng.randrange(20))] * 8 + ["", "-1", "%", "4294967295", "4294967296", "1,1"]
        )
        fields[place] = ",".join(values)
        forged = [" ".join(fields) for fields in forged]
        with open(f"forged{number}.plz", "w") as file:
            print(*(line for line in lines[:-1] if not line.startswith("npc-")), *forged,
                  f"npc-check {checksum(forged)} {check.split()[2]}", "end", sep="\n", file=file)


{
    "graphs": graphs,
    "naive": lambda: show(naive_cores),
    "describe": lambda: show(lambda graph: map(graph.subgraph, nx.connected_components(graph))),
    "scribble": scribble,
    "forge": forge,
}[sys.argv[1]](*sys.argv[2:])
