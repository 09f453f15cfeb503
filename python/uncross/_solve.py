"""The calls that solve a graph."""

import math
import os
import tempfile
from collections.abc import Hashable, Iterable
from contextlib import ExitStack
from pathlib import Path
from typing import Literal

from . import _core, _worker
from ._graphs import GraphLike, Numbering
from ._result import Result

Method = Literal["auto", "heuristic", "ordering", "subdivision"]
Variant = Literal["plain", "minor", "hypergraph-tree", "hypergraph-point", "bimodal", "simultaneous"]


class Interrupted(KeyboardInterrupt):
    """Ctrl-C stopped the search. `result` is the best answer so far."""

    def __init__(self, result: Result) -> None:
        super().__init__(f"the best answer so far is this exception's result: {result}")
        self.result = result


def _splittable(split: Iterable[Hashable] | None, variant: Variant, numbering: Numbering) -> list[str]:
    if split is None:
        return []
    if variant != "minor":
        raise ValueError('split is for variant="minor"')
    names = [""]  # an empty list would stand for all
    for vertex in split:
        if vertex not in numbering:
            raise ValueError(f"split: there is no vertex {vertex!r}")
        names.append(numbering.name(vertex))
    return names


def solve(graph: GraphLike, *, time_limit: float | None = None, threads: int | None = None, seed: int = 1,
          method: Method = "auto", variant: Variant = "plain", weight: str | None = None,
          uncrossable: str | None = None, split: Iterable[Hashable] | None = None, at_least: int | None = None,
          proof: bool = True) -> Result:
    """Bounds the crossing number, until the bounds meet or `time_limit` seconds are over.

    `graph` is a graph of networkx or igraph, pairs of vertices, a file, or a name such as "K7". The hypergraph variants
    also take a list or dictionary of hyperedges, and "simultaneous" takes a list of graphs. `weight` and `uncrossable`
    name edge attributes. Other threads run meanwhile. Raises ValueError for bad input, and Interrupted on Ctrl-C.
    """
    if seed < 0:
        raise ValueError("the seed must not be negative")
    options = _core.Options(math.inf if time_limit is None else time_limit, threads or 0, seed, method, at_least)
    graphs = [graph]
    if variant == "simultaneous":
        if not isinstance(graph, (list, tuple)):
            raise TypeError('variant="simultaneous" takes a list of graphs')
        graphs = list(graph)
    numbering = Numbering(weight, uncrossable)
    inputs = [numbering.input_of(one, variant.startswith("hypergraph")) for one in graphs]
    splittable = _splittable(split, variant, numbering)
    name = Path(graph).stem if isinstance(graph, (str, os.PathLike)) else "graph"
    with ExitStack() as cleanup:
        path = os.path.join(cleanup.enter_context(tempfile.TemporaryDirectory()), "proof") if proof else ""
        solved, interrupted = _worker.run(
            lambda stop: _core.solve(name, inputs, variant, splittable, options, path, stop))
        result = Result(solved, numbering.vertices, Path(path).read_bytes() if os.path.exists(path) else None)
    if interrupted:
        raise Interrupted(result)
    return result


def crossing_number(graph: GraphLike, *, time_limit: float | None = None, threads: int | None = None,
                    variant: Variant = "plain", weight: str | None = None) -> int:
    """The exact value. Raises TimeoutError if the bounds stay apart, and ValueError if there is no drawing."""
    result = solve(graph, time_limit=time_limit, threads=threads, variant=variant, weight=weight, proof=False)
    if result.lower_bound is None:
        raise ValueError("every drawing crosses an uncrossable edge")
    if result.status != "optimal":
        raise TimeoutError(f"the crossing number is between {result.lower_bound} and {result.upper_bound}")
    return result.lower_bound
