"""Reading a stored record, which may be damaged, and saying whether it is intact."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, cast

from pydantic import BaseModel, ConfigDict, ValidationError

from checker.audit.building import FORMAT
from reports.record.digest import digest_of
from reports.record.types import Record
from rules.language.loading.loader import pack_hash
from rules.language.problems import InputError, Problem
from units.language import Language

_TELLTALES = ("digest", "program", "packs", "plans", "inputs")
"""A record has these keys, and a project in JSON has none of them."""
_CURE = "Name a file that `stanzcheck check --report NAME.json` wrote"

Verdict = Literal["pass", "fail", "open"]


class _Part(BaseModel):
    """The outline of a record, as far as verify and diff rely on it. reports/record/types.py has all of it."""

    model_config = ConfigDict(strict=True, allow_inf_nan=False)


class _Finding(_Part):
    rule: str
    status: Literal["pass", "fail", "warn", "open"]
    utilisation: float | None
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    waived: str = ""
    missing: list[str] = []


class _Value(_Part):
    value: float | str
    unit: str


class _Entry(_Part):
    id: str
    case: str
    verdict: Verdict
    utilisation: float | None
    governing: bool
    findings: list[_Finding]
    values: dict[str, _Value]
    plan: int


class _Plan(_Part):
    steps: list[dict[str, Any]]


class _Titled(_Part):
    title: dict[str, str]


class _Pack(_Part):
    name: str
    builtin: bool
    edition: str
    hash: str
    files: dict[str, str]


class _Input(_Part):
    file: str
    document: dict[str, Any]


class _Program(_Part):
    version: str


class _Outline(_Part):
    program: _Program
    date: str
    language: Language
    project: dict[str, str]
    verdict: Verdict
    positions: list[_Entry]
    plans: list[_Plan]
    rules: dict[str, _Titled]
    symbols: dict[str, _Titled]
    inputs: list[_Input]
    packs: list[_Pack]


@dataclass(frozen=True)
class Stored:
    name: str
    record: Record
    repeated: tuple[str, ...] = ()
    """Keys that the file holds twice. A person may read the first, while the digest covers only the last."""

    def malformed(self) -> str:
        """The first place at which the record lacks its outline, or nothing."""
        try:
            _Outline.model_validate(self.record)
        except ValidationError as error:
            first = error.errors()[0]
            return f"{'.'.join(map(str, first['loc']))}: {first['msg']}"
        return ""

    def damage(self) -> Iterator[tuple[str, str]]:
        """Each sign of alteration: its kind, and the key or pack concerned."""
        yield from (("repeated", key) for key in dict.fromkeys(self.repeated))
        try:
            is_sealed = digest_of(self.record) == self.record.get("digest")
        except (ValueError, TypeError, RecursionError):
            is_sealed = False
        if not is_sealed:
            yield "digest" if "digest" in self.record else "no_digest", ""
        packs = self.record.get("packs")
        for pack in packs if isinstance(packs, list) else ():
            if not _matches_its_hash(pack):
                yield "pack", str(pack.get("name")) if isinstance(pack, dict) else "?"


def _matches_its_hash(pack: Any) -> bool:
    try:
        return bool(pack_hash(pack["files"]) == pack["hash"])
    except (ValueError, TypeError, KeyError, RecursionError):
        return False


def stored(record: object, name: str, repeated: tuple[str, ...] = ()) -> Stored:
    """Raises InputError for what is no record, or one that this release cannot read."""
    if not isinstance(record, dict) or not any(key in record for key in _TELLTALES):
        raise InputError([Problem(f"is not a record. {_CURE}", name)])
    number = record.get("format")
    if type(number) is not int or number < 1:
        raise InputError([Problem(f"is not a record, as it states no format. {_CURE}", name)])
    if number > FORMAT:
        cure = f"This release reads up to format {FORMAT}. Update stanzcheck"
        raise InputError([Problem(f"is a record of the newer format {number}. {cure}", name)])
    return Stored(name, cast(Record, record), repeated)


def read_record(path: Path) -> Stored:
    """In UTF-8, or in the UTF-16 that a redirection in PowerShell writes. Raises InputError."""
    repeated: list[str] = []

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found = dict(pairs)
        if len(found) < len(pairs):
            seen: set[str] = set()
            for key, _ in pairs:
                if key in seen:
                    repeated.append(key)
                seen.add(key)
        return found

    try:
        data = path.read_bytes()
        record = json.loads(data, object_pairs_hook=mapping)
    except OSError as error:
        raise InputError([Problem(f"cannot be read: {error.strerror}. Check the name", str(path))]) from None
    except (ValueError, RecursionError) as error:
        if data.startswith(b"%PDF"):
            message = "is a PDF, not a record. Save its attachment with a PDF viewer, and name that file"
        else:
            message = f"is not a record, or is cut off or garbled: it is not JSON. {_CURE}"
        place = f"line {error.lineno}" if isinstance(error, json.JSONDecodeError) and error.pos else ""
        raise InputError([Problem(message, str(path), place)]) from None
    return stored(record, str(path), tuple(repeated))
