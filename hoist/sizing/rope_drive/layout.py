"""Chooses the sizes of drum and sheaves for one rope, and where they stand.

Seen along the drum axis, the rope leaves the drum at one side. The spread runs from there, away from the
drum, to the far side of the upper sheaves, whose axis is level with the drum's. A spread or headroom that is
not given is only planned here: `hoist.sizing.rigging.reeving` raises it to what the real blocks need.
"""

import math
import re
from dataclasses import dataclass, replace
from functools import partial

from hoist.elements import drum, reeving
from hoist.elements.layers import least_flange
from hoist.elements.limiters import SWITCH_PLAY, SWITCH_RESPONSE
from hoist.elements.rope import least_bend_diameter
from hoist.errors import InputError
from hoist.provenance import constant, tabled
from hoist.shapes import DrumTube
from hoist.sizing.rope_drive import layers as layering
from hoist.sizing.rope_drive.duty import Duty
from hoist.sizing.rope_drive.twist import Hanging
from hoist.sizing.tools.series import round_up
from hoist.sizing.tools.settle import enlarge
from hoist.spec import Spec
from hoist.spec.rope_drive import DIN, MOST_LAYERS
from hoist.tables.drive_groups import RopeFactors, din_factors, fem_factors
from hoist.tables.ropes import LEFT_HAND, RIGHT_HAND, Rope, RopeGroove, rope_groove

SPARE_TURNS = 1.0  # of empty groove beyond the upper run-out, for the guide's studs
CLAMPED_TURNS = constant(0.5)  # the most that tail and plates take
# With a whole turn between the plates and the dead turns. It halves the force on screws that have only the
# tube's wall to hold in, and keeps the guide ring off the plates.
ANCHOR_TURNS = constant(CLAMPED_TURNS + 1.0)
RUN_OUT = "drum.run_out"  # the ledger's key of the groove for the hook's overtravel, at each end of the lift
LONGEST_STOP = 0.5  # s that the run-out allows for at first; it grows if the hook runs on further
RECORDED = 1e-5  # the relative precision of a frozen size
STEP = 10.0  # mm; chosen diameters and distances are round numbers
SMALLEST_DRUM = 100.0  # leaves room for end discs, shafts and clamp screws
SMALLEST_SHEAVE = 80.0  # leaves room for a bearing
SLENDERNESS = 4.5  # length over diameter; a longer drum makes a long and soft frame
FLANGE_HEIGHT = 1.5  # above the rope, in rope diameters (DGUV rule 54)
FLANGE_CLAMP_ROOM = (2.8, 12.0)  # above the tube, with several layers: rope diameters, plus mm
CLAMP_ROOM = (3.5, 10.0)  # at each end of the tube: rope diameters, plus mm
CLEARANCE = 40.0  # between parts that move against each other
FRAME_BELOW_FLANGE = 120.0  # the least from the drum's flange down to the frame's underside
LANE = (4.4, 6.0)  # that a sheave on its bearings usually needs: rope diameters, plus mm
FREE_SPREAD_ANGLE = math.radians(45)  # up to here the spread does not count in the rope force


@dataclass(frozen=True)
class Layout:
    """The sizes of drum and sheaves that follow from the rope. The tube's wall is 0 until given or sized."""

    falls: int
    rope: Rope
    factors: RopeFactors
    groove: RopeGroove
    tube: DrumTube
    least_sheave: float
    sheave_diameter: float  # like the equaliser's, it grows if its bearings need the room
    equaliser_diameter: float
    # These two measure rope, in turns of the first layer.
    turns: float  # dead turns and lift; the tube's groove is longer, for clamps, run-outs and guide
    wound_turns: float  # from the groove's start to where the rope leaves it at the top
    twin_distance: float  # between the two places where it does so on a twin drum
    top_turns: float  # in the top layer, with the hook at the top
    # Spread and headroom are as given, or the least that the reeving starts from.
    spread: float = 0.0  # from the rope at the drum to the far side of the upper sheaves; 0 for one fall
    headroom: float = 0.0  # from the drum axis down to the axis of the hook block's sheaves, at the top
    least_tackle: float = 0.0
    slack: float = 0.0  # of the wound turns, by which the rope leaves the drum at a round distance

    @property
    def ratio(self) -> int:
        return self.falls // self.tube.rope_ends

    @property
    def run_out(self) -> float:
        """The length of groove for the hook's overtravel below the lift."""
        return (self.wound_turns - self.slack - ANCHOR_TURNS - self.turns) * self.tube.pitch

    @property
    def flange_diameter(self) -> float:
        tube, rope = self.tube, self.rope.diameter
        if tube.layers == 1:
            return round_up(tube.diameter + (1 + 2 * FLANGE_HEIGHT) * rope, STEP / 2)
        clamps = tube.outside + 2 * (FLANGE_CLAMP_ROOM[0] * rope + FLANGE_CLAMP_ROOM[1])
        return round_up(max(least_flange(tube.top_diameter, rope), clamps), STEP / 2)

    @property
    def leaving(self) -> float:
        """The tube's z at which the rope leaves it with the hook at the top."""
        return self.tube.margin + self.top_turns * self.tube.pitch

    def travel(self, dead_turns: float) -> float:
        """How far the rope moves back along the drum, at most, as the hook sinks."""
        return (self.turns - dead_turns if self.tube.layers == 1 else self.top_turns) * self.tube.pitch

    def sweep(self, dead_turns: float, lift: float) -> tuple[float, float, float, float]:
        """For the fleet angle with the hook low: the turns at both ends, the pitch, and the hook's way.

        Several layers have their largest angle after one width of the drum.
        """
        tube = self.tube
        if tube.layers == 1:
            return self.turns, dead_turns, tube.pitch, lift
        return tube.turns, 0.0, tube.pitch, tube.turns * math.pi * tube.diameter / self.ratio

    @property
    def sheave_outside(self) -> float:
        return self.sheave_diameter - self.rope.diameter + 2 * self.groove.depth

    @property
    def least_spread(self) -> float:
        """The spread at which the upper sheaves, or else the rope's fixed end, touch the drum's flange."""
        upper = (self.sheave_outside + self.sheave_diameter) / 2 if self.ratio > 2 else self.rope.diameter
        return (self.flange_diameter - self.tube.top_diameter) / 2 + upper

    @property
    def least_headroom(self) -> float:
        """The headroom at which the hook block's sheaves touch the frame or the upper sheaves."""
        above = max(self.flange_diameter / 2 + FRAME_BELOW_FLANGE, self.sheave_outside / 2)
        return above + self.sheave_outside / 2

    @property
    def fleet_limit(self) -> float:
        return tabled("fleet angle", math.radians(2 if self.rope.rotation_resistant else 4))

    def hanging(self, lift: float) -> Hanging:
        """The falls for the check of twist, with twice the headroom, since the real blocks may need more."""
        sheaves = self.sheave_diameter, self.equaliser_diameter
        return Hanging(self.rope, self.tube, self.ratio, *sheaves, lift, 2 * self.headroom)


