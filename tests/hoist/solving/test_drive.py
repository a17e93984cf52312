"""Drive trains: answers of school-leaving examinations, closed forms, and the faults of a file."""

import math
from pathlib import Path
from xml.etree import ElementTree

import pytest

from hoist.errors import InputError
from hoist.solving import solve
from hoistcad.solve.diagrams.drive import figures
from hoistcad.text.language import Language
from hoistcad.text.titles import untitled

EXAMPLES = Path(__file__).parents[3] / "examples" / "solve"
# As printed, in the units shown. A pair has the factor to the unit of the printed figure.
ANSWERS = {
    "ship-lift-drive": {
        "drive.ratio": "65.3", "output.speed": "21.4", "output.velocity": "26.9", "motor.input_power": "47.2",
    },
    "trailer-drive": {
        "drive.efficiency": "0.612", "output.speed": "17.75", "output.velocity": "13.94",
        "output.torque": "439", "output.force": ("3.5", 1e-3),
    },
    "tower-crane-drive": {"output.velocity": "47.1", "motor.power": "9.8"},
    "loading-plant": {"drive.ratio": "141.67", "motor.torque": "139.3", "motor.power": "20.4"},
    "lorry-pump": {"motor.speed": "2500", "motor.power": "11.6"},
    "lifting-gear": {"motor.torque": "133", "motor.required_torque": "123"},
    "milling-spindle": {
        "output.asked_speed": "31.8", "output.speed": "31.5", "output.largest_torque": "3183",
        "shaft.required_diameter": "70.2", "shaft.required_bore": "35.1",
    },
    "barrier": {"motor.power": ("556", 1e3)},
    "tractor": {"output.torque": "1944", "shaft.required_diameter": "52.1"},
    "inclined-lift": {"motor.power": "7.54", "motor.required_power": "5.56", "drive.ratio": "31.4"},
    "bicycle-level": {"output.velocity": ("36.9", 0.06)},
    "bicycle-climbing": {
        "pedalling.output.force": "190.7", "hill.output.slope": "16.6", "hill.output.gradient": "29.8",
    },
}  # fmt: skip
MOTOR = {"speed": "1500 rpm"}
GEARS = [{"ratio": 50, "efficiency": 0.8}]
DRUM = {"diameter": "500 mm", "force": "10 kN"}
GERMAN = Language("de")


def drive(**table):
    """Every drive that a test solves must also be fit for a German report."""
    ledger = solve({"drive": table}).ledger
    assert_german(ledger)
    return ledger


def assert_german(ledger):
    texts = [text for notes in ledger.notes.values() for text in notes]
    texts += [t for step in ledger.steps.values() for t in (step.source, step.value) if isinstance(t, str)]
    texts += [text for check in ledger.checks.values() for text in (check.source, check.hint)]
    assert not [text for text in texts if not GERMAN.knows(text)]
    assert not [key for key in ledger.steps if untitled(key, GERMAN)]


def shown(ledger, *keys):
    return [ledger.steps[key].shown for key in keys]


def said(ledger, topic="warnings"):
    return " ".join(ledger.notes.get(topic, []))


@pytest.mark.parametrize("example", ANSWERS)
def test_an_example_gives_the_known_answers(example):
    solution = solve(EXAMPLES / f"{example}.toml")
    assert solution.ok
    for key, answer in ANSWERS[example].items():
        printed, factor = answer if isinstance(answer, tuple) else (answer, 1)
        digits = len(printed.partition(".")[2])
        assert f"{solution.ledger.steps[key].shown * factor:.{digits}f}" == printed, key


def test_the_trailers_worm_does_not_lock_itself():
    assert shown(solve(EXAMPLES / "trailer-drive.toml").ledger, "stage1.self_locking") == ["no"]


def test_a_motor_that_is_too_weak_fails_and_names_the_largest_load():
    ledger = drive(
        motor={"torque": "50 Nm"},
        stage=GEARS,
        output={"diameter": "500 mm", "weight": "10 kN", "slope": "90°"},
    )
    assert [check.id for check in ledger.failed] == ["motor.torque"]
    keys = "motor.required_torque", "output.available_force", "output.steepest_slope"
    assert shown(ledger, *keys) == pytest.approx([62.5, 8000, math.degrees(math.asin(0.8))])


