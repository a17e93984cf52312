"""Worm drives as placed parts."""

import numpy as np
import pytest

import assemblies
from assemblies.collisions import Inspector
from assemblies.model import Machine
from assemblies.solids import make_bodies, matrix
from assemblies.tasks import in_turn, quiet


def axis(machine, name, group="gearbox"):
    """A point on the first such part's z axis, and that axis."""
    found = next(p for p in machine.placements if p.part.name.startswith(name) and p.part.group == group)
    place = matrix(found.location)
    return place[:3, 3], place[:3, 2]


@pytest.mark.parametrize(
    ("name", "fast", "slow", "linked"),
    [
        ("trailer-winch", "Worm shaft", "Worm wheel shaft", ()),
        ("ship-lift", "Pinion shaft", "Worm wheel shaft", ("Spur wheel shaft", "Worm shaft")),
        ("loading-plant", "Worm shaft", "Spur wheel shaft", ("Worm wheel shaft", "Pinion shaft")),
    ],
)
@pytest.mark.slow
def test_coupled_shafts_and_the_brake_are_in_line(sized, name, fast, slow, linked):
    machine = assemblies.build(sized(name))
    pairs = [
        (axis(machine, fast), axis(machine, "Motor", "motor")),
        (axis(machine, fast), axis(machine, "Brake carrier", "brake")),
        (axis(machine, slow), axis(machine, "Drum shaft", "drum")),
    ]
    if linked:
        pairs.append([axis(machine, shaft) for shaft in linked])
    for (first, along), (second, direction) in pairs:
        assert np.cross(along, direction) == pytest.approx(0, abs=1e-9)
        assert np.cross(along, second - first) == pytest.approx(0, abs=1e-6)


def test_the_locating_pair_is_two_bearings_face_to_face(sized):
    machine = assemblies.build(sized("trailer-winch"))
    first, second = (matrix(p.location) for p in machine.placements if p.part.name.startswith("Angular"))
    assert first[:3, 2] == pytest.approx(-second[:3, 2])
    assert (second[:3, 3] - first[:3, 3]) @ first[:3, 2] > 0  # each one's far face is towards the other


@pytest.mark.slow
@pytest.mark.parametrize("name", ["trailer-winch", "ship-lift", "loading-plant"])
def test_no_part_of_the_gearboxes_overlaps_or_floats(sized, name):
    whole = assemblies.build(sized(name))
    machine = Machine(name, [p for p in whole.placements if p.part.group in ("gearbox", "brake")])
    inspector = Inspector(machine, make_bodies(machine))
    found = inspector.findings(in_turn(inspector.tasks, quiet), quiet)
    assert not found.collisions
    assert not found.loose
