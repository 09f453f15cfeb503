"""Checks that the leaves are a complete case distinction, over variables that mean the same in all of them."""

from document import Crossing, Leaf, Witness, require


def check_coverage(leaves: list[Leaf]) -> None:
    """Undoes the merges of the paper's Algorithm 3 from the top, where their order cannot matter."""
    groups: list[list[dict[Crossing, int]]] = [[dict(leaf.fixed) for leaf in leaves]]
    while groups:
        group = groups.pop()
        if any(not fixed for fixed in group):
            continue
        shared = [crossing for crossing in (group[0] if group else ()) if all(crossing in fixed for fixed in group)]
        require(bool(shared), "the leaves do not cover all cases")
        halves: list[list[dict[Crossing, int]]] = [[], []]
        for fixed in group:
            halves[fixed.pop(shared[0])].append(fixed)
        groups += halves


def full_expansions(witness: Witness) -> dict[int, int]:
    """The edges that some leaf expands fully, with the expansion that every leaf then has to use.

    Only there must a drawing take its crossings off the first segment. If other leaves kept such an edge whole, a
    drawing could fall between "it crosses the first segment" in the one and "it does not" in the others.
    """
    full = {}
    for e, edge in enumerate(witness.edges):
        most = max(leaf.expansions[e] for leaf in witness.leaves)
        if most > 0 and most >= min(sum(not edge.meets(other) for other in witness.edges), witness.claim - 2):
            full[e] = most
    return full