def test_the_drawn_power_is_compared_if_nothing_else_can_be():
    output = {"force": "1 kN", "velocity": "1 m/s"}
    ledger = drive(
        motor={"input_power": "2 kW", "efficiency": "?"},
        stage=[{"efficiency": "?"}],
        efficiency=0.4,
        output=output,
    )
    assert [(check.id, check.utilisation) for check in ledger.failed] == [
        ("motor.input_power", pytest.approx(1.25))
    ]


@pytest.mark.parametrize(
    ("stage", "ratio"),
    [
        ({"kind": "planetary", "teeth": [20, 30, 80]}, 5),
        ({"kind": "planetary", "teeth": [20, 80], "fixed": "carrier"}, 4),
        ({"kind": "planetary", "teeth": [20, 80], "fixed": "sun"}, 1.25),
        ({"kind": "belt", "diameters": ["100 mm", "0.25 m"]}, 2.5),
        ({"kind": "bevel", "teeth": [20, 30], "ratio": 1.5}, 1.5),
        ({"kind": "worm", "ratio": "40 : 1"}, 40),
        ({"kind": "bearing"}, 1),
    ],
)
def test_the_ratio_of_each_kind(stage, ratio):
    ledger = drive(motor=MOTOR, stage=[stage], output={"diameter": "1 m"})
    assert shown(ledger, "drive.ratio", "output.speed") == pytest.approx([ratio, 1500 / ratio])


def test_missing_teeth_and_pulleys_are_found():
    ledger = drive(motor=MOTOR, stage=[{"kind": "spur", "teeth": [19, "?"]}], output={"speed": "400 rpm"})
    assert shown(ledger, "stage1.driven_teeth") == pytest.approx([71.25])
    assert "stage[1].teeth comes to no whole number" in said(ledger)
    ledger = drive(motor=MOTOR, stage=[{"kind": "belt", "diameters": ["?", "300 mm"]}], ratio=3)
    assert shown(ledger, "stage1.driving_diameter") == pytest.approx([100])


def test_an_overall_efficiency_goes_to_the_stage_that_names_none():
    ledger = drive(motor={"efficiency": 0.9}, stage=[*GEARS, {"ratio": 2}], efficiency=0.36)
    assert shown(ledger, "stage2.efficiency") == pytest.approx([0.5])


def test_a_slope_may_be_given_in_percent():
    ledger = drive(output={"weight": "1000 N", "slope": "75 %"})
    assert shown(ledger, "output.force", "output.gradient") == pytest.approx([600, 75])


def test_a_force_above_the_weight_climbs_a_wall():
    ledger = drive(output={"weight": "1000 N", "force": "2000 N"})
    assert shown(ledger, "output.slope") == pytest.approx([90])
    assert "output.gradient" not in ledger.steps


@pytest.mark.parametrize(("asked", "step", "outside"), [(29, 50, False), (42, 40, True), (10, 63, True)])
def test_a_stage_with_steps_takes_the_nearest(asked, step, outside):
    stage = [{"steps": [63, 40, 50], "efficiency": 0.8}]
    ledger = drive(motor=MOTOR | {"power": "1 kW"}, stage=stage, output={"speed": f"{asked} rpm"})
    keys = "stage1.asked_ratio", "stage1.ratio", "output.speed", "output.largest_torque"
    assert shown(ledger, *keys) == pytest.approx([1500 / asked, step, 1500 / step, 800 * 63 / (50 * math.pi)])
    assert ("outside" in said(ledger)) == outside


def test_a_step_changes_the_time_of_a_stroke_and_not_its_length():
    output = {"diameter": "100 mm", "stroke": "1 m", "time": "6 s", "steps": ["30 rpm", "60 rpm"]}
    ledger = drive(output=output)
    assert shown(ledger, "output.asked_time", "output.time") == pytest.approx([6, 20 / math.pi])


def test_a_step_that_the_loads_decide_is_checked_and_keeps_the_asked_speed():
    output = {"torque": "420 Nm", "speed": "10 rpm"}
    ledger = drive(motor={"torque": "10 Nm"}, stage=[{"steps": [40, 50]}], output=output)
    assert shown(ledger, "stage1.asked_ratio", "motor.speed") == pytest.approx([42, 400])
    assert ledger.failed


