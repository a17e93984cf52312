"""Proves one member of the frame: stress, torsion, buckling, fatigue, web crippling and its joints."""

import math
from collections.abc import Sequence

import numpy as np

from hoist.elements import hollow_section as formulas
from hoist.elements.grillage import ELASTICITY
from hoist.elements.steelwork import FEM, butt_stress, fatigue_stress
from hoist.elements.strength import shear_strength
from hoist.kinds import Floats, Force, Number, Stress, Torque
from hoist.ledger import SILENT, Ledger
from hoist.provenance import constant, scalar, tabled
from hoist.shapes.frames import FRAME_STEEL
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import HINT, SHEAR_CATEGORY, check_fatigue
from hoist.sizing.components.still_parts import yield_strength
from hoist.sizing.frame.weldment.actions import Carried, Plate
from hoist.stated import FRAME, derived, laid_out, solved
from hoist.tables.sections import HollowSection

# N/mm². The lowest of EN 1993-1-9 for a member with another welded to its edge, or with a thick pad on it.
MEMBER_CATEGORY = constant(40.0)
# On the design stress; with its safety that makes more than FEM's 1.71 and 1.35.
SHEAR_SHARE = constant(1 / math.sqrt(3))  # of the yield strength
BUCKLING_SAFETY = constant(1.25)
MODEL = "the grillage, times the safety of the load case"
FORCES = (
    ("axial_force", Force, "N"),
    ("level_shear", Force, "V_y"),
    ("upright_shear", Force, "V_z"),
    ("torque", Torque, "T"),
    ("upright_moment", Torque, "M_y"),
    ("level_moment", Torque, "M_z"),
)


def prove_member(ledger: Ledger, s: HollowSection, carried: Carried, service: Service) -> None:
    strength, action = yield_strength(FRAME_STEEL, s.wall), carried.sections
    ledger.put("section", s.designation, Number, "", "table", "the lightest that holds")
    normal, shear = stresses(SILENT, s, action.design.T)
    worst = int(np.argmax(butt_stress(normal, shear)))
    ledger.put("load_case", "I" if action.regular[worst] else "III", Number, "", "solved", FEM)
    forces = tuple(
        ledger.put(name, force, kind, symbol, "solved", MODEL)
        for (name, kind, symbol), force in zip(FORCES, action.design[worst], strict=True)
    )
    stress = ledger.calc("stress", butt_stress, *stresses(ledger, s, forces))
    ledger.at_most("stress", stress, strength, FEM, Stress, HINT)

    axial, _, _, torque, *_ = action.design.max(axis=0)
    torsion = ledger.calc(
        "largest_torsion",
        formulas.torsion_stress,
        solved("largest_torque", torque, MODEL),
        s.enclosed,
        s.wall,
    )
    allowed = ledger.calc("shear_strength", shear_strength, SHEAR_SHARE, strength)
    ledger.at_most("torsion", torsion, allowed, FEM, Stress, HINT)

    wall = ledger.calc("wall_euler_stress", formulas.plate_euler_stress, ELASTICITY, s.wall, s.depth)
    gyration = tabled("radius of gyration", math.sqrt(min(s.inertias) / s.area))
    whole = ledger.calc(
        "euler_force",
        formulas.euler_force,
        ELASTICITY,
        s.area,
        gyration,
        laid_out("buckling_length", carried.buckling_length),
    )
    safety = ledger.calc(
        "buckling_safety",
        formulas.buckling_safety,
        solved("largest_normal_stress", normal.max(), MODEL),
        solved("largest_shear_stress", shear.max(), MODEL),
        wall,
        solved("largest_axial_force", axial, MODEL),
        whole,
    )
    ledger.at_least("buckling", safety, BUCKLING_SAFETY, FEM, hint=HINT)

    normal, shear = stresses(SILENT, s, action.ranges.T)
    worst = int(np.argmax(fatigue_stress(normal, shear, MEMBER_CATEGORY, SHEAR_CATEGORY)))
    ranges = (
        solved("lifting_normal_stress", normal[worst], FRAME),
        solved("lifting_shear_stress", shear[worst], FRAME),
    )
    both = *ranges, MEMBER_CATEGORY, SHEAR_CATEGORY
    check_fatigue(
        ledger, "fatigue", ledger.calc("fatigue_stress", fatigue_stress, *both), MEMBER_CATEGORY, service
    )

    if carried.plates:
        _prove_webs(ledger, s, carried.plates, strength)
    _prove_joints(ledger, s, carried, strength)


