"""Sizes and builds one variant in a worker process."""

import gc
import io
import zlib
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

from loky.backend import resource_tracker

from hoist.errors import InputError, MachineError, machine_fault
from hoist.reading import parse_spec
from hoistcad import pipeline
from hoistcad.sizing import size_spec
from hoistcad.sweep.records import Result, VariantTask
from hoistcad.sweep.results import result_of
from hoistcad.system.pool import WorkerDiedError


def result_or_crash(wait: Callable[[], Result]) -> Result:
    """Wait for a worker's result in the parent process. The worker's death is a result too."""
    try:
        return wait()
    except WorkerDiedError as death:
        return Result("crashed", str(death))
    except OSError as error:
        raise MachineError(f"A worker process cannot be set up ({error}).") from error


def evaluate(task: VariantTask, *contents: bytes) -> Result:
    """Size or build the variant. `contents` are its input files, compressed."""
    folder = Path(_scratch().name)
    copies = {each: folder / each.digest / each.name for each in task.inputs}
    for (each, copy), content in zip(copies.items(), contents, strict=True):
        if not copy.exists():
            copy.parent.mkdir(exist_ok=True)
            copy.write_bytes(zlib.decompress(content))
        task.tables[each.table][each.key] = copy.as_posix()
    try:
        result = _size_and_build(task, folder)
    except InputError as error:
        result = Result("invalid", str(error))
    except Exception as error:
        result = Result("crashed", str(machine_fault(error) or f"{type(error).__name__}: {error}"))
    for each, copy in copies.items():
        result = replace(result, message=result.message.replace(str(copy), each.path))
    return result


def _size_and_build(task: VariantTask, folder: Path) -> Result:
    outcome = size_spec(parse_spec(task.tables), task.stem, advise=False)
    if not task.outputs:
        return result_of(outcome)
    with TemporaryDirectory(dir=folder) as stage:
        staged = pipeline.stage_build(outcome, Path(stage), task.outputs, task.language, lambda *_: None)
        archive = io.BytesIO()
        with ZipFile(archive, "w", ZIP_DEFLATED, compresslevel=1) as zipped:
            for path in sorted(staged.files.rglob("*")):
                zipped.write(path, path.relative_to(staged.files))
    outcome = staged.outcome
    del staged
    gc.collect()  # solids are large, but count as one object each
    return replace(result_of(outcome), archive=archive.getvalue())


@cache
def _scratch() -> "TemporaryDirectory[str]":
    """The worker's folder for inputs and builds. If the worker is killed, loky removes it."""
    folder = TemporaryDirectory(prefix="hoistcad-sweep-", ignore_cleanup_errors=True)
    resource_tracker.register(folder.name, "folder")
    return folder
