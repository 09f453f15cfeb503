"""Why a graph is not planar."""

from collections.abc import Hashable
from dataclasses import dataclass

from ._graphs import GraphLike, Numbering, require_text_for
from ._solve import request_with


@dataclass(frozen=True)
class Kuratowski:
    """A subdivision of K5 or K3,3."""

    kind: str  #: "K5" or "K3,3"
    branch_vertices: list[Hashable]  #: five, or three of one side and then three of the other
    paths: list[list[Hashable]]  #: between those

    @property
    def edges(self) -> list[tuple[Hashable, Hashable]]:
        return [edge for path in self.paths for edge in zip(path, path[1:])]


def kuratowski(graph: GraphLike, **options: object) -> Kuratowski | None:
    """A subgraph that keeps the graph from being planar, or None if it is planar. `options` are those for reading."""
    require_text_for(options, [graph])
    numbering = Numbering(None, None)
    numbered = numbering.input_of(graph, request_with(options), False)
    found = numbered.kuratowski()
    if found is None:
        return None
    kind, branches, paths = found
    vertices = [numbering.vertices[name] for name in numbered.names]
    return Kuratowski(kind, [vertices[v] for v in branches], [[vertices[v] for v in path] for path in paths])
