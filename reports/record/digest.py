"""The record's bytes and its digest."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from io import BytesIO
from typing import cast

from reports.record.types import Record

_BULK = ("values", "findings", "curves")
_canonical = json.JSONEncoder(sort_keys=True, separators=(",", ":"), allow_nan=False, check_circular=False).encode
_readable = json.JSONEncoder(check_circular=False).encode


def _pieces(record: Mapping[str, object]) -> Iterator[str]:
    """Item by item, since the text of a large record would take hundreds of megabytes."""
    yield "{"
    for place, key in enumerate(sorted(record.keys() - {"digest"})):
        yield f"{',' if place else ''}{_canonical(key)}:"
        if isinstance(value := record[key], list) and value:
            yield from (("," if number else "[") + _canonical(item) for number, item in enumerate(value))
            yield "]"
        else:
            yield _canonical(value)
    yield "}"


def digest_of(record: Record) -> str:
    """SHA-256 of the record without its `digest`, as compact ASCII JSON with sorted keys."""
    digest = hashlib.sha256()
    for piece in _pieces(record):
        digest.update(piece.encode())
    return digest.hexdigest()


def sealed(record: Record) -> Record:
    """The record as plain JSON values, with its digest."""
    # Values, findings and curves are plain already, and are most of a large record.
    entries: Sequence[Mapping[str, object]] = record["positions"]
    bulk = [{key: entry[key] for key in _BULK if key in entry} for entry in entries]
    lean = [{**entry, **dict.fromkeys(kept)} for entry, kept in zip(entries, bulk, strict=True)]
    plain = json.loads(json.dumps({**record, "positions": lean}, allow_nan=False))
    plain["positions"] = [entry | kept for entry, kept in zip(plain["positions"], bulk, strict=True)]
    return cast(Record, plain | {"digest": digest_of(plain)})


def to_json(record: Record) -> bytes:
    """ASCII, so that it passes through any console, with one line for each position, rule and plan."""

    def lines(opening: str, items: Iterable[str], closing: str) -> Iterator[str]:
        yield from (f"{',' if place else opening}\n  {item}" for place, item in enumerate(items))
        yield f"\n {closing}"

    def part(value: object) -> Iterable[str]:
        if isinstance(value, list) and value:
            return lines("[", map(_readable, value), "]")
        if isinstance(value, dict) and any(isinstance(item, dict) for item in value.values()):
            return lines("{", (f"{_readable(key)}: {_readable(item)}" for key, item in value.items()), "}")
        return [_readable(value)]

    text = BytesIO()
    for place, (key, value) in enumerate(record.items()):
        text.write(f"{',' if place else '{'}\n {_readable(key)}: ".encode())
        text.writelines(piece.encode() for piece in part(value))
    text.write(b"\n}\n")
    return text.getvalue()
