"""A history as people save it gives what the clean file gives, or an error that names the cause."""

import datetime
import re
import zipfile

import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from hoist import history
from hoist.elements.duty import cubic_mean
from hoist.errors import InputError
from hoist.history import Lift, read_history
from hoist.ledger import Ledger
from hoist.reading import read_spec
from hoist.sizing.rope_drive.duty import classify
from hoistcad.text.language import Language

HEAD = "day,load,tackle,duration\n"
ROWS = "1,2500,70,1.5\n1,0,50,30\n2,1250.5,70,61\n"
CLEAN = HEAD + ROWS
LIFTS = (Lift(2500, 70, 90), Lift(0, 50, 1800), Lift(1250.5, 70, 3660))
GERMAN = "Tag;Last;Totlast;Dauer\n1;2500;70;1,5\n1;0;50;30\n2;1250,5;70;61\n"
SHEET = "xl/worksheets/sheet1.xml"


@pytest.fixture
def read(tmp_path):
    def read(content, capacity=5000):
        path = tmp_path / "loads.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_history(path, capacity)

    return read


def assert_clean(found):
    assert (found.lifts, found.days, found.rows) == (LIFTS, 2, 3)


def with_days(*days):
    return "Tag;Last;Totlast;Dauer\n{};2500;70;1,5\n{};0;50;30\n{};1250,5;70;61\n".format(*days)


def workbook(path, rows, change=None, part=SHEET):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)
    if change:
        with zipfile.ZipFile(path) as archive:
            parts = {name: archive.read(name) for name in archive.namelist()}
        changed = change(parts[part])
        assert changed != parts[part]
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, data in (parts | {part: changed}).items():
                archive.writestr(name, data)
    return path


CELLS = [["day", "load", "tackle", "duration"], [1, 2500, 70, 1.5], [1, 0, 50, 30], [2, 1250.5, 70, 61]]
FORMS = {
    "clean": CLEAN,
    "semicolons and decimal commas": GERMAN,
    "tabs": GERMAN.replace(";", "\t"),
    "sep": "sep=;\n" + GERMAN,
    "sep of its own": "\ufeffsep=~\r\n" + GERMAN.replace(";", "~"),
    "CRLF": CLEAN.replace("\n", "\r\n") + "\x1a",
    "CR": CLEAN.replace("\n", "\r"),
    "UTF-8 with a mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": GERMAN.replace(";", "\t").encode("utf-16"),
    "Windows-1252": ("Brückenkran\n" + GERMAN).encode("cp1252"),
    "Windows-1252, seen late": (GERMAN + "\n" * 20000 + "# geprüft\n").encode("cp1252"),
    "title": '"Kran 3" Halle 2;;;\nStand: 03.03.2025\n\n' + GERMAN,
    "empty rows": GERMAN.replace("\n", "\n;;;\n \n"),
    "empty first column": ";" + GERMAN.replace("\n", "\n;"),
    "order and extras": "Nr,duration,Load case,tackle,day,load\n"
    "1,1.5,a,70,1,2500\n2,30,,50,1,0\n3,61,c,70,2,1250.5",
    "German words": "DATUM,Nutzlast,Lastaufnahmemittel,Laufzeit:\n" + ROWS,
    "weekday beside date": "Tag,Datum,Last,Totlast,Dauer\n" + "".join(f"Mo,{row}\n" for row in ROWS.split()),
    "units in the heading": "day;Last in t;tackle_kg;Running time (s)\n"
    "1;2,500;70;90\n1;0;50;1800\n2;1,2505;70;3660",
    "heading in two lines": 'day,"load\n[kg]",tackle,"duration\n[min]"\n' + ROWS,
    "row of units": "day;load;tackle;duration\n;[t];kg;s\n1;2,5;70;90\n1;0;50;1800\n2;1,2505;70;3660",
    "units in the cells": HEAD + "1,2.5 t,70kg,90 s\n1,0 kg,50\xa0kg,0.5 h\n2,1250.5 kg,70 kg,61 min",
    "thousands": GERMAN.replace("2500", "2.500").replace("1250", "1.250"),
    "English thousands": CLEAN.replace("2500", '"2,500"').replace("1250.5", '"1,250.5"'),
    "Swiss thousands": CLEAN.replace("2500", "2'500").replace("1250", "1 250"),
    "thousands with a unit": GERMAN.replace("2500", "2.500 kg").replace("1250,5", "1.250,5 kg"),
    "settled by another column": "day;load;tackle;duration [s]\n"
    "1;2500;70;90\n1;0;50;1.800\n2;1250,5;70;3.660",
    "h:mm:ss": "day,load,tackle,Dauer [hh:mm:ss]\n1,2500,70,0:01:30\n1,0,50,00:30:00\n2,1250.5,70,1:01:00",
    "German units": "Tag;Last in Kilogramm;Totlast;Dauer [Sek.]\n1;2500;70;90\n1;0;50;1800\n2;1250,5;70;3660",
    "remark in two lines": HEAD[:-1] + ",note\n" + ROWS.replace("30\n", '30,"empty,\nslow"\n'),
    "a comment in words": CLEAN + "# checked on 03.03.2025, no faults\n",
    "harmless numbers": "Nr,shift,day,load,tackle,duration,Lift height [m],start,Info: volts,order no\n"
    + "".join(f"{n},2,{row},4.5,08:15,400,4711\n" for n, row in enumerate(ROWS.split())),
    "a column that repeats the unit": HEAD[:-1] + ",unit\n" + ROWS.replace("\n", ",kg\n"),
    "per cent": "day,load [%],tackle,duration\n1,50,70,1.5\n1,0,50,30\n2,25.01,70,61",
    "per cent of what": "Tag;Last in % der Nennlast;Totlast [%];Dauer\n"
    "1;50;1,4;1,5\n1;0;1;30\n2;25,01;1,4;61",
    "per cent in the cells": HEAD + "1,50 %,70,1.5\n1,0%,50,30\n2,25.01%,70,61",
    "per cent beside kg": HEAD[:-1] + ",load%\n" + ROWS.replace("\n", ",50\n"),
    "count": "day,load,tackle,duration [s],count\n1,2500,70,45,2\n1,0,50,60,30\n2,1250.5,70,3.66 s,1000",
    "German count": "Tag;Anzahl Hübe;Last;Totlast;Dauer\n1;3;2500;70;0,5\n1;1;0;50;30\n2;61;1250,5;70;1",
    "mm:ss": "day,load,tackle,duration (mm:ss)\n1,2500,70,1:30\n1,0,50,30:00\n2,1250.5,70,61:00",
}


