"""The housing's solids against what the calculation says of them."""

import math
from dataclasses import replace

import cadquery as cq
import pytest

import hoist
from hoist.reading import parse_spec
from hoist.shapes import belts
from hoist.sizing.components.housings.trough_outline import taut
from parts.housing import lid, trough
from parts.kernel.cavities import cavities
from parts.kernel.holes import rod
from parts.kernel.outlines import ALONG_X, belt, slab

pytestmark = pytest.mark.slow

LIGHT = {"load": {"capacity": "500 kg", "speed": "6 m/min", "lift": "4 m"}}


@pytest.fixture(scope="module", params=[3, 4])
def unit(request):
    return request.param, hoist.size(parse_spec(LIGHT | {"production": {"quantity": request.param}})).unit


@pytest.fixture(scope="module")
def halves(unit):
    return trough(unit[1].housing), lid(unit[1].housing)


def test_up_to_three_housings_are_welded_from_stock_plate(unit):
    quantity, housing = unit[0], unit[1].housing
    assert housing.welded == (quantity <= 3)
    assert housing.material == ("S355J2" if quantity <= 3 else "EN-GJL-250")


def test_the_sumps_section_is_that_of_the_solid(unit):
    housing = unit[1].housing
    level = housing.fittings.oil.level
    inside = belt(housing.outline, 0, 1).moved(ALONG_X).intersect(slab((0, 1), (-1e3, 1e3), (-1e3, level)))
    assert belts.area(housing.outline, below=level) == pytest.approx(inside.Volume(), rel=1e-3)


def test_the_sight_glass_is_at_the_level_and_both_ports_are_open(unit, halves):
    housing = unit[1].housing
    fittings, solid = housing.fittings, halves[0]
    assert fittings.sight_glass.seat[2] == fittings.oil.level
    for port in (fittings.sight_glass, fittings.drain):
        probe = cq.Solid.makeCylinder(2, port.hole_depth + 10, port.seat, (0, 1, 0))
        assert solid.intersect(probe).Volume() == pytest.approx(0, abs=1e-6)


def test_the_eye_bolts_holes_are_blind(unit, halves):
    housing = unit[1].housing
    solid = halves[1]
    for eye in housing.fittings.eyes:
        x, y, z = eye.seat
        floor = cq.Solid.makeCylinder(eye.bolt.nominal / 2, 2, (x, y, z - eye.hole_depth - 2))
        assert solid.intersect(floor).Volume() == pytest.approx(floor.Volume())


def test_the_shell_clears_every_gear_and_its_floor_falls_to_the_drain(unit):
    housing, shafts = unit[1].housing, unit[1].shafts
    for laid in shafts:
        room = belts.clearance(housing.outline, (laid.task.y, 0))
        assert room - max(m.gear.tip_diameter for m in laid.gears) / 2 >= 1.2 * housing.wall
    assert sum(wrap for _, wrap in belts.arcs(housing.outline)) == pytest.approx(math.tau)  # it is convex
    drain, floor = housing.fittings.drain, min(z - radius for _, z, radius in housing.outline)
    start = drain.seat[1] + drain.hole_depth
    assert drain.seat[2] - drain.plug.tap_drill / 2 < floor
    assert belts.reach(housing.outline, (start, 0), -math.pi / 2) == pytest.approx(-floor, abs=0.1)


def test_a_belt_skips_circles_that_lie_under_it_or_inside_another():
    first, last, ridge = (200, 0, 40), (0, 0, 80), (100, 0, 70)
    assert taut([first, ridge, last]) == (first, ridge, last)
    assert taut([first, (100, 0, 60), last]) == (first, last)  # it only touches
    assert taut([first, ridge, (90, 0, 20), last]) == (first, ridge, last)


def test_the_feet_lie_in_one_plane_and_their_screws_can_be_put_in(unit, halves):
    housing, screws = unit[1].housing, unit[1].housing.foot_screws
    soles = halves[0].faces("<Z").Faces()
    assert len(soles) == len(screws.seats) == 4
    assert soles[0].Center().z == pytest.approx(-housing.centre_height)
    height = screws.length + screws.head_height
    ways = [rod(screws.thread.washer_diameter, seat, (0, 0, 1), 0.1, height) for seat in screws.seats]
    assert halves[0].intersect(cq.Compound.makeCompound(ways)).Volume() == pytest.approx(0, abs=1e-6)


def test_every_screw_of_a_cover_has_metal_round_its_thread(unit, halves):
    housing = unit[1].housing
    for boss in housing.bosses:
        screws = boss.front.cover.screws
        x = housing.width + housing.boss_length - screws.engagement / 2
        for y, z, _ in screws.seats:
            outwards = 1 + 0.9 * screws.thread.nominal / math.hypot(y, z)
            assert halves[z > 0].isInside((x, boss.y + outwards * y, outwards * z))


def test_no_half_holds_a_sealed_cavity(halves):
    assert not cavities(halves[0]) and not cavities(halves[1])


def test_a_cast_pad_runs_to_the_joint_without_an_undercut(unit, halves):
    """An undercut is where a lug and its web can seal air in, at some size of housing."""
    housing = unit[1].housing
    x = housing.width + housing.boss_length - 1
    padded = [boss for boss in housing.bosses if boss.front.ring]
    assert bool(padded) != housing.welded
    for boss in padded:
        screws = boss.front.cover.screws
        for y, z, _ in screws.seats:
            edge = boss.y + y + math.copysign(0.98 * screws.thread.nominal, y)
            assert all(halves[z > 0].isInside((x, edge, z * step / 20)) for step in range(10, 20))


def test_a_foot_seals_no_air_in_where_the_floor_dips_into_its_pad(unit):
    """The floor's rounded edge leaves a groove over such a pad, which the web closes at one end."""
    housing = unit[1].housing
    outside = [(y, z, radius + housing.wall) for y, z, radius in housing.outline]
    beside_web = housing.legs[-1].y[0]
    top = -belts.reach(outside, (beside_web, 0), -math.pi / 2) - 0.3
    raised = replace(housing, pads=housing.pads[-1:], rail_thickness=housing.centre_height + top)
    assert not cavities(trough(raised))
