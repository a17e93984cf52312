"""Chooses and proves a hub that is shrunk on its shaft without a key (DIN 7190-1)."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from hoist.elements import press_fit as din
from hoist.elements.fits import Fit
from hoist.elements.shaft import strength_at
from hoist.kinds import Celsius, Force, Length, Number, Torque
from hoist.ledger import SILENT, Ledger
from hoist.provenance import ABSENT, recorded_as, scalar
from hoist.shapes import ShrinkFit
from hoist.sizing.components.shafts.turning import GROUND, key_margin
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import round_up
from hoist.stated import derived, dimension, solved
from hoist.tables.materials import Material

LONGEST = 1.5  # over the diameter; under a changing torque, more length only slips at the loaded end
IRON_FRICTION = 0.1
HOTTEST, HOTTEST_CASE = 300.0, 180.0  # °C, at which a tempered hub and a hardened case keep their strength
SHAFT_TEMPERATURES = (din.ROOM, -78.0, -196.0)  # as it is, in dry ice, and in liquid nitrogen
COOLEST_HUB = 80.0  # °C; a cooler one leaves no time to slide it home


class HubLoad(NamedTuple):
    """What a hub passes on to its shaft at the peak, and the safety against slipping that it needs."""

    torque: float
    safety: float
    thrust: float = 0.0
    radial: float = 0.0
    tilting: float = 0.0  # from the thrust
    face: float = math.inf  # the width of teeth that stand at one end of the hub, and so tilt it too

    def moment(self, length: float) -> float:
        """The moment that tilts a hub of this length."""
        return self.tilting + self.radial * max(length - self.face, 0.0) / 2


@dataclass(frozen=True)
class Hub:
    """A hub before its length and its fit are chosen. The blanks set the steels' strengths."""

    diameter: float
    outside: float
    metal: Material
    blank: float
    shaft: Material
    shaft_blank: float
    backed_to: float = 0.0  # the diameter of a wheel that stiffens it
    shaft_temperatures: tuple[float, ...] = SHAFT_TEMPERATURES  # that it can be joined at

    def joint(self, length: float) -> din.Joint:
        """The joint in a hub of this length. Chamfers and the seat's set-back take a margin at each end."""
        carried = min(length - 2 * key_margin(self.diameter), LONGEST * self.diameter)
        members = _member(self.metal, self.blank), _member(self.shaft, self.shaft_blank)
        friction = din.SHRUNK if self.metal.size_group else IRON_FRICTION
        return din.Joint(self.diameter, carried, self.outside, *members, friction, backed_to=self.backed_to)

    @property
    def hottest(self) -> float:
        return HOTTEST_CASE if self.metal.family == "case-hardened" else HOTTEST


@dataclass(frozen=True)
class ShrunkSeat:
    hub: Hub
    length: float  # of the hub
    fit: Fit

    @property
    def diameter(self) -> float:
        return self.hub.diameter

    @property
    def shrink(self) -> ShrinkFit:
        """The fit with its temperatures. The shaft is cooled only if the hub would get too hot."""
        needed = [(self._heat(SILENT, cold), cold) for cold in self.hub.shaft_temperatures]
        hot, cold = next((each for each in needed if each[0] <= self.hub.hottest), needed[-1])
        classes = self.fit.hole.tolerance_class, self.fit.shaft.tolerance_class
        return ShrinkFit(*classes, max(round_up(hot, 10), COOLEST_HUB), cold)

    def prove(self, ledger: Ledger, load: HubLoad) -> None:
        """Prove the fit against slipping with its least interference, and its strength with the greatest."""
        joint, d = self.hub.joint(self.length), dimension("diameter", self.diameter)
        ledger.put("fit", self.fit.name, Number, "", "chosen", "ISO 286")
        joint = replace(
            joint,
            diameter=d,
            hub_diameter=dimension("hub_diameter", joint.hub_diameter),
            backed_to=dimension("backing_diameter", joint.backed_to),
            length=ledger.put("length", joint.length, Length, "l_F", "chosen", "the hub without its ends"),
            friction=ledger.put("friction", joint.friction, Number, "μ", "table", din.SOURCE),
        )
        thrust = solved("axial_force", load.thrust, "at the peak") if load.thrust else ABSENT
        torque = ledger.put("peak_torque", load.torque, Torque, "T", "solved", "at the peak")
        pressures = din.pressures_of(ledger, joint, self.fit, *din.stiffness_of(ledger, joint))
        force = ledger.calc("sliding_force", din.sliding_force, torque, d, thrust)
        din.check_slip(ledger, joint, pressures.least, force, load.safety)
        if load.radial:
            radial = ledger.put("radial_force", load.radial, Force, "F_r", "solved", "at the peak")
            moment = ledger.put(
                "tilting_moment", load.moment(self.length), Torque, "M", "solved", "at the peak"
            )
            across = radial, moment, d, joint.length
            din.check_gaping(
                ledger, ledger.calc("relieved_pressure", din.relieved_pressure, *across), pressures
            )
        self._prove_joining(ledger, joint, pressures.greatest)
        din.note_method(ledger)
        ledger.unconfirmed(
            "Shrink fits: the highest temperatures of the hubs, and the friction of cast iron."
        )

    def _prove_joining(self, ledger: Ledger, joint: din.Joint, pressure: float) -> None:
        din.check_strength(ledger, pressure, din.allowed_pressures(ledger, joint))
        cold = self.shrink.shaft_temperature
        cold = ledger.put("shaft_temperature", cold, Celsius, "ϑ_I", "chosen", "as warm as the hub allows")
        source = "its heat treatment"
        ledger.at_most(
            "heating", self._heat(ledger, cold), self.hub.hottest, source, Celsius, din.YIELD_HINT, "form"
        )

    def _heat(self, ledger: Ledger, cold: float) -> float:
        d, heated = (
            recorded_as("diameter", self.diameter),
            din.HEATED_STEEL if self.hub.metal.size_group else din.HEATED_IRON,
        )
        most = recorded_as("greatest_interference", -self.fit.min_clearance)
        sizes = (
            most,
            derived("joining_play", "c * D_F", c=din.JOINING_PLAY, D_F=d),
            d,
            heated,
            din.COOLED_STEEL,
        )
        return scalar(ledger.calc("hub_temperature", din.hub_temperature, *sizes, cold))


