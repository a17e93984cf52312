"""The machine in motion. Expected: invariants, such as that teeth stay in mesh and the hook rises."""

from dataclasses import replace
from functools import cache

import cadquery as cq
import manifold3d
import numpy as np
import pytest

import assemblies
import hoist
from assemblies.model import Machine, Part, Placement, Spin
from assemblies.motion import posed
from assemblies.solids import matrix
from hoist.reading import parse_spec
from parts.kernel.meshing import mesh
from parts.rope import groove_point

pytestmark = pytest.mark.slow

LOAD = {"capacity": "2.5 t", "speed": "12 m/min", "lift": "5 m"}
GEARBOXES = {
    "spur2": {"concept": "spur2", "stage": [{"helix_angle": "0 deg"}] * 2},
    "helical": {"concept": "spur3", "stage": [{"helix_angle": "15 deg"}] * 3},
    "planetary": {"concept": "planetary"},
}
ALL = [*GEARBOXES, "trailer-winch", "ship-lift", "loading-plant"]
ANGLES = (0.137, 1.71, 23.39)  # turns of the motor


@pytest.fixture(scope="module")
def built(sized):
    @cache
    def named(name):
        if name in GEARBOXES:
            design = hoist.size(parse_spec({"load": LOAD, "gearbox": GEARBOXES[name]}))
        else:
            design = sized(name)
        return design, assemblies.build(design)

    return named


def pieces(machine, *names):
    """Of the first of these parts that there is: a pinion is keyed, or else cut on its shaft."""
    return next(found for name in names if (found := [p for p in machine.placements if p.part.name == name]))


@cache
def solid(part):
    made = mesh(part.make())
    return manifold3d.Manifold(manifold3d.Mesh64(made.vertices, made.triangles.astype(np.uint64)))


def overlap(first, second, turns):
    relative = np.linalg.solve(posed(first, turns), posed(second, turns))
    return (solid(first.part) ^ solid(second.part).transform(relative[:3])).volume()


def motion(piece, turns=ANGLES[1]):
    return posed(piece, turns) @ np.linalg.inv(posed(piece, 0))


def velocity(piece, point):
    """Of the piece's point that is there, in mm for each turn of the motor."""
    return (motion(piece, 1e-6) - motion(piece, -1e-6))[:3] @ [*point, 1] / 2e-6


def test_spins_are_right_handed_and_apply_in_their_order():
    part = Part("Planet", "", "", "made", "gearbox", None)
    own, carrier = Spin((10, 0, 0), (0, 0, 1), 0.5), Spin((0, 0, 0), (0, 0, 1), 0.25)
    planet = Placement(part, cq.Location((10, 0, 0)), spins=(own, carrier))
    assert posed(planet, 1) @ [1, 0, 0, 1] == pytest.approx([0, 9, 0, 1])
    assert posed(planet, 0) == pytest.approx(matrix(planet.location))


def test_a_block_sets_the_spins_only_while_it_lasts():
    machine, spin = Machine(""), Spin((0, 0, 0), (1, 0, 0), 2)
    part = Part("Shaft", "", "", "made", "gearbox", None)
    with machine.turning(spin):
        with machine.turning():
            machine.place(part)
        machine.place(part)
    machine.place(part)
    assert [p.spins for p in machine.placements] == [(), (spin,), ()]


@pytest.mark.parametrize(
    ("name", "driver", "driven"),
    [
        ("spur2", ("Pinion, stage 2", "Intermediate shaft 1"), "Output wheel"),
        ("helical", ("Pinion, stage 3", "Intermediate shaft 2"), "Output wheel"),
        ("planetary", ("Input shaft",), "Planet, stage 1"),
        ("planetary", ("Ring gear, stage 1",), "Planet, stage 1"),
        ("planetary", ("Sun, stage 2",), "Planet, stage 2"),
        ("planetary", ("Planet, stage 2",), "Ring gear, stage 2"),
        ("trailer-winch", ("Worm shaft",), "Worm wheel rim"),
        ("ship-lift", ("Worm shaft",), "Worm wheel rim"),
        ("loading-plant", ("Pinion", "Pinion shaft"), "Spur wheel"),
    ],
)
def test_teeth_stay_in_mesh_and_jam_with_the_wrong_sense(built, name, driver, driven):
    machine = built(name)[1]
    first, second = pieces(machine, *driver)[-1], pieces(machine, driven)[-1]
    own, *others = second.spins
    wrong = replace(second, spins=(replace(own, turns=-own.turns), *others))
    assert max(overlap(first, second, turns) for turns in ANGLES) < 0.01
    assert any(overlap(first, wrong, turns) > 10 for turns in ANGLES)


