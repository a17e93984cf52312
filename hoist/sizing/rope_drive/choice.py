"""Sizes and proves the rope drive: reeving, rope, sheaves and drum."""

import math
from dataclasses import dataclass, replace
from itertools import takewhile

from hoist.changes import LESS_LOAD, LIGHTER_GROUP, MORE_FALLS, Change, Way
from hoist.elements import drum, reeving
from hoist.errors import InputError, NoDesignError
from hoist.kinds import GRAVITY
from hoist.ledger import Ledger
from hoist.provenance import recorded_as
from hoist.sizing.rope_drive import proof
from hoist.sizing.rope_drive.drum_wall import DRUM_MATERIAL, Peak, size_wall
from hoist.sizing.rope_drive.duty import Duty
from hoist.sizing.rope_drive.layout import STEP, Layout, lay_out
from hoist.sizing.rope_drive.twist import MOST_TWIST
from hoist.sizing.tools.holds import trial
from hoist.spec import Spec
from hoist.spec.drive import DIRECT
from hoist.spec.rope_drive import DIN, ROTATION_RESISTANT, USUAL_GRADE, USUAL_ROPE
from hoist.tables.ropes import LEFT_HAND, RIGHT_HAND, Rope, stock_diameters, wire_rope

# Heaviest capacity in kg, and the falls to try: few keep a light hoist simple, many a heavy one's rope thin.
USUAL_FALLS = ((1600, (2, 4)), (25_000, (4, 2, 6)), (63_000, (6, 4, 8)), (float("inf"), (8, 6)))
HOPELESS_SAFETY = 2.0  # no rule accepts a weaker rope, so no drum is laid out for it
WIDEST_SPREAD = 4.0  # sheave diameters; a block that needs more against twisting gets another rope instead


@dataclass(frozen=True, kw_only=True)
class RopeDrive(Layout):
    """A proven layout with its loads at the rated load. Diameters are at the rope's centre line.

    The drum's torque and speed are those on the top layer.
    """

    rope_ends: int
    capacity: float  # kg
    tackle: float  # kg
    efficiency: float
    force: float
    permissible_force: float  # by the group's rules for the rope
    drum_material: str
    lift: float
    drum_torque: float
    drum_speed: float  # for the asked hook speed
    drum_power: float
    payload_power: float

    @property
    def wound_rope_mass(self) -> float:
        """The mass in kg of the rope on the drum, with the hook at the top."""
        per_turn = self.rope.mass_per_length * math.pi * self.tube.diameter / 1000
        return per_turn * self.wound_turns * self.rope_ends


@dataclass(frozen=True)
class Allowances:
    """Least sizes that an earlier round of sizing showed to be needed. Values in the spec overrule them."""

    drum: float = 0.0  # least diameter
    rope: float = 0.0  # least diameter
    tackle: float = 0.0  # least mass
    twin_distance: float = 0.0  # least, between a twin drum's ropes
    run_out: float = 0.0  # least length of groove, at each end of the lift
    peak_factor: float = 1.0  # on the rope's force, for the drum's wall
    wall: float = 0.0  # least, of the drum
    margin: float = 0.0  # more plain tube at each end, for the thick rod of a long drum's guide
    control: str = DIRECT  # of the motor
    light_motor: float = 0.0  # the power of one whose rotor proved too light
    drum_step: float = STEP  # of its diameter
    layered: bool = False  # the concept's drum can have several layers


NO_ALLOWANCES = Allowances()


def usual_falls(spec: Spec) -> tuple[int, ...]:
    """The numbers of falls worth trying, the most usual first; only the given one if there is one."""
    if spec.reeving.falls:
        return (spec.reeving.falls,)
    falls = next(falls for heaviest, falls in USUAL_FALLS if spec.load.capacity <= heaviest)
    if spec.reeving.rope_ends == 1:
        return falls
    possible = (n for n in falls if n > 2 or not spec.reeving.spread)
    # With 4 or 8 falls, a twin drum has its equaliser at the top and every sheave in a pair.
    return tuple(sorted(possible, key=lambda n: n % 4 != 0))


def size_rope_drive(
    ledger: Ledger, spec: Spec, duty: Duty, falls: int, allowed: Allowances = NO_ALLOWANCES
) -> RopeDrive:
    """Size and prove rope, sheaves and drum for this many falls."""
    ends = spec.reeving.rope_ends
    if falls < 1 or falls % ends:
        raise InputError(f"reeving.falls: found {falls}; accepted: a multiple of rope_ends, {ends}")
    if falls == ends and spec.reeving.spread:
        raise InputError(
            f"reeving.spread: {falls} falls from {ends} rope ends hang plumb; leave it out, or use more falls"
        )
    layout = _as_recorded(_choose_rope(spec, duty, falls, allowed))
    source = "DIN 15020-1" if duty.standard == DIN else duty.standard
    tackle, efficiency, force, permissible = proof.prove_rope(ledger, spec, duty, layout, source)
    proof.record_sheaves(ledger, duty, layout, spec.reeving.fixed_sheaves)
    proof.prove_winding(ledger.scope("drum"), spec, layout, source)
    top = "drum.top_diameter" if layout.tube.layers > 1 else "drum.diameter"
    diameter, load = recorded_as(top, layout.tube.top_diameter), spec.load
    torque = ledger.calc("drum.torque", drum.torque, force, diameter, recorded_as("reeving.rope_ends", ends))
    speed = ledger.calc(
        "drum.speed", drum.speed, recorded_as("reeving.ratio", layout.ratio), load.speed, diameter
    )
    power = ledger.calc("drum.power", drum.power, torque, speed)
    payload = ledger.calc("drum.payload_power", reeving.payload_power, load.capacity, GRAVITY, load.speed)
    peak = Peak(allowed.peak_factor, spec.safety.shaft_yield)
    tube = size_wall(ledger.scope("drum"), layout.tube, force, torque, peak, allowed.wall)
    proof.note_limits(ledger, duty, layout)
    return RopeDrive(
        **vars(replace(layout, tube=tube)),
        rope_ends=layout.tube.rope_ends,
        capacity=load.capacity,
        tackle=tackle,
        efficiency=efficiency,
        force=force,
        permissible_force=permissible,
        drum_material=DRUM_MATERIAL,
        lift=load.lift,
        drum_torque=torque,
        drum_speed=speed,
        drum_power=power,
        payload_power=payload,
    )


