"""The one error of this package, and the words that messages share."""

import errno
from collections.abc import Sequence

from units.language import current_language, tr


class NotationError(ValueError):
    """Text that is not the number, unit or bar notation it should be. The message ends with the cure."""


def quoted(text: object, limit: int = 60) -> str:
    """A user's text, shortened and quoted for a message."""
    shown = "".join(c if c.isprintable() else " " for c in str(text)[: limit + 1])
    return f"'{shown[:limit]}…'" if len(shown) > limit else f"'{shown}'"


def and_more(texts: Sequence[str], most: int) -> str:
    """A list for a message, which counts the items beyond `most`."""
    shown = ", ".join(texts[:most])
    return tr("{names} and {count} more", names=shown, count=len(texts) - most) if len(texts) > most else shown


def system_reason(error: OSError) -> str:
    """Why the system refused. It says so in English, so the usual reasons are worded here."""
    usual = {
        errno.ENOENT: tr("No such file or directory"),
        errno.EACCES: tr("Permission denied"),
        errno.EPERM: tr("Permission denied"),
        errno.EISDIR: tr("Is a directory"),
        errno.ENOTDIR: tr("Not a directory"),
        errno.ENOSPC: tr("No space left on device"),
        errno.EROFS: tr("Read-only file system"),
        errno.ENAMETOOLONG: tr("File name too long"),
        errno.EINVAL: tr("Invalid argument"),
    }
    own = error.strerror or str(error)
    return own if current_language() == "en" else usual.get(error.errno or 0, own)
