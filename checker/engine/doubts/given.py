"""Given values beside the rules that would derive them: those that mask a nearer fact, and those that flatter."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from checker.engine.batch import Batch
from checker.engine.doubts.levels import Levels, allowed
from checker.engine.doubts.rerun import Difference, anywhere, companies, difference, judged_again, lost, twin_of, united
from checker.engine.findings import OPEN, PASS, WARN, Check, Doubt, Judgement, Mask, Suspect
from checker.engine.formulas.columns import Floats, Indices
from rules.language.library import GIVEN

_SAME = 1e-9


@dataclass
class _Given:
    """A given value, and what its rule makes of the same rows."""

    name: str
    by_rule: list[Any]
    known: Mask
    excess: Floats
    """The share by which the given value exceeds the rule's. It is infinite where two words differ."""
    masks: dict[tuple[str, ...], Mask] = field(default_factory=dict)
    """The rows in which its rule would read these facts from a nearer level."""

    @property
    def differs(self) -> Mask:
        return self.known & (abs(self.excess) > _SAME)


def _candidates(batch: Batch) -> list[str]:
    """The given symbols for which a rule could apply."""
    library, selection, bits = batch.library, batch.selection, batch.engine.bits

    def may_follow(obstacle: str | None, name: str) -> bool:
        """Whether what keeps a rule away could be that the symbol is given."""
        return obstacle == GIVEN + name or (obstacle in library.definers and obstacle not in batch.given)

    return [
        name
        for name in batch.given
        if name not in batch.imposed and not library.symbols[name].entry.supplied
        if any(
            selection.standing & bits[rule] or may_follow(selection.obstacle(rule), name)
            for rule in library.definers.get(library.symbols[name].base or name, ())
        )
    ]


def _excess(given: Any, derived: Any) -> float:
    if isinstance(given, float) and isinstance(derived, float):
        return (given - derived) / max(abs(derived), abs(given), _SAME)
    return 0.0 if given == derived else np.inf


def _beside_its_rule(batch: Batch, name: str, levels: Levels, behind: set[str]) -> _Given | None:
    """None where no rule applies. Adds the facts that the rule reads to `behind`."""
    size = len(batch.rows)
    silent = [each for each in batch.library.ordinary.get(name, ()) if each.silent]
    compared = np.flatnonzero(~allowed(batch, silent, levels.is_own(name))) if silent else np.arange(size)
    if not len(compared):
        return None
    found = _Given(name, [None] * size, np.zeros(size, dtype=bool), np.zeros(size))
    batch.resolve(name)
    has_rule = False
    for twin, _ in twin_of(batch, compared, {name: None}).run(lambda part: part.resolve(name)):
        if twin.steps[name].origin in ("missing", "default"):
            continue
        has_rule = True
        for inner, place in enumerate(twin.rows.tolist()):
            if (value := twin.value(name, inner)) is not None:
                found.by_rule[place], found.known[place] = value, True
                found.excess[place] = _excess(batch.value(name, place), value)
        inputs = twin.facts_behind([twin.steps[name]])
        behind |= inputs
        if not found.known[twin.rows].any():
            # A word may only have called up a rule that has nothing to go on. One that replaces the rule is masked.
            step = twin.steps[name]
            replacing = twin.closure(step.because) if step.replaced else set()
            inputs = {fact for fact in inputs if fact in replacing or not batch.library.symbols[fact].discrete}
        for masked, places in levels.nearer(name, inputs, twin.rows):
            found.masks.setdefault(masked, np.zeros(size, dtype=bool))[places] = True
    return found if has_rule else None


def _decided(batch: Batch, names: Sequence[str], found: Difference) -> dict[str, Mask]:
    """A number may be given because its rule's premises are not met, so what only then is open does not count."""
    has_word = any(batch.library.symbols[name].discrete for name in names)
    return united(found.failing, found.broken, *([found.unsettled] if has_word else []))


