"""The examples against the published figures of the hoists that they describe."""

import math
import subprocess
import sys

import pytest

from hoist import maths

TEXTBOOK = "bridge-crane-5t-textbook"

# The design study's figures, recomputed where it has slips.
STUDY = {
    "duty.cubic_mean": 0.532,
    "duty.daily_time": 2.54,
    "reeving.efficiency": 0.97,
    "reeving.spread_angle": 38.95,
    "rope.force": 12_814,
    "rope.min_diameter": 10.76,
    "rope.breaking_force": 71_100,
    "drum.min_diameter": 198,
    "sheave.min_diameter": 246.4,
    "equaliser.min_diameter": 154,
    "drum.groove_radius": 6,
    "drum.turns": 24.04,
    "drum.grooved_length": 304,
    "drum.speed": 22.037,
    "motor.required_power": 3.679,
    "motor.rated_torque": 40,
    "motor.speed": 958.78,
    "motor.torque": 36.64,
    "gearbox.required_ratio": 43.508,
    "gearbox.ratio": 43.574,
    "stage1.centre_distance": 83,
    "stage2.centre_distance": 117,
    "stage3.centre_distance": 117,
    "stage1.torque": 36.64,
    "stage2.torque": 95.58,
    "stage3.torque": 390.64,
    "gearbox.output_shaft.torque": 1596.5,
}


@pytest.mark.parametrize(("key", "printed"), STUDY.items())
def test_the_textbook_hoist_gives_the_studys_figures(sized, key, printed):
    assert sized(TEXTBOOK).ledger.steps[key].shown == pytest.approx(printed, rel=1e-3)


def test_the_textbook_hoist_has_the_studys_group_and_rope_safety(sized):
    ledger = sized(TEXTBOOK).ledger
    assert ledger.steps["duty.group"].value == "2m"
    assert (round(ledger.checks["rope.safety"].actual, 1), ledger.checks["rope.safety"].required) == (5.5, 5)


def test_the_studys_output_stage_fails_worst(sized):
    design = sized(TEXTBOOK)
    assert not design.ok
    assert max(design.ledger.failed, key=lambda check: check.utilisation).id.startswith("stage3.")
    # Grey iron endures about 300 N/mm², and the nominal stress alone is near three times that.
    assert design.ledger.checks["stage3.pitting"].actual < 300 / 850


def test_the_reference_hoist_passes_from_its_requirements_alone(sized):
    design = sized("bridge-crane-5t")
    assert [check.id for check in design.ledger.failed] == []
    assert design.ledger.steps["hook.speed"].shown == pytest.approx(4.5, rel=0.02)
    assert design.ledger.steps["rope.diameter"].shown == 11
    # 3.85 kW at the drum, so that with the gears' losses 4 kW is not enough.
    assert design.ledger.steps["motor.rated_power"].shown == 5.5


@pytest.mark.parametrize("name", ["bridge-crane-5t", TEXTBOOK])
def test_each_recorded_formula_gives_its_recorded_result(sized, name):
    steps = [step for step in sized(name).ledger.steps.values() if step.formula]
    assert steps
    vocabulary = {word: getattr(maths, word) for word in maths.__all__}
    for step in steps:
        result = float(eval(step.formula.expression, vocabulary, dict(step.inputs)))
        assert math.isclose(result, step.value, rel_tol=1e-9, abs_tol=1e-12), step.key


@pytest.mark.slow
def test_sizing_imports_no_cad(examples):
    script = "import sys, hoist; hoist.size(sys.argv[1]); print({'cadquery', 'OCP'} & set(sys.modules))"
    spec = str(examples / f"{TEXTBOOK}.toml")
    assert subprocess.check_output([sys.executable, "-c", script, spec], text=True).strip() == "set()"


# A crane builder's calculation of a real hoist.
BUILDER = {
    "reeving.efficiency": 0.9925,
    "rope.force": 12_849,
    "rope.required_safety": 5.6,
    "drum.min_diameter": 240,
    "drum.pitch": 14,
    "drum.turns": 50.3,
    "drum.grooved_length": 704,
    "drum.speed": 17.56,
    "drum.torque": 3726,
    "gearbox.required_ratio": 84.27,
    "motor.required_power": 7.06,
    "gearbox.ratio": 86,
    "motor.torque": 44.66,
    "brake.torque": 71.4,
}


@pytest.mark.parametrize(("key", "printed"), BUILDER.items())
def test_the_crane_builders_hoist_gives_the_builders_figures(sized, key, printed):
    assert sized("crane-builder-5t").ledger.steps[key].shown == pytest.approx(printed, rel=5e-3)


def test_the_crane_builders_hoist_passes_and_takes_the_builders_power(sized):
    design = sized("crane-builder-5t")
    steps = design.ledger.steps
    assert [check.id for check in design.ledger.failed] == []
    assert math.tau * steps["motor.torque"].value * steps["motor.speed"].value == pytest.approx(
        6.92e6, rel=5e-3
    )
