"""Proves a split housing: the screws of its joint, feet and covers, its seals, and the oil temperature."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from hoist.elements.bolted_joint import BoltLoad
from hoist.elements.foot import foot_stress, stop_pressure
from hoist.elements.oil import loss
from hoist.fastenings import Screws
from hoist.kinds import Force, Stress
from hoist.ledger import Ledger, Remedy
from hoist.message import Message
from hoist.provenance import constant, scalar
from hoist.shapes.casings import Boss, Housing
from hoist.shapes.pots import Pot
from hoist.sizing.bolts import group_load, prove_screws
from hoist.sizing.components.housings.cover_proof import prove_adjusting_covers, prove_cover_screws
from hoist.sizing.components.housings.oil import Sump, check_seal, check_sump
from hoist.sizing.components.housings.rules import in_lug
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.cases import all_round, overhang, overhung_shares
from hoist.sizing.components.shafts.checks import bent, cover_thrust
from hoist.sizing.components.shafts.records import ShaftSet
from hoist.sizing.tools.holds import holds
from hoist.stated import derived, dimension, laid_out, solved
from hoist.tables.materials import material as metal_named

BASE_STEEL = "S275JR"
# Of the tensile strength, at the peak; low enough for grey iron under a pulsating load.
BENDING = constant(0.3)
PRESSURE = constant(0.6)  # likewise; iron bears far more in compression


def prove_housing(
    ledger: Ledger, housing: Housing, sets: Sequence[ShaftSet], service: GearService, tag: str = ""
) -> float:
    """Prove screws and seals, and return the rated force on the worst foot.

    `tag` is added to the ledger's keys for a second housing.
    """
    foot_force = prove_housing_screws(ledger, housing, sets, service, tag)
    check_seals(ledger, sets, service)
    return foot_force


def check_seals(ledger: Ledger, sets: Sequence[ShaftSet], service: GearService) -> None:
    for laid in sets:
        if laid.seals:  # those of one shaft are alike
            seal = next(iter(laid.seals.values()))
            scope = ledger.train_scope(f"shaft{laid.task.number}.seal")
            check_seal(scope, seal, laid.task.speed, service.speed_hint)


def check_heat(
    ledger: Ledger, housing: Housing | Pot, sets: Sequence[ShaftSet], tag: str = "", *, service: GearService
) -> None:
    """Check the oil's temperature in a hoist. Without a `tag`, `sets` run from motor to drum."""
    first, last = sets[0].task, sets[-1].task
    delivered = last.torque if tag else service.task.output_torque
    lost = ledger.calc(f"gearbox.loss{tag}", loss, first.torque, first.speed, delivered, last.speed)
    sump = Sump(housing.outline, housing.width, housing.wall)
    check_sump(ledger.mended_by(Remedy.LARGER_HOUSING), service.task, lost, sump, tag)


def prove_housing_screws(
    ledger: Ledger,
    housing: Housing,
    sets: Sequence[ShaftSet],
    service: GearService,
    tag: str = "",
    across: float = 0.0,
) -> float:
    """Prove the screws of joint, feet and covers, and return the rated force on the worst foot.

    `across` is the peak torque of a worm shaft along Y.
    """
    lift = service.peak_factor * _lid_force(housing, sets)
    load = BoltLoad(axial=lift, amplitude=service.pulsating * lift / 2, material=housing.material)
    prove_screws(ledger.scope(f"bolt_housing{tag}.joint"), in_lug(housing.boss_screws), load)

    scope, screws = ledger.scope(f"bolt_housing{tag}.feet"), housing.foot_screws
    load = foot_load(screws, housing.material, sets, service, across)
    if load.transverse and not holds(prove_screws, screws, load):
        _prove_stops(ledger.scope(f"housing{tag}"), screws, load)
        load = replace(load, transverse=0.0)
    prove_screws(scope, screws, load)
    if housing.pads:
        (low, high), lever = housing.pads[0], housing.legs[0].x[0] - screws.seats[0][0]
        prove_sole(scope, load.axial, lever, high - low, screws.grip, housing.material)

    prove_covers(ledger, sets, housing.bosses, housing.material, service)
    ledger.assume(
        "The screws beside the bearings alone hold the lid down, in either sense of the torque; the dowels "
        "and the bearings take the forces along the joint. The gearbox's weight is not counted on its feet."
    )
    return load.axial / service.peak_factor


