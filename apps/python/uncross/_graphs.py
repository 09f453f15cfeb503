"""Turns the graphs of networkx, igraph, Sage and plain Python into numbered ones."""

import math
import os
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Any, Protocol

from . import _core


class _Networkx(Protocol):
    def is_multigraph(self) -> bool: ...


class _Igraph(Protocol):
    def get_edgelist(self) -> Any: ...


GraphLike = _Networkx | _Igraph | str | os.PathLike[str] | Iterable[Any]

# The two ends, and the attributes or a weight.
_Edge = tuple[Any, ...]


@dataclass(frozen=True)
class Hyperedge:
    """The vertex of a drawing that stands for the hyperedge with this key or position."""

    key: Hashable

    def __str__(self) -> str:
        return f"edge {self.key}"


def unpack(graph: Any) -> tuple[Iterable[Hashable], Iterable[_Edge], bool]:
    """The vertices that are known without the edges, the edges, and whether their directions mean anything."""
    if hasattr(graph, "networkx_graph"):  # Sage
        graph = graph.networkx_graph()
    if hasattr(graph, "is_multigraph"):
        return graph.nodes, graph.edges(data=True), graph.is_directed()
    if hasattr(graph, "get_edgelist"):
        names = graph.vs["name"] if "name" in graph.vs.attributes() else []
        if len(set(names)) < graph.vcount():
            names = list(range(graph.vcount()))
        return names, [(names[edge.source], names[edge.target], edge.attributes()) for edge in graph.es], \
            graph.is_directed()
    if isinstance(graph, dict) or not isinstance(graph, Iterable):
        raise TypeError(f"expected a networkx or igraph graph, pairs, a file or a name, not {type(graph).__name__}")
    return [], [_items(edge, "an edge") for edge in graph], True


def _items(value: Any, what: str) -> tuple[Any, ...]:
    if isinstance(value, (str, bytes)) or not isinstance(value, Iterable):
        raise TypeError(f"{what} is a sequence of vertices, not {value!r}")
    return tuple(value)


def _whole_weight(value: Any, edge: _Edge) -> int:
    if value == math.inf:
        return _core.UNCROSSABLE
    if not (isinstance(value, Real) and 1 <= float(value) <= _core.MAX_WEIGHT and float(value).is_integer()):
        raise ValueError(f"the weight {value!r} of {edge[:2]} is not a whole number "
                         f"from 1 to {_core.MAX_WEIGHT}, or inf")
    return int(float(value))


def require_text_for(options: Mapping[str, object], graphs: list[GraphLike]) -> None:
    """Options for reading would have no effect on an object."""
    for name in "format", "header", "ends", "separator", "comments", "sheet", "names", "simple", "merge_output_gates":
        if options.get(name) not in (None, False) and not all(isinstance(one, (str, os.PathLike)) for one in graphs):
            raise ValueError(f"{name} is for files and text, not for a graph that is already an object")


class Numbering:
    """Gives each vertex a name of its own, even if 1 and "1" both occur."""

    def __init__(self, weight: str | None, uncrossable: str | None) -> None:
        self._weight = weight
        self._uncrossable = uncrossable
        self._names: dict[Hashable, str] = {}
        self.vertices: dict[str, Hashable] = {}

    def name(self, vertex: Hashable) -> str:
        if vertex not in self._names:
            name = str(vertex).encode(errors="replace").decode()
            while name in self.vertices:
                name += "'"
            self._names[vertex] = name
            self.vertices[name] = vertex
        return self._names[vertex]

    def __contains__(self, vertex: Hashable) -> bool:
        return vertex in self._names

    def input_of(self, graph: GraphLike, request: _core.Request, is_hypergraph: bool) -> _core.Input:
        if isinstance(graph, (str, os.PathLike)):
            found = _core.read(os.fspath(graph), request)
            for name in found.names:
                self.name(name)
            return found
        if is_hypergraph and isinstance(graph, Iterable) and not hasattr(graph, "is_directed"):
            return self._hypergraph(graph)
        vertices, listed, is_directed = unpack(graph)
        index = {vertex: i for i, vertex in enumerate(vertices)}
        edges = list(listed)
        weights = self._weights(edges)
        numbered = [(index.setdefault(edge[0], len(index)), index.setdefault(edge[1], len(index)), weight)
                    for edge, weight in zip(edges, weights)]
        found = _core.Input([self.name(vertex) for vertex in index], numbered, None, is_directed)
        if is_directed and hasattr(graph, "is_directed"):  # a list of pairs has no arrows
            found.show_directions()
        return found

    def _weights(self, edges: list[_Edge]) -> list[int]:
        weights = []
        missing = {name for name in (self._weight, self._uncrossable) if name is not None and edges}
        for edge in edges:
            if len(edge) not in (2, 3):
                raise ValueError(f"an edge is two vertices and at most a weight, not {edge!r}")
            data = edge[2] if len(edge) == 3 else {}
            if not isinstance(data, Mapping):
                if self._weight is None:
                    raise ValueError(f'add weight="weight" if the third item of {edge!r} is a weight')
                data = {self._weight: data}
            given = {key: value for key, value in data.items() if key is not None and value is not None}
            missing -= given.keys()
            weight = math.inf if given.get(self._uncrossable) else given.get(self._weight, 1)
            weights.append(_whole_weight(weight, edge))
        if missing:
            raise ValueError(f"no edge has the attribute {missing.pop()!r}")
        return weights

    def _hypergraph(self, hyperedges: Iterable[Any]) -> _core.Input:
        if self._weight is not None or self._uncrossable is not None:
            raise ValueError("a list of hyperedges has no weights")
        keyed = hyperedges.items() if isinstance(hyperedges, Mapping) else enumerate(hyperedges)
        members = {Hyperedge(key): dict.fromkeys(_items(value, "a hyperedge")) for key, value in keyed}
        order = [*dict.fromkeys(vertex for group in members.values() for vertex in group), *members]
        index = {vertex: i for i, vertex in enumerate(order)}
        edges = [(index[vertex], index[hyperedge], 1) for hyperedge, group in members.items() for vertex in group]
        return _core.Input([self.name(vertex) for vertex in order], edges, len(members), False)
