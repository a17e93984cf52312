"""The estimated currents against a maker's catalogue, which is not that of our motors."""

import pytest

from hoist.ledger import Ledger
from hoist.sizing.drive.motor import select_motor
from hoist.spec.drive import MotorSpec
from hoist.tables.motors import KILOWATT


def currents(poles, power, share=1.0):
    ledger = Ledger()
    select_motor(ledger, MotorSpec(), poles, power * KILOWATT, share=share)
    return [ledger.steps[f"motor.{name}_current"].value for name in ("rated", "starting")]


@pytest.mark.parametrize(("poles", "power", "listed"), [(4, 0.55, 1.2), (6, 1.5, 3.8), (6, 7.5, 15.7)])
def test_the_rated_current_is_near_that_of_abbs_m3bp_on_400_volts(poles, power, listed):
    assert currents(poles, power)[0] == pytest.approx(listed, rel=0.15)


def test_an_intermittent_rating_raises_the_rated_current_and_not_the_starting_one():
    continuous, intermittent = currents(4, 5.5), currents(4, 7.0, share=0.25)  # the same motor, at 1.3 times
    assert intermittent[0] > 1.25 * continuous[0]
    assert intermittent[1] == pytest.approx(continuous[1], rel=0.03)
