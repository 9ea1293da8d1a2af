"""The `reactions` section of a project: which columns, cases and signs of a table of forces apply."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.project.readers.mapping import SIGNS
from checker.project.readers.sheets.cells import checked_unit
from checker.source import Path, Source
from rules.language.library import Library
from rules.language.problems import Problem, suggestion
from units import NotationError, parse_quantity, parse_unit, quoted
from units.language import current_language, tr

EXAMPLE = "reactions: {id: Label, case: Output Case, cases: [ULS 1], forces: {V_d: {column: FZ, sign: +1}}}"
ALL = "all"
_KEYS = (
    "sheet",
    "id",
    "floor",
    "floors",
    "for_floor",
    "x",
    "y",
    "tolerance",
    "unmatched",
    "case",
    "cases",
    "where",
    "forces",
)
_TOLERANCES = (1.0, 1000.0)


class Force(NamedTuple):
    column: str
    sign: int
    unit: str


@dataclass
class Joining:
    sheet: str = ""
    id: str = ""
    floor: str = ""
    """The column of the storeys."""
    floors: dict[str, str] = field(default_factory=dict)
    """The project's names for the table's storeys."""
    for_floor: str = ""
    place: dict[str, Force] = field(default_factory=dict)
    """The columns of x and y, if the table is joined by place."""
    tolerance: float = 50.0
    notes_unmatched: bool = False
    case: list[str] = field(default_factory=list)
    """The columns that together name a load case."""
    cases: list[str] = field(default_factory=list)
    where: dict[str, list[str]] = field(default_factory=dict)
    forces: dict[str, Force] = field(default_factory=dict)

    @property
    def columns(self) -> list[str]:
        numbers = (force.column for force in (*self.place.values(), *self.forces.values()))
        return list(filter(None, dict.fromkeys([self.id, self.floor, *self.case, *self.where, *numbers])))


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
        self.note(path, f"{tr('is missing') if raw is None else tr('must be text')}. {cure}")
        return []

    def text(self, raw: Any, path: Path, cure: str) -> str:
        return "".join(self.texts([raw] if isinstance(raw, list) else raw, path, cure))

    def force(self, name: str, raw: Any) -> Force | None:
        path, symbol = ("forces", name), self.library.symbols.get(name)
        form = tr("Write it like {{column: FZ, sign: +1}}")
        if symbol is None or symbol.type != "number" or symbol.entry.trial:
            cure = suggestion(name, self.library.symbols, tr("The design forces are V_d, M_xd and M_yd"))
            self.note(path, tr("is not a number of a position. {cure}", cure=cure))
            return None
        raw = {"column": raw} if isinstance(raw, str) else raw
        if not isinstance(raw, dict) or set(raw) - {"column", "sign", "unit"}:
            self.note(path, tr("takes a column, a sign and perhaps a unit. {cure}", cure=form))
            return None
        column, sign = self.text(raw.get("column"), path, form), SIGNS.get(str(raw.get("sign")).strip())
        if sign is None:
            message = tr(
                "needs a sign, which is never guessed: 'sign: +1' if the table counts as we do, 'sign: -1' if the "
                "other way."
            )
            helps = {str(language): text for language, text in symbol.entry.help.items()}
            self.note(path, f"{message} {helps.get(current_language()) or helps.get('en', '')}".strip())
        try:
            return Force(column, sign or 0, checked_unit(str(raw.get("unit") or ""), symbol.unit))
        except NotationError as error:
            self.note(path, str(error))
            return None

    def place(self, raw: dict[str, Any], joining: Joining) -> None:
        millimetre = parse_unit("mm")
        for axis in ("x", "y"):
            how = raw.get(axis) if isinstance(raw.get(axis), dict) else {"column": raw.get(axis)}
            cure = tr("Name the columns of both coordinates, each as X or as {{column: X, unit: m}}")
            if not isinstance(how, dict) or how.keys() - {"column", "unit"}:
                self.note((axis,), cure)
                continue
            try:
                unit = checked_unit(str(how.get("unit") or ""), millimetre)
                joining.place[axis] = Force(self.text(how.get("column"), (axis,), cure), 1, unit)
            except NotationError as error:
                self.note((axis,), str(error))
        try:
            if raw.get("tolerance") is not None:
                joining.tolerance = parse_quantity(str(raw["tolerance"]), millimetre).value
            if not _TOLERANCES[0] <= joining.tolerance <= _TOLERANCES[1]:
                raise NotationError(tr("must lie between 1 mm and 1 m"))
        except NotationError as error:
            self.note(("tolerance",), str(error))
        joining.notes_unmatched = raw.get("unmatched") == "note"
        if raw.get("unmatched") not in (None, "note", "error"):
            self.note(("unmatched",), tr("must be 'error' or 'note'"))

    def floors(self, raw: dict[str, Any], joining: Joining) -> None:
        if raw.get("floor") is not None:
            joining.floor = self.text(raw["floor"], ("floor",), tr("Name the column that holds the storeys"))
        if raw.get("for_floor") is not None:
            joining.for_floor = self.text(raw["for_floor"], ("for_floor",), tr("Name the storey of the whole table"))
        if joining.floor and joining.for_floor:
            self.note(("for_floor",), tr("does not go with 'floor'. To take one storey's rows, use 'where'"))
        cure = tr("Give the project's name for each storey of the table, as {{Story1: EG}}")
        if isinstance(names := raw.get("floors") or {}, dict) and (joining.floor or not names):
            joining.floors = {own: self.text(name, ("floors", own), cure) for own, name in names.items()}
        else:
            self.note(("floors",), f"{cure}. " + tr("Name the column that holds the storeys") + " ('floor')")

    def read(self, raw: Any) -> Joining:
        joining = Joining()
        if not isinstance(raw, dict):
            self.note((), tr("must say how the table is joined. Write it like '{example}'", example=EXAMPLE))
            return joining
        for key in raw:
            if key not in _KEYS:
                is_fact = key in self.library.symbols
                cure = tr("Move it below 'forces'") if is_fact else tr("Use: {keys}", keys=", ".join(_KEYS))
                self.note((key,), tr("is not known here. {cure}", cure=suggestion(key, _KEYS, cure)))
        if any(raw.get(key) is not None for key in ("x", "y", "tolerance", "unmatched")):
            self.place(raw, joining)
        if raw.get("id") is not None or not joining.place:
            cure = tr("Name the column that holds the positions' ids, or those of the coordinates as 'x' and 'y'")
            joining.id = self.text(raw.get("id"), ("id",), cure)
        self.floors(raw, joining)
        if raw.get("sheet") is not None:
            joining.sheet = self.text(raw["sheet"], ("sheet",), tr("Name one sheet"))
        if raw.get("case") is not None or raw.get("cases") is not None:
            joining.case = self.texts(raw.get("case"), ("case",), tr("Name the column that holds the load cases"))
            cure = tr("List the design cases. Write 'all' only if the table holds no others")
            joining.cases = self.texts(raw.get("cases"), ("cases",), cure)
        # Id and case in one column, as `7/ULS 1` under `Node/Case`.
        if joining.id in joining.case and "/" in joining.id:
            joining.case = [joining.id.split("/")[1].strip() if name == joining.id else name for name in joining.case]
            joining.id = joining.id.split("/")[0].strip()
        if isinstance(where := raw.get("where") or {}, dict):
            joining.where = {c: self.texts(v, ("where", c), tr("List the values to keep")) for c, v in where.items()}
        else:
            self.note(("where",), tr("must hold columns with values. Write it like {{Story: Base}}"))
        if not isinstance(forces := raw.get("forces"), dict) or not forces:
            self.note(("forces",), tr("must name the forces. Write it like {{V_d: {{column: FZ, sign: +1}}}}"))
        else:
            joining.forces = {name: force for name, how in forces.items() if (force := self.force(name, how))}
        return joining


def has_joining(source: Source) -> bool:
    return isinstance(source.document, dict) and source.document.get("reactions") is not None


def read_joining(source: Source, library: Library) -> tuple[Joining, list[Problem]]:
    reader = _Reader(source, library)
    return reader.read(source.document["reactions"]), reader.problems
