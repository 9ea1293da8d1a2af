"""One mapping of a document, read: the defaults, those of a floor, a position or a load case."""

from collections.abc import Mapping, Set
from typing import Any, NamedTuple

from checker.project.model import CLAIM, MAX_PROBLEMS, STRUCTURE, Claim
from checker.source import MAX_NAME, Path, Source, as_name
from rules.language.library import Library
from rules.language.problems import Problem, suggestion
from rules.language.values import read_value
from units import NotationError, parse_quantity, quoted
from units.language import tr

_INVALID = object()


class Layer(NamedTuple):
    facts: dict[str, Any]
    waivers: dict[str, str]
    claims: dict[str, Claim]


class LayerReader:
    """Mistakes are noted with `source` and `id` as they stand at the time."""

    def __init__(self, library: Library, source: Source, problems: list[Problem]) -> None:
        self.library, self.source, self.problems = library, source, problems
        self.id = ""
        self.known: dict[tuple[str, str], Any] = {}

    def note(self, path: Path, message: str, fact: str = "") -> None:
        if len(self.problems) < MAX_PROBLEMS:
            place = self.source.locate(path)
            self.problems.append(Problem(message, self.source.name, place, self.id, quoted(fact)[1:-1]))

    def mapping(self, value: Any, path: Path, example: str) -> Mapping[str, Any]:
        if value is not None and not isinstance(value, dict):
            self.note(
                path, tr("must hold names with values. Write it like '{example}'", example=example), str(path[-1])
            )
        return value if isinstance(value, dict) else {}

    def name(self, raw: Any, path: Path, cure: str) -> str:
        if not (name := as_name(raw)):
            said = tr("must be one line of text, of at most {most} characters. {cure}", most=MAX_NAME, cure=cure)
            self.note(path, said, str(path[-1]))
        return name

    def layer(self, raw: Mapping[str, Any], path: Path, allowed: Set[str]) -> Layer:
        facts = {}
        for name, written in raw.items():
            if name in allowed and name not in self.library.symbols:
                continue
            value = self.known.get((name, written), _INVALID) if type(written) is str else _INVALID
            if value is _INVALID:
                value = self.value(name, written, path)
            # A fact with a mistake counts as missing, so that the default behind it causes no further complaint.
            if value is not _INVALID or name in self.library.symbols:
                facts[name] = None if value is _INVALID else value
        waivers = self.waivers(raw["waive"], (*path, "waive")) if "waive" in raw else {}
        has_claims = "claimed" in raw and "claimed" in allowed
        return Layer(facts, waivers, self.claims(raw["claimed"], (*path, "claimed")) if has_claims else {})

    def value(self, name: str, written: Any, path: Path) -> Any:
        if name not in self.library.symbols:
            if name in STRUCTURE:
                self.note((*path, name), tr("does not belong here. Move it to a position"), name)
            else:
                self.note((*path, name), tr("is not a known fact. {cure}", cure=self.nearest(name)), name)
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
        if len(self.problems) >= MAX_PROBLEMS:
            return ""
        symbols = self.library.symbols.values()
        facts = [symbol.name for symbol in symbols if not (symbol.base or symbol.entry.trial or symbol.entry.supplied)]
        return suggestion(name, [*facts, *STRUCTURE], tr("docs/reference/facts.md lists the names"))

    def waivers(self, raw: Any, path: Path) -> dict[str, str]:
        waivers = {}
        requirements = [
            i for i, rule in self.library.rules.items() if not rule.defines and rule.entry.otherwise != "error"
        ]
        for rule, reason in self.mapping(raw, path, tr("RULE-ID: the reason")).items():
            is_claim = rule.startswith(CLAIM) and rule.removeprefix(CLAIM) in self.library.symbols
            if rule not in requirements and not is_claim:
                cure = suggestion(rule, requirements, tr("`stanzcheck rules` lists the ids"))
                said = tr("{rule} is not the id of a finding. {cure}", rule=quoted(rule), cure=cure)
                self.note((*path, rule), said, "waive")
            elif not isinstance(reason, str) or not reason.strip():
                said = tr("{rule} is waived without a reason. Write the reason as text", rule=rule)
                self.note((*path, rule), said, "waive")
            else:
                waivers[rule] = reason.strip()
        return waivers

    def claims(self, raw: Any, path: Path) -> dict[str, Claim]:
        claims = {}
        for name, written in self.mapping(raw, path, "V_Rd: 804 kN").items():
            symbol = self.library.symbols.get(name)
            if symbol is None or symbol.type not in ("number", "count") or symbol.entry.trial:
                said = tr("is not a number that can be claimed. {cure}", cure=self.nearest(name))
                self.note((*path, name), said, name)
            elif written is not None:
                try:
                    claims[name] = Claim(str(written), parse_quantity(str(written), symbol.unit), "cases" in path)
                except NotationError as error:
                    self.note((*path, name), str(error), name)
        return claims
