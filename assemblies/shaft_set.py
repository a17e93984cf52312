"""One gearbox shaft with its gears, keys, spacers, bearings and rings."""

import math
from collections.abc import Mapping
from functools import partial

from assemblies.hardware import CoverChecks, Fitter, Make, PlacedShaft
from assemblies.load_path import HousedShaft
from assemblies.model import Part
from assemblies.motion import spin_about
from assemblies.placing import on_axis
from assemblies.roles import Role
from hoist.elements.gears.case import ordered_depth
from hoist.errors import NoDesignError
from hoist.message import Message, joined
from hoist.shapes import Shaft, Teeth
from hoist.shapes.casings import Boss
from hoist.shapes.finishes import usual_finish
from hoist.sizing.components.housings.covers import SHIM_BLANK
from hoist.sizing.components.shafts.adjusted import end_play
from hoist.sizing.components.shafts.proof import ADJUSTED_SUPPORTS
from hoist.sizing.components.shafts.records import FRONT, REAR, Gear, ShaftSet
from hoist.sizing.components.shafts.shrinking import ShrunkSeat
from hoist.sizing.components.shafts.turning import HUB_CLASS, bearing_class
from hoist.tables.materials import gear_material
from parts.gear import gear
from parts.shaft import shaft
from parts.sleeve import sleeve

Casings = tuple[Part, Part]  # the parts that hold a shaft's rear and front bearing, such as a lid and its pot


def describe_teeth(teeth: Teeth) -> str:
    text = Message("m {:g}, z {}, x {:+.3f}, b {:g}", teeth.module, teeth.count, teeth.shift, teeth.width)
    angle, hand = abs(math.degrees(teeth.helix_angle)), "right" if teeth.helix_angle > 0 else "left"
    return Message("{}, β {:g}° {}", text, angle, hand) if angle else text


def describe_shaft(turned: Shaft, thread_tip: float = 0.0) -> str:
    sizes = (s.teeth.tip_diameter or s.diameter if s.teeth else s.diameter for s in turned.sections)
    largest = max(thread_tip, *sizes)
    teeth = (describe_teeth(s.teeth) for s in turned.sections if s.teeth)
    return joined(Message("Ø{:.4g} × {:.5g}", largest, turned.length), *teeth, by="; ")


def require_pinion_fits(laid: ShaftSet, stage: int) -> None:
    if not laid.pinion_fits:
        raise NoDesignError("the pinion of stage {} is too small for any shaft to be drawn round it", stage)


def place_shaft(
    fitter: Fitter, laid: ShaftSet, text: str, make: Make, turn: float, turns: float
) -> PlacedShaft:
    """Place a bare shaft, named after its sub-assembly, at the angle `turn`.

    It makes `turns` about the fitter's X for each turn of the motor.
    """
    frame = on_axis(laid.start, laid.task.y, turn=turn)
    axle = fitter.made(fitter.subassembly, text, laid.sizes.material, make, Role.SHAFT)
    with fitter.machine.turning(spin_about(fitter.origin * frame, turns)):
        fitter.place(axle, frame, shaft_checks(f"shaft{laid.task.number}"))
    return PlacedShaft(axle, laid.shaft, fitter.origin * frame)


def place_shaft_set(
    fitter: Fitter,
    laid: ShaftSet,
    gear_names: Mapping[str, str],
    turn: float,
    turns: float,
    boss: Boss,
    casings: Casings,
) -> PlacedShaft:
    """Place a shaft and all that it carries. `turn` and `turns` are those of `place_shaft`."""
    y, sizes, number = laid.task.y, laid.sizes, laid.task.number
    text = describe_shaft(laid.shaft)
    for teeth in filter(None, (section.teeth for section in laid.shaft.sections)):
        text = with_finish(text, teeth, sizes.material)
    placed = place_shaft(fitter, laid, text, partial(shaft, laid.shaft), turn, turns)
    axle, frame = placed.part, on_axis(laid.start, y, turn=turn)

    for mounted in laid.gears:
        g, stage = mounted.gear, f"stage{mounted.gear.stage + 1}.*"
        rank, middle = int(g.role == "wheel"), on_axis(mounted.x + g.teeth.width / 2, y)
        if not mounted.body:
            fitter.teeth(g.stage, rank, axle, middle, g.teeth)
            fitter.machine.prove(axle, stage)
            continue
        with fitter.machine.turning_with(axle):
            title, key, seat = gear_names[g.role], f"key{number}.{g.role}.*", sizes.seats[g.role]
            text = with_finish(describe_teeth(g.teeth), g.teeth, g.material)
            part = fitter.made(title, text, g.material, partial(gear, g.teeth, mounted.body), Role.GEAR)
            fitter.place(part, on_axis(mounted.x, y, turn=turn), [stage, *body_checks(g)])
            fitter.teeth(g.stage, rank, part, middle, g.teeth)
            if isinstance(seat, ShrunkSeat):
                fitter.shrink(seat.diameter, seat.shrink, part, axle, title, [f"fit{number}.{g.role}.*"])
                continue
            fitter.join(mounted.body.bore, f"H7/{HUB_CLASS}", part, axle, title)
            start = laid.shaft.keyway(g.role).start
            fitter.keys(seat, start, frame, axle, part, title.lower(), [key])
    mount_shaft(fitter, laid, axle, turn, boss, casings)
    return placed


