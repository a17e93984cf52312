"""preview.png: the machine with its casing cut open."""

from pathlib import Path

from PIL import Image

from assemblies.tasks import Progress
from hoistcad.graphics.pictures.cutaway import figure
from hoistcad.graphics.pictures.rendering import render
from hoistcad.model.unit import BuiltUnit

NAME = "preview.png"
SIZE = (1600, 1200)


def write(unit: BuiltUnit, folder: Path, progress: Progress) -> None:
    progress("Drawing the preview", 0, 0)
    if image := picture(unit):
        image.save(folder / NAME)


def picture(unit: BuiltUnit) -> Image.Image | None:
    """Draw the machine on white. If that fails, the ledger gets a warning and the build goes on."""
    try:
        drawn = render(figure(unit), SIZE)
    except Exception as error:  # lack of memory, or whatever the mesh library raises
        reason = str(error) or type(error).__name__
        unit.outcome.ledger.warn("{} could not be drawn: {}", NAME, reason)
        return None
    return Image.alpha_composite(Image.new("RGBA", SIZE, "white"), drawn).convert("RGB")
