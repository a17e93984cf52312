"""A brake on the end of a shaft, in the order in which it is put together."""

from functools import partial
from typing import NamedTuple

import cadquery as cq

from assemblies.bought_brake import BRAKING, place_bought_brake
from assemblies.hardware import CoverChecks, Fitter
from assemblies.model import Machine, Part, Tightening
from assemblies.placing import FLIPPED, centred, rotated, shifted
from assemblies.roles import Role
from hoist.message import Message
from hoist.shapes import Shaft
from hoist.shapes.bought_brakes import AdaptedBrake
from hoist.shapes.brakes import COIL_RECESS, Brake, MadeBrake
from hoist.shapes.casings import IRON
from hoist.sizing.components.brakes.carrier import MAGNET_STEEL
from hoist.sizing.components.brakes.magnet import coil_mass
from hoist.sizing.components.brakes.pack import FASTEST, HOTTEST, LINING, MOST_PRESSURE
from hoist.sizing.components.brakes.springs import WIRE
from hoist.sizing.components.shafts.records import BRAKE
from hoist.sizing.components.shafts.turning import HUB_CLASS, KeyedSeat
from hoist.sizing.drive.braking import LEAST_FRICTION, MOST_FRICTION
from parts import brake as shapes
from parts.bought_brake import bought_hub
from parts.drum_end import pierced
from parts.kernel.primitives import annulus
from parts.sleeve import sleeve
from parts.spring import compression_spring

TEMPERED, HUB_STEEL = "C45", "42CrMo4"


class BrakedShaft(NamedTuple):
    """A shaft whose z = 0 is in the brake, with the brake's keyway and a ring groove beyond it."""

    part: Part
    shaft: Shaft
    frame: cq.Location
    seat: KeyedSeat
    cover: CoverChecks  # of the bearing cover that the brake's carrier replaces


def place_brake(
    machine: Machine, brake: Brake, frame: cq.Location, casing: Part, end: BrakedShaft, passage: float = 0.0
) -> None:
    """`frame` is that of the bearing cover which the brake's carrier replaces.

    A shaft that runs on beyond the brake needs a `passage` of that diameter through the brake's cover.
    """
    fitter = Fitter(machine, "brake")
    carrier = _place_carrier(fitter, brake, frame, casing, end.cover)
    if isinstance(brake, MadeBrake):
        _place_made(fitter, brake, frame, carrier, end, passage)
    else:
        assert isinstance(brake, AdaptedBrake)
        _place_bought(fitter, brake, frame, carrier, end)


def _place_bought(
    fitter: Fitter, brake: AdaptedBrake, frame: cq.Location, carrier: Part, end: BrakedShaft
) -> None:
    bought, seat, length = brake.bought, end.seat, brake.hub[1] - brake.hub[0]
    body = place_bought_brake(fitter, bought, frame * shifted(brake.face) * rotated(brake.turn))
    fitter.machine.prove(body, "brake.bore", "brake.least_bore")
    fitter.join(bought.size.diameter, "H9/h9", carrier, body, "Brake in its carrier")
    fitter.screws(brake.screws, frame, ["bolt_brake.*"], holds=body)
    text = Message(
        "For {}, 42CrMo4+QT, bore {:g} H7, {:g} long, keyways DIN 6885 ({})",
        *(bought.name, seat.diameter, length, seat.key_count),
    )
    make = partial(bought_hub, bought.hub_diameter, seat.diameter, length, seat.key, seat.key_count)
    _place_hub(fitter, fitter.bought("Brake hub", text, "steel", make), brake, end)


def _place_hub(fitter: Fitter, hub: Part, brake: Brake, end: BrakedShaft) -> cq.Location:
    """Place the hub with its keys and its ring. Return the brake's frame, turned with the shaft."""
    groove, seat = end.shaft.groove(f"{BRAKE} ring"), end.seat
    turning = end.frame * shifted(groove.start + groove.ring.groove_width + brake.hub[1]) * FLIPPED
    with fitter.machine.turning_with(end.part):
        fitter.place(hub, turning * shifted(brake.hub[0]))
        fitter.join(seat.diameter, f"H7/{HUB_CLASS}", hub, end.part, "Brake hub")
        start, checks = end.shaft.keyway(BRAKE).start, [f"key1.{BRAKE}.*"]
        fitter.keys(seat, start, end.frame, end.part, hub, "brake hub", checks)
        fitter.ring(groove, -1, end.frame)
    return turning


