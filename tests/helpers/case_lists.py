"""Lists of small projects with the verdicts and values that they must give, as in tests/faults/designs.yaml.

A case holds `defaults`, `floors` and `positions`. `expect` gives a position's verdict, where `no pass` is fail, open or
refused, and `read` is anything but refused. `values` gives its numbers, within 1 % or as [number, tolerance in %].
"""

import pytest
import yaml

from checker import InputError, check

_ALLOWED = {"no pass": ("fail", "open", "refused"), "read": ("pass", "fail", "open")}


def cases_of(path):
    """The cases of a list, for `pytest.mark.parametrize`."""
    return [pytest.param(case, id=case["name"]) for case in yaml.safe_load(path.read_text(encoding="utf-8"))["cases"]]


def mistakes(case, folder):
    """What the product gets wrong in a case. Its project file is written to the folder."""
    path = folder / "project.yaml"
    project = {"format": 1} | {key: case[key] for key in ("defaults", "floors", "positions") if key in case}
    path.write_text(yaml.safe_dump(project, allow_unicode=True), encoding="utf-8")
    try:
        entries, refusal = {entry["id"]: entry for entry in check(path)["positions"] if entry["governing"]}, ""
    except InputError as error:
        entries, refusal = {}, str(error)
    found = []
    for name, wanted in case.get("expect", {}).items():
        got = "refused" if f"'{name}'" in refusal else entries.get(name, {}).get("verdict", f"missing ({refusal})")
        if got not in _ALLOWED.get(wanted, (wanted,)):
            held = [item["rule"] for item in entries.get(name, {}).get("findings", []) if item["status"] != "pass"]
            found.append(f"{name} is {got}, expected {wanted} {held}")
    for name, values in case.get("values", {}).items():
        for symbol, wanted in values.items():
            number, percent = wanted if isinstance(wanted, list) else (wanted, 1)
            got = entries.get(name, {}).get("values", {}).get(symbol, {}).get("value")
            if got is None or not abs(got - number) <= abs(number) * percent / 100:
                found.append(f"{name}: {symbol} is {got}, expected {number:.5g} ± {percent} %")
    return found