def _prove_stops(ledger: Ledger, screws: Screws, load: BoltLoad) -> None:
    """Prove a foot's edge against a stop on the base, where friction cannot hold an overhung load."""
    force = len(screws.seats) * load.transverse
    force = ledger.put("stop_force", force, Force, "F_Q", "solved", "the worst foot's share, on every foot")
    pressure = ledger.calc(
        "stop_pressure",
        stop_pressure,
        force,
        laid_out("stop_width", screws.room),
        dimension("stop_height", screws.grip),
    )
    source = Message("{:g} of the tensile strength", PRESSURE)
    ledger.at_most(
        "stop",
        pressure,
        derived("allowed_pressure", "c * R_m", c=PRESSURE, R_m=metal_named(load.material).tensile_strength),
        source,
        Stress,
    )
    ledger.warn(
        "Friction under the feet does not hold an overhung load that acts sideways. Fit stops on the base "
        "against all feet, each for {:.3g} kN.",
        force / 1000,
    )


def foot_load(
    screws: Screws, material: str, sets: Sequence[ShaftSet], service: GearService, across: float = 0.0
) -> BoltLoad:
    """The load on the worst foot screw from the shafts' torques and an overhung load, at their worst."""
    torque = service.peak_factor * sum(laid.task.torque for laid in sets if laid.task.ends)
    load_of = partial(
        group_load, screws, material=material, tapped_in=BASE_STEEL, pulsating=service.pulsating
    )
    force, z = overhang(sets[-1])
    at = (sets[-1].start + z, sets[-1].task.y, 0.0) if force else None
    loads = [
        load_of((0.0, pull.real, pull.imag), at, (sense * torque, across, 0))
        for sense in (-1, 1)
        for pull in all_round(service.peak_factor * force)
    ]
    worst = max(loads, key=lambda load: load.axial)
    return replace(worst, transverse=max(load.transverse for load in loads)) if force else worst


def sole_thickness(pull: float, lever: float, width: float, material: str) -> float:
    """The least thickness of a foot that bears the bending from its screw's `pull` on this `lever`."""
    return math.sqrt(foot_stress(pull, lever, width, 1.0) / _allowed_bending(material))


def prove_sole(
    ledger: Ledger, pull: float, lever: float, width: float, thickness: float, material: str
) -> None:
    """Check the bending of a foot as a cantilever under its screw, with no help from gussets."""
    stress = ledger.calc(
        "sole_stress",
        foot_stress,
        solved("sole_force", pull, "statics, for the worst screw"),
        laid_out("sole_lever", lever),
        dimension("sole_width", width),
        dimension("sole_thickness", thickness),
    )
    source = Message("{:g} of the tensile strength", BENDING)
    ledger.at_most("sole", stress, _allowed_bending(material), source, Stress)


def _allowed_bending(material: str) -> float:
    return scalar(derived("allowed_stress", "c * R_m", c=BENDING, R_m=metal_named(material).tensile_strength))


def prove_covers(
    ledger: Ledger, sets: Sequence[ShaftSet], bosses: Sequence[Boss], material: str, service: GearService
) -> None:
    """Prove the screws of each cover that takes an axial force, and the covers of adjusted bearings."""
    for laid, boss in zip(sets, bosses, strict=True):
        if thrust := cover_thrust(laid):
            prove = prove_adjusting_covers if laid.sizes.bearing.adjusted else prove_cover_screws
            prove(ledger, laid.task.number, boss.rear.cover, material, thrust, service)


def _lid_force(housing: Housing, sets: Sequence[ShaftSet]) -> float:
    """The largest pull on a screw beside a bearing, by the lever rule, at the rated load."""
    places = sorted({y for _, y, _ in housing.boss_screws.seats}, reverse=True)
    worst, lifts = 0.0, [bent(laid).reactions for laid in sets]
    for side in (0, 1):
        for sense in (-1, 1):
            pulls = [0.0] * len(places)
            for i, laid in enumerate(sets):
                lift = max(
                    sense * lifts[i][side][1] + overhang(laid)[0] * abs(overhung_shares(laid)[side]), 0
                )
                share = (laid.task.y - places[i + 1]) / (places[i] - places[i + 1])
                pulls[i] += share * lift
                pulls[i + 1] += (1 - share) * lift
            worst = max(worst, *pulls)
    return worst
