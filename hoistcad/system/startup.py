"""Shortens the start and the end of a command or a worker. It acts on the whole process."""

import atexit
import gc
import sys
from functools import cache
from importlib import import_module
from types import ModuleType

NEW_OBJECTS = 50_000  # between two garbage collections; imports and sizings make many objects and few cycles


class _LateVtk(ModuleType):
    """The CAD kernel imports all of VTK and uses little of it. Here the rest loads once it is asked for."""

    def __getattr__(self, name: str) -> object:
        if name.startswith("__"):
            raise AttributeError(name)
        return getattr(import_module("vtkmodules.all"), name)


@cache
def speed_up_start() -> None:
    """Collect garbage less often and not at exit, and put off the slow imports that nothing needs."""
    gc.set_threshold(NEW_OBJECTS)
    atexit.register(gc.freeze)
    sys.modules.setdefault("vtk", _LateVtk("vtk"))
    if "dask" not in sys.modules:  # pint would import it
        sys.modules["dask"] = None  # type: ignore[assignment]  # makes it look absent
        try:
            import_module("pint")
        finally:
            del sys.modules["dask"]
