"""The retaining ring for a shaft."""

import math

import cadquery as cq

from hoist.tables.rings import RingSize
from parts.kernel.primitives import Arc, Point, combined, cylinder, prism

# The standard leaves the outline to the maker.
TAPER = 0.5  # radial width at the gap over that opposite; the ring then bends evenly
LUG_WIDTH = 0.9  # of the lug's height


def retaining_ring(ring: RingSize) -> cq.Solid:
    """DIN 471, as it sits in its groove: z from 0 to its thickness, the gap on +y."""
    bore, lug = ring.groove_diameter / 2, ring.groove_diameter / 2 + ring.lug_height
    back = bore + ring.radial_width * (1 + TAPER) / 2
    offset = -ring.radial_width * (1 - TAPER) / 2
    near = ring.hole_diameter / 2
    far = near + LUG_WIDTH * ring.lug_height
    middle = (near + far) / 2
    body = prism(
        0,
        ring.thickness,
        _on(bore, near),
        _on(lug, near),
        Arc(_on(lug, middle), _on(lug, far)),
        _on(back, far, offset),
        Arc((0, offset - back), _on(back, -far, offset)),
        _on(lug, -far),
        Arc(_on(lug, -middle), _on(lug, -near)),
        _on(bore, -near),
        Arc((0, -bore), _on(bore, near)),
    )
    holes = [
        cylinder(ring.hole_diameter, -1, ring.thickness + 1, _on((bore + lug) / 2, x))
        for x in (middle, -middle)
    ]
    return combined(f"ring {ring.designation}", body, cut=holes)


def _on(radius: float, x: float, centre: float = 0.0) -> Point:
    """The upper point at `x` of a circle around (0, `centre`)."""
    return x, centre + math.sqrt(radius**2 - x**2)
