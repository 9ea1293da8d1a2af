"""What a pack's files may say. docs/developers/writing-rules.md explains each key."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from units.language import Language, tr


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


Text = Annotated[dict[Language, str], BeforeValidator(lambda v: {"en": v} if isinstance(v, str) else v)]
Words = Annotated[list[str], BeforeValidator(_listed)]
Name = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_]*$", max_length=60)]
Id = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_-]*(\.[A-Za-z0-9_-]+)+$", max_length=100)]
Range = tuple[str, str]
Evidence = Literal["published", "second-hand", "interpreted", "unstated"]
Screen = Literal["masked", "favourable", "unread", "waiver"]
Safe = Literal["lower", "higher", "neither"]
ValueType = Literal["number", "count", "flag", "choice", "set", "bars", "list", "text", "shape"]


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class Manifest(Entry):
    """A pack's `pack.yaml`."""

    title: Text = {}
    code: Annotated[str, Field(pattern=r"^[\w-]*$", max_length=60)] = ""
    """The design code that the pack is part of. A pack that names none is loaded with every code."""
    default_code: bool = False
    """Whether its code checks the projects that name none."""
    shared: bool = False
    """Whether it is loaded only with the codes that use it. `<code>` in its files then stands for the code's name."""
    uses: list[str] = []
    """The names of the shared packs that it builds on."""
    edition: str = ""
    sources: dict[str, str] = {}
    """Full titles of the publications, by the short name that rules cite."""
    names_give_way: list[str] = []
    """Of a built-in pack, files whose symbols are renamed if a user's pack declares the same names."""
    order: list[str] = []
    """Files in the order in which their findings and facts are listed. Others follow by name."""
    not_checked: list["Omission"] = []


class Omission(Entry):
    """Something a reader might expect the pack to check, which it does not."""

    clause: str = ""
    title: Text
    checks: Words = []
    """The kinds of check that it concerns; all of them if empty."""


class Section(Entry):
    """Keys that hold for the entries that follow, up to the next section."""

    when: dict[str, Words] = {}
    group: str = ""
    clause: str = ""
    source: str = ""
    evidence: Evidence = "unstated"


class ItemField(Entry):
    """One field of the items of a list fact."""

    title: Text = {}
    type: Literal["number", "count", "points"] = "number"
    unit: str = ""
    range: Range | None = None


class Outgrown(Entry):
    """Makes a flag true in a load case that inherits one of `facts`, though it raises the fact `by` they go with."""

    facts: Words
    by: str


class SymbolEntry(Entry):
    """A fact that users give (`fact:`), or a symbol that rules derive (`symbol:`)."""

    name: Name
    is_input: bool
    title: Text = {}
    help: Text = {}
    type: ValueType | None = None
    unit: str | None = None
    range: Range | None = None
    signed: bool = False
    choices: Words = []
    extensible: bool = False
    default: str | None = None
    group: str = ""
    safe: Safe = "neither"
    reading: bool = False
    declaration: bool = False
    trial: bool = False
    outgrown: Outgrown | None = None
    supplied: Literal["plan", "analysis"] | None = None
    """Where the program takes it from. A project cannot give it."""
    fields: dict[str, ItemField] = {}
    forms: list[list[str]] = []
    max_items: int = 200


class KindEntry(Entry):
    """A kind of subject that the program finds on a floor. A project cannot state it as its `check`."""

    kind: Name
    title: Text = {}
    may_only_report: bool = False
    """Whether a row of it to which no requirement applies just gives values. Any other such row is open."""


class RolesEntry(Entry):
    """Symbols that the program asks for by their role, since it knows only the names of the base pack."""

    roles: dict[Name, Words]


class StateEntry(Entry):
    """A point at which the curves are evaluated: the symbol that each trial symbol stands for there."""

    state: Name
    title: Text = {}
    set: dict[str, str]
    names: dict[str, Name] = {}
    plain: bool = False
    """Whether the curves keep their bare names here. One state does."""


class InputEntry(Entry):
    """What is not to be doubted in a project's input."""

    harmless: Words = []
    """Facts that may stay unread."""
    ordinary: Words = []
    """Symbols that may be given though a rule would derive them."""
    own: bool = False
    """Whether they are ordinary only where a position or its load case states them."""
    silent: bool = False
    """Whether their rules only stand in where nothing is given, so that a given value is not even compared."""
    when: dict[str, Words] = {}


