"""Linking what packs say of reports: the parts of a sheet, matters, and the notation. None changes a verdict."""

from collections.abc import Iterator

from rules.language.formula import FormulaError
from rules.language.library import GIVEN
from rules.language.loading.entries import PLACEHOLDER
from rules.language.loading.linker import Linker
from rules.language.problems import suggestion
from rules.language.schema import MatterEntry, SheetEntry
from units.language import tr


def _named(part: SheetEntry) -> Iterator[str]:
    for phrases in (part.subject, part.thickness, part.reinforcement, part.describes):
        texts = (text for choices in phrases for phrase in choices for text in phrase.values())
        yield from (name for text in texts for name in PLACEHOLDER.findall(text))
    yield from (name for row in part.lines for name in row)


def symbols_in(matter: MatterEntry) -> set[str]:
    """Return the symbols whose values choose, part or word it."""
    texts = (text for choices in matter.says for phrase in choices for text in phrase.values())
    quoted = {name for text in texts for name in PLACEHOLDER.findall(text)}
    return (quoted - {"value", "limit", "utilisation", "subject"}).union(matter.when, matter.apart)


def _link_matter(linker: Linker, matter: MatterEntry) -> None:
    library = linker.library
    if any(linker.condition(*pair)[0].startswith(GIVEN) for pair in matter.when.items()):
        raise FormulaError(tr("a matter cannot ask whether a fact is given. Name its words in 'when'"))
    for name in sorted(symbols_in(matter).union(matter.facts)):
        linker.symbol(name)
    for name in (*matter.rules, *matter.explains):
        if "*" not in name and not library.requirements_like([name]):
            cure = suggestion(name, library.requirements_like("*"), tr("`stanzcheck rules` lists the ids"))
            raise FormulaError(tr("{rule} is not the id of a finding. {cure}", rule=f"'{name}'", cure=cure))


def link_printing(linker: Linker) -> None:
    """Mistakes go to the linker's problems."""
    library, own = linker.library, list[MatterEntry]()
    builtin = {pack.text.name for pack in library.packs if pack.text.builtin}
    for entry, origin in linker.entries.printing:
        if isinstance(entry, MatterEntry):
            with linker.noting(origin, entry.matter):
                _link_matter(linker, entry)
                (library.matters if origin.pack in builtin else own).append(entry)
        elif isinstance(entry, SheetEntry):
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
    library.matters[:0] = own