@pytest.mark.parametrize(
    ("worm", "locks", "source"),
    [
        ({"lead_angle": "5°", "friction": 0.09}, "yes", "lead angle and friction"),  # tan 5° = 0.0875
        ({"lead_angle": "5°", "friction": 0.085}, "no", "lead angle and friction"),
        ({"lead_angle": "5°", "friction": 0.1, "efficiency": 0.7}, "yes", "lead angle and friction"),
        ({"efficiency": 0.5}, "yes", "the efficiency"),
        ({"efficiency": 0.51}, "no", "the efficiency"),
        ({"lead_angle": "20°", "efficiency": 0.45}, "no", "the efficiency"),  # tan 20° / tan 40° = 0.434
        ({"lead_angle": "20°", "efficiency": 0.43}, "yes", "the efficiency"),
    ],
)
def test_a_worm_says_whether_it_locks_itself_and_why(worm, locks, source):
    step = drive(stage=[{"kind": "worm", "ratio": 40, **worm}]).steps["stage1.self_locking"]
    assert (step.value, step.source) == (locks, source)


def test_a_worms_efficiency_follows_from_its_friction_and_a_default_says_nothing_of_locking():
    ledger = drive(stage=[{"kind": "worm", "lead_angle": "30°", "friction": math.tan(math.radians(15))}])
    assert shown(ledger, "drive.efficiency") == pytest.approx([1 / math.sqrt(3)])
    ledger = drive(motor=MOTOR, stage=[{"kind": "worm", "ratio": 40}])
    assert "stage1.self_locking" not in ledger.steps
    assert "Self-locking of stage[1]" in said(ledger, "not_checked")


def test_a_partial_answer_names_what_would_settle_the_rest():
    ledger = drive(motor=MOTOR, stage=[{"kind": "spur"}], output=DRUM)
    assert shown(ledger, "output.torque") == [2500]
    assert {"stage[1].ratio", "output.velocity", "motor.power"} <= set(
        said(ledger).partition("Any one of these would settle it: ")[2].rstrip(".").split(", ")
    )
    assert "These together" in said(drive(stage=[{"kind": "spur"}], output=DRUM))
    assert not said(drive(motor=MOTOR, stage=GEARS, output=DRUM))


@pytest.mark.parametrize(
    ("wish", "key", "utilisation"),
    [
        ({"speed": "40 rpm"}, "speed", 40 / 30),
        ({"velocity": "40 m/min"}, "velocity", 40 / (15 * math.pi)),
        ({"stroke": "1 m", "time": "1 s"}, "time", 4 / math.pi),
    ],
)
def test_speeds_at_both_ends_of_a_fixed_ratio_are_compared(wish, key, utilisation):
    ledger = drive(motor=MOTOR | {"power": "10 kW"}, stage=GEARS, output=DRUM | wish)
    check = ledger.checks[f"output.{key}"]
    assert (check.utilisation, check.ok) == (pytest.approx(utilisation), utilisation < 1)
    assert ledger.steps[f"output.asked_{key}"].value == check.required
    assert shown(ledger, "output.speed", "motor.required_power") == pytest.approx([30, 2.5 * math.pi / 0.8])
    assert f"output.{key} is given as" in said(ledger)


def test_powers_at_both_ends_invent_no_drum():
    ledger = drive(motor=MOTOR | {"power": "5 kW"}, output={"force": "4 kN", "velocity": "1 m/s"})
    assert ledger.checks["motor.power"].utilisation == pytest.approx(0.8)
    assert "output.diameter" not in ledger.steps and not said(ledger)


