"""The one setting of the garbage collector, which each entry point makes. A program that imports us keeps its own."""

import gc


def collect_seldom() -> None:
    """A check makes millions of small objects and hardly any cycles."""
    gc.set_threshold(200_000, 50, 50)
