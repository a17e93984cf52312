"""Welded steelwork: the load cases of FEM 1.001, and nominal stresses against yield and fatigue."""

from hoist.formula import formula
from hoist.kinds import Duration, Length, Number, Speed, Stress, Time, Velocity
from hoist.maths import cbrt, ceil, clip, log, maximum, minimum, sqrt
from hoist.provenance import constant

FEM = "FEM 1.001"
FATIGUE = "EN 1993-1-9"
REGULAR_SAFETY = constant(1.5)  # against yield, in load case I
EXCEPTIONAL_SAFETY = constant(1.1)  # in load case III
FATIGUE_SAFETY = constant(1.35)  # γ_Mf for a safe life, where failure has grave consequences
# S of running in one working cycle; FEM 9.683 has 40 cycles an hour at 40 % running time.
CYCLE_TIME = constant(36.0)
AMPLIFIERS = (1.0, 1.02, 1.05, 1.08, 1.11, 1.14, 1.17, 1.2)  # γ_c of the appliance groups A1 to A8


@formula("N", "FEM 9.683")
def working_cycles(L_h: Duration, t_c: Time, H: Length, v: Velocity) -> Number:
    """Lifts in the life. Each runs for t_c, or only for as long as it takes up and down half the lift."""
    return L_h / minimum(t_c, H / v)


@formula("A", FEM)
def appliance_group(N: Number, k: Number) -> Number:
    """Appliance group from the class of the cycles, U0 to U9, and that of the load spectrum, Q1 to Q4.

    >>> float(appliance_group(320_000, 0.63))  # U5 and Q2
    5.0
    """
    return clip(
        clip(ceil(log(N / 15625) / log(2) - 1e-9), 0, 9) + clip(ceil(3 * log(k) / log(2) + 3.999), 1, 4) - 2,
        1,
        8,
    )


@formula("f_I", FEM)
def regular_factor(gamma_c: Number, psi: Number) -> Number:
    """Load in case I, regular lifting, in rated loads."""
    return gamma_c * psi


@formula("f_III", FEM)
def exceptional_factor(psi: Number, f_stall: Number) -> Number:
    """Load in case III, in rated loads: the dynamic test, the static test, or the stalled motor."""
    return maximum(maximum(1.2 * psi, 1.4), f_stall)


@formula("f_d", FEM)
def design_factor(S_I: Number, f_I: Number, S_III: Number, f_III: Number) -> Number:
    """The worse of load cases I and III, each with its safety against yield, in rated loads."""
    return maximum(S_I * f_I, S_III * f_III)


@formula("σ_d", FEM)
def design_stress(f_d: Number, sigma: Stress) -> Stress:
    """Stress in the worse load case, times its safety. σ is the stress at the rated load."""
    return f_d * sigma


@formula("σ_v", "distortion energy")
def butt_stress(sigma: Stress, tau: Stress) -> Stress:
    """Equivalent stress in a plate, or in a butt weld through its whole thickness."""
    return sqrt(sigma**2 + 3 * tau**2)


@formula("σ_v", "distortion energy")
def fillet_stress(sigma: Stress, tau: Stress) -> Stress:
    """Equivalent stress in a fillet weld's throat. All of it counts as shear, which is on the safe side."""
    return sqrt(3 * (sigma**2 + tau**2))


@formula("σ_f", FATIGUE)
def fatigue_stress(sigma: Stress, tau: Stress, delta_sigma_C: Stress, delta_tau_C: Stress) -> Stress:
    """Normal stress that does the damage of a normal and a shear stress, both on a slope of 3."""
    return cbrt(abs(sigma) ** 3 + (abs(tau) * delta_sigma_C / delta_tau_C) ** 3)


@formula("σ_f", "Miner's rule")
def turning_stress(
    sigma_l: Stress, sigma_r: Stress, n: Speed, L_h: Duration, N: Number, psi: Number
) -> Stress:
    """Stress of N lifts that does the damage of σ_l in each, and of ±σ_r in each of n·L_h revolutions.

    >>> float(turning_stress(0, 1, n=1, L_h=7, N=8, psi=1))  # 8 × 1³ + 7 × 2³ = 8 × 2³
    2.0
    """
    return cbrt((sigma_l + sigma_r) ** 3 + n * L_h / N * (2 * sigma_r / psi) ** 3)


@formula("Δσ_E", FATIGUE)
def lifting_range(psi: Number, k: Number, sigma: Stress) -> Stress:
    """Constant stress range that does the damage of lifts from zero, under a spectrum of cubic mean k."""
    return psi * k * sigma


@formula("Δσ_Rd", FATIGUE)
def endured_range(delta_sigma_C: Stress, N: Number, gamma_Mf: Number) -> Stress:
    """Stress range that a detail endures N times. The S-N slope of 3 is kept past the knee: safe.

    >>> float(endured_range(80, 250_000, 1.0))  # an eighth of the cycles doubles the range
    160.0
    """
    return delta_sigma_C * cbrt(2e6 / N) / gamma_Mf
