"""Time a floor from its DXF drawing to the verdict. Usage: python benchmarks/floor.py [COLUMNS ...]

The floor is a grid with a stepped and a skew edge, cores, turned, round and twin columns, and two openings for each
column. No two columns have the same surroundings, so none shares its geometry with another.
"""

import json
import math
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import ezdxf
from building import SLAB

SPAN_X, SPAN_Y = 7200.0, 6600.0
ORIGIN = 2_683_000_000.0, 1_247_000_000.0
DEFAULTS = SLAB | {"bottom_x": "Ø12/150", "bottom_y": "Ø12/150"}
LAYERS = {"slab": "Deckenrand", "openings": "Aussparung", "columns": "Stützen", "walls": "Wände", "labels": "Pos"}


def rectangle(x: float, y: float, size_x: float, size_y: float, angle: float = 0.0) -> list[tuple[float, float]]:
    corners = (complex(right * size_x, up * size_y) / 2 for right, up in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
    turned = (corner * complex(math.cos(angle), math.sin(angle)) for corner in corners)
    return [(x + corner.real, y + corner.imag) for corner in turned]


def write(folder: Path, count: int) -> Path:
    """The drawing, and the project that names it and holds the forces."""
    chance, across = random.Random(count), round(math.sqrt(count * 1.25))
    drawing = ezdxf.new("R2010", units=ezdxf.units.MM)
    space, positions = drawing.modelspace(), []

    def ring(layer: str, corners: list[tuple[float, float]]) -> None:
        placed = [(ORIGIN[0] + x, ORIGIN[1] + y) for x, y in corners]
        space.add_lwpolyline(placed, close=True, dxfattribs={"layer": LAYERS[layer]})

    def circle(layer: str, x: float, y: float, radius: float) -> None:
        space.add_circle((ORIGIN[0] + x, ORIGIN[1] + y), radius, dxfattribs={"layer": LAYERS[layer]})

    def column(name: str, x: float, y: float, force: float) -> None:
        if chance.random() < 0.2:
            circle("columns", x, y, 175)
        else:
            ring("columns", rectangle(x, y, 300, 400, chance.choice([0, 0, chance.uniform(0, math.pi)])))
        at = ORIGIN[0] + x - 60, ORIGIN[1] + y - 40
        space.add_text(name, height=80, dxfattribs={"layer": LAYERS["labels"], "insert": at})
        moments = {f"M_{axis}d": f"{chance.randint(-15, 15)} kNm" for axis in "xy"}
        positions.append({"id": name, "floor": "EG", "V_d": f"{force * chance.uniform(0.8, 1.1):.0f} kN", **moments})

    places = [divmod(number, across)[::-1] for number in range(count - count // 100)]
    rows = places[-1][1] + 1
    for number, (i, j) in enumerate(places):
        x, y, edges = i * SPAN_X, j * SPAN_Y, (i in (0, across - 1)) + (j in (0, rows - 1))
        column(f"S{number}", x, y, 560 / 2**edges)
        if number % 100 == 50 and len(positions) < count:
            column(f"T{number}", x + (520 if i == 0 else -520), y, 100)
        if i % 10 == 4 and j % 10 == 4 and j < rows - 2 and i < across - 1:
            for size in (2800, 2400):
                ring("walls", rectangle(x + SPAN_X / 2, y + SPAN_Y / 2, size, size))
    for number in range(2 * count):
        i, j = places[number // 2 % len(places)]
        x = i * SPAN_X + chance.uniform(900, 1700) * (1 if i == 0 or (number % 2 and i < across - 1) else -1)
        y = j * SPAN_Y + chance.uniform(300, 1500) * (1 if j == 0 else -1)
        if number % 3:
            ring("openings", rectangle(x, y, chance.uniform(150, 450), chance.uniform(150, 350)))
        else:
            circle("openings", x, y, chance.uniform(50, 150))
    east, north, (last, _) = (across - 1) * SPAN_X + 400, (rows - 1) * SPAN_Y + 400, places[-1]
    south = [(i * SPAN_X + 3000, -400 - 200 * ((i + step) % 2)) for i in range(across - 1) for step in (0, 1)]
    notch = [(east + 500, north - SPAN_Y), (last * SPAN_X + 400, north - SPAN_Y), (last * SPAN_X + 400, north)]
    ring(
        "slab",
        [
            (-400, -400),
            *south,
            (east, south[-1][1]),
            *(notch if last < across - 1 else [(east + 500, north)]),
            (-400, north),
        ],
    )
    drawing.saveas(folder / "floor.dxf")
    floors = [{"id": "EG", "drawing": {"file": "floor.dxf", **LAYERS}}]
    project = folder / "floor.json"
    project.write_text(json.dumps({"format": 1, "defaults": DEFAULTS, "floors": floors, "positions": positions}))
    return project


def measure(project: Path) -> tuple[float, float, str]:
    """The wall time and the processor time of the whole command, and its last line."""
    started, before = time.perf_counter(), os.times()
    command = [sys.executable, "-m", "checker", "check", str(project)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if done.returncode not in (0, 1, 3):
        raise SystemExit(done.stderr)
    used = sum(os.times()[2:4]) - sum(before[2:4])
    return time.perf_counter() - started, used, done.stdout.splitlines()[-1]


if __name__ == "__main__":
    for size in map(int, sys.argv[1:] or (500, 5000)):
        with tempfile.TemporaryDirectory() as scratch:
            wall, processor, verdict = measure(write(Path(scratch), size))
        print(f"{size:,} columns, {2 * size:,} openings: {wall:.1f} s, processor {processor:.1f} s. {verdict}")
