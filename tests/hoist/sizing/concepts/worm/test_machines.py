"""Whole hoists with a worm stage, as sized."""

import math

import numpy as np
import pytest

import hoist
from hoist.elements.bearing import BearingDemand, prove_bearing
from hoist.errors import NoDesignError
from hoist.kinds import HOUR
from hoist.ledger import Ledger
from hoist.reading import parse_spec
from hoist.shapes.casings import Block, Pose
from hoist.sizing.components.housings.fins import fin_area
from hoist.sizing.components.shafts.checks import bent
from hoist.tables.bearings import ANGULAR_PAIRS, bearing

# The examinations' ratios and hook speeds in m/min. The loading plant's ratio is left free.
EXAMINATIONS = {
    "trailer-winch": (40, 13.94),
    "tower-crane": (50, 47.1),
    "ship-lift": (65.3, 26.9),
    "loading-plant": (None, 9.3),
}
each_example = pytest.mark.parametrize("name", EXAMINATIONS)


def winch(concept="worm", speed="18 m/min", group="1Am", **tables):
    load = {"capacity": "500 kg", "speed": speed, "lift": "6 m"}
    gearbox = {"concept": concept, **tables.pop("gearbox", {})}
    fixed = {"reeving": {"falls": 1}, "motor": {"poles": 4}, "drum": {"diameter": "210 mm"}}
    return hoist.size(
        parse_spec({"load": load, "duty": {"group": group}, "gearbox": gearbox, **fixed, **tables})
    )


def worm_box(design):
    return design.unit.layout.boxes[design.unit.gearing.worm.index]


@each_example
def test_an_example_holds_at_the_examinations_ratio_and_speed(sized, name):
    design, (ratio, speed) = sized(name), EXAMINATIONS[name]
    assert not design.ledger.failed
    assert design.ledger.steps["hook.speed"].shown == pytest.approx(speed, rel=0.02)
    if ratio:
        assert design.ledger.steps["gearbox.ratio"].shown == pytest.approx(ratio, rel=1e-3)


def test_the_tower_crane_needs_the_examinations_power_at_its_force_and_efficiency(sized):
    """It prints 9.8 kW for 10 kN and an efficiency of 0.8. Our rope carries a hook too."""
    steps = sized("tower-crane").ledger.steps
    force, efficiency = steps["rope.force"].value, steps["gearbox.efficiency"].value
    assert efficiency == pytest.approx(0.8, abs=0.03)
    power = steps["motor.required_power"].shown * (10_000 / force) * (efficiency / 0.8)
    assert power == pytest.approx(9.8, abs=0.05)


@each_example
def test_the_power_of_the_motor_less_all_losses_reaches_the_drum(sized, name):
    design = sized(name)
    steps, drive = design.ledger.steps, design.unit.drive
    delivered = steps["gearbox.output_shaft.torque"].value * steps["drum.efficiency"].value
    assert delivered == pytest.approx(design.rope_drive.drum_torque)
    assert drive.torque * drive.ratio * drive.efficiency == pytest.approx(design.rope_drive.drum_torque)


@each_example
def test_the_mesh_turns_the_wheel_the_way_that_lifts_the_load(sized, name):
    """The rope hangs on -Y, so the drum is driven about -X; a spur stage in between turns that round."""
    design = sized(name)
    wheel = worm_box(design).shafts[1].task
    (gear,) = wheel.gears
    torque = np.cross((gear.lever, gear.rise, 0), gear.force)[2]
    assert torque == pytest.approx(wheel.torque * (1 if design.concept == "worm-spur" else -1))


@each_example
def test_the_wheels_tilt_loads_its_bearings_by_the_lever_rule(sized, name):
    laid = worm_box(sized(name)).shafts[1]
    (gear,), span = laid.task.gears, laid.supports[1] - laid.supports[0]
    (_, rear, thrust), (_, front, _) = bent(laid).reactions
    assert thrust == pytest.approx(-gear.force[2])
    assert abs(rear - front) == pytest.approx(2 * abs(gear.force[2] * gear.rise) / span)


@each_example
def test_the_worm_is_pushed_towards_its_pair_and_goes_in_from_the_other_end(sized, name):
    box = worm_box(sized(name))
    laid, bores = box.shafts[0], box.input_bores
    (worm,) = laid.task.gears
    held, other = bores[::-1] if worm.force[2] > 0 else bores
    assert held.bearing.kind == "angular"
    assert held.held
    narrowest = other.bearing.housing_shoulder if other.held else other.bearing.outside
    assert narrowest > max(worm.tip_diameter, *(section.diameter for section in laid.shaft.sections))
    steps = sized(name).ledger.steps
    thrust = steps[f"stage{worm.stage + 1}.wheel_force"].value
    assert steps[f"bearing{laid.task.number}a.axial_load"].value == pytest.approx(thrust)


