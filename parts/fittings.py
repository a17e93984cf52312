"""What is screwed into a housing. Each stands on z = 0, with its thread towards -z."""

import cadquery as cq

from hoist.tables.fittings import EyeBolt, Plug
from parts.fasteners import threaded_end
from parts.kernel.primitives import Point, combined, cylinder, hexagon, turned

WINDOW = 1.5  # thickness of a sight glass's pane


def screw_plug(plug: Plug) -> cq.Solid:
    """A screw plug to DIN 908."""
    rim, top = plug.collar / 2, plug.collar_height
    body = turned((0, -plug.length), *_stud(plug), (rim, 0), (rim, top - 0.5), (rim - 0.5, top), (0, top))
    return combined("a screw plug", body, cut=[hexagon(plug.socket, top - 0.5 * plug.nominal, top + 1)])


def sight_glass(plug: Plug) -> cq.Compound:
    """A hollow plug with a hexagon, and the pane in it."""
    top, bore = 2 * plug.collar_height, plug.tap_drill - 3
    body = turned((0, -plug.length), *_stud(plug), (plug.collar / 2, 0), (plug.collar / 2, 1), (0, 1))
    head = hexagon(0.85 * plug.collar, 1, top)
    frame = combined("a sight glass", body, [head], [cylinder(bore, -plug.length - 1, top + 1)])
    return cq.Compound.makeCompound([frame, cylinder(bore, top - 1 - WINDOW, top - 1)])


def breather(plug: Plug) -> cq.Solid:
    """A hollow plug under a cap that keeps the dust out."""
    rim, neck, top = plug.collar / 2, 0.3 * plug.collar, 1.1 * plug.collar
    flats = 1 + plug.collar_height
    body = turned(
        (0, -plug.length), *_stud(plug), (rim, 0), (rim, 1), (neck, 1), (neck, 0.55 * top), (rim, 0.55 * top),
        (rim, top - 2), (rim - 2, top), (0, top),
    )  # fmt: skip
    vent = cq.Solid.makeCylinder(plug.nominal / 12, 2 * rim, (-rim, 0, (flats + 0.55 * top) / 2), (1, 0, 0))
    holes = [cylinder(0.4 * plug.nominal, -plug.length - 1, 0.7 * top), vent]
    return combined("a breather", body, [hexagon(0.85 * plug.collar, 1, flats)], holes)


def eye_bolt(bolt: EyeBolt) -> cq.Solid:
    """DIN 580, with its ring in the yz plane."""
    shank, rim = bolt.thread.tap_drill / 2, bolt.collar / 2
    section = (bolt.outside - bolt.inside) / 4
    # The last term lifts the ring off the collar's face, which it would touch.
    centre = bolt.height - bolt.outside / 2 + 1
    collar = turned(
        *threaded_end(bolt.thread, bolt.length), (shank, 0), (rim, 0),
        (rim, 0.4 * bolt.collar_height), (0.8 * rim, bolt.collar_height), (0, bolt.collar_height),
    )  # fmt: skip
    # An octagon stands for the forged round: a torus does not fuse reliably.
    mean, near, far = bolt.outside / 2 - section, 0.42 * section, section
    corners = (far, near), (near, far), (-near, far), (-far, near)
    outline = [(mean + r, z) for r, z in corners] + [(mean - r, -z) for r, z in corners]
    ring = turned(*outline).moved(cq.Location(cq.Plane((0, 0, centre), (0, 0, 1), (1, 0, 0))))
    return combined("an eye bolt", collar, [ring])


def _stud(plug: Plug) -> list[Point]:
    """The threaded end of a fitting. A neck under the collar centres the sealing ring."""
    core, neck, under = plug.tap_drill / 2, plug.nominal / 2, -plug.ring_thickness
    return [(core - 0.7, -plug.length), (core, 0.7 - plug.length), (core, under), (neck, under), (neck, 0)]
