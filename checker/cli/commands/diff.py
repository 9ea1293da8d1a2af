"""`stanzcheck diff`."""

from argparse import Namespace

from checker.audit.diff import compare
from checker.audit.stored import Stored, read_record
from checker.cli.console import say
from reports.terminal.diff_text import ChangeText, wrapped
from reports.wording.messages import Wording
from rules.language.problems import InputError, Problem


def _readable(arguments: Namespace) -> list[Stored]:
    records, problems = [], []
    for path in (arguments.old, arguments.new):
        try:
            records.append(read_record(path))
        except InputError as error:
            problems += error.problems
            continue
        if place := records[-1].malformed():
            message = f"is too damaged to be compared ({' '.join(wrapped(place))}). Get an intact copy"
            problems.append(Problem(message, str(path)))
    if problems:
        raise InputError(problems)
    return records


def run(arguments: Namespace) -> int:
    old, new = _readable(arguments)
    words, lines = Wording(new.record, arguments.lang), []
    for key, stored in (("diff.old_file", old), ("diff.new_file", new)):
        digest = str(stored.record.get("digest", "–"))[:12]
        lines += wrapped(words.say(key, file=stored.name, date=stored.record["date"], digest=digest))
    for stored in (old, new):
        if any(stored.damage()):
            lines += wrapped(words.say("diff.not_intact", file=stored.name))
    lines += ChangeText(old.record, new.record, compare(old.record, new.record), arguments.lang).lines()
    say("\n".join(lines))
    return 0
