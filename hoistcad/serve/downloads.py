"""Builds a draft as `hoist build` does, and holds the files of the last build for the page to fetch."""

import json
import secrets
import threading
import zipfile
from collections.abc import Collection, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path
from typing import Any

from hoistcad import pipeline
from hoistcad.serve.draft import Draft
from hoistcad.serve.figures import verdict
from hoistcad.serve.following import News
from hoistcad.serve.workers import Wanted, Workers
from hoistcad.system.build_pool import workers_per_build
from hoistcad.system.publishing import staging
from hoistcad.text.language import Language

FILES, ARCHIVE, PROGRESS = "files", "files.zip", "progress.json"  # in a build's stage
POLL_SECONDS = 0.3


class Downloads:
    """Each build lies in a hidden stage in the spec's folder, until the next is done or the server ends."""

    def __init__(self, language: Language, lifetime: ExitStack) -> None:
        self._language, self._lock = language, threading.Lock()
        self._stages: set[ExitStack] = set()
        self._last = ExitStack()
        self._files: dict[str, Path] = {}  # by their addresses, which no other build has
        lifetime.callback(self._remove_stages)  # after the builder has ended
        self._builder = lifetime.enter_context(Workers(1, share=workers_per_build()))

    def build(self, draft: Draft, outputs: Collection[str], wanted: Wanted) -> Iterator[News]:
        pipeline.check_options(outputs, self._language.code)
        held = ExitStack()
        self._stages.add(held)
        try:
            stage = held.enter_context(staging(draft.file.parent))
            with ThreadPoolExecutor(1) as thread:
                task = thread.submit(self._builder.run, wanted, _build, draft, outputs, self._language, stage)
                while not wait([task], POLL_SECONDS).done:
                    with suppress(OSError, ValueError):  # it is not written yet, or only half
                        yield {"progress": json.loads((stage / PROGRESS).read_bytes())}
            built, mark = task.result(), secrets.token_hex(4)
            archive = f"{mark}/{draft.file.stem}-{built.pop('concept')}.zip"
            files = {f"{mark}/{name}": stage / FILES / name for name in built["files"]}
            with self._lock:
                self._files = files | {archive: stage / ARCHIVE}
                held, self._last = self._last, held
        finally:
            held.close()
            self._stages.discard(held)
        yield {"built": built | {"files": list(files), "archive": archive}}

    def file(self, address: str) -> Path | None:
        return self._files.get(address)

    def _remove_stages(self) -> None:
        for stage in list(self._stages):
            stage.close()


def _build(draft: Draft, outputs: Collection[str], language: Language, stage: Path) -> dict[str, Any]:
    progress = partial(_tell, stage / PROGRESS)
    written = pipeline.build(
        draft.file, None, stage / FILES, outputs, language.code, progress, asked=draft.spec()
    )
    with zipfile.ZipFile(stage / ARCHIVE, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for file in sorted(filter(Path.is_file, written.folder.rglob("*"))):
            archive.write(file, file.relative_to(written.folder))
    outcome = written.outcome
    return {"concept": outcome.concept, "files": written.files, "verdict": verdict(outcome, language)}


def _tell(file: Path, task: str, done: int, total: int) -> None:
    with suppress(OSError):  # a build must not fail for its progress
        file.write_text(json.dumps({"task": task, "done": done, "total": total}), encoding="ascii")
