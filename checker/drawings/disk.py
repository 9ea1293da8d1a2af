"""The one place that opens a file which a project names. Only a check of files from the disk comes here."""

from pathlib import Path

from checker.drawings.limits import MAX_BYTES, check_size
from checker.drawings.notes import Notes
from units import system_reason
from units.language import tr


def beside(project: Path, name: str) -> bytes:
    """A project from someone else must not make Windows log in to a server, nor wait for a device."""
    notes, name = Notes(name), name.replace("\\", "/")
    path = project.parent / name
    try:
        if name.startswith(("//", "/??/")) or not path.is_file():
            raise notes.refusal(tr("is not there. Name the drawing by its path from the folder of the project file"))
        check_size(path.stat().st_size, notes)
        with path.open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        raise notes.refusal(
            tr("cannot be read: {cause}. Close it in other programs", cause=system_reason(error))
        ) from None
