"""A peer's minimum cycle basis of an edge list: basis_peers.py igraph|networkx FILE. Prints as mincycle's JSON would."""

import json
import math
import sys
from typing import Any


def by_igraph(path: str) -> list[float]:
    """It knows no weights, so they must all be 1."""
    import igraph

    graph = igraph.Graph.Read_Ncol(path, weights=False, directed=False)
    return [len(cycle) for cycle in graph.minimum_cycle_basis(use_cycle_order=False)]


def lightest_tour(graph: Any, first: int, at: int, left: frozenset[int]) -> float:
    """NetworkX may give a cycle's vertices in any order."""
    if not left:
        return graph[at][first]["weight"] if first in graph[at] else math.inf
    tours = (graph[at][v]["weight"] + lightest_tour(graph, first, v, left - {v}) for v in graph[at] if v in left)
    return min(tours, default=math.inf)


def by_networkx(path: str) -> list[float]:
    import networkx

    graph = networkx.read_edgelist(path, nodetype=int, data=[("weight", int)])
    basis = networkx.minimum_cycle_basis(graph, weight="weight")
    return [lightest_tour(graph, cycle[0], cycle[0], frozenset(cycle[1:])) for cycle in basis]


if __name__ == "__main__":
    weights = sorted({"igraph": by_igraph, "networkx": by_networkx}[sys.argv[1]](sys.argv[2]))
    print(json.dumps({"weight": sum(weights), "cycles": [{"weight": weight} for weight in weights]}))
