"""The upper block round its axle: cheeks that stand on the frame, their feet and screws."""

import math
from collections.abc import Sequence

from hoist.changes import LESS_SLANT
from hoist.errors import NoDesignError
from hoist.fastenings import IN_STEEL, Point, tapped
from hoist.ledger import Ledger
from hoist.shapes.belts import hull
from hoist.shapes.blocks import Axle, CheekFoot, SheaveBlock, Wheel
from hoist.shapes.falls import Fall
from hoist.sizing.bolts import prove_screws
from hoist.sizing.components.service import Service
from hoist.sizing.rigging.axles import LARGER_SHARE, Axles
from hoist.sizing.rigging.blocks import BASE_STEEL, STEP, ears, guard_wrap, prove_axle, rope_guard
from hoist.sizing.rigging.cheeks import (
    Pull,
    Upright,
    foot_weld,
    prove_foot,
    prove_upright,
    screw_load,
)
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import PLATES, round_up
from hoist.sizing.tools.settle import enlarge
from hoist.tables.fasteners import USUAL_THREADS, Thread

LOCAL_UP: Point = (0.0, 1.0, 0.0)
MOST_SCREWS = 5  # in each foot
THINNEST_FOOT = 0.75  # in diameters of its screws; its proof may ask for more
LONGEST_FOOT = 2.0  # to each side, in heights of the pin
USUAL_SLANT = 0.1  # the falls' pull across the upper block over that downwards; more lengthens its feet


def upper_block(axles: Axles, height: float, falls: Sequence[Fall], service: Service) -> SheaveBlock | None:
    """Lay out the upper block, if there is one. It stands on the base, its pin level with the drum's axis."""
    if not (axle := axles.upper):
        return None
    wrap = guard_wrap(falls[1:])
    guard = rope_guard(axle, axles.wheel, (math.pi / 2 - wrap, math.pi / 2 + wrap))
    top = [(0.0, 0.0, axle.eye_radius + 1), *ears(guard)]  # the hull may shave a nearly flush eye
    pull, widest = _pull(falls, service), max(x + r for x, _, r in top)

    def standing(half: float) -> bool:
        return holds(
            prove_upright, Upright(height, 2 * half, 2 * axle.eye_radius, axle.pin.wall), pull, service
        )

    least = enlarge(
        _shortest_foot(axle, widest, height),
        lambda half: half < LONGEST_FOOT * height and not standing(half),
        lambda half: half + STEP,
    )
    sole = _foot(axle, height, least, pull, service)
    corner = sole.half_length - sole.thickness / 2, sole.thickness / 2 - height, sole.thickness / 4
    outline = hull([corner, *top, (-corner[0], *corner[1:])], -math.pi / 2)
    weld = foot_weld(axle.pin.wall, (0.0, sole.thickness - height, axle.pin.gap / 2 + axle.pin.wall))
    return SheaveBlock(axle, guard, outline, ((0.0, 0.0, axle.pin.diameter / 2),), sole, (weld,))


def upper_wall(axle: Axle, wheel: Wheel | None, height: float, service: Service) -> float:
    """The thinnest plate for the upper cheeks that stands under a side pull, on the shortest foot."""
    drive = service.task.rope_drive
    down = LARGER_SHARE * (drive.falls - drive.rope_ends) * drive.force
    width = wheel.sheave.outside / 2 if wheel and axle.sheaves else axle.eye_radius
    cheek = Upright(height, 2 * _shortest_foot(axle, width, height), 2 * axle.eye_radius, 0.0)
    for wall in (t for t in PLATES if t >= axle.pin.wall):
        if holds(prove_upright, cheek._replace(thickness=wall), Pull(USUAL_SLANT * down, down), service):
            return wall
    return PLATES[-1]


def prove_upper_block(
    ledger: Ledger, block: SheaveBlock, axles: Axles, falls: Sequence[Fall], service: Service
) -> None:
    assert block.foot is not None
    prove_axle(ledger.scope("sheave.upper_block"), block, axles, service)
    axle, foot, pull = block.axle, block.foot, _pull(falls, service)
    prove_upright(ledger, Upright.of(axle, foot), pull, service)
    prove_foot(ledger.scope("sheave.upper_block.foot"), axle, foot, pull, service)
    prove_screws(
        ledger.scope("bolt_upper_block"), foot.screws, screw_load(axle, foot, pull, BASE_STEEL, service)
    )


def _shortest_foot(axle: Axle, half_width: float, height: float) -> float:
    """Half the length of an upper cheek at its foot, by proportion."""
    return max(0.7 * half_width, 0.3 * height, 1.1 * axle.eye_radius)


def _foot(axle: Axle, height: float, least: float, pull: Pull, service: Service) -> CheekFoot:
    """The upper block's foot, with the thinnest screws that hold within the half length `least` if any do."""
    for thread in (t for t in USUAL_THREADS if t.nominal >= max(8.0, 0.15 * axle.pin.diameter)):
        room = thread.tool_diameter
        most = MOST_SCREWS if thread is USUAL_THREADS[-1] else min(max(int(2 * least / room), 2), MOST_SCREWS)
        for count in range(2, most + 1):
            for thickness in (float(t) for t in PLATES if t >= THINNEST_FOOT * thread.nominal):
                half = round_up(max(least + thickness / 4, count * room / 2))
                foot = _drilled(axle, height, half, thickness, thread, count)
                if holds(prove_foot, axle, foot, pull, service):
                    if holds(prove_screws, foot.screws, screw_load(axle, foot, pull, BASE_STEEL, service)):
                        return foot
                    break
    raise NoDesignError(
        "{} screws {} a side do not hold the upper block against the falls' slant",
        MOST_SCREWS,
        USUAL_THREADS[-1].designation,
        changes=LESS_SLANT,
    )


def _drilled(
    axle: Axle, height: float, half: float, thickness: float, thread: Thread, count: int
) -> CheekFoot:
    room = thread.tool_diameter
    z = axle.pin.gap / 2 + axle.pin.wall + room / 2 + 2
    xs = (round(2 * (half - room / 2) * (2 * i / (count - 1) - 1)) / 2 for i in range(count))
    screws = tapped(
        "hex", thread, thickness, IN_STEEL, tuple((x, thickness - height, z) for x in xs), LOCAL_UP
    )
    return CheekFoot(height, half, axle.pin.wall + room + 2, thickness, screws)


def _pull(falls: Sequence[Fall], service: Service) -> Pull:
    """The pull of all falls but the drum's, on the upper cheek that takes the larger share."""
    rope_drive = service.task.rope_drive
    force = LARGER_SHARE * rope_drive.force * rope_drive.rope_ends
    across, up = (
        force * sum(part(fall.heading) * (-1) ** i for i, fall in enumerate(falls) if i)
        for part in (math.cos, math.sin)
    )
    return Pull(across, abs(up))
