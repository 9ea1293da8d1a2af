"""Running typst, for the report and the letter."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from reports.options import ReportError
from units.installing import install_command
from units.language import tr


def without_typst(other_ending: str) -> ReportError:
    said = tr(
        "a PDF needs the package typst. Run `{command}`, or write {ending}",
        command=install_command("typst"),
        ending=other_ending,
    )
    return ReportError(said)


@contextmanager
def folder_with(files: Mapping[str, bytes]) -> Iterator[Path]:
    """Typst reads nothing outside its root, so a template sees only these files."""
    with TemporaryDirectory(prefix="stanzcheck-") as root:
        for name, content in files.items():
            Path(root, name).parent.mkdir(exist_ok=True)
            Path(root, name).write_bytes(content)
        yield Path(root)


def compiled(root: Path, main: str, date: str, *, tags: bool, fonts: Sequence[Path] = (), **inputs: str) -> bytes:
    """As PDF/A-3b, in the same bytes on every machine. Raises typst.TypstError."""
    import typst

    return typst.compile(
        root / main,
        root=root,
        font_paths=list(fonts),
        ignore_system_fonts=True,
        sys_inputs=inputs,
        pdf_standards="a-3b",
        pdf_tags=tags,
        timestamp=datetime.fromisoformat(date).replace(tzinfo=UTC),
    )
