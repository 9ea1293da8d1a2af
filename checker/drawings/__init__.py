"""Reading a floor's plan from DXF or IFC. All of it works on bytes, and only `beside` opens a file."""

from collections.abc import Callable, Sequence
from typing import Any

from checker.drawings.disk import beside
from checker.drawings.kinds import kind_of, refuse_foreign
from checker.source import Source

__all__ = ["beside", "inventory", "kind_of", "names_drawings", "refuse_foreign", "resolve_drawings"]


def resolve_drawings(source: Source, content: Callable[[str], bytes], others: Sequence[Any] = ()) -> Source:
    """The Source with the geometry of each floor's drawings copied into its document.

    `content` gives the bytes of a file as the document names it, or raises InputError. If a drawing cannot be read,
    the Source has problems and no document. `others` are the project's other documents, which may give the thickness.
    """
    if names_drawings(source.document, "drawing"):
        from checker.drawings.copying import with_geometry

        source = with_geometry(source, content, others)
    if names_drawings(source.document, "bar_drawings"):
        from checker.drawings.copying_bars import with_bar_drawings

        source = with_bar_drawings(source, content, others)
    return source


def names_drawings(document: Any, *keys: str) -> bool:
    floors = document.get("floors") if isinstance(document, dict) else None
    listed = floors if isinstance(floors, list) else ()
    return any(isinstance(floor, dict) and floor.get(key) is not None for floor in listed for key in keys)


def inventory(data: bytes, name: str, section: Any = None, is_raft: bool = False) -> dict[str, Any]:
    """What there is to choose from in a drawing, as plain data. Raises InputError if it cannot be read.

    DXF: `{format, unit, bounds, layers: [{name, hidden, role, holds: {kind: count}, summary, lines, texts, partial}]}`,
    where `role` is what the name suggests, `lines` are lists of [x, y] and `texts` are [x, y, text], in the drawing's
    units, and `partial` says that the preview leaves some out.

    IFC: `{format, bounds, storeys, slabs, elements}`, in mm. `section` is the floor's `drawing` as far as it is chosen.
    `storeys` are `{name, elevation, holds: {kind: count}, summary}`. `slabs` are those of the chosen storey, as
    `{elevation, summary, chosen, lines}`, with the elevation as the section takes it. `elements` are those at the
    chosen slab by type, as `{name, pattern, count, taken, role, roles, open, summary, lines}`. Listing `pattern` under
    one of `roles` in the section overrules `role`, and `open` says that the user should do so.
    """
    from checker.drawings.dispatch import read_inventory

    return read_inventory(data, name, section, is_raft)