@pytest.mark.parametrize("form", FORMS)
def test_a_form_gives_the_clean_result(read, form):
    found = read(FORMS[form])
    assert_clean(found)
    assert found.totals is None


def test_whole_numbers_beside_a_padded_one_show_its_thousands(read):
    found = read("Tag;Last;Totlast;Dauer [min]\n1;2.500;70;2\n1;800;70;2\n1;1.234;70;2")
    assert [lift.load for lift in found.lifts] == [2500, 800, 1234]
    assert found.thousands == ("2.500 = 2500",)


@pytest.mark.parametrize(
    "days",
    [
        ("2025-03-04", "04.03.2025", "5.3.25"),
        ("Di, 04.03.2025", "Dienstag, 4. März 2025", "Mi. 05.03.25"),
        ("04.03.2025 08:15", "2025-03-04T17:00:00+01:00", "05.03.2025, 8:15 Uhr"),
        ("March 4th, 2025", "4-Mar-25", "Wed 5 Mar 2025"),
        ("3/4/2025 8:15 AM", "03/04/25", "3/5/2025"),
        ("3/4/2025", "2025-03-04", "3/13/2025"),
        ("4/3/2025", "2025/03/04", "13/3/2025"),
        ("25-03-04", "25-3-4", "25-03-31"),
        ("20250304", "2025-03-04 (Tue)", "20250305"),
        ("20250304081500", "20250304T0915", "202503050815"),
        ("04.03.", "4. Mrz", "5.3."),
        ("45720,25", "45720", "45721,5"),
        ("1.000", "Tag 1000", "1.001"),
    ],
)
def test_two_spellings_of_a_day_are_one_day(read, days):
    assert_clean(read(with_days(*days)))


@pytest.mark.parametrize(
    ("row", "agreeing", "differing"),
    [
        ("Summe;3.750,5;190;92,5", 3, 0),
        ("Total:;;;1:32:30", 1, 0),
        (";3750,5;190;92,5", 3, 0),
        (";;;92,5\n;;;", 1, 0),
        (";;Gesamt;92,5", 1, 0),
        ("4;3750,5;190;92,5", 3, 0),  # the days are summed too, and the load is one that the hoist can lift
        ("Gesamtergebnis;1250,2;;92,5", 1, 1),  # a mean
        ("Total;#REF!;;", 0, 1),
    ],
)
def test_a_totals_row_is_reported_and_no_lift(read, row, agreeing, differing):
    found = read(GERMAN + row)
    assert_clean(found)
    totals = found.totals
    assert (totals.place, len(totals.agreeing), len(totals.differing)) == ("line 5", agreeing, differing)


