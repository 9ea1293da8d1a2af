"""From documents to rows of typed facts, with every mistake collected on the way."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from checker.building.items import Mistake, read_listed_load
from checker.building.model import Floor
from checker.building.positions import completed, floor_name, floors_showing, key_of, listed_in, typed_columns
from checker.building.reading import read_plan
from checker.building.spots import with_spots
from checker.building.storeys import below, better_shift, from_the_top, with_storeys
from checker.engine.rows import Row
from checker.project.fact_layers import Layer, LayerReader
from checker.project.model import LISTED, STRUCTURE, Entry, Project, Written, has_parts, predates_subjects
from checker.project.repeating import with_repeated_floors
from checker.project.review import FIELDS, read_review
from checker.project.strays import planless, without_elevation
from checker.source import Path, Source
from reports.record.positions import joined
from rules.language.library import CODE, KIND, Library
from rules.language.problems import Problem, suggestion
from rules.language.schema import Outgrown
from units import grouped, quoted
from units.language import tr

FORMAT = 1
MAX_ROWS = 1_000_000
MAX_FLOORS = 500

SECTIONS = ("format", "project", "defaults", "floors", "positions", "reactions", "mapping", "review", *FIELDS, LISTED)
PROJECT_KEYS: tuple[str, ...] = ("name", "number", "part", "client", "author", "checked_by", "date", "revision", "note")
PROJECT_KEYS += ("mandate", "conclusion", "sender", "addressee")
_NOTHING = Layer({}, {}, {})


class _Position(NamedTuple):
    """What the load cases of a position share."""

    number: int
    floor: str
    written: Written | None
    """The defaults of its floor."""
    layer: Layer
    levels: tuple[Mapping[str, Any], ...]
    inherited_waivers: frozenset[str]


def _outgrowing(outgrown: Outgrown, shared: Mapping[str, Any], rows: Sequence[Row]) -> Iterator[Any]:
    """The own facts of the load cases that inherit a result of an analysis, with more load than it may belong to."""
    if inherited := [name for name in outgrown.facts if shared.get(name) is not None]:
        heirs = [row.own for row in rows if row.own.get(outgrown.by) and not row.own.keys() >= set(inherited)]
        reference = shared.get(outgrown.by) or min((own[outgrown.by] for own in heirs), default=0)
        yield from (own for own in heirs if own[outgrown.by] > reference)


def _is_project(document: Any) -> bool:
    return isinstance(document, dict) and not ("digest" in document and "verdict" in document)


def _as_in_early_records(floor: Floor) -> Floor:
    """Return the floor as release 1.1 saw it, in which a wall's end at a void was no position."""
    at_voids = tuple(point for point in floor.wall_points if point.ahead == "void")
    passed = tuple(point for point in floor.wall_points if point not in at_voids)
    return replace(floor, wall_points=passed, other_wall_points=floor.other_wall_points + at_voids)


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name)).casefold()


