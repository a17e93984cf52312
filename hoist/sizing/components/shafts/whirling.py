"""Checks that a shaft runs well below its first critical speed in bending."""

from collections.abc import Iterator, Sequence

from hoist.elements.beam import LoadCase, PointLoad, solve_beam
from hoist.elements.transmission import critical_speed
from hoist.kinds import GRAVITY, Length, Speed
from hoist.ledger import Ledger
from hoist.provenance import constant
from hoist.shapes import Shaft
from hoist.sizing.components.estimates.items import disc, gear_volume, mean_diameter
from hoist.sizing.components.shafts.records import ShaftSet
from hoist.sizing.drive.inertia import STEEL
from hoist.stated import derived
from hoist.tables.materials import material

# Over the running speed; real bearings and walls give, which lowers the critical speed.
MARGIN = constant(2.0)
HUB = 2.5  # the outside of a solid steel hub on an end, in diameters of that end
GRAVITY_IN_MM = constant(1000 * GRAVITY)
PIECES = 4  # into which each section's mass is lumped


def check_critical_speed(ledger: Ledger, laid: ShaftSet) -> None:
    sag = mean_sag(laid.shaft, laid.supports, list(_carried(laid)), material(laid.sizes.material).elasticity)
    sag = ledger.put("mean_sag", sag, Length, "f_m", "solved", "elastic line")
    speed = ledger.calc("critical_speed", critical_speed, GRAVITY_IN_MM, sag)
    hint = "thicken the shaft, or shorten its span"
    ledger.at_least(
        "critical_speed",
        speed,
        derived("least_critical_speed", "c * n", c=MARGIN, n=laid.task.speed),
        "twice the running speed",
        Speed,
        hint,
    )
    ledger.assume(
        "Critical speeds are those in bending, on rigid bearings, with a steel hub of {:g} diameters on each "
        "end.",
        HUB,
    )
    ledger.not_checked("Torsional vibration of the whole drive, which depends on the machines at both ends.")


def mean_sag(
    shaft: Shaft, supports: tuple[float, float], carried: Sequence[tuple[float, float]], elasticity: float
) -> float:
    """Σ m·f² over Σ m·f, for the shaft's own mass and the `carried` ones, each a place and a mass.

    The weights on the overhangs act upwards, so that the shaft bends as it does when it whirls.
    """
    masses = list(carried)
    for start, section in zip(shaft.edges, shaft.sections, strict=False):
        outside = mean_diameter(section.teeth) if section.teeth else section.diameter
        step = section.length / PIECES
        masses += [
            (start + (i + 0.5) * step, STEEL * disc(outside, section.bore, step)) for i in range(PIECES)
        ]
    weights = [GRAVITY * mass * (1 if supports[0] <= z <= supports[1] else -1) for z, mass in masses]
    loads = tuple(PointLoad(z, (weight, 0.0, 0.0)) for (z, _), weight in zip(masses, weights, strict=True))
    beam = solve_beam(shaft, supports, LoadCase(loads), elasticity)
    sags = [(weight, beam.deflections(load.z)[0]) for weight, load in zip(weights, loads, strict=True)]
    return float(sum(abs(weight) * f**2 for weight, f in sags) / sum(weight * f for weight, f in sags))


def _carried(laid: ShaftSet) -> Iterator[tuple[float, float]]:
    for mounted in laid.gears:
        if mounted.body:
            yield sum(mounted.span) / 2 - laid.start, STEEL * gear_volume(mounted.gear.teeth, mounted.body)
    for end in laid.task.ends:
        seat, keyway = laid.sizes.keyed(end.role), laid.shaft.keyway(end.role)
        yield keyway.start + keyway.length / 2, STEEL * disc(HUB * seat.diameter, seat.diameter, seat.length)
