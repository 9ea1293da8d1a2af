"""A second Python that takes over calls while this one goes on. Whatever goes wrong there, the call is made here.

It is no `multiprocessing`, which would run the caller's main script again.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cache
from importlib import import_module
from typing import Self, TypeVar

_Result = TypeVar("_Result")
_PROGRAM = "import sys; sys.path[:] = sys.argv[2:]; from checker.helper import serve; serve(sys.argv[1])"
_ANSWER = b"\0answer\n"
"""What stands before it was printed by something else, such as a site's start-up file."""


def serve(modules: str) -> None:
    gc.disable()
    for module in modules.split():
        import_module(module)
    while sys.stdin.buffer.read(1):
        answer = pickle.dumps(pickle.load(sys.stdin.buffer)())
        sys.stdout.buffer.writelines([_ANSWER, b"%d\n" % len(answer), answer])
        sys.stdout.buffer.flush()
    os._exit(0)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _ask(process: "subprocess.Popen[bytes]", question: bytes, is_last: bool) -> bytes:
    """Empty if no whole answer comes."""
    assert process.stdin and process.stdout
    with suppress(OSError, ValueError):
        process.stdin.writelines([b"?", question])
        process.stdin.flush()
        if is_last:
            process.stdin.close()
        if any(line.endswith(_ANSWER) for line in process.stdout):
            size = int(process.stdout.readline())
            return answer if len(answer := process.stdout.read(size)) == size else b""
    return b""


class Helper:
    """The modules are imported there while it waits for the first call."""

    def __init__(self, *modules: str) -> None:
        self.modules, self.is_free = modules, _cores() > 1
        self._process: subprocess.Popen[bytes] | None = None
        self._asking = ThreadPoolExecutor(1)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.is_free = False
        if self._process:
            self._process.kill()
            self._asking.shutdown()
            with suppress(OSError), self._process:
                self._process = None

    @property
    def is_running(self) -> bool:
        return self.is_free and self._process is not None

    def start(self) -> None:
        """Ahead of the first call, since Python takes long to get ready."""
        if self.is_free and not self._process:
            command, pipe = [sys.executable, "-c", _PROGRAM, " ".join(self.modules), *sys.path], subprocess.PIPE
            try:
                self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL)
            except OSError:
                self.is_free = False

    def call(self, job: Callable[[], _Result], *, is_last: bool = False) -> Callable[[], _Result]:
        """Returns the function that waits for the result. Both the job and its result must be fit for pickling.

        After the last call the process ends, and gives its memory back.
        """
        self.start()
        if not self.is_free or not self._process:
            return job
        self.is_free, answer = not is_last, self._asking.submit(_ask, self._process, pickle.dumps(job), is_last)
        return cache(lambda: pickle.loads(answer.result()) if answer.result() else job())
