"""Measures a picture as it was written. It shares no code with the layout, and knows nothing of how that works."""

import itertools
import json
import math
import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator, Sequence
from xml.etree import ElementTree

CELL = 12.0


@dataclass
class Picture:
    """Points are complex numbers."""

    vertices: list[tuple[complex, float]]  # centre and radius
    edges: list[list[complex]]  # polylines


@dataclass
class Findings:
    pairs: Counter[tuple[int, int]] = field(default_factory=Counter)  # how often two edges cross
    angles: list[float] = field(default_factory=list)  # in degrees
    faults: set[str] = field(default_factory=set)


def points_in(text: str) -> list[complex]:
    numbers = [float(number) for number in re.findall(r"-?[\d.]*\d", text)]
    return [complex(x, y) for x, y in zip(numbers[::2], numbers[1::2])]


def sampled(controls: Sequence[complex]) -> list[complex]:
    """A line, or a chain of cubic Bézier arcs."""
    if len(controls) == 2:
        return list(controls)
    line = [controls[0]]
    for i in range(0, len(controls) - 1, 3):
        a, b, c, d = controls[i:i + 4]
        line += [(1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t * t * c + t ** 3 * d
                 for t in (0.19, 0.38, 0.59, 0.81)] + [d]
    return line


def read_svg(text: str) -> Picture:
    root = ElementTree.fromstring(text)
    return Picture([(complex(float(v.attrib["cx"]), float(v.attrib["cy"])), float(v.attrib["r"]))
                    for v in root.iterfind(".//*[@class='vertex']")],
                   [sampled(points_in(e.attrib["d"])) for e in root.iterfind(".//*[@class='edge']")])


def read_json(text: str) -> Picture:
    answer = json.loads(text)
    at = [complex(*point) for point in answer["positions"]]
    return Picture(list(zip(at, answer["radii"])), [[at[u], *(complex(*point) for point in bends), at[v]]
                                                    for (u, v), bends in zip(answer["edge_list"], answer["bends"])])


def read_graphml(text: str) -> Picture:
    def data(element: ElementTree.Element, key: str) -> str:
        return element.findtext(f"{{*}}data[@key='{key}']") or ""

    root = ElementTree.fromstring(text)
    at = {v.attrib["id"]: complex(float(data(v, "x")), float(data(v, "y"))) for v in root.iterfind(".//{*}node")}
    radii = [float(shape.attrib["width"]) / 2 for shape in root.iterfind(".//{*}Geometry")]
    return Picture(list(zip(at.values(), radii)),
                   [[at[e.attrib["source"]], *points_in(data(e, "bends")), at[e.attrib["target"]]]
                    for e in root.iterfind(".//{*}edge")])


def read_dot(text: str) -> Picture:
    return Picture([(points_in(at)[0], 36 * float(width))
                    for at, width in re.findall(r'pos="(\S+)" width=([\d.]+)', text)],
                   [sampled(points_in(spline)) for spline in re.findall(r'pos="([^"]+ [^"]+)"', text)])


def read_tikz(text: str) -> Picture:
    def place_of(name: re.Match[str]) -> str:
        return at[name[0]]

    at: dict[str, str] = dict(re.findall(r"\\coordinate (\(v\d+\)) at (\S+);", text))
    return Picture([(points_in(at[v])[0], float(r)) for v, r in re.findall(r"(\(v\d+\)) circle\[radius=(.*)\]", text)],
                   [sampled(points_in(re.sub(r"\(v\d+\)", place_of, path)))
                    for path in re.findall(r"\\draw\[link[^\]]*\] (\(v[^;]*);", text)])


def read(path: Path) -> Picture:
    readers = {".svg": read_svg, ".json": read_json, ".graphml": read_graphml, ".dot": read_dot, ".tikz": read_tikz}
    return readers[path.suffix](path.read_text(encoding="utf-8"))


def cells(a: complex, b: complex, margin: float) -> Iterator[tuple[int, int]]:
    """The squares near a segment, perhaps with repeats."""
    steps = int(abs(b - a) / CELL) + 1
    for step in range(steps):
        p, q = a + (b - a) * step / steps, a + (b - a) * (step + 1) / steps
        yield from itertools.product(*(range(int((min(s, t) - margin) // CELL), int((max(s, t) + margin) // CELL) + 1)
                                       for s, t in ((p.real, q.real), (p.imag, q.imag))))


def is_left(a: complex, b: complex, p: complex) -> bool:
    return ((b - a).conjugate() * (p - a)).imag > 0


def distance(p: complex, a: complex, b: complex) -> float:
    share = min(1.0, max(0.0, ((p - a) / (b - a)).real)) if a != b else 0
    return abs(a + share * (b - a) - p)


def examine(picture: Picture) -> Findings:
    segments = [(edge, a, b) for edge, line in enumerate(picture.edges) for a, b in zip(line, line[1:]) if a != b]
    grid = defaultdict(list)
    for number, (_, a, b) in enumerate(segments):
        for cell in set(cells(a, b, 1e-6)):
            grid[cell].append(number)
    found = Findings()
    for i, j in {pair for numbers in grid.values() for pair in itertools.combinations(numbers, 2)}:
        (e, a, b), (f, c, d) = segments[i], segments[j]
        if {a, b} & {c, d} or is_left(a, b, c) == is_left(a, b, d) or is_left(c, d, a) == is_left(c, d, b):
            continue
        turn = (b - a) / (d - c)
        if abs(turn.imag) > 1e-9 * abs(turn):  # rounding puts parts of one line on either side of each other
            found.pairs[e, f] += 1
            found.angles.append(math.degrees(math.atan2(abs(turn.imag), abs(turn.real))))
    for v, (centre, radius) in enumerate(picture.vertices):
        for e, a, b in (segments[number] for cell in cells(centre, centre, radius) for number in grid[cell]):
            if centre not in (picture.edges[e][0], picture.edges[e][-1]) and distance(centre, a, b) <= radius:
                found.faults.add(f"edge {e} runs through vertex {v}")
    ordered = sorted(picture.vertices, key=lambda vertex: vertex[0].real)
    for i, (centre, radius) in enumerate(ordered):
        for other, its_radius in itertools.takewhile(lambda w: w[0].real < centre.real + 2 * CELL, ordered[i + 1:]):
            if abs(other - centre) <= radius + its_radius:
                found.faults.add(f"two vertices overlap at {centre}")
    return found


def pairs_of(crossings: list[list[int]]) -> Counter[tuple[int, int]]:
    """From the field of an answer."""
    edges = defaultdict(list)
    for edge, along in enumerate(crossings):
        for crossing in along:
            edges[crossing].append(edge)
    return Counter((first, second) for first, second in edges.values())
