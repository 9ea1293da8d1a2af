"""Loaded packs: the symbols, states and rules that the engine works with."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fnmatch import translate
from functools import cached_property, partial

from rules.language.formula import Expr, symbols, walk
from rules.language.problems import Problem, line_place
from rules.language.schema import (
    KindEntry,
    Manifest,
    MatterEntry,
    NotationEntry,
    NoticeEntry,
    NumberingEntry,
    RemedyEntry,
    RuleEntry,
    SheetEntry,
    SlipEntry,
    StateEntry,
    SymbolEntry,
    ValueType,
)
from units import Unit

DISCRETE = frozenset(("flag", "choice", "set"))
GIVEN = "given:"
"""Prefix of the condition that asks whether a fact is given, as `when: {k_e: given}` does."""
CODE = "code"
"""The fact that names a project's design code."""
KIND = "check"
"""The fact that says what kind of subject a row is."""

When = dict[str, frozenset[str]]


@dataclass(frozen=True)
class Origin:
    """Where an entry stands."""

    pack: str
    file: str
    line: int

    @property
    def place(self) -> str:
        return f"{self.file}, {line_place(self.line)}"

    def problem(self, name: str, message: str) -> Problem:
        return Problem(message, self.file, line_place(self.line), fact=name)


@dataclass(eq=False)
class Symbol:
    """A name that formulas use and projects may give."""

    name: str
    entry: SymbolEntry
    origin: Origin
    type: ValueType
    unit: Unit
    choices: list[str]
    base: str | None = None
    """For a curve's value in a state, such as `psi_d`: the curve, `psi`."""
    state: str | None = None

    @cached_property
    def discrete(self) -> bool:
        return self.type in DISCRETE

    @property
    def optional(self) -> bool:
        """Whether leaving it out means that there is none: no free edge, no openings."""
        return self.entry.default == "none" and self.type != "choice"


@dataclass(eq=False)
class Rule:
    """A rule with its formulas read and its conditions in normal form."""

    entry: RuleEntry
    origin: Origin
    hash: str
    defines: str | None
    formulas: dict[str, Expr]
    """The formula or requirement under the key "", or a table's formulas by their key."""
    valid: Expr | None
    subject: Expr | None
    vary: dict[str, Expr]
    when: When = field(default_factory=dict)
    cautious: dict[str, Expr] = field(default_factory=dict)
    ancestors: frozenset[str] = frozenset()
    """The rules that it replaces, directly or through others."""

    @cached_property
    def id(self) -> str:
        return self.entry.id

    def expressions(self) -> Iterator[Expr]:
        yield from self.formulas.values()
        yield from (expr for expr in (self.valid, self.subject) if expr)
        yield from self.vary.values()
        yield from self.cautious.values()

    @cached_property
    def reads(self) -> tuple[str, ...]:
        """Every symbol that its formulas name."""
        names = [name for expr in self.expressions() for name in symbols(expr) if name != "replaced"]
        return tuple(dict.fromkeys([*([self.entry.by] if self.entry.by else []), *names]))

    @cached_property
    def is_lookup(self) -> bool:
        """Whether it is a table of constants."""
        asks = any(node[0] == "given" for expr in self.expressions() for node in walk(expr))
        return self.reads == (self.entry.by,) and not (asks or self.valid or self.vary or self.entry.solve)

    def outranks(self, other: "Rule") -> bool:
        """Whether this rule wins where both apply."""
        if other.id in self.ancestors:
            return True
        rivals = bool(self.ancestors & other.ancestors) and self.id not in other.ancestors
        return rivals and self.entry.overrules - self.entry.gives_way > other.entry.overrules - other.entry.gives_way


Setting = dict[str, Expr]
"""A fact's new value: one formula under the key "", or one for each field. Those of a list are added to it."""


@dataclass(eq=False)
class Variant:
    """A slip or a remedy with its formulas read."""

    id: str
    entry: SlipEntry | RemedyEntry
    origin: Origin
    when: When = field(default_factory=dict)
    tries: dict[str, list[float]] = field(default_factory=dict)
    let: dict[str, Expr] = field(default_factory=dict)
    only: Expr = ("bool", True)
    set: dict[str, Setting] = field(default_factory=dict)
    follow: dict[str, Setting] = field(default_factory=dict)
    adapts: dict[str, dict[str, Expr]] = field(default_factory=dict)
    next: str | None = None
    """The fact whose choices are tried: by a remedy the later ones, by a slip all others."""
    shows: dict[str, Unit] = field(default_factory=dict)
    rules: list[Rule] = field(default_factory=list)
    """A slip's own rules, which outrank those of the library."""


@dataclass(frozen=True)
class Allowance:
    """Where a fact is harmless, or a given value ordinary."""

    when: When
    own: bool
    silent: bool


