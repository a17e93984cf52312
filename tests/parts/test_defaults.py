"""Invariant: what is left out gives way to what is given. Sizes are closed forms."""

import math

import pytest

import parts
from hoist.errors import InputError
from hoist.shapes import GearBody, Teeth
from parts.gear import gear


@pytest.mark.parametrize("degrees", [25, 30, 33])
def test_gears_of_a_large_pressure_angle(degrees):
    teeth = Teeth(2, 20, 10, pressure_angle=math.radians(degrees))
    for solid in parts.spur_gear(2, 20, 10, 12, pressure_angle=degrees), gear(teeth, GearBody(12, 20, 0, 10)):
        assert solid.isValid() and solid.BoundingBox().xmax == pytest.approx(22, abs=0.01)
    ring = parts.ring_gear(2, 40, 10, 100, pressure_angle=degrees)
    assert ring.isValid() and ring.isInside((38.5, 0, 5)) and not ring.isInside((38.3, 0, 5))


def test_a_given_radius_is_kept_although_it_is_the_usual_one():
    with pytest.raises(InputError, match="does not fit"):
        parts.spur_gear(2, 20, 10, 12, pressure_angle=25, root_radius=0.38)
    with pytest.raises(InputError, match="do not fit"):
        parts.ring_gear(2, 40, 10, 100, pressure_angle=25, root_radius=0.25)


def test_a_small_rings_tips_stay_outside_the_base_circle():
    ring, base = parts.ring_gear(2, 24, 10, 70), 24 * math.cos(math.radians(20))
    assert ring.isValid() and ring.isInside((base + 0.1, 0, 5)) and not ring.isInside((base, 0, 5))


def test_a_rings_holes_take_half_of_its_rim():
    plain, drilled = parts.ring_gear(2, 40, 10, 117), parts.ring_gear(2, 40, 10, 117, holes=6)
    assert plain.Volume() - drilled.Volume() == pytest.approx(6 * math.pi * 4**2 * 10)


def test_a_long_hub_stays_below_the_teeth():
    solid = parts.spur_gear(2, 20, 10, 25, hub_length=20)
    assert solid.isValid() and solid.isInside((16, 0, 15)) and not solid.isInside((17.5, 0, 15))


@pytest.mark.parametrize(
    "given", [{"groove_depth": 7}, {"groove_radius": 9}, {"pitch": 11.1}, {"diameter": 30}], ids=str
)
def test_a_drum_fits_round_one_given_dimension(given):
    assert parts.rope_drum(**{"diameter": 260, "rope_diameter": 11, "turns": 1} | given).isValid()


@pytest.mark.parametrize("given", [{"bore": 195}, {"hub_width": 6}], ids=str)
def test_a_sheave_fits_round_one_given_dimension(given):
    assert parts.rope_sheave(**{"diameter": 250, "rope_diameter": 11, "bore": 80} | given).isValid()
