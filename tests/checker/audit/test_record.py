"""The record's schema, its bytes, and a stored record of format 1."""

import hashlib
import json
import os
import runpy
import shutil
import subprocess
import sys
from importlib.resources import files
from importlib.util import find_spec

import pytest
from jsonschema import Draft202012Validator
from record_support import FIXTURES, PROJECTS, SMALL, checked, copy_of
from support import ROOT

from checker.api import verify
from reports.record.digest import to_json
from reports.render import FORMATS, Options, render

SCHEMA = json.loads(files("reports").joinpath("record.schema.json").read_text(encoding="utf-8"))
VALIDATOR = Draft202012Validator(SCHEMA)
STORED = FIXTURES / "record-format-1.json"
GONE = ...


def errors(record, validator=VALIDATOR):
    return [f"{error.json_path}: {error.message[:200]}" for error in validator.iter_errors(record)]


def closed(schema):
    """The schema with no room for keys that it does not name."""
    if isinstance(schema, list):
        return [closed(part) for part in schema]
    if not isinstance(schema, dict):
        return schema
    is_object = schema.get("type") == "object" and "properties" in schema
    return {key: closed(part) for key, part in schema.items()} | ({"additionalProperties": False} if is_object else {})


def test_the_schema_is_not_stale():
    written = runpy.run_path(str(ROOT / "scripts" / "schema.py"))["text"]()
    assert json.loads(written) == SCHEMA, "run: python scripts/schema.py"


def test_the_schema_allows_keys_that_it_does_not_know():
    record = copy_of(checked(SMALL))
    entry = record["positions"][0]
    for part in (record, entry, entry["findings"][0], entry["values"]["V_Rd"], record["plans"][0]["steps"][0]):
        part["later"] = 1
    assert errors(record) == []


def test_the_schema_is_a_schema():
    Draft202012Validator.check_schema(SCHEMA)


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
def test_the_schema_describes_every_key_of_every_example(path):
    record = checked(path)
    # Plans and values repeat themselves, and validating them is slow.
    positions = [entry | {"values": dict([*entry["values"].items()][::20])} for entry in record["positions"]]
    thinned = record | {"positions": positions, "plans": record["plans"][::6]}
    assert errors(thinned, Draft202012Validator(closed(SCHEMA))) == []


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (("format",), 2),
        (("verdict",), "warn"),
        (("digest",), "abc"),
        (("digest",), GONE),
        (("date",), "1.2.2026"),
        (("inputs",), []),
        (("positions",), []),
        (("packs", 0, "files"), GONE),
        (("positions", 0, "utilisation"), "1.2"),
        (("positions", 0, "drawings"), GONE),
        (("positions", 0, "drawings", "bearing", 0, "points"), GONE),
        (("positions", 0, "values", "V_Rd"), 801.6),
        (("positions", 0, "values", "V_Rd", "unit"), GONE),
        (("positions", 0, "findings", 0, "status"), "ok"),
        (("positions", 0, "findings", 0, "clause"), GONE),
        (("rules", "sia262.punching", "evidence"), "certain"),
    ],
    ids=str,
)
def test_a_broken_record_is_not_valid(path, value):
    record = part = copy_of(checked(SMALL))
    for key in path[:-1]:
        part = part[key]
    if value is GONE:
        del part[path[-1]]
    else:
        part[path[-1]] = value
    assert not VALIDATOR.is_valid(record)


def test_the_digest_is_what_the_docs_say():
    record = json.loads(to_json(checked(SMALL)))
    digest = record.pop("digest")
    assert hashlib.sha256(json.dumps(record, sort_keys=True, separators=(",", ":")).encode()).hexdigest() == digest


def test_the_same_input_gives_the_same_bytes(tmp_path):
    """In other processes, with other hash seeds, folders, time zones and engines."""
    second = "durable" if find_spec("durable") else "builtin"
    written = []
    for seed, folder, engine, zone in (("1", "a", "builtin", "UTC"), ("2", "Büro 2", second, "XXX-14")):
        (home := tmp_path / folder).mkdir()
        shutil.copy(SMALL, home / "project.yaml")
        name = "project.yaml" if folder == "a" else str(home / "project.yaml")
        settings = {"PYTHONHASHSEED": seed, "SOURCE_DATE_EPOCH": "1700000000", "TZ": zone, "PYTHONPATH": str(ROOT)}
        command = ["check", name, "--engine", engine, "--report", "out.json", "--report", "out.dxf"]
        run = subprocess.run(
            [sys.executable, "-m", "checker", *command], cwd=home, env=os.environ | settings, capture_output=True
        )
        assert run.returncode == 1, run.stderr
        written.append([(home / f"out.{kind}").read_bytes() for kind in ("json", "dxf")])
    assert written[0] == written[1]
    assert json.loads(written[0][0])["date"] == "2023-11-14"


def test_the_stored_record_is_valid_intact_and_recomputes():
    """Today's packs may have moved on. Never write this file anew after a release: mend the program instead."""
    assert errors(json.loads(STORED.read_bytes())) == []
    found = verify(STORED)
    assert found.intact and found.recomputes, found.text


@pytest.mark.parametrize("kind", FORMATS)
def test_the_stored_record_renders(kind):
    data = render(json.loads(STORED.read_bytes()), kind, Options("de"))
    signs = {"html": b"<svg", "pdf": b"%PDF", "xlsx": b"xl/workbook.xml", "dxf": b"STANZCHECK_STUD", "json": b'"B1"'}
    assert signs[kind] in data
