"""A floor's plate analysis in words, and its forces as a table."""

from collections.abc import Iterator

from reports.record.analyses import PlateAnalysis
from reports.wording.messages import Speaker, percent
from units import format_number, format_quantity

_NONE = "–"


def _share(fraction: float) -> str:
    return f"{100 * fraction:.2f} %"


def _built_lines(analysis: PlateAnalysis, language: str) -> Iterator[str]:
    say, model, results = Speaker(language).say, analysis["model"], analysis["results"]
    for region in model.get("regions", ()):
        h, loads = (
            format_quantity(region["h"], "mm"),
            (format_number(region["g_d"]), format_quantity(region["q_d"], "kN/m²")),
        )
        yield say("plate.regions", h=h, g=loads[0], q=loads[1])
    if "beams" in model:
        yield say("plate.beams")
    if any("head" in wall for wall in model["walls"]):
        yield say("plate.loose_walls")
    if any("lever" in load for load in model["loads"]):
        yield say("plate.balconies")
    if any(load.get("from_above") for load in model["loads"]):
        yield say("plate.from_above")
    if "contact" in results:
        pressure = format_quantity(round(results["pressure"]), "kN/m²")
        yield say("plate.contact", share=f"{100 * results['contact']:.0f} %", pressure=pressure)


def model_lines(analysis: PlateAnalysis, language: str) -> list[str]:
    """The model, its load and its self-checks."""
    say, model, results = Speaker(language).say, analysis["model"], analysis["results"]
    changes = [reaction["changes"][0] for reaction in results["supports"]]
    return [
        say(
            "plate.raft" if "k_s" in model else "plate.slab",
            k_s=format_quantity(model.get("k_s", 0.0), "MN/m³"),
            h=format_quantity(model["h"], "mm"),
            E=format_quantity(round(model["E"], -1), "N/mm²"),
            nu=format_number(model["nu"]),
        ),
        say(
            "plate.load",
            g=format_number(model["g_d"]),
            q=format_quantity(model["q_d"], "kN/m²"),
            total=f"{results['load']:.0f} kN",
            deflection=format_quantity(round(results["deflection"], 1), "mm"),
        ),
        *_built_lines(analysis, language),
        say(
            "plate.checks",
            elements=results["elements"],
            imbalance=_share(results["imbalance"]),
            change=_share(max(changes, default=0.0)),
            tolerance=_share(model["tolerances"][0]),
        ),
        *([say("plate.along_walls", force=f"{sum(along):.0f} kN")] if (along := results.get("along_walls")) else []),
    ]


def whole(value: float | None) -> str:
    """Return a force or a moment as a table shows it."""
    return _NONE if value is None else format_number(round(value, 0 if abs(value) >= 100 else 1) + 0.0, 7)


def force_table(analysis: PlateAnalysis, language: str) -> tuple[list[str], list[list[str]]]:
    """The header, and a row for each support: its greatest given force, if there are any, beside ours."""
    say, given = Speaker(language).say, analysis["given"]
    theirs, ours = say("plate.given"), say("plate.ours")
    columns: list[tuple[str, bool]] = [
        (say("plate.support"), False),
        (f"V_d {theirs} [kN]", True),
        (f"V_d {ours} [kN]", False),
        (say("plate.difference"), True),
        (f"V_d {say('plate.pattern')} [kN]", False),
        *((f"{name} {who} [kNm]", who is theirs) for name in ("M_xd", "M_yd") for who in (theirs, ours)),
    ]
    rows = []
    for support, reaction in zip(analysis["model"]["supports"], analysis["results"]["supports"], strict=True):
        stated, force = given.get(support["id"]), reaction["full"][0]
        moments = reaction["full"][1:] if "springs" in support else (None, None)
        cells = [support["id"], whole(stated["V_d"] if stated else None), whole(force)]
        cells += [percent(stated["V_d"] / force - 1) if stated and force > 0 else _NONE, whole(reaction["pattern"][0])]
        for other, own in zip(
            (stated.get("M_xd"), stated.get("M_yd")) if stated else (None, None), moments, strict=True
        ):
            cells += [whole(other), whole(own)]
        rows.append(cells)
    shown = [
        number
        for number, (_, is_theirs) in enumerate(columns)
        if not is_theirs or any(row[number] != _NONE for row in rows)
    ]
    return [columns[number][0] for number in shown], [[row[number] for number in shown] for row in rows]