def mount_shaft(
    fitter: Fitter, laid: ShaftSet, axle: Part, turn: float, boss: Boss, casings: Casings
) -> None:
    """Place the spacers, bearings and retaining rings of a shaft."""
    y, name = laid.task.y, axle.name
    frame = on_axis(laid.start, y, turn=turn)
    fitter.machine.load_path.shafts.append(
        HousedShaft(laid, fitter.origin * on_axis(laid.start, y), casings[1])
    )
    for spacer in laid.spacers:
        part = fitter.spacer(spacer.bore, spacer.outside, spacer.length)
        with fitter.machine.turning_with(axle):
            fitter.place(part, on_axis(spacer.x, y, turn=turn))
        joint = Message("Spacer on the {}", name.lower())
        seat = laid.bearings[spacer.x > laid.gears[0].x]
        fitter.join(spacer.bore, f"E9/{bearing_class(seat)}", part, axle, joint)
    if laid.sizes.bearing.adjusted:
        _mount_adjusted_pair(fitter, laid, axle, boss.front.shim, casings)
        return
    for side, bore, x, casing, role in zip(
        (REAR, FRONT), (boss.rear, boss.front), laid.bearing_starts, casings, ("rear", "front"), strict=True
    ):
        duty, number = "locating" if side == laid.task.located else "floating", laid.task.number
        what = Message(
            "Locating bearing of the {}" if duty == "locating" else "Floating bearing of the {}", name.lower()
        )
        checks = f"bearing{number}{'a' if duty == 'locating' else 'b'}.*", f"shaft{number}.{duty}.slope"
        thin = [f"shaft{number}.thin_bearings.*"] if bore.bearing.thin else []
        fitter.bearing(bore.bearing, on_axis(x, y), axle, casing, what, [*checks, *thin])
        thrust = [f"shaft{number}.ring.*"] if side == laid.task.located else []
        with fitter.machine.turning_with(axle):
            fitter.ring(laid.shaft.groove(f"{role} ring"), side, frame, thrust)


def _mount_adjusted_pair(fitter: Fitter, laid: ShaftSet, axle: Part, shim: float, casings: Casings) -> None:
    """Place two tapered roller bearings with their cups' back faces outwards, and the shim that sets them."""
    b, y, number, name = laid.sizes.bearing, laid.task.y, laid.task.number, axle.name.lower()
    rear, front = laid.bearing_starts[0], laid.bearing_starts[1] + b.width
    joints = Message("Rear bearing of the {}", name), Message("Front bearing of the {}", name)
    places = on_axis(rear, y), on_axis(front, y, REAR)
    for letter, support, place, casing, what in zip(
        "ab", ADJUSTED_SUPPORTS, places, casings, joints, strict=True
    ):
        checks = f"bearing{number}{letter}.*", f"shaft{number}.{support}.slope"
        fitter.bearing(b, place, axle, casing, what, checks)
    text = Message(
        "Ø{:g} / Ø{:g} × {:g}; made {:g} thick, ground at assembly to an end play of {:g} to {:g} mm, cold",
        *(b.housing_shoulder, b.outside, shim, SHIM_BLANK, *end_play(laid)),
    )
    make = partial(sleeve, b.housing_shoulder, b.outside, shim)
    ring = fitter.made(Message("Shim of the {}", name), text, "E335", make, Role.SHIM)
    fitter.place(ring, on_axis(front, y))
    fitter.join(b.outside, "H7/d9", casings[1], ring, ring.name)


def shaft_checks(scope: str, sections: str = "*") -> list[str]:
    """The checks of a shaft's strength and stiffness, without those of its seal, ring and cover."""
    strength = [
        f"{scope}.{case}{sections}.{name}"
        for case in ("", "braking.", "stopping.")
        for name in ("fatigue", "yield", "cracking")
    ]
    return [
        *strength,
        f"{scope}.shear.yield",
        f"{scope}.axial.*.*",
        f"{scope}.critical_speed",
        f"{scope}.*.slope",
        f"{scope}.*.deflection",
    ]


def body_checks(gear: Gear) -> list[str]:
    return [f"stage{gear.stage + 1}.{gear.role}_{part}.*" for part in ("hub", "web", "rim")]


def cover_checks(laid: ShaftSet, side: int) -> CoverChecks:
    """The locating bearing's cover takes the shaft's thrust, and so do both of an adjusted pair."""
    number = laid.task.number
    seal = [f"shaft{number}.seal.*"]
    if side != laid.task.located and not laid.sizes.bearing.adjusted:
        return CoverChecks(seal=seal)
    return CoverChecks([f"shaft{number}.cover.*"], [f"bolt_cover{number}.*"], seal)


def with_finish(designation: str, teeth: Teeth, material: str) -> str:
    """Add the finish and the hardness that the rating of the teeth assumes, as the order must state them."""
    steel = gear_material(material)
    finish = teeth.finish or usual_finish(steel)
    made: str = Message("{} to ISO 1328-1 class {}", finish.name, finish.grade)
    made = joined(made, "crowned" if finish.crowned else "", "tips relieved" if finish.relieved else "")
    depth = (
        Message("case depth {:.1f} mm", teeth.case_depth or ordered_depth(teeth.module))
        if steel.ground
        else ""
    )
    return joined(designation, made, joined(steel.least_hardness, depth), by="; ")
