"""The parts of a worm wheel: the toothed rim, the hub, and the grub screws in their seam."""

import math

import cadquery as cq

from hoist.fastenings import UP
from hoist.shapes.worms import GrubScrews, WormPair, WormWheel
from parts.fasteners import threaded_end
from parts.kernel.brep import cut
from parts.kernel.holes import OVERSHOOT, keyways, rod
from parts.kernel.limits import between, whole
from parts.kernel.primitives import annulus, combined, hexagon, turned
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
    ring = annulus(pair.root_diameter, bore, -pair.width / 2, pair.width / 2)
    return with_worm_teeth(cut(ring, holes or [], "the rim's screw holes"), pair)


def worm_rim(wheel: WormWheel) -> cq.Solid:
    return throated_wheel(wheel.pair, wheel.seam, _screw_holes(wheel))


def worm_hub(wheel: WormWheel) -> cq.Solid:
    """The wheel's hub in the rim's frame, with its first keyway on +y."""
    start, end = wheel.hub_start, wheel.hub_start + wheel.hub_length
    largest = wheel.seam - wheel.screws.thread.nominal
    between("worm wheel", "the hub's diameter", wheel.hub_diameter, wheel.bore, largest)
    if key := wheel.key:
        corners = math.hypot(wheel.bore + 2 * key.hub_depth, key.width)
        between("worm wheel", "the diameter over the keyway's corners", corners, 0, wheel.hub_diameter)
    outline = [*_side(wheel, -1, start), *_side(wheel, 1, end)[::-1]]
    tools = [*keyways(wheel.key, wheel.key_count, wheel.bore, start, end), *_screw_holes(wheel)]
    return cut(revolve(outline, "the hub"), tools, "the hub's keyways and holes")


def grub_screw(screws: GrubScrews) -> cq.Solid:
    """ISO 4026, from z = 0 towards -z."""
    thread = screws.thread
    body = turned(*threaded_end(thread, screws.length), (thread.tap_drill / 2, 0), (0, 0))
    socket = hexagon(SOCKET * thread.nominal, -SOCKET * thread.nominal, OVERSHOOT)
    return combined(f"grub screw {thread.designation}", body, cut=[socket])


def _side(wheel: WormWheel, side: int, face: float) -> list[Corner]:
    """The outline of one side, from the bore out to the seam."""
    bore, chamfer = wheel.bore / 2, wheel.bore_chamfer
    hub, half = wheel.hub_diameter / 2, side * wheel.pair.width / 2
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
