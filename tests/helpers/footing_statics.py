"""A footing on a grid of springs that take no tension. It shares no code with the product."""

from dataclasses import dataclass
from math import pi, sqrt

import numpy as np

F_SD, E_S, COVER, CELLS = 500 / 1.15, 205_000, 50, 120


@dataclass
class Footing:
    """In N and mm, of C30/37 and B500B, with the bars in x outermost. Pairs are (x, y)."""

    size: tuple
    offset: tuple
    column: tuple
    round: bool
    h: float
    phi: float
    spacing: float
    force: float
    imposed: float
    lever: tuple
    """Of the force from the column's axis."""
    held: bool

    def facts(self):
        bars = f"Ø{self.phi}/{self.spacing}"
        facts = {"slab": "footing", "concrete": "C30/37", "h": f"{self.h} mm", "l_x": None, "l_y": None, "q_d": None}
        facts |= {"c_bottom": f"{COVER} mm", "bottom_x": bars, "bottom_y": bars, "V_d": f"{self.force} N"}
        facts |= {"M_yd": f"{self.force * self.lever[0]} Nmm", "M_xd": f"{-self.force * self.lever[1]} Nmm"}
        facts |= {"footing_held": "yes" if self.held else "no", "delta_V_d": f"{self.imposed} N"}
        facts["sigma_Bd"] = f"{self.force / self.size[0] / self.size[1]:.9f} MPa"
        for place, i in enumerate("xy"):
            facts |= {f"footing_{i}": f"{self.size[place]} mm", f"footing_offset_{i}": f"{self.offset[place]} mm"}
            facts |= {f"a_{i}": None if self.round else f"{self.column[place]} mm"}
            facts |= {f"anchorage_{i}": f"{self.size[place]} mm", f"bars_width_{i}": f"{self.size[1 - place]} mm"}
        return facts | ({"support": "circle", "diameter": f"{self.column[0]} mm"} if self.round else {})

    def eccentricity(self):
        """Over half the length, in the worse direction."""
        return 0 if self.held else max(abs(self.lever[i] - self.offset[i]) / (self.size[i] / 2) for i in (0, 1))

    def springs(self):
        """The centres of the cells, and the force in each: the least energy of the footing's three motions."""
        steps = (np.arange(CELLS) + 0.5) / CELLS - 0.5
        x, y = (grid.ravel() for grid in np.meshgrid(steps, steps))
        modes = np.array([np.ones_like(x), x, y])
        load = np.array([1, *(0 if self.held else (self.lever[i] - self.offset[i]) / self.size[i] for i in (0, 1))])
        bearing = np.ones(x.size, dtype=bool)
        for _ in range(60):
            settlement = np.linalg.solve(modes[:, bearing] @ modes[:, bearing].T, load) @ modes
            if np.array_equal(bearing, settlement > 0):
                break
            bearing = settlement > 0
        shares = settlement.clip(0)
        assert np.allclose(modes @ shares, load, atol=1e-4)
        places = x * self.size[0] + self.offset[0], y * self.size[1] + self.offset[1]
        return places, shares * (self.force + self.imposed)

    def ratios(self):
        """Moment and one-way shear over their resistances on the worst side, and the share of the area that bears."""
        places, forces = self.springs()
        tension = pi * self.phi**2 / 4 / self.spacing * F_SD
        bending, shear = [], []
        for i, sign in ((0, 1), (0, -1), (1, 1), (1, -1)):
            d = self.h - COVER - self.phi * (i + 0.5)
            face = self.column[0] * sqrt(pi) / 4 if self.round else self.column[i] / 2
            arm, width = sign * places[i] - face, self.size[1 - i]
            bending.append(forces @ arm.clip(0) / width / (tension * (d - tension / 40)))
            beyond = ((arm - d / 2) / (self.size[i] / CELLS) + 0.5).clip(0, 1)
            shear.append(forces @ beyond / width * (1 + F_SD / E_S * bending[-1] * d) / (0.2 * sqrt(30) * d))
        return max(bending), max(shear), (forces > 0).mean()
