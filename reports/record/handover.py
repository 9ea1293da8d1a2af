"""What one revision hands to the next. The letter carries this, and nothing else of the record."""

from hashlib import sha256
from json import dumps
from typing import cast

from typing_extensions import TypedDict

from reports.record.extent import bases_of
from reports.record.positions import entries_of
from reports.record.revisions import EarlierObjection, Previous
from reports.record.types import Record

ATTACHMENT = "objections.json"
NAMING = ("name", "number", "part")


class Handover(TypedDict):
    project: dict[str, str]
    positions: list[str]
    """These two tell the project from others."""
    previous: Previous
    digest: str
    """Of the other keys."""


def seal_of(handover: Handover) -> str:
    rest = {key: value for key, value in handover.items() if key != "digest"}
    return sha256(dumps(rest, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def handover_of(record: Record) -> Handover:
    """The record must have its objections numbered."""
    objections = record["objections"]
    packs = record["previous"]["packs"] if "previous" in record else {}
    packs = packs | {name: rule["pack"] for name, rule in record["rules"].items()}
    named = {point["rule"] for objection in objections for point in objection["points"]}
    own = record["review"]["objections"] if "review" in record else []
    handover: Handover = {
        "project": {key: record["project"][key] for key in NAMING if key in record["project"]},
        "positions": list(dict.fromkeys(entry["id"] for entry in entries_of(record))),
        "previous": {
            "digest": record["digest"],
            "date": record["date"],
            "revision": record["project"].get("revision", ""),
            "objections": objections,
            "packs": {rule: packs[rule] for rule in sorted(named & packs.keys())},
            "own": cast(list[EarlierObjection], own),
            "bases": bases_of(record, objections),
        },
        "digest": "",
    }
    return handover | {"digest": seal_of(handover)}
