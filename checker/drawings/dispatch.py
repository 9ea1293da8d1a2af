"""From the bytes of a drawing, of whichever format."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import shapely

from checker.drawings.kinds import kind_of, refuse_unreadable
from checker.drawings.limits import Crowded, check_size
from checker.drawings.notes import Notes
from checker.drawings.request import Request, read_request
from checker.drawings.shapes.assembly import assemble
from checker.drawings.shapes.plan import DrawnPlan
from rules.language.problems import InputError
from units import quoted
from units.language import tr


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


def read_plan(data: bytes, request: Request, notes: Notes) -> DrawnPlan:
    """Raises InputError. What the user should know beside is told to `notes`, last of all what was read."""
    with _opened(data, notes) as kind:
        if kind == "dxf":
            from checker.drawings.dxf.recognition import find_in_dxf as find
        else:
            from checker.drawings.ifc.storey import find_in_ifc as find
        plan = assemble(find(data, request, notes), request, notes)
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
