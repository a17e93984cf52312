"""Contact stress and the strength of the flanks, by method B of ISO 6336-2."""

from hoist.elements.gears.geometry import Geometry, for_both
from hoist.elements.gears.internal import InternalGeometry
from hoist.elements.gears.kinds import Both, RootOfStress, SurfaceSpeed, Viscosity
from hoist.elements.gears.life import Curve, Strength
from hoist.formula import formula
from hoist.kinds import Angle, Floats, Force, Length, Microns, Number, Stress
from hoist.ledger import Ledger
from hoist.maths import cbrt, clip, cos, maximum, minimum, pi, sin, sqrt, tan
from hoist.message import Message
from hoist.provenance import ABSENT, NEUTRAL, tabled
from hoist.shapes.finishes import Finish
from hoist.tables.materials import GearMaterial

ISO = "ISO 6336-2:2019"
STEEL = Curve(1.6, 1e5, 5e7)  # with no pitting permitted
CURVES = tabled(
    "ISO 6336-2", {"St": STEEL, "V": STEEL, "GGG": STEEL, "Eh": STEEL, "GG": Curve(1.3, 1e5, 2e6)}
)


@formula("Z_H", ISO)
def zone_factor(beta_b: Angle, alpha_t: Angle, alpha_wt: Angle) -> Number:
    """Zone factor."""
    return sqrt(2 * cos(beta_b) * cos(alpha_wt) / (cos(alpha_t) ** 2 * sin(alpha_wt)))


@formula("Z_E", ISO)
def elasticity_factor(E_1: Stress, nu_1: Number, E_2: Stress, nu_2: Number) -> RootOfStress:
    """Elasticity factor."""
    return sqrt(1 / (pi * ((1 - nu_1**2) / E_1 + (1 - nu_2**2) / E_2)))


@formula("Z_ε", ISO)
def contact_ratio_factor(epsilon_alpha: Number, epsilon_beta: Number) -> Number:
    """Contact ratio factor."""
    return sqrt(
        (4 - epsilon_alpha) / 3 * (1 - minimum(epsilon_beta, 1)) + minimum(epsilon_beta, 1) / epsilon_alpha
    )


@formula("Z_β", ISO)
def helix_factor(beta: Angle) -> Number:
    """Helix angle factor of the flank."""
    return 1 / sqrt(cos(beta))


@formula("σ_H0", ISO)
def nominal_contact_stress(
    Z_H: Number,
    Z_E: RootOfStress,
    Z_epsilon: Number,
    Z_beta: Number,
    F_t: Force,
    d_1: Length,
    b: Length,
    u: Number,
) -> Stress:
    """Nominal contact stress at the pitch point."""
    return Z_H * Z_E * Z_epsilon * Z_beta * sqrt(F_t / (d_1 * b) * (u + 1) / u)


@formula("M", ISO)
def curvature_ratio(
    d_b1: Length, d_b2: Length, alpha_wt: Angle, a: Length, rho_a: Length, p_bt: Length
) -> Number:
    """Contact stress at a gear's inner point of single contact over that at the pitch point."""
    return tan(alpha_wt) / 2 * sqrt(d_b1 * d_b2 / ((rho_a - p_bt) * (a * sin(alpha_wt) - rho_a + p_bt)))


@formula("Z_B,D", ISO)
def single_contact_factor(M: Number, epsilon_beta: Number, f_ZCa: Number) -> Number:
    """Single pair tooth contact factor."""
    return maximum(M, 1) + minimum(epsilon_beta, 1) * (sqrt(f_ZCa) - maximum(M, 1))


@formula("σ_H", ISO)
def contact_stress(sigma_H0: Stress, Z_BD: Number, K_H: Number) -> Stress:
    """Contact stress."""
    return sigma_H0 * Z_BD * sqrt(K_H)


@formula("C_ZL", ISO)
def film_constant(sigma_Hlim: Stress) -> Number:
    """Constant of the lubricant and velocity factors, from the softer material."""
    return clip(sigma_Hlim / 4375 + 0.6357, 0.83, 0.91)


@formula("Z_L", ISO)
def lubricant_factor(C_ZL: Number, nu_40: Viscosity) -> Number:
    """Lubricant factor."""
    return C_ZL + 4 * (1 - C_ZL) / (1.2 + 134 / minimum(nu_40, 500)) ** 2


@formula("Z_v", ISO)
def velocity_factor(C_ZL: Number, v: SurfaceSpeed) -> Number:
    """Velocity factor."""
    return C_ZL + 0.02 + 2 * (0.98 - C_ZL) / sqrt(0.8 + 32 / v)


