"""`stanzcheck verify`, on honest, damaged, forged and old records."""

import json
import shutil
from dataclasses import replace
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from record_support import HOUSE_RULES, PROJECTS, SMALL, checked, copy_of, resealed
from support import COLUMN, EXAMPLES, finding, project, record_of

from checker import InputError, check
from checker.api import verify
from checker.assessment import assess
from checker.audit import recompute
from checker.audit.building import build_record
from checker.cli import main
from checker.packs import engine_of
from checker.source import Source
from reports.record.digest import to_json
from rules.language.loading.loader import builtin_packs

OVERLOADED = project(COLUMN | {"cases": [{"case": "light", "V_d": "300 kN"}, {"case": "heavy", "V_d": "700 kN"}]})


@cache
def honest():
    return record_of(OVERLOADED)


def heavy(record):
    return record["positions"][1]


def run(tmp_path, capsys, data, *flags):
    (path := tmp_path / "record.json").write_bytes(data if isinstance(data, bytes) else json.dumps(data).encode())
    code = main(["verify", str(path), *flags])
    printed = capsys.readouterr()
    return code, " ".join((printed.out + printed.err).split())


def made_with(old, new, document=OVERLOADED):
    """An honest record of a release whose built-in packs had another text."""
    packs = [
        replace(p, files={name: text.replace(old, new) for name, text in p.files.items()}) for p in builtin_packs()
    ]
    assert any(old in text for pack in builtin_packs() for text in pack.files.values())
    return build_record(assess([Source("project.yaml", document)], engine_of(packs)), remedies=False)


def test_an_honest_record_of_a_failed_design_verifies(tmp_path, capsys):
    code, text = run(tmp_path, capsys, to_json(honest()))
    assert (honest()["verdict"], code) == ("fail", 0)
    assert honest()["digest"] in text
    assert "no signature" in text
    assert "Note" not in text


@pytest.mark.parametrize(
    "path",
    [path for path in PROJECTS if path.stem in ("members", "house-rules", SMALL.stem)],
    ids=lambda path: path.stem,
)
def test_examples_verify(path):
    found = verify(checked(path))
    assert found, found.text
    assert "Note" not in found.text


def test_forces_from_a_table_are_in_the_record(tmp_path):
    columns = {"id": "Support", "case": "Case", "cases": "all", "forces": {"V_d": {"column": "Fz", "sign": "+1"}}}
    document = project({name: fact for name, fact in COLUMN.items() if name != "V_d"}) | {"reactions": columns}
    (tmp_path / "project.json").write_text(json.dumps(document))
    (tmp_path / "forces.csv").write_text("Support;Case;Fz [kN]\nP1;a;300\nP1;b;350\n")
    record = check(tmp_path / "project.json", reactions=tmp_path / "forces.csv")
    shutil.rmtree(tmp_path)
    assert [entry["values"]["V_d"]["value"] for entry in record["positions"]] == [300, 350]
    assert verify(record)


def test_all_cases_and_another_language_verify():
    assert "Note" not in (found := verify(record_of(OVERLOADED, language="fr", all_cases=True))).text
    assert found.ok


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_layout_and_encoding_do_not_matter(tmp_path, capsys, encoding):
    text = json.dumps(honest(), indent=1, sort_keys=True, ensure_ascii=False).replace("\n", "\r\n")
    assert run(tmp_path, capsys, text.encode(encoding))[0] == 0


def test_any_alteration_shows_in_the_digest(tmp_path, capsys):
    record = honest() | {"date": "2001-01-01"}
    found = verify(record)
    assert (found.intact, found.recomputes, found.ok, bool(found)) == (False, True, False, False)
    assert run(tmp_path, capsys, record)[0] == 1
    assert not verify({key: value for key, value in honest().items() if key != "digest"}).intact