def test_a_last_lift_is_not_taken_for_totals(read):
    assert read(GERMAN + "3;3750,5;190;92,5").rows == 4
    assert read(HEAD[:-1] + ",note\n" + ROWS + "3,100,70,5,total loss").rows == 4


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (GERMAN + "Summe;;;120", "line 5: duration: found the total .* only 92.5 min"),
        (GERMAN + ";100;70;5", "line 5: day.*totals row"),
        (GERMAN + "Summe;;;92,5\n3;100;70;5", "line 5: day.*comes last"),
        (HEAD + "1,2.5,70,1\n1,5,70,1", "line 1: load.*kg or t"),
        (HEAD + "1,100,70,30\n1,40,70,30", "line 1: load.*kg or %"),
        (HEAD + "1,49,70,30", "line 1: load.*kg or kN or %"),
        ("day,load [t],tackle,duration\n1,4,0.5,30", "line 1: tackle.*kg or t"),
        (HEAD + "1,4500,50,5.5\n2,4500,50,24", "line 1: duration.*min or h"),
        (HEAD + "1,2.5 t,70,30\n1,3,70,30\n1,2500,70,30", "line 1: load: found 3 without a unit"),
        (HEAD + "1,2500,70,2 h\n1,2500,70,3", "line 1: duration: found 3 without a unit"),
        ("day,load [%],tackle,duration\n1,1,70,30\n1,0.4,70,30", "line 1: load.*1 % or the whole"),
        ("day,load [%],tackle,duration\n1,101,70,30", "line 2: load: found 5050 kg"),
        ("day,load,duration\n1,2500,30", "line 1: found 0 columns for tackle.*load.tackle"),
        (CLEAN + "# 3,5000,70,400\n", 'line 5: found a row that begins with "# "'),
        ("2025-03-03,5 t,70,400\n" + CLEAN, "line 1: found numbers above"),
        (GERMAN + "Summe;;;9:30", 'line 5: duration: found the total "9:30"'),
        (GERMAN + "Summe;;;1.200", "line 5: duration: found the total .* only 92.5 min"),
        (HEAD[:-1] + ",count\n1,2500,70,30,", "line 2: count.*empty"),
        (HEAD[:-1] + ",count\n1,2500,70,30,50", "line 2: .*25 h.*that of one lift"),
        (HEAD[:-1] + ",count,cycles\n", "line 1: found 2 columns for count"),
        (HEAD[:-1] + ",week\n1,2500,70,30,1\n1,2500,70,30,2", "line 3: found this day in another week"),
        (HEAD[:-1] + ",height\n1,2500,70,30,\n1,2500,5,70,30,", "line 3: found 6 cells"),
        *(
            (f"{HEAD[:-1]},{heading}\n1,2500,70,30,{cell}", f'line 2: found "{cell}" in the column.*{remedy}')
            for heading, cell, remedy in (
                ("note", "300", "decimal comma"),
                ("operator", "300 min", "decimal comma"),
                ("note", "150x", "count"),
                ("cycles/h", "20", "count"),
                ("quantity", "4", "count"),
                ("days", "20", "count"),
                ("load 2", "2000", "count"),
                ("lowering time", "0:30:00", "count"),
                ("Einheit", "T", "unit in the heading"),
                ("in", "h", "unit in the heading"),
            )
        ),
        (HEAD + "1,2500,1.200,1.5", "line 2: tackle.*two ways"),
        (HEAD + "1741075200,2500,70,1", "line 2: day.*8 digits"),
        (HEAD[:-1] + ',note\n1,100,70,1,"\n1,5000,70,1,"\n', "line 2: a quote"),
        (HEAD[:-1] + ",note\n1,100,70,1\n1,50,70,2\n1,150,140,3,Summe\n2,9,70,1", "line 4: found a total"),
        ("day,load,tackle,duration [mm:ss]\n1,100,70,12:30:00", "line 2: duration.*Excel takes"),
        (HEAD + "1,2.500,70,1.5", "line 2: load.*two ways"),
        (HEAD + "1,2.500,70,1\n1,1200,70,1", "line 2: load.*two ways"),
        (GERMAN + "3;6.000;70;5", "line 5: load: found 6000 kg"),
        (with_days("3/4/2025", "2025-03-04", "3/5/2025"), "line 2: day.*two ways"),
        (with_days("13/3/2025", "3/13/2025", "3/5/2025"), "line 3: day.*order"),
        (with_days("30.02.2025", 1, 2), "line 2: day"),
        (HEAD + "2025-03-04,1,1,800\n4.3.25,1,1,800", "line 3.*24 h"),
        ("day,load [m],tackle,duration\n" + ROWS, "line 1: load.*not a unit"),
        ("day,load,payload,tackle,duration\n", "line 1: found 2 columns for load"),
        ("day,load,tackle,duration [h:mm:ss]\n1,1,1,0.02", "line 2: duration.*announces"),
        *(
            (HEAD + f"1,{cell},70,5", "line 2: load")
            for cell in ("nan", "inf", "-1", "9**9**9 kg", "1e999", "")
        ),
        pytest.param(HEAD + "1," * 1_100_000, "line 2: found over 1 MB", id="endless line"),
        (b"\x89PNG\0\1\2", "not text"),
        (b"PK\x03\x04 and no more", "not a readable xlsx"),
    ],
)
def test_what_is_in_doubt_is_refused_by_name(read, text, message):
    with pytest.raises(InputError, match=rf"loads\.csv.*{message}"):
        read(text)


