"""Chooses and proves the drum's two shafts, with their bearings and discs."""

import math
from dataclasses import replace
from functools import partial

from hoist.changes import LESS_LOAD, MORE_FALLS, WEAKER_BRAKE, WEAKER_MOTOR, Change, Way
from hoist.elements.beam import LoadCase, PointLoad, TorqueSpan
from hoist.elements.gear_drum import peak_torque
from hoist.errors import InputError, NoDesignError
from hoist.kinds import GRAVITY, Length
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.provenance import constant, recorded_as
from hoist.remembering import remembered
from hoist.sizing.components.housings.covers import bore_for, least_seat_depth
from hoist.sizing.components.service import Service
from hoist.sizing.components.shafts.given import named_bearing
from hoist.sizing.components.shafts.proof import prove_shaft
from hoist.sizing.components.shafts.shrinking import ShrunkSeat
from hoist.sizing.components.shafts.turning import (
    STEP,
    seal_seat_within,
)
from hoist.sizing.frame.drum_coupling import coupling_seat, prove_shrunk_coupling
from hoist.sizing.frame.drum_disc import prove_disc, prove_rim
from hoist.sizing.frame.drum_flange import pack_of
from hoist.sizing.frame.drum_layout import SWITCH_SHAFT, DrumShaftEnd, DrumUnit, Rider, lay_out_drum
from hoist.sizing.frame.drum_rider import leaves_a_shoulder, prove_retention, rider_loads, rider_seat
from hoist.sizing.frame.drum_tube import prove_tube
from hoist.sizing.frame.drum_welds import WELDABLE
from hoist.sizing.rigging import level_wind
from hoist.sizing.rigging.flange_clamp import size_flange_clamp
from hoist.sizing.rigging.pads import HOLE_FLOOR
from hoist.sizing.tools.holds import holds, trial
from hoist.sizing.tools.series import PLATES, next_size, round_up
from hoist.sizing.tools.settle import enlarge, settle
from hoist.stated import derived, laid_out
from hoist.tables.bearings import BORES, Bearing
from hoist.tables.materials import material
from hoist.tables.seals import SEAL_DIAMETERS, seal_for

KINDS = ("ball", "spherical")  # separate pedestals never line up well enough for cylindrical rollers
LEAST_BORE = 20.0
ENDS = {"drive": Remedy.DRIVE_SHAFT, "idle": Remedy.IDLE_SHAFT}  # each with the remedy of thickening it
LARGEST_FLEET_ANGLE = math.radians(4)
STIFFER_PLATES = 3  # that are tried for the sake of the weld to the tube
DEFLECTION = constant(1 / 1500)  # of the span, so that the rope winds evenly


