"""How a housing's side walls give under the bearings, and so tilt the shafts of a mesh against each other."""

from collections.abc import Sequence

from hoist.elements.gears.loading import CaseWalls
from hoist.elements.housing import bearing_spread
from hoist.kinds import Force
from hoist.ledger import Ledger
from hoist.provenance import recorded_as
from hoist.sizing.components.housings.loads import bearing_forces
from hoist.sizing.components.housings.rules import Proportions
from hoist.sizing.components.shafts.records import Interior, ShaftSet
from hoist.stated import STATICS, derived, dimension, solved
from hoist.tables.materials import material

DIFFERENCE = "equilibrium: the difference of the two bearings' forces, as vectors"


def case_walls(
    ledger: Ledger, sets: Sequence[ShaftSet], interior: Interior, made: Proportions
) -> tuple[CaseWalls, ...]:
    """The walls as each stage's rating counts them. `made` has the wall and the material as built."""
    forces, modulus = (
        [bearing_forces(s.task, s.sizes, interior) for s in sets],
        material(made.material).elasticity,
    )
    walls = []
    for i, laid in enumerate(sets[:-1]):
        assert laid.pinion is not None
        pinion, wheel = forces[i : i + 2]
        worse = max(((abs(a), abs(b)) for a, b in zip(pinion, wheel, strict=True)), key=sum)
        loads = (
            solved("pinion_bearing_force", worse[0], STATICS),
            solved("wheel_bearing_force", worse[1], STATICS),
        )
        wall = dimension("housing.wall", made.wall)
        ledger.calc(f"housing.mesh{i + 1}.bearing_spread", bearing_spread, *loads, modulus, wall)
        # Both shafts are taken to tilt the worse way.
        uneven = derived(
            "load_unevenness",
            "(F_1 + F_2) / F_t",
            F_1=solved("pinion_force_difference", abs(pinion[0] - pinion[1]), DIFFERENCE, Force),
            F_2=solved("wheel_force_difference", abs(wheel[0] - wheel[1]), DIFFERENCE, Force),
            F_t=solved(
                "shaft_tangential_force",
                recorded_as("tangential_force", abs(laid.pinion.gear.force[1])),
                STATICS,
                Force,
            ),
        )
        walls.append(CaseWalls(uneven, made.wall, modulus))
    return tuple(walls)
