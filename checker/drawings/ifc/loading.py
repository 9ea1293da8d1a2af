"""Opening an IFC file, and what its storeys hold."""

import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import Any
from zipfile import ZipFile

from checker.drawings.ifc.elements import Element, bodies_of, name_of
from checker.drawings.ifc.extents import Extents, place_off_grids
from checker.drawings.ifc.materials import Materials
from checker.drawings.kinds import ZIP
from checker.drawings.limits import MAX_ELEMENTS, MAX_NESTING, MAX_SOLIDS, check_count, check_size
from checker.drawings.notes import Notes, listed
from rules.language.problems import InputError, suggestion
from units import quoted
from units.installing import install_command
from units.language import tr

_KINDS = {
    "slabs": ("IfcSlab", "IfcRoof"),
    "columns": ("IfcColumn", "IfcPile"),
    "walls": ("IfcWall",),
    "beams": ("IfcBeam", "IfcMember"),
    "": (
        *("IfcCovering", "IfcDoor", "IfcWindow", "IfcFurnishingElement", "IfcReinforcingElement", "IfcFastener"),
        *("IfcMechanicalFastener", "IfcBuildingElementPart", "IfcGeographicElement", "IfcFeatureElement"),
    ),
}
"""The classes of each kind of element. Those under "" never matter, and all that are not listed are "other"."""
_FITTINGS = ("IfcCurtainWall", "IfcRailing", "IfcStair", "IfcStairFlight", "IfcRamp", "IfcRampFlight")
"""Neither these nor their parts belong to a slab or carry it."""
_COSMETIC = re.compile(rb"\s*IFC\w*(PROPERT|QUANTIT|STYLE|PRESENTATION|OWNERHISTORY|CLASSIFICATION)", re.IGNORECASE)


def _unpacked(data: bytes, notes: Notes) -> bytes:
    if not data.startswith(ZIP):
        return data
    with ZipFile(io.BytesIO(data)) as archive:
        part = next(part for part in archive.infolist() if part.filename.lower().endswith(".ifc"))
        check_size(part.file_size, notes)
        return archive.read(part)


def _open(data: bytes, notes: Notes) -> Any:
    try:
        import ifcopenshell
    except ImportError:
        raise notes.refusal(
            tr(
                "is an IFC model, and reading it needs ifcopenshell. Install that with {command}, or export the plan "
                "as DXF",
                command=f"`{install_command('ifcopenshell')}`",
            )
        ) from None
    data = _unpacked(data, notes)
    if b"END-ISO-10303-21" not in data[-1000:]:
        raise ValueError("END-ISO-10303-21")
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp1252", "replace")
    # The section sign is escaped with an apostrophe, which does not end its string. Some programs double it.
    text = re.sub(r"\\\\|\\S\\'('(?!\s*[,)]))?", lambda found: "§" if "S" in found[0] else found[0], text)
    _check_references(re.sub(rb"'[^']*'|/\*.*?\*/", b"", text.encode(), flags=re.DOTALL))
    # The standard wants letters beyond ASCII escaped, and the parser loses those that are not.
    text = re.sub(r"[^\x00-\x7f]+", lambda run: f"\\X2\\{run[0].encode('utf-16-be').hex().upper()}\\X0\\", text)
    schema = re.search(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)", text)
    if schema and not re.fullmatch("IFC2X3|IFC4(X[1-3].*)?", schema[1], re.IGNORECASE):
        raise notes.refusal(
            tr(
                "is written in the schema {schema}, which cannot be read. Export it as IFC2x3, IFC4 or IFC4x3",
                schema=quoted(schema[1]),
            )
        )
    model = ifcopenshell.file.from_string(text)
    if not model.by_type("IfcProject"):
        raise ValueError("IfcProject")
    return model


def _check_references(bare: bytes) -> None:
    """Raise ValueError if a reference leads nowhere. The parser would drop it, and with it perhaps an opening."""
    if lost := set(re.findall(rb"#([0-9]+)\s*[,)]", bare)) - set(re.findall(rb"#([0-9]+)\s*=", bare)):
        for statement in re.findall(rb"=([^;]*)", bare):
            if not _COSMETIC.match(statement) and (needed := lost.intersection(re.findall(rb"#([0-9]+)", statement))):
                raise ValueError(f"#{min(needed).decode()}")


