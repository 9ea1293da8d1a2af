"""Invented column schedules, each in the style of another office."""

# A row of a schedule stays on one line.
# ruff: noqa: E501

from sheet_support import as_csv, as_ods, as_xls, as_xlsx


def _merged(*areas):
    return lambda sheet: [sheet.merge_cells(area) for area in areas]


def zurich():
    """Two rows of headers with merged groups, storeys as captions that also state the slab, and a subtotal."""
    rows = [
        ["Ingenieurbüro Muster AG"],
        ["Wohnüberbauung Seefeld, Durchstanznachweise"],
        [],
        ["Nr.", "Pos.", "Typ", "Stütze [cm]", "", "Bewehrung oben", "", "Spannweiten [m]", "", "V Ed", "DS-Bewehrung", "V Rd", "Ausn.", "Plan-Nr."],
        ["", "", "", "b", "h", "x", "y", "lx", "ly", "[kN]", "", "[kN]", "[%]", ""],
        ["Decke über UG, h = 45 cm, C25/30"],
        [1, "S1", "Innenstütze", 50, 30, "Ø20/100", "Ø20/100", 8, 7.5, 2500, "8 HDB-25/395-3/860 (150/2x280/150)", 2554, 98, "101"],
        [2, "S2", "Randstütze", "Ø35", "", "ø16 / 150", "ø16 / 150", 8, 7.5, 610, "-", 700, 87, "101"],
        ["", "Total UG", "", "", "", "", "", "", "", 3110],
        ["Decke über 1. OG, h = 28 cm, C30/37"],
        [3, "S1", "Innenstütze", 30, 30, "Ø18/100", "Ø18/100", 8, 7.5, 1100, "1 DURA-90", 1189, 93, "102"],
        [4, "S2", "Wandende", 25, 25, "Ø16/150", "Ø16/150", 8, 7.5, 380, "keine", 420, 90, "102"],
        [],
        ["Betonstahl B500B, Überdeckung 30 mm"],
        ["Alle Stützen vorfabriziert, Lieferant nach Wahl"],
    ]  # fmt: skip
    areas = [*(f"{c}4:{c}5" for c in "ABCKN"), "D4:E4", "F4:G4", "H4:I4", "A6:N6", "A10:N10", "A1:N1", "A2:N2"]
    return as_xlsx({"Durchstanzen": rows}, _merged(*areas))


def lausanne():
    """A sheet for each storey, abbreviations with dots, and spacings in cm."""
    head = ["N° col.", "Axes", "Situation", "Section (cm)", "Ép. dalle (cm)", "Béton", "Enrob. (mm)", "Arm. sup. x"]
    head += ["Arm. sup. y", "Portées lx/ly (m)", "Vd (kN)", "Arm. de poinçonnement", "Remarques"]
    ground = [
        ["C1", "B-2", "Intérieure", "30×50", 30, "C30/37 XC1", 25, "Ø16 e=10 cm", "Ø14 e=15 cm", "7,2 / 6,5", 905, "goujons Ø14, 10 rails", ""],
        ["C2", "A-2", "de bord", "Ø 30", 30, "C30/37 XC1", 25, "idem", "idem", "7,2 / 6,5", 410, "non", "Réservation 20x20 contre la colonne"],
    ]  # fmt: skip
    first = [["C1", "B-2", "d'angle", "25x25", 26, "C 25/30", 25, "HA12 e=15 cm", "HA12 e=15 cm", 6, 160, "oui", "sans ouverture"]]  # fmt: skip
    return as_ods({"Rez-de-chaussée": [["Liste des colonnes"], [], head, *ground], "1er étage": [head, *first]})


def lugano():
    """A CSV file from Windows, with the storey named once, a row of units, and diameter and spacing apart."""
    rows = [
        ["Piano", "Pilastro", "Posizione", "Sezione", "Spess. soletta", "Cls", "Copriferro sup./inf.", "Arm. sup. x", "", "Arm. sup. y", "", "Luce x", "Luce y", "NEd", "Aperture", "Oss."],
        ["", "", "", "", "", "", "", "Ø", "passo", "Ø", "passo", "", "", "", "", ""],
        ["", "", "", "cm", "cm", "", "mm", "mm", "cm", "mm", "cm", "m", "m", "kN", "", ""],
        ["Piano terra", "P1", "interno", "40x40", "28", "C30/37", "25/30", "16", "10", "16", "12,5", "6,5", "6", "780,5", "no", ""],
        ["", "P2", "di bordo", "25x60", "28", "C30/37", "25/30", "14", "15", "14", "15", "6,5", "6", "352", "sì", "vedi tavola 12"],
        ["1° piano", "P1", "interno", "D=35", "24", "C25/30", "25/25", "14", "10", "14", "10", "6,5", "6", "540", "-", ""],
    ]  # fmt: skip
    return as_csv(rows, ";", "cp1252")


def london():
    """Blocks under captions, each with its header and its own units, and two load cases."""

    def head(force):
        names = ["Col. ref", "Grid", "Location", "Column size (mm)", "Slab thk (mm)", "Concrete grade", "Top rebar x/y"]
        return [*names, "Load case", f"VEd ({force})", "MEd,x (kNm)", "MEd,y (kNm)", "Stud rails", "Comments"]

    rows = [
        ["Project", "Harbour House"],
        ["Level 1"],
        head("kN"),
        ["C01", "A/1", "Internal", "400 x 400", 275, "C35/45", "H16@150; H20@150", "ULS 1", 850, 12, -30, "12 rails, 4 rows, Ø12", ""],
        ["", "", "", "", "", "", "", "ULS 2", 790, 45, -10, "", ""],
        [],
        ["Roof"],
        head("MN"),
        ["C01", "A/1", "Corner", "oval 300 x 600", 250, "C30/37", "H12@200", "ULS 1", 0.21, 5, 5, "None", "Riser nearby"],
    ]  # fmt: skip
    return as_xls({"Column schedule": rows})


def bern():
    """Terse headers without dots or an id, layers by their numbers, and unmerged captions."""
    rows = [
        ["Achse", "Stützentyp", "a in cm", "b in cm", "Plattendicke d in cm", "cnom in mm", "4. Lage x", "3. Lage y", "Bew unten", "Lx m", "Ly m", "Nd in kN", "Stützenhöhe", "Randabstand in cm", "Bem"],
        ["Bodenplatte"],
        ["B/2", "innen, rechteckig", 40, 60, 60, 40, "16/150", "16/150", "22/125", 7, 7, 3100, 3.1, "", ""],
        ["EG"],
        ["B/2", "Innen", 30, 40, 30, 25, "18-100", "18-100", "12/150", 7, 7, 900, 2.8, "", ""],
        ["A/2", "Rand West", 25, 40, 30, 25, "14-100", "14-100", "12/150", 7, 7, 420, 2.8, 15, "Fassade"],
    ]  # fmt: skip
    return as_xlsx({"Tabelle1": rows})


SCHEDULES = {
    "zurich.xlsx": zurich,
    "lausanne.ods": lausanne,
    "lugano.csv": lugano,
    "london.xls": london,
    "bern.xlsx": bern,
}
