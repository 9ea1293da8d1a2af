"""Failure loads against a second implementation."""

import random
from itertools import pairwise

import pytest
from scalar import Column, Model
from support import COLUMN, STUDS, assessed, project


def random_column(chance):
    column = Column(
        f_ck=chance.uniform(20, 50),
        D_max=chance.choice([0, 16, 32]),
        h=chance.randint(220, 500),
        phi=chance.choice([12, 16, 20]),
        spacing=chance.choice([100, 150, 200]),
        a_x=chance.randint(200, 500),
        a_y=chance.randint(200, 500),
        l_x=chance.randint(4500, 9000),
        l_y=chance.randint(4500, 9000),
        q_d=chance.randint(0, 20) / 1000,
        V_d=chance.randint(200, 1500) * 1000,
        M_xd=chance.randint(-80, 80) * 10**6,
        M_yd=chance.randint(-80, 80) * 10**6,
    )
    for edge in ("edge_west", "edge_south")[: chance.randrange(3)]:
        setattr(column, edge, chance.randint(0, 150))
    return column


def test_the_failure_load_of_level_2_agrees_with_a_scalar_implementation():
    chance = random.Random(262)
    columns = [random_column(chance) for _ in range(300)]
    results = assessed(project(*(COLUMN | column.facts() for column in columns))).results
    for row, model in enumerate(map(Model, columns)):
        load = model.failure_load()
        assert results.value(row, "V_Rd") == pytest.approx(load, rel=2e-4), model.column
        assert results.value(row, "psi_R") == pytest.approx(model.psi(load), rel=4e-4), model.column


def test_the_first_of_several_crossings_of_the_inside_curve_counts():
    # A thick slab with smooth cracks loses its concrete's share before the studs take over.
    column = Column(D_max=0, h=1500, phi=30, spacing=100, a_x=600, a_y=600, l_x=20_000, l_y=20_000)
    model, areas, step = Model(column), range(70_000, 96_000, 2000), 10e3
    positions = [COLUMN | STUDS | column.facts() | {"phi_sw": "30 mm", "A_sw": f"{area} mm2"} for area in areas]
    results = assessed(project(*positions)).results
    counts = []
    for row, area in enumerate(areas):
        loads = [step * place for place in range(1, 5000)]
        holds = [load < model.resistance(load, area, 30) for load in loads]
        crossings = [load for load, (before, after) in zip(loads, pairwise(holds), strict=False) if before != after]
        counts.append(len(crossings))
        assert results.value(row, "V_Rd_inside") == pytest.approx(crossings[0] + step / 2, abs=step, rel=2e-3)
    assert counts[0] == counts[-1] == 1
    assert counts.count(3) >= 3
