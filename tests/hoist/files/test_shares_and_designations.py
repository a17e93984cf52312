"""Invariant: a share in per cent, or a designation without quotes, reads as its plain form does."""

import openpyxl
import pytest

from hoist.catalogues import READERS
from hoist.errors import InputError
from hoist.reading import parse_spec, read_spec
from hoist.solving import solve

LOAD = '[load]\ncapacity = "2 t"\nspeed = "4 m/min"\nlift = "4 m"\n'


@pytest.fixture
def saved(tmp_path):
    def save(text, name="typed.toml"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return save


def values(solution):
    return {key: step.value for key, step in solution.ledger.steps.items()}


@pytest.mark.parametrize("typed", ["85.5%", "85,5 %", "85.5\u202f%", "85.5 percent", "85.5 per cent"])
def test_a_specs_shares_are_read_in_per_cent(saved, typed):
    tables = '[duty]\ncubic_mean = {0}\ndaily_time = "2 h"\n[reeving]\nsheave_efficiency = {0}\n'
    tables += "[gearbox]\nefficiency = {0}\n"
    assert read_spec(saved(LOAD + tables.format(f'"{typed}"'))) == read_spec(
        saved(LOAD + tables.format(0.855))
    )


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("gearbox.efficiency = 85", "found 85; accepted: a number from 0.2 to 1, or 20 to 100 %"),
        ('gearbox.efficiency = "0.85 %"', "20 to 100 %"),
        ('gearbox.efficiency = "85 kg"', "no unit other than %"),
        ('reeving.falls = "200 %"', "it takes no unit;"),
        ('safety.root = "150 %"', "it takes no unit;"),
        ('drum.wall = "5 %"', "% is not a unit of a length"),
        ("drum.idle_bearing = true", "accepted: a bearing's designation"),
    ],
)
def test_what_is_no_share_and_no_designation_is_refused(saved, line, message):
    with pytest.raises(InputError, match=message):
        read_spec(saved(f"{line}\n{LOAD}"))


def test_a_questions_shares_are_read_in_per_cent():
    def ask(share):
        bearing = {"designation": "6208", "radial_load": "3 kN", "speed": "650 rpm"}
        bearing |= {"spectrum": [[share(40), share(100)], [share(60), share(50)]], "peak_factor": share(150)}
        drive = {"motor": {"power": "5 kW", "speed": "1440 rpm", "efficiency": share(90)}}
        drive |= {"stage": [{"ratio": 50, "efficiency": share(85)}], "output": {"efficiency": share(95)}}
        shaft = {"torque": "1 kNm", "allowed_stress": "50 MPa", "bore_ratio": share(50)}
        return values(solve({"bearing": bearing, "drive": drive, "shaft": shaft}))

    assert ask(lambda n: f"{n} %") == ask(lambda n: n / 100)


@pytest.mark.parametrize(("unit", "cells"), [("", "310 %;380%"), (" [%]", "310;380,0")])
def test_a_motors_torques_are_read_in_per_cent(saved, unit, cells):
    text = (
        "name;power [kW];speed [rpm];frame;MA/MN{0};MK/MN{0};J [kgm²];mass [kg]\nM;3;1450;100L;{1};0,01;40\n"
    )
    (motor,) = READERS["motors"](saved(text.format(unit, cells), "motors.csv"))
    assert (motor.starting_factor, motor.breakdown_factor) == (3.1, 3.8)


@pytest.mark.parametrize("unit", ["", " [%]"])
def test_a_workbooks_per_cent_format_is_read_as_shown(tmp_path, unit):
    book, path = openpyxl.Workbook(), tmp_path / "motors.xlsx"
    book.active.append(f"name;P [kW];n [rpm];frame;MA/MN{unit};MK/MN{unit};J [kgm²];m [kg]".split(";"))
    book.active.append(["M", 3, 1450, "100L", 3.1, 3, 0.01, 40])
    book.active["E2"].number_format = book.active["F2"].number_format = "0%"  # 310% and 300%
    book.save(path)
    (motor,) = READERS["motors"](path)
    assert (motor.starting_factor, motor.breakdown_factor) == (3.1, 3)
    book.active["B2"].number_format = "0%"
    book.save(path)
    with pytest.raises(InputError, match="% is not a unit of a power"):
        READERS["motors"](path)


def test_a_specs_designations_need_no_quotes(saved):
    text = "name = {0}24.10{0}\n" + LOAD + "[reeving]\nsheave_bearing = {0}6208{0}\n[drum]\n"
    text += "idle_bearing = {0}22210{0}\n[[gearbox.shaft]]\nbearing = {0}6206{0}\n"
    assert read_spec(saved(text.format(""))) == read_spec(saved(text.format('"')))
    load = {"capacity": "2 t", "speed": "4 m/min", "lift": "4 m"}
    assert parse_spec({"load": load, "drum": {"idle_bearing": 6208.0}}).drum.idle_bearing == "6208"


def test_a_questions_designations_need_no_quotes(saved):
    """ISO 281 with the 32.5 kN of a 6208."""
    text = '[bearing]\nradial_load = "3.2 kN"\nspeed = "650 rpm"\n'
    life = solve(saved(text + "designation = 6208")).ledger.steps["bearing.life"].shown
    assert life == pytest.approx((32.5 / 3.2) ** 3 * 1e6 / (650 * 60))
    chosen = solve(saved(text + 'life = "20000 h"\nsizes = [6206, 6208, 6210]'))
    assert values(chosen)["bearing.designation"] == "6208"
