"""Reading a project from the disk, with the designer's files that its review names."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from checker.drawings import beside
from checker.project.readers import file_content, is_review, read_files
from checker.review.documents import Document, items
from checker.review.drawn_remarks import without_drawn_remarks
from checker.review.joining import Joined, join
from checker.review.submission import FORCES, source_items
from checker.review.taking_over import missing_objections
from checker.source import Source
from reports.record.revisions import Previous
from reports.record.types import Layers
from rules.language.library import Library
from rules.language.problems import InputError, Problem
from units.language import tr


class Earlier(NamedTuple):
    """The previous revision."""

    name: str
    layers: list[Layers]
    """What was joined in each of its files. A letter does not say."""
    taken: Previous


class _Folder:
    def __init__(self, review: Path, library: Library) -> None:
        self.review, self.library = review, library
        self.read: list[Path] = []

    def path(self, file: Any) -> Path:
        """Return a file's path. A review from someone else must not make Windows log in to a server."""
        if isinstance(file, Path):
            return file
        name = str(file).replace("\\", "/")
        if name.startswith(("//", "/??/")) or not (self.review.parent / name).is_file():
            said = tr("is not there. Name it by its path from the folder of the review file")
            raise InputError([Problem(said, str(self.review), fact=name)])
        self.read.append(self.review.parent / name)
        return self.read[-1]

    def project(self, file: Any, mapping: Document) -> Source:
        return read_files([self.path(file)], self.library, mapping={"mapping": mapping} if mapping else None)[0]

    def content(self, file: Any) -> bytes:
        return file_content(self.path(file))

    def drawing(self, name: str) -> bytes:
        return beside(self.review, name)


class Files(NamedTuple):
    sources: list[Source]
    previous: Previous | None
    earlier: Earlier | None
    """The file from which the previous revision was read, unless the review holds it."""
    read: list[Path]
    """The files that reviews named."""


def _with_files(review: Document, path: Path, others: Sequence[Path], reactions: Path | None) -> Document:
    """Return the review with the other files of the command in its submission."""
    listing = [item for item in source_items(review) if not (reactions and item.get("holds"))]
    known = {(path.parent / str(item.get("file"))).resolve() for item in listing}
    listing += [{"file": other} for other in others if other.resolve() not in known]
    return review | {"sources": listing + ([{"file": reactions, "holds": FORCES}] if reactions else [])}


def read_project_files(
    paths: Sequence[Path],
    library: Library,
    reactions: Path | None,
    mapping: Path | Mapping[str, Any] | None,
    earlier: Earlier | None,
    read_earlier: Callable[[Path], Earlier],
) -> Files:
    """Return the joined documents of these files. Raises InputError, though most mistakes are the Sources' problems.

    `earlier` goes before a review's own section `previous`. If that names a file, `read_earlier` reads it.
    """
    sources = read_files(paths, library, reactions, mapping)
    # A table of forces that cannot be read is a Source beyond the paths.
    named, unread = list(zip(paths, sources, strict=False)), sources[len(paths) :]
    if reviews := [(path, source) for path, source in named if is_review(source)]:
        others = [path for path, source in named if not is_review(source)]
        named = [
            (path, replace(source, document=_with_files(source.document, path, [] if n else others, reactions)))
            for n, (path, source) in enumerate(reviews)
        ]
    folders = [_Folder(path, library) for path, _ in named]
    documents = [source.document if isinstance(source.document, dict) else {} for _, source in named]
    for folder, document in zip(folders, documents, strict=True):
        if not earlier and isinstance(document.get("previous"), str):
            earlier = read_earlier(folder.path(document["previous"]))
    layers = earlier.layers if earlier else []
    # Own objections of the previous revision go on in the file that has any, or else in the first.
    keeper = max(documents, key=lambda document: len(items(document, "objections")))
    parts: list[Joined] = []
    for number, (folder, (_, source), document) in enumerate(zip(folders, named, documents, strict=True)):
        if earlier and document:
            elsewhere = [other for other in documents if other is not keeper]
            own = missing_objections(earlier.taken.get("own", []), *elsewhere) if document is keeper else []
            taken = earlier.taken if len(documents) == 1 else earlier.taken | {"own": own}
            source = replace(source, document=document | {"previous": {"taken": taken}})
        parts.append(join(source, library, disk=folder, earlier=layers[number] if number < len(layers) else None))
    previous = next((part.previous for part in parts if part.previous), None)
    if previous and earlier and len(parts) > 1:
        previous = previous | {"own": earlier.taken.get("own", [])}
    joined = [*(source for part in parts for source in part.sources), *unread]
    # One file's plan may show what another's remark says.
    joined = without_drawn_remarks(joined) if len(parts) > 1 else joined
    return Files(joined, previous, earlier, [path for folder in folders for path in folder.read])
