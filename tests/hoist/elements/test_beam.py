"""Expected values are closed forms of beam theory, equilibrium, and Maxwell's reciprocity."""

import math

import numpy as np
import pytest

from hoist.elements.beam import LoadCase, PointLoad, TorqueSpan, solve_beam
from hoist.errors import InputError
from hoist.shapes import Section, Shaft

E = 206_000
BAR = Shaft((Section("bar", 40, 400),))
STEPPED = Shaft((Section("end", 30, 100), Section("tube", 60, 200, bore=40), Section("end", 30, 100)))


def stiffness(diameter, bore=0):
    return E * math.pi * (diameter**4 - bore**4) / 64


def solve(shaft, supports, *loads, torques=()):
    return solve_beam(shaft, supports, LoadCase(loads, torques), E)


def test_a_load_between_the_supports():
    beam = solve(BAR, (0, 400), PointLoad(100, (600, -800, 0)))
    a, b, span, EI = 100, 300, 400, stiffness(40)
    assert np.array(beam.reactions) == pytest.approx(np.array([(-450, 600, 0), (-150, 200, 0)]))
    assert beam.radial == pytest.approx((750, 250))
    assert beam.moments(100) == pytest.approx((-45_000, 60_000))
    assert beam.most_bent(0, 400) == 100
    sag = a**2 * b**2 / (3 * EI * span)
    assert beam.deflections(100) == pytest.approx((600 * sag, -800 * sag))
    assert beam.slope(0) == pytest.approx(1000 * a * b * (span + b) / (6 * EI * span))
    assert beam.slope(400) == pytest.approx(1000 * a * b * (span + a) / (6 * EI * span))


@pytest.mark.parametrize(("supports", "tip"), [((0, 300), 400), ((400, 100), 0)])
def test_an_overhung_load(supports, tip):
    beam = solve(BAR, supports, PointLoad(tip, (0, 900, 0)))
    assert beam.radial == pytest.approx((300, 1200))
    assert beam.moment(supports[1]) == pytest.approx(90_000)
    assert beam.deflection(tip) == pytest.approx(900 * 100**2 * 400 / (3 * stiffness(40)))


def test_a_stepped_hollow_shaft():
    beam = solve(STEPPED, (0, 400), PointLoad(200, (1000, 0, 0)))
    by_castigliano = 1000 / 6 * (100**3 / stiffness(30) + (200**3 - 100**3) / stiffness(60, 40))
    assert beam.deflection(200) == pytest.approx(by_castigliano)
    assert beam.slope(200) == pytest.approx(0, abs=1e-15)


def test_an_axial_force_off_the_axis_is_a_couple():
    beam = solve(BAR, (0, 400), PointLoad(100, (0, 0, 2000), at=(0, 50)))
    assert beam.radial == pytest.approx((250, 250)) and beam.axial == 2000
    assert beam.moment(100) == pytest.approx(75_000)  # the larger side of the jump
    assert beam.moment(99) == pytest.approx(250 * 99)
    assert [beam.axial_force(z) for z in (50, 100, 101)] == [2000, 2000, 0]
    assert beam.slope(400) == pytest.approx(100_000 * (400**2 - 3 * 100**2) / (6 * stiffness(40) * 400))


@pytest.mark.parametrize("seed", range(10))
def test_any_loads_are_in_equilibrium(seed):
    random = np.random.default_rng(seed).uniform
    loads = [
        PointLoad(random(5, 395), tuple(random(-1e3, 1e3, 3)), tuple(random(-90, 90, 2))) for _ in range(4)
    ]
    supports = (random(5, 150), random(250, 395))[:: 1 if seed % 2 else -1]
    beam = solve(STEPPED, supports, *loads)
    loads += map(PointLoad, supports, beam.reactions)
    assert sum(np.array(load.force) for load in loads) == pytest.approx(np.zeros(3), abs=1e-9)
    moment = sum(np.cross((*load.at, load.z), load.force) for load in loads)
    assert moment[:2] == pytest.approx(np.zeros(2), abs=1e-6)
    assert [beam.deflection(z) for z in supports] == pytest.approx([0, 0], abs=1e-12)
    assert (beam.moment(0), beam.moment(398), beam.axial_force(398)) == (0, 0, 0)


def test_deflections_are_reciprocal():
    one, other = (solve(STEPPED, (50, 330), PointLoad(z, (1000, 0, 0))) for z in (170, 390))
    assert one.deflections(390) == pytest.approx(other.deflections(170))


def test_torques_add_and_reach_the_ends_of_their_spans():
    beam = solve(BAR, (0, 400), torques=(TorqueSpan(100, 0.1 * 3000, 5), TorqueSpan(400, 200, -2)))
    assert [beam.torque(z) for z in (50, 100, 200, 250, 300 + 1e-9, 350)] == [0, 5, 5, 3, 3, -2]
    assert beam.torque(0, 120) == 5


@pytest.mark.parametrize(
    ("supports", "z"), [((0, 401), 10), ((0, 400), -1), ((50, 50), 10), ((0, 400), math.nan)]
)
def test_impossible_places_are_refused(supports, z):
    with pytest.raises(InputError, match="z = "):
        solve(BAR, supports, PointLoad(z, (1, 0, 0)))
