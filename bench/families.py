"""Graphs of several families, each made from a source of random numbers."""

import math
import random
from collections import defaultdict
from typing import Iterator, Sequence

Edges = list[tuple[int, int]]
Point = tuple[float, float]

KNIGHT = ((1, 2), (2, 1), (1, -2), (2, -1))


def lattice(rows: int, columns: int, steps: Sequence[tuple[int, int]]) -> Edges:
    return [(r * columns + c, (r + down) * columns + c + right) for r in range(rows) for c in range(columns)
            for down, right in steps if r + down < rows and 0 <= c + right < columns]


def lattice_points(rows: int, columns: int) -> list[Point]:
    return [(r, c) for r in range(rows) for c in range(columns)]


def grid_with_chords(rng: random.Random, rows: int, columns: int, chords: int,
                     steps: Sequence[tuple[int, int]] = KNIGHT) -> Edges:
    return lattice(rows, columns, ((0, 1), (1, 0))) + rng.sample(lattice(rows, columns, steps), chords)


def grid_with_long_chords(rng: random.Random, side: int, chords: int) -> Edges:
    """No chord runs through a third point of the lattice."""
    found: set[tuple[int, int]] = set()
    while len(found) < chords:
        u, v = sorted(rng.sample(range(side * side), 2))
        down, right = v // side - u // side, v % side - u % side
        if math.gcd(down, right) == 1 and down + abs(right) > 1:
            found.add((u, v))
    return grid_with_chords(rng, side, side, 0) + sorted(found)


def kings(rows: int, columns: int) -> Edges:
    return lattice(rows, columns, ((0, 1), (1, 0), (1, 1), (1, -1)))


def torus(m: int, n: int) -> Edges:
    return [(r * n + c, w) for r in range(m) for c in range(n) for w in (r * n + (c + 1) % n, (r + 1) % m * n + c)]


def hypercube(dimension: int) -> Edges:
    return [(v, v | 1 << bit) for v in range(1 << dimension) for bit in range(dimension) if not v >> bit & 1]


def complete_multipartite(*sizes: int) -> Edges:
    part = [number for number, size in enumerate(sizes) for _ in range(size)]
    return [(u, v) for v in range(len(part)) for u in range(v) if part[u] != part[v]]


def paley(prime: int) -> Edges:
    squares = {x * x % prime for x in range(1, prime)}
    return [(u, v) for v in range(prime) for u in range(v) if v - u in squares]


def subdivided(rng: random.Random, edges: Edges) -> Edges:
    """Each edge becomes a path of one to three."""
    fresh = max(max(edge) for edge in edges) + 1
    result: Edges = []
    for u, v in edges:
        path = [u, *range(fresh, fresh + rng.randrange(3)), v]
        fresh += len(path) - 2
        result += zip(path, path[1:])
    return result


def random_points(rng: random.Random, count: int) -> list[Point]:
    return [(rng.random(), rng.random()) for _ in range(count)]


def nearest_neighbours(points: Sequence[Point], k: int) -> Edges:
    """Joins each point of the unit square to its k nearest."""
    side = max(1, math.isqrt(len(points) // k))
    cells: dict[tuple[int, int], list[int]] = defaultdict(list)
    for v, (x, y) in enumerate(points):
        cells[int(x * side), int(y * side)].append(v)
    edges = set()
    for v, (x, y) in enumerate(points):
        for reach in range(1, side + 1):
            around = range(-reach, reach + 1)
            near = sorted((math.dist(points[v], points[w]), w) for i in around for j in around
                          for w in cells.get((int(x * side) + i, int(y * side) + j), ()) if w != v)[:k]
            if len(near) == k and near[-1][0] <= reach / side:
                break
        edges |= {(min(v, w), max(v, w)) for _, w in near}
    return sorted(edges)


def random_graph(rng: random.Random, vertices: int, edges: int) -> Edges:
    found: set[tuple[int, int]] = set()
    while len(found) < edges:
        u, v = sorted(rng.sample(range(vertices), 2))
        found.add((u, v))
    return sorted(found)


def random_regular(rng: random.Random, degree: int, vertices: int) -> Edges:
    """Uniform among the simple ones, which takes many tries from degree 6 on."""
    ends = [v for v in range(vertices) for _ in range(degree)]
    while True:
        rng.shuffle(ends)
        edges = {(min(u, v), max(u, v)) for u, v in zip(ends[::2], ends[1::2]) if u != v}
        if 2 * len(edges) == len(ends):
            return sorted(edges)


def preferential_attachment(rng: random.Random, vertices: int, each: int) -> Edges:
    edges = [(v, each) for v in range(each)]
    for v in range(each + 1, vertices):
        targets: set[int] = set()
        while len(targets) < each:
            targets.add(rng.choice(rng.choice(edges)))
        edges += [(w, v) for w in sorted(targets)]
    return edges


def shuffled(rng: random.Random, edges: Edges) -> Edges:
    """With other labels, and the edges in another order and direction."""
    labels = list(range(1 + max(max(edge) for edge in edges)))
    rng.shuffle(labels)
    result = [(labels[u], labels[v]) if rng.random() < 0.5 else (labels[v], labels[u]) for u, v in edges]
    rng.shuffle(result)
    return result


def as_text(edges: Edges) -> str:
    return "".join(f"{u} {v}\n" for u, v in edges)


def straight_crossings(edges: Edges, points: Sequence[Point] | dict[int, Point]) -> int:
    """The pairs of segments that cross properly. Only those that share a square cell are compared."""
    lengths = sorted(math.dist(points[u], points[v]) for u, v in edges)
    width = max(lengths[len(lengths) // 2], lengths[-1] / 200)

    def cells_of(a: Point, b: Point) -> Iterator[tuple[int, int]]:
        columns, rows = (range(math.floor(min(p, q) / width), math.floor(max(p, q) / width) + 1) for p, q in zip(a, b))
        return ((column, row) for column in columns for row in rows)

    def separates(e: tuple[int, int], f: tuple[int, int]) -> bool:
        (x, y), (x1, y1) = points[e[0]], points[e[1]]
        return math.prod((x1 - x) * (points[v][1] - y) - (y1 - y) * (points[v][0] - x) for v in f) < 0

    cells: dict[tuple[int, int], Edges] = defaultdict(list)
    count = 0
    for e in edges:
        near: set[tuple[int, int]] = set()
        for cell in cells_of(points[e[0]], points[e[1]]):
            near.update(cells[cell])
            cells[cell].append(e)
        count += sum(not set(e) & set(f) and separates(e, f) and separates(f, e) for f in near)
    return count
