"""The shape of the record. At run time all of these are plain dictionaries.

`python scripts/schema.py` writes reports/record.schema.json from this module, with the docstrings as its descriptions.
A key that a released record lacks must be `NotRequired`, since old records are still read.
"""

from collections.abc import Callable, Sequence
from typing import Annotated, Any, Literal, NotRequired

# Before Python 3.12, pydantic cannot read the TypedDict of `typing`.
from typing_extensions import TypedDict

from reports.record.analyses import PlateAnalysis, SlabMap
from reports.record.building import Building
from reports.record.revisions import NumberedObjection, Previous
from units.language import LANGUAGES

SEVERITY = {"pass": 0, "warn": 1, "open": 2, "fail": 3}


class Schema:
    """Keywords of JSON Schema that narrow a type. Nothing checks them at run time."""

    def __init__(self, **keywords: object) -> None:
        self.keywords = keywords

    def __get_pydantic_json_schema__(self, inner: object, schema_of: Callable[[object], dict[str, object]]) -> object:
        return schema_of(inner) | self.keywords


Status = Annotated[str, Schema(enum=list(SEVERITY))]
Verdict = Annotated[str, Schema(enum=["pass", "fail", "open"])]
Count = Annotated[int, Schema(minimum=0)]
Hash = Annotated[str, Schema(pattern="^[0-9a-f]{64}$")]
"""SHA-256, in lower-case hexadecimal."""
Texts = Annotated[dict[str, str], Schema(propertyNames={"enum": LANGUAGES})]
"""A text by language. A user's pack may have only some languages."""
Words = dict[str, str | None]
"""Discrete facts with their words; None where a fact is missing."""
Point = Annotated[Sequence[float], Schema(minItems=2, maxItems=2)]
"""x and y in mm, from the support's centre."""
Formula = Annotated[Sequence[Any], Schema(minItems=1, prefixItems=[{"type": "string"}])]
"""A tree: the operator, then its operands, such as ["mul", ["num", 0.35], ["sym", "d_v"]]."""
Origin = Literal["plan", "analysis", "doubt"]
"""Where a value comes from that neither the project gives nor a rule derives."""
Written = dict[str, Any]
"""Names with whatever a project file says under them."""


# Findings


class Subject(TypedDict):
    """The stud or gap that a finding concerns."""

    label: str
    points: Sequence[Point]


class Replacement(TypedDict):
    """A rule that took the place of others on the way to a finding."""

    rule: str
    replaces: list[str]
    because: Words


class Claimed(TypedDict):
    """Another program's result, which is the finding's value. Ours is its limit."""

    symbol: str
    text: str
    by: str
    tolerance: float
    allowed: float | None
    difference: float | None
    unconfirmed: NotRequired[str]


class Doubt(TypedDict):
    """How the entry fared when it was judged again with cautious values, or without the given ones."""

    values: dict[str, float | str | None]
    """The cautious values, each in its symbol's unit. Null for one that was taken away or is no number or word."""
    entered: float | None
    cautious: float | None
    """The two utilisations."""
    decides: list[str]
    """The requirements that then stop passing."""
    jointly: NotRequired[bool]
    """It takes the entry's other doubts to come to that."""
    governs: NotRequired[bool]
    """Where the less favourable of the two counts: whether the entry shows the cautious one."""


class SuspectFact(TypedDict):
    """A fact of the input that a finding objects to."""

    name: str
    value: NotRequired[float | str | None]
    by_rule: NotRequired[float | str | None]
    """A given value, and what its rule gives."""
    masks: NotRequired[list[str]]
    """Facts from a nearer level whose place it takes."""
    switched_off_by: NotRequired[list[str]]
    """The inherited words because of which it is not read."""


