"""Proves the four joints between frame and carriages. Each has four screws and two dowels."""

import numpy as np

from hoist.elements import carriage as formulas
from hoist.elements.bolted_joint import BoltLoad
from hoist.elements.grillage import Array
from hoist.elements.hollow_section import overhang_stress
from hoist.kinds import Force, Length
from hoist.ledger import Ledger
from hoist.provenance import ABSENT
from hoist.shapes.crabs import DOWEL_STEEL, Carriage
from hoist.shapes.frames import FRAME_STEEL
from hoist.sizing.bolts import prove_screws
from hoist.sizing.components.pins import PLAIN_CATEGORY, pin_stress
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import check_fatigue, check_strength
from hoist.sizing.components.still_parts import yield_strength
from hoist.sizing.crab.carriages import MODEL
from hoist.sizing.frame.weldment.actions import action_of
from hoist.sizing.frame.weldment.loaded import LoadedFrame
from hoist.sizing.frame.weldment.loads import LIFTS
from hoist.sizing.frame.weldment.members import MEMBER_CATEGORY
from hoist.stated import derived, dimension, laid_out, solved


def prove_saddles(ledger: Ledger, c: Carriage, loaded: LoadedFrame, service: Service) -> None:
    """Prove a saddle where it reaches out to two screws. The sole over it is thicker, and better held."""
    pull, swing = _pulls(loaded)
    _, length, thickness = min(saddle.size for saddle in c.saddles)
    thickness = ledger.put("thickness", thickness, Length, "t", "chosen", "the thinnest plate that holds")
    rated = 2 * max(pull * loaded.loading.combinations.safeties.max() / service.cases.design, swing)
    lever = abs(c.screws[0].seats[0][0]) - c.half_width
    stress = ledger.calc(
        "stress",
        overhang_stress,
        solved("force", rated, MODEL),
        laid_out("lever", lever),
        ABSENT,
        dimension("length", length),
        thickness,
    )
    check_strength(ledger, "yield", stress, yield_strength(FRAME_STEEL, thickness), service)
    check_fatigue(ledger, "fatigue", stress, MEMBER_CATEGORY, service)


def prove_joint_screws(ledger: Ledger, c: Carriage, loaded: LoadedFrame, service: Service) -> None:
    pull, swing = _pulls(loaded)
    prove_screws(ledger, c.screws[0], BoltLoad(pull, service.hoist_factor * swing / 2, material=FRAME_STEEL))


def prove_dowels(ledger: Ledger, c: Carriage, loaded: LoadedFrame, service: Service) -> None:
    """Prove the worst dowel for all level forces of its joint. Friction is left out."""
    diameter, depth, arm = (
        c.dowels.diameter,
        derived("seated_length", "l / 2", l=dimension("length", c.dowels.length)),
        abs(c.dowels.points[0][0]),
    )
    diameter = ledger.put("diameter", diameter, Length, "d", "chosen", "the thinnest that holds")
    action = action_of(loaded.analysis.on_feet, loaded.loading.combinations)
    design, lifted = (
        np.hypot(forces[:, 0], forces[:, 1] + forces[:, 5] / arm).max() / 2
        for forces in (action.design, action.ranges)
    )
    force = ledger.put("force", max(design / service.cases.design, lifted), Force, "F", "solved", MODEL)
    pressure = ledger.calc("pressure", formulas.dowel_pressure, force, diameter, depth)
    check_strength(ledger, "pressure", pressure, yield_strength(FRAME_STEEL, depth), service)
    stress = pin_stress(ledger, ledger.calc("moment", formulas.dowel_moment, force, depth), force, diameter)
    check_strength(ledger, "yield", stress, yield_strength(DOWEL_STEEL, diameter), service)
    check_fatigue(ledger, "fatigue", stress, PLAIN_CATEGORY, service)


def _pulls(loaded: LoadedFrame) -> tuple[float, float]:
    """The pull on the worst screw: the largest, and that of the rated load."""
    arms = np.abs([np.subtract(foot.bolts.seats[0][:2], foot.point) for foot in loaded.frame.supports]).T

    def shared(forces: Array) -> float:
        pull = abs(forces[..., 3]) / arms[1] + abs(forces[..., 4]) / arms[0] - forces[..., 2]
        return max(float(pull.max()), 0.0) / 4

    on_feet = loaded.analysis.on_feet
    combined = np.tensordot(loaded.loading.combinations.factors, on_feet, (1, 1))
    return shared(combined), shared(on_feet[:, list(LIFTS)])
