"""The parts of a worm wheel: the toothed rim, the hub, and the grub screws in their seam."""

import math

import cadquery as cq

from hoist.fastenings import UP
from hoist.shapes.worms import GrubScrews, WormPair, WormWheel
from parts.kernel.brep import cut
from parts.kernel.holes import OVERSHOOT, rod
from parts.kernel.limits import between, whole
from parts.kernel.primitives import around, block, combined, hexagon, turned
from parts.kernel.turning import Corner, revolve
from parts.teeth.throated import with_worm_teeth
from parts.worm import check_thread

SOCKET = 0.5  # across the flats of a grub screw's socket, in nominal diameters


def throated_wheel(pair: WormPair, bore: float, holes: list[cq.Solid] | None = None) -> cq.Solid:
    """A toothed ring about z, with its middle plane at z = 0 and a tooth space on +x."""
    check_thread(pair.thread)
    whole("worm wheel", "the number of teeth", pair.teeth, 12)
    between("worm wheel", "the width", pair.width, pair.widths[0] - 1e-6, pair.widths[1] + 1e-6)
    between("worm wheel", "the bore", bore, 0, pair.root_diameter)
    inner, outer, half = bore / 2, pair.root_diameter / 2, pair.width / 2
    ring = revolve(
        [Corner(inner, -half), Corner(outer, -half), Corner(outer, half), Corner(inner, half)], "the rim"
    )
    return with_worm_teeth(cut(ring, holes or [], "the rim's screw holes"), pair)


def worm_rim(wheel: WormWheel) -> cq.Solid:
    return throated_wheel(wheel.pair, wheel.seam, _screw_holes(wheel))


def worm_hub(wheel: WormWheel) -> cq.Solid:
    """The wheel's hub in the rim's frame, with its first keyway on +y."""
    start, end = wheel.hub_start, wheel.hub_start + wheel.hub_length
    between(
        "worm wheel",
        "the hub's diameter",
        wheel.hub_diameter,
        wheel.bore,
        wheel.seam - wheel.screws.thread.nominal,
    )
    outline = [*_side(wheel, -1, start), *_side(wheel, 1, end)[::-1]]
    keyways = []
    if key := wheel.key:
        floor = wheel.bore / 2 + key.hub_depth
        between(
            "worm wheel",
            "the diameter over the keyway's corners",
            math.hypot(2 * floor, key.width),
            0,
            wheel.hub_diameter,
        )
        keyways = around(block(key.width, 0, floor, start - OVERSHOOT, end + OVERSHOOT), wheel.key_count)
    return cut(revolve(outline, "the hub"), [*keyways, *_screw_holes(wheel)], "the hub's keyways and holes")


def grub_screw(screws: GrubScrews) -> cq.Solid:
    """ISO 4026, from z = 0 towards -z."""
    thread, length = screws.thread, screws.length
    radius, edge = thread.tap_drill / 2, thread.pitch / 2
    body = turned((0, -length), (radius - edge, -length), (radius, edge - length), (radius, 0), (0, 0))
    socket = hexagon(SOCKET * thread.nominal, -SOCKET * thread.nominal, OVERSHOOT)
    return combined(f"grub screw {thread.designation}", body, cut=[socket])


def _side(wheel: WormWheel, side: int, face: float) -> list[Corner]:
    """The outline of one side, from the bore out to the seam."""
    bore = wheel.bore / 2
    hub = wheel.hub_diameter / 2
    half = side * wheel.pair.width / 2
    chamfer = wheel.bore_chamfer
    points = [Corner(bore, face - side * chamfer), Corner(bore + chamfer, face), Corner(hub, face)]
    if wheel.web:
        web, ring = side * wheel.web / 2, wheel.web_diameter / 2
        points += [Corner(hub, web), Corner(ring, web), Corner(ring, half)]
    else:
        points.append(Corner(hub, half))
    return [*points, Corner(wheel.seam / 2, half)]


def _screw_holes(wheel: WormWheel) -> list[cq.Solid]:
    screws = wheel.screws
    return [rod(screws.thread.tap_drill, seat, UP, -screws.depth, OVERSHOOT) for seat in wheel.screw_seats]
