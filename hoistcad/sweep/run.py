"""A sweep from its variants to its folder, taking up whatever an earlier run has finished."""

import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from zipfile import ZipFile

from hoist.errors import InputError
from hoistcad.sweep.family import Variant
from hoistcad.sweep.journal import Journal, open_journal
from hoistcad.sweep.plot import plot
from hoistcad.sweep.pool import Pool, completed
from hoistcad.sweep.records import Result, VariantTask
from hoistcad.sweep.table import Line, write_table
from hoistcad.sweep.tasks import VariantTasks
from hoistcad.system.publishing import check_replaceable, publish, published, staging, withdraw
from hoistcad.text.language import Language

TABLE, PLOT = "sweep.csv", "sweep.svg"
FOLDER = re.compile(r"variant-\d+")
MOST_SHOWN = 20

Progress = Callable[[Variant, Result, bool], None]  # the last: whether it comes from the journal


@dataclass(frozen=True)
class Swept:
    folder: Path
    counts: Counter[str]  # by status
    reused: int
    faulty: list[Line]  # the first few
    backups: list[str]


@dataclass(frozen=True)
class Job:
    """A variant with its task, and the two fingerprints of `VariantTasks.fingerprints`."""

    variant: Variant
    task: VariantTask | Result  # a result, if the variant cannot even be put into a spec
    hoist: str = ""
    fingerprint: str = ""

    @property
    def folder(self) -> str:
        return f"variant-{self.variant.number:03}"


def sweep(tasks: VariantTasks, folder: Path, pool: Pool, progress: Progress = lambda *_: None) -> Swept:
    check_replaceable(folder)
    with open_journal(folder) as journal:
        run = _Run(tasks, folder, journal, progress)
        for job, result in completed(pool, run.unfinished()):
            run.keep(job, result)
        run.clear_stale_folders()
        with staging(folder) as stage:
            write_table(stage / TABLE, tasks.family.keys, run.lines(), tasks.language, bool(tasks.outputs))
            drawn = plot(tasks.family.keys, run.lines, Language(tasks.language))
            (stage / PLOT).write_text(drawn, encoding="utf-8", errors="replace", newline="\n")
            run.backups += publish(stage, folder)[1]
        counts = Counter[str](line.result.status for line in run.lines())
        faulty = list(islice((line for line in run.lines() if line.result.status != "ok"), MOST_SHOWN))
    return Swept(folder, counts, run.reused, faulty, run.backups)


@dataclass
class _Run:
    """One run of a sweep. To keep memory constant, it makes jobs anew and reads results from the journal."""

    tasks: VariantTasks
    folder: Path
    journal: Journal
    progress: Progress
    reused: int = 0
    backups: list[str] = field(default_factory=list)

    def jobs(self) -> Iterator[Job]:
        for variant in self.tasks.family:
            try:
                task = self.tasks.of(variant)
            except InputError as error:
                yield Job(variant, Result("invalid", str(error)))
            else:
                yield Job(variant, task, *self.tasks.fingerprints(task))

    def unfinished(self) -> Iterator[tuple[Job, VariantTask]]:
        for job in self.jobs():
            if isinstance(job.task, Result):
                self.progress(job.variant, job.task, False)
            elif (known := self.journal.result(job.fingerprint)) and self._is_reusable(job, known):
                self.reused += 1
                self.progress(job.variant, known, True)
            else:
                yield job, job.task

    def keep(self, job: Job, result: Result) -> None:
        if result.archive:
            if self.journal.built(job.folder)[0] not in ("", job.hoist) and published(self.folder):
                # Remove the last table, whose row would point to another hoist.
                self.backups += withdraw(self.folder)
            self.journal.note_folder(job.folder)  # as unknown, in case the sweep is killed now
            with staging(self.folder / job.folder) as stage, ZipFile(io.BytesIO(result.archive)) as zipped:
                zipped.extractall(stage)
                backups = publish(stage, self.folder / job.folder)[1]
            self.backups += [f"{job.folder}/{name}" for name in backups]
            self.journal.note_folder(job.folder, job.hoist, job.fingerprint)
        self.journal.note(job.fingerprint, result)
        self.progress(job.variant, result, False)

    def lines(self) -> Iterator[Line]:
        for job in self.jobs():
            result = job.task if isinstance(job.task, Result) else self.journal.result(job.fingerprint)
            assert result, "every variant has been run"
            yield Line(job.variant, result, job.folder if self._is_built(job) else "")

    def clear_stale_folders(self) -> None:
        """Remove each build whose folder now has the number of another variant, or of none."""
        stale = set(filter(FOLDER.fullmatch, self.journal.folders()))
        for job in self.jobs() if stale else ():
            if job.hoist and self.journal.built(job.folder)[0] == job.hoist:
                stale.discard(job.folder)
        for name in sorted(stale):
            if (self.folder / name).is_dir():
                self.backups += [f"{name}/{each}" for each in withdraw(self.folder / name)]
            self.journal.forget_folder(name)

    def _is_reusable(self, job: Job, known: Result) -> bool:
        """Tell whether a result from the journal can be reused: not after a crash, or with files missing."""
        if known.status == "crashed":
            return False
        if not self.tasks.outputs or known.status == "invalid":
            return True
        folder = self.folder / job.folder
        names = published(folder)
        return self._is_built(job) and bool(names) and all((folder / name).is_file() for name in names)

    def _is_built(self, job: Job) -> bool:
        return bool(job.fingerprint) and self.journal.built(job.folder)[1] == job.fingerprint
