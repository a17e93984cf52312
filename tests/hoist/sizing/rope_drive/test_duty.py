import datetime
from pathlib import Path

import openpyxl
import pytest

import hoist
from hoist.errors import InputError
from hoist.history import Lift, read_history
from hoist.ledger import Ledger
from hoist.reading import parse_spec
from hoist.sizing.rope_drive.duty import check_heaviest_group, classify
from hoistcad.text.language import Language

LOAD = {"capacity": "5 t", "tackle": "70 kg", "speed": "4.5 m/min", "lift": "4.5 m"}
HEAD = "day,load,tackle,duration\n"


def classified(**duty):
    ledger = Ledger()
    return classify(ledger, parse_spec({"load": LOAD, "duty": duty})), ledger


def mean_of(spectrum):
    return sum(time * load**3 for time, load in spectrum) ** (1 / 3)


def history(tmp_path, text):
    (tmp_path / "loads.csv").write_text(text, encoding="utf-8")
    return read_history(tmp_path / "loads.csv", capacity=5000, tackle=70)


def test_the_example_history_gives_the_duty_of_the_reference_crane():
    duty, ledger = classified(history=str(Path(__file__).parents[4] / "examples" / "bridge-crane-loads.csv"))
    assert (duty.group, round(duty.cubic_mean, 3)) == ("2m", 0.532)
    assert ledger.steps["duty.daily_time"].value == pytest.approx(3047 * 60 / 20)
    assert duty.life == pytest.approx(3047 * 60 / 20 * 2500)
    assert mean_of(duty.spectrum) * 5070 / 5000 == pytest.approx(duty.cubic_mean, rel=1e-5)


@pytest.mark.parametrize(
    ("standard", "mean", "hours", "group"),
    [  # cells of the tables of FEM 9.511 and DIN 15020-1, on and beside their limits
        ("FEM 1.001", 0.5, 4, "1Am"),
        ("FEM 1.001", 0.501, 4, "2m"),
        ("FEM 1.001", 0.63, 4.01, "3m"),
        ("FEM 1.001", 0.8, 0.25, "1Cm"),
        ("FEM 1.001", 0.9, 8, "5m"),
        ("FEM 1.001", 0.3, 0.1, "1Dm"),
        ("DIN 15020", 0.532, 2.54, "2m"),
        ("DIN 15020", 0.9, 8, "4m"),
        ("DIN 15020", 0.3, 0.2, "1Em"),
        ("DIN 15020", 0.7, 20, "5m"),
    ],
)
def test_the_group_follows_the_table(standard, mean, hours, group):
    assert classified(standard=standard, cubic_mean=mean, daily_time=f"{hours} h")[0].group == group


def test_a_group_alone_means_its_medium_spectrum_and_life():
    duty, _ = classified(group="M6")  # FEM 9.511: 12 500 h
    assert (duty.group, duty.cubic_mean, duty.life) == ("3m", 0.63, 12_500 * 3600)


@pytest.mark.parametrize(("hours", "life"), [(2.1, 6300), (4, 10_000)])
def test_the_life_is_ten_years_and_at_least_that_of_the_class(hours, life):
    assert classified(cubic_mean=0.55, daily_time=f"{hours} h")[0].life == life * 3600


@pytest.mark.parametrize("mean", [0.01, 0.2, 0.5, 0.532, 0.63, 0.7, 0.81, 0.99, 1])
def test_a_made_spectrum_has_the_asked_mean_and_reaches_full_load(mean):
    spectrum = classified(cubic_mean=mean, daily_time="3 h")[0].spectrum
    assert sum(time for time, _ in spectrum) == pytest.approx(1)
    assert mean_of(spectrum) == pytest.approx(mean)
    assert spectrum[0][1] == 1 and min(min(step) for step in spectrum) > 0


@pytest.mark.parametrize(("mean", "hours", "count"), [(0.55, 3, 0), (0.62, 3, 1), (0.505, 3.95, 2)])
def test_a_value_near_a_class_limit_is_warned_of(mean, hours, count):
    assert len(classified(cubic_mean=mean, daily_time=f"{hours} h")[1].notes.get("warnings", [])) == count


def logged(tmp_path, rows, heading="day,load [kg],tackle [kg],duration [min]", load=LOAD):
    (tmp_path / "a.csv").write_text("\n".join([heading, *rows]))
    ledger = Ledger()
    duty = classify(ledger, parse_spec({"load": load, "duty": {"history": str(tmp_path / "a.csv")}}))
    assert all(Language("de").knows(note) for notes in ledger.notes.values() for note in notes)
    return duty


