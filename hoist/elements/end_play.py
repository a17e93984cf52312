"""Chains of lengths along a shaft in its housing. Each length is put in at the limit that is the worst."""

from hoist.elements.adjusted_pair import Warming
from hoist.formula import formula
from hoist.kinds import Celsius, Expansion, Length

WORST_CASE = "chain of tolerances, worst case"


@formula("s_max", WORST_CASE)
def end_play(
    t: Length, B_o: Length, l_Z1: Length, l_N: Length, l_1: Length, B_i: Length, s_R: Length
) -> Length:
    """How far a shaft can move at its locating bearing: the gap at the outer ring and that at the inner."""
    return (t - B_o - l_Z1) + (l_N - l_1 - B_i - s_R)


@formula("f", WORST_CASE)
def floating_gap(
    L_G: Length,
    t: Length,
    B_1: Length,
    s_R: Length,
    l_N: Length,
    l_S: Length,
    l_2: Length,
    B_2: Length,
    l_Z2: Length,
) -> Length:
    """Gap between the floating bearing and its cover, with the cold shaft pushed towards that cover."""
    return L_G - t + B_1 + s_R - l_N - l_S - l_2 - B_2 - l_Z2


@formula("f", WORST_CASE)
def seat_gap(t: Length, B_o: Length, l_Z1: Length) -> Length:
    """Gap that the bearings in one seat leave between its shoulder and its cover."""
    return t - B_o - l_Z1


@formula("g", WORST_CASE)
def shim_gap(
    L_G: Length, l_Z1: Length, B_1: Length, l_1: Length, l_S: Length, l_2: Length, B_2: Length, l_Z2: Length
) -> Length:
    """Gap that two adjusted bearings leave between their covers, for the shim and the end play."""
    return L_G - l_Z1 - B_1 - l_1 - l_S - l_2 - B_2 - l_Z2


@formula("Δl", "thermal expansion")
def growth(alpha_W: Expansion, alpha_G: Expansion, Delta_T: Warming, theta: Celsius, L_G: Length) -> Length:
    """How much more a shaft grows than its housing, which is ΔT cooler and has warmed from 20 °C."""
    return (alpha_W * Delta_T + (alpha_W - alpha_G) * (theta - 20)) * L_G


@formula("f_w", WORST_CASE)
def warm_gap(f: Length, Delta_l: Length) -> Length:
    """What the warm shaft leaves of the gap at its floating bearing."""
    return f - Delta_l


@formula("v", WORST_CASE)
def ring_offset(f: Length, Delta_l: Length) -> Length:
    """How far the warm shaft moves the inner ring of a cylindrical roller bearing out of the middle."""
    return Delta_l - f


@formula("s_P", WORST_CASE)
def shim(g: Length, s: Length) -> Length:
    """Thickness of the shim that leaves the end play s in the gap g."""
    return g - s
