"""The changes between two records, as lines for the terminal."""

from collections import Counter
from collections.abc import Iterable, Iterator

from reports.record.changes import Changed, Changes, FindingChange, PositionChange
from reports.record.positions import entries_of, name_of
from reports.record.types import Entry, Finding, Record
from reports.terminal import plain_text
from reports.wording.messages import Speaker, Wording, pair
from units import format_quantity, format_utilisation
from units.language import catalogue

_KINDS = ("worse", "removed", "added", "better", "changed")
_FEW = 10
"""Up to so many changed positions are shown with all their values and findings."""
_VALUES = 5
_NAMES = 12
_COMMON = 4
"""A change of input that so many positions share is stated once."""
_SCREEN = 30
"""After more lines than this, the total is repeated."""
_ABSENT = "–"


def wrapped(text: str, indent: int = 0) -> list[str]:
    return plain_text.wrapped(text, " " * indent)


def _arrow(old: object, new: object) -> str:
    return f"{_ABSENT if old is None else old} → {_ABSENT if new is None else new}"


def _step(old: str, new: str) -> str:
    return old if old == new else _arrow(old, new)


def _quantities(old: object, new: object, unit: str) -> str:
    if isinstance(old, int | float) and isinstance(new, int | float):
        return _step(*pair(old, new, unit))
    return _arrow(*(format_quantity(x, unit) if isinstance(x, int | float) else x for x in (old, new)))


def _utilisations(old: float | None, new: float | None) -> str:
    return _step(*(_ABSENT if x is None else format_utilisation(min(max(x, -1e9), 1e9)) for x in (old, new)))


def _input(changed: Changed, cases: Iterable[str] = ()) -> str:
    where = f" ({names})" if (names := ", ".join(cases)) else ""
    return f"{changed.name}{where}: {_arrow(changed.old, changed.new)}"


def _lack(change: FindingChange) -> tuple[str, ...]:
    """The new status and the facts that are or were missing, unless the finding fails or lacks none."""
    missing = [name for side in (change.old, change.new) if side for name in side.get("missing", ())]
    status = change.new["status"] if change.new else ""
    return (status, *missing) if missing and status != "fail" else ()


def revision_lines(record: Record, language: str) -> list[str]:
    """The numbers of the objections by their state against the previous revision."""
    words, numbers = Speaker(language), dict[str, list[str]]()
    for known in record["objections"]:
        if "earlier" not in known:
            numbers.setdefault(words.say(f"letter.state.{known['state']}"), []).append(str(known["number"]))
    listed = "; ".join(f"{state} ({', '.join(found)})" for state, found in numbers.items())
    return wrapped(words.say("diff.objections", items=listed or _ABSENT))