def shrunk_seat(hub: Hub, load: HubLoad, shortest: float, room: float) -> ShrunkSeat | None:
    """The lightest fit that holds in a hub from `shortest` to `room` long, or else the one that needs least.

    None if no fit holds.
    """
    joint = hub.joint(math.inf)
    if _length_for(hub, load, min(din.allowed_pressures(SILENT, joint))) is None:
        return None
    seats = (
        ShrunkSeat(hub, max(length, shortest), fit)
        for fit, pressure in _joinable(hub)
        if (length := _length_for(hub, load, pressure))
    )
    return min(seats, key=lambda seat: max(seat.length, room), default=None)


def warmest_seat(hub: Hub, load: HubLoad, shortest: float, room: float) -> ShrunkSeat | None:
    """As `shrunk_seat`, but the hub grows as long as is of use before the shaft is cooled any further."""
    for cold in hub.shaft_temperatures:
        if seat := shrunk_seat(replace(hub, shaft_temperatures=(cold,)), load, shortest, room):
            return replace(seat, hub=hub)
    return None


def seat_with(hub: Hub, fit: Fit | None, load: HubLoad, shortest: float) -> ShrunkSeat:
    """The shortest hub that holds, or else the longest that is of use. The tightest fit is the default."""
    joint, d = hub.joint(math.inf), hub.diameter
    fit = fit or max(_joinable(hub), key=lambda each: each[1], default=(din.fits_for(d)[0], 0.0))[0]
    least = din.pressures_of(SILENT, joint, fit, *din.stiffness_of(SILENT, joint)).least
    length = least and _length_for(hub, load, least)
    return ShrunkSeat(hub, max(length or round_up(joint.length + 2 * key_margin(d)), shortest), fit)


def _joinable(hub: Hub) -> list[tuple[Fit, float]]:
    """The fits that neither overstress nor overheat the parts, each with its least pressure."""
    joint = hub.joint(math.inf)
    stiffness, found = din.stiffness_of(SILENT, joint), []
    for fit in din.fits_for(hub.diameter):
        pressures = din.pressures_of(SILENT, joint, fit, *stiffness)
        if pressures.least and holds(
            ShrunkSeat(hub, math.inf, fit)._prove_joining, joint, pressures.greatest
        ):
            found.append((fit, pressures.least))
    return found


def _length_for(hub: Hub, load: HubLoad, pressure: float) -> float | None:
    """The shortest hub that neither slips nor gapes at this pressure. None if it would be too long."""
    joint, d = hub.joint(math.inf), hub.diameter
    force = din.sliding_force(load.torque, d, load.thrust)
    carried = round_up(load.safety * force / din.friction_force(d, 1.0, joint.friction, pressure))
    ends = 2 * key_margin(d)

    def gapes(length: float) -> bool:
        return bool(din.relieved_pressure(load.radial, load.moment(length + ends), d, length) > pressure)

    while carried <= joint.length and gapes(carried):
        carried += 1
    return carried + ends if carried <= joint.length else None


def _member(metal: Material, blank: float) -> din.Member:
    member = din.Member(metal.elasticity, metal.poisson, metal.yield_strength, din.DUCTILE_SAFETY, GROUND)
    if metal.family == "grey-iron":
        return replace(member, strength=metal.tensile_strength, safety=din.BRITTLE_SAFETY)
    return replace(member, strength=strength_at(metal, blank)[1]) if metal.size_group else member
