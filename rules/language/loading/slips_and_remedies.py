"""Linking slips and remedies: their formulas read, and their facts, words and dimensions checked."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace

from rules.language import formula
from rules.language.formula import NONE, Expr, FormulaError
from rules.language.library import Setting, Symbol, Variant
from rules.language.loading.checks import check_dimensions, check_references, check_words
from rules.language.loading.consistency import cycles
from rules.language.loading.dimensions import Kind, Kinds, in_words, kind_of_symbol, same
from rules.language.loading.linker import Linker
from rules.language.schema import AdviceEntry, RemedyEntry, RuleEntry, SlipEntry
from units import DIMENSIONLESS, parse_unit
from units.language import tr

MAX_TRIES = 500
"""The most variants that one slip or remedy may have, with all its lists multiplied."""
_SERIES = re.compile(r"(\S+) to (\S+)(?: by (\S+))?")
_BARS = ("diameter", "spacing")


def _numbers(name: str, written: str | list[str]) -> list[float]:
    series = _SERIES.fullmatch(written) if isinstance(written, str) else None
    try:
        numbers = [float(text) for text in (series.groups("1") if series else written)]
        if series:
            first, last, step = numbers
            count = math.floor((last - first) / step + 1e-9) + 1
            numbers = [first + place * step for place in range(min(count, MAX_TRIES + 1))]
    except (ValueError, ZeroDivisionError, OverflowError):
        numbers = []
    if not numbers or not all(map(math.isfinite, numbers)) or (isinstance(written, str) and not series):
        raise FormulaError(
            tr("the tries of '{name}' are not understood. Write [10, 12, 16], or '10 to 200 by 10'", name=name)
        )
    return numbers


class _LocalKinds(Kinds):
    """Also knows the names of `tries` and `let`, which hide symbols of the same name."""

    def __init__(self, linker: Linker) -> None:
        super().__init__(linker.symbol, linker.mechanics)
        self.local: dict[str, Kind] = {}

    def of(self, expr: Expr) -> Kind:
        if expr[0] == "sym" and expr[1] in self.local:
            return self.local[expr[1]]
        if expr[0] == "sym" and self.lookup(expr[1]).entry.trial:
            raise FormulaError(
                tr("'{name}' is the trial value of a search, and has no value here. Use another symbol", name=expr[1])
            )
        return super().of(expr)


class _Reader:
    def __init__(self, linker: Linker, variant: Variant) -> None:
        self.linker, self.variant, self.kinds = linker, variant, _LocalKinds(linker)

    def checked(self, text: str, kind: Kind, what: str) -> Expr:
        expr = formula.parse(text, self.linker.mechanics)
        same(kind, self.kinds.of(expr), what)
        return expr

    def name(self, name: str, kind: Kind) -> None:
        if name in formula.RESERVED or name in self.kinds.local:
            raise FormulaError(tr("'{name}' is a reserved word, or is named twice. Choose another name", name=name))
        self.kinds.local[name] = kind

    def setting(self, symbol: Symbol, written: str | Mapping[str, str]) -> Setting:
        what = tr("the new value of '{name}'", name=symbol.name)
        if symbol.entry.trial or symbol.type == "shape":
            raise FormulaError(tr("'{name}' cannot be given. Change the facts that it follows from", name=symbol.name))
        if written == "none" and "none" not in symbol.choices:
            return {"": NONE}
        if symbol.type == "bars":
            if isinstance(written, str) or set(written) != set(_BARS):
                raise FormulaError(
                    tr("{what} is a layer of bars. Write {{diameter: FORMULA, spacing: FORMULA}}", what=what)
                )
            return {part: self.checked(written[part], parse_unit("mm").dimension, what) for part in _BARS}
        if not isinstance(written, str) or symbol.type in ("list", "text", "set"):
            cure = (
                tr("Write one formula")
                if symbol.type not in ("list", "text", "set")
                else tr("It can only be set to none")
            )
            raise FormulaError(tr("{what} is not understood. {cure}", what=what, cure=cure))
        if written in symbol.choices:
            return {"": ("word", written)}
        if symbol.type == "choice" and re.fullmatch(r"[\w/-]+", written):
            check_words(symbol, [written])
        expr = self.checked(written, kind_of_symbol(symbol), what)
        for node in formula.outcomes(expr):
            self.kinds.words(("sym", symbol.name), ("word", node))
        return {"": expr}

    def settings(self, written: Mapping[str, str | dict[str, str]]) -> dict[str, Setting]:
        return {name: self.setting(self.linker.symbol(name), value) for name, value in written.items()}

    def additions(self, symbol: Symbol, written: Mapping[str, str]) -> Setting:
        fields = {name: field for name, field in symbol.entry.fields.items() if field.type != "points"}
        if symbol.type != "list" or not written or not set(written) <= set(fields):
            raise FormulaError(
                tr("'add' takes a list with some of its numeric fields. Check those of '{name}'", name=symbol.name)
            )
        return {
            name: self.checked(
                text, parse_unit(fields[name].unit).dimension, tr("'{name}' of '{other}'", name=name, other=symbol.name)
            )
            for name, text in written.items()
        }

    def adaptations(self, rule: str, written: Mapping[str, str]) -> dict[str, Expr]:
        if not self.linker.rule_named(rule).entry.requires:
            raise FormulaError(tr("'{name}' is not a requirement. Name one in 'adapts'", name=rule))
        plain = _Reader(self.linker, self.variant)
        kinds = {name: plain.kinds.number(("sym", name)) for name in written}
        return {
            name: plain.checked(text, kinds[name], tr("the new value of '{name}'", name=name))
            for name, text in written.items()
        }

    def read(self) -> None:
        variant, entry = self.variant, self.variant.entry
        variant.when = self.linker.conditions_with_kind(entry.when)
        for name, written in entry.tries.items():
            variant.tries[name] = _numbers(name, written)
            self.name(name, DIMENSIONLESS)
        if math.prod(map(len, variant.tries.values())) > MAX_TRIES:
            raise FormulaError(tr("there are more than {most} tries. Take larger steps", most=MAX_TRIES))
        for name, text in entry.let.items():
            variant.let[name] = formula.parse(text, self.linker.mechanics)
            if (kind := self.kinds.of(variant.let[name])) in ("choice", "set"):
                raise FormulaError(
                    tr("'{name}' is {kind}. Name only numbers and conditions in 'let'", name=name, kind=in_words(kind))
                )
            self.name(name, kind)
        if entry.only:
            variant.only = self.checked(entry.only, "flag", "'only'")
        variant.set = self.settings(entry.set)
        if isinstance(entry, RemedyEntry):
            self.remedy(entry)
        else:
            self.slip(entry)
        if variant.next and self.linker.symbol(variant.next).type != "choice":
            raise FormulaError(tr("'{name}' has no choices to go through. Use 'tries' and 'set'", name=variant.next))

    def remedy(self, entry: RemedyEntry) -> None:
        variant = self.variant
        variant.follow, variant.next = self.settings(entry.follow), entry.next
        variant.set |= {name: self.additions(self.linker.symbol(name), fields) for name, fields in entry.add.items()}
        variant.adapts = {rule: self.adaptations(rule, written) for rule, written in entry.adapts.items()}
        if twice := [name for name in variant.follow if name in variant.set or name == entry.next]:
            raise FormulaError(tr("'{name}' is changed twice. Remove it from 'follow'", name=twice[0]))
        known = {other.remedy for other, _ in self.linker.entries.variants if isinstance(other, RemedyEntry)}
        if unknown := [name for name in entry.combines_with if name not in known]:
            raise FormulaError(tr("there is no remedy '{name}'. Correct it in 'combines_with'", name=unknown[0]))
        for name, unit in entry.shows.items():
            if name not in variant.let:
                raise FormulaError(tr("'shows' names '{name}', which 'let' does not. Add it there", name=name))
            variant.shows[name] = parse_unit(unit)
            same(variant.shows[name].dimension, self.kinds.local[name], tr("the unit of '{name}'", name=name))

    def slip(self, entry: SlipEntry) -> None:
        linker, variant = self.linker, self.variant
        variant.next = entry.other
        for name, text in entry.formulas.items():
            linker.symbol(name)
            if not (rivals := linker.library.definers.get(name)):
                raise FormulaError(
                    tr("no rule defines '{name}'. Use 'set' for a fact, and the bare name for a curve", name=name)
                )
            written = RuleEntry.model_construct(id=f"{variant.id}.{name}", defines=name, formula=text)
            rule = replace(linker.read_rule(written, variant.origin), ancestors=frozenset(r.id for r in rivals))
            check_dimensions(linker, rule)
            check_references(linker, rule)
            variant.rules.append(rule)


def _link_advice(linker: Linker, entry: AdviceEntry) -> None:
    for name in entry.printed:
        if (symbol := linker.symbol(name)).type != "number" or symbol.entry.trial:
            raise FormulaError(tr("'{name}' is not a number that can be claimed. Remove it from 'printed'", name=name))
    for name in entry.preferred:
        if linker.rule_named(name).entry.otherwise != "warn":
            raise FormulaError(tr("'{name}' is not a requirement that warns. Remove it from 'preferred'", name=name))
    linker.library.printed += [name for name in entry.printed if name not in linker.library.printed]
    linker.library.preferred.update(entry.preferred)


def link_variants(linker: Linker) -> None:
    """Add the slips and remedies to a linked library. Mistakes go to the linker's problems."""
    library = linker.library
    own = {pack.text.name for pack in library.packs if not pack.text.builtin}
    for entry, origin in linker.entries.variants:
        name, listed = (entry.slip, library.slips) if isinstance(entry, SlipEntry) else (entry.remedy, library.remedies)
        with linker.noting(origin, name):
            if other := library.slips.get(name) or library.remedies.get(name):
                raise FormulaError(tr("this id is already used in {place}. Choose another", place=other.origin.place))
            variant = listed[name] = Variant(name, entry, origin)
            _Reader(linker, variant).read()
            # The search for cycles is too slow for every start, so the tests make it for the built-in slips.
            if (
                variant.rules
                and origin.pack in own
                and (found := next(cycles(library.with_rules(variant.rules)), None))
            ):
                raise FormulaError(found.message)
    for advice, origin in linker.entries.advice:
        with linker.noting(origin, ""):
            _link_advice(linker, advice)