def stresses(ledger: Ledger, s: HollowSection, forces: Floats) -> tuple[Floats, Floats]:
    """The largest normal and shear stress in a section. They count as if they met at one point."""
    axial, level, upright, torque, *moments = forces
    normal = ledger.calc(
        "normal_stress", formulas.corner_stress, axial, moments[0], moments[1], s.area, *s.moduli
    )
    torsion = ledger.calc("torsion_stress", formulas.torsion_stress, torque, s.enclosed, s.wall)
    return normal, ledger.calc("shear_stress", formulas.wall_shear, torsion, upright, level, *s.shear_areas)


def plate_loads(loads: Sequence[float], model: str) -> tuple[float, float, float]:
    """Mark the force and the two moments on a plate as results of the `model`."""
    force, roll, pitch = loads
    return (
        solved("plate_force", force, model),
        solved("rolling_moment", roll, model),
        solved("pitching_moment", pitch, model),
    )


def _prove_webs(ledger: Ledger, s: HollowSection, plates: Sequence[Plate], strength: float) -> None:
    """Prove the webs against crippling, under the pad or over the foot that loads them most."""

    def loads(plate: Plate) -> tuple[float, float, float, float, float]:
        design, rest = plate.action.design[:, 2:5], (s.width - s.wall, plate.length)
        force, roll, pitch = design[
            np.argmax(formulas.web_force(design[:, 0], design[:, 1], design[:, 2], *rest))
        ]
        return force, roll, pitch, *rest

    worst = max(map(loads, plates), key=lambda each: formulas.web_force(*each) / (each[-1] + 5 * s.wall))
    length = laid_out("plate_length", worst[4])
    sizes = laid_out("web_distance", worst[3]), length
    force = ledger.calc("web_force", formulas.web_force, *plate_loads(worst[:3], MODEL), *sizes)
    slenderness = ledger.calc(
        "web_slenderness", formulas.web_slenderness, s.depth, s.wall, ELASTICITY, strength
    )
    term = ledger.calc("buckling_term", formulas.buckling_term, slenderness)
    held = ledger.calc("web_resistance", formulas.web_resistance, term, slenderness, strength, s.wall, length)
    ledger.at_most("web", force, held, formulas.JOINTS, Force, HINT)


def _prove_joints(ledger: Ledger, s: HollowSection, carried: Carried, strength: float) -> None:
    """Prove the member where one as deep twists it, and a deeper one's side where this member dents it."""

    def flush(record: Ledger, chord: HollowSection, width: float, key: str = "flush_resistance") -> float:
        sizes = chord.wall, chord.depth, chord.width, width
        return scalar(record.calc(key, formulas.flush_joint_resistance, strength, *sizes))

    def stepped(record: Ledger, chord: HollowSection) -> float:
        deep = derived("depth_ratio", "h_1 / h_0", h_1=s.depth, h_0=chord.depth)
        sizes = (
            chord.wall,
            chord.depth,
            s.width,
            deep,
            flush(record, chord, s.width, "other_flush_resistance"),
        )
        return scalar(record.calc("stepped_resistance", formulas.stepped_joint_resistance, strength, *sizes))

    if carried.twisted_by:
        moment, width = max(carried.twisted_by, key=lambda each: each[0] / flush(SILENT, s, each[1]))
        ledger.at_most(
            "flush_joint",
            solved("flush_moment", moment, MODEL),
            flush(ledger, s, width),
            formulas.JOINTS,
            Torque,
            HINT,
        )
    if dents := [(moment, chord) for moment, chord in carried.dents if chord.depth > s.depth]:
        moment, chord = max(dents, key=lambda each: each[0] / stepped(SILENT, each[1]))
        ledger.at_most(
            "stepped_joint",
            solved("stepped_moment", moment, MODEL),
            stepped(ledger, chord),
            formulas.JOINTS,
            Torque,
            HINT,
        )
