"""All that goes with the rope, whatever turns the drum: clamps, guide, blocks, and the base under them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from hoist.ledger import SILENT, Ledger
from hoist.shapes.casings import Base
from hoist.shapes.drum_fittings import Clamp, Guide
from hoist.sizing.components.service import Service
from hoist.sizing.rigging.base_plate import Standing, size_base
from hoist.sizing.rigging.guide import guide_radius, size_guide
from hoist.sizing.rigging.reeving import Reeving, Site, choose_reeving
from hoist.sizing.rigging.reeving_proof import order_rope, prove_reeving
from hoist.sizing.tools.trial import Checks


@dataclass(frozen=True)
class Rigging:
    clamp: Clamp
    guide: Guide
    site: Site
    reeving: Reeving
    base: Base

    @property
    def rope_length(self) -> float:
        """To order."""
        return order_rope(SILENT, self.reeving, self.site)


def swept_radius(clamp: Clamp, service: Service) -> float:
    """Of the drum with its flanges, clamps and guide."""
    return max(service.task.rope_drive.flange_diameter / 2, guide_radius(service.task, clamp))


def choose_rigging(
    clamp: Clamp, tube_x: float, height: float, feet: Sequence[Standing], service: Service
) -> Rigging:
    """`height` is that of the drum's axis above the pads, and `feet` are of all else on the base."""
    guide = size_guide(Checks(), service.task, clamp, tube_x, height)
    feet = [*feet, *guide.feet]
    base = size_base(feet, height, ())
    site = Site(tube_x, swept_radius(clamp, service), height, 0.0, tuple((p.x, p.y) for p in base.pads))
    while True:  # the upper block may thicken the plate, under which the hook block must stay
        site = replace(site, underside=-base.plate.z[0])
        reeving = choose_reeving(site, service)
        base = size_base(feet, height, reeving.openings(site), reeving.feet)
        if -base.plate.z[0] <= site.underside:
            return Rigging(clamp, guide, site, reeving, base)


def prove_rigging(ledger: Ledger, rigging: Rigging, beside: float, service: Service) -> None:
    """`beside` is the least Y of what stands next to the drum. The clamp was proven as it was sized."""
    site, reeving = rigging.site, rigging.reeving
    size_guide(
        ledger, service.task, rigging.clamp, site.tube_x, site.height, slant=reeving.slant, beside=beside
    )
    prove_reeving(ledger, reeving, site, service)
