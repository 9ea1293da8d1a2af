"""Whether what a record quotes from its packs is what they say: titles, hints, formulas, and what is not checked.

Reports are drawn from these quotations, so they are results. Keys that the first release did not write may be absent.
"""

import json
from collections.abc import Iterator, Mapping

from checker.audit.descriptions import describe_rule, describe_symbol, describe_variant
from checker.holds import ANSWER, OBJECTION
from checker.project.model import CLAIM
from reports.record.changes import Discrepancy, same
from reports.record.types import Plan, Record, RuleDescription, SymbolDescription
from rules.language.library import Library

_Part = Mapping[str, object]
_OF_PACK = ("title", "sources", "not_checked")
_OF_NOTICE = ("pack", "title", "text", "declaration")
_OF_FORM = ("rule", "formula", "valid", "vary", "clause")
_LATER = ("fields",)
_OPTIONAL = sorted(RuleDescription.__optional_keys__ | SymbolDescription.__optional_keys__)


def _differences(place: str, stated: object, due: object) -> Iterator[Discrepancy]:
    """Down to the text that differs."""
    if isinstance(stated, dict) and isinstance(due, dict):
        for key in {**stated, **due}:
            yield from _differences(f"{place}, {key}", stated.get(key), due.get(key))
    elif isinstance(stated, list) and isinstance(due, list) and all(isinstance(i, dict) for i in stated + due):
        differing = [(a, b) for a, b in zip([*stated, None], [*due, None], strict=False) if not same(a, b)]
        if differing:
            yield from _differences(place, *differing[0])
    elif not same(stated, due):
        yield Discrepancy(place, stated, due)


def _quoted(place: str, stated: object, due: _Part | None, *skipped: str) -> Iterator[Discrepancy]:
    """Only under the keys that this release knows, as a later one may add others."""
    if due is None or not isinstance(stated, dict):
        yield Discrepancy(place, stated, due)
        return
    plain = json.loads(json.dumps(due))
    known = [*plain, *(key for key in _OPTIONAL if key in stated and key not in plain)]
    for key in known:
        if key not in skipped and (key in stated or key not in _LATER):
            yield from _differences(f"{place}, {key}", stated.get(key), plain.get(key))


def _only(part: object, keys: tuple[str, ...]) -> _Part:
    return {key: part.get(key) for key in keys} if isinstance(part, dict) else {}


def _symbols(stated: Record, computed: Record, library: Library) -> Iterator[Discrepancy]:
    """The words for a fact's choices are the program's own, unless a pack has them."""
    for name, described in stated["symbols"].items():
        try:
            due = computed["symbols"].get(name) or describe_symbol(library, name)
        except KeyError:
            yield Discrepancy(f"symbol {name}", described["title"], None)
            continue
        yield from _quoted(f"symbol {name}", described, due, "words")
        of_packs = tuple(word for notation in library.notations for word in notation.words.get(name, ()))
        words = (_only(one.get("words", {}), of_packs) for one in (described, due))
        yield from _differences(f"symbol {name}, words", *words)


def formulas(place: str, stated: Plan, computed: Plan) -> Iterator[Discrepancy]:
    """Yield the differences between the steps and checks that both derivations have."""
    steps = {step["symbol"]: step for step in computed["steps"]}
    pairs: list[tuple[str, object, object]] = [
        (name, step, steps[name]) for step in stated["steps"] if (name := str(step.get("symbol"))) in steps
    ]
    pairs += [
        (name, stated["checks"][name], due) for name, due in computed["checks"].items() if name in stated["checks"]
    ]
    for name, form, due in pairs:
        yield from _differences(place + name, _only(form, _OF_FORM), _only(due, _OF_FORM))


def misquotations(stated: Record, computed: Record, library: Library) -> Iterator[Discrepancy]:
    """`computed` is the record that the `library` of the embedded packs gives today."""
    for name, rule in stated["rules"].items():
        if name.startswith(CLAIM) or name in (OBJECTION, ANSWER):
            continue
        due = describe_rule(library, library.rules[name]) if name in library.rules else None
        yield from _quoted(f"rule {name}", rule, due, "clause")
    yield from _symbols(stated, computed, library)
    variants, advice = library.slips | library.remedies, stated.get("advice")
    for name, variant in advice.items() if isinstance(advice, dict) else ():
        yield from _quoted(f"advice {name}", variant, describe_variant(variants[name]) if name in variants else None)
    packs = {pack["name"]: pack for pack in computed["packs"]}
    for pack in (pack for pack in stated["packs"] if pack["name"] in packs):
        yield from _differences(f"pack {pack['name']}", _only(pack, _OF_PACK), _only(packs[pack["name"]], _OF_PACK))
    for name, notice in computed.get("pack_notices", {}).items():
        told = stated.get("pack_notices", {}).get(name)
        yield from _differences(f"notice {name}", _only(told, _OF_NOTICE), _only(notice, _OF_NOTICE))
    yield from _differences("states", stated.get("states", computed["states"]), computed["states"])
    yield from _differences("citations", stated.get("citations", {}), computed.get("citations", {}))
    yield from _differences("matters", stated.get("matters"), computed.get("matters"))
    yield from _differences("sheets", stated.get("sheets", []), computed.get("sheets", []))
