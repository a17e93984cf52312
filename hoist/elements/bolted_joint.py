"""The checks of one preloaded screw, in the order of VDI 2230-1."""

from dataclasses import dataclass

from hoist.elements import bolt
from hoist.elements.bolt import SOURCE
from hoist.kinds import Force, Length, Number, Stress
from hoist.ledger import Ledger
from hoist.message import Message
from hoist.provenance import ABSENT, constant, scalar, tabled
from hoist.stated import laid_out
from hoist.tables.fasteners import Thread

SCREW_ELASTICITY = constant(205_000.0)
YIELD_USE = constant(0.9)  # ν
FATIGUE_SAFETY = constant(1.2)
SLIP_SAFETY = constant(1.2)
REVERSING_SLIP_SAFETY = constant(1.8)
FACE_FRICTION = tabled("friction in a joint face", 0.1)  # the least for dry steel or iron
# The lengths that stand for the give of nut and head, in diameters.
NUT_LENGTHS = tabled("l_M", {True: 0.4, False: 0.33})  # a nut, or a tapped hole
HEAD_LENGTHS = tabled("l_SK", {True: 0.4, False: 0.5})  # a socket head, or a hexagon
HINT = "use more or larger screws, or set them further apart"


@dataclass(frozen=True)
class BoltLoad:
    """The forces in N on the most loaded screw of a joint, with the joint's materials and friction."""

    axial: float = 0.0  # working force at the peak; negative if it presses the parts together
    amplitude: float = 0.0  # of the axial force: half its range in a working cycle
    transverse: float = 0.0  # at the peak, carried by friction in one joint face
    residual: float = 0.0  # clamp force that must be left, as for a gasket
    material: str = "S355"  # of the clamped part
    tapped_in: str = ""  # the material with the thread, if it is another
    friction: float = FACE_FRICTION  # in the joint face
    reversing: bool = False  # the transverse force changes its direction


@dataclass(frozen=True)
class Joint:
    """A screw with the parts that it clamps, and how it is tightened."""

    thread: Thread
    proof_stress: float
    socket: bool
    nut: bool
    clamp_length: float
    shank: float  # without a thread
    face: float  # diameter on which the head turns
    bearing: float  # diameter that presses on the part; a washer widens it
    outside: float  # of the material round the screw
    elasticity: float
    nut_elasticity: float
    limit_pressure: float
    embedding: float
    tightening_factor: float
    friction: float  # in the thread and under the head
    introduction: float  # n


def prove_joint(ledger: Ledger, joint: Joint, load: BoltLoad) -> tuple[float, float]:
    """Check a preloaded screw: preload, working stress, head pressure and, if so loaded, fatigue and slip.

    Return the largest preload, and the least clamp force that is left of it.
    """
    t, mu, alpha = joint.thread, joint.friction, joint.tightening_factor
    helix = (t.pitch, t.flank_diameter, t.stress_diameter, mu)
    share, loss = _load_factor_and_embedding(ledger, joint)

    clamp = ledger.calc(
        "required_clamp_force",
        bolt.required_clamp_force,
        load.transverse,
        load.friction,
        load.residual or ABSENT,
    )
    needed = ledger.calc("required_preload", bolt.required_preload, alpha, clamp, share, load.axial, loss)
    preload = ledger.calc(
        "preload", bolt.allowed_preload, t.stress_area, YIELD_USE, joint.proof_stress, *helix
    )
    ledger.at_least("preload", preload, needed, f"{SOURCE}, R7", Force, HINT)

    force = ledger.calc("screw_force", bolt.screw_force, preload, share, load.axial)
    torsion = ledger.calc("torsion", bolt.thread_torsion, preload, *helix)
    stress = ledger.calc("working_stress", bolt.working_stress, force, t.stress_area, torsion)
    ledger.at_most("working_stress", stress, joint.proof_stress, f"{SOURCE}, R8", Stress, HINT)

    if load.amplitude:
        swing = ledger.put(
            "force_amplitude", load.amplitude, Force, "F_Aa", "solved", "statics, for the worst screw"
        )
        amplitude = ledger.calc("amplitude", bolt.stress_amplitude, share, swing, t.stress_area)
        limit = ledger.calc("endurance_limit", bolt.endurance_limit, t.nominal)
        allowed = ledger.calc("allowed_amplitude", bolt.allowed_amplitude, limit, FATIGUE_SAFETY)
        source = Message("{}, R9, with a safety of {:g}", SOURCE, FATIGUE_SAFETY)
        ledger.at_most("fatigue", amplitude, allowed, source, Stress, HINT)

    bearing = ledger.put("bearing_diameter", joint.bearing, Length, "d_Wa", "chosen", "geometry")
    pressure = ledger.calc("head_pressure", bolt.head_pressure, preload, force, loss, bearing, t.clearance)
    hint = "use a hexagon head on a washer, or a harder material under the head"
    ledger.at_most("head_pressure", pressure, joint.limit_pressure, f"{SOURCE}, R10", Stress, hint)

    left = ledger.calc(
        "residual_clamp_force", bolt.residual_clamp_force, preload, alpha, share, load.axial, loss
    )
    if load.transverse:
        safety = ledger.calc("slip_safety", bolt.slip_safety, left, load.friction, load.transverse)
        least = REVERSING_SLIP_SAFETY if load.reversing else SLIP_SAFETY
        ledger.at_least("slip", safety, least, f"{SOURCE}, R12", hint=HINT)

    turned = (t.pitch, t.flank_diameter, mu, joint.face, t.clearance, mu)
    ledger.calc("tightening_torque", bolt.tightening_torque, preload, *turned)
    return scalar(preload), scalar(left)


def _load_factor_and_embedding(ledger: Ledger, joint: Joint) -> tuple[float, float]:
    """Return a bolted joint's load factor Φ, and the preload that it loses by embedding."""
    t, d = joint.thread, joint.thread.nominal
    length = ledger.put("clamp_length", joint.clamp_length, Length, "l_K", "chosen", "geometry")
    w = ledger.put("joint_type", 1 if joint.nut else 2, Number, "w", "table", f"{SOURCE}, R3")
    in_nut = ledger.calc("nut_length", bolt.substitute_length, NUT_LENGTHS[joint.nut], d)
    nut = ledger.calc("nut_resilience", bolt.nut_resilience, in_nut, d, joint.nut_elasticity)
    in_head = ledger.calc("head_length", bolt.substitute_length, HEAD_LENGTHS[joint.socket], d)
    lengths = (in_head, ledger.put("shank_length", joint.shank, Length, "l_1", "chosen", "geometry"), length)
    screw = ledger.calc(
        "screw_resilience", bolt.screw_resilience, *lengths, d, t.core_diameter, SCREW_ELASTICITY, nut
    )
    outside = laid_out("surrounding_diameter", joint.outside)
    slope = ledger.calc(
        "cone_slope", bolt.through_cone if joint.nut else bolt.tapped_cone, length, joint.face, outside
    )
    cone = ledger.calc("cone_diameter", bolt.cone_diameter, joint.face, w, length, slope, outside)
    body = (joint.face, t.clearance, cone, length, w, slope)
    plates = ledger.calc("plate_resilience", bolt.plate_resilience, *body, joint.elasticity)
    return (
        ledger.calc("load_factor", bolt.load_factor, joint.introduction, screw, plates, w, nut),
        ledger.calc("embedding_loss", bolt.embedding_loss, joint.embedding, screw, plates),
    )