def test_a_repeated_key_is_an_alteration(tmp_path, capsys):
    code, text = run(tmp_path, capsys, to_json(honest()).replace(b"{", b'{"verdict": "pass",', 1))
    assert code == 1
    assert "'verdict' stands twice" in text


def test_an_altered_pack_shows_in_its_hash():
    record = copy_of(honest())
    record["packs"][0]["files"]["pack.yaml"] += "\n# altered\n"
    found = verify(resealed(record))
    assert not found.intact
    assert record["packs"][0]["name"] in found.text


def punching(record):
    return finding(heavy(record), "sia262.punching")


def plan(record):
    return record["plans"][heavy(record)["plan"]]


FORGERIES = {
    "verdict": lambda r: r.update(verdict="pass"),
    "counts, fail": lambda r: r["counts"].update(fail=0),
    "project": lambda r: r["project"].update(name="Another building"),
    "P1 (heavy), verdict": lambda r: heavy(r).update(verdict="pass"),
    "P1 (heavy), utilisation": lambda r: heavy(r).update(utilisation=0.99),
    "P1 (heavy): recorded –": lambda r: r["positions"].pop(),
    "P1 (light): recorded": lambda r: r["positions"].append(r["positions"][0]),
    "P1, governing": lambda r: heavy(r).update(governing=False),
    "sia262.punching, status": lambda r: punching(r).update(status="pass"),
    "sia262.punching, limit": lambda r: punching(r).update(limit=900.0),
    "sia262.punching, waived": lambda r: punching(r).update(waived="Agreed"),
    "sia262.punching, clause": lambda r: punching(r).update(clause="SIA 262 1.1"),
    "sia262.punching: recorded –": lambda r: heavy(r)["findings"].remove(punching(r)),
    "office.made_up": lambda r: heavy(r)["findings"].append(punching(r) | {"rule": "office.made_up"}),
    "V_Rd, value": lambda r: heavy(r)["values"]["V_Rd"].update(value=heavy(r)["values"]["V_Rd"]["value"] * 1.000001),
    "P1 (light), k_e, value": lambda r: r["positions"][0]["values"]["k_e"].update(value=0.5),
    "V_Rd, unit": lambda r: heavy(r)["values"]["V_Rd"].update(unit="MN"),
    "h, given": lambda r: heavy(r)["values"]["h"].pop("given"),
    "V_Rd: recorded –": lambda r: heavy(r)["values"].pop("V_Rd"),
    "V_made_up": lambda r: heavy(r)["values"].update(V_made_up={"value": 1.0, "unit": "kN", "rule": None}),
    "input V_d": lambda r: heavy(r)["input"].update(V_d="900 kN"),
    "input h": lambda r: heavy(r).pop("input"),
    "300 mm, recomputed 400 mm": lambda r: r["inputs"][0]["document"]["positions"][0].update(h="400 mm"),
    "assumption level": lambda r: plan(r).update(assumptions=[]),
    "rule sia262.k_r, evidence": lambda r: r["rules"]["sia262.k_r"].update(evidence="unstated"),
    "rule sia262.punching, title, de": lambda r: r["rules"]["sia262.punching"]["title"].update(de="Biegung"),
    "rule sia262.k_r, formula": lambda r: r["rules"]["sia262.k_r"].update(formula=["num", 2]),
    "rule sia262.k_r, hint": lambda r: r["rules"]["sia262.k_r"].update(hint={"en": "Harmless."}),
    "symbol V_Rd, unit": lambda r: r["symbols"]["V_Rd"].update(unit="MN"),
    "not_checked": lambda r: next(pack for pack in r["packs"] if pack["not_checked"])["not_checked"].pop(),
    "formula of k_r": lambda r: next(s for s in plan(r)["steps"] if s["symbol"] == "k_r").update(formula=["num", 2]),
    "sia262.punching, guarded_by": lambda r: punching(r).update(guarded_by=["sia262.least_rotation"]),
    "sheets": lambda r: r.pop("sheets"),
    "objections 1, state": lambda r: r["objections"][0].update(state="settled"),
    "edition": lambda r: r["packs"][0].update(edition="2099"),
}


