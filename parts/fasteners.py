"""Screws, nuts and washers. Threads are plain: they have the tap drill's diameter."""

import math

import cadquery as cq

from hoist.errors import InputError
from hoist.tables.fasteners import Thread
from parts.kernel.primitives import Point, annulus, combined, hexagon, turned

CHAMFER_START = 0.92  # of the width across flats; at 1 the cone would touch each flat in a point
SOCKET_DEPTH = 0.5  # of the head's height


def socket_screw(thread: Thread, length: float) -> cq.Solid:
    """ISO 4762. The head stands on z = 0, and the shank runs towards -z."""
    head, top = thread.socket_head_diameter / 2, thread.socket_head_height
    edge = thread.nominal / 10
    outline = threaded_end(thread, length)
    shank = length - thread.socket_thread_length(length)
    if shank > 0:
        outline += [(thread.tap_drill / 2, -shank), (thread.nominal / 2, -shank), (thread.nominal / 2, 0)]
    else:
        outline += [(thread.tap_drill / 2, 0)]
    body = turned(*outline, (head, 0), (head, top - edge), (head - edge, top), (0, top))
    socket = hexagon(thread.socket, (1 - SOCKET_DEPTH) * top, top + 1)
    return combined(f"screw {thread.designation}", body, cut=[socket])


def hex_screw(thread: Thread, length: float) -> cq.Solid:
    """ISO 4017, threaded to the head. The head stands on z = 0, and the shank runs towards -z."""
    top = thread.hex_head_height
    face, rim, drop = _chamfer(thread)
    outline = [(thread.tap_drill / 2, 0), (rim, 0), (rim, top - drop), (face, top), (0, top)]
    blank = turned(*threaded_end(thread, length), *outline)
    flats = hexagon(thread.across_flats, -length - 1, top + 1)
    return combined(f"screw {thread.designation}", blank.intersect(flats))


def nut(thread: Thread) -> cq.Solid:
    """ISO 4032, from z = 0 up."""
    bore, top = thread.tap_drill / 2, thread.nut_height
    face, rim, drop = _chamfer(thread)
    blank = turned((bore, 0), (face, 0), (rim, drop), (rim, top - drop), (face, top), (bore, top))
    return combined(f"nut {thread.designation}", blank.intersect(hexagon(thread.across_flats, -1, top + 1)))


def washer(thread: Thread) -> cq.Solid:
    """ISO 7089, from z = 0 up."""
    return annulus(thread.washer_diameter, thread.washer_bore, 0, thread.washer_thickness)


def threaded_end(thread: Thread, length: float) -> list[Point]:
    """The outline of a screw's chamfered tip at z = -`length`, from the axis outwards."""
    if not thread.pitch < length < math.inf:
        raise InputError(
            f"a screw {thread.designation} cannot be {length:g} mm long; "
            f"it must be longer than its pitch of {thread.pitch:g} mm"
        )
    radius, edge = thread.tap_drill / 2, thread.pitch / 2
    return [(0, -length), (radius - edge, -length), (radius, edge - length)]


def _chamfer(thread: Thread) -> tuple[float, float, float]:
    """The 30° cone on a hexagon: where it starts, a radius beyond the corners, and its fall to there."""
    face, rim = CHAMFER_START * thread.across_flats / 2, 0.6 * thread.across_flats
    return face, rim, (rim - face) * math.tan(math.radians(30))
