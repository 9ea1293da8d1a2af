"""Write docs/reference/validation.md. Usage: python scripts/validation.py PATH/TO/siburg_336.csv"""

import argparse
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

import differential
import laboratory
import seeded_slips
import yaml
from markdown_table import table
from plate_validation import plate

import checker
from reports.files import write_atomically
from units import format_number

ROOT = Path(__file__).parent.parent
RANDOM_COLUMNS = 2000

# Where the tests expect a recomputed value, this page shows the one that was printed.
PRINTED = {("LK5-studs", "V_Rd"): 279, ("yield-ETH", "q_u"): 5.248, ("PT-slab", "w_long_term"): -0.5}

PUBLISHED = """\
## Published examples

The inputs are in `tests/published/`. *LK* is Lips and Kenel, *Durchstanzbemessung in der Schweiz* (Leviat), whose
resistances and failure rotations are a vendor program's. *ETH* is *Stahlbeton II, Kolloquium 5, Musterlösung*, and *PT*
is *Stahlbeton II, Übung 1*. Many published values have only two or three digits.
"""

KNOWN = """\
### Known differences

- **LK5-studs.** The vendor program gives 279 kN and passes V_d = 275 kN; we do not. The figures with the rails of
  examples 4 and 5 were not available, so the rails are reconstructed from the text. Ours give k_e·u_1 = 1424 mm; the
  vendor's 1477 mm would give 277 kN.
- **Compression steel** is ignored here. The vendor program counts it, which makes its m_Rd up to 2 % higher and its
  rotations lower. `LK4-studs-given-m_Rd` takes the vendor's m_Rd, and then agrees more closely.
- **LK's hand checks** leave out the load inside the perimeter, and so lie up to 6 % below the vendor program.
- **ETH-studs.** The published σ_sd uses d_x and rounded inputs; we use the mean depth. The printed u_1 of 5083 mm and
  the 1363 kN that follow from it are a misprint: its own terms add up to 5058 mm, which the table uses.
- **yield-ETH.** The publication examines only the ridge mechanism, `q_u_ridge`. Two diagonals that reach the free edge
  give a lower `q_u`.
- **PT-slab.** The publication prints a long-term deflection of 0.5 mm. Its own formula gives 2.4 mm upward.
- **Centroids.** LK's closed forms for rectangular edge and corner columns and for walls square off the perimeter's
  corners. We keep them round, as the vendor program does.
"""

LABORATORY = """\
## Laboratory tests

Slabs without shear reinforcement, compiled by C. Siburg (doctoral thesis, RWTH Aachen, 2014), as published in the
repository Parhamzn/EuroCode2-Enhanced-Punching-Shear-Formula under the MIT licence. The data is not part of this
project.

Each slab runs through the rules at level 2. Given facts: the mean strengths as `f_ck` and `f_sk`, partial factors of 1,
`k_e` = 1 (so m_sd = V/8), no deducted load, r_s as half the support ring, and the measured E_s where there is one.
D_max is 16 mm where it is missing, and at most 32 mm. The ratio is the measured over the predicted failure load.
"""

LABORATORY_NOTE = """\
An independent calculation with the same assumptions gave a mean of 1.23 and a variation of 0.16. The ratios hold no
safety margin: a design uses characteristic strengths and partial factors on top. Some slabs failed in
bending. The few deepest slabs scatter widely, and most of them carried less than predicted.

No test here has shear reinforcement, an edge or an opening: for those the published examples are the only
outside evidence.

![Measured over predicted failure load against the effective depth](../images/laboratory.svg)
"""

STATISTICS = ["Slabs", "Number", "Mean", "Coefficient of variation", "5 % fractile (empirical)", "Least", "Below 1"]

EUROCODE = """\
## The laboratory tests under EN 1992-1-1

The same slabs with their mean strengths, partial factors of 1, β = 1 and no deducted load. The prediction is `V_Rd`, so
under 2004 it includes the crushing at the face, and under 2023 the least resistance of (8.20). The ratios hold no
safety margin. The product takes a_p only from an analysis or where it is given, so 2023 is shown both ways.
"""

BLUE_PRINTS = """\
`benchmarks/eurocode.py` compares 1,000 seeded positions of each edition with the formulas of blue-prints 0.8, and fails
if any value differs by more than 0.1 %. The rules were written from the same package, so this finds slips in ours and
none in theirs. It has no perimeter with an opening, and no β, (8.104) or (8.112) of 2023.
"""

DIFFERENTIAL = """\
## Against structuralcodes

{count} seeded random interior columns, against the Model Code 2010 functions of fib's structuralcodes {version}, with
the closed form of the perimeter and SciPy's `brentq`. k_g is given as 1.5·k_dg, which makes the two concrete terms
equal. What remains comes from drawing arcs as chords. The tests repeat this on a smaller sample.
"""

