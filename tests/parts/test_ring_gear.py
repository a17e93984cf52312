"""Ring gears against the closed forms of ISO 21771, and in mesh with a planet."""

import cmath
import math

import manifold3d
import numpy as np
import pytest

from hoist.errors import InputError
from parts.gear import mesh_phase, spur_gear
from parts.kernel.meshing import mesh
from parts.ring_gear import planet_phase, ring_gear


def outline(solid):
    """The section halfway up a part 10 mm wide."""
    vertices, triangles = mesh(solid, volume_error=1e-3)
    body = manifold3d.Manifold(manifold3d.Mesh(vertices.astype(np.float32), triangles.astype(np.uint32)))
    return body.slice(5)


def placed(section, angle, centre=0j):
    return section.rotate(math.degrees(angle)).translate((centre.real, centre.imag))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("module", "teeth", "shift", "thinning"), [(1, 36, 0, 0), (3, 71, -0.5, 0.2), (12, 130, 0.4, 0.3)]
)
def test_a_tooth_has_the_thickness_of_an_internal_involute(module, teeth, shift, thinning):
    """s = m (π/2 + 2 x tan α) - thinning on the reference circle, and it grows outwards by the involute."""
    ring = ring_gear(module, teeth, 10, module * (teeth + 10), shift=shift, thinning=thinning)
    assert ring.isValid() and mesh(ring).volume == pytest.approx(ring.Volume(), rel=0.002)
    alpha, r = math.radians(20), module * teeth / 2
    thickness = module * (math.pi / 2 + 2 * shift * math.tan(alpha)) - thinning
    for height in (-0.75, 0, 1.0):
        radius = r + (height - shift) * module
        local = math.acos(r * math.cos(alpha) / radius)
        half = thickness / (2 * r) - (math.tan(alpha) - alpha) + (math.tan(local) - local)
        for side in (-1, 1):
            points = (cmath.rect(radius, side * (half + off / radius)) for off in (-0.005, 0.005))
            assert [ring.isInside((p.real, p.imag, 5)) for p in points] == [True, False]


def test_the_root_fillet_is_tangent_to_flank_and_root():
    wire = ring_gear(2, 40, 10, 100).faces("<Z").innerWires()[0]
    tangents = {}
    for edge in wire.Edges():
        for end in (0, 1):
            point = edge.positionAt(end, "length")
            if math.hypot(point.x, point.y) > 40:
                tangents.setdefault(round(math.atan2(point.y, point.x), 5), []).append(edge.tangentAt(end))
    assert len(tangents) == 4 * 40
    assert max(one.cross(other).Length for one, other in tangents.values()) < 0.01


@pytest.mark.slow
@pytest.mark.parametrize(("z1", "z2", "shift"), [(18, 54, 0), (23, 64, 0.4)])
def test_a_planet_turns_through_a_pitch_with_the_backlash_of_both(z1, z2, shift):
    """Each is thinned by 0.15 mm, so the planet may turn 0.15 mm either way on its reference circle."""
    module, direction = 4, 0.7
    ring = outline(ring_gear(module, z2, 10, module * (z2 + 8), shift=-shift, thinning=0.15))
    planet = outline(spur_gear(module, z1, 10, 20, shift=shift, backlash=0.15))
    centre = cmath.rect(module * (z2 - z1) / 2, direction)
    for angle in np.linspace(0, math.tau / z2, 9):
        phase = planet_phase(z1, z2, angle, direction)
        for play in (0, -0.11, 0.11, -0.19, 0.19):
            overlap = placed(ring, angle) ^ placed(planet, phase + play / (module * z1 / 2), centre)
            assert (overlap.area() > 0) == (abs(play) > 0.15)


def test_evenly_spaced_planets_agree_on_the_sun():
    """As they must when (sun + ring) / planets is whole, though neither count divides by three."""
    sun, planet, ring = 17, 22, 61
    directions = [i * math.tau / 3 for i in range(3)]
    angles = [mesh_phase(planet, sun, planet_phase(planet, ring, 0.1, d), d + math.pi) for d in directions]
    assert [cmath.rect(1, sun * (angle - angles[0])) for angle in angles] == pytest.approx([1, 1, 1])


def test_holes_take_their_volume():
    plain, drilled = ring_gear(2, 40, 10, 120), ring_gear(2, 40, 10, 120, holes=6, hole_diameter=8)
    assert plain.Volume() - drilled.Volume() == pytest.approx(6 * math.pi * 16 * 10)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"outside": 124}, "root diameter of 125"),
        ({"teeth": 24, "tip_diameter": 44.8}, "base circle"),
        ({"root_radius": 0.6}, "do not fit"),
        ({"thinning": 2.5}, "come to a point"),
        ({"thinning": -0.1}, "0 or more"),
        ({"holes": 4, "hole_diameter": 9}, "diameter of the holes"),
        ({"module": math.nan}, "greater than 0"),
    ],
)
def test_an_impossible_ring_is_refused(change, message):
    with pytest.raises(InputError, match=message):
        ring_gear(**{"module": 2, "teeth": 60, "width": 10, "outside": 140} | change)
