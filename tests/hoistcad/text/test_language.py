"""Expected texts follow German usage: decimal commas, and the terms of DIN 743, DIN 3960 and DIN 15020."""

import pytest

from hoist.kinds import Number
from hoist.ledger import Ledger
from hoistcad.text.language import Language
from hoistcad.text.phrases import Phrasebook
from hoistcad.text.titles import segments, title, untitled

ENGLISH, GERMAN = Language("en"), Language("de")


@pytest.mark.parametrize(
    ("english", "german"),
    [
        ("Output shaft", "Abtriebswelle"),
        ("017 Output wheel", "017 Abtriebsrad"),
        ("Key of the wheel, stage 2, in the hub", "Passfeder für Rad, Stufe 2, Nabennut"),
        (
            "Floating bearing of the intermediate shaft 1, inner ring",
            "Loslager der Zwischenwelle 1, Innenring",
        ),
        ("Ø163, sheet 1.5, hole Ø27", "Ø163, Blech 1,5, Loch Ø27"),
        (
            "m 2.5, z 63; hobbed to ISO 1328-1 class 8; flanks min. 280 HV",
            "m 2,5, z 63; wälzgefräst nach ISO 1328-1, Qualität 8; Flanken min. 280 HV",
        ),
        ("Ø163, sheet 8.8", "Ø163, Blech 8,8"),
        ("ISO 4017 - M12 × 1.5 × 40 - 10.9", "ISO 4017 - M12 × 1,5 × 40 - 10.9"),
        ("16MnCr5 EN ISO 683-3 case-hardened", "16MnCr5 EN ISO 683-3 einsatzgehärtet"),
        ("FEM 9.511, medium, adjusted to k", "FEM 9.511, mittel, an k angepasst"),
        ("FEM 9.511, from heavy, 1.5.csv", "FEM 9.511, aus heavy, 1.5.csv"),
        ("the check brake.spring.stress fails", "der Nachweis brake.spring.stress ist nicht erfüllt"),
    ],
)
def test_a_recorded_text_is_translated_with_its_fields(english, german):
    assert GERMAN.recorded(english) == german
    assert ENGLISH.recorded(english) == english


@pytest.mark.parametrize(
    "text",
    ["", "8.8", "1.7131", "FEM 1.001", "DIN 743-2, 4.2.4", "ISO 6336-1:2019, 5.3", "stage1.root2.stress"],
)
def test_points_that_are_not_decimal_stay(text):
    assert GERMAN.knows(text)
    assert GERMAN.recorded(text) == text


@pytest.mark.parametrize("text", ["Flux capacitor 1.5", "Spacer on the flux capacitor", "steel, unobtainium"])
def test_an_unknown_text_stays_english_as_a_whole(text):
    assert not GERMAN.knows(text)
    assert GERMAN.recorded(text) == text


def test_the_most_specific_pattern_wins():
    book = Phrasebook({"{a} pin": "Bolzen {a}", "{a} dowel pin": "Stift {a}", "{a} dowel": "Dübel {a}"}, ",")
    assert book.translate("2.5 dowel pin") == "Stift 2,5"


def test_a_users_text_in_a_field_is_not_searched_for_fields():
    assert GERMAN.recorded("FEM 9.511, from {file}\\1.csv") == "FEM 9.511, aus {file}\\1.csv"


def test_a_title_says_where_and_then_what():
    key = "shaft1.braking.rear_ring_groove.torsion.mean_stress_sensitivity"
    assert title(key, ENGLISH) == "Shaft 1, braking, rear ring groove, torsion: mean stress sensitivity"
    assert title(key, GERMAN) == "Welle 1, Bremsen, hintere Ringnut, Torsion: Mittelspannungsempfindlichkeit"
    assert segments(key, GERMAN)[:3] == ["Welle 1", "Bremsen", "Hintere Ringnut"]


@pytest.mark.parametrize(
    ("key", "term"),
    [
        ("drum.speed", "Drehzahl"),
        ("hook.speed", "Hubgeschwindigkeit"),
        ("brake.lining.speed", "Gleitgeschwindigkeit"),
        ("stage1.span2", "Zahnweite (Rad)"),
        ("rope.anchor.pin.span", "Stützweite"),
        ("stage1.root1.stress", "Zahnfußspannung"),
        ("stage1.flank1.stress", "Flankenpressung"),
        ("stage2.ring_mesh.tip_diameter1", "Kopfkreisdurchmesser (Planetenrad)"),
    ],
)
def test_a_term_depends_on_its_element(key, term):
    assert segments(key, GERMAN)[-1] == term


def test_the_ledger_tells_which_gears_a_stage_has():
    ledger = Ledger()
    ledger.put("stage1.planets", 3, Number, "p", "chosen", "")
    ledger.put("stage2.lead_angle", 0.1, Number, "γ", "chosen", "")
    names = [segments(f"stage{number}.teeth1", GERMAN, ledger)[-1] for number in (1, 2, 3)]
    assert names == ["Zähnezahl (Sonnenrad)", "Zähnezahl (Schnecke)", "Zähnezahl (Ritzel)"]


def test_an_unknown_segment_stays_english():
    assert title("drum.flux_capacitor", GERMAN) == "Trommel: flux capacitor"
    assert untitled("drum.flux_capacitor", GERMAN) == ["flux_capacitor"]
