"""Invariants: a shaft gets the kind of bearings that is asked for, and a frozen spec keeps them."""

import math
from functools import cache

import pytest

import hoist
from hoist.elements.bearing import BearingDemand, prove_bearing
from hoist.errors import InputError, NoDesignError
from hoist.freezing import frozen
from hoist.ledger import Ledger
from hoist.reading import parse_spec
from hoist.sizing.components.shafts.adjusted import end_play
from hoist.sizing.components.shafts.checks import bent
from hoist.tables.bearings import BEARINGS, TAPERED_BEARINGS, TAPERED_PAIRS, THIN_BEARINGS, bearing

pytestmark = pytest.mark.slow

LOAD = {"capacity": "2 t", "speed": "12 m/min", "lift": "6 m"}
HELICAL = [{"helix_angle": "15 deg"}] * 2
WORM_ON_BALLS = {"bearing": "NU 306", "locating_bearing": "7306 B"}


def spec(**gearbox):
    return parse_spec({"load": LOAD, "gearbox": {"concept": "spur2", **gearbox}})


@cache
def helical(kind):
    return hoist.size(spec(bearings=kind, stage=HELICAL))


def kinds(design):
    return [tuple(bearing.kind for bearing in laid.bearings) for laid in design.unit.shafts]


@pytest.mark.parametrize("kind", ["ball", "tapered", "spherical"])
def test_all_shafts_get_the_kind(kind):
    assert helical(kind).ok
    assert kinds(helical(kind)) == [(kind, kind)] * 3


def test_beside_cylindrical_rollers_another_kind_locates_only_under_thrust():
    assert kinds(hoist.size(spec(bearings="cylindrical"))) == [("cylindrical", "cylindrical")] * 3
    design = helical("cylindrical")
    locating, floating = zip(*kinds(design), strict=True)
    assert design.ok
    assert set(floating) == {"cylindrical"}
    assert set(locating) - {"cylindrical"}
    assert [boss.rear.bearing.kind for boss in design.unit.housing.bosses] == list(locating)


def test_a_shafts_own_kind_goes_first_and_survives_freezing():
    design = hoist.size(spec(bearings="cylindrical", stage=HELICAL, shaft=[{}, {"bearing_kind": "ball"}]))
    assert kinds(design)[1] == ("ball", "ball")
    again = hoist.size(parse_spec(frozen(design)))
    assert [laid.shaft for laid in again.unit.shafts] == [laid.shaft for laid in design.unit.shafts]
    assert kinds(again) == kinds(design)


@pytest.mark.parametrize(
    ("gearbox", "message"),
    [
        ({"concept": "planetary", "bearings": "ball"}, "gearbox.bearings with concept planetary"),
        ({"concept": "bought", "bearings": "ball"}, "gearbox.bearings with concept bought"),
        ({"concept": "worm", "bearings": "spherical"}, "gearbox.bearings with concept worm"),
        ({"concept": "spur-worm", "shaft": [{}, {}, {"bearing_kind": "spherical"}]}, "on a worm's shaft"),
        ({"bearings": "ball", "shaft": [{"bearing": "NU 206"}]}, 'the kind "ball"'),
        ({"concept": "worm", "bearings": "tapered", "shaft": [WORM_ON_BALLS]}, 'the kind "tapered"'),
        ({"shaft": [{"bearing": "NU 206", "locating_bearing": "6306"}]}, "same bore, outside diameter"),
    ],
)
def test_a_kind_that_cannot_be_had_is_refused(gearbox, message):
    with pytest.raises(InputError, match=message):
        hoist.size(spec(**gearbox))


@pytest.mark.parametrize("concept", ["planetary", "worm-spur"])
def test_another_concept_does_not_pass_over_the_kind(concept):
    with pytest.raises(NoDesignError, match=r"gearbox\.bearings"):
        hoist.size(spec(bearings="spherical").for_concept(concept))


def test_an_adjusted_pair_is_in_equilibrium_and_one_bearing_has_only_its_induced_thrust():
    design = helical("tapered")
    for laid in design.unit.shafts:
        a, b = (
            {
                key: design.ledger.steps[f"bearing{laid.task.number}{side}.{key}_load"].value
                for key in ("radial", "axial")
            }
            for side in "ab"
        )
        assert b["axial"] - a["axial"] == pytest.approx(laid.task.thrust)
        spare = [each["axial"] - each["radial"] / 2 / laid.sizes.bearing.taper.y for each in (a, b)]
        assert min(spare) == pytest.approx(0, abs=1e-6)
        assert [force[2] for force in bent(laid).reactions] == pytest.approx([a["axial"], -b["axial"]])
        on_covers = design.ledger.steps[f"{laid.task.name}.cover.thrust"].value
        assert on_covers >= max(a["axial"], b["axial"]) - 1e-6
        assert any(check.startswith(f"bolt_cover{laid.task.number}.") for check in design.ledger.checks)


