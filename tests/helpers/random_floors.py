"""Small random floors for the plate analysis, and the same floors typed in or placed otherwise."""

import math
import random
from dataclasses import dataclass
from itertools import pairwise

from floor_plans import SLAB, mm, on_floor, points
from support import record_of

ANALYSED = {name: value for name, value in SLAB.items() if name not in ("support", "a_x", "a_y", "q_d")}
ANALYSED |= {"analysis": "yes", "g_k": "2 kN/m2", "column_length": "3 m"}


@dataclass(frozen=True)
class RandomFloor:
    """Two bays by two: columns flush with the edge, a wall that ends in the slab, a shaft, and loads on the slab."""

    seed: int
    angle: float = 0.0
    mirror: int = 1
    jitter: float = 0.0
    """Each coordinate is off by up to so many mm."""
    pieces: int = 1
    """Each wall and each load is typed in as so many."""
    live: float = 1.0
    """The factor on the live load of the whole floor."""
    point: float = 1.0
    """The factor on the point load."""
    facts: tuple = ()

    def moved(self, x, y):
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        return x * cos - self.mirror * y * sin, x * sin + self.mirror * y * cos

    def document(self):
        chance, noise = random.Random(self.seed), random.Random(-self.seed)
        a, b, c, d = (chance.randrange(4200, 6000, 100) for _ in range(4))

        def placed(*corners):
            return points(*((v + noise.uniform(-1, 1) * self.jitter for v in self.moved(*one)) for one in corners))

        def cut(start, end):
            shares = [n / self.pieces for n in range(self.pieces + 1)]
            return pairwise([[s + (e - s) * share for s, e in zip(start, end, strict=True)] for share in shares])

        def at(x, y):
            return dict(zip("xy", placed((x, y))[0], strict=True))

        places = [(x, y) for x in (0, a, a + b) for y in (0, c, c + d) if (x, y) != (0, c)]
        size = {"size_x": "300 mm", "size_y": "300 mm", "angle": f"{self.angle} deg"}
        columns = [{"id": f"C{n}", **at(*place), **size} for n, place in enumerate(places)]
        end = chance.randrange(1200, 2400, 100)
        axes = list(cut((-150, c), (end, c)))
        walls = [{"id": f"W{n}", "axis": placed(*axis), "thickness": mm(200)} for n, axis in enumerate(axes)]
        width, west = chance.choice([300, 1100, 1300]), chance.choice([end, a + 150, a + 700])
        shaft = [
            (west, c - width / 2),
            (west + width, c - width / 2),
            (west + width, c + width / 2),
            (west, c + width / 2),
        ]
        force, spot = chance.choice([20, 150]) * self.point / self.pieces, (a * chance.uniform(0.3, 0.7), c * 0.5)
        loads = [{**at(*spot), "q_k": f"{force} kN"} for _ in range(self.pieces)]
        line = cut((a + 900, c + d / 2), (a + b - 900, c + d / 2))
        loads += [{"axis": placed(*axis), "g_k": "8 kN/m"} for axis in line]
        outline = [(-150, -150), (a + b + 150, -150), (a + b + 150, c + d + 150), (-150, c + d + 150)]
        own = {"h": mm(chance.choice([240, 280])), "q_k": f"{chance.choice([3, 8]) * self.live} kN/m2"}
        defaults = ANALYSED | own | {"bars_direction": f"{self.angle} deg"} | dict(self.facts)
        plan = {"outline": placed(*outline), "openings": [{"corners": placed(*shaft)}]}
        return on_floor(defaults=defaults, columns=columns, walls=walls, loads=loads, **plan)

    def record(self):
        return record_of(self.document())


def entries_by_place(record):
    """Each subject's governing entry, with its place."""
    places = {place["id"]: place["at"] for place in record["floors"][0]["positions"]}
    return [(places[entry["id"]], entry) for entry in record["positions"] if entry["governing"]]


def paired(floor, first, other, second):
    """The entries of two records of the same floor, by their places. Neither may have one that the other lacks."""
    ones, others = entries_by_place(first), entries_by_place(second)
    assert len(ones) == len(others), [[entry["id"] for _, entry in entries] for entries in (ones, others)]
    assert (floor.angle, floor.mirror) == (0, 1)
    for place, entry in ones:
        yield entry, min(others, key=lambda pair: math.dist(pair[0], other.moved(*place)))[1]