def _place_made(
    fitter: Fitter, brake: MadeBrake, frame: cq.Location, carrier: Part, end: BrakedShaft, passage: float
) -> None:
    ring, stack = brake.ring, brake.stack
    size = Message("Ø{:g} × {:g}", ring.outside, stack.pack - stack.plate)
    plate = fitter.made("Backing plate", size, TEMPERED, partial(shapes.backing_plate, brake))
    fitter.place(plate, frame)
    fitter.join(ring.outside, "H7/h6", carrier, plate, "Backing plate in the brake's carrier")

    (start, stop), bore = stack.sleeves, brake.screws.thread.clearance
    size = Message("Ø{:g} / Ø{:g} × {:.4g}", bore, ring.sleeve, stop - start)
    guide = fitter.made("Guide sleeve", size, TEMPERED, partial(sleeve, bore, ring.sleeve, stop - start))
    for x, y, z in ring.places(start):
        fitter.place(guide, frame * shifted(z, x, y), ["brake.sleeve.*"])
    fitter.join(ring.sleeve, "H7/h6", plate, guide, "Guide sleeve in the backing plate")

    _place_discs(fitter, brake, frame, end, guide)
    _place_magnet(fitter, brake, frame, guide)
    size = Message("Ø{:g}, sheet {:g}", 2 * brake.radius, brake.hood)
    make = partial(shapes.hood, brake)
    if passage:
        size, make = Message("{}, hole Ø{:g}", size, passage), partial(pierced, make, passage)
    hood = fitter.place(fitter.made("Brake cover", size, "EN AW-5754", make, Role.COVER, casing=True), frame)
    fitter.join(brake.carrier_diameter, "H11/h9", hood, carrier, "Brake cover on its carrier")
    fitter.screws(brake.hood_screws, frame, holds=hood, tightening=Tightening.LIGHT)


def _place_carrier(
    fitter: Fitter, brake: Brake, frame: cq.Location, casing: Part, checks: CoverChecks
) -> Part:
    cover, pins = brake.cover, brake.cover.pins
    assert pins is not None
    size = Message("Ø{:g} × {:g}, flange Ø{:g}", cover.spigot, cover.spigot_length, brake.carrier_diameter)
    carrier = fitter.place(
        fitter.made("Brake carrier", size, cover.material or IRON, partial(shapes.carrier, brake)), frame
    )
    checks = checks._replace(screws=[*checks.screws, "bolt_brake_carrier.*"])
    fitter.cover_fittings(cover, frame, casing, carrier, checks)
    fitter.machine.prove(carrier, "brake.*_clearance", "brake.dowel.pressure")
    dowel = fitter.dowels(pins, [frame * place for place in centred(pins)], ["brake.dowel.*"])
    fitter.join(pins.diameter, "H7/m6", casing, dowel, "Brake's dowel pin in the housing")
    fitter.join(pins.diameter, "F8/m6", carrier, dowel, "Brake's dowel pin in its carrier")
    return carrier


