"""Runs compiled code on another thread, so that this one can take Ctrl-C."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from . import _core

T = TypeVar("T")


def run(work: Callable[[_core.Flag], T]) -> tuple[T, bool]:
    """What `work` returns, and whether Ctrl-C cut it short by setting its flag."""
    stop = _core.Flag()
    with ThreadPoolExecutor(1) as pool:
        future = pool.submit(work, stop)
        try:
            return future.result(), False
        except KeyboardInterrupt:
            stop.set()
            return future.result(), True
        finally:
            stop.set()
