"""A position's own facts that nothing reads, and the words that switch them off."""

from collections.abc import Iterator
from functools import cache
from typing import Any

import numpy as np

from checker.engine.batch import Batch
from checker.engine.doubts.levels import Levels, allowed
from checker.engine.doubts.rerun import anywhere, judged_again
from checker.engine.findings import OPEN, WARN, Check, Judgement, Suspect
from checker.engine.formulas.columns import Objects
from checker.engine.formulas.forms import symbol_of
from rules.language.library import GIVEN, Rule


def facts_read(batch: Batch, judgement: Judgement) -> set[str]:
    """The facts that the findings and the reported values rest on. One that merely sets off a warning is not read."""
    checks = [c for c in judgement.checks if c.rule.entry.otherwise != "warn" or (c.step.form and c.step.form.reads)]
    steps = [*(batch.steps[name] for name in judgement.roots), *(check.step for check in checks)]
    return batch.facts_behind(steps)


class _Switches:
    """Finds the words of the input that keep a fact from being read in one batch."""

    def __init__(self, batch: Batch, judgement: Judgement) -> None:
        self.batch, self.judgement, self.library = batch, judgement, batch.library
        self.read_with = cache(self._read_with)
        self.steps = {step.rule: step for step in (*batch.steps.values(), *(c.step for c in judgement.checks))}
        self.used = {symbol_of(self.library, name).base or symbol_of(self.library, name).name for name in batch.steps}

    def suspected(self, fact: str) -> list[str]:
        """Every word that stands between the fact and a rule which is in use."""
        conditions: list[str] = []
        seen, waiting = {fact}, [fact]
        while waiting:
            for rule in self.batch.engine.readers.get(waiting.pop(), ()):
                conditions += self._obstacles(rule)
                if rule.defines and rule.defines not in seen and rule.defines not in self.used:
                    seen.add(rule.defines)
                    waiting.append(rule.defines)
        return list(dict.fromkeys(word for name in dict.fromkeys(conditions) for word in self._words_behind(name)))

    def _obstacles(self, rule: Rule) -> Iterator[str]:
        facts = self.batch.selection.facts
        if step := self.steps.get(rule):
            yield from step.form.decided_by if step.form else ()
            return
        for member in (rule, *(self.library.rules[name] for name in sorted(rule.ancestors))):
            yield from (name for name, words in member.when.items() if facts.get(name) not in words)
        yield from (name for name in rule.reads if name in self.library.symbols and self.library.symbols[name].discrete)
        for other in self.library.definers.get(rule.defines or "", ()):
            if other in self.steps and other.outranks(rule):
                yield from other.when

    def _words_behind(self, name: str) -> list[str]:
        if name.startswith(GIVEN):
            return []
        names = sorted(self.batch.closure([name])) if name in self.batch.steps else []
        symbols = (self.library.symbols[n] for n in (name, *names) if n in self.library.symbols)
        return [s.name for s in symbols if s.entry.is_input and s.type in ("flag", "choice") and not s.entry.supplied]

    def _read_with(self, word: str, value: Any) -> set[str]:
        again = judged_again(self.batch, self.judgement, np.zeros(1, dtype=np.intp), {word: value}, brief=False)
        return facts_read(*again[0])

    def switches(self, word: str, fact: str) -> bool:
        """Whether another value of this word alone would have the fact read."""
        symbol, now = self.library.symbols[word], self.batch.discrete.get(word)
        values = (True, False) if symbol.type == "flag" else symbol.choices
        return any(fact in self.read_with(word, value) for value in values if value != now)


def _departs(batch: Batch, name: str) -> Any:
    """Where a fact says something else than its default would."""
    default, column = batch.engine.defaults.get(name), batch.given[name]
    return True if default is None or type(column) is Objects else column != default


def screen_unread(batch: Batch, judgement: Judgement, levels: Levels, check: Check, accounted: set[str]) -> None:
    """`accounted` are the facts that are read, and those whose place a given value takes."""
    symbols, size = batch.library.symbols, len(batch.rows)
    own = levels.own_names - batch.imposed
    names = [n for n in batch.given if n in own and not (symbols[n].entry.supplied or symbols[n].entry.outgrown)]
    finder = None
    for name in (name for name in names if name not in accounted):
        rows = levels.is_own(name) & ~allowed(batch, batch.library.harmless.get(name, ()), levels.is_own(name))
        if not (rows := rows & _departs(batch, name)).any():
            continue
        finder = finder or _Switches(batch, judgement)
        suspected = finder.suspected(name)
        stated = [word for word in suspected if word in own and levels.is_own(word)[rows].all()]
        if (stated and len(stated) == len(suspected)) or any(finder.switches(word, name) for word in stated):
            continue
        words = [word for word in suspected if finder.switches(word, name)]
        # Where no single word is to blame, the fact goes with others that are not given.
        rows &= ~anywhere((levels.is_own(word) for word in words), size)
        if rows.any():
            check.suspects.append(Suspect(name, rows, others=tuple(words)))
            check.status[rows] = np.maximum(check.status[rows], OPEN if words else WARN)
    check.holds_up = dict.fromkeys((other.rule.id for other in judgement.checks), check.status == OPEN)
