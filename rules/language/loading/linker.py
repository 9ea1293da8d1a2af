"""From entries to a library: formulas read, `replaces` followed, and symbols declared."""

import hashlib
import keyword
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from rules.language import formula
from rules.language.formula import FormulaError, Signature
from rules.language.library import GIVEN, KIND, Library, Origin, Rule, Symbol, When
from rules.language.loading.dimensions import Kind, Kinds
from rules.language.loading.entries import Entries
from rules.language.problems import InputError, suggestion
from rules.language.schema import RuleEntry, SymbolEntry, ValueType
from rules.language.values import FLAGS, bounds, read_value
from units import NotationError, parse_unit, usual_unit
from units.language import tr

MAX_CHAIN = 60
"""Rules that replace one another, or symbols whose dimension follows from one another."""
PROJECT_KEYS = frozenset(("id", "case", "cases", "claimed", "waive"))


class Linker:
    """Builds a library in passes. Each pass reports all its mistakes before the next one relies on it."""

    def __init__(self, library: Library, entries: Entries, mechanics: Mapping[str, Signature]) -> None:
        self.entries, self.mechanics, self.problems = entries, mechanics, entries.problems
        self.library = library
        self.inferring: list[str] = []
        self.instances: dict[str, tuple[str, str]] = {}
        self.curves: set[str] = set()

    def link(self) -> None:
        for step in (self.read_rules, self.follow_replaces, self.declare):
            step()
            self.raise_problems()

    def raise_problems(self) -> None:
        if self.problems:
            raise InputError(self.problems)

    @contextmanager
    def noting(self, origin: Origin, name: str) -> Iterator[None]:
        try:
            yield
        except (FormulaError, NotationError) as error:
            self.problems.append(origin.problem(name, str(error)))

    def read_rules(self) -> None:
        for entry, origin in self.entries.rules:
            with self.noting(origin, entry.id):
                if other := self.library.rules.get(entry.id):
                    raise FormulaError(
                        tr(
                            "this id is already used in {place}. Choose another, and use 'replaces'",
                            place=other.origin.place,
                        )
                    )
                if entry.id.startswith("claim."):
                    raise FormulaError(tr("ids that start with 'claim.' are kept for claims. Choose another"))
                self.library.rules[entry.id] = self.read_rule(entry, origin)

    def read_rule(self, entry: RuleEntry, origin: Origin) -> Rule:
        def read(texts: Mapping[str, str]) -> dict[str, formula.Expr]:
            return {key: formula.parse(text, self.mechanics) for key, text in texts.items()}

        extra = read({key: text for key, text in (("valid", entry.valid), ("subject", entry.subject)) if text})
        formulas = read(entry.table or {"": entry.formula or entry.requires or ""})
        digest = hashlib.sha256(entry.model_dump_json(exclude_defaults=True).encode()).hexdigest()
        vary = read(entry.vary)
        return Rule(entry, origin, digest, entry.defines, formulas, extra.get("valid"), extra.get("subject"), vary)

    def follow_replaces(self) -> None:
        for rule in self.library.rules.values():
            with self.noting(rule.origin, rule.id):
                self.follow(rule, ())
                if rule.defines:
                    self.library.definers.setdefault(rule.defines, []).append(rule)

    def follow(self, rule: Rule, path: tuple[str, ...]) -> None:
        if rule.ancestors or not rule.entry.replaces:
            return
        if rule.id in path or len(path) > MAX_CHAIN:
            raise FormulaError(
                tr("these rules replace each other in a cycle, or in too long a chain. Remove a 'replaces'")
            )
        ancestors = set(rule.entry.replaces)
        for target in map(self.rule_named, rule.entry.replaces):
            self.follow(target, (*path, rule.id))
            if not rule.entry.requires:
                rule.defines = rule.defines or target.defines
            if target.defines != rule.defines or bool(target.entry.requires) != bool(rule.entry.requires):
                raise FormulaError(tr("{id} does another job. Replace a rule of the same symbol or kind", id=target.id))
            ancestors |= target.ancestors
        rule.ancestors = frozenset(ancestors)

    def rule_named(self, name: str) -> Rule:
        if name not in self.library.rules:
            cure = suggestion(name, self.library.rules, tr("`stanzcheck rules` lists the ids"))
            raise FormulaError(tr("there is no rule '{name}'. {cure}", name=name, cure=cure))
        return self.library.rules[name]

    def declare(self) -> None:
        for entry, origin in self.entries.symbols:
            with self.noting(origin, entry.name):
                self.add_symbol(entry, origin)
        for kind, origin in self.entries.kinds:
            with self.noting(origin, kind.kind):
                if kind.kind in self.symbol(KIND).choices:
                    raise FormulaError(tr("this kind is already declared. Choose another name"))
                self.library.kinds[kind.kind] = kind
                self.symbol(KIND).choices.append(kind.kind)
        for rule in self.library.rules.values():
            if rule.defines and rule.entry.unit is not None:
                with self.noting(rule.origin, rule.id):
                    self.add_symbol(self.inline(rule, rule.entry.unit, "number"), rule.origin)
            for name, words in rule.entry.when.items():
                if (symbol := self.library.symbols.get(name)) and symbol.entry.extensible:
                    symbol.choices += [word for word in words if word not in (*symbol.choices, "given", "missing")]
        self.name_curves()
        for name in (*self.library.definers, *self.instances):
            owner = self.library.definers[self.instances[name][0] if name in self.instances else name][0]
            with self.noting(owner.origin, owner.id):
                self.symbol(name)
        for state in self.library.states.values():
            for name in self.curves & self.library.symbols.keys() if state.plain else ():
                self.library.symbols[name].state = state.state

    @staticmethod
    def inline(rule: Rule, unit: str | None, kind: ValueType) -> SymbolEntry:
        """The declaration that a rule makes of its own symbol."""
        entry = rule.entry
        shared = {"title": entry.title, "range": entry.range, "signed": entry.signed, "safe": entry.safe}
        return SymbolEntry.model_validate(
            {"name": rule.defines, "is_input": False, "unit": unit, "type": kind} | shared
        )

    def add_symbol(self, entry: SymbolEntry, origin: Origin) -> Symbol:
        name = entry.name
        if other := self.library.symbols.get(name):
            raise FormulaError(
                tr(
                    "'{name}' is already declared in {place}. Choose another name, or leave out the unit",
                    name=name,
                    place=other.origin.place,
                )
            )
        if name in formula.RESERVED or name in PROJECT_KEYS or keyword.iskeyword(name):
            raise FormulaError(tr("'{name}' is a reserved word. Choose another name", name=name))
        kind = entry.type or ("choice" if entry.choices else "number")
        symbol = Symbol(name, entry, origin, kind, parse_unit(entry.unit or ""), list(entry.choices))
        bounds(entry.range, symbol.unit, entry.signed)
        for field in entry.fields.values():
            bounds(field.range, parse_unit(field.unit), True)
        if not {key for form in entry.forms for key in form} <= set(entry.fields):
            raise FormulaError(tr("'forms' names a field that 'fields' does not. Add it there"))
        read_value(symbol, entry.default)
        self.library.symbols[name] = symbol
        return symbol

    def name_curves(self) -> None:
        """Find the symbols that depend on a trial symbol, and give them a name in each state."""
        library = self.library
        trials = {name for name, symbol in library.symbols.items() if symbol.entry.trial}
        readers: dict[str, set[str]] = {}
        for rule in library.rules.values():
            if rule.defines and not rule.entry.at:
                for name in rule.reads:
                    readers.setdefault(name, set()).add(rule.defines)
        curves, waiting = self.curves, list(trials)
        while waiting:
            found = readers.get(waiting.pop(), set()) - curves
            curves |= found
            waiting += found
        for state, origin in self.entries.states:
            with self.noting(origin, state.state):
                if set(state.set) != trials or state.state in library.states:
                    raise FormulaError(
                        tr("a state needs a name of its own, and must set {names}", names=", ".join(sorted(trials)))
                    )
                if state.plain and any(other.plain for other in library.states.values()):
                    raise FormulaError(tr("another state is already the plain one. Remove 'plain'"))
                renamed = () if state.plain else sorted(curves)
                names = {curve: state.names.get(curve, f"{curve}_{state.state}") for curve in renamed}
                for curve, name in names.items():
                    if name in library.symbols or name in library.definers or name in self.instances:
                        raise FormulaError(
                            tr(
                                "'{curve}' is called '{name}' in this state, which is taken. Rename one",
                                curve=curve,
                                name=name,
                            )
                        )
                    self.instances[name] = (curve, state.state)
                library.states[state.state], library.names_in[state.state] = state, names | state.set

    def symbol(self, name: str) -> Symbol:
        """The symbol of that name. One that no entry declares takes its kind from its first rule."""
        known = self.library.symbols
        if name in known:
            return known[name]
        if name in self.instances:
            curve, state = self.instances[name]
            known[name] = replace(self.symbol(curve), name=name, base=curve, state=state)
            return known[name]
        if name not in self.library.definers:
            cure = suggestion(name, known, tr("Declare it with '- fact: ...', or define it by a rule"))
            raise FormulaError(tr("'{name}' is not a known symbol. {cure}", name=name, cure=cure))
        if name in self.inferring or len(self.inferring) > MAX_CHAIN:
            chain = " -> ".join([*self.inferring[-8:], name])
            raise FormulaError(tr("the rules form a cycle, or too long a chain: {chain}. Break it", chain=chain))
        rule = next(rule for rule in self.library.definers[name] if not rule.ancestors)
        self.inferring.append(name)
        try:
            kind = self.kinds(rule).of(next(iter(rule.formulas.values())))
        except RecursionError:
            raise FormulaError(tr("too long a chain of rules without 'unit'. State their units")) from None
        finally:
            self.inferring.pop()
        return self.add_symbol(self.inferred(rule, kind), rule.origin)

    def inferred(self, rule: Rule, kind: Kind) -> SymbolEntry:
        if isinstance(kind, str):
            if kind in ("flag", "shape"):
                return self.inline(rule, None, "flag" if kind == "flag" else "shape")
        elif unit := usual_unit(kind):
            return self.inline(rule, unit.label, "number")
        raise FormulaError(
            tr("cannot tell what '{name}' is. State its 'unit', or declare it with '- symbol:'", name=rule.defines)
        )

    def kinds(self, rule: Rule) -> Kinds:
        def lookup(name: str) -> Symbol:
            return self.symbol(rule.defines if name == "replaced" and rule.defines and rule.ancestors else name)

        return Kinds(lookup, self.mechanics)

    def stated_kinds(self) -> list[str]:
        """Return the kinds of check that a project can state."""
        return [kind for kind in self.symbol(KIND).choices if kind not in self.library.kinds]

    def conditions(self, written: Mapping[str, list[str]]) -> When:
        return dict(self.condition(name, words) for name, words in written.items())

    def conditions_with_kind(self, written: Mapping[str, list[str]]) -> When:
        """Return the conditions. Those that name no kind hold only for the kinds that a project can state."""
        return self.conditions({KIND: self.stated_kinds(), **written} if self.library.kinds else written)

    def condition(self, name: str, words: list[str]) -> tuple[str, frozenset[str]]:
        name = name.removeprefix(GIVEN)
        symbol = self.symbol(name)
        if words in (["given"], ["missing"]):
            return GIVEN + name, frozenset(["yes" if words == ["given"] else "no"])
        if symbol.type not in ("flag", "choice"):
            cure = tr("Define the condition as a yes/no symbol by a rule of its own")
            raise FormulaError(
                tr("'when' matches words and yes/no only, and '{name}' is neither. {cure}", name=name, cure=cure)
            )
        if symbol.type == "flag" and all(word.lower() in FLAGS for word in words):
            return name, frozenset("yes" if FLAGS[word.lower()] else "no" for word in words)
        if not words or not set(words) <= set(symbol.choices):
            known = ", ".join(symbol.choices or ("yes", "no"))
            raise FormulaError(
                tr("'when' asks for a value that '{name}' never has. Use one of: {names}", name=name, names=known)
            )
        return name, frozenset(words)
