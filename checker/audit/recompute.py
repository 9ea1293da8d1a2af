"""Computing a record again from what it embeds, and finding where the two disagree.

What counts as a result is named here and in `pack_texts`, key by key. All else is presentation, which a later release
may word, draw or extend differently without making an old record wrong.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import repeat
from typing import NamedTuple, TypeVar

from checker.analysis.recording import tolerated
from checker.analysis.solving import Solved, analyser, analysing
from checker.assessment import Assessment, assess
from checker.audit.building import build_record
from checker.audit.pack_texts import formulas, misquotations
from checker.engine.matching.selection import Engine
from checker.packs import engine_for_project, engine_of
from checker.plate.model import Model
from checker.source import Source
from reports.record.changes import TOLERANCE, Discrepancy, same
from reports.record.positions import entries_of, label, name_of
from reports.record.types import Entry, Plan, Record, Written
from rules.language.library import Library, PackText

_Part = Mapping[str, object]
_Item = TypeVar("_Item", bound=_Part)

_OF_RECORD = ("verdict", "project", "review")
_OF_COUNTS = ("positions", "rows", "pass", "fail", "open")
_OF_ENTRY = ("verdict", "utilisation")
_OF_FINDING = (
    "clause",
    "status",
    "utilisation",
    "value",
    "relation",
    "limit",
    "unit",
    "waived",
    "declared",
    "missing",
    "blocked_by",
    "guarded_by",
    "excused_by",
    "asks",
    "doubt",
    "facts",
    "concerns",
)
_OF_VALUE = ("value", "unit", "rule", "given", "assumed", "source")
_OF_RULE = ("pack", "clause", "utilisation")
_OF_NOTICE = ("positions", "confirmed", "items")
_OF_PACK = ("builtin", "edition")
_ROUNDED = {"drawings": (0, 0.11), "floors": (0, 0.11), "slabs": (0, 0.11), "curves": (1.1e-4, TOLERANCE)}
"""The relative and the absolute step to which these are rounded. A last bit can flip such a rounding."""
_PLACE = "x_place"
_READ = (
    _PLACE,
    "y_place",
    "m_d",
    "m_d_greatest",
    "whole_moment_ratio",
    "v_d",
    "v_d_far",
    "angle_to_bars",
    "w_permanent",
    "w_variable",
)
_OF_MESH = 0.05
"""By this share the utilisation of a part may differ between two meshes."""
_NOT_DERIVED = frozenset(("program", "date", "digest", "notices", "inputs", "plans", "plan", "governing", "detailed"))


class Recomputed(NamedTuple):
    record: Record
    given: dict[tuple[str, str], Written]
    """Each row's input, by its name and its case."""
    library: Library


def packs_of(record: Record) -> list[PackText]:
    return [PackText(pack["name"], pack["files"], builtin=pack["builtin"]) for pack in record["packs"]]


def _assessed(record: Record, sources: list[Source], engine: Engine) -> Assessment:
    """Each floor is analysed again. Recorded results count if they are within the mesh tolerance of the new ones, and
    if those lead to the same verdicts."""
    fresh, usual = assess(sources, engine), analyser()
    as_recorded, recorded = fresh, dict[Model, Solved]()
    # The loads of a floor follow from the results of those above it, and so does its model.
    with analysing(lambda model: recorded.get(model) or usual(model)):
        while more := tolerated(record.get("analyses", ()), as_recorded.project.analyses):
            recorded.update(more)
            as_recorded = assess(sources, engine)
    verdicts = [one.verdicts[one.governing].tolist() for one in (fresh, as_recorded)]
    return as_recorded if verdicts[0] == verdicts[1] else fresh


def recompute(record: Record, packs: Iterable[PackText], *, remedies: bool = False) -> Recomputed:
    """The record of the embedded input under these packs. Raises InputError."""
    sources = [Source(source["file"], source["document"]) for source in record["inputs"]]
    assessment = _assessed(record, sources, engine_for_project(engine_of(packs), sources))
    given = {(entry.name, entry.case): entry.as_given() for entry in assessment.project.entries}
    every = all(entry.get("detailed") for entry in entries_of(record))
    language, previous = record["language"], record.get("previous")
    computed = build_record(assessment, language, all_cases=every, remedies=remedies, previous=previous)
    return Recomputed(computed, given, assessment.engine.library)


def _compare(place: str, stated: object, computed: _Part, keys: Iterable[str]) -> Iterator[Discrepancy]:
    stated = stated if isinstance(stated, dict) else {}
    for key in keys:
        if not same(stated.get(key), computed.get(key)):
            yield Discrepancy(f"{place}{key}", stated.get(key), computed.get(key))


