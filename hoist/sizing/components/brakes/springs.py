"""The springs that apply the brake."""

import math
from dataclasses import replace
from typing import Any, NamedTuple

from hoist.elements import spring as formulas
from hoist.kinds import Length, Number, Stress
from hoist.ledger import Ledger
from hoist.provenance import constant
from hoist.remembering import remembered
from hoist.shapes.brakes import Ring, Springs
from hoist.sizing.drive.braking import SPRING_RESERVE
from hoist.sizing.tools.series import round_up
from hoist.stated import derived, laid_out

WIRE = "spring steel EN 10270-2 VDSiCr"
WIRES = (0.5, 0.63, 0.8, 0.9, 1.0, 1.1, 1.25, 1.4, 1.6, 1.8, 2.0, 2.25, 2.5, 2.8, 3.2, 3.6, 4.0, 4.5, 5.0)
SHEAR_MODULUS = constant(79_500.0)
MOST_STRESS, MOST_STROKE_STRESS = constant(800.0), constant(250.0)  # of that wire, without shot peening
INDICES = (7.0, 6.0, 5.0, 4.0)  # mean diameter over wire; a wide spring needs fewer coils
STOUTEST = 5.0  # free length over mean diameter, below which a spring with flat seats cannot buckle
WEAR = 0.5  # of all linings together, before the air gap must be reset
LENGTH_STEP = 0.05
POCKET_WALL = 2.0


class Forces(NamedTuple):
    """The force of all springs together: on worn linings, on new ones, and with the brake released."""

    worn: float
    new: float
    lifted: float


@remembered(512)  # each round of a sizing tries the same small brakes first
def choose_springs(force: float, ring: Ring, gap: float) -> Springs | None:
    """The fewest and thinnest springs that give `force` on worn linings: six or more, so one may break."""
    travel = (WEAR + LENGTH_STEP) / (SPRING_RESERVE - 1)  # the least deflection when worn
    for between in range(math.ceil(6 / ring.sleeves), 6):
        count = between * ring.sleeves
        room = min(ring.width, math.pi * ring.circle / (count + ring.sleeves))
        for wire in WIRES:
            for index in INDICES:
                diameter = round(index * wire, 1)
                one_coil = formulas.spring_rate(SHEAR_MODULUS, wire, diameter, 1)
                coils = max(3.5, round_up(travel * count * one_coil / force - 0.5) + 0.5)
                length = round_up(formulas.least_length(wire, diameter, coils) + gap + wire, 0.5)
                free = round_up(length + WEAR + force * coils / (count * one_coil), LENGTH_STEP)
                springs = Springs(count, wire, diameter, coils, round(free, 2), length)
                lifted = count * one_coil / coils * (free - length + gap)
                if (
                    springs.pocket + 2 * POCKET_WALL <= room
                    and formulas.corrected_stress(lifted, count, wire, diameter) <= MOST_STRESS
                    and free <= STOUTEST * diameter
                ):
                    return springs
    return None


def prove_springs(ledger: Ledger, springs: Springs, gap: float) -> Forces:
    s, source = springs, formulas.SOURCE
    sizes: dict[str, Any] = {}
    for key, value, kind, symbol in (
        ("count", s.count, Number, "i"),
        ("wire", s.wire, Length, "d"),
        ("diameter", s.diameter, Length, "D"),
        ("coils", s.coils, Number, "n"),
        ("free_length", s.free_length, Length, "L_0"),
    ):
        sizes[key] = ledger.put(key, value, kind, symbol, "chosen", "the thinnest that holds")
    s = replace(s, **sizes) if ledger.recording else s
    rate = ledger.calc("rate", formulas.spring_rate, SHEAR_MODULUS, s.wire, s.diameter, s.coils)
    forces = Forces(
        *(
            ledger.calc(
                f"{state}_force",
                formulas.spring_force,
                rate,
                s.free_length,
                laid_out(f"{state}_length", length),
                s.count,
            )
            for state, length in zip(Forces._fields, (s.length + WEAR, s.length, s.length - gap), strict=True)
        )
    )
    size = s.count, s.wire, s.diameter
    stress = ledger.calc("stress", formulas.corrected_stress, forces.lifted, *size)
    stroke = ledger.calc(
        "stroke_stress",
        formulas.corrected_stress,
        derived("force_range", "F_2 - F_1", F_2=forces.lifted, F_1=forces.worn),
        *size,
    )
    least = ledger.calc("least_length", formulas.least_length, s.wire, s.diameter, s.coils)
    ledger.at_most("stress", stress, MOST_STRESS, source, Stress)
    ledger.at_most("stroke_stress", stroke, MOST_STROKE_STRESS, source, Stress)
    ledger.at_least("length", s.length - gap, least, source, Length, kind="form")
    ledger.at_most("slenderness", s.free_length / s.diameter, STOUTEST, source, kind="form")
    ledger.unconfirmed("Brake springs: the permissible stresses, and the least gaps between coils.")
    ledger.assume("The brake's air gap is reset when it has grown by {:g} mm.", WEAR)
    return forces
