"""Planetary sets against published results, closed forms and invariants."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from hoist.elements.gears import check_rating, involute, pitting, planetary, rim, root_form, shift_sum
from hoist.elements.gears.internal import internal_geometry
from hoist.elements.gears.planetary import PlanetSet, set_geometry
from hoist.elements.gears.planetary_rating import SetLoading, rate_set, set_efficiency
from hoist.errors import InputError
from hoist.kinds import HOUR, MINUTE
from hoist.ledger import SILENT, Ledger
from hoist.tables.materials import gear_material

ALPHA = math.radians(20)
STEELS = gear_material("16MnCr5"), gear_material("16MnCr5"), gear_material("42CrMo4")
PLAIN = PlanetSet(2, (23, 37, 97), 30, (0, 0, 0))
LOADING = SetLoading(200e3, 2.0, 3200 * HOUR, ((0.5, 1.0), (0.5, 0.3)), 500e3, 1.1, 1.1, 150)


def recorded(gears=PLAIN, loading=LOADING, materials=STEELS, **rims):
    ledger = Ledger()
    g = set_geometry(ledger, gears)
    check_rating(ledger, rate_set(ledger, g, materials, loading, **rims).lowest, 1.1, 1.5)
    set_efficiency(ledger, g, materials, loading)
    return ledger


def values(ledger):
    return {key: step.shown for key, step in ledger.steps.items()}


def failed(gears):
    ledger = Ledger()
    set_geometry(ledger, gears)
    return {check.id for check in ledger.failed}


@pytest.fixture(scope="module")
def turbine():
    """Stage 1 of the NREL 5 MW gearbox: a KISSsoft 03/2017 report to ISO 6336:2006, method B.

    The thinning is the least that the report allows sun and planets.
    """
    gears = PlanetSet(45, (19, 17, 56), 491, (0.617, 0.8021, -0.5013), ring_tip=2475.118, thinning=0.175)
    hard = replace(STEELS[0], root_limit=430)
    soft = replace(STEELS[2], contact_limit=700, root_limit=290)
    torque, steady = 999_650.9e3, ((1.0, 1.0),)
    loading = SetLoading(torque, (47.8 - 12.1) / MINUTE, 175_200 * HOUR, steady, torque, 1.25, 1.1, 220)
    return recorded(gears, loading, (hard, hard, soft))


GEOMETRY = {
    "centre_distance": 863, "working_angle": 28.118, "contact_ratio": 1.115, "tip_diameter1": 978.808,
    "tip_diameter2": 905.47, "root_diameter1": 797.549, "root_diameter2": 724.211, "span1": 362.917,
    "span2": 367.356, "ring_mesh.centre_distance": -863, "ring_mesh.working_angle": 17.161,
    "ring_mesh.contact_ratio": 1.278, "ring_mesh.root_diameter2": -2677.618,
    "ring_mesh.tip_clearance1": 23.074, "ring_mesh.tip_thickness2": 38.407 - 0.175,
}  # fmt: skip
RATING = {
    "sun_mesh.tangential_force": 779_454.877, "ring_mesh.tangential_force": 779_454.877,
    "sun_mesh.load_cycles1": 1124.7e6, "sun_mesh.load_cycles2": 419e6, "ring_mesh.load_cycles1": 419e6,
    "ring_mesh.load_cycles2": 381.6e6, "sun_mesh.zone_factor": 2.06, "ring_mesh.zone_factor": 2.71,
    "sun_mesh.contact_ratio_factor": 0.981, "ring_mesh.contact_ratio_factor": 0.952,
    "sun_mesh.single_contact_factor1": 1.04, "sun_mesh.single_contact_factor2": 1.05,
    "ring_mesh.single_contact_factor1": 1, "ring_mesh.single_contact_factor2": 1,
    "sun_mesh.nominal_contact_stress": 759.92, "ring_mesh.nominal_contact_stress": 588.62,
    "sun_mesh.flank1.stress_limit": 1368.61, "sun_mesh.flank2.stress_limit": 1410.69,
    "ring_mesh.lubricant_factor": 1.038, "ring_mesh.velocity_factor": 0.916,
    "ring_mesh.flank2.life_factor": 0.94, "sun_mesh.nominal_root_stress1": 113.46,
    "sun_mesh.nominal_root_stress2": 108.94, "ring_mesh.nominal_root_stress1": 95.7,
    "sun_mesh.root1.stress_limit": 586.11, "sun_mesh.root2.stress_limit": 419.35,
    "ring_mesh.root1.stress_limit": 419.35, "ring_mesh.root2.life_factor": 0.907,
    "ring_mesh.root2.size_factor": 0.85, "ring_mesh.root2.load_angle": 19.59,
    "ring_mesh.root2.bending_arm": 78.4,
}  # fmt: skip


@pytest.mark.parametrize(("published", "tolerance"), [(GEOMETRY, 3e-4), (RATING, 5e-3)])
def test_the_turbine_stage_agrees_with_its_report(turbine, published, tolerance):
    found = values(turbine)
    assert {key: found[key] for key in published} == approx(published, rel=tolerance)


def test_the_turbine_sun_and_planets_have_the_safeties_of_the_report(turbine):
    """The report is given K_v = 1.01 and K_Hβ = 1.15, where 1.006 and 1.134 are computed."""
    found = values(turbine)
    safeties = [found[f"sun_mesh.{part}{i}.safety"] for part in ("flank", "root") for i in (1, 2)]
    assert safeties == approx([1.37, 1.41, 3.33, 2.48], rel=0.015)


def test_the_turbine_ring_fails_in_pitting(turbine):
    """The report has 0.96, and counts on work hardening (Z_W = 1.135) and a ring of Rz 8 µm."""
    found = values(turbine)
    assert [check.id for check in turbine.failed] == ["pitting"]
    assert found["pitting_safety"] == found["ring_mesh.flank2.safety"] < 0.96

    Z_R = pitting.roughness_factor(4.8, 8, found["ring_mesh.relative_radius"], 700)
    limit = found["ring_mesh.flank2.stress_limit"] / found["ring_mesh.roughness_factor"] * Z_R * 1.135
    stress = pitting.contact_stress(found["ring_mesh.nominal_contact_stress"], 1, 1.25 * 1.1 * 1.05 * 1.15)
    assert (limit, stress, limit / stress) == approx((727.36, 758.46, 0.96), rel=0.005)


def test_the_turbine_ring_has_a_sharper_root_than_in_the_report(turbine):
    """The report takes the 22.24 mm fillet of the 2006 edition's substitute rack, not the 13.5 mm drawn."""
    found = values(turbine)
    assert found["ring_mesh.root2.chord"] == approx(129.4, rel=0.02)
    assert 95.32 < found["ring_mesh.nominal_root_stress2"] < 1.2 * 95.32
    Y_F = root_form.form_factor(78.4, 129.4, 45, math.radians(19.59), ALPHA, 1)
    Y_S = root_form.stress_correction_factor(129.4, 78.4, root_form.notch_parameter(129.4, 22.24))
    assert approx((1.27, 2.13), rel=0.005) == (Y_F, Y_S)