class NumberingEntry(Entry):
    """How the clauses of a document are cited where `when` holds, as under another of its editions."""

    numbering: Annotated[str, Field(min_length=1)]
    """The name with which its clauses start."""
    when: dict[str, Words] = {}
    clauses: dict[str, str] = {}
    rules: dict[str, str] = {}
    """By the id of a rule, which goes before its clause."""
    carried_over: str = ""
    """What stands for the name in every clause that is not listed."""


class NoticeItem(Entry):
    clause: str = ""
    title: Text
    states: str = ""
    """A formula or a value, in no language."""


class NoticeEntry(Entry):
    """What a reader is told once, before the results, if `when` holds for any position."""

    notice: Id
    when: dict[str, Words] = {}
    title: Text
    text: Text = {}
    items: list[NoticeItem] = []
    declaration: Name | None = None
    """The yes/no fact by which the engineer confirms it."""


Phrases = list[Annotated[list[Text], BeforeValidator(_listed)]]
"""Texts with `<fact>` in them. Of several in one place, the first whose facts are known is printed."""


class SheetEntry(Entry):
    """A part of the sheet of each position that meets `when`."""

    sheet: Id
    when: dict[str, Words] = {}
    title: Text = {}
    subject: Phrases = []
    thickness: Phrases = []
    reinforcement: Phrases = []
    describes: Phrases = []
    groups: Words = []
    """Given facts of these groups that no phrase names are added to its description."""
    lines: list[Words] = []


class MatterEntry(Entry):
    """Who has to act on the findings of some rules, what follows from them, and how a letter words them."""

    matter: Id
    rules: Words = []
    """Ids, in which * stands for any text. A rule that replaces one of them is meant too."""
    facts: Words = []
    """It is also about the lack of these."""
    when: dict[str, Words] = {}
    owner: Literal["designer", "checker"] = "designer"
    explains: Words = []
    """Rules whose findings at the same position, or in the slab beside it, follow from it."""
    force: bool = False
    """Whether it finds the given force too low. What does not pass only under our force then follows from it."""
    local: bool = False
    """Whether it is a weakness of the slab at a place. Each plan then gets an objection, and so does a step."""
    topic: str = ""
    """Matters of one topic share their objections."""
    apart: Words = []
    """Positions that differ in these symbols get an objection each."""
    title: Text = {}
    """Without one, each of its rules has an objection of its own."""
    says: Phrases = []
    """They may also hold <value>, <limit>, <utilisation> and <subject> of the finding."""
    settles: Text = {}


class NotationEntry(Entry):
    """How reports write symbols, their subscripts, the choices of facts, and parts of citations."""

    notation: Id
    symbols: dict[str, Annotated[str, Field(pattern=r"^\w{1,60}$")]] = {}
    subscripts: dict[str, Annotated[Text, Field(min_length=1)]] = {}
    words: dict[str, dict[str, Text]] = {}
    citations: dict[str, Text] = {}


