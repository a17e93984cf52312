"""Expected values are the force at the shaft's surface over the flank's area, worked by hand."""

import pytest

from hoist.elements.key import KEY_YIELD, KeyJoint, least_key, prove_key
from hoist.errors import InputError
from hoist.ledger import Ledger
from hoist.tables.keys import key_for


def prove(length, count=1, torque=300e3, peak=300e3, diameter=40, ductile=True):
    ledger = Ledger()
    prove_key(ledger, KeyJoint(diameter, key_for(diameter), length, count), torque, peak, KEY_YIELD, ductile)
    return ledger


@pytest.mark.parametrize(("length", "count", "area"), [(32, 1, 3 * 20), (32, 2, 3 * 30), (140, 1, 3 * 52)])
def test_pressure_on_a_12_by_8_key(length, count, area):
    checks = prove(length, count, torque=-300e3, peak=600e3).checks
    assert checks["pressure"].actual == pytest.approx(15_000 / area)
    assert checks["peak_pressure"].actual == pytest.approx(30_000 / area)
    assert checks["pressure"].required == pytest.approx(369)


def test_only_ductile_parts_may_take_more_in_a_peak():
    assert not prove(32, peak=500e3).failed  # 417 N/mm²
    assert [check.id for check in prove(32, peak=500e3, ductile=False).failed] == ["peak_pressure"]


@pytest.mark.parametrize(("diameter", "torque"), [(25, 180e3), (60, 2e6), (150, 30e6)])
@pytest.mark.parametrize("peak_factor", [1, 1.8])
def test_the_least_key_holds_and_the_next_shorter_does_not(diameter, torque, peak_factor):
    length = least_key(diameter, torque, peak_factor * torque, KEY_YIELD, 1)
    shorter = max(each for each in key_for(diameter).lengths if each < length)
    assert not prove(length, 1, torque, peak_factor * torque, diameter).failed
    assert prove(shorter, 1, torque, peak_factor * torque, diameter).failed


def test_length_does_not_help_beyond_the_cap():
    most = 369 * 3 * 52 * 20
    assert least_key(40, 0.99 * most, 0, KEY_YIELD, 1) == 70
    assert least_key(40, 1.01 * most, 0, KEY_YIELD, 1) is None


@pytest.mark.parametrize(("length", "count"), [(12, 1), (32, 3), (32, 0)])
def test_an_impossible_joint_is_refused(length, count):
    with pytest.raises(InputError):
        prove(length, count)
