"""The base plate."""

import cadquery as cq

from hoist.fastenings import UP
from hoist.shapes.casings import Base, Block
from parts.kernel.holes import rod, tapped_holes
from parts.kernel.outlines import slab
from parts.kernel.primitives import combined


def base_plate(base: Base) -> cq.Solid:
    """The base plate, in the machine's frame."""

    def solid(block: Block, corner: float, overshoot: float = 0.0) -> cq.Solid:
        return slab(block.x, block.y, (block.z[0] - overshoot, block.z[1] + overshoot), corner)

    depth = base.plate.z[1] - base.plate.z[0]
    tools = [solid(opening, 5, 1) for opening in base.openings]
    tools += [hole for screws in base.tapped for hole in tapped_holes(screws)]
    tools += [rod(base.mounting_diameter, point, UP, -depth - 1, 1) for point in base.mounting_holes]
    body = solid(base.plate, 1.5 * base.mounting_diameter)
    wings = [solid(base.wing, 1.5 * base.mounting_diameter)] if base.wing else []
    return combined("the base plate", body, [*wings, *(solid(pad, 4) for pad in base.pads)], tools).clean()
