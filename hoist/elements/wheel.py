"""Rail wheels to FEM 1.001, booklet 4, and the side forces of booklet 2."""

import numpy as np

from hoist.formula import formula
from hoist.kinds import MINUTE, Force, Length, Number, Speed, Stress, Velocity
from hoist.maths import clip, pi
from hoist.provenance import constant

WHEELS = "FEM 1.001, booklet 4"
EXCEPTIONAL_PRESSURE = constant(1.38)  # of the limiting one, in load case III
# The limiting pressure from each tensile strength up. A rail of DIN 536 is strong enough for all of these.
LIMITING_PRESSURES = {500: 5.0, 600: 5.6, 700: 6.5, 800: 7.2}
SPEED_FACTORS = {
    5: 1.17, 5.6: 1.16, 6.3: 1.15, 8: 1.14, 10: 1.13, 11.2: 1.12, 12.5: 1.11, 14: 1.10, 16: 1.09, 18: 1.07,
    20: 1.06, 22.4: 1.04, 25: 1.03, 28: 1.02, 31.5: 1.00, 35.5: 0.99, 40: 0.97, 45: 0.96, 50: 0.94, 56: 0.92,
    63: 0.91, 71: 0.89, 80: 0.87, 90: 0.84, 100: 0.82, 112: 0.79, 125: 0.77, 160: 0.72, 200: 0.66,
}  # fmt: skip
GROUP_FACTORS = {"2m": 1.0, "3m": 0.9, "4m": 0.8, "5m": 0.8}  # M5 to M8
LIGHT_GROUP_FACTOR = 1.12


def limiting_pressure(tensile_strength: float) -> float:
    return max(limit for least, limit in LIMITING_PRESSURES.items() if tensile_strength >= least)


def speed_factor(speed: float) -> float:
    """The factor c_1, interpolated between the table's speeds in 1/min."""
    return float(np.interp(speed * MINUTE, list(SPEED_FACTORS), list(SPEED_FACTORS.values())))


def group_factor(group: str) -> float:
    return GROUP_FACTORS.get(group, LIGHT_GROUP_FACTOR)


@formula("n", "geometry")
def wheel_speed(v: Velocity, D: Length) -> Speed:
    """Speed of a wheel that rolls."""
    return v / (pi * D)


@formula("b", WHEELS)
def useful_width(k: Length, r: Length) -> Length:
    """Width that bears, of a flat rail head with rounded corners.

    >>> useful_width(45, 4)  # A45
    37
    """
    return k - 2 * r


@formula("P_mean", WHEELS)
def mean_load(P_min: Force, P_max: Force) -> Force:
    """Mean load of a wheel, without the hoist factor."""
    return (P_min + 2 * P_max) / 3


@formula("p", WHEELS)
def pressure(P: Force, b: Length, D: Length) -> Stress:
    """Conventional pressure between wheel and rail."""
    return P / (b * D)


@formula("p_zul", WHEELS)
def allowed_pressure(P_L: Stress, c_1: Number, c_2: Number) -> Stress:
    """Pressure that a wheel bears in service, at its speed and in its group."""
    return P_L * c_1 * c_2


@formula("λ", "FEM 1.001, booklet 2")
def skew_factor(p: Length, a: Length) -> Number:
    """Side force over wheel load of a crab that runs askew, with the gauge p and the wheel base a.

    >>> float(skew_factor(1400, 1400)), float(skew_factor(8000, 1000))
    (0.05, 0.2)
    """
    return clip(p / a, 2, 8) / 40


@formula("σ_b", "theory of beams")
def flange_stress(H: Force, h: Length, t: Length) -> Stress:
    """Bending stress of a flange that is pushed at its tip. The force spreads at 45° to its root."""
    return 6 * H * h / (2 * h * t**2)
