"""Each spur and helical mesh as the assembly places it. Expected: the closed form of the backlash."""

import math
from functools import cache

import manifold3d
import numpy as np
import pytest

import assemblies
import hoist
from assemblies.solids import matrix
from hoist.reading import parse_spec
from hoist.shapes import GearBody, Teeth
from parts.gear import gear as gear_solid
from parts.kernel.meshing import mesh

pytestmark = pytest.mark.slow

LOAD = {"capacity": "2.5 t", "speed": "12 m/min", "lift": "5 m"}
HELIX = 15
STEPS = 5


@cache
def built(concept, helix):
    stages = [{"helix_angle": f"{helix} deg"}] * int(concept[-1])
    design = hoist.size(parse_spec({"load": LOAD, "gearbox": {"concept": concept, "stage": stages}}))
    return design, assemblies.build(design)


def body(machine, *names):
    """Of the first of these parts that there is: a pinion is keyed, or else cut on its shaft."""
    placed = next(p for name in names for p in machine.placements if p.part.name == name)
    made = mesh(placed.part.make())
    solid = manifold3d.Manifold(manifold3d.Mesh64(made.vertices, made.triangles.astype(np.uint64)))
    return solid.transform(matrix(placed.location)[:3])


def turned(solid, y, angle):
    return solid.translate((0, -y, 0)).rotate((math.degrees(angle), 0, 0)).translate((0, y, 0))


@pytest.mark.parametrize(
    ("concept", "helix", "index"),
    [
        ("spur2", 0, 1),
        ("spur2", 0, 0),
        *(("spur2", HELIX, index) for index in range(2)),
        *(("spur3", HELIX, index) for index in range(3)),
    ],
)
def test_a_placed_pair_turns_through_a_pitch_and_jams_beyond_its_backlash(concept, helix, index):
    design, machine = built(concept, helix)
    stage, last = design.unit.stages[index], index == len(design.unit.stages) - 1
    near, far = (laid.task.y for laid in design.unit.shafts[index : index + 2])
    pinion = body(machine, f"Pinion, stage {index + 1}", f"Intermediate shaft {index}", "Input shaft")
    wheel = body(machine, "Output wheel" if last else f"Wheel, stage {index + 1}")
    # Only the teeth near the mesh matter, and the rest costs time.
    pitch = math.pi * stage.pair.module
    wheel = wheel.trim_by_plane((0, 1, 0), far + stage.geometry.root_diameter[1] / 2 - 2 * pitch)
    (z1, z2), diameter = stage.pair.teeth, stage.geometry.pitch_diameter[1]
    # The wheel's play each way from the middle: half of both thinnings, taken into the transverse plane.
    play = sum(stage.geometry.thinning) / math.cos(stage.pair.helix_angle) / diameter

    def overlap(angle, share):
        return (turned(pinion, near, angle) ^ turned(wheel, far, share * play - angle * z1 / z2)).volume()

    for angle in np.linspace(0, math.tau / z1, STEPS):
        assert [overlap(angle, share) for share in (-0.6, 0, 0.6)] == [0, 0, 0]
        assert min(overlap(angle, -1.6), overlap(angle, 1.6)) > 0.01


@pytest.mark.parametrize("concept", ["spur2", "spur3"])
def test_each_tooth_force_is_normal_to_its_helicoid(concept):
    """A flank without friction pushes square to the tooth's trace, which fixes the sense of the thrust."""
    for laid in built(concept, HELIX)[0].unit.shafts:
        for gear in laid.task.gears:
            assert abs(gear.teeth.helix_angle) == pytest.approx(math.radians(HELIX))
            # A right-hand helix turns anticlockwise as it advances, and the mesh is at `lever` along x.
            lead = math.pi * gear.teeth.module * gear.teeth.count / math.sin(gear.teeth.helix_angle)
            trace = np.array([0, math.tau * gear.lever / lead, 1])
            assert trace @ gear.force == pytest.approx(0, abs=0.02 * abs(gear.force[2]))


def test_a_right_hand_gear_turns_anticlockwise_as_it_advances():
    teeth = Teeth(3, 20, 20, helix_angle=math.radians(HELIX))
    solid, radius = gear_solid(teeth, GearBody(10, 20, 0, 20)), 30 / math.cos(teeth.helix_angle)
    twist = 9 * math.tan(teeth.helix_angle) / radius  # from mid-face, where a tooth is centred on x

    def inside(angle):
        return solid.isInside((radius * math.cos(angle), radius * math.sin(angle), 19))

    assert inside(1.5 * twist)
    assert not inside(-0.5 * twist)
