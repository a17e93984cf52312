"""A simple planetary set: a sun, equally spaced spur planets on a carrier, and a ring.

Numbers of teeth are positive here. Gears 1, 2 and 3 are sun, planet and ring.
"""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from hoist.elements.gears.geometry import Geometry, pair_geometry
from hoist.elements.gears.internal import InternalGeometry, internal_geometry
from hoist.elements.gears.pair import PRESSURE_ANGLE, Pair
from hoist.formula import formula
from hoist.kinds import Angle, Floats, Force, Length, Number, Speed, Torque
from hoist.ledger import Ledger
from hoist.maths import cos, floor, pi, sin, sqrt
from hoist.message import Message
from hoist.provenance import ABSENT
from hoist.shapes.rack import ROOT_RADIUS
from hoist.stated import derived

Three: TypeAlias = tuple[Floats, Floats, Floats]  # sun, planet, ring

WILLIS = "Willis's equation"
STATICS = "equilibrium of the set"
EVEN = "equally spaced planets"
LEAST_PLANET_GAP = 1.0  # modules, between the tips of neighbours
COAXIAL_SHARE = 0.25  # of the backlash, by which the two centre distances may differ


@dataclass(frozen=True)
class PlanetSet:
    module: Floats
    teeth: Three
    width: Floats  # that carries
    shift: Three  # ISO 21771: a positive one thickens the ring's teeth too
    dedendum: Floats = 1.25
    root_radius: Floats = ROOT_RADIUS
    planets: int = 3
    ring_tip: Floats | None = None  # diameter; None: as small as the planets' roots allow
    thinning: Floats | None = None  # of every tooth; None: for the least backlash


@dataclass(frozen=True)
class SetGeometry:
    gears: PlanetSet
    sun_mesh: Geometry  # (sun, planet)
    ring_mesh: InternalGeometry  # (planet, ring), with the ring's dimensions negative
    assembly_error: Floats
    coaxial_error: Floats
    planet_gap: Floats

    @property
    def utilisation(self) -> Floats:
        """The worst ratio of geometric limit to actual value: at most 1 if the set can be cut and built."""
        fits = (self.assembly_error == 0) & (self.planet_gap >= LEAST_PLANET_GAP * self.gears.module)
        fits &= self.coaxial_error <= COAXIAL_SHARE * self.ring_mesh.backlash
        return np.where(fits, np.maximum(self.sun_mesh.utilisation, self.ring_mesh.utilisation), np.inf)


@formula("Δz", EVEN)
def assembly_error(z_1: Number, z_3: Number, p: Number) -> Number:
    """Remainder of the teeth of sun and ring divided by p planets; equal spacing needs it to be 0."""
    return z_1 + z_3 - p * floor((z_1 + z_3) / p)


@formula("Δa", "coaxial sun and ring")
def coaxial_error(a_12: Length, a_23: Length) -> Length:
    """Difference between the centre distances of the sun-planet and the planet-ring mesh."""
    return abs(a_12 - abs(a_23))


@formula("c_p", EVEN)
def planet_gap(a: Length, p: Number, d_a2: Length) -> Length:
    """Gap between the tips of neighbouring planets."""
    return 2 * a * sin(pi / p) - d_a2


@formula("i", WILLIS)
def carrier_ratio(z_1: Number, z_3: Number) -> Number:
    """Ratio from the sun to the carrier, with the ring fixed."""
    return 1 + z_3 / z_1


@formula("i", WILLIS)
def ring_ratio(z_1: Number, z_3: Number) -> Number:
    """Ratio from the sun to the ring, which turns the other way, with the carrier fixed."""
    return z_3 / z_1


@formula("η", "rolling and coupling power")
def carrier_efficiency(eta_0: Number, z_1: Number, z_3: Number) -> Number:
    """Efficiency from sun to carrier, with the ring fixed; eta_0 is that with the carrier fixed."""
    return (1 + eta_0 * z_3 / z_1) / (1 + z_3 / z_1)


@formula("n_1c", WILLIS)
def relative_speed(n_1: Speed, n_c: Speed) -> Speed:
    """Speed of the sun gear relative to the planet carrier."""
    return n_1 - n_c


@formula("n_2c", WILLIS)
def planet_speed(n_1c: Speed, z_1: Number, z_2: Number) -> Speed:
    """Speed of a planet on its pin."""
    return n_1c * z_1 / z_2


@formula("T_3", STATICS)
def ring_torque(T_c: Torque, T_1: Torque) -> Torque:
    """Torque on the ring."""
    return T_c - T_1


@formula("T_c", STATICS)
def carrier_torque(T_1: Torque, T_3: Torque) -> Torque:
    """Torque on the carrier."""
    return T_1 + T_3


@formula("T", STATICS)
def mesh_torque(T_1: Torque, p: Number, z: Number, z_1: Number) -> Torque:
    """Torque that one planetary mesh exerts on a gear of z teeth, if all p planets carry alike."""
    return T_1 / p * z / z_1


@formula("F_p", STATICS)
def pin_force(
    K_gamma: Number, T_1: Torque, p: Number, d_b1: Length, alpha_12: Angle, alpha_23: Angle
) -> Force:
    """Force of the most loaded planet on its pin: the sum of its two tooth forces."""
    return K_gamma * 2 * T_1 / (p * d_b1) * sqrt(2 + 2 * cos(alpha_12 + alpha_23))


def set_geometry(ledger: Ledger, gears: PlanetSet, hardened: bool = True) -> SetGeometry:
    """Work out and check a planetary set: both meshes, assembly, coaxiality and the gap between planets."""
    m, (z1, z2, z3), (x1, x2, x3) = gears.module, gears.teeth, gears.shift
    rack = ABSENT, gears.dedendum, gears.root_radius, PRESSURE_ANGLE
    given = None if gears.thinning is None else (gears.thinning, gears.thinning)
    outer = pair_geometry(ledger, Pair(m, (z1, z2), gears.width, (x1, x2), *rack, thinning=given), hardened)
    inner = internal_geometry(
        ledger.scope("ring_mesh"),
        Pair(
            m,
            (z2, derived("signed_teeth", "-z", z=z3)),
            gears.width,
            (x2, x3),
            *rack,
            thinning=(outer.thinning[1], outer.thinning[1]),
        ),
        outer.tip_diameter[1],
        None if gears.ring_tip is None else -gears.ring_tip,
    )
    a, p = outer.centre_distance, gears.planets
    g = SetGeometry(
        gears,
        outer,
        inner,
        ledger.calc("assembly_error", assembly_error, z1, z3, p),
        ledger.calc("coaxial_error", coaxial_error, a, inner.centre_distance),
        ledger.calc("planet_gap", planet_gap, a, p, outer.tip_diameter[1]),
    )
    hint: str = Message("the teeth of sun and ring must add up to a multiple of {}", p)
    ledger.at_most("assembly", g.assembly_error, 0, EVEN, Number, hint, "form")
    hint = "leave the shifts out, or give the ring the one that makes both centre distances equal"
    most = COAXIAL_SHARE * inner.backlash
    ledger.at_most("coaxiality", g.coaxial_error, most, "a quarter of the backlash", Length, hint, "form")
    hint = "use a larger sun or smaller planets"
    ledger.at_least(
        "neighbours", g.planet_gap, LEAST_PLANET_GAP * m, "a customary limit", Length, hint, "form"
    )
    return g
