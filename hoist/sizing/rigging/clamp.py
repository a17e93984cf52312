"""Sizes and proves the plates that clamp each rope end to the drum.

The rope needs no tail of another shape: it begins at the groove's start, turn 0, and lies in the groove under
the plates. The groove must be `ANCHOR_TURNS` longer for it, ahead of the dead turns.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

from hoist.elements import anchorage, drum
from hoist.elements.anchorage import SOURCE
from hoist.elements.bolted_joint import BoltLoad
from hoist.elements.hook import yield_safety
from hoist.elements.shaft import strength_at
from hoist.fastenings import Screws
from hoist.kinds import Force, Length, Number, Stress
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.provenance import constant, recorded_as, scalar, tabled
from hoist.remembering import remembered
from hoist.shapes import DrumTube
from hoist.shapes.drum_fittings import Clamp, ClampPlate
from hoist.sizing.bolts import ScrewProof, prove_screws
from hoist.sizing.components.service import Service
from hoist.sizing.rope_drive.drum_wall import DRUM_MATERIAL, YIELD_BY_THICKNESS, bore_of
from hoist.sizing.rope_drive.layout import ANCHOR_TURNS, CLAMPED_TURNS
from hoist.sizing.tools.holds import trial
from hoist.sizing.tools.series import round_down, round_up
from hoist.sizing.tools.settle import enlarge
from hoist.stated import derived, dimension, laid_out
from hoist.tables.fasteners import THREADS, Thread, screw_length
from hoist.tables.materials import material

PROOF_FACTOR = constant(2.5)
FRICTION = constant(0.1)
PLATE_STEEL = "C45"
SCREW_LOAD = BoltLoad(material=PLATE_STEEL, tapped_in=DRUM_MATERIAL)  # nothing but the preload
PLATE_SAFETY = constant(1.2)  # against yield, at the largest preload
ROPE_PRESSURE = constant(100.0)  # N/mm², about what a wire rope clip puts on a rope under its saddle
FEWEST_PLATES = 3
USUAL_PLATES = 4  # at that factor; a thicker screw is tried before more plates than these
TAIL = 2.0  # rope diameters before the first plate, where a slip would show
THICKEST_SCREW = 1.5  # rope diameters
WIDTHS = (2.5, 5.0)  # of a plate, in diameters of its screw: the least and the most
GAP = 1.5  # under a plate, so that it bears on the rope even when that has settled; and between plates
ANGLE_STEP = 0.5 / 360  # turns: the screws stand at whole or half degrees
OWN_RULE = "own rule for the clamp plates"
HINT = "raise drum.dead_turns, or thicken drum.wall"


def size_clamp(ledger: Ledger, service: Service, inset: float = 0.0) -> Clamp:
    """Size and prove the rope clamps. `inset` is how far an end disc reaches into the tube, under the screws.

    Records under `rope.clamp.` and `bolt_clamp.`, so it takes the unscoped ledger. The tube must get
    `Clamp.holes`, and nothing at rest may come within `Clamp.radius` of the axis at the tube's ends.
    """
    # A stall gets more plates and not thicker screws, whose heads would make the drum take up more room.
    trials, usual = [], usual_plates(service)
    for clamp in _candidates(service):
        excess = sum(min(check.utilisation, 1e3) for check in trial(_prove, clamp, service, inset)[1])
        trials.append((excess, max(len(clamp.places), usual), clamp))
        if trials[-1][:2] == (0, usual):
            break
    clamp = min(trials, key=lambda each: each[:2])[2]
    _prove(ledger, clamp, service, inset)
    note_limits(ledger)
    return clamp


def usual_plates(service: Service) -> int:
    return math.ceil(USUAL_PLATES * _load_factor(service) / PROOF_FACTOR)


def threads_for(tube: DrumTube) -> list[Thread]:
    least, most = min(max(0.5 * tube.rope_diameter, 5), 24), max(THICKEST_SCREW * tube.rope_diameter, 6)
    return [thread for thread in THREADS if least <= thread.nominal <= most]


def note_limits(ledger: Ledger) -> None:
    ledger.assume(
        "The rope clamps are tightened again after the first lifts, when the rope has settled. The wrap "
        "between the plates and the wedging in their grooves are not counted."
    )
    ledger.unconfirmed(
        "The pressure of {:g} N/mm² that the rope's end bears under its clamps.", ROPE_PRESSURE
    )


def _candidates(service: Service) -> Iterator[Clamp]:
    """For each suitable screw thread, the clamp with as many plates as it needs, as wide as they must be."""
    tube, required = service.task.rope_drive.tube, required_force(SILENT, service)

    def with_screw(thread: Thread) -> Clamp:
        def wanted(clamp: Clamp) -> tuple[int, float]:
            count, width, forces = len(clamp.places), clamp.plate.width, known_forces(clamp.screw)
            pressure = rope_pressure(SILENT, clamp.plate, tube.rope_diameter, forces.preload) / ROPE_PRESSURE
            wall = _hole_stress(SILENT, clamp, forces.preload, service) / _yield_strength(tube)
            if max(pressure, wall) > 1 and width < WIDTHS[1] * thread.nominal:
                return count, width + round_up(thread.nominal / 4)
            too_few = required > holding_force(SILENT, clamp.plate, count, forces.clamp_force)
            return count + (too_few and _taken(clamp) <= CLAMPED_TURNS), width

        return enlarge(
            _lay_out(tube, thread, FEWEST_PLATES, round_up(WIDTHS[0] * thread.nominal)),
            lambda clamp: wanted(clamp) != (len(clamp.places), clamp.plate.width),
            lambda clamp: _lay_out(tube, thread, *wanted(clamp)),
        )

    return map(with_screw, threads_for(tube))


@remembered(256)  # each design of a hoist tries the same clamps
def _lay_out(tube: DrumTube, thread: Thread, count: int, width: float) -> Clamp:
    rope, surface = tube.rope_diameter, tube.outside / 2
    step = round_up(2 * math.atan((width + GAP) / 2 / surface) / math.tau, ANGLE_STEP)
    first = round_up(TAIL * rope / (math.pi * tube.diameter) + step / 2, ANGLE_STEP)
    places = tuple(first + i * step for i in range(count))
    # The screws follow the helix, and the last one must still be beside the groove's start.
    reach = round_up(places[-1] * tube.pitch + tube.groove_radius + thread.nominal / 2 + 1)
    heel_length = round_up(0.6 * thread.nominal)
    room = tube.margin + first * tube.pitch - reach - heel_length / 2 - 1
    heel = max(min(math.floor(room), 1.5 * reach), round_up(thread.clearance / 2 + heel_length / 2 + 1, 0.5))
    underside = surface + round_down(max(GAP, 0.15 * rope), 0.5)
    # Over the rope the plate is thinner by the rope's height, and must keep a nose.
    thickness = round_up(tube.diameter / 2 + rope - underside)
    nose = round_down(0.4 * rope, 0.5)
    plate = ClampPlate(
        width, heel, heel_length, reach, nose, underside, underside + thickness, thread.clearance
    )
    preload = known_forces(_screw(tube, thread, plate)).preload
    plate = enlarge(
        plate, lambda p: plate_safety(SILENT, p, preload) < PLATE_SAFETY, lambda p: replace(p, top=p.top + 1)
    )
    screw = _screw(tube, thread, plate)
    proud = round_up(screw.engagement - _wall(tube), 0.5)
    if tube.rope_ends == 2 and proud > 0:  # gears may lie behind its tip
        plate = replace(plate, top=plate.top + proud)
        screw = replace(screw, grip=screw.grip + proud, seats=((plate.top, 0.0, 0.0),))
    return Clamp(tube, plate, screw, places)


def _screw(tube: DrumTube, thread: Thread, plate: ClampPlate) -> Screws:
    grip = plate.top - tube.outside / 2
    length = screw_length(grip + min(_wall(tube), 1.2 * thread.nominal))
    return Screws("socket", thread, length, grip, ((plate.top, 0.0, 0.0),), (1.0, 0.0, 0.0))


def _wall(tube: DrumTube) -> float:
    """The tube's wall thickness under the clamps' screws, where it has no groove."""
    return tube.wall + tube.groove_depth


def _taken(clamp: Clamp) -> float:
    """The turns of rope from its end to the far edge of the last clamp plate."""
    return clamp.places[-1] + (clamp.places[1] - clamp.places[0]) / 2


def prove_grip(
    ledger: Ledger, plate: ClampPlate, screw: Screws, count: int, service: Service, hint: str
) -> ScrewProof:
    """Prove that these plates and their screws hold the rope without crushing it, wherever they lie."""
    own, rope = ledger.scope("rope.clamp"), service.task.rope_drive.rope.diameter
    own.put("plates", count, Number, "n", "chosen", "per rope end")
    preload, least, _ = forces = prove_screws(ledger.scope("bolt_clamp"), screw, SCREW_LOAD)
    own.at_least(
        "holding", holding_force(own, plate, count, least), required_force(own, service), SOURCE, Force, hint
    )
    own.at_least("plate", plate_safety(own, plate, preload), PLATE_SAFETY, OWN_RULE)
    own.at_most("crushing", rope_pressure(own, plate, rope, preload), ROPE_PRESSURE, OWN_RULE, Stress, hint)
    return forces


def _prove(ledger: Ledger, clamp: Clamp, service: Service, inset: float) -> None:
    own, bolts = ledger.scope("rope.clamp"), ledger.scope("bolt_clamp")
    tube, plate, screw = clamp.tube, clamp.plate, clamp.screw
    preload, _, needed = prove_grip(ledger, plate, screw, len(clamp.places), service, HINT)
    bolts.at_least("wall", _wall(tube), needed, "the thread that the tube's wall gives", Length, HINT, "form")
    stress = _hole_stress(own, clamp, preload, service)
    own.at_most("wall", stress, tabled("EN 10025-2", _yield_strength(tube)), OWN_RULE, Stress, HINT)
    own.mended_by(Remedy.LARGER_DRUM).at_most(
        "turns", _taken(clamp), CLAMPED_TURNS, "geometry", hint=HINT, kind="form"
    )
    needed = max(plate.heel + plate.heel_length / 2, inset + screw.thread.nominal / 2)
    hint = "the clamps do not fit beside the drum's end disc: choose a thicker rope or more falls (up to 12)"
    own.at_least("room", clamp.screw_z(clamp.places[0]), needed, "geometry", Length, hint, "room")


@remembered(64)  # each design of a hoist tries the same screws
def known_forces(screw: Screws) -> ScrewProof:
    return prove_screws(SILENT, screw, SCREW_LOAD)


def _load_factor(service: Service) -> float:
    """The rope forces that the anchorage must hold."""
    return max(PROOF_FACTOR, service.stall_factor)


def required_force(ledger: Ledger, service: Service) -> float:
    task, factor = service.task, _load_factor(service)
    turns = {"z_0": task.spec.drum.dead_turns, "z_A": ANCHOR_TURNS, "z_K": CLAMPED_TURNS}
    wrap = derived("wrapped_turns", "z_0 + z_A - z_K", **turns)
    return scalar(ledger.calc("force", anchorage.anchor_force, factor, task.rope_drive.force, FRICTION, wrap))


def holding_force(ledger: Ledger, plate: ClampPlate, count: int, screw_force: float) -> float:
    share = ledger.calc(
        "rope_share",
        anchorage.rope_share,
        dimension("heel_distance", plate.heel),
        dimension("rope_distance", plate.reach),
    )
    return scalar(
        ledger.calc(
            "holding_force",
            anchorage.holding_force,
            recorded_as("plates", count),
            FRICTION,
            screw_force,
            share,
        )
    )


def _share(plate: ClampPlate) -> float:
    return recorded_as("rope_share", float(anchorage.rope_share(plate.heel, plate.reach)))


def rope_pressure(ledger: Ledger, plate: ClampPlate, rope: float, preload: float) -> float:
    pressed = _share(plate), dimension("plate_width", plate.width), rope
    return scalar(ledger.calc("pressure", anchorage.rope_pressure, preload, *pressed))


def _hole_stress(ledger: Ledger, clamp: Clamp, preload: float, service: Service) -> float:
    """The stress in the tube between the screws' holes, at the largest preload and in a stall."""
    tube, plate, hole = clamp.tube, clamp.plate, clamp.screw.thread.nominal
    wall, share = dimension("tube_wall", _wall(tube)), _share(plate)
    mean = derived(
        "mean_diameter", "D_o - s", Length, D_o=dimension("drum.outside_diameter", tube.outside), s=wall
    )
    decay = ledger.calc("decay_length", anchorage.decay_length, mean, wall)
    heel = ledger.calc("heel_decay", anchorage.moment_decay, dimension("heel_distance", plate.heel), decay)
    rope = ledger.calc("rope_decay", anchorage.moment_decay, dimension("rope_distance", plate.reach), decay)
    moment = ledger.calc("wall_moment", anchorage.wall_moment, preload, decay, share, heel, rope, hole)
    pitch = derived(
        "hole_distance",
        "pi * d_m * n",
        d_m=mean,
        n=laid_out("turns_apart", clamp.places[1] - clamp.places[0], Number),
    )
    modulus = ledger.calc("section_modulus", drum.section_modulus, bore_of(tube), wall)
    torsion = ledger.calc("torsion_stress", drum.torsion_stress, service.task.rope_drive.drum_torque, modulus)
    section = pitch, hole, wall
    return scalar(
        ledger.calc(
            "wall_stress",
            anchorage.hole_stress,
            moment,
            *section,
            service.stall_factor,
            torsion,
        )
    )


def _yield_strength(tube: DrumTube) -> float:
    return next(strength for thickest, strength in YIELD_BY_THICKNESS if _wall(tube) <= thickest)


def plate_safety(ledger: Ledger, plate: ClampPlate, preload: float) -> float:
    share, thickness = _share(plate), dimension("plate_thickness", plate.top - plate.underside)
    section = dimension("plate_width", plate.width), plate.hole, thickness
    stress = ledger.calc(
        "plate_stress",
        anchorage.plate_stress,
        preload,
        share,
        dimension("rope_distance", plate.reach),
        *section,
    )
    return scalar(
        ledger.calc("plate_safety", yield_safety, strength_at(material(PLATE_STEEL), plate.width)[1], stress)
    )
