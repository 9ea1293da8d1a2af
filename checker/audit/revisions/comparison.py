"""What `stanzcheck diff` says of two records."""

from checker.audit.revisions.diff import compare
from checker.audit.stored import Stored
from reports.terminal.diff_text import ChangeText, wrapped
from reports.wording.messages import Speaker
from rules.language.problems import InputError, Problem
from units.language import tr


def refuse_damaged(stored: Stored) -> None:
    if place := " ".join(wrapped(stored.malformed())):
        said = tr("is too damaged to be compared ({place}). Get an intact copy", place=place)
        raise InputError([Problem(said, stored.name)])


def comparison(old: Stored, new: Stored, language: str, *, values: bool = False) -> str:
    """With `values`, also the intermediate ones. Raises InputError for a record that is too damaged."""
    words, lines = Speaker(language), []
    for key, stored in (("diff.old_file", old), ("diff.new_file", new)):
        refuse_damaged(stored)
        digest = str(stored.record.get("digest", "–"))[:12]
        lines += wrapped(words.say(key, file=stored.name, date=words.date(stored.record["date"]), digest=digest))
    damaged = [stored for stored in (old, new) if any(stored.damage())]
    for stored in damaged:
        lines += wrapped(words.say("diff.not_intact", file=stored.name))
    try:
        lines += ChangeText(old.record, new.record, compare(old.record, new.record), language, values=values).lines()
    except (LookupError, TypeError, ValueError, AttributeError, OverflowError):
        if not damaged:
            raise
        said = tr("is too damaged to be compared. Get an intact copy")
        raise InputError([Problem(said, stored.name) for stored in damaged]) from None
    return "\n".join(lines)
