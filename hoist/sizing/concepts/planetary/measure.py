"""Estimates a planetary gear unit from its teeth alone, so that the search can rank arrays of candidates."""

from collections.abc import Sequence

from hoist.comparing.cost import Bill, MadeItem, Toothing, estimate, flank_area, rates_of
from hoist.kinds import Floats
from hoist.sizing.components.estimates.items import disc
from hoist.sizing.concepts.planetary.candidates import Sets
from hoist.sizing.concepts.planetary.room import PLANETS
from hoist.sizing.drive.inertia import STEEL
from hoist.sizing.tools.aims import Measure
from hoist.spec import Spec

# Lengths over the rings' outside diameter.
CHEEKS = 0.13  # of a carrier, both together
ENDS = 0.4  # of a solid disc that weighs as much as shields, journals and input shaft
REACH = 0.75  # of journal, shield and bulkhead
POSTS = 0.2  # of the disc inside a ring


def measure_sets(
    sets: Sequence[Sets], widths: Sequence[Floats], outside: Floats, spec: Spec
) -> Measure[Floats]:
    """Estimate mass, size and cost of a unit with these two stages, whose rings share one `outside`."""
    made, toothings = [MadeItem("steel", STEEL * disc(outside, 0, ENDS * outside) / 4, 4)], []
    for each, width in zip(sets, widths, strict=True):
        sun, planet, ring = (each.module * z for z in (each.sun, each.planet, each.ring))
        made += [
            MadeItem("alloy_steel", STEEL * disc(sun, 0, width)),
            MadeItem("alloy_steel", STEEL * disc(planet, 0, width), PLANETS),
            MadeItem("alloy_steel", STEEL * disc(outside, ring, width + CHEEKS * outside)),
            MadeItem("steel", STEEL * disc(ring, 0, POSTS * width + CHEEKS * outside * 0.7)),
        ]
        toothings += [
            Toothing("external", flank_area(each.sun + PLANETS * each.planet, each.module, width), True),
            Toothing("internal", flank_area(each.ring, each.module, width), False),
        ]
    cost = estimate(Bill(made, (), toothings), spec.production.quantity, rates_of(spec.cost))
    length = sum(widths) + (2 * CHEEKS + REACH) * outside
    return Measure(sum(item.mass * item.count for item in made), outside**2 * length, cost.total)
