"""Rauzy graphs for networkx."""

from collections.abc import Sequence
from typing import Any

import networkx

from cutproj._native import RauzyGraph


def to_networkx(rauzy: RauzyGraph, words: Sequence[str] | None) -> Any:
    vertices = rauzy.vertices
    nodes = range(len(vertices)) if words is None else words
    graph = networkx.MultiDiGraph(order=rauzy.order, reduced=rauzy.is_reduced)
    for node, factor in zip(nodes, vertices, strict=True):
        graph.add_node(node, factor=factor)
    for edge in rauzy.edges:
        graph.add_edge(
            nodes[edge.source],
            nodes[edge.target],
            weight=float(edge.weight),
            exact=edge.weight,
            length=edge.length,
            factor=edge.factor,
        )
    return graph
