"""From a spec to a folder of files.

Every command loads this module, so it imports sizing, writers and CAD kernel only when it needs them.
"""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING

from hoist.errors import GeometryError, InputError, MachineError, NoDesignError, machine_fault
from hoistcad.model.outcome import Outcome
from hoistcad.system.interrupts import end_if_asked
from hoistcad.system.publishing import publish, publish_file, staging, staging_file
from hoistcad.text.language import LANGUAGES
from hoistcad.writers import design_json
from hoistcad.writers.whole import check_whole

if TYPE_CHECKING:
    from assemblies.tasks import CadTask, Progress, Runner
    from hoist.sizing.design import AnyDesign
    from hoist.spec import AnySpec
    from hoistcad.model.unit import BuiltUnit

# Each is a module of `hoistcad.writers` with a function `write`, or `tasks` if it is shared out to workers.
OUTPUTS = ("step", "stl", "tables", "viewer", "drawings", "report")
SHARED_OUT = ("report", "viewer", "drawings")  # the longest task first and the short ones last
PICTURED = frozenset({"viewer", "report"})
UNWRITTEN = 'The output "{}" cannot be written'
# A further examination of the built unit, before any file is written.
Examiner = Callable[["AnyDesign", "BuiltUnit", "Progress", "Runner"], "BuiltUnit"]


@dataclass(frozen=True)
class Written:
    outcome: Outcome
    folder: Path
    files: list[str]
    backups: list[str]  # of files that were in the way


@dataclass(frozen=True)
class Staged:
    """A build that is written but not yet published."""

    outcome: Outcome
    files: Path
    unit: "BuiltUnit | None"


def size_and_report(
    spec: Path,
    concept: str | None,
    file: Path,
    language: str,
    alternative: int | None = None,
    listing: bool = False,
) -> tuple[Outcome, Path | None]:
    """Size the hoist and write its report to `file`. Also returns the backup of a file in the way."""
    from hoistcad.sizing import size
    from hoistcad.writers.report import write_file

    check_report(file)
    outcome = size(spec, concept, alternative, listing)
    with staging_file(file) as staged:
        write_file(outcome, staged, language)
        check_whole(staged)
        return outcome, publish_file(staged, file)


def build(
    spec: Path,
    concept: str | None = None,
    folder: Path | None = None,
    outputs: Collection[str] = OUTPUTS,
    language: str = "en",
    progress: "Progress" = lambda task, done, total: None,
    alternative: int | None = None,
    examine: Examiner | None = None,
    asked: "AnySpec | None" = None,
) -> Written:
    """Size, assemble, inspect and write one unit. A design that fails a check is built all the same.

    A spec that is `asked` takes the place of the file's content.
    """
    from hoistcad.sizing import size, size_spec
    from hoistcad.system.build_pool import build_pool

    check_options(outputs, language)
    progress("Sizing", 0, 0)
    with build_pool() as run:
        outcome = size_spec(asked, spec.stem, concept) if asked else size(spec, concept, alternative)
        # An alternative gets a folder of its own, because a comparison links to the concept's folder.
        name = outcome.concept if alternative is None else f"{outcome.concept}-{alternative}"
        folder = folder or Path("outputs", spec.stem, name)
        with staging(folder) as stage:
            staged = stage_build(outcome, stage, outputs, language, progress, run, examine)
            return Written(staged.outcome, folder, *publish(staged.files, folder))


def stage_build(
    outcome: Outcome,
    stage: Path,
    outputs: Collection[str],
    language: str,
    progress: "Progress",
    run: "Runner | None" = None,
    examine: Examiner | None = None,
) -> Staged:
    """Write all files of a sized hoist into a new folder within `stage`. `run` runs its CAD tasks."""
    files, unit = stage / "build", None
    files.mkdir()
    if outcome.design is not None:
        try:
            unit = _write_unit(outcome.design, outcome, files, outputs, language, progress, run, examine)
        except (NoDesignError, GeometryError, MemoryError, ImportError) as error:
            if fault := machine_fault(error):
                raise fault from error.__cause__
            outcome, files = replace(outcome, error=str(error)), stage / "without-geometry"
            files.mkdir()
    if unit is None and "report" in outputs:
        from hoistcad.writers.report import write_unbuilt

        write_unbuilt(outcome, files, language)
    design_json.write(outcome, files)
    check_whole(files)
    return Staged(outcome, files, unit)