class Finding(TypedDict):
    """What one requirement says of one entry."""

    rule: str
    """A key of rules."""
    clause: str
    status: Status
    utilisation: float | None
    value: NotRequired[float | None]
    relation: NotRequired[Annotated[str, Schema(enum=["lt", "le", "gt", "ge", "eq", "ne"])]]
    """What is required of value against limit."""
    limit: NotRequired[float | None]
    unit: NotRequired[str]
    subject: NotRequired[Subject]
    claim: NotRequired[Claimed]
    missing: NotRequired[list[str]]
    """The facts for lack of which it is open."""
    blocked_by: NotRequired[list[str]]
    """Rules that are used outside their range."""
    guarded_by: NotRequired[list[str]]
    """Requirements that must be settled before it can pass."""
    excused_by: NotRequired[list[str]]
    """Requirements that must be settled before it can fail."""
    asks: NotRequired[list[str]]
    """Facts that would settle it."""
    declared: NotRequired[Words]
    """The engineer's declarations on which it rests."""
    waived: NotRequired[Annotated[str, Schema(minLength=1)]]
    """The engineer's reason. The finding then does not count for the verdict."""
    doubt: NotRequired[Doubt]
    facts: NotRequired[list[SuspectFact]]
    concerns: NotRequired[list[str]]
    """The waived requirements that it is about."""
    objections: NotRequired[list[str]]
    """The titles of the engineer's own objections to the position."""
    cells: NotRequired[list["Difference"]]
    """The cells that have changed since they were answered."""
    replacements: NotRequired[list[Replacement]]
    message: NotRequired[str]
    """In the record's language, and worded last, from the other keys. Its wording may change between releases."""


# Advice


class Cause(TypedDict, total=False):
    """A slip, or another word for a reading, with the values that it would give."""

    slip: str
    """A key of advice."""
    reading: str
    word: str
    changes: Written
    """For a slip that has several tries: the input that fits best."""
    values: dict[str, float]
    unexplained: list[str]
    telling: dict[str, float]
    """What it would give for those of the diagnosis's telling values that it changes."""


class Diagnosis(TypedDict):
    """Why claimed results differ from ours."""

    first: str
    agreed: list[str]
    tried: Count
    causes: list[Cause]
    """The closest first."""
    settled: NotRequired[bool]
    """One cause alone fits, and closely reproduces two or more independent values. Otherwise they are possibilities."""
    telling: NotRequired[dict[str, float]]
    """Our values of further symbols that the other program should be asked for, to tell the causes apart."""


class Amount(TypedDict):
    value: float
    unit: str


class Remaining(TypedDict):
    rule: str
    status: Status


class Change(TypedDict):
    """A change of the design."""

    remedy: str
    """A key of advice."""
    combined_with: NotRequired[str]
    """The key of a second remedy, if the change consists of two."""
    changes: Written
    cases: dict[str, Written]
    """The changes that differ between load cases."""
    before: Written
    values: dict[str, Amount]


class Remedy(Change):
    """A change of the design, and what checking it gave."""

    utilisation: float | None
    verdict: Verdict
    remaining: list[Remaining]
    warnings: list[str]


class Untried(TypedDict):
    """A remedy that cannot be worked out or judged for lack of facts."""

    remedy: str
    """A key of advice."""
    missing: list[str]
    """Empty if it would take another plate analysis, which was not made."""


# Entries


class Value(TypedDict):
    """A number, unrounded and in its unit, or a word."""

    value: float | str
    unit: str
    rule: str | None
    """Null for input."""
    given: NotRequired[bool]
    assumed: NotRequired[bool]
    """A default was used."""
    source: NotRequired[Origin]


class Element(TypedDict):
    """A part of a drawing, in mm. Skip a kind that you do not know."""

    layer: str
    kind: str
    figure: NotRequired[str]
    """plan unless stated."""
    label: NotRequired[str]
    points: NotRequired[Sequence[Point]]
    centre: NotRequired[Point]
    radius: NotRequired[Annotated[float, Schema(minimum=0)]]
    side: NotRequired[Annotated[str, Schema(enum=["west", "south", "east", "north"])]]
    at: NotRequired[Annotated[Any, Schema(type=["number", "array"], items={"type": "number"}, minItems=2, maxItems=2)]]
    """The coordinate of an edge, or the point of a text."""
    start: NotRequired[float]
    end: NotRequired[float]
    anchor: NotRequired[Annotated[str, Schema(enum=["start", "middle", "end"])]]


class Curve(TypedDict):
    """The search for a failure load: at each trial load, the plotted symbol (x) and the resistance."""

    symbol: str
    along: str
    unit: str
    x: list[float]
    load: list[float]
    resistance: list[float]


