"""A floor analysed or judged again with other values, to see whether those decide."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from checker.analysis.modelling import LOADS, OF_EXTRAS, OF_FLOOR, OF_WALL, SPRINGS
from checker.analysis.solving import solve_side_by_side
from checker.mechanics.site import Others
from checker.subjects.floor_analysis import FloorAnalysis, Outcome
from checker.subjects.model import Facts, Subject, Variant
from checker.subjects.slab_facts import unlike_the_parts
from checker.subjects.survey import AS_IF_SOLVED, overridden, survey

_MOST_LOADS = 3
"""If more different loads than this are stated on a floor, only the greatest of them all is analysed."""


class _Trial(NamedTuple):
    work: FloorAnalysis
    doubts: Mapping[str, Facts]
    needs_results: bool = True
    """Whether it says nothing without them. Else the positions fare worse for lack of them."""


def _under_own_loads(work: FloorAnalysis) -> Iterator[_Trial]:
    """Yield the floor under each area load that a position or one of its cases states above the floor's."""
    stated: dict[tuple[float, ...], list[str]] = {}
    for place, cases in work.cases.items():
        for loads in filter(None, (work.heavier(place, case) for case in cases if not work.is_unlike(place))):
            stated.setdefault(loads, []).append(place.id)
    if len(stated) > _MOST_LOADS:
        stated = {tuple(map(max, *stated)): [name for names in stated.values() for name in names]}
    for loads, names in stated.items():
        more = dict(zip(LOADS, loads, strict=True))
        parts = [(area, values | {name: values[name] + more[name] for name in more}) for area, values in work.parts]
        yield _Trial(work.tried_with(parts), {name: {"own_load_decides": True} for name in names}, False)


def _on_other_beds(work: FloorAnalysis) -> Iterator[_Trial]:
    """Yield a raft on a softer and on a stiffer bed, since its modulus is never well known."""
    facts = work.first_cases[:1] or [{**work.facts, **AS_IF_SOLVED}]
    spread = survey(work.engine, facts, ["k_s_spread"])[0]["k_s_spread"] if work.is_raft else None
    names = ["", *(subject.id for subject in work.asking.values())]
    for factor in (spread, 1 / spread) if spread else ():
        parts = [(area, values | {"k_s": values["k_s"] * factor}) for area, values in work.parts]
        yield _Trial(work.tried_with(parts), {name: {"bed_decides": True} for name in names})


def _by_the_rules(work: FloorAnalysis) -> Iterator[_Trial]:
    """Yield the floor without the given values that take a rule's place in its model, if there are any."""
    engine, inputs = work.engine, (*OF_FLOOR, *OF_WALL, *OF_EXTRAS, *SPRINGS, "k_strip_plate")
    if not (names := overridden(engine, [*work.first_cases, {**work.facts, **AS_IF_SOLVED}], inputs)):
        return
    facts = {name: value for name, value in work.facts.items() if name not in names}
    other = FloorAnalysis(work.slab.without(names), facts, [s.without(names) for s in work.subjects], engine)
    if other.model[0] != work.model[0]:
        # Whoever has justified the value at a position need not do so twice.
        screens = {name for name, rule in engine.library.rules.items() if rule.entry.screens == "favourable"}
        concerned = [s.id for s in work.asking.values() if screens.isdisjoint(s.rows[0].waived)]
        concerned += [""] * (len(concerned) == len(work.asking))
        yield _Trial(other, {name: {"given_for_analysis": Others(", ".join(sorted(names)))} for name in concerned})


def _trials(work: FloorAnalysis) -> list[_Trial]:
    kinds = () if work.predates_subjects else (_under_own_loads, _on_other_beds, _by_the_rules)
    return [trial for kind in kinds for trial in kind(work)]


def _solve(works: Iterable[FloorAnalysis]) -> None:
    solve_side_by_side([work.model[0] for work in works if not isinstance(work.model, Outcome)])


def solve_with_trials(work: FloorAnalysis) -> None:
    """Solve a floor that had to wait for those above. Its trials use the cores that it leaves idle."""
    if not isinstance(work.model, Outcome):
        _solve([work, *(trial.work for trial in _trials(work))])


def _subjects_after(work: FloorAnalysis, outcome: Outcome) -> list[Subject]:
    changed = {subject.id: subject for subject in outcome.subjects}
    return [changed.get(subject.id, subject) for subject in work.subjects]


def _with_own_materials(work: FloorAnalysis, outcome: Outcome) -> Iterator[Variant]:
    """Yield the slab with the materials and covers that only some of its supports state. It needs no new analysis."""
    if not (spans := outcome.spans):
        return
    slab, stated = spans.layout.slab, dict[str, tuple[Facts, list[str]]]()
    for place, subject in work.supports.items():
        around = spans.layout.facts[slab.parts.index(slab.part_at(place.footprint.centroid))]
        for facts in filter(None, (unlike_the_parts(row.facts(), around, work.engine.library) for row in subject.rows)):
            stated.setdefault(repr(sorted(facts.items())), (facts, []))[1].append((place.wall or place).id)
    for facts, names in stated.values():
        doubts = {name: {"stated_at_support": Others(", ".join(facts))} for name in names}
        yield Variant(_subjects_after(work, outcome), doubts, work.floor.id, spans._replace(tried=facts))


def variants_of(analysed: Sequence[tuple[FloorAnalysis, Outcome]]) -> Iterator[Variant]:
    """Yield the subjects of these floors as each trial leaves them."""
    trials = [trial for work, _ in analysed for trial in _trials(work)]
    _solve(trial.work for trial in trials)
    for work, doubts, needs_results in trials:
        if (outcome := work.outcome()).analysed or not needs_results:
            yield Variant(_subjects_after(work, outcome), doubts, work.floor.id, outcome.spans)
    for work, outcome in analysed:
        yield from _with_own_materials(work, outcome)
