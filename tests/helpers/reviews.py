"""A designer's schedule and a review of it, for the tests of revisions."""

import yaml
from support import ROOT, record_of_files

PAGE_FAULTS = ROOT / "tests" / "faults" / "page"
DETAILING = {
    "outer_layer": "x",
    "anchorage_x": "3 m",
    "anchorage_y": "3 m",
    "bars_width_x": "4 m",
    "bars_width_y": "4 m",
    "redistribution": "no",
    "imposed_deformations": "considered",
    "collapse_protection": "provided",
}
# With these, an interior column of the schedule carries about 800 kN in a slab of 30 cm.
ANSWERS = DETAILING | {"concrete": "C30/37", "steel": "B500B", "D_max": "32 mm", "c_top": "25 mm", "l_x": "7 m"}
ANSWERS |= {"l_y": "7 m", "top_x": "Ø18/100", "top_y": "Ø18/100"}
OPENING = [{"x": "450 mm", "y": "0 mm", "size_x": "200 mm", "size_y": "200 mm"}]


def schedule(*rows):
    """Rows of floor, id and force in kN, and perhaps the thickness in cm and an opening."""
    lines = (";".join(map(str, (*row, *(30, "")[len(row) - 3 :], "40/40"))) for row in rows)
    return "\n".join(("Geschoss;Pos.;Vd [kN];Deckenstärke [cm];Aussparung [cm];Stütze b/h [cm]", *lines)).encode()


def checked(folder, data, previous=None, name="list.csv", **review):
    """The record of a review file beside the designer's file, as the terminal makes it."""
    (folder / name).write_bytes(data)
    document = {"format": 1, "sources": [name], "defaults": ANSWERS} | review
    (folder / "review.yaml").write_text(yaml.safe_dump(document, allow_unicode=True), encoding="utf-8")
    return record_of_files(folder / "review.yaml", previous=previous)


def verdicts(record):
    return {f"{e.get('floor', '')}/{e['id']}": e["verdict"] for e in record["positions"] if e["governing"]}


def states(record):
    """Each objection's state and positions, by its number."""
    return {o["number"]: (o["state"], sorted({p["position"] for p in o["points"]})) for o in record["objections"]}