def _deeply(place: str, stated: object, computed: object) -> Iterator[Discrepancy]:
    """Down to the first value that differs in each list."""
    if isinstance(stated, dict) and isinstance(computed, dict):
        for key in {**stated, **computed}:
            yield from _deeply(f"{place}, {key}", stated.get(key), computed.get(key))
    elif isinstance(stated, list) and isinstance(computed, list) and len(stated) == len(computed):
        for number, (old, new) in enumerate(zip(stated, computed, strict=True), 1):
            name = new.get("id", number) if isinstance(new, dict) else number
            if found := list(_deeply(f"{place} {name}", old, new)):
                yield from found
                return
    elif not same(stated, computed):
        shown = (value if isinstance(value, int | float | None) else f"{value!s:.40}" for value in (stated, computed))
        yield Discrepancy(place, *shown)


def _paired(
    place: str,
    stated: list[_Item],
    computed: list[_Item],
    name: Callable[[_Item], str],
    found: list[Discrepancy],
    shown: str,
) -> Iterator[tuple[str, _Item, _Item]]:
    """The items of the same name. One without a partner, or a second of its name, goes to `found` with its `shown`."""
    waiting: dict[str, list[_Item]] = {}
    for item in computed:
        waiting.setdefault(name(item), []).append(item)
    for item in stated:
        if partners := waiting.get(name(item)):
            yield f"{place}{name(item)}, ", item, partners.pop(0)
        else:
            found.append(Discrepancy(place + name(item), item[shown], None))
    found += [Discrepancy(place + key, None, item[shown]) for key, items in waiting.items() for item in items]


def _values(place: str, stated: Entry, computed: Entry, plan: Plan | None) -> Iterator[Discrepancy]:
    """A value that only this release traces is no discrepancy, unless the record's own derivation names it."""
    for name, value in stated["values"].items():
        if name not in computed["values"]:
            yield Discrepancy(place + name, value["value"], None)
        elif value != computed["values"][name]:
            yield from _compare(f"{place}{name}, ", value, computed["values"][name], _OF_VALUE)
    for name in sorted(computed["values"].keys() - stated["values"].keys()):
        if plan and any(step.get("symbol") == name for step in plan["steps"]):
            yield Discrepancy(place + name, None, computed["values"][name]["value"])


def _assumed(plan: Plan | None) -> dict[str, str | None]:
    """A plan's assumptions and readings, in no order."""
    if plan is None:
        return {}
    listed = (item for item in plan.get("assumptions") or () if isinstance(item, dict))
    assumptions = {f"assumption {item.get('fact') or item.get('rule')}": item.get("value") or "yes" for item in listed}
    return assumptions | {f"reading {name}": word for name, word in (plan.get("readings") or {}).items()}


def _readings(entry: Entry) -> dict[str, object]:
    """Return what the plate says of a part of the slab. A position has none of that."""
    values = entry["values"] if _PLACE in entry["values"] else {}
    return {name: value["value"] for name, value in values.items() if name in _READ}


def _is_read_elsewhere(stated: Entry, computed: Entry) -> bool:
    """The record lacks the fields between the supports, so on another mesh a part may be read at another place."""
    return _readings(stated) != _readings(computed)


def _is_read_alike(stated: Entry, computed: Entry) -> bool:
    ratios = stated["utilisation"] or 0.0, computed["utilisation"] or 0.0
    is_near = math.isclose(*ratios, rel_tol=_OF_MESH, abs_tol=_OF_MESH / 10)
    return bool(_readings(computed)) and stated["verdict"] == computed["verdict"] and is_near


def _statuses(entry: Entry) -> dict[str, str]:
    return {finding["rule"]: finding["status"] for finding in entry["findings"]}


def _governing(stated: Record, computed: Record) -> Iterator[Discrepancy]:
    """Between load cases that tie, either may govern."""
    marked: dict[str, list[Entry]] = {}
    for entry in entries_of(stated):
        marked.setdefault(name_of(entry), []).extend([entry] if entry["governing"] else [])
    for entry in entries_of(computed):
        if entry["governing"] and (chosen := marked.get(name_of(entry))) is not None:
            ties = len(chosen) == 1 and not any(_compare("", chosen[0], entry, _OF_ENTRY))
            ties |= len(chosen) == 1 and _is_read_alike(chosen[0], entry)
            if not ties and [other["case"] for other in chosen] != [entry["case"]]:
                yield Discrepancy(f"{name_of(entry)}, governing", [other["case"] for other in chosen], [entry["case"]])


def _objections(record: Record) -> object:
    """The title of a claim is our wording, and no pack's."""
    found = record.get("objections")
    return found and [{**one, "titles": []} if one["cause"] == ["claims"] else one for one in found]