class _Reader(LayerReader):
    def __init__(self, project: Project, library: Library) -> None:
        super().__init__(library, project.sources[0], project.problems)
        self.project = project
        self.ids: dict[str, tuple[Source, Path]] = {}
        self.floor_defaults: dict[str, tuple[Written, Layer]] = {}
        self.floorless: set[tuple[str, str]] = set()
        self.drawn: dict[str, list[str]] = {}
        """By the id of a column or of a wall's point, the floors whose plans show it."""
        self.outgrown = {name: s.entry.outgrown for name, s in library.symbols.items() if s.entry.outgrown}

    def head(self, source: Source) -> Layer:
        """All of a document but its positions. Gives its defaults."""
        self.source, self.id, document = source, "", source.document
        self.problems += source.problems
        if not _is_project(document):
            if isinstance(document, dict):
                self.note(
                    (), tr("this is the record of a check, not a project. Use `stanzcheck verify` or `stanzcheck diff`")
                )
            elif not source.problems:
                self.note((), tr("this is not a project. Start from the template: stanzcheck new project.yaml"))
            return _NOTHING
        for key in document:
            if key not in SECTIONS:
                cure = suggestion(key, SECTIONS, tr("Facts belong under 'defaults' or in a position"))
                self.note((key,), tr("is not a part of a project. {cure}", cure=cure), key)
        if str(document.get("format")) != str(FORMAT):
            unknown = tr("{value} is not known to this release", value=quoted(document.get("format")))
            stated = unknown if "format" in document else tr("is missing")
            said = tr("{stated}. Write 'format: {format}', or update stanzcheck", stated=stated, format=FORMAT)
            self.note(("format",), said, "format")
        self.details(document.get("project"))
        written = self.mapping(document.get("defaults"), ("defaults",), "h: 300 mm")
        defaults = self.layer(written, ("defaults",), {"waive", "floor"})
        floors = document.get("floors") or []
        if not isinstance(floors, list) or len(floors) > MAX_FLOORS:
            said = tr("must list at most {most} floors, each as '- id: EG' with its plan below", most=MAX_FLOORS)
            self.note(("floors",), said, "floors")
        else:
            for number, floor in enumerate(floors):
                self.floor(floor, ("floors", number), defaults)
        self.listed_loads(document.get(LISTED) or [])
        return defaults

    def listed_loads(self, items: Any) -> None:
        if not isinstance(items, list):
            self.note((LISTED,), tr("must be a list. Start each item with '- '"), LISTED)
            return
        for number, item in enumerate(items):
            try:
                self.project.listed_loads.append(read_listed_load(item, (LISTED, number)))
            except Mistake as mistake:
                self.note(mistake.path, mistake.message, LISTED)

    def details(self, raw: Any) -> None:
        details = {"name": raw} if isinstance(raw, str) else self.mapping(raw, ("project",), tr("name: Office block"))
        for key, value in details.items():
            if isinstance(value, list) and key in FIELDS:
                self.note(("project", key), tr("is a part of its own. Move it out of 'project', to the margin"), key)
            elif isinstance(value, dict | list):
                self.note(("project", key), tr("must be plain text. Write it on one line"), key)
            elif self.is_fact(key, value):
                self.note(("project", key), tr("is a fact, and has no effect here. Move it to 'defaults'"), key)
            elif value is not None:
                self.project.details.setdefault(key, str(value))

    def is_fact(self, key: str, value: Any) -> bool:
        """Return whether a detail of the project is a misplaced fact. An office may number its projects by a `code`."""
        symbol = self.library.symbols.get(key)
        return symbol is not None and key not in PROJECT_KEYS and (key != CODE or value in symbol.choices)

    def floor(self, raw: Any, path: Path, defaults: Layer) -> None:
        if not isinstance(raw, dict):
            self.note(path, tr("this floor holds nothing. Write it like '- id: EG', with its plan below"), "floors")
            return
        name = self.name(raw.get("id"), (*path, "id"), tr("Give each floor an id"))
        if name in self.project.floors:
            self.note((*path, "id"), tr("the floor {id} is repeated. Describe each floor once", id=quoted(name)), "id")
        floor, mistakes = read_plan(name, raw)
        for mistake in mistakes:
            # Where a drawing could not be read, its reader has said why.
            if mistake.path != ("drawing",) or not self.source.problems:
                keys = (f"[{key + 1}]" if isinstance(key, int) else f".{key}" for key in mistake.path)
                self.note((*path, *mistake.path), mistake.message, name + "".join(keys))
        written = self.mapping(raw.get("defaults"), (*path, "defaults"), "h: 300 mm")
        own = self.layer(written, (*path, "defaults"), {"waive"})
        if name and name not in self.project.floors:
            self.project.floors[name] = _as_in_early_records(floor) if predates_subjects(self.library) else floor
            self.project.floor_facts[name] = {f: v for f, v in (defaults.facts | own.facts).items() if v is not None}
            self.floor_defaults[name] = Written(self.source, (*path, "defaults"), written), own
            waivers, written_here = defaults.waivers | own.waivers, self.floor_defaults[name][0]
            self.project.floor_entries[name] = Entry(0, "", "", self.source, path, waivers, {}, name, written_here)
            regions = enumerate(floor.regions)
            self.project.region_facts[name] = [self.region(r.stated, (*path, "regions", n)) for n, r in regions]

    def region(self, stated: Mapping[str, Any], path: Path) -> tuple[Written, Mapping[str, Any]]:
        """A region of another use does not inherit the floor's live load."""
        lost = {"q_k": None} if "category" in stated else {}
        return Written(self.source, path, {**lost, **stated}), lost | self.layer(stated, path, set()).facts

    def positions(self, source: Source, defaults: Layer) -> None:
        self.source, self.id, document = source, "", source.document
        if not _is_project(document):
            return
        positions = document.get("positions")
        if not isinstance(positions, list) or not positions:
            # A file may hold only plans, for the positions of another.
            others = any(
                _is_project(other.document) and other.document.get("positions") for other in self.project.sources
            )
            # A slab on walls alone has no position, but its parts.
            others |= has_parts(self.project, self.library)
            if positions or not (document.get("floors") and (others or self.problems)):
                said = tr("there is nothing to check. List at least one position, as '- id: A1'")
                if not positions and any(facts.get("analysis") for facts in self.project.floor_facts.values()):
                    said += ". " + tr("A slab on walls alone needs an outline, and a code with rules for its spans")
                self.note(("positions",), said, "positions")
            return
        for number, position in enumerate(positions):
            cases = position.get("cases") if isinstance(position, dict) else None
            if len(self.project.rows) + (len(cases) if isinstance(cases, list) else 1) > MAX_ROWS:
                self.id = ""
                self.note(("positions", number), tr("more than {most} rows. Split the project", most=grouped(MAX_ROWS)))
                return
            self.position(position, ("positions", number), defaults)

    def floor_of(self, raw: Mapping[str, Any], path: Path) -> str:
        defaults = self.source.document.get("defaults")
        if "floor" not in raw and isinstance(defaults, dict):
            raw, path = defaults, ("defaults",)
        # A user's pack may have a fact of this name, from before there were floors.
        if raw.get("floor") in (None, "", "none") or ("floor" in self.library.symbols and not self.floor_defaults):
            return ""
        name = floor_name(raw["floor"]) or self.name(raw["floor"], (*path, "floor"), tr("Name the storey"))
        if name and name not in self.project.floors:
            self.project.floors[name] = Floor(name)
            if alike := next((known for known in self.floor_defaults if _letters(known) == _letters(name)), ""):
                said = tr(
                    "{name} is not among the floors. Did you mean {alike}?", name=quoted(name), alike=quoted(alike)
                )
                self.note((*path, "floor"), said, "floor")
        return name

    def identify(self, floor: str, path: Path) -> None:
        if (name := joined(floor, self.id)) not in self.ids:
            self.ids[name] = (self.source, path)
            return
        source, first = self.ids[name]
        where = ", ".join(filter(None, (source.name if source is not self.source else "", source.locate(first))))
        used = tr("this id is already used in {where}", where=where) if where else tr("this id is already used")
        cure = tr("Choose another, or list the load cases under 'cases'")
        more = "" if floor else ". " + tr("On another storey, name it with 'floor'")
        self.note(path, f"{used}. {cure}{more}", "id")

    def lacks_floor(self, path: Path, floors: Sequence[str]) -> None:
        """A sheet whose name is not known as a storey's is one mistake, however many rows it has."""
        sheet, names = (self.source.name, self.source.locate(path).rpartition(", ")[0]), ", ".join(floors)
        if not sheet[1]:
            said = tr("the plans of several floors show it: {floors}. Name one with 'floor'", floors=names)
            self.note(path, said, "id")
        elif sheet not in self.floorless:
            self.floorless.add(sheet)
            said = tr(
                "this table does not say on which floor its positions stand: {floors}. Give it a column 'floor', or "
                "give the sheet a storey's usual name",
                floors=names,
            )
            self.note(path, said, "id")

    def position(self, raw: Any, path: Path, defaults: Layer) -> None:
        self.id = ""
        if not isinstance(raw, dict):
            self.note(path, tr("this position holds no facts. Write it like '- id: A1', with its facts below"))
            return
        self.id = self.name(raw.get("id"), (*path, "id"), tr("Give each position an id"))
        floor = self.floor_of(raw, path)
        if not floor and "floor" not in raw and (floors := self.drawn.get(self.id)):
            self.lacks_floor((*path, "id"), floors)
        elif self.id:
            self.identify(floor, (*path, "id"))
        own = self.layer(raw, path, STRUCTURE | {"exclude"})
        written, between = self.floor_defaults.get(floor, (None, _NOTHING))
        inherited = defaults.waivers | between.waivers
        position = _Position(
            self.project.entries[-1].position + 1 if self.project.entries else 0,
            floor,
            written,
            Layer({**defaults.facts, **between.facts, **own.facts}, inherited | own.waivers, own.claims),
            (defaults.facts, between.facts, own.facts),
            frozenset(inherited.keys() - own.waivers.keys()),
        )
        if raw.get("cases") is None:
            case = "" if raw.get("case") is None else self.name(raw["case"], (*path, "case"), tr("Name the load case"))
            self.add(position, case, path, Layer({}, {}, {}))
        elif not isinstance(raw["cases"], list) or not raw["cases"] or raw.get("case") is not None:
            cure = tr("Write each as '- case: ULS 1' with the facts that differ, and no 'case' beside 'cases'")
            self.note((*path, "cases"), tr("must list at least one load case. {cure}", cure=cure), "cases")
        else:
            self.cases(position, raw["cases"], (*path, "cases"))

    def cases(self, position: _Position, cases: list[Any], path: Path) -> None:
        names, first, cure = set(), len(self.project.rows), tr("Name each load case")
        for place, raw in enumerate(cases):
            here = (*path, place)
            case = self.mapping(raw, here, "case: ULS 1")
            name = self.name(case.get("case"), (*here, "case"), cure)
            if name and name in names:
                said = tr("the load case {name} is repeated. Give each its own name", name=quoted(name))
                self.note((*here, "case"), said, "case")
            names.add(name)
            self.add(position, name, here, self.layer(case, here, {"case", "claimed", "waive"}))
        for flag, outgrown in self.outgrown.items():
            for own in _outgrowing(outgrown, position.layer.facts, self.project.rows[first:]):
                own[flag] = True

    def add(self, position: _Position, case: str, path: Path, own: Layer) -> None:
        number, floor, written, shared, levels, inherited = position
        waivers = shared.waivers
        if own.waivers:
            waivers, inherited = waivers | own.waivers, inherited.difference(own.waivers)
        claims = shared.claims | own.claims if own.claims else shared.claims
        self.project.rows.append(Row(shared.facts, own.facts, frozenset(waivers), tuple(claims), levels, inherited))
        self.project.entries.append(Entry(number, self.id, case, self.source, path, waivers, claims, floor, written))


