"""Ending on a signal without leaving a temporary file behind."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def tidy_end(*others: signal.Signals) -> Iterator[None]:
    """On SIGTERM or one of the `others`, leave the block as an exception does, and only then let the signal act."""
    received = list[int]()

    def leave(number: int, _: object) -> None:
        received.append(number)
        # A second signal must not cut the tidying short.
        if len(received) == 1:
            raise SystemExit(128 + number)

    numbers = (signal.SIGTERM, *others) if threading.current_thread() is threading.main_thread() else ()
    before = {number: signal.signal(number, leave) for number in numbers}
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, signal.SIG_DFL if handler is None else handler)
        if received:
            signal.raise_signal(received[0])
