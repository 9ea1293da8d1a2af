"""The parts of a slab and its maps in the report, the workbook and the DXF."""

import io
import math
from functools import cache
from itertools import pairwise
from xml.etree import ElementTree

import ezdxf
import numpy as np
import openpyxl
import pypdf
import pytest
import shapely
from spans import MESH, Q_D, floor_of, on_walls
from support import record_of

from reports.document.view import report_of
from reports.figures.canvas.styles import BANDS, COLOURS
from reports.figures.slab_fields import Field, area_of
from reports.render import Options, render

SPAN = 6.0
MOMENT = Q_D * SPAN**2 / 8
"""Of a slab on two walls, in kNm/m. Its bars have a lever of about 0.97·d."""
NEEDED = MOMENT * 1e6 / (0.97 * 245 * 435)


@cache
def weak():
    """Two equal bays have too few bottom bars."""
    return record_of(floor_of(on_walls(0, 6000, 12000), [MESH | {"bottom_x": "Ø8/250", "top_x": "Ø16/100"}]))


@cache
def bare():
    return record_of(floor_of(on_walls(0, 1000 * SPAN)))


def test_parts_that_pass_share_a_table_and_those_that_fail_alike_a_sheet():
    report = report_of(weak(), "de")
    (storey,), (sheet,) = report.storeys, report.chapters
    rows = {row.id: row for row in storey.parts.rows}
    assert [rows[name].status for name in ("Feld W1–W2", "Feld W2–W3", "W2, Ostseite")] == ["fail", "fail", "pass"]
    assert [rows[name].anchor for name in ("Feld W1–W2", "Feld W2–W3", "W2, Ostseite")] == [sheet.anchor] * 2 + [""]
    assert "Feld W1–W2" in storey.plan and "Ostseite" not in storey.plan


def test_a_bay_without_bars_is_never_shown_as_a_pass_in_bending():
    (storey,) = report_of(bare(), "en").storeys
    assert "Bending is not checked" in storey.unchecked
    assert not [row for row in storey.parts.rows if "bars needed" in row.case]
    assert not {"map_bottom", "map_top"} & {figure.name for figure in storey.maps}
    head, *rows = openpyxl.load_workbook(io.BytesIO(render(bare(), "xlsx", Options())))["Parts"].values
    row = dict(zip(head, next(row for row in rows if row[2] == "bars needed, bottom x"), strict=True))
    assert row["Verdict"] is None
    assert next(row[title] for title in head if "needed" in title) == pytest.approx(NEEDED, rel=0.08)


def test_only_the_map_of_what_is_too_weak_has_the_colours_above_one():
    def is_over(figure):
        # Each colour also stands once in the scale.
        return figure.svg.count(COLOURS[BANDS.index(1.0) + 1]) > 1

    maps = {figure.name: figure for figure in report_of(weak(), "fr").storeys[0].maps}
    assert [is_over(maps[f"map_{name}"]) for name in ("bottom", "top", "shear")] == [True, False, False]
    assert len(maps) == 8 and all(ElementTree.fromstring(figure.svg) is not None for figure in maps.values())
    text = " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(render(weak(), "pdf", Options()))).pages)
    assert "Bars needed, top y" in text and "Bay W2–W3" in text


def test_in_grey_the_scale_darkens_throughout_and_most_at_one():
    greys = [np.dot((0.299, 0.587, 0.114), list(bytes.fromhex(colour[1:]))) for colour in COLOURS]
    steps = [lighter - darker for lighter, darker in pairwise(greys)]
    assert min(steps) > 10 and BANDS[steps.index(max(steps))] == 1


def test_a_map_turns_with_the_bars_and_a_single_square_shows():
    values = np.zeros((3, 4))
    values[1, 3] = 2
    field = Field({"grid": [50.0, 50.0, 100.0], "direction": 90.0}, values)
    assert list(field.peaks()) == [(pytest.approx((-150, 350)), 2)]
    assert area_of(field.above(1, shapely.box(-900, 0, 0, 380))).bounds == pytest.approx((-200, 300, -100, 380))


def test_the_dxf_has_the_bars_needed_at_their_place():
    space = ezdxf.read(io.StringIO(render(bare(), "dxf", Options()).decode())).modelspace()
    texts = space.query('TEXT[layer=="STANZCHECK_NEEDED_BOTTOM_X"]')
    peak = next(text for text in texts if text.dxf.text.endswith("mm²/m"))
    assert float(peak.dxf.text.split()[0]) == pytest.approx(NEEDED, rel=0.08)
    assert math.isclose(peak.dxf.align_point.x, 500 * SPAN, abs_tol=300)
    assert space.query('LWPOLYLINE[layer=="STANZCHECK_NEEDED_BOTTOM_X"]')
    assert "Bay W1–W2" in [text.dxf.text for text in space.query('TEXT[layer=="STANZCHECK_PART"]')]


def test_a_bay_is_named_on_its_concrete_and_not_in_its_opening():
    opening = {"x": "3 m", "y": "3 m", "size_x": "2 m", "size_y": "2 m"}
    (slab,) = record_of(floor_of(on_walls(0, 6000) | {"openings": [opening]}))["slabs"]
    assert not any(shapely.box(2000, 2000, 4000, 4000).contains(shapely.Point(part["at"])) for part in slab["parts"])
