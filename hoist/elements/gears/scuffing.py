"""The safety of external steel gears against scuffing, by the integral temperature of ISO/TS 6336-21.

The gears are run in and dip into mineral oil. A tip relief earns no credit, and either gear may drive.
"""

from hoist.elements.gears.efficiency import RZ_PER_RA, addendum_contact_ratio, rolling_speed
from hoist.elements.gears.forces import pitch_line_speed
from hoist.elements.gears.geometry import Geometry, for_both
from hoist.elements.gears.kinds import Both, DynamicViscosity, LineLoad, SurfaceSpeed, Viscosity
from hoist.elements.gears.loading import FZG_TORQUES, GearLoading
from hoist.elements.gears.rating import Rating
from hoist.formula import formula
from hoist.kinds import Angle, Celsius, Floats, Force, Length, Microns, Number, Torque
from hoist.ledger import Ledger
from hoist.maths import clip, cos, log, maximum, sin, sqrt, where
from hoist.provenance import constant, recorded_as
from hoist.tables.materials import GearMaterial

ISO = "ISO/TS 6336-21:2022"
LEAST_SAFETY = constant(2.0)  # from here on the risk counts as low
SPEEDS = (1.0, 50.0)  # m/s, the range of the formula for friction
STEELS = ("St", "V", "Eh")


@formula("w_Bt", ISO)
def scuffing_load(K: Number, F_t: Force, b: Length) -> LineLoad:
    """Tangential tooth force per unit of face width, with all load factors of the flank."""
    return K * F_t / b


@formula("K_Bγ", ISO)
def helical_factor(epsilon_gamma: Number) -> Number:
    """Helical load factor: the longer the contact, the more the teeth tend to scuff."""
    return 1 + 0.2 * sqrt((clip(epsilon_gamma, 2, 3.5) - 2) * (5 - clip(epsilon_gamma, 2, 3.5)))


@formula("ρ_redC", ISO)
def normal_radius(u: Number, a: Length, alpha_wt: Angle, beta_b: Angle) -> Length:
    """Radius of relative curvature at the pitch point, in the normal section."""
    return u / (1 + u) ** 2 * a * sin(alpha_wt) / cos(beta_b)


@formula("ν_100", "estimate for mineral oil of viscosity index 95")
def hot_viscosity(nu_40: Viscosity) -> Viscosity:
    """Kinematic viscosity of a mineral oil at 100 °C."""
    return 0.545 * nu_40**0.655


@formula("η_oil", "ASTM D341")
def oil_viscosity(nu_40: Viscosity, nu_100: Viscosity, theta_oil: Celsius) -> DynamicViscosity:
    """Dynamic viscosity of a mineral oil of 0.87 kg/l, by Walther's line through 40 °C and 100 °C."""
    return 0.87 * (
        (nu_40 + 0.7)
        ** (
            (log(nu_100 + 0.7) / log(nu_40 + 0.7))
            ** (log((theta_oil + 273) / 313) / log(373 / 313))
        )
        - 0.7
    )  # fmt: skip


@formula("X_R", ISO)
def roughness_factor(Ra: Microns, rho_redC: Length) -> Number:
    """Roughness factor."""
    return 2.2 * (Ra / rho_redC) ** 0.25


@formula("μ_mC", ISO)
def friction(
    w_Bt: LineLoad,
    K_Bgamma: Number,
    v_sum: SurfaceSpeed,
    rho_redC: Length,
    eta_oil: DynamicViscosity,
    X_R: Number,
) -> Number:
    """Mean coefficient of friction with mineral oil, for a load of at least 150 N/mm."""
    return 0.045 * (maximum(w_Bt, 150) * K_Bgamma / (v_sum * rho_redC)) ** 0.2 * eta_oil**-0.05 * X_R


@formula("X_αβ", ISO)
def angle_factor(alpha_wt: Angle, alpha_t: Angle, alpha_n: Angle, beta: Angle) -> Number:
    """Pressure angle factor."""
    return 1.22 * (sin(alpha_wt) * cos(alpha_n) * cos(beta)) ** 0.25 / sqrt(cos(alpha_wt) * cos(alpha_t))


