"""The cuts of every concept, against the recorded centre distances and the placed pieces."""

from dataclasses import replace

import cadquery as cq
import numpy as np
import pytest

import assemblies
from assemblies.model import Machine, Part, Spin
from assemblies.solids import matrix
from hoist.spec.concepts import CONCEPTS
from hoistcad.viewer.cuts import AXES, shaft_planes, stage_cuts
from hoistcad.viewer.scene import hex_colour

GEARED = [
    ("bridge-crane-5t", "spur3"),
    ("bridge-crane-5t", "planetary"),
    ("tower-crane", "worm"),
    ("loading-plant", "worm-spur"),
    ("ship-lift", "spur-worm"),
    ("reducer-7.5kw", "spur2"),
]


@pytest.fixture(scope="module", params=GEARED, ids=" ".join)
def placed(request, sized):
    design = sized(*request.param)
    return design, assemblies.build(design)


@pytest.mark.slow
def test_each_stage_is_cut_where_its_gears_meet(placed):
    design, machine = placed
    cuts = stage_cuts(machine)
    assert [cut["number"] for cut in cuts] == list(range(1, len(CONCEPTS[design.concept].stages) + 1))
    for cut in cuts:
        gears = [teeth for teeth in machine.toothings if teeth.stage == cut["number"] - 1]
        pinion, wheel = (next(teeth for teeth in gears if teeth.rank == rank) for rank in (0, 1))
        point = np.mean([cut["teeth"]["min"], cut["teeth"]["max"]], axis=0)
        assert point[AXES.index(cut["axis"])] == pytest.approx(cut["offset"], abs=0.01)
        radii = []
        for gear in (pinion, wheel):
            x, y, z, _ = np.linalg.solve(matrix(gear.frame), [*point, 1])
            assert abs(z) < gear.width / 2
            radii.append(np.hypot(x, y))
        distance = design.ledger.steps[f"stage{cut['number']}.centre_distance"].value
        assert sum(radii) == pytest.approx(distance, abs=0.02)
        colours = {teeth.rank: hex_colour(teeth.part, teeth.rank) for teeth in gears}
        assert all(colours[rank] != colours[rank - 1] for rank in colours if rank)


@pytest.mark.slow
def test_the_declared_teeth_lie_on_their_pieces_axes(placed):
    machine = placed[1]
    for teeth in machine.toothings:
        poses = [matrix(p.location) for p in machine.placements if p.part == teeth.part]
        seen = [np.linalg.solve(pose, matrix(teeth.frame)) for pose in poses]
        assert any(np.allclose(own[:2, 2:], 0, atol=1e-6) for own in seen), teeth.part.name


@pytest.mark.slow
def test_the_best_plane_holds_a_gear_s_axis_in_every_stage(placed):
    machine = placed[1]
    planes = shaft_planes(machine)
    k, offset = AXES.index(planes["axis"]), planes["offsets"][planes["axis"]]
    opened = {
        teeth.stage
        for teeth in machine.toothings
        if np.allclose(matrix(teeth.frame)[k, 2:], (0, offset), atol=0.01)
    }
    assert opened == {teeth.stage for teeth in machine.toothings}


def test_without_declared_teeth_the_shafts_decide_and_a_worm_is_shown_in_mesh():
    machine = Machine("")
    with machine.turning(Spin((0, 0, 0), (1, 0, 0), 0.25)):
        machine.place(Part("Shaft", "", "C45", "made", "gearbox", None), cq.Location())
    machine.placements.append(replace(machine.placements[0], spins=(Spin((5, 30, -70), (0, 1, 0), 1),)))
    offsets = {"x": 5, "y": 0, "z": -70}
    assert shaft_planes(machine) == {"axis": "x", "ranking": ["x", "z", "y"], "offsets": offsets}
    assert stage_cuts(machine) == []
