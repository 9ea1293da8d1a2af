"""Rules, symbols and packs as the record and the catalogue describe them, and as the edition in use cites them."""

from collections.abc import Container, Iterable, Iterator, Mapping
from functools import lru_cache
from typing import TypeVar, cast

import numpy as np

from checker.assessment import Assessment
from checker.engine.batch import Batch
from checker.engine.formulas.forms import REPLACED, symbol_of
from checker.engine.matching.selection import as_word
from checker.project.readers.words import choice_label
from reports.record.types import (
    AdviceDescription,
    Glossary,
    Matter,
    PackDescription,
    PackNotice,
    Plan,
    RuleDescription,
    SheetPart,
    StateDescription,
    SymbolDescription,
    Texts,
)
from rules.language.library import GIVEN, Library, Numbering, Pack, Rule, Symbol, Variant, When
from rules.language.schema import RemedyEntry
from units.language import LANGUAGES, Language

Numberings = tuple[Numbering, ...]
_Described = TypeVar("_Described", RuleDescription, SymbolDescription)


def _without_blanks(described: _Described, required: Container[str]) -> _Described:
    return cast(_Described, {key: value for key, value in described.items() if value or key in required})


def _texts(by_language: Mapping[Language, str]) -> Texts:
    return dict(by_language.items())


def describe_rule(library: Library, rule: Rule) -> RuleDescription:
    entry = rule.entry
    when = {
        name.removeprefix(GIVEN): ["given" if "yes" in words else "missing"]
        if name.startswith(GIVEN)
        else sorted(words)
        for name, words in rule.when.items()
    }
    described: RuleDescription = {
        "pack": rule.origin.pack,
        "clause": library.clause(rule),
        "title": library.title(rule),
        "source": entry.source,
        "evidence": entry.evidence,
        "hash": rule.hash,
        "when": when,
        "replaces": entry.replaces,
        "defines": rule.defines or "",
        "formula": rule.formulas.get("", ()),
        "by": entry.by or "",
        "table": dict(rule.formulas) if entry.by else {},
        "valid": rule.valid or (),
        "vary": dict(rule.vary),
        "at": entry.at or "",
        "solve": entry.solve or "",
        "otherwise": entry.otherwise if entry.requires else "",
        "utilisation": entry.utilisation,
        "guards": entry.guards,
        "hint": _texts(entry.hint),
        "assumes": _texts(entry.assumes),
    }
    return _without_blanks(described, RuleDescription.__required_keys__)


def _pick(texts: Mapping[Language, str], language: str) -> str:
    return _texts(texts).get(language) or next(iter(texts.values()))


def sign_of(library: Library, name: str) -> Texts:
    """How a symbol is written, unless that is its name in every language."""
    subscripts = {key: texts for notation in library.notations for key, texts in notation.subscripts.items()}
    sign = next((one.symbols[name] for one in reversed(library.notations) if name in one.symbols), name)
    letter, *parts = sign.split("_")
    signs: Texts = {
        language: "_".join([letter, *(_pick(subscripts[p], language) if p in subscripts else p for p in parts)])
        for language in LANGUAGES
    }
    return {} if set(signs.values()) == {name} else signs


def words_of(library: Library, symbol: Symbol) -> dict[str, Texts]:
    """The words for a fact's choices: a pack's own, or else those by which a workbook names them."""
    words: dict[str, Texts] = {
        choice: {language: choice_label(choice, language) for language in LANGUAGES} for choice in symbol.choices
    }
    for notation in library.notations:
        words |= {choice: dict(texts.items()) for choice, texts in notation.words.get(symbol.name, {}).items()}
    return {choice: texts for choice, texts in words.items() if set(texts.values()) != {choice}}


def describe_citations(library: Library) -> dict[str, Texts]:
    return {key: dict(texts.items()) for notation in library.notations for key, texts in notation.citations.items()}


def describe_sheets(library: Library) -> list[SheetPart]:
    return [
        {
            "when": part.when,
            "title": dict(part.title.items()),
            "phrases": {
                place: [[dict(phrase.items()) for phrase in choices] for choices in phrases]
                for place in ("subject", "thickness", "reinforcement", "describes")
                if (phrases := getattr(part, place))
            },
            "groups": part.groups,
            "lines": part.lines,
        }
        for part in library.sheets
    ]


