"""Sizes a whole hoist, in the engineer's order of work."""

import math
import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import overload

from hoist.errors import InputError, NoDesignError
from hoist.kinds import Mass, Number
from hoist.ledger import Ledger, Origin, Remedy
from hoist.message import Verbatim
from hoist.provenance import recorded_as
from hoist.reading import defaults_used, read_spec
from hoist.shapes import DrumTube
from hoist.sizing.advice import add_advice
from hoist.sizing.arrangements import Setup, given_ratio, least_misfit, least_rope
from hoist.sizing.catalogue_notes import note_catalogues
from hoist.sizing.components.service import Service
from hoist.sizing.concepts.interface import SizeUnit, sizer_of
from hoist.sizing.design import AnyDesign, Design
from hoist.sizing.drift import warn_of_drift
from hoist.sizing.drive.load_cases import load_cases
from hoist.sizing.drive.task import Task
from hoist.sizing.forecast import PEAK_MARGIN, expected, given_control
from hoist.sizing.frame.panel import lay_out_panel, with_panel
from hoist.sizing.frame.weldment.choice import size_frame
from hoist.sizing.gear_unit import size_unit
from hoist.sizing.rigging.limit_switch import NEEDED_RUN_OUT
from hoist.sizing.rigging.rope_peaks import check_rope_peaks
from hoist.sizing.rope_drive.choice import Allowances, size_rope_drive
from hoist.sizing.rope_drive.drum_wall import Peak, check_wall_peak
from hoist.sizing.rope_drive.duty import check_heaviest_group, classify
from hoist.sizing.rope_drive.layers_proof import record_layers
from hoist.sizing.rope_drive.proof import TWIN_DISTANCE
from hoist.sizing.selection import select
from hoist.sizing.tools.aims import AIMS, Aim
from hoist.sizing.tools.series import round_up
from hoist.sizing.tools.settle import settle
from hoist.spec import AnySpec, Spec, UnitSpec
from hoist.spec.concepts import CONCEPTS, concept_named
from hoist.spec.drive import INVERTER
from hoist.spec.given import marked
from hoist.stated import record_stated

MOST_ROUNDS = 8  # of one arrangement, as its drum and its tackle grow
DRUM_GROWTH = 1.15
TACKLE_MARGIN = 1.1  # over a block that came out heavier than its estimate, since it may grow again
STRONG_BRAKE = 1.1  # times the holding torque; a weaker brake has nothing to gain from an overload limiter
LIMITER_MUST_SAVE = 1.02


@overload
def size(spec: Spec, concept: str | None = None) -> Design: ...
@overload
def size(spec: AnySpec | str | os.PathLike[str], concept: str | None = None) -> AnyDesign: ...
def size(spec: AnySpec | str | os.PathLike[str], concept: str | None = None) -> AnyDesign:
    """Size and prove a hoist or a gear unit from a spec or its file. `concept` overrides the spec's.

    A design whose checks fail is returned, with `ok` false. Bad input raises InputError, and requirements
    that nothing meets raise NoDesignError.
    """
    if not isinstance(spec, AnySpec):
        spec = read_spec(Path(spec))
    if isinstance(spec, UnitSpec):
        return size_unit(spec, concept)
    concept = concept_named(concept or spec.gearbox.concept).name
    if spec.gearbox.stage and concept != spec.gearbox.concept:
        raise InputError(
            f"the spec's stages are those of {spec.gearbox.concept}; leave them out for {concept}"
        )
    if (spec.gearbox.shaft or spec.gearbox.housing) and concept != spec.gearbox.concept:
        raise InputError(
            f"the spec's shafts and housings are those of {spec.gearbox.concept}; "
            f"leave them out for {concept}"
        )
    if spec.gearbox.unit_keys and concept != spec.gearbox.concept:
        raise InputError(
            f"the spec describes a bought gear unit; leave out {', '.join(spec.gearbox.unit_keys)} "
            f"for {concept}"
        )
    if (spec.drum.layers or 1) > 1 and not CONCEPTS[concept].takes_layers:
        raise NoDesignError(
            "a drum with gears in it takes one layer of rope; leave out drum.layers, or take another concept"
        )
    uncoupled = spec.drum.coupling_hub and not CONCEPTS[concept].housings
    if wishes := spec.gearbox.unfollowed(concept) + ["drum.coupling_hub"] * bool(uncoupled):
        raise NoDesignError("this concept cannot follow {}", Verbatim(", ".join(wishes)))
    ledger = Ledger()
    spec = marked(spec, ledger.given)
    duty = classify(ledger, spec)
    note_catalogues(ledger, spec)

    try:
        design = select(spec, duty, concept, partial(_size, ledger))
    except NoDesignError as error:
        add_advice(error, spec, concept)
        if error.ledger:
            record_stated(error.ledger)
        raise
    return _no_worse(_limited_if_better(design)) if design.ok else design


