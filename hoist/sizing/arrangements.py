"""The falls, rope ends and poles with which a hoist is sized, in the order in which they are tried."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from hoist.elements.motor import synchronous_speed
from hoist.errors import NoDesignError
from hoist.ledger import Ledger
from hoist.sizing.concepts.interface import sizer_of
from hoist.sizing.drive.motor import poles_for
from hoist.sizing.rope_drive.choice import Allowances, size_rope_drive, usual_falls
from hoist.sizing.rope_drive.duty import Duty, classify
from hoist.spec import Spec
from hoist.spec.concepts import CONCEPTS
from hoist.tables.motors import USUAL_POLES

MOST_TRIES = 4  # of the usual falls and poles, and then of other reevings; each costs a whole sizing
# Factors beyond a concept's usual ratios: harmless, open to the objective, and worth a last try.
NEAR_MISFIT, OPEN_MISFIT, FURTHEST_MISFIT = 1.25, 1.5, 2.0
MANY_FALLS = 8
# By rope ends. A twin drum with these falls has its equaliser at the top and every sheave in a pair.
FALLS = {1: (2, 4, 6, 8, 10, 12), 2: (4, 8, 12)}


class Setup(NamedTuple):
    """What is fixed before any part is sized."""

    spec: Spec
    concept: str
    duty: Duty
    falls: int
    poles: int
    least_rope: float = 0.0  # its diameter
    limiter: bool = False  # an overload limiter is chosen, though nobody asks for it

    @property
    def brake(self) -> str:
        return self.spec.brake.asked_kind or CONCEPTS[self.concept].brake


Ranked = tuple[float, Setup]  # with the factor by which it misses the concept's usual ratios


def open_setups(spec: Spec, duty: Duty, concept: str) -> list[Setup]:
    """The arrangements among which the objective chooses. A given ratio leaves no choice."""
    if given_ratio(spec, concept) or spec.gearbox.ratio or duty.beyond_5m:
        return []
    falls = set(usual_falls(spec))
    if not (spec.reeving.falls or gives_sizes(spec)):  # given sizes were meant for a usual reeving
        falls.update(FALLS[spec.reeving.rope_ends])
    near = (setup for misfit, setup in _ranked(spec, duty, concept, sorted(falls)) if misfit <= OPEN_MISFIT)
    return [setup._replace(least_rope=least_rope(spec, setup.falls)) for setup in near]


def least_rope(spec: Spec, falls: int) -> float:
    """A millimetre for each of many falls. Nobody would reeve a dozen falls of thin cord to save weight."""
    return falls if falls >= MANY_FALLS and not spec.reeving.falls else 0.0


def usual_setups(spec: Spec, duty: Duty, concept: str) -> list[Ranked]:
    """The best arrangements of the falls that are usual for the load."""
    return _ranked(spec, duty, concept, usual_falls(spec))[:MOST_TRIES]


def least_misfit(spec: Spec, concept: str) -> float:
    """The factor by which the best of the usual falls and poles miss the concept's usual ratios, or 1."""
    return usual_setups(spec, classify(Ledger(), spec), concept)[0][0]


def further_setups(usual: Sequence[Setup]) -> list[Ranked]:
    """Other reevings than the `usual` ones, where the spec leaves them open, each with its best poles.

    Those that suit the concept's ratios come first; among them twin drums, and falls near the usual ones.
    """
    spec, concept, duty, first, *_ = usual[0]

    def order(ranked: Ranked) -> tuple[float, int, int]:
        misfit, setup = ranked
        return max(misfit, NEAR_MISFIT), -setup.spec.reeving.rope_ends, abs(setup.falls - first)

    best = (_ranked(reeved, duty, concept, (falls,))[0] for reeved, falls in _reevings(spec))
    new = (each for each in best if each[0] <= FURTHEST_MISFIT and each[1] not in usual)
    return sorted(new, key=order)[:MOST_TRIES]


def given_ratio(spec: Spec, concept: str) -> float | None:
    """The gearbox's ratio, if the spec gives the teeth of all its stages."""
    teeth = [stage.teeth for stage in spec.gearbox.stage if stage.teeth]
    return CONCEPTS[concept].ratio(teeth) if teeth and len(teeth) == len(CONCEPTS[concept].stages) else None


def gives_sizes(spec: Spec) -> bool:
    """Whether the spec gives sizes of parts, which are then checked and may be to blame."""
    gearbox, motor, brake = spec.gearbox, spec.motor, spec.brake
    parts = gearbox.stage, gearbox.shaft, gearbox.housing, gearbox.unit_keys, motor.power, spec.rope.diameter
    brakes = brake.torque, brake.disc_diameter, brake.discs, brake.type, brake.rated_torque, brake.data
    return _describes_drum(spec) or any((*parts, *brakes))


def _describes_drum(spec: Spec) -> bool:
    """Whether the spec gives what was meant for one rope end, as the default has it."""
    reeving = spec.reeving.model_fields_set - {"falls", "rope_ends", "sheave_efficiency"}
    return bool(reeving or spec.drum.model_fields_set - {"dead_turns"} or spec.frozen.sizes)


def _reevings(spec: Spec) -> Iterator[tuple[Spec, int]]:
    """All falls that the spec allows, each with the spec for its rope ends."""
    asked = spec.reeving
    specs = [spec]
    if "rope_ends" not in asked.model_fields_set and not _describes_drum(spec):
        specs.append(spec.model_copy(update={"reeving": asked.on_twin_drum()}))
    for each in specs:
        ends = each.reeving.rope_ends
        for falls in (asked.falls,) if asked.falls else FALLS[ends]:
            if each is spec or falls in FALLS[ends]:
                yield each, falls


def _ranked(spec: Spec, duty: Duty, concept: str, among: Sequence[int]) -> list[Ranked]:
    """These falls with all poles that the spec allows, the best first."""
    given = spec.motor.poles or (spec.motor.speed and poles_for(spec.motor.speed, spec.motor.supply))
    stocked = {motor.poles for motor in spec.motor.among(spec.catalogues.stock.motors)}
    listed = sorted(stocked.intersection(USUAL_POLES) or stocked)
    least, most = sizer_of(concept).usual_ratios
    if fixed := given_ratio(spec, concept):
        least = most = fixed

    if spec.gearbox.ratio:
        least = most = spec.gearbox.ratio

    allowed = Allowances(layered=CONCEPTS[concept].takes_layers)

    def misfits() -> Iterator[Ranked]:
        for falls in among:
            speed = 0.0
            with suppress(NoDesignError):
                speed = size_rope_drive(Ledger(), spec, duty, falls, allowed).drum_speed
            for poles in (int(given),) if given else listed or USUAL_POLES:
                ratio = synchronous_speed(spec.motor.frequency, poles) / speed if speed else math.inf
                yield max(ratio / most, least / ratio, 1.0), Setup(spec, concept, duty, falls, poles)

    return sorted(misfits(), key=lambda each: each[0])