def test_a_workbook_with_dates_times_and_totals(tmp_path):
    rows = [
        ["Kran 3"],
        [],
        [None, "Datum", "Nutzlast [t]", "Lastaufnahmemittel", "Laufzeit"],
        [None, datetime.datetime(2025, 3, 4, 8), 2.5, 70, datetime.time(0, 1, 30)],
        [None, "04.03.2025", 0, "50 kg", datetime.timedelta(minutes=30)],
        [None, datetime.date(2025, 3, 5), "1,2505", 70, datetime.time(1, 1)],
        ["Summe", None, "=SUM(C4:C6)", None, datetime.timedelta(seconds=5550)],
    ]
    found = read_history(workbook(tmp_path / "a.xlsx", rows), 5000)
    assert_clean(found)
    assert (found.totals.place, found.totals.agreeing) == ("sheet Sheet, row 7", ("Laufzeit",))
    assert found.units == ("t", "kg", "h:mm:ss")


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: xml.replace(b"A1:D4", b"A1:B2"),
        lambda xml: xml.replace(b"A1:D4", b"A1:XFD9999999"),
        lambda xml: re.sub(rb' r="\w+"', b"", xml),
        lambda xml: re.sub(rb"<(/?)(?=\w)", rb"<\1x:", xml).replace(b"xmlns=", b"xmlns:x="),
        lambda xml: xml.replace(b"<v>2500</v>", b"<f>5*500</f><v>2500</v>"),
    ],
    ids=["too small", "too large", "no references", "prefixed", "stored result"],
)
def test_a_sheet_is_read_whole_whatever_it_states(tmp_path, change):
    assert_clean(read_history(workbook(tmp_path / "a.xlsx", CELLS, change), 5000))


def test_a_row_out_of_order_is_never_skipped(tmp_path):
    path = workbook(tmp_path / "a.xlsx", CELLS, lambda xml: xml.replace(b'<row r="4"', b'<row r="2"'))
    with pytest.raises(InputError, match="row 2 follows row 3"):
        read_history(path, 5000)


@pytest.mark.parametrize(
    ("code", "per_kg"),
    [
        ('0.0\\ "t"', 1e-3),
        ('General" t"', 1e-3),
        ("#,##0\\ \\k\\g", 1),
        ('0.0,\\ "t"', 1),
        ('_-* #,##0.00\\ "kN"_-;[Red]\\-0', 9.81e-3),
        ("#,##0.00", 1),
    ],
)
def test_a_unit_in_the_number_format_counts(tmp_path, code, per_kg):
    book = openpyxl.load_workbook(workbook(tmp_path / "a.xlsx", CELLS))
    for cell in book.active["B"][1:]:
        cell.value, cell.number_format = cell.value * per_kg, code
    book.save(tmp_path / "a.xlsx")
    loads = [lift.load for lift in read_history(tmp_path / "a.xlsx", 5000).lifts]
    assert loads == pytest.approx([lift.load for lift in LIFTS])


