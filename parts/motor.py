"""The flange motor: true mounting dimensions and envelope, with a usual outline between them."""

import math

import cadquery as cq

from hoist.tables.fasteners import thread
from hoist.tables.keys import key_for
from hoist.tables.motors import Frame
from parts.kernel.primitives import Point, around, block, combined, cylinder, polar, prism, turned
from parts.key import parallel_key

# Radii, in radii of the fan cowl, which is the widest part of the body.
NECK, FIN_ROOT, SHIELD, FIN_TIP = 0.68, 0.8, 0.86, 0.96
GRILLE = ((0.68, 0.76), (0.55, 0.63), (0.42, 0.5), (0.29, 0.37))  # the air inlet's ring slots
# Lengths, in lengths of the motor.
SHIELD_LENGTH, COWL_LENGTH, SLOT_DEPTH = 0.05, 0.28, 0.02
FINS = 32
RECESS = 2.0  # mm, of the face inside the spigot, so that a hub can reach the shaft's shoulder


def motor(frame: Frame) -> cq.Solid:
    """IEC B5: flange face and shaft shoulder at z = 0, shaft towards -z, keyway and terminal box on +y."""
    shield = frame.flange_thickness + frame.nut_room
    fins = shield + SHIELD_LENGTH * frame.length
    cowl = (1 - COWL_LENGTH) * frame.length
    body = turned(*_drive_end(frame), *_casing(frame, shield, fins, cowl))
    add = [_fins(frame, fins, cowl), *_ribs(frame, fins), *_terminal_box(frame, fins)]
    holes = [
        cylinder(frame.hole_diameter, -1, frame.flange_thickness + 1, polar(frame.bolt_circle / 2, angle))
        for angle in frame.hole_angles
    ]
    return combined(f"motor {frame.name}", body, add=add, cut=[*holes, _keyway(frame)])


def _drive_end(frame: Frame) -> list[Point]:
    """The outline from the shaft's end to the back of the flange."""
    shaft, end, edge = frame.shaft_diameter / 2, -frame.shaft_length, 0.03 * frame.shaft_diameter
    shoulder, spigot, flange = 1.25 * shaft, frame.spigot / 2, frame.flange_diameter / 2
    return [
        *((0, end), (shaft - edge, end), (shaft, end + edge), (shaft, 0), (shoulder, 0), (shoulder, RECESS)),
        *((0.9 * spigot, RECESS), (0.9 * spigot, -frame.spigot_depth), (spigot, -frame.spigot_depth)),
        *((spigot, 0), (flange, 0), (flange, frame.flange_thickness)),
    ]


def _casing(frame: Frame, shield: float, fins: float, cowl: float) -> list[Point]:
    """The outline from the back of the flange over end shield, stator and fan cowl to the axis."""
    radius, end = frame.body_diameter / 2, frame.length
    neck = min(NECK * radius, (frame.bolt_circle - thread(frame.screw).tool_diameter) / 2)
    core = 0.9 * FIN_ROOT * radius  # hidden in the finned frame
    outline = [
        *((neck, frame.flange_thickness), (neck, shield), (SHIELD * radius, (shield + fins) / 2)),
        *((SHIELD * radius, fins), (core, fins), (core, cowl), (radius, cowl)),
        *((radius, end - 0.22 * radius), (0.95 * radius, end - 0.08 * radius), (0.83 * radius, end)),
    ]
    bottom = (1 - SLOT_DEPTH) * end
    for inner, outer in GRILLE:
        outline += [
            (r * radius, z) for r, z in ((outer, end), (outer, bottom), (inner, bottom), (inner, end))
        ]
    return [*outline, (0, end)]


def _fins(frame: Frame, start: float, end: float) -> cq.Solid:
    radius, pitch = frame.body_diameter / 2, 2 * math.pi / FINS
    corners = ((FIN_ROOT, 0.3), (FIN_TIP, 0.42), (FIN_TIP, 0.58), (FIN_ROOT, 0.7))
    return prism(start, end, *(polar(r * radius, (i + at) * pitch) for i in range(FINS) for r, at in corners))


def _ribs(frame: Frame, fins: float) -> list[cq.Solid]:
    """The ribs from the flange to the end shield, midway between the holes."""
    reach = min(0.95 * SHIELD * frame.body_diameter, frame.bolt_circle) / 2
    thickness = frame.flange_thickness
    return around(block(0.7 * thickness, reach / 2, reach, thickness / 2, fins - 1), 4)


def _terminal_box(frame: Frame, fins: float) -> list[cq.Solid]:
    """Pedestal, box and lid, and two cable glands that point to the rear."""
    radius, top, width = frame.body_diameter / 2, frame.terminal_box, frame.terminal_box_width
    height = top - radius
    middle = fins + 0.6 * width
    joint = top - 0.25 * height
    gland = min(0.5 * height, 0.25 * width)
    return [
        block(0.6 * width, 0.75 * radius, joint - 1, middle - 0.3 * width, middle + 0.3 * width),
        _rounded_box(0.92 * width, radius, joint, middle),
        _rounded_box(width, joint, top, middle),
        *(
            cylinder(gland, middle + 0.4 * width, middle + 0.68 * width, (x * width, (radius + joint) / 2))
            for x in (-0.2, 0.2)
        ),
    ]


def _rounded_box(side: float, y0: float, y1: float, z: float) -> cq.Solid:
    """A square box with round upright edges, centred on x = 0 and on `z`."""
    outline = cq.Sketch().rect(side, side).vertices().fillet(0.1 * side)
    box = cq.Workplane("XZ", origin=(0, y1, z)).placeSketch(outline).extrude(y1 - y0)
    return box.findSolid().Solids()[0]


def _keyway(frame: Frame) -> cq.Solid:
    key = key_for(frame.shaft_diameter)
    start = -(frame.shaft_length + frame.key_length) / 2
    place = cq.Vector(0, frame.shaft_diameter / 2 - key.shaft_depth, start)
    return parallel_key(key, frame.key_length).translate(place)
