"""Enters the sizes that were chosen for a design into its spec."""

from pathlib import Path
from typing import Any

from hoist.freezing.resolving import resolved
from hoist.ledger import Remedy
from hoist.shapes.brakes import Brake, MadeBrake
from hoist.sizing.design import AnyDesign, Design, UnitDesign
from hoist.sizing.drift import derived_sizes
from hoist.sizing.drive.braking import Braking
from hoist.spec import AnySpec, Spec
from hoist.spec.brake import BOUGHT, BrakeSpec
from hoist.spec.drive import DIRECT, INVERTER
from hoist.spec.sizes import PRESSED


def frozen(design: AnyDesign, folder: Path = Path(), version: str = "") -> dict[str, Any]:
    """The tables of a spec that pins the design's sizes, for a file in `folder`."""
    record: dict[str, Any] = {"version": version} if version else {}
    record |= {"verdict": verdict(design), "sizes": derived_sizes(design)}
    return resolved(pinned(design), folder, design.spec) | {"frozen": record}


def verdict(design: AnyDesign) -> str:
    return "all checks hold" if design.ok else f"FAILED: {len(design.ledger.failed)} checks do not hold"


def pinned(design: AnyDesign) -> AnySpec:
    if isinstance(design, UnitDesign):
        spec = design.spec.for_concept(design.concept)
        return spec.pinning(gearbox=design.unit.pinned(spec.gearbox))
    return _pinned_hoist(design)


def _pinned_hoist(design: Design) -> Spec:
    spec, unit, ropes = design.spec, design.unit, design.rope_drive
    pins = unit.pins(spec.for_concept(design.concept).gearbox)
    rigging, ends = pins.rigging, {}
    if pins.outboard:
        driven, idle = (end.bore.bearing.designation for end in pins.outboard.drum.ends)
        ends = {"drive_bearing": driven, "idle_bearing": idle}
        if pins.outboard.drum.shaft.sections[0].shrink:
            ends["coupling_hub"] = PRESSED
    reeving, tube, drive = rigging.reeving, ropes.tube, unit.drive
    hang: dict[str, Any] = {}
    # With both given, the angle would raise the rope's force instead of failing its check.
    if not design.ledger.calls_for(Remedy.HEADROOM):
        hang |= {"spread": reeving.spread or None, "headroom": reeving.headroom}
    if wheel := reeving.axles.wheel:
        hang |= {"sheave_diameter": wheel.sheave.diameter, "sheave_bearing": wheel.bearing.designation}
    # In a user's catalogue the given values pick a row, and the rows are for continuous duty.
    row = drive.motor.intermittent.listed if drive.motor.own and drive.motor.intermittent else drive.motor
    motor = {key: float(f"{getattr(row, key):.15g}") for key in ("power", "speed", "inertia")}
    return spec.pinning(
        load=spec.load.pinning(limiter=True) if design.chose_limiter else spec.load,
        reeving=spec.reeving.pinning(falls=ropes.falls, **hang),
        rope=spec.rope.pinning(
            construction=ropes.rope.construction,
            grade=ropes.rope.grade,
            diameter=ropes.rope.diameter,
        ),
        drum=spec.drum.pinning(
            diameter=tube.diameter,
            layers=tube.layers,
            pitch=tube.pitch,
            wall=tube.wall,
            rope_distance=ropes.twin_distance or None,
            **ends,
        ),
        motor=spec.motor.pinning(
            poles=drive.motor.poles, control=INVERTER if drive.inverter else DIRECT, **motor
        ),
        brake=_pinned_brake(spec.brake, drive.braking, pins.brake),
        gearbox=pins.gearbox,
        mounting=spec.mounting.pinning(**design.crab.pins) if design.crab else spec.mounting,
        allowance=spec.allowance.pinning(
            tackle=ropes.tackle if spec.load.tackle is None else None,
            fast_inertia=drive.train.fast,
            driven_inertia=drive.train.driven,
        ),
    )


def _pinned_brake(asked: BrakeSpec, braking: Braking, brake: Brake | None) -> BrakeSpec:
    if bought := braking.bought:
        return asked.pinning(
            kind=BOUGHT, type=asked.type or bought.size.type, rated_torque=bought.rated_torque
        )
    assert isinstance(brake, MadeBrake)
    by_factor = "factor" in asked.model_fields_set and not asked.torque
    return asked.pinning(
        torque=None if by_factor else braking.torque, disc_diameter=brake.pack.outside, discs=brake.pack.count
    )
