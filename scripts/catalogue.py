"""Write the catalogues of rules and facts in docs/reference from the packs. A test fails when they are stale."""

import inspect
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from markdown_table import table

from checker.audit.descriptions import describe_library
from checker.mechanics import MECHANICS
from checker.packs import codes_of, engine_for, engine_for_code
from reports.files import write_atomically
from reports.wording.formulas.rule_text import conditions, fields
from reports.wording.messages import Wording
from rules.language.library import Library, Pack, Symbol

DOCS = Path(__file__).parent.parent / "docs" / "reference"
NOTICE = "Generated from the packs by `python scripts/catalogue.py`. Change the packs, not this page."


def _natural(clause: str) -> list[tuple[str, int]]:
    parts = re.findall(r"(\D*)(\d*)", clause)
    return [("" if clause.startswith("SIA") else "z", 0), *((text, int(number or 0)) for text, number in parts)]


def _clauses(library: Library, words: Wording) -> Iterator[str]:
    clauses: dict[str, tuple[list[str], list[str], list[str]]] = {}
    for rule in library.rules.values():
        if rule.entry.otherwise != "error":
            clauses.setdefault(library.clause(rule), ([], [], []))[bool(rule.defines)].append(f"`{rule.id}`")
    for pack in library.packs:
        for omission in pack.manifest.not_checked:
            clauses.setdefault(omission.clause, ([], [], []))[2].append(words.pick(omission.title))
    rows = [
        [clause or "No clause", ", ".join(findings), ", ".join(values), "<br>".join(omitted)]
        for clause, (findings, values, omitted) in sorted(clauses.items(), key=lambda item: _natural(item[0]))
    ]
    yield table(["Clause", "Findings", "Values", "Not checked"], rows)


def _rule_row(name: str, words: Wording) -> list[str]:
    rule = words.record["rules"][name]
    said = []
    for key, text in fields(rule, words):
        if key in ("defines", "requires"):
            said.append(f"`{text}`")
        elif key not in ("clause", "when", "source", "evidence"):
            said.append(f"{words.say(f'catalogue.{key}')}: {f'`{text}`' if key in ('valid', 'vary') else text}")
    evidence = "<br>".join(filter(None, (rule["clause"], rule["source"], f"*{rule['evidence']}*")))
    return [f"`{name}`<br>{words.rule(name)}", conditions(rule), "<br>".join(said), evidence]


def _packs(library: Library, packs: Iterable[Pack], words: Wording) -> Iterator[str]:
    for pack in packs:
        own = [name for name, rule in library.rules.items() if rule.origin.pack == pack.text.name]
        if own:
            yield from (f"## {words.pick(pack.manifest.title)}", "")
            sources = "; ".join(pack.manifest.sources.values())
            edition = f" Edition: {pack.manifest.edition}." if pack.manifest.edition else ""
            yield from (f"Pack `{pack.text.name}`.{edition}{f' Sources: {sources}.' if sources else ''}", "")
            headers = ["Rule", "Applies when", "Says", "Clause, source, evidence"]
            yield table(headers, [_rule_row(name, words) for name in own])


def rules_page(library: Library, words: Wording) -> Iterator[str]:
    yield from ("# Rule catalogue", "", NOTICE, "")
    yield from ("`stanzcheck rules ID` shows the same for one rule, in any of the four languages.", "")
    yield from ("## From clause to rules", "", *_clauses(library, words))
    yield from _packs(library, library.packs, words)
    rows = []
    for name, mechanic in sorted(MECHANICS.items()):
        parameters = ", ".join(mechanic.signature.parameters)
        purpose = (inspect.getdoc(mechanic.function) or "").split("\n\n")[0].replace("\n", " ")
        rows.append([f"`{name}({parameters})`", mechanic.signature.result or "number", purpose])
    yield from ("## Mechanics", "", table(["Call", "Gives", "Note"], rows))


def _takes(symbol: Symbol) -> str:
    entry = symbol.entry
    if symbol.type == "list":
        return " or ".join(f"`{{{', '.join(form)}}}`" for form in entry.forms or [list(entry.fields)])
    if symbol.choices:
        return ("any of " if symbol.type == "set" else "") + ", ".join(f"`{word}`" for word in symbol.choices)
    other = {"flag": "`yes`, `no`", "bars": "`Ø14/100`", "text": "text", "shape": "a shape"}
    return other.get(symbol.type) or " to ".join(entry.range or ()) or symbol.unit.label or "number"


def facts_page(library: Library, words: Wording) -> Iterator[str]:
    yield from ("# Facts and symbols", "", NOTICE, "")
    yield "A value outside the stated range is an error. A default is listed as an assumption wherever it is used."
    yield from ("Without a default, what needs a missing fact is `open`.", "")
    groups: dict[str, list[Symbol]] = {}
    for symbol in library.symbols.values():
        if symbol.entry.is_input and not symbol.base:
            groups.setdefault(symbol.entry.group, []).append(symbol)
    for group, symbols in sorted(groups.items(), key=lambda item: item[0] != "general"):
        rows = [
            [
                f"`{symbol.name}`",
                ". ".join(filter(None, (words.symbol(symbol.name), words.pick(symbol.entry.help)))),
                _takes(symbol),
                symbol.entry.default or ("derived" if symbol.name in library.definers else ""),
            ]
            for symbol in symbols
        ]
        yield from (f"## {group.replace('_', ' ').capitalize() or 'Other'}", "")
        yield table(["Fact", "Meaning", "Takes", "Default"], rows)
    yield from ("## Derived symbols", "")
    yield "Each may be given as a fact, which then wins, or be claimed. A claim errs safely on the *safe* side."
    endings = ", ".join(f"`_{name}` {words.pick(s.title)}" for name, s in library.states.items() if not s.plain)
    yield from (f"A curve (~) stands for its value at the governing failure. Its endings are: {endings}.", "")
    rows = [
        [
            f"`{name}`" + (" ~" if symbol.state else ""),
            words.symbol(name),
            symbol.unit.label if symbol.type == "number" else _takes(symbol),
            "" if symbol.entry.safe == "neither" else symbol.entry.safe,
        ]
        for name, symbol in sorted(library.symbols.items(), key=lambda item: item[0].lower())
        if name in library.definers and not symbol.entry.is_input and symbol.type != "shape"
    ]
    yield table(["Symbol", "Meaning", "Unit", "Safe"], rows)


def code_page(library: Library) -> Iterator[str]:
    """Yield the facts and rules that a further code has of its own."""
    words, packs = Wording(describe_library(library), "en"), [pack for pack in library.packs if pack.manifest.code]
    names = {pack.text.name for pack in packs}
    facts = (symbol for symbol in library.symbols.values() if symbol.entry.is_input and symbol.origin.pack in names)
    rows = [[f"`{fact.name}`", words.symbol(fact.name), _takes(fact), fact.entry.default or ""] for fact in facts]
    yield from (f"# Rules of the code `{library.code}`", "", NOTICE, "")
    yield from ("The packs `base`, `common` and `input` of the [catalogue](rules.md) hold too.", "")
    yield from ("## Facts", "", table(["Fact", "Meaning", "Takes", "Default"], rows), *_packs(library, packs, words))


def pages() -> dict[Path, str]:
    library = engine_for().library
    words = Wording(describe_library(library), "en")
    made = {"rules.md": rules_page(library, words), "facts.md": facts_page(library, words)}
    for code in codes_of(engine_for())[1:]:
        made[f"rules-{code}.md"] = code_page(engine_for_code(engine_for(), code).library)
    return {DOCS / name: "\n".join(lines) for name, lines in made.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        write_atomically(path, text.encode())