def check_options(outputs: Collection[str], language: str) -> None:
    accepted = f"choose from {', '.join(OUTPUTS)}"
    if not outputs:
        raise InputError(f"--only names no output; {accepted}")
    for name in outputs:
        if name not in OUTPUTS:
            raise InputError(f'--only: "{name}" is not an output; {accepted}')
    check_language(language)


def check_report(file: Path) -> None:
    from hoistcad.document import SUFFIXES

    if file.suffix.lower() not in SUFFIXES:
        raise InputError(f"--report: {file} must end in {' or '.join(SUFFIXES)}")


def check_language(language: str) -> None:
    if language not in LANGUAGES:
        raise InputError(f'--lang: "{language}" is not available; choose {" or ".join(LANGUAGES)}')


def _write_unit(
    design: "AnyDesign",
    outcome: Outcome,
    folder: Path,
    outputs: Collection[str],
    language: str,
    progress: "Progress",
    run: "Runner | None",
    examine: Examiner | None,
) -> "BuiltUnit":
    progress("Loading the CAD kernel", 0, 0)
    load_kernel()
    import assemblies
    from hoistcad.model.unit import complete
    from hoistcad.system.build_pool import run_tasks
    from hoistcad.writers import stress_json
    from parts.kernel.failures import naming
    from parts.kernel.threads import one_thread

    progress("Placing parts", 0, 0)
    with naming(f"The parts of {design.concept} cannot be placed"):
        machine = assemblies.build(design)
    light, drafts = not set(outputs) <= {"step", "tables"}, partial(_drafts, outputs)
    with naming(f"The assembly of {design.concept} cannot be inspected"), one_thread():
        unit = complete(machine, outcome, language, progress, run or run_tasks, light, drafts)
    unit = replace(unit, outputs=frozenset(outputs))
    if examine:
        with naming(f"The solids of {design.concept} cannot be analysed"):
            unit = examine(design, unit, progress, run or run_tasks)
        stress_json.write(unit, folder)
    _write_outputs(unit, folder, outputs, progress, run or run_tasks)
    return unit


def _drafts(outputs: Collection[str], unit: "BuiltUnit") -> dict[str, "CadTask"]:
    """The tasks for those files that need not wait for the inspection."""
    drafts = _writer("step").drafts(unit) if "step" in outputs else {}
    return drafts | (_writer("preview").drafts(unit) if PICTURED.intersection(outputs) else {})


def _write_outputs(
    unit: "BuiltUnit", folder: Path, outputs: Collection[str], progress: "Progress", run: "Runner"
) -> None:
    """The workers share the dear outputs, while this process writes the others."""
    from assemblies.tasks import CadTask
    from hoistcad.writers.sharing import save
    from parts.kernel.failures import naming

    def write(name: str) -> dict[str, bytes]:
        with naming(UNWRITTEN.format(name)):
            _writer(name).write(unit, folder, lambda *_: None)
        return {}

    pictures = {}
    if PICTURED.intersection(outputs):  # first, because it may add a warning, which the other files list
        pictures[_writer("preview").NAME] = _writer("preview").finished(unit)
    lean = replace(unit, drafts=pictures)
    tasks = [
        CadTask(f"Writing: {name}", UNWRITTEN.format(name), partial(write, name), local=True)
        for name in OUTPUTS
        if name in outputs and name not in SHARED_OUT
    ]
    for name in SHARED_OUT:
        if name in outputs:
            with naming(UNWRITTEN.format(name)):
                tasks += _writer(name).tasks(lean)
    for files in run(tasks, progress):
        save(files, folder)


def _writer(name: str) -> ModuleType:
    return import_module(f"hoistcad.writers.{name}")


def load_kernel() -> None:
    """Import CadQuery, or say what to install."""
    try:
        import_module("cadquery")
        end_if_asked()  # CadQuery mistakes Ctrl-C for a missing optional library, and goes on
    except (ImportError, OSError) as error:
        advice = "Install hoistcad again, into an environment of its own."
        if "libGL" in str(error):
            advice = (
                "It needs libGL even without a screen: install the package libgl1 (Debian, Ubuntu), "
                "mesa-libGL (Fedora, RHEL) or libglvnd (Arch)."
            )
        raise MachineError(f"The CAD kernel cannot be loaded ({error}). {advice}") from error
