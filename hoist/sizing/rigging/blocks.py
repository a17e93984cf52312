"""The hook block and the upper block round their axles: cheeks, rope guards and feet."""

import math
from collections.abc import Sequence
from dataclasses import replace

from hoist.elements.bolted_joint import BoltLoad
from hoist.errors import NoDesignError
from hoist.fastenings import IN_STEEL, Point, Screws, tapped
from hoist.kinds import Length
from hoist.ledger import Ledger
from hoist.shapes.belts import Circle, arcs
from hoist.shapes.blocks import PLATE, Axle, CheekFoot, Guard, SheaveBlock, Wheel, retainer_gap
from hoist.shapes.falls import Fall
from hoist.shapes.suspension import Hook
from hoist.sizing.bolts import group_load, prove_screws
from hoist.sizing.components.pins import eye_radius, prove_eye, prove_pin
from hoist.sizing.components.service import Service
from hoist.sizing.rigging.axles import Axles
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import PLATES, at_least, round_up, thread_at_least
from hoist.tables.fasteners import THREADS

BASE_STEEL = "S275JR"
LOCAL_UP: Point = (0.0, 1.0, 0.0)
GUARD_WRAP = math.radians(75)  # to each side, where the falls leave room
GUARD_OVERLAP = math.radians(10)  # by which a guard may pass the point where a fall leaves its sheave
HOOK_ROOM = 5.0  # over the hook's nut
MOST_SCREWS = 5  # in each foot
RIM = 2.0  # of a cheek round a guard's bar


def hook_block(axles: Axles, hook: Hook, falls: Sequence[Fall], service: Service) -> SheaveBlock:
    """Lay out the hook block: cheeks that cover the sheaves, a rope guard, and the crosshead under it."""
    axle, trunnion = axles.lower, hook.crosshead.trunnion
    wrap = _wrap(falls)
    guard = _guard(axle, axles.wheel, (-math.pi / 2 - wrap, -math.pi / 2 + wrap))
    above = guard.radius + guard.thickness if guard else max(axle.eye_radius, axles.end.swing)
    drop = round_up(above + HOOK_ROOM + hook.top)
    radius = max(axle.eye_radius, round_up(guard.outside + RIM) if guard else 0.0)
    eye = _trunnion_eye(hook, service)
    bores = (0.0, 0.0, axle.pin.diameter / 2), (0.0, -drop, trunnion / 2)
    return SheaveBlock(axle, guard, ((0.0, 0.0, radius), (0.0, -drop, eye)), bores)


def upper_block(axles: Axles, height: float, falls: Sequence[Fall], service: Service) -> SheaveBlock | None:
    """Lay out the upper block, if there is one. It stands on the base, its pin level with the drum's axis."""
    if not (axle := axles.upper):
        return None
    wrap = _wrap(falls[1:])
    guard = _guard(axle, axles.wheel, tuple(math.pi / 2 + side * wrap for side in (-1, 0, 1)))
    top: list[Circle] = [(0.0, 0.0, axle.eye_radius)]
    if guard:
        # Its bars carry the outline; they are thickened where the pin needs more material than that leaves.
        radius = max(
            guard.bar_diameter / 2 + RIM, axle.eye_radius - guard.bar_radius * math.cos(wrap / 2) + 1
        )
        top = [(guard.bar_radius * math.cos(a), guard.bar_radius * math.sin(a), radius) for a in guard.angles]
    least = max(0.7 * max(x + r for x, _, r in top), 0.3 * height, 1.1 * axle.eye_radius)
    sole = _foot(axle, height, least, falls, service)
    corner = sole.half_length - sole.thickness / 2, sole.thickness / 2 - height, sole.thickness / 4
    outline = (corner, *top, (-corner[0], *corner[1:]))
    return SheaveBlock(axle, guard, outline, ((0.0, 0.0, axle.pin.diameter / 2),), sole)


def prove_hook_block(ledger: Ledger, block: SheaveBlock, axles: Axles, hook: Hook, service: Service) -> None:
    own = ledger.scope("sheave.hook_block")
    _prove_axle(own, block, axles, service)
    prove_trunnion_eye(own, hook, service)


