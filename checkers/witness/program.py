"""The linear program of a leaf, its text in the LP format, and the exact bound that a dual solution gives."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, product

from document import Constraint, Crossing, Leaf, Rejection, Segment, Witness, require
from kuratowski import path_ends

MOST_SEGMENTS = 3000
# The price of the elastic column, in claims. With it an infeasible LP has a dual solution too.
ELASTIC_PRICE = 10_000
SCALE = 2**60


@dataclass
class Row:
    terms: dict[Crossing, int]
    at_least: int


def name(crossing: Crossing) -> str:
    (e, i), (f, j) = crossing
    return f"x_{e}s{i}_{f}s{j}"


class Program:
    def __init__(self, witness: Witness, leaf: Leaf, full: dict[int, int]) -> None:
        self.witness = witness
        self.fixed = leaf.fixed
        self.last = [full.get(e, count) for e, count in enumerate(leaf.expansions)]
        require(sum(self.last) + len(self.last) <= MOST_SEGMENTS, f"there are over {MOST_SEGMENTS} segments")
        segments = [(e, i) for e, last in enumerate(self.last) for i in range(last + 1)]
        edges = witness.edges
        self.costs = {(s, t): edges[s[0]].cost * edges[t[0]].cost for s, t in combinations(segments, 2)
                      if not edges[s[0]].meets(edges[t[0]])}
        self.rows: list[Row] = []
        self.add_segment_rows(segments, full)
        for place, constraint in enumerate(leaf.constraints):
            try:
                self.add_kuratowski_row(constraint)
            except Rejection as rejection:
                raise Rejection(f"constraint {place}: {rejection}") from None

    def add_segment_rows(self, segments: list[Segment], full: dict[int, int]) -> None:
        """The paper's rows (3) and (4)."""
        def load(segment: Segment, sign: int) -> dict[Crossing, int]:
            pairs = ((min(segment, other), max(segment, other)) for other in segments)
            return {pair: sign for pair in pairs if pair in self.costs}

        for e, i in segments:
            if i == 1:
                self.rows.append(Row(load((e, i), -1), -1))
            elif i > 1 or e in full:
                self.rows.append(Row(load((e, i), -1) | load((e, i - 1 if i > 1 else self.last[e]), 1), 0))

    def add_kuratowski_row(self, constraint: Constraint) -> None:
        """The paper's row (2)."""
        ends = path_ends(self.witness, constraint)
        covered = [[(part.edge, i) for part in path
                    for i in range(max(part.start, 0), min(part.end, self.last[part.edge]) + 1)]
                   for path in constraint.paths]
        pairs = ((s, t) if s < t else (t, s) for p, q in combinations(range(len(ends)), 2) if not ends[p] & ends[q]
                 for s, t in product(covered[p], covered[q]))
        terms = {pair: 1 for pair in pairs if pair in self.costs}
        self.rows.append(Row(terms | dict.fromkeys(constraint.required, -1), 1 - len(constraint.required)))

    def text(self) -> str:
        names = {crossing: name(crossing) for crossing in self.costs}
        lines = ["Minimize", f" crossings: {ELASTIC_PRICE * self.witness.claim} elastic"]
        lines += [f" + {cost} {names[crossing]}" for crossing, cost in self.costs.items()]
        lines += ["Subject To", " r0: elastic >= 0"]
        for number, row in enumerate(self.rows, 1):
            lines.append(f" r{number}: elastic")
            lines += [(" + " if sign > 0 else " - ") + names[crossing] for crossing, sign in row.terms.items()]
            lines.append(f" >= {row.at_least}")
        lines.append("Bounds")
        lines += [f" {text} = {self.fixed[crossing]}" if crossing in self.fixed else f" {text} <= 1"
                  for crossing, text in names.items()]
        return "\n".join([*lines, "End", ""])

    def bound(self, duals: list[Fraction]) -> Fraction:
        """Holds for the LP without its elastic column, whatever `duals` are. They are those of r1, r2 and so on."""
        reduced = {crossing: cost * SCALE for crossing, cost in self.costs.items()}
        total = 0
        for row, dual in zip(self.rows, duals):
            if (multiplier := int(dual * SCALE)) > 0:
                total += multiplier * row.at_least
                for crossing, sign in row.terms.items():
                    reduced[crossing] -= multiplier * sign
        total += sum(cost * self.fixed.get(crossing, cost < 0) for crossing, cost in reduced.items())
        return Fraction(total, SCALE)
