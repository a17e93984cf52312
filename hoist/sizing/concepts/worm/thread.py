"""Proves a worm's thread as a notch in its shaft."""

from dataclasses import replace

from hoist.elements.shaft import ThreadRoot, steel_at
from hoist.elements.shaft.places import Place, thickest, worst_loads
from hoist.ledger import Ledger
from hoist.shapes.worms import WormThread
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.checks import bent, service_of
from hoist.sizing.components.shafts.proof import ProvenShaft, check_notch, turning_loads
from hoist.sizing.components.shafts.records import ShaftSet
from hoist.sizing.components.shafts.turning import GROUND
from hoist.sizing.concepts.worm.shaft import THREAD
from hoist.tables.materials import material


def prove_thread(ledger: Ledger, laid: ShaftSet, thread: WormThread, service: GearService) -> None:
    """Prove the thread's root with the largest loads along it. Its next turns give no relief."""
    scope, service = ledger.train_scope(f"{laid.task.name}.thread_root"), service_of(laid.task, service)
    notch = ThreadRoot(thread.root_diameter, thread.tip_diameter, thread.root_radius, GROUND)
    start, end = (x - laid.start for x in laid.gears[0].span)
    loads = worst_loads(Place(THREAD, start, end, notch, THREAD), [bent(each) for each in laid.senses])
    loading = turning_loads(
        scope, loads, service.dynamic_factor, max(service.peak_factor, service.dynamic_factor)
    )
    steel = steel_at(scope, material(laid.sizes.material), max(thickest(laid.shaft), thread.tip_diameter))
    safety = service.task.spec.safety
    check_notch(
        scope, notch, steel, loading, (safety.shaft_fatigue, safety.shaft_yield), "use a larger module"
    )
    whole = ledger.scope(laid.task.name)
    if isinstance(proven := ledger.exhibits.get(whole.prefix.rstrip(".")), ProvenShaft):
        whole.exhibit(replace(proven, places={**proven.places, "thread_root": loads.z}))
