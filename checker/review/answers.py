"""An answer remembers the cells that it answered, under `answered`, and is asked again when one of them changes."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from checker.project.review import is_set
from checker.review.documents import Document, by_name, facts_of, is_same, listed, part, text_of
from checker.review.layers import Layers
from checker.review.renaming import floors_renamed, rename_floor, submission_renamed
from checker.source import Key
from reports.record.types import Difference
from rules.language.library import Library

_GIVEN, _WAIVER = "given:", "waive."


@lru_cache(maxsize=4)
def _prompts(library: Library) -> dict[str, set[str]]:
    """Return, for each fact, the facts that make a rule ask for it. So `has_openings` asks for `openings`."""
    found: dict[str, set[str]] = {}
    for rule in library.rules.values():
        asked = rule.entry.asks or ([rule.defines] if rule.defines and rule.entry.valid else [])
        given = {key.removeprefix(_GIVEN) for key, words in rule.when.items() if _GIVEN in key and "yes" in words}
        symbols = (library.symbols[name] for name in given.difference(asked))
        words = {s.name for s in symbols if s.type in ("text", "flag", "choice") and not s.entry.supplied}
        for name in asked if rule.entry.otherwise != "error" else ():
            found.setdefault(name, set()).update(words)
        # A text that hides a choice may spell out the rest of its group too, as the designation of studs does.
        for text in (library.symbols[name] for name in words if rule.defines in asked):
            for other in library.symbols.values() if text.type == "text" else ():
                if other.entry.group == text.entry.group:
                    found.setdefault(other.name, set()).add(text.name)
    return found


def _cells_answered(library: Library, answers: Iterable[str], cells: Iterable[str], own: Document) -> set[str]:
    """Return the cells on which these answers rest. The waiver of a resistance rests on the whole design."""
    found = set[str]()
    for name in answers:
        found.update([name], _prompts(library).get(name, ()))
        rule = library.rules.get(name.removeprefix(_WAIVER))
        if rule and rule.entry.utilisation and rule.id in part(own, "waive"):
            found.update(cell for cell in cells if cell in library.symbols and library.symbols[cell].type != "text")
    return found


def asked_again(layers: Layers) -> Iterator[Difference]:
    """Yield the cells that are no longer as they were answered, unless the designer has adopted the answer."""
    library = layers.library
    for key in layers.places:
        entry = layers.entry(key)
        if (answered := part(entry, "answered")) and layers.is_known(key) and not is_set(entry.get("exclude")):
            cells, answers = layers.cells(key), layers.answers(key)
            for fact, raw in answered.items():
                old, new = text_of(raw), cells.get(fact, "")
                is_adopted = bool(new) and is_same(library, fact, answers.get(fact, ""), new)
                if not (is_adopted or is_same(library, fact, old, new)):
                    yield Difference(floor=layers.floor_of(key), position=key[1], case="", fact=fact, old=old, new=new)


def unremembered(layers: Layers) -> Iterator[tuple[Key, dict[str, str]]]:
    """Yield the positions whose answers rest on cells that `answered` does not hold, each with those cells."""
    for key in layers.places:
        entry, cells = layers.entry(key), layers.cells(key)
        names = _cells_answered(layers.library, facts_of(entry), cells, entry) - part(entry, "answered").keys()
        if found := {name: cells[name] for name in sorted(names) if cells.get(name)}:
            yield key, found


def _marks(before: Layers, now: Layers, old_key: Key, key: Key) -> Document:
    """Return the keys that a position's entry gets, as the submission has changed."""
    old_entry, entry = before.entry(old_key), now.entry(key)
    is_gone = not now.is_known(key)
    if is_gone and not (entry and (before.is_known(old_key) or is_set(old_entry.get("gone")))):
        return {}
    old_cells, cells = before.cells(old_key), now.cells(key)
    remembered = old_cells | {name: text_of(raw) for name, raw in part(old_entry, "answered").items()}
    if remembered == cells and not is_gone and "cases" not in entry:
        return {}
    # An answer that was changed in the meantime was given for the new cells.
    given, answers = before.given(old_key), (before.answers(old_key) if is_gone else now.answers(key))
    kept = [name for name, text in answers.items() if given.get(name) == text]
    texts = {name: remembered.get(name, "") for name in _cells_answered(now.library, kept, remembered | cells, entry)}
    changed = {
        name: text or None
        for name, text in sorted(texts.items())
        if is_gone or not is_same(now.library, name, text, cells.get(name, ""))
    }
    marks: Document = {"gone": "yes"} if is_gone else {}
    marks |= {"answered": changed | part(entry, "answered")} if changed else {}
    old_cases = set(by_name(before.row(old_key), "cases", "case"))
    old_cases |= {name for name, case in by_name(old_entry, "cases", "case").items() if is_set(case.get("gone"))}
    if not is_gone and (lost := old_cases - by_name(now.row(key), "cases", "case").keys()):
        ended = [case for name, case in by_name(entry, "cases", "case").items() if name in lost]
        cases = [case | {"gone": "yes"} if case in ended else case for case in listed(entry, "cases")]
        marks |= {"cases": cases} if ended else {}
    return marks


def _counterparts(before: Layers, now: Layers) -> Iterator[tuple[Key, Key]]:
    """Yield each position that the review spoke of or the designer had, with its key before and now."""
    old_keys = {**before.rows, **before.places}
    by_id: dict[str, list[Key]] = {}
    for key in old_keys:
        by_id.setdefault(key[1], []).append(key)
    for key in {**now.rows, **now.places}:
        namesakes = by_id.get(key[1], [])
        if key in old_keys:
            yield key, key
        elif len(namesakes) == 1 and not (key[0] and namesakes[0][0]):
            yield namesakes[0], key


def remember(before: Layers, now: Layers) -> Document:
    """Return the review of `now`, marked with what the submission said `before` wherever that has changed.

    Entries keep their places. A floor that seems to be renamed is noted under `offered`.
    """
    review, decided = now.review, part(now.review, "renamed")
    floors = {floor for floor, _ in now.rows} | now.floors.keys()
    offers = {old: new for old, new in part(before.review, "offered").items() if new in floors and old not in floors}
    offers = {old: new for old, new in (offers | floors_renamed(before, now)).items() if old not in decided}
    old_review, old_submission, renamed_review = before.review, before.submission, review
    for old, new in (offers | {old: new for old, new in decided.items() if is_set(new)}).items():
        old_review, old_submission = rename_floor(old_review, old, new), submission_renamed(old_submission, old, new)
        renamed_review = rename_floor(renamed_review, old, new) if old in offers else renamed_review
    before, now = Layers(old_submission, old_review, now.library), Layers(now.submission, renamed_review, now.library)
    positions, old_names = list(listed(review, "positions")), {new: old for old, new in offers.items()}
    for old_key, key in _counterparts(before, now):
        if not (marks := _marks(before, now, old_key, key)):
            continue
        if key in now.places:
            positions[now.places[key]] = positions[now.places[key]] | marks
        else:
            positions.append({"id": key[1]} | ({"floor": old_names.get(key[0], key[0])} if key[0] else {}) | marks)
    marked = review | ({"positions": positions} if positions else {})
    had = {floor for floor, _ in before.rows} | before.floors.keys()
    had |= {name for name, floor in before.own_floors.items() if is_set(floor.get("gone"))}
    if ended := [floor for name, floor in by_name(review, "floors").items() if name in had - floors]:
        marked["floors"] = [floor | {"gone": "yes"} if floor in ended else floor for floor in review["floors"]]
    marked.pop("offered", None)
    return marked | ({"offered": offers} if offers else {})
