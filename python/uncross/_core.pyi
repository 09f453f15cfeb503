VERSION: str
UNCROSSABLE: int
MAX_WEIGHT: int


class Flag:
    def set(self) -> None: ...


class Input:
    def __init__(self, names: list[str], edges: list[tuple[int, int, int]], hyperedges: int | None,
                 is_directed: bool, /) -> None: ...

    @property
    def names(self) -> list[str]: ...


class Options:
    def __init__(self, time_limit: float, threads: int, seed: int, method: str, at_least: int | None, /) -> None: ...


class Solved:
    def json(self) -> str: ...
    def picture(self, format: str, mark_crossings: bool, labels: bool, stop: Flag, /) -> bytes: ...


def read(path: str, weights: str, uncrossable: str, hypergraph: bool, /) -> Input: ...


def solve(name: str, inputs: list[Input], variant: str, splittable: list[str], options: Options, proof: str,
          stop: Flag, /) -> Solved: ...


def write_whole(path: str, content: bytes, /) -> None: ...
