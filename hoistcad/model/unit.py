"""A machine with its solids, lists and findings: all that a writer needs."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace

from assemblies.bom import Bom, Position, count_parts, record_totals
from assemblies.cavities import record_cavities
from assemblies.collisions import Inspector, record_findings
from assemblies.envelope import record_envelope
from assemblies.fits import Seat, collect_fits
from assemblies.model import Machine, Part
from assemblies.solids import Body, make_bodies
from assemblies.tasks import CadTask, Progress, Runner, in_turn
from hoistcad.model.findings import Finding
from hoistcad.model.outcome import Outcome


@dataclass(frozen=True)
class BuiltUnit:
    outcome: Outcome
    machine: Machine
    bodies: dict[Part, Body]
    bom: Bom
    seats: list[Seat]
    language: str
    drafts: Mapping[str, bytes] = field(default_factory=dict)  # files drafted early, by their paths
    findings: tuple[Finding, ...] = ()  # of finite elements, if they were asked for
    outputs: frozenset[str] = frozenset()  # all that this build writes, so that a file can link to another

    @property
    def made(self) -> list[Position]:
        """The positions that get files of their own."""
        return [position for position in self.bom.values() if position.file]

    @property
    def is_gearbox(self) -> bool:
        """Whether the machine is a gearbox and nothing else."""
        return all(part.group == "gearbox" for part in self.bom)

    @property
    def contains_gearbox(self) -> bool:
        """Whether a gearbox that is not bought is one group among others, and so gets its own documents."""
        return not self.is_gearbox and any(part.is_gear_shaft for part in self.bom)

    def made_from(self, record: object) -> Position:
        """The position whose solid is made from this very record of the design."""
        placed = (placement.part for placement in self.machine.placements)
        return self.bom[next(part for part in placed if any(own is record for own in part.records))]

    def gearbox(self) -> "BuiltUnit":
        return self.only([part for part in self.bom if part.group == "gearbox"])

    def only(self, parts: Iterable[Part]) -> "BuiltUnit":
        """These parts alone, with the fits between them. Positions keep their numbers."""
        bom = {part: self.bom[part] for part in parts}
        numbers = {position.number for position in bom.values()}
        machine = replace(self.machine, placements=[p for p in self.machine.placements if p.part in bom])
        seats = [seat for seat in self.seats if seat.positions <= numbers]
        return replace(self, machine=machine, bom=bom, seats=seats)


def complete(
    machine: Machine,
    outcome: Outcome,
    language: str,
    progress: Progress,
    run: Runner = in_turn,
    light: bool = False,
    meanwhile: Callable[[BuiltUnit], Mapping[str, CadTask]] | None = None,
) -> BuiltUnit:
    """Make, count and inspect the parts. Masses and findings are entered in the outcome's ledger.

    With `light`, the bodies get their light meshes too. `meanwhile` gives tasks that draft output files,
    which run beside the inspection.
    """
    bodies = make_bodies(machine, progress, run, light)
    bom = count_parts(machine, bodies)
    unit = BuiltUnit(outcome, machine, bodies, bom, collect_fits(machine, bom), language)
    record_totals(bom, outcome.ledger)
    record_envelope(machine, bodies, outcome.ledger)
    drafts = meanwhile(unit) if meanwhile else {}
    inspector = Inspector(machine, bodies)
    # The drafts come first, because the first of them is the longest task of all.
    results = run([*drafts.values(), *inspector.tasks], progress)
    record_findings(inspector.findings(results[len(drafts) :], progress), bom, outcome.ledger)
    record_cavities(bodies, bom, outcome.ledger)
    return replace(unit, drafts=dict(zip(drafts, results, strict=False)))
