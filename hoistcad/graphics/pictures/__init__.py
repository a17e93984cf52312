"""Pictures of a machine, drawn without a screen or a graphics card."""

from typing import TYPE_CHECKING

from hoistcad.graphics.pictures.rendering import render
from hoistcad.graphics.pictures.scene import Figure

if TYPE_CHECKING:
    from hoistcad.graphics.pictures.cutaway import Casing
    from hoistcad.model.unit import BuiltUnit

__all__ = ["Figure", "figure", "render"]


def figure(unit: "BuiltUnit", casing: "Casing" = "cut") -> Figure:
    """The unit ready to be drawn, with its casing `whole`, `cut` open or `hidden`."""
    # Loaded here, so that a process that only draws figures needs no CAD kernel.
    from hoistcad.graphics.pictures.cutaway import unit_figure

    return unit_figure(unit, casing)