@lru_cache(maxsize=4)
def _rules_of_matters(library: Library) -> list[tuple[list[str], list[str]]]:
    """Return for each matter its own requirements, and those that it explains."""
    return [(library.requirements_like(m.rules), library.requirements_like(m.explains)) for m in library.matters]


def describe_matters(library: Library, rules: Container[str], symbols: Container[str]) -> list[Matter]:
    """Return those that are about any of these rules and facts."""
    described: Iterator[Matter] = (
        {
            "id": matter.matter,
            "rules": [name for name in own if name in rules],
            "facts": [name for name in matter.facts if name in symbols],
            "when": matter.when,
            "owner": matter.owner,
            "explains": [name for name in explained if name in rules],
            "force": matter.force,
            "local": matter.local,
            "topic": matter.topic or matter.matter,
            "apart": matter.apart,
            "title": _texts(matter.title),
            "says": [list(map(_texts, choices)) for choices in matter.says],
            "settles": _texts(matter.settles),
        }
        for matter, (own, explained) in zip(library.matters, _rules_of_matters(library), strict=True)
    )
    return [matter for matter in described if matter["rules"] or matter["facts"]]


def describe_symbol(library: Library, name: str) -> SymbolDescription:
    """`name` may be that of a step, such as `k_g_replaced`."""
    symbol = symbol_of(library, name)
    described: SymbolDescription = {
        "title": _texts(symbol.entry.title) or {"en": name},
        "type": symbol.type,
        "unit": symbol.unit.label,
        "input": symbol.entry.is_input and not symbol.base,
        "group": symbol.entry.group,
        "state": symbol.state or "",
        "base": symbol.base or "",
        "sign": sign_of(library, name) if symbol.type in ("number", "count") else {},
        "words": words_of(library, symbol),
        "fields": {key: _texts(item.title) for key, item in symbol.entry.fields.items() if symbol.type == "list"},
        "replaced": name.removesuffix(REPLACED) if name != symbol.name else "",
        "safe": symbol.entry.safe if symbol.entry.safe != "neither" else "",
    }
    return _without_blanks(described, SymbolDescription.__required_keys__)


def describe_variant(variant: Variant) -> AdviceDescription:
    entry = variant.entry
    described: AdviceDescription = {"kind": "slip", "pack": variant.origin.pack, "title": _texts(entry.title)}
    if isinstance(entry, RemedyEntry):
        described["kind"] = "remedy"
        if entry.assumes:
            described["assumes"] = _texts(entry.assumes)
    return described


def describe_pack(pack: Pack) -> PackDescription:
    """With the text of its files, from which the same library can be loaded again."""
    manifest = pack.manifest
    return {
        "name": pack.text.name,
        "builtin": pack.text.builtin,
        "title": _texts(manifest.title) or {"en": pack.text.name},
        "edition": manifest.edition,
        "hash": pack.hash,
        "sources": manifest.sources,
        "not_checked": [
            {"clause": o.clause, "title": _texts(o.title), "checks": o.checks} for o in manifest.not_checked
        ],
        "files": dict(sorted(pack.text.files.items())),
    }


def describe_states(library: Library) -> dict[str, StateDescription]:
    return {name: {"title": _texts(state.title), "set": state.set} for name, state in library.states.items()}


def describe_library(library: Library) -> Glossary:
    """All rules, symbols and states, under the keys that a record has for those it uses."""
    return {
        "rules": {name: describe_rule(library, rule) for name, rule in library.rules.items()},
        "symbols": {name: describe_symbol(library, name) for name in library.symbols},
        "states": describe_states(library),
        "citations": describe_citations(library),
    }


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
    return sorted(dict.fromkeys(numberings_of(batch) for batch, _ in assessment.results.batches), key=len)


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
        if not (batches := [batch for batch, _ in assessment.results.batches if _holds(batch, notice.when)]):
            continue
        entry, rows = notice.entry, np.sort(np.concatenate([batch.rows for batch in batches])).tolist()
        found[name] = {
            "pack": notice.pack,
            "title": _texts(entry.title),
            "text": _texts(entry.text),
            "items": [{"clause": i.clause, "title": _texts(i.title), "states": i.states} for i in entry.items],
            "positions": list(dict.fromkeys(assessment.project.entries[row].name for row in rows)),
        }
        if entry.declaration:
            found[name]["declaration"] = entry.declaration
            found[name]["confirmed"] = all(batch.given.get(entry.declaration) is True for batch in batches)
    return found
