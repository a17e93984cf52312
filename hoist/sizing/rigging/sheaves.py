"""Puts a sheave on its two bearings, and proves them."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import product

from hoist.elements import reeving
from hoist.errors import InputError
from hoist.kinds import Length
from hoist.ledger import Ledger
from hoist.provenance import recorded_as
from hoist.shapes.blocks import Sheave, Wheel, sheave_hub, sheave_web
from hoist.sizing.components.pins import PIN_DIAMETERS
from hoist.sizing.components.service import Service
from hoist.sizing.components.shafts.given import named_bearing
from hoist.sizing.rigging.sheave_body import prove_body, with_rim_and_hub
from hoist.sizing.rope_drive.layout import STEP
from hoist.sizing.tools.record import put_size
from hoist.sizing.tools.series import round_up
from hoist.spec.rope_drive import DIN
from hoist.tables.bearings import BORES, Bearing

KINDS = (("ball", "cylindrical"), ("spherical",))  # the dear ones only where no others will do
LAND = 0.1  # between the bearings, in their widths
LEAST_WEB = 0.5  # from hub to rim, in rope diameters
BALL_PREMIUM = 1.25  # the cheaper ball bearing is taken if it is no more than this times as wide


def wheels(least_diameter: float, turning: bool, service: Service) -> Iterator[Wheel]:
    """Sheaves to try, by rising bore, each on the narrowest bearings that hold, for a small fleet angle."""
    asked = service.task.spec.reeving
    if turning and asked.sheave_bearing:
        bearing = named_bearing("reeving.sheave_bearing", asked.sheave_bearing, service).locating()
        if bearing.bore not in PIN_DIAMETERS:
            raise InputError(
                f"reeving.sheave_bearing: found a bore of {bearing.bore:g} mm; accepted: that of a pin, "
                f"{', '.join(f'{d:g}' for d in PIN_DIAMETERS)} mm"
            )
        found: Iterable[Wheel] = [_wheel(bearing, least_diameter, service)]
    else:
        speed = _speed(least_diameter, service) if turning else 0.0
        found = holding_wheels(least_diameter, speed, service.on_rope)
    for wheel in found:
        yield _with_diameter(wheel, asked.sheave_diameter) if turning and asked.sheave_diameter else wheel


def check_given_sheave(ledger: Ledger, wheel: Wheel, radius: float, service: Service) -> None:
    """Check that a given sheave is large enough for the rope, its bearings, and a rim of this `radius`."""
    size, hint = wheel.sheave.diameter, "enlarge reeving.sheave_diameter or leave it out"
    roomy = reaching(_wheel(wheel.bearing, size, service), radius).sheave.diameter
    standard = service.task.duty.standard
    source = "DIN 15020-1" if standard == DIN else standard
    ledger.at_least(
        "sheave.diameter", size, service.task.rope_drive.least_sheave, source, Length, hint, "form"
    )
    ledger.at_least("sheave.room", size, roomy, "geometry", Length, hint, "room")


def _with_diameter(wheel: Wheel, diameter: float) -> Wheel:
    return replace(wheel, sheave=replace(wheel.sheave, diameter=diameter))


def holding_wheels(least_diameter: float, speed: float, service: Service) -> Iterator[Wheel]:
    """For each bore, the sheave on the narrowest bearings that hold at this speed and the service's peak."""
    force = service.task.rope_drive.force
    for kinds, bore in product(KINDS, (b for b in BORES if b in PIN_DIAMETERS)):
        found = [
            _wheel(bearing.locating(), least_diameter, service)
            for bearing in service.bearings(bore, kinds)
            if service.bearing_holds(bearing, force, 0.0, speed)
        ]
        if found:
            yield min(found, key=_cost)


def reaching(wheel: Wheel, radius: float) -> Wheel:
    """The sheave with its bearings, enlarged if need be until its rim reaches this radius."""
    missing = max(2 * radius - wheel.sheave.outside, 0)
    return _with_diameter(wheel, wheel.sheave.diameter + round_up(missing, STEP))


def prove_wheel(ledger: Ledger, name: str, wheel: Wheel, turning: bool, service: Service) -> None:
    """Prove a sheave, and its bearings with one rope force each. An equaliser is not `turning`: it rocks."""
    rope_drive, diameter = service.task.rope_drive, wheel.sheave.diameter
    given = service.task.spec.reeving.sheave_diameter if turning else None
    put_size(
        ledger, f"{name}.diameter", diameter, Length, "D_S", given, "the least, with room for its bearings"
    )
    speed = 0.0
    if turning:
        speed = ledger.calc(
            f"{name}.speed",
            reeving.sheave_speed,
            recorded_as("reeving.ratio", rope_drive.ratio),
            service.task.spec.load.speed,
            recorded_as("diameter", diameter),
        )
    service.on_rope.prove_bearing(
        ledger.scope(f"bearing_{name}"), wheel.bearing, rope_drive.force, 0.0, speed
    )
    prove_body(ledger.scope(name), wheel, service)


def _speed(diameter: float, service: Service) -> float:
    return float(reeving.sheave_speed(service.task.rope_drive.ratio, service.task.spec.load.speed, diameter))


def _cost(wheel: Wheel) -> tuple[float, float]:
    return wheel.sheave.diameter, wheel.bearing.width / (BALL_PREMIUM if wheel.bearing.kind == "ball" else 1)


def _wheel(bearing: Bearing, diameter: float, service: Service) -> Wheel:
    rope_drive = service.task.rope_drive
    rope, groove = rope_drive.rope.diameter, rope_drive.groove
    width = round_up(max((2 + LAND) * bearing.width, groove.width), 2)
    size = Sheave(
        diameter=diameter,
        rope_diameter=rope,
        groove=groove,
        bore=bearing.outside,
        hub_diameter=sheave_hub(bearing.outside),
        hub_width=width,
        web=sheave_web(rope),
        land_bore=bearing.housing_shoulder,
    )
    size = with_rim_and_hub(size, bearing.width, service)
    width = max(width, round_up(size.groove.width, 2))
    size = replace(size, hub_width=width, land_width=width - 2 * bearing.width)
    missing = max(size.hub_diameter + 2 * LEAST_WEB * rope - size.rim_bore, 0)
    return Wheel(replace(size, diameter=diameter + STEP * math.ceil(missing / STEP)), bearing)
