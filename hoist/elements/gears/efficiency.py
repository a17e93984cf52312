"""The power that sliding between the flanks loses. Churning, bearings and seals are not counted here."""

import numpy as np

from hoist.elements.gears.geometry import Geometry, for_both
from hoist.elements.gears.kinds import DynamicViscosity, LineLoad, SurfaceSpeed, Viscosity
from hoist.elements.gears.loading import GearLoading
from hoist.elements.gears.pair import Pair
from hoist.elements.gears.pitting import relative_radius
from hoist.formula import formula
from hoist.kinds import Angle, Floats, Length, Microns, Number, Speed, Torque
from hoist.ledger import Ledger
from hoist.maths import cos, maximum, minimum, pi, sin, tan
from hoist.provenance import constant
from hoist.stated import solved
from hoist.tables.materials import GearMaterial

BOUNDARY_FRICTION = constant(0.1)  # the fit grows without bound as the speed falls; oiled steel does not
FROM_OUTPUT = "the output's load, through the ratios"
RZ_PER_RA = 6  # the conversion that ISO 6336-2 uses


@formula("ε", "ISO 21771")
def addendum_contact_ratio(rho_a: Length, d_b: Length, alpha_wt: Angle, p_bt: Length) -> Number:
    """The part of the contact ratio between the pitch point and a gear's tip."""
    return (rho_a - d_b / 2 * tan(alpha_wt)) / p_bt


@formula("H_V", "Ohlendorf")
def loss_factor(z_1: Number, u: Number, beta_b: Angle, epsilon_1: Number, epsilon_2: Number) -> Number:
    """Tooth loss factor."""
    return pi * (u + 1) / (z_1 * u * cos(beta_b)) * (1 - epsilon_1 - epsilon_2 + epsilon_1**2 + epsilon_2**2)


@formula("w_bt", "Schlenk")
def flank_load(T: Torque, d_b: Length, b: Length) -> LineLoad:
    """Tooth force along the line of action per face width, but at least the 150 N/mm of Schlenk's formula."""
    return maximum(2 * T / (d_b * b), 150)


@formula("v_ΣC", "Schlenk")
def rolling_speed(d_w: Length, n: Speed, alpha_wt: Angle) -> SurfaceSpeed:
    """Sum of the speeds of both flanks at the pitch point."""
    return 2 * pi * d_w * n * sin(alpha_wt) / 1000


@formula("η_oil", "estimate for mineral oil of viscosity index 95")
def warm_viscosity(nu_40: Viscosity) -> DynamicViscosity:
    """Dynamic viscosity of a mineral oil at 60 °C, from its kinematic viscosity at 40 °C."""
    return 0.68 * nu_40**0.86


@formula("μ_mz", "Schlenk")
def mean_friction(
    w_bt: LineLoad, v_sum: SurfaceSpeed, rho_red: Length, eta: DynamicViscosity, Ra: Microns, mu_max: Number
) -> Number:
    """Mean coefficient of friction between the tooth flanks, with mineral oil."""
    return minimum(0.048 * (w_bt / (v_sum * rho_red)) ** 0.2 * eta**-0.05 * Ra**0.25, mu_max)


@formula("η_z", "Ohlendorf")
def efficiency(mu_mz: Number, H_V: Number) -> Number:
    """Efficiency of the mesh."""
    return 1 - mu_mz * H_V


@np.errstate(all="ignore")
def mesh_efficiency(
    ledger: Ledger,
    pair: Pair,
    geometry: Geometry,
    loading: GearLoading,
    materials: tuple[GearMaterial, GearMaterial] | None = None,
) -> Floats:
    """Efficiency of a gear mesh at nominal torque. Without materials or a finish, flanks count as hobbed."""
    if ledger.recording:
        loading.validate()
    g, loss = geometry, ledger.scope("loss")
    contact = g.tip_roll, g.base_diameter, g.working_angle, g.base_pitch
    parts = for_both(loss, "contact_ratio", addendum_contact_ratio, *contact)
    H_V = loss.calc("factor", loss_factor, pair.teeth[0], g.ratio, g.base_helix_angle, *parts)
    mean_rz = sum(each.flank_roughness for each in loading.finishes(materials)) / 2
    friction = loss.calc(
        "friction",
        mean_friction,
        loss.calc(
            "flank_load",
            flank_load,
            solved("torque", loading.torque, FROM_OUTPUT),
            g.base_diameter[0],
            pair.width,
        ),
        loss.calc(
            "rolling_speed",
            rolling_speed,
            g.working_diameter[0],
            solved("speed", loading.speed, FROM_OUTPUT),
            g.working_angle,
        ),
        loss.calc("relative_radius", relative_radius, *g.base_diameter, g.working_angle),
        loss.calc("viscosity", warm_viscosity, loading.viscosity),
        loss.put("roughness", mean_rz / RZ_PER_RA, Microns, "Ra", "chosen", "finish of the flanks"),
        BOUNDARY_FRICTION,
    )
    ledger.assume("Tooth friction is that of mineral oil at 60 °C, at the nominal torque.")
    return ledger.calc("mesh_efficiency", efficiency, friction, H_V)
