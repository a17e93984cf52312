"""What shortens a command's start and end. It acts on the whole process: not for libraries."""

import atexit
import gc
import sys
from functools import cache
from importlib import import_module
from types import ModuleType

NEW_OBJECTS = 50_000  # between two searches for cycles; imports and sizings make many objects and few cycles


@cache
def hurry() -> None:
    hurry_without_units()
    _load_pint_without_dask()


@cache
def hurry_without_units() -> None:
    """For a process that reads no spec, and so need not load pint."""
    gc.set_threshold(NEW_OBJECTS)
    atexit.register(gc.freeze)  # spares the search for cycles in a process that ends
    sys.modules.setdefault("vtk", _Vtk("vtk"))


class _Vtk(ModuleType):
    """The kernel imports the whole of VTK, in a third of its own time to load, and uses none of it."""

    def __getattr__(self, name: str) -> object:
        if name.startswith("__"):
            raise AttributeError(name)
        return getattr(import_module("vtkmodules.all"), name)


def _load_pint_without_dask() -> None:
    """pint imports Dask wherever that is installed, which doubles its own time to load."""
    if "dask" in sys.modules:
        return
    sys.modules["dask"] = None  # type: ignore[assignment]  # makes it look absent
    try:
        import_module("pint")
    finally:
        del sys.modules["dask"]
