"""The load factors at one torque: K_v and K_α by method B of ISO 6336-1, K_β by method C."""

import math
from dataclasses import dataclass

from hoist.elements.gears.geometry import Geometry
from hoist.elements.gears.kinds import Both, LineLoad, LineMass, Stiffness
from hoist.elements.gears.loading import GearLoading
from hoist.elements.gears.mesh import ISO, Mesh
from hoist.errors import InputError
from hoist.formula import formula
from hoist.kinds import Angle, Floats, Force, Length, Microns, Number, Speed
from hoist.ledger import Ledger
from hoist.maths import maximum, minimum, pi, sqrt, where
from hoist.message import Message
from hoist.provenance import ABSENT


@formula("w", ISO)
def line_load(K_L: Number, F_t: Force, b: Length) -> LineLoad:
    """Tangential tooth force per unit of face width, at K_L times the nominal load."""
    return K_L * F_t / b


@formula("c'_w", ISO)
def loaded_stiffness(c: Stiffness, w: LineLoad) -> Stiffness:
    """Stiffness of one pair of teeth, which is less under a light load."""
    return c * sqrt(sqrt(minimum(w / 100, 1)))


@formula("c_γα", ISO)
def mesh_stiffness(c: Stiffness, epsilon_alpha: Number) -> Stiffness:
    """Mesh stiffness."""
    return c * (0.75 * epsilon_alpha + 0.25)


@formula("c_γβ", ISO)
def face_stiffness(c_gamma_alpha: Stiffness) -> Stiffness:
    """Mesh stiffness used for the distribution of the load across the face width."""
    return 0.85 * c_gamma_alpha


@formula("N", ISO)
def resonance_ratio(n_1: Speed, z_1: Number, m_red: LineMass, c_gamma_alpha: Stiffness) -> Number:
    """Frequency of meshing over the natural frequency of the pair."""
    return pi * n_1 * z_1 / 500 * sqrt(m_red / c_gamma_alpha)


@formula("N_S", ISO)
def resonance_limit(w: LineLoad) -> Number:
    """Resonance ratio at which the subcritical range ends."""
    return 0.5 + 0.35 * sqrt(minimum(w / 100, 1))


@formula("K_v", ISO)
def dynamic_factor(
    N: Number,
    c: Stiffness,
    w: LineLoad,
    f_pb: Microns,
    f_falpha: Microns,
    C_a: Microns,
    epsilon_gamma: Number,
) -> Number:
    """Dynamic factor in the subcritical range."""
    return 1 + N * (
        0.32 * c * f_pb / w
        + where(epsilon_gamma > 2, 0.57 / (maximum(epsilon_gamma, 2) - 0.3), 0.34) * c * f_falpha / w
        + where(epsilon_gamma > 2, 0.096 / (maximum(epsilon_gamma, 2) - 1.56), 0.23) * abs(1 - c * C_a / w)
    )


@formula("w_m", ISO)
def mean_load(w: LineLoad, K_v: Number) -> LineLoad:
    """Mean tooth force per unit of face width, the dynamic load included."""
    return w * K_v


@formula("f_sh", ISO)
def shaft_misalignment(w_m: LineLoad, gamma: Number) -> Microns:
    """Misalignment of the mesh from the deformation of the pinion and its shaft."""
    return 0.023 * w_m * gamma


@formula("f_sh", Message("{}, extended to a planet that slants under load", ISO))
def slanted_misalignment(f_sh: Microns, K_L: Number, phi: Angle, b: Length) -> Microns:
    """Misalignment with that of a planet's slant. The factor of 1.33 on f_sh is only for curved lines."""
    return f_sh + 1000 * K_L * phi * b / 1.33


@formula("f_ca", "our own rule, tested against finite elements")
def case_misalignment(w_m: LineLoad, gamma_ca: Number) -> Microns:
    """Misalignment of the mesh from the deformation of the housing."""
    return 0.023 * w_m * gamma_ca


@formula("f_sh,ca", ISO)
def elastic_misalignment(f_sh: Microns, f_ca: Microns) -> Microns:
    """Stands in for f_sh, so that 1.33 times it is the standard's sum of 1.33 f_sh and f_ca."""
    return f_sh + f_ca / 1.33


