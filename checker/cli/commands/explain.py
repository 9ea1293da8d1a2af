"""`stanzcheck explain`."""

from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from checker.api import assess_revision
from checker.assessment import Assessment
from checker.audit.building import build_record
from checker.audit.descriptions import describe_symbol, numberings_of
from checker.cli.console import has_colour, progress_bar, say
from checker.engine.batch import Batch
from checker.engine.run import run_rows
from checker.project.model import CLAIM
from checker.project.model import Entry as Described
from reports.record.positions import entries_of, joined, refers_to
from reports.record.types import SEVERITY, Entry
from reports.terminal.explanation import Explanation
from reports.wording.messages import Speaker, Wording
from rules.language.library import GIVEN, Library, Rule
from rules.language.problems import InputError, Problem, suggestion
from units import first_of, quoted
from units.language import tr

_LISTED = 12
"""Of a position with more load cases, only those that tell something are shown."""


def _unknown(name: str, known: list[str], said: str, file: str) -> InputError:
    listed = tr("Use one of: {names}", names=first_of(known, _LISTED))
    return InputError([Problem(f"{said}. {suggestion(name, known, listed)}", file)])


def _wanted(library: Library, what: str | None) -> tuple[str, ...]:
    """The symbols to derive, so that this symbol or rule can be explained."""
    if what is None:
        return ()
    if rule := library.rules.get(what):
        related = (rule, *(library.rules[name] for name in sorted(rule.ancestors)))
        gates = [name.removeprefix(GIVEN) for other in related for name in other.when]
        return tuple(name for name in (rule.defines, *gates) if name and not library.symbols[name].entry.trial)
    symbol = library.symbols.get(what.removeprefix(CLAIM))
    if symbol is None:
        cure = suggestion(what, [*library.symbols, *library.rules], tr("`stanzcheck rules` lists them"))
        raise InputError([Problem(tr("{name} is no symbol or rule. {cure}", name=quoted(what), cure=cure))])
    if symbol.entry.trial:
        values = ", ".join(state.set[symbol.name] for state in library.states.values())
        raise InputError(
            [
                Problem(
                    tr(
                        "{name} is the trial value of a search. Ask for one of: {names}",
                        name=quoted(what),
                        names=values,
                    )
                )
            ]
        )
    return (symbol.name,)


def _name(entries: list[Described], arguments: Namespace) -> str:
    """Return the name of the position that is meant. Its id is enough where no other floor has it."""
    ids = {entry.name: entry.id for entry in entries}
    wanted = joined(arguments.floor or "", arguments.position)
    found = [wanted] if wanted in ids else [name for name, own in ids.items() if own == wanted]
    # A part of the slab may be named in any language.
    found = found or [e.name for e in entries if wanted and refers_to("", wanted, (e.floor, e.id))]
    found = list(dict.fromkeys(found))
    if not found:
        raise _unknown(wanted, list(ids), tr("there is no position {id}", id=quoted(wanted)), str(arguments.file))
    if len(found) > 1:
        said = tr("{id} is on several floors. Name one of: {names}", id=quoted(wanted), names=", ".join(found))
        raise InputError([Problem(said, str(arguments.file))])
    return found[0]


def _alone(assessment: Assessment, arguments: Namespace) -> Assessment:
    """The one position, judged again with what is to be explained."""
    project, engine = assessment.project, assessment.engine
    wanted = _wanted(engine.library, arguments.what)
    name = _name(project.entries, arguments)
    numbers = [row for row, entry in enumerate(project.entries) if entry.name == name]
    rows = [project.rows[row]._replace(wanted=project.rows[row].wanted + wanted) for row in numbers]
    subject = project.listed[project.entries[numbers[0]].position]._replace(rows=rows, place=None)
    own = replace(project, floors={}).holding([subject])
    return Assessment(engine, own, run_rows(engine, rows))


