"""The order in which a hand calculation would take the steps of a batch."""

from checker.engine.batch import Batch, Step
from checker.engine.findings import Judgement


def ordered_steps(batch: Batch, judgement: Judgement) -> list[Step]:
    """Return the steps that the findings rest on.

    First, in the order of the packs, comes all that the strength checks need before any search; or, where there is no
    search, everything.
    """
    leading = [read for check in judgement.checks if check.rule.entry.utilisation for read in check.step.reads]
    rank, late, early = batch.engine.rank, set[str](), []
    searches = any(step.state for step in batch.steps.values())
    for step in _after_their_inputs(batch, leading if searches else [*leading, *judgement.roots]):
        if step.state or not late.isdisjoint(step.reads):
            late.add(step.name)
        elif step.rule and step.name not in batch.discrete:
            early.append((min(rank[rule.id] for rule in (step.rule, *step.replaced)), step.name))
    return _after_their_inputs(batch, [*(name for _, name in sorted(early)), *leading, *judgement.roots])


def _after_their_inputs(batch: Batch, roots: list[str]) -> list[Step]:
    """Return these steps and all that they read, each after its inputs. A search follows its loop."""
    ordered: dict[str, Step] = {}
    entered = set()
    waiting = [(name, False) for name in reversed(roots)]
    while waiting:
        name, ready = waiting.pop()
        step = batch.steps[name]
        if ready:
            ordered |= {inner.name: inner for inner in (*step.loop, step)}
        elif name not in entered:
            entered |= {name, *(inner.name for inner in step.loop)}
            waiting += [(name, True), *((read, False) for read in reversed(_prerequisites(batch, step)))]
    return list(ordered.values())


def _prerequisites(batch: Batch, step: Step) -> list[str]:
    """Return the step's inputs, after the search in whose state it is evaluated."""
    bound = batch.library.states[step.state].set.values() if step.state and not step.loop else ()
    searches = [name for name in bound if name in batch.steps and batch.steps[name].loop]
    return [*searches, *batch.inputs_of(step)]