@formula("C_β", ISO)
def crowning(f_ma: Microns, f_sh: Microns) -> Microns:
    """Height of the lead crowning that the face load factor counts on."""
    return 0.5 * (f_ma + f_sh)


@formula("B_1", Message("{}, extended to loads above that which the crowning is made for", ISO))
def deformation_constant(B: Number, K_L: Number, K_L1: Number) -> Number:
    """Share of the pinion's deformation that the lead crowning does not compensate."""
    return 1 - (1 - B) * minimum(K_L1 / K_L, 1)


@formula("F_βx", ISO)
def initial_misalignment(
    B_1: Number, B_2: Number, f_sh: Microns, f_ma: Microns, w_m: LineLoad, f_Hbeta: Microns
) -> Microns:
    """Misalignment of the mesh before running-in, if the contact pattern is not verified."""
    return maximum(1.33 * B_1 * f_sh + B_2 * f_ma, maximum(0.005 * w_m, 0.5 * f_Hbeta))


@formula("F_βy", ISO)
def effective_misalignment(
    F_betax: Microns, r_1: Number, r_2: Number, f_y1: Microns, f_y2: Microns
) -> Microns:
    """Misalignment of the mesh after running-in."""
    return F_betax - r_1 * minimum(F_betax, f_y1) - r_2 * minimum(F_betax, f_y2)


@formula("K_Hβ", ISO)
def face_factor(F_betay: Microns, c_gamma_beta: Stiffness, w_m: LineLoad) -> Number:
    """Face load factor of the flank. Above 2, only part of the face carries."""
    return where(
        F_betay * c_gamma_beta < 2 * w_m,
        1 + F_betay * c_gamma_beta / (2 * w_m),
        sqrt(2 * F_betay * c_gamma_beta / w_m),
    )


@formula("K_Fβ", ISO)
def root_face_factor(K_Hbeta: Number, N_F: Number) -> Number:
    """Face load factor of the root."""
    return K_Hbeta**N_F


@formula("q_α", ISO)
def deviation_ratio(
    c_gamma_alpha: Stiffness, f_pb: Microns, f_falpha: Microns, w_m: LineLoad, K_Hbeta: Number
) -> Number:
    """The larger of pitch and profile deviation over the deflection of the teeth."""
    return c_gamma_alpha * maximum(f_pb, f_falpha) / (w_m * K_Hbeta)


@formula("K_α", ISO)
def transverse_factor(q_alpha: Number, epsilon_gamma: Number) -> Number:
    """Transverse load factor, before its upper and lower limits are applied."""
    return where(
        epsilon_gamma > 2,
        0.9 + 0.4 * sqrt(2 * maximum(epsilon_gamma - 1, 1) / epsilon_gamma) * q_alpha,
        epsilon_gamma / 2 * (0.9 + 0.4 * q_alpha),
    )


@formula("K_Hα", ISO)
def flank_transverse_factor(
    K_alpha: Number, epsilon_gamma: Number, epsilon_alpha: Number, Z_epsilon: Number
) -> Number:
    """Transverse load factor of the flank."""
    return maximum(minimum(K_alpha, epsilon_gamma / (epsilon_alpha * Z_epsilon**2)), 1)


@formula("K_Fα", ISO)
def root_transverse_factor(K_alpha: Number, epsilon_gamma: Number, epsilon_alpha: Number) -> Number:
    """Transverse load factor of the root."""
    return maximum(minimum(K_alpha, epsilon_gamma / (0.25 * epsilon_alpha + 0.75)), 1)


@formula("K", ISO)
def total_factor(K_L: Number, K_v: Number, K_beta: Number, K_alpha: Number) -> Number:
    """Product of a gear's load factors: the greatest local tooth load over the nominal one."""
    return K_L * K_v * K_beta * K_alpha


@dataclass(frozen=True)
class LoadFactors:
    """The greatest local tooth load over the nominal one, for contact stress and for root stress."""

    flank: Floats
    root: Floats


