"""Level 2 once more, for one rectangular column at a time, from closed forms. It shares no code with the product."""

from dataclasses import dataclass
from math import hypot, pi, sqrt

F_SD, E_S = 500 / 1.15, 205_000


@dataclass
class Column:
    """In N and mm, with 20 mm of cover and the bars in x outermost. The edges lie to the west and the south."""

    f_ck: float = 25
    D_max: float = 32
    h: float = 300
    phi: float = 20
    spacing: float = 200
    a_x: float = 300
    a_y: float = 300
    l_x: float = 7000
    l_y: float = 7000
    q_d: float = 0.005
    V_d: float = 400e3
    M_xd: float = 0
    M_yd: float = 0
    edge_west: float | None = None
    edge_south: float | None = None

    def facts(self):
        units = {"f_ck": "MPa", "q_d": "MPa", "V_d": "N", "M_xd": "Nmm", "M_yd": "Nmm"}
        given = {name: f"{value} {units.get(name, 'mm')}" for name, value in vars(self).items() if value is not None}
        bars = f"Ø{self.phi}/{self.spacing}"
        return {name: given[name] for name in given.keys() - {"phi", "spacing"}} | {"top_x": bars, "top_y": bars}


class Model:
    """Edges must be so near that the perimeter runs to them, and no side may be longer than 3·d."""

    def __init__(self, column):
        self.column = c = column
        self.d = d = c.h - 20 - c.phi
        west, south = c.edge_west is not None, c.edge_south is not None
        left, low = -c.a_x / 2 - (c.edge_west or 0), -c.a_y / 2 - (c.edge_south or 0)
        right, high = c.a_x / 2, c.a_y / 2
        # Each piece of the perimeter: its length and its centroid.
        pieces = [(high - low, right + d / 2, (high + low) / 2), (right - left, (right + left) / 2, high + d / 2)]
        pieces += [] if west else [(high - low, left - d / 2, (high + low) / 2)]
        pieces += [] if south else [(right - left, (right + left) / 2, low - d / 2)]
        area = (right - left) * (high - low) + sum(piece[0] for piece in pieces) * d / 2
        for x in (1,) if west else (1, -1):
            for y in (1,) if south else (1, -1):
                pieces.append((pi * d / 4, x * (right + d / pi), y * (high + d / pi)))
                area += pi * d**2 / 16
        u_0 = sum(piece[0] for piece in pieces)
        e_x = c.M_yd / c.V_d - sum(length * x for length, x, _ in pieces) / u_0
        e_y = -c.M_xd / c.V_d - sum(length * y for length, _, y in pieces) / u_0
        self.k_e = 1 / (1 + hypot(e_x, e_y) / sqrt(4 * area / pi))
        self.u = self.k_e * u_0
        self.deducted = (c.q_d + 1.35 * 25e-6 * c.h) * area

        b_s = min(1.5 * 0.22 * sqrt(c.l_x * c.l_y), c.l_x, c.l_y)
        if west and south:
            width = min(b_s, right - left + high - low)
            self.k_m = [max(1 / 8 + abs(e) / width, 1 / 2) for e in (e_x, e_y)]
        elif west:
            along = 1 / 8 + abs(e_y) / (2 * min(b_s, b_s / 2 - left))
            self.k_m = [1 / 8 + abs(e_x) / min(b_s, c.a_y + 2 * (right - left)), max(along, 1 / 4)]
        else:
            self.k_m = [1 / 8 + abs(e) / (2 * b_s) for e in (e_x, e_y)]
        f_cd = min((30 / c.f_ck) ** (1 / 3), 1) * c.f_ck / 1.5
        force = pi * c.phi**2 / 4 / c.spacing * F_SD
        self.m_Rd = [force * (d + sign * c.phi / 2 - force / f_cd / 2) for sign in (1, -1)]

    def psi(self, load):
        spans = (self.column.l_x, self.column.l_y)
        return max(
            1.5 * 0.22 * span / self.d * F_SD / E_S * (max(load - self.deducted, 0) * k_m / m_Rd) ** 1.5
            for span, k_m, m_Rd in zip(spans, self.k_m, self.m_Rd, strict=True)
        )

    def resistance(self, load, A_sw=0, phi_sw=1):
        c, psi = self.column, self.psi(load)
        k_r = min(1 / (0.45 + 0.18 * psi * self.d * 48 / (16 + c.D_max)), 2)
        f_bd = 1.4 * 0.3 * c.f_ck ** (2 / 3) / 1.5
        stress = min(E_S * psi / 6 * (1 + f_bd / F_SD * self.d / phi_sw), F_SD)
        return k_r * 0.2 * sqrt(c.f_ck) * self.d * self.u + self.k_e * A_sw * stress + self.deducted

    def failure_load(self):
        low, high = 0, 1e8
        for _ in range(60):
            middle = (low + high) / 2
            low, high = (middle, high) if middle < self.resistance(middle) else (low, middle)
        return low
