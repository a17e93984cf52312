import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from hoist.elements.gears import Pair, mesh_forces, pair_geometry, pinion_shift, shift_sum
from hoist.elements.gears.involute import span
from hoist.elements.gears.pitting import contact_ratio_factor, zone_factor
from hoist.errors import InputError
from hoist.ledger import SILENT, Ledger

PLAIN = Pair(2, (23, 94), 60, (0, 0))


def spans(pair, counts):
    angle = pair.pressure_angle
    return [
        span(*gear, pair.module, angle, angle) for gear in zip(counts, pair.teeth, pair.shift, strict=True)
    ]


def test_fzg_type_c():
    """GEARpie's report for the FZG test gears C14, whose tips are not shortened."""
    tips = (4.5 * (18 + 2 * 0.1817), 4.5 * (26 + 2 * 0.1715))
    g = pair_geometry(
        Ledger(), Pair(4.5, (16, 24), 14, (0.1817, 0.1715), tip_diameters=tips, thinning=(0, 0))
    )
    assert (g.centre_distance, g.base_pitch, g.contact_ratio) == approx((91.5, 13.285, 1.46), rel=3e-3)
    assert g.contact_ratio * g.base_pitch == approx(19.43, rel=3e-3)
    diameters = np.array([g.base_diameter, g.working_diameter, g.tip_diameter, g.root_diameter])
    radii = [[33.829, 50.743], [36.6, 54.9], [41.318, 59.272], [31.193, 49.147]]
    assert diameters / 2 == approx(np.array(radii), rel=1e-4)
    assert zone_factor(0, g.transverse_angle, g.working_angle) == approx(2.342, rel=3e-3)
    assert contact_ratio_factor(g.contact_ratio, 0) == approx(0.92, rel=3e-3)
    assert mesh_forces(SILENT, g.pair, g, 200e3) == approx((5464.5, 2256.6, 0), rel=1e-4)


def test_sun_and_planet_of_a_wind_turbine():
    """KISSsoft's report on stage 1 of the NREL 5 MW gearbox."""
    pair = Pair(45, (19, 17), 491, (0.617, 0.8021), thinning=(0, 0))
    g = pair_geometry(Ledger(), pair)
    assert (g.centre_distance, math.degrees(g.working_angle)) == approx((863, 28.118), rel=1e-4)
    assert g.contact_ratio == approx(1.115, rel=1e-3)
    assert (*g.tip_diameter, *g.root_diameter) == approx((978.808, 905.47, 798.03, 724.692), rel=1e-4)
    assert spans(pair, (3, 3)) == approx([363.082, 367.52], rel=1e-4)


def test_sun_and_planet_of_a_small_stage():
    """The listing of a program of the University of Ljubljana."""
    pair = Pair(1.75, (21, 43), 20, (0.438, 0.0426), thinning=(0, 0))
    g = pair_geometry(Ledger(), pair)
    assert (g.centre_distance, *g.tip_diameter) == approx((56.8, 41.7008, 78.817), rel=1e-4)
    assert g.span_teeth == (3, 5)
    assert g.span == approx((13.9546, 24.353), rel=1e-3)


def test_the_backlash_is_what_both_spans_lose():
    thinned, full = (pair_geometry(SILENT, replace(PLAIN, thinning=t)) for t in (None, (0, 0)))
    assert sum(full.span) - sum(thinned.span) == approx(thinned.backlash)
    assert thinned.backlash == approx(2 / 3 * (0.06 + 0.0005 * 117 + 0.03 * 2))


def test_the_tooth_force_is_normal_to_the_flank():
    pair = Pair(3, (19, 70), 40, (0.5, 0.4), math.radians(-15))
    g = pair_geometry(SILENT, pair)
    normal = 2 * 500e3 / g.base_diameter[0] / math.cos(g.base_helix_angle)
    assert math.hypot(*mesh_forces(SILENT, pair, g, 500e3)) == approx(normal)


def test_the_split_of_shifts_meets_the_centre_distance_without_undercut():
    z1, z2, beta, gain = np.meshgrid(range(12, 40), range(40, 140, 9), np.radians([0, 12, 20]), [0, 0.3, 0.7])
    a = 2 * ((z1 + z2) / (2 * np.cos(beta)) + gain)
    total = shift_sum(2, z1, z2, beta, a)
    x1 = pinion_shift(total, z1, z2, beta)
    g = pair_geometry(SILENT, Pair(2, (z1, z2), 30, (x1, total - x1), beta))
    assert g.centre_distance == approx(a)
    assert (g.undercut_limit[0] <= z1).all() and (g.undercut_limit[1] <= z2).all()
    assert (g.utilisation[z1 >= 17] <= 1).all()


def test_equal_gears_share_the_shift_and_an_impossible_distance_has_none():
    assert pinion_shift(0.6, 30, 30, 0) == approx(0.3)
    assert math.isnan(shift_sum(2, 20, 40, 0, 50))


def test_the_undercut_limit_of_unshifted_teeth_is_the_textbook_one():
    assert pair_geometry(SILENT, replace(PLAIN, thinning=(0, 0))).undercut_limit[0] == approx(17.1, abs=0.01)


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"teeth": (14, 40)}, "undercut1"),
        ({"teeth": (40, 14)}, "undercut2"),
        ({"teeth": (12, 94)}, "interference1"),
        ({"teeth": (14, 94), "shift": (0.7, -0.7)}, "tip_thickness1"),
        ({"tip_diameters": (48, 190)}, "contact_ratio"),
        ({"tip_diameters": (51, 192)}, "tip_clearance1"),
    ],
)
def test_each_limit_can_fail(change, check):
    ledger = Ledger()
    g = pair_geometry(ledger, replace(PLAIN, **change))
    assert check in [failed.id for failed in ledger.failed]
    assert g.utilisation == approx(max(made.utilisation for made in ledger.checks.values()))


def test_soft_teeth_may_have_thinner_tips():
    pair = Pair(2, (14, 60), 20, (0.55, 0))
    assert (
        pair_geometry(SILENT, pair, hardened=False).utilisation <= 1 < pair_geometry(SILENT, pair).utilisation
    )


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"module": 0}, "module is 0 mm"),
        ({"teeth": (23, -94)}, "teeth is -94"),
        ({"width": math.nan}, "face width"),
        ({"root_radius": 0.6}, "root radius"),
        ({"teeth": (20, 20), "shift": (-1, -1)}, "do not mesh"),
        ({"tip_diameters": (40, 192)}, "do not mesh"),
    ],
)
def test_an_impossible_pair_is_refused(change, message):
    with pytest.raises(InputError, match=message):
        pair_geometry(Ledger(), replace(PLAIN, **change))


def test_an_impossible_candidate_is_not_usable():
    shifts = np.array([0.2, -1.0])
    assert (pair_geometry(SILENT, Pair(2, (20, 20), 20, (shifts, shifts))).utilisation <= 1).tolist() == [
        True,
        False,
    ]
