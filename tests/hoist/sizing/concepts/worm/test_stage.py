import math

import numpy as np
import pytest

from hoist.elements.fits import fit
from hoist.elements.worm import capacity, friction
from hoist.errors import InputError, NoDesignError
from hoist.kinds import HOUR
from hoist.ledger import SILENT, Ledger
from hoist.reading import parse_spec
from hoist.shapes import worm_geometry
from hoist.shapes.worms import RIM_FIT, WormPair, WormThread
from hoist.sizing.components.housings.oil import HOTTEST_SUMP, check_sump
from hoist.sizing.concepts.worm.rating import WormLoad, WormStage, mesh_efficiency, mesh_forces, rate_teeth
from hoist.sizing.concepts.worm.search import WormDemand, choose_worm, tightest_housing, worm_ratios
from hoist.sizing.concepts.worm.stage import (
    force_on_worm,
    prove_worm,
    record_worm,
    worm_efficiency,
    worm_forces,
)
from hoist.sizing.concepts.worm.wheel import worm_wheel
from hoist.sizing.drive.task import Task
from hoist.sizing.rope_drive.duty import Duty, classify
from hoist.spec import SafetySpec
from hoist.spec.gearbox import StageSpec
from hoist.tables.materials import bronze, material

LOAD = {"capacity": "1 t", "speed": "20 m/min", "lift": "5 m"}
FREE = StageSpec()


def task_for(group="2m"):
    spec = parse_spec({"load": LOAD, "duty": {"group": group}})
    return Task(spec, classify(Ledger(), spec), None, 4)


def given(concept="worm", **stage):
    return parse_spec({"load": LOAD, "gearbox": {"concept": concept, "stage": [stage]}}).gearbox.stage[0]


def stage_of(module, starts, teeth, diameter, shift=0.0, rim="CuSn12"):
    width = float(worm_geometry.wheel_width(module, diameter / module))
    pair = WormPair(WormThread(module, starts, diameter, 16 * module), teeth, width, shift)
    return WormStage(0, pair, material("16MnCr5"), bronze(rim))


def chosen(spec, ratio, torque, speed, group="2m", **more):
    return choose_worm(task_for(group), spec, WormDemand(ratio, WormLoad(torque, speed, 2.7, 1.2), **more))


def proven(stage, torque, speed, peak=2.7, span=1.6, oil=80, group="2m"):
    ledger = Ledger()
    record_worm(ledger, stage, FREE)
    running = worm_efficiency(ledger, stage, torque, speed)
    worm_forces(ledger, stage, torque, running)
    load = WormLoad(torque, speed, peak, 1.2)
    prove_worm(ledger, task_for(group), stage, load, running, span * stage.pair.centre_distance, oil)
    return ledger


def test_geometry_of_a_published_pair():
    """The example of bolsover.com/utilitiesforalibre/axial-module-worm-gears.html."""
    steps = proven(stage_of(3, 2, 30, 23.719), 1e5, 24).steps
    printed = {
        "lead_angle": 14.196, "centre_distance": 56.859, "pitch_diameter2": 90, "tip_diameter1": 29.719,
        "root_diameter1": 16.219, "tip_diameter2": 96, "root_diameter2": 82.5, "outside_diameter2": 99,
    }  # fmt: skip
    assert {key: steps[f"stage1.{key}"].shown for key in printed} == pytest.approx(printed, abs=1e-3)


def test_forces_and_efficiency_of_a_published_pair():
    """The worked example of an online guide, not of a standard.

    a 100, 2/41, m 4, 344.4 N·m, 1450 1/min, friction angle 2.117°.
    """
    pair, mu = stage_of(4, 2, 41, 36).pair, math.tan(math.radians(2.117))
    forces, gamma = mesh_forces(SILENT, pair, 344.4e3, mu), pair.thread.lead_angle
    assert list(vars(forces).values()) == pytest.approx([1098, 4200, 1579], abs=0.6)
    assert friction.sliding_speed(36, 1450 / 60, gamma) == pytest.approx(2.80, abs=0.005)
    assert friction.driving_efficiency(gamma, mu) == pytest.approx(0.850, abs=5e-4)
    assert friction.driven_efficiency(gamma, mu) == pytest.approx(0.827, abs=5e-4)
    assert capacity.contact_stress(0.863, 344.4e3, 150622, 100) == pytest.approx(269.4, abs=0.05)
    assert capacity.contact_limit(520, 1, 2.8, 100, 20.5) == pytest.approx(445.9, abs=0.05)
    assert capacity.wear_path(20.5, gamma, 269.4, 100, 150622, 1450 / 60, 25000 * HOUR) == pytest.approx(
        5.75e8, rel=1e-3
    )


