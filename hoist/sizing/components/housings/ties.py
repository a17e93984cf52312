"""Sizes and proves the webs that tie a split housing's bosses to the lugs between them."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from hoist.elements.housing import tie_stress
from hoist.kinds import Length
from hoist.ledger import Ledger
from hoist.shapes.casings import LUG_RIM, Housing
from hoist.sizing.components.housings.loads import BossLoad
from hoist.sizing.components.service import GearService
from hoist.sizing.components.walls import check_wall
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import PLATES
from hoist.stated import STATICS, dimension, solved


def with_strong_ties(h: Housing, loads: Sequence[BossLoad], service: GearService) -> Housing:
    """The housing with the thinnest ties that hold. They stay narrower than the lugs."""
    widest = int(h.lug_width - LUG_RIM)
    for thicker in (t for t in (PLATES if h.welded else range(widest + 1)) if h.wall < t <= widest):
        if holds(prove_ties, h, loads, service):
            break
        h = replace(h, tie=float(thicker))
    return h


def prove_ties(ledger: Ledger, h: Housing, loads: Sequence[BossLoad], service: GearService) -> None:
    """Prove the worst tie. Where a lug all but fills the gap between two bosses, there is none."""
    ties = []
    for side, own in enumerate((loads[::2], loads[1::2])):
        for (near, one), (far, other) in pairwise(zip(h.bosses, own, strict=True)):
            radii = [(boss.rear, boss.front)[side].outside_radius for boss in (near, far)]
            if near.y - far.y - sum(radii) > h.lug_width + h.wall:
                ties.append((one.radial, other.radial, radii[0], radii[1], h.wall, h.tie))
    if ties:
        tie = ledger.put("tie", h.tie, Length, "t", "chosen", "the thinnest that holds")
        worst = max(ties, key=lambda each: tie_stress(*each))
        forces = solved("first_tie_force", worst[0], STATICS), solved("second_tie_force", worst[1], STATICS)
        bosses = dimension("first_tie_radius", worst[2]), dimension("second_tie_radius", worst[3])
        stress = ledger.calc("tie_stress", tie_stress, *forces, *bosses, dimension("wall", h.wall), tie)
        check_wall(ledger, "tie", stress, h.material, h.wall, service)
