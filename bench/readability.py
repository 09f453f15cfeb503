"""Three measures of how easy a straight-line drawing is to read. Higher is better in each."""

import math
import statistics
from collections import defaultdict
from typing import Sequence

from families import Edges, Point

Measures = tuple[float, float, float]


def distance_to_segment(p: complex, a: complex, b: complex) -> float:
    share = min(max(((p - a) / (b - a)).real, 0), 1) if a != b else 0
    return abs(p - a - share * (b - a))


def measures(edges: Edges, points: Sequence[Point] | dict[int, Point]) -> Measures:
    """The least distance between two vertices, and from a vertex to another edge, as shares of the spacing that the
    vertices would have if they filled their bounding square evenly. And the narrowest angle at a vertex, in radians.
    Each is the mean over the worst tenth of the vertices."""
    at = {v: complex(*points[v]) for edge in edges for v in edge}
    side = max(max(values) - min(values) for values in zip(*((p.real, p.imag) for p in at.values())))
    spacing = side / math.sqrt(len(at))
    directions = defaultdict(set)
    for u, v in edges + [(v, u) for u, v in edges]:
        directions[u].add(math.atan2((at[v] - at[u]).imag, (at[v] - at[u]).real))

    def worst(values: list[float]) -> float:
        return statistics.fmean(sorted(values)[:len(at) // 10 + 1])

    def narrowest(angles: list[float]) -> float:
        return min(b - a for a, b in zip(angles, [*angles[1:], angles[0] + 2 * math.pi]))

    return (worst([min(abs(at[v] - at[w]) for w in at if w != v) / spacing for v in at]),
            worst([min((distance_to_segment(at[v], at[a], at[b]) for a, b in edges if v not in (a, b)), default=side)
                   / spacing for v in at]),
            worst([narrowest(sorted(angles)) for angles in directions.values()]))
