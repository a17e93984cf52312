"""A worm gearbox, alone or coupled to a spur gearbox; in a hoist, with all that stands beside them."""

import math
from dataclasses import replace
from functools import partial

from assemblies.alone import add_cooler, key_free_end
from assemblies.brake import BrakedShaft, place_brake
from assemblies.hardware import Fitter, PlacedShaft
from assemblies.housing import place_housing
from assemblies.model import Machine, Part, Toothing
from assemblies.motion import turns_about, wheel_turns
from assemblies.outboard import key_coupling, place_coupling, place_outboard
from assemblies.placing import at_pose, on_axis, shifted
from assemblies.roles import Zone
from assemblies.shaft_set import (
    cover_checks,
    describe_shaft,
    mount_shaft,
    place_shaft,
    place_shaft_set,
    require_pinion_fits,
)
from assemblies.worm_wheel import describe_thread, place_worm_wheel, wheel_rate, wheel_turn
from hoist.message import Message, joined
from hoist.shapes.brakes import Brake
from hoist.shapes.casings import Boss
from hoist.shapes.worms import WormWheel
from hoist.sizing.components.shafts.records import BRAKE, COUPLING, FRONT, REAR
from hoist.sizing.concepts.worm.shaft import THREAD
from hoist.sizing.concepts.worm.spur_box import TAG
from hoist.sizing.concepts.worm.stage_box import StageGearbox
from hoist.sizing.concepts.worm.unit import WormGearbox, WormUnit
from hoist.sizing.design import Design, UnitDesign
from hoist.sizing.frame.coupled import Coupled
from hoist.sizing.gears.stage import Stage
from parts.gear import mesh_phase
from parts.shaft import shaft
from parts.worm import worm_shaft

# A box's input and output shaft, and the turn of the output.
Placed = tuple[PlacedShaft, PlacedShaft, float]


def assemble(machine: Machine, design: Design[WormUnit]) -> None:
    unit = design.unit
    ends, turn = _place_gearboxes(machine, unit, unit.layout.brake)
    place_outboard(machine, unit.layout.outboard, (ends[0], ends[-1]), turn, len(ends))


def assemble_alone(machine: Machine, design: UnitDesign[WormGearbox]) -> None:
    ends, _ = _place_gearboxes(machine, design.unit, None)
    for i in (0, -1):
        key_free_end(machine, design.unit.layout.boxes[i].shafts[i], ends[i])
    add_cooler(machine, design.unit.cooler)


def _place_gearboxes(
    machine: Machine, unit: WormGearbox, brake: Brake | None
) -> tuple[list[PlacedShaft], float]:
    """Return the shafts, and the angle at which the last one stands. A `brake` replaces the first cover."""
    layout, spur = unit.layout, unit.gearing.spur
    ends: list[PlacedShaft] = []
    turn = 0.0  # the first keyway is on top, as the motor's is
    for i, box in enumerate(layout.boxes):
        name = "Worm housing" if box.housing.barrels else "Spur housing"
        fitter = Fitter(machine, "gearbox", name, at_pose(box.pose), Zone.HOUSING)
        casing = place_housing(fitter, box.housing, name, "" if box.housing.barrels else TAG)
        machine.prove(casing, f"stage{i + 1}.bearing_room")
        turns = turns_about(machine, ends[-1].part, at_pose(box.input_pose) * on_axis(0)) if ends else 1.0
        if spur and spur.index == i:
            fast, slow, turn = _place_spur_stage(fitter, box, spur, casing, turn, turns)
        else:
            fast, slow, turn = _place_worm_stage(fitter, box, unit.wheel, casing, turn, turns)
        ends += [fast, slow]
        _place_covers(
            Fitter(machine, "gearbox", "Covers", zone=Zone.COVERS), box, casing, bool(brake) and i == 0
        )
        if brake and i == 0:
            face = at_pose(box.input_pose) * on_axis(box.input_faces[0], facing=REAR)
            first = box.shafts[0]
            braked = BrakedShaft(*fast, first.sizes.keyed(BRAKE), cover_checks(first, REAR))
            place_brake(machine, brake, face, casing, braked)
    if layout.link:
        near, far = (ends[2], ends[1]) if unit.gearing.worm.index else (ends[1], ends[2])
        numbers = (3, 2) if unit.gearing.worm.index else (2, 3)
        with machine.turning_with(near.part):
            _place_link(Fitter(machine, "gearbox", "Stage coupling"), layout.link, near, far, numbers)
    return ends, turn


