"""Rules, symbols and packs as the record and the catalogue describe them."""

from collections.abc import Container, Mapping
from typing import TypeVar, cast

from checker.engine.formulas.forms import REPLACED, symbol_of
from reports.record.types import (
    AdviceDescription,
    Glossary,
    PackDescription,
    RuleDescription,
    StateDescription,
    SymbolDescription,
    Texts,
)
from rules.language.library import GIVEN, Library, Pack, Rule, Variant
from rules.language.schema import RemedyEntry
from units.language import Language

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
    }
