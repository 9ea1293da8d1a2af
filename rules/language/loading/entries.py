"""From a pack's files to validated entries: sections applied, `for` expanded, each with its file and line."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from rules.language.library import CODE, GIVEN, Origin, Pack, PackText
from rules.language.loading.giving_way import renamed
from rules.language.problems import InputError, Problem, line_place, suggestion
from rules.language.schema import (
    AdviceEntry,
    InputEntry,
    KindEntry,
    Manifest,
    MatterEntry,
    NotationEntry,
    NoticeEntry,
    NumberingEntry,
    RemedyEntry,
    RolesEntry,
    RuleEntry,
    Section,
    SheetEntry,
    SlipEntry,
    StateEntry,
    SymbolEntry,
)
from rules.language.yamltext import line_of, load_yaml
from units.language import tr

MANIFEST = "pack.yaml"
MAX_ENTRIES = 5000
MAX_VALUES = 50_000
"""In one file of a pack, with aliases expanded."""

_SETS = {
    "directions": [
        {"i": "x", "j": "y", "plus": "east", "minus": "west"},
        {"i": "y", "j": "x", "plus": "north", "minus": "south"},
    ],
    "sides": [
        dict(zip(("side", "opposite", "i", "j", "sign", "de", "fr", "it"), words, strict=True))
        for words in (
            ("east", "west", "x", "y", "+", "Ost", "est", "est"),
            ("west", "east", "x", "y", "-", "West", "ouest", "ovest"),
            ("north", "south", "y", "x", "+", "Nord", "nord", "nord"),
            ("south", "north", "y", "x", "-", "Süd", "sud", "sud"),
        )
    ],
}
PLACEHOLDER = re.compile(r"<(\w+)>")
_BOUNDS = {"greater_than": ">", "greater_than_equal": ">=", "less_than": "<", "less_than_equal": "<="}
_ALLOWANCES = ("harmless", "ordinary")
_SORTS: dict[str, tuple[type[BaseModel], str]] = {
    "kind": (KindEntry, "kinds"),
    "roles": (RolesEntry, "roles"),
    "state": (StateEntry, "states"),
    **dict.fromkeys(_ALLOWANCES, (InputEntry, "allowances")),
    "printed": (AdviceEntry, "advice"),
    "preferred": (AdviceEntry, "advice"),
    "notice": (NoticeEntry, "citations"),
    "numbering": (NumberingEntry, "citations"),
    "sheet": (SheetEntry, "printing"),
    "matter": (MatterEntry, "printing"),
    "notation": (NotationEntry, "printing"),
    "slip": (SlipEntry, "variants"),
    "remedy": (RemedyEntry, "variants"),
}
"""By the key that marks an entry which is no rule and no symbol: its model, and its list in `Entries`."""
_IN_SECTIONS = (InputEntry, NoticeEntry, NumberingEntry, SheetEntry, SlipEntry, RemedyEntry)
"""These take the `when` of their section, as a rule does."""
_Model = TypeVar("_Model", bound=BaseModel)


@dataclass
class Entries:
    """What the packs say, before it is linked."""

    symbols: list[tuple[SymbolEntry, Origin]] = field(default_factory=list)
    kinds: list[tuple[KindEntry, Origin]] = field(default_factory=list)
    roles: list[tuple[RolesEntry, Origin]] = field(default_factory=list)
    states: list[tuple[StateEntry, Origin]] = field(default_factory=list)
    rules: list[tuple[RuleEntry, Origin]] = field(default_factory=list)
    variants: list[tuple[SlipEntry | RemedyEntry, Origin]] = field(default_factory=list)
    allowances: list[tuple[InputEntry, Origin]] = field(default_factory=list)
    advice: list[tuple[AdviceEntry, Origin]] = field(default_factory=list)
    citations: list[tuple[NumberingEntry | NoticeEntry, Origin]] = field(default_factory=list)
    printing: list[tuple[SheetEntry | MatterEntry | NotationEntry, Origin]] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    renamed: Mapping[str, str] = field(default_factory=dict)
    """New names for symbols of the built-in packs."""

    def manifest_of(self, pack: PackText) -> Manifest:
        """Return what a pack's `pack.yaml` says, or an empty manifest if it has none or a faulty one."""
        start = _start_of(pack, MANIFEST)
        try:
            document = load_yaml(pack.files.get(MANIFEST, ""), start.file, self.problems, MAX_VALUES)
        except InputError as error:
            self.problems += error.problems
            return Manifest()
        return self._validate(Manifest, document or {}, document, start) or Manifest()

    def read(self, pack: Pack, code: str) -> None:
        """Add the entries of a pack's files."""
        files, order, names = pack.text.files, pack.manifest.order, self.renamed if pack.text.builtin else {}
        for name in sorted(files.keys() - {MANIFEST}, key=lambda name: ([*order, name].index(name), name)):
            start = _start_of(pack.text, name)
            text = files[name].replace(f"<{CODE}>", code) if pack.manifest.shared else files[name]
            try:
                self._read_file(load_yaml(text, start.file, self.problems, MAX_VALUES) or [], start, names)
            except InputError as error:
                self.problems += error.problems

    def _read_file(self, document: Any, start: Origin, names: Mapping[str, str]) -> None:
        if not isinstance(document, list):
            raise InputError([start.problem("", tr("a pack's file is a list of entries. Start each with '- id: ...'"))])
        section = Section()
        for index, raw in enumerate(document):
            origin = Origin(start.pack, start.file, line_of(document, (index,)))
            if not isinstance(raw, dict):
                self.problems.append(origin.problem("", tr("this entry has no keys. Start it with '- id: ...'")))
            elif set(raw) == {"section"}:
                section = (
                    self._validate(Section, renamed(raw["section"] or {}, names), raw["section"], origin) or Section()
                )
            else:
                for data in self._expand(raw, origin):
                    self._add(renamed(data, names), raw, section, origin)

    def _expand(self, raw: dict[str, Any], origin: Origin) -> Iterator[dict[str, Any]]:
        data = {key: value for key, value in raw.items() if key != "for"}
        if "for" not in raw:
            yield data
            return
        variants = _SETS.get(raw["for"]) if isinstance(raw["for"], str) else raw["for"]
        if not isinstance(variants, list) or not all(
            isinstance(variant, dict) and all(isinstance(v, str) and len(v) <= 200 for v in variant.values())
            for variant in variants
        ):
            cure = tr("Write directions or sides, or a list such as {example}", example="[{i: x}, {i: y}]")
            self.problems.append(origin.problem(_name_of(raw), tr("'for' is not understood. {cure}", cure=cure)))
            return
        for variant in variants:
            yield _substitute(data, variant)

    def _add(self, data: dict[str, Any], raw: Any, section: Section, origin: Origin) -> None:
        if len(self.rules) + len(self.symbols) + len(self.variants) + len(self.problems) > MAX_ENTRIES:
            raise InputError(
                [origin.problem("", tr("the packs hold more than {most} entries. Load fewer", most=MAX_ENTRIES))]
            )
        if "fact" in data or "symbol" in data:
            key = "fact" if "fact" in data else "symbol"
            name = data.pop(key)
            data = {"group": section.group, **data, "name": name, "is_input": key == "fact"}
            if symbol := self._validate(SymbolEntry, data, raw, origin):
                self.symbols.append((symbol, origin))
        elif key := next((key for key in _SORTS if key in data and not (key in _ALLOWANCES and "id" in data)), ""):
            model, listed_in = _SORTS[key]
            if entry := self._validate(model, data, raw, origin):
                if isinstance(entry, _IN_SECTIONS):
                    entry.when = _within(section, entry.when)
                getattr(self, listed_in).append((entry, origin))
        elif said := _misspelt_sort(data):
            self.problems.append(origin.problem("", said))
        else:
            inherited = {"clause": section.clause, "source": section.source, "evidence": section.evidence}
            if rule := self._validate(RuleEntry, inherited | data, raw, origin):
                rule.when = _within(section, rule.when)
                self.rules.append((rule, origin))

    def _validate(self, model: type[_Model], data: Any, raw: Any, origin: Origin) -> _Model | None:
        try:
            return model.model_validate(data)
        except ValidationError as error:
            name = _name_of(data)
            for detail in error.errors():
                path = detail["loc"]
                line = line_of(raw, path) if path and hasattr(raw, "line") else origin.line
                key = ".".join(map(str, path))[:100]
                if detail["type"] == "extra_forbidden":
                    cure = suggestion(
                        str(path[-1]), model.model_fields, tr("See docs/developers/writing-rules.md for the keys")
                    )
                    message = tr("'{key}' is not a known key. {cure}", key=key, cure=cure)
                elif detail["type"] == "string_pattern_mismatch":
                    message = tr(
                        "'{key}' is not a valid name. Use letters, digits and '_', and 'pack.name' for an id", key=key
                    )
                else:
                    message = _complaint(detail)
                    message = f"'{key}': {message}" if key else message
                self.problems.append(Problem(message, origin.file, line_place(line), fact=name))
            return None


