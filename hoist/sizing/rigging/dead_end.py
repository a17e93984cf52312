"""Where the rope ends: a wedge socket on a link, or a twin drum's equaliser in a fork."""

import math
from dataclasses import replace

from hoist.elements import rope as rope_formulas
from hoist.errors import NoDesignError
from hoist.ledger import SILENT, Ledger
from hoist.shapes.blocks import Anchor, Axle, Equaliser, Link, Pin, Socket, Wheel, retainer_gap
from hoist.sizing.components.pins import (
    PIN_DIAMETERS,
    Loads,
    eye_radius,
    plate_for,
    prove_eye,
    prove_pin,
    prove_section,
)
from hoist.sizing.components.service import Service
from hoist.sizing.rigging.sheaves import prove_wheel, wheels
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import round_up

DeadEnd = Anchor | Equaliser

# A wedge socket's envelope in rope diameters; makers differ.
JAW, BELLY, POCKET = 0.9, 2.6, 7.0
PLAY = 1.0  # on each side of a link in its socket
FORK_SPACER = 3.0
SWING_ROOM = 5.0
SOCKET_EFFICIENCY = 0.8
TERMINATION_SAFETY = 2.5
TAILS = {False: 6.0, True: 20.0}  # rope diameters beyond the wedge, by whether the rope resists rotation
LEAST_TAIL = 150.0


def choose_dead_end(service: Service) -> DeadEnd:
    """The rope's wedge socket, or a twin drum's equaliser. Its link is fitted to a block later."""
    return _equaliser(service) if service.task.rope_drive.rope_ends == 2 else _anchor(service)


def pull(service: Service) -> float:
    """The force on the dead end's link at the rated load: one rope force, or two at an equaliser."""
    return service.task.rope_drive.force * service.task.rope_drive.rope_ends


def fitted(end: DeadEnd, axle: Axle, wheel: Wheel | None, service: Service) -> DeadEnd:
    """The dead end with its link bored for this axle's pin, and long enough to clear the sheaves."""
    bore = axle.pin.diameter
    link = replace(end.link, bore=bore, eye_radius=eye_radius(pull(service), bore, end.link.width, service))
    end = replace(end, link=link)
    rim = wheel.sheave.outside / 2 if wheel and axle.sheaves else 0.0
    if isinstance(end, Anchor):
        reach = max(rim, link.eye_radius) + end.socket.eye_radius + SWING_ROOM
    else:
        reach = end.head + end.half_width + retainer_gap(end.wheel.sheave.rope_diameter)
        if wheel and rim:
            beside = min(map(abs, axle.sheaves)) - wheel.sheave.width / 2 - SWING_ROOM
            reach = max(reach, rim + math.sqrt(max(end.half_width**2 - beside**2, 0)) + SWING_ROOM)
    return replace(end, link=replace(link, reach=round_up(reach)))


def socket_allowance(socket: Socket, rotation_resistant: bool) -> float:
    """The length of rope that a wedge socket takes: in, round the wedge, out again, and the tail."""
    tail = max(TAILS[rotation_resistant] * socket.rope_diameter, LEAST_TAIL)
    return 2 * (socket.length - socket.throat) + tail


def prove_dead_end(ledger: Ledger, end: DeadEnd, service: Service) -> None:
    rope_drive, link = service.task.rope_drive, end.link
    force, pin = rope_drive.force, end.pin
    if isinstance(end, Anchor):
        own, wall = ledger.scope("rope.anchor"), link.width
        prove_pin(own.scope("pin"), pin, [(0.0, force)], service)
        safety = own.calc(
            "socket_safety",
            rope_formulas.termination_safety,
            SOCKET_EFFICIENCY,
            rope_drive.rope.breaking_force,
            force,
        )
        own.at_least("socket", safety, TERMINATION_SAFETY, "DIN 15020-1", hint="use a stronger rope")
        ledger.unconfirmed(
            "The wedge socket's envelope, and the {:g} rope forces that it must hold. Buy one that holds "
            "rope.stall_force too, check link and pin against it, and put a rope grip on the tail.",
            TERMINATION_SAFETY,
        )
    else:
        own, wall = ledger.scope("sheave.equaliser"), pin.wall
        prove_wheel(ledger, "equaliser", end.wheel, False, service)
        prove_pin(own.scope("pin"), pin, _rows(end.wheel, force), service)
        prove_section(own.scope("neck"), force, end.neck, pin.wall, service)
    prove_eye(own.scope("link_end"), force, pin.diameter, wall, link.end_radius, service)
    prove_eye(own.scope("link_head"), pull(service), link.bore, link.width, link.eye_radius, service)


def _anchor(service: Service) -> Anchor:
    force, rope = service.task.rope_drive.force, service.task.rope_drive.rope.diameter
    for diameter in (d for d in PIN_DIAMETERS if d >= 1.5 * rope):
        width = plate_for(force, diameter, rope, service)
        pin = Pin(diameter, width + 2 * PLAY, round_up(max(JAW * rope, width / 2)))
        if holds(prove_pin, pin, [(0.0, force)], service):
            radius = eye_radius(force, diameter, width, service)
            throat, eye = radius + SWING_ROOM, round_up(1.1 * diameter)
            belly = round_up(max(BELLY * rope, eye + 2))
            socket = Socket(rope, pin, eye, throat, belly, throat + round_up(POCKET * rope))
            return Anchor(Link(width, radius), socket)
    raise NoDesignError("no pin holds the rope's dead end at {:.0f} kN; use more falls", force / 1000)


def _equaliser(service: Service) -> Equaliser:
    rope_drive = service.task.rope_drive
    force = rope_drive.force
    for wheel in wheels(rope_drive.equaliser_diameter, False, service):
        bore = wheel.bearing.bore
        wall = plate_for(force, 0.8 * bore, 0.2 * bore, service)
        pin = Pin(bore, wheel.sheave.hub_width + 2 * FORK_SPACER, wall)
        if holds(prove_pin, pin, _rows(wheel, force), service):
            carried = prove_pin(SILENT, pin, _rows(wheel, force), service)
            return Equaliser(Link(round_up(bore, 2), eye_radius(carried, bore, wall, service)), wheel, pin)
    raise NoDesignError("no bearing carries the equaliser at {:.0f} kN a rope; use more falls", force / 1000)


def _rows(wheel: Wheel, force: float) -> Loads:
    return [(z, force) for z in wheel.rows]