def test_a_value_that_repeats_others_within_rounding_is_reported():
    ledger = drive(motor=MOTOR, stage=GEARS, output=DRUM | {"velocity": "47.1 m/min"})
    assert shown(ledger, "output.velocity") == pytest.approx([15 * math.pi])
    assert "output.velocity is given as 47.1 m/min" in said(ledger)
    assert "drive.efficiency is given as 0.73" in said(
        drive(stage=[{"efficiency": 0.9}] * 3, efficiency=0.73)
    )


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ({}, "too little is given"),
        ({"motor": MOTOR, "stage": [{"kind": "spur"}]}, r"too little .* would settle it: .*stage\[1\].ratio"),
        ({"motor": MOTOR, "stage": GEARS, "output": DRUM | {"velocity": "40 m/min", "speed": "30 rpm"}},
         r"drive.output.velocity: found 40 m/min, but 47.124 m/min follows from stage\[1\].ratio, output.d"),
        ({"motor": MOTOR | {"power": "1 kW", "torque": "9 Nm"}}, "motor.torque: found 9 N·m, but 6.3662"),
        ({"output": DRUM | {"torque": "2 kNm"}}, "output.torque: found 2000 N·m, but 2500"),
        ({"stage": [{"teeth": [10, 30], "ratio": 4}]}, r"stage\[1\].ratio: found 4, but 3"),
        ({"stage": GEARS, "ratio": 40}, "drive.ratio: found 40, but 50"),
        ({"motor": {"power": "1 kW"}, "stage": [{"efficiency": "?"}], "output": {"power": "2 kW"}},
         "an efficiency of 2 for stage1"),
        ({"motor": {"power": "2 kW", "input_power": "1 kW"}}, "an efficiency of 2 for motor"),
        ({"stage": [*GEARS, {}, {}], "efficiency": 0.9}, "1.125 for the other stages"),
        ({"stage": [{"kind": "bearing", "ratio": 2}]}, "a bearing changes no speed"),
        ({"stage": [{"kind": "spur", "friction": 0.1}]}, 'friction is for a stage with kind = "worm"'),
        ({"stage": [{"kind": "worm", "friction": 0.1}]}, "needs the worm's lead_angle"),
        ({"stage": [{"kind": "spur", "teeth": [1, 2, 3]}]}, "only a planetary stage has three"),
        ({"stage": [{"kind": "planetary", "teeth": [80, 20]}]}, "the ring has the most"),
        ({"stage": [{"steps": [1, 2], "ratio": 2}]}, "give steps or ratio, not both"),
        ({"stage": [{"steps": [1, 2]}] * 2}, "steps are given twice"),
        ({"stage": [{"efficiency": 80}]}, r"stage\[1\].efficiency: found 80"),
        ({"stage": [{"ratio": "1:0"}]}, r"stage\[1\].ratio: found"),
        ({"output": {"force": "0 N"}}, "output.force: found"),
    ],
)  # fmt: skip
def test_a_bad_drive_is_refused_with_the_reason(table, message):
    with pytest.raises(InputError, match=message):
        solve({"drive": table})


def test_the_energy_flow_shows_each_loss():
    """1.2 kW / 0.9 is drawn; the motor loses a tenth of it, the worm 240 W and the drum 144 W."""
    (flow,) = solve(EXAMPLES / "trailer-drive.toml").ledger.exhibits.values()
    ((_, _, drawing),) = figures(flow, Language())
    texts = set(ElementTree.fromstring(drawing).itertext())
    assert texts >= {"1.33 kW", "0.133 kW", "0.240 kW", "0.144 kW", "0.816 kW", "Worm gear", "439 N·m"}


WINCH = {"motor": {"power": "3 kW", "speed": "1440 rpm"}, "stage": [{"ratio": 50, "efficiency": 0.85}]}
HUNG = {"diameter": "220 mm", "weight": "1.3 t"}
HUNG_POWER = 1300 * 9.81 * math.pi * 0.22 * 1440 / 50 / 60 / 0.85 / 1000  # m·g·v/η, in kW


def test_a_weight_hangs_unless_a_slope_is_given_or_asked_for():
    ledger = drive(**WINCH, output=HUNG)
    assert [check.id for check in ledger.failed] == ["motor.power"]
    assert shown(ledger, "motor.required_power") == pytest.approx([HUNG_POWER])
    asked = drive(**WINCH, output=HUNG | {"slope": "?"})
    assert asked.steps["output.slope"].value == pytest.approx(math.asin(3 / HUNG_POWER))
    assert not asked.failed and not drive(**WINCH, output=HUNG | {"slope": "30°"}).failed
    heaviest = drive(**WINCH, output=HUNG | {"weight": "?"})
    assert shown(heaviest, "output.weight") == pytest.approx([1300 * 9.81 * 3 / HUNG_POWER])


@pytest.mark.parametrize("motion", [{"velocity": "1 m/s"}, {"stroke": "2 m", "time": "2 s"}])
def test_a_hanging_weight_needs_no_drum_to_overload_a_motor(motion):
    ledger = drive(motor=MOTOR | {"power": "5 kW"}, output={"weight": "6 kN"} | motion)
    assert ledger.checks["motor.power"].utilisation == pytest.approx(1.2)
    assert "output.diameter" not in ledger.steps and not said(ledger)