def test_a_count_gives_what_so_many_rows_give(tmp_path):
    counted = logged(tmp_path, ["1,4500,50,2,150", "1,2000,50,2,50"], HEAD[:-1] + ",count")
    assert (counted.group, counted.life) == ("4m", 400 * 60 * 2500)
    single = logged(tmp_path, ["1,4500,50,2"] * 150 + ["1,2000,50,2"] * 50)
    assert (counted.cubic_mean, counted.spectrum) == (pytest.approx(single.cubic_mean), single.spectrum)


@pytest.mark.parametrize(("tackle", "cube"), [(0, 0.124), (200, 0.1 * 1.1**3 + 0.3 * 0.5**3 + 0.6 * 0.3**3)])
def test_loads_in_per_cent_with_the_tackle_of_the_spec(tmp_path, tackle, cube):
    load = LOAD | {"capacity": "2 t", "tackle": f"{tackle} kg"}
    duty = logged(tmp_path, ["1,100,0.6", "1,40,1.8", "1,20,3.6"], "day,load [%],duration [h]", load)
    assert duty.cubic_mean**3 == pytest.approx(cube)  # 0.1 + 0.3 * 0.4³ + 0.6 * 0.2³ = 0.124


@pytest.mark.parametrize("idle", [None, "0,0,0", "0,50,0", ",,", "-,-,0"])
def test_idle_days_change_nothing(tmp_path, idle):
    rows = [f"{day},4500,50,300" for day in range(1, 6)] + [f"{day},{idle}" for day in (6, 7) if idle]
    duty = logged(tmp_path, rows)
    assert (duty.group, duty.life) == ("4m", 5 * 2500 * 3600)


def test_a_little_work_at_the_weekend_does_not_lighten_the_duty(tmp_path):
    duty = logged(tmp_path, [f"2025-03-0{day},4500,50,{300 if day < 6 else 1}" for day in range(1, 8)])
    assert duty.group == "4m" and duty.life >= 5 * 2500 * 3600


@pytest.mark.parametrize("form", ["%Y-%m-%d", "%m/%d/%Y", "%d/%m/%y", "%d.%m.", "45%j"])
@pytest.mark.parametrize(
    ("week", "year", "group"), [(3, 250, "3m"), (5, 250, "3m"), (6, 313, "4m"), (7, 365, "4m")]
)
def test_the_life_counts_the_days_of_the_week_that_are_worked(tmp_path, form, week, year, group):
    """3.5 h on 250 days are in the class up to 4 h a day. The log begins and ends in mid-week."""
    days = [day for n in range(1, 13) if (day := datetime.date(2025, 3, n)).weekday() < week]
    duty = logged(tmp_path, [f"{day.strftime(form)},4500,50,210" for day in days])
    least = 6300 if week <= 5 else 12_500  # hours of the time class
    assert (duty.group, duty.life) == (group, pytest.approx(3600 * max(3.5 * 10 * year, least)))


def test_numbered_days_are_working_days_and_a_long_run_of_them_asks_for_dates(tmp_path):
    assert logged(tmp_path, [f"{day},4500,50,300" for day in range(1, 21)]).life == 5 * 3600 * 2500
    assert "give dates" in classified(history=str(tmp_path / "a.csv"))[1].notes["warnings"][0]


def test_a_gap_in_the_log_does_not_thin_out_its_weeks(tmp_path):
    rows = [f"{45_000 + day},4500,50,300" for day in (*range(1, 11), *range(100, 110))]
    assert logged(tmp_path, rows).life == pytest.approx(5 * 3600 * 3650)


def test_one_saturday_in_a_year_adds_little(tmp_path):
    rows = [f"{45_000 + day},4500,50,300" for day in range(350) if day % 7 < 5 or day == 75]
    assert 251 / 250 <= logged(tmp_path, rows).life / (5 * 3600 * 2500) < 1.02


@pytest.mark.parametrize(
    ("standard", "mean", "hours", "limit"),
    [  # the table of FEM 9.511 ends at 16 h for a heavy spectrum, and at 8 h for a very heavy one
        ("FEM 1.001", 0.63, 24, None),
        ("FEM 1.001", 0.8, 16, None),
        ("FEM 1.001", 0.8, 16.1, 16),
        ("FEM 1.001", 1, 8, None),
        ("FEM 1.001", 0.85, 9, 8),
        ("FEM 1.001", 1, 20, 8),
        ("DIN 15020", 1, 16, None),
        ("DIN 15020", 0.7, 20, 16),
    ],
)
def test_a_duty_harder_than_5m_fails(standard, mean, hours, limit):
    duty, ledger = classified(standard=standard, cubic_mean=mean, daily_time=f"{hours} h")
    check_heaviest_group(ledger, duty)
    assert duty.group == "5m"
    assert [check.required / 3600 for check in ledger.failed] == ([limit] if limit else [])
    assert all(Language("de").knows(check.hint) for check in ledger.failed)


