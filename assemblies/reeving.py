"""The rope, the hook block with its hook, and the upper block, with the hook at the top."""

import math
from dataclasses import replace
from functools import partial

import cadquery as cq

from assemblies.hardware import GREASE_PER_BEARING_MASS, Fitter, Make
from assemblies.hook import place_hook
from assemblies.limiters import place_load_pin
from assemblies.model import Machine, Part, Tightening
from assemblies.motion import sheave_rate, spin_about
from assemblies.placing import FLIPPED, on_axis, pointing, rotated, shifted
from assemblies.roles import Role, Zone
from hoist.message import Message, joined
from hoist.shapes.blocks import (
    PIN_CLASS,
    PIN_STEEL,
    PLATE,
    SHEAVE_STEEL,
    Anchor,
    Equaliser,
    FixedSheave,
    Pin,
    SheaveBlock,
    Wheel,
)
from hoist.shapes.casings import Span
from hoist.shapes.limiters import Limiter
from hoist.shapes.winches import FlangeClamp
from hoist.sizing.rigging.block_mass import fixed_sheave_mass
from hoist.sizing.rigging.reeving import Reeving
from parts import block as solids
from parts.rope import reeved_rope
from parts.rope_layers import layered_rope
from parts.shaft import shaft
from parts.sheave import sheave, sheet_seal
from parts.sleeve import sleeve

HELD, SWINGING, LOOSE = (f"{hole}/{PIN_CLASS}" for hole in ("H8", "E9", "D10"))
TURNING_RING = "N7/PN"  # the outer ring turns under its load, so it is the tight one
CHEEK_PLACES = ("cheek", "trunnion_eye", "side_pull", "foot")
ROPE_CHECKS = (
    "rope.*",
    "reeving.*",
    "drum.fleet_angle_*",
    "sheave.fleet_angle",
    "sheave.headroom",
    "rope.clamp.holding",
)


def place_reeving(
    machine: Machine,
    reeving: Reeving,
    rope_length: float,
    limiter: Limiter | None,
    turns: float = 0.0,
    casing: bool = False,
    clamp: FlangeClamp | None = None,
) -> None:
    """The tube must stand at `reeving.tube_x`, turned by `reeving.tube_turn`. It makes `turns` about X.

    The rope stands still. It is `casing` if it hides gears in the drum. In several layers it ends in `clamp`.
    """
    drive = reeving.drive
    tube_frame = on_axis(reeving.tube_x, turn=reeving.tube_turn)
    back = tube_frame.inverse
    legs = tuple(leg._replace(end=(back * cq.Location(leg.end)).toTuple()[0]) for leg in reeving.legs)
    fitter, metres = Fitter(machine, "reeving"), rope_length / 1000
    make: Make = partial(reeved_rope, drive.tube, drive.wound_turns, legs)
    if clamp:
        make = partial(layered_rope, clamp, drive.leaving, math.tau * drive.wound_turns % math.tau, legs)
    text = Message(
        "{}, {:g} m, at least {:.4g} kN", drive.rope.designation, metres, drive.rope.breaking_force / 1000
    )
    mass = metres * drive.rope.mass_per_length
    rope = fitter.standard("Wire rope", text, "steel", make, Role.ROPE, mass=mass)
    fitter.place(replace(rope, casing=casing), tube_frame, ROPE_CHECKS)

    x, y, z = reeving.x_of(reeving.lower), reeving.lower_y, -reeving.headroom
    frame, riding = shifted(z) * on_axis(x, y), None if reeving.upper else limiter
    cheek = _place_block(machine, "Hook block", reeving.lower, frame, reeving, turns, riding)
    place_hook(machine, reeving.hook, shifted(z + reeving.lower.bores[1][1], x, y), cheek)
    if upper := reeving.upper:
        name = "Upper block" if upper.axle.sheaves else "Anchor bracket"
        frame = on_axis(reeving.x_of(upper), reeving.upper_y)
        _place_block(machine, name, upper, frame, reeving, turns, limiter)


def add_fixed_sheaves(machine: Machine, fixed: FixedSheave) -> None:
    """List the fixed sheaves. They stand on the user's steelwork, and so have no solid."""
    size, pin = fixed.wheel.sheave, fixed.pin
    text = Message(
        "Ø{:g} at the rope, groove R{:g} DIN 15061-1, flanks {:g} and web {:g} thick, hub Ø{:g} × {:g}; on "
        "two bearings {}, sealed; with pin Ø{:g} × {:g} of {}, spacers and retaining rings; supplied loose",
        *(size.diameter, size.groove.radius, size.groove.rim, size.web, size.hub_diameter, size.hub_width),
        *(fixed.wheel.bearing.order, pin.diameter, pin.length, PIN_STEEL),
    )
    fitter, mass = Fitter(machine, "reeving"), round(fixed_sheave_mass(fixed), 2)
    for _ in range(fixed.count):
        fitter.consumable("Fixed sheave", text, SHEAVE_STEEL, mass, Role.ROPE, ["sheave.fixed.*.*"])


