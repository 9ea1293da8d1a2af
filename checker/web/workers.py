"""Where the engine runs. A job is a function of the engine and of plain data, and one runs at a time."""

import gc
import multiprocessing
import signal
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Concatenate, ParamSpec, TypeVar

from checker.engine.matching.selection import Engine
from checker.packs import engine_of
from reports.render import ReportError
from rules.language.library import PackText
from rules.language.problems import InputError

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


class Worker:
    """In this process. Runs share their geometry, which is not safe in two threads at once."""

    def __init__(self, engine: Engine) -> None:
        self.engine, self._lock = engine, threading.Lock()

    def run(
        self,
        job: Callable[Concatenate[Engine, _Arguments], _Result],
        *args: _Arguments.args,
        **kwargs: _Arguments.kwargs,
    ) -> _Result:
        with self._lock:
            result: _Result = self._do(job, args, kwargs)
            return result

    def _do(self, job: Callable[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        return job(self.engine, *args, **kwargs)


def _serve(pipe: Any, packs: list[PackText], thresholds: tuple[int, int, int]) -> None:
    """Until the server is gone. Ctrl+C is the server's business."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(*thresholds)
    engine = engine_of(packs)
    answer: tuple[type[Exception] | None, Any]
    with suppress(EOFError, OSError):
        while True:
            job, args, kwargs = pipe.recv()
            try:
                answer = None, job(engine, *args, **kwargs)
            except InputError as error:
                answer = InputError, error.problems
            except ReportError as error:
                answer = ReportError, str(error)
            except Exception as error:
                traceback.print_exc()
                answer = RuntimeError, repr(error)
            pipe.send(answer)


class ProcessWorker(Worker):
    """In a process of its own, so that a long list, a search for remedies or a report never delays an edit."""

    def __init__(self, engine: Engine) -> None:
        super().__init__(engine)
        self._start()

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        packs = [pack.text for pack in self.engine.library.packs]
        self.process = context.Process(target=_serve, args=(theirs, packs, gc.get_threshold()), daemon=True)
        self.process.start()
        theirs.close()

    def _do(self, job: Callable[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        if not self.process.is_alive():
            self._start()
        try:
            self._pipe.send((job, args, kwargs))
            failure, result = self._pipe.recv()
        except (EOFError, OSError):
            self.process.kill()
            self.process.join()
            raise RuntimeError("the calculation was ended, perhaps for lack of memory") from None
        if failure:
            raise failure(result)
        return result