@formula("ρ_red", ISO)
def relative_radius(d_b1: Length, d_b2: Length, alpha_wt: Angle) -> Length:
    """Radius of relative curvature at the pitch point."""
    return d_b1 * d_b2 / (d_b1 + d_b2) * tan(alpha_wt) / 2


@formula("Z_R", ISO)
def roughness_factor(Rz_1: Microns, Rz_2: Microns, rho_red: Length, sigma_Hlim: Stress) -> Number:
    """Roughness factor."""
    return (3 / ((Rz_1 + Rz_2) / 2 * cbrt(10 / rho_red))) ** clip(0.32 - 0.0002 * sigma_Hlim, 0.08, 0.15)


@formula("σ_HG,ref", ISO)
def reference_strength(sigma_Hlim: Stress, Z_L: Number, Z_v: Number, Z_R: Number) -> Stress:
    """Pitting strength at the knee of the life curve."""
    return sigma_Hlim * Z_L * Z_v * Z_R


@formula("σ_HG,stat", ISO)
def static_strength(sigma_Hlim: Stress, Z_NT: Number) -> Stress:
    """Static strength of the flank."""
    return sigma_Hlim * Z_NT


def flank_stress(
    ledger: Ledger, g: Geometry, materials: tuple[GearMaterial, GearMaterial], F_t: Floats, Z_epsilon: Floats
) -> Floats:
    """Record the factors Z_H, Z_E and Z_β, and return the nominal contact stress at the pitch point."""
    pinion, wheel = materials
    Z_H = ledger.calc("zone_factor", zone_factor, g.base_helix_angle, g.transverse_angle, g.working_angle)
    elastic = pinion.elasticity, pinion.poisson, wheel.elasticity, wheel.poisson
    Z_E = ledger.calc("elasticity_factor", elasticity_factor, *elastic)
    Z_beta = ledger.calc("flank_helix_factor", helix_factor, g.pair.helix_angle)
    sizes = g.pitch_diameter[0], g.pair.width, g.ratio
    return ledger.calc(
        "nominal_contact_stress", nominal_contact_stress, Z_H, Z_E, Z_epsilon, Z_beta, F_t, *sizes
    )


def single_contact_factors(ledger: Ledger, g: Geometry, finishes: tuple[Finish, Finish]) -> Both:
    """The single pair tooth contact factors: Z_B of the pinion and Z_D of the wheel."""
    if isinstance(g, InternalGeometry):
        pinion = g.working_angle, g.centre_distance, g.tip_roll[0], g.base_pitch
        M_1 = ledger.calc("curvature_ratio1", curvature_ratio, *g.base_diameter, *pinion)
        source = Message("{}, internal gears", ISO)
        return (
            ledger.calc("single_contact_factor1", single_contact_factor, M_1, ABSENT, NEUTRAL),
            ledger.put("single_contact_factor2", 1.0, Number, "Z_D", "table", source),
        )
    line = g.working_angle, g.centre_distance, g.tip_roll, g.base_pitch
    M = for_both(ledger, "curvature_ratio", curvature_ratio, *g.base_diameter, *line)
    f_ZCa = ledger.put(
        "profile_factor", max(f.profile_factor for f in finishes), Number, "f_ZCa", "table", ISO
    )
    return for_both(ledger, "single_contact_factor", single_contact_factor, M, g.overlap_ratio, f_ZCa)


def flank_strengths(
    ledger: Ledger,
    g: Geometry,
    materials: tuple[GearMaterial, GearMaterial],
    finishes: tuple[Finish, Finish],
    velocity: Floats,
    viscosity: Floats,
) -> list[Strength]:
    """The strength of the pinion's and of the wheel's flanks."""
    softer = min(material.contact_limit for material in materials)
    C_ZL = ledger.calc("film_constant", film_constant, softer)
    Z_L = ledger.calc("lubricant_factor", lubricant_factor, C_ZL, viscosity)
    Z_v = ledger.calc("velocity_factor", velocity_factor, C_ZL, velocity)
    rho_red = ledger.calc("relative_radius", relative_radius, *g.base_diameter, g.working_angle)
    roughness = finishes[0].flank_roughness, finishes[1].flank_roughness
    Z_R = ledger.calc("roughness_factor", roughness_factor, *roughness, rho_red, softer)
    strengths = []
    for gear, material in enumerate(materials, 1):
        flank, curve = ledger.scope(f"flank{gear}"), CURVES[material.group]
        limit = flank.put(
            "material_limit", material.contact_limit, Stress, "σ_Hlim", "table", "ISO 6336-5:2016"
        )
        static = flank.calc("static_strength", static_strength, limit, curve.static_factor)
        reference = flank.calc("reference_strength", reference_strength, limit, Z_L, Z_v, Z_R)
        strengths.append(Strength(curve, static, reference))
    return strengths
