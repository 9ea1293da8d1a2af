"""Which rules can still apply, given the discrete facts known so far."""

from collections.abc import Mapping, Sequence
from typing import Protocol

from checker.engine import ENGINES
from rules.language.library import When


class Matcher(Protocol):
    def match(self, facts: Mapping[str, str]) -> int:
        """One bit for each rule none of whose conditions the facts contradict. An absent fact is not yet known."""

    def narrow(self, standing: int, facts: Mapping[str, str], name: str) -> int:
        """The same, where `standing` is the match of all the facts but this one."""


class BuiltinMatcher:
    """A table from each fact's value to the rules that it leaves standing."""

    def __init__(self, conditions: Sequence[When]) -> None:
        self._all = (1 << len(conditions)) - 1
        self._indifferent: dict[str, int] = {}
        self._wanting: dict[tuple[str, str], int] = {}
        for place, when in enumerate(conditions):
            for name, words in when.items():
                self._indifferent[name] = self._indifferent.get(name, self._all) & ~(1 << place)
                for word in words:
                    self._wanting[name, word] = self._wanting.get((name, word), 0) | 1 << place

    def match(self, facts: Mapping[str, str]) -> int:
        standing = self._all
        for fact in facts.items():
            standing &= self._indifferent.get(fact[0], self._all) | self._wanting.get(fact, 0)
        return standing

    def narrow(self, standing: int, facts: Mapping[str, str], name: str) -> int:
        return standing & self.match({name: facts[name]})


def matcher_for(engine: str, conditions: Sequence[When]) -> Matcher:
    if engine == "builtin":
        return BuiltinMatcher(conditions)
    if engine != "durable":
        raise ValueError(f"engine must be one of {', '.join(ENGINES)}")
    from checker.engine.matching.durable import DurableMatcher

    return DurableMatcher(conditions)
