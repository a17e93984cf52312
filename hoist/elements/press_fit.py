"""A cylindrical interference fit, in the elastic range of DIN 7190-1. A is the hub, and I the shaft."""

from collections.abc import Iterator
from dataclasses import dataclass

from hoist.elements.fits import Fit, fit
from hoist.errors import InputError
from hoist.formula import formula
from hoist.kinds import Celsius, Expansion, Force, Length, Microns, Number, Stress, Torque
from hoist.ledger import Ledger
from hoist.maths import pi, sqrt
from hoist.provenance import ABSENT, constant, scalar, tabled
from hoist.remembering import remembered
from hoist.stated import derived

SOURCE = "DIN 7190-1"
ROOM = 20.0  # °C
JOINING_PLAY = constant(1.0)  # µm for each mm of the diameter, so that a hot hub slides on without catching
SHRUNK, PRESSED = tabled(
    "μ", (0.14, 0.08)
)  # the friction of steel on steel that is not degreased, by how it is joined
DUCTILE_SAFETY, BRITTLE_SAFETY = constant(1.1), constant(2.0)  # against yield, and grey iron's fracture
HEATED_STEEL, HEATED_IRON, COOLED_STEEL = tabled("α", (11e-6, 10e-6, 8.5e-6))  # expansion in 1/K
# The fits to choose from, the coarser bore first and the lightest first.
FITS = tuple(
    (hole, f"{letter}6") for hole in ("H7", "H6") for letter in ("p", "r", "s", "t", "u", "v", "x", "y", "z")
)
SLIP_HINT = "use a tighter fit, a longer or thicker hub, or a thicker shaft"
YIELD_HINT = "use a lighter fit or a stronger material"


@dataclass(frozen=True)
class Member:
    """The hub or the shaft. `strength` is the yield strength, or the tensile strength of grey iron."""

    elasticity: float
    poisson: float
    strength: float
    safety: float
    roughness: float  # Rz in µm


@dataclass(frozen=True)
class Joint:
    diameter: float
    length: float  # that carries
    hub_diameter: float
    hub: Member
    shaft: Member
    friction: float
    bore: float = 0.0  # of the shaft
    backed_to: float = 0.0  # the diameter up to which a web may stiffen the hub, and so raise the pressure


@dataclass(frozen=True)
class Pressures:
    least: float
    greatest: float


@formula("G", SOURCE)
def smoothing(Rz_A: Microns, Rz_I: Microns) -> Microns:
    """Interference that is lost as the surfaces' peaks are flattened."""
    return 0.4 * (Rz_A + Rz_I)


@formula("Q", SOURCE)
def diameter_ratio(D_i: Length, D_a: Length) -> Number:
    """Inside over outside diameter."""
    return D_i / D_a


@formula("K", SOURCE)
def compliance(E_A: Stress, E_I: Stress, Q_A: Number, Q_I: Number, nu_A: Number, nu_I: Number) -> Number:
    """How far hub and shaft give way under the pressure, over p / E_A."""
    return E_A / E_I * ((1 + Q_I**2) / (1 - Q_I**2) - nu_I) + (1 + Q_A**2) / (1 - Q_A**2) + nu_A


@formula("p", SOURCE)
def joint_pressure(U: Microns, G: Microns, E_A: Stress, K: Number, D_F: Length) -> Stress:
    """Pressure in the joint at the interference U."""
    return (U - G) * E_A / (1000 * K * D_F)


@formula("U", SOURCE)
def interference_for(p: Stress, G: Microns, E_A: Stress, K: Number, D_F: Length) -> Microns:
    """Interference that gives the pressure p."""
    return 1000 * p * K * D_F / E_A + G


@formula("p_zul", SOURCE)
def tube_limit(Q: Number, R_e: Stress, S_P: Number) -> Stress:
    """Pressure up to which a hub or a hollow shaft stays elastic."""
    return (1 - Q**2) * R_e / (sqrt(3) * S_P)


@formula("p_zul", SOURCE)
def solid_limit(R_e: Stress, S_P: Number) -> Stress:
    """Pressure up to which a solid shaft stays elastic."""
    return 2 * R_e / (sqrt(3) * S_P)


@formula("F_res", SOURCE)
def sliding_force(T: Torque, D_F: Length, F_ax: Force) -> Force:
    """Resultant of torque and thrust in the joint."""
    return sqrt((2 * T / D_F) ** 2 + F_ax**2)


@formula("F_R", SOURCE)
def friction_force(D_F: Length, l_F: Length, mu: Number, p: Stress) -> Force:
    """Force at which the joint slips."""
    return pi * D_F * l_F * mu * p


@formula("p_erf", SOURCE)
def required_pressure(S_r: Number, F_res: Force, D_F: Length, l_F: Length, mu: Number) -> Stress:
    """Pressure that gives the safety S_r against slipping."""
    return S_r * F_res / (pi * D_F * l_F * mu)


@formula("S_r", SOURCE)
def slip_safety(F_R: Force, F_res: Force) -> Number:
    """Safety against slipping."""
    return F_R / F_res


@formula("T_R", SOURCE)
def slip_torque(F_R: Force, F_ax: Force, D_F: Length) -> Torque:
    """Torque at which the joint slips under the thrust F_ax."""
    return D_F / 2 * sqrt(F_R**2 - F_ax**2)


