"""Plain turned parts: spacers and pins."""

import cadquery as cq

from parts.kernel.primitives import turned


def sleeve(bore: float, outside: float, length: float) -> cq.Solid:
    """A sleeve from z = 0, with its outer edges chamfered."""
    edge, inner, outer = min(0.5, length / 4, (outside - bore) / 8), bore / 2, outside / 2
    return turned(
        (inner, 0),
        (outer - edge, 0),
        (outer, edge),
        (outer, length - edge),
        (outer - edge, length),
        (inner, length),
    )


def pin(diameter: float, length: float) -> cq.Solid:
    """A pin from z = 0, with a lead at both ends, as in ISO 2338."""
    radius, lead = diameter / 2, min(diameter / 6, 3.0)
    tip = radius - 0.27 * lead
    return turned((0, 0), (tip, 0), (radius, lead), (radius, length - lead), (tip, length), (0, length))
