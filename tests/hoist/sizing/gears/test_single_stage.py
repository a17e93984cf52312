"""Invariants of the choice of one stage: it meets its demand, and the recorded proof agrees."""

from dataclasses import replace
from pathlib import Path

import pytest

from hoist.errors import NoDesignError
from hoist.ledger import Ledger
from hoist.reading import read_spec
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import size_drive
from hoist.sizing.gears.demand import PinionShaft
from hoist.sizing.gears.single_stage import StageDemand, choose_stage
from hoist.sizing.gears.stage import prove_stage_on, record_stage
from hoist.sizing.rope_drive.choice import size_rope_drive
from hoist.sizing.rope_drive.duty import classify
from hoist.spec.gearbox import StageSpec

SHAFT = PinionShaft(span=160, offset=30, diameter=40)


@pytest.fixture(scope="module")
def demand():
    spec = read_spec(Path(__file__).parents[4] / "examples" / "bridge-crane-5t.toml")
    duty = classify(Ledger(), spec)
    task = Task(spec, duty, size_rope_drive(Ledger(), spec, duty, 4), 6)
    return StageDemand(task, size_drive(Ledger(), task, 0.9, None), 400e3, 1.5, (3.9, 4.1), shaft=SHAFT)


def proven(demand, spec):
    ledger = Ledger()
    stage = record_stage(ledger, 1, choose_stage(demand, spec), spec)
    step = stage.geometry.ratio if demand.at_wheel else 1
    prove_stage_on(ledger, demand.task, demand.drive, stage, SHAFT, demand.torque / step, demand.speed * step)
    return stage, ledger


@pytest.mark.parametrize("at_wheel", [False, True])
@pytest.mark.parametrize("spec", [StageSpec(), StageSpec(helix_angle="15 deg")])
def test_the_stage_holds_without_waste(demand, spec, at_wheel):
    stage, ledger = proven(replace(demand, at_wheel=at_wheel), spec)
    assert not ledger.failed
    assert 3.9 <= stage.geometry.ratio <= 4.1
    ratings = ("pitting", "root", "pitting_peak", "root_peak")
    assert max(ledger.checks[f"stage2.{name}"].utilisation for name in ratings) > 0.8


def test_the_room_is_kept(demand):
    stage, ledger = proven(replace(demand, least_roots=(90, 0), least_distance=260), StageSpec())
    assert not ledger.failed
    assert stage.geometry.root_diameter[0] >= 90
    assert stage.geometry.centre_distance >= 260


def test_given_gears_that_are_too_weak_come_out_and_fail(demand):
    stage, ledger = proven(demand, StageSpec(teeth=[20, 61], module="1.5 mm"))
    assert (stage.pair.teeth, stage.pair.module) == ((20, 61), 1.5)
    assert "stage2.pitting" in {check.id for check in ledger.failed}


def test_a_ratio_beyond_one_stage_is_refused(demand):
    with pytest.raises(NoDesignError, match="one stage reaches"):
        choose_stage(replace(demand, ratios=(9, 10)), StageSpec())
