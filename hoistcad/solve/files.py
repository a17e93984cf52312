"""Writes the report and the diagrams. Nothing is put in its place until all of them are made."""

from contextlib import ExitStack
from pathlib import Path

from hoist.errors import InputError
from hoist.solving import Solution
from hoistcad import document
from hoistcad.solve.diagrams import diagrams
from hoistcad.solve.report import report
from hoistcad.system.publishing import publish_file, staging_file
from hoistcad.text.language import Language


def write(
    solution: Solution, language: Language, report_file: Path | None, folder: Path | None
) -> dict[Path, Path | None]:
    """Return each file written, with the backup of a different one that was in its way."""
    if folder and folder.exists() and not folder.is_dir():
        raise InputError(f"cannot write into {folder}: it is a file, not a folder")
    staged: dict[Path, Path] = {}
    with ExitStack() as stack:
        if report_file:
            staged[report_file] = stack.enter_context(staging_file(report_file))
            document.write(report(solution, language), staged[report_file])
        if folder:
            # One by one: `publish` would take the folder's last build for ours, and remove it.
            for diagram in (each for answered in solution.questions for each in diagrams(answered, language)):
                path = folder / diagram.file
                staged[path] = stack.enter_context(staging_file(path))
                staged[path].write_bytes(diagram.svg.encode())
        return {path: publish_file(made, path) for path, made in staged.items()}
