"""Invariants of whole designs."""

import math
from functools import cache
from itertools import pairwise

import numpy as np
import pytest

import hoist
from hoist.elements.disc import disc_stress
from hoist.elements.fits import fit
from hoist.errors import InputError, NoDesignError
from hoist.reading import parse_spec

LOADS = {
    "light": {"capacity": "300 kg", "speed": "12 m/min", "lift": "8 m"},
    "medium": {"capacity": "3.2 t", "speed": "6 m/min", "lift": "6 m"},
    "heavy": {"capacity": "40 t", "speed": "2.5 m/min", "lift": "12 m"},
}


def size(load="medium", **tables):
    return hoist.size(parse_spec({"load": LOADS[load], **tables}))


free = cache(size)


@pytest.fixture(
    params=[pytest.param(load, marks=() if load == "medium" else pytest.mark.slow) for load in LOADS]
)
def design(request):
    return free(request.param)


@pytest.mark.slow
def test_a_free_design_passes(design):
    assert [check.id for check in design.ledger.failed] == []


def test_power_is_conserved_from_motor_to_drum(design):
    value = {key: step.value for key, step in design.ledger.steps.items()}
    assert value["gearbox.output_shaft.torque"] == pytest.approx(value["drum.torque"])
    lifted = 9.81 * (design.rope_drive.capacity + design.rope_drive.tackle) * value["hook.speed"]
    drawn = 2 * math.pi * value["motor.speed"] * value["motor.torque"]
    assert lifted == pytest.approx(drawn * value["gearbox.efficiency"] * value["reeving.efficiency"])


def test_the_tooth_forces_balance_each_shafts_torque(design):
    for laid in design.unit.shafts:
        torques = [gear.lever * gear.force[1] for gear in laid.task.gears]
        assert abs(torques[0]) == pytest.approx(laid.task.torque, rel=0.03)  # a stage's losses
        if len(torques) == 2:
            assert torques[0] * torques[1] < 0
        assert all(gear.force[0] * gear.lever < 0 for gear in laid.task.gears)  # the mesh pushes apart


def test_everything_can_be_slid_onto_its_shaft(design):
    """From the end that a part comes from, all is thinner than its seat.

    A seal's track of a bearing's nominal size counts as thinner only if the tightest bearing clears it.
    """

    def passed(section, seat):
        if section.teeth:
            return section.teeth.tip_diameter < seat.diameter
        if section.diameter == seat.diameter and seat.role.endswith("bearing seat") and section.tolerance:
            return fit(seat.diameter, "PN", section.tolerance).min_clearance > 0
        return section.diameter < seat.diameter

    for shaft in [*(laid.shaft for laid in design.unit.shafts), design.unit.outboard.drum.shaft]:
        for i, section in enumerate(shaft.sections):
            if section.tolerance:
                ways = shaft.sections[:i], shaft.sections[i + 1 :]
                assert any(all(passed(other, section) for other in way) for way in ways)


def test_each_shaft_has_one_locating_and_one_floating_bearing(design):
    pairs = [(boss.rear, boss.front) for boss in design.unit.housing.bosses]
    pairs.append([end.bore for end in design.unit.outboard.drum.ends])
    for pair in pairs:
        assert [bore.held and bore.bearing.locates for bore in pair] == [True, False]


def test_every_shoulder_keyway_and_loaded_groove_is_proven(design):
    for laid in design.unit.shafts:
        prefix = f"shaft{laid.task.number}."
        places = [key for key in design.ledger.steps if key.startswith(prefix) and key.endswith(".position")]
        steps = sum(a.diameter != b.diameter for a, b in pairwise(laid.shaft.sections))
        assert sum("_shoulder" in key and "_plain" not in key for key in places) == steps
        assert sum("_groove" in key for key in places) == len(laid.shaft.grooves)
        for keyway in laid.shaft.keyways:
            case = "braking." if keyway.role == "brake" else ""
            assert f"{prefix}{case}{keyway.role}_keyway.fatigue" in design.ledger.checks


