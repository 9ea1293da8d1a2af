"""The shape of the numbered objections in the record, which one revision hands to the next."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

Outcome = Literal[
    "raised",
    "met",
    "renamed",
    "lapsed",
    "moved",
    "waived",
    "removed",
    "case_removed",
    "unchecked",
    "reduced",
    "pending",
]
State = Literal["new", "open", "reopened", "moved", "unsettled", "settled"]
EVADED = ("waived", "removed", "case_removed", "unchecked", "reduced", "pending")
"""The outcomes by which a finding vanishes without being settled."""


class ObjectedPoint(TypedDict):
    """One rule at one position."""

    floor: str
    position: str
    rule: str
    """Empty in an objection of the engineer's own."""
    cases: list[str]
    """The load cases in which it failed or was open."""
    of_cases: int
    """How many load cases the position then had."""
    outcome: Outcome
    """raised: it stands. met, renamed (met, under other names of load cases) and lapsed (the design no longer has what
    the rule is about) are settled. moved: it stands under another number. pending: it waits for the checker.
    The others vanished unsettled."""
    detail: NotRequired[str]
    """The waiver's reason, the other number, or what was reduced: plan, analysis, storeys, load, case, law or value."""
    new: NotRequired[bool]
    """Its position has joined an objection that stood before."""


class NumberedObjection(TypedDict):
    """An objection of this revision or of any before it."""

    number: int
    cause: list[str]
    """What tells it from others in every revision."""
    status: Literal["fail", "open"]
    """When it last stood."""
    state: State
    """new, open (as before) and reopened stand in this revision. The others do not."""
    titles: list[dict[str, str]]
    """The titles of its rules, or of the facts that are missing, each by language."""
    points: list[ObjectedPoint]
    earlier: NotRequired[bool]
    """It was already settled, or moved, in the previous revision."""


class EarlierObjection(TypedDict):
    """An own objection, as it was written."""

    id: NotRequired[str]
    title: str
    text: str
    positions: list[str]
    floor: str
    clause: str
    status: str


class Basis(TypedDict):
    """How much was checked at a position when it was objected to."""

    floor: str
    position: str
    origins: list[str]
    """Whether a plan and an analysis supplied values."""
    loads: dict[str, float]
    """The largest amount of each load that was stated."""
    law: dict[str, str]
    """The words that chose the code's edition and its readings."""
    waived: list[str]
    """The given values that took a rule's place by a waiver."""
    storeys: NotRequired[int]
    """How many floors of a building bore on it, its own included."""


class Previous(TypedDict):
    """What a record takes from that of the revision before."""

    digest: str
    date: str
    revision: str
    objections: list[NumberedObjection]
    packs: dict[str, str]
    """The pack of each rule that they name."""
    own: NotRequired[list[EarlierObjection]]
    """The engineer's own objections that stood."""
    bases: NotRequired[list[Basis]]
    """What was checked at the positions that are not settled. Releases without this settled objections more readily."""
