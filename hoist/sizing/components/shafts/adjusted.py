"""A shaft between two tapered roller bearings, face to face: their thrusts, and the end play to set."""

import math
from dataclasses import replace

from hoist.elements import adjusted_pair as formulas
from hoist.elements.beam import LoadCase, reactions_to
from hoist.kinds import Force, Length
from hoist.ledger import SILENT, Ledger
from hoist.provenance import constant, recorded_as, scalar
from hoist.sizing.components.shafts.records import ShaftSet, ShaftTask
from hoist.sizing.tools.series import round_up
from hoist.tables.bearings import TAPERED_CATALOGUE, Bearing

STEEL, IRON = constant(11.5e-6), constant(10.5e-6)  # expansion in 1/K; a steel housing would lose less play
WARMER_SHAFT = constant(10.0)  # K above the housing, which alone is cooled by the air
WARMEST = constant(95.0)  # °C, the limit of the oil
PLAY_RANGE = ((100, 0.05), (math.inf, 0.1))  # by bore: what a fitter can grind a shim to, and measure


def induced(bearing: Bearing, radial: float) -> float:
    """The thrust that a radial load induces in a bearing. Only an adjusted one has any."""
    return (
        float(formulas.induced_thrust(radial, bearing.taper.y)) if bearing.taper and bearing.adjusted else 0.0
    )


def wall_thrust(bearing: Bearing, radial: tuple[float, float], task: ShaftTask) -> float:
    """The largest axial force on a cover that holds the shaft, whichever way the gears' thrust acts."""
    return induced(bearing, max(radial)) + abs(task.thrust)


def axial_loads(
    ledger: Ledger, bearing: Bearing, radial: tuple[float, float], task: ShaftTask
) -> tuple[float, float]:
    """The axial loads on the rear and the front bearing, from the largest radial load on each."""
    assert bearing.taper is not None
    scopes = [ledger.train_scope(f"bearing{task.number}{side}") for side in "ab"]
    own = [
        scope.calc(
            "induced_thrust", formulas.induced_thrust, recorded_as("radial_load", force), bearing.taper.y
        )
        for scope, force in zip(scopes, radial, strict=True)
    ]

    def load(i: int, side: int) -> float:
        outer = max(side * each.thrust for each in task.senses) + 0.0
        outer = scopes[i].put("outer_thrust", outer, Force, "K_a", "solved", "equilibrium")
        return scalar(scopes[i].calc("axial_load", formulas.axial_load, own[i], own[1 - i], outer))

    return load(0, -1), load(1, 1)


def squeezed(bearing: Bearing, supports: tuple[float, float], case: LoadCase) -> LoadCase:
    """The case with the thrust of the front bearing, which pushes the shaft against the rear one."""
    rear, front = (induced(bearing, math.hypot(*each[:2])) for each in reactions_to(supports, case))
    outer = sum(load.force[2] for load in case.loads)
    return replace(case, second_thrust=-float(formulas.axial_load(front, rear, outer)))


def end_play(laid: ShaftSet, ledger: Ledger = SILENT) -> tuple[float, float]:
    """The least and the greatest end play to set when cold, so that the warm shaft is not preloaded."""
    b = laid.sizes.bearing
    assert b.taper is not None
    rear, front = laid.bearing_starts
    span = ledger.put("bearing_distance", front - rear, Length, "L", "solved", "geometry")
    apexes = ledger.calc("apex_distance", formulas.apex_distance, span, b.bore, b.outside, b.taper.y)
    lost = ledger.calc("lost_play", formulas.lost_play, STEEL, IRON, WARMER_SHAFT, apexes, WARMEST, span)
    least = round(round_up(lost, 0.01), 2)
    most = round(least + next(more for largest, more in PLAY_RANGE if b.bore <= largest), 2)
    ledger.put("least_play", least, Length, "s_min", "chosen", "cold, so that warming leaves no preload")
    ledger.put("greatest_play", most, Length, "s_max", "chosen", "what a fitter can set")
    ledger.assume(
        "Tapered roller bearings face each other (X arrangement) and run without preload. They support the "
        "shaft at their pressure centres ({}). Grind the shim behind the front bearing to the end play "
        "stated, with all screws tight, and measure that play again after running in.",
        TAPERED_CATALOGUE,
    )
    ledger.unconfirmed(
        "The end play of tapered rollers: a shaft {:g} K warmer than its housing.", WARMER_SHAFT
    )
    return least, most
