"""Findings that come from the review and not from a rule: own objections, and answers that are asked again."""

import hashlib
from collections.abc import Iterator, Sequence

from reports.record.positions import Key, joined, refers_to
from reports.record.types import SEVERITY, Difference, Finding, Objected, Review, ReviewNotes, RuleDescription
from units.language import in_each_language

OBJECTION, ANSWER = "review.objection", "review.answer"


def _findings(objected: list[Objected], cells: list[Difference]) -> Iterator[Finding]:
    if objected:
        status = max((one["status"] for one in objected), key=SEVERITY.__getitem__)
        titles = list(dict.fromkeys(one["title"] for one in objected))
        yield {"rule": OBJECTION, "clause": "", "status": status, "utilisation": None, "objections": titles}
    if cells:
        yield {"rule": ANSWER, "clause": "", "status": "open", "utilisation": None, "cells": cells}


def holds_on(review: Review, keys: Sequence[Key]) -> dict[Key, list[Finding]]:
    """Return the findings of those of the positions that the review keeps from passing."""
    objected = [one for one in review.get("objected", ()) if one["position"]]
    asked: dict[str, list[Difference]] = {}
    for cell in review.get("asked_again", ()):
        asked.setdefault(cell["position"], []).append(cell)
    names, found = {one["position"] for one in objected}, {}
    for key in keys if objected or asked else ():
        is_named = key[1] in names or joined(*key) in names
        own = [one for one in objected if refers_to(one["floor"], one["position"], key)] if is_named else []
        cells = [cell for name in ("", key[1]) for cell in asked.get(name, ()) if cell["floor"] in ("", key[0])]
        if own or cells:
            found[key] = list(_findings(own, cells))
    return found


def best_verdict(review: ReviewNotes) -> str:
    """Return the best verdict that the review leaves to the whole run."""
    statuses = [one["status"] for one in review.get("objected", ())]
    statuses += ["open" for left in review.get("left_over", ()) if left["pending"]]
    return max(statuses, key=SEVERITY.__getitem__, default="pass")


def describe_hold(rule: str) -> RuleDescription:
    """Return the description of such a finding, in the form of a rule's."""
    digest = hashlib.sha256(rule.encode()).hexdigest()
    return {
        "pack": "",
        "clause": "",
        "title": in_each_language(rule),
        "source": "",
        "evidence": "unstated",
        "hash": digest,
    }