def _limited_if_better(design: Design) -> Design:
    """A light hoist, or the same with an overload limiter if its weaker brake makes that clearly better."""
    spec, braking = design.spec, design.unit.drive.braking
    settled = spec.load.limited or spec.load.limiter is False or spec.brake.sizes_given
    # A limiter costs more than any brake of this size.
    if settled or spec.gearbox.objective == "cost":
        return design
    if braking.torque < STRONG_BRAKE * spec.brake.factor * braking.load.lifting_torque:
        return design
    score = AIMS[spec.gearbox.objective].score
    with suppress(NoDesignError):
        limited = _again(replace(design, chose_limiter=True), None, None)
        if limited.ok and LIMITER_MUST_SAVE * score(limited.whole) < score(design.whole):
            return limited
    return design


def _no_worse(design: Design) -> Design:
    """The design, or one sized for another objective if steps in size make that better in this one too."""
    objective = design.spec.gearbox.objective
    stepped = sizer_of(design.concept).smallest_is_light
    if design.unit.rivals is not None or (objective == "mass" and not stepped):
        return design
    aim, other = AIMS[objective], AIMS["size" if objective == "mass" else "mass"]
    others = [other, AIMS["size"]] if objective == "cost" and stepped else [other]
    both = design, *size_again(design, others)
    return min(both, key=lambda each: aim.standing(each.ledger, each.estimate))


def size_again(design: Design, aims: Iterable[Aim]) -> Iterator[Design]:
    """Size the hoist again for each of the `aims`, with the same falls and poles. Skip those that fail."""
    stages = design.spec.gearbox.stage
    if sum(all((s.teeth, s.module, s.width, s.shift, s.material)) for s in stages) == len(
        CONCEPTS[design.concept].stages
    ):
        return  # no search has anything to choose
    for aim in aims:
        with suppress(NoDesignError):
            yield _again(design, aim, None)


def size_rivals(design: Design) -> Iterator[Design]:
    for rival in design.unit.rivals or ():
        with suppress(NoDesignError):
            yield _again(design, None, rival)


def _again(design: Design, aim: Aim | None, rival: SizeUnit | None) -> Design:
    classify(start := Ledger(given=design.ledger.given), design.spec)
    note_catalogues(start, design.spec)
    falls, rope = design.rope_drive.falls, design.rope_drive.rope.diameter
    arrangement = falls, design.unit.drive.motor.poles, min(least_rope(design.spec, falls), rope)
    setup = Setup(design.spec, design.concept, design.duty, *arrangement, design.chose_limiter)
    return _size(start, setup, aim, rival)


def within_reach(spec: Spec, concept: str) -> bool:
    """Whether the ratio is near enough to the concept's usual ones for a sizing to be worth its time."""
    return least_misfit(spec, concept) <= sizer_of(concept).reach


