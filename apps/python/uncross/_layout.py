"""Positions for straight edges, in the manner of networkx's layouts."""

import math
import os
import random
from collections.abc import Hashable, Iterable
from numbers import Integral
from typing import Any

from ._graphs import unpack
from ._result import Point
from ._solve import Positions, solve


class _Bare:
    """A graph without its attributes, as `solve` takes one of networkx."""

    def __init__(self, graph: Any) -> None:
        items = None if hasattr(graph, "is_directed") else list(graph)
        if items is not None and not all(isinstance(item, (tuple, list)) and len(item) > 1 for item in items):
            self.nodes, self._edges = items, []  # networkx's layouts take a list of vertices too
            return
        vertices, edges, _ = unpack(graph if items is None else items)
        self._edges = [tuple(edge[:2]) for edge in edges]
        self.nodes = list(dict.fromkeys([*vertices, *(end for edge in self._edges for end in edge)]))

    def edges(self, data: bool) -> list[tuple[Any, ...]]:
        return self._edges

    def is_directed(self) -> bool:
        return False

    def is_multigraph(self) -> bool:
        return True


def _whole_seed(seed: Any) -> int:
    """Also from a generator of `random` or NumPy."""
    if seed is None:
        return 1
    return int(seed) % 2**63 if isinstance(seed, Integral) else int(seed.random() * 2**53)


def _shaken(pos: dict[Hashable, Point]) -> dict[Hashable, Point]:
    """So that no vertex lies exactly on another one, or on an edge."""
    rng = random.Random(1)
    reach = 1e-4 * (max((max(axis) - min(axis) for axis in zip(*pos.values())), default=0) or 1)
    return {vertex: (x + rng.uniform(-reach, reach), y + rng.uniform(-reach, reach)) for vertex, (x, y) in pos.items()}


def _rescaled(pos: dict[Hashable, Point], scale: float, center: Point) -> dict[Hashable, Point]:
    """Around the mean, as networkx does."""
    mean_x, mean_y = (math.fsum(point[axis] for point in pos.values()) / max(len(pos), 1) for axis in (0, 1))
    factor = scale / (max((max(abs(x - mean_x), abs(y - mean_y)) for x, y in pos.values()), default=0) or 1)
    return {vertex: (center[0] + factor * (x - mean_x), center[1] + factor * (y - mean_y))
            for vertex, (x, y) in pos.items()}


def _point(value: Iterable[float], what: str) -> Point:
    numbers = [float(number) for number in value]
    if len(numbers) != 2 or not all(map(math.isfinite, numbers)):
        raise ValueError(f"{what} is not two finite numbers")
    return numbers[0], numbers[1]


def layout(G: Any, k: float | None = None, pos: Positions | None = None, fixed: Iterable[Hashable] | None = None,
           iterations: int = 50, threshold: float = 1e-4, weight: str | None = "weight", scale: float | None = 1,
           center: Iterable[float] | None = None, dim: int = 2, seed: Any = None, *, time_limit: float | None = None,
           threads: int = 1) -> dict[Hashable, Point]:
    """Positions at which few straight edges cross, for `networkx.draw(G, pos)`.

    It takes the arguments of `networkx.spring_layout`, and ignores `k`, `iterations`, `threshold` and `weight`. `pos`
    has positions to start from, and the vertices in `fixed` keep theirs; then `scale` and `center` have no effect.
    Without a `time_limit` it ends once it stops gaining, or after a minute. With one thread, equal seeds give equal
    layouts. For the number of crossings and a bound, see `solve` with variant="straight-line".
    """
    if dim != 2:
        raise ValueError("edges cross only in the plane, so dim must be 2")
    middle = (0.0, 0.0) if center is None else _point(center, "center")
    given = {vertex: _point(point, f"the position of {vertex!r}") for vertex, point in (pos or {}).items()}
    pinned = [] if fixed is None else list(fixed)
    if any(vertex not in given for vertex in pinned):
        raise ValueError("nodes are fixed without positions given")
    graph = G if isinstance(G, (str, os.PathLike)) else _Bare(G)
    if isinstance(graph, _Bare):
        pinned = list(set(pinned).intersection(graph.nodes))

    def attempt(positions: dict[Hashable, Point]) -> dict[Hashable, Point]:
        result = solve(graph, variant="straight-line", pos=positions, fixed=pinned, seed=_whole_seed(seed), at_least=0,
                       time_limit=time_limit, threads=threads, method="heuristic", proof=False)
        if result.upper_bound is None:
            raise TimeoutError("there was no time for a layout")
        return {vertex: (x / result.scale, y / result.scale) for vertex, (x, y) in (result.coordinates or {}).items()}

    try:
        found = attempt(given)
    except ValueError as error:
        if " pinned " not in str(error):
            raise
        found = attempt(_shaken(given))
    if pinned:
        return found | {vertex: given[vertex] for vertex in pinned}
    return _rescaled(found, scale or 1, middle)
