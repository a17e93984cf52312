"""The load cases of FEM 1.001 for the hoist's steelwork, and the number of its lifts."""

from typing import NamedTuple

from hoist.elements import limiters
from hoist.elements import steelwork as formulas
from hoist.kinds import Number
from hoist.ledger import Ledger
from hoist.provenance import scalar
from hoist.sizing.drive.task import Task

# Where a hoist's ledger has the fields of `LoadCases`.
CASE_KEYS = (
    "load.cycles",
    "load.amplifier",
    "load.regular_factor",
    "load.exceptional_factor",
    "load.design_factor",
)


class LoadCases(NamedTuple):
    """The factors are multiples of the rated load."""

    cycles: float
    amplifier: float  # γ_c, also on the machine's own weight
    regular: float  # case I
    exceptional: float  # case III
    design: float  # the worse of the two, times its safety against yield


def load_cases(ledger: Ledger, task: Task, hoist_factor: float, stall_factor: float) -> LoadCases:
    duty, load = task.duty, task.spec.load
    cycles = ledger.calc(
        "cycles", formulas.working_cycles, duty.life, formulas.CYCLE_TIME, load.lift, load.speed
    )
    group = int(ledger.calc("appliance_group", formulas.appliance_group, cycles, duty.cubic_mean))
    amplifier = ledger.put("amplifier", formulas.AMPLIFIERS[group - 1], Number, "γ_c", "table", formulas.FEM)
    regular = ledger.calc("regular_factor", formulas.regular_factor, amplifier, hoist_factor)
    exceptional = ledger.calc("exceptional_factor", formulas.exceptional_factor, hoist_factor, stall_factor)
    both = formulas.REGULAR_SAFETY, regular, formulas.EXCEPTIONAL_SAFETY, exceptional
    design = ledger.calc("design_factor", formulas.design_factor, *both)
    ledger.calc("static_test", limiters.proof_load, limiters.STATIC_TEST, load.capacity)
    ledger.calc("dynamic_test", limiters.proof_load, limiters.DYNAMIC_TEST, load.capacity)
    return LoadCases(scalar(cycles), amplifier, scalar(regular), scalar(exceptional), scalar(design))
