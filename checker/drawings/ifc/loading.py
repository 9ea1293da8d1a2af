"""Opening an IFC file, and what its storeys hold."""

import io
import re
from collections import Counter
from typing import Any
from zipfile import ZipFile

from checker.drawings.kinds import ZIP
from checker.drawings.limits import MAX_ELEMENTS, MAX_NESTING, MAX_SOLIDS, check_count, check_size
from checker.drawings.notes import Notes, listed
from rules.language.problems import suggestion
from units import quoted
from units.language import translator

tr = translator(__file__)

KINDS = {
    "slabs": ("IfcSlab",),
    "columns": ("IfcColumn", "IfcPile"),
    "walls": ("IfcWall",),
    "beams": ("IfcBeam", "IfcMember"),
    "other": ("IfcBuildingElementProxy", "IfcPlate", "IfcFooting"),
}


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
                command="'pip install \"stanzcheck[ifc]\"'",
            )
        ) from None
    data = _unpacked(data, notes)
    if b"END-ISO-10303-21" not in data[-1000:]:
        raise ValueError("END-ISO-10303-21")
    # The parser drops a reference that leads nowhere, and with it perhaps an opening.
    bare = re.sub(rb"'[^']*'|/\*.*?\*/", b"", data, flags=re.DOTALL)
    if lost := set(re.findall(rb"#([0-9]+)\s*[,)]", bare)) - set(re.findall(rb"#([0-9]+)\s*=", bare)):
        raise ValueError(f"#{min(lost).decode()}")
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp1252", "replace")
    # The standard wants letters beyond ASCII escaped, and the parser loses those that are not.
    text = re.sub(r"[^\x00-\x7f]+", lambda run: f"\\X2\\{run[0].encode('utf-16-be').hex().upper()}\\X0\\", text)
    model = ifcopenshell.file.from_string(text)
    if not model.by_type("IfcProject"):
        raise ValueError("IfcProject")
    return model


def name_of(element: Any) -> str:
    return " ".join(str(element.Name or f"#{element.id()}").split())[:100]


class Model:
    def __init__(self, data: bytes, notes: Notes) -> None:
        self.notes, self.file = notes, _open(data, notes)
        from ifcopenshell.util.unit import calculate_unit_scale

        self.factor = 1000 * float(calculate_unit_scale(self.file))
        """The mm in one of its units."""
        self.elements = {kind: [e for name in names for e in self.file.by_type(name)] for kind, names in KINDS.items()}
        check_count(
            sum(map(len, self.elements.values())) + len(self.file.by_type("IfcOpeningElement")), MAX_SOLIDS, notes
        )
        self.storeys = sorted(self.file.by_type("IfcBuildingStorey"), key=self.elevation)
        self._homes: dict[int, Any] = {storey.id(): storey for storey in self.storeys}
        self._parents: dict[int, Any] = {}
        for relation in self.file.by_type("IfcRelContainedInSpatialStructure"):
            self._parents |= {element.id(): relation.RelatingStructure for element in relation.RelatedElements}
        for relation in self.file.by_type("IfcRelAggregates"):
            self._parents |= {element.id(): relation.RelatingObject for element in relation.RelatedObjects}
        self._items: dict[int, int] = {}

    def origin(self, element: Any) -> Any:
        """Of its placement, in mm. None if it has none."""
        from ifcopenshell.util.placement import get_local_placement

        if element.ObjectPlacement is None or not element.ObjectPlacement.is_a("IfcLocalPlacement"):
            return None
        return get_local_placement(element.ObjectPlacement)[:3, 3] * self.factor

    def elevation(self, storey: Any) -> float:
        if storey.Elevation is not None:
            return float(storey.Elevation * self.factor)
        return 0.0 if (origin := self.origin(storey)) is None else float(origin[2])

    def storey_of(self, element: Any) -> Any:
        for _ in range(MAX_NESTING):
            if element is None or element.id() in self._homes:
                return element
            element = self._parents.get(element.id())
        return None

    def _count(self, representation: Any, depth: int) -> int:
        if representation.id() not in self._items:
            check_count(depth, MAX_NESTING, self.notes)
            self._items[representation.id()] = sum(
                self._count(item.MappingSource.MappedRepresentation, depth + 1) if item.is_a("IfcMappedItem") else 1
                for item in representation.Items
            )
        return self._items[representation.id()]

    def check_items(self, elements: list[Any]) -> None:
        """Mapped items that hold each other many times over would keep the kernel busy for ever."""
        shapes = (shape for e in elements if e.Representation for shape in e.Representation.Representations)
        check_count(sum(self._count(shape, 0) for shape in shapes), MAX_ELEMENTS // 5, self.notes)

    def contents(self) -> list[dict[str, Any]]:
        counts = Counter(
            (storey.id(), kind)
            for kind, elements in self.elements.items()
            for storey in map(self.storey_of, elements)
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

    def with_storeys(self, message: str) -> Exception:
        storeys = (
            f"{quoted(s['name'], 100)} ({s['elevation'] / 1000:+.2f} m, {s['summary']})" for s in self.contents()
        )
        return self.notes.refusal(
            tr("{message} The storeys are: {storeys}", message=message, storeys=listed(storeys, 200) or "–")
        )

    def named(self, name: str) -> list[Any]:
        """Several buildings may each have a storey of that name. A model with slabs on only one needs no name."""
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


def storeys_in(data: bytes, notes: Notes) -> dict[str, Any]:
    return {"storeys": Model(data, notes).contents()}
