"""Invariant: no result depends on the name of a part, a sub-assembly or a joint, or on a designation."""

from collections import defaultdict
from dataclasses import replace
from io import BytesIO
from itertools import count

import cadquery as cq
import numpy as np
import pytest

import assemblies
from assemblies.bom import count_parts
from assemblies.explosion import offsets
from assemblies.fits import collect_fits
from assemblies.model import Machine
from assemblies.roles import Role
from assemblies.solids import Body
from hoist.spec.concepts import hoist_concepts
from hoistcad.compare.measuring import bill_of, measure
from hoistcad.drawings import drawer_of
from hoistcad.graphics.pictures.cutaway import figure
from hoistcad.model.colours import BRIGHT_STEEL, WARNING_PAINT, colour
from hoistcad.model.outcome import Outcome
from hoistcad.model.unit import BuiltUnit
from parts.kernel.meshing import mesh

EXAMPLE = "bridge-crane-5t"


def renamed(machine):
    """Each distinct text becomes a number. The empty name of a sub-assembly means none, and stays."""
    words = defaultdict(map(str, count()).__next__, {"": ""})

    def part(old):
        return replace(old, name=words[old.name], designation=words[old.designation])

    return Machine(
        machine.name,
        [replace(p, part=part(p.part), subassembly=words[p.subassembly]) for p in machine.placements],
        [
            replace(j, hole=part(j.hole), shaft=part(j.shaft), description=words[j.description])
            for j in machine.joints
        ],
        {part(old): checks for old, checks in machine.proofs.items()},
    )


def results(machine, design):
    """One cube stands in for every solid, since the real ones take half a minute."""
    cube = cq.Solid.makeBox(40, 40, 40, (-20, -20, -20))
    cube.exportBin(brep := BytesIO())
    body = Body(brep.getvalue(), cube.Volume(), [mesh(cube)], 0.0)
    bodies = {p.part: body for p in machine.placements if p.part.kind != "consumable"}
    bom, outcome = count_parts(machine, bodies), Outcome("", design.concept, design.ledger, design=design)
    unit = BuiltUnit(outcome, machine, bodies, bom, collect_fits(machine, bom), "en")
    return {
        "costs": bill_of(unit, design),
        "measurements": measure(unit, design),
        "colours": [colour(part) for part in bom],
        "explosion": offsets(machine, bodies),
        "drawers": [drawer_of(position) for position in unit.made],
        "picture": np.array([piece.place for piece in figure(unit, "hidden").pieces]).tolist(),
    }


@pytest.mark.slow
@pytest.mark.parametrize("concept", hoist_concepts())
def test_a_renamed_machine_gives_the_same_results(sized, concept):
    design = sized(EXAMPLE, concept)
    machine = assemblies.build(design)
    other = renamed(machine)
    assert all(p.part.name.isdigit() for p in other.placements)
    assert results(other, design) == results(machine, design)


def test_cheeks_are_painted_but_pins_and_friction_faces_are_bare(sized):
    parts = {p.part.name: p.part for p in assemblies.build(sized(EXAMPLE, "spur2")).placements}
    assert parts["Hook block pin"].role is Role.PIN
    assert colour(parts["Hook block cheek"]) == WARNING_PAINT
    assert colour(parts["Hook block pin"]) == colour(parts["Backing plate"]) == BRIGHT_STEEL
