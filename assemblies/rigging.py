"""The drum's tube with all that goes with its rope, and the base plate."""

from functools import partial

from assemblies.hardware import Fitter
from assemblies.model import Machine, Part
from assemblies.motion import spin_about
from assemblies.placing import on_axis
from assemblies.reeving import place_reeving
from assemblies.rope_clamp import place_clamp
from assemblies.rope_guide import place_guide
from hoist.sizing.rigging.blocks import BASE_STEEL
from hoist.sizing.rigging.choice import Rigging
from parts.base_plate import base_plate
from parts.drum import drum_tube

TUBE_CHECKS = ("drum.*", "bolt_clamp.wall", "rope.clamp.room")


def place_rigging(machine: Machine, rigging: Rigging, turns: float = 0.0, casing: bool = False) -> Part:
    """Gives the tube. It stands at the angle that the rope asks for; its round ends are welded in at any.

    It makes `turns` about X for each turn of the motor. With gears inside, it and its rope are `casing`.
    """
    frame, weldment = Fitter(machine, "frame"), Fitter(machine, "drum", "Drum weldment")
    base, reeving = rigging.base, rigging.reeving
    across = (base.wing or base.plate).y[0], base.plate.y[1]
    size = " × ".join(f"{high - low:.0f}" for low, high in (base.plate.x, across, base.plate.z))
    frame.place(frame.made("Base plate", f"{size}, welded", BASE_STEEL, partial(base_plate, base)))

    drive, tube, place = reeving.drive, reeving.drive.tube, on_axis(reeving.tube_x, turn=reeving.tube_turn)
    grooves = "right- and left-hand grooves" if tube.rope_ends == 2 else "right-hand groove"
    size = f"Ø{tube.outside:g} / Ø{tube.bore:g} × {tube.length:g}; {grooves}, pitch {tube.pitch:g}"
    make = partial(drum_tube, tube, rigging.clamp.holes)
    with machine.turning(spin_about(place, turns)):
        barrel = weldment.place(
            weldment.made("Drum tube", size, drive.drum_material, make, casing), place, TUBE_CHECKS
        )
        place_clamp(machine, rigging.clamp, place)
    place_guide(machine, rigging.guide, reeving.tube_turn, drive.wound_turns)
    place_reeving(machine, reeving, rigging.rope_length, turns, casing)
    return barrel
