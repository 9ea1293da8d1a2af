"""Finding packs on disk, and loading them into a library."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from pathlib import Path

from rules.language.formula import Signature
from rules.language.library import CODE, KIND, Library, Pack, PackText
from rules.language.loading.checks import check_rules
from rules.language.loading.citations import link_citations
from rules.language.loading.consistency import cycles, rivals
from rules.language.loading.entries import MANIFEST, Entries
from rules.language.loading.giving_way import clashes
from rules.language.loading.linker import Linker
from rules.language.loading.printing import link_printing
from rules.language.loading.slips_and_remedies import link_variants
from rules.language.problems import InputError, Problem
from rules.language.text import decode
from units import grouped, system_reason
from units.language import tr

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


def _choose_code(packs: list[Pack], code: str) -> Library:
    """Return an empty library with the packs of this code, or of the default code if no pack knows this one."""
    naming = [pack.manifest for pack in packs if pack.manifest.code]
    default = next((manifest.code for manifest in naming if manifest.default_code), "")
    if not any(manifest.code == code for manifest in naming):
        code = default or next((manifest.code for manifest in naming), "")
    library = Library(code=code, default_code=default)
    used = {name for pack in packs if pack.manifest.code in ("", code) for name in pack.manifest.uses}
    for pack in packs:
        is_due = pack.text.name in used if pack.manifest.shared else pack.manifest.code in ("", code)
        (library.packs if is_due else library.left_out).append(pack)
    return library


def packs_like(packs: Iterable[PackText], others: Iterable[PackText]) -> list[PackText]:
    """Return those of the packs that are loaded with the code which the others are part of."""
    entries = Entries()
    code = next(filter(None, (entries.manifest_of(pack).code for pack in others)), "")
    return [pack.text for pack in _choose_code([Pack(p, entries.manifest_of(p), "") for p in packs], code).packs]


def _offer_codes(library: Library, entries: Entries) -> None:
    """Make the packs' codes the choices of the fact `code`, unless a user's pack has its own symbol of that name."""
    declared = [pair for pair in entries.symbols if pair[0].name == CODE]
    if not (library.code and declared):
        return
    if len(declared) > 1 or any(rule.defines == CODE for rule, _ in entries.rules):
        entries.symbols.remove(declared[0])
        library.code = ""
    else:
        declared[0][0].choices = sorted({library.code, *(pack.manifest.code for pack in library.left_out)} - {""})


def load(packs: Iterable[PackText], mechanics: Mapping[str, Signature], code: str = "") -> Library:
    """Load the packs of one code and those that name none, in whatever order they come.

    Raises InputError with the file, line and rule of each mistake.
    """
    entries = Entries()
    texts = {(not pack.builtin, pack.name, pack_hash(pack.files)): pack for pack in packs}
    library = _choose_code([Pack(texts[key], entries.manifest_of(texts[key]), key[2]) for key in sorted(texts)], code)
    for pack in library.packs:
        entries.read(pack, library.code)
    if names := clashes(library, entries.symbols, entries.rules, {kind.kind for kind, _ in entries.kinds}):
        library.renamed, entries = names, Entries(problems=entries.problems, renamed=names)
        for pack in library.packs if not entries.problems else ():
            entries.read(pack, library.code)
    _offer_codes(library, entries)
    linker = Linker(library, entries, mechanics)
    linker.link()
    check_rules(linker)
    linker.raise_problems()
    if problems := [*rivals(library), *cycles(library)]:
        raise InputError(problems)
    link_variants(linker)
    link_citations(linker)
    link_printing(linker)
    linker.raise_problems()
    if library.kinds:
        # Rules may name the kinds that the program finds, but a project may not.
        library.symbols[KIND].choices = linker.stated_kinds()
    return library
