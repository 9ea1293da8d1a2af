"""Linking numberings and notices: what a pack says of its clauses, and to the reader, where it is in force."""

from rules.language.formula import FormulaError
from rules.language.library import GIVEN, Notice, Numbering, When
from rules.language.loading.consistency import both
from rules.language.loading.linker import Linker
from rules.language.schema import NoticeEntry, NumberingEntry
from units.language import tr


def _stated(linker: Linker, written: dict[str, list[str]]) -> When:
    """A condition that the input alone decides, so that citing a clause derives nothing."""
    when = linker.conditions(written)
    for name in when:
        if not name.startswith(GIVEN) and name in linker.library.definers:
            raise FormulaError(
                tr("'{name}' is derived by a rule. Name only facts that a project states in this 'when'", name=name)
            )
    return when


def _numbering(linker: Linker, entry: NumberingEntry) -> Numbering:
    numbering = Numbering(entry, _stated(linker, entry.when))
    for name in entry.rules:
        linker.rule_named(name)
    for other in linker.library.numberings:
        if other.entry.numbering == entry.numbering and both(other.when, numbering.when) is not None:
            raise FormulaError(
                tr("'{name}' is numbered twice. Narrow 'when' so that only one applies", name=entry.numbering)
            )
    return numbering


def link_citations(linker: Linker) -> None:
    """Add the numberings and notices to a linked library. Mistakes go to the linker's problems."""
    library = linker.library
    for entry, origin in linker.entries.citations:
        if isinstance(entry, NumberingEntry):
            with linker.noting(origin, entry.numbering):
                library.numberings.append(_numbering(linker, entry))
            continue
        with linker.noting(origin, entry.notice):
            library.notices[entry.notice] = _notice(linker, entry, origin.pack)


def _notice(linker: Linker, entry: NoticeEntry, pack: str) -> Notice:
    if entry.notice in linker.library.notices:
        raise FormulaError(tr("this id is already used by another notice. Choose another"))
    if entry.declaration and linker.symbol(entry.declaration).type != "flag":
        raise FormulaError(tr("'{name}' is not a yes/no fact. Declare it with 'type: flag'", name=entry.declaration))
    return Notice(entry, pack, _stated(linker, entry.when))