@formula("X_BE", ISO)
def tip_factor(u: Number, rho_E1: Length, rho_E2: Length) -> Number:
    """Geometry factor at the pinion's tip, from the radii of curvature of both flanks there."""
    return 0.51 * sqrt(u + 1) * (sqrt(rho_E1) - sqrt(rho_E2 / u)) / (rho_E1 * rho_E2) ** 0.25


@formula("X_Q", ISO)
def approach_factor(epsilon_1: Number, epsilon_2: Number) -> Number:
    """Approach factor, in the sense of driving that has the longer approach path."""
    return 1.4 - 4 / 15 * clip(maximum(epsilon_1 / epsilon_2, epsilon_2 / epsilon_1), 1.5, 3)


@formula("X_ε", ISO)
def contact_ratio_factor(epsilon_1: Number, epsilon_2: Number) -> Number:
    """Contact ratio factor, for a transverse contact ratio from 1 to 2."""
    return where(
        epsilon_1 >= 1,
        0.18 * epsilon_1**2 + 0.7 * epsilon_2**2 + 0.82 * epsilon_1 - 0.52 * epsilon_2
        - 0.3 * epsilon_1 * epsilon_2,
        where(
            epsilon_2 >= 1,
            0.7 * epsilon_1**2 + 0.18 * epsilon_2**2 - 0.52 * epsilon_1 + 0.82 * epsilon_2
            - 0.3 * epsilon_1 * epsilon_2,
            0.7 * (epsilon_1**2 + epsilon_2**2) - 0.22 * (epsilon_1 + epsilon_2) + 0.52
            - 0.6 * epsilon_1 * epsilon_2,
        ),
    ) / (2 * (epsilon_1 + epsilon_2) * epsilon_1)  # fmt: skip


@formula("ϑ_flaE", ISO)
def tip_flash(
    mu_mC: Number,
    X_BE: Number,
    X_alphabeta: Number,
    K_Bgamma: Number,
    w_Bt: LineLoad,
    v: SurfaceSpeed,
    a: Length,
    X_Q: Number,
) -> Celsius:
    """Flash temperature at the pinion's tip without load sharing; the 50 is X_M of steel."""
    return mu_mC * 50 * X_BE * X_alphabeta * (K_Bgamma * w_Bt) ** 0.75 * sqrt(v) / (a**0.25 * X_Q)


@formula("ϑ_flaint", ISO)
def mean_flash(theta_flaE: Celsius, X_epsilon: Number) -> Celsius:
    """Mean flash temperature over the path of contact."""
    return theta_flaE * X_epsilon


@formula("ϑ_M", ISO)
def bulk_temperature(theta_oil: Celsius, theta_flaint: Celsius) -> Celsius:
    """Temperature of the teeth of a gear that has one mate and dips into the oil."""
    return theta_oil + 0.7 * theta_flaint


@formula("ϑ_int", ISO)
def integral_temperature(theta_M: Celsius, theta_flaint: Celsius) -> Celsius:
    """Integral temperature."""
    return theta_M + 1.5 * theta_flaint


@formula("ϑ_intS", ISO)
def scuffing_temperature(T_1T: Torque, nu_40: Viscosity) -> Celsius:
    """Integral temperature at which the oil lets the steel gears of the FZG test A/8.3/90 scuff."""
    return 80 + 0.23 * T_1T / 1000 + 1.5 * 0.2 * T_1T / 1000 * (100 / nu_40) ** 0.02


@formula("S_intS", ISO)
def scuffing_safety(theta_intS: Celsius, theta_int: Celsius) -> Number:
    """Safety against scuffing."""
    return theta_intS / theta_int


