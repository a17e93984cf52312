"""The calculation report: report.pdf, report.html and summary.pdf of a build, or one file of the user's."""

from pathlib import Path
from typing import TYPE_CHECKING

from hoistcad import document
from hoistcad.document.blocks import Document
from hoistcad.model.outcome import Outcome
from hoistcad.report.summary import DETAILS, MOST_PAGES, summary
from hoistcad.report.whole import report
from hoistcad.text.language import Language
from hoistcad.writers.sharing import writing

if TYPE_CHECKING:
    from assemblies.tasks import CadTask
    from hoistcad.model.unit import BuiltUnit


def tasks(unit: "BuiltUnit") -> list["CadTask"]:
    documents = {"report": _write_report, "data sheet": _write_datasheet, "assembly notes": _write_notes}
    failure = 'The output "report" cannot be written'
    return [writing(f"Writing the {name}", failure, write, unit) for name, write in documents.items()]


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


def _write_report(unit: "BuiltUnit", folder: Path) -> None:
    picture = _preview(unit)
    _write_all(unit.outcome, report(unit.outcome, Language(unit.language), unit, picture), picture, folder)


def _write_datasheet(unit: "BuiltUnit", folder: Path) -> None:
    from hoistcad.datasheet import datasheet  # loads the CAD kernel, which `hoist size` does without

    document.write(datasheet(unit, _preview(unit)), folder / "datasheet.pdf")


def _write_notes(unit: "BuiltUnit", folder: Path) -> None:
    from hoistcad.fitting import assembly_notes

    # Where the preview could not be drawn, the notes' pictures would fail too.
    document.write(assembly_notes(unit, _preview(unit) is not None), folder / "assembly-notes.pdf")


def _preview(unit: "BuiltUnit") -> bytes | None:
    from hoistcad.writers import preview  # loads the CAD kernel, which `hoist size` does without

    return unit.drafts.get(preview.NAME) or None