def _place_block(
    machine: Machine,
    name: str,
    block: SheaveBlock,
    frame: cq.Location,
    reeving: Reeving,
    turns: float,
    limiter: Limiter | None,
) -> Part:
    """Place a block with its sheaves or the rope's anchor. Return its cheek."""
    lower, axle, pin = block is reeving.lower, block.axle, block.axle.pin
    fitter = Fitter(machine, "reeving", name, zone=Zone.HOOK_BLOCK if lower else Zone.UPPER_BLOCK)
    foot = "with welded foot" if block.foot else ""
    size = joined(Message("{:g} thick, bore Ø{:g}", pin.wall, pin.diameter), foot)
    make = partial(solids.cheek, replace(block, keeper=limiter.sensor.keeper) if limiter else block)
    cheek = fitter.made(Message("{} cheek", name), size, PLATE, make, Role.PLATE, welds=block.welds)
    scope = "sheave.hook_block" if lower else "sheave.upper_block"
    machine.prove(cheek, f"{scope}.*", *(f"{scope}.{place}.*" for place in CHEEK_PLACES))
    if block.foot:
        machine.prove(cheek, "weld_upper_block.*")
    shroud = None
    if guard := block.guard:
        size = Message("R{:g} × {:g} × {:g}, welded", guard.radius, pin.gap, guard.thickness)
        make = partial(solids.rope_guard, guard, pin.gap)
        title = Message("{} rope guard", name)
        shroud = fitter.made(title, size, PLATE, make, Role.PLATE, welds=guard.welds)
    for side in (frame, frame * FLIPPED):
        fitter.place(cheek, side)
        if guard and shroud:
            fitter.screws(guard.screws, side, holds=shroud, tightening=Tightening.LIGHT)
        if block.foot:
            fitter.screws(block.foot.screws, side, ["bolt_upper_block.*"], holds=cheek)
    if shroud:
        fitter.place(shroud, frame)

    if limiter:
        carrier = place_load_pin(fitter, limiter, frame)
    else:
        carrier = place_pin(fitter, Message("{} pin", name), pin, frame)
    machine.prove(carrier, f"{scope}.pin.*")
    fitter.join(pin.diameter, HELD, cheek, carrier, Message("{} pin in its cheeks", name))
    for span in axle.spacers:
        _place_spacer(fitter, span, pin, axle.spacer_diameter, frame, carrier)
    for z in axle.sheaves:
        assert reeving.axles.wheel is not None
        at = frame * shifted(z)
        rate = sheave_rate(reeving, at, lower)
        _place_wheel(fitter, "Sheave", reeving.axles.wheel, pin, at, carrier, "sheave", rate * turns)
    if axle.link is not None:
        end = reeving.axles.end
        hung = frame * shifted(axle.link) * rotated(reeving.falls[-1].heading + math.pi)
        if isinstance(end, Anchor):
            link = _place_anchor(fitter, end, hung)
        else:
            link = _place_equaliser(fitter, end, hung)
        joint = Message("{} on the {}", link.name, carrier.name.lower())
        fitter.join(pin.diameter, SWINGING, link, carrier, joint)
    return cheek


def _place_anchor(fitter: Fitter, anchor: Anchor, frame: cq.Location) -> Part:
    link, socket, bore = anchor.link, anchor.socket, anchor.pin.diameter
    size = Message("{:g} thick, bores Ø{:g} and Ø{:g}, {:g} apart", link.width, link.bore, bore, link.reach)
    lug = fitter.made("Anchor link", size, PLATE, partial(solids.anchor_link, link, bore))
    fitter.place(lug, frame, ["rope.anchor.link_*.*"])
    frame = frame * shifted(0, link.reach)
    size = Message(
        "EN 13411-6, for rope Ø{:g}, jaws {:g} apart, pin Ø{:g}", socket.rope_diameter, anchor.pin.gap, bore
    )
    body = fitter.bought("Wedge socket", size, "cast steel", partial(solids.wedge_socket, socket))
    fitter.place(body, frame, ["rope.anchor.socket"])
    pin = fitter.machine.prove(place_pin(fitter, "Socket pin", anchor.pin, frame), "rope.anchor.pin.*")
    fitter.join(bore, SWINGING, lug, pin, "Socket pin in the anchor link")
    fitter.join(bore, LOOSE, body, pin, "Socket pin in the wedge socket")
    return lug