def _misspelt_sort(data: Mapping[str, Any]) -> str:
    """Return what to say of an entry whose first key nearly marks a sort of entry. As a rule it would be all wrong."""
    first = str(next(iter(data), "id"))[:100]
    if "id" in data or first in RuleEntry.model_fields:
        return ""
    cure = suggestion(first, ["section", "fact", "symbol", *_SORTS], "") if first != "section" else ""
    return cure and tr("'{key}' is not a known key. {cure}", key=first, cure=cure)


def _start_of(pack: PackText, file: str) -> Origin:
    return Origin(pack.name, f"{pack.folder or pack.name}/{file}", 1)


def _complaint(detail: Mapping[str, Any]) -> str:
    """What pydantic found, in the user's language and with the cure."""
    kind, context = detail["type"], detail.get("ctx", {})
    if kind == "value_error":
        return str(context["error"])
    if kind == "missing":
        return tr("is required. Add it")
    if kind == "literal_error":
        return tr("is not known. Use one of: {names}", names=context["expected"].replace(" or ", ", "))
    if kind in _BOUNDS:
        limit = f"{_BOUNDS[kind]} {next(iter(context.values())):g}"
        return tr("is out of range. Give a number {limit}", limit=limit)
    if "max_length" in context:
        return tr("is too long. Shorten it to {most}", most=context["max_length"])
    forms = {
        "string": tr("must be a single value. Write one word, text or formula"),
        "bool": tr("must be yes or no. Write one of the two"),
        "int": tr("must be a whole number. Write one"),
        "float": tr("must be a plain number. Write one without a unit"),
        **dict.fromkeys(("list", "tuple"), tr("must be a list. Write it as [a, b]")),
        **dict.fromkeys(("dict", "model"), tr("must be keys with values. Write each as 'key: value'")),
    }
    return forms.get(kind.partition("_")[0]) or tr(
        "is not understood. See docs/developers/writing-rules.md for its form"
    )


def _name_of(data: Any) -> str:
    keys = ("id", "name", "slip", "remedy", "notice", "numbering", "sheet", "matter", "notation")
    names = (data.get(key) for key in keys) if isinstance(data, dict) else ()
    return str(next(filter(None, names), ""))[:100]


def _within(section: Section, when: dict[str, list[str]]) -> dict[str, list[str]]:
    """An entry's conditions with its section's. Whether a fact is given and which word it has are two conditions."""
    joined = section.when | when
    for name in (name for name in when if name in section.when):
        presence = [words for words in (section.when[name], when[name]) if words in (["given"], ["missing"])]
        if len(presence) == 1:
            joined[name] = when[name] if presence[0] is section.when[name] else section.when[name]
            joined[GIVEN + name] = presence[0]
    return joined


def _substitute(value: Any, variant: dict[str, str]) -> Any:
    if isinstance(value, str):
        return PLACEHOLDER.sub(lambda found: variant.get(found[1], found[0]), value) if "<" in value else value
    if isinstance(value, dict):
        return {_substitute(key, variant): _substitute(item, variant) for key, item in value.items()}
    return [_substitute(item, variant) for item in value] if isinstance(value, list) else value