def choose_drum_unit(service: Service, rider: Rider | None = None) -> DrumUnit:
    """Thicken the shaft at each end until it holds, with its bearing and its disc. Given bearings stay."""
    rope_drive = service.task.rope_drive
    bores = [b for b in BORES if b >= LEAST_BORE]
    given = _given_bearings(service)
    choose_end = remembered()(partial(_choose_end, service=service))  # one end waits while the other grows
    hub, first = rider_seat(rider, service) if rider else None, 0
    if hub:
        first = sum(not leaves_a_shoulder(bore, hub) for bore in bores)
        if "drive" in given and not leaves_a_shoulder(given["drive"].bore, hub):
            raise InputError(
                f"drum.drive_bearing: found {given['drive'].designation}; accepted beside a hollow shaft of "
                f"{hub.diameter:g} mm: a bore of at least {bores[min(first, len(bores) - 1)]:g} mm"
            )

    def designed(steps: list[int]) -> tuple[DrumUnit | None, list[int]]:
        if max(steps) == len(bores):
            return None, steps
        near, far = (given.get(name) for name in ENDS)
        seat = hub or coupling_seat(near.bore if near else bores[steps[0]], service, kept=bool(near))
        drive = choose_end(near.bore if near else bores[steps[0]], True, given=near, rider=rider)
        idle = choose_end(far.bore if far else bores[steps[1]], False, given=far)
        failed = ["drive"] * (not seat or not drive) + ["idle"] * (not idle)
        if seat and drive and idle:
            sizes = rope_drive.tube, rope_drive.flange_diameter, (drive, idle)
            unit = lay_out_drum(*sizes, seat, seat.length, rider)
            # A thicker shaft does not mend a drum that is too small for it.
            weak = [check.remedy for check in trial(_prove_shafts, unit, service)[1] if check.kind == "load"]
            failed = [name for name, thicker in ENDS.items() if any(thicker in remedy for remedy in weak)]
            if given.keys() >= set(failed):
                return unit, steps
        return None, [step + (name in failed) for step, name in zip(steps, ENDS, strict=True)]

    if unit := settle(designed, [first, 0], 2 * len(bores)):
        return unit
    raise NoDesignError(
        "no drum shaft with bearings of up to {:g} mm bore fits a drum of {:g} mm and carries {:.0f} N·m "
        "with a peak of {:.3g} times that",
        *(BORES[-1], rope_drive.tube.diameter, rope_drive.drum_torque / 1000, service.peak_factor),
        changes=(MORE_FALLS, Change(Way.LEAVE_OUT, "drum.diameter"), WEAKER_MOTOR, *WEAKER_BRAKE, LESS_LOAD),
    )


def _given_bearings(service: Service) -> dict[str, Bearing]:
    """The drum bearings that the spec gives, by the name of their end: `drive` or `idle`."""
    asked, given = service.task.spec.drum, {}
    for name, designation in zip(ENDS, (asked.drive_bearing, asked.idle_bearing), strict=True):
        if designation:
            key = f"drum.{name}_bearing"
            given[name] = named_bearing(key, designation, service, KINDS)
            if given[name].bore < LEAST_BORE:
                raise InputError(
                    f"{key}: found {designation}; accepted: a bore of at least {LEAST_BORE:g} mm"
                )
    return given


def prove_drum_unit(ledger: Ledger, unit: DrumUnit, service: Service) -> tuple[float, float]:
    """Prove the drum with its shafts, bearings and welds. Return each pedestal's largest rated force."""
    forces, (near, far) = _prove_shafts(ledger, unit, service), unit.supports
    torques = service.task.rope_drive.drum_torque, 0.0
    for name, end, force, torque in zip(ENDS, unit.ends, forces, torques, strict=True):
        prove_rim(ledger, name, end, force, torque, service)
    if unit.tube.layers > 1:
        pack_of(ledger.scope("drum"), service)
        _check_end_wall(ledger.scope("drum.tube"), unit, forces, service)
    prove_tube(ledger, far - near, _weight(service), service, overhung=unit.ends[0].overhung)
    return forces


def _check_end_wall(ledger: Ledger, unit: DrumUnit, forces: tuple[float, float], service: Service) -> None:
    """If the tube's welds fail under several layers, find the wall that they need.

    Their stresses fall far faster than the wall grows, so their utilisation would ask for too much.
    """
    drive, tube = service.task.rope_drive, unit.tube
    thickest = (tube.diameter - tube.rope_diameter) / 4

    def too_thin(wall: float) -> bool:
        task = replace(service.task, rope_drive=replace(drive, tube=replace(tube, wall=wall)))
        ends = zip(unit.ends, forces, (drive.drum_torque, 0.0), strict=True)
        return wall <= thickest and not all(
            holds(prove_rim, "", *end, replace(service, task=task)) for end in ends
        )

    needed = enlarge(tube.wall, too_thin, lambda wall: wall + 1)
    if needed > tube.wall:
        remedy = Remedy.THICKER_TUBE if needed <= thickest else Remedy.LARGER_DRUM
        hint = "thicken drum.wall or enlarge drum.diameter, or leave them out"
        ledger.mended_by(remedy).at_least(
            "end_wall", tube.wall, needed, "the tube's welds", Length, hint, "form"
        )


