"""Records and checks the reeving as it is built."""

import math

from hoist.elements import drum
from hoist.elements import reeving as formulas
from hoist.elements.rope import order_length
from hoist.kinds import Angle, Length, Mass, Number
from hoist.ledger import Ledger, Remedy
from hoist.message import Message
from hoist.provenance import ABSENT, recorded_as, scalar, tabled
from hoist.shapes.blocks import Anchor
from hoist.shapes.falls import ALONG, path_length
from hoist.sizing.components.service import Service
from hoist.sizing.rigging.axles import rim_reach
from hoist.sizing.rigging.block_mass import hook_block_mass
from hoist.sizing.rigging.blocks import prove_hook_block
from hoist.sizing.rigging.cheeks import SIDE_PULL
from hoist.sizing.rigging.dead_end import prove_dead_end, socket_allowance
from hoist.sizing.rigging.hook import size_hook
from hoist.sizing.rigging.reeving import Reeving, Site, least_headroom, least_spread
from hoist.sizing.rigging.sheaves import check_given_sheave, prove_wheel
from hoist.sizing.rigging.upper_block import prove_upper_block
from hoist.sizing.rope_drive.layout import FREE_SPREAD_ANGLE
from hoist.sizing.rope_drive.proof import SPREAD_ANGLE, TWIN_DISTANCE, record_hang, spread_is_given
from hoist.stated import derived, laid_out

FLEET = "GOST 33710"
MORE_HEADROOM = "enlarge reeving.headroom or leave it out"


def prove_reeving(ledger: Ledger, reeving: Reeving, site: Site, service: Service) -> None:
    """Prove clearances, fleet angles, sheaves, blocks, hook and dead end, and record the rope's length."""
    axles, pin = reeving.axles, reeving.lower.axle.pin
    _check_room(ledger, reeving, site, service)
    _check_fleet(ledger, reeving, service)
    if reeving.drive.falls > 1:
        reeving.hanging.check(ledger.scope("reeving"), reeving.spread)
    if axles.wheel:
        prove_wheel(ledger, "sheave", axles.wheel, True, service)
        if service.task.spec.reeving.sheave_diameter:
            check_given_sheave(ledger, axles.wheel, rim_reach(axles, service), service)
    size_hook(ledger, service, pin.gap, cheek=pin.wall)
    prove_hook_block(ledger, reeving.lower, axles, reeving.hook, service)
    if reeving.upper:
        prove_upper_block(ledger, reeving.upper, axles, reeving.falls, service)
    prove_dead_end(ledger, axles.end, service)
    _check_tackle(ledger.scope("reeving"), reeving, service)
    saddle = reeving.headroom - reeving.lower.bores[1][1] + reeving.hook.saddle
    ledger.put("hook.highest", saddle, Length, "h_H", "solved", "from the drum's axis to the hook's saddle")
    ledger.assume(
        "Every fall carries the drum's rope force, and every sheave two of them. The hook block hangs where "
        "their sideways pulls balance."
    )
    ledger.assume(
        "Sheaves, cheeks, feet and link take a side pull of {:g}° in every lift and in the stall.",
        round(math.degrees(SIDE_PULL)),
    )
    order_rope(ledger.scope("rope"), reeving, site)


def _check_room(ledger: Ledger, reeving: Reeving, site: Site, service: Service) -> None:
    spec, drive = service.task.spec, reeving.drive
    if not spread_is_given(spec):
        own = ledger.scope("reeving")
        angle = record_hang(own, spec, drive.ratio, drive.least_sheave, reeving.spread, reeving.headroom)
        if reeving.upper:
            hint: str = Message("{}, or give reeving.spread too", MORE_HEADROOM)
            own.mended_by(Remedy.HEADROOM).at_most(
                "spread_angle", angle, FREE_SPREAD_ANGLE, "DIN 15020-1", Angle, hint, "form"
            )
    elif reeving.upper and SPREAD_ANGLE in dict(spec.frozen.sizes or ()):  # a frozen design keeps its limit
        angle = formulas.spread_angle(reeving.spread, drive.least_sheave, reeving.headroom)
        ledger.mended_by(Remedy.HEADROOM).at_most(
            SPREAD_ANGLE, float(angle), FREE_SPREAD_ANGLE, "DIN 15020-1", Angle, MORE_HEADROOM, "form"
        )
    if reeving.upper:
        hint = "the upper block hits the drum, its rope or a pedestal: enlarge reeving.spread or leave it out"
        ledger.at_least(
            "sheave.spread", reeving.spread, least_spread(reeving, site), "geometry", Length, hint, "form"
        )
    hint = Message("the hook block hits the frame or the rope's dead end: {}", MORE_HEADROOM)
    least = least_headroom(reeving, site)
    ledger.at_least("sheave.headroom", reeving.headroom, least, "geometry", Length, hint, "room")


