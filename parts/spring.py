"""A helical compression spring."""

import math

import cadquery as cq

from parts.kernel import brep
from parts.kernel.coil import HALVES, Coil
from parts.kernel.limits import between


def compression_spring(wire: float, diameter: float, turns: float, length: float) -> cq.Solid:
    """As installed, from z = 0 to `length`. All turns have one pitch: the ends are not closed or ground."""
    between("spring", "the mean diameter", diameter, 2 * wire, math.inf)
    between("spring", "the length", length, (turns + 1) * wire, math.inf)
    pitch = (length - wire) / turns
    coil = Coil(diameter / 2, pitch, wire / 2, HALVES, math.atan(pitch / (math.pi * diameter)))
    joints, pieces = coil.wind(turns, math.tau, brep.screw(0, wire / 2))
    ends = [joints[0].cap(flip=True), joints[-1].cap(flip=False)]
    return brep.solid([face for piece in pieces for face in piece.faces] + ends)
