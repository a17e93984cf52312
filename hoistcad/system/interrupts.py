"""Ctrl-C and the signals that ask a process to end. Each unwinds the stack, so that clean-up code runs."""

import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]

_received: list[int] = []


@contextmanager
def ending_cleanly() -> Iterator[None]:
    """A signal ends the program with the shell's status for it, 128 plus its number."""

    def stop(number: int, frame: object) -> None:
        _received.append(number)
        end_if_asked()

    try:
        with _handled_by(stop):
            yield
    finally:
        if _received:
            number = _received[0]
            _received.clear()
            print("Interrupted.", file=sys.stderr)
            sys.exit(128 + number)


def end_if_asked() -> None:
    """Exit if a signal has come. A library may have caught the first exit, or turned it into an error."""
    if _received:
        sys.exit(128 + _received[0])


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Hold signals back until the block is over."""
    waiting: list[int] = []
    try:
        with _handled_by(lambda number, frame: waiting.append(number)):
            yield
    finally:
        if waiting:
            signal.raise_signal(waiting[0])


@contextmanager
def _handled_by(handler: Callable[[int, object], None]) -> Iterator[None]:
    """Install the handler, unless the signal is ignored (as under nohup) or this is not the main thread."""
    numbers = SIGNALS if threading.current_thread() is threading.main_thread() else []
    handled = [number for number in numbers if signal.getsignal(number) not in (signal.SIG_IGN, None)]
    before = {number: signal.signal(number, handler) for number in handled}
    try:
        yield
    finally:
        for number, previous in before.items():
            signal.signal(number, previous)
