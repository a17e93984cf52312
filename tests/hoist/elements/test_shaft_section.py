"""The examples are those of DIN 743, supplement 1 (2024), as in github.com/OttoElle/Shaft-Calculator."""

import math

import pytest

from hoist.elements.shaft import (
    Cycle,
    KeySeat,
    Loading,
    Plain,
    RingGroove,
    Shoulder,
    Steel,
    section_safety,
    steel_at,
    strength_at,
)
from hoist.errors import InputError
from hoist.ledger import SILENT, Ledger
from hoist.tables.materials import material

STEEL = Steel(800, 600, case_hardened=False)


def values(notch, name, blank, loading, load_case, keys):
    ledger = Ledger()
    section_safety(ledger, notch, steel_at(ledger, material(name), blank), loading, load_case)
    return {key: ledger.steps[key].value for key in keys}


def test_example_with_a_shoulder():
    modulus = math.pi * 42**3 / 32
    loading = Loading(bending=Cycle(500 * modulus, 50 * modulus), torsion=Cycle(200 * modulus, 60 * modulus))
    published = {
        "tensile_size_factor": 0.871,
        "yield_size_factor": 0.832,
        "equivalent_mean_stress": 529.1,
        "bending.concentration": 1.557,
        "bending.gradient": 0.542,
        "bending.notch_factor": 1.497,
        "bending.size_factor": 0.885,
        "bending.roughness_factor": 0.902,
        "bending.total_factor": 1.8,
        "bending.reversed_strength": 241.9,
        "bending.mean_stress_sensitivity": 0.1613,
        "bending.endurable_amplitude": 156.6,
        "bending.yield_limit": 838.7,
        "torsion.concentration": 1.283,
        "torsion.gradient": 0.23,
        "torsion.notch_factor": 1.25,
        "torsion.roughness_factor": 0.944,
        "torsion.total_factor": 1.472,
        "torsion.equivalent_mean_stress": 305.5,
        "torsion.reversed_strength": 177.5,
        "torsion.mean_stress_sensitivity": 0.1135,
        "torsion.endurable_amplitude": 142.8,
        "torsion.yield_limit": 461.1,
        "fatigue_safety": 2.62,
        "yield_safety": 1.4,
    }
    found = values(Shoulder(42, 50, 5, 5), "34CrMo4", 50, loading, 1, published)
    assert found == pytest.approx(published, rel=0.005)


def test_example_with_a_keyway():
    loading = Loading(bending=Cycle(0, 1200e3, 1800e3), torsion=Cycle(3000e3, 0, 4500e3))
    published = {
        "equivalent_mean_stress": 211.7,
        "bending.specimen_factor": 2.95,
        "bending.notch_size_factor": 0.94,
        "bending.specimen_size_factor": 0.947,
        "bending.notch_factor": 2.972,
        "bending.size_factor": 0.873,
        "bending.total_factor": 3.404,
        "bending.stress_amplitude": 97.8,
        "bending.reversed_strength": 140.7,
        "bending.mean_stress_sensitivity": 0.0792,
        "bending.endurable_amplitude": 123.9,
        "bending.yield_limit": 898.6,
        "torsion.mean_stress": 122.2,
        "torsion.yield_limit": 518.8,
        "fatigue_safety": 1.27,
        "yield_safety": 2.57,
    }
    assert values(KeySeat(50), "42CrMo4", 50, loading, 1, published) == pytest.approx(published, rel=0.005)


def test_example_with_a_ring_groove():
    published = {
        "tensile_size_factor": 1,
        "yield_size_factor": 0.897,
        "bending.effective_radius": 0.56,
        "bending.specimen_factor": 2.744,
        "bending.notch_size_factor": 0.932,
        "bending.specimen_size_factor": 0.959,
        "bending.notch_factor": 2.823,
        "bending.size_factor": 0.845,
        "bending.roughness_factor": 0.989,
        "bending.total_factor": 3.352,
        "bending.mean_stress": 182,
        "bending.stress_amplitude": 56.9,
        "bending.reversed_strength": 85,
        "bending.mean_stress_sensitivity": 0.0806,
        "bending.endurable_amplitude": 67.6,
        "bending.peak_stress": 238.9,
        "bending.yield_limit": 396.7,
        "fatigue_safety": 1.19,
        "yield_safety": 1.66,
    }
    groove, loading = RingGroove(76.5, 80, 2.65, 0.25, 25), Loading(bending=Cycle(8000e3, 2500e3))
    assert values(groove, "E335", 80, loading, 2, published) == pytest.approx(published, rel=0.006)