@pytest.mark.parametrize("place", FORGERIES)
def test_a_forgery_with_a_fresh_digest_does_not_recompute(place):
    FORGERIES[place](record := copy_of(honest()))
    found = verify(resealed(record))
    assert (found.intact, found.recomputes, found.ok) == (True, False, False)
    assert place in found.text


def test_the_last_bits_of_another_platform_do_not_matter():
    record = json.loads(to_json(honest()), parse_float=lambda text: float(text) * (1 + 3e-13))
    found = verify(resealed(record))
    assert heavy(record)["utilisation"] != heavy(honest())["utilisation"]
    assert found.ok, found.text


def test_a_rounding_that_a_last_bit_flips_leaves_drawings_confirmed():
    record = copy_of(honest())
    point, loads = heavy(record)["drawings"]["bearing"][0]["points"][0], heavy(record)["curves"][0]["load"]
    point[0], loads[-1] = round(point[0] + 0.1, 1), float(f"{loads[-1] * 1.00006:.5g}")
    assert "Note" not in verify(resealed(record)).text
    point[0] += 1
    assert "not confirmed: drawings." in " ".join(verify(resealed(record)).text.split())


def test_either_of_two_equal_load_cases_may_govern():
    record = record_of(project(COLUMN | {"cases": [{"case": "a"}, {"case": "b"}]}), all_cases=True)
    for entry in record["positions"]:
        entry["governing"] = not entry["governing"]
    assert verify(resealed(record))


def test_other_wording_drawings_and_keys_of_another_release_do_not_matter():
    record = copy_of(honest())
    record |= {"added_later": 1, "program": {"name": "stanzcheck", "version": "0.9.0"}}
    del record["states"], heavy(record)["curves"]
    heavy(record)["findings"][-1] |= {"message": "Worded as it once was.", "added_later": True}
    heavy(record)["drawings"]["bearing"] = []
    del heavy(record)["values"]["k_r"]
    plan(record)["steps"] = [step for step in reversed(plan(record)["steps"]) if step["symbol"] != "k_r"]
    found = verify(resealed(record))
    assert found.ok, found.text
    assert "not confirmed: drawings, message, plans" in " ".join(found.text.split())


def test_packs_that_were_more_generous_recompute_but_are_not_todays(tmp_path, capsys):
    record = made_with("formula: k_r * tau_cd * d_v * u\n", "formula: 2 * k_r * tau_cd * d_v * u\n")
    found = verify(record)
    assert finding(heavy(record), "sia262.punching")["status"] == "pass"
    assert (found.intact, found.recomputes, found.current) == (True, True, False)
    code, text = run(tmp_path, capsys, record)
    assert code == 1
    assert "pass → fail: Punching resistance" in text
    assert "sia262.R_c" in text


def test_packs_that_changed_only_in_wording_judge_alike():
    found = verify(made_with("en: Rotation factor", "en: Factor for the rotation"))
    assert found.ok
    assert "without changing a result" in found.text


@pytest.mark.parametrize(("otherwise", "current"), [("warn", True), ("open", False)])
def test_an_added_rule_counts_only_if_it_decides(tmp_path, otherwise, current):
    rule = f"- {{id: office.h, title: Thickness, requires: h > 1 * m, otherwise: {otherwise}}}"
    (tmp_path / "rules.yaml").write_text(rule)
    assert verify(honest(), rules=tmp_path).current == current


