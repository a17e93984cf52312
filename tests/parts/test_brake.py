"""The brake's solids against closed forms, and the brake as it is put together."""

import math
from functools import cache
from itertools import combinations

import pytest
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps

import assemblies
from hoist.errors import InputError
from hoist.sizing.drive.inertia import LINING, STEEL, brake_inertia
from hoist.tables.splines import SPLINES
from parts.brake import splined
from parts.spring import compression_spring


@pytest.fixture(scope="module")
def design(sized):
    return sized("bridge-crane-5t")


@pytest.fixture(scope="module")
def placed(design):
    """Name and solid of each piece of the brake, and of the shaft that it sits on."""
    make = cache(lambda part: part.make())
    return [
        (p.part.name, make(p.part).moved(p.location))
        for p in assemblies.build(design).placements
        if p.part.make and (p.part.group == "brake" or p.part.name == "Input shaft")
    ]


def named(placed, name):
    return [solid for each, solid in placed if each == name]


def test_a_spring_has_the_volume_of_its_wire():
    spring = compression_spring(2, 12, 6.5, 22)
    assert spring.isValid()
    assert spring.Volume() == pytest.approx(math.pi * math.hypot(6.5 * math.pi * 12, 20), rel=1e-3)
    with pytest.raises(InputError, match="length"):
        compression_spring(2, 12, 6.5, 14)


@pytest.mark.parametrize("spline", [SPLINES[0], SPLINES[-1]])
def test_a_spline_is_its_core_and_its_teeth(spline):
    def strip(radius):
        """Half of a circle's area between two parallels."""
        half = spline.width / 2
        return half * math.sqrt(radius**2 - half**2) + radius**2 * math.asin(half / radius)

    area = math.pi * spline.minor**2 / 4 + spline.count * (strip(spline.major / 2) - strip(spline.minor / 2))
    assert splined(spline, 0, 3).Volume() == pytest.approx(3 * area)


@pytest.mark.slow
def test_the_pack_is_closed_and_the_magnet_stands_off(design, placed):
    brake = design.unit.brake
    names = ("Backing plate", "Outer disc", "Friction lining", "Inner disc", "Pressure ring")
    boxes = sorted((s.BoundingBox() for name in names for s in named(placed, name)), key=lambda b: -b.xmax)
    assert len(boxes) == 4 * brake.pack.count + 3
    assert [b.xmin for b in boxes[:-1]] == pytest.approx([b.xmax for b in boxes[1:]], abs=1e-5)
    magnet, hub = (named(placed, name)[0].BoundingBox() for name in ("Magnet body", "Brake hub"))
    assert boxes[-1].xmin - magnet.xmax == pytest.approx(design.ledger.steps["brake.magnet.air_gap"].value)
    assert all(hub.xmin < s.BoundingBox().xmin < hub.xmax for s in named(placed, "Inner disc"))
    assert named(placed, "Retaining ring")[0].BoundingBox().xmax == pytest.approx(hub.xmin, abs=1e-5)


@pytest.mark.slow
def test_the_calculated_inertia_is_that_of_the_solids(design, placed):
    total = 0.0
    for name, density in (("Brake hub", STEEL), ("Inner disc", STEEL), ("Friction lining", LINING)):
        for solid in named(placed, name):
            properties = GProp_GProps()
            BRepGProp.VolumeProperties_s(solid.wrapped, properties)
            total += density * properties.MatrixOfInertia().Value(1, 1) / 1e6
    bore = design.unit.shafts[0].sizes.seats["brake"].diameter
    assert brake_inertia(design.unit.brake, bore) == pytest.approx(total, rel=0.01)


def test_seal_and_bearing_pass_over_the_brakes_end(design):
    diameters = [section.diameter for section in design.unit.shafts[0].shaft.sections[:4]]
    assert diameters == sorted(set(diameters))


@pytest.mark.slow
def test_no_two_pieces_overlap(placed):
    """Springs are left to the whole build's search for collisions: exact booleans on them are slow."""
    pieces = [(name, s, s.BoundingBox()) for name, s in placed if name != "Compression spring"]
    assert all(solid.isValid() for _, solid, _ in pieces)
    for (first, a, p), (second, b, q) in combinations(pieces, 2):
        spans = [
            (getattr(p, f"{k}min"), getattr(p, f"{k}max"), getattr(q, f"{k}min"), getattr(q, f"{k}max"))
            for k in "xyz"
        ]
        if all(min(high, top) - max(low, bottom) > 1e-3 for low, high, bottom, top in spans):
            assert a.intersect(b).Volume() < 1e-3, (first, second)