@pytest.mark.parametrize("name", ALL)
def test_the_drum_turns_at_the_gearbox_ratio_and_winds_the_rope_in(built, name):
    design, machine = built(name)
    (tube,), (coupling, *_) = pieces(machine, "Drum tube"), pieces(machine, "Brake hub")
    assert abs(coupling.spins[0].turns) == 1
    assert abs(tube.spins[0].turns) == pytest.approx(1 / design.ledger.steps["gearbox.ratio"].value)
    leaving, _ = groove_point(design.rope_drive.tube, design.rope_drive.wound_turns)
    assert velocity(tube, (posed(tube, 0) @ [*leaving.toTuple(), 1])[:3])[2] > 0


@pytest.mark.parametrize("name", ALL)
def test_parts_that_are_keyed_splined_or_welded_move_as_one(built, name):
    machine = built(name)[1]
    fast = [
        joint
        for joint in machine.joints
        if any(
            word in joint.description.lower()
            for word in ("key of", "flanks", "welding", "coupling on", "wheel")
        )
        and "bearing" not in joint.description.lower()
        and joint.hole.name != "Spacer"
        and "Motor" not in (joint.hole.name, joint.shaft.name)  # its shaft is not a solid of its own
    ]
    assert len(fast) > 8
    for joint in fast:
        holes, shafts = (
            [motion(p) for p in machine.placements if p.part == part] for part in (joint.hole, joint.shaft)
        )
        assert any(np.allclose(a, b, atol=1e-6) for a in holes for b in shafts), joint.description


@pytest.mark.parametrize("name", ALL)
def test_housing_frame_and_rope_stand_still(built, name):
    for piece in built(name)[1].placements:
        if piece.part.group == "frame" or piece.part.rope or "ousing" in piece.subassembly:
            assert not piece.spins, piece.part.name


@pytest.mark.parametrize("name", ["bridge-crane-5t", "crane-builder-5t"])
def test_each_fall_keeps_its_length_between_its_sheaves(built, name):
    """What a fall loses at one end, less what it gains at the other, is the way of the hook."""
    design, machine = built(name)
    reeving, (tube,) = design.unit.outboard.rigging.reeving, pieces(machine, "Drum tube")
    sheaves = pieces(machine, "Sheave")
    hook = np.pi * reeving.drive.tube.diameter * abs(tube.spins[0].turns) / reeving.drive.ratio

    def fed(wheel, point, fall):
        return velocity(wheel, point) @ fall.direction

    before = tube
    for fall in reeving.falls[:-1]:
        after = min(
            sheaves,
            key=lambda p: (
                np.linalg.norm(posed(p, 0)[:3, 3] - fall.end) + 1e3 * abs(posed(p, 0)[0, 3] - fall.end[0])
            ),
        )
        assert fed(after, fall.end, fall) - fed(before, fall.start, fall) == pytest.approx(hook, rel=1e-3)
        before = after
    assert -fed(before, reeving.falls[-1].start, reeving.falls[-1]) == pytest.approx(hook, rel=1e-3)
    assert len(sheaves) == reeving.drive.rope_ends * (reeving.drive.ratio - 1) and all(
        p.spins for p in sheaves
    )


@pytest.mark.parametrize(
    ("name", "hidden", "shown"),
    [
        (
            "helical",
            {"Housing trough", "Housing lid", "Inspection cover"},
            {"Drum tube", "Wire rope", "Pedestal cover, idle"},
        ),
        ("spur2", {"Housing pot", "Housing lid", "Housing gasket"}, {"Drum tube", "Output wheel"}),
        (
            "planetary",
            {"Drum tube", "Wire rope", "Bearing shield, idle"},
            {"Ring gear, stage 2", "Idle journal"},
        ),
        (
            "ship-lift",
            {"Worm housing trough", "Spur housing lid", "Bearing cover 3 rear"},
            {"Worm shaft", "Motor"},
        ),
    ],
)
def test_casing_is_what_hides_gears_and_brake(built, name, hidden, shown):
    parts = {p.part for p in built(name)[1].placements}
    assert hidden | {"Brake cover"} <= {part.name for part in parts if part.casing}
    assert shown | {"Inner disc"} <= {part.name for part in parts if not part.casing}
    assert [part.name for part in parts if part.rope] == ["Wire rope"]
