"""Two planetary stages inside a drum: carriers with their planets, rings, and the sun between the stages."""

import math
from functools import partial

import cadquery as cq

from assemblies.hardware import Fitter
from assemblies.model import Machine, Part, Tightening
from assemblies.motion import planetary_turns, spin_about
from assemblies.placing import centred, rotated, shifted
from assemblies.roles import Role, Zone
from assemblies.shaft_set import describe_shaft, describe_teeth, with_finish
from hoist.message import Message, joined
from hoist.shapes import Teeth
from hoist.shapes.drum_gears import BUTTON, SPACER, Carrier, GearUnit, RimJoint
from hoist.sizing.concepts.planetary.carriers import PIN_STEEL
from hoist.sizing.concepts.planetary.stage import Phases, PlanetaryStage
from hoist.sizing.rigging.guide import BRONZE
from parts import carrier as shapes
from parts.ring_gear import ring_gear
from parts.shaft import shaft
from parts.sleeve import pin


def place_stages(
    machine: Machine,
    unit: GearUnit,
    stages: tuple[PlanetaryStage, PlanetaryStage],
    frame: cq.Location,
    journal: Part,
    bulkhead: Part,
) -> None:
    """Both suns have tooth 0 on +x of the gear unit's `frame`; planets and rings are phased to them."""
    first, second = (
        Fitter(machine, "gearbox", Message("Stage {}", number), frame, Zone.PLANETARY_GEAR)
        for number in (1, 2)
    )
    turns = planetary_turns(stages)
    material, spline = unit.carriers[0].material, unit.sun.spline
    size = Message("Ø{:g}, {}", 2 * unit.carriers[0].radius, spline.designation)
    with machine.turning(spin_about(frame, turns.carrier)):
        make = partial(shapes.turning_carrier, unit)
        turning = first.made(
            "Carrier, stage 1", size, material, make, Role.PLANET_CARRIER, welds=unit.carriers[0].welds
        )
        first.place(turning, checks=["shaft2.spline.pressure"])
    size = Message("Ø{:g}, flange Ø{:g}", 2 * unit.carriers[1].radius, unit.rim.outside)
    make = partial(shapes.fixed_carrier, unit)
    fixed = second.place(
        second.made(
            "Carrier, stage 2", size, material, make, Role.PLANET_CARRIER, welds=unit.carriers[1].welds
        )
    )

    partners = ((fixed, journal), (bulkhead,))
    for fitter, stage, carrier, part, others in zip(
        (first, second), stages, unit.carriers, (turning, fixed), partners, strict=True
    ):
        phases = stage.phases(0.0, carrier.planets.directions[0])
        _place_planets(fitter, stage, carrier, part, phases, turns.planets[stage.index])
        with machine.turning_with(others[0]):
            ring = _place_ring(fitter, stage, unit, phases.ring)
            for joint, other in zip(unit.rings[stage.index].joints, others, strict=True):
                _place_joint(fitter, joint, unit.rim.inside, ring, other, stage.index + 1)

    for washer, seat in zip(unit.washers, (journal, fixed), strict=True):
        make = partial(shapes.thrust_washer, washer.bore, washer.outside)
        text = Message("Ø{:g} / Ø{:g}", washer.bore, washer.outside)
        part = first.made("Thrust washer", text, BRONZE, make)
        first.place(part, shifted(washer.start))
        first.join(washer.outside, "H7/r6", seat, part, Message("Thrust washer in the {}", seat.name.lower()))
    with machine.turning_with(turning):
        _place_sun(second, stages[1], unit, turning)


