"""The planets' bearings and pins, and the carriers that hold them."""

import math
from collections.abc import Iterator
from dataclasses import replace

from hoist.changes import LESS_TORQUE
from hoist.elements import gear_drum, pin
from hoist.elements.shaft import PressSeat
from hoist.errors import NoDesignError
from hoist.kinds import Length
from hoist.ledger import Ledger, Remedy
from hoist.provenance import recorded_as
from hoist.shapes.casings import MOST_WELDED, PLATE_STEEL
from hoist.shapes.drum_gears import SPACER, Carrier, Planets
from hoist.sizing.components.pins import pin_stress
from hoist.sizing.components.service import PREFERENCE, Service
from hoist.sizing.components.shafts.given import named_bearing
from hoist.sizing.components.shafts.turning import ring_room
from hoist.sizing.components.still_parts import check_section, check_stress, yield_strength
from hoist.sizing.concepts.planetary.carrier_body import prove_cheek, prove_posts, with_strong_cheeks
from hoist.sizing.concepts.planetary.hoops import largest_planet_bore
from hoist.sizing.concepts.planetary.stage import PlanetaryStage
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import round_up
from hoist.stated import dimension
from hoist.tables.bearings import Bearing
from hoist.tables.rings import shaft_ring

PIN_STEEL, CARRIER_IRON = "42CrMo4", "EN-GJS-600-3"
RIB = 3.0  # least, between the two outer rings in a planet
TIP_GAP = 2.0  # between a carrier and the tips of any gear
LEAST_POST = 6.0
LARGEST_POST = 0.6  # of the centre distance; a thicker one adds only weight


def carrier_material(service: Service) -> str:
    return PLATE_STEEL if service.task.spec.production.quantity <= MOST_WELDED else CARRIER_IRON


def least_planet_bore(force: float, speed: float, service: Service) -> float:
    """The outside diameter of the smallest pair of bearings that, with their pin, carry a planet's force."""
    for bearing in _holding(force, speed, service, math.inf):
        return bearing.outside
    raise NoDesignError(
        "no two bearings in the table carry a planet's {:.0f} kN", force / 1000, changes=LESS_TORQUE
    )


def choose_carrier(
    stage: PlanetaryStage, force: float, speed: float, hub: float, service: Service
) -> Carrier:
    """The planet carrier, with the narrowest bearings that fit and hold, or else the strongest that fit."""
    largest = largest_planet_bore(stage, force, service)
    fitting = [b for b in _by_size(service) if b.outside <= largest] or _by_size(service)[:1]
    bearing = _given_bearing(stage, service) or min(
        _holding(force, speed, service, largest),
        key=lambda b: (max(2 * b.width + RIB, stage.sun.width), PREFERENCE.index(b.kind), b.outside),
        default=max(fitting, key=lambda b: b.static_rating).locating(),
    )
    planets = Planets(
        count=stage.planets,
        distance=stage.centre_distance,
        teeth=stage.planet,
        bearing=bearing,
        length=max(2 * bearing.width + RIB, stage.sun.width),
        hub_diameter=math.floor(stage.planet_root - stage.planet.module),
        cheek=_cheek(bearing, force, service),
        ring=shaft_ring(bearing.bore),
        stub=ring_room(bearing.bore),
    )
    radius = math.floor(stage.ring.tip_diameter / 2 - TIP_GAP)
    # A planet slides in between two posts, which stand just inside the cheeks' rim.
    sine, rim = math.sin(math.pi / stage.planets), radius - 1
    post = min(
        2 * (rim * sine - stage.planet_tip / 2 - TIP_GAP / 2) / (1 + sine),
        rim - stage.sun_tip / 2 - 2 * TIP_GAP,
        LARGEST_POST * stage.centre_distance,
    )
    post = max(math.floor(post), 1)
    carrier = Carrier(carrier_material(service), planets, radius, post, rim - post / 2, hub)
    return with_strong_cheeks(carrier, force, service) if post >= LEAST_POST else carrier