def _place_equaliser(fitter: Fitter, equaliser: Equaliser, frame: cq.Location) -> Part:
    link, pin, wheel = equaliser.link, equaliser.pin, equaliser.wheel
    size = Message("bores Ø{:g} and Ø{:g}, {:g} apart, welded", link.bore, pin.diameter, link.reach)
    make = partial(solids.equaliser_fork, equaliser)
    fork = fitter.made("Equaliser fork", size, PLATE, make, welds=equaliser.welds)
    fitter.place(fork, frame, ["sheave.equaliser.link_*.*", "weld_equaliser.*"])
    frame = frame * pointing((link.reach, 0, 0), (0, 1, 0))
    carrier = fitter.machine.prove(place_pin(fitter, "Equaliser pin", pin, frame), "sheave.equaliser.pin.*")
    fitter.join(pin.diameter, HELD, fork, carrier, "Equaliser pin in its fork")
    _place_wheel(fitter, "Equaliser sheave", wheel, pin, frame, carrier, "equaliser", 0.0)
    inner, outer = wheel.half_length, pin.gap / 2
    for span in ((-outer, -inner), (inner, outer)):
        _place_spacer(fitter, span, pin, wheel.bearing.shaft_shoulder, frame, carrier)
    return fork


def _place_wheel(
    fitter: Fitter,
    name: str,
    wheel: Wheel,
    pin: Pin,
    frame: cq.Location,
    carrier: Part,
    scope: str,
    turns: float,
) -> None:
    size, b = wheel.sheave, wheel.bearing
    text: str = Message(
        "Ø{:g} at the rope, groove R{:g} DIN 15061-1, bore Ø{:g}",
        *(size.diameter, size.groove.radius, size.bore),
    )
    rim = fitter.made(name, text, SHEAVE_STEEL, partial(sheave, size), Role.SHEAVE)
    with fitter.machine.turning(spin_about(frame, turns)):
        fitter.place(rim, frame, [f"{scope}.*", *(f"{scope}.{place}.*" for place in ("rim", "web", "hub"))])
    text = b.order
    if b.kind == "ball":
        text = joined(text, "sealed on both sides") if b.own else f"{text}-2RS"
    bearing = fitter.rolling_bearing(b, text, b.mass)
    if seal := wheel.seal:
        text = Message(
            "Nilos ring type AV or equal, sealing on the outer ring of {}, bore Ø{:g}, lip Ø{:.4g}, "
            "at most {:g} high",
            *(b.label, seal.bore, seal.lip, seal.height),
        )
        ring = fitter.bought("Bearing sealing ring", text, "steel", partial(sheet_seal, seal), Role.SEAL)
        for side in (frame, frame * FLIPPED):
            fitter.place(ring, side * shifted(size.hub_width / 2))
        fitter.join(
            seal.bore, SWINGING, ring, carrier, Message("Sealing ring on the {}", carrier.name.lower())
        )
        text = Message("DIN 51825 - KP2K-20, life fill for one sheave on {}", b.label)
        mass = round(max(GREASE_PER_BEARING_MASS * len(wheel.rows) * b.mass, 0.01), 2)
        fitter.consumable("Grease", text, "lithium grease", mass, Role.BEARING)
    for z in wheel.rows:
        fitter.place(bearing, frame * shifted(z - b.width / 2), [f"bearing_{scope}.*"])
    fitter.join(b.outside, TURNING_RING, rim, bearing, Message("{} bearing, outer ring", name))
    joint = Message("{} bearing on the {}", name, carrier.name.lower())
    fitter.join(b.bore, f"PN/{PIN_CLASS}", bearing, carrier, joint)
    _place_spacer(fitter, (-size.land_width / 2, size.land_width / 2), pin, b.shaft_shoulder, frame, carrier)


def place_pin(fitter: Fitter, name: str, pin: Pin, frame: cq.Location) -> Part:
    turning, start = pin.shaft, frame * shifted(-pin.length / 2)
    size = Message("Ø{:g} × {:g}", pin.diameter, pin.length)
    part = fitter.made(name, size, PIN_STEEL, partial(shaft, turning), Role.PIN)
    for groove, side in zip(turning.grooves, (-1, 1), strict=True):
        fitter.ring(groove, side, start)
    return fitter.place(part, start)


def _place_spacer(
    fitter: Fitter, span: Span, pin: Pin, outside: float, frame: cq.Location, carrier: Part
) -> None:
    length = round(span[1] - span[0], 6)
    size = Message("Ø{:g} / Ø{:g} × {:g}", outside, pin.diameter, length)
    part = fitter.made("Spacer", size, PLATE, partial(sleeve, pin.diameter, outside, length), Role.SPACER)
    fitter.place(part, frame * shifted(span[0]))
    fitter.join(pin.diameter, LOOSE, part, carrier, Message("Spacer on the {}", carrier.name.lower()))
