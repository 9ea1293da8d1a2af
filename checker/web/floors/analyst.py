"""Plate analyses in the background: one at a time, in a process of their own, the latest wish first."""

import multiprocessing
import secrets
import signal
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any

from checker.analysis.solving import analysing, known, remember, solve
from checker.plate.model import Model, ModelError
from reports.record.analyses import PlateResults

_KEPT = 200
"""Tasks that are finished."""


class _Unwanted(Exception):
    pass


@dataclass(eq=False)
class _Task:
    model: Model
    ticket: str = field(default_factory=lambda: secrets.token_hex(8))
    owners: set[str] = field(default_factory=set)
    share: float = 0.0
    outcome: PlateResults | Exception | None = None
    ended: threading.Event = field(default_factory=threading.Event)

    def results(self) -> PlateResults | None:
        if isinstance(self.outcome, Exception):
            raise self.outcome
        return self.outcome


def _serve(pipe: Any) -> None:
    """Until the server is gone. It answers each report of progress with whether to go on."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def progress(done: int, total: int) -> None:
        pipe.send(done / max(total, 1))
        if not pipe.recv():
            raise _Unwanted

    with suppress(EOFError, OSError):
        while True:
            model = pipe.recv()
            try:
                pipe.send(solve(model, progress))
            except _Unwanted:
                pipe.send(None)
            except Exception as error:
                pipe.send(error if isinstance(error, ModelError) else RuntimeError(repr(error)))


class Analyst:
    """Its process starts with the first analysis."""

    def __init__(self) -> None:
        self._tasks: dict[Model, _Task] = {}
        self._lock, self._is_working = threading.Lock(), False
        self._pipe: Any = None

    def _task(self, model: Model, owner: str) -> _Task:
        with self._lock:
            task = self._tasks[model] = self._tasks.pop(model, _Task(model))
            task.owners.add(owner)
            if not (self._is_working or task.ended.is_set()):
                self._is_working = True
                threading.Thread(target=self._work, daemon=True).start()
            return task

    def _next(self) -> _Task | None:
        with self._lock:
            ended = [task for task in self._tasks.values() if task.ended.is_set()]
            unwanted = [task for task in self._tasks.values() if not task.owners and not task.ended.is_set()]
            for task in (*ended[:-_KEPT], *unwanted):
                del self._tasks[task.model]
            waiting = [task for task in self._tasks.values() if not task.ended.is_set()]
            self._is_working = bool(waiting)
            return waiting[-1] if waiting else None

    def _solve(self, task: _Task) -> Any:
        try:
            if not self._pipe:
                context = multiprocessing.get_context("spawn")
                self._pipe, theirs = context.Pipe()
                with theirs:
                    context.Process(target=_serve, args=(theirs,), daemon=True).start()
            self._pipe.send(task.model)
            while isinstance(message := self._pipe.recv(), float):
                task.share = message
                self._pipe.send(bool(task.owners))
        except (EOFError, OSError):
            self._pipe = None
            return RuntimeError("the plate analysis was ended, perhaps for lack of memory")
        return message

    def _work(self) -> None:
        while task := self._next():
            if (outcome := self._solve(task)) is not None:
                if not isinstance(outcome, Exception):
                    remember(task.model, outcome)
                task.outcome = outcome
                task.ended.set()

    @contextmanager
    def starting(self, owner: str) -> Iterator[list[str]]:
        """Floors that are judged in this block do not wait. Gives the tickets of the analyses that they lack.

        What the same owner wanted before, and wants no more, is given up.
        """
        tickets: list[str] = []

        def way(model: Model) -> PlateResults | None:
            if not (results := known(model) or (task := self._task(model, owner)).results()):
                tickets.append(task.ticket)
            return results

        with analysing(way):
            yield tickets
        with self._lock:
            for task in self._tasks.values():
                if task.ticket not in tickets:
                    task.owners.discard(owner)

    def if_there(self, model: Model) -> PlateResults | None:
        """It starts nothing."""
        task = self._tasks.get(model)
        return task.results() if task else known(model)

    def awaited(self, model: Model) -> PlateResults | None:
        if results := known(model):
            return results
        task = self._task(model, secrets.token_hex(8))
        task.ended.wait()
        return task.results()

    def progress(self, tickets: Iterable[str]) -> float | None:
        """The share that is done. None once there is nothing to wait for."""
        with self._lock:
            tasks = [task for task in self._tasks.values() if task.ticket in tickets]
        shares = [1.0 if task.ended.is_set() else task.share for task in tasks]
        return None if all(task.ended.is_set() for task in tasks) else sum(shares) / len(shares)
