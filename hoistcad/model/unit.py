"""A machine with its solids, lists and findings: all that a writer needs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from assemblies.bom import Bom, Position, count_parts, record_totals
from assemblies.cavities import record_cavities
from assemblies.collisions import Inspector, record_findings
from assemblies.fits import Seat, collect_fits
from assemblies.model import Machine, Part
from assemblies.solids import Body, make_bodies
from assemblies.tasks import Progress, Runner, Task, in_turn
from hoistcad.model.outcome import Outcome


@dataclass(frozen=True)
class BuiltUnit:
    outcome: Outcome
    machine: Machine
    bodies: dict[Part, Body]
    bom: Bom
    seats: list[Seat]
    language: str
    drafts: Mapping[str, bytes] = field(default_factory=dict)  # files made ahead, by their paths

    @property
    def made(self) -> list[Position]:
        """The positions that get files of their own."""
        return [position for position in self.bom.values() if position.file]


def complete(
    machine: Machine,
    outcome: Outcome,
    language: str,
    progress: Progress,
    run: Runner = in_turn,
    light: bool = False,
    meanwhile: Callable[[BuiltUnit], Mapping[str, Task]] | None = None,
) -> BuiltUnit:
    """Make, count and inspect the parts. Masses and findings are entered in the outcome's ledger.

    `light` is that of `make_bodies`. `meanwhile` gives the drafts' tasks, to run beside the inspection.
    """
    bodies = make_bodies(machine, progress, run, light)
    bom = count_parts(machine, bodies)
    unit = BuiltUnit(outcome, machine, bodies, bom, collect_fits(machine, bom), language)
    record_totals(bom, outcome.ledger)
    drafts = meanwhile(unit) if meanwhile else {}
    inspector = Inspector(machine, bodies)
    # The long tasks first, so that the short ones fill the gaps.
    long = [name for name, task in drafts.items() if task.here]
    short = [name for name in drafts if name not in long]
    results = run(
        [*map(drafts.__getitem__, long), *inspector.tasks, *map(drafts.__getitem__, short)], progress
    )
    found = slice(len(long), len(long) + len(inspector.tasks))
    record_findings(inspector.findings(results[found], progress), bom, outcome.ledger)
    record_cavities(bodies, bom, outcome.ledger)
    del results[found]
    return replace(unit, drafts=dict(zip(long + short, results, strict=True)))
