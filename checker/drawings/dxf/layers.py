"""The layers of a DXF file: what each holds, and which of them a request names."""

import re
from collections import Counter
from collections.abc import Sequence
from fnmatch import fnmatchcase
from typing import Any

import numpy as np
import shapely

from checker.drawings.dxf.bar_words import holds_bars
from checker.drawings.dxf.entities import Mark
from checker.drawings.dxf.layer_names import role_of, sounds_like, suggested_roles
from checker.drawings.dxf.model_space import Sheet, key_of
from checker.drawings.notes import Notes, listed
from checker.drawings.request import BAR_ROLES, Request
from rules.language.problems import InputError, suggestion
from units import quoted
from units.language import tr

_UNDRAWN = ("labels", "ignore")
_PREVIEW_POINTS, _PREVIEW_TEXTS = 100_000, 300


def _holds(marks: Sequence[Mark]) -> dict[str, int]:
    kinds = {"text": "texts", "fill": "fills", "unread": "other", "leader": "other"}
    counts: Counter[str] = Counter()
    for mark in marks:
        if mark.kind in ("line", "axis"):
            closed = len(mark.points) > 3 and np.abs(mark.points[0] - mark.points[-1]).max() < 1e-6
            counts["outlines" if closed else "lines"] += 1
        elif mark.kind in kinds:
            counts[kinds[mark.kind]] += 1
    return dict(counts)


def _summary(holds: dict[str, int]) -> str:
    names = {
        "outlines": tr("closed outlines"),
        "lines": tr("lines"),
        "fills": tr("fills"),
        "texts": tr("texts"),
        "other": tr("other elements"),
    }
    return ", ".join(f"{name}: {holds[kind]}" for kind, name in names.items() if kind in holds)


def with_layers(message: str, sheet: Sheet) -> InputError:
    marks = sheet.marks(lambda _: True)
    order = sorted(marks, key=lambda key: (not role_of(key) and not sounds_like(key, "labels"), key))
    layers = listed((f"{quoted(sheet.names[key], 255)} ({_summary(_holds(marks[key]))})" for key in order), 200)
    if not marks:
        return sheet.notes.refusal(tr("has nothing in its model space. Export the plan from there, not from a layout"))
    return sheet.notes.refusal(tr("{message} The layers are: {layers}", message=message, layers=layers))


def _matching(name: str, sheet: Sheet) -> list[str]:
    """A star stands for any text. A workbook's cell holds several names with commas between them."""
    if (key := key_of(name)) in sheet.names:
        return [key]
    if len(several := re.split(r"[,;|]", name)) > 1:
        found = [_matching(one, sheet) for one in several]
        return [key for keys in found for key in keys] if all(found) else []
    return [layer for layer in sheet.names if "*" in key and fnmatchcase(layer, key.replace("[", "[[]"))]


def keys_by_role(sheet: Sheet, request: Request) -> dict[str, list[str]]:
    """Return the keys of the layers that are named for each role."""
    chosen: dict[str, list[str]] = {}
    for role, names in request.layers.items():
        for name in names:
            if not (keys := _matching(name, sheet)) and role != "ignore":
                cure = suggestion(name, sheet.names.values(), "")
                raise with_layers(tr("has no layer {name}. {cure}", name=quoted(name), cure=cure).strip(), sheet)
            chosen[role] = sorted({*chosen.get(role, ()), *keys})
    return chosen


def chosen_layers(sheet: Sheet, request: Request) -> dict[str, list[str]]:
    """Return the keys of the layers for each role of a floor's plan."""
    if "slab" not in request.layers:
        raise with_layers(tr("name the drawing's layers, as slab, openings, columns, walls and labels."), sheet)
    chosen = keys_by_role(sheet, request)
    drawn = Counter(key for role, keys in chosen.items() if role not in _UNDRAWN for key in keys)
    for key, count in drawn.items():
        roles = [role for role, keys in chosen.items() if key in keys and role not in _UNDRAWN]
        if count > 1 and set(roles) == {"slab", "openings"}:
            chosen["openings"].remove(key)
        elif count > 1 and "above" in roles and set(roles) <= {"above", "columns", "walls", "masonry"}:
            chosen |= {role: [one for one in chosen[role] if one != key] for role in roles if role != "above"}
        elif count > 1 and set(roles) == {"regions", "beams"}:
            chosen["regions"].remove(key)
        elif count > 1 and not (set(roles) <= {"columns", "walls", "masonry"} or set(roles) <= set(BAR_ROLES)):
            raise sheet.notes.refusal(
                tr(
                    "the layer {name} is named for {roles}, which cannot be told apart. Put them on separate layers",
                    name=quoted(sheet.names[key]),
                    roles=" + ".join(roles),
                )
            )
    return chosen


