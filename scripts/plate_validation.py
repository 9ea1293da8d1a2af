"""The part of docs/reference/validation.md on the plate analysis."""

import sys
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

import numpy as np
import plate_peer
from markdown_table import table
from plate_forms import FORMS

from checker.plate.analysis import Solution, analyse
from checker.plate.geometry.inspection import Frame
from checker.plate.geometry.layout import Layout

sys.path.append(str(Path(__file__).parent.parent / "tests" / "helpers"))
import plates

MESHES = {"Coarse": 2.0, "Usual": 1.0, "Fine": 0.5}
RANDOM_FLOORS = 20

FORMS_TEXT = """\
## Plate analysis

### Closed forms

The difference from the closed form, on three meshes that each halve the size. The plates' forms are those of
Timoshenko and Woinowsky-Krieger; the strips' are a beam's, with ν = 0. The squares are thin, with spans of 400·h and
200·h, so that an element that locks would show. Their meshes are no finer, against the span, than a slab's.
The last five cases are thin plates with E = 33 000 N/mm², and their bed has 30 MN/m³ and takes no tension. The disc and
the strip have their greatest moment right under the load, where no check reads it; their meshes are two and four times
as fine. That of the grid is twice as fine too.
"""

CONVERGENCE_TEXT = """\
### Convergence on a floor

24 m by 14 m and 280 mm thick, on 11 columns and a wall, with a cantilever and a void. Each run solves the first two
meshes. It reports the second, with half of m_sd's last change added. The reference is the separate calculation
behind `tests/targets/plate.yaml`.
"""

PEER_TEXT = """\
### Against PyNiteFEA

Six columns, one of them pinned, with an opening and a cantilever. PyNiteFEA {version} has quadrilaterals of the size
stated, 1000 times as stiff over the columns. The table has the greatest difference from ours; that of the moments is a
share of the greatest moment. The tests repeat the first row.
"""

INVARIANTS_TEXT = """\
### Equilibrium, and a turned floor

{count} seeded random floors have skew and curved edges, round and turned columns at and across the edges, twin columns,
a core with a shaft, and gaps from 0.01 mm up. Each is analysed as it is, and again turned by 126° in survey
coordinates, on another mesh. The tests repeat this on fewer floors.
"""


def _percent(share: float, sign: str = "+") -> str:
    return f"{round(100 * share, 2) + 0.0:{sign}.2f} %"


def _forms() -> str:
    rows = []
    for name, form in FORMS.items():
        runs = [form(coarseness) for coarseness in MESHES.values()]
        for place, what in enumerate(runs[0]):
            rows.append(["" if place else name, what, *(_percent(run[what][0] / run[what][1] - 1) for run in runs)])
    return table(["Case", "Value", *MESHES], rows)


def _convergence() -> str:
    model = plates.floor_with_a_void()
    names = [support.name for support in model.supports]
    solutions = [Solution(Layout.of(Frame(model).model(model)), coarseness) for coarseness in MESHES.values()]
    runs = [*(solution.readings for solution in solutions), [result.full for result in analyse(model).results]]
    values = [
        ("A1", "V_d, kN", lambda r: r.forces.force / 1e3, 161.9),
        ("A1", "M_yd, kNm", lambda r: r.forces.moment_y / 1e6, 61.1),
        ("B2", "V_d, kN", lambda r: r.forces.force / 1e3, 835.3),
        ("B2", "r_s east, mm", lambda r: r.zero_distances[0], 1420),
        ("B2", "r_s north, mm", lambda r: r.zero_distances[1], 1600),
        ("B2", "m_sd east, kNm/m", lambda r: r.strip_moments[0] / 1e3, 141.6),
        ("B2", "m_sd north, kNm/m", lambda r: r.strip_moments[1] / 1e3, 148.7),
        ("W1.2", "V_d, kN", lambda r: r.forces.force / 1e3, 289.0),
    ]
    rows = [["", "Elements", *(str(len(solution.system.nodes)) for solution in solutions), "", ""]]
    for name, what, read, reference in values:
        rows.append([name, what, *(f"{read(run[names.index(name)]):.4g}" for run in runs), f"{reference:.4g}"])
    return table(["Support", "Value", *MESHES, "Reported", "Reference"], rows)


def _peer() -> str:
    model, rows = plates.for_the_peer(), []
    ours = np.array([result.full.forces for result in analyse(model).results])
    for size in (550, 250):
        theirs = plate_peer.reactions(model, size)
        moments = abs(theirs - ours)[:, 1:].max() / abs(ours[:, 1:]).max()
        rows.append([f"{size} mm", _percent(abs(theirs[:, 0] / ours[:, 0] - 1).max(), ""), _percent(moments, "")])
    return table(["Its mesh", "Forces", "Moments"], rows)


def _invariants() -> str:
    imbalance = turned = 0.0
    for model in map(plates.random_floor, range(RANDOM_FLOORS)):
        runs = analyse(model), analyse(plates.moved(model, 2.2, (2.6e9, 1.2e9), 0.0))
        before, after = (np.array([result.full.forces.force for result in run.results]) for run in runs)
        imbalance = max(imbalance, *(run.imbalance for run in runs))
        turned = max(turned, abs(after - before).max() / abs(before).mean())
    rows = [
        ["Reactions against the load, in force and moment", _percent(imbalance, "")],
        ["Change of a column's force on turning, as a share of the mean force", _percent(turned, "")],
    ]
    return table(["Invariant", "Greatest deviation"], rows)


def plate() -> Iterator[str]:
    yield from (FORMS_TEXT, _forms(), CONVERGENCE_TEXT, _convergence())
    yield from (PEER_TEXT.format(version=version("PyNiteFEA")), _peer())
    yield from (INVARIANTS_TEXT.format(count=RANDOM_FLOORS), _invariants())
