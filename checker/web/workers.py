"""Where the engine runs. A job is a function of the engine and of plain data, and a worker does one at a time."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from typing import Any, Concatenate, NamedTuple, ParamSpec, TypeVar

from checker.ending import tidy_end
from checker.engine.matching.selection import Engine
from checker.garbage import collect_seldom
from checker.packs import engine_for_project, engine_of
from checker.source import Source
from checker.web.drafts.question import Question
from rules.language.library import PackText
from rules.language.problems import InputError
from units.language import current_language, tr, use_language

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")

_own = threading.local()
"""The engine of a worker's process, and the `progress` of the worker whose job is running."""


class Cancelled(Exception):
    """Nobody waits for the job any more."""


def report_progress(done: int, total: int) -> None:
    """Tell the server how far the running job is. Raises Cancelled if the server has called it off."""
    _own.progress[0] = done / max(total, 1)
    if _own.progress[1]:
        raise Cancelled


def _with_its_code(job: Callable[..., Any], engine: Engine, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
    """Run a job with the engine of the code that its question states."""
    asked = [Source("", argument.document) for argument in args if isinstance(argument, Question)]
    return job(engine_for_project(engine, asked), *args, **kwargs)


class Worker:
    """Runs jobs in this process. Runs share their geometry, which is not safe in two threads at once."""

    def __init__(self, engine: Engine) -> None:
        self.engine, self._lock = engine, threading.Lock()
        self.progress = multiprocessing.get_context("spawn").RawArray("d", 2)
        """The share of the job that is done, and whether it is called off."""

    def run(
        self,
        job: Callable[Concatenate[Engine, _Arguments], _Result],
        *args: _Arguments.args,
        **kwargs: _Arguments.kwargs,
    ) -> _Result:
        with self._lock:
            self.progress[:] = (0, 0)
            result: _Result = self._do(job, args, kwargs)
            return result

    def _do(self, job: Callable[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        _own.progress = self.progress
        return _with_its_code(job, self.engine, args, kwargs)


def _end_with(server: multiprocessing.process.BaseProcess) -> None:
    server.join()
    os.kill(os.getpid(), signal.SIGTERM)


def _prepare_process(packs: list[PackText], progress: Any) -> None:
    collect_seldom()
    if hasattr(os, "nice"):
        # On few cores, an edit and the browser go before lists and remedies.
        os.nice(19)
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_DFL)
    threading.Thread(target=_end_with, args=(multiprocessing.parent_process(),), daemon=True).start()
    _own.engine, _own.progress = engine_of(packs), progress


def _run_in_process(job: Callable[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any], language: str) -> Any:
    """Return the result and the mistakes in the input. An InputError itself does not survive pickling."""
    try:
        with tidy_end(signal.SIGINT), use_language(language):
            return _with_its_code(job, _own.engine, args, kwargs), None
    except InputError as error:
        return None, error.problems


class ProcessWorker(Worker):
    """Runs jobs in a process of its own, in the caller's language. After a crash it starts another."""

    def __init__(self, engine: Engine) -> None:
        super().__init__(engine)
        self._pool = self._new_pool()

    def _new_pool(self) -> ProcessPoolExecutor:
        packs = [pack.text for pack in (*self.engine.library.packs, *self.engine.library.left_out)]
        return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _prepare_process, (packs, self.progress))

    def start(self) -> None:
        """Start the process now, so that the first job does not wait for it."""
        self._pool.submit(int)

    def _do(self, job: Callable[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        try:
            result, problems = self._pool.submit(_run_in_process, job, args, kwargs, current_language()).result()
        except BrokenExecutor:
            self._pool = self._new_pool()
            raise RuntimeError(tr("the calculation was ended, perhaps for lack of memory")) from None
        if problems is not None:
            raise InputError(problems)
        return result


class Workers(NamedTuple):
    """An edit never waits for a list, and a list never waits for a report."""

    edits: Worker
    lists: Worker
    background: Worker
    """For plate analyses, and for all that may start one: remedies, reports and records."""


def in_processes(engine: Engine) -> Workers:
    lists = ProcessWorker(engine)
    lists.start()
    return Workers(Worker(engine), lists, ProcessWorker(engine))