@pytest.mark.slow
def test_given_values_are_kept_and_the_rest_is_sized():
    stages = [{"module": "2 mm"}, {"teeth": [19, 77]}, {"material": ["42CrMo4", "42CrMo4"], "width": "90 mm"}]
    design = size(gearbox={"stage": stages})
    first, second, third = design.unit.stages
    assert design.ok
    assert (first.pair.module, second.pair.teeth, third.pair.width) == (2, (19, 77), 90)
    assert [steel.name for steel in third.materials] == ["42CrMo4", "42CrMo4"]


@pytest.mark.slow
def test_a_weak_given_stage_is_kept_and_fails():
    stages = [{}, {}, {"module": "1.5 mm", "width": "12 mm"}]
    design = size(gearbox={"stage": stages}, reeving={"falls": 2}, motor={"poles": 4})
    assert (design.unit.stages[2].pair.module, design.unit.stages[2].pair.width) == (1.5, 12)
    assert not design.ledger.checks["stage3.root"].ok


@pytest.mark.slow
def test_given_teeth_that_miss_the_speed_fail():
    stages = [{"teeth": [25, 81]}] * 3
    design = size(gearbox={"stage": stages}, reeving={"falls": 2}, motor={"poles": 4})
    assert not design.ledger.checks["motor.hook_speed_error"].ok


@pytest.mark.slow
def test_asked_safeties_are_reached():
    asked = {"pitting": 1.4, "root": 2.2, "shaft_fatigue": 2.5, "shaft_yield": 2, "bearing_static": 3}
    checks = size(safety=asked).ledger.checks
    for ending, key in {".pitting": "pitting", ".root": "root", ".static": "bearing_static"}.items():
        assert min(c.actual for c in checks.values() if c.id.endswith(ending)) >= asked[key]
    on_shafts = [c for c in checks.values() if c.id.startswith("shaft")]
    assert min(c.actual for c in on_shafts if c.id.endswith(".fatigue")) >= 2.5
    assert min(c.actual for c in on_shafts if c.id.endswith(".yield")) >= 2


@pytest.mark.slow
def test_helical_thrusts_oppose_each_other_and_reach_the_locating_bearing():
    design = size(gearbox={"stage": [{"helix_angle": "12 deg"}] * 3})
    assert design.ok
    for laid in design.unit.shafts:
        thrusts = [gear.force[2] for gear in laid.task.gears]
        assert len(thrusts) == 1 or thrusts[0] * thrusts[1] < 0
        steps, number = design.ledger.steps, laid.task.number
        assert steps[f"bearing{number}a.axial_load"].value == pytest.approx(abs(sum(thrusts)))
        assert steps[f"bearing{number}b.axial_load"].value == 0


def test_a_ratio_out_of_reach_names_the_limit_and_keeps_the_rope_drive():
    load = {"capacity": "5 t", "speed": "0.2 m/min", "lift": "3 m"}
    with pytest.raises(NoDesignError, match=r"ratio of .* raise reeving\.falls") as raised:
        hoist.size(parse_spec({"load": load, "reeving": {"falls": 2}}))
    assert "rope.force" in raised.value.ledger.steps


def test_an_unknown_concept_names_those_that_exist():
    with pytest.raises(InputError, match="spur3"):
        hoist.size(parse_spec({"load": LOADS["light"]}), "harmonic")


@pytest.mark.parametrize("k", [0.1, 0.3, 0.7])
def test_the_disc_formula_solves_the_plate_equation(k):
    """w = (a·r + b·r³ + c/r + d·r·ln r)·cos θ with a rigid hub of radius k and a hinged rim of radius 1."""
    nu = 0.3

    def deflection(r):
        return np.array([r, r**3, 1 / r, r * math.log(r)])

    def slope(r):
        return np.array([1, 3 * r**2, -1 / r**2, math.log(r) + 1])

    def moment(r):  # per plate stiffness
        return np.array([0, 6 * r, 2 / r**3, 1 / r]) + nu * (slope(r) / r - deflection(r) / r**2)

    # The logarithm alone carries the couple: it is 4π times its coefficient.
    rows = [deflection(1), moment(1), slope(k) - deflection(k) / k, [0, 0, 0, 4 * math.pi]]
    terms = np.linalg.solve(np.array(rows), [0, 0, 0, 1])
    assert disc_stress(1, 2 * k, 2, 1, nu) == pytest.approx(6 * abs(moment(k) @ terms))