def test_the_covers_close_on_an_adjusted_pair_through_one_shim():
    unit = helical("tapered").unit
    h = unit.housing
    for laid, boss in zip(unit.shafts, h.bosses, strict=True):
        b, (rear, front) = laid.sizes.bearing, laid.bearing_starts
        assert -h.boss_length + boss.rear.cover.spigot_length == pytest.approx(rear)
        nose = h.width + h.boss_length - boss.front.cover.spigot_length
        assert nose - boss.front.shim == pytest.approx(front + b.width)
        assert not (boss.rear.shim or boss.rear.held or boss.front.held)
        # Face to face, the pressure centres are closer than the bearings.
        span = laid.supports[1] - laid.supports[0]
        assert span == pytest.approx(front + b.width - rear - 2 * b.taper.pressure_centre)
        assert span < front - rear
        assert 11.5e-6 * 10 * (front - rear) < end_play(laid)[0] < end_play(laid)[1] <= 0.2


def test_a_frozen_spec_keeps_tapered_rollers_without_the_key():
    tables = frozen(helical("tapered"))
    del tables["gearbox"]["bearings"]
    again = hoist.size(parse_spec(tables))
    assert [laid.shaft for laid in again.unit.shafts] == [
        laid.shaft for laid in helical("tapered").unit.shafts
    ]


def test_a_worm_is_located_by_a_matched_pair_whose_cones_are_held():
    design = hoist.size(spec(concept="worm", bearings="tapered"))
    worm, wheel = design.unit.layout.boxes[0].shafts
    pair, rear = worm.sizes.locator, worm.task.located < 0
    assert design.ok and wheel.sizes.bearing.adjusted and pair in TAPERED_PAIRS
    groove = worm.shaft.groove("rear ring" if rear else "front ring")
    seats = [section.role for section in worm.shaft.sections]
    if rear:
        held = (
            worm.shaft.edges[seats.index("rear bearing seat") + 1] - groove.start - groove.ring.groove_width
        )
    else:
        held = groove.start - worm.shaft.edges[seats.index("front bearing seat")]
    assert held == pytest.approx(2 * pair.taper.cone_width)


@pytest.mark.parametrize(
    ("row", "axial", "dynamic", "static"),
    [
        (bearing("30208"), 3e3, 10e3, 10e3),
        (bearing("30208"), 8e3, 0.4 * 10e3 + 1.6 * 8e3, 0.5 * 10e3 + 0.88 * 8e3),
        (TAPERED_PAIRS[4], 5e3, 10e3 + 1.12 * 0.73 * 5e3, 10e3 + 2 * 0.4 * 5e3),
        (TAPERED_PAIRS[4], 20e3, 0.67 * 10e3 + 1.68 * 0.73 * 20e3, 10e3 + 2 * 0.4 * 20e3),
    ],
)
def test_equivalent_loads_of_tapered_rollers_follow_the_makers_catalogue(row, axial, dynamic, static):
    """Schaeffler HR 1, pages 468 and 469, for a 30208 and for a pair of 31308 under 10 kN."""
    prove_bearing(ledger := Ledger(), row, BearingDemand(10e3, axial, 10, None, ((1, 1),), 1, 1))
    assert ledger.steps["equivalent_load"].value == pytest.approx(dynamic)
    assert ledger.steps["static_load"].value == pytest.approx(static)


def test_the_tables_agree_with_the_contact_angle_and_with_iso_15():
    for b in TAPERED_BEARINGS:  # ISO 281 and ISO 76: e = 1.5 tan α, Y = 0.4 cot α, Y0 = 0.22 cot α
        t = b.taper
        assert (t.y, t.y0) == pytest.approx((0.6 / b.e, 0.33 / b.e), rel=0.04)
        assert t.pressure_centre == pytest.approx(b.width / 2 + (b.bore + b.outside) * b.e / 6, rel=0.13)
        assert t.cup_width < t.cone_width <= b.width
        assert b.bore < b.shaft_shoulder < b.housing_shoulder < b.outside
    series_60 = {b.bore: b for b in BEARINGS if b.kind == "ball" and b.light}
    for b in THIN_BEARINGS:
        usual = series_60[b.bore]
        assert (b.outside == usual.outside) == b.designation.startswith("160")
        assert b.width < usual.width and b.light
        assert b.mass < 7.85e-6 * math.pi / 4 * (b.outside**2 - b.bore**2) * b.width


def test_a_thin_bearing_fails_where_its_retaining_ring_would_touch_the_cover():
    design = hoist.size(spec(shaft=[{}, {}, {"bearing": "61808"}]))
    assert not design.ledger.checks["shaft3.thin_bearings.ring_lugs"].ok