def _prove_shafts(ledger: Ledger, unit: DrumUnit, service: Service) -> tuple[float, float]:
    """Prove what a thicker shaft would mend: shafts, bearings, discs and key."""
    rope_drive, (near, far) = service.task.rope_drive, unit.supports
    bearings = unit.ends[0].bore.bearing, unit.ends[1].bore.bearing
    sag = {
        "drum": (
            (near + far) / 2,
            derived("allowed_deflection", "c * l", c=DEFLECTION, l=laid_out("span", far - near)),
        )
    }
    remedies = {
        s.role: ENDS[name] for name, (_, stub) in zip(ENDS, unit.stubs, strict=True) for s in stub.sections
    }
    if unit.rider:
        remedies[unit.shaft.sections[0].role] = Remedy.LARGER_BORE
    scope, cases = ledger.train_scope("shaft_drum"), _cases(unit, service)
    demand = service.on_rope.shaft_demand(bearings, sag)
    proof = prove_shaft(scope, unit.shaft, material(WELDABLE), unit.supports, cases, demand, remedies)
    torque, speed = rope_drive.drum_torque, rope_drive.drum_speed
    forces = (
        recorded_as("bearing_drum_drive.radial_load", proof.radial[0]),
        recorded_as("bearing_drum_idle.radial_load", proof.radial[1]),
    )
    for name, end, force, carried in zip(ENDS, unit.ends, forces, (torque, 0.0), strict=True):
        own, axial = ledger.mended_by(ENDS[name]), _side_pull(service) if carried else 0.0
        service.on_rope.prove_bearing(
            own.train_scope(f"bearing_drum_{name}"), end.bore.bearing, force, axial, speed
        )
        prove_disc(own, name, end, force, carried, service)
    key = ledger.mended_by(Remedy.DRIVE_SHAFT).train_scope("key_drum.coupling")
    if unit.rider:
        key = ledger.mended_by(Remedy.LARGER_BORE).train_scope("key_drum.hub")
        prove_retention(scope.mended_by(Remedy.LARGER_BORE).scope("ring"), unit.rider, service)
    if isinstance(unit.coupling_seat, ShrunkSeat):
        prove_shrunk_coupling(ledger.mended_by(Remedy.DRIVE_SHAFT), unit.coupling_seat, service)
    else:
        unit.coupling_seat.prove(
            key, torque, key.calc("peak_torque", peak_torque, service.peak_factor, torque)
        )
    return forces


def _weight(service: Service) -> float:
    """The weight of drum and wound rope. An ungrooved tube stands for the tube, discs and shafts."""
    rope_drive = service.task.rope_drive
    tube = rope_drive.tube
    steel = material(WELDABLE).density * math.pi / 4 * (tube.outside**2 - tube.bore**2) * tube.length
    return GRAVITY * (steel + rope_drive.wound_rope_mass)


def _side_pull(service: Service) -> float:
    """The rope's pull along the drum at the largest fleet angle. A twin drum's two ropes cancel."""
    rope_drive = service.task.rope_drive
    return rope_drive.force * math.sin(LARGEST_FLEET_ANGLE) if rope_drive.rope_ends == 1 else 0.0


def _cases(unit: DrumUnit, service: Service) -> list[LoadCase]:
    """The drum shaft's load cases, with the rope at the start, the middle and the end of its groove."""
    tube, rope_drive = unit.tube, service.task.rope_drive
    hub = next((k.start + k.length / 2 for k in unit.shaft.keyways), unit.shaft.sections[0].length / 2)
    weight = PointLoad(unit.tube_start + tube.length / 2, (0.0, -_weight(service), 0.0))
    cases, ridden = [], rider_loads(unit.rider) if unit.rider else ()
    for share in (0.0, 0.5, 1.0):
        along = tube.margin + share * tube.turns * tube.pitch
        places = [unit.tube_start + z for z in (along, tube.length - along)[: tube.rope_ends]]
        loads = tuple(PointLoad(z, (0.0, -rope_drive.force, 0.0)) for z in places)
        spans = tuple(TorqueSpan(hub, z, rope_drive.drum_torque / len(places)) for z in places)
        cases.append(LoadCase((*loads, weight, *ridden), spans))
    return cases


