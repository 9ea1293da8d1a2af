"""An invented building of any size, as a table with one row per position and load case."""

import csv
import random
from pathlib import Path

CASES = 20

HEADERS = {
    "id": "",
    "case": "",
    "concrete": "",
    "steel": "",
    "D_max": "mm",
    "h": "mm",
    "c_top": "mm",
    "c_bottom": "mm",
    "outer_layer": "",
    "top_x": "",
    "top_y": "",
    "support": "",
    "a_x": "mm",
    "a_y": "mm",
    "diameter": "mm",
    "edge_west": "mm",
    "edge_south": "mm",
    "l_x": "m",
    "l_y": "m",
    "V_d": "kN",
    "M_xd": "kNm",
    "M_yd": "kNm",
    "q_d": "kN/m2",
    "shear_reinforcement": "",
    "phi_sw": "mm",
    "s_0": "mm",
    "s_1": "mm",
    "n_rails": "",
    "n_rows": "",
    "h_sw": "mm",
    "anchorage_x": "m",
    "anchorage_y": "m",
    "bars_width_x": "m",
    "bars_width_y": "m",
    "redistribution": "",
    "imposed_deformations": "",
    "collapse_protection": "",
}

SLAB = {
    "concrete": "C30/37",
    "steel": "B500B",
    "D_max": "32 mm",
    "h": "280 mm",
    "c_top": "25 mm",
    "c_bottom": "25 mm",
    "outer_layer": "x",
    "top_x": "Ø18/100",
    "top_y": "Ø18/100",
    "anchorage_x": "3 m",
    "anchorage_y": "3 m",
    "bars_width_x": "4 m",
    "bars_width_y": "4 m",
    "redistribution": "no",
    "imposed_deformations": "considered",
    "collapse_protection": "provided",
}
"""The defaults of the floors that are drawn or analysed."""

KINDS = {
    "plain": "interior columns without shear reinforcement, in the sizes of a column schedule",
    "distinct": "the same, but no two columns share their geometry",
    "mixed": "a schedule with round, edge and corner columns too, and studs at every fourth interior one",
}


def _position(chance: random.Random, kind: str) -> tuple[dict[str, object], float]:
    """A position's facts, and the force that suits it."""
    h, bars = chance.choice([260, 280, 300, 320, 350]), chance.choice(["Ø14/100", "Ø16/100", "Ø18/100"])
    facts: dict[str, object] = {
        "concrete": "C30/37",
        "steel": "B500B",
        "D_max": 32,
        "h": h,
        "c_top": 25,
        "c_bottom": 25,
        "outer_layer": "x",
        "top_x": bars,
        "top_y": bars,
        "support": "rectangle",
        "q_d": 7.5,
        "a_x": chance.choice([250, 300, 350, 400]),
        "a_y": chance.choice([250, 300, 400]),
        "l_x": round(chance.uniform(6, 8), 2),
        "l_y": round(chance.uniform(6, 8), 2),
        "anchorage_x": 2,
        "anchorage_y": 2,
        "bars_width_x": 3,
        "bars_width_y": 3,
        "redistribution": "no",
        "imposed_deformations": "considered",
        "collapse_protection": "provided",
    }
    force = 2.3 * h
    if kind == "distinct":
        facts |= {"a_x": round(chance.uniform(250, 500), 1), "a_y": round(chance.uniform(250, 500), 1)}
    if kind == "mixed":
        facts["concrete"] = chance.choice(["C25/30", "C30/37"])
        if chance.random() < 0.3:
            facts |= {"support": "circle", "diameter": chance.choice([300, 350, 400]), "a_x": "", "a_y": ""}
        place = chance.random()
        if place < 0.3:
            facts["edge_south"], force = 150, force / 2
        if place < 0.08:
            facts["edge_west"], force = 150, force / 2
        if place > 0.825:
            studs = {"phi_sw": 14, "s_0": round(0.4 * (h - 41)), "s_1": round(0.5 * (h - 41)), "h_sw": h - 50}
            facts |= {"shear_reinforcement": "studs", "n_rails": 12, "n_rows": 4, **studs}
            force *= 1.4
    return facts, force


def rows(count: int, kind: str) -> list[dict[str, object]]:
    """The same rows for the same arguments."""
    chance, table = random.Random(262), []
    for number in range(-(-count // CASES)):
        facts, force = _position(chance, kind)
        for case in range(CASES):
            loads = {
                "V_d": force * chance.uniform(0.6, 1.1),
                "M_xd": chance.uniform(-30, 10),
                "M_yd": chance.uniform(-10, 30),
            }
            names = {"id": f"S{number + 1}", "case": f"ULS {case + 1}"}
            table.append(names | facts | {name: round(value, 1) for name, value in loads.items()})
    return table[:count]


def document(table: list[dict[str, object]]) -> dict[str, object]:
    """The table as a project."""
    positions: dict[object, dict[str, object]] = {}
    for row in table:
        written = {name: f"{value} {HEADERS[name]}".strip() for name, value in row.items() if value != ""}
        case = {name: written.pop(name) for name in ("case", "V_d", "M_xd", "M_yd")}
        positions.setdefault(row["id"], written | {"cases": []})["cases"].append(case)
    return {"format": "1", "positions": list(positions.values())}


def write(path: Path, table: list[dict[str, object]]) -> Path:
    """As CSV or xlsx, by the name's ending."""
    lines = [[f"{name} [{unit}]" if unit else name for name, unit in HEADERS.items()]]
    lines += [[row.get(name, "") for name in HEADERS] for row in table]
    if path.suffix == ".csv":
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(lines)
    else:
        import xlsxwriter

        with xlsxwriter.Workbook(path) as book:
            sheet = book.add_worksheet("Positions")
            for number, line in enumerate(lines):
                sheet.write_row(number, 0, line)
    return path
