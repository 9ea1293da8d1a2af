"""One step of a derivation, or one finding, ready to print."""

from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, NamedTuple, TypeVar

from reports.document.maths.arithmetic import Expr, branch_taken, frozen
from reports.document.maths.statements import Numbers, Statement, word_in
from reports.document.outline import reads_of
from reports.record.types import Entry, Finding, PlanStep, Record, Replacement, RuleForm
from reports.wording.messages import OPPOSITES, Wording
from reports.wording.overview import KIND_OF_CHECK
from units import format_utilisation

_MARKS = {"derived": "", "given": "given", "same": "given", "default": "assumed", "missing": "missing"}
_MARKS["undecided"] = "undecided"


@dataclass(frozen=True)
class Line:
    name: str
    """The symbol of a step, or the rule of a finding."""
    title: str
    statement: Statement
    conditions: tuple[Statement, ...] = ()
    notes: tuple[str, ...] = ()
    """Small print: why this rule applies, and which it replaces."""
    clause: str = ""
    source: str = ""
    """The publication and the evidence."""
    mark: str = ""
    """For a step: given, assumed or missing. For a finding: its status."""
    mark_text: str = ""
    message: str = ""
    utilisation: str = ""
    waiver: str = ""
    waived_text: str = ""


_Part = TypeVar("_Part", bound=RuleForm)


class Form(NamedTuple, Generic[_Part]):
    """A step or a check of a plan. Equal ones of different plans are one form."""

    step: _Part
    number: int
    reads: tuple[str, ...]


def utilisation_of(item: Entry | Finding) -> str:
    return "" if (utilisation := item["utilisation"]) is None else format_utilisation(utilisation)


class Typesetter:
    """Holds what the entries of a record have in common, so that equal lines are set only once."""

    def __init__(self, record: Record, language: str) -> None:
        self.record, self.language, self.words = record, language, Wording(record, language)
        self._forms: dict[str, Form[Any]] = {}
        self._plans: dict[int, dict[str, Form[PlanStep]]] = {}
        self._checks: dict[int, dict[str, Form[RuleForm]]] = {}
        self._origins: dict[tuple[str, bool], dict[str, str]] = {}
        self.lines: dict[tuple[object, ...], Line] = {}

    def say(self, key: str, /, **fields: object) -> str:
        return self.words.say(f"report.{key}", **fields)

    def form(self, step: _Part) -> Form[_Part]:
        key = repr(step)
        if key not in self._forms:
            own = copy(step)
            if "formula" in own:
                own["formula"] = frozen(own["formula"])
            if "valid" in own:
                own["valid"] = frozen(own["valid"])
            self._forms[key] = Form(own, len(self._forms), reads_of(step))
        return self._forms[key]

    def steps(self, plan: int) -> dict[str, Form[PlanStep]]:
        if plan not in self._plans:
            self._plans[plan] = {step["symbol"]: self.form(step) for step in self.record["plans"][plan]["steps"]}
        return self._plans[plan]

    def checks(self, plan: int) -> dict[str, Form[RuleForm]]:
        if plan not in self._checks:
            self._checks[plan] = {
                rule: self.form(check) for rule, check in self.record["plans"][plan]["checks"].items()
            }
        return self._checks[plan]

    def facts(self, facts: Mapping[str, str | None]) -> str:
        named = (
            f"{name}\u00a0=\u00a0{word_in(self.language, word)}"
            for name, word in facts.items()
            if name != KIND_OF_CHECK
        )
        return ", ".join(named)

    def cited(self, rule: str) -> str:
        clause = self.record["rules"][rule]["clause"]
        return self.say("cited", title=self.words.rule(rule), clause=clause or rule)

    def origin(self, rule: str | None, form: RuleForm, *, always_evidence: bool) -> dict[str, str]:
        if not rule:
            return {}
        if (rule, always_evidence) not in self._origins:
            self._origins[rule, always_evidence] = self._origin(rule, always_evidence)
        return self._origins[rule, always_evidence] | ({"clause": form["clause"]} if "clause" in form else {})

    def _origin(self, rule: str, always_evidence: bool) -> dict[str, str]:
        described = self.record["rules"][rule]
        evidence = described.get("evidence", "unstated")
        shown = self.say(f"evidence.{evidence}") if always_evidence or evidence != "published" else ""
        clause, source = described["clause"], described.get("source", "")
        source = "" if source.replace(",", "") == clause.replace(",", "") else source
        return {
            "clause": self.words.cited(clause),
            "source": " · ".join(filter(None, (self.words.cited(source), shown))),
        }

    def reasons(self, form: RuleForm) -> list[str]:
        """Why this rule, and this form of it."""
        notes = []
        if facts := self.facts(form.get("because", {})):
            notes.append(self.say("because", facts=facts))
        if replaced := form.get("replaces"):
            notes.append(self.say("replaces", rules="; ".join(map(self.cited, replaced))))
        return notes