class ChangeText:
    def __init__(self, old: Record, new: Record, changes: Changes, language: str, *, values: bool = False) -> None:
        """Without `values`, only the findings that give a utilisation or do not pass show their numbers."""
        self.changes, self.old, self.new, self.has_values = changes, old, new, values
        self.rules, self.symbols = old["rules"] | new["rules"], old["symbols"] | new["symbols"]
        self.words = Wording(new | {"rules": self.rules, "symbols": self.symbols}, language, typed=True)
        self.say, self.is_brief = self.words.say, len(changes.positions) > _FEW
        self.units = {
            name: value["unit"] for r in (old, new) for e in entries_of(r) for name, value in e["values"].items()
        }
        counts = Counter(changed for position in changes.positions for changed in position.input)
        self.common = {changed: count for changed, count in counts.items() if count >= _COMMON}

    def some(self, names: list[str], most: int = _NAMES, joint: str = ", ") -> str:
        more = f" {self.say('diff.more', count=len(names) - most)}" if len(names) > most else ""
        return joint.join(names[:most]) + more

    def listed(self, key: str, items: list[str], most: int = _NAMES) -> list[str]:
        return wrapped(self.say(key, items=self.some(items, most, "; ")), 4) if items else []

    def rule(self, name: str) -> str:
        return f"{self.words.pick(self.rules[name]['title'])} [{name}]".strip() if name in self.rules else f"[{name}]"

    def status(self, finding: Finding | None) -> str:
        if finding is None:
            return self.say("diff.not_checked")
        status = self.words.status(finding["status"])
        return self.say("diff.waived", status=status) if "waived" in finding else status

    def measures(self, change: FindingChange) -> str:
        sides = [found for found in (change.old, change.new) if found]
        parts = []
        for key in ("value", "limit"):
            numbers = [found.get(key) for found in sides]
            if any(number is not None for number in numbers):
                text = _quantities(numbers[0], numbers[-1], sides[-1].get("unit", ""))
                parts.append(self.say(f"diff.{key}", number=text))
        if change.new and (missing := change.new.get("missing")):
            parts.append(self.say("finding.missing", names=", ".join(map(self.words.fact, missing))).rstrip("."))
        return ", ".join(parts)

    def tells(self, change: FindingChange) -> bool:
        is_leading = change.rule in self.rules and self.rules[change.rule].get("utilisation")
        return bool(self.has_values or change.severity or is_leading)

    def findings(self, position: PositionChange) -> Iterator[str]:
        """One line for each rule and change of status, with the numbers of its most utilised load case."""
        alike: dict[tuple[str, str], list[FindingChange]] = {}
        ranked = sorted(
            position.findings, key=lambda c: (c.rise <= 0, -c.severity, -((c.new and c.new["utilisation"]) or 0))
        )
        for change in ranked:
            if change.is_of_status or (change.old and change.new and not self.is_brief and self.tells(change)):
                alike.setdefault((change.rule, _step(self.status(change.old), self.status(change.new))), []).append(
                    change
                )
        lacking = Counter(_lack(members[0]) for members in alike.values())
        for (rule, step), members in sorted(alike.items(), key=lambda item: not item[1][0].is_of_status):
            # One fact that goes missing, or is handed in, changes many findings alike.
            lack = _lack(members[0])
            others = lacking.pop(lack, 0) - 1 if lack and not self.has_values else 0
            if others < 0:
                continue
            cases = f" ({self.some([self.words.case(m.case) for m in members], 4)})" if members[0].case else ""
            more = f" {self.say('diff.more', count=others)}" if others else ""
            step = step if position.old else self.status(members[0].new)
            yield from wrapped(f"{step}: {self.rule(rule)}{cases}{more}  {self.measures(members[0])}", 4)
        quiet = [change for change in position.findings if not change.is_of_status]
        most = 3 if self.is_brief or not self.has_values else 100
        if self.has_values:
            yield from self.listed("diff.now_checked", list(dict.fromkeys(c.rule for c in quiet if not c.old)), most)
        yield from self.listed("diff.no_longer_checked", list(dict.fromkeys(c.rule for c in quiet if not c.new)), most)

    def values(self, position: PositionChange) -> tuple[str, list[list[str]]]:
        """Those of the governing load case: what the utilisation compares, other values, and the least telling."""
        assert position.new
        case = position.new["case"] if position.new["case"] in position.values else next(iter(position.values), "")
        leading = {name for finding in position.new["findings"] for name in self.reads(finding["rule"])}
        stated, ranks = {changed.name for changed in position.input}, list[list[str]]([[], [], []])
        for name, old, new in position.values.get(case, ()):
            base = self.symbols[name].get("base", name) if name in self.symbols else name
            is_minor = old is None or new is None or base != name
            if name not in stated:
                rank = 0 if name in leading else 2 if is_minor else 1
                ranks[rank].append(f"{name}: {_quantities(old, new, self.units[name])}")
        return case, ranks

    def reads(self, rule: str) -> Iterator[str]:
        """The symbols that a rule compares, if it gives the utilisation."""
        described = self.rules.get(rule)
        waiting: list[object] = [described.get("formula")] if described and described.get("utilisation") else []
        while waiting:
            match waiting.pop():
                case ["sym", str(name)]:
                    yield name
                case list(parts):
                    waiting += parts

    def headline(self, position: PositionChange) -> str:
        verdicts = [self.words.status(entry["verdict"]) for entry in (position.old, position.new) if entry]
        before, now = position.utilisations
        before, now = before if position.old else now, now if position.new else before
        added = f" ({self.say('diff.new')})" if not position.old else ""
        used = "" if before is None and now is None else self.say("diff.utilisation", change=_utilisations(before, now))
        return f"{position.id}{added}  {_step(verdicts[0], verdicts[-1])}  {used}"

    def cases(self, entries: list[Entry]) -> list[str]:
        return [
            f"{self.words.case(entry['case']) or _ABSENT} ({self.words.status(entry['verdict'])})" for entry in entries
        ]

    def position(self, position: PositionChange) -> Iterator[str]:
        if position.new is None:
            yield from wrapped(self.headline(position), 2)
            return
        lines = [*self.findings(position), *self.listed("diff.added_cases", self.cases(position.added_cases))]
        lines += self.listed("diff.removed_cases", self.cases(position.removed_cases))
        case, (leading, others, minor) = self.values(position)
        others, minor = (others, minor) if self.has_values else ([], [])
        if self.is_brief and not lines:
            # Among many positions, one whose numbers alone changed takes a single line.
            numbers = self.some(leading or others + minor, _VALUES, "; ")
            yield from wrapped(f"{self.headline(position)}  {numbers}", 2)
            return
        yield from (*wrapped(self.headline(position), 2), *lines)
        most = _VALUES if self.is_brief else max(_VALUES, len(leading + others))
        if self.has_values and (values := self.some(leading + others + minor, most, "; ")):
            yield from wrapped(
                self.say("diff.values", case=f" ({self.words.case(case)})" if case else "", items=values), 4
            )

    def waivers(self) -> Iterator[str]:
        found: dict[tuple[str, str], dict[str, str]] = {}
        for position in self.changes.positions:
            for change in position.findings:
                if change.new and change.is_waived_anew:
                    places = found.setdefault((change.rule, change.new["waived"]), {})
                    places.setdefault(position.id, f"{position.id} ({self.words.status(change.new['status'])})")
        for (rule, reason), places in found.items():
            yield from wrapped(f"{self.rule(rule)}: {reason}", 2)
            yield from wrapped(", ".join(places.values()), 4)

    def verdicts(self) -> Iterator[str]:
        steps: dict[str, list[str]] = {}
        for position in (position for position in self.changes.positions if position.has_new_verdict):
            old, new = (entry and self.words.status(entry["verdict"]) for entry in (position.old, position.new))
            steps.setdefault(_arrow(old or self.say("diff.new"), new or self.say("diff.gone")), []).append(position.id)
        return (line for step, names in steps.items() for line in wrapped(f"{step}: {self.some(names, 200)}", 2))

    def input(self) -> Iterator[str]:
        """The plans, what many positions share, and then each position's own."""
        yield from (line for changed in self.changes.floors for line in wrapped(_input(changed), 2))
        for changed, count in self.common.items():
            concerned = {position.id for position in self.changes.positions if changed in position.input}
            names = [name for name in dict.fromkeys(map(name_of, entries_of(self.new))) if name in concerned]
            yield from wrapped(self.say("diff.shared", change=_input(changed), count=count, names=self.some(names)), 2)
        most = _NAMES if self.is_brief and not self.has_values else 200
        for position in self.changes.positions:
            if own := [
                _input(changed, cases) for changed, cases in position.input.items() if changed not in self.common
            ]:
                yield from wrapped(f"{position.id}  {self.some(own, most, '; ')}", 2)

    def own_cells(self) -> Iterator[str]:
        places: dict[Changed, list[str]] = {}
        for place, changed in self.changes.own_cells:
            places.setdefault(changed, []).append(place)
        return (
            line for changed, names in places.items() for line in wrapped(f"{self.some(names)}  {_input(changed)}", 2)
        )

    def review(self) -> Iterator[str]:
        for section, changed in self.changes.review:
            yield from wrapped(f"{self.say(f'diff.review.{section}')} {_input(changed)}", 2)

    def packs(self) -> Iterator[str]:
        for name, *versions in self.changes.packs:
            editions = {v[0] for v in versions if isinstance(v, tuple)}
            old, new = (
                f"{v[0] * (len(editions) > 1)} {v[1][:12]}".strip() if isinstance(v, tuple) else None for v in versions
            )
            yield from wrapped(f"{name}: {_arrow(old, new)}", 2)
        if self.changes.rules:
            yield from wrapped(self.say("diff.rules", items=self.some(self.changes.rules, 40)), 2)

    def detail(self, name: str) -> str:
        """Return the label of one of the project's details, as its report has it."""
        return next((self.say(key) for key in (f"report.project.{name}", f"page.{name}") if key in catalogue()), name)

    def general(self) -> Iterator[str]:
        versions = [record["program"]["version"] for record in (self.old, self.new)]
        program = [Changed("stanzcheck", *versions)] if versions[0] != versions[1] else []
        project = [one._replace(name=self.detail(one.name)) for one in self.changes.project]
        return (line for changed in (*project, *program) for line in wrapped(_input(changed), 2))

    def heading(self, position: PositionChange) -> str:
        """Among many positions, those that are merely more utilised must not bury new waivers and removals."""
        return "utilised" if self.is_brief and position.kind == "worse" and not position.worsened else position.kind

    def of_kind(self, kind: str) -> Iterator[str]:
        return (line for p in self.changes.positions if self.heading(p) == kind for line in self.position(p))

    def total(self) -> str:
        counts = Counter(position.kind for position in self.changes.positions)
        verdict = _step(*(self.words.status(record["verdict"]) for record in (self.old, self.new)))
        return self.say(
            "diff.total", verdict=verdict, unchanged=self.changes.unchanged, **{k: counts[k] for k in _KINDS}
        )

    def lines(self) -> list[str]:
        parts = {"verdicts": self.verdicts(), "input": self.input(), "own_cells": self.own_cells()}
        parts |= {"worse": self.of_kind("worse"), "waivers": self.waivers(), "removed": self.of_kind("removed")}
        parts |= {"packs": self.packs()}
        parts |= {kind: self.of_kind(kind) for kind in ("utilised", "added", "better", "changed")}
        parts |= {"review": self.review(), "general": self.general()}
        filled = {key: lines for key, part in parts.items() if (lines := list(part))}
        body = [line for key, lines in filled.items() for line in ("", self.say(f"diff.heading.{key}"), *lines)]
        total = wrapped(self.total())
        return [*total, *(body or ["", self.say("diff.nothing")]), *(["", *total] if len(body) > _SCREEN else [])]
