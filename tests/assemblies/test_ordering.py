"""Invariants: whatever is bought can be ordered from its line, and a bought brake fits where it is put."""

import re
from functools import cache
from itertools import combinations

import pytest

import assemblies
import hoist
from assemblies.proofs import checks_of
from assemblies.roles import Role
from hoist.reading import parse_spec
from hoist.spec.concepts import hoist_concepts

pytestmark = pytest.mark.slow

STANDARD = re.compile(r"\b(DIN|EN|ISO|IEC) \d+")
MAKER = re.compile(r"RINGFEDER GWB AKD \d+|Jaure MT-\d+|INTORQ BFK458-\d+|Loctite \d+|Nilos ring type \w+")
# These name a standard for a keyway or a port only, so they need a maker.
NEED_A_MAKER = (Role.COUPLING, Role.BRAKE)
# What a supplier must be told of the parts that have neither.
SPECIFIED = {
    "Friction lining": r"Ø\d+ / Ø\d+ × [\d.]+, .*μ [\d.]+ to [\d.]+.* N/mm².* m/s.* °C",
    "Brake coil": r"Ø\d+ / Ø\d+ × \d+.* ampere-turns .* W .* V DC.*class F",
    "Measuring pin": r"Ø\d+, cheeks .* range .* kN.* overload .* kN.* channels",
    "Keeper plate": r"\d+ × \d+ × \d+, supplied with the measuring pin",
    "Bearing pad": r"\d+ × \d+ × \d+, reinforced, \d+ Shore A, for \d+ N/mm²",
    "Breather": r"M\d+ × [\d.]+, .*filter.* °C",
    "Oil sight glass": r"M\d+ × [\d.]+, .*window.* °C",
    "Brake rectifier": r"\d+ V DC from \d+ V by a .* rectifier.* DC side",
    "Alignment shims": r"set, [\d.]+ to [\d.]+ thick",
    "Levelling shims": r"set, [\d.]+ to [\d.]+ thick",
    "Lining adhesive": r"heat-curing, for friction linings on steel",
    "Rope grease": r"compatible with the rope's own lubricant",
    "Inverter": r"kW",
    "Braking resistor": r"kW",
}


@cache
def with_bought_brake(concept):
    load = {"capacity": "1 t", "speed": "8 m/min", "lift": "6 m"}
    design = hoist.size(parse_spec({"load": load, "brake": {"kind": "bought"}}), concept)
    return design, assemblies.build(design)


def unorderable(machine):
    def orderable(part):
        if part.name in SPECIFIED:
            return re.search(SPECIFIED[part.name], part.designation)
        by_standard = part.role not in NEED_A_MAKER and STANDARD.search(part.designation)
        return by_standard or MAKER.search(part.designation)

    parts = {placement.part for placement in machine.placements if placement.part.kind != "made"}
    return {part.name: part.designation for part in parts if not orderable(part)}


@pytest.mark.parametrize("concept", hoist_concepts())
def test_every_bought_position_can_be_ordered(concept, sized):
    assert not unorderable(assemblies.build(sized("bridge-crane-5t", concept)))


@pytest.mark.parametrize("concept", ["spur2", "planetary", "worm"])
def test_a_bought_brake_can_be_ordered_and_has_all_its_checks(concept):
    design, machine = with_bought_brake(concept)
    assert not unorderable(machine)
    reached = {check.id for checks in checks_of(machine, design.ledger).values() for check in checks}
    own = {key for key in design.ledger.checks if "brake" in key}
    assert own <= reached


@pytest.mark.parametrize("concept", ["planetary", "worm"])
def test_the_parts_of_a_bought_brake_do_not_overlap(concept):
    _, machine = with_bought_brake(concept)
    own = [p for p in machine.placements if p.part.group == "brake" and p.part.kind in ("made", "bought")]
    solids = [placement.part.make().moved(placement.location) for placement in own]
    assert len(solids) == 3 and all(solid.isValid() for solid in solids)
    for one, other in combinations(solids, 2):
        assert one.intersect(other).Volume() < 1e-3
