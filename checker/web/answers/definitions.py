"""What the page builds its forms from: the packs' own definitions, and our phrases, in one language."""

from checker.project.facts import FORMAT, PROJECT_KEYS
from checker.project.readers import choice_label
from checker.project.readers.words import label
from checker.project.writers.describe import Describer
from checker.version import VERSION
from checker.web.guards import MAX_UPLOAD
from checker.web.question import Json
from reports.document.maths.notation import spelled
from reports.render import FORMATS
from reports.wording.messages import phrases
from rules.language.library import Library, Symbol
from units import parse_unit
from units.language import LANGUAGES

_SHARED_PHRASES = (
    "web.",
    "status.",
    "terminal.",
    "sheet.group.",
    "sheet.range",
    "page.assumptions",
    "page.verdict",
    "formula.none",
)


def _fact(symbol: Symbol, words: Describer) -> Json:
    entry = symbol.entry
    fields = entry.fields if symbol.type == "list" else {}
    return {
        "name": symbol.name,
        "spelled": spelled(symbol.name),
        "title": words.pick(entry.title) or symbol.name,
        "help": words.pick(entry.help),
        "type": symbol.type,
        "unit": symbol.unit.label,
        "range": entry.range,
        "choices": [(word, choice_label(word, words.language)) for word in words.choices(symbol)],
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
    givable = [symbol for symbol in library.symbols.values() if symbol.type != "shape" and not symbol.entry.trial]
    waivable = [rule for rule in library.rules.values() if not rule.defines and rule.entry.otherwise != "error"]
    return {
        "version": VERSION,
        "languages": LANGUAGES,
        "phrases": {key: texts[language] for key, texts in phrases().items() if key.startswith(_SHARED_PHRASES)},
        "facts": [_fact(symbol, words) for symbol in givable],
        "rules": [{"name": rule.id, "title": words.pick(library.title(rule))} for rule in waivable],
        "details": {key: label("details", key, language) for key in PROJECT_KEYS},
        "format": str(FORMAT),
        "max_upload": MAX_UPLOAD,
        "reports": FORMATS,
    }
