"""Lays out the bought level wind of a drum with several layers, and sets it for the fleet angle's limits.

The rope must meet each flange at a small angle, or it piles up there. A rope that hangs from the drum has
none, since the hook follows it. So the level wind's stroke stops short of the flanges, and gives it one.
"""

import math
from dataclasses import replace

from hoist.elements import anchorage
from hoist.elements import layers as formulas
from hoist.elements.bolted_joint import BoltLoad
from hoist.fastenings import IN_STEEL, Screws, tapped
from hoist.kinds import Angle, Length
from hoist.ledger import SILENT, Ledger
from hoist.provenance import recorded_as, scalar
from hoist.shapes import DrumTube
from hoist.shapes.winches import LevelWind
from hoist.sizing.bolts import group_load, least_screws, prove_screws
from hoist.sizing.components.service import Service
from hoist.sizing.rigging.blocks import BASE_STEEL
from hoist.sizing.rigging.guide import CLEARANCE, FLEET_ANGLE, LARGEST_SLANT
from hoist.sizing.rigging.pads import PAD_MARGIN
from hoist.sizing.rigging.reeving import ROPE_ROOM, Reeving
from hoist.sizing.rope_drive.choice import RopeDrive
from hoist.sizing.tools.series import round_up
from hoist.stated import derived, laid_out
from hoist.tables.fasteners import Thread

LEAST_ANGLE = math.radians(0.5)  # at a flange (GOST 33710)
LARGEST_ANGLE = math.radians(2)  # on a drum with several layers (DNV-ST-0378)
POSITIONING = 0.5  # mm within which the carriage follows the drum
SHORTEST_LEAD = 130.0  # from the drum to the rollers, in plays of the rope; it keeps both angles


def _size(tube: DrumTube) -> float:
    return max(40.0, round_up(4 * tube.rope_diameter, 10))


def _roller(tube: DrumTube) -> float:
    return max(16.0, round_up(2.5 * tube.rope_diameter, 2))


def _gap(tube: DrumTube) -> float:
    """The gap between the rollers. A new rope may be 5 % thicker than its size."""
    return round_up(1.05 * tube.rope_diameter + 0.5, 0.5)


def _play(tube: DrumTube) -> float:
    """How far the rope may be from where the level wind should hold it."""
    return (_gap(tube) - tube.rope_diameter) / 2 + POSITIONING


def _side(tube: DrumTube) -> float:
    """The Y of the rail's side, which leaves the frame's slot for the rope free."""
    return math.ceil(ROPE_ROOM * tube.rope_diameter - tube.diameter / 2) + PAD_MARGIN + 1


def overhang(tube: DrumTube) -> float:
    """How far rail and carriage reach beyond each end of the tube."""
    return round_up(_gap(tube) / 2 + _roller(tube) - tube.margin)


def least_height(drive: RopeDrive) -> float:
    """The least height of the drum's axis over the pads, at which the level wind passes under the flanges."""
    tube, size, flange = drive.tube, _size(drive.tube), drive.flange_diameter / 2 + CLEARANCE
    carriage = math.sqrt(flange**2 - min(_side(tube) + size, 0.0) ** 2) + LevelWind.TOP * size
    lead = SHORTEST_LEAD * _play(tube) + LevelWind.ROLLERS * size
    return round_up(max(flange + LevelWind.RAIL * size, carriage, lead))


def stand_level_wind(service: Service, tube_x: float, height: float) -> LevelWind:
    """The level wind with its feet, before the rope's way is known."""
    tube = service.task.rope_drive.tube
    size, y = _size(tube), _side(tube)
    rail = tube_x - overhang(tube), tube_x + tube.length + overhang(tube)

    def screws(thread: Thread) -> Screws:
        foot = LevelWind.FOOT * size
        room = tapped("socket", thread, foot, IN_STEEL, ()).room
        xs = rail[0] + room / 2 + 1, rail[1] - room / 2 - 1
        seats = tuple((x, y + size + (row + 0.5) * room, foot - height) for x in xs for row in (0, 1))
        return tapped("socket", thread, foot, IN_STEEL, seats)

    force = _side_pull(SILENT, service)
    held = least_screws(screws, lambda each: _foot_load(each, force, tube, service), what="the level wind")
    return LevelWind(size, _roller(tube), _gap(tube), rail, y, -height, held)


