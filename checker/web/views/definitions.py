"""What the page builds its forms from: the packs' own definitions, and our phrases, in one language."""

import re

from checker.audit.descriptions import sign_of, words_of
from checker.project.facts import FORMAT, PROJECT_KEYS
from checker.project.readers import choice_label
from checker.project.readers.limits import MAX_BYTES
from checker.project.readers.words import label
from checker.project.writers.describe import Describer
from checker.version import VERSION
from checker.web.drafts.question import Json
from reports.render import FORMATS
from reports.wording.signs import along_the_line, spelled
from rules.language.library import Library, Symbol
from units import parse_unit
from units.language import LANGUAGES, catalogue

_SHARED_PHRASES = (
    "web.",
    "status.",
    "terminal.",
    "signing.",
    "letter.ask.open",
    "letter.text.asked",
    "sheet.group.",
    "sheet.range",
    "page.assumptions",
    "page.verdict",
    "page.map_guide",
    "formula.none",
    "review.",
)


_USUAL = ("forces", "claims", "statements", "analysis", "edges")
"""The roles that the page needs: the facts that it offers for a table of forces, for a schedule's results and in a new
position, the switch of the analysis, and the distances that it explains by a sketch."""


_TYPED = re.compile(r"(?<!\w)'(\w+)'|\b([A-Za-z]+_\w+)")


def _sign(name: str, words: Describer) -> str:
    signed = words.pick(sign_of(words.library, name)) or name
    is_number = words.library.symbols[name].type in ("number", "count")
    return along_the_line(signed) if is_number and spelled(signed)[1] else ""


def _help(symbol: Symbol, words: Describer) -> str:
    """For the templates, it names facts and choices as they are typed. The page shows their words."""
    symbols = words.library.symbols

    def worded(found: re.Match[str]) -> str:
        name = found[1] or found[2]
        if name in symbols and name not in symbol.choices:
            return _sign(name, words) or words.say("advice.quoted", title=words.title(symbols[name]))
        owner = next((other for other in (symbol, *symbols.values()) if name in words.choices(other)), None)
        return words.say("advice.quoted", title=dict(_choices(owner, words))[name]) if owner else found[0]

    text = words.pick(symbol.entry.help) or (words.say("sheet.bars") if symbol.type == "bars" else "")
    return _TYPED.sub(worded, text)


def _choices(symbol: Symbol, words: Describer) -> list[tuple[str, str]]:
    own = words_of(words.library, symbol)
    return [(word, words.pick(own.get(word)) or choice_label(word, words.language)) for word in words.choices(symbol)]


def _fact(symbol: Symbol, words: Describer) -> Json:
    entry = symbol.entry
    fields = entry.fields if symbol.type == "list" else {}
    return {
        "name": symbol.name,
        "sign": _sign(symbol.name, words),
        "title": words.pick(entry.title) or symbol.name,
        "help": _help(symbol, words),
        "type": symbol.type,
        "unit": symbol.unit.label,
        "range": entry.range,
        "signed": entry.signed,
        "choices": _choices(symbol, words),
        "default": entry.default,
        "group": entry.group,
        "input": entry.is_input and not symbol.base,
        "fields": [
            {"name": name, "title": words.pick(f.title) or name, "type": f.type, "unit": parse_unit(f.unit).label}
            for name, f in fields.items()
        ],
        "forms": entry.forms or [list(fields)],
    }


def definitions(library: Library, language: str) -> Json:
    words = Describer(library, language)
    givable = [s for s in library.symbols.values() if s.type != "shape" and not (s.entry.trial or s.entry.supplied)]
    waivable = [rule for rule in library.rules.values() if not rule.defines and rule.entry.otherwise != "error"]
    return {
        "version": VERSION,
        "code": library.code,
        "languages": LANGUAGES,
        "phrases": {key: catalogue(language)[key] for key in catalogue() if key.startswith(_SHARED_PHRASES)},
        "facts": [_fact(symbol, words) for symbol in givable],
        "rules": [{"name": rule.id, "title": words.pick(library.title(rule))} for rule in waivable],
        "hints": {
            rule.id: {"title": words.pick(library.title(rule)), "hint": words.pick(rule.entry.hint)}
            for rule in library.rules.values()
            if rule.entry.asks or rule.valid
        },
        "usual": {key: library.roles[f"usual_{key}"] for key in _USUAL},
        "details": {key: label("details", key, language) for key in PROJECT_KEYS},
        "format": str(FORMAT),
        "max_upload": MAX_BYTES,
        "reports": FORMATS,
    }
