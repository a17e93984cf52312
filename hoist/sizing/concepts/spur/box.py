"""Sizes the shafts and the housing of a spur gearbox for chosen gears, whatever it works in."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from hoist.elements.gears import Oil
from hoist.ledger import Ledger
from hoist.shapes.pots import Pot
from hoist.sizing.components.housings.loads import lid_load
from hoist.sizing.components.housings.rules import Proportions
from hoist.sizing.components.housings.stiffness import case_walls
from hoist.sizing.components.housings.strength import choose_housed_shafts
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.checks import check_gear_seats, prove_shaft_set, service_of
from hoist.sizing.components.shafts.end_play import prove_end_play
from hoist.sizing.components.shafts.layout import lay_out
from hoist.sizing.components.shafts.records import End, Interior, ShaftSizes, ShaftTask
from hoist.sizing.components.shafts.train import check_clearances
from hoist.sizing.components.shafts.wheel_proof import prove_gear_bodies, prove_shrunk_teeth, strengthened
from hoist.sizing.concepts.spur.unit import HousingKind, SpurGearbox
from hoist.sizing.drive.gearing import GearDrive
from hoist.sizing.gears.stage import Stage, prove_stage, stage_gears
from hoist.tables.bearings import BORES

FORWARD = -1  # the output's sense of turning about X; it lifts a rope on the drum's -Y side
SAME_BORE = 0.96  # a bore that differs by less is the same size; the steps are 4.5 % at least
THINNER_SEAT = 0.82  # keys and steel move a wheel's seat by no more than this


@dataclass(frozen=True)
class DraftCache:
    """The shafts that earlier drafts of the same gearbox chose, which spare the next draft most trials."""

    # By shaft, the least bore and wheel seat over the cube root of the peak torque.
    shafts: dict[int, tuple[float, float]] = field(default_factory=dict)

    def narrowed(self, task: ShaftTask, service: GearService) -> ShaftTask:
        """Skip shaft sizes well below the thinnest that held in an earlier draft."""
        bore, seat = (share * _size(task, service) for share in self.shafts.get(task.number, (0.0, 0.0)))
        below = max((each for each in BORES if each < SAME_BORE * bore), default=0.0)
        return replace(task, thinnest=(below, THINNER_SEAT * seat))

    def note(self, task: ShaftTask, service: GearService, sizes: ShaftSizes) -> None:
        bore, seat = self.shafts.get(task.number, (math.inf, math.inf))
        size, wheel = _size(task, service), sizes.seats.get("wheel")
        self.shafts[task.number] = (
            min(bore, sizes.bearing.bore / size),
            min(seat, wheel.diameter / size if wheel else 0.0),
        )


def _size(task: ShaftTask, service: GearService) -> float:
    return math.cbrt(task.torque * service_of(task, service).peak_factor)


@dataclass(frozen=True)
class BoxPlan:
    """A gearbox's shafts as chosen, before the hubs on their ends are known."""

    tasks: Sequence[ShaftTask]
    sizes: Sequence[ShaftSizes]
    wanted_roots: Sequence[float]
    interior: Interior
    rules: Proportions


def shaft_tasks(
    ledger: Ledger,
    stages: Sequence[Stage],
    loads: Sequence[tuple[float, float]],
    drive: GearDrive,
    ends: tuple[tuple[End, ...], tuple[End, ...]],
) -> list[ShaftTask]:
    """What each shaft carries. `loads` are their nominal torques and speeds, and `ends` the outer ones'."""
    count = len(stages)
    torques = [drive.real(f"shaft{i}.real_torque", torque) for i, (torque, _) in enumerate(loads, 1)]
    pairs = [stage_gears(ledger, s, FORWARD * (-1) ** (count - s.index), torques[s.index]) for s in stages]
    own: Mapping[int, tuple[End, ...]] = {0: ends[0], count: ends[1]}
    return [
        ShaftTask(
            number=i + 1,
            y=round(sum((stage.geometry.centre_distance for stage in stages[i:]), 0.0), 6),
            gears=tuple(
                gear for k, pair in enumerate(pairs) for side, gear in enumerate(pair) if k + side == i
            ),
            ends=own.get(i, ()),
            speed=loads[i][1],
            torque=torques[i],
            least_peak=0.0 if i else drive.input_peak,
        )
        for i in range(count + 1)
    ]


def plan_box(
    stages: Sequence[Stage],
    tasks: Sequence[ShaftTask],
    kind: HousingKind,
    service: GearService,
    cache: DraftCache | None,
) -> BoxPlan:
    """Choose the shafts with their bearings and keys, and the proportions of a housing that holds them."""
    known = cache or DraftCache()
    tooth_force = lid_load(tasks[-1]) * service.peak_factor
    rules = kind.rules.for_stage(stages[-1].geometry.centre_distance, tooth_force)
    narrowed = [known.narrowed(each, service) for each in tasks]
    rules, (sizes, roots, interior) = choose_housed_shafts(
        narrowed, rules.keeping(service.task.spec, 0), service
    )
    for each, size in zip(tasks, sizes, strict=True):
        known.note(each, service, size)
    return BoxPlan(tasks, sizes, roots, interior, rules)


def finish_box(
    ledger: Ledger,
    stages: Sequence[Stage],
    loads: Sequence[tuple[float, float]],
    plan: BoxPlan,
    kind: HousingKind,
    drive: GearDrive,
    service: GearService,
    draft: bool,
    oil: Oil | None = None,
) -> SpurGearbox:
    """Lay out and prove shafts and housing. A `draft` is quick, and does not rate the teeth.

    With an `oil`, the teeth are checked against scuffing too.
    """
    task, interior = service.task, plan.interior
    sets = tuple(
        strengthened(lay_out(each, size, interior), service)
        for each, size in zip(plan.tasks, plan.sizes, strict=True)
    )
    torques = tuple(torque for torque, _ in loads)
    walls = case_walls(ledger, sets, interior, plan.rules.for_series(task.spec.production.quantity))
    if not draft:
        for stage, laid, torque, case in zip(stages, sets, torques, walls, strict=False):
            prove_stage(ledger, task, drive, stage, laid, torque, case, oil)
    for laid, root in zip(sets, plan.wanted_roots, strict=True):
        check_gear_seats(ledger, laid, root)
        if not draft:
            prove_gear_bodies(ledger, laid, service)
            prove_shrunk_teeth(ledger, laid, service)
        if not draft or task.spec.gearbox.given_shaft(laid.task.number).bearing:
            prove_shaft_set(ledger, laid, service)
    check_clearances(ledger, sets)
    housing = kind.size(ledger, sets, interior, plan.rules, service)
    for laid, boss in zip(sets, housing.bosses, strict=True) if not draft else ():
        prove_end_play(ledger, laid, (boss.rear, boss.front), interior, gasket=isinstance(housing, Pot))
    return SpurGearbox(drive, tuple(stages), torques, sets, tuple(plan.wanted_roots), housing, walls)
