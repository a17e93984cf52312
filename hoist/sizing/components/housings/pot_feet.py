"""The skids that a pot housing stands on, and their screws."""

import math
from collections.abc import Sequence

from hoist.fastenings import IN_STEEL, Screws, tapped
from hoist.ledger import Ledger
from hoist.shapes.belts import Circle
from hoist.shapes.casings import Block
from hoist.shapes.pots import Pot, Skid
from hoist.sizing.bolts import prove_screws
from hoist.sizing.components.housings.proof import foot_load, prove_sole, sole_thickness
from hoist.sizing.components.housings.rules import Proportions
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.records import ShaftSet
from hoist.sizing.tools.series import round_up

LID_CLEARANCE = 2.0  # over the heads of the screws, as the lid is drawn off
WEB_SET_BACK = 2.0  # from the lid's face


def choose_feet(
    outline: Sequence[Circle],
    sets: Sequence[ShaftSet],
    width: float,
    rules: Proportions,
    service: GearService,
) -> tuple[tuple[Skid, ...], Screws]:
    """Three skids with their screws: at both ends of the floor, and between the last two shafts."""
    thread, wall, reach = rules.foot_screw, rules.wall, rules.rail_reach
    (start, z, corner), (end, *_) = outline[-2:]
    places, floor = (start, round(sets[-2].task.y / 2), end), z - corner
    half, out = round_up((thread.tool_diameter + wall) / 2), reach - thread.tool_diameter / 2 - 0.5
    top = math.floor(
        floor - rules.flange_width - LID_CLEARANCE - thread.washer_thickness - thread.hex_head_height
    )
    seats = tuple((x, y, top) for y in places for x in (-out, width + out))

    pull = foot_load(tapped("hex", thread, 1, IN_STEEL, seats), rules.material, sets, service).axial
    needed = sole_thickness(pull, out + WEB_SET_BACK, 2 * half, rules.material)
    thickness = rules.plate(max(1.3 * thread.nominal, needed))
    web = math.floor(min(1.5 * wall, half - 2))
    sunk = round_up(wall / 4, 0.5)  # the web ends this far within the walls
    skids = tuple(
        Skid(
            Block((-reach, width + reach), (y - half, y + half), (top - thickness, top)),
            Block((WEB_SET_BACK, width + sunk), (y - web, y + web), (top - 1, floor - sunk)),
        )
        for y in places
    )
    return skids, tapped("hex", thread, thickness, IN_STEEL, seats)


def prove_feet(ledger: Ledger, pot: Pot, sets: Sequence[ShaftSet], service: GearService) -> float:
    """Prove the skids and their screws, and return the rated force on the worst screw."""
    scope, load = ledger.scope("bolt_housing.feet"), foot_load(pot.foot_screws, pot.material, sets, service)
    prove_screws(scope, pot.foot_screws, load)
    sole, web = pot.skids[0].sole, pot.skids[0].web
    lever = web.x[0] - pot.foot_screws.seats[0][0]
    prove_sole(scope, load.axial, lever, sole.y[1] - sole.y[0], pot.foot_screws.grip, pot.material)
    ledger.assume("The gearbox's weight is not counted on its feet.")
    return load.axial / service.peak_factor
