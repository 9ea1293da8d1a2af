"""Linking what packs say of reports: the parts of a sheet, and the notation. Neither changes a result."""

from collections.abc import Iterator

from rules.language.formula import FormulaError
from rules.language.library import GIVEN
from rules.language.loading.entries import PLACEHOLDER
from rules.language.loading.linker import Linker
from rules.language.schema import SheetEntry
from units.language import tr


def _named(part: SheetEntry) -> Iterator[str]:
    for phrases in (part.subject, part.thickness, part.reinforcement, part.describes):
        texts = (text for choices in phrases for phrase in choices for text in phrase.values())
        yield from (name for text in texts for name in PLACEHOLDER.findall(text))
    yield from (name for row in part.lines for name in row)


def link_printing(linker: Linker) -> None:
    """Mistakes go to the linker's problems."""
    library = linker.library
    for entry, origin in linker.entries.printing:
        if isinstance(entry, SheetEntry):
            with linker.noting(origin, entry.sheet):
                if any(linker.condition(*pair)[0].startswith(GIVEN) for pair in entry.when.items()):
                    raise FormulaError(tr("a sheet cannot ask whether a fact is given. Name its words in 'when'"))
                for name in _named(entry):
                    linker.symbol(name)
                library.sheets.append(entry)
        else:
            with linker.noting(origin, entry.notation):
                for name in (*entry.symbols, *entry.words):
                    linker.symbol(name)
                library.notations.append(entry)
