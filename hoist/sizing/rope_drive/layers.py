"""Decides where the rope goes onto the drum in several layers, and lays those out.

Torque, speed and flanges count the layers as stacked, and the drum's capacity counts them as nested. The real
rope lies between the two.
"""

import math
from dataclasses import replace

from hoist.changes import Change, Way
from hoist.elements import layers as formulas
from hoist.errors import InputError, NoDesignError
from hoist.shapes import DrumTube
from hoist.sizing.tools.series import round_up
from hoist.spec import Spec
from hoist.tables.drive_groups import RopeFactors, layered_safety
from hoist.tables.ropes import Rope

# A drum with more turns in a layer than this, and longer than this in mm, gets another layer.
MOST_TURNS, LONGEST = 75.0, 1400.0
SLENDERNESS = 3.0  # length over diameter
LEAST_DRUM = 18.0  # rope diameters (DNV-ST-0378)
END_PLAY = 0.5  # mm between the outermost turn's share of the width and the flange
CAM_PLAY = 0.002  # of the drum's turns, within which a geared limit switch repeats its point
WEIGHT_PLAY = 10.0  # mm of the hook's way, within which a switch that the hook block lifts does so


def too_long(tube: DrumTube) -> bool:
    return tube.turns > MOST_TURNS and tube.length > LONGEST


def may_have_layers(spec: Spec, group: str, rope: Rope) -> bool:
    """Whether several layers are an option, where the spec does not say how many.

    A wall or a pitch that is given without them is meant for one layer, and so is a drum that was frozen.
    """
    asked = spec.drum
    if spec.reeving.rope_ends > 1 or asked.wall or asked.pitch or spec.frozen.sizes:
        return False
    large = asked.diameter is None or asked.diameter >= LEAST_DRUM * rope.diameter
    return large and rope.steel_core and layered_safety(group) is not None


def layered_factors(factors: RopeFactors, group: str) -> RopeFactors:
    """The group's rope factors, raised to those of a drum with several layers."""
    if (safety := layered_safety(group)) is None:
        raise InputError(
            f"drum.layers: found several in group {group}, for which the rules have no rope factor; "
            "accepted: 1, or a group up to 3m (M6)"
        )
    return replace(factors, safety=safety, drum=max(factors.drum, LEAST_DRUM))


def slenderest(rope: float, length: float, layers: int) -> float:
    """A diameter below which no drum with this `length` of rope is short enough: the search starts there."""
    return math.sqrt(length * rope / (math.pi * layers * SLENDERNESS)) - layers * rope


def switch_scatter(turns: float, ratio: int, diameter: float) -> float:
    """The turns of the drum within which the limit switches trip, where it has this many `turns` of rope."""
    return CAM_PLAY * turns + WEIGHT_PLAY * ratio / (math.pi * diameter)


def in_layers(tube: DrumTube, layers: int, wound: float, kept: float, spare: float) -> tuple[DrumTube, float]:
    """The shortest tube that takes the rope in these layers, and the top layer's turns with the hook up.

    `wound` is the rope in turns of the first layer, of which `kept` stay on it. `spare` turns stay empty.
    """
    rise = formulas.nested_rise(tube.rope_diameter, tube.pitch)
    top_turn = math.pi * formulas.layer_diameter(tube.diameter, layers, rise)
    length, per_turn = math.pi * tube.diameter * wound, formulas.capacity(1, layers, tube.diameter, rise)
    # The lengths along the tube are round, and the turns follow from them.
    turns = round_up((length + spare * top_turn) / per_turn * tube.pitch) / tube.pitch
    top = round_up((turns - (turns * per_turn - length) / top_turn) * tube.pitch, 0.5) / tube.pitch
    if turns < kept or top < 1:
        raise NoDesignError(
            "{:.3g} m of rope are too short for {} layers on a drum of {:g} mm",
            *(length / 1000, layers, tube.diameter),
            changes=(Change(Way.LEAVE_OUT, "drum.layers"),),
        )
    return replace(tube, layers=layers, turns=turns, margin=round_up(tube.pitch / 2 + END_PLAY, 0.5)), top
