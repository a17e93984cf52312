"""The pot's solids against what the calculation says of them."""

import cadquery as cq
import pytest

import assemblies
import hoist
from hoist.reading import parse_spec
from hoist.shapes import belts
from parts.kernel.outlines import ALONG_X, belt
from parts.pot import lid_gasket, pot, side_lid

pytestmark = pytest.mark.slow

LIGHT = {"load": {"capacity": "500 kg", "speed": "12 m/min", "lift": "4 m"}}


@pytest.fixture(scope="module", params=[3, 4], ids=["welded", "cast"])
def made(request):
    design = hoist.size(parse_spec(LIGHT | {"production": {"quantity": request.param}}), "spur2")
    housing = design.unit.housing
    assert housing.welded == (request.param == 3)
    return design, housing, pot(housing)


def test_the_pot_is_open_to_the_rear_over_its_whole_outline(made):
    _, housing, solid = made
    way_in = belt(housing.outline, -100, housing.width - 4, -0.5).moved(ALONG_X)
    assert solid.isValid()
    assert solid.intersect(way_in).Volume() == pytest.approx(0, abs=1e-6)


def test_lid_gasket_and_rim_lie_on_one_another(made):
    """Steiner's formula: the joint face is its middle line times its width, less the holes."""
    _, housing, solid = made
    lid, cover = housing.lid, side_lid(housing)
    holes = (
        len(lid.screws.seats) * lid.screws.thread.clearance**2
        + len(lid.dowels.points) * lid.dowels.diameter**2
    )
    face = belts.perimeter(housing.outline, lid.rim / 2) * lid.rim - 0.7854 * holes
    assert lid_gasket(housing).Volume() == pytest.approx(face * lid.gasket, rel=1e-3)
    assert cover.isValid()
    assert cover.BoundingBox().xmax == pytest.approx(0, abs=1e-3)
    rim = [f for f in solid.faces("|X").Faces() if abs(f.Center().x - lid.gasket) < 1e-6]
    assert [f.Area() for f in rim] == pytest.approx([face], rel=0.02)  # tapped holes are a little smaller


def test_the_ports_are_open_and_the_lids_holes_are_blind(made):
    _, housing, solid = made
    fittings, screws = housing.fittings, housing.lid.screws
    assert fittings.sight_glass.seat[2] == fittings.oil.level
    for port in (fittings.sight_glass, fittings.drain):
        probe = cq.Solid.makeCylinder(2, 50, port.seat, (0, 1, 0))
        assert solid.intersect(probe).Volume() == pytest.approx(0, abs=1e-6)
    x, y, z = screws.seats[0]
    floor = x + screws.grip + screws.tapped_depth
    assert (solid.isInside((floor - 1, y, z)), solid.isInside((floor + 1, y, z))) == (False, True)


def test_the_fits_put_the_locating_bearings_in_the_lid_and_the_others_in_the_pot(made):
    joints = [j for j in assemblies.build(made[0]).joints if j.description.endswith("shaft, outer ring")]
    holders = {(j.description.split()[0], j.hole.name) for j in joints if j.hole.group == "gearbox"}
    assert holders == {("Locating", "Housing lid"), ("Floating", "Housing pot")}
