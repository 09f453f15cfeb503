"""Checks that the paths of a constraint are a subdivision of K5 or K3,3, once its required crossings are made."""

from document import Constraint, Crossing, Section, Segment, Witness, require

Node = int | Crossing
PATHS = {"K5": 10, "K33": 9}


def nodes_on(witness: Witness, section: Section, crossed: dict[Segment, Crossing]) -> list[Node]:
    edge = witness.edges[section.edge]
    places: dict[int, Node] = {i: crossing for (e, i), crossing in crossed.items() if e == section.edge}
    places |= {-1: edge.source, witness.claim: edge.target}
    require(section.start in places and section.end in places, "a path relies on a crossing that is not required")
    require(section.start < section.end, "a section does not start before its end")
    return [places[i] for i in sorted(places, reverse=not section.forward) if section.start <= i <= section.end]


def path_ends(witness: Witness, constraint: Constraint) -> list[frozenset[Node]]:
    """Returns the two ends of each path."""
    require(constraint.kind in PATHS, "the type is neither K5 nor K33")
    require(len(constraint.paths) == PATHS[constraint.kind],
            f"a {constraint.kind} needs {PATHS[constraint.kind]} paths, and there are {len(constraint.paths)}")
    crossed = {segment: crossing for crossing in constraint.required for segment in crossing}
    require(len(crossed) == 2 * len(constraint.required), "a segment has two required crossings")

    ends: list[frozenset[Node]] = []
    inner: list[Node] = []
    for path in constraint.paths:
        nodes = nodes_on(witness, path[0], crossed)
        for section in path[1:]:
            first, *rest = nodes_on(witness, section, crossed)
            require(first == nodes[-1], "the sections of a path do not follow each other")
            nodes += rest
        ends.append(frozenset((nodes[0], nodes[-1])))
        inner += nodes[1:-1]
    branches = frozenset().union(*ends)
    require(len(branches.union(inner)) == len(branches) + len(inner), "the paths are not disjoint")

    shaped = len(set(ends)) == len(ends) and all(len(pair) == 2 for pair in ends)
    if constraint.kind == "K5":
        shaped = shaped and len(branches) == 5
    else:
        corner = next(iter(ends[0]))
        side = {node for pair in ends if corner in pair for node in pair} - {corner}
        shaped = shaped and len(branches) == 6 and len(side) == 3 and all(len(pair & side) == 1 for pair in ends)
    require(shaped, f"the paths do not form a {constraint.kind}")
    return ends
