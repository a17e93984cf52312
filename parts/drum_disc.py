"""A drum's end disc, which is also its flange."""

import math

import cadquery as cq

from hoist.shapes.winches import FlangeClamp, tail_radius
from parts.kernel.holes import tapped_holes
from parts.kernel.primitives import Arc, combined, polar, prism, turned


def end_disc(bore: float, spigot: float, outside: float, flange: float, thickness: float) -> cq.Solid:
    """The outer face is at z = 0. The spigot, from `flange` to `thickness`, centres in the tube.

    The flange tapers to its rim, which only has to keep the rope on the drum.
    """
    inner, step, outer = bore / 2, spigot / 2, outside / 2
    return turned(
        (inner, 0),
        (max(step, inner + 2), 0),
        (outer, round(0.8 * flange) / 2),
        (outer, flange - 1),
        (outer - 1, flange),
        (step, flange),
        (step, thickness - 1),
        (step - 1, thickness),
        (inner, thickness),
    )


def flange_disc(
    bore: float, spigot: float, outside: float, flange: float, thickness: float, clamp: FlangeClamp | None
) -> cq.Solid:
    """An end disc whose flat flange holds several layers. With a `clamp`, it has its slot and its holes."""
    inner, step, outer = bore / 2, spigot / 2, outside / 2
    disc = turned(
        (inner, 0),
        (outer - 1, 0),
        (outer, 1),
        (outer, flange - 2),
        (outer - 2, flange),
        (step, flange),
        (step, thickness - 1),
        (step - 1, thickness),
        (inner, thickness),
    )
    if clamp is None:
        return disc
    return combined("the drum's flange", disc, cut=[_slot(clamp), *tapped_holes(clamp.screws)])


def _slot(clamp: FlangeClamp) -> cq.Solid:
    radius, half, (first, last) = (
        tail_radius(clamp.tube),
        clamp.slot_width / 2,
        sorted(clamp.sense * a for a in clamp.slot),
    )
    middle, beyond = (first + last) / 2, math.atan(half / radius)
    return prism(
        -1,
        clamp.flange + 1,
        polar(radius - half, first),
        Arc(polar(math.hypot(radius, half), first - beyond), polar(radius + half, first)),
        Arc(polar(radius + half, middle), polar(radius + half, last)),
        Arc(polar(math.hypot(radius, half), last + beyond), polar(radius - half, last)),
        Arc(polar(radius - half, middle), polar(radius - half, first)),
    )
