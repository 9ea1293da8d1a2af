"""What a record takes over from that of the revision before."""

from pydantic import TypeAdapter

from checker.audit.revisions.numbering import numbered
from checker.audit.stored import Stored
from checker.project.model import Project
from reports.record.revisions import Previous
from rules.language.problems import InputError, Problem
from units.language import translator

tr = translator(__file__)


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
            }
            return TypeAdapter(Previous).validate_python(taken, strict=True)
        except (LookupError, TypeError, ValueError, AttributeError):
            pass
    said = tr("is not intact, so its objections cannot be taken over. Name the file as it was written")
    raise InputError([Problem(said, stored.name)])


def previous_for(project: Project, stored: Stored) -> Previous:
    """As `previous_of`, but the record of another project is refused."""
    taken, record = previous_of(stored), stored.record
    is_renamed = record["project"].get("name", "") != project.details.get("name", "")
    if is_renamed and {entry.id for entry in project.entries}.isdisjoint(e["id"] for e in record["positions"]):
        said = tr("has neither this project's name nor any of its positions. Name the last revision of this project")
        raise InputError([Problem(said, stored.name)])
    return taken
