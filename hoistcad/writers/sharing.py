"""Writing as tasks, so that the workers share the dear files of a build.

A task hands its files back as bytes. So no worker writes into a build's folder after the build has failed.
"""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from assemblies.tasks import CadTask
    from hoistcad.model.unit import BuiltUnit

Write = Callable[["BuiltUnit", Path], object]


def writing(title: str, failure: str, write: Write, unit: "BuiltUnit") -> "CadTask":
    """A task whose result is the files that `write` puts into a folder, by their paths within it.

    `write` gets a copy of the unit, so what it enters in the ledger is lost.
    """
    from assemblies.tasks import CadTask  # loads the CAD kernel, which `hoist size` does without

    return CadTask(title, failure, partial(_files, failure, write, unit), shared=unit)


def save(files: Mapping[str, bytes], folder: Path) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(content)


def _files(failure: str, write: Write, unit: "BuiltUnit") -> dict[str, bytes]:
    from parts.kernel.failures import naming

    with TemporaryDirectory() as name, naming(failure):
        write(unit, folder := Path(name))
        return {f.relative_to(folder).as_posix(): f.read_bytes() for f in folder.rglob("*") if f.is_file()}
