"""A gear unit on its own. Expected values are closed forms and invariants."""

import cmath
import math
import tomllib
from functools import cache

import pytest

import hoist
from hoist.elements.beam import LoadCase, PointLoad, solve_beam
from hoist.elements.transmission import critical_speed, thermal_rating
from hoist.errors import InputError, NoDesignError
from hoist.freezing import frozen_text
from hoist.freezing.differences import differences
from hoist.reading import defaults_used, parse_spec
from hoist.shapes import Section, Shaft
from hoist.sizing import pareto
from hoist.sizing.components.shafts.cases import all_round, overhang
from hoist.sizing.components.shafts.whirling import mean_sag
from hoist.sizing.drive.inertia import STEEL
from hoist.spec.concepts import unit_concepts
from hoist.tables.shaft_ends import end_lengths

pytestmark = pytest.mark.slow

ASKED = {"power": "5.5 kW", "speed": "1450 1/min"}
RATIOS = {"spur1": 3, "spur2": 16, "spur3": 63, "spur4": 100, "worm": 20, "spur-worm": 100, "worm-spur": 100}
LOAD = {"capacity": "1 t", "speed": "6 m/min", "lift": "4 m"}
E = 210_000.0


def spec(gearbox=None, **keys):
    return parse_spec({"transmission": ASKED | keys, "gearbox": gearbox or {}})


@cache
def unit(concept):
    return hoist.size(spec({"concept": concept}, ratio=RATIOS[concept], overhung_load="3 kN"))


def value(design, key):
    return design.ledger.steps[key].value


def again(design, **keys):
    """The same parts under another duty."""
    tables = tomllib.loads(frozen_text(design))
    tables["transmission"] |= keys
    return hoist.size(parse_spec(tables))


@pytest.mark.parametrize("concept", unit_concepts())
def test_each_concept_holds_balances_its_power_and_freezes(concept):
    design = unit(concept)
    assert design.ok
    assert value(design, "stage1.torque") == pytest.approx(9550e3 * 5.5 / 1450, rel=1e-3)
    delivered = (
        math.tau * value(design, "gearbox.output_shaft.torque") * value(design, "gearbox.output_shaft.speed")
    )
    assert delivered == pytest.approx(5.5e6 * value(design, "gearbox.efficiency"))
    assert value(design, "gearbox.ratio") == pytest.approx(RATIOS[concept], rel=0.03)
    assert differences(design, again(design)) == []


def test_a_worm_s_shaft_carries_the_given_power():
    worm, wheel = unit("worm").unit.layout.boxes[0].shafts
    lost = math.tau * (worm.task.torque * worm.task.speed - wheel.task.torque * wheel.task.speed)
    assert lost == pytest.approx(value(unit("worm"), "stage1.loss"), rel=1e-6)


@pytest.mark.parametrize(("ratio", "concept"), [(1.5, "spur1"), (6, "spur2"), (40, "spur3"), (200, "spur4")])
def test_the_concept_follows_the_ratio(ratio, concept):
    assert spec(ratio=ratio).gearbox.concept == concept


def test_given_stages_count_for_the_concept_and_an_output_speed_for_the_ratio():
    asked = spec({"stage": [{}, {}]}, output_speed="290 1/min")
    assert (asked.gearbox.concept, asked.transmission.wanted_ratio) == ("spur2", pytest.approx(5))


@pytest.mark.parametrize("ratio", [60, 200])
@pytest.mark.parametrize("given", [{"stage": [{}] * 4}, {"shaft": [{}] * 5}])
def test_the_concept_is_chosen_before_the_parts_are_counted_and_stays_a_default(ratio, given):
    assert defaults_used(spec(given, ratio=ratio))["gearbox.concept"] == "spur4"


@pytest.mark.parametrize(
    ("key", "tables"),
    [
        ("safety.rope", {"safety": {"rope": 5}}),
        ("cost.rates.motor", {"cost": {"rates": {"motor": 9, "steel": 2}}}),
        ("evaluation.points.planetary", {"evaluation": {"points": {"planetary": {"mass": 4}}}}),
        ("overhung_load of a bought unit", {"gearbox": {"overhung_load": "4 kN"}}),
    ],
)
def test_a_key_of_a_hoist_is_refused(key, tables):
    with pytest.raises(InputError, match=rf"found {key} with \[transmission\]; accepted: with \[load\]"):
        parse_spec({"transmission": ASKED | {"ratio": 4}, **tables})