def _case(assessment: Assessment, arguments: Namespace) -> list[int]:
    """The row that --case names, if it is given."""
    cases = [entry.case for entry in assessment.project.entries]
    if arguments.case is None:
        return []
    if arguments.case in cases:
        return [cases.index(arguments.case)]
    if arguments.case in (shown := list(map(Speaker(arguments.lang).case, cases))):
        return [shown.index(arguments.case)]
    if not any(cases):
        raise InputError(
            [Problem(tr("has no load cases. Leave out --case"), str(arguments.file), "", arguments.position)]
        )
    raise _unknown(
        arguments.case, cases, tr("there is no load case {name}", name=quoted(arguments.case)), str(arguments.file)
    )


def _why_idle(batch: Batch, rule: Rule, words: Wording) -> tuple[str, str | None]:
    """Why a rule gives nothing in a batch of one row, and the symbol whose derivation shows it."""
    applies = batch.applies(rule)
    if applies is None:
        unknown = next(name for name in batch.gates([rule]) if batch.discrete[name] is None)
        return words.say("explain.undecidable", name=unknown), unknown
    if not applies:
        obstacle = batch.selection.obstacle(rule) or ""
        name, word = obstacle.removeprefix(GIVEN), batch.selection.facts[obstacle]
        if obstacle.startswith(GIVEN):
            return words.say("explain.is_given" if word == "yes" else "explain.not_given", name=name), None
        return words.say("explain.other_word", name=name, word=word), name
    if rule.defines in batch.given:
        return words.say("explain.is_given", name=rule.defines), rule.defines
    rivals = [other.id for other in batch.library.rules.values() if other.outranks(rule) and batch.applies(other)]
    if rivals:
        return words.say("explain.replaced", rules=", ".join(rivals)), rule.defines
    return words.say("explain.input_holds" if rule.entry.otherwise == "error" else "explain.waits"), rule.defines


def _rule(page: Explanation, assessment: Assessment, row: int, entry: Entry, rule: Rule) -> Iterator[str]:
    batch, _, place = assessment.results.of(row)
    if rule.defines and batch.steps[rule.defines].rule is rule:
        return page.symbol(entry, rule.defines)
    _, (reason, behind) = next(batch.part(np.array([place])).run(lambda own: _why_idle(own, rule, page.words)))
    title = page.words.pick(batch.library.title(rule))
    return page.idle_rule(entry, rule.id, batch.library.clause(rule, numberings_of(batch)), title, reason, behind)


def _explained(page: Explanation, assessment: Assessment, entries: dict[int, Entry], what: str | None) -> Iterator[str]:
    """`entries` are those to choose from, the preferred one first. A finding is shown where it is worst."""
    (row, entry), library = next(iter(entries.items())), assessment.engine.library
    found = [(other, finding) for other in entries.values() for finding in other["findings"] if finding["rule"] == what]
    if what is None:
        return page.findings(entry)
    if found:
        return page.requirement(*max(found, key=lambda pair: SEVERITY[pair[1]["status"]]))
    if what in library.rules:
        return _rule(page, assessment, row, entry, library.rules[what])
    name = what.removeprefix(CLAIM)
    if name == what:
        return page.symbol(entry, name)
    title = page.words.pick(describe_symbol(library, name)["title"])
    return page.idle_rule(entry, what, "", title, page.words.say("explain.no_claim"), name)


def run(arguments: Namespace) -> int:
    with progress_bar() as progress:
        whole, _ = assess_revision(
            arguments.file, arguments.rules, arguments.engine, arguments.reactions, progress, arguments.mapping
        )
    assessment = _alone(whole, arguments)
    named, count = _case(assessment, arguments), len(assessment.project.rows)
    others = range(count) if count <= _LISTED else assessment.representative_rows.tolist()
    rows = list(dict.fromkeys([*named, *assessment.governing.tolist(), *others]))
    record = build_record(assessment, arguments.lang, all_cases=True, rows=rows)
    by_row = dict(zip(sorted(rows), entries_of(record), strict=True))
    page = Explanation(record, arguments.lang, has_colour())
    entries = {row: by_row[row] for row in named or rows}
    say("\n".join([*_explained(page, assessment, entries, arguments.what), *page.remedies(), *page.pack_notices()]))
    return 0
