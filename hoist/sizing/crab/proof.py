"""Records all proofs of a crab, and the sizes that the designer of its crane needs."""

from dataclasses import replace
from typing import NamedTuple

from hoist.elements.motor import Frequency
from hoist.elements.travel import inertia_factor
from hoist.elements.wheel import skew_factor, wheel_speed
from hoist.kinds import GRAVITY, Force, Length, Mass, Velocity
from hoist.ledger import Ledger
from hoist.message import Message
from hoist.shapes.crabs import Carriage
from hoist.sizing.components.service import Service
from hoist.sizing.crab import axles, buffers, carriages, joints
from hoist.sizing.crab.drive import SLOWER, Travel, prove_drive, prove_slip, record_stop
from hoist.sizing.crab.loads import (
    record_wheels,
    travel_speed,
    unevenness_of,
)
from hoist.sizing.crab.records import Build, Crab, Track
from hoist.sizing.crab.track import WIDER, Hanging, prove_track
from hoist.sizing.crab.wheels import prove_wheel
from hoist.sizing.frame.weldment.choice import prove_frame
from hoist.sizing.frame.weldment.loaded import LoadedFrame
from hoist.sizing.tools.record import put_size
from hoist.stated import FRAME, solved

DRIVES_APART = 50.0
LEAST_LOAD = 0.02  # of the crab's weight, that every wheel keeps


class Draft(NamedTuple):
    """A crab that is solved with the sizes of its `build`."""

    track: Track
    build: Build
    loaded: LoadedFrame
    carriage: Carriage
    travel: Travel


def prove_stance(ledger: Ledger, draft: Draft) -> float:
    """Check what a wider gauge would mend, and return the time of the ramps."""
    loads, gear = draft.travel.loads, draft.build.gear
    hint = Message("the hoist overhangs a rail so far that a wheel lifts: {}", WIDER)
    least = LEAST_LOAD * GRAVITY * loads.mass
    lightest = solved("wheel.least_load", loads.least.min(), FRAME)
    ledger.at_least("wheel.least_load", lightest, least, "our own rule", Force, hint, "form")
    reach = gear.wheels.middle - gear.wheels.rider.shoulder + gear.drive.length
    hint = Message("the two gearmotors would meet: {}", WIDER)
    ledger.at_least(
        "travel.drive_room", draft.track.gauge, 2 * reach + DRIVES_APART, "geometry", Length, hint, "room"
    )
    return prove_slip(ledger.scope("travel"), draft.travel)


def prove_crab(ledger: Ledger, draft: Draft, hanging: Hanging, service: Service) -> tuple[LoadedFrame, Crab]:
    track, build, loaded, carriage, travel = draft
    gear, own = build.gear, ledger.scope("travel")
    prove_track(own, track, hanging, service)
    _record_outline(own, draft, hanging, service)
    frame = prove_frame(ledger, loaded, service)
    record_wheels(ledger, loaded, travel.loads)
    carriage = replace(carriage, welds=carriages.prove_carriage(ledger, carriage, loaded, service))
    joints.prove_saddles(ledger.scope("frame.saddle"), carriage, loaded, service)
    joints.prove_dowels(ledger.scope("frame.dowel"), carriage, loaded, service)
    joints.prove_joint_screws(ledger.scope("bolt_carriage"), carriage, loaded, service)

    prove_wheel(ledger.scope("wheel"), travel.wheel, track.rail, travel.loads, service)
    axles.prove_wheel_set(ledger, gear.wheels, gear.drive, travel)
    prove_drive(own, gear.drive, travel)
    record_stop(own.scope("brake"), gear.drive, travel)
    motor = gear.drive.motor
    speed = wheel_speed(travel.speed, travel.wheel.diameter) * gear.drive.unit.ratio
    frequency = motor.supply.frequency * speed / motor.speed
    own.put("frequency", frequency, Frequency, "f", "solved", "of the inverters, at the travel speed")
    axles.prove_torque_pin(own.scope("torque_pin"), gear.lug, gear.wheels, gear.drive, travel)
    ramp = prove_stance(ledger, draft)
    _prove_impact(own.scope("buffer"), draft)

    pin = axles.torque_pin(gear, carriage)
    crab = Crab(track, gear, carriage, pin, travel.speed, ramp, frequency, travel.loads.mass)
    return replace(loaded, frame=frame), crab


def _prove_impact(ledger: Ledger, draft: Draft) -> None:
    _, build, loaded, carriage, travel = draft
    impact = buffers.strike(ledger, build.gear.buffer, build.gear.drive, travel)
    ledger.at_most("jolt", impact.jolt, build.jolt, "what the frame is proven for", hint=SLOWER, kind="form")
    buffers.prove_end_plate(ledger, carriage, travel.wheel, impact)
    buffers.prove_tipping(ledger, loaded, carriage, travel)
    buffers.prove_stands(ledger, loaded)
    ledger.unconfirmed("The buffers' curve between their ratings, and the thread of their studs.")


def _record_outline(ledger: Ledger, draft: Draft, hanging: Hanging, service: Service) -> None:
    """Record what the crane's designer needs, and the level loads that the frame is proven for."""
    track, _, loaded, c, travel = draft
    put_size(ledger, "speed", travel_speed(service), Velocity, "v", service.task.spec.mounting.speed, "usual")
    base = ledger.put("wheel_base", c.axles[1] - c.axles[0], Length, "a", "chosen", "geometry")
    ledger.put("mass", travel.loads.mass, Mass, "m", "solved", "estimated, without hook block and rope")
    ends = hanging.y - c.length[0], c.length[1] - hanging.y
    for name, distance in zip(("front", "back"), ends, strict=True):
        source = "from the hook to the buffers' faces"
        ledger.put(f"{name}_approach", distance + c.buffer.height, Length, "l", "solved", source)
    below = c.axis - travel.wheel.diameter / 2 + loaded.mounting.rigging.limits[0].setting
    ledger.put("headroom", below, Length, "h", "solved", "from the rails' top down to the hook's saddle")
    ledger.calc("inertia_factor", inertia_factor, travel.acceleration, GRAVITY)
    ledger.calc("skew_factor", skew_factor, track.gauge, base)
    unevenness = unevenness_of(loaded.analysis, track)
    ledger.put(
        "unevenness", unevenness, Length, "Δz", "solved", "of one wheel's rail from the plane of the others"
    )
    ledger.assume(
        "The crab is proven for one wheel that stands {:.2g} mm out of plane; FEM 1.001 counts none. The "
        "frame's fatigue is that of the lifts, without the level loads of travel.",
        unevenness,
    )
