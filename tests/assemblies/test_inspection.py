"""Bodies, bill of materials, fits and collisions on boxes and cylinders, where all has a closed form."""

import math
from functools import partial

import cadquery as cq
import pytest

from assemblies.bom import count_parts, record_totals, total_mass
from assemblies.cavities import record_cavities
from assemblies.collisions import Inspector, record_findings
from assemblies.fits import collect_fits
from assemblies.model import Machine, Part
from assemblies.solids import make_bodies
from assemblies.substances import substance
from assemblies.tasks import in_turn, quiet
from hoist.errors import GeometryError, NoDesignError
from hoist.ledger import Ledger

CUBE = partial(cq.Solid.makeBox, 100, 100, 100)
BLOCK = Part("Block", "100", "C45", "made", "frame", CUBE)
SHAFT = Part("Shaft", "Ø40", "C45", "made", "gearbox", partial(cq.Solid.makeCylinder, 20, 50))
HUB = Part(
    "Hub", "", "C45", "made", "gearbox", lambda: cq.Workplane().circle(30).circle(20).extrude(20).val()
)


def machine_of(*pieces):
    machine = Machine("test")
    for part, *place in pieces:
        machine.place(part, cq.Location(*place))
    return machine


def findings(*pieces):
    machine, ledger = machine_of(*pieces), Ledger()
    bodies = make_bodies(machine)
    bom = count_parts(machine, bodies)
    inspector = Inspector(machine, bodies)
    record_findings(inspector.findings(in_turn(inspector.tasks, quiet), quiet), bom, ledger)
    record_cavities(bodies, bom, ledger)
    return ledger


def test_a_part_is_made_once():
    calls = []
    part = Part("Block", "", "C45", "made", "frame", lambda: calls.append(1) or CUBE())
    make_bodies(machine_of((part,), (part, 100, 0, 0)))
    assert calls == [1]


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda: cq.Workplane().box(1, 1, 1).edges().fillet(5).val(), "cannot be built"),
        (lambda: CUBE().cut(CUBE()), "empty"),
        (lambda: CUBE().fuse(CUBE().moved(x=200)), "2 pieces"),
        (lambda: cq.Workplane().polyline([(0, 0), (9, 0), (4, 5), (6, 5)]).close().extrude(1).val(), "valid"),
    ],
)
def test_a_part_that_cannot_be_made_is_named(make, reason):
    with pytest.raises(GeometryError, match=reason) as raised:
        make_bodies(machine_of((Part("Odd lid", "x", "C45", "made", "gearbox", make),)))
    assert "Odd lid" in str(raised.value)


def test_positions_run_by_group_then_kind_then_placing():
    screw = Part("Screw", "M8", "8.8", "standard", "gearbox", CUBE, mass=0.02)
    oil = Part("Oil", "CLP 220", "oil", "consumable", "gearbox", None, mass=1.5)
    machine = machine_of((BLOCK,), (oil,), (screw,), (SHAFT,), (screw,), (HUB,))
    bom = count_parts(machine, make_bodies(machine))
    listed = [(position.label, position.quantity) for position in bom.values()]
    assert listed == [("001 Shaft", 1), ("002 Hub", 1), ("003 Screw", 2), ("004 Oil", 1), ("005 Block", 1)]
    assert (bom[BLOCK].file, bom[screw].file) == ("parts/005-block", "")
    assert total_mass(bom) == pytest.approx(7.85 + 7.85e-6 * math.pi * (400 * 50 + 500 * 20) + 0.04 + 1.5)


def test_an_unknown_material_gets_a_warning_and_no_guessed_mass():
    machine, ledger = machine_of((Part("Pad", "", "cork", "bought", "frame", CUBE),)), Ledger()
    record_totals(count_parts(machine, make_bodies(machine)), ledger)
    assert ledger.steps["assembly.mass"].value == 0
    assert "001 Pad" in ledger.notes["warnings"][0]


@pytest.mark.parametrize("text", ["steel", "8.8", "10", "100Cr6", "spring steel", "200 HV"])
def test_the_words_for_steel(text):
    assert substance(text).family == "steel"


def test_a_joint_becomes_a_fit_between_positions():
    machine = machine_of((SHAFT,), (HUB,))
    machine.join(40, "H7/k6", HUB, SHAFT, "hub on shaft")
    bom = count_parts(machine, {})
    (seat,) = collect_fits(machine, bom)
    assert (seat.hole_position, seat.shaft_position, seat.fit.type) == (2, 1, "transition")
    machine.join(600, "H7/k6", HUB, SHAFT, "spigot")
    with pytest.raises(NoDesignError, match=r"spigot.*500 mm"):
        collect_fits(machine, bom)


def test_a_press_fit_is_no_collision_however_its_facets_lie():
    assert not findings((SHAFT,), (HUB, 0, 0, 10, 0, 0, 7), (BLOCK, -50, -50, 50)).failed


def test_an_overlap_fails_and_names_both_parts():
    ledger = findings((BLOCK, 0, 0, 0, 0, 0, 90), (SHAFT, -50, 50, 99.9))
    count, pair = ledger.failed
    assert (count.id, count.actual, pair.id) == ("assembly.collisions", 1, "assembly.overlap.001-002")
    assert pair.actual == pytest.approx(0.1, rel=0.01)
    assert pair.hint == "001 Shaft overlaps 002 Block around (-50, 50, 100) mm"


def test_one_bad_piece_among_equal_good_ones_is_found():
    ledger = findings(*((BLOCK, x, 0, 0) for x in (0, 100, 200, 299)))
    assert [check.id for check in ledger.failed] == ["assembly.collisions", "assembly.overlap.001-001"]


def test_a_part_wholly_inside_another_collides():
    assert findings((BLOCK,), (SHAFT, 50, 50, 25)).checks["assembly.collisions"].actual == 1


@pytest.mark.parametrize(("gap", "loose"), [(0.1, 0), (0.5, 1)])
def test_a_part_beyond_a_seats_play_is_loose(gap, loose):
    check = findings((BLOCK,), (BLOCK, 100, 0, 0), (SHAFT, 50, 50, 100 + gap)).checks["assembly.loose_parts"]
    assert (check.actual, "001 Shaft" in check.hint) == (loose, bool(loose))


def hollowed(size, corner):
    return Part("Lid", "", "C45", "made", "gearbox", lambda: CUBE().cut(cq.Solid.makeBox(*size, corner)))


@pytest.mark.parametrize("size", [(10, 0.2, 0.2), (20, 20, 20)])
def test_a_sealed_sliver_fails_and_is_placed(size):
    corner = tuple(middle - side / 2 for middle, side in zip((30, 40, 50), size, strict=True))
    (check,) = findings((hollowed(size, corner),), (BLOCK, 100, 0, 0)).failed
    assert (check.id, check.actual) == ("assembly.cavities", 1)
    assert check.hint == "air is sealed in 001 Lid (30, 40, 50)"


def test_a_blind_hole_is_no_cavity():
    assert findings((hollowed((10, 1, 1), (0, 40, 50)),)).checks["assembly.cavities"].actual == 0