@pytest.mark.parametrize(("code", "whole"), [("0%", 1), ("0.000%", 1), ('0 "%"', 100)])
@pytest.mark.parametrize("heading", ["load", "load [%]"])
def test_a_load_that_a_workbook_shows_in_per_cent_is_read_as_shown(tmp_path, heading, code, whole):
    book = openpyxl.load_workbook(workbook(tmp_path / "a.xlsx", CELLS))
    book.active["B1"] = heading
    for cell in book.active["B"][1:]:
        cell.value, cell.number_format = cell.value / 5000 * whole, code
    book.save(tmp_path / "a.xlsx")
    loads = [lift.load for lift in read_history(tmp_path / "a.xlsx", 5000).lifts]
    assert loads == pytest.approx([lift.load for lift in LIFTS])


def test_another_sheet_may_hold_notes_but_no_data(tmp_path):
    book = openpyxl.load_workbook(path := workbook(tmp_path / "a.xlsx", CELLS))
    other = book.create_sheet("More", 0)
    for row in (["Crane 3"], ["Capacity", "5 t"], ["Checked", datetime.date(2025, 3, 4)]):
        other.append(row)
    book.save(path)
    assert_clean(read_history(path, 5000))
    other.append([3, 5000, 50, 400])
    book.save(path)
    with pytest.raises(InputError, match="sheet More, row 4: found data"):
        read_history(path, 5000)


@pytest.mark.parametrize("total", ["12", "700"])
def test_with_a_count_the_total_may_be_that_of_the_cells_or_of_the_lifts(read, total):
    found = read(HEAD[:-1] + f",count\n1,2500,70,2,100\n2,2500,70,10,50\nTotal,,,{total},150")
    assert (found.rows, found.totals.agreeing) == (2, ("duration", "count"))


def test_a_formula_that_was_never_calculated_is_no_empty_hook(tmp_path):
    path = workbook(tmp_path / "a.xlsx", CELLS, lambda xml: xml.replace(b"<v>2500", b"<f>5*500</f><v>0"))
    with pytest.raises(InputError, match=r"row 2: load.*without a result"):
        read_history(path, 5000)


def test_a_stored_zero_counts_once_the_workbook_is_calculated(tmp_path):
    path = workbook(tmp_path / "a.xlsx", CELLS, lambda xml: xml.replace(b"<v>0<", b"<f>1-1</f><v>0<"))
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b' fullCalcOnLoad="1"', b""))
    assert_clean(read_history(tmp_path / "b.xlsx", 5000))


def test_one_tonne_with_three_decimals_is_read(read):
    assert read("Tag;Last [t];Totlast;Dauer [min]\n1;1,000;70;2").lifts == (Lift(1000, 70, 120),)


def test_the_limit_of_rows_is_met_before_any_row_is_read(read):
    with pytest.raises(InputError, match="more than 5,000,000 rows"):
        read(HEAD + "x\n" * 5_000_001)
    with pytest.raises(InputError, match="line 2: day"):
        read(HEAD + "x\n" * 5_000_000)


@pytest.mark.parametrize(
    ("part", "end", "filling", "count", "message"),
    [
        (SHEET, b"</sheetData>", b"<row/>", 5_000_000, "more than 5,000,000 rows"),
        (SHEET, b"</sheetData>", b'<row r="4000000000"/>', 1, "more than 5,000,000 rows"),
        ("xl/styles.xml", b"</styleSheet>", b" ", 11_000_000, "styles.xml has 11"),
    ],
)
def test_a_small_workbook_that_unpacks_large_is_refused(tmp_path, part, end, filling, count, message):
    path = workbook(tmp_path / "a.xlsx", CELLS, lambda xml: xml.replace(end, filling * count + end), part)
    with pytest.raises(InputError, match=message):
        read_history(path, 5000)


def test_a_file_above_the_size_limit_is_refused(tmp_path):
    with (tmp_path / "a.csv").open("wb") as file:
        file.truncate(500_000_001)
    with pytest.raises(InputError, match="at most 500 MB"):
        read_history(tmp_path / "a.csv", 5000)


def mean(lifts):
    return cubic_mean((lift.duration, lift.gross) for lift in lifts)


def test_a_long_history_is_added_up_and_never_made_lighter(read, monkeypatch):
    text = HEAD + "".join(f"{i // 100},{4990 + i % 1000 / 100},{70 - i % 2},1\n" for i in range(3000))
    whole = read(text).lifts
    monkeypatch.setattr(history, "KEPT_ROWS", 10)
    equal = read(text + "\n")
    assert (equal.rows, len(equal.lifts), mean(equal.lifts)) == (
        3000,
        1000,
        pytest.approx(mean(whole), 1e-12),
    )
    monkeypatch.setattr(history, "MOST_LOADS", 100)
    near = read(text + "\n\n").lifts
    assert len(near) <= 100
    assert sum(lift.duration for lift in near) == 3000 * 60
    assert 1 <= mean(near) / mean(whole) <= 1.0002
    assert max(lift.gross for lift in near) == pytest.approx(max(lift.gross for lift in whole), 1e-12)


