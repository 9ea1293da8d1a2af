"""Finding packs on disk, and loading them into a library."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from pathlib import Path

from rules.language.formula import Signature
from rules.language.library import Library, Pack, PackText
from rules.language.loading.annexes.citations import link_citations
from rules.language.loading.annexes.slips_and_remedies import link_variants
from rules.language.loading.checks import check_rules
from rules.language.loading.consistency import cycles, rivals
from rules.language.loading.entries import MANIFEST, Entries
from rules.language.loading.linker import Linker
from rules.language.loading.printing import link_printing
from rules.language.problems import InputError, Problem
from rules.language.text import decode
from units import grouped, system_reason
from units.language import translator

tr = translator(__file__)

MAX_FILE_BYTES = 1_000_000
MAX_FILES = 200


def _yaml_files(folder: Path) -> list[Path]:
    found = (path for path in folder.iterdir() if path.suffix.lower() in (".yaml", ".yml"))
    return sorted(path for path in found if path.is_file() and not path.name.startswith("."))


def _read_pack(folder: Path, builtin: bool) -> PackText:
    paths = _yaml_files(folder)
    if len(paths) > MAX_FILES:
        raise InputError(
            [Problem(tr("holds more than {most} files. Name a folder of rules only", most=MAX_FILES), str(folder))]
        )
    files = {}
    for path in paths:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise InputError(
                [Problem(tr("is larger than {most} bytes. Split it", most=grouped(MAX_FILE_BYTES)), str(path))]
            )
        files[path.name] = decode(path.read_bytes(), str(path))
    return PackText(folder.resolve().name, files, "" if builtin else str(folder), builtin)


def builtin_packs() -> list[PackText]:
    """The packs that ship with stanzcheck."""
    return [_read_pack(path.parent, True) for path in Path(__file__).parents[2].glob(f"*/{MANIFEST}")]


def packs_in(folder: Path) -> list[PackText]:
    """A user's packs: the folder itself, and each folder directly in it, as far as they hold YAML files."""
    try:
        folders = [folder, *sorted(path for path in folder.iterdir() if path.is_dir() and path.name[0] != ".")]
        packs = [_read_pack(path, False) for path in folders if _yaml_files(path)]
    except OSError as error:
        raise InputError(
            [Problem(tr("cannot be read: {reason}. Name a folder of rules", reason=system_reason(error)), str(folder))]
        ) from None
    if not packs:
        raise InputError([Problem(tr("holds no rules. Put them in files that end in .yaml"), str(folder))])
    return packs


def pack_hash(files: Mapping[str, str]) -> str:
    return hashlib.sha256(json.dumps(dict(files), sort_keys=True).encode()).hexdigest()


def load(packs: Iterable[PackText], mechanics: Mapping[str, Signature]) -> Library:
    """Load packs, in whatever order they come. Raises InputError with the file, line and rule of each mistake."""
    entries, loaded = Entries(), []
    hashed = {(not pack.builtin, pack.name, pack_hash(pack.files)): pack for pack in packs}
    for key in sorted(hashed):
        loaded.append(Pack(hashed[key], entries.read(hashed[key]), key[2]))
    linker = Linker(entries, mechanics)
    library = linker.link()
    check_rules(linker)
    linker.raise_problems()
    library.packs = loaded
    if problems := [*rivals(library), *cycles(library)]:
        raise InputError(problems)
    link_variants(linker)
    link_citations(linker)
    link_printing(linker)
    linker.raise_problems()
    return library
