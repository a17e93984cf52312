"""Two stages in a pot: the design study's figures, closed forms and invariants."""

import math
from dataclasses import replace
from functools import cache
from itertools import pairwise

import pytest

import hoist
from hoist.errors import NoDesignError
from hoist.reading import parse_spec
from hoist.shapes import belts
from hoist.sizing.components.housings.pot_proof import PASSING_GAP, passing_gap

STUDY = {
    "gearbox.ratio": 43.812,
    "stage1.gear_ratio": 6.619,
    "stage2.gear_ratio": 6.619,
    "stage1.centre_distance": 160,
    "stage2.centre_distance": 160,
    "stage1.torque": 36.64,
    "stage2.torque": 242.52,
    "gearbox.output_shaft.torque": 1605.3,
}
TEXTBOOK = "bridge-crane-5t-textbook-spur2"
LOADS = {
    "light": {"capacity": "300 kg", "speed": "12 m/min", "lift": "8 m"},
    "heavy": {"capacity": "16 t", "speed": "8 m/min", "lift": "10 m"},
}
STADIUM = ((100.0, 0.0, 30.0), (0.0, 0.0, 30.0))


@cache
def size(load, helix):
    gearbox = {"concept": "spur2", "stage": [{"helix_angle": f"{helix} deg"}] * 2}
    return hoist.size(parse_spec({"load": LOADS[load], "gearbox": gearbox}))


@pytest.fixture(
    params=[
        ("light", 0),
        *(pytest.param(case, marks=pytest.mark.slow) for case in [("heavy", 0), ("heavy", 15)]),
    ],
    ids=str,
)
def design(request):
    return size(*request.param)


@pytest.mark.parametrize(("key", "printed"), STUDY.items())
def test_the_studys_teeth_give_the_studys_figures(sized, key, printed):
    assert sized(TEXTBOOK).ledger.steps[key].shown == pytest.approx(printed, rel=1e-3)


def test_the_studys_output_stage_fails_and_its_shafts_do_not_go_in(sized):
    assert {"stage2.root", "shafts.passing_gap"} <= {check.id for check in sized(TEXTBOOK).ledger.failed}


@pytest.mark.slow
def test_the_reference_hoist_passes(sized):
    design = sized("bridge-crane-5t", "spur2")
    assert [check.id for check in design.ledger.failed] == []
    assert design.ledger.steps["hook.speed"].shown == pytest.approx(4.5, rel=0.02)


@pytest.mark.slow
def test_a_free_design_passes(design):
    assert [check.id for check in design.ledger.failed] == []


def test_the_output_wheel_goes_in_after_the_wheel_that_it_overlaps(design):
    first, middle, last = design.unit.shafts
    wheels = sum(stage.geometry.tip_diameter[1] for stage in design.unit.stages) / 2
    assert passing_gap((first, middle, last)) >= PASSING_GAP
    assert passing_gap((first, last, middle)) == pytest.approx(middle.task.y - wheels)
    assert middle.task.y < wheels


def test_a_set_that_is_too_near_does_not_go_in(design):
    first, middle, last = design.unit.shafts
    nearer = replace(first.task, y=first.task.y - passing_gap((first, middle)) - 1)
    assert passing_gap((replace(first, task=nearer), middle, last)) <= -1 + 1e-9


def test_the_lids_screws_ring_the_opening_and_miss_the_dowels(design):
    lid = design.unit.housing.lid
    seats = [seat[1:] for seat in lid.screws.seats]
    assert max(math.dist(a, b) for a, b in pairwise([*seats, seats[0]])) <= 12.01 * lid.screws.thread.nominal
    for _, *point in lid.dowels.points:
        assert min(math.dist(point, seat) for seat in seats) > (lid.screws.room + lid.dowels.diameter) / 2


def test_the_dowels_take_at_least_their_share_of_the_rear_bearings_forces(design):
    steps, dowels = design.ledger.steps, design.unit.housing.lid.dowels
    force = (sum(steps[f"shaft{n}.case1.locating.reaction_{axis}"].value for n in (1, 2, 3)) for axis in "xy")
    least = math.hypot(*force) * design.unit.drive.peak_factor / len(dowels.points)
    assert steps["bolt_housing.dowel.force"].value >= least > 0


@pytest.mark.slow
def test_only_helical_teeth_pull_on_the_lid_and_the_covers():
    assert size("heavy", 0).ledger.steps["bolt_housing.joint.axial_force"].value == 0
    helical = size("heavy", 15)
    assert helical.ledger.steps["bolt_housing.joint.axial_force"].value > 0
    assert helical.ledger.steps["bolt_cover3.axial_force"].value > 0


def test_a_ratio_beyond_two_stages_is_refused_with_the_limit():
    load = {"capacity": "5 t", "speed": "1 m/min", "lift": "3 m"}
    with pytest.raises(NoDesignError, match=r"2 stages reach 2\.0 to 39\.7"):
        hoist.size(parse_spec({"load": load}), "spur2")


def test_the_refusal_advises_nothing_that_is_at_its_limit():
    load = {"capacity": "5 t", "speed": "0.5 m/min", "lift": "3 m"}
    with pytest.raises(NoDesignError, match=r"; raise load\.speed$"):
        hoist.size(parse_spec({"load": load, "reeving": {"falls": 12}, "motor": {"poles": 8}}), "spur2")


def test_distances_in_a_stadium():
    assert belts.clearance(STADIUM, (50, 10)) == pytest.approx(20)
    assert belts.reach(STADIUM, (0, 0), 0) == pytest.approx(130, rel=1e-3)
    assert belts.reach(STADIUM, (0, 0), math.pi / 6) == pytest.approx(60)
    halves = belts.spread(STADIUM, 5, 2)
    assert [value for point in halves for value in point] == pytest.approx([100, -35, 0, 35], abs=0.02)