def _place_discs(fitter: Fitter, brake: MadeBrake, frame: cq.Location, end: BrakedShaft, guide: Part) -> None:
    pack, ring, seat, spline = brake.pack, brake.ring, end.seat, brake.pack.spline
    length = brake.hub[1] - brake.hub[0]
    make = partial(shapes.hub, spline, seat.diameter, length, seat.key, seat.key_count)
    text = Message("{}, Ø{:g} × {:g}", spline.designation, seat.diameter, length)
    hub = fitter.made("Brake hub", text, HUB_STEEL, make)
    turning = _place_hub(fitter, fitter.machine.prove(hub, "brake.spline_pressure"), brake, end)

    size = Message("Ø{:g} / Ø{:g} × {:g}, ground, min. 200 HB", pack.inside - 2, ring.outside, pack.steel)
    make = partial(shapes.guided_disc, ring, pack.inside - 2, pack.steel)
    outer = fitter.made("Outer disc", size, TEMPERED, make)
    size = Message("Ø{:g} × {:g}, {}", pack.outside, pack.core, spline.designation)
    inner = fitter.made("Inner disc", size, TEMPERED, partial(shapes.inner_disc, pack))
    size = Message(
        "Ø{:g} / Ø{:g} × {:g}, asbestos-free, bonded, μ {:g} to {:g} dry on steel, for {:g} N/mm², "
        "{:g} m/s and {:g} °C",
        *(pack.inside, pack.outside, pack.lining, LEAST_FRICTION, MOST_FRICTION),
        *(MOST_PRESSURE, FASTEST / 1000, HOTTEST),
    )
    make = partial(annulus, pack.outside, pack.inside, 0, pack.lining)
    lining = fitter.bought("Friction lining", size, LINING, make)
    fitter.machine.prove(outer, "brake.sleeve.*", "brake.lining.temperature")
    fitter.machine.prove(inner, "brake.spline_pressure")
    fitter.machine.prove(lining, "brake.lining.*", *BRAKING)
    for i in range(pack.count + 1):
        z = brake.stack.pack + i * pack.pitch
        fitter.place(outer, frame * shifted(z))
        if i < pack.count:
            for part, offset in ((lining, 0), (inner, pack.lining), (lining, pack.lining + pack.core)):
                with fitter.machine.turning_with(end.part):
                    fitter.place(part, turning * shifted(z + pack.steel + offset))
    # The sliding fit of ISO 14.
    fitter.join(spline.minor, "H7/f7", inner, hub, "Inner disc on the hub, minor diameter")
    fitter.join(spline.width, "H9/d10", inner, hub, "Inner disc on the hub, flanks")
    fitter.join(ring.sleeve, "D10/h6", outer, guide, "Outer disc on the guide sleeves")


def _place_magnet(fitter: Fitter, brake: MadeBrake, frame: cq.Location, guide: Part) -> None:
    ring, magnet, stack, s = brake.ring, brake.magnet, brake.stack, brake.springs
    make = partial(shapes.guided_disc, ring, brake.pack.bore, magnet.yoke)
    text = Message("Ø{:g} × {:g}", ring.outside, magnet.yoke)
    armature = fitter.made("Pressure ring", text, MAGNET_STEEL, make)
    checks = ["brake.magnet.pull", "brake.magnet.flux_density"]
    fitter.place(armature, frame * shifted(stack.pressure_ring), checks)
    fitter.join(ring.sleeve, "D10/h6", armature, guide, "Pressure ring on the guide sleeves")

    size = Message(
        "EN 15800 - {:g} × {:g} × {:g}, {:g} active coils, ends ground",
        *(s.wire, s.diameter, s.free_length, s.coils),
    )
    make = partial(compression_spring, s.wire, s.diameter, s.coils + 2, s.length)
    spring = fitter.bought("Compression spring", size, WIRE, make)
    for x, y, _ in s.places(ring):
        fitter.place(spring, frame * shifted(stack.magnet - brake.gap, x, y), ["brake.spring.*", *BRAKING])

    size = Message("Ø{:g} × {:g}", ring.outside, magnet.length)
    body = fitter.made("Magnet body", size, MAGNET_STEEL, partial(shapes.magnet_body, brake), Role.HOUSING)
    fitter.place(body, frame, ["brake.magnet.*"])
    fitter.join(ring.sleeve, "H7/h6", body, guide, "Guide sleeve in the magnet body")
    size = Message(
        "Ø{:g} / Ø{:g} × {:g}, {:g} ampere-turns and {:.0f} W when hot, for {}, switched on the DC side, "
        "class F, potted",
        *(magnet.pole, ring.inside, magnet.window - COIL_RECESS, magnet.excitation, magnet.power / 1000),
        brake.supply.rectifier,
    )
    mass = coil_mass(ring, magnet)
    coil = fitter.bought(
        "Brake coil", size, "copper", partial(shapes.coil, brake), Role.ELECTRICAL, mass=mass
    )
    fitter.place(coil, frame, ["brake.magnet.*"])
    fitter.screws(brake.screws, frame, ["bolt_brake.*"], holds=body)
