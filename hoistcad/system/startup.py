"""Shortens the start and the end of a command or a worker. It acts on the whole process."""

import atexit
import gc
import sys
from functools import cache
from importlib import import_module

NEW_OBJECTS = 50_000  # between two garbage collections; imports and sizings make many objects and few cycles


@cache
def speed_up_start() -> None:
    """Collect garbage less often and not at exit, and keep pint from importing Dask, which is slow."""
    gc.set_threshold(NEW_OBJECTS)
    atexit.register(gc.freeze)
    if "dask" not in sys.modules:
        sys.modules["dask"] = None  # type: ignore[assignment]  # makes it look absent
        try:
            import_module("pint")
        finally:
            del sys.modules["dask"]
