"""Expected: closed forms, and the kernel's own integral over every face."""

import math

import cadquery as cq
import pytest

from hoist.shapes import DrumTube
from parts.drum import drum_tube
from parts.gear import spur_gear
from parts.kernel.likeness import alike
from parts.kernel.volume import volume_of
from parts.spring import compression_spring

SOLIDS = {
    "spur gear": lambda: spur_gear(2, 17, 10, 12, keyway=True, chamfer=0.4),
    "helical gear": lambda: spur_gear(2, 12, 10, 8, helix_angle=20),
    "twin drum": lambda: drum_tube(DrumTube(200, 8, 3.3, 9.2, 4.24, 3, 8, 24, 2, 48)),
    "spring": lambda: compression_spring(2, 16, 3.5, 20),
}


def splines(solid):
    return [face.wrapped for face in solid.Faces() if face.geomType() == "BSPLINE"]


@pytest.mark.parametrize("name", SOLIDS)
def test_the_volume_is_the_kernel_s_wherever_the_solid_lies(name):
    solid = SOLIDS[name]()
    moved = solid.moved(500, -600, 70, 10, 20, 30)
    assert len(alike(splines(moved))) < len(splines(moved))
    assert volume_of(solid) == pytest.approx(solid.Volume(), rel=1e-6)
    assert volume_of(moved) == pytest.approx(solid.Volume(), rel=1e-6)


def test_teeth_make_one_group_for_each_flank_and_one_for_the_roots():
    assert [len(copies) for copies in alike(splines(spur_gear(2, 17, 10, 12)))] == [17, 17, 17]


def test_a_drilled_tooth_is_no_copy_of_the_others():
    gear = spur_gear(4, 12, 20, 12)
    drilled = gear.cut(cq.Solid.makeCylinder(1, 20, (24, -10, 10), (0, 1, 0))).Solids()[0]
    assert sum(len(copies) == 1 for copies in alike(splines(drilled))) >= 2
    assert volume_of(drilled) == pytest.approx(drilled.Volume(), rel=1e-5)
    assert volume_of(gear) - volume_of(drilled) > 0.9 * math.pi * 2 * math.pi  # through a tooth of πm/2