@pytest.mark.slow
def test_a_duty_beyond_5m_is_sized_whole_and_fails_for_that_alone():
    load = {"capacity": "1 t", "speed": "6 m/min", "lift": "4 m"}
    design = hoist.size(parse_spec({"load": load, "duty": {"cubic_mean": 1, "daily_time": "20 h"}}))
    assert [check.id for check in design.ledger.failed] == ["duty.time_in_5m"]


def test_many_loads_are_rounded_up_into_few_steps(tmp_path):
    (tmp_path / "a.csv").write_text(HEAD + "".join(f"1,{load},70,1\n" for load in range(0, 5001, 50)))
    duty, _ = classified(history=str(tmp_path / "a.csv"))
    assert len(duty.spectrum) == 20
    assert 0 < mean_of(duty.spectrum) - duty.cubic_mean * 5000 / 5070 < 0.05


@pytest.mark.parametrize(
    "text",
    [
        HEAD + "1,2500,70,1.5\n\n01,0,70,30\n",
        "Kran 3\nTag;Last [t];Totlast (kg);Dauer [s]\n1;2,5;70;90\n1;0;70;1800\n;;;\n",
        "duration\tload\ttackle\tdate\n0:01:30\t2.5 t\t70\t2025-03-03 08:00\n0.5 h\t0\t70\t2025-03-03 09:00",
        HEAD + "3 Mar 2025,2500,70,1.5\n03 MAR 2025,0,70,30\n",
        HEAD + "1,2500,70,1.500\n1,0,70,30.0\n",
    ],
)
def test_a_history_reads_the_same_however_it_is_written(tmp_path, text):
    read = history(tmp_path, text)
    assert (read.lifts, read.days) == ((Lift(2500, 70, 90), Lift(0, 70, 1800)), 1)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEAD + "1,100,70,5\n2,5001,70,5", "line 3: load: found 5001 kg"),
        (HEAD + "1,5000,90,5", "line 2: found 5090 kg of load and tackle"),
        (HEAD + "1,6.000,70,5", "line 2: load.*two ways"),
        (HEAD + "1,100,70,12,5", "line 2.*without a heading"),
        (HEAD + "1,100,70", "line 2: duration"),
        (HEAD + "1,100,70,12:30", "line 2: duration"),
        (HEAD + "1,-100,70,5", "line 2: load"),
        (HEAD + "#N/A,100,70,5", "line 2: day"),
        (HEAD + "1,100,70,5\nTotal,100,70,5\n2,100,70,5", "line 3: day"),
        (HEAD + "2025-03-03,100,70,5\n2,100,70,5", "line 3: day"),
        (HEAD + "1,100,70,800\n1,100,70,800", "line 3.*24 h"),
        (HEAD + '1,100,70,"5\n2,100,70,5', "line 2: not valid CSV"),
        ("1,100,70,5\n" + HEAD + "1,100,70,5", "line 1.*above the heading"),
        ("day,load,tackle\n1,100,5", "0 columns for duration"),
        ("1,100,70,5", "no heading"),
        (HEAD, "no running time"),
    ],
)
def test_a_bad_row_is_named_and_stops_the_run(tmp_path, text, message):
    with pytest.raises(InputError, match=rf"loads\.csv.*{message}"):
        history(tmp_path, text)


def test_a_workbook_is_read_and_a_formula_without_a_result_is_no_empty_row(tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "loads.xlsx"
    sheet = book.create_sheet("Log")
    sheet.append(["day", "load", "tackle", "duration [min]"])
    sheet.append([datetime.datetime(2025, 3, 3, 8), 2500, 70, 1.125])
    sheet.append([datetime.datetime(2025, 3, 3, 9), 0, 70, datetime.timedelta(minutes=30)])
    book.save(path)
    read = read_history(path, 5000)
    assert (read.lifts, read.days) == ((Lift(2500, 70, 67.5), Lift(0, 70, 1800)), 1)
    sheet.append(["=A3", "=B3", "=C3", "=D3"])
    book.save(path)
    with pytest.raises(InputError, match="sheet Log, row 4"):
        read_history(path, 5000)
