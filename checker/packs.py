"""The engine for a set of packs, the design code that a project asks for, and what of a user's packs lies idle."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from checker.engine.matching.selection import Engine
from checker.mechanics import SIGNATURES
from checker.source import Source
from reports.record.roles import early_roles
from rules.language.library import CODE, KIND, PackText
from rules.language.loading.cache import builtin_library
from rules.language.loading.loader import builtin_packs, load, packs_in
from rules.language.problems import suggestion
from units import first_of, quoted
from units.language import tr


def engine_of(packs: Iterable[PackText], engine: str = "builtin", code: str = "") -> Engine:
    """Return the engine of these packs. The last few are kept, for a program that checks or verifies in a loop."""
    # Copies, since the files may be those of a record that its owner goes on to edit.
    return _loaded(tuple(replace(pack, files=dict(pack.files)) for pack in packs), engine, code)


@lru_cache(maxsize=4)
def _loaded(packs: tuple[PackText, ...], engine: str, code: str) -> Engine:
    library = load(packs, SIGNATURES, code)
    if not library.roles:
        library.roles |= {role: [n for n in names if n in library.symbols] for role, names in early_roles().items()}
    return Engine(library, engine)


@cache
def _standard(engine: str, code: str = "") -> Engine:
    return Engine(builtin_library(SIGNATURES, code), engine)


def engine_for(folders: Iterable[Path] = (), engine: str = "builtin") -> Engine:
    """Return the engine of the default code, from the built-in packs and those in a user's folders."""
    own = [pack for folder in folders for pack in packs_in(folder)]
    return engine_of([*builtin_packs(), *own], engine) if own else _standard(engine)


def _stated_codes(part: Any) -> Iterator[str]:
    """Yield each code that a document, or a part of one, states."""
    if isinstance(part, list):
        for item in part:
            yield from _stated_codes(item)
    elif isinstance(part, dict):
        if isinstance(code := part.get(CODE), str):
            yield code.strip().casefold()
        yield from _stated_codes([part[key] for key in ("defaults", "floors", "positions") if key in part])


def codes_of(engine: Engine) -> list[str]:
    """Return the codes that the engine's packs hold, the default one first."""
    library = engine.library
    codes = {library.code, *(pack.manifest.code for pack in library.left_out)} - {""} if library.code else set()
    return sorted(codes, key=lambda code: (code != library.default_code, code))


@lru_cache(maxsize=8)
def engine_for_code(engine: Engine, code: str) -> Engine:
    """Return the engine of one of `codes_of(engine)`, from the same packs."""
    library = engine.library
    if code == library.code:
        return engine
    packs = [pack.text for pack in (*library.packs, *library.left_out)]
    installed = {pack.name: pack for pack in builtin_packs()}
    if len(packs) == len(installed) and all(installed.get(pack.name) == pack for pack in packs):
        return _standard(engine.name, code)
    return engine_of(packs, engine.name, code)


def engine_for_project(engine: Engine, sources: Iterable[Source]) -> Engine:
    """Return the engine of the first code that the documents state. It is the given one if they state no other."""
    codes = {code.casefold(): code for code in codes_of(engine)}
    stated = next(_stated_codes([source.document for source in sources]), "") if len(codes) > 1 else ""
    return engine_for_code(engine, codes[stated]) if stated in codes else engine


def _misspelt_kinds(engine: Engine, rows: Iterable[Mapping[str, Any]]) -> Iterator[str]:
    """Yield a notice for a user's rules that wait for a kind which no row has, and which is nearly one of ours.

    A pack may bring a kind of its own, so loading cannot refuse it. But a misspelt one would check nothing.
    """
    library, waiting = engine.library, dict[str, list[str]]()
    builtin, ours = {pack.text.name for pack in library.packs if pack.text.builtin}, set(library.kinds)
    for rule in library.rules.values():
        if rule.origin.pack in builtin:
            ours.update(rule.entry.when.get(KIND, ()))
        else:
            for kind in rule.entry.when.get(KIND, ()):
                waiting.setdefault(kind, []).append(rule.id)
    if unknown := waiting.keys() - ours:
        for kind in sorted(unknown.difference(str(row.get(KIND)) for row in rows)):
            if cure := suggestion(kind, ours, ""):
                yield tr(
                    "Nothing has the check {kind}, which these rules ask for: {rules}. {cure}",
                    kind=quoted(kind),
                    rules=first_of(waiting[kind], 3),
                    cure=cure,
                )


def _unused_packs(engine: Engine) -> list[str]:
    """Return a notice for each of the user's packs that belongs to another code."""
    return [
        tr("The pack {name} was not applied. It belongs to the code {code}.", name=p.text.name, code=p.manifest.code)
        for p in engine.library.left_out
        if p.manifest.code and not p.text.builtin
    ]


def idle_rules(engine: Engine, rows: Iterable[Mapping[str, Any]]) -> list[str]:
    """Return the notices on those of a user's rules that check nothing in a project with these facts."""
    return [*_unused_packs(engine), *_misspelt_kinds(engine, rows)]
