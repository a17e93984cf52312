"""What the gearboxes of a worm drive are made of."""

from collections.abc import Iterator

from hoist.comparing.cost import BoughtItem, Toothing, flank_area, thread_area
from hoist.shapes.worms import WormWheel
from hoist.sizing.components.estimates.boxes import box_items, box_size
from hoist.sizing.components.estimates.items import Item, disc, made, measure_items
from hoist.sizing.concepts.worm.layout import GearboxLayout
from hoist.sizing.tools.aims import Measure
from hoist.spec import Spec


def measure_worm_boxes(layout: GearboxLayout, wheel: WormWheel, spec: Spec) -> Measure[float]:
    """The size of two gearboxes in a row is the sum of theirs."""
    items = list(_worm_gears(wheel))
    for i, box in enumerate(layout.boxes):
        items += box_items(box.housing, box.shafts, braked=i == 0, gears=box.housing.barrels is None)
    if layout.link:
        items.append(BoughtItem("coupling", layout.link.coupling.mass))
    return measure_items(items, sum(box_size(box.housing) for box in layout.boxes), spec)


def _worm_gears(wheel: WormWheel) -> Iterator[Item]:
    pair, thread = wheel.pair, wheel.pair.thread
    yield Toothing("worm", thread_area(thread.diameter, thread.length), hardened=True)
    yield Toothing("worm", flank_area(pair.teeth, pair.module, pair.width), hardened=False)
    yield made(
        wheel.rim_material, disc((pair.outside_diameter + pair.root_diameter) / 2, wheel.seam, pair.width)
    )
    inner = wheel.web_diameter if wheel.web else wheel.hub_diameter
    hub = disc(wheel.hub_diameter, wheel.bore, wheel.hub_length) + disc(inner, wheel.hub_diameter, wheel.web)
    yield made(wheel.hub_material, hub + disc(wheel.seam, inner, pair.width))
