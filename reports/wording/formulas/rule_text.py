"""A described rule as text, for the command `rules` and for the catalogue in the docs."""

from collections.abc import Iterator

from reports.record.types import RuleDescription
from reports.wording.formulas.formula_text import as_text
from reports.wording.messages import Wording


def conditions(rule: RuleDescription) -> str:
    return "; ".join(f"{name}: {' | '.join(words)}" for name, words in rule.get("when", {}).items())


def statements(rule: RuleDescription, words: Wording) -> list[str]:
    """The rule's formula, requirement or table, one line each."""
    symbol = rule.get("defines")
    if "table" in rule:
        return [f"{symbol} = {as_text(expr)}  ({rule['by']}: {key})" for key, expr in rule["table"].items()]
    formula = as_text(rule["formula"])
    if "solve" in rule:
        formula = f"{words.say('catalogue.search')}: {formula}"
    return [f"{symbol} = {formula}" if symbol else formula]


def fields(rule: RuleDescription, words: Wording) -> Iterator[tuple[str, str]]:
    """All that there is to say of a rule, as pairs of a phrase's key and its text."""
    pairs = [
        ("clause", rule["clause"]),
        ("when", conditions(rule)),
        ("replaces", ", ".join(rule.get("replaces", ()))),
        *(("defines" if "defines" in rule else "requires", line) for line in statements(rule, words)),
        *(("vary", f"{name} → {as_text(expr)}") for name, expr in rule.get("vary", {}).items()),
        ("at", words.pick(words.record["states"][rule["at"]]["title"]) if "at" in rule else ""),
        ("valid", as_text(rule["valid"]) if "valid" in rule else ""),
        ("otherwise", rule.get("otherwise", "")),
        ("guards", ", ".join(rule.get("guards", ()))),
        ("hint", words.pick(rule.get("hint"))),
        ("assumes", words.pick(rule.get("assumes"))),
        ("source", rule["source"]),
        ("evidence", rule["evidence"]),
    ]
    return ((key, text) for key, text in pairs if text)
