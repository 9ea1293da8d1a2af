"""Rules, symbols and packs as the record and the catalogue describe them."""

from typing import Any

from checker.engine.formulas.forms import REPLACED, symbol_of
from rules.language.library import GIVEN, Library, Pack, Rule

Json = dict[str, Any]


def _without_blanks(described: Json) -> Json:
    return {key: value for key, value in described.items() if value}


def describe_rule(library: Library, rule: Rule) -> Json:
    entry = rule.entry
    when = {
        name.removeprefix(GIVEN): ["given" if "yes" in words else "missing"]
        if name.startswith(GIVEN)
        else sorted(words)
        for name, words in rule.when.items()
    }
    always = {
        "pack": rule.origin.pack,
        "clause": library.clause(rule),
        "title": library.title(rule),
        "source": entry.source,
        "evidence": entry.evidence,
        "hash": rule.hash,
    }
    return always | _without_blanks(
        {
            "when": when,
            "replaces": entry.replaces,
            "defines": rule.defines,
            "formula": rule.formulas.get(""),
            "by": entry.by,
            "table": entry.by and rule.formulas,
            "valid": rule.valid,
            "vary": rule.vary,
            "at": entry.at,
            "solve": entry.solve,
            "otherwise": entry.requires and entry.otherwise,
            "utilisation": entry.utilisation,
            "guards": entry.guards,
            "hint": entry.hint,
            "assumes": entry.assumes,
        }
    )


def describe_symbol(library: Library, name: str) -> Json:
    """`name` may be that of a step, such as `k_g_replaced`."""
    symbol = symbol_of(library, name)
    always = {"title": symbol.entry.title or {"en": name}, "type": symbol.type, "unit": symbol.unit.label}
    return always | _without_blanks(
        {
            "input": symbol.entry.is_input and not symbol.base,
            "group": symbol.entry.group,
            "state": symbol.state,
            "base": symbol.base,
            "replaced": name != symbol.name and name.removesuffix(REPLACED),
            "safe": symbol.entry.safe != "neither" and symbol.entry.safe,
        }
    )


def describe_pack(pack: Pack) -> Json:
    """With the text of its files, from which the same library can be loaded again."""
    manifest = pack.manifest
    return {
        "name": pack.text.name,
        "builtin": pack.text.builtin,
        "title": manifest.title or {"en": pack.text.name},
        "edition": manifest.edition,
        "hash": pack.hash,
        "sources": manifest.sources,
        "not_checked": [omission.model_dump() for omission in manifest.not_checked],
        "files": dict(sorted(pack.text.files.items())),
    }


def describe_states(library: Library) -> Json:
    return {name: {"title": state.title, "set": state.set} for name, state in library.states.items()}


def describe_library(library: Library) -> Json:
    """All rules, symbols and states, under the keys that a record has for those it uses."""
    return {
        "rules": {name: describe_rule(library, rule) for name, rule in library.rules.items()},
        "symbols": {name: describe_symbol(library, name) for name in library.symbols},
        "states": describe_states(library),
    }
