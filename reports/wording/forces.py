"""The designer's force beside ours, each with the utilisation that it gives."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from reports.record.positions import OURS, Key, joined, key_of
from reports.record.types import Entry, Record
from reports.wording.messages import Speaker, percent
from reports.wording.plate_text import whole
from units import format_utilisation

_GIVEN_ABOVE = "storeys.given_above"
"""It doubts our force by the designer's, and not the designer's by ours."""
_TOO_LOW = "plate.force"
"""Where this rule is not met, our load cases follow the designer's."""


class Comparison(NamedTuple):
    key: Key
    given: float
    ours: float
    """Both are in kN."""
    with_given: float | None
    with_ours: float | None


def _greatest(entries: Iterable[Entry]) -> float | None:
    return max((entry["utilisation"] for entry in entries if entry["utilisation"] is not None), default=None)


def comparison_of(entries: Sequence[Entry]) -> Comparison | None:
    """Return the forces of one position, from its load cases, if it is judged under a greater force of ours too."""
    doubted = []
    for finding in (finding for entry in entries for finding in entry["findings"]):
        key, given, ours = key_of(entries[0]), finding.get("value"), finding.get("limit")
        if given is None or ours is None or ours <= given or finding["rule"] == _GIVEN_ABOVE:
            continue
        if finding["rule"] == _TOO_LOW and (finding["status"] != "pass" or "waived" in finding):
            sides = ([e for e in entries if e["case"].startswith(OURS) == is_ours] for is_ours in (False, True))
            return Comparison(key, given, ours, *map(_greatest, sides))
        if "doubt" in finding and finding["doubt"]["values"].get("V_d") is not None and finding["unit"] == "kN":
            doubted.append(Comparison(key, given, ours, finding["doubt"]["entered"], finding["doubt"]["cautious"]))
    return max(doubted, key=lambda one: one.with_ours or 0.0, default=None)


def comparisons(record: Record) -> list[Comparison]:
    cases: dict[Key, list[Entry]] = {}
    for entry in record["positions"]:
        cases.setdefault(key_of(entry), []).append(entry)
    return list(filter(None, map(comparison_of, cases.values())))


def _shown(utilisation: float | None) -> str:
    return "–" if utilisation is None else format_utilisation(utilisation)


def _both(found: Comparison, words: Speaker) -> tuple[str, str]:
    """A position that fails under the given force is not judged again under a slightly greater one."""
    is_lost = found.with_ours is None and (found.with_given or 0.0) > 1
    return _shown(found.with_given), words.say("forces.fails_already") if is_lost else _shown(found.with_ours)


def comparison_header(words: Speaker) -> list[str]:
    given, ours, used = (words.say(key) for key in ("forces.given", "forces.ours", "terminal.utilisation"))
    forces = [f"V_d {given} [kN]", f"V_d {ours} [kN]", words.say("plate.difference")]
    return [words.say("terminal.position"), *forces, f"{used} {given}", f"{used} {ours}"]


def comparison_table(found: Iterable[Comparison], language: str) -> tuple[list[str], list[list[str]]]:
    words, rows = Speaker(language), []
    for one in found:
        difference = percent(one.given / one.ours - 1) if one.ours else "–"
        rows.append([joined(*one.key), whole(one.given), whole(one.ours), difference, *_both(one, words)])
    return comparison_header(words), rows


def comparison_text(found: Comparison, words: Speaker) -> str:
    forces = {"given": f"{whole(found.given)}\u00a0kN", "ours": f"{whole(found.ours)}\u00a0kN"}
    with_given, with_ours = _both(found, words)
    return words.say("forces.both", with_given=with_given, with_ours=with_ours, **forces)
