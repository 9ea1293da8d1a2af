"""Records that the tests of figures, DXF, schema, verify and diff share. Copy one before changing it."""

import json
import tarfile
from functools import cache

from support import EXAMPLES, PUBLISHED, ROOT

from checker import check
from reports.record.digest import sealed

FIXTURES = ROOT / "tests" / "fixtures"
HOUSE_RULES = EXAMPLES / "house-rules"
SMALL = FIXTURES / "record-format-1.yaml"
PROJECTS = [
    *sorted(EXAMPLES.glob("*.yaml")),
    *(path for path in sorted(PUBLISHED.glob("*.yaml")) if ".expected" not in path.name),
    FIXTURES / "figures.yaml",
    SMALL,
]


@cache
def checked(path):
    return check(path, rules=[HOUSE_RULES] if path.stem == HOUSE_RULES.name else [])


def copy_of(record):
    return json.loads(json.dumps(record))


def resealed(record):
    """With the fresh digest that anyone can compute."""
    return sealed({key: value for key, value in record.items() if key != "digest"})


def entry_named(record, name):
    return next(entry for entry in record["positions"] if entry["id"] == name and entry["governing"])


def released(version, folder):
    """The folder, with the files that a release wrote."""
    with tarfile.open(FIXTURES / f"release-{version}.tar.xz") as archive:
        for member in (member for member in archive if member.isfile()):
            (folder / member.name).parent.mkdir(exist_ok=True)
            (folder / member.name).write_bytes(archive.extractfile(member).read())
    return folder
