"""Sizes a hoist round a bought gearmotor: the unit, the drum on its pedestals, the torque arm, the brake."""

import math
from functools import partial

from hoist.errors import InputError
from hoist.kinds import Length, Number
from hoist.ledger import Ledger, Remedy
from hoist.provenance import recorded_as
from hoist.shapes.gearmotors import ARM_PLAY, TorqueArm
from hoist.sizing.components.service import Service
from hoist.sizing.concepts.bought.choice import EFFICIENCY, choose_unit, efficiency_of, gearmotor_for
from hoist.sizing.concepts.bought.gearmotor import Gearmotor
from hoist.sizing.concepts.bought.rating import Demand, prove_rating, record_unit
from hoist.sizing.concepts.bought.service_factor import GEARS_INERTIA
from hoist.sizing.concepts.bought.torque_arm import choose_arm, raised, with_welds
from hoist.sizing.concepts.bought.unit import BoughtUnit, arm_foot
from hoist.sizing.concepts.interface import Sizer
from hoist.sizing.drive import inertia
from hoist.sizing.drive.inertia import Train
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import size_drive
from hoist.sizing.drive.transients import prove_transients, settle_inertia
from hoist.sizing.frame.drum_unit import choose_drum_unit, prove_drum_unit
from hoist.sizing.frame.standing_drum import StandingDrum, clamp_for, stand_drum
from hoist.sizing.frame.stands import FLOOR_CLEARANCE, least_centre_height
from hoist.sizing.rigging.choice import prove_rigging, swept_radius
from hoist.sizing.tools.record import put_size
from hoist.sizing.tools.series import round_up
from hoist.sizing.tools.settle import settle
from hoist.spec.brake import BOUGHT as BOUGHT_BRAKE

MOST_ROUNDS = 4  # of the drum's height, which a thicker foot of its pedestal raises


def size_bought(ledger: Ledger, task: Task) -> BoughtUnit:
    if task.brake != BOUGHT_BRAKE:
        raise InputError(
            'brake: found a made brake with concept bought; accepted: kind = "bought", without disc_diameter '
            "and discs, since a gearmotor has no shaft for one of ours"
        )
    record, unit, _ = settle_inertia(ledger, partial(_design, task), None)
    ledger.adopt(record)
    return unit


def _design(task: Task, ledger: Ledger, train: Train | None) -> BoughtUnit:
    asked, scope, offer = task.spec.gearbox, ledger.train_scope("gearbox"), choose_unit(task, train)
    efficiency, diameter = efficiency_of(task.spec), task.rope_drive.tube.diameter
    efficiency = put_size(
        scope, "efficiency", efficiency, Number, "η", asked.efficiency, "usual for three helical stages"
    )
    if offer.growth > 1:  # this design is then thrown away, and only tells what else must grow
        wanted = round(offer.growth * diameter)
        scope.mended_by(Remedy.DRUM_DIAMETER | Remedy.RATIO).at_least(
            "drum_diameter", diameter, wanted, "the asked speed", Length, "give drum.diameter", "form"
        )
    ratio = recorded_as("gearbox.ratio", offer.unit.ratio)
    drive = size_drive(ledger, task, efficiency, ratio if offer.growth == 1 else None, train)
    service = Service.of(task, drive)
    record_unit(scope, offer.unit, asked)
    gearmotor = gearmotor_for(scope, task, offer.unit, drive)
    prove_rating(scope, offer.unit, Demand.of(scope, service, drive, gearmotor.rider))

    outboard, arm = _stand(ledger, gearmotor, service)
    parts = {
        "brake": (gearmotor.brake.size.inertia, 1.0),
        "gear_unit": (GEARS_INERTIA * drive.motor.inertia, 1.0),
        "drum": (outboard.inertia(task.rope_drive), drive.ratio),
    }
    measured = inertia.refer_train(ledger.scope("inertia"), parts)
    ledger.unconfirmed(
        "The gear unit's inertia, taken as {:.0%} of the rotor's, and its efficiency unless that is given.",
        GEARS_INERTIA,
    )
    prove_transients(ledger, task, drive, measured)
    ledger.assume("The gearmotor's maker fits the brake to the motor's tail, and answers for that shaft.")
    return BoughtUnit(drive, gearmotor, arm, outboard, measured)


def _stand(ledger: Ledger, gearmotor: Gearmotor, service: Service) -> tuple[StandingDrum, TorqueArm]:
    """Size and prove the drum and the torque arm, high enough for the gearmotor to clear the frame."""
    e, drum = gearmotor.envelope, choose_drum_unit(service, gearmotor.rider)
    forces = prove_drum_unit(ledger, drum, service)
    clamp, lowest = clamp_for(ledger, drum, service), choose_arm(gearmotor.arm_force, e.bore, service)

    def stood(height: float) -> tuple[tuple[Ledger, StandingDrum, TorqueArm], float]:
        arm = raised(lowest, height)
        feet = [arm_foot(arm, gearmotor)]
        outboard = stand_drum(record := ledger.fork(), drum, 0.0, forces, clamp, height, feet, service)
        near, needed = outboard.pedestals[0], 0.0
        if outboard.pedestal_faces[0] + near.length - near.foot_length < gearmotor.rider.shoulder:
            needed = e.radius + near.foot_thickness + near.foot_screws.head_height + FLOOR_CLEARANCE
            hint = "the gear unit hits the foot of the drum's pedestal: use more falls (up to 12)"
            record.at_least("gearbox.clearance", height, needed, "geometry", Length, hint, "room")
        return (record, outboard, arm), max(height, round_up(needed))

    round_parts = (
        max(swept_radius(clamp, service), gearmotor.brake.size.diameter / 2, e.input_radius) + FLOOR_CLEARANCE
    )
    least = max(least_centre_height(drum, e.motor, 2 * e.radius), round_parts, lowest.height)
    record, outboard, arm = settle(stood, round_up(least), MOST_ROUNDS)
    ledger.adopt(record)
    prove_rigging(ledger, outboard.rigging, math.inf, service)
    if not service.task.spec.gearbox.model:
        room, hint = e.towards_arm + arm.eye_radius, "lengthen gearbox.arm_length"
        ledger.at_least("torque_arm.room", e.arm_length, room + ARM_PLAY, "geometry", Length, hint, "room")
    ledger.assume("The rope leaves the drum on the side away from the torque arm.")
    return outboard, with_welds(ledger, arm, gearmotor.arm_force, service)


BOUGHT = Sizer(size_bought, usual_ratios=(20, 250), usual_efficiency=EFFICIENCY)
