"""Finds the service factor: the drive group's, raised for more starts or more inertia than it allows for."""

from hoist.elements import gear_unit as formulas
from hoist.kinds import Number
from hoist.ledger import Ledger
from hoist.provenance import constant, scalar, tabled
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import Drive, light_rotor
from hoist.stated import derived, solved
from hoist.tables.drive_groups import group_starts
from hoist.tables.gear_units import LOAD_CLASSES, load_class, service_factor

# Of the rotor's, for the unit's gears and its adapter; the table has no figure.
GEARS_INERTIA = constant(0.15)


def find_service_factor(ledger: Ledger, task: Task, drive: Drive) -> float:
    if given := task.spec.gearbox.service_factor:
        return ledger.put("service_factor", given, Number, "f_B", "given", "spec")
    duty, motor, brake = task.duty, drive.motor, drive.braking.bought
    assert brake is not None
    source = "a crane builder's rule, by drive group"
    usual = ledger.put("group_factor", service_factor(duty.group), Number, "f_0", "table", source)
    allowed, _ = group_starts(duty.group)
    starts = ledger.calc(
        "starts_factor", formulas.starts_factor, duty.starts_per_hour, tabled("FEM 9.683", allowed)
    )

    driven = solved("load.planned_driven_inertia", drive.masses.driven, "before the parts are sized")
    inertias = (
        derived("external_inertia", "J_d + c * J_M", J_d=driven, c=GEARS_INERTIA, J_M=motor.inertia),
        derived(
            "motor_inertia", "J_M + J_B", J_M=light_rotor(motor), J_B=tabled("brake", brake.size.inertia)
        ),
    )
    ratio = ledger.calc("inertia_ratio", formulas.inertia_ratio, *inertias)
    hint = "no load class covers this: ask the maker for gearbox.service_factor, and give it"
    ledger.at_most("inertia_ratio", ratio, LOAD_CLASSES[-1][1], formulas.SELECTION, Number, hint, "form")
    name, shocks = load_class(ratio)
    ledger.put("load_class", name, Number, "", "table", formulas.SELECTION)
    shocks = ledger.put(
        "inertia_factor", shocks, Number, "f_J", "table", "a maker's step from class II to III"
    )
    return scalar(ledger.calc("service_factor", formulas.service_factor, usual, starts, shocks))