def test_the_peak_factor_is_a_default_unless_it_is_given():
    assert defaults_used(spec(ratio=4, application_factor=1.5))["transmission.peak_factor"] == "3"
    assert "transmission.peak_factor" not in defaults_used(spec(ratio=4, peak_factor=3))


@pytest.mark.parametrize(
    ("tables", "said"),
    [
        ({"load": LOAD, "transmission": ASKED | {"ratio": 4}}, r"both \[load\] and \[transmission\]"),
        ({}, r"\[transmission\] in place of \[load\]"),
        ({"transmission": ASKED | {"ratio": 4}, "drum": {}}, r"drum: found beside \[transmission\]"),
        ({"transmission": ASKED}, "neither ratio nor output_speed"),
        ({"transmission": ASKED | {"ratio": 4, "output_speed": "9 1/min"}}, "both ratio and output_speed"),
        ({"transmission": ASKED | {"output_speed": "2000 1/min"}}, "a reduction of"),
        ({"transmission": ASKED | {"ratio": 4, "peak_factor": 1.1}}, "at least the application_factor"),
        ({"transmission": ASKED | {"ratio": 4, "reversing": "often"}}, "true or false"),
        ({"transmission": ASKED | {"ratio": 40}, "gearbox": {"concept": "planetary"}}, r"needs \[load\]"),
        ({"transmission": ASKED | {"ratio": 40}, "gearbox": {"efficiency": 0.9}}, "gearbox.efficiency"),
        ({"transmission": ASKED | {"ratio": 40}, "gearbox": {"stage": [{}] * 5}}, "4 with concept spur4"),
        ({"load": LOAD, "gearbox": {"concept": "spur1"}}, r"needs \[transmission\]"),
    ],
)
def test_a_wrong_spec_is_refused(tables, said):
    with pytest.raises(InputError, match=said):
        parse_spec(tables)


def test_a_concept_of_the_other_kind_is_refused_as_an_option():
    with pytest.raises(InputError, match="bought is no gear unit on its own"):
        hoist.size(spec(ratio=40), "bought")
    with pytest.raises(InputError, match="spur1 drives no hoist"):
        hoist.size(parse_spec({"load": LOAD}), "spur1")


def test_a_ratio_beyond_the_concept_has_no_design_and_given_teeth_that_miss_it_fail():
    with pytest.raises(NoDesignError, match="needs a ratio of 20"):
        hoist.size(spec({"concept": "spur1"}, ratio=20))
    assert "gearbox.ratio_deviation" in {check.id for check in again(unit("spur1"), ratio=3.3).ledger.failed}


def test_the_proof_finds_the_worst_direction_of_the_overhung_load_in_both_senses():
    """Against a search of all directions, degree by degree, on a helical stage."""
    design = hoist.size(spec({"stage": [{"helix_angle": "20 deg"}]}, ratio=3, overhung_load="3 kN"))
    laid = design.unit.shafts[-1]
    (wheel,), (force, z) = laid.gears, overhang(laid)
    (radial, tangential, axial), middle = wheel.gear.force, wheel.x + wheel.gear.teeth.width / 2 - laid.start
    beams = [
        solve_beam(laid.shaft, laid.supports, LoadCase((teeth, PointLoad(z, (pull.real, pull.imag, 0)))), E)
        for sense in (1, -1)
        for teeth in [PointLoad(middle, (radial, sense * tangential, sense * axial), (wheel.gear.lever, 0))]
        for pull in (cmath.rect(force, math.radians(angle)) for angle in range(360))
    ]
    for side, name in enumerate("ab"):
        worst = max(beam.radial[side] for beam in beams)
        assert value(design, f"bearing2{name}.radial_load") == pytest.approx(worst, rel=1e-4)
    proven = design.ledger.exhibits["shaft2"].beams
    for place in (middle, laid.supports[1]):
        worst = max(beam.moment(place) for beam in beams)
        assert max(beam.moment(place) for beam in proven) == pytest.approx(worst, rel=0.02)
    assert value(design, "housing.boss_force") <= 1.05 * max(max(beam.radial) for beam in beams)


def test_the_overhung_load_reaches_bearings_walls_lid_and_feet():
    loaded, free = (again(unit("spur2"), overhung_load=load) for load in ("20 kN", 0))
    keys = "bearing3b.radial_load", "housing.side_wall_stress", "housing.foot_force"
    for key in (*keys, "bolt_housing.joint.axial_force"):
        assert value(loaded, key) > value(free, key), key


