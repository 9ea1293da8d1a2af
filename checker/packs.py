"""The engine for a set of packs."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from checker.engine.matching.selection import Engine
from checker.mechanics import SIGNATURES
from rules.language.library import PackText
from rules.language.loading.cache import builtin_library
from rules.language.loading.loader import builtin_packs, load, packs_in


def engine_of(packs: Iterable[PackText], engine: str = "builtin") -> Engine:
    return Engine(load(packs, SIGNATURES), engine)


@cache
def _standard(engine: str) -> Engine:
    return Engine(builtin_library(SIGNATURES), engine)


def engine_for(folders: Iterable[Path] = (), engine: str = "builtin") -> Engine:
    """The built-in packs, and those in a user's folders."""
    own = [pack for folder in folders for pack in packs_in(folder)]
    return engine_of([*builtin_packs(), *own], engine) if own else _standard(engine)
