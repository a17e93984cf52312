"""Overload limiter and limit switches, against statics, uniform deceleration and their own purposes."""

import math
from dataclasses import replace

import pytest
from pytest import approx

import hoist
from hoist.elements import limiters as formulas
from hoist.errors import InputError
from hoist.freezing.pins import frozen
from hoist.ledger import Ledger
from hoist.reading import parse_spec
from hoist.sizing.drive.stopping import Stopping
from hoist.sizing.rigging.clamp import size_clamp
from hoist.sizing.rigging.limit_switch import set_switches
from hoist.sizing.rigging.limiter import set_limiter
from hoist.sizing.rigging.reeving import least_headroom

LIGHT = {"load": {"capacity": "500 kg", "speed": "8 m/min", "lift": "6 m"}}


def failed(ledger):
    return {check.id for check in ledger.failed}


def switched(rigged, stopping):
    service, _, rigging = rigged
    ledger, service = Ledger(), replace(service, stopping=stopping)
    set_switches(ledger, rigging.guide, rigging.reeving, rigging.site, service)
    return ledger


@pytest.mark.parametrize(
    ("falls", "ends", "share"),
    [(1, 1, 1), (2, 1, 1 / 2), (3, 1, 2 / 3), (4, 1, 3 / 4), (2, 2, 1), (4, 2, 1 / 2)],
)
def test_the_pin_measures_the_falls_that_hang_on_it(rigged, falls, ends, share):
    _, ledger, rigging = rigged(reeving={"falls": falls, "rope_ends": ends})
    limiter, reeving = rigging.limiter, rigging.reeving
    assert limiter.trip_load == approx(5500)
    assert limiter.trip_force == approx((5500 + reeving.drive.tackle) * 9.81 * share, rel=0.03)
    assert limiter.sensor.radio == (falls == ends)
    assert 5500 < ledger.steps["limiter.heaviest_load"].value < 1.25 * 5000


def test_the_force_after_tripping_grows_with_the_ropes_stretch_up_to_the_stall():
    weight = 1000 * 9.81
    assert formulas.force_factor(1100, weight / 10, 5, 1000, 0, 9.81, 3) == approx(1.6)
    assert formulas.force_factor(1100, weight / 10, 50, 1000, 0, 9.81, 3) == 3


def test_a_brake_that_lets_the_trip_load_slip_fails(rigged):
    service, _, rigging = rigged()
    weak = replace(service, stopping=Stopping(brake_torque=1.1, lowering_torque=1.0))
    set_limiter(ledger := Ledger(), rigging.reeving, weak)
    assert failed(ledger) == {"brake.overload"}


@pytest.mark.slow
def test_a_light_hoist_has_a_brake_for_all_that_it_lifts_or_else_a_limiter():
    cheap = LIGHT | {"gearbox": {"objective": "cost"}}  # a limiter would save weight, but no money
    free, given = (hoist.size(parse_spec(cheap | more)) for more in ({}, {"brake": {"factor": 1.6}}))
    drive = free.unit.drive
    lifted = drive.motor.breakdown_factor * drive.motor.torque / drive.braking.load.lifting_torque
    assert drive.braking.torque > lifted * drive.braking.load.lowering_torque
    assert free.ok and "limiter.trip_load" not in free.ledger.steps
    assert "limiter.trip_load" in given.ledger.steps and given.ledger.checks["brake.overload"].ok


