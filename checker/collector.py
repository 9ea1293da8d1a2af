"""Sparing the garbage collector its work."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def without_collection() -> Iterator[None]:
    """For work that makes millions of objects without cycles, which the collector would walk again and again."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def abandon(bulk: object) -> None:
    """Never free it, which would take longer than ending the process."""
    cycle = [bulk]
    cycle.append(cycle)
    gc.freeze()