def test_the_turbine_torques_and_the_span_of_its_ring():
    on_ring = 999_650.9 * planetary.ring_ratio(19, 56)
    assert (on_ring, planetary.carrier_torque(999_650.9, on_ring)) == approx((2_946_339.4, 3_945_990.3))
    assert involute.span(8, 56, 0.5013, 45, ALPHA, ALPHA) == approx(1047.07, abs=0.005)


def test_the_ljubljana_set():
    """A program listing of the University of Ljubljana."""
    gears = PlanetSet(1.75, (21, 43, 108), 20, (0.438, 0.0426, 0), ring_tip=185.4992, thinning=0)
    g = set_geometry(SILENT, gears)
    assert (g.sun_mesh.centre_distance, -g.ring_mesh.centre_distance) == approx((56.8, 56.8), abs=1e-3)
    assert (*g.sun_mesh.tip_diameter, *g.sun_mesh.span) == approx(
        (41.7008, 78.817, 13.9546, 24.353), abs=1e-3
    )
    assert planetary.carrier_ratio(21, 108) == approx(6.14286)
    assert shift_sum(1.75, 43, -108, 0, -56.8) == approx(0.0426, abs=1e-4)


def test_a_plain_set_is_sound_and_every_formula_prints():
    ledger = recorded(planet_bore=40, ring_outside=220)
    assert not ledger.failed
    assert all(step.formula.expression for step in ledger.steps.values() if step.formula)
    assert all(math.isfinite(step.value) for step in ledger.steps.values())


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"teeth": (23, 38, 99)}, "assembly"),
        ({"shift": (0, 0, -0.1)}, "coaxiality"),
        ({"teeth": (18, 111, 240), "shift": (0.3, -0.3, 0.3)}, "neighbours"),
        ({"teeth": (23, 22, 67), "ring_tip": 130}, "ring_mesh.interference1"),
        ({"ring_tip": 195}, "ring_mesh.contact_ratio"),
        ({"dedendum": 1.5, "root_radius": 0.3}, "ring_mesh.root_land"),
    ],
)
def test_each_condition_can_fail(change, check):
    gears = replace(PLAIN, **change)
    assert check in failed(gears)
    assert set_geometry(SILENT, gears).utilisation > 1