def _place_worm_stage(
    housing: Fitter, box: StageGearbox, wheel: WormWheel, casing: Part, turn: float, turns: float
) -> Placed:
    (fast, slow), barrels, thread = box.shafts, box.housing.barrels, wheel.pair.thread
    assert barrels is not None
    fitter = replace(housing, subassembly="Worm shaft", origin=at_pose(box.input_pose), zone=Zone.WORM_GEAR)
    text = joined(describe_shaft(fast.shaft, thread.tip_diameter), describe_thread(thread), by="; ")
    machine, index = fitter.machine, fast.task.gears[0].stage
    make = partial(worm_shaft, fast.shaft, thread, THREAD)
    worm = place_shaft(fitter, fast, text, make, turn, turns)
    machine.prove(worm.part, f"stage{index + 1}.*")
    mount_shaft(fitter, fast, worm.part, turn, Boss(0.0, barrels.rear, barrels.front), (casing, casing))

    fitter = replace(housing, subassembly="Worm wheel shaft", zone=Zone.WORM_GEAR)
    middle = box.housing.width / 2
    mesh = worm.frame * shifted(barrels.gap / 2 - fast.start)
    machine.toothings.append(
        Toothing(index, 0, worm.part, mesh, thread.module, thread.diameter, thread.length)
    )
    turn = wheel_turn(wheel.pair, mesh, fitter.origin * on_axis(middle))
    turns *= wheel_rate(wheel.pair, mesh, fitter.origin * on_axis(middle))
    text, frame = describe_shaft(slow.shaft), on_axis(slow.start, turn=turn)
    output = place_shaft(fitter, slow, text, partial(shaft, slow.shaft), turn, turns)
    with machine.turning_with(output.part):
        hub = place_worm_wheel(fitter, wheel, on_axis(middle, turn=turn), output.part, index)
        start, checks = slow.shaft.keyway("wheel").start, [f"key{slow.task.number}.wheel.*"]
        fitter.keys(slow.sizes.keyed("wheel"), start, frame, output.part, hub, "worm wheel", checks)
    mount_shaft(fitter, slow, output.part, turn, box.housing.bosses[0], (casing, casing))
    return worm, output, turn


def _place_spur_stage(
    housing: Fitter, box: StageGearbox, stage: Stage, casing: Part, turn: float, turns: float
) -> Placed:
    require_pinion_fits(box.shafts[0], stage.index + 1)
    rates = turns, wheel_turns(*stage.pair.teeth, turns)
    angles = turn, mesh_phase(*stage.pair.teeth, turn, math.pi)  # the wheel lies towards the box's -Y
    gears, ends = {"pinion": "Pinion", "wheel": "Spur wheel"}, []
    for name, laid, boss, angle, rate in zip(
        ("Pinion shaft", "Spur wheel shaft"), box.shafts, box.housing.bosses, angles, rates, strict=True
    ):
        fitter = replace(housing, subassembly=name, zone=Zone.OTHER)
        ends.append(place_shaft_set(fitter, laid, gears, angle, rate, boss, (casing, casing)))
    return ends[0], ends[1], angles[1]


def _place_covers(fitter: Fitter, box: StageGearbox, casing: Part, braked: bool) -> None:
    """Place a gearbox's bearing covers. If it is `braked`, the brake's carrier replaces the first."""
    h, output = box.housing, box.housing.bosses[-1]
    for laid, pose, bores, faces in (
        (box.shafts[0], box.input_pose, box.input_bores, box.input_faces),
        (box.shafts[1], box.pose, (output.rear, output.front), (-h.boss_length, h.width + h.boss_length)),
    ):
        for side, bore, face in zip((REAR, FRONT), bores, faces, strict=True):
            if not (braked and laid is box.shafts[0] and side == REAR):
                name = Message("Bearing cover {} {}", laid.task.number, "rear" if side == REAR else "front")
                frame = at_pose(pose) * on_axis(face, facing=side)
                fitter.cover(bore.cover, frame, casing, name, cover_checks(laid, side))


def _place_link(
    fitter: Fitter, link: Coupled, near: PlacedShaft, far: PlacedShaft, numbers: tuple[int, int]
) -> None:
    """Couple the worm gearbox's shaft `near` to the spur gearbox's. `numbers` are those of the shafts."""
    near_key, far_key = ([f"key{number}.{COUPLING}.*"] for number in numbers)
    hub = place_coupling(fitter, link.coupling.name, link, near, near_key)
    fitter.machine.prove(hub, "stage2.coupling.*")
    key_coupling(fitter, hub, link.second, far, far_key)