def _check_fleet(ledger: Ledger, reeving: Reeving, service: Service) -> None:
    """Check the fleet angles at drum and sheaves. A fall too short to exist counts as 1 mm long."""
    drive, (first, *others) = reeving.drive, reeving.falls
    tube, limit = drive.tube, drive.fleet_limit
    if drive.rope_ends == 2:
        apart = round(drive.twin_distance - 2 * first.step, 3)
        ledger.put(TWIN_DISTANCE, apart, Length, "l_T", "solved", "between the outer falls, at the block")
    hint = "enlarge drum.diameter or leave it out, or use fewer falls"
    top = ledger.calc(
        "drum.fleet_angle_top",
        drum.top_fleet_angle,
        tube.pitch,
        tube.diameter,
        laid_out("top_offset", first.step),
        laid_out("top_fall_length", max(first.length, 1)),
    )
    ledger.at_most("drum.fleet_angle_top", top, limit, FLEET, Angle, hint, "form")
    if drive.falls > 1:  # a single fall hangs wherever it leaves the drum
        turns, dead, pitch, way = drive.sweep(service.task.spec.drum.dead_turns, drive.lift)
        bottom = ledger.calc(
            "drum.fleet_angle_bottom",
            drum.bottom_fleet_angle,
            laid_out("swept_turns", turns, Number),
            dead,
            pitch,
            recorded_as("reeving.headroom", reeving.headroom),
            way,
        )
        ledger.at_most("drum.fleet_angle_bottom", bottom, limit, FLEET, Angle, hint, "form")
    if others:
        worst = max(others, key=lambda fall: abs(fall.step) / max(fall.length, 1))
        angle = ledger.calc(
            "sheave.fleet_angle",
            formulas.fleet_angle,
            laid_out("fall_offset", worst.step),
            laid_out("fall_length", max(worst.length, 1)),
        )
        ledger.at_most("sheave.fleet_angle", angle, limit, FLEET, Angle, MORE_HEADROOM, "form")


def _check_tackle(ledger: Ledger, reeving: Reeving, service: Service) -> None:
    drive = reeving.drive
    block = ledger.put("block_mass", hook_block_mass(reeving), Mass, "m_B", "solved", "its dimensions")
    drop = derived("drop", "H + h", H=drive.lift, h=recorded_as("reeving.headroom", reeving.headroom))
    hanging = drive.falls, drop, tabled("rope", drive.rope.mass_per_length)
    built = ledger.calc("built_tackle", formulas.built_tackle, block, *hanging)
    if service.task.spec.load.tackle is None:
        ledger.mended_by(Remedy.TACKLE).at_least(
            "tackle", drive.tackle, built, "the built hook block", Mass, "give load.tackle", "form"
        )
    elif built > drive.tackle:
        ledger.warn(
            "load.tackle is {:g} kg, but the hook block weighs {:.0f} kg and the hanging rope "
            "{:.0f} kg. The proofs count the given value: raise it, or leave it out.",
            *(drive.tackle, block, built - block),
        )


def order_rope(ledger: Ledger, reeving: Reeving, site: Site) -> float:
    """Record and return the length of rope to order."""
    drive, end, first = reeving.drive, reeving.axles.end, reeving.falls[0]
    turn = math.hypot(math.pi * drive.tube.diameter, drive.tube.pitch)
    leaving = math.cos(reeving.lead) * first.direction + math.sin(reeving.lead) * ALONG
    # Where the falls have no room, a check has failed, and their straight lengths must do.
    roomy = reeving.headroom >= least_headroom(reeving, site)
    free = path_length(first.start, leaving, reeving.legs) if roomy else drive.ratio * reeving.headroom
    turns = drive.wound_turns + (drive.tube.layers > 1)  # the end on the flange takes less than a turn
    wound = ledger.put("wound_length", turns * turn, Length, "L_w", "solved", "geometry")
    free = ledger.put("reeved_length", free, Length, "L_f", "solved", "geometry, with the hook at the top")
    spare = 0.0
    if isinstance(end, Anchor):
        spare = socket_allowance(end.socket, drive.rope.rotation_resistant) - end.socket.held
    return scalar(
        ledger.calc(
            "length",
            order_length,
            drive.rope_ends,
            wound,
            free,
            laid_out("socket_length", spare) if spare else ABSENT,
        )
    )
