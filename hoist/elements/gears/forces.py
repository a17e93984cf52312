"""The tooth forces and the pitch line speed of a gear mesh."""

import numpy as np

from hoist.elements.gears.geometry import Geometry
from hoist.elements.gears.kinds import SurfaceSpeed
from hoist.elements.gears.pair import Pair
from hoist.formula import formula
from hoist.kinds import Angle, Floats, Force, Length, Speed, Torque
from hoist.ledger import Ledger
from hoist.maths import pi, tan

ISO = "ISO 6336-1:2019"
STATICS = "equilibrium at the pitch point"


@formula("F_t", ISO)
def tangential_force(T: Torque, d: Length) -> Force:
    """Nominal tangential force at the reference circle."""
    return 2 * T / d


@formula("v", ISO)
def pitch_line_speed(d: Length, n: Speed) -> SurfaceSpeed:
    """Speed of the reference circle."""
    return pi * d * n / 1000


@formula("F_wt", STATICS)
def working_force(T: Torque, d_w: Length) -> Force:
    """Tangential force at the working circle."""
    return 2 * abs(T) / d_w


@formula("F_r", STATICS)
def radial_force(F_wt: Force, alpha_wt: Angle) -> Force:
    """Radial component of the tooth force."""
    return F_wt * tan(alpha_wt)


@formula("F_a", STATICS)
def axial_force(F_wt: Force, beta: Angle, d_w: Length, d: Length) -> Force:
    """Axial component of the tooth force, from the helix angle at the working circle."""
    return F_wt * tan(abs(beta)) * d_w / d


@np.errstate(all="ignore")
def mesh_forces(
    ledger: Ledger, pair: Pair, geometry: Geometry, torque: Floats
) -> tuple[Floats, Floats, Floats]:
    """Magnitudes of the tangential, radial and axial tooth force, for a torque on the pinion."""
    d_w, d = geometry.working_diameter[0], geometry.pitch_diameter[0]
    tangential = ledger.calc("working_force", working_force, torque, d_w)
    return (
        tangential,
        ledger.calc("radial_force", radial_force, tangential, geometry.working_angle),
        ledger.calc("axial_force", axial_force, tangential, pair.helix_angle, d_w, d),
    )
