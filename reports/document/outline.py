"""The order in which a plan's steps are printed: the steps of each state together, and each after what it reads."""

from collections.abc import Sequence

from reports.document.maths.arithmetic import frozen, symbols_in
from reports.record.types import PlanStep, RuleForm


def reads_of(form: RuleForm) -> tuple[str, ...]:
    """The symbols that a step or a check names."""
    formulas = [form.get("formula"), form.get("valid"), *form.get("vary", {}).values()]
    numbers = [name for formula in formulas if formula for name in symbols_in(frozen(formula))]
    return tuple(dict.fromkeys((*numbers, *form.get("because", ()), *form.get("vary", ()))))


def outline(steps: Sequence[PlanStep]) -> list[tuple[str, list[PlanStep]]]:
    """Runs of steps, each with its state or with none. What only follows from the states comes last."""
    needs: dict[str, set[str]] = {}
    for step in steps:
        # A step inside a search reads the load that is found after it.
        needs[step["symbol"]] = {name for name in reads_of(step) if name in needs}
    early = {step["symbol"] for step in steps if "state" in step} or set(needs)
    for name in reversed(needs):
        if name in early:
            early |= needs[name]
    waiting: dict[str, list[PlanStep]] = {"": []}
    for step in steps:
        if step["symbol"] in early:
            waiting.setdefault(step.get("state", ""), []).append(step)
    done: set[str] = set()

    def ready(state: str) -> list[PlanStep]:
        known, run, rest = set(done), [], list(waiting[state])
        while (place := next((n for n, step in enumerate(rest) if needs[step["symbol"]] <= known), None)) is not None:
            run.append(rest.pop(place))
            known.add(run[-1]["symbol"])
        return run

    runs: list[tuple[str, list[PlanStep]]] = []
    while any(waiting.values()):
        offers = {state: run for state in waiting if (run := ready(state))}
        whole = [state for state, run in offers.items() if state and len(run) == len(waiting[state])]
        state = "" if "" in offers and not (runs and whole) else (whole or list(offers))[0]
        runs.append((state, offers[state]))
        done.update(step["symbol"] for step in offers[state])
        waiting[state] = [step for step in waiting[state] if step["symbol"] not in done]
    if late := [step for step in steps if step["symbol"] not in early]:
        runs.append(("", late))
    return runs