@pytest.mark.parametrize("difference", [5, 6, 7, 8, 10, 11, 12])
def test_full_depth_tips_collide_where_the_numbers_of_teeth_are_close(difference):
    """Unshifted 20° teeth need a difference above 9 (SDP/SI, Elements of Metric Gear Technology)."""
    gears = PlanetSet(1, (20, 60 - difference, 60), 10, (0, 0, 0), ring_tip=58)
    assert (set_geometry(SILENT, gears).ring_mesh.tip_gap < 0) == (difference < 9)


def test_free_ring_tips_stay_clear_of_a_small_planet():
    gears = replace(PLAIN, teeth=(20, 19, 58), shift=(0, 0, 0))
    assert not failed(gears)
    assert "ring_mesh.interference1" in failed(replace(gears, ring_tip=2 * (58 - 2)))


def test_long_planet_tips_reach_the_fillet_of_the_ring():
    """Of the 0.5 mm of clearance, the fillet takes 0.6 (1 - sin 23°) = 0.37 mm."""
    pair = set_geometry(SILENT, PLAIN).ring_mesh.pair
    for longer, expected in ((0.1, []), (0.17, ["interference2"])):
        ledger = Ledger()
        internal_geometry(ledger, pair, 78 + 2 * longer)
        assert [check.id for check in ledger.failed] == expected


def test_a_ring_that_cannot_mesh_is_refused():
    with pytest.raises(InputError, match="do not mesh"):
        set_geometry(Ledger(), replace(PLAIN, teeth=(23, 37, 38)))


def test_rim_factors_follow_their_closed_forms():
    assert rim.external_rim_factor(np.array([5.4, 3.6]), 109, 100) == approx([1, 1.6 * math.log(2.242 / 0.8)])
    assert rim.internal_rim_factor(np.array([7, 5]), 2) == approx([1, 1.15 * math.log(8.324 / 2.5)])


def test_thin_rims_raise_the_root_stress_of_their_own_gear_only():
    """The root diameters are 68.9 and 199 mm."""
    full, thin = values(recorded()), values(recorded(planet_bore=62, ring_outside=208))
    Y_2, Y_3 = thin["planet_rim_factor"], thin["ring_rim_factor"]
    keys = [f"{mesh}_mesh.root{i}.stress" for mesh in ("sun", "ring") for i in (1, 2)]
    assert [thin[key] / full[key] for key in keys] == approx([1, Y_2, Y_2, Y_3])
    assert min(Y_2, Y_3) > 1.4
    assert {"planet_rim", "ring_rim"} <= {c.id for c in recorded(planet_bore=65, ring_outside=205).failed}
    with pytest.raises(InputError, match="bore of 70 mm"):
        recorded(planet_bore=70)


def test_uneven_sharing_acts_like_more_torque_at_the_peak():
    shared = values(recorded(loading=replace(LOADING, load_sharing=1.3)))
    more = values(recorded(loading=replace(LOADING, load_sharing=1, torque=260e3, peak_torque=650e3)))
    keys = "pitting_safety", "root_safety", "static_pitting_safety", "static_root_safety"
    assert [shared[key] for key in keys] == approx([more[key] for key in keys])


def test_the_pin_carries_the_carrier_torque():
    """With equal working angles the radial forces cancel, and p F a is the carrier's torque."""
    force = planetary.pin_force(1.1, 200e3, 3, 46 * math.cos(ALPHA), ALPHA, ALPHA)
    assert 3 * force * 60 == approx(1.1 * 200e3 * (1 + 97 / 23))


def test_only_the_rolling_power_has_losses():
    """The meshes pass the sun's torque at the sun's speed against the carrier."""
    rolling = 1 - 1 / planetary.carrier_ratio(23, 97)
    assert planetary.carrier_efficiency(0.97, 23, 97) == approx(1 - 0.03 * rolling)


def test_an_array_of_sets_rates_like_each_alone():
    widths = np.array([20.0, 35.0])
    rating = rate_set(SILENT, set_geometry(SILENT, replace(PLAIN, width=widths)), STEELS, LOADING).lowest
    alone = [values(recorded(replace(PLAIN, width=width))) for width in widths]
    for key in ("pitting_safety", "root_safety", "static_root_safety"):
        assert getattr(rating, key) == approx([each[key] for each in alone])