def discrepancies(stated: Record, recomputed: Recomputed) -> list[Discrepancy]:
    """Every result that the record states and that does not follow from its input and its packs."""
    computed, given, library = recomputed
    found = [*_compare("", stated, computed, _OF_RECORD)]
    found += _compare("counts, ", stated.get("counts"), computed["counts"], _OF_COUNTS)
    found += _compare("counts of parts, ", stated.get("part_counts"), computed.get("part_counts", {}), _OF_COUNTS)
    rows = [entry | {"input": given[name_of(entry), entry["case"]]} for entry in entries_of(computed)]
    plans, assumed = dict(enumerate(stated["plans"])), set()
    for place, old, new in _paired("", entries_of(stated), rows, label, found, "verdict"):
        if _is_read_elsewhere(old, new) and _is_read_alike(old, new) and _statuses(old) == _statuses(new):
            continue
        found += _compare(place, old, new, ("floor", *_OF_ENTRY))
        for inner, was, is_now in _paired(
            place, old["findings"], new["findings"], lambda f: str(f["rule"]), found, "status"
        ):
            found += _compare(inner, was, is_now, _OF_FINDING)
        plan = plans.get(old["plan"])
        found += _values(place, old, new, plan)
        if old["governing"] or old.get("detailed") or "input" in old:
            echoed = old["input"] if isinstance(old.get("input"), dict) else {}
            found += _compare(f"{place}input ", echoed, new["input"], new["input"] | echoed)
        if (old["plan"], new["plan"]) not in assumed:
            assumed.add((old["plan"], new["plan"]))
            before, now = _assumed(plan), _assumed(computed["plans"][new["plan"]])
            found += _compare(place, before, now, before | now)
            found += formulas(f"{place}formula of ", plan, computed["plans"][new["plan"]]) if plan else ()
    found += _governing(stated, computed)
    found += _deeply("analyses", stated.get("analyses", []), computed.get("analyses", []))
    found += _deeply("building", stated.get("building"), computed.get("building"))
    if "objections" in stated or "previous" in stated:
        found += _deeply("objections", _objections(stated), _objections(computed))
    found += misquotations(stated, computed, library)
    told, due = stated.get("pack_notices", {}), computed.get("pack_notices", {})
    for name in told | due:
        found += _compare(f"notice {name}, ", told.get(name), due.get(name, {}), _OF_NOTICE)
    for name in sorted(
        {finding["rule"] for entry in entries_of(stated) for finding in entry["findings"]} | set(stated["rules"])
    ):
        if name in computed["rules"]:
            found += _compare(f"rule {name}, ", stated["rules"].get(name), computed["rules"][name], _OF_RULE)
    for place, embedded, loaded in _paired(
        "pack ", stated["packs"], computed["packs"], lambda p: str(p["name"]), found, "hash"
    ):
        found += _compare(place, embedded, loaded, _OF_PACK)
    # Hundreds of numbers may follow from one altered word.
    return sorted(found, key=lambda discrepancy: isinstance(discrepancy.stated, float))


def _agrees(stated: object, computed: object, rounding: tuple[float, float] = (0, 0)) -> bool:
    """Like `same`, but blind to keys that only one of the two has, and to a step of the `rounding`."""
    if stated == computed:
        return True
    if isinstance(stated, dict) and isinstance(computed, dict):
        return all(_agrees(stated[key], computed[key], rounding) for key in stated.keys() & computed.keys())
    if isinstance(stated, list) and isinstance(computed, list):
        return len(stated) == len(computed) and all(map(_agrees, stated, computed, repeat(rounding)))
    if isinstance(stated, float) and isinstance(computed, float) and any(rounding):
        return math.isclose(stated, computed, rel_tol=rounding[0], abs_tol=rounding[1])
    return same(stated, computed)


def restyled(stated: Record, computed: Record) -> list[str]:
    """The keys under which a record whose results agree differs from what this release would write."""

    def keys(old: _Part, new: _Part, *skipped: str) -> set[str]:
        shared = (old.keys() & new.keys()) - _NOT_DERIVED - set(skipped)
        return {key for key in shared if not _agrees(old[key], new[key], _ROUNDED.get(key, (0, 0)))}

    rows = {label(entry): entry for entry in entries_of(computed)}
    found, plans = keys(stated, computed, "positions", "parts"), set()
    for old in entries_of(stated):
        new = rows[label(old)]
        findings = {finding["rule"]: finding for finding in new["findings"]}
        found |= keys(old, new, "findings").union(*(keys(f, findings[f["rule"]]) for f in old["findings"]))
        plans.add((old["plan"], new["plan"]))
    if not all(_agrees(dict(enumerate(stated["plans"])).get(old), computed["plans"][new]) for old, new in plans):
        found.add("plans")
    return sorted(found)