@pytest.mark.slow
def test_a_limiter_is_chosen_where_the_brake_for_a_strong_motor_would_make_the_hoist_heavy():
    def worm(capacity, **load):
        load = LIGHT["load"] | {"capacity": capacity} | load
        tables = {"reeving": {"falls": 4}, "motor": {"poles": 4}, "gearbox": {"concept": "worm"}}
        return hoist.size(parse_spec({"load": load} | tables))

    chosen, without, heavier = worm("981 kg"), worm("981 kg", limiter=False), worm("1030 kg")
    assert chosen.ok and "limiter.trip_load" in chosen.ledger.steps
    assert without.ok and "limiter.trip_load" not in without.ledger.steps
    assert chosen.whole.mass < without.whole.mass and heavier.whole.mass > 0.97 * chosen.whole.mass
    again = hoist.size(parse_spec(frozen(chosen)))
    assert again.ok and again.ledger.notes.get("warnings") == chosen.ledger.notes.get("warnings")
    assert again.whole.mass == approx(chosen.whole.mass)


@pytest.mark.slow
def test_a_limiter_that_is_asked_for_or_refused_is_kept():
    asked = hoist.size(parse_spec({"load": LIGHT["load"] | {"limiter": True}}))
    assert asked.ok and "limiter.trip_load" in asked.ledger.steps
    refused = hoist.size(parse_spec({"load": LIGHT["load"] | {"limiter": False}, "brake": {"factor": 1.6}}))
    assert "limiter.trip_load" not in refused.ledger.steps and not refused.ledger.checks["brake.overload"].ok


def test_a_hoist_of_one_tonne_cannot_do_without_a_limiter():
    with pytest.raises(InputError, match="limiter = false; accepted: true, for 1000 kg or more"):
        parse_spec({"load": LIGHT["load"] | {"capacity": "1 t", "limiter": False}})


def test_the_bound_on_the_stop_covers_the_finished_drive(sized):
    steps = sized("bridge-crane-5t").ledger.steps
    assert steps["limit_switch.bottom.run_on"].value > steps["brake.stopping_distance"].value
    idle = (
        1000 * steps["inertia.total"].value * math.tau * 25 / steps["brake.torque"].value
    )  # from 1500 1/min
    assert steps["limit_switch.top.slipping_time"].value > idle


@pytest.mark.parametrize("falls", [1, 2, 4])
def test_a_free_headroom_keeps_the_whole_lift(rigged, falls):
    _, ledger, rigging = rigged(reeving={"falls": falls})
    upper, lower = rigging.switches
    assert not failed(ledger) and lower.setting - upper.setting == approx(4500)
    assert upper.setting == approx(ledger.steps["hook.highest"].value)
    assert rigging.reeving.headroom - upper.overtravel >= least_headroom(rigging.reeving, rigging.site)


def test_a_given_headroom_moves_the_setting_down(rigged):
    free = rigged(reeving={"falls": 1}).rigging
    least = math.ceil(least_headroom(free.reeving, free.site))
    _, ledger, rigging = rigged(reeving={"falls": 1, "headroom": f"{least} mm"})
    upper, lower = rigging.switches
    assert not failed(ledger) and rigging.reeving.headroom == least
    assert lower.setting - upper.setting == approx(4500 - upper.overtravel, abs=2)
    assert any("leave a lift" in note for note in ledger.notes["warnings"])


def test_a_slow_brake_shortens_the_lift_and_a_hopeless_one_fails(rigged):
    slow = switched(rigged(), Stopping(80, 80, 80, 0.1, 3))
    assert not failed(slow) and slow.steps["limit_switch.usable_lift"].value < 4400
    assert slow.steps["limit_switch.bottom.turns_left"].value >= 2
    hopeless = failed(switched(rigged(), Stopping(800, 800, 800, 0.1, 5)))
    assert hopeless == {f"limit_switch.{name}" for name in ("top.room", "top.groove", "bottom.dead_turns")}


def test_the_clamps_hold_a_stall(rigged):
    """Three turns at a friction of 0.1 leave 0.152 of the rope's force."""
    service = rigged().service
    usual, strong = (size_clamp(ledger := Ledger(), replace(service, stall_factor=k)) for k in (1, 5))
    assert not failed(ledger) and len(strong.places) > len(usual.places)
    assert ledger.checks["rope.clamp.holding"].actual > 0.151 * 5 * service.task.rope_drive.force
