"""The clamps that hold the rope's ends on the drum."""

import math
from functools import partial

import cadquery as cq

from assemblies.hardware import Fitter
from assemblies.model import Machine, Tightening
from assemblies.placing import rotated, shifted
from assemblies.roles import Role, Zone
from hoist.message import Message
from hoist.shapes.drum_fittings import Clamp
from hoist.sizing.rigging.clamp import PLATE_STEEL
from parts.rope_clamp import clamp_plate

OVER = cq.Location((0, 0, 0), (1, 0, 0), 180)  # a plate is its own mirror image, so it is only turned over


def place_clamp(machine: Machine, clamp: Clamp, tube_frame: cq.Location) -> None:
    """`tube_frame` is where the drum's tube is placed. That is made by `drum_tube(tube, clamp.holes)`."""
    fitter, plate = Fitter(machine, "drum", "Rope clamps", zone=Zone.DRUM), clamp.plate
    length = plate.heel + plate.heel_length / 2 + plate.reach + plate.nose
    size = Message("{:.0f} × {:g} × {:.0f}", length, plate.width, plate.top - plate.underside)
    make = partial(clamp_plate, plate, clamp.tube)
    part = fitter.made("Rope clamp plate", size, PLATE_STEEL, make, Role.PLATE)
    for mirrored in (False, True)[: clamp.tube.rope_ends]:
        for place in clamp.places:
            frame = tube_frame * rotated(math.tau * place) * shifted(clamp.screw_z(place, mirrored))
            fitter.place(part, frame * OVER if mirrored else frame, ["rope.clamp.*"])
            fitter.screws(clamp.screw, frame, ["bolt_clamp.*"], holds=part, tightening=Tightening.SETTLING)
