"""Measure the figures of docs/reference/speed.md.

Usage: python benchmarks/run.py [commands] [example] [reports] [engine]
"""

import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import building

ROOT = Path(__file__).parent.parent


def command(*arguments: object, repeat: int) -> str:
    """The median wall time of a whole command, its range, and on Linux its processor time and peak memory."""
    times, used = [], ""
    for _ in range(repeat):
        started = time.perf_counter()
        process = subprocess.Popen([sys.executable, "-m", "checker", *map(str, arguments)], stdout=subprocess.DEVNULL)
        if sys.platform == "linux":
            _, status, usage = os.wait4(process.pid, 0)
            code = os.waitstatus_to_exitcode(status)
            used = f", processor {usage.ru_utime + usage.ru_stime:.1f} s, {usage.ru_maxrss / 1024:.0f} MB"
        else:
            code = process.wait()
        times.append(time.perf_counter() - started)
        if code not in (0, 1, 3):
            raise SystemExit(f"{arguments} ended with {code}")
    spread = f" ({min(times):.2f} to {max(times):.2f})" if repeat > 1 else ""
    return f"{statistics.median(times):.2f} s{spread}{used}"


def saved(path: Path, count: int, kind: str) -> Path:
    """Written by another process, since a child's peak memory starts from that of its parent."""
    code = f"import building, pathlib; building.write(pathlib.Path({str(path)!r}), building.rows({count}, {kind!r}))"
    subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parent, check=True)
    return path


def commands(folder: Path) -> None:
    one = folder / "one.json"
    one.write_text(json.dumps(building.document(building.rows(1, "plain"))))
    print("one position:", command("check", one, repeat=7))
    print("the example floor:", command("check", ROOT / "examples" / "office-floor.yaml", repeat=7))
    for count, repeat in ((10_000, 3), (100_000, 1)):
        for kind in building.KINDS:
            for ending in ("csv", "xlsx"):
                path = saved(folder / f"building.{ending}", count, kind)
                print(f"{count:,} rows, {kind}, {ending}:", command("check", path, repeat=repeat))


def example(folder: Path) -> None:
    """The example building, from the designer's files to the report and the letter."""
    review, report = ROOT / "examples" / "building" / "review.yaml", folder / "A.pdf"
    taken = command("check", review, "--lang", "de", "--report", report, "--objections", folder / "A.docx", repeat=1)
    # Only now, since a child's peak memory starts from that of its parent.
    from pypdf import PdfReader

    print(f"the example building, with a report of {len(PdfReader(report).pages)} pages and the letter: {taken}")


def peer(table: list[dict]) -> Callable[[], list[float]]:
    """A loop of brentq over structuralcodes, with all that does not depend on the load worked out before."""
    from scipy.optimize import brentq
    from structuralcodes.codes import mc2010

    prepared, f_yd = [], 500 / 1.15
    for row in table:
        bar = int(row["top_x"][1:3])
        d, force = row["h"] - 25 - bar, row["V_d"] * 1e3
        tension, e_u = math.pi * bar**2 / 400 * f_yd, math.hypot(row["M_xd"], row["M_yd"]) * 1e6 / force
        a_x, a_y = row["a_x"] or row["diameter"], row["a_y"] or row["diameter"]
        b_0 = (2 * (a_x + a_y) + math.pi * d) / (1 + e_u / (d + (a_x + a_y) / 2))
        spans = row["l_x"] * 1e3, row["l_y"] * 1e3
        prepared.append((d, e_u, b_0, mc2010.b_s(*spans), 0.22 * max(spans), tension * (d - tension / 40)))
    k_dg = mc2010.k_dg(32)

    def excess(force: float, d: float, e_u: float, b_0: float, b_s: float, r_s: float, m_rd: float) -> float:
        moment = mc2010.m_ed(force, e_u, b_s, True, False, False, False)
        psi = mc2010.psi_punching_level_two(r_s, f_yd, d, 205_000, moment, m_rd)
        return force - mc2010.v_rdc_punching(mc2010.k_psi(k_dg, d, psi), b_0, d, 30)

    return lambda: [brentq(excess, 1.0, 1e8, args=arguments) for arguments in prepared]


def median_time(work: Callable[[], object], repeat: int = 3) -> float:
    """With the engine's memory of geometry emptied before each run."""
    from checker.engine.formulas.compiler import forget_mechanics

    times = []
    for _ in range(repeat):
        forget_mechanics()
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return statistics.median(times)


def engine(_: Path) -> None:
    import gc
    from functools import partial

    from checker.engine.rows import group_rows
    from checker.engine.run import run_groups, run_rows
    from checker.packs import engine_for
    from checker.project.facts import read_project
    from checker.source import Source

    ready = engine_for()
    for kind in building.KINDS:
        table = building.rows(100_000, kind)
        rows = read_project([Source("building", building.document(table))], ready.library).rows
        groups, loop = list(group_rows(ready, rows)), peer(table)
        gc.freeze()
        theirs = median_time(loop)
        from_rows, from_columns = (
            median_time(partial(run_rows, ready, rows)),
            median_time(partial(run_groups, ready, groups)),
        )
        print(
            f"100,000 rows, {kind}: peer {theirs:.2f} s; engine {from_rows:.2f} s ({from_rows / theirs:.2f} of it),"
            f" from ready columns {from_columns:.2f} s ({from_columns / theirs:.2f})"
        )


def reports(folder: Path) -> None:
    path = saved(folder / "floor.csv", 200 * building.CASES, "mixed")
    single = folder / "single.json"
    table = building.rows(200 * building.CASES, "mixed")[:: building.CASES]
    single.write_text(json.dumps(building.document(table)))
    for project, cases in ((single, 1), (path, building.CASES)):
        for ending in ("html", "pdf", "xlsx"):
            taken = command(
                "check", project, "--report", folder / f"report.{ending}", repeat=9 if ending == "pdf" else 3
            )
            print(f"200 positions with {cases} load cases, {ending}: {taken}")
    path = saved(folder / "floor.csv", 1000 * building.CASES, "mixed")
    taken = command("check", path, "--report", folder / "report.pdf", repeat=1)
    print(f"1,000 positions with {building.CASES} load cases, pdf: {taken}")


PARTS = {"commands": commands, "example": example, "reports": reports, "engine": engine}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for name in sys.argv[1:] or PARTS:
            PARTS[name](Path(scratch))