def _place_planets(
    fitter: Fitter, stage: PlanetaryStage, carrier: Carrier, body: Part, phases: Phases, turns: float
) -> None:
    """`turns` are a planet's against its carrier `body`."""
    p, steel, number = carrier.planets, stage.materials[1].name, stage.index + 1
    bearing, outline = p.bearing, shapes.pin_outline(p)
    text = with_finish(describe_teeth(p.teeth), p.teeth, steel)
    name = Message("Planet, stage {}", number)
    wheel = fitter.made(name, text, steel, partial(shapes.planet, p), Role.GEAR)
    title = Message("Planet pin, stage {}", number)
    axle = fitter.made(title, describe_shaft(outline), PIN_STEEL, partial(shaft, outline), Role.PIN)
    spacer = fitter.spacer(bearing.bore, max(bearing.shaft_shoulder, bearing.bore + 3), SPACER)
    start, end = carrier.inside
    machine, scope = fitter.machine, stage.name
    machine.prove(body, f"{scope}.post.*", f"{scope}.pin.pressure", f"{scope}.hub_room")
    machine.prove(body, f"{scope}.cheek.*", f"weld_{scope}_post.*")
    machine.prove(wheel, f"{scope}.*", f"{scope}.ring_mesh.*", f"{scope}.planet_hoop.*")
    machine.prove(axle, f"{scope}.pin.*", f"{scope}.pin.*.*")
    for direction, phase in zip(phases.directions, phases.planets, strict=True):
        at = shifted(0, p.distance * math.cos(direction), p.distance * math.sin(direction))
        with machine.turning(spin_about(fitter.origin * at, turns), *machine.spins_of(body)):
            fitter.place(wheel, at * shifted(carrier.middle - p.teeth.width / 2) * rotated(phase))
        fitter.teeth(stage.index, 1, wheel, at * shifted(carrier.middle), p.teeth)
        # The rings' lugs point along the carrier's rim, where there is the most room.
        origin = at * shifted(carrier.outside[0] - p.stub) * rotated(direction)
        with machine.turning_with(body):
            fitter.place(axle, origin)
            for groove, side in zip(outline.grooves, (-1, 1), strict=True):
                fitter.ring(groove, side, origin)
            for z, seat in ((start, start + SPACER), (end - SPACER, end - SPACER - bearing.width)):
                fitter.place(spacer, at * shifted(z))
                what, checks = Message("Planet bearing, stage {}", number), [f"bearing_planet{number}.*"]
                fitter.bearing(bearing, at * shifted(seat), axle, wheel, what, checks, axle_class="h6")
    fitter.join(bearing.bore, "P7/h6", body, axle, Message("Planet pin in its carrier, stage {}", number))
    fitter.join(bearing.bore, "E9/h6", spacer, axle, Message("Spacer on the planet pin, stage {}", number))


def _place_ring(fitter: Fitter, stage: PlanetaryStage, unit: GearUnit, turn: float) -> Part:
    ring, steel, body = stage.ring, stage.materials[2].name, unit.rings[stage.index]
    teeth = Teeth(
        ring.module,
        ring.count,
        ring.width,
        ring.shift,
        case_depth=stage.planet.case_depth,
        finish=stage.finishes[2],
    )
    text: str = Message(
        "Ø{:g} × {:g}; internal, {}", unit.rim.outside, body.z[1] - body.z[0], describe_teeth(teeth)
    )
    text = with_finish(text, teeth, steel)
    toothed = partial(ring_gear, outside=unit.rim.outside, **ring.arguments())
    make = partial(shapes.ring_body, toothed, ring.width, turn, body, unit.rim)
    part = fitter.made(Message("Ring gear, stage {}", stage.index + 1), text, steel, make, Role.RING_GEAR)
    fitter.teeth(stage.index, 2, part, shifted(unit.carriers[stage.index].middle), teeth)
    return fitter.place(
        part, checks=[f"{stage.name}.*", f"{stage.name}.ring_mesh.*", f"{stage.name}.ring_hoop.*"]
    )


def _place_joint(
    fitter: Fitter, joint: RimJoint, register: float, ring: Part, other: Part, number: int
) -> None:
    d, name = joint.dowels.diameter, other.name.lower()
    fitter.screws(joint.screws, checks=[f"bolt_ring{number}.*"], holds=ring, tightening=Tightening.LOCKED)
    dowel = fitter.dowels(joint.dowels, centred(joint.dowels), ["gearbox.dowel.*"])
    fitter.join(register, "H7/h6", ring, other, Message("{}, on the {}", ring.name, name))
    fitter.join(d, "H7/m6", ring, dowel, Message("Dowel pin in the {}", ring.name.lower()))
    fitter.join(d, "F8/m6", other, dowel, Message("Dowel pin in the {}", name))


def _place_sun(fitter: Fitter, stage: PlanetaryStage, unit: GearUnit, carrier: Part) -> None:
    sun, steel, spline = unit.sun, stage.materials[0].name, unit.sun.spline
    text = joined(with_finish(describe_shaft(sun.shaft), stage.sun, steel), spline.designation, by="; ")
    part = fitter.made("Sun, stage 2", text, steel, partial(shapes.splined_sun, sun), Role.GEAR)
    fitter.place(part, shifted(sun.start), ["stage2.*", "shaft2.*.*"])
    fitter.teeth(stage.index, 0, part, shifted(unit.carriers[stage.index].middle), stage.sun)
    # The sliding fit of ISO 14, which lets sun and carrier each find their own middle.
    fitter.join(spline.minor, "H7/f7", carrier, part, "Sun 2 in carrier 1, minor diameter")
    fitter.join(spline.width, "H9/d10", carrier, part, "Sun 2 in carrier 1, flanks")
    length = sum(BUTTON)
    size = Message("Ø{:g} × {:g}", sun.button, length)
    button = fitter.made("Thrust button", size, BRONZE, partial(pin, sun.button, length))
    for z in (sun.start - BUTTON[1], sun.start + sun.shaft.length - BUTTON[0]):
        fitter.place(button, shifted(z))
    fitter.join(sun.button, "H7/r6", part, button, "Thrust button in sun 2")