def load_factors(
    ledger: Ledger,
    g: Geometry,
    mesh: Mesh,
    Z_epsilon: Floats,
    F_t: Floats,
    loading: GearLoading,
    K_L: Floats,
    K_L1: Floats,
) -> LoadFactors:
    """A mesh's load factors at `K_L` times the nominal force, with a crowning made for `K_L1` times it."""
    calc, epsilon_alpha, epsilon_gamma = ledger.calc, g.contact_ratio, g.total_contact_ratio
    deviations = mesh.pitch_deviation, mesh.profile_deviation
    w = calc("line_load", line_load, K_L, F_t, g.pair.width)
    c = calc("loaded_stiffness", loaded_stiffness, mesh.stiffness, w)
    c_alpha = calc("mesh_stiffness", mesh_stiffness, c, epsilon_alpha)
    c_beta = calc("face_stiffness", face_stiffness, c_alpha)

    if given_dynamic := loading.dynamic_factor:
        K_v = ledger.put("dynamic_factor", given_dynamic, Number, "K_v", "given", "spec")
    else:
        N = calc("resonance_ratio", resonance_ratio, loading.speed, g.pair.teeth[0], mesh.mass, c_alpha)
        N = _subcritical(ledger, N, calc("resonance_limit", resonance_limit, w))
        K_v = calc(
            "dynamic_factor", dynamic_factor, N, c, w, *deviations, mesh.tip_relief or ABSENT, epsilon_gamma
        )

    w_m = calc("mean_load", mean_load, w, K_v)
    if given_face := loading.face_factor:
        K_Hbeta = uneven = ledger.put("face_factor", given_face, Number, "K_Hβ", "given", "spec")
    else:
        f_sh = calc("shaft_misalignment", shaft_misalignment, w_m, mesh.shaft_factor)
        if mesh.case_factor is not None:
            f_ca = calc("case_misalignment", case_misalignment, w_m, mesh.case_factor)
            f_sh = calc("elastic_misalignment", elastic_misalignment, f_sh, f_ca)
        K_Hbeta = uneven = _face_factor(ledger, mesh, f_sh, c_beta, w_m, (K_L, K_L1))
        if (planet := loading.planet_mesh) and planet.slant:
            slanted = ledger.scope("slanted")
            f_sh = slanted.calc(
                "shaft_misalignment", slanted_misalignment, f_sh, K_L, planet.slant, g.pair.width
            )
            uneven = _face_factor(slanted, mesh, f_sh, c_beta, w_m, (K_L, K_L1))
        if ledger.recording and mesh.lead_constant < 1 and K_L == K_L1:
            calc("crowning", crowning, mesh.misalignment, f_sh)
    K_Fbeta = calc("root_face_factor", root_face_factor, uneven, mesh.root_exponent)

    q = calc("deviation_ratio", deviation_ratio, c_alpha, *deviations, w_m, K_Hbeta)
    K_alpha = calc("transverse_factor", transverse_factor, q, epsilon_gamma)
    K_Halpha = calc(
        "flank_transverse_factor", flank_transverse_factor, K_alpha, epsilon_gamma, epsilon_alpha, Z_epsilon
    )
    K_Falpha = calc("root_transverse_factor", root_transverse_factor, K_alpha, epsilon_gamma, epsilon_alpha)
    return LoadFactors(
        flank=calc("flank_load_factor", total_factor, K_L, K_v, K_Hbeta, K_Halpha),
        root=calc("root_load_factor", total_factor, K_L, K_v, K_Fbeta, K_Falpha),
    )


def _face_factor(
    ledger: Ledger, mesh: Mesh, f_sh: Floats, c_beta: Floats, w_m: Floats, loads: Both
) -> Floats:
    """K_Hβ at the first of the `loads`, with a crowning that is made for the second."""
    calc, B, f_ma = ledger.calc, mesh.lead_constant, mesh.misalignment
    B_1 = calc("deformation_constant", deformation_constant, B, *loads)
    F_x = calc("initial_misalignment", initial_misalignment, B_1, B, f_sh, f_ma, w_m, mesh.helix_deviation)
    F_y = calc(
        "effective_misalignment", effective_misalignment, F_x, *mesh.running_in_share, *mesh.running_in_limit
    )
    return calc("face_factor", face_factor, F_y, c_beta, w_m)


def _subcritical(ledger: Ledger, ratio: Floats, limit: Floats) -> Floats:
    if ledger.recording and ratio > limit:
        raise InputError(
            f"the gears run at {ratio:.2f} times their resonance speed, and are rated up to {limit:.2f}; "
            "lower the speed, or use a smaller pinion"
        )
    return ratio if ledger.recording else where(ratio > limit, math.nan, ratio)
