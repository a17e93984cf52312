"""A file's questions, their names, and references between them. Expected values are closed forms."""

import math

import pytest

from hoist.errors import InputError
from hoist.solving import solve

# 6 kN on two shear planes: `first.shear_force` is 3 kN.
FIRST = {"name": "first", "force": "6 kN", "shear_planes": 2, "diameter": "20 mm"}


def second(**keys):
    return {"name": "second", "force": "1 kN", "diameter": "10 mm"} | keys


def values(mapping):
    return {key: step.shown for key, step in solve(mapping).ledger.steps.items()}


def faults(mapping):
    with pytest.raises(InputError) as error:
        solve(mapping)
    return str(error.value).splitlines()


@pytest.mark.parametrize(
    ("text", "force"),
    [
        ("first.shear_force", 3000),
        ("first.shear_force / 2", 1500),
        ("first.shear_force*1.5", 4500),
        ("1,5 * first.shear_force", 4500),
        ("2 * first.shear_force / 3", 2000),
        ("first.shear_force * 1.125", 3375),
        (" first.force ", 6000),
    ],
)
def test_a_reference_takes_a_result_with_its_factor(text, force):
    found = values({"pin": [FIRST, second(force=text)]})
    assert found["second.stress"] == pytest.approx(force / (math.pi * 25), rel=1e-12)


@pytest.mark.parametrize("text", ["-first.force / 2", "first.force * -0.5", "-0.5 * first.force"])
def test_a_reference_may_turn_the_sign(text):
    (taken,) = solve({"pin": [FIRST, second(force=text)]}).questions[1].taken
    assert taken.value == -3000


def test_a_reference_keeps_the_unit_of_its_result():
    """A torque is kept in N·mm and shown in N·m, a speed is kept in 1/s and shown in 1/min."""
    drive = {"motor": {"speed": "1500 1/min", "torque": "10 N*m"}, "stage": [{"kind": "spur", "ratio": 3}]}
    after = drive | {"name": "after", "motor": {"speed": "output.speed", "torque": "output.torque"}}
    found = values(
        {
            "drive": [
                drive | {"name": "before"},
                after | {"motor": {k: f"before.{v}" for k, v in after["motor"].items()}},
            ],
        }
    )
    assert found["after.output.speed"] == pytest.approx(1500 / 9)
    assert found["after.output.torque"] == pytest.approx(90)


def test_a_drive_without_a_name_is_referred_to_without_one():
    drive = {"motor": {"speed": "1500 1/min", "torque": "10 N*m"}, "stage": [{"kind": "spur", "ratio": 3}]}
    found = values({"shaft": {"torque": "output.torque", "diameter": "20 mm"}, "drive": drive})
    assert found["shaft.stress"] == pytest.approx(16 * 30_000 / (math.pi * 20**3))


def test_a_reference_may_stand_in_a_list():
    sized = {
        "name": "second",
        "force": "1 kN",
        "allowed_stress": "50 MPa",
        "sizes": ["2 mm", "first.diameter"],
    }
    assert values({"pin": [FIRST, sized]})["second.diameter"] == 20


def test_a_question_is_answered_after_those_it_needs():
    solution = solve({"pin": [second(force="first.shear_force"), FIRST]})
    assert [answered.asked.name for answered in solution.questions] == ["first", "second"]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("first.diameter", "first.diameter is in mm, and a force or a mass is needed here"),
        ("first.shear_planes", "first.shear_planes is a bare number, and a force or a mass is needed here"),
        ("frist.force", "no question is named frist (did you mean first?)"),
        ("first.sheer_force", "first has no such result (did you mean first.shear_force?)"),
        ("first.force / 0", "it divides by zero"),
        ("first.force + 1 kN", "a reference is one result with a factor"),
        ("first.force * first.force", "a reference is one result with a factor"),
        ("second.force", "the references go round in a circle: second needs second"),
    ],
)
def test_a_bad_reference_is_one_fault_with_its_reason(text, reason):
    (fault,) = faults({"pin": [FIRST, second(force=text)]})
    assert fault.startswith(f'second.force: found "{text}", but {reason}')


def test_a_circle_is_named_once_and_whole():
    pins = [second(name=name, force=f"{other}.force") for name, other in ("ab", "bc", "ca")]
    (fault,) = faults({"pin": pins})
    assert fault.endswith("a needs b needs c needs a")


def test_a_result_out_of_range_is_reported_as_it_was_written():
    (fault,) = faults({"pin": [FIRST, second(diameter="first.diameter * 1000")]})
    assert fault.startswith('second.diameter: found "first.diameter * 1000", which is 20000 mm; accepted')


def test_a_fault_is_not_repeated_by_the_questions_that_depend_on_it():
    (fault,) = faults({"pin": [FIRST | {"force": "6 mm"}, second(force="first.force")]})
    assert fault.startswith("first.force: ")


def test_the_faults_of_all_questions_are_reported_together(tmp_path):
    file = tmp_path / "two.toml"
    file.write_text('[pin]\nforse = "1 kN"\n[shaft]\ntorque = 5\n[boltt]\n')
    found = "\n".join(lines := faults(file))
    assert all(line.startswith(f"{file}: ") for line in lines)
    for part in (
        "boltt: unknown table (did you mean bolt?)",
        "pin.forse: unknown key",
        "shaft.torque: found 5",
    ):
        assert part in found


def test_questions_do_not_affect_each_other():
    shaft = {"torque": "100 N*m", "allowed_stress": "40 MPa"}
    together = values({"pin": [FIRST, second()], "shaft": shaft})
    assert together == values({"pin": FIRST}) | values({"pin": second()}) | values({"shaft": shaft})


def test_one_failed_check_fails_the_file_and_the_rest_is_answered():
    solution = solve({"pin": [FIRST | {"allowed_stress": "9 MPa"}, second(allowed_stress="13 MPa")]})
    assert not solution.ok  # 3000/(π·100) = 9.55 and 1000/(π·25) = 12.7
    assert {key: check.ok for key, check in solution.ledger.checks.items()} == {
        "first.stress": False,
        "second.stress": True,
    }


@pytest.mark.parametrize(
    ("mapping", "fault"),
    [
        ({}, "there is no question"),
        ({"name": "only a title"}, "there is no question"),
        ({"pin": 5}, "pin: found 5; accepted: a table"),
        ({"pin": []}, "pin: found []"),
        ({"pin": [FIRST, {"force": "1 kN", "diameter": "5 mm"}]}, "pin[2].name: missing"),
        ({"pin": [FIRST, second(name="First")]}, "First: its results would be mixed"),
        ({"pin": second(name="../up")}, "pin.name: found"),
        ({"pin": second(name="a.b")}, "pin.name: found"),
        ({"pin": second(name=7)}, "pin.name: found 7"),
        ({"name": "two\nlines", "pin": FIRST}, "name: found"),
    ],
)
def test_a_file_of_the_wrong_shape_is_refused(mapping, fault):
    (found,) = faults(mapping)
    assert found.startswith(fault)


def test_a_name_cannot_take_the_keys_of_a_drive_without_one():
    drive = {"motor": {"speed": "1500 1/min"}, "stage": [{"kind": "spur", "ratio": 3}]}
    (fault,) = faults({"drive": drive, "pin": second(name="motor")})
    assert "give each a name of its own" in fault