@formula("ϑ_A", SOURCE)
def hub_temperature(
    U: Microns, U_s: Microns, D_F: Length, alpha_A: Expansion, alpha_I: Expansion, theta_I: Celsius
) -> Celsius:
    """Temperature at which the hub slides with the play U_s onto a shaft at ϑ_I. The room has 20 °C."""
    return 20 + ((U + U_s) / (1000 * D_F) - alpha_I * (20 - theta_I)) / alpha_A


@formula("Δp", "statics")
def relieved_pressure(F_r: Force, M: Torque, D_F: Length, l_F: Length) -> Stress:
    """Pressure that a force across the hub and a tilting moment take from one edge of the joint."""
    return 2 * F_r / (pi * D_F * l_F) + 12 * M / (pi * D_F * l_F**2)


@formula("S_F", "Goodman's line")
def prestressed_safety(S: Number, alpha_k: Number, sigma_t: Stress, R_m: Stress) -> Number:
    """What is left of the safety S of a tooth's root, which is a notch in a rim with the hoop stress σ_t."""
    return S * (1 - alpha_k * sigma_t / R_m)


@remembered(128)
def fits_for(diameter: float) -> tuple[Fit, ...]:
    """Those of `FITS` that ISO 286 has for this diameter, and that never have play."""

    def tabulated() -> Iterator[Fit]:
        for hole, shaft in FITS:
            try:
                yield fit(diameter, hole, shaft)
            except InputError:
                continue

    return tuple(each for each in tabulated() if each.max_clearance < 0)


def stiffness_of(ledger: Ledger, joint: Joint) -> tuple[float, float]:
    """Record and return the smoothing G and the compliance K."""
    lost = ledger.calc("smoothing", smoothing, joint.hub.roughness, joint.shaft.roughness)
    return lost, _compliance(ledger, joint, joint.hub_diameter)[0]


def _compliance(ledger: Ledger, joint: Joint, outside: float) -> tuple[float, float]:
    hub, shaft = joint.hub, joint.shaft
    outer = ledger.calc("hub_ratio", diameter_ratio, joint.diameter, outside)
    inner = ledger.calc("shaft_ratio", diameter_ratio, joint.bore, joint.diameter) if joint.bore else ABSENT
    sizes = hub.elasticity, shaft.elasticity, outer, inner, hub.poisson, shaft.poisson
    return ledger.calc("compliance", compliance, *sizes), outer


def allowed_pressures(ledger: Ledger, joint: Joint) -> tuple[float, float]:
    """Record and return the greatest pressures that the hub and the shaft bear."""
    hub, shaft, d = joint.hub, joint.shaft, joint.diameter
    ratio = derived("stiffest_ratio", "D_F / D_a", D_F=d, D_a=max(joint.hub_diameter, joint.backed_to))
    in_hub = ledger.calc("allowed_hub_pressure", tube_limit, ratio, hub.strength, hub.safety)
    if joint.bore:
        sizes = joint.bore / d, shaft.strength, shaft.safety
        return in_hub, ledger.calc("allowed_shaft_pressure", tube_limit, *sizes)
    return in_hub, ledger.calc("allowed_shaft_pressure", solid_limit, shaft.strength, shaft.safety)


def pressures_of(ledger: Ledger, joint: Joint, seat: Fit, lost: float, soft: float) -> Pressures:
    """The pressures at both limits of a fit. `lost` and `soft` are the results of `stiffness_of`."""
    least = ledger.put("least_interference", -seat.max_clearance, Microns, "U_k", "table", "ISO 286")
    most = ledger.put("greatest_interference", -seat.min_clearance, Microns, "U_g", "table", "ISO 286")
    stiff, modulus, d = soft, joint.hub.elasticity, joint.diameter
    if joint.backed_to > joint.hub_diameter:
        stiff, _ = _compliance(ledger.scope("solid"), joint, joint.backed_to)
    return Pressures(
        ledger.calc("least_pressure", joint_pressure, max(least, lost), lost, modulus, soft, d),
        ledger.calc("greatest_pressure", joint_pressure, max(most, lost), lost, modulus, stiff, d),
    )


def check_slip(ledger: Ledger, joint: Joint, pressure: float, force: float, safety: float) -> float:
    """Check the joint against slipping under the resultant `force`. Return the force at which it slips."""
    held = ledger.calc(
        "friction_force", friction_force, joint.diameter, joint.length, joint.friction, pressure
    )
    ledger.at_least(
        "slip", ledger.calc("slip_safety", slip_safety, held, force), safety, SOURCE, hint=SLIP_HINT
    )
    return scalar(held)


def check_gaping(ledger: Ledger, relieved: float, pressures: Pressures) -> None:
    """Check that the joint stays closed all round, as its friction is counted all round."""
    ledger.at_most("gaping", relieved, pressures.least, "statics", Stress, SLIP_HINT)


def check_strength(ledger: Ledger, pressure: float, allowed: tuple[float, float]) -> None:
    ledger.at_most("hub_pressure", pressure, allowed[0], SOURCE, Stress, YIELD_HINT)
    ledger.at_most("shaft_pressure", pressure, allowed[1], SOURCE, Stress, YIELD_HINT)


def note_method(ledger: Ledger) -> None:
    ledger.assume(
        "Interference fits: the pressure is even along the joint, hub and shaft are equally warm, and the "
        "speed is too low to widen the hub."
    )