def prove_trunnion_eye(ledger: Ledger, hook: Hook, service: Service) -> None:
    """Prove the cheeks' eyes round the crosshead's trunnions, and that they leave the hook room to turn."""
    head, eye = hook.crosshead, _trunnion_eye(hook, service)
    prove_eye(ledger.scope("trunnion_eye"), _cheek_load(service), head.trunnion, head.cheek, eye, service)
    hint = "the cheeks keep the hook from turning: use a motor that is less oversized"
    ledger.at_most(
        "hook_room", eye, hook.forging.size.neck - hook.shoulder_z, "geometry", Length, hint, "room"
    )


def prove_upper_block(
    ledger: Ledger, block: SheaveBlock, axles: Axles, falls: Sequence[Fall], service: Service
) -> None:
    assert block.foot is not None
    _prove_axle(ledger.scope("sheave.upper_block"), block, axles, service)
    screws = block.foot.screws
    prove_screws(ledger.scope("bolt_upper_block"), screws, _foot_load(screws, falls, service))


def _prove_axle(ledger: Ledger, block: SheaveBlock, axles: Axles, service: Service) -> None:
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


def _wrap(falls: Sequence[Fall]) -> float:
    return min(GUARD_WRAP, math.pi / 2 + GUARD_OVERLAP - max(fall.slant for fall in falls))


def _guard(axle: Axle, wheel: Wheel | None, angles: tuple[float, ...]) -> Guard | None:
    if not (wheel and axle.sheaves):
        return None
    rope, pin = wheel.sheave.rope_diameter, axle.pin
    thread = thread_at_least(min(max(0.6 * rope, 5), 20))
    screws = tapped("socket", thread, pin.wall, IN_STEEL, ())
    radius = wheel.sheave.outside / 2 + retainer_gap(rope)
    guard = Guard(radius, round_up(max(2, 0.2 * rope)), 2 * thread.nominal, angles, screws)
    arm, z = guard.bar_radius, pin.gap / 2 + pin.wall
    seats = tuple((arm * math.cos(a), arm * math.sin(a), z) for a in angles)
    return replace(guard, screws=replace(screws, seats=seats))


def _foot(axle: Axle, height: float, least: float, falls: Sequence[Fall], service: Service) -> CheekFoot:
    """The upper block's foot, with the thinnest screws that hold within the half length `least` if any do."""
    for thread in (t for t in THREADS if t.nominal >= max(8.0, 0.15 * axle.pin.diameter)):
        room, thickness = thread.tool_diameter, at_least(PLATES, thread.nominal, "the upper block's foot")
        z = axle.pin.gap / 2 + axle.pin.wall + room / 2 + 2
        most = MOST_SCREWS if thread is THREADS[-1] else min(max(int(2 * least / room), 2), MOST_SCREWS)
        for count in range(2, most + 1):
            half = round_up(max(least, count * room / 2))
            xs = ((half - room / 2) * (2 * i / (count - 1) - 1) for i in range(count))
            seats = tuple((x, thickness - height, z) for x in xs)
            screws = tapped("hex", thread, thickness, IN_STEEL, seats, LOCAL_UP)
            if holds(prove_screws, screws, _foot_load(screws, falls, service)):
                return CheekFoot(height, half, axle.pin.wall + room + 2, thickness, screws)
    raise NoDesignError(
        "{} screws {} a side do not hold the upper block against the falls' slant; use a "
        "smaller reeving.spread or more reeving.headroom",
        MOST_SCREWS,
        THREADS[-1].designation,
    )


def _foot_load(screws: Screws, falls: Sequence[Fall], service: Service) -> BoltLoad:
    """The load on the worst screw of one cheek's foot, from half the pull of all falls but the drum's."""
    rope_drive = service.task.rope_drive
    force = service.peak_factor * rope_drive.force * rope_drive.rope_ends / 2
    across, down = (
        force * sum(part(fall.heading) * (-1) ** i for i, fall in enumerate(falls) if i)
        for part in (math.cos, math.sin)
    )
    return group_load(
        screws,
        (across, down, 0.0),
        at=(0.0, 0.0, screws.seats[0][2]),
        material=PLATE,
        tapped_in=BASE_STEEL,
        pulsating=service.pulsating,
    )