def _given_bearing(stage: PlanetaryStage, service: Service) -> Bearing | None:
    if not (given := service.task.spec.gearbox.given_stage(stage.index).planet_bearing):
        return None
    return named_bearing(f"gearbox.stage[{stage.index + 1}].planet_bearing", given, service).locating()


def prove_carrier(
    ledger: Ledger, stage: PlanetaryStage, carrier: Carrier, force: float, speed: float, service: Service
) -> None:
    """Prove the planets' bearings and pins and the carrier's body, for the worst pin's rated `force`."""
    planets, number, scope = carrier.planets, stage.index + 1, ledger.train_scope(stage.name)
    hint = "give the planets more teeth or a larger module"
    scope.mended_by(Remedy.LARGER_PLANETS).at_least(
        "planet_bore", stage.largest_bore, planets.bearing.outside, "a full rim", Length, hint, "form"
    )
    half = scope.calc("bearing_force", gear_drum.half_force, force)
    service.prove_bearing(ledger.train_scope(f"bearing_planet{number}"), planets.bearing, half, 0.0, speed)
    _prove_pin(scope.scope("pin"), planets.bearing, planets.cheek, force, service)

    post = scope.scope("post")
    hint = "the planets leave no room for the carrier's posts: choose a lower ratio for this stage"
    post.at_least("diameter", carrier.post, LEAST_POST, "geometry", Length, hint, "form")
    prove_posts(ledger, stage.name, carrier, force, service)
    prove_cheek(scope.scope("cheek"), carrier, force, service)


def planet_bore(stage: PlanetaryStage, carrier: Carrier) -> float:
    """The planets' bore. A bearing that is too large fails its check, and still leaves a rim to rate."""
    return min(carrier.planets.bearing.outside, stage.planet_root - stage.planet.module)


def placed(carrier: Carrier, start: float) -> Carrier:
    """The carrier moved along its axis, so that the outer face of its first cheek is at z = `start`."""
    return replace(carrier, middle=start + carrier.planets.cheek + carrier.planets.span / 2)


def _by_size(service: Service) -> list[Bearing]:
    """The bearings for planets, smallest first. Spherical ones would hold no better, and cost more."""
    return sorted(service.stock("ball", "cylindrical"), key=lambda b: (b.outside, b.width, b.mass))


def _holding(force: float, speed: float, service: Service, largest: float) -> Iterator[Bearing]:
    static = service.task.spec.safety.bearing_static * service.peak_factor * force / 2
    for b in (b.locating() for b in _by_size(service) if b.outside <= largest and b.static_rating >= static):
        if service.bearing_holds(b, force / 2, 0.0, speed) and holds(
            _prove_pin, b, _cheek(b, force, service), force, service
        ):
            yield b


def _cheek(bearing: Bearing, force: float, service: Service) -> float:
    """The thickness of a carrier's cheek: half the pin's diameter, or more if the pressure needs it."""
    demand = service.task.spec.safety.shaft_yield * service.peak_factor * force / 2 / bearing.bore
    return round_up(
        max(bearing.bore / 2, 8, demand / yield_strength(carrier_material(service), bearing.bore))
    )


def _prove_pin(ledger: Ledger, bearing: Bearing, cheek: float, force: float, service: Service) -> None:
    cheek, half = dimension("cheek_thickness", cheek), recorded_as("bearing_force", force / 2)
    d = ledger.put("diameter", bearing.bore, Length, "d", "chosen", "the bearings' bore")
    moment = ledger.calc(
        "moment", gear_drum.planet_pin_moment, force, cheek, dimension("spacer", SPACER), bearing.width
    )
    # The largest moment is taken together with the notch of the press fit in the cheeks.
    check_section(ledger.scope("middle"), PressSeat(d), (PIN_STEEL, d), moment, 0.0, service)
    stress = pin_stress(ledger, moment, half, d)
    check_stress(ledger, "shear", stress, yield_strength(PIN_STEEL, d), service)
    pressure = ledger.calc("pressure", pin.mean_stress, half, d, cheek)
    check_stress(ledger, "pressure", pressure, yield_strength(carrier_material(service), d), service)
