import math

import pytest

from hoist.elements import oil
from hoist.ledger import Ledger
from hoist.shapes import belts
from hoist.sizing.components.housings.oil import Dipping, check_seal, size_oil_bath
from hoist.tables.seals import seal_for

STADIUM = ((200, 0, 50), (0, 0, 50))


def test_a_belt_round_two_equal_circles_is_a_stadium():
    assert belts.perimeter(STADIUM, 10) == pytest.approx(400 + math.tau * 60, rel=1e-4)
    assert belts.area(STADIUM) == pytest.approx(200 * 100 + math.pi * 50**2, rel=1e-4)
    segment = 50**2 * (math.pi / 3 - math.sqrt(3) / 4)  # half a radius deep
    assert belts.area(STADIUM, below=-25) == pytest.approx(200 * 25 + segment, rel=1e-3)


def test_the_oil_fills_the_sump_less_the_wheel():
    ledger = Ledger()
    bath = size_oil_bath(ledger, [Dipping(0, 0, 80, 20, 2, 5)], 0, STADIUM, 100)
    litres = (100 * (200 * 50 + math.pi * 50**2 / 2) - 20 * math.pi * 40**2 / 2) / 1e6
    assert ledger.steps["oil.quantity"].shown == pytest.approx(litres, rel=1e-3)
    assert 0 <= bath.litres - litres < 0.05


def test_a_dry_wheel_and_a_fast_one_fail():
    ledger = Ledger()
    size_oil_bath(ledger, [Dipping(0, 0, 40, 20, 2, 5), Dipping(1, 0, 90, 20, 2, 50)], -25, STADIUM, 100)
    assert [check.id for check in ledger.failed] == ["stage1.oil_dip", "stage2.oil_speed"]


def test_slower_gears_get_thicker_oil():
    grades = [
        size_oil_bath(Ledger(), [Dipping(0, 0, 90, 20, 2, speed)], 0, STADIUM, 100).grade
        for speed in (20, 8, 1)
    ]
    assert grades == [220, 320, 460]


def test_the_sump_sheds_what_is_lost():
    # 300 W through 1 m² at 15 W/(m²·K) need 20 K.
    assert oil.sump_temperature(25, 600e3, 1, 0.5, 15, 1e6) == pytest.approx(45)


def test_a_seal_that_rubs_too_fast_fails():
    ledger = Ledger()
    check_seal(ledger, seal_for(100), 50)
    assert ledger.steps["rubbing_speed"].value == pytest.approx(5 * math.pi)
    assert ledger.failed
