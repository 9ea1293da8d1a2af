"""From the bytes of a drawing, of whichever format."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import shapely

from checker.building.model import Floor
from checker.drawings.kinds import kind_of, refuse_unreadable
from checker.drawings.limits import Crowded, check_size
from checker.drawings.notes import Notes
from checker.drawings.request import Direction, Request, read_request
from checker.drawings.shapes.assembly import assemble
from checker.drawings.shapes.plain_slab import with_own_depth, with_own_level
from checker.drawings.shapes.plan import DrawnPlan
from rules.language.problems import InputError
from units import quoted
from units.language import tr

if TYPE_CHECKING:
    from checker.drawings.dxf.bars.reading import DrawnBars
    from checker.drawings.ifc.stack import Deck

Models = dict[bytes, Any]
"""The IFC model that was opened last, by its bytes, so that the floors of one file open it once."""


@contextmanager
def _opened(data: bytes, notes: Notes) -> Iterator[str]:
    """Gives the format. The libraries answer damage with errors of any kind, also long after loading."""
    check_size(len(data), notes)
    kind = kind_of(data, notes.file)
    refuse_unreadable(kind, notes)
    if not kind:
        raise notes.refusal(tr("is neither a DXF nor an IFC file. Export the plan in one of these formats"))
    try:
        yield kind
    except InputError:
        raise
    except Crowded:
        raise notes.refusal(
            tr("has too many elements that cross or lie on each other. Remove duplicates and exploded hatches")
        ) from None
    except Exception as error:
        raise notes.refusal(
            tr(
                "is damaged or incomplete, and cannot be read as {format} ({cause}). Export it again",
                format=kind.upper(),
                cause=quoted(str(error) or type(error).__name__, 100),
            )
        ) from error


def _model(data: bytes, notes: Notes, models: Models) -> Any:
    from checker.drawings.ifc.loading import Model

    if data not in models:
        models.clear()
        models[data] = Model(data, notes)
    return models[data]


def read_decks(data: bytes, request: Request, notes: Notes, models: Models) -> list["Deck"]:
    """Return the structural slabs of a model. Raises InputError."""
    with _opened(data, notes) as kind:
        if kind == "dxf":
            raise notes.refusal(tr("is a DXF plan, which has no storeys. Give the floor an id, and remove 'storey'"))
        from checker.drawings.ifc.stack import decks_of

        return decks_of(_model(data, notes, models), request, notes)


def read_plan(data: bytes, request: Request, notes: Notes, models: Models) -> DrawnPlan:
    """Raises InputError. What the user should know beside is told to `notes`, last of all what was read."""
    with _opened(data, notes) as kind:
        if kind == "dxf":
            from checker.drawings.dxf.recognition import find_in_dxf

            found = find_in_dxf(data, request, notes)
        else:
            from checker.drawings.ifc.storey import find_in_ifc

            found = find_in_ifc(_model(data, notes, models), request, notes)
        plan = assemble(found, request, notes)
        with_own_level(plan, request, notes)
        if kind == "dxf":
            with_own_depth(plan, request, notes)
    west, south, east, north = shapely.total_bounds(plan.outline)
    notes.tell(
        tr(
            "read as a slab of {size}. Columns: {columns}, walls: {walls}, openings: {openings}",
            size=f"{(east - west) / 1000:.2f} m × {(north - south) / 1000:.2f} m",
            columns=len(plan.columns),
            walls=len(plan.walls),
            openings=len(plan.openings),
        )
    )
    return plan


def read_bars(data: bytes, request: Request, floor: Floor, direction: Direction, notes: Notes) -> list["DrawnBars"]:
    """Return the bars that a drawing shows in a floor. Raises InputError."""
    with _opened(data, notes) as kind:
        if kind != "dxf":
            raise notes.refusal(tr("is a model, from which no bars are read. Export the reinforcement plan as DXF"))
        from checker.drawings.dxf.bars.reading import bars_in_dxf

        return bars_in_dxf(data, request, floor, direction, notes)


def read_inventory(data: bytes, name: str, section: Any = None, is_raft: bool = False) -> dict[str, Any]:
    notes = Notes(name)
    with _opened(data, notes) as kind:
        if kind == "dxf":
            from checker.drawings.dxf.layers import layers_in

            return {"format": kind, **layers_in(data, notes)}
        from checker.drawings.ifc.storey import contents_of_ifc

        # What is wrong with the section is said when the drawing is read.
        request = replace(read_request(section or {}, lambda key, message: None), is_raft=is_raft)
        return {"format": kind, **contents_of_ifc(data, request, notes)}
