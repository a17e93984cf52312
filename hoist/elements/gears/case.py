"""The depth of a tooth's hard case, against a fracture that starts beneath it."""

from hoist.formula import formula
from hoist.kinds import Angle, Length, Stress
from hoist.maths import ceil, clip, cos, maximum
from hoist.provenance import constant

ISO = "ISO 6336-5:2016"
HARDNESS_CONSTANT = constant(66_000.0)  # U_H in N/mm², for the qualities MQ and ME
USUAL = 0.2  # modules; the limits of case-hardened teeth presume this depth
DEEPEST = 0.3  # modules; a deeper case makes the tips brittle


@formula("CHD_c", ISO)
def least_case_depth(sigma_H: Stress, rho_red: Length, beta_b: Angle, U_H: Stress) -> Length:
    """Case depth that keeps the shear stress of the contact out of the core."""
    return 2 * sigma_H * rho_red / (U_H * cos(beta_b))


def ordered_depth(module: float, wanted: float = 0.0) -> float:
    """The case depth for a drawing: what is `wanted`, within what suits the module, in tenths of a mm.

    >>> ordered_depth(3), ordered_depth(3, 0.72), ordered_depth(3, 2), ordered_depth(0.5)
    (0.6, 0.8, 0.9, 0.2)
    """
    return float(maximum(ceil(10 * clip(wanted, USUAL * module, DEEPEST * module) - 1e-9) / 10, 0.2))