def _as_recorded(layout: Layout) -> Layout:
    """The layout with its sizes marked as the steps that record them, for all later proofs."""
    tube, rope = layout.tube, layout.rope
    rope = replace(rope, diameter=recorded_as("rope.diameter", rope.diameter))
    tube = replace(
        tube,
        diameter=recorded_as("drum.diameter", tube.diameter),
        rope_diameter=rope.diameter,
        pitch=recorded_as("drum.pitch", tube.pitch),
        turns=recorded_as("drum.layer_turns" if tube.layers > 1 else "drum.groove_turns", tube.turns),
        rope_ends=recorded_as("reeving.rope_ends", tube.rope_ends),
        layers=recorded_as("drum.layers", tube.layers),
    )
    return replace(layout, tube=tube, rope=rope, falls=recorded_as("reeving.falls", layout.falls))


def _choose_rope(spec: Spec, duty: Duty, falls: int, allowed: Allowances) -> Layout:
    """Lay out drum and sheaves for the given rope, or for the thinnest that holds with its own weight."""
    hopeless = min(HOPELESS_SAFETY, spec.safety.rope or math.inf) * GRAVITY * spec.load.capacity / falls

    def thinnest(ropes: list[Rope]) -> Layout:
        for rope in ropes:
            weak = rope.diameter < allowed.rope or rope.breaking_force < hopeless
            if weak and not spec.rope.diameter and rope is not ropes[-1]:
                continue
            least = allowed.drum, allowed.twin_distance, allowed.run_out
            layout = lay_out(spec, duty, falls, rope, *least, allowed.drum_step, allowed.layered)
            tube = replace(layout.tube, margin=layout.tube.margin + allowed.margin)
            layout = replace(layout, tube=tube, least_tackle=allowed.tackle)
            (_, _, force, _), failed = trial(proof.prove_rope, spec, duty, layout, "")
            if not failed or (spec.rope.diameter and rope is ropes[-1]):
                return layout
        raise NoDesignError(
            "no rope up to {:g} mm carries {:.0f} kN in group {} with {} falls",
            *(rope.diameter, force / 1000, duty.group, falls),
            changes=(MORE_FALLS, LIGHTER_GROUP, Change(Way.LOWER, "safety.rope"), LESS_LOAD),
        )

    ropes = _ropes(spec)
    if spec.rope.construction:
        return thinnest(ropes)
    # Thin rotation-resistant rope is hard to buy, so it is taken only where a given size may call for it.
    any_size = spec.rope.diameter or spec.drum.diameter or spec.drum.pitch or spec.reeving.sheave_diameter
    resistant = [rope for rope in ropes if rope.rotation_resistant and (rope.common or rope.own or any_size)]
    usual = [rope for rope in ropes if rope.construction == USUAL_ROPE]
    ordinary = usual or [rope for rope in ropes if not rope.rotation_resistant]
    if ordinary and falls > 1:
        layout = thinnest(ordinary)
        if not resistant or _hangs_straight(spec, layout):
            return layout
        # A thicker rope has larger sheaves, which hold the falls further apart.
        special = thinnest(resistant)
        thicker = (thinnest([rope]) for rope in ordinary if rope.diameter > layout.rope.diameter)
        lighter = takewhile(lambda each: _bulk(each) <= _bulk(special), thicker)
        return next((each for each in lighter if _hangs_straight(spec, each)), special)
    if not resistant:
        raise NoDesignError(
            "a load on one fall needs a rotation-resistant rope, and the catalogue lists none that suits",
            changes=(MORE_FALLS,),
        )
    return thinnest(resistant)


def _ropes(spec: Spec) -> list[Rope]:
    """All ropes that the spec allows, the thinnest of each construction first.

    A rope's lay runs against the groove, or winding would loosen its strands. A single groove is
    right-handed. A twin drum has one of each hand, and takes the lay that is usually stocked.
    """
    asked, lay = spec.rope, LEFT_HAND if spec.reeving.rope_ends == 1 else RIGHT_HAND
    if own := spec.catalogues.stock.ropes:
        ropes = asked.among(own)
        if (spec.drum.layers or 1) > 1:
            ropes = [rope for rope in ropes if rope.steel_core] or ropes
    else:
        constructions = (asked.construction,) if asked.construction else (USUAL_ROPE, ROTATION_RESISTANT)
        diameters = (asked.diameter,) if asked.diameter else stock_diameters()
        ropes = [wire_rope(d, each, asked.grade or USUAL_GRADE) for each in constructions for d in diameters]
    return [replace(rope, lay=lay) for rope in ropes]


def _bulk(layout: Layout) -> float:
    """A measure of the drum's mass, since its wall is about as thick as the rope."""
    return layout.tube.diameter * layout.tube.length * layout.rope.diameter * layout.tube.layers


def _hangs_straight(spec: Spec, layout: Layout) -> bool:
    widest = spec.reeving.spread or max(layout.spread, WIDEST_SPREAD * layout.sheave_diameter)
    return layout.hanging(spec.load.lift).twist(widest) <= MOST_TWIST
