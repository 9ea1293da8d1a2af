"""What follows from the edition in use: the numbers of the clauses, and the packs' notices."""

from collections.abc import Iterable

import numpy as np

from checker.assessment import Assessment
from checker.engine.batch import Batch
from checker.engine.matching.selection import as_word
from reports.record.types import PackNotice, Plan
from rules.language.library import GIVEN, Library, Numbering, Rule, When

Numberings = tuple[Numbering, ...]


def _holds(batch: Batch, when: When) -> bool:
    def word(name: str) -> str:
        if name.startswith(GIVEN):
            return as_word(name.removeprefix(GIVEN) in batch.given)
        return as_word(batch.given.get(name, batch.engine.defaults.get(name)))

    return all(word(name) in words for name, words in when.items())


def numberings_of(batch: Batch) -> Numberings:
    return tuple(numbering for numbering in batch.library.numberings if _holds(batch, numbering.when))


def numberings_in(assessment: Assessment) -> list[Numberings]:
    """Each way in which some of the positions cite their clauses."""
    return sorted(dict.fromkeys(numberings_of(batch) for batch, _ in assessment.results.parts), key=len)


def clauses(library: Library, rule: Rule, in_use: Iterable[Numberings]) -> str:
    return " / ".join(dict.fromkeys(library.clause(rule, numberings) for numberings in in_use))


def cite_in(plan: Plan, batch: Batch) -> None:
    """Give each step and check of a plan the clause that its batch cites."""
    library, numberings = batch.library, numberings_of(batch)
    steps = [(step["rule"], step) for step in plan["steps"] if "rule" in step]
    for rule, form in (*steps, *plan["checks"].items()):
        form["clause"] = library.clause(library.rules[rule], numberings)


def pack_notices(assessment: Assessment) -> dict[str, PackNotice]:
    found: dict[str, PackNotice] = {}
    for name, notice in assessment.engine.library.notices.items():
        if not (batches := [batch for batch, _ in assessment.results.parts if _holds(batch, notice.when)]):
            continue
        entry, rows = notice.entry, np.sort(np.concatenate([batch.rows for batch in batches])).tolist()
        found[name] = {
            "pack": notice.pack,
            "title": dict(entry.title.items()),
            "text": dict(entry.text.items()),
            "items": [{"clause": i.clause, "title": dict(i.title.items()), "states": i.states} for i in entry.items],
            "positions": list(dict.fromkeys(assessment.project.entries[row].name for row in rows)),
        }
        if entry.declaration:
            found[name]["declaration"] = entry.declaration
            found[name]["confirmed"] = all(batch.given.get(entry.declaration) is True for batch in batches)
    return found
