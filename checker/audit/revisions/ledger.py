"""What a record takes over from that of the revision before."""

from pathlib import PureWindowsPath

from pydantic import TypeAdapter

from checker.audit.revisions.extent import bases_of
from checker.audit.revisions.numbering import numbered
from checker.audit.stored import Stored
from checker.project.model import Project
from reports.record.positions import entries_of
from reports.record.revisions import Previous
from reports.wording.overview import project_title
from rules.language.problems import InputError, Problem
from units.language import tr

_NAMING = ("name", "number", "part")


def previous_of(stored: Stored) -> Previous:
    """A record of a release that numbered no objections gets the numbers that its letter shows. Raises InputError."""
    record = stored.record
    if not (stored.malformed() or any(stored.damage())):
        try:
            objections = record["objections"] if "objections" in record else numbered(record, None)
            packs = record["previous"]["packs"] if "previous" in record else {}
            packs = packs | {name: rule["pack"] for name, rule in record["rules"].items()}
            named = {point["rule"] for objection in objections for point in objection["points"]}
            taken = {
                "digest": record["digest"],
                "date": record["date"],
                "revision": record["project"].get("revision", ""),
                "objections": objections,
                "packs": {rule: packs[rule] for rule in sorted(named & packs.keys())},
                "own": record["review"]["objections"] if "review" in record else [],
                "bases": bases_of(record, objections),
            }
            return TypeAdapter(Previous).validate_python(taken, strict=True)
        except (LookupError, TypeError, ValueError, AttributeError):
            pass
    said = tr("is not intact, so its objections cannot be taken over. Name the file as it was written")
    raise InputError([Problem(said, stored.name)])


def other_project(project: Project, stored: Stored) -> str:
    """Return a warning if a record seems to be another project's, or else nothing.

    Raises InputError if it shares neither the name nor a position with this project.
    """
    old, new = stored.record["project"], project.details
    before, now = {entry["id"] for entry in entries_of(stored.record)}, {entry.id for entry in project.entries}
    if old.get("name", "") != new.get("name", "") and before.isdisjoint(now):
        said = tr("has neither this project's name nor any of its positions. Name the last revision of this project")
        raise InputError([Problem(said, stored.name)])
    differing = [old[key] for key in _NAMING if old.get(key) and new.get(key) and old[key] != new[key]]
    is_unnamed = not any(old.get(key) and new.get(key) for key in _NAMING)
    if not (differing or (is_unnamed and 2 * len(before & now) < len(before))):
        return ""
    said = tr(
        "The previous revision may be that of another project ({title}). Its objections are continued here.",
        title=", ".join(differing) or project_title(stored.record),
    )
    return ": ".join(filter(None, (PureWindowsPath(stored.name).name, said)))
