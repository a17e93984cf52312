"""The program answers for its own choices: what it knows to be a hazard, it avoids or fails."""

import math
import random
import re
from functools import cache

import pytest

import assemblies
import hoist
from hoist.elements import brake, inertia, reeving
from hoist.elements.worm import friction
from hoist.errors import NoDesignError
from hoist.freezing.text import frozen_text
from hoist.reading import parse_spec
from hoist.sizing.machine import within_reach
from hoist.spec.concepts import hoist_concepts
from hoist.spec.rope_drive import GROUPS
from hoist.tables.bearings import BEARINGS
from hoist.tables.couplings import couplings
from parts.coupling import coupling

pytestmark = pytest.mark.slow

REFERENCE = "bridge-crane-5t"
# What would drop the load, and so may not be left unchecked.
LOAD_PATH = re.compile(
    r"\b(weld|plate|steelwork|pedestal|drum|tube|sheave|cheek|hook|shank|pin|carrier|hub|web|housing)s?\b",
    re.I,
)


def spec_of(capacity, speed, lift, **tables):
    return parse_spec({"load": {"capacity": capacity, "speed": speed, "lift": lift}, **tables})


def values(design):
    return {key: step.value for key, step in design.ledger.steps.items()}


def failed(design):
    return {check.id for check in design.ledger.failed}


def designations(design):
    return {placed.part.name: placed.part.designation for placed in assemblies.build(design).placements}


@cache
def busy(**duty):
    """10 t in group 4m, which makes 360 starts an hour."""
    motor = {"control": duty.pop("control"), "poles": 4} if "control" in duty else {}
    return hoist.size(spec_of("10 t", "8 m/min", "6 m", duty={"group": "4m", **duty}, motor=motor))


@pytest.mark.parametrize("concept", ["spur3", "spur2", "planetary"])
def test_the_coupling_its_keys_and_its_shaft_are_proven_for_the_stops(sized, concept):
    """Equilibrium: when a lift is stopped, both the load and a new brake slow the rotor."""
    design = sized(REFERENCE, concept)
    value, checks = values(design), design.ledger.checks
    torque = value["motor.torque"] + value["brake.peak_torque"]
    for key in ("key1.coupling", "key_motor.coupling"):
        assert value[f"{key}.equivalent_torque"] == pytest.approx(2 * torque)
        assert checks[f"{key}.pressure"].ok
    assert checks["motor.coupling.torque"].actual == pytest.approx(torque)
    case = "braking" if concept == "planetary" else "stopping"  # there the brake sits beside the coupling
    assert value[f"shaft1.{case}.coupling_keyway.torque"] == pytest.approx(torque)
    assert design.ok


@pytest.mark.parametrize("size", couplings("bellows"), ids=lambda size: str(size.size))
def test_a_bellows_coupling_weighs_what_its_steel_hubs_do(size):
    bore = (size.min_bore + size.max_bore) / 2
    hubs = 2 * 7.85e-6 * math.pi / 4 * (size.hub_diameter**2 - bore**2) * size.hub_length
    whole = 7.85e-6 * coupling(size, (bore, bore), (1, 1)).Volume()
    assert 0.9 * hubs <= size.mass <= 1.15 * whole


def test_where_no_brake_takes_the_stops_the_design_calls_for_an_inverter():
    design = busy()
    value, parts = values(design), designations(design)
    assert design.ok and not design.ledger.notes.get("warnings")
    assert (value["duty.starts_per_hour"], value["motor.control"]) == (360, "inverter")
    assert value["inverter.power"] >= value["motor.rated_power"]
    # Balance of power: the resistor takes more than the lowered load gives.
    lowering = 2 * math.pi * value["brake.lowering_speed"] * value["brake.lowering_torque"]
    assert lowering < value["inverter.resistor_power"] < value["inverter.resistor_peak"]
    assert {"Inverter", "Braking resistor"} <= set(parts)


