"""Two planetary stages inside the drum, with brake and motor on its axis."""

from dataclasses import replace
from functools import partial

from assemblies.brake import BrakedShaft, place_brake
from assemblies.drum_ends import place_drum_end
from assemblies.drum_unit import BARREL_CHECKS, SEAT_RUN_OUT, join_in_tube
from assemblies.hardware import GREASE_PER_BEARING_MASS, CoverChecks, Fitter, PlacedShaft
from assemblies.load_path import DrumDrive
from assemblies.model import Machine, Part
from assemblies.motion import planetary_turns, spin_about
from assemblies.outboard import place_motor
from assemblies.placing import FLIPPED, on_axis, shifted
from assemblies.planet_stages import place_stages
from assemblies.rigging import place_rigging
from assemblies.roles import Role, Zone
from assemblies.shaft_set import describe_shaft, shaft_checks, with_finish
from hoist.errors import NoDesignError
from hoist.ledger import Remedy
from hoist.message import Message, Verbatim
from hoist.shapes import Shaft
from hoist.shapes.casings import Pose
from hoist.sizing.components.shafts.turning import bearing_class
from hoist.sizing.concepts.planetary.grease import GREASE
from hoist.sizing.concepts.planetary.input_layout import BEARING_PLAY, COLLAR_GAP, collar_start
from hoist.sizing.concepts.planetary.journals import JOURNAL_STEEL
from hoist.sizing.concepts.planetary.room import GREASE_VISCOSITY
from hoist.sizing.concepts.planetary.unit import PlanetaryUnit
from hoist.sizing.design import Design
from hoist.sizing.frame.drum_welds import WELDABLE
from parts.carrier import bulkhead
from parts.drum_end import hollow_journal
from parts.shaft import shaft

SHAFT_GAP = 1.0  # round the input shaft, in the brake's cover


def assemble(machine: Machine, design: Design[PlanetaryUnit]) -> None:
    for check in design.ledger.failed:
        if check.remedy & (Remedy.DRUM_DIAMETER | Remedy.LARGER_PLANETS):  # the parts would collide
            raise NoDesignError(
                "the parts cannot be drawn, because the check {} fails: {}", Verbatim(check.id), check.hint
            )
    unit = design.unit
    frame, tube, gears = on_axis(unit.drum.gears_x), design.rope_drive.tube, unit.gears
    # The drum turns against the motor, which therefore lifts by turning forwards about X.
    barrel = place_rigging(machine, unit.rigging, planetary_turns(unit.stages).drum, casing=True)
    weldment = Fitter(machine, "drum", "Drum weldment", frame, Zone.DRUM)
    fitter = Fitter(machine, "gearbox", "Input shaft", frame)
    size = Message("Ø{:g} × {:g}, faced and drilled after welding", tube.bore, gears.bulkhead)
    wall = weldment.made("Bulkhead", size, WELDABLE, partial(bulkhead, gears, tube.bore), casing=True)
    with machine.turning_with(barrel):
        weldment.place(wall, checks=["weld_drum_bulkhead.*"])
    machine.prove(barrel, *BARREL_CHECKS, "weld_drum_bulkhead.toe.*")
    machine.drum_welds += unit.drum.welds
    z = unit.drum.gears_x - unit.rigging.reeving.tube_x  # of the bulkhead's face
    seat = z - gears.bulkhead - SEAT_RUN_OUT, z + SEAT_RUN_OUT
    join_in_tube(machine, barrel, wall, Message("Bulkhead in the tube, before welding"), seat)

    face = unit.drum.gears_x, unit.drum.gears_x
    machine.load_path.drum_drive = DrumDrive(face, (gears.rim.inside / 2, gears.rim.outside / 2))

    hollow, solid = _journals(fitter, unit)
    for end, name, journal, bearer in zip(
        unit.ends, ("driven", "idle"), (hollow, solid), unit.drum.bearers, strict=True
    ):
        place_drum_end(machine, end, name, journal, bearer.keys, machine.spins_of(barrel))
    place_stages(machine, gears, unit.stages, frame, hollow, wall)

    laid, sizes = unit.input, unit.input.sizes
    axle, origin = _place_input(fitter, unit, hollow), frame * shifted(laid.start)
    tip = origin * shifted(laid.shaft.length) * FLIPPED
    checks = CoverChecks(seal=["seal_input.*"])
    braked = BrakedShaft(axle, _reversed(laid.shaft), tip, sizes.brake_seat, checks)
    passage = sizes.brake_seat.diameter + 2 * SHAFT_GAP
    place_brake(machine, sizes.brake, frame * shifted(laid.face), hollow, braked, passage)
    coupled = PlacedShaft(axle, laid.shaft, origin)
    place_motor(machine, unit.drive.motor, Pose(unit.motor_x), unit.bracket, sizes.coupled, coupled)

    lubricant = Fitter(machine, "gearbox")
    text: str = Message("{}, base oil of at least {:g} mm²/s, for the gears", GREASE, GREASE_VISCOSITY)
    lubricant.consumable("Gear grease", text, "semi-fluid grease", unit.grease, Role.RING_GEAR, ["grease.*"])
    packed = GREASE_PER_BEARING_MASS * (
        2 * sizes.bearing.mass + sum(end.shield.bearing.mass for end in unit.ends)
    )
    text = "DIN 51825 - KP2K-20, for the bearings of drum and input shaft"
    lubricant.consumable("Grease", text, "lithium grease", max(round(packed, 2), 0.05), Role.BEARING)


