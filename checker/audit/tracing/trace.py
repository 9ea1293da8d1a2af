"""The trace of a batch, and the plan that the record holds for all its rows."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from checker.audit.descriptions import numberings_of
from checker.engine.batch import Batch, Step
from checker.engine.findings import Check, Judgement
from checker.engine.formulas.forms import symbol_of
from checker.engine.matching.selection import as_word
from checker.engine.step_order import ordered_steps
from reports.record.types import (
    Assumption,
    Inapplicable,
    Origin,
    Plan,
    PlanStep,
    Replacement,
    RuleForm,
)
from rules.language.library import GIVEN, Rule


def as_text(value: Any) -> str | None:
    return None if value is None else ", ".join(value) or "none" if isinstance(value, tuple) else as_word(value)


class Trace:
    def __init__(self, batch: Batch, judgement: Judgement) -> None:
        self.batch, self.judgement, self.library = batch, judgement, batch.library
        self.checks = [check for check in judgement.checks if not check.rule.entry.screens or check.status.any()]
        """A screen that finds nothing is no finding."""
        self.numberings = numberings_of(batch)

    @cached_property
    def steps(self) -> list[Step]:
        return ordered_steps(self.batch, self.judgement)

    def because(self, names: Iterable[str]) -> dict[str, str | None]:
        return {name: as_text(self.batch.discrete[name]) for name in names}

    def _form(self, step: Step) -> RuleForm:
        form, shown = step.form, RuleForm()
        if form and (step.name in self.batch.steps or form.expr[0] not in ("bool", "unknown")):
            shown["formula"] = form.expr
        if form and form.valid:
            shown["valid"] = form.valid
        if form and form.vary:
            shown["vary"] = {name: expr for name, (expr, _) in form.vary.items()}
        if step.because:
            shown["because"] = self.because(step.because)
        if step.replaced:
            shown["replaces"] = [rule.id for rule in step.replaced]
        return shown

    def source(self, step: Step) -> Origin | None:
        if step.origin != "given":
            return None
        if step.name in self.batch.imposed:
            return "doubt"
        return self._adopted.get(step.name) or symbol_of(self.library, step.name).entry.supplied

    @cached_property
    def _adopted(self) -> dict[str, Origin | None]:
        """A supplied set names ordinary facts that came from the same source."""
        sets = ((self.library.symbols[name], value) for name, value in self.batch.given.items() if type(value) is tuple)
        return {name: symbol.entry.supplied for symbol, names in sets if symbol.type == "set" for name in names}

    def _step(self, step: Step) -> PlanStep:
        shown: PlanStep = {"symbol": step.name, "origin": step.origin}
        if source := self.source(step):
            shown["source"] = source
        if step.rule:
            shown["rule"] = step.rule.id
        if step.origin == "same":
            shown["formula"] = ("sym", step.reads[0])
        if step.state:
            shown["state"] = step.state
        if step.rule and step.rule.entry.solve:
            shown["searched"] = True
        return {**shown, **self._form(step)}

    def _not_applicable(self) -> list[Inapplicable]:
        listed: list[Inapplicable] = []
        for rule, reason in self.judgement.skipped:
            if isinstance(reason, Rule):
                listed.append({"rule": rule.id, "replaced_by": reason.id})
            elif reason.startswith(GIVEN):
                name, given = reason.removeprefix(GIVEN), self.batch.selection.facts[reason] == "yes"
                # What only the program supplies is nothing that a reader could have given.
                if given or not self.library.symbols[name].entry.supplied:
                    listed.append({"rule": rule.id, "fact": name, "value": "given" if given else "missing"})
            elif reason != "check":
                listed.append({"rule": rule.id, "fact": reason, "value": self.batch.selection.facts[reason]})
        return listed

    def facts(self) -> list[str]:
        """The input facts that the plan reads, or would read if they were given."""
        steps = [*self.steps, *(check.step for check in self.judgement.checks)]
        names = [step.name for step in self.steps]
        names += [name for step in steps if step.form for name in step.form.asked]
        names += [name.removeprefix(GIVEN) for step in steps if step.rule for name in step.rule.when]
        names += [name for check in self.judgement.checks for name in check.rule.entry.asks]
        names += [listed["fact"] for listed in self._not_applicable() if "fact" in listed]
        wanted = {
            name for name in names if name not in self.library.symbols or not self.library.symbols[name].entry.supplied
        }
        return [
            name
            for name, symbol in self.library.symbols.items()
            if name in wanted and symbol.entry.is_input and not symbol.base
        ]

    def _defaults(self) -> list[str]:
        """The defaults in use, with the optional facts whose absence was taken to mean that there is none."""
        symbols = self.library.symbols
        names = [step.name for step in self.steps if step.origin == "default" and step.name in symbols]
        asked = (name for step in self.steps if step.form for name in step.form.asked)
        names += [name for name in asked if symbols[name].optional and name not in self.batch.given]
        return [name for name in dict.fromkeys(names) if symbols[name].entry.is_input]

    def plan(self) -> Plan:
        symbols = self.library.symbols
        steps = (*self.steps, *(check.step for check in self.judgement.checks))
        rules = dict.fromkeys(step.rule for step in steps if step.rule and step.rule.entry.assumes)
        readings = [step.name for step in self.steps if symbol_of(self.library, step.name).entry.reading]
        return {
            "steps": [self._step(step) for step in self.steps],
            "checks": {check.rule.id: self._form(check.step) for check in self.checks},
            "not_applicable": self._not_applicable(),
            "assumptions": [
                *(
                    Assumption(fact=n, value=symbols[n].entry.default)
                    for n in self._defaults()
                    if n not in readings and not symbols[n].entry.supplied
                ),
                *(Assumption(rule=rule.id) for rule in rules),
            ],
            "readings": self.because(readings),
            "facts": self.facts(),
        }

    def replacements(self, check: Check) -> list[Replacement]:
        """Which rule took the place of which on the way to this finding, and why."""
        behind = self.batch.closure(check.step.reads) if check.rule.entry.utilisation else set()
        steps = [step for step in self.steps if step.name in behind] if behind else []
        return list(
            {
                step.rule.id: Replacement(
                    rule=step.rule.id,
                    replaces=[rule.id for rule in step.replaced],
                    because=self.because(name for name in step.rule.when if name in self.batch.discrete),
                )
                for step in (*steps, check.step)
                if step.rule and step.replaced
            }.values()
        )
