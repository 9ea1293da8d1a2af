"""Lists of small projects with the verdicts and values that they must give, as in tests/faults/designs.yaml.

A case holds `defaults`, `floors` and `positions`, or names files beside the list under `run`. `expect` gives a
position's verdict and `verdict` that of the run: `no pass` is fail, open or refused, `no fail` is pass or open, and
`read` is anything but refused. `values` gives a position's numbers, within 1 % or as [number, tolerance in %].
`greatest` gives the greatest value of a symbol in the record.
`previous` is an earlier revision, whose first objection must come out as not settled.
"""

import pytest
import yaml
from support import record_of_files

from checker import InputError
from reports.record.positions import entries_of

ALLOWED = {"no pass": ("fail", "open", "refused"), "no fail": ("pass", "open"), "read": ("pass", "fail", "open")}


def cases_of(path):
    """The cases of a list, for `pytest.mark.parametrize`."""
    cases = yaml.safe_load(path.read_text(encoding="utf-8"))["cases"]
    return [pytest.param(case | {"folder": path.parent}, id=case["name"]) for case in cases]


def files_of(case, folder):
    """The files of a case. Its project is written to the folder."""
    if "run" in case:
        return [case["folder"] / name for name in case["run"]]
    path = folder / "project.yaml"
    project = {"format": 1} | {key: case[key] for key in ("defaults", "floors", "positions") if key in case}
    path.write_text(yaml.safe_dump(project, allow_unicode=True), encoding="utf-8")
    return [path]


def mistakes(case, folder):
    """What the product gets wrong in a case."""
    previous = record_of_files(files_of(case["previous"], folder)) if "previous" in case else None
    try:
        record, refusal = record_of_files(files_of(case, folder), previous=previous), ""
    except InputError as error:
        record, refusal = {"positions": []}, str(error)
    governing = [entry for entry in entries_of(record) if entry["governing"]]
    entries = {name: entry for entry in governing for name in (entry["id"], f"{entry.get('floor')}/{entry['id']}")}
    found = []
    for name, wanted in case.get("expect", {}).items():
        got = "refused" if f"'{name}'" in refusal else entries.get(name, {}).get("verdict", f"missing ({refusal})")
        if got not in ALLOWED.get(wanted, (wanted,)):
            held = [item["rule"] for item in entries.get(name, {}).get("findings", []) if item["status"] != "pass"]
            found.append(f"{name} is {got}, expected {wanted} {held}")
    if (wanted := case.get("verdict")) and record.get("verdict", refusal) not in ALLOWED.get(wanted, (wanted,)):
        found.append(f"the run is {record.get('verdict', refusal)}, expected {wanted}")
    for name, values in case.get("values", {}).items():
        for symbol, wanted in values.items():
            number, percent = wanted if isinstance(wanted, list) else (wanted, 1)
            got = entries.get(name, {}).get("values", {}).get(symbol, {}).get("value")
            if got is None or not abs(got - number) <= abs(number) * percent / 100:
                found.append(f"{name}: {symbol} is {got}, expected {number:.5g} ± {percent} %")
    for symbol, (number, percent) in case.get("greatest", {}).items():
        got = max(entry["values"][symbol]["value"] for entry in entries_of(record) if symbol in entry["values"])
        if not abs(got - number) <= number * percent / 100:
            found.append(f"the greatest {symbol} is {got}, expected {number:.5g} ± {percent} %")
    if previous and (state := record["objections"][0]["state"]) != "unsettled":
        found.append(f"objection 1 is {state}")
    return found
