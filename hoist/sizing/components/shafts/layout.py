"""Lays out one gearbox shaft with all that sits on it.

A shaft is thickest at its collar or pinion and steps down to both ends. Each gear slides on from its own
end, then a spacer, the bearing and a retaining ring. As a rule the rear bearing locates. An adjusted
pair needs no rings: its covers hold it.
"""

import math
from collections.abc import Callable
from dataclasses import replace

from hoist.message import Message
from hoist.shapes import GearBody
from hoist.sizing.components.housings.covers import least_cover
from hoist.sizing.components.shafts.ends import end_class
from hoist.sizing.components.shafts.records import (
    FRONT,
    REAR,
    Gear,
    Interior,
    Mounted,
    Seat,
    ShaftSet,
    ShaftSizes,
    ShaftTask,
    Spacer,
)
from hoist.sizing.components.shafts.turning import (
    FLUSH_SEAL_CLASS,
    HUB_CLASS,
    LEAST_HUB_LENGTH,
    SEAL_CLASS,
    STEP,
    KeyedSeat,
    Turning,
    chamfer_for,
    fillet_for,
    fillet_room,
    ring_room,
    seal_seat_within,
)
from hoist.sizing.components.shafts.wheel_body import hub_diameter, web_for
from hoist.sizing.tools.series import round_up
from hoist.tables.bearings import Bearing
from hoist.tables.seals import SEAL_DIAMETERS, seal_for

ABUTMENT = 1.5  # radial width on which a hub bears, beyond its chamfer
CUTTER_CLEARANCE = 0.5  # by which a pinion's neighbours stay under its root circle, so that the hob runs out
END_CLEARANCE = 4.0  # between a cover's screws and a hub outside


def hub_length(gear: Gear, seat: Seat | None) -> float:
    if seat is None:
        return gear.teeth.width
    return max(gear.teeth.width, seat.length, round_up(LEAST_HUB_LENGTH * seat.diameter))


def bore_chamfer(seat: Seat) -> float:
    """The chamfer of a hub's bore, which clears the fillet at the shaft's collar."""
    return round_up(fillet_for(seat.diameter) + 0.4, 0.5)


def abutment(seat: Seat) -> float:
    """The diameter of a collar or spacer that a hub bears on."""
    return round_up(seat.diameter + 2 * (bore_chamfer(seat) + ABUTMENT + seat.diameter / 60))


def collar_length(diameter: float) -> float:
    return round_up(4 + diameter / 20)


# Turns from the rear bearing's seat to the start of the front one's. Gives the spacers and the least root.
Middle = Callable[[Turning, list[Mounted], ShaftSizes, int, float, float], tuple[tuple[Spacer, ...], float]]


def lay_out(task: ShaftTask, sizes: ShaftSizes, interior: Interior, middle: Middle | None = None) -> ShaftSet:
    """Draw a shaft. A pinion too small for it is drawn as large as it would have to be."""
    bearing, far = sizes.bearings(task.located)
    gears = sorted((_mount(task, gear, sizes, interior) for gear in task.gears), key=lambda m: m.x)
    rear, front = -interior.shoulder, interior.width + interior.shoulder  # the bearings' inner faces
    stub = _seat_length(bearing)
    ends = {end.side: end for end in task.ends}
    seal = seal_for(_seal_seat(task, sizes)) if ends else None
    track = FLUSH_SEAL_CLASS if seal and seal.shaft == bearing.bore else SEAL_CLASS
    outside = clear_of_covers(task, sizes, interior)

    turning = Turning(rear - stub)
    if seal and (end := ends.get(REAR)):
        seat, length = sizes.keyed(end.role), interior.end_lengths[task.number, end.role]
        fillet = fillet_room(seat.diameter)
        hub = -interior.boss_length - interior.rear_hubs.get(
            task.number, outside + fillet - interior.boss_length
        )
        # Nothing faces a brake's hub, so a ring keeps it on.
        turning = Turning(hub - length - (ring_room(seat.diameter) if end.braked else 0))
        turning.to(hub + fillet, Message("{} seat", end.role), seat.diameter, end_class(end, seat))
        turning.keyway(end.role, seat, hub - length / 2)
        if end.braked:
            turning.ring(f"{end.role} ring", seat.diameter, hub - length, REAR)
        turning.seal_seat(rear - stub, "rear seal seat", seal.shaft, track)
    shoulders = rear - bearing.inset, front + far.inset
    spacers, least_root = (middle or _between_bearings)(turning, gears, sizes, task.located, *shoulders)
    turning.bearing_seat(front + _seat_length(far), "front bearing seat", far)
    if not bearing.adjusted:
        turning.ring("rear ring", bearing.bore, rear - bearing.width + bearing.inset, REAR)
        turning.ring("front ring", far.bore, front + far.width - far.inset, FRONT)
    if seal and (end := ends.get(FRONT)):
        seat, length = sizes.keyed(end.role), interior.end_lengths[task.number, end.role]
        wanted = round_up(interior.least_reach.get(task.number, 0.0) - length, 0.5)
        turning.seal_seat(interior.width + max(outside, wanted), "front seal seat", seal.shaft, track)
        turning.to(
            turning.end + fillet_room(seat.diameter) + length,
            Message("{} seat", end.role),
            seat.diameter,
            end_class(end, seat),
        )
        turning.keyway(end.role, seat, turning.end - length / 2)

    seals = dict.fromkeys(ends, seal) if seal else {}
    starts = rear - bearing.width, front
    return ShaftSet(
        task, sizes, turning.start, turning.shaft(), starts, tuple(gears), spacers, seals, least_root
    )