@pytest.mark.parametrize("load_case", [1, 2])
def test_a_polished_tube_in_tension_has_the_strength_of_its_material(load_case):
    at_100 = Loading(tension=Cycle(0, 100 * math.pi * (20**2 - 10**2)))
    safety = section_safety(SILENT, Plain(40, 1, bore=20), STEEL, at_100, load_case)
    assert safety == pytest.approx((0.4 * 800 / 100, 600 / 100))


@pytest.mark.parametrize(
    "notch", [Shoulder(40, 50, 1, 16), KeySeat(40, 2), RingGroove(37.5, 40, 1.85, 0.2, 25)]
)
def test_in_load_case_2_the_safety_is_the_overload_that_uses_it_up(notch):
    def safety(factor):
        cycles = [Cycle(factor * mean, factor * swing) for mean, swing in ((5e3, 5e3), (0, 2e5), (2e5, 2e5))]
        return section_safety(SILENT, notch, STEEL, Loading(*cycles), 2)

    assert safety(safety(1).fatigue).fatigue == pytest.approx(1)
    assert safety(safety(1).yielding).yielding == pytest.approx(1)


def test_a_second_keyway_costs_15_per_cent():
    one, two = (KeySeat(40, count).effect(SILENT, "bending", STEEL).notch_factor for count in (1, 2))
    assert two / one == pytest.approx(1.15)  # DIN 743-2, table 1


def test_a_hard_case_and_a_bore_lose_the_support_of_the_core():
    def yield_stress(notch, steel):
        torque = math.pi * (40**4 - notch.bore**4) / (16 * 40)  # gives 1 N/mm²
        return section_safety(SILENT, notch, steel, Loading(torsion=Cycle(torque)), 1).yielding * math.sqrt(3)

    assert yield_stress(Plain(40, 4), STEEL) == pytest.approx(720)
    assert yield_stress(Plain(40, 4, bore=30), STEEL) == pytest.approx(600)
    assert yield_stress(Plain(40, 4), Steel(800, 600, case_hardened=True)) == pytest.approx(600)


def test_a_mean_stress_beyond_yield_leaves_no_fatigue_safety():
    safety = section_safety(Ledger(), KeySeat(20), STEEL, Loading(bending=Cycle(1e6, 1e3)), 1)
    assert safety.fatigue == 0 and safety.yielding < 1


def test_what_is_not_loaded_has_no_safety():
    assert section_safety(SILENT, KeySeat(20), STEEL, Loading(), 1) == (None, None)
    assert section_safety(SILENT, KeySeat(20), STEEL, Loading(torsion=Cycle(1e3)), 2).fatigue is None


def test_a_shoulder_too_sharp_for_the_standard_is_reported():
    ledger = Ledger()
    section_safety(ledger, Shoulder(50, 120, 0.6, 16), STEEL, Loading(bending=Cycle(0, 1e5)), 2)
    assert "extrapolated" in ledger.notes["warnings"][0]


@pytest.mark.parametrize("name", ["S355", "42CrMo4", "16MnCr5", "18CrNiMo7-6"])
def test_strength_falls_with_the_blank_and_without_a_jump(name):
    steel = material(name)
    assert strength_at(steel, 10) == (steel.tensile_strength, steel.yield_strength)
    for diameter in range(16, 500):
        for thin, thick in zip(strength_at(steel, diameter), strength_at(steel, diameter + 1), strict=True):
            assert 0.985 < thick / thin < 1.005  # the standard rounds the value at the end of each curve


@pytest.mark.parametrize(("name", "blank"), [("EN-GJL-250", 50), ("C45", 501), ("C45", 0)])
def test_a_blank_outside_the_standard_is_refused(name, blank):
    with pytest.raises(InputError, match="DIN 743"):
        strength_at(material(name), blank)


@pytest.mark.parametrize(
    ("notch", "cycle", "load_case"),
    [
        (Shoulder(40, 50, 0, 16), Cycle(0, 1), 1),
        (Shoulder(40, 40, 1, 16), Cycle(0, 1), 1),
        (RingGroove(40, 38, 2, 0.2, 25), Cycle(0, 1), 1),
        (KeySeat(40, 3), Cycle(0, 1), 1),
        (KeySeat(40, bore=40), Cycle(0, 1), 1),
        (KeySeat(40), Cycle(2, 1, peak=2), 1),
        (KeySeat(40), Cycle(0, math.nan), 1),
        (KeySeat(40), Cycle(0, 1), 3),
    ],
)
def test_an_impossible_section_is_refused(notch, cycle, load_case):
    with pytest.raises(InputError):
        section_safety(SILENT, notch, STEEL, Loading(bending=cycle), load_case)