class Entry(TypedDict):
    """One position under one load case."""

    id: Annotated[str, Schema(minLength=1)]
    """Unique on its floor."""
    floor: NotRequired[Annotated[str, Schema(minLength=1)]]
    case: str
    """Empty if the position names no load case."""
    verdict: Verdict
    utilisation: float | None
    governing: bool
    """True for one entry of each position: the worst verdict, then the highest utilisation."""
    findings: list[Finding]
    detailed: bool
    """Whether the entry also holds input, drawings and curves."""
    plan: Count
    """An index into plans."""
    values: dict[str, Value]
    """By symbol. An unknown value is absent."""
    input: NotRequired[Written]
    """The facts as they were written."""
    drawings: NotRequired[dict[str, list[Element]]]
    """By the symbol of each shape."""
    curves: NotRequired[list[Curve]]
    diagnosis: NotRequired[Diagnosis]
    remedies: NotRequired[list[Remedy]]
    untried_remedies: NotRequired[list[Untried]]


# Floors


class PlanElement(Element):
    """A part of a floor's plan. Its label gives its depth, and in brackets the lift of its top face."""

    id: NotRequired[str]
    h: NotRequired[float]
    """The whole depth of a region, beam or balcony, if it states one."""
    top: NotRequired[float]
    """How far the top face of a region lies above the floor's."""
    stated: NotRequired[Written]
    """What else it states, as text with units."""


class Place(TypedDict):
    """A position on its floor, in the coordinates of the floor's plan."""

    id: str
    at: Point
    origin: Point
    """The origin of the entry's drawings. It differs from `at` only at a wall."""
    direction: float
    """The direction of the x axis of the entry's drawings, in degrees anticlockwise."""
    elements: list[PlanElement]
    """On the layers support or foot, perimeter and outer_perimeter, for the governing load case at each section."""
    members: NotRequired[list[str]]
    """The ids of the columns that it checks as one support."""


class FloorPlan(TypedDict):
    """A floor, ready to draw. Its points are in the coordinates of its plan, in mm."""

    id: str
    """Empty for the positions that have coordinates but name no floor."""
    elements: list[PlanElement]
    """To be painted in their order: slab, region or other_region, opening, unmodelled, balcony, beam, wall or masonry,
    duct, above. An other_region states neither a depth nor a level. A wall_inside is a hole in the wall before it, and
    so on. What is above stands on this floor.
    """
    positions: list[Place]
    """Those that have a place."""
    bars: NotRequired[list[PlanElement]]
    """On the layer bars. Each states its layers of bars, which add up where the elements overlap."""


# Plans


class RuleForm(TypedDict, total=False):
    """What is left of a rule once the discrete facts are known."""

    formula: Formula
    valid: Formula
    vary: dict[str, Formula]
    because: Words
    """The discrete facts that chose this form of the rule."""
    replaces: list[str]
    clause: str
    """Only in a record that mixes editions. It goes before the clause under rules."""


class PlanStep(RuleForm):
    """How one symbol gets its value."""

    symbol: str
    origin: Literal["given", "default", "missing", "undecided", "same", "derived"]
    source: NotRequired[Origin]
    rule: NotRequired[str]
    state: NotRequired[str]
    searched: NotRequired[bool]


class Inapplicable(TypedDict):
    """A rule that does not apply: another replaces it, or a fact has another word."""

    rule: str
    replaced_by: NotRequired[str]
    fact: NotRequired[str]
    value: NotRequired[str | None]


class Assumption(TypedDict, total=False):
    """A fact with the default in use, or a rule that assumes something."""

    fact: str
    value: str | None
    rule: str


class Plan(TypedDict):
    """The derivation that entries with the same discrete facts share."""

    steps: list[PlanStep]
    """In order, each after those that it reads."""
    checks: dict[str, RuleForm]
    """The form of each requirement, by its rule."""
    not_applicable: list[Inapplicable]
    assumptions: list[Assumption]
    readings: Words
    facts: list[str]
    """The input facts that the plan reads, or would read."""


# What the packs say


class RuleDescription(TypedDict):
    pack: str
    clause: str
    """As the edition in use numbers it. Where positions differ in that, each of the clauses."""
    title: Texts
    source: str
    evidence: Literal["published", "second-hand", "interpreted", "unstated"]
    hash: Hash
    when: NotRequired[dict[str, list[str]]]
    replaces: NotRequired[list[str]]
    defines: NotRequired[str]
    formula: NotRequired[Formula]
    by: NotRequired[str]
    table: NotRequired[dict[str, Formula]]
    valid: NotRequired[Formula]
    vary: NotRequired[dict[str, Formula]]
    at: NotRequired[str]
    solve: NotRequired[str]
    otherwise: NotRequired[Annotated[str, Schema(enum=["fail", "warn", "open", "error"])]]
    utilisation: NotRequired[bool]
    guards: NotRequired[list[str]]
    hint: NotRequired[Texts]
    assumes: NotRequired[Texts]


