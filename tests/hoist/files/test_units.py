"""Expected values are the definitions of the units."""

import math

import pytest

from hoist.errors import InputError
from hoist.files import units
from hoist.files.units import read_quantity


@pytest.mark.parametrize(
    ("text", "measure", "value"),
    [
        ("4,5 m/min", units.VELOCITY, 75),
        ("0.075m/s", units.VELOCITY, 75),
        ("20 ft/min", units.VELOCITY, 101.6),
        ("5 000 kg", units.LOAD, 5000),
        ("5\u202f000\xa0kg", units.LOAD, 5000),
        ("5'000 kg", units.LOAD, 5000),
        ("5.000,5 kg", units.LOAD, 5000.5),
        ("5,000.5 kg", units.LOAD, 5000.5),
        ("5e3 kg", units.LOAD, 5000),
        ("1.500 t", units.LOAD, 1500),
        ("49.05 kN", units.LOAD, 5000),
        ("5 short_ton", units.LOAD, 4535.9237),
        ("159.660 mm", units.LENGTH, 159.66),
        ("0.125 h", units.DURATION, 450),
        ("40 Nm", units.TORQUE, 40_000),
        ("40 N·m", units.TORQUE, 40_000),
        ("−40 N*m", units.TORQUE, -40_000),
        ("1400 U/min", units.SPEED, 1400 / 60),
        ("955 1/min", units.SPEED, 955 / 60),
        ("955 rpm", units.SPEED, 955 / 60),
        ("955 min⁻¹", units.SPEED, 955 / 60),
        ("951/min", units.SPEED, 951 / 60),
        ("100 rad/s", units.SPEED, 100 / (2 * math.pi)),
        ("80 N/mm2", units.STRESS, 80),
        ("80 N/mm²", units.STRESS, 80),
        ("80 MPa", units.STRESS, 80),
        ("4 kW", units.POWER, 4e6),
        ("0.03 kgm²", units.INERTIA, 0.03),
        ("300 kg*cm^2", units.INERTIA, 0.03),
        ("12°", units.ANGLE, math.radians(12)),
        ("5 µm", units.ROUGHNESS, 5),
        ("0", units.LOAD, 0),
    ],
)
def test_a_quantity_means_what_an_engineer_means(text, measure, value):
    assert read_quantity(text, measure, largest=100_000) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("5.000 kg", '"5 kg" or "5000 kg"'),
        ("5,125 kg", '"5.1250 kg" or "5125 kg"'),
        ("5 ton", r"t \(1000 kg\) or short_ton"),
        ("5000", "needs a unit"),
        ("5 m", "not a unit of a mass"),
        ("5 stones", "unknown"),
        ("2*3 kg", "not a number"),
        ("10³ kg", "not a number"),
        ("1½ t", "not a number"),
        ("5 t 300 kg", "unknown"),
        ("50 00 kg", "not a number"),
        ("1.2.3 kg", "not a number"),
        ("1e999 kg", "not a number"),
        ("nan kg", "number"),
        ("inf kg", "number"),
        ("5 nan", "unknown"),
        ("", "number"),
    ],
)
def test_a_doubtful_quantity_is_refused(text, reason):
    with pytest.raises(InputError, match=reason):
        read_quantity(text, units.LOAD, largest=200_000)
