"""preview.png: the machine with its casing cut open."""

from dataclasses import replace
from functools import partial
from io import BytesIO

from PIL import Image

from assemblies.tasks import CadTask
from hoist.ledger import Ledger
from hoistcad.graphics.pictures.cutaway import figure
from hoistcad.graphics.pictures.rendering import render
from hoistcad.model.outcome import Outcome
from hoistcad.model.unit import BuiltUnit

NAME = "preview.png"
SIZE = (1600, 1200)


def drafts(unit: BuiltUnit) -> dict[str, CadTask]:
    """A task that gives the file, or nothing if it fails. The picture does not show the checks' results."""
    aside = replace(unit, outcome=Outcome(unit.outcome.name, unit.outcome.concept, Ledger()))
    return {NAME: CadTask("Drawing the preview", f"{NAME} could not be drawn", partial(png, aside))}


def finished(unit: BuiltUnit) -> bytes:
    """The draft. If there is none, this process tries again, so that the unit's own ledger is warned."""
    return unit.drafts.get(NAME) or png(unit)


def png(unit: BuiltUnit) -> bytes:
    file = BytesIO()
    if image := picture(unit):
        image.save(file, "PNG")
    return file.getvalue()


def picture(unit: BuiltUnit) -> Image.Image | None:
    """Draw the machine on white. If that fails, the ledger gets a warning and the build goes on."""
    try:
        drawn = render(figure(unit), SIZE)
    except Exception as error:  # lack of memory, or whatever the mesh library raises
        reason = str(error) or type(error).__name__
        unit.outcome.ledger.warn("{} could not be drawn: {}", NAME, reason)
        return None
    return Image.alpha_composite(Image.new("RGBA", SIZE, "white"), drawn).convert("RGB")
