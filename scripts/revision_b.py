"""Make examples/building/revision-b: the designer's files with the seven mistakes mended, and the review."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

import openpyxl
from ezdxf.filemanagement import readfile

A = Path(__file__).parents[1] / "examples" / "building"
B = A / "revision-b"

PLACES = {f"{row}{n}": (7.5 * (n - 1), y) for row, y in (("B", 4.5), ("C", 12), ("E", 24)) for n in (2, 3, 4, 5)}
ROOF_FORCES = {"B2": 2250, "B3": 2200, "B4": 2400, "B5": 900, "C2": 2550, "C3": 2350, "C4": 2650, "C5": 1220}
PANELS = ("B2", "B3", "B4", "C2", "C3", "C4")
PITS = (*PANELS, "E4")
DUCTS = ([(23.9, 24.6), (26, 26), (26, 29)], [(23.9, 24.5), (28, 25.5)], [(23.9, 24.4), (27, 23), (28, 23)])
CONFIRMED = """
positions:                          # New in revision B: these two have lost the studs whose spacing was answered above
  - {id: B2, floor: Decke über UG, answered: {designation: ""}}
  - {id: C2, floor: Decke über UG, answered: {designation: ""}}
"""


def on_layer(space: Any, layer: str, near: Sequence[float] | None = None, within: float = 2.5) -> Iterator[Any]:
    for entity in list(space.query(f'*[layer=="{layer}"]')):
        kind = entity.dxftype()
        names = {"TEXT": "insert", "CIRCLE": "center", "LINE": "start"}
        x, y, *_ = entity.dxf.get(names[kind]) if kind in names else entity.get_points()[0]
        if near is None or max(abs(x - near[0]), abs(y - near[1])) <= within:
            yield entity


def remove(space: Any, layers: Sequence[str], near: Sequence[float] | None = None, within: float = 2.5) -> None:
    for entity in [entity for layer in layers for entity in on_layer(space, layer, near, within)]:
        space.delete_entity(entity)


def box(space: Any, layers: Sequence[str], centre: Sequence[float], sizes: Sequence[float], text: str) -> None:
    """Draw a rectangle on the first layer, with a text inside it on the second."""
    (x, y), (a, b) = centre, (size / 2 for size in sizes)
    corners = [(x - a, y - b), (x + a, y - b), (x + a, y + b), (x - a, y + b)]
    space.add_lwpolyline(corners, close=True, dxfattribs={"layer": layers[0]})
    space.add_text(text, height=0.1, dxfattribs={"layer": layers[1], "insert": (x - a + 0.1, y - b + 0.1)})


def move_p1(space: Any, *layers: str) -> None:
    """It now stands on E4."""
    for entity in [entity for layer in layers for entity in on_layer(space, layer, (23, 24.5), 0.5)]:
        entity.translate(-0.5, -0.5, 0)


def raft(space: Any) -> None:
    for name in PITS:
        remove(space, ("Vertiefung", "Text"), PLACES[name])
        box(space, ("Vertiefung", "Text"), PLACES[name], (4.2, 4.2), "h=100")


def roof(space: Any) -> None:
    move_p1(space, "Stützen_darüber")
    for text in on_layer(space, "Text"):
        text.dxf.text = text.dxf.text.replace("h=35", "h=40")
    for name in PANELS:
        remove(space, ("Pilz", "Text"), PLACES[name], 1.5)
        box(space, ("Pilz", "Text"), PLACES[name], (2.4, 2.4), "Pilz 240/240 h=75")


def upper_floors(space: Any) -> None:
    move_p1(space, "Stützen", "Pos")
    remove(space, ["Lüftung_Einlagen"])
    for points in DUCTS:
        space.add_lwpolyline(points, dxfattribs={"layer": "Lüftung_Einlagen"})


def roof_bars(space: Any) -> None:
    for name, length in (dict.fromkeys(PANELS, 7.0) | {"E3": 6.0}).items():
        x, y = PLACES[name]
        for layer, (along, across) in (("Bew_oben_4", (length / 2, 0)), ("Bew_oben_3", (0, length / 2))):
            for line in on_layer(space, layer, (x, y), 2.8):
                line.dxf.start, line.dxf.end = (x - along, y - across), (x + along, y + across)
        for text in on_layer(space, "Bew_Text", (x, y)):
            text.dxf.text = f"3.+4. Lage {44 if name in PANELS else 36} Ø26/100 L={length:.2f}"
    for layer in ("Bew_unten", "Bew_oben"):
        space.doc.layers.add(layer)
    box(space, ("Bew_unten", "Bew_unten"), (15, 8.25), (17, 9), "1.+2. Lage Ø12/150")
    box(space, ("Bew_oben", "Bew_oben"), (15, 27), (8, 4), "3.+4. Lage Ø14/150")


def schedule(book: Any) -> None:
    roof, raft = ({row[0].value: row for row in book[name].iter_rows()} for name in ("Decke über UG", "Bodenplatte"))
    for name, force in ROOF_FORCES.items():
        roof[name][2].value, roof[name][4].value = 40, force
        raft[name][4].value, raft[name][5].value = force + 20, 40
    for name in PANELS:
        cells = {3: "240/240/75", 5: "Ø26/100", 6: "Ø26/100", 7: "keine", 8: None}
        for column, value in cells.items():
            roof[name][column].value = value
    for name in PITS:
        raft[name][3].value = "420/420/100"
    raft["C2"][6].value = raft["C2"][7].value = "Ø22/100"
    raft["E4"][4].value, raft["E4"][5].value = 3300, 60


def loads(book: Any) -> None:
    book["Lasten"].append(["P1", 1050, 310, "kN"])


def main() -> None:
    B.mkdir(exist_ok=True)
    plans: dict[str, Callable[[Any], None]] = {"101": raft, "111": roof, "121": upper_floors, "212": roof_bars}
    for number, mend in plans.items():
        (path,) = A.glob(f"2417-{number}_*.dxf")
        drawing = readfile(path)
        mend(drawing.modelspace())
        for title in on_layer(drawing.modelspace(), "Plankopf"):
            name, index, rest = title.dxf.text.split(" ", 2)
            title.dxf.text = f"{name} {chr(ord(index) + 1)} {rest}"
        drawing.saveas(B / path.name)
    for name, change in (("2417_Stuetzenliste.xlsx", schedule), ("2417_Lasten_von_oben.xlsx", loads)):
        change(book := openpyxl.load_workbook(A / name))
        book.save(B / name)
    (B / "review.yaml").write_text((A / "review.yaml").read_text(encoding="utf-8") + CONFIRMED, encoding="utf-8")


if __name__ == "__main__":
    main()
