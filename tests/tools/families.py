#!/usr/bin/python3
"""Compares what graph-generate writes with the graphs of networkx, up to isomorphism."""

import subprocess
from itertools import product

import networkx as nx

import verify


def generate(words):
    text = subprocess.check_output(["graph-generate", *words.split()], text=True)
    [record] = verify.read(text.splitlines(keepends=True))
    graph = nx.Graph([edge[:2] for edge in record.edges.values()])
    graph.add_nodes_from(record.rotations)
    assert graph.size() == len(record.pending()) and not nx.number_of_selfloops(graph), words
    return graph


def cycle_times(graph, n):
    return nx.cartesian_product(graph, nx.cycle_graph(n))


def generalized_petersen(n, k):
    return nx.Graph(
        edge for i in range(n) for edge in [(i, (i + 1) % n), (i, n + i), (n + i, n + (i + k) % n)]
    )


def check_formulas():
    for words, expected in {
        "complete 0": nx.empty_graph(0),
        "complete 7": nx.complete_graph(7),
        "bipartite 3 5": nx.complete_bipartite_graph(3, 5),
        "complete-bipartite 4 0": nx.empty_graph(4),
        "cycle 9": nx.cycle_graph(9),
        "path 6": nx.path_graph(6),
        "cycle-cycle 3 5": cycle_times(nx.cycle_graph(3), 5),
        "torus 4 4": nx.hypercube_graph(4),
        "petersen": nx.petersen_graph(),
        "petersen 10 2": nx.dodecahedral_graph(),
        "hypercube 0": nx.empty_graph(1),
        "hypercube 5": nx.hypercube_graph(5),
        "grid 4 7": nx.grid_2d_graph(4, 7),
        "lcf [3,-3]^4": nx.cubical_graph(),
        "lcf [-5,-2,-4,2,5,-2,2,5,-2,-5,4,2]": nx.frucht_graph(),
        "heawood": nx.heawood_graph(),
        "moebius-kantor": nx.moebius_kantor_graph(),
        "pappus": nx.pappus_graph(),
        "desargues": nx.desargues_graph(),
        "nauru": generalized_petersen(12, 5),
    }.items():
        assert nx.is_isomorphic(generate(words), expected), words
        assert nx.is_isomorphic(generate(f"--shuffle {words}"), expected), words


def check_cubic():
    """The cages are unique, and the Coxeter graph is known by its intersection array."""
    for word, order, girth in ("mcgee", 24, 7), ("tutte-coxeter", 30, 8):
        graph = generate(word)
        assert len(graph) == order and all(degree == 3 for _, degree in graph.degree), word
        for u, v in list(graph.edges):
            without = nx.restricted_view(graph, [], [(u, v)])
            assert nx.shortest_path_length(without, u, v) + 1 >= girth, word
    assert nx.intersection_array(generate("coxeter")) == ([3, 2, 2, 1], [1, 1, 1, 2])


def check_five_vertex():
    atlas = [g for g in nx.graph_atlas_g() if len(g) == 5 and nx.is_connected(g)]
    for number in range(1, 22):
        graph = generate(f"five-path {number} 0")
        [match] = [g for g in atlas if nx.is_isomorphic(g, graph)]
        atlas.remove(match)
        path_product = nx.cartesian_product(graph, nx.path_graph(3))
        assert nx.is_isomorphic(generate(f"five-path {number} 2"), path_product)
        assert nx.is_isomorphic(generate(f"five-cycle {number} 3"), cycle_times(graph, 3))
    assert not atlas


def check_regular():
    small = [(n, d) for n in range(1, 11) for d in range(n) if n * d % 2 == 0]
    for (n, d), seed in product(small + [(100, 49), (100, 50), (60, 58)], (1, 2)):
        graph = generate(f"--seed={seed} regular {n} {d}")
        assert len(graph) == n and all(degree == d for _, degree in graph.degree), (n, d)


def check_extra_edges():
    graph = generate("--extra=20 grid 20 30")
    ends = [(divmod(int(u), 30), divmod(int(v), 30)) for u, v in graph.edges]
    spans = [max(abs(y1 - y2), abs(x1 - x2)) for (y1, x1), (y2, x2) in ends]
    assert spans.count(1) == 19 * 30 + 20 * 29 and spans.count(2) + spans.count(3) == 30
    assert max(spans) == 3 and not nx.check_planarity(graph)[0]


check_formulas()
check_cubic()
check_five_vertex()
check_regular()
check_extra_edges()