@pytest.mark.parametrize("hand", [1, -1])
@pytest.mark.parametrize("spin", [(1, 0, 0), (0, 0, -1)])
def test_the_force_takes_power_from_the_worm_and_gives_it_to_the_wheel(hand, spin):
    """Invariant: force times velocity at the mesh, on both gears."""
    pair, towards = stage_of(4, 2, 41, 36).pair, np.array([0, 1, 0])
    force = np.array(force_on_worm(mesh_forces(SILENT, pair, 1e5, 0.05), hand, spin, towards))
    taken = -force @ np.cross(spin, 18 * towards)
    wheel_spin = hand * np.cross(towards, spin)
    given_off = -force @ np.cross(wheel_spin / 20.5, -82 * towards)
    assert given_off == pytest.approx(1e5 / 20.5)
    assert given_off / taken == pytest.approx(friction.driving_efficiency(pair.thread.lead_angle, 0.05))
    assert force @ towards < 0


# Motovario's VSF catalogue (NRV reducers at 1400 1/min, and its mesh data), as transcribed in
# github.com/zavodelevator/motovario_mr: centre distance, starts, teeth, module, lead angle, rated torque in
# N·m, efficiency running and from rest. The wheel's width and bronze are not printed, and taken as ours.
CATALOGUE = [
    (75, 2, 40, 3.0, 11 + 18 / 60, 236, 0.83, 0.57),
    (110, 2, 40, 4.62, 14 + 41 / 60, 644, 0.86, 0.62),
    (110, 1, 40, 4.62, 7 + 28 / 60, 702, 0.79, 0.48),
    (130, 1, 50, 4.37, 5 + 58 / 60, 980, 0.76, 0.43),
    (150, 4, 40, 6.155, 24 + 35 / 60, 1240, 0.90, 0.71),
    (150, 1, 40, 6.155, 6 + 32 / 60, 1550, 0.79, 0.45),
]


def catalogue_unit(a, starts, teeth, module, lead):
    diameter = starts * module / math.tan(math.radians(lead))
    return stage_of(module, starts, teeth, diameter, (a - diameter / 2) / module - teeth / 2)


def rated_torque(stage):
    """For 25 000 h without starts, in oil of 80 °C, with the least safeties of DIN 3996."""
    duty, low, high = Duty("steady", "", 1, 25_000 * HOUR, ((1.0, 1.0),)), 1e4, 1e7
    while high / low > 1.002:
        torque, ledger = math.sqrt(low * high), Ledger()
        running = mesh_efficiency(SILENT, stage, torque, 1400 / 60)
        rate_teeth(
            ledger,
            stage,
            duty,
            SafetySpec(pitting=1, root=1.1),
            WormLoad(torque, 1400 / 60, 1, 1),
            running,
            80,
        )
        low, high = (low, torque) if ledger.failed else (torque, high)
    return low / 1000


@pytest.mark.parametrize("row", CATALOGUE, ids=lambda row: f"a{row[0]}-{row[1]}/{row[2]}")
def test_rating_is_near_a_makers_catalogue(row):
    stage, (torque, running, from_rest) = catalogue_unit(*row[:5]), row[5:]
    found = mesh_efficiency(SILENT, stage, 1000 * torque, 1400 / 60)
    assert found.lifting_from_rest == pytest.approx(from_rest, abs=0.015)
    if row[0] > 100:
        assert found.lifting == pytest.approx(running, abs=0.04)
        assert rated_torque(stage) == pytest.approx(torque, rel=0.2)
    else:  # the method's wear and idle loss weigh more on a small unit than its maker finds
        assert running - 0.06 < found.lifting < running
        assert 0.5 * torque < rated_torque(stage) < torque


def test_a_gear_locks_itself_when_its_lead_angle_is_under_the_friction_angle():
    def locks(stage, speed):
        return proven(stage, 1e5, speed).steps["stage1.self_locking"].value

    assert locks(stage_of(4, 4, 40, 36), 24) == "no"
    assert locks(stage_of(4, 1, 40, 36), 24) == "at rest"
    assert locks(stage_of(2, 1, 60, 32), 2) == "at rest"  # by the higher law alone it would always lock
    assert locks(stage_of(2, 1, 60, 32), 0.5) == "always"


def test_viscosity_passes_through_the_data_sheet():
    assert capacity.viscosity_at(np.array([40, 100]), 460, 75) == pytest.approx([460, 75])


def test_deflection_is_that_of_a_beam():
    """Closed form: F l³ / (48 E I) in the middle."""
    inertia = math.pi * 33**4 / 64
    assert capacity.deflection(3e3, 4e3, 160, 0, 30, 2e5) == pytest.approx(
        5e3 * 160**3 / (48 * 2e5 * inertia)
    )