DIAGNOSIS = """\
## The diagnosis of claims

`python scripts/seeded_slips.py` plants one slip in each of {count:,} seeded columns of flat slabs, some with an edge,
an opening or studs. The other program is stanzcheck itself, given the altered input; its resistances and rotations are
blurred by up to 1 %. One claim is `V_Rd`. Three are `V_Rd` and two of `d`, `u_0`, `k_e`, `m_Rd_x`, `psi_R` and
`V_Rd_c_d`. Only slips that move a claim by more than 3 % are counted.

*Known* slips are of {known} kinds that the diagnosis tries, in sizes that it tries. *Unknown* ones are not: other
spans, moments, steel or partial factors, or two slips at once. The aims are that the true cause is listed for 95 % of
the known slips, and that a wrong one is named as the cause for less than 1 % of all.
"""

DIAGNOSIS_NOTE = """\
The kinds and their frequencies are our choice, and were not observed in real reviews. A known slip is tried as it was
planted, so the first figure shows that the search loses none, and not that real slips are among those tried. Where the
slip is unknown, the list of possible causes is seldom empty: that is why they are only called possible.
"""


def published() -> Iterator[str]:
    rows = []
    for path in sorted((ROOT / "tests" / "published").glob("*.expected.yaml"), reverse=True):
        record = checker.check(path.with_name(path.name.replace(".expected", "")))
        entries = {entry["id"]: entry for entry in record["positions"]}
        for name, expected in yaml.safe_load(path.read_text(encoding="utf-8")).items():
            for place, (symbol, wanted) in enumerate(expected["values"].items()):
                printed = PRINTED.get((name, symbol), wanted[0] if isinstance(wanted, list) else wanted)
                ours = entries[name]["values"][symbol]
                difference = f"{round(100 * (ours['value'] / printed - 1), 1) + 0.0:+.1f} %"
                numbers = [format_number(printed, 5), format_number(ours["value"]), ours["unit"], difference]
                rows.append(["" if place else name, f"`{symbol}`", *numbers])
    yield from (PUBLISHED, KNOWN, "### All values\n")
    yield table(["Example", "Symbol", "Published", "Ours", "Unit", "Difference"], rows)


def tested(specimens: list[laboratory.Specimen]) -> Iterator[str]:
    groups = {
        "All": specimens,
        "Punching before the strip yields": [one for one in specimens if not one.yields],
        "d of 100 mm and more": [one for one in specimens if one.depth >= 100],
        "d of 400 mm and more": [one for one in specimens if one.depth >= 400],
    }
    rows = [[name, *laboratory.statistics(group)] for name, group in groups.items()]
    yield from (LABORATORY, table(STATISTICS, rows), LABORATORY_NOTE)


def tested_by_eurocode(path: Path) -> Iterator[str]:
    runs = {
        "2004": laboratory.by_eurocode(path, "2004"),
        "2023": laboratory.by_eurocode(path, "2023"),
        "2023, with the ring as a_p": laboratory.by_eurocode(path, "2023", with_ring=True),
    }
    rows = [
        [edition, name, *laboratory.statistics([one for one in specimens if one.depth >= least])]
        for edition, specimens in runs.items()
        for name, least in (("All", 0), ("d of 100 mm and more", 100), ("d of 400 mm and more", 400))
    ]
    yield from (EUROCODE, table(["Edition", *STATISTICS], rows), BLUE_PRINTS)


def compared() -> Iterator[str]:
    yield DIFFERENTIAL.format(count=RANDOM_COLUMNS, version=version("structuralcodes"))
    found = differential.differences(RANDOM_COLUMNS)
    rows = [[f"`{name}`", *(f"{100 * ratio:+.4f} %" for ratio in extremes)] for name, extremes in found.items()]
    yield table(["Symbol", "Least difference", "Greatest difference"], rows)


def diagnosed() -> Iterator[str]:
    yield DIAGNOSIS.format(count=seeded_slips.POSITIONS, known=len(seeded_slips.KNOWN))
    yield from (seeded_slips.figures(seeded_slips.POSITIONS), DIAGNOSIS_NOTE)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the table of laboratory tests")
    specimens = laboratory.specimens(data := parser.parse_args().data)
    head = (
        "# Validation\n\nGenerated by `python scripts/validation.py siburg_336.csv`, through the product's own rules.\n"
    )
    page = "\n".join(
        [head, *tested(specimens), *tested_by_eurocode(data), *compared(), *diagnosed(), *plate(), *published()]
    )
    write_atomically(ROOT / "docs" / "images" / "laboratory.svg", laboratory.plot(specimens).encode())
    write_atomically(ROOT / "docs" / "reference" / "validation.md", page.encode())


if __name__ == "__main__":
    main()
