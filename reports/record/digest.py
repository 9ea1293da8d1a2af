"""The record's bytes and its digest."""

import hashlib
import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache, partial
from importlib.util import find_spec
from io import BytesIO
from itertools import pairwise
from typing import cast

import numpy as np

from reports.record.types import Record

_BULK = ("values", "findings", "curves", "files")
_HAS_ORJSON = find_spec("orjson") is not None


def _standard(value: object, sort: bool) -> bytes:
    return json.dumps(value, sort_keys=sort, separators=(",", ":"), allow_nan=False, check_circular=False).encode()


@lru_cache(maxsize=1024)
def _escaped(characters: bytes) -> bytes:
    return _standard(characters.decode(), sort=False)[1:-1]


def _in_ascii(text: bytes) -> bytes:
    if text.isascii():
        return text
    is_foreign = np.frombuffer(text, np.int8) < 0
    turns = ((is_foreign[1:] != is_foreign[:-1]).nonzero()[0] + 1).tolist()
    pieces = [text[start:end] for start, end in pairwise([0, *turns, len(text)])]
    pieces[1::2] = map(_escaped, pieces[1::2])
    return b"".join(pieces)


def _may_differ(text: bytes) -> bool:
    """orjson writes very small and large numbers in its own way, and the control character DEL."""
    codes = np.frombuffer(text, np.uint8)
    has_exponent = ((codes[1:] == ord("e")) & (codes[:-1] - ord("0") < 10)).any()
    return bool(has_exponent) or b"0.0000" in text or b"\x7f" in text


def _quick(value: object, sort: bool) -> bytes:
    """The same bytes for finite numbers, several times faster."""
    if not _HAS_ORJSON:
        return _standard(value, sort)
    import orjson

    try:
        text = orjson.dumps(value, option=orjson.OPT_SORT_KEYS if sort else 0)
    except TypeError:  # Such as for a lone surrogate, or an integer of more than 64 bits.
        return _standard(value, sort)
    if not _may_differ(text):
        return _in_ascii(text)
    if not isinstance(value, dict) or value.keys().isdisjoint(_BULK):
        return _standard(value, sort)
    keys = sorted(value) if sort else value
    return b"{%b}" % b",".join(_standard(key, sort) + b":" + _quick(value[key], sort) for key in keys)


def _digest(record: Mapping[str, object], written: Callable[[object], bytes]) -> str:
    """Item by item, since the text of a large record would take hundreds of megabytes."""
    digest = hashlib.sha256(b"{")
    for place, key in enumerate(sorted(record.keys() - {"digest"})):
        digest.update((b"," if place else b"") + written(key) + b":")
        if isinstance(value := record[key], list) and value:
            for number, item in enumerate(value):
                digest.update((b"," if number else b"[") + written(item))
            digest.update(b"]")
        else:
            digest.update(written(value))
    digest.update(b"}")
    return digest.hexdigest()


def digest_of(record: Record) -> str:
    """SHA-256 of the record without its `digest`, as compact ASCII JSON with sorted keys."""
    return _digest(record, partial(_standard, sort=True))


def as_plain(record: Record) -> Record:
    """The record as plain JSON values."""
    # Values, findings, curves and the packs' files are plain already, and are most of a record.
    whole: Mapping[str, object] = record
    lists = {
        name: cast(Sequence[Mapping[str, object]], whole[name])
        for name in ("positions", "parts", "packs")
        if name in whole
    }
    bulk = {
        name: [{key: one[key] for key in _BULK if key in one} for one in entries] for name, entries in lists.items()
    }
    lean = {
        name: [{**one, **dict.fromkeys(kept)} for one, kept in zip(lists[name], bulk[name], strict=True)]
        for name in lists
    }
    plain = json.loads(json.dumps({**record, **lean}, allow_nan=False))
    for name in lists:
        plain[name] = [entry | kept for entry, kept in zip(plain[name], bulk[name], strict=True)]
    return cast(Record, plain)


def sealed(record: Record) -> Record:
    """A plain record with its digest."""
    return {**record, "digest": _digest(record, partial(_quick, sort=True))}


def json_pieces(record: Record) -> Iterator[bytes]:
    """ASCII, so that it passes through any console, with one line for each position, rule and plan."""
    written = partial(_quick, sort=False)

    def lines(opening: bytes, items: Iterable[bytes], closing: bytes) -> Iterator[bytes]:
        yield from (b"%b\n  %b" % (b"," if place else opening, item) for place, item in enumerate(items))
        yield b"\n " + closing

    for place, (key, value) in enumerate(record.items()):
        yield b"%b\n %b: " % (b"," if place else b"{", written(key))
        if isinstance(value, list) and value:
            yield from lines(b"[", map(written, value), b"]")
        elif isinstance(value, dict) and any(isinstance(item, dict) for item in value.values()):
            yield from lines(b"{", (written(name) + b": " + written(item) for name, item in value.items()), b"}")
        else:
            yield written(value)
    yield b"\n}\n"


def to_json(record: Record) -> bytes:
    text = BytesIO()
    text.writelines(json_pieces(record))
    return text.getvalue()