def _other_code(project: Project, library: Library) -> Iterator[Problem]:
    """Yield a problem for the first position that asks for another code than the one that is loaded."""
    for entry, row in zip(project.entries, project.rows, strict=True):
        code = row.own.get(CODE) or row.shared.get(CODE) or library.default_code
        if code and library.code and code != library.code:
            said = tr(
                "this position follows {code}, but the check is by {used}. State one code for the whole project, under"
                " 'defaults'",
                code=code,
                used=library.code,
            )
            yield entry.problem([CODE], said)
            return


def _on_the_ground(project: Project) -> set[str]:
    """Return the floors that are rafts, by their defaults or by all their positions."""
    words: dict[str, set[Any]] = {}
    at_walls = {name: {p.id for p in (*f.wall_points, *f.other_wall_points)} for name, f in project.floors.items()}
    for source in project.sources:
        for _, position in listed_in(source, "positions"):
            stated = source.document.get("defaults")
            word = position.get("slab") or (stated.get("slab") if isinstance(stated, dict) else None)
            floor, name = key_of(source, position)
            # A wall's end stands on whatever the columns do.
            if word or name not in at_walls.get(floor, ()):
                words.setdefault(floor, set()).add(word if isinstance(word, str) else None)
    by_defaults = {name for name, facts in project.floor_facts.items() if facts.get("slab") in ("raft", "footing")}
    return by_defaults | {name for name, found in words.items() if found and found <= {"raft", "footing"}}