@dataclass(frozen=True, eq=False)
class Numbering:
    entry: NumberingEntry
    when: When

    def cite(self, rule: str, clause: str) -> str:
        entry = self.entry
        if own := entry.rules.get(rule) or entry.clauses.get(clause):
            return own
        if entry.carried_over and f"{clause} ".startswith(f"{entry.numbering} "):
            return entry.carried_over + clause.removeprefix(entry.numbering)
        return clause


@dataclass(frozen=True, eq=False)
class Notice:
    entry: NoticeEntry
    pack: str
    when: When


@dataclass(frozen=True)
class PackText:
    """A pack as files of text. `folder` is shown in messages."""

    name: str
    files: Mapping[str, str] = field(hash=False)
    folder: str = ""
    builtin: bool = False


@dataclass(frozen=True)
class Pack:
    text: PackText
    manifest: Manifest
    hash: str


@dataclass(eq=False)
class Library:
    """All packs of a run, checked against each other."""

    packs: list[Pack] = field(default_factory=list)
    code: str = ""
    """The design code whose packs these are. It is empty if no pack names one."""
    default_code: str = ""
    left_out: list[Pack] = field(default_factory=list)
    """The packs of other codes, and the shared ones that this code does not use."""
    kinds: dict[str, KindEntry] = field(default_factory=dict)
    """The kinds of subject that the program finds."""
    renamed: dict[str, str] = field(default_factory=dict)
    """The new names of the built-in symbols that have given way to a user's. Only those kinds of subject have them."""
    symbols: dict[str, Symbol] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    states: dict[str, StateEntry] = field(default_factory=dict)
    definers: dict[str, list[Rule]] = field(default_factory=dict)
    names_in: dict[str, dict[str, str]] = field(default_factory=dict)
    """For each state, what trial symbols and curves are called there: `V` is `V_Ed`, and `psi` is `psi_d`."""
    slips: dict[str, Variant] = field(default_factory=dict)
    remedies: dict[str, Variant] = field(default_factory=dict)
    roles: defaultdict[str, list[str]] = field(default_factory=partial(defaultdict, list))
    """The symbols that the packs name for each role."""
    printed: list[str] = field(default_factory=list)
    preferred: set[str] = field(default_factory=set)
    sheets: list[SheetEntry] = field(default_factory=list)
    matters: list[MatterEntry] = field(default_factory=list)
    """Those of a user's packs come first. Of several that fit a finding, the first counts."""
    notations: list[NotationEntry] = field(default_factory=list)
    numberings: list[Numbering] = field(default_factory=list)
    notices: dict[str, Notice] = field(default_factory=dict)
    harmless: dict[str, list[Allowance]] = field(default_factory=dict)
    ordinary: dict[str, list[Allowance]] = field(default_factory=dict)

    def with_rules(self, rules: list[Rule]) -> "Library":
        """A library that also has these rules, each of which defines a symbol."""
        more = {rule.defines: [*self.definers.get(rule.defines, ()), rule] for rule in rules if rule.defines}
        return replace(self, rules=self.rules | {rule.id: rule for rule in rules}, definers=self.definers | more)

    def is_only_for_found_kinds(self, name: str) -> bool:
        """Return whether a derived symbol exists only for subjects that the program finds, and so for no position."""
        rules = () if self.symbols[name].entry.is_input else self.definers.get(name, ())
        return bool(rules) and all(KIND in rule.when and rule.when[KIND] <= self.kinds.keys() for rule in rules)

    def requirements_like(self, patterns: Iterable[str]) -> list[str]:
        """Return the requirements whose id, or that of a rule which they replace, fits one of the patterns."""
        fits = re.compile("|".join(map(translate, patterns)) or "$").match
        return [r.id for r in self.rules.values() if not r.defines and any(map(fits, (r.id, *r.ancestors)))]

    def title(self, rule: Rule) -> dict[str, str]:
        """A rule's own title, or else that of its symbol or of the rule it replaces."""
        if rule.entry.title:
            return {str(language): text for language, text in rule.entry.title.items()}
        if rule.defines and (title := self.symbols[rule.defines].entry.title):
            return {str(language): text for language, text in title.items()}
        return self.title(self.rules[rule.entry.replaces[0]]) if rule.entry.replaces else {"en": rule.id}

    def _written_clause(self, rule: Rule) -> str:
        entry = rule.entry
        return entry.clause or (self._written_clause(self.rules[entry.replaces[0]]) if entry.replaces else "")

    def clause(self, rule: Rule, numberings: Iterable[Numbering] = ()) -> str:
        """A rule's own clause, or else that of the rule it replaces, as these numberings cite it.

        Without any, those count that hold for every position.
        """
        clause = self._written_clause(rule)
        for numbering in numberings or (numbering for numbering in self.numberings if not numbering.when):
            clause = numbering.cite(rule.id, clause)
        return clause