def _choose_end(
    bore: float, driven: bool, service: Service, given: Bearing | None = None, rider: Rider | None = None
) -> DrumShaftEnd | None:
    """Bearing, weld seat and disc for one end of the drum, for a whole rope force and half the weight."""
    rope_drive = service.task.rope_drive
    force, axial = rope_drive.force + 0.55 * _weight(service), _side_pull(service) if driven else 0.0
    speed, torque = rope_drive.drum_speed, rope_drive.drum_torque * driven
    if rider:  # the bearing lies about one bore beyond the hub
        force += (
            rider.force
            + (rider.moment + rider.force * (rider.hub_length / 2 + bore)) / rope_drive.tube.length
        )
    holding = (
        b for b in service.bearings(bore, KINDS) if service.on_rope.bearing_holds(b, force, axial, speed)
    )
    bearing = given or next(holding, None)
    if bearing is None or bearing.shaft_shoulder > SEAL_DIAMETERS[-1]:
        return None
    end = _bare_end(bearing, driven)
    if rope_drive.tube.layers > 1:
        end = _layered_end(end, driven, service)
    if rider:
        end = replace(end, overhung=rider.moment_at(end.bore))
    # The weld, not the bearing, may set the seat: it grows, up to twice the bore, before the bearing must.
    for seat in range(int(end.weld_seat), int(2 * bore) + 10, 5):
        for thickness in (t for t in PLATES if t >= max(10, 0.2 * seat)):
            end = replace(end, weld_seat=float(seat), disc_thickness=float(thickness))
            _, failed = trial(prove_disc, "", end, force, torque, service)
            if all(check.kind == "room" for check in failed):
                return _stiffened(end, force, torque, service)
            if any(Remedy.WELD_SEAT in check.remedy for check in failed):
                break
    return None


def _stiffened(end: DrumShaftEnd, force: float, torque: float, service: Service) -> DrumShaftEnd:
    """A stiffer disc bends the tube's weld less. If none holds, the disc stays and the tube must grow."""
    plates = [t for t in PLATES if t >= end.disc_thickness][:STIFFER_PLATES]
    for stiffer in (replace(end, disc_thickness=float(t)) for t in plates):
        if holds(prove_rim, "", stiffer, force, torque, service):
            return (
                stiffer if stiffer == end or holds(prove_disc, "", stiffer, force, torque, service) else end
            )
    return end


def _layered_end(end: DrumShaftEnd, driven: bool, service: Service) -> DrumShaftEnd:
    """The idle end's cover lets the shaft out to a switch. The clamps are where the groove starts."""
    tube = service.task.rope_drive.tube
    end = replace(end, layered=True, overhang=level_wind.overhang(tube))
    if not driven:
        end = replace(end, bore=bore_for(end.bore.bearing, False, end.seat_depth, seal_for(SWITCH_SHAFT)))
    if driven == tube.left_hand:
        return end
    clamp = size_flange_clamp(SILENT, service)
    return replace(
        end, side_room=round_up(clamp.height), clamp_depth=clamp.screw.tapped_depth + 2 * HOLE_FLOOR
    )


def _bare_end(bearing: Bearing, driven: bool) -> DrumShaftEnd:
    seal = seal_for(next_size(SEAL_DIAMETERS, bearing.shaft_shoulder, "the drum's seal"))
    depth = least_seat_depth(bearing)
    bore = bore_for(bearing, driven, depth, seal_for(seal_seat_within(bearing.bore)) if driven else None)
    return DrumShaftEnd(bore, depth, seal, round_up(seal.shaft + STEP, 5), PLATES[0])