def check_scuffing(
    ledger: Ledger,
    g: Geometry,
    materials: tuple[GearMaterial, GearMaterial],
    loading: GearLoading,
    rating: Rating,
    least: float = LEAST_SAFETY,
) -> None:
    """Check a rated pair in `loading.oil`, at the spectrum's greatest load. Not for arrays.

    A pair outside the method's range gets a note in place of the check.
    """
    assert loading.oil is not None
    v = pitch_line_speed(g.pitch_diameter[0], loading.speed)
    if not SPEEDS[0] <= v <= SPEEDS[1]:
        ledger.not_checked("Scuffing of gears below {:g} or above {:g} m/s, where its method ends.", *SPEEDS)
        return
    contact = g.tip_roll, g.base_diameter, g.working_angle, g.base_pitch
    usual = 1 <= g.contact_ratio < 2 and min(g.tip_diameter[i] - g.working_diameter[i] for i in (0, 1)) > 1e-6
    if not (usual and g.ratio > 0 and all(each.group in STEELS for each in materials)):
        ledger.not_checked(
            "Scuffing: its method is for external gears of steel, with a contact ratio from 1 to 2 and "
            "contact on both sides of the pitch point."
        )
        return
    scope, oil = ledger.scope("scuffing"), loading.oil
    theta_oil = scope.put("oil_temperature", oil.temperature, Celsius, "ϑ_oil", "chosen", "the oil bath")
    scope.put("load_stage", oil.load_stage, Number, "FZG", "chosen", "ISO 14635-1")
    T_1T = scope.put("test_torque", FZG_TORQUES[oil.load_stage], Torque, "T_1T", "table", "ISO 14635-1")
    parts = for_both(scope, "contact_ratio", addendum_contact_ratio, *contact)
    Ra = sum(each.flank_roughness for each in loading.finishes(materials)) / (2 * RZ_PER_RA)
    flash = _flash_temperature(scope, g, loading, rating, parts, Ra, theta_oil)
    theta_M = scope.calc("bulk_temperature", bulk_temperature, theta_oil, flash)
    theta_int = scope.calc("integral_temperature", integral_temperature, theta_M, flash)
    theta_S = scope.calc("scuffing_temperature", scuffing_temperature, T_1T, loading.viscosity)
    safety = ledger.calc("scuffing_safety", scuffing_safety, theta_S, theta_int)
    hint = "use a cooler oil or one of a higher load stage, a smaller module, a wider face or ground teeth"
    ledger.at_least("scuffing", safety, least, ISO, hint=hint)
    ledger.assume(
        "Against scuffing, the gears are run in at part load, and dip into a mineral oil of load stage {} in "
        "the FZG test A/8.3/90. The spectrum's greatest load counts, but not the peak torque.",
        oil.load_stage,
    )
    ledger.unconfirmed("The formulas for scuffing, which have one source, and its least safety.")


def _flash_temperature(
    ledger: Ledger, g: Geometry, loading: GearLoading, rating: Rating, parts: Both, Ra: float, theta: float
) -> Floats:
    """The mean flash temperature. `parts` are the contact ratios of the pinion's and the wheel's addendum."""
    calc, pair, a, alpha_wt = ledger.calc, g.pair, g.centre_distance, g.working_angle
    K = recorded_as("flank_load_factor", rating.flank_force / rating.tangential_force)
    w = calc("line_load", scuffing_load, K, rating.tangential_force, pair.width)
    K_Bgamma = calc("helical_factor", helical_factor, g.total_contact_ratio)
    v_sum = calc("rolling_speed", rolling_speed, g.working_diameter[0], loading.speed, alpha_wt)
    rho = calc("relative_radius", normal_radius, g.ratio, a, alpha_wt, g.base_helix_angle)
    nu_100 = calc("hot_viscosity", hot_viscosity, loading.viscosity)
    eta = calc("viscosity", oil_viscosity, loading.viscosity, nu_100, theta)
    Ra = ledger.put("roughness", Ra, Microns, "Ra", "chosen", "finish of the flanks")
    mu = calc(
        "friction",
        friction,
        w,
        K_Bgamma,
        v_sum,
        rho,
        eta,
        calc("roughness_factor", roughness_factor, Ra, rho),
    )
    X_BE = calc("tip_factor", tip_factor, g.ratio, g.tip_roll[0], g.active_roll[1])
    angles = alpha_wt, g.transverse_angle, pair.pressure_angle, pair.helix_angle
    X_alphabeta = calc("angle_factor", angle_factor, *angles)
    X_Q = calc("approach_factor", approach_factor, *parts)
    v = recorded_as("pitch_line_speed", pitch_line_speed(g.pitch_diameter[0], loading.speed))
    at_tip = calc("tip_flash", tip_flash, mu, X_BE, X_alphabeta, K_Bgamma, w, v, a, X_Q)
    return calc("mean_flash", mean_flash, at_tip, calc("contact_ratio_factor", contact_ratio_factor, *parts))