class SymbolDescription(TypedDict):
    title: Texts
    type: Literal["number", "count", "flag", "choice", "set", "bars", "list", "text", "shape"]
    unit: str
    input: NotRequired[bool]
    group: NotRequired[str]
    state: NotRequired[str]
    base: NotRequired[str]
    sign: NotRequired[Texts]
    """How it is written, with _ before each subscript, where that is not its name."""
    words: NotRequired[dict[str, Texts]]
    """For those of its choices that have any."""
    fields: NotRequired[dict[str, Texts]]
    """For a list, the titles of the fields of its items."""
    replaced: NotRequired[str]
    safe: NotRequired[Annotated[str, Schema(enum=["lower", "higher"])]]


class StateDescription(TypedDict):
    """A load at which curves are evaluated."""

    title: Texts
    set: dict[str, str]


class AdviceDescription(TypedDict):
    kind: Literal["slip", "remedy"]
    pack: str
    title: Texts
    assumes: NotRequired[Texts]


class NotChecked(TypedDict):
    clause: str
    title: Texts
    checks: list[str]


class PackDescription(TypedDict):
    name: str
    builtin: bool
    title: Texts
    edition: str
    hash: Hash
    """Of files."""
    sources: dict[str, str]
    not_checked: list[NotChecked]
    files: dict[str, str]
    """The text of each file, by its name."""


class NoticeItem(TypedDict):
    clause: str
    title: Texts
    states: str
    """A formula or a value, in no language."""


class PackNotice(TypedDict):
    """What a pack has to tell the reader once, before the results."""

    pack: str
    title: Texts
    text: Texts
    items: list[NoticeItem]
    positions: list[str]
    """Those that it concerns."""
    declaration: NotRequired[str]
    """The fact by which the engineer confirms it."""
    confirmed: NotRequired[bool]
    """Whether that is declared for all of these positions. It changes no verdict."""


class SheetPart(TypedDict):
    """What the packs want on the sheet of an entry whose facts have these words. It changes no result."""

    when: dict[str, list[str]]
    title: Texts
    phrases: dict[str, list[list[Texts]]]
    """By their place. Of each inner list, the first whose <facts> are known is printed."""
    groups: list[str]
    lines: list[list[str]]
    """Rows of symbols."""


class Matter(TypedDict):
    """What a pack says of the findings of some rules, or of the lack of some facts. It changes no verdict."""

    id: str
    rules: list[str]
    facts: list[str]
    when: dict[str, list[str]]
    owner: Literal["designer", "checker"]
    explains: list[str]
    """Rules whose findings at the same position follow from it."""
    force: bool
    """It finds the given force too low."""
    local: bool
    """It is a weakness of the slab at a place."""
    topic: str
    apart: list[str]
    """Findings of one topic are one objection, unless they differ in these symbols."""
    title: Texts
    says: list[list[Texts]]
    """Of each inner list, the first whose <values> are known is printed."""
    settles: Texts


class Glossary(TypedDict):
    """What it takes to word rules and findings."""

    rules: dict[str, RuleDescription]
    symbols: dict[str, SymbolDescription]
    states: dict[str, StateDescription]
    citations: NotRequired[dict[str, Texts]]
    """Parts of clauses and sources, each with its translations."""


# The engineer's own words


class CheckedDocument(TypedDict):
    """A drawing or a calculation that was checked."""

    number: str
    index: str
    date: str
    title: str


class Comment(TypedDict):
    """On the findings of a rule, or on a position. An empty rule, position or floor stands for any."""

    rule: str
    position: str
    floor: str
    text: str
    ask: NotRequired[bool]
    """The finding goes to the designer though it is the checker's, and the text is the request."""


class OwnObjection(TypedDict):
    """An objection that no rule raises."""

    id: NotRequired[str]
    """Tells it from the others in every revision, whatever its title."""
    withdrawn: NotRequired[str]
    """The reason."""
    title: str
    text: str
    positions: list[str]
    floor: str
    clause: str
    status: Annotated[str, Schema(enum=["fail", "open"])]


class Exclusion(TypedDict):
    """A position that was not checked, by the engineer's word."""

    floor: str
    position: str
    reason: str


class Difference(TypedDict):
    """Two texts of one fact. Without a position it is a floor's, and without a floor too it is a default."""

    floor: str
    position: str
    case: str
    fact: str
    old: str
    new: str
    """Either is empty where there is no value."""


