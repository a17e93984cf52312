"""Ctrl-C and the signals that ask a process to end. Each unwinds the stack, so that stages are cleared."""

import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]

_heard: list[int] = []


@contextmanager
def ending_cleanly() -> Iterator[None]:
    """A signal ends the program with the shell's status for it, 128 plus its number."""

    def stop(number: int, frame: object) -> None:
        _heard.append(number)
        end_if_asked()

    try:
        with _handled_by(stop):
            yield
    finally:
        if _heard:
            number = _heard[0]
            _heard.clear()
            print("Interrupted.", file=sys.stderr)
            sys.exit(128 + number)


def end_if_asked() -> None:
    """A library may have swallowed the exit, or turned it into an error that would pass for a result."""
    if _heard:
        sys.exit(128 + _heard[0])


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Signals wait until the block is over."""
    waiting: list[int] = []
    try:
        with _handled_by(lambda number, frame: waiting.append(number)):
            yield
    finally:
        if waiting:
            signal.raise_signal(waiting[0])


@contextmanager
def _handled_by(handler: Callable[[int, object], None]) -> Iterator[None]:
    """A signal that is ignored, as under nohup, stays so. Only the main thread hears signals."""
    numbers = SIGNALS if threading.current_thread() is threading.main_thread() else []
    heeded = [number for number in numbers if signal.getsignal(number) not in (signal.SIG_IGN, None)]
    before = {number: signal.signal(number, handler) for number in heeded}
    try:
        yield
    finally:
        for number, previous in before.items():
            signal.signal(number, previous)
