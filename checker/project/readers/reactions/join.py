"""Joining a table of support forces to the positions, by id."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from checker.project.readers.limits import check_size
from checker.project.readers.reactions.forces import Forces, read_forces
from checker.project.readers.reactions.section import EXAMPLE, has_joining, read_joining
from checker.project.readers.reading import Reading, listing
from checker.project.readers.vocabulary import vocabulary_of
from checker.project.readers.words import index_of
from checker.project.source import Path, Source
from rules.language.library import Library
from rules.language.problems import InputError, Problem


def _plain(name: str) -> str:
    """An id without what programs do to it: 12 exported as 12.0 or 1.2E+01, and spaces of other kinds."""
    if re.fullmatch(r"[0-9]{1,9}\.0+|[0-9](\.[0-9]+)?[eE]\+?0?[0-9]", name) and float(name).is_integer():
        return str(int(float(name)))
    return " ".join(name.split())


class _Join:
    """One project file with the forces in its document."""

    def __init__(self, source: Source, forces: Forces, library: Library) -> None:
        self.source, self.forces = source, forces
        own = {str(raw.get("id")).strip() for raw in source.document["positions"] if isinstance(raw, dict)}
        # An exponent without a point or sign, as in the grid label 1E2, is left alone.
        unmatched = (name for name in forces.loads if name not in own and not re.fullmatch(r"[0-9][eE][0-9]+", name))
        self.respelt = index_of((_plain(name), name) for name in unmatched)
        self.problems = list(source.problems)
        self.rows: dict[Path, int] = {}
        """The table's row for each layer of the document that it filled."""
        self.joined: set[str] = set()
        self.unloaded: list[str] = []
        self.incomplete: list[str] = []
        defaults = source.document.get("defaults")
        # A default must not stand in for a force that the table lacks.
        self.withheld = {
            name: None
            for name in forces.columns
            if isinstance(defaults, dict) and name in defaults and library.symbols[name].entry.default is None
        }

    def refuse_twice(self, layer: dict[str, Any], path: Path, position: str) -> None:
        for name in self.forces.columns:
            if layer.get(name) not in (None, "none"):
                message = "is given here and in the table of reactions. Remove one of the two"
                self.problems.append(
                    Problem(message, self.source.name, self.source.locate((*path, name)), position, name)
                )

    def position(self, raw: Any, path: Path) -> Any:
        if not isinstance(raw, dict) or not isinstance(raw.get("id"), str | int):
            return raw
        name = str(raw["id"]).strip()
        (key, *rivals) = (name,) if name in self.forces.loads else self.respelt.get(" ".join(name.split()), ("",))
        if not key or rivals:
            self.unloaded.append(name)
            return raw | {fact: None for fact in self.withheld if fact not in raw}
        self.joined.add(key)
        self.refuse_twice(raw, path, name)
        loads, own = self.forces.loads[key], raw.get("cases")
        if own is None and not loads[0].case:
            self.rows[path] = loads[0].row
            return raw | loads[0].facts
        if own is None:
            own = [] if raw.get("case") is None else [{"case": raw["case"]}]
        elif not isinstance(own, list) or not all(isinstance(c, dict) for c in own) or raw.get("case") is not None:
            return raw
        cases = [dict(case) for case in own]
        places = {str(case.get("case")).strip(): place for place, case in enumerate(cases)}
        for load in loads:
            if (place := places.get(load.case)) is None:
                place = len(cases)
                cases.append({"case": load.case or "reactions", **load.facts})
            else:
                self.refuse_twice(cases[place], (*path, "cases", place), name)
                cases[place] |= load.facts
            self.rows[(*path, "cases", place)] = load.row
        if lacking := [case for case in self.forces.lacking.get(key, ()) if case not in places]:
            self.incomplete.append(name)
            cases += [{"case": case} for case in lacking]
        position = {fact: value for fact, value in raw.items() if fact not in ("case", "cases")}
        return position | self.withheld | {"cases": cases}

    def locate(self, path: Path) -> str:
        layer = path[:4] if "cases" in path else path[:2]
        if layer in self.rows and len(path) > len(layer) and path[len(layer)] in self.forces.columns:
            table, column = self.forces.table, self.forces.columns[str(path[len(layer)])]
            return f"joined from {table.reading.file}, {table.place(self.rows[layer], column)}"
        return self.source.locate(path)

    def result(self) -> Source:
        document = self.source.document
        positions = [self.position(raw, ("positions", number)) for number, raw in enumerate(document["positions"])]
        document = {**document, "positions": positions}
        return Source(self.source.name, document, self.locate, self.problems, list(self.source.notices))


def _has_positions(source: Source) -> bool:
    return isinstance(source.document, dict) and isinstance(source.document.get("positions"), list)


def _report(reading: Reading, forces: Forces, joins: list[_Join]) -> None:
    joined = {name for one in joins for name in one.joined}
    if orphans := [name for name in forces.loads if name not in joined]:
        reading.tell(
            "", f"forces without a position, which were not checked ({len(orphans)}): {listing(orphans, 1000)}"
        )
    if unloaded := [name for one in joins for name in one.unloaded]:
        reading.tell("", f"positions without forces in this table ({len(unloaded)}): {listing(unloaded)}")
    if incomplete := [name for one in joins for name in one.incomplete]:
        reading.tell("", f"positions for which this table lacks a listed load case: {listing(incomplete)}")


def join(sources: Sequence[Source], data: bytes, name: str, library: Library) -> list[Source]:
    """A file without a `reactions` section follows the first file that has one."""
    results = list(sources)
    usable = [number for number, source in enumerate(sources) if _has_positions(source)]
    leading = next((number for number in usable if has_joining(sources[number])), None)
    if usable and leading is None:
        first = sources[usable[0]]
        message = f"does not say how the table of reactions is to be read. Add a section like '{EXAMPLE}'"
        results[usable[0]] = replace(first, problems=[*first.problems, Problem(message, first.name)])
    groups: dict[str, list[int]] = {}
    for number in usable if leading is not None else ():
        owner = number if has_joining(sources[number]) else leading or 0
        members = groups.setdefault(repr(sources[owner].document["reactions"]), [owner])
        members += [number] * (number not in members)
    for members in groups.values():
        owner, reading = members[0], Reading(name, vocabulary_of(library))
        joining, problems = read_joining(sources[owner], library)
        try:
            check_size(len(data), name)
            if problems:
                raise InputError(problems)
            forces = read_forces(reading, data, joining)
        except InputError as error:
            results[owner] = replace(sources[owner], problems=[*sources[owner].problems, *error.problems])
            continue
        joins = [_Join(sources[number], forces, library) for number in members]
        for number, one in zip(members, joins, strict=True):
            results[number] = one.result()
        _report(reading, forces, joins)
        results[owner].notices += reading.notices
    return results
