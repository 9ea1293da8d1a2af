"""Where the engine runs. A job is a function of the engine and of plain data, and one runs at a time."""

import gc
import multiprocessing
import signal
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Concatenate, ParamSpec, TypeVar

from checker.analysis.solving import analyser, analysing, known, remember
from checker.engine.matching.selection import Engine
from checker.packs import engine_of
from checker.plate.model import Model, ModelError
from reports.record.analyses import PlateResults
from reports.render import ReportError
from rules.language.library import PackText
from rules.language.problems import InputError
from units.language import current_language, translator, use_language

tr = translator(__file__)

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

    def from_the_server(model: Model) -> PlateResults | None:
        if (results := known(model)) is None:
            pipe.send(model)
            if isinstance(results := pipe.recv(), Exception):
                raise results
            if results:
                remember(model, results)
        return results

    with suppress(EOFError, OSError):
        while True:
            job, args, kwargs, language = pipe.recv()
            try:
                with use_language(language), analysing(from_the_server):
                    answer = None, job(engine, *args, **kwargs)
            except InputError as error:
                answer = InputError, error.problems
            except ReportError as error:
                answer = ReportError, str(error)
            except Exception as error:
                traceback.print_exc()
                answer = RuntimeError, repr(error)
            pipe.send(answer)


def _analysed(model: Model) -> PlateResults | Exception | None:
    try:
        return analyser()(model)
    except (ModelError, RuntimeError) as error:
        return error


class ProcessWorker(Worker):
    """In a process of its own, so that a long list, a search for remedies or a report never delays an edit.

    A job speaks the caller's language, and gets its plate analyses in the caller's way.
    """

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
            self._pipe.send((job, args, kwargs, current_language()))
            while isinstance(message := self._pipe.recv(), Model):
                self._pipe.send(_analysed(message))
            failure, result = message
        except (EOFError, OSError):
            self.process.kill()
            self.process.join()
            raise RuntimeError(tr("the calculation was ended, perhaps for lack of memory")) from None
        if failure:
            raise failure(result)
        return result