def _journals(fitter: Fitter, unit: PlanetaryUnit) -> tuple[Part, Part]:
    (hollow, solid), laid = (end.journal for end in unit.ends), unit.input
    start = laid.face - hollow.shaft.length
    depths = collar_start(unit.gears) - COLLAR_GAP - start, laid.bearings[0] - BEARING_PLAY - start
    make = partial(hollow_journal, hollow, unit.gears, laid.sizes.bearing, depths, laid.sizes.brake.cover)
    size = Message(
        "{}, seat Ø{:g}, bore Ø{:g}, forged", describe_shaft(hollow.shaft), hollow.diameter, hollow.bore
    )
    return (
        fitter.made("Hollow journal", size, JOURNAL_STEEL, make, Role.JOURNAL),
        fitter.made("Idle journal", describe_shaft(solid.shaft), JOURNAL_STEEL, partial(shaft, solid.shaft)),
    )


def _place_input(fitter: Fitter, unit: PlanetaryUnit, journal: Part) -> Part:
    laid, stage = unit.input, unit.stages[0]
    bearing, steel, origin = laid.sizes.bearing, stage.materials[0].name, shifted(laid.start)
    text = with_finish(describe_shaft(laid.shaft), stage.sun, steel)
    axle = fitter.made("Input shaft", text, steel, partial(shaft, laid.shaft), Role.SHAFT)
    with fitter.machine.turning(spin_about(fitter.origin, 1.0)):
        fitter.place(axle, origin, ["stage1.*", *shaft_checks("shaft1")])
    fitter.teeth(stage.index, 0, axle, shifted(unit.gears.carriers[0].middle), stage.sun)
    for z, name, side in zip(laid.bearings, ("Inner", "Outer"), "ba", strict=True):
        what = Message("{} bearing of the input shaft", name)
        fitter.bearing(bearing, shifted(z), axle, journal, what, [f"bearing1{side}.*"])
    start = laid.bearings[0] + bearing.width
    outside = max(bearing.shaft_shoulder, bearing.bore + 4)
    spacer = fitter.spacer(bearing.bore, outside, laid.bearings[1] - start)
    with fitter.machine.turning_with(axle):
        fitter.place(spacer, shifted(start))
        fitter.join(bearing.bore, f"E9/{bearing_class(bearing)}", spacer, axle, "Spacer on the input shaft")
        fitter.ring(laid.shaft.groove("bearing ring"), +1, origin)
    return axle


def _reversed(outline: Shaft) -> Shaft:
    """The same shaft, counted from its other end."""
    length = outline.length
    return Shaft(
        outline.sections[::-1],
        tuple(replace(k, start=length - k.start - k.length) for k in outline.keyways),
        tuple(replace(g, start=length - g.start - g.ring.groove_width) for g in outline.grooves),
    )