class RuleEntry(Entry):
    """A rule that defines a symbol, or one that states a requirement."""

    id: Id
    clause: str = ""
    title: Text = {}
    source: str = ""
    evidence: Evidence = "unstated"
    when: dict[str, Words] = {}
    replaces: Words = []
    overrules: bool = False
    gives_way: bool = False
    hint: Text = {}
    assumes: Text = {}
    at: str | None = None

    defines: Name | None = None
    formula: str | None = None
    by: str | None = None
    table: dict[str, str] = {}
    valid: str | None = None
    solve: Literal["first_crossing"] | None = None
    plot: str | None = None
    vary: dict[str, str] = {}
    report: bool = False
    unit: str | None = None
    range: Range | None = None
    signed: bool = False
    safe: Safe = "neither"

    requires: str | None = None
    otherwise: Literal["fail", "warn", "open", "error"] = "fail"
    utilisation: bool = False
    strength: bool = False
    comes_first: bool = False
    guards: Words = []
    excuses: Words = []
    only_excuses: bool = False
    subject: str | None = None
    asks: Words = []
    specific_to: Words = []
    cautious: dict[str, str] = {}
    harmless: Literal["pass", "warn"] = "pass"
    governs: bool = False
    counts: bool = False
    screens: Screen | None = None
    tolerance: float = Field(0.0, ge=0, lt=1)

    @model_validator(mode="after")
    def _one_job(self) -> "RuleEntry":
        if self.screens and self.requires is None:
            self.requires = "yes"
        if self.overrules and self.gives_way:
            raise ValueError(tr("'overrules' does not go with 'gives_way'. Remove one"))
        if (self.governs or self.counts or self.harmless != "pass") and not self.cautious:
            raise ValueError(tr("'harmless' and 'governs' belong to a doubt. Give its values under 'cautious'"))
        if (self.cautious or self.screens) and (self.otherwise == "error" or self.utilisation or self.strength):
            raise ValueError(tr("a doubt is no error and has no utilisation. Remove that key"))
        if [self.formula, self.by, self.requires].count(None) != 2 or bool(self.by) != bool(self.table):
            raise ValueError(tr("give exactly one of 'formula', 'by' with 'table', and 'requires'"))
        foreign = _DEFINING if self.requires else _REQUIRING
        if stray := sorted(foreign & self.model_fields_set):
            raise ValueError(
                tr(
                    "'{key}' does not go with '{other}'. Remove it",
                    key=stray[0],
                    other="requires" if self.requires else "formula",
                )
            )
        if not (self.requires or self.defines or self.replaces):
            raise ValueError(tr("say with 'defines' which symbol the formula gives"))
        if self.solve and not self.at:
            raise ValueError(tr("'solve' needs the state to search in. Name it with 'at'"))
        return self


_DEFINING = {"defines", "valid", "solve", "plot", "vary", "report", "unit", "range", "signed", "safe"}
_REQUIRING = {"otherwise", "utilisation", "strength", "comes_first", "guards", "excuses", "only_excuses", "subject"}
_REQUIRING |= {"specific_to", "cautious", "harmless", "governs", "counts", "screens"}


class AdviceEntry(Entry):
    """What holds for all slips, or for all remedies."""

    printed: Words = []
    """Symbols that other programs print, the most common first. The diagnosis asks for one that tells causes apart."""
    preferred: Words = []
    """Warnings that a remedy should avoid if it can."""


class VariantEntry(Entry):
    """What slips and remedies share: a position with something changed."""

    title: Text
    when: dict[str, Words] = {}
    only: str | None = None
    """A condition that may compare numbers."""
    tries: dict[Name, str | list[str]] = {}
    """Plain numbers to try. A remedy lists them from the least change to the greatest."""
    let: dict[Name, str] = {}
    """Names for parts of its formulas. Each may use those before it."""
    set: dict[str, str | dict[str, str]] = {}
    """The facts that change. A layer of bars has a formula for each of its fields."""


class SlipEntry(VariantEntry):
    """A mistake, or another convention, that may explain another program's result."""

    slip: Id
    other: str | None = None
    """A fact whose other choices are tried."""
    formulas: dict[str, str] = {}
    """What it computes in the place of our rules, by symbol."""

    @model_validator(mode="after")
    def _changes(self) -> "SlipEntry":
        if not (self.set or self.formulas or self.other):
            raise ValueError(tr("this slip changes nothing. Give 'set', 'other' or 'formulas'"))
        if self.other and self.tries:
            raise ValueError(tr("'other' does not go with 'tries'. Remove one"))
        return self


class RemedyEntry(VariantEntry):
    """A change of the design that may make a failing position pass."""

    remedy: Id
    next: str | None = None
    """A fact whose later choices are tried."""
    add: dict[str, dict[str, str]] = {}
    """For a list: what is added to a field of each item."""
    follow: dict[str, str | dict[str, str]] = {}
    """Given facts that change as a consequence, in each load case."""
    adapts: dict[str, dict[str, str]] = {}
    """By requirement: the numbers that change if it would fail, worked out from the changed position."""
    combines_with: list[Id] = []
    """Remedies that are tried on top of this one, where hardly any single remedy is enough."""
    assumes: Text = {}
    shows: dict[str, str] = {}
    """The names of `let` that `assumes` quotes, with their units."""

    @model_validator(mode="after")
    def _changes(self) -> "RemedyEntry":
        if not (self.set or self.add or self.next):
            raise ValueError(tr("this remedy changes nothing. Give 'set', 'add' or 'next'"))
        if self.next and self.tries:
            raise ValueError(tr("'next' does not go with 'tries'. Remove one"))
        return self