def lay_out(
    spec: Spec,
    duty: Duty,
    falls: int,
    rope: Rope,
    least_drum: float = 0.0,
    least_twin: float = 0.0,
    least_run_out: float = 0.0,
    step: float = STEP,
    layered: bool = False,
) -> Layout:
    """Lay out sheaves and drum, with the given layers or one. If `layered`, a drum too long gets more."""
    laid_out = partial(_lay_out, spec, duty, falls, rope, least_drum, least_twin, least_run_out, step)
    layout = laid_out(spec.drum.layers or 1)
    if spec.drum.layers or not layered or not layering.may_have_layers(spec, duty.group, rope):
        return layout
    return enlarge(
        layout,
        lambda layout: layering.too_long(layout.tube) and layout.tube.layers < MOST_LAYERS,
        lambda layout: laid_out(layout.tube.layers + 1),
    )


def _lay_out(
    spec: Spec,
    duty: Duty,
    falls: int,
    rope: Rope,
    least_drum: float,
    least_twin: float,
    least_run_out: float,
    step: float,
    layers: int,
) -> Layout:
    """The layout on the given drum, or on the smallest for the rope, the fleet angle and the length."""
    din = duty.standard == DIN
    factors = din_factors(duty.group, rope.grade, rope.rotation_resistant) if din else fem_factors(duty.group)
    # No drum below this diameter is short enough, so the search starts there.
    slenderest = math.sqrt(falls * spec.load.lift * rope.diameter / (math.pi * SLENDERNESS))
    if layers > 1:
        factors = layering.layered_factors(factors, duty.group)
        slenderest = layering.slenderest(rope.diameter, falls * spec.load.lift, layers)
    around = partial(_around_drum, spec, falls, rope, factors, din, layers, least_twin, least_run_out)
    if spec.drum.diameter:
        _refuse_solid_drum(spec.drum.diameter, rope.diameter, spec.drum.wall or 0.0)
        return around(spec.drum.diameter)
    hollow = rope.diameter + 4 * (spec.drum.wall or 0.0)  # a given wall takes at most half the diameter
    least = max(least_bend_diameter(factors.drum, 1, rope.diameter), SMALLEST_DRUM, least_drum, hollow)
    return enlarge(
        around(round_up(max(least, STEP * (slenderest // STEP)), step)),
        lambda layout: not _drum_will_do(spec, layout),
        lambda layout: around(layout.tube.diameter + STEP),
    )


def _refuse_solid_drum(diameter: float, rope: float, wall: float) -> None:
    least = rope + 2 * max(wall, rope)
    if diameter <= least:
        raise InputError(
            f"drum.diameter: found {diameter:g} mm, which leaves no bore under a rope of {rope:g} mm; "
            f"accepted: more than {least:g} mm, or leave it out"
        )


def _drum_will_do(spec: Spec, layout: Layout) -> bool:
    tube = layout.tube
    angles = [drum.top_fleet_angle(tube.pitch, tube.diameter)]
    if layout.falls > 1:
        turns, dead, pitch, way = layout.sweep(spec.drum.dead_turns, spec.load.lift)
        angles.append(drum.bottom_fleet_angle(turns, dead, pitch, layout.headroom, way))
    slenderness = SLENDERNESS if tube.layers == 1 else layering.SLENDERNESS
    return bool(max(angles) <= layout.fleet_limit) and tube.length <= slenderness * tube.diameter


def _around_drum(
    spec: Spec,
    falls: int,
    rope: Rope,
    factors: RopeFactors,
    din: bool,
    layers: int,
    least_twin: float,
    run_out: float,
    diameter: float,
) -> Layout:
    groove, ends = rope_groove(rope.diameter), spec.reeving.rope_ends
    ratio = falls // ends
    count = reeving.led_bend_count(reeving.bend_count(ratio), spec.reeving.fixed_sheaves)
    bends = float(reeving.bend_factor(count)) if din else 1.0
    least_sheave = least_bend_diameter(factors.sheave, bends, rope.diameter)
    equaliser = max(round_up(least_bend_diameter(factors.equaliser, 1, rope.diameter), STEP), SMALLEST_SHEAVE)
    # The grooves of a twin drum end above the hook block's outer sheaves; the equaliser spans the inner ones.
    lane = round_up(LANE[0] * rope.diameter + LANE[1], 2)
    distance = max(equaliser + max(ratio - 2, 0) * lane, least_twin)
    turns = drum.turns(ratio, spec.load.lift, diameter, spec.drum.dead_turns)
    # Close turns give the next layer a bed that it cannot sink into.
    usual_pitch = (
        groove.drum_pitch if layers == 1 else round(round_up(drum.least_pitch(groove.radius), 0.1), 1)
    )
    pitch = spec.drum.pitch or usual_pitch
    guides = (2 * SPARE_TURNS + 4) * pitch  # the room that a twin drum's two rope guides take
    scatter = SWITCH_PLAY / pitch if layers == 1 else layering.switch_scatter(turns, ratio, diameter)
    below = above = _run_out(spec, ratio, diameter, pitch, scatter, run_out)
    distance = max(distance, round_up(guides + 2 * above * pitch, STEP)) if ends == 2 else 0.0
    if given := spec.drum.rope_distance:
        if given < guides:
            raise InputError(
                f"drum.rope_distance: found {given:g} mm; accepted: at least {guides:g} mm, for the guides"
            )
        distance, above = given, min(above, (given - guides) / (2 * pitch))
    needed = ANCHOR_TURNS + below + turns
    # The groove's lengths up to the rope and beyond it are round; its turns follow from them.
    filled = round_up(needed * pitch, 0.5)
    grooved = round_up(filled + (above + SPARE_TURNS) * pitch, 1 / ends)
    tube = DrumTube(
        diameter=diameter,
        rope_diameter=rope.diameter,
        turns=grooved / pitch,
        pitch=pitch,
        groove_radius=groove.radius,
        groove_depth=groove.drum_depth,
        wall=spec.drum.wall or 0.0,
        margin=round_up(CLAMP_ROOM[0] * rope.diameter + CLAMP_ROOM[1], 0.5),
        rope_ends=ends,
        gap=max(distance - 2 * (grooved - filled), 0.0),
    )
    sheave = max(round_up(least_sheave, STEP), SMALLEST_SHEAVE)
    wound = top = filled / pitch
    if layers > 1:
        wound, kept = needed, ANCHOR_TURNS + below + spec.drum.dead_turns
        tube, top = layering.in_layers(tube, layers, wound, kept, above + SPARE_TURNS)
        rope = replace(rope, lay=RIGHT_HAND if tube.left_hand else LEFT_HAND)
    winding = turns, wound, distance, top
    sizes = tube, least_sheave, sheave, equaliser
    return _hang(spec, Layout(falls, rope, factors, groove, *sizes, *winding, slack=wound - needed))


def _run_out(spec: Spec, ratio: int, diameter: float, pitch: float, scatter: float, least: float) -> float:
    """The turns that the drum may make after a limit switch trips; at least those in the length `least`.

    A drum frozen without them stays so, and one frozen with more keeps them.
    """
    built = spec.frozen.built(RUN_OUT)
    if spec.frozen.sizes and built is None:
        return 0.0
    time = SWITCH_RESPONSE + min(spec.brake.stopping_time, LONGEST_STOP)
    usual = float(drum.speed(ratio, spec.load.speed, diameter) * time + scatter)
    if built is not None:
        length = re.fullmatch(r"(\d+(?:\.\d+)?) mm", built)
        least = float(length[1]) if length else 0.0
    return least / pitch if least > usual * pitch * (1 + RECORDED) else usual


def _hang(spec: Spec, layout: Layout) -> Layout:
    """The layout with its spread and headroom: the given ones, or else a first estimate."""
    roomy = round_up(max(layout.least_spread + CLEARANCE, layout.sheave_diameter), STEP)
    spread = 0.0 if layout.ratio == 1 else spec.reeving.spread or roomy
    steep = abs(spread - layout.least_sheave) / (2 * math.tan(FREE_SPREAD_ANGLE / 2)) if spread else 0.0
    headroom = spec.reeving.headroom or round_up(max(layout.least_headroom + CLEARANCE, steep), STEP)
    return replace(layout, spread=spread, headroom=headroom)
