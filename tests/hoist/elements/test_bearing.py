from dataclasses import replace

import pytest

from hoist.elements.bearing import BearingDemand, prove_bearing
from hoist.errors import InputError
from hoist.kinds import HOUR, MINUTE
from hoist.ledger import Ledger
from hoist.tables.bearings import bearing


def prove(chosen, radial, axial=0.0, rpm=100.0, spectrum=((1, 1),), peak=1.0):
    ledger = Ledger()
    prove_bearing(
        ledger, chosen, BearingDemand(radial, axial, rpm / MINUTE, 1600 * HOUR, spectrum, peak, 1.5)
    )
    return ledger


def hours(ledger):
    return ledger.checks["life"].actual / HOUR


def test_life_of_a_6309():
    """SKF, Rolling bearings, calculation example 1."""
    ledger = prove(bearing("6309"), 10_000, rpm=3000)
    assert ledger.steps["rating_life"].shown == pytest.approx(169, rel=0.005)
    assert hours(ledger) == pytest.approx(940, rel=0.005)
    assert [check.id for check in ledger.failed] == ["life"]


def test_life_of_a_spherical_roller_bearing():
    """FAG, The design of rolling bearing mountings, example 74: f_L = 14.2, with L = 500 h · f_L^p."""
    ledger = prove(replace(bearing("22234"), dynamic_rating=1100e3), 65e3, rpm=60)
    assert (hours(ledger) / 500) ** 0.3 == pytest.approx(14.2, rel=0.005)


def test_life_of_the_ball_bearings_of_a_sheave():
    """The same, example 76: f_n = 1.04, with f_L = f_n C / P."""
    ledger = prove(replace(bearing("6220"), dynamic_rating=122e3), 40e3, rpm=30)
    assert (hours(ledger) / 500) ** (1 / 3) * 40 / 122 == pytest.approx(1.04, rel=0.005)


@pytest.mark.parametrize(
    ("name", "radial", "axial", "dynamic", "static"),
    [
        # The catalogues' rules by hand. For the 6309, f0 Fa / C0 = 2.07 gives e = 0.34 and Y = 1.31.
        ("6309", 4000, 5016, 0.56 * 4000 + 1.31 * 5016, 0.6 * 4000 + 0.5 * 5016),
        ("6309", 15_000, 5016, 15_000, 15_000),
        ("NUP 210", 10_000, 1900, 10_000, 10_000),
        ("NUP 210", 10_000, 3000, 9200 + 0.6 * 3000, 10_000),
        ("NUP 2210", 10_000, 3500, 9200 + 0.4 * 3500, 10_000),
        # e = 0.24 is tan α = 0.16.
        ("22210", 10_000, 2000, 10_000 + 0.45 / 0.16 * 2000, 10_000 + 0.44 / 0.16 * 2000),
        ("22210", 10_000, 4000, 6700 + 0.67 / 0.16 * 4000, 10_000 + 0.44 / 0.16 * 4000),
    ],
)
def test_equivalent_loads(name, radial, axial, dynamic, static):
    steps = prove(bearing(name), radial, -axial, peak=2).steps
    assert steps["equivalent_load"].value == pytest.approx(dynamic, rel=1e-4)
    assert steps["static_load"].value == pytest.approx(2 * static)


@pytest.mark.parametrize("name", ["6309", "NUP 309", "22309"])
def test_the_damage_of_a_spectrum_is_the_sum_over_its_steps(name):
    spectrum = ((0.1, 1.0), (0.4, 0.4), (0.5, 0.1))
    damage = sum(time / hours(prove(bearing(name), 8000 * load, 3000 * load)) for time, load in spectrum)
    assert hours(prove(bearing(name), 8000, 3000, spectrum=spectrum)) == pytest.approx(1 / damage)


@pytest.mark.parametrize(
    ("name", "loads", "check"),
    [
        ("6309", {"radial": 11_000, "peak": 2}, "static"),  # C0 = 31.5 kN
        ("6309", {"radial": 100, "rpm": 9600}, "speed"),
        ("6009", {"radial": 0, "axial": 3700}, "axial"),  # over a quarter of C0 = 14.6 kN
        ("NU 210", {"radial": 5000, "axial": 10}, "axial"),
        ("NUP 210", {"radial": 2000, "axial": 1100}, "axial"),  # over half the radial load
        ("NUP 210", {"radial": 10_000, "axial": 3900}, "axial"),  # over 0.0045 D^1.5 = 3.84 kN
        ("NUP 210", {"radial": 10_000, "axial": 3000, "peak": 4}, "peak_axial"),
    ],
)
def test_each_limit_can_fail_alone(name, loads, check):
    assert [failed.id for failed in prove(bearing(name), **loads).failed] == [check]


def test_no_check_is_infinite():
    assert set(prove(bearing("6309"), 0).checks) == {"speed"}
    assert set(prove(bearing("6309"), 1000, rpm=0).checks) == {"static"}


def test_an_unconfirmed_value_is_noted_where_it_counts():
    assert "unconfirmed" not in prove(bearing("22210"), 1000).notes
    assert "22210" in prove(bearing("22210"), 1000, 100).notes["unconfirmed"][0]


@pytest.mark.parametrize("spectrum", [(), ((1, 0),), ((2, 1), (-1, 0.5))])
def test_a_meaningless_spectrum_is_refused(spectrum):
    with pytest.raises(InputError, match="spectrum"):
        prove(bearing("6309"), 1000, spectrum=spectrum)
