"""What each rule must meet once all symbols are known: its words, its dimensions, and all that it names."""

from collections.abc import Iterable

from rules.language import formula
from rules.language.formula import FormulaError
from rules.language.library import Allowance, Library, Rule, Symbol
from rules.language.loading.consistency import both
from rules.language.loading.dimensions import kind_of_symbol, same
from rules.language.loading.linker import Linker
from units.language import tr

UTILISATION = "utilisation"
"""Under `guards`, it stands for every requirement that counts for the utilisation, in whatever code."""


def check_rules(linker: Linker) -> None:
    for entry, origin in linker.entries.symbols:
        with linker.noting(origin, entry.name):
            if entry.outgrown:
                kinds = [linker.symbol(name).type for name in (entry.name, entry.outgrown.by, *entry.outgrown.facts)]
                if kinds[:2] != ["flag", "number"]:
                    raise FormulaError(tr("'outgrown' sets a flag, by a number. Correct 'type' or 'by'"))
    for state, origin in linker.entries.states:
        with linker.noting(origin, state.state):
            for trial, name in state.set.items():
                same(kind_of_symbol(linker.symbol(trial)), kind_of_symbol(linker.symbol(name)), f"'{trial}'")
    for rule in linker.library.rules.values():
        with linker.noting(rule.origin, rule.id):
            needs_kind = not (rule.defines or rule.ancestors or rule.entry.screens)
            rule.when = (linker.conditions_with_kind if needs_kind else linker.conditions)(rule.entry.when)
            rule.cautious = {name: _cautious(linker, rule, name, text) for name, text in rule.entry.cautious.items()}
            check_dimensions(linker, rule)
            check_references(linker, rule)
    _guard_utilisations(linker.library)
    for named, origin in linker.entries.roles:
        for role, names in named.roles.items():
            with linker.noting(origin, role):
                linker.library.roles[role] += [linker.symbol(name).name for name in names]
    for allowed, origin in linker.entries.allowances:
        with linker.noting(origin, ""):
            allowance = Allowance(linker.conditions(allowed.when), allowed.own, allowed.silent)
            for name in allowed.harmless:
                linker.library.harmless.setdefault(linker.symbol(name).name, []).append(allowance)
            for name in allowed.ordinary:
                linker.library.ordinary.setdefault(linker.symbol(name).name, []).append(allowance)


def _guard_utilisations(library: Library) -> None:
    """Replace the word `utilisation` under `guards` by the requirements that it stands for."""
    leading = [rule for rule in library.rules.values() if rule.entry.utilisation]
    for rule in (rule for rule in library.rules.values() if UTILISATION in rule.entry.guards):
        meant = [r.id for r in leading if r is not rule and both(r.when, rule.when) is not None]
        rule.entry.guards = [name for name in (*rule.entry.guards, *meant) if name != UTILISATION]


def check_words(symbol: Symbol, words: Iterable[str]) -> None:
    for word in words:
        if word not in symbol.choices:
            names = ", ".join(symbol.choices)
            raise FormulaError(
                tr("'{name}' is never '{word}'. Use one of: {names}", name=symbol.name, word=word, names=names)
            )


def _cautious(linker: Linker, rule: Rule, name: str, text: str) -> formula.Expr:
    symbol = linker.symbol(name)
    if symbol.entry.trial or symbol.type == "set":
        raise FormulaError(tr("'{name}' cannot be changed by a doubt. Change a fact that it follows from", name=name))
    expr = ("word", text) if text in symbol.choices else formula.parse(text, linker.mechanics)
    same(kind_of_symbol(symbol), linker.kinds(rule).of(expr), tr("the cautious value of '{name}'", name=name))
    check_words(symbol, formula.outcomes(expr))
    return expr


def check_dimensions(linker: Linker, rule: Rule) -> None:
    kinds = linker.kinds(rule)
    symbol = linker.symbol(rule.defines) if rule.defines else None
    wanted = kind_of_symbol(symbol) if symbol else "flag"
    for expr in rule.formulas.values():
        same(wanted, kinds.of(expr), tr("the result for '{name}'", name=rule.defines or "requires"))
        if symbol:
            check_words(symbol, formula.outcomes(expr))
    if rule.valid:
        same("flag", kinds.of(rule.valid), "'valid'")
    if rule.subject:
        same("shape", kinds.of(rule.subject), "'subject'")
    for name, expr in rule.vary.items():
        if linker.symbol(name).state or rule.defines in linker.curves:
            raise FormulaError(
                tr("'{name}' cannot be varied here. Vary what does not depend on the trial load", name=name)
            )
        varied = "shape" if linker.symbol(name).type == "shape" else kinds.number(("sym", name))
        same(varied, kinds.of(expr), tr("the variation of '{name}'", name=name))


def check_references(linker: Linker, rule: Rule) -> None:
    entry = rule.entry
    if entry.by and not set(entry.table) <= set(linker.symbol(entry.by).choices):
        raise FormulaError(tr("the table has a key that '{name}' never has. Check its spelling", name=entry.by))
    if entry.at and entry.at not in linker.library.states:
        raise FormulaError(
            tr(
                "there is no state '{name}'. Use one of: {states}",
                name=entry.at,
                states=", ".join(linker.library.states),
            )
        )
    for name in (*entry.asks, *entry.specific_to, *([entry.plot] if entry.plot else [])):
        linker.symbol(name)
    guarded = [name for name in entry.guards if name != UTILISATION]
    for name in (*guarded, *(name for name in entry.excuses if name not in linker.library.symbols)):
        if not linker.rule_named(name).entry.requires:
            raise FormulaError(tr("'{name}' is not a requirement. Only a requirement can be guarded", name=name))
    is_number = rule.defines is not None and linker.symbol(rule.defines).type == "number"
    if (entry.solve or entry.vary) and not is_number:
        raise FormulaError(tr("'solve' and 'vary' give numbers only. Define a number, and compare it in another rule"))
    loose = [name for name in rule.reads if linker.symbol(name).entry.trial or (rule.defines and name in linker.curves)]
    if loose and not entry.at and not is_number:
        states = ", ".join(linker.library.states)
        raise FormulaError(
            tr(
                "'{name}' varies with the load. Say with 'at' in which state: {states}",
                name=loose[0],
                states=states,
            )
        )
