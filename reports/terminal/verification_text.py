"""What `stanzcheck verify` finds, in words. Each answer adds its lines."""

import json
from collections.abc import Iterable, Iterator

from reports.record.changes import Changes, Discrepancy
from reports.record.types import Record
from reports.terminal import plain_text
from reports.terminal.diff_text import ChangeText, wrapped
from reports.wording.messages import Speaker

_SHOWN = 20


def _shown(value: object) -> str:
    """A value of a discrepancy, with all the digits that may differ."""
    text = (
        f"{value:.12g}"
        if isinstance(value, float)
        else value
        if isinstance(value, str)
        else json.dumps(value, default=str)
    )
    return "–" if value is None else text if len(text) <= 80 else f"{text[:79]}…"


class VerificationText(Speaker):
    def __init__(self, file: str, language: str) -> None:
        super().__init__(language)
        self.lines = wrapped(file)

    def _answer(self, question: str, holds: bool, details: Iterable[str] = ()) -> None:
        self.lines += ["", self.say(f"verify.{question}.{'yes' if holds else 'no'}")]
        self.lines += (line for detail in details for line in wrapped(detail, 2))

    def _some(self, details: list[str]) -> Iterator[str]:
        yield from details[:_SHOWN]
        if len(details) > _SHOWN:
            yield self.say("diff.more", count=len(details) - _SHOWN)

    def _trusted(self, packs: list[str]) -> list[str]:
        """That the record's own packs were taken as they are."""
        return [self.say("verify.own_packs", names=", ".join(packs))] if packs else []

    def introduce(self, record: Record) -> None:
        verdict, version = self.status(record["verdict"]), record["program"]["version"]
        self.lines += wrapped(self.say("verify.made", date=self.date(record["date"]), version=version, verdict=verdict))
        self.lines += wrapped(self.say("verify.digest", digest=_shown(record.get("digest"))))

    def intact(self, damage: list[tuple[str, str]]) -> None:
        signs = [self.say(f"verify.damage.{kind}", name=name) for kind, name in damage]
        self._answer("intact", not damage, self._some(signs))

    def malformed(self, place: str) -> None:
        self._answer("recomputes", False, [self.say("verify.malformed", place=place)])

    def unusable(self, problems: list[str]) -> None:
        self._answer("recomputes", False, [self.say("verify.unusable"), *self._some(problems)])

    def recomputed(self, found: list[Discrepancy], restyled: list[str], made_by: str, checked_by: str) -> None:
        """`made_by` and `checked_by` are releases."""
        details = [
            self.say("verify.discrepancy", place=d.place, stated=_shown(d.stated), computed=_shown(d.computed))
            for d in found
        ]
        notes = [self.say("verify.restyled", keys=", ".join(restyled))] if restyled else []
        if found and made_by != checked_by:
            notes.append(self.say("verify.other_release", old=made_by, new=checked_by))
        self._answer("recomputes", not found, [*self._some(details), *notes])

    def same_packs(self, recomputes: bool, trusted: list[str]) -> None:
        said = self.say("verify.same_packs" if recomputes else "verify.see_above")
        self._answer("current", recomputes, [said, *self._trusted(trusted)])

    def alike(self, changes: Changes, trusted: list[str]) -> None:
        said = [self.say("verify.other_packs", names=", ".join(pack.name for pack in changes.packs))]
        changed = (value for position in changes.positions for values in position.values.values() for value in values)
        if names := list(dict.fromkeys(value.name for value in changed if None not in value)):
            said.append(self.say("verify.other_values", names=", ".join(names[:_SHOWN]) + " …" * (len(names) > _SHOWN)))
        self._answer("current", True, [*self._trusted(trusted), *said])

    def different(self, old: Record, new: Record, changes: Changes, trusted: list[str]) -> None:
        self._answer("current", False, self._trusted(trusted))
        self.lines += (
            f"  {line}".rstrip() for line in ChangeText(old, new, changes, self.language, values=True).lines()
        )

    def refused(self, problems: list[str], trusted: list[str]) -> None:
        self._answer("current", False, [self.say("verify.refused"), *self._some(problems), *self._trusted(trusted)])

    def concluded(self, ok: bool, *, is_attached: bool) -> str:
        self._answer("all", ok)
        self.lines += plain_text.wrapped(self.say("verify.attached"), "", "") if is_attached else []
        self.lines += plain_text.wrapped(self.say("verify.no_signature"), "", "")
        return "\n".join(self.lines).strip()
