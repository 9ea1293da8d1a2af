"""The `reactions` section of a project: which columns, cases and signs of a table of forces apply."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.project.readers.sheets.cells import checked_unit
from checker.project.source import Path, Source
from rules.language.library import Library
from rules.language.problems import Problem, suggestion
from units import NotationError, quoted

EXAMPLE = "reactions: {id: Label, case: Output Case, cases: [ULS 1], forces: {V_d: {column: FZ, sign: +1}}}"
ALL = "all"
_KEYS = ("sheet", "id", "case", "cases", "where", "forces")
_SIGNS = {"+1": 1, "1": 1, "+": 1, "-1": -1, "−1": -1, "-": -1}


class Force(NamedTuple):
    column: str
    sign: int
    unit: str


@dataclass
class Joining:
    sheet: str = ""
    id: str = ""
    case: list[str] = field(default_factory=list)
    """The columns that together name a load case."""
    cases: list[str] = field(default_factory=list)
    where: dict[str, list[str]] = field(default_factory=dict)
    forces: dict[str, Force] = field(default_factory=dict)

    @property
    def columns(self) -> list[str]:
        return list(dict.fromkeys([self.id, *self.case, *self.where, *(f.column for f in self.forces.values())]))


class _Reader:
    def __init__(self, source: Source, library: Library) -> None:
        self.source, self.library = source, library
        self.problems: list[Problem] = []

    def note(self, path: Path, message: str) -> None:
        place, fact = self.source.locate(("reactions", *path)), " ".join(("reactions", *map(str, path)))
        self.problems.append(Problem(message, self.source.name, place, fact=quoted(fact)[1:-1]))

    def texts(self, raw: Any, path: Path, cure: str) -> list[str]:
        listed = raw if isinstance(raw, list) else [raw]
        if listed and all(isinstance(text, str | int) and str(text).strip() for text in listed):
            return [str(text).strip() for text in listed]
        self.note(path, f"{'is missing' if raw is None else 'must be text'}. {cure}")
        return []

    def text(self, raw: Any, path: Path, cure: str) -> str:
        return "".join(self.texts([raw] if isinstance(raw, list) else raw, path, cure))

    def force(self, name: str, raw: Any) -> Force | None:
        path, symbol = ("forces", name), self.library.symbols.get(name)
        form = "Write it like {column: FZ, sign: +1}"
        if symbol is None or symbol.type != "number" or symbol.entry.trial:
            self.note(path, f"is not a number of a position. {suggestion(name, self.library.symbols, 'Use V_d')}")
            return None
        raw = {"column": raw} if isinstance(raw, str) else raw
        if not isinstance(raw, dict) or set(raw) - {"column", "sign", "unit"}:
            self.note(path, f"takes a column, a sign and perhaps a unit. {form}")
            return None
        column, sign = self.text(raw.get("column"), path, form), _SIGNS.get(str(raw.get("sign")).strip())
        if sign is None:
            meaning = symbol.entry.help.get("en", "")
            self.note(
                path, f"needs a sign, which is never guessed. {form}, or with -1 to reverse it. {meaning}".strip()
            )
        try:
            return Force(column, sign or 0, checked_unit(str(raw.get("unit") or ""), symbol.unit))
        except NotationError as error:
            self.note(path, str(error))
            return None

    def read(self, raw: Any) -> Joining:
        joining = Joining()
        if not isinstance(raw, dict):
            self.note((), f"must say how the table is joined. Write it like '{EXAMPLE}'")
            return joining
        for key in raw:
            if key not in _KEYS:
                cure = "Move it below 'forces'" if key in self.library.symbols else f"Use: {', '.join(_KEYS)}"
                self.note((key,), f"is not known here. {suggestion(key, _KEYS, cure)}")
        joining.id = self.text(raw.get("id"), ("id",), "Name the column that holds the positions' ids")
        if raw.get("sheet") is not None:
            joining.sheet = self.text(raw["sheet"], ("sheet",), "Name one sheet")
        if raw.get("case") is not None or raw.get("cases") is not None:
            joining.case = self.texts(raw.get("case"), ("case",), "Name the column that holds the load cases")
            joining.cases = self.texts(raw.get("cases"), ("cases",), f"List the design cases, or write '{ALL}'")
        if isinstance(where := raw.get("where") or {}, dict):
            joining.where = {c: self.texts(v, ("where", c), "List the values to keep") for c, v in where.items()}
        else:
            self.note(("where",), "must hold columns with values. Write it like {Story: Base}")
        if not isinstance(forces := raw.get("forces"), dict) or not forces:
            self.note(("forces",), "must name the forces. Write it like {V_d: {column: FZ, sign: +1}}")
        else:
            joining.forces = {name: force for name, how in forces.items() if (force := self.force(name, how))}
        return joining


def has_joining(source: Source) -> bool:
    return isinstance(source.document, dict) and source.document.get("reactions") is not None


def read_joining(source: Source, library: Library) -> tuple[Joining, list[Problem]]:
    reader = _Reader(source, library)
    return reader.read(source.document["reactions"]), reader.problems
