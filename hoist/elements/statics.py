"""Plane statics: the parts of a force, Coulomb friction and distributed loads."""

from typing import Annotated

from hoist.formula import formula
from hoist.kinds import Angle, Floats, Force, Length, Number, Torque, plain
from hoist.maths import arctan, cos, sqrt

LineLoad = Annotated[Floats, plain("N/mm")]


@formula("F", "statics")
def resultant(F_x: Force, F_y: Force) -> Force:
    """Magnitude of a force.

    >>> float(resultant(3, -4))
    5.0
    """
    return sqrt(F_x**2 + F_y**2)


@formula("α", "geometry")
def inclination(h: Number, a: Number) -> Angle:
    """Angle to the x axis of a line that rises by h over a."""
    return arctan(h / a)


@formula("F", "statics")
def equal_share(F: Force, n: Number) -> Force:
    """Force on each of several supports that stand side by side."""
    return F / n


@formula("ρ", "Coulomb friction")
def friction_angle(mu: Number) -> Angle:
    """Friction angle: the largest angle between a contact force and the normal to the surface."""
    return arctan(mu)


@formula("F_N", "Coulomb friction")
def sliding_normal_force(F: Force, rho: Angle) -> Force:
    """Normal component of a sliding contact's force, which is inclined by the friction angle."""
    return F * cos(rho)


@formula("F_R", "Coulomb friction")
def friction_force(mu: Number, F_N: Force) -> Force:
    """Friction force of a sliding contact, which is also the largest that a contact at rest can hold."""
    return mu * F_N


@formula("M_S", "statics")
def righting_moment(F_N: Force, b: Length) -> Torque:
    """Largest tipping moment that a flat base of width b resists, with its normal force at the edge."""
    return F_N * b / 2


@formula("F", "statics")
def spread_force(q_a: LineLoad, q_b: LineLoad, l: Length) -> Force:
    """Resultant of a distributed load that changes linearly from q_a to q_b over the length l."""
    return (q_a + q_b) / 2 * l


@formula("x_S", "statics")
def spread_centre(x_a: Length, q_a: LineLoad, q_b: LineLoad, l: Length) -> Length:
    """Position of the resultant of a linearly changing distributed load: the centroid of the trapezium.

    >>> spread_centre(0, 0, 5, 900)  # a triangle: at two thirds
    600.0
    """
    return x_a + l * (q_a + 2 * q_b) / (3 * (q_a + q_b))