class _Screening:
    def __init__(self, batch: Batch, judgement: Judgement, levels: Levels, screens: dict[str, Check]) -> None:
        self.batch, self.judgement, self.levels, self.screens = batch, judgement, levels, screens
        self.size, self.alive = len(batch.rows), ~lost(judgement)

    def without(self, names: Sequence[str], rows: Mask) -> Difference:
        places: Indices = np.flatnonzero(rows)
        again = judged_again(self.batch, self.judgement, places, dict.fromkeys(names)) if len(places) else ()
        return difference(self.judgement, again, frozenset(names))

    def ordinary(self, name: str) -> Mask:
        return allowed(self.batch, self.batch.library.ordinary.get(name, ()), self.levels.is_own(name))

    def told(self, name: str) -> Any:
        """The worst status of the packs' own findings on this value being given."""
        own = (
            c.status
            for c in self.judgement.checks
            if c.rule.when.get(GIVEN + name) == frozenset(["yes"]) and not c.waived
        )
        return np.max([np.full(self.size, PASS), *own], axis=0)

    def object(self, screen: str, suspect: Suspect, status: Any, found: Difference, worse: dict[str, Mask]) -> None:
        check = self.screens.get(screen)
        suspect.rows = suspect.rows & (status > self.told(suspect.name))
        if check is None or not suspect.rows.any():
            return
        check.suspects.append(suspect)
        np.maximum(check.status, np.where(suspect.rows, status, PASS).astype(np.int8), out=check.status)
        unknown = np.full(self.size, np.nan)
        check.doubt = doubt = check.doubt or Doubt(
            {}, np.zeros(self.size, dtype=bool), self.judgement.utilisation, unknown
        )
        doubt.rows |= suspect.rows
        doubt.other = np.where(suspect.rows, np.fmax(doubt.other, found.utilisation), doubt.other)
        holding = suspect.rows & (status == OPEN)
        check.holds_up = doubt.worse = united(doubt.worse, {rule: rows & holding for rule, rows in worse.items()})

    def alone(self, given: _Given, read: set[str]) -> Mask:
        """Returns the rows in which the value is found to hold up the pass."""
        name, own = given.name, self.judgement.utilisation
        found = self.without([name], given.differs)
        worse = _decided(self.batch, [name], found)
        decides = anywhere(worse.values(), self.size) & self.alive
        tolerance = max(check.rule.entry.tolerance for check in self.screens.values())
        side = {"lower": 1, "higher": -1}.get(self.batch.library.symbols[name].entry.safe, 0)
        flatters = (side * given.excess > 0) if side else found.utilisation > own * (1 + _SAME)
        flatters = decides | (flatters & (abs(given.excess) > tolerance))
        ordinary = self.ordinary(name)
        excused = ordinary & (self.levels.is_own(name) | ~given.known)
        masking = np.zeros(self.size, dtype=bool)
        for masked, rows in given.masks.items():
            rows = rows & ~excused & (~given.known | decides | (abs(given.excess) > tolerance))
            # A cautious value is worth a word only if it leaves the nearer fact without any effect.
            status = np.where(flatters | ~given.known, OPEN, PASS if read.issuperset(masked) else WARN)
            self.object("masked", Suspect(name, rows, given.by_rule, masked), status, found, worse)
            masking |= rows
        status = np.where(decides & ~ordinary, OPEN, WARN)
        self.object("favourable", Suspect(name, flatters & ~masking, given.by_rule), status, found, worse)
        return decides & ~ordinary

    def together(self, values: list[_Given], rows: Mask) -> None:
        """Values that are harmless one by one, or that hide each other."""
        rows = rows & anywhere((given.differs for given in values), self.size)
        doubted = [given.known & ~self.ordinary(given.name) & rows for given in values]
        for members, shared in companies(values, doubted):
            names = [given.name for given in members]
            found = self.without(names, shared)
            worse = _decided(self.batch, names, found)
            decides = anywhere(worse.values(), self.size)
            for given in members:
                self.object(
                    "favourable", Suspect(given.name, decides & given.differs, given.by_rule), OPEN, found, worse
                )


def screen_given(
    batch: Batch, judgement: Judgement, levels: Levels, screens: dict[str, Check], read: set[str]
) -> set[str]:
    """Judge the given values. Returns the facts whose place they take."""
    behind: set[str] = set()
    values = [found for name in _candidates(batch) if (found := _beside_its_rule(batch, name, levels, behind))]
    if values:
        screening = _Screening(batch, judgement, levels, screens)
        held = anywhere([screening.alone(given, read) for given in values], screening.size)
        if len(values) > 1:
            screening.together(values, screening.alive & ~held)
    return behind
