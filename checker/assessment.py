"""A project, judged."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from checker.claims import Compared, compare_claims
from checker.engine.findings import FAIL, OPEN, PASS, STATUSES, Statuses
from checker.engine.formulas.columns import Indices
from checker.engine.matching.selection import Engine
from checker.engine.run import Progress, Results
from checker.holds import best_verdict, holds_on
from checker.project.actions import with_design_cases
from checker.project.facts import read_project
from checker.project.model import MAX_PROBLEMS, Project
from checker.source import Source
from checker.subjects.judging import find_subjects, judge_subjects
from checker.subjects.model import Subjects
from reports.record.types import Finding
from rules.language.problems import InputError, Problem
from units.language import current_language, text_in, tr


@dataclass
class Assessment:
    engine: Engine
    project: Subjects
    results: Results

    @cached_property
    def claims(self) -> list[list[Compared]]:
        """The claims of each batch of the results."""
        return compare_claims(self.engine, self.project, self.results, self._by_utilisation)

    @cached_property
    def holds(self) -> dict[int, list[Finding]]:
        """Return the findings by which the review keeps a row from passing, by row."""
        keys = [(entry.floor, entry.id) for entry in self.project.entries]
        held = holds_on(self.project.review, list(dict.fromkeys(keys)))
        return {row: held[key] for row, key in enumerate(keys) if key in held}

    @cached_property
    def verdicts(self) -> Statuses:
        """Return each row's verdict, with its claims. `results.verdict` is that of the design alone."""
        verdicts = self.results.verdict.copy()
        for claim in (claim for own in self.claims for claim in own if not claim.waived):
            verdicts[claim.rows] = np.maximum(verdicts[claim.rows], np.where(claim.status >= OPEN, claim.status, PASS))
        for row, findings in self.holds.items():
            verdicts[row] = max(verdicts[row], *(STATUSES.index(finding["status"]) for finding in findings))
        return verdicts

    @property
    def verdict(self) -> str:
        return STATUSES[max(int(self.verdicts.max()), STATUSES.index(best_verdict(self.project.review)))]

    @cached_property
    def positions(self) -> Indices:
        """The position of each row. Those of one position lie side by side."""
        return np.array([entry.position for entry in self.project.entries])

    @cached_property
    def checked(self) -> NDArray[np.bool_]:
        """Whether each row has a finding. One of a part may only give the bars needed."""
        found = np.zeros(len(self.project.rows), dtype=bool)
        for batch, judgement in self.results.batches:
            for check in judgement.checks:
                found[batch.rows] |= (check.status != PASS) | (not check.rule.entry.screens)
        return found

    @cached_property
    def _ranking(self) -> Indices:
        """The rows by position, and within each the worst first."""
        # A failed check goes before a failed claim, so that the claim never stands in for it.
        keys = (~self.checked, -np.nan_to_num(self.results.utilisation, nan=-1), -self.results.verdict, -self.verdicts)
        return np.lexsort((*keys, self.positions))

    @cached_property
    def _by_utilisation(self) -> Indices:
        """The rows by position, and within each the most utilised first."""
        return np.lexsort((-np.nan_to_num(self.results.utilisation, nan=-1), self.positions))

    @cached_property
    def governing(self) -> Indices:
        """For each position, its row with the worst verdict, and among those with the highest utilisation."""
        return self._ranking[np.unique(self.positions[self._ranking], return_index=True)[1]]

    @cached_property
    def most_utilised(self) -> Indices:
        """For each position, its row with the highest utilisation."""
        order = self._by_utilisation
        return order[np.unique(self.positions[order], return_index=True)[1]]

    def rows_of(self, position: int) -> range:
        """The load cases of a position."""
        return range(*np.searchsorted(self.positions, [position, position + 1]).tolist())

    def _remarks(self) -> Iterator[tuple[str, Indices, Statuses]]:
        """Claims, and the findings that do not simply pass: each rule's id, with rows and their statuses."""
        for (batch, judgement), claims in zip(self.results.batches, self.claims, strict=True):
            for check in judgement.checks:
                if (shown := (check.status != PASS) | check.waived).any():
                    yield check.rule.id, batch.rows[shown], check.status[shown]
            yield from ((claim.id, claim.rows, claim.status) for claim in claims)

    @cached_property
    def representative_rows(self) -> Indices:
        """Return each position's worst row, and one more row for each finding that the worst does not show."""
        rank = np.argsort(self._ranking)
        keys: dict[str, int] = {}
        found = [np.empty((2, 0), dtype=np.intp)]
        for rule, rows, statuses in self._remarks():
            key = keys.setdefault(rule, len(keys)) * len(STATUSES) + statuses.astype(np.intp)
            found.append(np.array([rank[rows], key]))
        ranks, kinds = np.concatenate(found, axis=1)
        order = np.argsort(ranks)
        rows, kinds = self._ranking[ranks[order]], kinds[order]
        firsts = np.unique(self.positions[rows] * len(keys) * len(STATUSES) + kinds, return_index=True)[1]
        return np.unique(np.concatenate([self.governing, self.most_utilised, rows[firsts]]))


def _contradictions(project: Project, results: Results) -> Iterator[tuple[int, Problem]]:
    """What the packs' requirements on the input itself find."""
    for batch, judgement in results.batches:
        for check in judgement.errors:
            entry = check.rule.entry
            message = text_in(current_language(), entry.hint) or text_in(current_language(), entry.title)
            message = message or tr("the facts contradict the rule {rule}", rule=entry.id)
            for row in batch.rows[check.status == FAIL][:MAX_PROBLEMS].tolist():
                yield row, project.entries[row].problem(entry.asks or check.rule.reads, message)


def subjects_of(sources: Sequence[Source], engine: Engine) -> Subjects:
    """Return what is to be judged, with the facts that follow from the plans and their analysis.

    The documents may have mistakes. Those facts then count as missing, and `problems` lists them.
    """
    return find_subjects(with_design_cases(read_project(sources, engine.library), engine), engine)


def assess(sources: Sequence[Source], engine: Engine, progress: Progress | None = None) -> Assessment:
    """Judge a project. Raises InputError with all the mistakes in it."""
    return assessed(engine, *judge_subjects(subjects_of(sources, engine), engine, progress))


def assessed(engine: Engine, project: Subjects, results: Results) -> Assessment:
    """Raises InputError if the project has mistakes, or its results show any."""
    contradictions = sorted(_contradictions(project, results), key=lambda found: found[0])
    if problems := [*project.problems, *(problem for _, problem in contradictions)]:
        raise InputError(problems[:MAX_PROBLEMS])
    if not project.rows:
        said = tr("every position is excluded, so there is nothing to check. Keep one")
        raise InputError([Problem(said, project.sources[0].name)])
    return Assessment(engine, project, results)
