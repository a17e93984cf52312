"""viewer.html, which needs no other file and no network; beside it assembly.glb and preview.png."""

from pathlib import Path

from assemblies.tasks import CadTask, quiet
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language
from hoistcad.viewer import sheet
from hoistcad.viewer.page import environment
from hoistcad.viewer.scene import scene
from hoistcad.writers import glb, preview
from hoistcad.writers.sharing import writing


def tasks(unit: BuiltUnit) -> list[CadTask]:
    return [writing("Writing the viewer", 'The output "viewer" cannot be written', _write, unit)]


def _write(unit: BuiltUnit, folder: Path) -> None:
    (folder / "viewer.html").write_bytes(page(unit).encode("utf-8"))
    glb.write(unit, folder, quiet)
    if picture := unit.drafts.get(preview.NAME):
        (folder / preview.NAME).write_bytes(picture)


def page(unit: BuiltUnit) -> str:
    language, ledger = Language(unit.language), unit.outcome.ledger
    return (
        environment(language)
        .get_template("viewer.html")
        .render(
            outcome=unit.outcome,
            failures=sheet.proofs(ledger.failed, language, ledger),
            figures=sheet.figures(unit, language),
            entries=sheet.entries(unit, language),
            materials=sheet.materials(unit, language),
            speeds=sheet.speeds(unit),
            findings=unit.findings,
            report="report.html" if "report" in unit.outputs else "",
            scene=scene(unit),
        )
    )