def test_a_given_direct_start_fails_the_brakes_heat():
    design = busy(control="direct")
    heat = design.ledger.checks["brake.heat"]
    assert failed(design) == {"brake.heat"} and heat.required == 360
    assert "motor.control" in heat.hint and "Inverter" not in designations(design)


def test_fewer_starts_need_no_inverter():
    design = busy(starts_per_hour=60)
    assert design.ok and values(design)["motor.control"] == "direct"
    assert design.ledger.checks["brake.heat"].required == 60


def test_an_ordinary_stop_is_the_mean_of_a_working_cycle():
    down, up, empty = 900.0, 300.0, 500.0
    assert inertia.mean_friction_work(down, up, empty, 0.5) == pytest.approx((down + up + 2 * empty) / 4)
    assert inertia.mean_friction_work(down, up, empty, 1.0) == pytest.approx((down + up) / 2)


@pytest.mark.parametrize(
    ("torque", "begins", "ends"),
    [(32, 28, 53), (60, 17, 42), (80, 27, 57), (150, 33, 78), (260, 65, 165), (400, 110, 230)],
)
def test_the_dead_time_covers_a_makers_brakes(torque, begins, ends):
    """INTORQ BFK458, manual BA 14.0217: the ms until the torque begins, and until it is all there."""
    assert (begins + ends) / 2 <= round(1000 * brake.dead_time(1000 * torque)) <= max(ends, 50)


def test_a_large_brake_stops_in_time_with_its_own_dead_time():
    design = hoist.size(spec_of("32 t", "4 m/min", "10 m"))
    value = values(design)
    assert design.ok and value["brake.dead_time"] >= 0.17
    assert value["brake.stopping_time"] == pytest.approx(
        value["brake.dead_time"] + value["brake.slipping_time"]
    )
    assert "DC side" in designations(design)["Brake coil"]
    assert any("DC side" in note for note in design.ledger.notes["assumptions"])


def test_the_ropes_lay_runs_against_the_groove(sized):
    drive = sized(REFERENCE).rope_drive
    assert drive.tube.rope_ends == 1 and " zS " in drive.rope.designation  # right-hand groove, left-hand lay


def test_one_fall_gets_a_rotation_resistant_rope():
    design = hoist.size(spec_of("1 t", "12 m/min", "20 m", reeving={"falls": 1}))
    assert design.ok and design.rope_drive.rope.rotation_resistant


def test_two_falls_twist_as_a_bifilar_pendulum_does():
    """Closed form: a weight G on two ropes of length L, each r from the axis, resists with G r² sin ϑ / L."""
    weight, r, length, diameter, factor = 1e4, 100.0, 8000.0, 8.0, 0.089
    spacing = reeving.fall_spacing(2 * r, 2 * r, 2, 0, 0)
    sine = reeving.block_twist(factor, diameter, length, spacing)
    assert weight * r**2 * sine / length == pytest.approx(factor * diameter * weight)


def test_rope_and_socket_hold_the_stalled_motor():
    tables = {"duty": {"group": "1Bm"}, "gearbox": {"concept": "planetary", "objective": "size"}}
    design = hoist.size(spec_of("500 kg", "9 m/min", "11 m", **tables))
    value, rope = values(design), design.rope_drive.rope
    pull = value["rope.force"] * value["motor.breakdown_torque"] / value["motor.torque"]
    assert design.ok and pull <= 0.8 * rope.breaking_force


def test_a_given_rope_that_the_motor_could_tear_fails():
    tables = {"duty": {"group": "1Bm"}, "rope": {"diameter": "5 mm"}, "motor": {"power": "4 kW"}}
    assert "rope.stall" in failed(hoist.size(spec_of("500 kg", "9 m/min", "6 m", **tables)))


