"""The basic rack of involute teeth: ISO 53 profile A, as far as it fits. Dimensions are in modules."""

import math


class Usual(float):
    """A default dimension, which is reduced where it does not fit. A user's value is kept and checked."""


DEDENDUM = Usual(1.25)
ROOT_RADIUS = Usual(0.38)
RING_ROOT_RADIUS = Usual(0.25)  # the root of an internal gear is narrower
LEAST_DEDENDUM = 1.05  # leaves some clearance to the mating tips
LEAST_ROOT_RADIUS = 0.05


def full_root_radius(dedendum: float, pressure_angle: float) -> float:
    """The radius at which the two fillets of a root meet (ISO 53).

    >>> round(full_root_radius(1.4, math.radians(20)), 2)  # profile D is fully rounded
    0.39
    """
    half_flat = math.pi / 4 - dedendum * math.tan(pressure_angle)
    return half_flat * math.cos(pressure_angle) / (1 - math.sin(pressure_angle))


def fitted_rack(dedendum: float, root_radius: float, pressure_angle: float) -> tuple[float, float]:
    """Dedendum and root radius, each lowered in hundredths until it fits if it is a `Usual` one.

    The dedendum gives way only where not even the least radius fits.

    >>> fitted_rack(DEDENDUM, ROOT_RADIUS, math.radians(25))
    (1.25, 0.31)
    """
    if not 0 < pressure_angle < math.radians(80):
        return dedendum, root_radius  # the caller refuses such an angle
    for depth in lowered(dedendum, LEAST_DEDENDUM):
        largest = full_root_radius(depth, pressure_angle)
        if largest >= min(root_radius, LEAST_ROOT_RADIUS):
            return depth, next((r for r in lowered(root_radius, 0.0) if r <= largest), root_radius)
    return dedendum, root_radius


def lowered(value: float, least: float) -> list[float]:
    """The values to try for a dimension: a default falls in hundredths to `least`, and a given one stays."""
    if not isinstance(value, Usual):
        return [value]
    return [value, *(n / 100 for n in range(round(100 * value) - 1, round(100 * least) - 1, -1))]
