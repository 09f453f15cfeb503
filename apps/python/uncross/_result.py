"""What `solve` returns."""

import os
from collections import Counter
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal

from . import _core, _worker

Point = tuple[float, float]


@dataclass(frozen=True)
class Part:
    """A further part of a vertex or hyperedge that is drawn as a tree. Numbers start at 2."""

    of: Hashable
    number: int


@dataclass(frozen=True)
class Crossing:
    """The vertex of a planarization that stands for the crossing with this id."""

    id: int


class Result:
    """Bounds on a crossing number, the best drawing found, and the proof. Coordinates are computed on first use."""

    def __init__(self, solved: _core.Answer, objects: Mapping[str, Hashable], proof: bytes | None) -> None:
        self._solved: _core.Answer | str = solved  # after pickling, the JSON answer, which has a version
        answer = solved.fields()
        self.name: str = answer["name"]
        #: None stands for infinity: no drawing exists, or none was found.
        self.lower_bound: int | None = answer["lower_bound"]
        self.upper_bound: int | None = answer["upper_bound"]
        self.status: Literal["optimal", "bounds", "no_drawing"] = answer["status"]
        #: Those of "harary-hill" and "zarankiewicz", from unrefereed preprints of 2026, that the lower bound rests on.
        self.theorems: list[str] = answer["theorems"]
        #: With `at_least`: whether that holds, or None if it is not known.
        self.holds: bool | None = answer["holds"]
        self.seconds: float = answer["seconds"]
        self.notes: list[str] = answer["notes"]
        self.format: str | None = answer["format"] or None
        self.columns: list[str] = answer["columns"]
        #: Of the drawn graph: the input's own objects, and then any Hyperedge and Part.
        self.vertices: list[Hashable] = []
        parts: Counter[int] = Counter()
        for v, name in enumerate(answer["vertex_names"]):
            origin = answer["origin"][v]
            parts[origin] += 1
            self.vertices.append(objects.get(name, name) if origin == v else Part(self.vertices[origin], parts[origin]))
        self.edges: list[tuple[Hashable, Hashable]] = [(self.vertices[u], self.vertices[v])
                                                       for u, v in answer["edge_list"]]
        #: For each edge, the ids of its crossings in order from its first end; None without a drawing.
        self.crossings: list[list[int]] | None = answer["crossings"]
        #: For "straight-line": whole coordinates. A fixed vertex is at `scale` times its position.
        self.coordinates: dict[Hashable, tuple[int, int]] | None = \
            dict(zip(self.vertices, answer["coordinates"])) or None
        self.scale: float = answer["scale"]
        #: The content of a proof file for uncross-verify.
        self.proof = proof
        #: "bounds", "drawing" or "lower_bound"; None without a proof.
        self.proof_covers: str | None = answer["proof_covers"] if proof else None

    @property
    def crossing_pairs(self) -> list[tuple[int, int]]:
        """For each crossing, its two edges as indices into `edges`."""
        on: dict[int, list[int]] = {}
        for edge, along in enumerate(self.crossings or []):
            for crossing in along:
                on.setdefault(crossing, []).append(edge)
        return [(first, second) for _, (first, second) in sorted(on.items())]

    @property
    def planarization(self) -> list[tuple[Hashable, Hashable]]:
        """The edges of the planar graph that has a Crossing for each crossing. Raises ValueError without a drawing."""
        if self.crossings is None:
            raise ValueError("there is no drawing to planarize")
        paths = ([u, *map(Crossing, along), v] for (u, v), along in zip(self.edges, self.crossings))
        return [piece for path in paths for piece in zip(path, path[1:])]

    @cached_property
    def positions(self) -> dict[Hashable, Point]:
        """In points, with y upwards. Curved edges need their `bends` too, or they may cross more often."""
        return dict(zip(self.vertices, self._coordinates[0]))

    @cached_property
    def bends(self) -> list[list[Point]]:
        """For each edge, the corners of a polyline between its ends."""
        return self._coordinates[1]

    @cached_property
    def curves(self) -> list[list[Point]]:
        """For each edge, cubic Bézier arcs: a start, and then two control points and an end for each."""
        return self._coordinates[2]

    def picture(self, format: str = "svg", *, mark_crossings: bool = False, labels: bool = True) -> bytes:
        """As svg, pdf, png, tikz, tex, graphml, dot or json. Raises ValueError if there is no drawing."""
        return self._picture(format, mark_crossings, labels).content()

    def draw(self, path: str | os.PathLike[str], *, mark_crossings: bool = False, labels: bool = True) -> None:
        """Writes a picture in the format of the extension."""
        content = self.picture(Path(path).suffix, mark_crossings=mark_crossings, labels=labels)
        _core.write_whole(os.fspath(path), content)

    def save_proof(self, path: str | os.PathLike[str]) -> None:
        if self.proof is None:
            raise ValueError("no proof was written")
        _core.write_whole(os.fspath(path), self.proof)

    def __getstate__(self) -> dict[str, object]:
        return self.__dict__ | {"_solved": self._solved if isinstance(self._solved, str) else self._solved.saved()}

    def __setstate__(self, state: dict[str, object]) -> None:
        self.theorems, self.coordinates, self.scale, self.proof_covers = [], None, 1, None  # the first release had none
        self.__dict__.update(state)

    def __repr__(self) -> str:
        caveat = f" theorems={self.theorems} (from unrefereed preprints)" if self.theorems else ""
        return (f"<uncross.Result lower_bound={self.lower_bound} upper_bound={self.upper_bound} "
                f"status={self.status!r}{caveat}>")

    def _repr_svg_(self) -> str | None:
        """For Jupyter, which should not have to wait for a large picture."""
        if self.crossings is None or len(self.edges) + sum(map(len, self.crossings)) > 3000:
            return None
        return self.picture().decode()

    @cached_property
    def _coordinates(self) -> tuple[list[Point], list[list[Point]], list[list[Point]]]:
        return self._picture("svg", False, True).coordinates()

    def _picture(self, format: str, mark_crossings: bool, labels: bool) -> _core.Picture:
        solved = _core.restore(self._solved) if isinstance(self._solved, str) else self._solved
        picture, interrupted = _worker.run(lambda stop: solved.picture(format, mark_crossings, labels, stop))
        if interrupted:
            raise KeyboardInterrupt
        return picture
