"""Verifying a record: whether it is intact, whether it recomputes, and how today's packs would judge it."""

from collections.abc import Iterable
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from checker.api import File, as_paths, known_language
from checker.audit.diff import compare
from checker.audit.recompute import discrepancies, packs_of, recompute, restyled
from checker.audit.stored import Stored, read_record, stored
from checker.packs import engine_of
from checker.version import VERSION
from reports.record.changes import Changes
from reports.record.types import Record
from reports.terminal.verification_text import VerificationText
from rules.language.library import PackText
from rules.language.loading.loader import builtin_packs, pack_hash, packs_in
from rules.language.problems import InputError


@dataclass(frozen=True)
class Verification:
    """What `stanzcheck verify` finds. It is true only if all is well."""

    intact: bool
    """The digest and the packs' hashes match. A hash shows alteration; it is no signature."""
    recomputes: bool
    """The record's results follow from the input and the packs that it embeds."""
    current: bool
    """Today's packs come to the same results."""
    text: str
    """All of this in words, with the differences."""

    @property
    def ok(self) -> bool:
        return self.intact and self.recomputes and self.current

    def __bool__(self) -> bool:
        return self.ok


def _identities(packs: Iterable[PackText]) -> set[tuple[str, bool, str]]:
    return {(pack.name, pack.builtin, pack_hash(pack.files)) for pack in packs}


def _is_judged_differently(changes: Changes) -> bool:
    """A rule that passes, or a value, may come or go without changing the judgement."""
    return any(
        not (position.old and position.new and position.old["verdict"] == position.new["verdict"])
        or any((position.rise, position.added_cases, position.removed_cases))
        or any(change.is_of_status or (change.old and change.new) for change in position.findings)
        or any(None not in (value.old, value.new) for values in position.values.values() for value in values)
        for position in changes.positions
    )


def _problems(error: Exception) -> list[str]:
    return [*map(str, error.problems)] if isinstance(error, InputError) else [repr(error)]


def _recomputes(record: Record, text: VerificationText) -> bool:
    try:
        computed, given = recompute(record, packs_of(record), remedies=bool(record.get("with_remedies")))
        found = discrepancies(record, computed, given)
        styles = [] if found else restyled(record, computed)
    except Exception as error:  # The embedded files of a damaged record may be anything at all.
        text.unusable(_problems(error))
        return False
    text.recomputed(found, styles, record["program"]["version"], VERSION)
    return not found


def _is_current(record: Record, own: list[PackText], recomputes: bool, text: VerificationText) -> bool:
    embedded = packs_of(record)
    kept = [] if own else [pack for pack in embedded if not pack.builtin]
    today, trusted = [*builtin_packs(), *own, *kept], [pack.name for pack in kept]
    if _identities(today) == _identities(embedded):
        text.same_packs(recomputes, trusted)
        return recomputes
    try:
        computed, _ = recompute(record, today)
        changes = compare(record, computed)
        holds = computed["verdict"] == record["verdict"] and not _is_judged_differently(changes)
        text.other_packs(holds, record, computed, changes, trusted)
    except Exception as error:  # As above.
        text.refused(_problems(error), trusted)
        return False
    return holds


def _verified(file: Stored, own: list[PackText], text: VerificationText) -> Verification:
    if not (malformed := file.malformed()):
        text.introduce(file.record)
    text.intact(damage := list(file.damage()))
    if malformed:
        text.malformed(malformed)
        recomputes = current = False
    else:
        recomputes = _recomputes(file.record, text)
        current = _is_current(file.record, own, recomputes, text)
    return Verification(not damage, recomputes, current, text.concluded(not damage and recomputes and current))


def verify(record: dict[str, Any] | File, *, rules: File | Iterable[File] = (), lang: str = "en") -> Verification:
    """Verify a record, or the file that holds one. The arguments are those of `stanzcheck verify`.

    Raises InputError for what is no record, for a record of a newer format, and for mistakes in the `rules`.
    """
    file = read_record(Path(record)) if isinstance(record, str | PathLike) else stored(record, "")
    own = [pack for folder in as_paths(rules) for pack in packs_in(folder)]
    if own:
        # A mistake in these packs is bad input, and says nothing about the record.
        engine_of([*builtin_packs(), *own])
    return _verified(file, own, VerificationText(file.name, known_language(lang)))
