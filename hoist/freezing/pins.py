"""Enters the sizes that were chosen for a design into its spec."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel

from hoist.errors import HoistError
from hoist.freezing.resolving import resolved
from hoist.sizing.components.shafts.records import ShaftSet
from hoist.sizing.components.shafts.turning import KeyedSeat
from hoist.sizing.concepts.planetary.sizing import PlanetaryUnit
from hoist.sizing.concepts.spur.unit import SpurUnit
from hoist.sizing.concepts.worm.rating import WormStage
from hoist.sizing.concepts.worm.sizing import WormUnit
from hoist.sizing.design import Design
from hoist.sizing.drift import derived_sizes
from hoist.sizing.frame.outboard import Outboard
from hoist.sizing.gears.stage import Stage
from hoist.spec import Spec
from hoist.spec.drive import DIRECT, INVERTER
from hoist.spec.gearbox import GearboxSpec, StageSpec
from hoist.spec.sizes import CUT, KEYED, HousingSpec, SeatSpec, ShaftSpec

Model = TypeVar("Model", bound=BaseModel)


def frozen(design: Design, folder: Path = Path(), version: str = "") -> dict[str, Any]:
    """The tables of a spec that pins the design's sizes, for a file in `folder`."""
    record = {"version": version} if version else {}
    return resolved(pinned(design), folder, design.spec) | {
        "frozen": {
            **record,
            "verdict": verdict(design),
            "sizes": derived_sizes(design),
        }
    }


def verdict(design: Design) -> str:
    return "all checks hold" if design.ok else f"FAILED: {len(design.ledger.failed)} checks do not hold"


def pinned(design: Design) -> Spec:
    spec, unit, ropes = design.spec, design.unit, design.rope_drive
    match unit:
        case SpurUnit():
            rigging, brake, ends = unit.outboard.rigging, unit.brake, _drum_bearings(unit.outboard)
        case WormUnit():
            outboard = unit.layout.outboard
            rigging, brake, ends = outboard.rigging, unit.layout.brake, _drum_bearings(outboard)
        case PlanetaryUnit():
            rigging, brake, ends = unit.rigging, unit.input.sizes.brake, {}
        case _:
            raise HoistError("there is no complete design to freeze: its drum is too small for its gears")
    reeving, tube, drive = rigging.reeving, ropes.tube, unit.drive
    hang: dict[str, Any] = {}
    # With both given, the angle would raise the rope's force instead of failing its check.
    if all(check.id != "reeving.spread_angle" for check in design.ledger.failed):
        hang |= {"spread": reeving.spread or None, "headroom": reeving.headroom}
    if wheel := reeving.axles.wheel:
        hang |= {"sheave_diameter": wheel.sheave.diameter, "sheave_bearing": wheel.bearing.designation}
    by_factor = "factor" in spec.brake.model_fields_set and not spec.brake.torque
    motor = {key: float(f"{getattr(drive.motor, key):.15g}") for key in ("power", "speed", "inertia")}
    return _with(
        spec,
        reeving=_with(spec.reeving, falls=ropes.falls, **hang),
        rope=_with(
            spec.rope,
            construction=ropes.rope.construction,
            grade=ropes.rope.grade,
            diameter=ropes.rope.diameter,
        ),
        drum=_with(
            spec.drum,
            diameter=tube.diameter,
            pitch=tube.pitch,
            wall=tube.wall,
            rope_distance=ropes.twin_distance or None,
            **ends,
        ),
        motor=_with(
            spec.motor, poles=drive.motor.poles, control=INVERTER if drive.inverter else DIRECT, **motor
        ),
        brake=_with(
            spec.brake,
            torque=None if by_factor else drive.braking.torque,
            disc_diameter=brake.pack.outside,
            discs=brake.pack.count,
        ),
        gearbox=_gearbox(spec.for_concept(design.concept).gearbox, unit),
        allowance=_with(
            spec.allowance,
            tackle=ropes.tackle if spec.load.tackle is None else None,
            fast_inertia=drive.train.fast,
            driven_inertia=drive.train.driven,
        ),
    )


def _with(table: Model, **sizes: Any) -> Model:
    return table.model_copy(update=sizes)


def _drum_bearings(outboard: Outboard) -> dict[str, str]:
    drive, idle = (end.bore.bearing.designation for end in outboard.drum.ends)
    return {"drive_bearing": drive, "idle_bearing": idle}


def _gearbox(asked: GearboxSpec, unit: SpurUnit | WormUnit | PlanetaryUnit) -> GearboxSpec:
    specs = (*asked.stage, *[StageSpec()] * 3)
    if isinstance(unit, PlanetaryUnit):
        stages = tuple(_planetary_stage(specs[i], unit, i) for i in (0, 1))
        sizes = unit.input.sizes
        seats = _seats({"coupling": sizes.coupled.seats[0], "brake": sizes.brake_seat})
        steel = unit.stages[0].materials[0].name
        shaft = _with(ShaftSpec(), material=steel, bearing=sizes.bearing.designation, seat=seats)
        return _with(asked, stage=stages, shaft=(shaft,))
    gears: tuple[Stage | WormStage, ...]
    if isinstance(unit, SpurUnit):
        gears, shafts, walls = unit.stages, unit.shafts, [unit.housing.wall]
    else:
        gears, walls = unit.gearing.stages, [box.housing.wall for box in unit.layout.boxes]
        shafts = tuple(laid for box in unit.layout.boxes for laid in box.shafts)
    return _with(
        asked,
        stage=tuple(map(_stage, specs, gears)),
        shaft=tuple(map(_shaft, shafts)),
        housing=tuple(_with(HousingSpec(), wall=wall) for wall in walls),
    )


def _stage(asked: StageSpec, stage: Stage | WormStage) -> StageSpec:
    asked = _with(asked, module=stage.pair.module, width=stage.pair.width)
    if isinstance(stage, WormStage):
        return _with(
            asked,
            teeth=(stage.pair.thread.starts, stage.pair.teeth),
            shift=(0.0, stage.pair.shift),
            material=(stage.steel.name, stage.bronze.name),
            diameter_factor=asked.diameter_factor or round(stage.pair.thread.diameter_factor, 6),
        )
    pair, names = stage.pair, tuple(each.name for each in stage.materials)
    return _with(asked, teeth=pair.teeth, helix_angle=pair.helix_angle, shift=pair.shift, material=names)


def _planetary_stage(asked: StageSpec, unit: PlanetaryUnit, index: int) -> StageSpec:
    stage = unit.stages[index]
    gears = stage.geometry.gears
    return _with(
        asked,
        teeth=gears.teeth,
        module=gears.module,
        width=gears.width,
        shift=gears.shift,
        material=tuple(each.name for each in stage.materials),
        planet_bearing=unit.gears.carriers[index].planets.bearing.designation,
    )


def _shaft(laid: ShaftSet) -> ShaftSpec:
    sizes, mounting = laid.sizes, None
    if laid.pinion and not sizes.locator:  # a worm is always cut on its shaft
        mounting = KEYED if laid.pinion.body else CUT
    return _with(
        ShaftSpec(),
        material=sizes.material,
        bearing=sizes.bearing.designation,
        locating_bearing=sizes.locator and sizes.locator.designation,
        pinion=mounting,
        seat=_seats(sizes.seats),
    )


def _seats(seats: Mapping[str, KeyedSeat]) -> tuple[SeatSpec, ...]:
    return tuple(
        SeatSpec.model_construct(
            part=part, diameter=s.diameter, key_length=s.key_length, keys=s.key_count, key_steel=s.key_steel
        )
        for part, s in seats.items()
    )
