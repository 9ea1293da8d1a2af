"""From documents to rows of typed facts, with every mistake collected on the way."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.engine.run import Row
from checker.project.source import Path, Source
from rules.language.library import Library
from rules.language.problems import Problem, suggestion
from rules.language.schema import Outgrown
from rules.language.values import read_value
from units import NotationError, Quantity, parse_quantity, quoted

FORMAT = 1
MAX_ROWS = 1_000_000
MAX_PROBLEMS = 1000
MAX_NAME = 200
CLAIM = "claim."
"""Start of the id of a claim's finding."""

SECTIONS = ("format", "project", "defaults", "positions", "reactions")
PROJECT_KEYS = ("name", "number", "part", "client", "author", "checked_by", "date", "revision", "note")
STRUCTURE = frozenset(("id", "case", "cases", "claimed", "waive"))
"""Keys of a position that are not facts."""
_INVALID = object()


class Claim(NamedTuple):
    """Another program's result."""

    text: str
    quantity: Quantity
    of_case: bool
    """Whether it was stated for one load case, or else for the position as a whole."""


class Entry(NamedTuple):
    """What belongs to a row beside its facts."""

    position: int
    """Counted through all files."""
    id: str
    case: str
    source: Source
    path: Path
    waivers: Mapping[str, str]
    claims: Mapping[str, Claim]

    def layers(self) -> Iterator[tuple[Path, Mapping[str, Any]]]:
        """The parts of the document that speak of this row: the defaults, the position, its load case."""
        document = self.source.document
        if isinstance(document.get("defaults"), dict):
            yield ("defaults",), document["defaults"]
        position = document["positions"][self.path[1]]
        yield self.path[:2], position
        if len(self.path) > 2:
            yield self.path, position["cases"][self.path[3]]

    def as_given(self) -> dict[str, Any]:
        """The row's facts as they were written."""
        merged = {name: raw for _, layer in self.layers() for name, raw in layer.items() if name not in STRUCTURE}
        return {name: raw for name, raw in merged.items() if raw is not None}

    def problem(self, names: Sequence[str], message: str) -> Problem:
        """A mistake in this row, placed at the first of these facts that is written somewhere."""
        places = [(*path, name) for name in names for path, layer in reversed(list(self.layers())) if name in layer]
        path = places[0] if places else self.path
        fact = str(path[-1]) if places else names[0] if names else ""
        return Problem(message, self.source.name, self.source.locate(path), self.id, fact)


@dataclass
class Project:
    sources: Sequence[Source]
    details: dict[str, str] = field(default_factory=dict)
    rows: list[Row] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


class _Layer(NamedTuple):
    facts: dict[str, Any]
    waivers: dict[str, str]
    claims: dict[str, Claim]


def _outgrowing(outgrown: Outgrown, shared: Mapping[str, Any], rows: Sequence[Row]) -> Iterator[Any]:
    """The own facts of the load cases that inherit a result of an analysis, with more load than it may belong to."""
    if inherited := [name for name in outgrown.facts if shared.get(name) is not None]:
        heirs = [row.own for row in rows if row.own.get(outgrown.by) and not row.own.keys() >= set(inherited)]
        reference = shared.get(outgrown.by) or min((own[outgrown.by] for own in heirs), default=0)
        yield from (own for own in heirs if own[outgrown.by] > reference)