def _stacked(project: Project) -> list[Source]:
    """Tell the floors what stands on them. Return the sources with a note on each plan that seems to lie beside."""
    (first, *others), stack = project.sources, from_the_top(project.floors.values())
    project.problems += planless(project.sources, project.floors, stack)
    if len(stack) < 2:
        return [first, *others]
    typed, rafts, notices = typed_columns(project.sources), _on_the_ground(project), list(first.notices)
    notices += [said for said in without_elevation(project.floors) if said not in notices]
    carrying = [floor for floor in stack if floor.id not in rafts]
    project.floors = with_storeys(project.floors, {floor.id: typed.get(floor.id, {}) for floor in carrying})
    for upper, lower in ((floor, below(floor, stack)[0]) for floor in carrying if below(floor, stack)):
        if found := better_shift(upper, lower, typed):
            said = tr(
                "Few supports of the floor {upper} meet one of {lower}. With shift: [{x:g} m, {y:g} m], {count} of"
                " {all} would.",
                upper=quoted(upper.id),
                lower=quoted(lower.id),
                x=round(found[0][0]) / 1000,
                y=round(found[0][1]) / 1000,
                count=found[1],
                all=found[2],
            )
            notices += [said] * (said not in notices)
    return [replace(first, notices=notices), *others]


def read_project(sources: Sequence[Source], library: Library) -> Project:
    """Understand the documents. Rows are made even where there are problems, so that more can be found in them."""
    project = Project(sources := with_repeated_floors(sources))
    reader = _Reader(project, library)
    defaults = [reader.head(source) for source in sources]
    if not predates_subjects(library):
        sources, checks = _stacked(project), {*library.symbols[KIND].choices, *library.kinds}
        project.floors = {name: with_spots(floor, checks) for name, floor in project.floors.items()}
    project.sources, reader.drawn = completed(sources, project.floors), floors_showing(project.floors)
    for source, layer in zip(project.sources, defaults, strict=True):
        reader.positions(source, layer)
    project.problems += _other_code(project, library)
    read_review(project, library)
    return project
