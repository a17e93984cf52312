"""What a drum with several layers has: clamps on its flange, a level wind, and its two limit switches."""

from functools import partial

import cadquery as cq

from assemblies.hardware import Fitter
from assemblies.model import Machine, Tightening
from assemblies.placing import rotated, shifted
from assemblies.roles import Role, Zone
from assemblies.rope_clamp import OVER
from hoist.message import Message
from hoist.shapes import DrumTube
from hoist.shapes.winches import FlangeClamp, GearedSwitch, LevelWind
from hoist.sizing.rigging.choice import Rigging
from hoist.sizing.rigging.clamp import PLATE_STEEL
from hoist.sizing.rigging.level_wind import POSITIONING
from hoist.sizing.rope_drive.layers import CAM_PLAY, WEIGHT_PLAY
from parts import winch as solids

ON_FLANGE = cq.Location(cq.Plane((0, 0, 0), xDir=(0, 0, -1), normal=(-1, 0, 0)))  # x outwards, z to the axis
GEARED_SWITCH_MASS, WEIGHT_SWITCH_MASS = 1.5, 3.0  # kg, with the encoder and with the weight


def clamped_disc(clamp: FlangeClamp, tube_frame: cq.Location) -> cq.Location:
    """The frame of the disc with the clamps. Its x points at the groove's start, where its slot is."""
    if clamp.tube.left_hand:
        return tube_frame * shifted(clamp.tube.length + clamp.flange) * OVER
    return tube_frame * shifted(-clamp.flange)


def place_flange_clamp(machine: Machine, clamp: FlangeClamp, tube_frame: cq.Location) -> None:
    fitter, plate = Fitter(machine, "drum", "Rope clamps", zone=Zone.DRUM), clamp.plate
    length = plate.heel + plate.heel_length / 2 + plate.reach + plate.nose
    size = Message("{:.0f} × {:g} × {:.0f}", length, plate.width, plate.top)
    make = partial(solids.flange_clamp_plate, plate)
    part = fitter.made("Rope clamp plate", size, PLATE_STEEL, make, Role.PLATE)
    disc = clamped_disc(clamp, tube_frame)
    for angle in clamp.angles:
        frame = disc * rotated(clamp.sense * angle) * shifted(0.0, clamp.screw_radius) * ON_FLANGE
        fitter.place(part, frame, ["rope.clamp.*"])
    fitter.screws(clamp.screws, disc, ["bolt_clamp.*"], holds=part, tightening=Tightening.SETTLING)


def place_level_wind(machine: Machine, wind: LevelWind, tube: DrumTube) -> None:
    fitter = Fitter(machine, "drum", "Rope guide", zone=Zone.DRUM)
    text = Message(
        "electric, with controller, for a rope of Ø{:g}; stroke {:g}, {:g} for each turn of the drum within "
        "{:g}, reversing every {:g} turns; side pull {:.2g} kN",
        *(tube.rope_diameter, wind.stroke, tube.pitch, POSITIONING, round(tube.turns, 1), wind.force / 1000),
    )
    part = fitter.bought("Level wind", text, "steel", partial(solids.level_wind, wind))
    fitter.place(part, checks=["drum.level_wind.*"])
    fitter.screws(wind.screws, checks=["bolt_level_wind.*"], holds=part)


def place_winch_switches(
    machine: Machine, rigging: Rigging, switch: GearedSwitch, cover: cq.Location
) -> None:
    """Place the geared switch on the outer face of the idle pedestal's `cover`, and list the upper switch."""
    fitter, (top, bottom) = Fitter(machine, "drum", "Drum bearings"), rigging.limits
    tube = rigging.reeving.drive.tube
    text = Message(
        "IEC 60947-5-1, positive opening, geared for {:.0f} turns within {:g} %, with encoder, torque arm "
        "and pinned hollow shaft Ø{:g}; trips with the hook {:.0f} below the drum's axis, overtravel {:.0f}",
        *(tube.layers * tube.turns, 100 * CAM_PLAY, switch.bore, bottom.setting, bottom.overtravel),
    )
    make = partial(solids.geared_switch, switch)
    part = fitter.bought(
        "Lower limit switch", text, "aluminium", make, Role.LIMIT_SWITCH, mass=GEARED_SWITCH_MASS
    )
    fitter.place(part, cover, ["limit_switch.bottom.*"])
    text = Message(
        "IEC 60947-5-1, positive opening, with a weight round the rope that the hook block lifts, supplied "
        "loose; trips within {:g} with the hook {:.0f} below the drum's axis, overtravel {:.0f}",
        *(WEIGHT_PLAY, top.setting, top.overtravel),
    )
    checks = ["limit_switch.top.*"]
    fitter.consumable("Upper limit switch", text, "electrical", WEIGHT_SWITCH_MASS, Role.ROPE, checks)