def _seat_length(bearing: Bearing) -> float:
    """The length of shaft from a bearing's inner face to the end of its seat."""
    return bearing.width + (chamfer_for(bearing.bore) if bearing.adjusted else ring_room(bearing.bore))


def clear_of_covers(task: ShaftTask, sizes: ShaftSizes, interior: Interior) -> float:
    """The distance from a wall's inner face to where the hub on a shaft's end can begin."""
    seal = seal_for(_seal_seat(task, sizes)) if task.ends else None
    covers = (least_cover(bearing, seal) for bearing in sizes.bearings(task.located))
    return interior.boss_length + max(cover.height for cover in covers) + END_CLEARANCE


def widest_seal_seat(task: ShaftTask, bore: float) -> float:
    """The largest seal seat beside a bearing. On an output shaft it may equal the bearing's bore."""
    return bore if task.is_output and bore in SEAL_DIAMETERS else seal_seat_within(bore)


def _seal_seat(task: ShaftTask, sizes: ShaftSizes) -> float:
    """The diameter under the seal: one step below the bearing's seat, if the shaft's ends allow it."""
    stepped = seal_seat_within(sizes.bearing.bore)
    if all(sizes.seats[end.role].diameter <= stepped - STEP for end in task.ends):
        return stepped
    return widest_seal_seat(task, sizes.bearing.bore)


def _between_bearings(
    turning: Turning, gears: list[Mounted], sizes: ShaftSizes, located: int, rear: float, front: float
) -> tuple[tuple[Spacer, ...], float]:
    bearing = sizes.bearings(located)[0]  # the front one has the same envelope
    collar = max(
        [round_up(bearing.shaft_shoulder), *(abutment(sizes.seats[m.gear.role]) for m in gears if m.body)]
    )
    least_root = collar + CUTTER_CLEARANCE
    roots = [max(m.gear.root_diameter, least_root) for m in gears if m.gear.role == "pinion"]
    # As thick as the bearing's inner ring and the pinion allow: a stiff shaft evens the teeth's load.
    stoutest = bearing.bore + 0.3 * (bearing.outside - bearing.bore) if roots else 0.0
    body = max(
        round_up(bearing.shaft_shoulder), math.floor(min([stoutest, *(r - CUTTER_CLEARANCE for r in roots)]))
    )
    collar = max(collar, body)
    spacers = []

    def hub(mounted: Mounted, side: int) -> None:
        """Add a gear's seat. It ends inside the hub, so that the spacer clamps the hub."""
        seat, (start, end) = sizes.seats[mounted.gear.role], mounted.span
        set_back = round_up(bearing.fillet + 0.5, 0.5)
        outside = max(round_up(bearing.shaft_shoulder), abutment(seat))
        if side == REAR:
            turning.bearing_seat(start + set_back, "rear bearing seat", bearing)
        sized = end - (set_back if side == FRONT else 0), Message("{} seat", mounted.gear.role), seat.diameter
        if isinstance(seat, KeyedSeat):
            turning.to(*sized, HUB_CLASS)
            turning.keyway(mounted.gear.role, seat, (start + end) / 2)
        else:
            turning.shrink_seat(*sized, seat.shrink)
        x, length = (rear, start - rear) if side == REAR else (end, front - end)
        spacers.append(Spacer(x, length, bearing.bore, outside))

    first, last = gears[0], gears[-1]
    if first.body:
        hub(first, REAR)
    else:
        turning.bearing_seat(rear, "rear bearing seat", bearing)
        turning.to(first.x, "rear shoulder", body)
        turning.pinion("pinion", roots[0], first.gear.teeth)

    if last is not first:
        room = last.span[0] - turning.end - chamfer_for(collar)  # a thick shaft's usual fillet needs more
        turning.to(last.span[0], "collar", collar, fillet=min(fillet_for(collar), room))
        if last.body:
            hub(last, FRONT)
            return tuple(spacers), least_root
        turning.pinion("pinion", roots[0], last.gear.teeth)
    elif first.body and collar >= body + 4 and front - turning.end >= 2.5 * collar_length(collar):
        turning.to(turning.end + collar_length(collar), "collar", collar)
    elif first.body:
        body = collar
    turning.to(front, "front shoulder", body)
    return tuple(spacers), least_root


def _mount(task: ShaftTask, gear: Gear, sizes: ShaftSizes, interior: Interior) -> Mounted:
    x = interior.centres[gear.stage] - gear.teeth.width / 2
    if (seat := sizes.seats.get(gear.role)) is None:
        return Mounted(gear, x, None)
    length, module = hub_length(gear, seat), gear.teeth.module
    usual = hub_diameter(seat, gear.material) if isinstance(seat, KeyedSeat) else seat.hub.outside
    hub = min(usual, math.floor(gear.root_diameter - module))
    # The output wheel has its shaft to itself, so its hub grows to the front and leaves its lane narrow.
    start = 0.0 if task.is_output and not gear.centred else (gear.teeth.width - length) / 2
    web = web_for(gear.teeth, gear.material, gear.root_diameter, hub)
    body = GearBody(seat.diameter, hub, start, length, bore_chamfer=bore_chamfer(seat), web=web)
    if isinstance(seat, KeyedSeat):
        return Mounted(gear, x, replace(body, key=seat.key, key_count=seat.key_count))
    return Mounted(gear, x, replace(body, shrink=seat.shrink))
