"""The travel of a crab: resistance, drive, slip, and the impact on its buffers."""

from typing import Annotated

import numpy as np

from hoist.elements.inertia import Energy
from hoist.formula import formula
from hoist.kinds import (
    Floats,
    Force,
    Inertia,
    Length,
    Mass,
    Number,
    Stress,
    Time,
    Torque,
    Velocity,
    plain,
)
from hoist.maths import maximum, minimum, pi, sqrt
from hoist.provenance import constant

ForcePerMass = Annotated[Floats, plain("m/s²")]  # an acceleration in the unit that, times kg, gives N

DYNAMICS, BUFFERS = "dynamics", "FEM 1.001, booklet 2"
# μ on rolling bearings; f in mm; c
BEARING_FRICTION, ROLLING_ARM, FLANGE_FRICTION = constant(0.02), constant(0.5), constant(1.5)
ADHESION = constant(0.14)  # of a wheel on its rail (FEM 1.001)
IMPACT_SPEED = 0.7  # of the travel speed
IMPACT_FACTOR = constant(1.25)  # φ_7 of EN 13001-2, for the structure's elastic response
# FEM 1.001, table T.2.2.3.1.1, by the speed in mm/s. Below 0.4 m/s it has only the slow column.
SPEEDS = 160, 250, 400, 630, 1000, 1600
SLOW, ORDINARY = (0.064, 0.078, 0.098, 0.12, 0.15, 0.19), (0.064, 0.078, 0.16, 0.19, 0.25, 0.32)


def usual_accelerations(speed: float) -> tuple[float, float]:
    """The accelerations for slow and for ordinary service."""
    return float(np.interp(speed, SPEEDS, SLOW)), float(np.interp(speed, SPEEDS, ORDINARY))


@formula("w", "rolling and bearing friction")
def specific_resistance(c: Number, mu: Number, d: Length, f: Length, D: Length) -> Number:
    """Resistance to travel over the weight, for wheels D on journals d. The factor c is for the flanges."""
    return c * (mu * d + 2 * f) / D


@formula("F", DYNAMICS)
def travel_force(m: Mass, w: Number, g: Number, a: ForcePerMass, z: Number) -> Force:
    """Force at the rail of each of z driven wheels."""
    return m * (w * g + a) / z


@formula("F_μ", "FEM 1.001")
def adhesion_force(mu: Number, R: Force) -> Force:
    """Force at which a wheel under the load R slips."""
    return mu * R


@formula("a", DYNAMICS)
def ramp_acceleration(v: Velocity, t: Time) -> ForcePerMass:
    """Acceleration on a ramp of the time t."""
    return v / (1000 * t)


@formula("m_J", DYNAMICS)
def rotor_mass(J: Inertia, i: Number, D: Length) -> Mass:
    """Travelling mass with the inertia of a motor's rotor."""
    return J * (2000 * i / D) ** 2


@formula("T", DYNAMICS)
def wheel_torque(F: Force, D: Length) -> Torque:
    """Torque of a force at the rail."""
    return F * D / 2


@formula("T_M", DYNAMICS)
def motor_torque(F: Force, eta: Number, m_J: Mass, a: ForcePerMass, D: Length, i: Number) -> Torque:
    """Torque of a motor that pushes with F at the rail, and accelerates its own rotor."""
    return (F / eta + m_J * a) * D / (2 * i)


@formula("T_B,req", DYNAMICS)
def brake_torque(m: Mass, z: Number, m_J: Mass, a: ForcePerMass, D: Length, i: Number) -> Torque:
    """Torque with which each of z brakes slows the crab by a, without the help of any friction."""
    return (m / z + m_J) * a * D / (2 * i)


@formula("s", DYNAMICS)
def stopping_distance(v: Velocity, t_0: Time, a_B: ForcePerMass, a_S: ForcePerMass) -> Length:
    """Way to a stop, on the brakes or on skidding wheels, whichever slows the crab less."""
    return v * t_0 + v**2 / (2000 * minimum(a_B, a_S))


@formula("E", DYNAMICS)
def kinetic_energy(m: Mass, v: Velocity) -> Energy:
    """Energy of a travelling mass."""
    return m * v**2 / 2000


@formula("E_P", BUFFERS)
def buffer_energy(E: Energy, z: Number, F: Force, s: Length) -> Energy:
    """Energy in each of z buffers, while a drive pushes on with F over the stroke s."""
    return E / z + F * s


@formula("F_P", "a power law through the maker's ratings")
def buffer_force(F_N: Force, E_P: Energy, E_N: Energy, s_N: Length) -> Force:
    """End force of a progressive buffer that takes E_N at the force F_N and the stroke s_N.

    >>> buffer_force(1000, 2500, 10_000, 20)  # a linear spring: a quarter of the energy at half the force
    500.0
    """
    return F_N * (E_P / E_N) ** (1 - E_N / (F_N * s_N))


@formula("k_P", BUFFERS)
def impact_factor(phi_7: Number, z: Number, F_P: Force, F: Force, m: Mass, g: Number) -> Number:
    """Level load of the impact, in weights of the crab."""
    return phi_7 * z * maximum(F_P - F, 0) / (m * g)


@formula("h_W", DYNAMICS)
def wheel_rise(v: Velocity, g: Number, h: Length, e: Length, a: Length) -> Length:
    """Rise of the rear wheels if the crab strikes at v, and tips about the front ones, a ahead of them.

    Its centre of gravity lies h over the buffers, and e behind those wheels. A rigid stop keeps the angular
    momentum, and all the mass counts as lying in that centre, which is on the safe side.
    """
    return v**2 / (2000 * g) * h**2 / (h**2 + e**2) * a / e


@formula("k_H", "FEM 1.001, booklet 2")
def inertia_factor(a: ForcePerMass, g: Number) -> Number:
    """Level load of starting and stopping, in weights. A swinging load doubles it; 1/30 is the least."""
    return maximum(2 * a / g, 1 / 30)


@formula("σ_v", "distortion energy")
def shank_stress(F_A: Force, F_Q: Force, d: Length) -> Stress:
    """Equivalent stress in a screw of the core diameter d, which is pulled and sheared."""
    return sqrt(F_A**2 + 3 * F_Q**2) / (pi * d**2 / 4)
