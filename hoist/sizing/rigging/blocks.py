"""The hook block round its axle, and the rope guard and the axle's proof, which both blocks have."""

import math
from collections.abc import Sequence
from dataclasses import replace

from hoist.fastenings import IN_STEEL, tapped
from hoist.kinds import Length
from hoist.ledger import Ledger
from hoist.shapes.belts import Circle, arcs, hull, reach
from hoist.shapes.blocks import Axle, Guard, SheaveBlock, Wheel, retainer_gap
from hoist.shapes.falls import Fall
from hoist.shapes.suspension import Hook
from hoist.shapes.welds import Seam, Weld
from hoist.sizing.components.pins import eye_radius, prove_eye, prove_pin
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import least_throat
from hoist.sizing.rigging.axles import Axles
from hoist.sizing.rigging.cheeks import (
    prove_hanging,
)
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import round_up, thread_at_least
from hoist.sizing.tools.settle import enlarge
from hoist.stated import derived, dimension, laid_out

BASE_STEEL = "S275JR"
GUARD_WRAP = math.radians(75)  # to each side, where the falls leave room
GUARD_OVERLAP = math.radians(10)  # by which a guard may pass the point where a fall leaves its sheave
HOOK_ROOM = 5.0  # over the hook's nut
RIM = 2.0  # of a cheek round a guard's bar
WIDEST_CROWN = 2.0  # of a hook block without sheaves, in radii of the pin's eye
STEP = 4.0  # by which a cheek's outline grows


def hook_block(axles: Axles, hook: Hook, falls: Sequence[Fall], service: Service) -> SheaveBlock:
    """Lay out the hook block: cheeks that reach the rope guard's bars, and the crosshead under it."""
    return _hook_block(axles, hook, guard_wrap(falls), service)


def hook_cheeks_hold(axles: Axles, hook: Hook, service: Service) -> bool:
    """Whether the hook block's cheeks are thick enough for the crosshead, and for a side pull."""
    if not holds(prove_trunnion_eye, hook, service):
        return False
    block = _hook_block(axles, hook, GUARD_WRAP, service)
    widest = block.guard.outside if block.guard else WIDEST_CROWN * block.axle.eye_radius
    return block.outline[0][2] <= max(widest, block.axle.eye_radius) and holds(
        _prove_side_pull, block, service
    )


def _hook_block(axles: Axles, hook: Hook, wrap: float, service: Service) -> SheaveBlock:
    axle, trunnion = axles.lower, hook.crosshead.trunnion
    guard = rope_guard(axle, axles.wheel, (-math.pi / 2 - wrap, -math.pi / 2 + wrap))
    above = guard.radius + guard.thickness if guard else max(axle.eye_radius, axles.end.swing)
    drop = round_up(above + HOOK_ROOM + hook.top)
    low = 0.0, -drop, _trunnion_eye(hook, service)
    bores = (0.0, 0.0, axle.pin.diameter / 2), (0.0, -drop, trunnion / 2)

    def with_crown(radius: float) -> SheaveBlock:
        return SheaveBlock(axle, guard, hull([(0.0, 0.0, radius), low, *ears(guard)], math.pi / 2), bores)

    return enlarge(
        with_crown(axle.eye_radius),
        lambda block: block.outline[0][2] < drop and not holds(_prove_side_pull, block, service),
        lambda block: with_crown(block.outline[0][2] + STEP),
    )


def prove_hook_block(ledger: Ledger, block: SheaveBlock, axles: Axles, hook: Hook, service: Service) -> None:
    own = ledger.scope("sheave.hook_block")
    prove_axle(own, block, axles, service)
    prove_trunnion_eye(own, hook, service)
    _prove_side_pull(own.scope("side_pull"), block, service)


def prove_trunnion_eye(ledger: Ledger, hook: Hook, service: Service) -> None:
    """Prove the cheeks' eyes round the crosshead's trunnions, and that they leave the hook room to turn."""
    head, eye = hook.crosshead, _trunnion_eye(hook, service)
    prove_eye(ledger.scope("trunnion_eye"), _cheek_load(service), head.trunnion, head.cheek, eye, service)
    hint = "the cheeks keep the hook from turning: use a motor that is less oversized"
    ledger.at_most(
        "hook_room", eye, hook.forging.size.neck - hook.shoulder_z, "geometry", Length, hint, "room"
    )


def _prove_side_pull(ledger: Ledger, block: SheaveBlock, service: Service) -> None:
    pin = block.axle.pin
    net = derived(
        "net_width",
        "2 * r - d",
        r=laid_out("eye_radius", reach(block.outline, (0.0, 0.0), 0.0)),
        d=dimension("pin_diameter", pin.diameter),
    )
    prove_hanging(ledger, _cheek_load(service), -block.bores[1][1], net, pin.wall, service)


def ears(guard: Guard | None) -> list[Circle]:
    """The material that a cheek needs round the guard's bars."""
    if not guard:
        return []
    arm, radius = guard.bar_radius, guard.bar_diameter / 2 + RIM
    return [(arm * math.cos(a), arm * math.sin(a), radius) for a in guard.angles]


def prove_axle(ledger: Ledger, block: SheaveBlock, axles: Axles, service: Service) -> None:
    pin = block.axle.pin
    force = prove_pin(ledger.scope("pin"), pin, axles.loads(block.axle, service), service)
    edges = list(zip(block.outline, arcs(block.outline), strict=True))
    sides = edges[1:] if block.foot else edges  # the foot's sole is no free edge
    nearest = min(x * math.cos(a) + y * math.sin(a) + r for (x, y, r), (a, _) in sides)
    prove_eye(ledger.scope("cheek"), force, pin.diameter, pin.wall, nearest, service)


def _trunnion_eye(hook: Hook, service: Service) -> float:
    return eye_radius(_cheek_load(service), hook.crosshead.trunnion, hook.crosshead.cheek, service)


def _cheek_load(service: Service) -> float:
    return service.task.rope_drive.falls * service.task.rope_drive.force / 2


def guard_wrap(falls: Sequence[Fall]) -> float:
    return min(GUARD_WRAP, math.pi / 2 + GUARD_OVERLAP - max(fall.slant for fall in falls))


def rope_guard(axle: Axle, wheel: Wheel | None, angles: tuple[float, ...]) -> Guard | None:
    if not (wheel and axle.sheaves):
        return None
    rope, pin = wheel.sheave.rope_diameter, axle.pin
    thread = thread_at_least(min(max(0.6 * rope, 5), 20))
    screws = tapped("socket", thread, pin.wall, IN_STEEL, ())
    radius = wheel.sheave.outside / 2 + retainer_gap(rope)
    guard = Guard(radius, round_up(max(2, 0.2 * rope)), 2 * thread.nominal, angles, screws)
    arm, z = guard.bar_radius, pin.gap / 2 + pin.wall
    seats = tuple((arm * math.cos(a), arm * math.sin(a), z) for a in angles)
    at = *guard.joint, 0.0
    weld = Weld(
        "bars to sheet", Seam.FILLET, least_throat(guard.bar_diameter), at, count=len(angles), quality="C"
    )
    return replace(guard, screws=replace(screws, seats=seats), welds=(weld,))
