"""How two records differ: what comparing and verifying find, and the terminal words."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from reports.record.types import SEVERITY, Entry, Finding

TOLERANCE = 1e-9
"""Near zero. Platforms differ in the last bits, and the search for a load ends at 1e-12."""
_RELATIVE = 5e-7
"""The place of a minimum, as of a yield line, has only half the digits of a float, and those depend on the platform."""


def same(first: object, second: object) -> bool:
    """Equal, but for the digits of floats that another platform may give otherwise."""
    if (type(first) is float or type(first) is int) and (type(second) is float or type(second) is int):
        return bool(first == second or math.isclose(first, second, rel_tol=_RELATIVE, abs_tol=TOLERANCE))
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(same(value, second[key]) for key, value in first.items())
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(same, first, second))
    return type(first) is type(second) and bool(first == second)


@dataclass(frozen=True)
class Discrepancy:
    """A result that a record states, and that recomputing it does not give."""

    place: str
    stated: object
    computed: object
    """Either is None where there is none."""


class Changed(NamedTuple):
    """Something with a name, before and after. None where it is absent."""

    name: str
    old: object
    new: object


class FindingChange(NamedTuple):
    case: str
    rule: str
    old: Finding | None
    new: Finding | None

    @property
    def rise(self) -> int:
        """Return how much the severity rose. A waiver does not lower it, but one that is withdrawn raises it."""
        withdrawn = self.old and self.new and "waived" in self.old and "waived" not in self.new
        return self.severity - (SEVERITY[self.old["status"]] if self.old and not withdrawn else 0)

    @property
    def severity(self) -> int:
        return SEVERITY[self.new["status"]] if self.new else 0

    @property
    def is_waived_anew(self) -> bool:
        return bool(self.new and "waived" in self.new and self.new["waived"] != (self.old and self.old.get("waived")))

    @property
    def is_of_status(self) -> bool:
        """Whether more than numbers changed, and more than that a rule which passes came or went."""
        before, now = (
            (found["status"], "waived" in found) if found else ("pass", False) for found in (self.old, self.new)
        )
        return before != now


@dataclass
class PositionChange:
    id: str
    old: Entry | None
    new: Entry | None
    """The governing entries."""
    added_cases: list[Entry] = field(default_factory=list)
    removed_cases: list[Entry] = field(default_factory=list)
    input: dict[Changed, list[str]] = field(default_factory=dict)
    """Each change, as text, with the load cases that it concerns; with none if it concerns all."""
    findings: list[FindingChange] = field(default_factory=list)
    values: dict[str, list[Changed]] = field(default_factory=dict)
    """By load case."""
    utilisations: tuple[float | None, float | None] = (None, None)
    """The highest of all load cases."""

    @property
    def rise(self) -> float:
        old, new = self.utilisations
        return 0.0 if old is None or new is None or same(old, new) else new - old

    @property
    def has_new_verdict(self) -> bool:
        """Also if it was added or removed."""
        return not (self.old and self.new and self.old["verdict"] == self.new["verdict"])

    @property
    def is_changed(self) -> bool:
        parts = self.input, self.findings, self.values, self.added_cases, self.removed_cases, self.rise
        return self.has_new_verdict or any(parts)

    @property
    def worsened(self) -> int:
        """The worst status that is new here, as a severity."""
        statuses = [change.severity for change in self.findings if change.rise > 0]
        statuses += [SEVERITY[entry["verdict"]] for entry in self.added_cases if self._verdict_rise > 0]
        return max(statuses, default=SEVERITY[self.new["verdict"]] if self.new and self._verdict_rise > 0 else 0)

    @property
    def _verdict_rise(self) -> int:
        old, new = (SEVERITY[entry["verdict"]] if entry else 0 for entry in (self.old, self.new))
        return new - old

    @property
    def kind(self) -> str:
        """A new position that does not pass makes the project worse."""
        if self.new is None:
            return "removed"
        if self.old is None and self.new["verdict"] == "pass":
            return "added"
        if self.worsened:
            return "worse"
        if self._verdict_rise < 0:
            return "better"
        if self.rise > 0:
            return "worse"
        return "better" if self.rise < 0 or any(change.rise < 0 for change in self.findings) else "changed"

    @property
    def urgency(self) -> tuple[int, bool, float]:
        return self.worsened, self._verdict_rise > 0, (self.utilisations[1] or 0.0)


@dataclass
class Changes:
    positions: list[PositionChange]
    """Those that changed, the most urgent first."""
    unchanged: int
    project: list[Changed]
    floors: list[Changed]
    """What was taken out of each part of a plan, and what was put in."""
    review: list[tuple[str, Changed]]
    """Each with its list: `documents`, `comments` or `objections`."""
    own_cells: list[tuple[str, Changed]]
    """Each with its position and load case."""
    packs: list[Changed]
    """Each with its edition and hash."""
    rules: list[str]
    """The ids of rules that both records use, and whose text changed."""