class _Reader:
    def __init__(self, project: Project, library: Library) -> None:
        self.project, self.library = project, library
        self.source = project.sources[0]
        self.id = ""
        self.ids: dict[str, tuple[Source, Path]] = {}
        self.outgrown = {name: s.entry.outgrown for name, s in library.symbols.items() if s.entry.outgrown}
        self.known: dict[tuple[str, str], Any] = {}

    def note(self, path: Path, message: str, fact: str = "") -> None:
        if len(self.project.problems) < MAX_PROBLEMS:
            place = self.source.locate(path)
            self.project.problems.append(Problem(message, self.source.name, place, self.id, quoted(fact)[1:-1]))

    def mapping(self, value: Any, path: Path, example: str) -> Mapping[str, Any]:
        if value is not None and not isinstance(value, dict):
            self.note(path, f"must hold names with values. Write it like '{example}'", str(path[-1]))
        return value if isinstance(value, dict) else {}

    def read(self, source: Source) -> None:
        self.source, self.id, document = source, "", source.document
        self.project.problems += source.problems
        if not isinstance(document, dict):
            if not source.problems:
                self.note((), "this is not a project. Start from the template: stanzcheck new project.yaml")
            return
        if "digest" in document and "verdict" in document:
            self.note((), "this is the record of a check, not a project. Use `stanzcheck verify` or `stanzcheck diff`")
            return
        for key in document:
            if key not in SECTIONS:
                cure = suggestion(key, SECTIONS, "Facts belong under 'defaults' or in a position")
                self.note((key,), f"is not a part of a project. {cure}", key)
        if str(document.get("format")) != str(FORMAT):
            stated = (
                f"{quoted(document['format'])} is not known to this release" if "format" in document else "is missing"
            )
            self.note(("format",), f"{stated}. Write 'format: {FORMAT}', or update stanzcheck", "format")
        self.details(document.get("project"))
        defaults = self.mapping(document.get("defaults"), ("defaults",), "h: 300 mm")
        shared = self.layer(defaults, ("defaults",), {"waive"})
        positions = document.get("positions")
        if not isinstance(positions, list) or not positions:
            self.note(
                ("positions",), "there is nothing to check. List at least one position, as '- id: A1'", "positions"
            )
            return
        for number, position in enumerate(positions):
            if len(self.project.rows) > MAX_ROWS:
                self.note(("positions", number), f"more than {MAX_ROWS:,} rows. Split the project")
                return
            self.position(position, ("positions", number), shared)

    def details(self, raw: Any) -> None:
        details = {"name": raw} if isinstance(raw, str) else self.mapping(raw, ("project",), "name: Office block")
        for key, value in details.items():
            if isinstance(value, dict | list):
                self.note(("project", key), "must be plain text. Write it on one line", key)
            elif key in self.library.symbols and key not in PROJECT_KEYS:
                self.note(("project", key), "is a fact, and has no effect here. Move it to 'defaults'", key)
            elif value is not None:
                self.project.details.setdefault(key, str(value))

    def name(self, raw: Any, path: Path, cure: str) -> str:
        text = str(raw).strip() if isinstance(raw, str | int | float) else ""
        if not text or len(text) > MAX_NAME or not text.replace("\u00a0", " ").isprintable():
            self.note(path, f"must be one line of text, of at most {MAX_NAME} characters. {cure}", str(path[-1]))
            return ""
        return text

    def position(self, raw: Any, path: Path, defaults: _Layer) -> None:
        self.id = ""
        if not isinstance(raw, dict):
            self.note(path, "this position holds no facts. Write it like '- id: A1', with its facts below")
            return
        self.id = self.name(raw.get("id"), (*path, "id"), "Give each position an id")
        if self.id in self.ids:
            source, first = self.ids[self.id]
            where = ", ".join(filter(None, (source.name if source is not self.source else "", source.locate(first))))
            cure = "Choose another, or list the load cases under 'cases'"
            self.note((*path, "id"), f"this id is already used{f' in {where}' if where else ''}. {cure}", "id")
        elif self.id:
            self.ids[self.id] = (self.source, (*path, "id"))
        own = self.layer(raw, path, STRUCTURE)
        shared = _Layer(defaults.facts | own.facts, defaults.waivers | own.waivers, own.claims)
        number = self.project.entries[-1].position + 1 if self.project.entries else 0
        if raw.get("cases") is None:
            case = "" if raw.get("case") is None else self.name(raw["case"], (*path, "case"), "Name the load case")
            self.add(number, case, path, shared, _Layer({}, {}, {}))
        elif not isinstance(raw["cases"], list) or not raw["cases"] or raw.get("case") is not None:
            cure = "Write each as '- case: ULS 1' with the facts that differ, and no 'case' beside 'cases'"
            self.note((*path, "cases"), f"must list at least one load case. {cure}", "cases")
        else:
            self.cases(number, raw["cases"], (*path, "cases"), shared)

    def cases(self, number: int, cases: list[Any], path: Path, shared: _Layer) -> None:
        names, first = set(), len(self.project.rows)
        for place, raw in enumerate(cases):
            here = (*path, place)
            case = self.mapping(raw, here, "case: ULS 1")
            name = self.name(case.get("case"), (*here, "case"), "Name each load case")
            if name and name in names:
                self.note((*here, "case"), f"the load case {quoted(name)} is repeated. Give each its own name", "case")
            names.add(name)
            self.add(number, name, here, shared, self.layer(case, here, {"case", "claimed", "waive"}))
        for flag, outgrown in self.outgrown.items():
            for own in _outgrowing(outgrown, shared.facts, self.project.rows[first:]):
                own[flag] = True

    def add(self, number: int, case: str, path: Path, shared: _Layer, own: _Layer) -> None:
        waivers = shared.waivers | own.waivers if own.waivers else shared.waivers
        claims = shared.claims | own.claims if own.claims else shared.claims
        self.project.rows.append(Row(shared.facts, own.facts, frozenset(waivers), tuple(claims)))
        self.project.entries.append(Entry(number, self.id, case, self.source, path, waivers, claims))

    def layer(self, raw: Mapping[str, Any], path: Path, allowed: frozenset[str] | set[str]) -> _Layer:
        facts = {}
        for name, written in raw.items():
            if name in allowed:
                continue
            value = self.known.get((name, written), _INVALID) if type(written) is str else _INVALID
            if value is _INVALID:
                value = self.value(name, written, path)
            # A fact with a mistake counts as missing, so that the default behind it causes no further complaint.
            if value is not _INVALID or name in self.library.symbols:
                facts[name] = None if value is _INVALID else value
        waivers = self.waivers(raw["waive"], (*path, "waive")) if "waive" in raw else {}
        has_claims = "claimed" in raw and "claimed" in allowed
        return _Layer(facts, waivers, self.claims(raw["claimed"], (*path, "claimed")) if has_claims else {})

    def value(self, name: str, written: Any, path: Path) -> Any:
        if name not in self.library.symbols:
            if name in STRUCTURE:
                self.note((*path, name), "does not belong here. Move it to a position", name)
            else:
                self.note((*path, name), f"is not a known fact. {self.nearest(name)}", name)
            return _INVALID
        try:
            value = read_value(self.library.symbols[name], written)
        except NotationError as error:
            self.note((*path, name), str(error), name)
            return _INVALID
        if type(written) is str:
            self.known[name, written] = value
        return value

    def nearest(self, name: str) -> str:
        if len(self.project.problems) >= MAX_PROBLEMS:
            return ""
        facts = [known for known, symbol in self.library.symbols.items() if not symbol.base and not symbol.entry.trial]
        return suggestion(name, [*facts, *STRUCTURE], "docs/facts.md lists the names")

    def waivers(self, raw: Any, path: Path) -> dict[str, str]:
        waivers = {}
        requirements = [
            i for i, rule in self.library.rules.items() if not rule.defines and rule.entry.otherwise != "error"
        ]
        for rule, reason in self.mapping(raw, path, "RULE-ID: the reason").items():
            is_claim = rule.startswith(CLAIM) and rule.removeprefix(CLAIM) in self.library.symbols
            if rule not in requirements and not is_claim:
                cure = suggestion(rule, requirements, "`stanzcheck rules` lists the ids")
                self.note((*path, rule), f"{quoted(rule)} is not the id of a finding. {cure}", "waive")
            elif not isinstance(reason, str) or not reason.strip():
                self.note((*path, rule), f"{rule} is waived without a reason. Write the reason as text", "waive")
            else:
                waivers[rule] = reason.strip()
        return waivers

    def claims(self, raw: Any, path: Path) -> dict[str, Claim]:
        claims = {}
        for name, written in self.mapping(raw, path, "V_Rd: 804 kN").items():
            symbol = self.library.symbols.get(name)
            if symbol is None or symbol.type not in ("number", "count") or symbol.entry.trial:
                self.note((*path, name), f"is not a number that can be claimed. {self.nearest(name)}", name)
            elif written is not None:
                try:
                    claims[name] = Claim(str(written), parse_quantity(str(written), symbol.unit), "cases" in path)
                except NotationError as error:
                    self.note((*path, name), str(error), name)
        return claims


def read_project(sources: Sequence[Source], library: Library) -> Project:
    """Understand the documents. Rows are made even where there are problems, so that more can be found in them."""
    project = Project(sources)
    reader = _Reader(project, library)
    for source in sources:
        reader.read(source)
    return project
