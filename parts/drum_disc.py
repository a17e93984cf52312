"""A drum's end disc, which is also its flange."""

import cadquery as cq

from parts.kernel.primitives import turned


def end_disc(bore: float, spigot: float, outside: float, flange: float, thickness: float) -> cq.Solid:
    """The outer face is at z = 0. The spigot, from `flange` to `thickness`, centres in the tube.

    The flange tapers to its rim, which only has to keep the rope on the drum.
    """
    inner, step, outer = bore / 2, spigot / 2, outside / 2
    return turned(
        (inner, 0),
        (max(step, inner + 2), 0),
        (outer, 0.4 * flange),
        (outer, flange - 1),
        (outer - 1, flange),
        (step, flange),
        (step, thickness - 1),
        (step - 1, thickness),
        (inner, thickness),
    )
