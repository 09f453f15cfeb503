from typing import Any

_Line = list[tuple[float, float]]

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


class Request:
    def set(self, name: str, text: str, /) -> None: ...


class Picture:
    def content(self) -> bytes: ...
    def coordinates(self) -> tuple[_Line, list[_Line], list[_Line]]: ...


class Answer:
    def saved(self) -> str: ...
    def fields(self) -> dict[str, Any]: ...
    def picture(self, format: str, mark_crossings: bool, labels: bool, stop: Flag, /) -> Picture: ...


def name_of(argument: str) -> str: ...


def restore(saved: str, /) -> Answer: ...


def read(path: str, request: Request, /) -> Input: ...


def solve(name: str, inputs: list[Input], request: Request, proof: str, stop: Flag, /) -> Answer: ...


def write_whole(path: str, content: bytes, /) -> None: ...