def _size(start: Ledger, setup: Setup, aim: Aim | None = None, rival: SizeUnit | None = None) -> Design:
    """Size the hoist, and again for as long as the finished machine asks for larger allowances."""
    spec, concept, duty, falls, poles, _, limiter = setup

    def sized(allowed: Allowances) -> tuple[Design, Allowances]:
        ledger = start.fork()
        try:
            rope_drive = size_rope_drive(ledger, spec, duty, falls, allowed)
            origin: Origin = "given" if spec.motor.poles else "chosen"
            ledger.put("motor.poles", poles, Number, "2p", origin, "best for the whole hoist")
            ratio = given_ratio(spec, concept)
            drive = allowed.control, ratio, setup.brake, allowed.light_motor, limiter
            task = Task(spec, duty, rope_drive, poles, aim, *drive)
            unit = (rival or sizer_of(concept).size)(ledger, task)
        except NoDesignError as error:
            error.ledger = ledger
            raise
        load_cases(ledger.scope("load"), task, unit.drive.hoist_factor, unit.drive.record_stall(ledger))
        peak = Peak(unit.drive.pull_factor, spec.safety.shaft_yield)
        check_wall_peak(ledger.scope("drum"), rope_drive.tube, rope_drive.force, rope_drive.drum_torque, peak)
        previous, allowed = allowed, _learned(allowed, ledger, spec, rope_drive.tube, peak.factor)
        needed = check_rope_peaks(ledger, rope_drive, unit.drive, spec.load.speed)
        if allowed.control != previous.control:
            allowed = replace(allowed, rope=setup.least_rope)  # an inverter's ramp eases the start
        elif needed > rope_drive.rope.diameter and not spec.rope.diameter:
            allowed = replace(allowed, rope=max(allowed.rope, needed))
        if ledger.calls_for(Remedy.HEAVIER_ROTOR) and not (spec.motor.power or allowed.light_motor):
            allowed = replace(allowed, light_motor=unit.drive.motor.power)
        apart = ledger.steps.get(TWIN_DISTANCE)
        if apart and not spec.drum.rope_distance and float(apart.value) > rope_drive.twin_distance:
            allowed = replace(allowed, twin_distance=float(apart.value))
        run_out = ledger.steps.get(NEEDED_RUN_OUT)
        if run_out and not spec.frozen.sizes and float(run_out.value) > rope_drive.run_out:
            allowed = replace(allowed, run_out=max(allowed.run_out, round_up(float(run_out.value), 0.5)))
        return Design(spec, concept, duty, rope_drive, unit, ledger, defaults, chose_limiter=limiter), allowed

    defaults = defaults_used(spec)
    design = settle(sized, expected(setup), MOST_ROUNDS)
    if (ropes := design.rope_drive).tube.layers > 1:
        speed = recorded_as("gearbox.output_speed", design.unit.drive.speed / design.unit.drive.ratio)
        record_layers(design.ledger.scope("drum"), ropes.tube, ropes.ratio, ropes.force, speed)
    if mounting := design.unit.mounting(spec):
        service = Service.of(Task(spec, duty, design.rope_drive, poles, limiter=limiter), design.unit.drive)
        inverter = design.unit.drive.inverter
        carried, crab = with_panel(mounting, inverter) if inverter else mounting, None
        if spec.mounting.travels:
            from hoist.sizing.crab.choice import size_crab  # here, so that a fixed hoist does not wait for it

            try:
                loaded, crab = size_crab(design.ledger, carried, service)
            except NoDesignError as error:
                error.ledger = design.ledger
                raise
        else:
            loaded = size_frame(design.ledger, carried, service)
        panel = lay_out_panel(design.ledger, mounting, loaded.frame, inverter) if inverter else None
        design = replace(design, frame=loaded, panel=panel, crab=crab)
        design.ledger.put("frame.hoist_mass", design.whole.mass, Mass, "m", "solved", "its dimensions")
    check_heaviest_group(design.ledger, duty)
    warn_of_drift(design)
    record_stated(design.ledger)
    return design


def _learned(allowed: Allowances, ledger: Ledger, spec: Spec, tube: DrumTube, peak: float) -> Allowances:
    """Raise the allowances by what the failed checks call for, where the spec leaves the size open."""
    for check in ledger.failed:
        if Remedy.DRUM_DIAMETER in check.remedy and spec.drum.diameter is None:
            allowed = replace(allowed, drum=max(allowed.drum, check.required))
            if Remedy.RATIO in check.remedy:
                allowed = replace(allowed, drum_step=1.0)
        elif Remedy.LARGER_DRUM in check.remedy and spec.drum.diameter is None:
            allowed = replace(allowed, drum=max(allowed.drum, DRUM_GROWTH * tube.diameter))
        elif Remedy.DRUM_MARGIN in check.remedy:
            allowed = replace(allowed, margin=allowed.margin + math.ceil(check.actual - check.required))
        elif Remedy.TACKLE in check.remedy and spec.allowance.tackle is None:
            allowed = replace(allowed, tackle=math.ceil(TACKLE_MARGIN * check.required))
        elif Remedy.INVERTER in check.remedy and not given_control(spec):
            allowed = replace(allowed, control=INVERTER)
        elif Remedy.DRUM_WALL in check.remedy and spec.drum.wall is None:
            allowed = replace(allowed, peak_factor=max(allowed.peak_factor, PEAK_MARGIN * peak))
        elif Remedy.THICKER_TUBE in check.remedy and spec.drum.wall is None:
            allowed = replace(allowed, wall=max(allowed.wall, math.ceil(tube.wall * check.utilisation)))
    return allowed
