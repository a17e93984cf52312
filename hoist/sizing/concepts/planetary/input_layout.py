"""Lays out the input shaft: sun 1, two bearings in the hollow journal, the brake's hub and the coupling.

Positions are z in the gear unit's stands. Spur teeth give no thrust, so each bearing stops the shaft in one
sense, with a little play, and the shaft comes out of the journal in one piece with both.
"""

from dataclasses import dataclass

from hoist.shapes import Shaft
from hoist.shapes.brakes import Brake
from hoist.shapes.drum_gears import SUN_GAP, THRUST_WASHER, GearUnit
from hoist.sizing.components.shafts.records import BRAKE, COUPLING
from hoist.sizing.components.shafts.turning import (
    HUB_CLASS,
    SEAL_CLASS,
    KeyedSeat,
    fillet_room,
    ring_room,
)
from hoist.sizing.concepts.planetary.stage import PlanetaryStage
from hoist.sizing.concepts.planetary.suns import neck_within, turn_sun
from hoist.sizing.drive.torques import Drive
from hoist.sizing.frame import stands
from hoist.sizing.frame.coupled import Coupled, motor_reach
from hoist.sizing.tools.series import round_up
from hoist.tables.bearings import Bearing

END_WALL = 5.0  # of the journal, behind the thrust washer
COLLAR = 5.0
COLLAR_GAP = 2.0
BEARING_PLAY = 0.3
UNDER_SLEEVE = 5.0  # of each bearing's seat; between them the shaft is relieved
SPANNER_ROOM = 6.0  # between the brake's cover with its screws and the coupling


@dataclass(frozen=True)
class InputSizes:
    bearing: Bearing
    brake_seat: KeyedSeat
    coupled: Coupled
    brake: Brake


@dataclass(frozen=True)
class InputShaft:
    sizes: InputSizes
    shaft: Shaft
    start: float
    bearings: tuple[float, float]  # where the inner and the outer one start
    face: float  # the journal's end, on which the brake stands

    @property
    def end(self) -> float:
        return self.start + self.shaft.length


def collar_start(unit: GearUnit) -> float:
    return unit.washers[0].start + THRUST_WASHER + END_WALL + COLLAR_GAP


def lay_out_input(
    sizes: InputSizes, stage: PlanetaryStage, unit: GearUnit, face: float, drive: Drive
) -> InputShaft:
    bearing, brake, carrier = sizes.bearing, sizes.brake, unit.carriers[0]
    neck = min(neck_within(stage.sun_root), bearing.bore)
    turning = turn_sun(stage, carrier, carrier.inside[0] + SUN_GAP, neck, collar_start(unit))

    inner, outer = turning.end + COLLAR, face - brake.cover.spigot_length - bearing.width
    turning.to(inner, "collar", bearing.shaft_shoulder)
    turning.bearing_seat(inner + bearing.width + UNDER_SLEEVE, "inner bearing seat", bearing)
    turning.to(outer - UNDER_SLEEVE, "relief", bearing.bore - 1)
    turning.bearing_seat(outer + bearing.width + ring_room(bearing.bore), "outer bearing seat", bearing)
    turning.ring("bearing ring", bearing.bore, outer + bearing.width, +1)
    assert brake.cover.seal is not None
    turning.to(face + brake.hub[0], "seal seat", brake.cover.seal.shaft, SEAL_CLASS)

    seat, hub, motor = sizes.coupled.seats[0], sizes.coupled.coupling.hub_length, drive.motor
    cover = round_up(face + brake.length, 0.5)
    # The bracket's foot reaches under the coupling, and no further.
    shoulder = cover + max(
        SPANNER_ROOM, stands.bracket_foot(motor.frame) - motor_reach(motor, sizes.coupled) - hub
    )
    turning.to(shoulder - fillet_room(seat.diameter), "brake seat", sizes.brake_seat.diameter, HUB_CLASS)
    turning.keyway(BRAKE, sizes.brake_seat, face + sum(brake.hub) / 2)
    turning.ring(f"{BRAKE} ring", sizes.brake_seat.diameter, face + brake.hub[1], +1)
    turning.to(shoulder + hub, "coupling seat", seat.diameter, HUB_CLASS)
    turning.keyway(COUPLING, seat, shoulder + hub / 2)
    return InputShaft(sizes, turning.shaft(), turning.start, (inner, outer), face)
