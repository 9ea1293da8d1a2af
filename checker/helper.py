"""A second Python that takes over one call while this one goes on. Whatever goes wrong there, the call is made here.

It is no `multiprocessing`, which would run the caller's main script again.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib import import_module
from threading import Thread
from typing import Self, TypeVar

_Result = TypeVar("_Result")
_PROGRAM = "import sys; sys.path[:] = sys.argv[2:]; from checker.helper import serve; serve(sys.argv[1])"
_ANSWER = b"\0answer\0"
"""What stands before it was printed by something else, such as a site's start-up file."""


def serve(module: str) -> None:
    gc.disable()
    import_module(module)
    answer = pickle.loads(sys.stdin.buffer.read())()
    sys.stdout.buffer.write(_ANSWER + pickle.dumps(answer))
    sys.stdout.buffer.flush()
    os._exit(0)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Helper:
    """`module` is imported there while it waits for the call."""

    def __init__(self, module: str) -> None:
        self.module, self.is_free = module, _cores() > 1
        self._process: subprocess.Popen[bytes] | None = None
        self._sender: Thread | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.is_free = False
        if self._process:
            self._process.kill()
            if self._sender:
                self._sender.join()
            with suppress(OSError), self._process:
                self._process = None

    def start(self) -> None:
        """Ahead of the call, since Python takes long to get ready."""
        if self.is_free and not self._process:
            command, pipe = [sys.executable, "-c", _PROGRAM, self.module, *sys.path], subprocess.PIPE
            try:
                self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL)
            except OSError:
                self.is_free = False

    def call(self, job: Callable[[], _Result]) -> Callable[[], _Result]:
        """Returns the function that waits for the result. Both the job and its result must be fit for pickling."""
        self.start()
        if not self.is_free or not (process := self._process):
            return job
        self.is_free, question = False, pickle.dumps(job)

        def send() -> None:
            assert process.stdin
            with suppress(OSError), process.stdin:
                process.stdin.write(question)

        @cache
        def result() -> _Result:
            assert process.stdout
            answer = process.stdout.read().partition(_ANSWER)[2]
            return pickle.loads(answer) if process.wait() == 0 and answer else job()

        self._sender = Thread(target=send, daemon=True)
        self._sender.start()
        return result