def test_a_file_is_read_once_until_it_changes(read, tmp_path):
    first = read(CLEAN)
    assert read_history(tmp_path / "loads.csv", 5000) is first
    with pytest.raises(InputError, match="capacity"):
        read_history(tmp_path / "loads.csv", 2000)
    assert read(CLEAN.replace("2500", "2600")).lifts[0].load == 2600


def test_the_result_says_what_was_read_in_both_languages(tmp_path):
    rows = "1;2.500;70;31,5\n# geprüft\n2;1 t;70;0:30:00\nSumme;3.500;70;61,5"
    (tmp_path / "a.csv").write_text("Tag;Last;Totlast;Dauer\n" + rows, "utf-8")
    spec = '[load]\ncapacity = "5 t"\nspeed = "4 m/min"\nlift = "4 m"\n[duty]\nhistory = "a.csv"'
    (tmp_path / "a.toml").write_text(spec)
    ledger = Ledger()
    classify(ledger, read_spec(tmp_path / "a.toml"))
    keys = ("rows", "days", "load_unit", "tackle_unit", "duration_unit", "totals_row")
    assert [ledger.steps[f"duty.{key}"].value for key in keys] == [
        2,
        2,
        "kg/t",
        "kg",
        "min/h:mm:ss",
        "line 5",
    ]
    notes = ledger.notes["warnings"] + ledger.notes["assumptions"]
    for words in (
        "cells of Last",
        "2.500 = 2500",
        "sum of Last, Dauer",
        "not the sum of Totlast",
    ):
        assert any(words in note for note in notes), words
    assert all(map(Language("de").knows, notes))


PIECES = [*"0123456789", *".,:/-'e \"#²٣", "000", "kg", "t", "min", "Summe", "März", "Mo", "2025", "9" * 30]
CELL = st.one_of(
    st.sampled_from(["1", "70", "2.500", "1,5", "0:01:30", "3/4/25", "04.03.2025", ""]),
    st.lists(st.sampled_from(PIECES), max_size=7).map("".join),
    st.text(max_size=6),
)
TABLES = st.builds(
    lambda unit, rows: f"Tag;Last;Totlast;Dauer{unit}\n" + "\n".join(map(";".join, rows)),
    st.one_of(st.just(""), CELL.map(" [{}]".format)),
    st.lists(
        st.builds(
            lambda cell, at: [cell if i == at else usual for i, usual in enumerate(["1", "100", "70", "5"])],
            CELL,
            st.integers(0, 3),
        )
        | st.lists(CELL, max_size=5),
        max_size=4,
    ),
)


@pytest.mark.slow
@settings(
    derandomize=True, database=None, max_examples=400, deadline=None, suppress_health_check=list(HealthCheck)
)
@given(st.one_of(TABLES, st.binary(), st.binary().map(HEAD.encode().__add__)))
def test_any_file_gives_a_history_or_our_own_error(read, content):
    try:
        found = read(content)
    except InputError as error:
        assert "loads.csv" in str(error)
    else:
        assert 1 <= found.days <= found.rows == len(found.lifts)
        assert all(
            0 <= x.load <= 5000.001 and 0 <= x.tackle <= 1e5 and 0 <= x.duration < 86401 for x in found.lifts
        )


def test_a_number_in_the_last_column_of_some_rows_may_be_a_spilled_comma(read):
    with pytest.raises(InputError, match=r"line 3: .*some rows only"):
        read("day,load [kg],tackle [kg],duration [min],order no\n1,4500,50,300,\n2,4800,5,50,300\n")


def test_a_heading_that_may_count_lifts_is_no_serial_number(read):
    with pytest.raises(InputError, match="lifts no"):
        read("day,load [kg],tackle [kg],duration [min],lifts no\n1,4500,50,2,150\n")


@pytest.mark.parametrize("week", [5, 7])
def test_named_weekdays_tell_whether_numbered_days_lie_in_a_calendar(read, week):
    names = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]
    rows = "".join(f"{day + 1},{names[day % week]},2000,50,300\n" for day in range(14))
    assert read("day,weekday,load [kg],tackle [kg],duration [min]\n" + rows).dated == (week == 7)
