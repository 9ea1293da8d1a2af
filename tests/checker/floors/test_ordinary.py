"""What ordinary plans have must neither slip through nor make noise."""

import math

import pytest
from floor_plans import at, box, entries_of, held, in_a_bay, on_floor, wall
from support import record_of

from reports.wording.messages import Wording
from reports.wording.overview import groups


def ring(radius, count=48):
    corners = [(radius * math.cos(n * math.tau / count), radius * math.sin(n * math.tau / count)) for n in range(count)]
    return wall("R", *corners, corners[0])


@pytest.mark.parametrize(("radius", "is_open"), [(700, True), (2000, True), (3500, False)])
def test_a_small_round_core_can_punch(radius, is_open):
    record = record_of(in_a_bay(walls=[ring(radius)]))
    found = [f for entry in record["positions"] for f in entry["findings"] if f["rule"] == "floors.curved_wall"]
    assert [finding["status"] for finding in found] == ["open"] * is_open
    assert all(Wording(record, "en").detail(finding).startswith("R (") for finding in found)


def test_a_floor_without_positions_cannot_hide_a_support():
    entries = entries_of(on_floor(outline=box(-4000, -4000, 4000, 4000), walls=[ring(700)]))
    assert [entry["verdict"] for entry in entries.values()] == ["open"]


def test_a_pipe_within_a_column_leaves_the_perimeter_whole():
    column, pipe = at("C", 0, 0, V_d="400 kN"), {"x": "0 m", "y": "0 m", "diameter": "100 mm"}
    entry = entries_of(in_a_bay(column, openings=[pipe]))["C"]
    assert not held(entry)
    assert entry["values"]["u_0"]["value"] == pytest.approx(4 * 300 + math.pi * 260, rel=1e-3)


def test_a_riser_at_the_face_of_a_column_is_checked():
    riser = {"x": "250 mm", "y": "0 m", "size_x": "200 mm", "size_y": "200 mm"}
    entry = entries_of(in_a_bay(at("C", 0, 0, V_d="300 kN", M_xd="0 kNm", M_yd="0 kNm"), openings=[riser]))["C"]
    assert not held(entry)
    # The rays through (150, ±100) meet the perimeter at about y = ±184 mm.
    assert entry["values"]["u_0"]["value"] == pytest.approx(4 * 300 + math.pi * 260 - 368, rel=5e-3)


def test_a_wall_corner_at_level_2_is_not_listed_for_each_rule_that_it_holds_up():
    corner = {"id": "K.2", "floor": "F", "V_d": "200 kN"}
    record = record_of(in_a_bay(corner, walls=[wall("K", (-7300, 0), (0, 0), (0, -7300))]))
    listed = {group.rule for group in groups(record, "open") if any(e["id"] == "K.2" for e, _ in group.members)}
    assert listed == {"sia262.punching", "floors.wall_corner_level"}