def tell_of_layers(sheet: Sheet, chosen: dict[str, list[str]], marks: dict[str, list[Mark]]) -> None:
    """Of what is named and not there."""
    notes, named = sheet.notes, {key for keys in chosen.values() for key in keys}
    for block in sheet.missing:
        prefix = f"{key_of(block)}|"
        layers = {key for key in sheet.names if key.startswith(prefix)}
        if any(key in named or key.removeprefix(prefix) in named for key in layers):
            raise notes.refusal(
                tr(
                    "a part of the named layers lies in the external reference {name}, which is not in this file. "
                    "Bind it, and export again",
                    name=quoted(block),
                )
            )
    if sheet.missing:
        names = listed(map(quoted, sheet.missing))
        notes.tell(
            tr("these external references or blocks are not in the file, and were not read: {names}", names=names)
        )

    def names_of(keys: set[str]) -> str:
        return listed(quoted(sheet.names[key]) for key in sorted(keys))

    if empty := named - marks.keys():
        notes.tell(tr("these layers are empty: {names}", names=names_of(empty)))
    if hidden := named & sheet.hidden:
        notes.tell(tr("these layers are frozen or off, and were read all the same: {names}", names=names_of(hidden)))
    if "openings" not in chosen:
        notes.tell(tr("no layer is named for openings, so only holes on the slab's layer count"))


def _preview(marks: Sequence[Mark], tolerance: float, most: int) -> tuple[list[Any], bool]:
    rings = [
        ring
        for mark in marks
        if mark.kind in ("line", "axis", "fill")
        for ring in np.split(mark.points, mark.rings)
        if len(ring) > 1
    ]
    digits = max(0, 1 - int(np.floor(np.log10(tolerance))))
    lines: list[Any] = []
    for ring in sorted(rings, key=lambda ring: -np.ptp(ring, axis=0).max()):
        points = (
            ring if len(ring) < 6 else shapely.get_coordinates(shapely.simplify(shapely.linestrings(ring), tolerance))
        )
        if (most := most - len(points)) < 0:
            return lines, True
        lines.append(points.round(digits).tolist())
    return lines, False


def layers_in(data: bytes, notes: Notes) -> dict[str, Any]:
    sheet = Sheet(data, notes)
    marks = sheet.marks(lambda _: True)
    points = np.concatenate([np.empty((0, 2)), *(mark.points for layer in marks.values() for mark in layer)])
    bounds = [*points.min(0).tolist(), *points.max(0).tolist()] if len(points) else [0.0] * 4
    # A stray element far away must not make the preview coarse.
    size = np.ptp(np.percentile(points, [2, 98], axis=0), axis=0).max() if len(points) else 0
    layers, roles = [], suggested_roles({key: _holds(marks[key]) for key in marks if key not in sheet.hidden})
    roles |= {key: "bars" for key in roles if holds_bars(sheet.names[key]) and _holds(marks[key]).keys() - {"texts"}}
    for key in sorted(marks):
        lines, partial = _preview(marks[key], size / 4000 or 1.0, max(_PREVIEW_POINTS // len(marks), 500))
        texts = [[*mark.points[0].tolist(), mark.text[:40]] for mark in marks[key] if mark.kind == "text"]
        holds = _holds(marks[key])
        layers.append(
            {"name": sheet.names[key], "hidden": key in sheet.hidden, "role": roles.get(key, ""), "holds": holds}
            | {"summary": _summary(holds), "lines": lines, "texts": texts[:_PREVIEW_TEXTS]}
            | {"partial": partial or len(texts) > _PREVIEW_TEXTS}
        )
    return {"unit": sheet.unit, "bounds": bounds, "layers": layers}
