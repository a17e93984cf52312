"""An inspection opening: its pad on the housing, its gasket and its cover. The pad's face is at z = 0."""

import cadquery as cq

from hoist.shapes.casings import Hatch, Port
from parts.kernel.holes import clearance_holes, rod, tapped_holes
from parts.kernel.outlines import slab
from parts.kernel.primitives import combined


def hatch_place(hatch: Hatch) -> cq.Location:
    """The location of the inspection opening in the machine's frame."""
    return cq.Location(cq.Plane(hatch.centre, (1, 0, 0), hatch.normal))


def hatch_pad(hatch: Hatch) -> cq.Solid:
    return _frame(hatch, 0, 1 - hatch.pad, 0).moved(hatch_place(hatch))


def hatch_holes(hatch: Hatch) -> list[cq.Solid]:
    tools = [_frame(hatch, hatch.rim, -hatch.pad - 1, 1), *tapped_holes(hatch.screws)]
    return [tool.moved(hatch_place(hatch)) for tool in tools]


def gasket(hatch: Hatch) -> cq.Solid:
    holes = [_frame(hatch, hatch.rim, -1, hatch.gasket + 1), *clearance_holes(hatch.screws)]
    return combined("a gasket", _frame(hatch, 0, 0, hatch.gasket), cut=holes)


def inspection_cover(hatch: Hatch) -> cq.Solid:
    ports = hatch.breather, hatch.filler
    body = _frame(hatch, 0, hatch.gasket, hatch.gasket + hatch.thickness)
    holes = [*clearance_holes(hatch.screws), *map(port_hole, ports)]
    return combined("the inspection cover", body, map(port_boss, ports), holes).clean()


def port_boss(port: Port) -> cq.Solid:
    return rod(port.boss_diameter, port.seat, port.direction, 1 - port.boss_depth, 0)


def port_hole(port: Port) -> cq.Solid:
    return rod(port.plug.tap_drill, port.seat, port.direction, -port.hole_depth, 1)


def _frame(hatch: Hatch, inset: float, z0: float, z1: float) -> cq.Solid:
    x, y = hatch.width / 2 - inset, hatch.length / 2 - inset
    return slab((-x, x), (-y, y), (z0, z1), hatch.rim // 3 if inset else hatch.rim / 2)