class Derivation:
    """The lines of one entry of the record's `positions`."""

    def __init__(self, setter: Typesetter, entry: Entry) -> None:
        self.setter, self.entry, self.record, self.say = setter, entry, setter.record, setter.say
        self.plan = self.record["plans"][entry["plan"]]
        self.steps, self.checks = setter.steps(entry["plan"]), setter.checks(entry["plan"])
        self._values = {name: shown["value"] for name, shown in entry["values"].items()}

    @cached_property
    def numbers(self) -> Numbers:
        return Numbers(self.entry["values"], self.record["symbols"], self.setter.language)

    def step(self, symbol: str) -> Line:
        """Raises KeyError if the entry has no such step."""
        key = self.key(symbol)
        if (line := self.setter.lines.get(key)) is None:
            line = self.setter.lines[key] = self._step(self.steps[symbol].step)
        return line

    def key(self, symbol: str) -> tuple[object, ...]:
        """Equal for steps that print alike."""
        _, form, reads = self.steps[symbol]
        return (form, self._values.get(symbol), *map(self._values.get, reads))

    def behind(self, names: Iterable[str]) -> list[str]:
        """These steps and all that they rest on, in the order of the plan."""
        found, waiting = set(), list(names)
        while waiting:
            if (name := waiting.pop()) not in found and name in self.steps:
                found.add(name)
                waiting += self.steps[name].reads
        return [name for name in self.steps if name in found]

    def _taken(self, form: RuleForm) -> tuple[Expr, list[Statement]]:
        held: list[Expr] = []
        expr = branch_taken(frozen(form["formula"]), self.numbers.exact, held)
        conditions = [self.numbers.condition(condition, self.say("where")) for condition in held]
        if "valid" in form:
            conditions.append(self.numbers.condition(frozen(form["valid"]), self.say("valid")))
        return expr, conditions

    def _step(self, step: PlanStep) -> Line:
        name, rule, numbers, words = step["symbol"], step.get("rule"), self.numbers, self.setter.words
        statement, conditions, notes = numbers.plain(name), list[Statement](), self.setter.reasons(step)
        if "formula" in step:
            expr, conditions = self._taken(step)
            changes = step.get("vary", {})
            jumps = bool(step.get("searched")) and not numbers.reproduces(name, expr)
            if not jumps:
                statement = numbers.equation(name, expr, varied=bool(changes))
            conditions += [numbers.change(other, frozen(to), self.say("with")) for other, to in changes.items()]
            if changes:
                notes.insert(0, self.say("varied"))
            if step.get("searched") and name in numbers.values:
                notes.insert(0, self.say("jumps" if jumps else "found"))
            if rule and statement.result and name not in numbers.values and self._out_of_range(step, expr):
                notes.append(words.pick(self.record["rules"][rule].get("hint")) or self.say("out_of_range"))
        mark = step.get("source") or _MARKS[step["origin"]]
        return Line(
            name,
            words.rule(rule) if rule else words.symbol(name),
            statement,
            tuple(conditions),
            tuple(notes),
            mark=mark,
            mark_text=mark and self.say(f"mark.{mark}"),
            **self.setter.origin(rule, step, always_evidence=False),
        )

    def _out_of_range(self, step: PlanStep, expr: Expr) -> bool:
        if "valid" in step and self.numbers.fails(frozen(step["valid"])):
            return True
        return expr == ("unknown",) and None not in step.get("because", {}).values()

    def finding(self, finding: Finding) -> Line:
        rule, words = finding["rule"], self.setter.words
        form = self.plan["checks"].get(rule, {})
        statement, conditions, measured = Statement(), list[Statement](), words.measurement(finding)
        if "formula" in form:
            expr, conditions = self._taken(self.checks[rule].step)
            if expr[0] in OPPOSITES and expr[0] == finding.get("relation"):
                statement = self.numbers.comparison(expr, finding)
                measured = self.say("at", subject=finding["subject"]["label"]) if "subject" in finding else ""
            elif expr[0] not in ("bool", "unknown"):
                statement = self.numbers.condition(expr)
        notes = self.setter.reasons(form)
        notes += [self._replacement(other) for other in finding.get("replacements", ()) if other["rule"] != rule]
        return Line(
            rule,
            words.rule(rule),
            statement,
            tuple(conditions),
            tuple(notes),
            message=" ".join(filter(None, (measured, words.explanation(finding)))),
            mark=finding["status"],
            mark_text=words.status(finding["status"]),
            utilisation=utilisation_of(finding),
            waiver=self.say("waived_because", reason=finding["waived"]) if "waived" in finding else "",
            waived_text=self.say("mark.waived") if "waived" in finding else "",
            **self.setter.origin(None if "claim" in finding else rule, form, always_evidence=True),
        )

    def _replacement(self, replacement: Replacement) -> str:
        cited, facts = self.setter.cited, self.setter.facts(replacement["because"])
        text = self.say(
            "replacement", rule=cited(replacement["rule"]), rules="; ".join(map(cited, replacement["replaces"]))
        )
        return f"{text} {self.say('because', facts=facts)}" if facts else text
