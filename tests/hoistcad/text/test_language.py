"""Expected texts follow German usage: decimal commas, and the terms of DIN 743, DIN 3960 and DIN 15020."""

import copy
import pickle
import subprocess
import sys

import pytest

from hoist.errors import NoDesignError
from hoist.ledger import Ledger
from hoist.message import Message, Verbatim, joined
from hoistcad.text.language import Language
from hoistcad.text.titles import segments, title, untitled

ENGLISH, GERMAN = Language("en"), Language("de")


@pytest.mark.parametrize(
    ("english", "german"),
    [
        ("Output shaft", "Abtriebswelle"),
        (Message("{:03d} {}", 17, "Output wheel"), "017 Abtriebsrad"),
        (
            Message("Key of the {}, in the hub", Message("Wheel, stage {}", 2).lower()),
            "Passfeder für Rad, Stufe 2, Nabennut",
        ),
        (Message("Floating bearing of the {}", "output shaft"), "Loslager der Abtriebswelle"),
        (Message("{} cheek", "Hook block"), "Seitenblech der Unterflasche"),
        (Message("Ø{:g}, sheet {:g}", 163.0, 8.8), "Ø163, Blech 8,8"),
        (joined(Message("M{:g} × {:g}", 12, 1.5), "", "10.9", by=" - "), "M12 × 1,5 - 10.9"),
        ("16MnCr5 EN ISO 683-3 case-hardened", "16MnCr5 EN ISO 683-3 einsatzgehärtet"),
        (Message("FEM 9.511, {}, adjusted to k", "medium"), "FEM 9.511, mittel, an k angepasst"),
        (Message("FEM 9.511, from {}", Verbatim("medium")), "FEM 9.511, aus medium"),
        (Message("FEM 9.511, from {}", Verbatim("{0}\\1.5.csv")), "FEM 9.511, aus {0}\\1.5.csv"),
        (joined(Verbatim("steel")), "steel"),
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


@pytest.mark.parametrize("text", ["Flux capacitor 1.5", Message("Flux capacitor {}", 2), joined("8", "flux")])
def test_an_unknown_text_stays_english(text):
    assert not GERMAN.knows(text)
    assert GERMAN.recorded(text) == text


@pytest.mark.parametrize(
    "passed_on",
    [
        copy.copy,
        copy.deepcopy,
        lambda text: pickle.loads(pickle.dumps(text)),
        lambda text: str(pickle.loads(pickle.dumps(NoDesignError(text)))),
    ],
)
def test_a_message_stays_one_when_it_is_passed_on(passed_on):
    name = Message("Intermediate shaft {}", Verbatim("{steel}")).lower()
    assert passed_on(name) == "intermediate shaft {steel}"
    assert GERMAN.recorded(passed_on(name)) == "Zwischenwelle {steel}"


def test_an_error_and_a_note_keep_their_template_and_take_a_plain_text_as_it_is():
    error = pickle.loads(pickle.dumps(NoDesignError("Intermediate shaft {}", Verbatim("{steel}"))))
    assert GERMAN.recorded(str(error)) == "Zwischenwelle {steel}"
    assert str(pickle.loads(pickle.dumps(NoDesignError("{steel}")))) == "{steel}"
    ledger = Ledger()
    ledger.warn("Intermediate shaft {}", 2)
    ledger.warn("{steel}")
    assert [GERMAN.recorded(text) for text in ledger.notes["warnings"]] == ["Zwischenwelle 2", "{steel}"]


def test_english_loads_no_catalogue():
    code = "from hoistcad.text.language import *; import sys; Language().say('x'); Language().recorded('x')"
    subprocess.run([sys.executable, "-c", f"{code}; assert 'babel' not in sys.modules"], check=True)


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
    ledger.scope("stage1").exhibit("planetary")
    ledger.scope("stage2").exhibit("worm")
    names = [segments(f"stage{number}.teeth1", GERMAN, ledger)[-1] for number in (1, 2, 3)]
    assert names == ["Zähnezahl (Sonnenrad)", "Zähnezahl (Schnecke)", "Zähnezahl (Ritzel)"]


def test_an_unknown_segment_stays_english():
    assert title("drum.flux_capacitor", GERMAN) == "Trommel: flux capacitor"
    assert untitled("drum.flux_capacitor", GERMAN) == ["flux_capacitor"]
