"""viewer.html, which needs no other file and no network; beside it assembly.glb and preview.png."""

from pathlib import Path

from assemblies.tasks import Progress
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language
from hoistcad.viewer import sheet
from hoistcad.viewer.page import environment
from hoistcad.viewer.scene import scene
from hoistcad.writers import glb, preview


def write(unit: BuiltUnit, folder: Path, progress: Progress) -> None:
    progress("Writing the viewer", 0, 0)
    (folder / "viewer.html").write_bytes(page(unit).encode("utf-8"))
    glb.write(unit, folder, progress)
    preview.write(unit, folder, progress)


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
