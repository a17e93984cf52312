"""The plate of a rope clamp."""

import math

import cadquery as cq

from hoist.shapes import DrumTube
from hoist.shapes.drum_fittings import ClampPlate
from parts.kernel.holes import rod
from parts.kernel.primitives import Arc, combined, cylinder, prism


def clamp_plate(plate: ClampPlate, tube: DrumTube) -> cq.Solid:
    """In the frame of `ClampPlate`. Its heel is hollowed to the tube, and its nose has the drum's groove."""
    radius, crown = tube.groove_radius, (tube.diameter + tube.rope_diameter) / 2
    heel, step = -plate.heel - plate.heel_length / 2, -plate.heel + plate.heel_length / 2
    tip, bevel = plate.reach + plate.nose, 0.3 * (plate.top - crown)

    def groove(beyond: float) -> tuple[float, float]:
        return crown - radius + math.sqrt(radius**2 - beyond**2), plate.reach + beyond

    lip = groove(-plate.nose)
    sunk = math.sqrt((tube.outside / 2) ** 2 - (plate.width / 2) ** 2) - 1
    # Drawn in (x, z), then stood up.
    body = prism(
        -plate.width / 2,
        plate.width / 2,
        (sunk, heel),
        (plate.top - bevel, heel),
        (plate.top, heel + bevel),
        (plate.top, tip - bevel),
        (plate.top - bevel, tip),
        groove(plate.nose),
        Arc(groove(0), lip),
        (plate.underside, plate.reach - 1.3 * radius),
        (plate.underside, step),
        (sunk, step),
    ).rotate((0, 0, 0), (1, 0, 0), 90)
    drill = rod(plate.hole, (0, 0, 0), (1, 0, 0), sunk, plate.top + 1)
    barrel = cylinder(tube.outside, heel - 1, step + 1).rotate((0, 0, 0), (0, 0, 1), 180)  # its seam aside
    return combined("the clamp plate", body, cut=[drill, barrel])
