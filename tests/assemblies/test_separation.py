"""The cheap proofs against the intersection itself."""

import manifold3d
import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from assemblies.separation import MeshedPart, apart, shared_depth
from parts.kernel.meshing import Mesh

Solid = manifold3d.Manifold
BALL = Solid.sphere(3, 24)
HOLLOW = Solid.sphere(20, 64) - Solid.sphere(12, 64)


def surface(*solids):
    meshes = [solid.to_mesh64() for solid in solids]
    return MeshedPart(
        "", [Mesh(np.array(m.vert_properties), np.array(m.tri_verts, np.int64)) for m in meshes]
    )


def place(shift, turn=(0, 0, 0)):
    return np.block([[Rotation.from_rotvec(turn).as_matrix(), np.reshape(shift, (3, 1))], [0, 0, 0, 1]])


@pytest.mark.parametrize(("x", "free"), [(0, True), (12, False), (16, False), (20, False), (26, True)])
def test_a_ball_in_a_cavity_is_apart_and_one_in_the_wall_is_not(x, free):
    assert apart(surface(HOLLOW), surface(BALL), place((x, 0, 0))) == free
    assert apart(surface(BALL), surface(HOLLOW), place((x, 0, 0))) == free


def test_one_buried_solid_of_two_is_found():
    assert not apart(surface(HOLLOW), surface(BALL, BALL.translate((16, 0, 0))), place((0, 0, 0)))


def test_no_proof_contradicts_the_intersection():
    random, proven = np.random.default_rng(1), 0
    a, b = surface(HOLLOW), surface(Solid.cylinder(9, 2, 2, 40).refine(3))
    for _ in range(150):
        where = place(random.uniform(-24, 24, 3), random.normal(size=3))
        common = a.solid ^ b.solid.transform(where[:3])
        proven += (free := apart(a, b, where))
        if not common.is_empty():
            assert not free and 2 * common.volume() / common.surface_area() <= shared_depth(a, b, where)
    assert 30 < proven < 140
