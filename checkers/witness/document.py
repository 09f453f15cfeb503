"""Reads a witness into typed values, and rejects one that does not have the layout of docs/witness.md."""

import json
from dataclasses import dataclass
from typing import Any, NamedTuple

VERSIONS = (1,)
LARGEST = 2**62


class Rejection(Exception):
    """The witness does not prove its claim."""


def require(condition: bool, cause: str) -> None:
    if not condition:
        raise Rejection(cause)


class Edge(NamedTuple):
    source: int
    target: int
    cost: int

    def meets(self, other: "Edge") -> bool:
        return self.source in other[:2] or self.target in other[:2]


Segment = tuple[int, int]  # the place of an edge in the graph's list, and which of its segments
Crossing = tuple[Segment, Segment]  # in increasing order


class Section(NamedTuple):
    """A stretch of an edge. Its ends are crossed segments, or -1 for the source and the claim for the target."""

    edge: int
    start: int
    end: int
    forward: bool


@dataclass
class Constraint:
    kind: str
    required: list[Crossing]
    paths: list[list[Section]]


@dataclass
class Leaf:
    fixed: dict[Crossing, int]
    expansions: list[int]  # for each edge, its segments after the first
    constraints: list[Constraint]


@dataclass
class Witness:
    vertices: int
    edges: list[Edge]
    claim: int
    trivial: bool
    leaves: list[Leaf]


def field(parent: Any, name: str, kind: type) -> Any:
    if not isinstance(parent, dict) or type(parent.get(name)) is not kind:
        names = {dict: "an object", list: "a list", bool: "true or false", str: "a string", int: "a whole number"}
        raise Rejection(f"{name} is missing, or is not {names[kind]}")
    return parent[name]


def number(parent: Any, name: str, least: int, most: int) -> int:
    value: int = field(parent, name, int)
    if not least <= value <= most:
        raise Rejection(f"{name} is outside {least} to {most}")
    return value


def without_duplicates(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    result = dict(pairs)
    require(len(result) == len(pairs), "an object has one key twice")
    return result


def whole_if_possible(text: str) -> int | float:
    digits, _, fraction = text.partition(".")
    return int(digits) if set(fraction) == {"0"} else float(text)


class Reader:
    def __init__(self, graph: Any) -> None:
        self.vertices = number(graph, "numberOfNodes", 0, LARGEST)
        self.claim = number(graph, "claimedLowerBound", 0, LARGEST)
        self.edges: list[Edge] = []
        self.by_ends: dict[tuple[int, int], int] = {}
        self.by_id: dict[str, int] = {}
        for place, item in enumerate(field(graph, "edges", list)):
            source, target = (number(item, end, 0, self.vertices - 1) for end in ("source", "target"))
            require(source != target and (target, source) not in self.by_ends
                    and self.by_ends.setdefault((source, target), place) == place,
                    f"edge {place} is a loop, or parallel to another")
            require(self.by_id.setdefault(str(field(item, "id", int)), place) == place, "two edges have one id")
            self.edges.append(Edge(source, target, number(item, "cost", 1, LARGEST) if "cost" in item else 1))

    def edge(self, parent: Any) -> int:
        item = field(parent, "edge", dict)
        ends = field(item, "source", int), field(item, "target", int)
        if ends not in self.by_ends:
            raise Rejection(f"the graph has no edge from {ends[0]} to {ends[1]}")
        return self.by_ends[ends]

    def crossing(self, item: Any, expansions: list[int]) -> Crossing:
        require(isinstance(item, list) and len(item) == 2, "a crossing is not a list of two segments")
        first, second = sorted((e := self.edge(part), number(part, "segment", 0, expansions[e])) for part in item)
        require(not self.edges[first[0]].meets(self.edges[second[0]]), "a crossing is one of adjacent edges")
        return first, second

    def constraint(self, item: Any, expansions: list[int]) -> Constraint:
        paths = field(item, "paths", list)
        require(all(isinstance(path, list) and path for path in paths), "a path is not a list of sections")
        return Constraint(
            field(item, "type", str),
            [self.crossing(crossing, expansions) for crossing in field(item, "requiredCrossings", list)],
            [[Section(self.edge(part), field(part, "start", int), field(part, "end", int),
                      field(part, "keepDirection", bool)) for part in path] for path in paths])

    def leaf(self, item: Any) -> Leaf:
        leaf = Leaf({}, [0] * len(self.edges), [])
        counts = field(item, "expansions", dict)
        for name in counts:
            require(name in self.by_id, "an expansion is for an unknown edge")
            leaf.expansions[self.by_id[name]] = number(counts, name, 0, max(min(self.claim - 1, len(self.edges)), 0))
        for fixing in field(item, "fixedVariables", list):
            crossing = self.crossing(field(fixing, "crossing", list), leaf.expansions)
            value = int(fixing["value"]) if isinstance(fixing.get("value"), bool) else number(fixing, "value", 0, 1)
            require(leaf.fixed.setdefault(crossing, value) == value, "a variable is fixed to both 0 and 1")
        for place, constraint in enumerate(field(item, "constraints", list)):
            try:
                leaf.constraints.append(self.constraint(constraint, leaf.expansions))
            except Rejection as rejection:
                raise Rejection(f"constraint {place}: {rejection}") from None
        return leaf


def read(data: bytes) -> Witness:
    try:
        root = json.loads(data, object_pairs_hook=without_duplicates, parse_float=whole_if_possible)
    except json.JSONDecodeError as error:
        raise Rejection(f"line {error.lineno}, column {error.colno}: this is not JSON: {error.msg}") from None
    except (ValueError, RecursionError):
        raise Rejection("this is not a witness in JSON; uncross-verify checks the proofs of other methods") from None
    require(not isinstance(root, dict) or root.get("version", 1) in VERSIONS,
            "this version of the format is unknown; try a newer checker")
    reader = Reader(field(root, "graph", dict))
    solution = field(root, "solution", dict)
    witness = Witness(reader.vertices, reader.edges, reader.claim, field(solution, "trivial", bool), [])
    for place, leaf in enumerate([] if witness.trivial else field(solution, "leaves", list)):
        try:
            witness.leaves.append(reader.leaf(leaf))
        except Rejection as rejection:
            raise Rejection(f"leaf {place}: {rejection}") from None
    return witness
