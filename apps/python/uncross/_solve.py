"""The calls that solve a graph."""

import os
import tempfile
import warnings
from collections.abc import Hashable, Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Literal

from . import _core, _worker
from ._graphs import GraphLike, Numbering, require_text_for
from ._result import Result

Method = Literal["auto", "heuristic", "ordering", "subdivision", "minor-ilp"]
Variant = Literal["plain", "minor", "hypergraph-tree", "hypergraph-point", "bimodal", "simultaneous", "straight-line",
                  "rectilinear"]
Positions = Mapping[Any, Iterable[float]]


class Interrupted(KeyboardInterrupt):
    """Ctrl-C stopped the search. `result` is the best answer so far."""

    def __init__(self, result: Result) -> None:
        super().__init__(f"the best answer so far is this exception's result: {result}")
        self.result = result

    def __reduce__(self) -> tuple[type["Interrupted"], tuple[Result]]:
        return type(self), (self.result,)


def request_with(options: dict[str, object]) -> _core.Request:
    request = _core.Request()
    for name, value in options.items():
        if value is not None:
            request.set(name, str(value))
    return request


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


def _place(graph: _core.Input, numbering: Numbering, pos: Positions, fixed: Iterable[Hashable]) -> None:
    numbers = {numbering.vertices[name]: number for number, name in enumerate(graph.names)}
    pinned = set(fixed)
    for vertex in pinned:
        if vertex not in pos or vertex not in numbers:
            raise ValueError(f"the fixed vertex {vertex!r} " + ("has no position" if vertex in numbers else "is none"))
    for vertex in pos.keys() & numbers.keys():
        point = [float(value) for value in pos[vertex]]
        if len(point) != 2:
            raise ValueError(f"the position of {vertex!r} is not two numbers")
        graph.place(numbers[vertex], point[0], point[1], vertex in pinned)


def solve(graph: GraphLike, *, time_limit: float | None = None, threads: int | None = None, seed: int = 1,
          method: Method = "auto", variant: Variant = "plain", weight: str | None = None,
          uncrossable: str | None = None, split: Iterable[Hashable] | None = None, at_least: int | None = None,
          proof: bool = True, no_theorems: bool = False, pos: Positions | None = None,
          fixed: Iterable[Hashable] | None = None, **options: object) -> Result:
    """Bounds the crossing number, until the bounds meet or `time_limit` seconds are over.

    `graph` is a graph of networkx or igraph, pairs of vertices, a file, or text as the command line takes it, such as
    "K7" or graph6. The hypergraph variants also take a list or dictionary of hyperedges, and "simultaneous" takes a
    list of graphs. `weight` and `uncrossable` name edge attributes. Further `options` are those of the command line,
    with underscores for hyphens. Other threads run meanwhile.
    For "straight-line", `pos` has positions to start from, and the vertices in `fixed` keep theirs.
    The lower bound may rest on two theorems from unrefereed preprints of 2026, unless `no_theorems`; see
    `Result.theorems`.
    Raises ValueError for bad input, and Interrupted on Ctrl-C.
    """
    request = request_with(options | {"time_limit": None if time_limit is None else float(time_limit),
                                      "seed": seed, "threads": threads or None, "method": method, "variant": variant,
                                      "weights": weight, "uncrossable": uncrossable, "at_least": at_least,
                                      "no_theorems": bool(no_theorems)})
    graphs = [graph]
    if variant == "simultaneous":
        if not isinstance(graph, (list, tuple)):
            raise TypeError('variant="simultaneous" takes a list of graphs')
        graphs = list(graph)
    require_text_for(options, graphs)
    numbering = Numbering(weight, uncrossable)
    inputs = [numbering.input_of(one, request, variant.startswith("hypergraph")) for one in graphs]
    if pos is not None or fixed is not None:
        if variant not in ("straight-line", "rectilinear"):
            raise ValueError('pos and fixed are for variant="straight-line"')
        request.set("pins", str(options.get("pins") or "marked"))
        _place(inputs[0], numbering, pos or {}, () if fixed is None else fixed)
    for vertex in _splittable(split, variant, numbering):
        request.set("split", vertex)
    name = _core.name_of(os.fspath(graph)) if isinstance(graph, (str, os.PathLike)) else "graph"
    with ExitStack() as cleanup:
        path = os.path.join(cleanup.enter_context(tempfile.TemporaryDirectory()), "proof") if proof else ""
        solved, interrupted = _worker.run(lambda stop: _core.solve(name, inputs, request, path, stop))
        result = Result(solved, numbering.vertices, Path(path).read_bytes() if os.path.exists(path) else None)
    if interrupted:
        raise Interrupted(result)
    return result


def crossing_number(graph: GraphLike, *, time_limit: float | None = None, threads: int | None = None,
                    variant: Variant = "plain", weight: str | None = None, no_theorems: bool = False) -> int:
    """The exact value. Raises TimeoutError if the bounds stay apart, and ValueError if there is no drawing.

    Warns if the value rests on a theorem from an unrefereed preprint.
    """
    result = solve(graph, time_limit=time_limit, threads=threads, variant=variant, weight=weight, proof=False,
                   no_theorems=no_theorems)
    caveat = f"rests on {' and '.join(result.theorems)}, from unrefereed preprints of 2026"
    if result.lower_bound is None:
        raise ValueError("every drawing crosses an uncrossable edge")
    if result.status != "optimal":
        raise TimeoutError(f"the crossing number is between {result.lower_bound} and {result.upper_bound}"
                           + (f"; the lower bound {caveat}" if result.theorems else ""))
    if result.theorems:
        warnings.warn(f"this crossing number {caveat}", stacklevel=2)
    return result.lower_bound
