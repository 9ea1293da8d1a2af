"""What the rules say about a floor and its positions before it is analysed."""

from collections.abc import Mapping, Sequence
from typing import Any

from checker.engine.batch import Batch
from checker.engine.matching.selection import Engine
from checker.engine.rows import Row, group_rows
from checker.plate.model import SIDES

Values = dict[str, Any]
"""By symbol, in base units. None where it is unknown."""

SLAB = ("h", "g_d_floor", "q_d_floor")
TOLERANCES = ("mesh_tolerance_forces", "mesh_tolerance_moments", "mesh_tolerance_strips")
OF_FLOOR = (*SLAB, *TOLERANCES, "E_plate", "nu_plate", "kappa_plate", "gamma_G_sup", "gamma_Q")
OF_WALL = ("k_z_support", "k_phi_below")
OF_POSITION = (
    *OF_FLOOR,
    *OF_WALL,
    *("plate_scope", "k_phi_support", "bearing", "perimeter_0", "beyond_level_2", "plate_strips_needed"),
    *("k_strip_plate", "b_s_x_limit", "b_s_y_limit"),
    *(name for side in SIDES for name in (f"idle_{side}", f"spanned_{side}", f"l_{side}_plan")),
)
_AS_IF_SOLVED = {"plate_state": "solved", "V_d_plate": 1.0}
"""So that the rules apply as they will afterwards. Nothing that is asked here depends on the force's size."""


def survey(engine: Engine, facts: Sequence[Mapping[str, Any]], names: Sequence[str]) -> list[Values]:
    """These symbols for each set of facts. No requirement is judged."""
    found: list[Values] = [{} for _ in facts]

    def derive(batch: Batch) -> None:
        for name in names:
            batch.resolve(name)

    for group in group_rows(engine, [Row({**one, **_AS_IF_SOLVED}, {}) for one in facts]):
        for batch, _ in Batch(engine, group.rows, group.given).run(derive):
            for place, row in enumerate(batch.rows.tolist()):
                found[row] = {name: batch.value(name, place) for name in names}
    return found
