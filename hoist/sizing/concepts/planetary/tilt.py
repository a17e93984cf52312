"""The tilt of the fixed gears against ring 2, as the rope bends the hollow journal and its support."""

from typing import NamedTuple

from hoist.elements import carrier as formulas
from hoist.kinds import Angle, Force, Torque
from hoist.ledger import Ledger
from hoist.provenance import constant, recorded_as
from hoist.shapes.drum_ends import Journal
from hoist.sizing.concepts.planetary.room import JOURNAL_TILT
from hoist.stated import STATICS, derived, dimension, laid_out, solved
from hoist.tables.materials import material

SOCKET = constant(0.5)  # diameters: the journal bends as if it were clamped this deep in its support
JOURNAL_MODULUS = material("42CrMo4").elasticity


class Legs(NamedTuple):
    """The two legs of a support. Their height counts from the sole, which allows for the foot's give."""

    height: float
    thickness: float
    material: str


def check_tilt(
    ledger: Ledger, journal: Journal, bearing: float, legs: Legs, force: float, moment: float
) -> None:
    """Check the tilt against what the gears' rating counts.

    `bearing` is the z of the drum's bearing. `force` and `moment` act at the support's inner face.
    """
    # The moment falls to nearly nothing at the bearing, so half of the free length counts.
    moment, diameter = (
        solved("journal_moment", moment, STATICS, Torque),
        dimension("journal_diameter", journal.diameter),
    )
    free = derived(
        "bending_length",
        "a / 2 + c * d",
        a=laid_out("bearing_lever", journal.seat[0] - bearing),
        c=SOCKET,
        d=diameter,
    )
    tube = diameter, journal.bore, JOURNAL_MODULUS
    bent = ledger.calc(
        "journal_tilt",
        formulas.journal_tilt,
        moment,
        free,
        *tube,
    )
    length = dimension("leg_width", journal.seat[1] - journal.seat[0])
    stand = (
        dimension("centre_height", legs.height),
        recorded_as("leg", legs.thickness),
        length,
        material(legs.material).elasticity,
    )
    leaning = ledger.calc(
        "leg_tilt",
        formulas.support_tilt,
        derived(
            "hub_moment",
            "M + F * b / 2",
            M=moment,
            F=solved("journal_force", force, STATICS, Force),
            b=length,
        ),
        *stand,
    )
    tilt = ledger.calc("tilt", formulas.total_tilt, bent, leaning)
    ledger.at_most(
        "tilt", tilt, JOURNAL_TILT, "counted in the gears' rating", Angle, "use more falls (up to 12)"
    )