def test_friction_or_stops_hold_the_feet_sideways():
    steps = unit("spur2").ledger.steps
    sideways = steps.get("housing.stop_force") or steps["bolt_housing.feet.transverse_force"]
    assert sideways.value >= 2.5 * 3000 / 4


def test_the_tried_directions_enclose_the_circle():
    for angle in range(0, 360, 5):
        along = cmath.rect(1, math.radians(angle))
        assert max((force * along.conjugate()).real for force in all_round(100.0)) >= 100 - 1e-9


def test_reversing_weakens_roots_shafts_keys_and_housing():
    one_way, both = unit("spur1"), again(unit("spur1"), reversing=True)
    assert value(both, "stage1.root_safety") == pytest.approx(
        0.7 * value(one_way, "stage1.root_safety"), rel=0.05
    )
    reversal = 2 * (10 * 20_000) ** -0.1
    assert value(both, "key2.wheel.pressure") == pytest.approx(
        value(one_way, "key2.wheel.pressure") / reversal
    )
    key = "housing.feet_fatigue_range"
    assert value(both, key) == pytest.approx(2 * value(one_way, key))
    least = (
        min(
            c.actual
            for c in each.ledger.checks.values()
            if c.element == "shaft2" and c.id.endswith("fatigue")
        )
        for each in (one_way, both)
    )
    assert next(least) > next(least)


def test_a_hot_unit_gets_a_cooler_or_fails_without_one():
    cooled = hoist.size(spec(ratio=3, power="90 kW"))
    assert cooled.ok and cooled.unit.cooler and value(cooled, "oil.thermal_rating") < 90e6
    rise = value(cooled, "oil.temperature") - 25
    shed = 15e-3 * value(cooled, "oil.cooling_area") * rise + cooled.unit.cooler.power * rise / 55
    assert shed == pytest.approx(value(cooled, "gearbox.loss"))
    assert value(cooled, "gearbox.loss") > value(cooled, "oil.load_loss")
    assert [check.id for check in again(cooled, cooling="natural").ledger.failed] == ["oil.sump"]
    assert unit("spur1").unit.cooler is None


def test_a_slightly_hot_unit_grows_and_does_without_a_cooler():
    grown, cooled = (
        hoist.size(spec(ratio=16, power="22 kW", **keys)) for keys in ({}, {"cooling": "cooler"})
    )
    assert value(cooled, "oil.thermal_rating") < 22e6 <= value(grown, "oil.thermal_rating")
    assert grown.ok and grown.unit.cooler is None
    assert differences(grown, again(grown)) == []


def test_the_thermal_rating_leaves_the_idle_loss_as_it_is():
    """Of 500 W shed, 300 W are churned. The other 200 W are half of what 10 kW lose under load."""
    assert thermal_rating(10e6, 500e3, 300e3, 400e3) == pytest.approx(5e6)
    assert thermal_rating(10e6, 250e3, 300e3, 400e3) == 0
    for concept, idle, loss in (
        ("spur1", ["oil.churning_loss"], "gearbox.loss"),
        ("worm", ["stage1.idle_loss", "stage1.seal_loss"], "stage1.loss"),
    ):
        design = unit(concept)
        steady, share = sum(value(design, key) for key in idle), value(design, "oil.thermal_rating") / 5.5e6
        assert steady + share * (value(design, loss) - steady) == pytest.approx(
            value(design, "oil.shed_heat")
        )


def test_a_small_worm_keeps_the_smallest_pair_and_loses_in_one_seal():
    design = hoist.size(spec({"concept": "worm"}, ratio=10, power="0.37 kW"))
    assert design.ok and design.unit.cooler is None
    assert value(design, "stage1.centre_distance") == pytest.approx(63)
    watts = 0.89e-4 * 63 * 1450 ** (4 / 3), 11.78e-6 * value(design, "stage1.mean_diameter1") ** 2 * 1450
    assert [value(design, f"stage1.{key}_loss") / 1000 for key in ("idle", "seal")] == pytest.approx(watts)


def test_a_warm_worm_gets_a_deeper_sump_and_not_a_larger_pair():
    warm = hoist.size(spec({"concept": "worm"}, ratio=10, power="0.55 kW"))
    cooled = again(warm, cooling="cooler")
    assert warm.ok and warm.unit.cooler is None and cooled.unit.cooler
    assert value(cooled, "oil.thermal_rating") < 0.55e6 <= value(warm, "oil.thermal_rating")
    assert warm.unit.housings[0].centre_height > cooled.unit.housings[0].centre_height
    assert differences(warm, again(warm)) == []


