"""What a record takes over from the revision before: from its record, or from its letter."""

import json
from collections.abc import Mapping
from contextlib import suppress
from os import PathLike
from pathlib import Path, PureWindowsPath
from typing import Any, NamedTuple

from pydantic import TypeAdapter

from checker.audit.attachment import attached_objections, is_pdf
from checker.audit.revisions.numbering import numbered
from checker.audit.stored import Stored, content_of, record_in, stored
from checker.project.model import Project
from reports.record.handover import NAMING, Handover, handover_of, seal_of
from reports.record.revisions import Previous
from reports.record.types import Record
from reports.wording.overview import project_title
from rules.language.problems import InputError, Problem
from units.language import tr


class Handed(NamedTuple):
    name: str
    handover: Handover
    stored: Stored | None
    """A letter has no record."""


def with_numbers(record: Record) -> Record:
    """A record of a release that numbered no objections gets the numbers that its letter shows."""
    return record if "objections" in record else record | {"objections": numbered(record, None)}


def _not_intact(name: str) -> InputError:
    said = tr("is not intact, so its objections cannot be taken over. Name the file as it was written")
    return InputError([Problem(said, name)])


def _of_record(file: Stored) -> Handed:
    if not (file.malformed() or any(file.damage())):
        with suppress(LookupError, TypeError, ValueError, AttributeError):
            handover = handover_of(with_numbers(file.record))
            return Handed(file.name, TypeAdapter(Handover).validate_python(handover, strict=True), file)
    raise _not_intact(file.name)


def previous_of(file: Stored) -> Previous:
    """Raises InputError."""
    return _of_record(file).handover["previous"]


def handed_in(data: bytes, name: str) -> Handed:
    """Return what a record, a report or a letter hands on. Raises InputError."""
    if not is_pdf(data) or not (found := attached_objections(data, name)):
        return _of_record(record_in(data, name))
    with suppress(TypeError, ValueError, AttributeError, RecursionError):
        handover = TypeAdapter(Handover).validate_python(raw := json.loads(found[0]), strict=True)
        if seal_of(raw) == handover["digest"] and found[1] <= {handover["previous"]["digest"]}:
            return Handed(name, handover, None)
    raise _not_intact(name)


def handed_by(file: Mapping[str, Any] | str | PathLike[str]) -> Handed:
    """As `handed_in`, for a record or the name of a file."""
    if isinstance(file, str | PathLike):
        return handed_in(content_of(Path(file)), str(file))
    return _of_record(stored(file, ""))


def other_project(project: Project, handed: Handed) -> str:
    """Return a warning if a revision seems to be another project's, or else nothing.

    Raises InputError if it shares neither the name nor a position with this project.
    """
    old, new = handed.handover["project"], project.details
    before, now = set(handed.handover["positions"]), {entry.id for entry in project.entries}
    if old.get("name", "") != new.get("name", "") and before.isdisjoint(now):
        said = tr("has neither this project's name nor any of its positions. Name the last revision of this project")
        raise InputError([Problem(said, handed.name)])
    differing = [old[key] for key in NAMING if old.get(key) and new.get(key) and old[key] != new[key]]
    is_unnamed = not any(old.get(key) and new.get(key) for key in NAMING)
    if not (differing or (is_unnamed and 2 * len(before & now) < len(before))):
        return ""
    title = project_title(handed.stored.record) if handed.stored else old.get("name", "?")
    said = tr(
        "The previous revision may be that of another project ({title}). Its objections are continued here.",
        title=", ".join(differing) or title,
    )
    return ": ".join(filter(None, (PureWindowsPath(handed.name).name, said)))