class Objected(TypedDict):
    """A position that an own objection keeps from passing. Without a position, it only keeps the run from passing."""

    floor: str
    position: str
    title: str
    status: Annotated[str, Schema(enum=["fail", "open"])]


class LeftOver(TypedDict):
    """A part of the review whose position, load case or floor is not in the submission."""

    floor: str
    position: str
    text: str
    pending: bool
    """It may be a slip, and so keeps the run from passing."""


class Renamed(TypedDict):
    """A floor of the review that the submission seems to have under another name."""

    old: str
    new: str


class ReviewNotes(TypedDict, total=False):
    """What joining the review to the designer's files found."""

    sources: list[str]
    """The names of the designer's files."""
    changed: list[Difference]
    """The designer's value (old), and the engineer's that was used (new)."""
    asked_again: list[Difference]
    """A cell when it was answered (old), and now (new). Its position is open."""
    objected: list[Objected]
    left_over: list[LeftOver]
    renamed: list[Renamed]
    carried: list[str]
    """The titles of own objections that only the previous revision has, and that were never withdrawn."""


class Review(ReviewNotes):
    documents: list[CheckedDocument]
    comments: list[Comment]
    objections: list[OwnObjection]
    withdrawn: NotRequired[list[OwnObjection]]
    excluded: NotRequired[list[Exclusion]]


class Layers(TypedDict):
    """The documents that were joined. The next revision finds in them what each answer was given for."""

    submission: list[Written]
    review: Written


# The whole


class Program(TypedDict):
    name: Literal["stanzcheck"]
    version: str


Counts = TypedDict("Counts", {"positions": Count, "rows": Count, "pass": Count, "fail": Count, "open": Count})


class InputFile(TypedDict):
    """An input file, as the document that its YAML form would be."""

    file: str
    document: Written
    own_cells: NotRequired[list[Annotated[list[str], Schema(minItems=5, maxItems=5)]]]
    """What the user's own columns hold, which no check reads: floor, id, case, header and text."""
    forces_from: NotRequired[str]
    """The table of reactions whose forces were joined to the document."""
    layers: NotRequired[Layers]


class Record(Glossary):
    """The audit record of one check. Later releases may add keys without a new format: ignore those you do not know."""

    format: Annotated[int, Schema(const=1)]
    program: Program
    date: Annotated[str, Schema(pattern="^[0-9]{4}-[0-9]{2}-[0-9]{2}$")]
    language: Annotated[str, Schema(enum=LANGUAGES)]
    project: dict[str, str]
    review: NotRequired[Review]
    """Absent if the project has none of its lists."""
    objections: NotRequired[list[NumberedObjection]]
    """Those of this revision and of all before it, by number."""
    previous: NotRequired[Previous]
    verdict: Verdict
    counts: Counts
    """Positions, rows (entries), and positions by verdict."""
    notices: list[str]
    """Remarks on the reading of the files."""
    pack_notices: NotRequired[dict[str, PackNotice]]
    """By id."""
    analyses: NotRequired[list[PlateAnalysis]]
    building: NotRequired[Building]
    """One for each floor that was analysed as a plate."""
    positions: list[Entry]
    parts: NotRequired[list[Entry]]
    """The bays, cantilevers, sides of walls, changes of depth and beams of the analysed slabs.

    An entry without findings only gives values, such as the bars needed. Its `pass` says nothing of the slab.
    """
    part_counts: NotRequired[Counts]
    """As `counts`. A bay for which only the bars needed are given has no verdict there."""
    slabs: NotRequired[list[SlabMap]]
    floors: NotRequired[list[FloorPlan]]
    plans: Annotated[list[Plan], Schema(minItems=1)]
    advice: dict[str, AdviceDescription]
    """The slips and remedies that the record names, by id."""
    sheets: NotRequired[list[SheetPart]]
    matters: NotRequired[list[Matter]]
    """Of several that fit a finding, the first counts. Without this key, every finding is the designer's."""
    roles: NotRequired[dict[str, list[str]]]
    """The symbols that the packs name for each role, such as the failure modes that the diagram draws."""
    with_remedies: bool
    """Whether remedies were sought."""
    inputs: Annotated[list[InputFile], Schema(minItems=1)]
    packs: Annotated[list[PackDescription], Schema(minItems=1)]
    digest: Hash
    """The hash of the record without this key, as ASCII JSON with sorted keys and no spaces. It is no signature."""
