"""The calculation report: report.pdf, report.html and summary.pdf of a build, or one file of the user's."""

from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING

from hoistcad import document
from hoistcad.document.blocks import Document
from hoistcad.model.outcome import Outcome
from hoistcad.report.summary import DETAILS, MOST_PAGES, summary
from hoistcad.report.whole import report
from hoistcad.text.language import Language

if TYPE_CHECKING:
    from assemblies.tasks import Progress
    from hoistcad.model.unit import BuiltUnit


def write(unit: "BuiltUnit", folder: Path, progress: "Progress") -> None:
    from hoistcad.datasheet import datasheet  # loads the CAD kernel, which `hoist size` does without

    progress("Writing the report", 0, 0)
    picture = _preview(unit, folder)  # first, because it may add a warning
    _write_all(unit.outcome, report(unit.outcome, Language(unit.language), unit, picture), picture, folder)
    document.write(datasheet(unit, picture), folder / "datasheet.pdf")
    write_assembly_notes(unit, folder, pictured=picture is not None)


def write_assembly_notes(unit: "BuiltUnit", folder: Path, pictured: bool = True) -> None:
    """Write the fitter's notes, which need no other file of the build."""
    from hoistcad.fitting import assembly_notes

    document.write(assembly_notes(unit, pictured), folder / "assembly-notes.pdf")


def write_unbuilt(outcome: Outcome, folder: Path, language: str) -> None:
    """Write the report of a build that has no geometry."""
    _write_all(outcome, report(outcome, Language(language)), None, folder)


def write_file(outcome: Outcome, path: Path, language: str) -> None:
    document.write(report(outcome, Language(language)), path)


def summary_pdf(outcome: Outcome, whole: Document, picture: bytes | None = None) -> bytes:
    """The fullest summary that keeps to its number of pages."""
    from hoistcad.document.pdf import page_count, pdf  # an HTML report does without Typst

    for detail in DETAILS:
        file = pdf(summary(outcome, whole, picture, detail))
        if page_count(file) <= MOST_PAGES:
            break
    return file


def _write_all(outcome: Outcome, whole: Document, picture: bytes | None, folder: Path) -> None:
    for suffix in document.SUFFIXES:
        document.write(whole, folder / f"report{suffix}")
    if outcome.design:
        (folder / "summary.pdf").write_bytes(summary_pdf(outcome, whole, picture))


def _preview(unit: "BuiltUnit", folder: Path) -> bytes | None:
    from hoistcad.writers import preview  # loads the CAD kernel, which `hoist size` does without

    if (folder / preview.NAME).exists():
        return (folder / preview.NAME).read_bytes()
    if not (image := preview.picture(unit)):
        return None
    image.save(png := BytesIO(), "PNG")
    return png.getvalue()
