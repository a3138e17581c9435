"""Writes seeded random graphs into a folder with the default writers of NetworkX, igraph and pandas.

Each line of its expected.jsonl has a file, its writer, and the graph that a reader should find.
"""

import json
import pickle
import random
import sys
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path

import igraph
import networkx as nx
import pandas as pd

Name = int | str
# A writer's name, how it tells vertices apart ("name", or numbers from "0" or "1"), whether it keeps isolated ones.
Writer = tuple[str, str, bool, Callable[[str], object]]

NAMINGS: list[Callable[[int], Name]] = [
    lambda v: v,
    lambda v: 1000 - 7 * v,
    lambda v: f"g{v}",
    lambda v: "".join("aeioubdgkl"[int(digit)] for digit in str(v + 100)).title(),
    lambda v: f"Z\u00fcrich {v}",
]


def random_graph(seed: int) -> nx.Graph:
    chance = random.Random(seed)
    size = chance.choice([5, 8, 13, 30, 70])
    shape = nx.gnp_random_graph(size, chance.choice([0.15, 0.4, 0.8]), seed)
    shape.add_edge(size - 2, size - 1)
    graph = nx.relabel_nodes(shape, NAMINGS[seed % len(NAMINGS)])
    if seed % 2 == 1:
        for vertex in graph:
            graph.nodes[vertex]["weight"] = chance.randint(1, 9)
        for edge in graph.edges:
            graph.edges[edge]["weight"] = chance.randint(1, 9)
    return graph


def as_text(make: Callable[[], str]) -> Callable[[str], object]:
    return lambda path: Path(path).write_text(make(), encoding="utf-8")


def networkx_writers(graph: nx.Graph) -> Iterator[Writer]:
    for name in ["adjlist", "multiline_adjlist", "gexf", "gml", "graphml", "pajek", "edgelist", "weighted_edgelist"]:
        write = getattr(nx, "write_" + name)
        yield "networkx " + name, "name", "edgelist" not in name, lambda path, write=write: write(graph, path)
    yield "networkx graph6", "0", True, lambda path: nx.write_graph6(graph, path)
    yield "networkx sparse6", "sorted", True, lambda path: nx.write_sparse6(graph, path)
    yield "networkx pickle", "name", True, lambda path: Path(path).write_bytes(pickle.dumps(graph))
    for name in ["node_link", "adjacency", "cytoscape"]:
        data = getattr(nx, name + "_data")
        yield "networkx " + name, "name", True, as_text(lambda data=data: json.dumps(data(graph)))


def igraph_writers(graph: nx.Graph) -> Iterator[Writer]:
    index = {vertex: i for i, vertex in enumerate(graph)}
    same = igraph.Graph(len(graph), [(index[u], index[v]) for u, v in graph.edges])
    same.vs["name"] = [str(vertex) for vertex in graph]
    if nx.is_weighted(graph):
        same.vs["weight"] = [weight for _, weight in graph.nodes(data="weight")]
        same.es["weight"] = [weight for _, _, weight in graph.edges(data="weight")]
    for name in ["dot", "gml", "graphml", "graphmlz", "leda", "lgl", "ncol", "pickle", "picklez"]:
        yield "igraph " + name, "name", name != "ncol", getattr(same, "write_" + name)
    yield "igraph adjacency", "0", True, same.write_adjacency
    yield "igraph edgelist", "0", False, same.write_edgelist
    yield "igraph pajek", "1", True, same.write_pajek
    yield "igraph dimacs", "1", True, lambda path: same.write_dimacs(path, 0, 1, [1] * same.ecount())
    yield "igraph svg", "0", True, lambda path: same.write_svg(path, "circle")


def pandas_writers(graph: nx.Graph) -> Iterator[Writer]:
    frames = {
        "edges": nx.to_pandas_edgelist(graph),
        "unnamed edges": pd.DataFrame(list(graph.edges)),
        "adjacency": nx.to_pandas_adjacency(graph, weight=None),
        "logical adjacency": nx.to_pandas_adjacency(graph) > 0,
    }
    for kind, frame in frames.items():
        for name in ["csv", "json", "html", "string", "pickle"]:
            yield f"pandas {kind} {name}", "name", "edges" not in kind, getattr(frame, "to_" + name)


def main(folder: Path, count: int) -> None:
    warnings.simplefilter("ignore")
    with open(folder / "expected.jsonl", "w", encoding="utf-8") as expected:
        for seed in range(count):
            graph = random_graph(seed)
            for writer, by, isolated, write in [*networkx_writers(graph), *igraph_writers(graph), *pandas_writers(graph)]:
                file = f"{writer.replace(' ', '-')}-{seed}"
                try:
                    write(str(folder / file))
                except igraph.InternalError:
                    continue  # igraph refuses to write some names in some formats.
                order = sorted(graph) if by == "sorted" else list(graph)
                key = {v: str(v if by == "name" else i + (by == "1")) for i, v in enumerate(order)}
                row = {
                    "file": file,
                    "writer": writer,
                    "named": by == "name",
                    "vertices": [key[v] for v in graph if isolated or graph.degree(v) > 0],
                    "edges": [[key[u], key[v]] for u, v in graph.edges],
                    "weights": {key[v]: weight for v, weight in graph.nodes(data="weight", default=1)},
                }
                print(json.dumps(row), file=expected)


main(Path(sys.argv[1]), int(sys.argv[2]))
