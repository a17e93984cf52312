"""A pot magnet on direct current. Its flux crosses the air gap twice, at the inner and the outer pole."""

import math
from typing import Annotated

from hoist.elements.brake import Heat
from hoist.formula import formula
from hoist.kinds import Area, Floats, Force, Length, Number, Unit, plain
from hoist.maths import pi
from hoist.provenance import constant

Current = Annotated[Floats, plain("A")]  # ampere-turns
Flux = Annotated[Floats, Unit("N·mm/A", "mWb")]
FluxDensity = Annotated[Floats, Unit("N/(A·mm)", "T", 1e3)]
Permeability = Annotated[Floats, plain("N/A²")]
Resistivity = Annotated[Floats, Unit("N·mm²/(s·A²)", "Ω·mm²/m")]

MU_0 = constant(4e-7 * math.pi)
CIRCUIT = "magnetic circuit"


@formula("A_eff", CIRCUIT)
def series_area(A_1: Area, A_2: Area) -> Area:
    """Area of one air gap that has the same reluctance as the gaps at the inner and outer pole in series."""
    return A_1 * A_2 / (A_1 + A_2)


@formula("Φ", CIRCUIT)
def gap_flux(mu_0: Permeability, Theta: Current, A_eff: Area, s: Length, s_Fe: Length) -> Flux:
    """Magnetic flux through the air gap s. The iron's reluctance counts as a further gap s_Fe."""
    return mu_0 * Theta * A_eff / (s + s_Fe)


@formula("F_M", "Maxwell's pulling force")
def pull(Phi: Flux, mu_0: Permeability, A_eff: Area) -> Force:
    """Pulling force of a pot magnet, from both poles together."""
    return Phi**2 / (2 * mu_0 * A_eff)


@formula("B", CIRCUIT)
def flux_density(Phi: Flux, sigma: Number, A: Area) -> FluxDensity:
    """Flux density in iron of the cross-section A, which carries the gap's flux times the leakage factor."""
    return sigma * Phi / A


@formula("P_Cu", "Ohm's law")
def coil_loss(Theta: Current, rho: Resistivity, d_m: Length, A_w: Area, k_Cu: Number) -> Heat:
    """Power lost in a coil whose copper fills the share k_Cu of the window A_w, for any number of turns."""
    return Theta**2 * rho * pi * d_m / (k_Cu * A_w)