@pytest.mark.parametrize(
    ("check", "change"),
    [
        ("pitting", {"torque": 2.5e6}), ("root", {"torque": 1.5e6}), ("static_root", {"peak": 8}),
        ("wear", {"oil": 130, "group": "5m"}), ("deflection", {"span": 3}),
        ("least_sliding", {"speed": 0.5}), ("most_sliding", {"speed": 100}),
    ],
)  # fmt: skip
def test_each_check_can_fail(check, change):
    stage, case = stage_of(4, 2, 41, 36), {"torque": 4e5, "speed": 24}
    assert not proven(stage, **case).failed
    assert not proven(stage, **case | change).checks[f"stage1.{check}"].ok


@pytest.mark.parametrize(
    ("ratio", "torque", "speed", "bore"),
    [(40, 90e3, 12, 25), (49, 2550e3, 24.5, 70), (21, 12200e3, 7.8, 120), (30, 3350e3, 24.5, 75)],
)
def test_the_chosen_pair_holds_and_has_a_wheel(ratio, torque, speed, bore):
    stage = chosen(FREE, ratio, torque, speed, wheel_bore=bore)
    loss = mesh_efficiency(SILENT, stage, torque, speed).loss
    oil = check_sump(Ledger(), task_for(), loss, tightest_housing(stage.pair))
    assert oil <= HOTTEST_SUMP
    ledger = proven(stage, torque, speed, oil=oil)
    wheel = worm_wheel(ledger, stage, 2.7 * torque, bore, stage.pair.width + 10)
    assert not ledger.failed and stage.ratio == pytest.approx(ratio, rel=0.015)
    assert wheel.seam + wheel.screws.thread.nominal <= stage.pair.root_diameter - 4 * stage.pair.module
    assert all(step.formula.expression for step in ledger.steps.values() if step.formula)


def test_heat_room_and_duty_each_make_the_pair_larger():
    def size(group="2m", **more):
        return chosen(FREE, 30, 3e6, 24.5, group, **more).pair

    plain = size()
    assert size(cooling=3).centre_distance < plain.centre_distance < size(cooling=0.5).centre_distance
    assert size("5m").centre_distance > plain.centre_distance
    assert size(least_distance=300).centre_distance >= 300
    assert size(least_root=90).thread.root_diameter >= 90
    assert size(wheel_bore=260).root_diameter > 1.4 * 260 > plain.root_diameter


def test_what_is_given_is_kept_even_if_it_fails():
    spec = given(
        teeth=[2, 42], module="3 mm", width="22 mm", shift=[0, 0.2], material=["20MnCr5", "gz-cusn12"]
    )
    stage = chosen(spec, 50, 3e6, 24)
    pair = stage.pair
    assert (pair.thread.starts, pair.teeth, pair.module, pair.width, pair.shift) == (2, 42, 3, 22, 0.2)
    assert (stage.steel.name, stage.bronze.name, worm_ratios(spec)) == ("20MnCr5", "CuSn12", [21])
    assert proven(stage, 3e6, 24).failed


def test_limits_are_named():
    with pytest.raises(NoDesignError, match=r"ratio of 120.*7 to 83"):
        chosen(FREE, 120, 1e6, 24)
    with pytest.raises(NoDesignError, match=r"module 20 mm.*fails on.*root"):
        chosen(FREE, 40, 4e8, 10)
    with pytest.raises(NoDesignError, match="too small for a rim"):
        worm_wheel(Ledger(), stage_of(2, 1, 30, 20), 1e5, 45, 50)
    with pytest.raises(InputError, match=r"width = 90 mm.*accepted: 12 to 34 mm"):
        chosen(given(module="3 mm", width="90 mm"), 40, 1e5, 24)


@pytest.mark.parametrize(
    ("concept", "stage", "message"),
    [
        ("spur3", {"material": ["16MnCr5", "CuSn12"]}, "bronze is for a worm wheel only"),
        ("spur-worm", {"material": ["16MnCr5", "CuSn12"]}, "bronze is for a worm wheel only"),
        ("worm", {"material": ["16MnCr5", "C45"]}, "a wheel of CuSn12"),
        ("worm", {"material": ["C45", "CuSn12"]}, "a worm of 16MnCr5"),
        ("worm", {"teeth": [6, 41]}, "1 to 4 starts"),
        ("worm", {"shift": [0.2, 0]}, "wheel only"),
        ("worm", {"helix_angle": "10 deg"}, "lead angle follows"),
    ],
)
def test_a_spec_that_does_not_suit_its_stage_is_refused(concept, stage, message):
    with pytest.raises(InputError, match=message):
        given(concept, **stage)


@pytest.mark.parametrize("module", [4, 20])
def test_a_rim_of_any_size_has_a_tabulated_fit(module):
    ledger = Ledger()
    wheel = worm_wheel(ledger, stage_of(module, 1, 60, 10 * module), 1e6, 60, 200)
    assert fit(wheel.seam, *RIM_FIT.split("/")).max_clearance < 0
    assert not ledger.notes.get("warnings")
