"""Every built-in text is there in all four languages."""

import re

from support import ROOT, read_yaml

from units.language import LANGUAGES, catalogue

_TEXTS = ("title", "help", "hint", "assumes")


def texts_in(node, place):
    """Each text of a pack's file, with its place."""
    if isinstance(node, list):
        for item in node:
            yield from texts_in(item, place)
    elif isinstance(node, dict):
        place = f"{place} {next((node[key] for key in ('id', 'fact', 'symbol', 'state') if key in node), '')}".strip()
        for key, value in node.items():
            if key not in _TEXTS:
                yield from texts_in(value, place)
            else:
                yield f"{place}: {key}", value


def faults(texts):
    if not isinstance(texts, dict):
        return ["is in one language only"]
    found = [f"lacks {language}" for language in LANGUAGES if not texts.get(language)]
    found += [f"has the stray key {key!r}, perhaps from a comma" for key in texts if key not in LANGUAGES]
    return found + ["has a ß"] * ("ß" in texts.get("de", ""))


def test_the_built_in_packs_are_translated():
    texts = [
        found for path in sorted((ROOT / "rules").rglob("*.yaml")) for found in texts_in(read_yaml(path), path.name)
    ]
    assert len(texts) > 500
    assert [f"{place} {fault}" for place, text in texts for fault in faults(text)] == []


def test_the_templates_use_only_phrases_that_exist():
    sources = " ".join(path.read_text(encoding="utf-8") for path in (ROOT / "reports" / "templates").iterdir())
    used = set(re.findall(r"\bsay\.(\w+)", sources))
    assert len(used) > 20
    assert {key for key in used if f"page.{key}" not in catalogue() and f"advice.{key}" not in catalogue()} == set()


def test_a_gap_is_noticed():
    rule = {"id": "own.rule", "title": {"en": "Size", "de": "Größe", "fr": "Taille"}, "hint": "Enlarge it."}
    rule["otherwise"] = "error"
    assert [faults(text) for _, text in texts_in([rule], "")] == [["lacks it", "has a ß"], ["is in one language only"]]


def test_no_hint_invites_the_designer_to_waive_a_finding():
    """The letter quotes the hints, and a waiver is for the checking engineer alone."""
    waiving = re.compile(r"waive|ausnehmen|Ausnahme begr|dérogation|écarter ce|derog", re.IGNORECASE)
    hints = [
        hint
        for path in (ROOT / "rules").glob("*/*.yaml")
        for hint in re.findall(r"(?m)^  hint:.*(?:\n    .*)*", path.read_text(encoding="utf-8"))
    ]
    assert len(hints) > 100
    assert [hint for hint in hints if waiving.search(hint)] == []