def set_level_wind(ledger: Ledger, wind: LevelWind, reeving: Reeving, service: Service) -> LevelWind:
    """Fit the level wind to the rope's way, and prove it under `drum.level_wind.`"""
    own, drive = ledger.scope("drum.level_wind"), service.task.rope_drive
    tube, fall, slant, level = drive.tube, reeving.falls[0], reeving.slant, wind.z(LevelWind.ROLLERS)
    play = own.put("play", _play(tube), Length, "e", "chosen", "between the rollers, and of the carriage")
    # The rope is shortest when it hangs plumb, and longest at its slant with the hook at the top.
    leads = sorted((-level, (fall.start[2] - level) / math.cos(slant)))
    short = round_up(leads[1] * math.tan(LEAST_ANGLE) + play, 0.1)
    own.put("set_back", short, Length, "a", "chosen", "of the stroke's ends, for the least fleet angle")
    stroke = math.floor(10 * (tube.turns * tube.pitch - 2 * short)) / 10
    own.put("stroke", stroke, Length, "l", "chosen", "between the outermost turns, less the set-back")
    least = own.calc(
        "least_fleet_angle",
        formulas.roller_fleet_angle,
        derived("least_offset", "a - e", a=recorded_as("set_back", short), e=play),
        laid_out("longest_lead", leads[1]),
    )
    largest = own.calc(
        "largest_fleet_angle",
        formulas.roller_fleet_angle,
        derived("largest_offset", "a + e", a=recorded_as("set_back", short), e=play),
        laid_out("shortest_lead", leads[0]),
    )
    hint = "the rope leaves the drum too flat for its guide: raise reeving.headroom or lower reeving.spread"
    own.at_least("least_fleet_angle", least, LEAST_ANGLE, "GOST 33710", Angle, hint, "form")
    own.at_most("largest_fleet_angle", largest, LARGEST_ANGLE, formulas.DNV, Angle, hint, "form")
    inward = math.atan((wind.y + tube.diameter / 2 - tube.rope_diameter) / -wind.floor)
    own.at_most("slant", abs(slant), LARGEST_SLANT if slant >= 0 else inward, "geometry", Angle, hint, "form")
    hint = "raise the drum above the base"
    own.at_least("base", -wind.floor, least_height(drive), "geometry", Length, hint, "form")

    force = _side_pull(own, service)
    prove_screws(ledger.scope("bolt_level_wind"), wind.screws, _foot_load(wind.screws, force, tube, service))
    ledger.assume(
        "The level wind follows the encoder on the drum's shaft, and stops the hoist if it falls out of "
        "step. Its maker answers for rollers, rail and drive, by the side pull in the bill of materials."
    )
    ledger.unconfirmed("The level wind's envelope, and that it follows the drum within {:g} mm.", POSITIONING)
    outermost = min(fall.y_at(level - wind.roller / 2), -tube.top_diameter / 2)
    x = fall.start[0] + fall.step * leads[1] / max(fall.length, leads[1])
    return replace(wind, x=x, reach=math.floor(outermost - tube.rope_diameter), stroke=stroke, force=force)


def _side_pull(ledger: Ledger, service: Service) -> float:
    pull = derived(
        "peak_force", "f_III * S", f_III=service.cases.exceptional, S=service.task.rope_drive.force
    )
    return scalar(ledger.calc("side_pull", anchorage.side_pull, pull, FLEET_ANGLE))


def _foot_load(screws: Screws, force: float, tube: DrumTube, service: Service) -> BoltLoad:
    """The worst screw's load from the side pull, with the rope at the largest slant that is allowed."""
    (x, _, seat), size = screws.seats[0], _size(tube)
    level = seat + (LevelWind.ROLLERS - LevelWind.FOOT) * size
    y = level * math.tan(LARGEST_SLANT) - tube.top_diameter / 2 / math.cos(LARGEST_SLANT)
    pulsating = service.hoist_factor / service.cases.exceptional
    return group_load(screws, (force, 0.0, 0.0), (x, y, level), tapped_in=BASE_STEEL, pulsating=pulsating)
