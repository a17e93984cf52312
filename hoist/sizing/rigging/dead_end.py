"""Where the rope ends: a wedge socket on a link, or a twin drum's equaliser in a fork."""

import math
from dataclasses import replace

from hoist.changes import LESS_FORCE
from hoist.elements import cheek
from hoist.elements import rope as rope_formulas
from hoist.elements.pin import mean_stress
from hoist.errors import NoDesignError
from hoist.ledger import SILENT, Ledger
from hoist.provenance import constant, recorded_as
from hoist.shapes.blocks import Anchor, Axle, Equaliser, Link, Pin, Socket, Wheel, retainer_gap
from hoist.shapes.welds import Seam, Weld
from hoist.sizing.components.pins import (
    PIN_DIAMETERS,
    Loads,
    eye_radius,
    plate_for,
    plate_strength,
    prove_eye,
    prove_pin,
)
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import least_throat, prove_weld
from hoist.sizing.rigging.cheeks import BUTT_CATEGORY, SIDE_PULL, prove_hanging
from hoist.sizing.rigging.sheave_body import with_web
from hoist.sizing.rigging.sheaves import prove_wheel, wheels
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import PLATES, round_up
from hoist.stated import derived, dimension, laid_out

DeadEnd = Anchor | Equaliser

# A wedge socket's envelope in rope diameters; makers differ.
JAW, BELLY, POCKET = 0.9, 2.6, 7.0
PLAY = 1.0  # on each side of a link in its socket
FORK_SPACER = 3.0
SWING_ROOM = 5.0
SOCKET_EFFICIENCY = constant(0.8)
TERMINATION_SAFETY = constant(2.5)
TAILS = {False: 6.0, True: 20.0}  # rope diameters beyond the wedge, by whether the rope resists rotation
LEAST_TAIL = 150.0


def choose_dead_end(least_width: float, service: Service) -> DeadEnd:
    """The rope's wedge socket, or a twin drum's equaliser. Its link is fitted to a block later."""
    return (_equaliser if service.task.rope_drive.rope_ends == 2 else _anchor)(least_width, service)


def link_width(end: DeadEnd, service: Service) -> float:
    """The width from its own upwards at which a fitted link, as long as it is, holds the side pull."""
    now, bore = end.link.width, end.link.bore
    for width in (
        (t for t in PLATES if t >= now) if isinstance(end, Anchor) else range(int(now), 4 * int(now), 2)
    ):
        link = replace(end.link, width=width, eye_radius=eye_radius(pull(service), bore, width, service))
        if holds(_prove_side_pull, replace(end, link=link), service):
            return float(width)
    return now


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
    end = replace(end, link=replace(link, reach=round_up(reach)))
    return end if isinstance(end, Anchor) else replace(end, welds=_fork_welds(end))


def socket_allowance(socket: Socket, rotation_resistant: bool) -> float:
    """The length of rope that a wedge socket takes: in, round the wedge, out again, and the tail."""
    return 2 * (socket.length - socket.throat) + socket_tail(socket, rotation_resistant)


def socket_tail(socket: Socket, rotation_resistant: bool) -> float:
    return max(TAILS[rotation_resistant] * socket.rope_diameter, LEAST_TAIL)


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
            recorded_as("breaking_force", rope_drive.rope.breaking_force),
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
    prove_eye(own.scope("link_end"), force, pin.diameter, wall, link.end_radius, service)
    prove_eye(own.scope("link_head"), pull(service), link.bore, link.width, link.eye_radius, service)
    _prove_side_pull(ledger, end, service)


def _prove_side_pull(ledger: Ledger, end: DeadEnd, service: Service) -> None:
    """Prove the link under a pull that leans along the block's pin, where it cannot swing."""
    link = end.link
    own = ledger.scope("rope.anchor" if isinstance(end, Anchor) else "sheave.equaliser")
    net = derived(
        "net_width", "2 * r - d", r=dimension("eye_radius", link.eye_radius), d=dimension("bore", link.bore)
    )
    prove_hanging(own.scope("link_side_pull"), pull(service), end.length, net, link.width, service)
    if isinstance(end, Equaliser):
        own, force = ledger.scope("weld_equaliser"), service.task.rope_drive.force  # half of the pull
        wall, neck = dimension("plate", end.pin.wall), dimension("neck_width", end.neck)
        moment = own.calc(
            "moment", cheek.side_moment, force, SIDE_PULL, laid_out("lever", link.reach - end.head)
        )
        normal = own.calc("normal_stress", cheek.plate_stress, force, moment, wall, neck)
        shear = own.calc(
            "shear_stress",
            mean_stress,
            derived("transverse_force", "S * tan(gamma)", S=force, gamma=SIDE_PULL),
            neck,
            wall,
        )
        prove_weld(own, end.welds[0], (normal, shear), plate_strength(link.width), service, BUTT_CATEGORY)


def _fork_welds(fork: Equaliser) -> tuple[Weld, ...]:
    pin = fork.pin
    plates = Weld(
        "plates to head", Seam.DOUBLE_BEVEL, pin.wall, (fork.head, pin.gap / 2 + pin.wall, 0.0), count=2
    )
    if not (bar := fork.retainer):
        return (plates,)
    at = bar[1], pin.gap / 2, 0.3 * fork.link.width
    return plates, Weld("bar to plates", Seam.FILLET, least_throat(pin.wall), at, count=2, quality="C")


def _anchor(least_width: float, service: Service) -> Anchor:
    force, rope = service.task.rope_drive.force, service.task.rope_drive.rope.diameter
    for diameter in (d for d in PIN_DIAMETERS if d >= 1.5 * rope):
        width = plate_for(force, diameter, max(rope, least_width), service)
        pin = Pin(diameter, width + 2 * PLAY, round_up(max(JAW * rope, width / 2)))
        if holds(prove_pin, pin, [(0.0, force)], service):
            radius = eye_radius(force, diameter, width, service)
            throat, eye = radius + SWING_ROOM, round_up(1.1 * diameter)
            belly = round_up(max(BELLY * rope, eye + 2))
            socket = Socket(rope, pin, eye, throat, belly, throat + round_up(POCKET * rope))
            return Anchor(Link(width, radius), socket)
    raise NoDesignError("no pin holds the rope's dead end at {:.0f} kN", force / 1000, changes=LESS_FORCE)


def _equaliser(least_width: float, service: Service) -> Equaliser:
    rope_drive = service.task.rope_drive
    force = rope_drive.force
    for wheel in wheels(rope_drive.equaliser_diameter, False, service):
        bore = wheel.bearing.bore
        wall = plate_for(force, 0.8 * bore, 0.2 * bore, service)
        pin = Pin(bore, wheel.sheave.hub_width + 2 * FORK_SPACER, wall)
        if holds(prove_pin, pin, _rows(wheel, force), service):
            carried = prove_pin(SILENT, pin, _rows(wheel, force), service)
            link = Link(round_up(max(bore, least_width), 2), eye_radius(carried, bore, wall, service))
            return Equaliser(link, with_web(wheel, service), pin)
    raise NoDesignError(
        "no bearing carries the equaliser at {:.0f} kN a rope", force / 1000, changes=LESS_FORCE
    )


def _rows(wheel: Wheel, force: float) -> Loads:
    return [(z, force) for z in wheel.rows]