def test_a_fast_worm_gets_a_cooler_and_without_one_is_told_of_its_heat():
    cooled = hoist.size(spec({"concept": "worm"}, ratio=10, power="1.68 kW", speed="2900 1/min"))
    assert cooled.ok and cooled.unit.cooler and value(cooled, "oil.temperature") <= 80
    assert differences(cooled, again(cooled)) == []
    hot = again(cooled, cooling="natural").ledger.checks["oil.sump"]
    assert not hot.ok
    assert hot.hint.endswith("lower transmission.speed, or leave out transmission.cooling")
    with pytest.raises(
        NoDesignError, match=r"nearest fails on heat.*; leave out \S+cooling or lower \S+speed"
    ):
        hoist.size(spec({"concept": "worm"}, ratio=10, power="1 kW", speed="4000 1/min", cooling="natural"))


def test_a_worm_s_foot_screws_grow_under_an_overhung_load():
    free, loaded = (again(unit("worm"), overhung_load=load) for load in (0, "12 kN"))
    assert loaded.ledger.checks["bolt_housing.feet.preload"].ok
    assert (
        loaded.unit.housings[0].foot_screws.thread.nominal > free.unit.housings[0].foot_screws.thread.nominal
    )


def test_a_worm_is_proven_for_both_senses():
    design = unit("worm")
    thrust = 2 * value(design, "stage1.wheel_torque") / value(design, "stage1.mean_diameter2")
    assert design.ledger.checks["shaft1.ring.thrust"].actual == pytest.approx(2.5 * thrust)
    assert all(len(laid.senses) == 2 for laid in design.unit.layout.boxes[0].shafts)


def test_a_reversing_worm_wheel_keeps_70_percent_of_its_root_strength():
    one_way, both = unit("worm"), again(unit("worm"), reversing=True)
    for key in ("stage1.root_safety", "stage1.static_root_safety"):
        assert value(both, key) == pytest.approx(0.7 * value(one_way, key))
    assert any("worm wheel's teeth keep 0.7" in text for text in both.ledger.notes["assumptions"])


@pytest.mark.parametrize("concept", ["spur1", "worm-spur"])
def test_hints_name_neither_a_motor_nor_a_cooling_that_was_not_given(concept):
    checks = unit(concept).ledger.checks
    assert checks["shaft1.seal.speed"].hint == "lower transmission.speed"
    assert not [c.id for c in checks.values() if "motor.poles" in c.hint or "transmission.cooling" in c.hint]


def test_the_critical_speed_is_that_of_a_plain_shaft():
    """A uniform shaft on two supports whirls at (π / 2 L²) √(E I / ρ A)."""
    d, length = 30.0, 900.0
    shaft = Shaft(tuple(Section(f"part {i}", d, length / 3) for i in range(3)))
    exact = math.pi / (2 * length**2) * math.sqrt(1000 * E * d**2 / 16 / STEEL)
    assert critical_speed(9810, mean_sag(shaft, (0, length), [], E)) == pytest.approx(exact, rel=0.005)


def test_an_overhung_mass_whirls_at_its_closed_form():
    """A heavy mass at the tip sags by W a² (L + a) / 3 E I."""
    d, span, a, mass = 30.0, 200.0, 100.0, 5000.0
    sag = 9.81 * mass * a**2 * (span + a) / (3 * E * math.pi * d**4 / 64)
    shaft = Shaft((Section("plain", d, span + a),))
    assert mean_sag(shaft, (0, span), [(span + a, mass)], E) == pytest.approx(sag, rel=0.005)


@pytest.mark.parametrize("concept", ["spur2", "worm"])
def test_the_ends_are_standard_and_the_speeds_are_checked(concept):
    design = unit(concept)
    last = 2 if concept == "worm" else 3
    for number in (1, last):
        shaft = design.ledger.exhibits[f"shaft{number}"].shaft
        end = shaft.section_at(shaft.keyway("coupling").start)
        assert pytest.approx(end.length) in end_lengths(end.diameter)
        assert f"shaft{number}.critical_speed" in design.ledger.checks
    assert ("stage1.scuffing" in design.ledger.checks) == (concept == "spur2")


def test_the_alternatives_hold_and_none_is_lighter_than_the_design():
    front = pareto.alternatives_to(unit("spur1"))
    assert all(each.design.ok for each in front)
    assert front[0].mass == unit("spur1").estimate.mass
