"""One progress bar for all plate analyses of a run, though they go on in several threads."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Lock

from checker.analysis.solving import Solved, analysing, announcing, solve
from checker.cli.console import progress_bar
from checker.plate.model import Model
from units.language import tr

_LAST = 99
"""The bar waits at this percentage for the trials with other values, whose number is known only at the end."""


class _Analyses:
    def __init__(self) -> None:
        self.draw: Callable[[int, int], None] | None = None
        self.shares, self.lock = dict[Model, float](), Lock()
        self.floors = self.shown = 0

    @contextmanager
    def of_floors(self, count: int) -> Iterator[None]:
        with progress_bar(tr("Analysing the floors") if count > 1 else tr("Analysing a floor"), "%") as self.draw:
            self.floors, self.shown, self.shares = count, 0, {}
            try:
                yield
            finally:
                self.floors, self.draw = 0, None

    def _advance(self, model: Model, share: float) -> None:
        with self.lock:
            self.shares[model] = max(share, self.shares.get(model, 0.0))
            reached = int(_LAST * sum(self.shares.values()) / max(self.floors, len(self.shares)))
            self.shown = max(self.shown, reached)
            if self.draw:
                self.draw(self.shown, 100)

    def solve(self, model: Model) -> Solved:
        if not self.floors:
            with self.of_floors(1):
                return self.solve(model)
        results = solve(model, lambda done, total: self._advance(model, done / max(total, 1)))
        self._advance(model, 1.0)
        return results


@contextmanager
def analyses_shown() -> Iterator[None]:
    analyses = _Analyses()
    with analysing(analyses.solve), announcing(analyses.of_floors):
        yield