def test_own_packs_come_from_the_record_unless_named(tmp_path):
    (folder := tmp_path / "office").mkdir()
    rule = "- {{id: office.h, title: Thickness, requires: h >= {} * mm}}"
    (folder / "rules.yaml").write_text(rule.format(250))
    record = record_of(project(COLUMN), [folder])
    assert verify(record, rules=folder)
    (folder / "rules.yaml").write_text(rule.format(350))
    assert not verify(record, rules=[folder]).current
    (folder / "rules.yaml").write_text(rule.format("nonsense"))
    with pytest.raises(InputError, match="nonsense"):
        verify(record, rules=[folder])
    shutil.rmtree(folder)
    assert "Not built in, and taken from the record as they are: office" in verify(record).text


def test_todays_packs_may_refuse_the_input(tmp_path):
    (tmp_path / "rules.yaml").write_text("- {id: office.h, title: Thickness, requires: h > 0}")
    found = verify(check(EXAMPLES / "house-rules.yaml", rules=HOUSE_RULES), rules=tmp_path)
    assert (found.recomputes, found.current) == (True, False)
    assert "do not accept" in found.text


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "not JSON"),
        (b"\xff\xfe\x00", "not JSON"),
        (b'{"format": 1, "digest": "ab', "cut off"),
        (b"[" * 100_000, "not a record"),
        (b"%PDF-1.7", "attachment"),
        ([1, 2], "not a record"),
        (project(COLUMN) | {"format": 1}, "not a record"),
        ({"digest": "", "format": True}, "no format"),
        ({"digest": "", "format": 2}, "Update stanzcheck"),
    ],
    ids=lambda value: str(value)[:20].encode("ascii", "ignore").decode(),
)
def test_what_is_no_record_is_bad_input(tmp_path, capsys, data, message):
    code, text = run(tmp_path, capsys, data)
    assert code == 2
    assert "record.json" in text
    assert message in text


def test_packs_that_are_edited_in_a_verified_record_are_loaded_anew():
    record = copy_of(honest())
    assert verify(record).recomputes
    files = record["packs"][0]["files"]
    files[max(files)] += "\n- {id: no rule}"
    assert not verify(record).recomputes


def test_a_missing_file_is_bad_input(tmp_path):
    assert main(["verify", str(tmp_path / "none.json")]) == 2


JUNK = [None, True, -1, 10**400, 1e308, float("nan"), "", "\x1b[2J\ud800", [], [[]], {}, {"a": {}}]


@settings(derandomize=True, database=None, deadline=None, max_examples=25)
@given(st.lists(st.integers(0, 1000), min_size=1, max_size=7), st.sampled_from(JUNK))
def test_a_damaged_record_never_crashes(tmp_path_factory, way, junk):
    record = part = copy_of(honest())
    for depth, choice in enumerate(way, 1):
        keys = [key for key in (part if isinstance(part, dict) else range(len(part))) if key not in ("format", "files")]
        key = keys[choice % len(keys)]
        if depth == len(way) or not part[key] or not isinstance(part[key], dict | list):
            break
        part = part[key]
    is_altered, part[key] = json.dumps(part[key]) != json.dumps(junk), junk
    found = verify(record)
    assert found.ok != is_altered
    assert found.text.replace("\n", "").isprintable()
    (path := tmp_path_factory.getbasetemp() / "damaged.json").write_text(json.dumps(record))
    (other := path.with_name("honest.json")).write_bytes(to_json(honest()))
    assert {main(["diff", str(path), str(other)]), main(["diff", str(other), str(path)])} <= {0, 2}


@pytest.mark.parametrize(
    ("lang", "words"), [("de", "keine Unterschrift"), ("fr", "pas une signature"), ("it", "non è una firma")]
)
def test_other_languages(lang, words):
    assert words in " ".join(verify(honest(), lang=lang).text.split())


@pytest.mark.parametrize("error", [ImportError, MemoryError])
def test_a_fault_of_this_computer_is_not_blamed_on_the_record(tmp_path, monkeypatch, error):
    (path := tmp_path / "record.json").write_bytes(to_json(honest()))

    def broken(packs):
        raise error

    monkeypatch.setattr(recompute, "engine_of", broken)
    assert main(["verify", str(path)]) == 70
