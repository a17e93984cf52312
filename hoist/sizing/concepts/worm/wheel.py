"""The body of a worm wheel: a bronze rim, shrunk on a steel hub and locked by grub screws in the seam."""

import math
from collections.abc import Iterator

from hoist.elements.worm import rim
from hoist.errors import NoDesignError
from hoist.kinds import Length, Number, Stress
from hoist.ledger import SILENT, Ledger
from hoist.message import Message
from hoist.provenance import constant, recorded_as
from hoist.shapes.worms import GrubScrews, WormPair, WormWheel
from hoist.sizing.components.shafts.turning import chamfer_for
from hoist.sizing.concepts.worm.rating import FRICTION_AT_REST, WormStage, mesh_forces
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import round_up
from hoist.stated import derived, dimension, solved
from hoist.tables.fasteners import SCREW_LENGTHS, THREADS
from hoist.tables.keys import KeySize
from hoist.tables.materials import material

HUB_MATERIAL = "C45"
HUB = 1.6  # the hub's diameter over its bore
RIM = 2.0  # modules of bronze between the teeth's roots and the screws; a thinner rim weakens the teeth
WEB = 0.4  # of the rim's width
LEAST_RECESS = 12.0  # mm; a narrower one is not worth turning
COUNTS = (4, 6, 8, 12, 16)
SPACING = 3.0  # nominal diameters from screw to screw
LARGEST_SCREW, LONGEST_SCREW = 24, 60  # ISO 4026
YIELD_SAFETY = constant(1.5)


def worm_wheel(
    ledger: Ledger,
    stage: WormStage,
    peak_torque: float,
    bore: float,
    hub_length: float,
    key: KeySize | None = None,
    key_count: int = 1,
) -> WormWheel:
    """The wheel for a seat, with its rim's joint proven under `stageN.rim`. The key's proof is the shaft's.

    The hub is at least as long as the rim is wide, and centred on it.
    """
    pair = stage.pair
    start = -hub_length / 2
    if hub_length / 2 < pair.width / 2 - 1e-9:
        raise ValueError(
            f"a hub of {hub_length:g} mm from z = {start:g} does not span a rim of {pair.width:g} mm"
        )
    screws = rim_screws(stage, peak_torque, bore)
    if screws is None:
        raise NoDesignError(
            "the worm wheel of stage {} has a root diameter of {:.0f} mm, too small for a rim and "
            "its screws round a bore of {:g} mm: use a larger module or more teeth",
            *(stage.index + 1, pair.root_diameter, bore),
        )
    _prove_joint(ledger.train_scope(f"{stage.name}.rim"), stage, screws, peak_torque)
    ledger.assume("The grub screws alone hold the worm wheel's rim; its shrink fit is not counted.")
    seam = _seam(pair, screws)
    inside = math.floor(seam - 3 * screws.thread.nominal)
    hub = min(round_up(HUB * bore), math.floor(seam - screws.thread.nominal - 2))
    webbed = inside - hub >= 2 * LEAST_RECESS
    return WormWheel(
        pair=pair,
        rim_material=stage.bronze.name,
        hub_material=HUB_MATERIAL,
        seam=seam,
        screws=screws,
        bore=bore,
        hub_diameter=hub,
        hub_start=start,
        hub_length=hub_length,
        key=key,
        key_count=key_count,
        bore_chamfer=chamfer_for(bore),
        web=round_up(WEB * pair.width) if webbed else 0.0,
        web_diameter=inside if webbed else 0.0,
    )


def rim_screws(stage: WormStage, peak_torque: float, bore: float) -> GrubScrews | None:
    """The thinnest and then fewest grub screws that hold the rim and leave room for a hub, or None."""
    for screws in _screw_sets(stage.pair, bore):
        if holds(_prove_joint, stage, screws, peak_torque):
            return screws
    return None


def wheel_inertia(wheel: WormWheel) -> float:
    """The worm wheel's moment of inertia in kg·m², with the teeth as a ring out to their mean circle."""
    pair, steel = wheel.pair, material(wheel.hub_material).density
    inside = wheel.web_diameter or wheel.hub_diameter
    rings = (
        (material(wheel.rim_material).density, pair.mean_diameter, wheel.seam, pair.width),
        (steel, wheel.seam, inside, pair.width),
        (steel, inside, wheel.hub_diameter, wheel.web),
        (steel, wheel.hub_diameter, wheel.bore, wheel.hub_length),
    )
    return 1e-6 * math.pi / 32 * sum(rho * (outer**4 - inner**4) * b for rho, outer, inner, b in rings)


def _seam(pair: WormPair, screws: GrubScrews) -> float:
    return float(math.floor(pair.root_diameter - 2 * RIM * pair.module - screws.thread.nominal))


def _screw_sets(pair: WormPair, bore: float) -> Iterator[GrubScrews]:
    for thread in THREADS:
        d = thread.nominal
        longest = min(pair.width - 3 * thread.pitch, 5 * d, LONGEST_SCREW)
        lengths = [length for length in SCREW_LENGTHS if d <= length <= longest]
        if not lengths or not min(pair.module, 16) <= d <= LARGEST_SCREW:
            continue
        for count in COUNTS:
            screws = GrubScrews(thread, lengths[-1], count)
            seam = _seam(pair, screws)
            # The hub may shrink to 1.4 bores inside the screws, as it is solid out to the seam there.
            if seam - d - 3 >= max(1.4 * bore, bore + 10) and math.pi * seam / count >= SPACING * d:
                yield screws


def _prove_joint(scope: Ledger, stage: WormStage, screws: GrubScrews, torque: float) -> None:
    """Prove the grub screws between rim and hub. Only the bronze is checked, as by far the weakest part."""
    pair, thread, hint = stage.pair, screws.thread, "use a larger module"
    scope.put("screws", screws.designation, Number, "", "chosen", "ISO 4026")
    count = scope.put("count", screws.count, Number, "n", "chosen", "the fewest that hold")
    source = Message("{:g} modules under the teeth", RIM)
    seam = scope.put("seam", _seam(pair, screws), Length, "D", "chosen", source)
    allowed = derived("allowed_pressure", "R_e / S", R_e=stage.bronze.yield_strength, S=YIELD_SAFETY)
    length = dimension("screw_length", screws.length)
    torque = solved("peak_torque", torque, "the wheel's torque at the drive's peak")
    pressure = scope.calc(
        "seam_pressure", rim.seam_pressure, torque, seam, count, thread.core_diameter, length
    )
    scope.at_most("pressure", pressure, allowed, rim.SOURCE, Stress, hint)
    thrust = mesh_forces(SILENT, pair, torque, FRICTION_AT_REST).worm_tangential
    shear = scope.calc(
        "thread_shear",
        rim.thread_shear,
        solved("thrust", thrust, "the mesh's axial force at the peak, from rest"),
        recorded_as("mean_diameter2", pair.mean_diameter),
        seam,
        count,
        thread.nominal,
        length,
    )
    scope.at_most(
        "shear", shear, derived("allowed_shear", "sigma / sqrt(3)", sigma=allowed), rim.SOURCE, Stress, hint
    )
