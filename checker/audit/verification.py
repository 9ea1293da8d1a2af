"""Verifying a record: whether it is intact, whether it recomputes, and how today's packs would judge it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from checker.api import File, as_paths, known_language
from checker.audit.diff import Changes, compare
from checker.audit.diff_text import ChangeText, wrapped
from checker.audit.recompute import discrepancies, packs_of, recompute, restyled, shown
from checker.audit.stored import Stored, read_record, stored
from checker.packs import engine_of
from checker.version import VERSION
from reports.terminal import plain_text
from reports.wording.messages import Wording
from rules.language.library import PackText
from rules.language.loading.loader import builtin_packs, pack_hash, packs_in
from rules.language.problems import InputError

_SHOWN = 20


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


class _Verifier:
    """Each question is a method that returns its answer, and adds its explanation to `lines`."""

    def __init__(self, file: Stored, language: str) -> None:
        self.file, self.record, self.language = file, file.record, language
        self.words = Wording(file.record, language)
        self.lines: list[str] = []

    def answer(self, question: str, holds: bool, details: Iterable[str] = ()) -> bool:
        self.lines += ["", self.words.say(f"verify.{question}.{'yes' if holds else 'no'}")]
        self.lines += (line for detail in details for line in wrapped(detail, 2))
        return holds

    def some(self, details: list[str]) -> Iterator[str]:
        yield from details[:_SHOWN]
        if len(details) > _SHOWN:
            yield self.words.say("diff.more", count=len(details) - _SHOWN)

    def failure(self, error: Exception) -> Iterator[str]:
        return self.some([*map(str, error.problems)] if isinstance(error, InputError) else [repr(error)])

    def introduce(self) -> None:
        record, say = self.record, self.words.say
        verdict, version = self.words.status(record["verdict"]), record["program"]["version"]
        self.lines += wrapped(say("verify.made", date=record["date"], version=version, verdict=verdict))
        self.lines += wrapped(say("verify.digest", digest=shown(record.get("digest"))))

    def intact(self) -> bool:
        damage = [self.words.say(f"verify.damage.{kind}", name=name) for kind, name in self.file.damage()]
        return self.answer("intact", not damage, self.some(damage))

    def recomputes(self) -> bool:
        say = self.words.say
        try:
            computed, given = recompute(
                self.record, packs_of(self.record), remedies=bool(self.record.get("with_remedies"))
            )
            found = discrepancies(self.record, computed, given)
            styles = [] if found else restyled(self.record, computed)
        except Exception as error:  # The embedded files of a damaged record may be anything at all.
            return self.answer("recomputes", False, [say("verify.unusable"), *self.failure(error)])
        details = [
            say("verify.discrepancy", place=d.place, stated=shown(d.stated), computed=shown(d.computed)) for d in found
        ]
        notes = [say("verify.restyled", keys=", ".join(styles))] if styles else []
        if found and self.record["program"]["version"] != VERSION:
            notes.append(say("verify.other_release", old=self.record["program"]["version"], new=VERSION))
        return self.answer("recomputes", not found, [*self.some(details), *notes])

    def current(self, own: list[PackText], recomputes: bool) -> bool:
        say, embedded = self.words.say, packs_of(self.record)
        kept = [] if own else [pack for pack in embedded if not pack.builtin]
        today = [*builtin_packs(), *own, *kept]
        notes = [say("verify.own_packs", names=", ".join(pack.name for pack in kept))] if kept else []
        if _identities(today) == _identities(embedded):
            return self.answer(
                "current", recomputes, [say("verify.same_packs" if recomputes else "verify.see_above"), *notes]
            )
        try:
            computed, _ = recompute(self.record, today)
            changes = compare(self.record, computed)
            text = ChangeText(self.record, computed, changes, self.language)
            holds = computed["verdict"] == self.record["verdict"] and not _is_judged_differently(changes)
            lines = [*text.packs()] if holds else [f"  {line}".rstrip() for line in text.lines()]
        except Exception as error:  # As above.
            return self.answer("current", False, [say("verify.refused"), *self.failure(error), *notes])
        self.answer("current", holds, [*notes, *([say("verify.other_packs")] if holds else [])])
        self.lines += lines
        return holds

    def verify(self, own: list[PackText]) -> Verification:
        self.lines += wrapped(self.file.name)
        if not (malformed := self.file.malformed()):
            self.introduce()
        intact = self.intact()
        if malformed:
            recomputes = current = self.answer(
                "recomputes", False, [self.words.say("verify.malformed", place=malformed)]
            )
        else:
            recomputes = self.recomputes()
            current = self.current(own, recomputes)
        self.answer("all", intact and recomputes and current)
        self.lines += plain_text.wrapped(self.words.say("verify.no_signature"), "", "")
        return Verification(intact, recomputes, current, "\n".join(self.lines).strip())


def verify(record: dict[str, Any] | File, *, rules: File | Iterable[File] = (), lang: str = "en") -> Verification:
    """Verify a record, or the file that holds one. The arguments are those of `stanzcheck verify`.

    Raises InputError for what is no record, for a record of a newer format, and for mistakes in the `rules`.
    """
    file = read_record(Path(record)) if isinstance(record, str | PathLike) else stored(record, "")
    own = [pack for folder in as_paths(rules) for pack in packs_in(folder)]
    if own:
        # A mistake in these packs is bad input, and says nothing about the record.
        engine_of([*builtin_packs(), *own])
    return _Verifier(file, known_language(lang)).verify(own)
