"""What all concepts share where the gear unit stands on its own: free shaft ends, and their proofs."""

from collections.abc import Sequence
from dataclasses import replace

from hoist.elements.key import reversal_factor
from hoist.kinds import Length, Number
from hoist.ledger import Ledger
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.ends import end_length
from hoist.sizing.components.shafts.records import COUPLING, FRONT, End, ShaftSet, ShaftTask
from hoist.sizing.components.shafts.turning import MOTOR_SHAFT_YIELD, fillet_room
from hoist.sizing.components.shafts.whirling import check_critical_speed
from hoist.sizing.drive.transmission import UnitTask

HUB_YIELD = MOTOR_SHAFT_YIELD  # that a customer's hub is counted on for: normalised C45, as a motor's shaft


def service_for(task: UnitTask) -> GearService:
    asked = task.spec.transmission
    return GearService(task, asked.application_factor, asked.peak)


def free_ends(task: UnitTask, input_side: int) -> tuple[tuple[End], tuple[End]]:
    """The ends of the input and the output shaft. The output's points to the front."""
    end = End(COUPLING, FRONT, HUB_YIELD, free=True)
    load = task.spec.transmission.overhung_load or 0.0
    return (replace(end, side=input_side),), (replace(end, overhung_load=load),)


def key_factor(ledger: Ledger, task: UnitTask) -> float:
    """The factor on the nominal torque that keys bear for good."""
    factor = task.spec.transmission.application_factor
    if task.reversing:
        factor /= ledger.calc("transmission.reversal_factor", reversal_factor, service_for(task).cases.cycles)
        ledger.unconfirmed("Keys: the factor for a torque that reverses.")
    source = "K_A, over f_W where the torque reverses"
    return float(ledger.put("transmission.key_factor", factor, Number, "f_key", "solved", source))


def in_service(shafts: Sequence[ShaftTask], factor: float, either_way: bool) -> list[ShaftTask]:
    """The shafts' tasks with this `factor` on their keys' torque, turning `either_way` or in one sense."""
    return [replace(each, either_way=either_way, key_factor=factor) for each in shafts]


def prove_free_shafts(ledger: Ledger, sets: Sequence[ShaftSet]) -> None:
    """Record the free ends' sizes, and check each shaft's critical speed."""
    for laid in sets:
        scope = ledger.train_scope(laid.task.name)
        for end in (end for end in laid.task.ends if end.free):
            seat = laid.sizes.keyed(end.role)
            length = end_length(end, seat) + fillet_room(seat.diameter)
            scope.put("end_diameter", seat.diameter, Length, "d", "solved", "the free end")
            scope.put("end_length", length, Length, "l", "table", "DIN 748-1")
        check_critical_speed(scope, laid)
    ledger.assume(
        "The hubs on the free ends yield at {:g} N/mm² or more, and cover their keys. The input is driven "
        "through a flexible coupling, and neither end takes an outer thrust.",
        HUB_YIELD,
    )
    ledger.unconfirmed("The classes and some lengths of the shaft ends of DIN 748-1.")