@pytest.mark.parametrize("load", [{"force": "5 kN"}, {"torque": "500 Nm"}, {"power": "2 kW"}])
def test_too_small_a_load_beside_a_weight_invents_no_slope(load):
    with pytest.raises(InputError, match="the weight hangs, unless"):
        drive(**WINCH, output=HUNG | load)


def test_a_force_and_a_weight_alone_ask_for_the_slope():
    assert shown(drive(output={"force": "500 N", "weight": "1 kN"}), "output.slope") == pytest.approx([30])


@pytest.mark.parametrize("drum", [1, 0.9])
def test_a_pulley_block_stands_between_the_drum_and_the_load(drum):
    """With two falls the rope runs at 20 m/min, and pulls half the load and the losses."""
    stage = [
        {"kind": "coupling", "efficiency": 0.99},
        {"kind": "helical", "teeth": [10, 200], "efficiency": 0.98},
        {"kind": "sheave", "efficiency": 0.97},
        {"kind": "Pulley-Block", "ratio": 2, "efficiency": 0.96},
    ]
    output = {"diameter": "380 mm", "force": "15 kN", "velocity": "10 m/min"}
    ledger = drive(stage=stage, output=output | ({"efficiency": drum} if drum < 1 else {}))
    speed, pull = 20 / (math.pi * 0.38), 7500 / (0.97 * 0.96)
    assert shown(ledger, "output.speed", "output.torque", "motor.speed", "motor.power") == pytest.approx(
        [speed, pull * 0.19, 20 * speed, 2.5 / (0.99 * 0.98 * 0.97 * 0.96 * drum)]
    )
    assert not said(ledger)
    (flow,) = ledger.exhibits.values()
    ((_, _, drawing),) = figures(flow, Language())
    assert set(ElementTree.fromstring(drawing).itertext()) >= {"Coupling", "Sheave", "Pulley block"}


def test_a_drums_own_values_give_those_of_the_hook():
    output = {"diameter": "200 mm", "speed": "10 rpm", "torque": "100 Nm"}
    ledger = drive(stage=[{"kind": "tackle", "ratio": 4}], output=output)
    keys = "output.force", "output.velocity", "motor.speed"
    assert shown(ledger, *keys) == pytest.approx([4000, math.pi / 2, 10])
    with pytest.raises(InputError, match=r"stage\[2\]: found a spur stage behind a pulley block"):
        drive(stage=[{"kind": "pulley block", "ratio": 2}, {"kind": "spur", "ratio": 3}], output=output)


@pytest.mark.parametrize("kind", ["coupling", "clutch", "drum", "sheave"])
def test_a_stage_that_changes_no_speed_gets_no_ratio_to_hide_an_overload(kind):
    ledger = drive(motor={"torque": "10 Nm"}, stage=[{"kind": kind}], output=DRUM)
    assert ledger.checks["motor.torque"].utilisation == pytest.approx(250)


@pytest.mark.parametrize(("asked", "ok"), [(10, True), (29, True), (37.6, True), (42, False)])
def test_a_gearbox_fails_if_no_step_is_fast_enough(asked, ok):
    output = {"speed": f"{asked} rpm"}
    for steps in ({"stage": [{"steps": [40, 50]}], "output": output},
                  {"output": output | {"steps": ["30 rpm", "37.5 rpm"]}}):  # fmt: skip
        failed = drive(motor=MOTOR, **steps).failed
        assert [check.utilisation for check in failed] == ([] if ok else [pytest.approx(asked / 37.5)])


@pytest.mark.parametrize(
    ("torque", "worm", "failed"),
    [
        (40, {}, ["motor.torque"]),
        (55, {}, ["drive.reserve"]),
        (130, {}, []),
        (70, {"efficiency": 0.8}, []),
    ],
)
def test_a_motor_does_not_pass_on_a_worm_without_loss(torque, worm, failed):
    """Without any loss, the load needs 50 N·m."""
    stage = [{"kind": "worm", "ratio": 50, **worm}]
    ledger = drive(motor={"torque": f"{torque} Nm"}, stage=stage, output=DRUM)
    assert [check.id for check in ledger.failed] == failed
