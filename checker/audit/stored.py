"""Reading a stored record, which may be damaged, and saying whether it is intact."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Any, Literal, cast

from pydantic import BaseModel, ConfigDict, ValidationError

from checker.audit.attachment import attached_record, is_pdf
from checker.version import RECORD_FORMAT
from reports.record.digest import digest_of
from reports.record.types import Record
from rules.language.loading.loader import pack_hash
from rules.language.problems import InputError, Problem, line_place
from units import system_reason
from units.language import Language, tr

_TELLTALES = ("digest", "program", "packs", "plans", "inputs")
"""A record has these keys, and a project in JSON has none of them."""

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
    checks: dict[str, dict[str, Any]]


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
    printed: frozenset[str] | None = None
    """If it was attached to a PDF: the digests on its pages."""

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
        yield from (("printed", shown) for shown in sorted(self.printed or ()) if shown != self.record.get("digest"))
        packs = self.record.get("packs")
        for pack in packs if isinstance(packs, list) else ():
            if not _matches_its_hash(pack):
                yield "pack", str(pack.get("name")) if isinstance(pack, dict) else "?"


def _matches_its_hash(pack: Any) -> bool:
    try:
        return bool(pack_hash(pack["files"]) == pack["hash"])
    except (ValueError, TypeError, KeyError, RecursionError):
        return False


def _cure() -> str:
    return tr("Name a .json or .pdf that `stanzcheck check --report` wrote")


def stored(record: object, name: str, repeated: tuple[str, ...] = ()) -> Stored:
    """Raises InputError for what is no record, or one that this release cannot read."""
    if not isinstance(record, dict) or not any(key in record for key in _TELLTALES):
        raise InputError([Problem(tr("is not a record. {cure}", cure=_cure()), name)])
    number = record.get("format")
    if type(number) is not int or number < 1:
        raise InputError([Problem(tr("is not a record, as it states no format. {cure}", cure=_cure()), name)])
    if number > RECORD_FORMAT:
        said = tr(
            "is a record of the newer format {number}. This release reads up to format {known}. Update stanzcheck",
            number=number,
            known=RECORD_FORMAT,
        )
        raise InputError([Problem(said, name)])
    return Stored(name, cast(Record, record), repeated)


def is_record(data: bytes) -> bool:
    """Whether it is meant as one, damaged or not, and so is no project."""
    start = data[:4000].decode(json.detect_encoding(data), "ignore").lstrip()
    if is_pdf(data) or not start.startswith("{"):
        return is_pdf(data)
    try:
        return not json.loads(data).keys().isdisjoint(_TELLTALES)
    except (ValueError, RecursionError):
        return any(f'"{key}"' in start for key in _TELLTALES)


def record_in(data: bytes, name: str) -> Stored:
    """A PDF of ours, or JSON in UTF-8 or in the UTF-16 that a redirection in PowerShell writes. Raises InputError."""
    if is_pdf(data):
        attached, printed = attached_record(data, name)
        return replace(_from_json(attached, name), printed=frozenset(printed))
    return _from_json(data, name)


def _from_json(data: bytes, name: str) -> Stored:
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
        record = json.loads(data, object_pairs_hook=mapping)
    except (ValueError, RecursionError) as error:
        message = tr("is not a record, or is cut off or garbled: it is not JSON. {cure}", cure=_cure())
        place = line_place(error.lineno) if isinstance(error, json.JSONDecodeError) and error.pos else ""
        raise InputError([Problem(message, name, place)]) from None
    return stored(record, name, tuple(repeated))


def content_of(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        said = tr("cannot be read: {reason}. Check the name", reason=system_reason(error))
        raise InputError([Problem(said, str(path))]) from None


def opened(record: Mapping[str, Any] | str | PathLike[str]) -> Stored:
    """A record, or the file that holds one. Raises InputError."""
    if isinstance(record, str | PathLike):
        return record_in(content_of(Path(record)), str(record))
    return stored(record, "")
