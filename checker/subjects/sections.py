"""The sections at which a support is checked. Each load case is a row for each of them."""

from collections.abc import Sequence

from checker.engine.matching.selection import Engine
from checker.engine.rows import Row
from checker.subjects.depths import AT_SUPPORT, PANEL_SIZES, has_typed_panel
from checker.subjects.model import Subject, Subjects
from checker.subjects.slab_facts import REINFORCEMENT
from checker.subjects.survey import survey

AT_STEP = {"section": "step"}
STEP = "step"
"""It ends the name of a load case at the step. It is part of the record, and so in no language."""


def load_case_of(row: Row, name: str) -> str:
    """Return the name of a row's load case without the word for its section."""
    return name.removesuffix(STEP).removesuffix(", ") if row.fact("section") == STEP else name


def with_typed_sections(subjects: Subjects, engine: Engine) -> Subjects:
    """Tell the positions that state a panel of their section. A wall does not inherit the panel of the columns."""
    layers = {id(layer): layer for row in subjects.rows for layer in (row.shared, row.own)}
    if "section" not in engine.library.symbols or all(f.keys().isdisjoint(PANEL_SIZES) for f in layers.values()):
        return subjects
    changed = []
    for subject in filter(has_typed_panel, subjects.listed):
        is_column = not str(subject.fact("support_plan") or subject.fact("support")).startswith("wall")
        if not is_column:
            subject = subject.without(set(PANEL_SIZES) - subject.rows[0].levels[-1].keys())
        changed.append(subject.with_facts(AT_SUPPORT) if has_typed_panel(subject) else subject)
    return subjects.updated(changed)


def is_thickened(subject: Subject) -> bool:
    return subject.fact("section") is not None and (has_typed_panel(subject) or subject.fact("panel_plan") is not None)


def _at_both(subject: Subject, engine: Engine) -> Subject:
    """Shear reinforcement counts at one section only, since it cannot have one height on both sides of the step."""
    symbols = engine.library.symbols
    steel = {
        n for row in subject.rows for n in row.facts() if symbols[n].entry.group in (*REINFORCEMENT, "expert_report")
    }
    inner, outer = subject, subject.with_facts({**subject.beyond_pit, **AT_STEP})
    if subject.fact("reinforcement_at") == "step":
        inner = inner.without(steel)
    else:
        outer = outer.without(steel)
    named = [entry._replace(case=f"{entry.case}, {STEP}" if entry.case else STEP) for entry in outer.entries]
    return subject._replace(entries=[*inner.entries, *named], rows=[*inner.rows, *outer.rows])


def _split(thickened: Sequence[Subject], engine: Engine) -> list[Subject]:
    """A capital has only the section at its step, and a small pit only that at the column."""
    found = survey(engine, [subject.rows[0].facts() for subject in thickened], ["panel_counts"])
    both = (subject for subject, values in zip(thickened, found, strict=True) if values["panel_counts"] is not False)
    return [_at_both(subject, engine) for subject in both]


def with_sections(subjects: Subjects, engine: Engine) -> Subjects:
    """Return the subjects with a further row for each load case at the step of a drop panel or pit."""
    whole = [s for s in subjects.listed if s.rows[0].shared.get("section") and s.is_punching]
    return subjects.updated(_split([s for s in whole if is_thickened(s)], engine))


def _carried(subject: Subject) -> Subject:
    """What it states for punching is not read, and that is no oversight. So it counts as inherited."""
    shared = [{**row.facts(), "check": "beam"} for row in subject.rows]
    rows = zip(subject.rows, shared, strict=True)
    return subject._replace(rows=[row._replace(shared=facts, own={}, levels=(facts, {})) for row, facts in rows])


def with_beams_carrying(subjects: Subjects) -> Subjects:
    """Return the subjects with those under a beam as a part of it. They do not punch."""
    return subjects.updated(_carried(subject) for subject in subjects.listed if "beams_above" in subject.rows[0].shared)
