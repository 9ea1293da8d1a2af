"""Writing files whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path


def _beside(target: Path) -> Path:
    return target.with_name(f".{secrets.token_hex(6)}.tmp")


def _draft(draft: Path, target: Path, data: bytes) -> None:
    with draft.open("xb") as file:
        # Before there is anything to read: a private report stays private.
        with suppress(OSError):
            shutil.copymode(target, draft)
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def write_together(files: Mapping[Path, bytes]) -> None:
    """All of them, or else each stays as it was. Raises OSError, whose `filename` is the path that failed."""
    targets = {path: path.resolve() for path in files}
    drafts = {path: _beside(target) for path, target in targets.items()}
    copies, done, path = dict[Path, Path](), list[Path](), None
    try:
        for number, (path, target) in enumerate(targets.items(), 1):
            _draft(drafts[path], target, files[path])
            # Only a later failure takes a file back, so the last needs no copy.
            if number < len(targets) and target.exists():
                _draft(copies.setdefault(path, _beside(target)), target, target.read_bytes())
                with suppress(OSError):
                    shutil.copystat(target, copies[path])
        for path, target in targets.items():
            drafts[path].replace(target)
            done.append(path)
    except BaseException as error:
        for written in reversed(done):
            # A copy that cannot be put back is at least not deleted.
            with suppress(OSError):
                copies.pop(written).replace(targets[written]) if written in copies else targets[written].unlink()
        if isinstance(error, OSError):
            error.filename = str(path)
        raise
    finally:
        for spare in (*drafts.values(), *copies.values()):
            with suppress(OSError):
                spare.unlink()


def write_atomically(path: Path, data: bytes) -> None:
    """What was at `path` stays there unless all the new data reaches the disk. Raises OSError."""
    write_together({path: data})
