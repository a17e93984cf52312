"""The long-lived process that sizes and builds variants: tasks on standard input, results on its output."""

import gc
import io
import os
import pickle
import shutil
import sys
import threading
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from queue import SimpleQueue
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

from hoist.errors import InputError, machine_fault
from hoist.reading import parse_spec
from hoistcad import pipeline
from hoistcad.sizing import size_spec
from hoistcad.sweep.records import Result, Task
from hoistcad.sweep.results import result_of


def evaluate(task: Task, folder: Path) -> Result:
    """`folder` holds each input as `<digest>/<name>`."""
    copies = {each: folder / each.digest / each.name for each in task.inputs}
    for each, copy in copies.items():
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


def _size_and_build(task: Task, folder: Path) -> Result:
    outcome = size_spec(parse_spec(task.tables), task.stem, advise=False)
    if not task.outputs:
        return result_of(outcome)
    with TemporaryDirectory(dir=folder) as stage:
        staged = pipeline.stage_build(outcome, Path(stage), task.outputs, task.language, lambda *_: None)
        archive = io.BytesIO()
        with ZipFile(archive, "w", ZIP_DEFLATED, compresslevel=1) as zipped:
            for path in sorted(staged.files.rglob("*")):
                zipped.write(path, path.relative_to(staged.files))
    return replace(result_of(staged.outcome), archive=archive.getvalue())


def serve(folder: Path) -> None:
    results = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints is no result
    tasks: SimpleQueue[Task] = SimpleQueue()

    def listen() -> None:
        """The input ends when the parent does, even if that is killed."""
        with suppress(Exception), os.fdopen(os.dup(0), "rb") as stream:
            while True:
                tasks.put(pickle.load(stream))
        shutil.rmtree(folder, ignore_errors=True)
        os._exit(0)

    listener = threading.Thread(target=listen, daemon=True)
    listener.start()
    with suppress(BrokenPipeError):
        while True:
            task = tasks.get()
            pickle.dump(evaluate(task, folder), results)
            results.flush()
            if task.outputs:
                gc.collect()  # solids are large, but count as one object each
    listener.join()


if __name__ == "__main__":
    serve(Path(sys.argv[1]))
