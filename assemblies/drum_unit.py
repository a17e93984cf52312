"""The welded drum with its bearings and pedestals."""

from functools import partial

from assemblies.hardware import GREASE_PER_BEARING_MASS, Fitter, Make
from assemblies.load_path import DrumBearing, DrumDrive
from assemblies.model import Machine, Part
from assemblies.placing import FLIPPED, on_axis, shifted
from assemblies.roles import Role, Zone
from assemblies.shaft_set import describe_shaft, shaft_checks
from assemblies.winch import clamped_disc, place_winch_switches
from hoist.message import Message
from hoist.shapes.casings import Span
from hoist.shapes.winches import FlangeClamp
from hoist.sizing.frame.drum_disc import disc_welds
from hoist.sizing.frame.drum_layout import WELD_CLASS
from hoist.sizing.frame.drum_rider import rider_loads
from hoist.sizing.frame.drum_welds import WELDABLE
from hoist.sizing.frame.standing_drum import StandingDrum
from parts.drum_disc import end_disc, flange_disc
from parts.shaft import shaft
from parts.supports import pedestal

ENDS = ("driven", "idle")
SCOPES = ("drive", "idle")  # what the ledger calls them
BARREL_CHECKS = ("drum.tube.*", "weld_drum_*.tube.*")
COUPLING_GREASE = 0.1  # kg, the smallest pack
LARGEST_FIT = 2000.0  # where the table of tolerances ends; a larger disc is turned to suit its tube
SEAT_RUN_OUT = 2.0  # of a seat in the tube, beyond the part that it centres


def join_in_tube(machine: Machine, barrel: Part, disc: Part, what: str, span: Span) -> None:
    """Declare the fit of a disc in the tube. It holds over this `span` of the tube's z, and no further."""
    if (bore := barrel.records[0].bore) <= LARGEST_FIT:
        text = Message("{}; seat {:g} long", what, round(span[1] - span[0], 2))
        machine.join(bore, f"H8/{WELD_CLASS}", barrel, disc, text, span)


def place_drum(machine: Machine, outboard: StandingDrum, barrel: Part, turn: float) -> Part:
    """Place the ends of the tube `barrel` at the output shaft's angle `turn`. Return the driven shaft."""
    unit, tube, rigging = outboard.drum, outboard.drum.tube, outboard.rigging
    weldment = Fitter(machine, "drum", "Drum weldment", zone=Zone.DRUM)
    supports, frame = Fitter(machine, "drum", "Drum bearings"), Fitter(machine, "frame")
    origin = on_axis(outboard.drum_x, turn=turn)
    machine.prove(barrel, *BARREL_CHECKS)

    axles = []
    for i, (name, end, (start, stub), facing) in enumerate(
        zip(ENDS, unit.ends, unit.stubs, (1, -1), strict=True)
    ):
        sizes = end.weld_seat, tube.bore, unit.flange_diameter, end.flange, end.disc_thickness
        title = Message("End disc, {}", name)
        designation = Message("Ø{:g} × {:g}", unit.flange_diameter, end.disc_thickness)
        face = origin * shifted(unit.tube_start + i * tube.length - facing * end.flange)
        face, clamp = face * FLIPPED if i else face, rigging.clamp
        plate: Make = partial(flange_disc, *sizes, None) if end.layered else partial(end_disc, *sizes)
        if isinstance(clamp, FlangeClamp) and end.clamp_depth:
            plate = partial(flange_disc, *sizes, clamp)
            face = clamped_disc(clamp, on_axis(rigging.reeving.tube_x, turn=rigging.reeving.tube_turn))
        disc = weldment.made(title, designation, WELDABLE, plate)
        scope = SCOPES[i]
        label = Message("Drum shaft, {}", name)
        axle = weldment.made(label, describe_shaft(stub), WELDABLE, partial(shaft, stub), Role.SHAFT)
        with machine.turning_with(barrel):
            checks = [f"drum.{scope}_disc.*", f"weld_drum_{scope}.*.*"]
            weldment.place(disc, face, checks)
            weldment.place(axle, origin * shifted(start), shaft_checks("shaft_drum", f"{scope}_*"))
        axles.append(axle)
        machine.prove(axle, f"weld_drum_{scope}.shaft.*")
        machine.drum_welds += disc_welds(tube, end, driven=not i)
        what: str = Message("Drum shaft in its disc, {} end, before welding", name)
        weldment.join(end.weld_seat, f"H8/{WELD_CLASS}", disc, axle, what)
        depth = end.disc_thickness - end.flange + SEAT_RUN_OUT
        what = Message("End disc in the tube, {} end, before welding", name)
        join_in_tube(machine, barrel, disc, what, (tube.length - depth, tube.length) if i else (0.0, depth))

        stand, place = outboard.pedestals[i], on_axis(outboard.pedestal_faces[i], facing=facing)
        size = Message("bore Ø{:g}, centre height {:g}", end.bore.bearing.outside, stand.centre_height)
        title, make = Message("Drum pedestal, {}", name), partial(pedestal, stand)
        casing = frame.made(title, size, stand.material, make, Role.PEDESTAL, welds=stand.welds)
        checks = [f"pedestal_{scope}.*", *([f"weld_pedestal_{scope}.*.*"] if stand.welds else [])]
        frame.place(casing, place, checks)
        frame.screws(stand.foot_screws, place, [f"bolt_pedestal_{scope}.*"], holds=casing)
        what = "Floating bearing of the drum" if i else "Locating bearing of the drum"
        checks = [f"bearing_drum_{scope}.*", f"shaft_drum.{'floating' if i else 'locating'}.slope"]
        seat = on_axis(outboard.drum_x + unit.bearing_starts[i])
        supports.bearing(end.bore.bearing, seat, axle, casing, what, checks)
        middle = outboard.drum_x + unit.supports[i]
        machine.load_path.drum_bearings.append(
            DrumBearing(scope, end.bore.bearing, middle, axle, casing, not i)
        )
        with machine.turning_with(barrel):
            supports.ring(unit.shaft.grooves[i], -facing, origin)
        supports.cover(end.bore.cover, place * FLIPPED, casing, Message("Pedestal cover, {}", name))
        supports.seal(stand.seal, place * shifted(stand.length - stand.seal.width), casing)
    if switch := unit.switch:
        cover = on_axis(outboard.pedestal_faces[1] + unit.ends[1].bore.cover.height)
        place_winch_switches(machine, rigging, switch, cover)
    hub = outboard.drum_x, outboard.drum_x + unit.coupling_seat.length
    ridden = rider_loads(unit.rider) if unit.rider else ()
    riding = tuple((outboard.drum_x + load.z, -load.force[1]) for load in ridden)
    machine.load_path.drum_drive = DrumDrive(hub, (0.0, unit.coupling_seat.diameter / 2), riding)
    free = sum(GREASE_PER_BEARING_MASS * end.bore.bearing.mass for end in unit.ends)
    text = (
        "DIN 51825 - KP2K-20, for bearings and hub"
        if unit.rider
        else "DIN 51825 - KP2K-20, for bearings and coupling"
    )
    supports.consumable("Grease", text, "lithium grease", round(free + COUPLING_GREASE, 2), Role.BEARING)
    return axles[0]
