"""Chooses and proves the joint of a pot's lid: screws for the gasket and the thrust, dowels for the rest."""

import math
from collections.abc import Sequence
from dataclasses import replace

from hoist.elements import gasket
from hoist.elements.bolted_joint import BoltLoad
from hoist.elements.brake import hole_pressure, pin_shear
from hoist.fastenings import Dowels, tapped
from hoist.kinds import Force, Length, Number, Stress
from hoist.ledger import Ledger
from hoist.shapes import belts
from hoist.shapes.belts import Circle
from hoist.shapes.casings import IRON
from hoist.shapes.pots import SideLid
from hoist.sizing.bolts import group_load, prove_screws
from hoist.sizing.components.brakes.carrier import PIN_PRESSURE, PIN_SHEAR
from hoist.sizing.components.housings.rules import Proportions
from hoist.sizing.components.housings.trough_screws import DOWEL_LENGTHS, DOWELS
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.cases import all_round, overhang, overhung_shares
from hoist.sizing.components.shafts.checks import bent, cover_thrust, service_of
from hoist.sizing.components.shafts.records import ShaftSet
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import round_up
from hoist.stated import counted, derived, dimension, laid_out
from hoist.tables.materials import material

GASKET = 0.5
SPACINGS = (12, 10, 9, 8, 7, 6, 5, 4)  # diameters between the screws; a wider gap would let the lid gape
DOWEL_COUNTS = (2, 4, 6)
DOWEL_LAND = 4.0  # of the joint face, on each side of a dowel

LidLoad = tuple[float, float, float, float]  # its bearings' force in Y and Z, their moment, the input torque


def choose_lid(
    outline: Sequence[Circle], sets: Sequence[ShaftSet], rules: Proportions, service: GearService
) -> SideLid:
    """The side lid with the fewest screws and dowels that hold, or else with the strongest that fit."""
    rim, thickness, thread = rules.flange_width, rules.flange_thickness, rules.screw
    screws = tapped("socket", thread, thickness + GASKET, rules.engaged, (), (-1.0, 0.0, 0.0))
    rim_length = round_up(GASKET + screws.tapped_depth + 2)
    wall = rules.wall if rules.material == IRON else thickness  # a welded lid is one plate
    lid = SideLid(wall, thickness, rim, rim_length, GASKET, screws, Dowels(0, 0, ()), ())
    for spacing in SPACINGS:
        count = math.ceil(belts.perimeter(outline, rim / 2) / (spacing * thread.nominal))
        places = [(-thickness, y, z) for y, z in belts.spread(outline, rim / 2, 2 * count)]
        lid = replace(lid, screws=replace(screws, seats=tuple(places[::2])))
        if holds(_prove_screws, lid, outline, rules.material, sets, service):
            break

    # Between the screws, from the input's end on, so that two are as far apart as they can be.
    gaps = places[1::2]
    first = max(range(count), key=lambda i: gaps[i][1])
    length = max(n for n in DOWEL_LENGTHS if n <= thickness + rim_length - 3)
    loads = _bearing_loads(sets, service)
    for number in DOWEL_COUNTS:
        points = tuple(gaps[(first + round(i * count / number)) % count] for i in range(number))
        for diameter in (d for d in DOWELS if 0.8 * thread.nominal <= d <= rim - 2 * DOWEL_LAND):
            lid = replace(lid, dowels=Dowels(diameter, length, points))
            if holds(_prove_dowels, lid, rules.material, loads):
                return lid
    return lid


def prove_lid(
    ledger: Ledger,
    lid: SideLid,
    outline: Sequence[Circle],
    metal: str,
    sets: Sequence[ShaftSet],
    service: GearService,
) -> None:
    _prove_screws(ledger.scope("bolt_housing.joint"), lid, outline, metal, sets, service)
    _prove_dowels(ledger.scope("bolt_housing.dowel"), lid, metal, _bearing_loads(sets, service))
    ledger.assume(
        "The housing's lid is rigid. Its dowels alone carry the bearings' radial forces and the brake's "
        "torque; its screws keep the gasket seated while the thrusts of all shafts pull at once."
    )
    ledger.not_checked("Creep of the lid's gasket: tighten the lid's screws again after running in.")
    ledger.unconfirmed("The lid's dowels: the permissible shear and pressure.")


def _prove_screws(
    ledger: Ledger,
    lid: SideLid,
    outline: Sequence[Circle],
    metal: str,
    sets: Sequence[ShaftSet],
    service: GearService,
) -> None:
    seating = ledger.calc(
        "seating_force",
        gasket.seating_force,
        ledger.put("seating_stress", gasket.FIBRE_SEATING, Stress, "y", "table", gasket.SOURCE),
        dimension("gasket_width", lid.rim),
        ledger.put("gasket_length", belts.perimeter(outline, lid.rim / 2), Length, "U", "solved", "outline"),
        counted("screw_count", len(lid.screws.seats)),
    )
    thrusts = [(-service.peak_factor * cover_thrust(laid), laid.task.y) for laid in sets]
    pull = sum(group_load(lid.screws, (thrust, 0, 0), (0, y, 0)).axial for thrust, y in thrusts)
    load = BoltLoad(axial=pull, amplitude=service.pulsating * pull / 2, residual=seating, material=metal)
    prove_screws(ledger, lid.screws, load)


def _bearing_loads(sets: Sequence[ShaftSet], service: GearService) -> list[LidLoad]:
    """The peak loads on the lid, for each sense of rotation and each direction of an overhung load."""
    loads, braking = [], sets[0].task.torque * service_of(sets[0].task, service).peak_factor
    overhung = service.peak_factor * overhang(sets[-1])[0] * overhung_shares(sets[-1])[0]
    for turning in zip(*(laid.senses for laid in sets), strict=True):
        across = up = moment = 0.0
        for laid in turning:
            y, z = (-service.peak_factor * force for force in bent(laid).reactions[0][:2])
            across, up, moment = across + y, up + z, moment + laid.task.y * z
        # The output shaft is at Y = 0, so its overhung load adds no moment.
        loads += [(across + pull.real, up + pull.imag, moment, braking) for pull in all_round(overhung)]
    return loads


def _prove_dowels(ledger: Ledger, lid: SideLid, metal: str, loads: Sequence[LidLoad]) -> None:
    dowels = lid.dowels
    group = replace(lid.screws, seats=dowels.points)
    worst = max(
        group_load(group, (0, across, up), (lid.gasket, 0, 0), (moment + sense * braking, 0, 0)).transverse
        for across, up, moment, braking in loads
        for sense in (-1, 1)
    )
    ledger.put("count", len(dowels.points), Number, "i", "chosen", "the fewest that hold")
    force = ledger.put("force", worst, Force, "F", "solved", "statics, for the worst dowel")
    shear = ledger.calc("shear", pin_shear, force, dimension("diameter", dowels.diameter))
    held = min(lid.thickness, dowels.length - lid.thickness - lid.gasket)
    pressure = ledger.calc(
        "pressure",
        hole_pressure,
        force,
        dimension("diameter", dowels.diameter),
        laid_out("seated_length", held),
    )
    hint = "choose more falls (up to 12) or a smaller drum, or the split housing of spur3"
    ledger.at_most("shear", shear, PIN_SHEAR, "usual limit for a hardened pin", Stress, hint)
    allowed = derived("allowed_pressure", "c * R_m", c=PIN_PRESSURE, R_m=material(metal).tensile_strength)
    ledger.at_most("pressure", pressure, allowed, "usual limit for a pin's hole", Stress, hint)