@each_example
def test_the_barrels_clear_the_wheel_and_the_oil_reaches_the_thread(sized, name):
    design = sized(name)
    housing, pair = worm_box(design).housing, design.unit.wheel.pair
    barrels, oil = housing.barrels, housing.fittings.oil
    radius = max(barrels.rear.cover.radius, barrels.front.cover.radius)
    assert math.hypot(barrels.gap / 2, pair.centre_distance - radius) > pair.outside_diameter / 2 + 4
    assert oil.level > -pair.centre_distance - pair.thread.root_diameter / 2
    assert oil.polyglycol
    assert {b.cover.elastomer for b in (barrels.rear, barrels.front, housing.bosses[0].front)} == {"FKM"}


@pytest.mark.parametrize("name", ["ship-lift", "loading-plant"])
def test_two_boxes_stand_apart_with_an_oil_each(sized, name):
    first, second = sized(name).unit.layout.boxes
    assert first.envelope.gap(second.envelope) > 0
    assert first.housing.fittings.oil.polyglycol != second.housing.fittings.oil.polyglycol


@pytest.mark.slow
def test_only_a_warm_housing_has_fins_and_they_count_as_drawn(sized):
    assert not worm_box(sized("trailer-winch")).housing.fins
    design = winch(group="4m")
    steps, housing = design.ledger.steps, worm_box(design).housing
    assert steps["oil.fin_area"].value == fin_area(housing) > 0
    assert steps["oil.finned_area"].value > steps["oil.cooling_area"].value
    assert all(a.gap(b) > 0 for i, a in enumerate(housing.fins) for b in housing.fins[:i])


@pytest.mark.slow
def test_a_heavier_duty_runs_warmer_and_wears_more():
    light, heavy = (winch(group=group, drum={"diameter": "320 mm"}) for group in ("1Bm", "4m"))
    assert light.ok
    assert heavy.ok
    for key in ("oil.temperature", "stage1.worn_depth"):
        assert heavy.ledger.steps[key].value > light.ledger.steps[key].value


def test_a_given_module_that_is_too_small_is_kept_and_fails():
    design = winch(gearbox={"stage": [{"module": "2.5 mm"}]})
    assert design.ledger.steps["stage1.module"].value == 2.5
    assert any(check.id.startswith("stage1.") for check in design.ledger.failed)


def test_a_given_efficiency_that_the_gears_cannot_reach_is_warned_of():
    design = winch(gearbox={"efficiency": 0.95})
    assert design.ledger.steps["gearbox.efficiency"].value == 0.95
    assert any("these gears reach" in text for text in design.ledger.notes["warnings"])


@pytest.mark.parametrize(("concept", "speed"), [("worm", "3 m/min"), ("worm-spur", "1 m/min")])
def test_a_ratio_out_of_reach_is_refused_with_the_range(concept, speed):
    with pytest.raises(NoDesignError, match=r"needs a ratio of .* reach"):
        winch(concept, speed)


def test_a_pair_under_pure_thrust_lives_as_long_as_its_one_loaded_bearing():
    """ISO 281: 0.93 F on 2^0.7 C for the pair is 0.57 F on C for one bearing, which has 68.2 kN."""
    pair, ledger = next(b for b in ANGULAR_PAIRS if b.designation == "7310 B"), Ledger()
    prove_bearing(ledger, pair, BearingDemand(0, 10_000, 10, HOUR, [(1, 1)], peak_factor=1, static_safety=1))
    assert ledger.steps["rating_life"].shown == pytest.approx((68_200 / 5700) ** 3, rel=0.02)
    assert ledger.steps["static_safety"].value == pytest.approx(47_900 / (0.26 * 10_000))


def test_an_angular_contact_bearing_has_the_envelope_of_its_deep_groove_one():
    """ISO 15."""
    for pair in ANGULAR_PAIRS:
        plain = bearing("6" + pair.designation[1:4])
        assert (pair.bore, pair.outside, pair.width) == (plain.bore, plain.outside, 2 * plain.width)


def test_a_pose_across_turns_x_into_y():
    pose = Pose(10, 20, -5, across=True)
    assert pose.point((1, 2, 3)) == (8, 21, -2)
    assert pose.block(Block((0, 1), (0, 2), (0, 3))) == Block((8, 10), (20, 21), (-5, -2))
