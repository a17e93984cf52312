"""Helical compression springs of round wire."""

from typing import Annotated

from hoist.formula import formula
from hoist.kinds import Floats, Force, Length, Number, Stress, plain
from hoist.maths import pi

Stiffness = Annotated[Floats, plain("N/mm")]

SOURCE = "EN 13906-1"


@formula("R", SOURCE)
def spring_rate(G: Stress, d: Length, D: Length, n: Number) -> Stiffness:
    """Rate of a helical spring with n active coils of the mean diameter D."""
    return G * d**4 / (8 * D**3 * n)


@formula("F", SOURCE)
def spring_force(R: Stiffness, L_0: Length, L: Length, i: Number) -> Force:
    """Force of i springs side by side, each compressed from the free length L_0 to L."""
    return i * R * (L_0 - L)


@formula("τ_k", SOURCE)
def corrected_stress(F: Force, i: Number, d: Length, D: Length) -> Stress:
    """Shear stress inside the coil, with Bergsträsser's factor, when i springs share F."""
    return (D / d + 0.5) / (D / d - 0.75) * 8 * F / i * D / (pi * d**3)


@formula("L_n", SOURCE)
def least_length(d: Length, D: Length, n: Number) -> Length:
    """Shortest working length of a spring with closed, ground ends and the coil gaps for dynamic loads."""
    return (n + 2) * d + 1.5 * n * (0.0015 * D**2 / d + 0.1 * d)
