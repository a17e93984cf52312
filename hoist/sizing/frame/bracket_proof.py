"""Proves the motor's bracket: its plates and welds, the motor's sag, and both sets of screws."""

from hoist.elements import stands, supports
from hoist.elements.steelwork import REGULAR_SAFETY
from hoist.kinds import GRAVITY, Force, Length
from hoist.ledger import Ledger
from hoist.message import Message
from hoist.provenance import constant, scalar
from hoist.shapes.casings import MotorBracket
from hoist.shapes.welds import Seam, Weld
from hoist.sizing.bolts import group_load, prove_screws
from hoist.sizing.components.steelwork import SteadyLoad, check_strength
from hoist.sizing.components.still_parts import yield_strength
from hoist.sizing.components.walls import joint, size_joint
from hoist.stated import derived, dimension, solved
from hoist.tables.materials import material
from hoist.tables.motors import Motor

SWING = constant(0.5)  # of the load, from rail joints and starts
CYCLES = constant(5e6)  # at the fatigue limit: a range that lasts so long lasts for ever
TILT = constant(0.001)  # of the motor: our own limit, a small part of what a bellows coupling takes


def prove_bracket(ledger: Ledger, motor: Motor, b: MotorBracket, metal: str, jolt: float) -> tuple[Weld, ...]:
    """Prove the bracket for the overhung motor, and its torque in either direction. Return the welds."""
    scope, loads = ledger.scope("bracket"), ledger.scope("bolt_motor")
    factor = max(motor.breakdown_factor, motor.starting_factor)
    torque = scalar(loads.calc("torque", supports.breakdown_torque, factor, motor.torque))
    overhang = loads.put("overhang", motor.frame.length / 2, Length, "l_G", "chosen", "half the length")
    weight = scope.put("weight", GRAVITY * motor.mass, Force, "G", "table", "the motor's catalogue")

    t, tip = (
        scope.put("thickness", b.thickness, Length, "t", "chosen", "the thinnest that holds"),
        motor.frame.shaft_length,
    )
    radius = dimension("radius", b.radius)
    sizes = dimension("centre_height", b.centre_height), radius, t, material(metal).elasticity
    sag = scope.calc("sag", stands.bracket_sag, weight, overhang, tip, *sizes)
    scope.at_most(
        "sag",
        sag,
        derived("allowed_deflection", "c * l", c=TILT, l=tip),
        "our own rule",
        Length,
        "use a motor no stronger than needed",
    )
    travelling = SteadyLoad(derived("design_factor", "nu * phi", nu=REGULAR_SAFETY, phi=jolt), SWING, CYCLES)
    stress = scalar(scope.calc("stress", stands.bracket_stress, weight, overhang, torque, radius, t))
    check_strength(scope, "yield", stress, yield_strength(metal, t), travelling)

    # Wall and gussets stand at the foot's edges, which leaves no ledge for a second fillet.
    top, side = b.foot_thickness - b.centre_height, b.radius - 3
    joints = (
        ("wall", joint(Message("wall to foot"), Seam.BEVEL, (0.0, top, -t)), t),
        (
            "gussets",
            joint(Message("gussets"), Seam.BEVEL, (side, top, -b.foot_length / 2), 2, True),
            b.gusset_thickness,
        ),
    )
    welds = tuple(
        size_joint(ledger.scope(f"weld_bracket.{key}"), weld, (plate, t), (stress, 0.0), metal, travelling)
        for key, weld, plate in joints
    )
    jolted = loads.calc(
        "weight",
        supports.jolted_weight,
        jolt,
        solved("motor_mass", motor.mass, "with fan or encoder, estimated"),
        GRAVITY,
    )
    _prove_screws(ledger, b, jolted, overhang, torque, metal)
    return welds


def _prove_screws(
    ledger: Ledger, b: MotorBracket, weight: float, overhang: float, torque: float, metal: str
) -> None:
    # The spigot carries the weight itself, and leaves its moment to the flange's screws.
    flange = group_load(
        b.flange_screws, moment=(weight * overhang, 0.0, torque), material=metal, reversing=True
    )
    pull, at = (0.0, -weight, 0.0), (0.0, 0.0, overhang)
    foot = group_load(b.foot_screws, pull, at, (0.0, 0.0, torque), material=metal, reversing=True)
    prove_screws(ledger.scope("bolt_motor_flange"), b.flange_screws, flange)
    prove_screws(ledger.scope("bolt_motor_foot"), b.foot_screws, foot)