class Model:
    def __init__(self, data: bytes, notes: Notes) -> None:
        self.notes, self.file = notes, _open(data, notes)
        from ifcopenshell.util.unit import calculate_unit_scale

        self.factor = 1000 * float(calculate_unit_scale(self.file))
        """The mm in one of its units."""
        place_off_grids(self.file, self.factor / 1000)
        self.extents = Extents(self.file)
        self.storeys = sorted(self.file.by_type("IfcBuildingStorey"), key=self.elevation)
        self._parents: dict[int, Any] = {}
        for relation in self.file.by_type("IfcRelContainedInSpatialStructure"):
            self._parents |= {element.id(): relation.RelatingStructure for element in relation.RelatedElements}
        for relation in self.file.by_type("IfcRelAggregates"):
            self._parents |= {element.id(): relation.RelatingObject for element in relation.RelatedObjects}
        self._items: dict[int, int] = {}
        self.materials = Materials(self.factor)
        self.elements: dict[str, list[Element]] = {kind: [] for kind in (*filter(None, _KINDS), "other")}
        for entity in self.file.by_type("IfcElement"):
            if kind := self._kind_of(entity):
                self.elements[kind] += self._with_bodies(entity, kind)
        check_count(sum(len(found) for kind, found in self.elements.items() if kind != "other"), MAX_SOLIDS, notes)

    def _lineage(self, entity: Any) -> Iterator[Any]:
        """Yield the entity, and then what it is a part of or is filed under, from the nearest on."""
        for _ in range(MAX_NESTING):
            if entity is not None:
                yield entity
                entity = self._parents.get(entity.id())

    def _kind_of(self, entity: Any) -> str:
        if entity.is_a("IfcOpeningElement") and not entity.VoidsElements:
            return "other"
        if any(one.is_a() in _FITTINGS for one in self._lineage(entity)):
            return ""
        return next((kind for kind, classes in _KINDS.items() if any(map(entity.is_a, classes))), "other")

    def _with_bodies(self, entity: Any, kind: str) -> list[Element]:
        """Return the element, or its parts if they hold its body. Parts of other classes are listed by themselves."""
        parts = [part for relation in entity.IsDecomposedBy for part in relation.RelatedObjects]
        own = [part for part in parts if part.is_a("IfcBuildingElementPart")]
        if not any(map(bodies_of, own)) and (bodies_of(entity) or not parts):
            own = [entity]
        return [Element(one, entity, kind, self.materials) for one in own]

    def origin(self, entity: Any) -> Any:
        """Return the origin of its placement in mm, or None if it has no usable one."""
        with suppress(AttributeError):
            return entity.ObjectPlacement and self.extents.placement(entity.ObjectPlacement)[:3, 3] * self.factor
        return None

    def elevation(self, storey: Any) -> float:
        if storey.Elevation is not None:
            return float(storey.Elevation * self.factor)
        return 0.0 if (origin := self.origin(storey)) is None else float(origin[2])

    def storey_of(self, element: Element) -> Any:
        return next((one for one in self._lineage(element.entity) if one.is_a() == "IfcBuildingStorey"), None)

    @cached_property
    def marks_bearing_walls(self) -> bool:
        """Whether any wall says that it bears. If none does, nobody has set that property."""
        return any(wall.says_it_bears for wall in self.elements["walls"])

    def _count(self, representation: Any, depth: int) -> int:
        if representation.id() not in self._items:
            check_count(depth, MAX_NESTING, self.notes)
            self._items[representation.id()] = sum(
                self._count(item.MappingSource.MappedRepresentation, depth + 1) if item.is_a("IfcMappedItem") else 1
                for item in representation.Items
            )
        return self._items[representation.id()]

    def check_items(self, elements: list[Element]) -> None:
        """Refuse mapped items that hold each other many times over, which would keep the kernel busy for ever."""
        shapes = (shape for element in elements for shape in bodies_of(element.entity))
        check_count(sum(self._count(shape, 0) for shape in shapes), MAX_ELEMENTS // 5, self.notes)

    def contents(self) -> list[dict[str, Any]]:
        counts = Counter(
            (storey.id(), kind)
            for kind, elements in self.elements.items()
            for storey in map(self.storey_of, {element.whole.id(): element for element in elements}.values())
            if storey is not None
        )
        names = {"slabs": tr("slabs"), "columns": tr("columns"), "walls": tr("walls"), "beams": tr("beams")}
        contents = []
        for storey in self.storeys:
            holds = {kind: counts[storey.id(), kind] for kind in names}
            summary = ", ".join(f"{names[kind]}: {count}" for kind, count in holds.items())
            contents.append(
                {"name": name_of(storey), "elevation": self.elevation(storey), "holds": holds, "summary": summary}
            )
        return contents

    def with_storeys(self, message: str) -> InputError:
        storeys = (
            f"{quoted(s['name'], 100)} ({s['elevation'] / 1000:+.2f} m, {s['summary']})" for s in self.contents()
        )
        return self.notes.refusal(
            tr("{message} The storeys are: {storeys}", message=message, storeys=listed(storeys, 200) or "–")
        )

    def named(self, name: str) -> list[Any]:
        """Return the storeys of that name, of which each building may have one. A lone storey with slabs needs none."""
        if not name:
            homes = {home.id(): home for home in map(self.storey_of, self.elements["slabs"]) if home is not None}
            if len(homes) > 1:
                raise self.with_storeys(tr("name the storey that holds the slab, as 'storey'."))
            return list(homes.values())
        wanted = " ".join(name.split()).casefold()
        found = [s for s in self.storeys if wanted in (name_of(s).casefold(), s.GlobalId.casefold())]
        if not (found := found or [s for s in self.storeys if wanted == (s.LongName or "").casefold()]):
            cure = suggestion(name, map(name_of, self.storeys), "")
            raise self.with_storeys(tr("has no storey {name}. {cure}", name=quoted(name), cure=cure).strip())
        return found