def test_a_worm_is_lowered_with_less_friction_than_it_is_lifted(sized):
    value = values(sized("trailer-winch"))
    sliding = value["stage1.sliding_speed"]
    laws = sorted(law(sliding) for law in (friction.first_base_friction, friction.second_base_friction))
    assert value["stage1.friction"] / value["stage1.least_friction"] == pytest.approx(laws[1] / laws[0])
    lead, angle = value["stage1.lead_angle"], math.atan(value["stage1.least_friction"])
    assert value["gearbox.lowering_efficiency"] == pytest.approx(math.tan(lead - angle) / math.tan(lead))


def test_group_5m_gets_no_hook_of_class_t():
    """DIN 15400, table 3, lists none."""
    design = hoist.size(spec_of("10 t", "10 m/min", "10 m", duty={"group": "5m"}))
    assert design.ok and values(design)["hook.strength_class"] == "S"


@pytest.mark.parametrize(("designation", "kilonewtons"), [("22238", 1342), ("22240", 1526)])
def test_the_largest_bearings_have_the_catalogues_ratings(designation, kilonewtons):
    """SKF, Rolling bearings, page 808."""
    bearing = next(each for each in BEARINGS if each.designation.startswith(designation))
    assert bearing.dynamic_rating == 1000 * kilonewtons


def drawn(dice, concept):
    """The three required keys, a group and falls, drawn until the ratio suits the concept."""
    while True:
        capacity = round(math.exp(dice.uniform(math.log(250), math.log(40_000))))
        speed = round(math.exp(dice.uniform(math.log(2), math.log(30))), 1)
        tables = {
            "duty": {"group": dice.choice(GROUPS)},
            "reeving": {"falls": dice.choice((1, 2, 3, 4, 6, 8))},
            "gearbox": {"concept": concept},
        }
        spec = spec_of(f"{capacity} kg", f"{speed} m/min", f"{dice.randint(3, 30)} m", **tables)
        if 1500 <= capacity * speed <= 300_000 and within_reach(spec, concept):
            return spec


@pytest.mark.parametrize("concept", hoist_concepts())
def test_a_passing_design_from_the_required_keys_has_no_warning(concept):
    dice, passing = random.Random(concept), 0
    for _ in range(16):
        try:
            design = hoist.size(spec := drawn(dice, concept))
        except NoDesignError:
            continue
        if design.ok:
            assert not design.ledger.notes.get("warnings"), spec
            assert {"brake.heat", "rope.stall", "rope.start"} <= set(design.ledger.checks)
            assert not [note for note in design.ledger.notes["not_checked"] if LOAD_PATH.search(note)]
            if (passing := passing + 1) == 4:
                return
    pytest.fail("too few designs pass to show anything")


def test_a_chosen_rotation_resistant_rope_is_one_that_makers_offer():
    rope = hoist.size(spec_of("250 kg", "20 m/min", "6 m", reeving={"falls": 1})).rope_drive.rope
    assert rope.rotation_resistant and rope.common


def test_a_brake_that_grows_its_own_inertia_still_stops_in_time():
    tables = {"duty": {"group": "1Cm"}, "reeving": {"falls": 6}, "gearbox": {"concept": "planetary"}}
    assert hoist.size(spec_of("18073 kg", "5.9 m/min", "10 m", **tables)).ok


def test_a_free_groove_gives_the_full_lift_with_a_slow_brake_and_freezes():
    brake = {"dead_time": "0.1 s", "stopping_time": "1.5 s", "factor": 1.3}
    design = hoist.size(
        spec_of("1 t", "8 m/min", "6 m", brake=brake, reeving={"falls": 2}, motor={"poles": 4})
    )
    steps = design.ledger.steps
    assert steps["limit_switch.usable_lift"].value == pytest.approx(6000)
    assert steps["drum.run_out"].value % 0.5 in (pytest.approx(0), pytest.approx(0.5)), "it has not grown"
    assert "drum.run_out" in frozen_text(design)  # which sizes the frozen spec again, and compares
