"""Another program's results, compared with ours."""

import hashlib
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.engine.batch import Batch, Step
from checker.engine.findings import FAIL, OPEN, PASS, STATUSES, WARN, Statuses, causes
from checker.engine.formulas.columns import Floats, Indices, at
from checker.engine.matching.selection import Engine
from checker.engine.run import Results
from checker.project.model import CLAIM, Claim, Entry, Project
from reports.record.types import Claimed, Finding, RuleDescription
from rules.language.library import Library, Symbol
from units.language import in_each_language

TOLERANCE = "claim_tolerance"
AUTHOR = "claimed_by"
_NOISE = 1e-9


def original(batch: Batch, name: str) -> Step:
    """The step that really gives a symbol its value, behind those that only rename it."""
    step = batch.steps[name]
    if step.origin == "same":
        return original(batch, step.reads[0])
    if step.form and step.form.expr[0] == "sym" and not (step.form.vary or step.loop):
        return original(batch, step.form.expr[1])
    return step


@dataclass
class Compared:
    """The claims on one symbol in the rows of a batch. The arrays have one element for each row that is compared."""

    batch: Batch
    symbol: Symbol
    places: Indices
    claimed: Floats
    resolution: Floats
    tolerance: Floats
    waived: bool

    @property
    def id(self) -> str:
        return CLAIM + self.symbol.name

    @cached_property
    def rows(self) -> Indices:
        return self.batch.rows[self.places]

    @cached_property
    def index(self) -> dict[int, int]:
        """Where each row of the project stands in the arrays."""
        return {row: place for place, row in enumerate(self.rows.tolist())}

    @cached_property
    def ours(self) -> Floats:
        values = np.broadcast_to(self.batch.values[self.symbol.name], self.batch.rows.shape)[self.places]
        return np.where(np.isfinite(values), values, np.nan)

    @cached_property
    def is_given(self) -> bool:
        return original(self.batch, self.symbol.name).origin in ("given", "default")

    def allowed(self, ours: Floats | float, which: int | slice = slice(None)) -> Floats:
        """The greatest difference from these values that still is agreement."""
        return np.asarray(np.maximum(self.tolerance[which] * np.abs(ours), self.resolution[which]))

    def agrees(self, ours: Floats | float, which: int | slice = slice(None)) -> np.ndarray:
        return np.asarray(abs(self.claimed[which] - ours) <= self.allowed(ours, which) + _NOISE * np.abs(ours))

    @cached_property
    def status(self) -> Statuses:
        safe = self.symbol.entry.safe
        is_safe = (safe != "neither") & ((self.claimed < self.ours) == (safe == "lower"))
        # Agreeing with what was typed in confirms nothing.
        status = np.where(self.agrees(self.ours), OPEN if self.is_given else PASS, np.where(is_safe, WARN, FAIL))
        return np.where(np.isnan(self.ours), OPEN, status).astype(np.int8)

    def _tell_why_unknown(self, shown: Finding, place: int) -> None:
        name = self.symbol.name
        missing, rules = causes(self.batch, Step(self.id, "derived", reads=(name,)), place)
        facts = [fact for fact in missing if fact in self.batch.library.symbols]
        facts = [fact for fact in facts if self.batch.library.symbols[fact].entry.is_input]
        if facts:
            shown["missing"] = facts
        if rules:
            shown["blocked_by"] = [rule.id for rule in rules]
        if not (facts or rules):
            shown["claim"]["unconfirmed"] = "underived"

    def finding(self, row: int, entry: Entry) -> Finding | None:
        """The finding of a row of the project, or None if the claim is not compared there."""
        if (which := self.index.get(row)) is None:
            return None
        place, unit = int(self.places[which]), self.symbol.unit
        claimed, ours = float(self.claimed[which]), at(self.ours, which)
        claim: Claimed = {
            "symbol": self.symbol.name,
            "text": entry.claims[self.symbol.name].text,
            "by": at(self.batch.given[AUTHOR], place) if AUTHOR in self.batch.given else "",
            "tolerance": float(self.tolerance[which]),
            "allowed": None if ours is None else float(self.allowed(ours, which)) / unit.factor,
            "difference": (claimed - ours) / abs(ours) if ours and abs(ours) > _NOISE else None,
        }
        shown: Finding = {
            "rule": self.id,
            "clause": "",
            "status": STATUSES[self.status[which]],
            "utilisation": None,
            "value": claimed / unit.factor,
            "relation": "eq",
            "limit": None if ours is None else ours / unit.factor + 0.0,
            "unit": unit.label,
            "claim": claim,
        }
        if ours is None:
            self._tell_why_unknown(shown, place)
        elif self.is_given:
            claim["unconfirmed"] = "given"
        if self.waived:
            shown["waived"] = entry.waivers[self.id]
        return shown


def _resolution(claim: Claim, symbol: Symbol) -> float:
    """A factor written as 1 or 3 is meant exactly. Taken as rounded, it would agree with 0.5 or 2.5."""
    return 0.0 if not symbol.unit.label and claim.quantity.resolution >= 0.5 else claim.quantity.resolution


def _due(project: Project, order: Indices) -> dict[int, list[str]]:
    """The claims that are compared in each row. One made for a position goes to its first row in `order`."""
    due, seen = dict[int, list[str]](), set[tuple[int, str]]()
    for row in order.tolist():
        entry = project.entries[row]
        for name, claim in entry.claims.items():
            if claim.of_case or (entry.position, name) not in seen:
                due.setdefault(row, []).append(name)
            if not claim.of_case:
                seen.add((entry.position, name))
    return due


def compare_claims(engine: Engine, project: Project, results: Results, order: Indices) -> list[list[Compared]]:
    """The claims of each part of the results. `order` lists each position's rows, the most utilised first."""
    due = _due(project, order)
    compared: list[list[Compared]] = []
    for batch, _ in results.batches:
        first = project.entries[int(batch.rows[0])]
        compared.append([])
        for name in first.claims:
            symbol, rows = engine.library.symbols[name], batch.rows.tolist()
            if not (places := [place for place, row in enumerate(rows) if name in due.get(row, ())]):
                continue
            claims = [project.entries[rows[place]].claims[name] for place in places]
            claimed = np.array([claim.quantity.value for claim in claims])
            resolution = np.array([_resolution(claim, symbol) for claim in claims])
            tolerance = np.broadcast_to(batch.given.get(TOLERANCE, engine.defaults[TOLERANCE]), len(rows))[places]
            waived = CLAIM + name in first.waivers
            compared[-1].append(Compared(batch, symbol, np.array(places), claimed, resolution, tolerance, waived))
    return compared


def describe_claim(library: Library, rule: str) -> RuleDescription:
    """The description of a claim's finding, in the form of a rule's."""
    symbol = library.symbols[rule.removeprefix(CLAIM)]
    return {
        "pack": library.symbols[TOLERANCE].origin.pack,
        "clause": "",
        "title": {
            language: text.format(symbol=symbol.name) for language, text in in_each_language("claim.title").items()
        },
        "source": "",
        "evidence": "unstated",
        "hash": hashlib.sha256(f"{rule} {symbol.entry.safe}".encode()).hexdigest(),
    }
