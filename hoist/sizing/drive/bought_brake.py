"""Chooses and proves a bought brake that turns at the motor's speed, wherever it is mounted.

`size_drive` chooses it, as `drive.braking.bought`, and `prove_transients` proves it.
"""

from collections.abc import Iterator
from dataclasses import replace

from hoist.changes import FEWER_POLES, LESS_LOAD, LONGER_STOP, SLOWER
from hoist.elements import brake as formulas
from hoist.elements.inertia import Energy
from hoist.errors import NoDesignError
from hoist.kinds import Number, Speed, Torque
from hoist.ledger import SILENT, Ledger, Origin, Remedy
from hoist.message import Verbatim
from hoist.provenance import recorded_as, scalar
from hoist.shapes.bought_brakes import BoughtBrake
from hoist.sizing.drive.brake_heat import check_heat
from hoist.sizing.drive.braking import (
    FRICTION,
    LEAST_FRICTION,
    MOST_FRICTION,
    SPRING_RESERVE,
    Braked,
    Braking,
    Stop,
    emergency_stop,
    needed_torque,
    record_dead_time,
)
from hoist.sizing.drive.inertia import Masses
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.record import put_size
from hoist.spec.brake import BrakeData, BrakeSpec
from hoist.tables import in_words
from hoist.tables.brakes import BrakeSize, brakes, listed_brake

LEAST_BORE = 0.75  # of the motor's shaft: the hub of a chosen brake takes a shaft so thick
LARGER = "choose a larger brake.type, or leave it out"


def plan_bought_brake(
    ledger: Ledger, spec: BrakeSpec, load: Braked, masses: Masses, limited: bool
) -> Braking:
    """The smallest brake and its lowest setting that hold. What is given is kept, even if it fails.

    For its heat alone a brake grows no wider than the motor's flange, as a made one does.
    """
    candidates, smallest = list(_candidates(spec, load)), None
    for bought in candidates:
        if smallest and bought.size.diameter > load.motor.frame.flange_diameter:
            break
        if bought.rated_torque < spec.factor * load.lifting_torque:
            continue
        braking, needed = _plan(SILENT, spec, bought, load, masses, limited)
        stop = emergency_stop(SILENT, spec, braking, masses)
        if braking.torque >= needed and holds(_check_stop, bought.size, stop):
            smallest = smallest or bought
            if holds(check_bought_heat, braking, stop):
                smallest = bought
                break
    if not (smallest or spec.type or spec.rated_torque):
        raise NoDesignError(
            "no listed brake, up to {:g} N·m, holds and stops a lifting torque of {:.4g} N·m",
            *(brakes()[-1].settings[-1] / 1000, load.lifting_torque / 1000),
            changes=(LONGER_STOP, FEWER_POLES, SLOWER, LESS_LOAD),
        )
    return _plan(ledger.scope("brake"), spec, smallest or candidates[-1], load, masses, limited)[0]


def prove_bought_brake(ledger: Ledger, braking: Braking, stop: Stop) -> None:
    """Prove work, speed and heat for the finished machine. Its time is proven as that of any brake."""
    assert braking.bought
    size = braking.bought.size
    ledger.put("permitted_work", size.permitted_work, Energy, "Q_E", *_origin(size))
    ledger.put("hourly_work", size.hourly_work, Energy, "Q_h", *_origin(size))
    _check_stop(ledger.mended_by(Remedy.INERTIA), size, stop)
    check_bought_heat(ledger, braking, stop)
    ledger.unconfirmed(
        "Brake {}: {}. Have its maker confirm the choice.", Verbatim(size.type), in_words(size.unconfirmed)
    )
    ledger.not_checked("The life of the brake's linings.")


def check_bought_heat(ledger: Ledger, braking: Braking, stop: Stop) -> None:
    assert braking.bought
    limits = braking.bought.size.hourly_work, braking.bought.size.permitted_work

    def shed(work: float) -> float:
        return scalar(ledger.calc("stops_per_hour", formulas.permitted_stops, *limits, work, stop.work))

    check_heat(ledger, braking, stop, shed, LARGER)
    if not braking.load.inverter:
        rated, most = braking.bought.rated_torque, braking.bought.size.standard_torque
        hint = 'a brake set so high may only hold and stop in an emergency: give motor.control = "inverter"'
        source = "the most for ordinary stops"
        ledger.mended_by(Remedy.INVERTER).at_most(
            "rated_torque", recorded_as("rated_torque", rated), most, source, Torque, hint, "form"
        )


def _check_stop(ledger: Ledger, size: BrakeSize, stop: Stop) -> None:
    source = _origin(size)[1]
    ledger.at_most("friction_work", stop.work, size.permitted_work, source, Energy, LARGER)
    ledger.at_most("speed", stop.speed, size.max_speed, source, Speed, "choose more motor.poles", "form")


def _plan(
    ledger: Ledger, spec: BrakeSpec, bought: BoughtBrake, load: Braked, masses: Masses, limited: bool
) -> tuple[Braking, float]:
    """What this brake gives, and the least torque that is needed after its dead time."""
    size, rated = bought.size, bought.rated_torque
    put_size(ledger, "type", Verbatim(size.type), Number, "", spec.type, "the smallest brake that holds")
    rated = put_size(
        ledger, "rated_torque", rated, Torque, "T_N", spec.rated_torque, "the lowest setting that holds"
    )
    timed = ledger if spec.dead_time is None else SILENT
    if size.listed:
        usual = scalar(
            timed.calc("dead_time", formulas.set_dead_time, size.dead_time, size.standard_torque, rated)
        )
    else:  # the data sheet's own time draws no warning
        usual = scalar(timed.calc("dead_time", formulas.dead_time, rated)) if spec.dead_time is None else 0.0
    closing = spec if spec.dead_time is not None else spec.pinning(dead_time=usual)
    needed, speed = needed_torque(ledger, closing, load, masses, limited)
    dead_time = record_dead_time(ledger, spec, usual, load, masses.total, speed)
    share = ledger.calc("speed_share", formulas.share_at_speed, size.share_1500, size.share_3000, speed)
    least = ledger.calc("worn_torque", formulas.least_torque, rated, FRICTION, LEAST_FRICTION, share)
    hint = "give a stronger brake, or leave brake.type and brake.rated_torque out"
    ledger.at_least("worn_torque", least, needed, "the torque to hold and to stop", Torque, hint)
    peak = ledger.calc(
        "peak_torque", formulas.greatest_torque, rated, FRICTION, MOST_FRICTION, SPRING_RESERVE
    )
    return Braking(load, scalar(least), peak, speed, dead_time, bought=bought), needed


def _candidates(spec: BrakeSpec, load: Braked) -> Iterator[BoughtBrake]:
    """The brakes that the spec allows, by rising size and setting."""
    rated = spec.rated_torque
    if spec.data and spec.type and rated:
        sizes = [_given_size(spec.type, rated, spec.data)]
    elif given := listed_brake(spec.type or ""):
        sizes = [given]
    else:
        sizes = [s for s in brakes() if not rated or s.settings[0] <= rated <= s.settings[-1]]
        sizes = [s for s in sizes if s.max_bore >= LEAST_BORE * load.motor.frame.shaft_diameter] or sizes[-1:]
    for size in sizes:
        for setting in (rated,) if rated else size.settings:
            yield BoughtBrake(size, setting, load.motor.supply)


def _given_size(name: str, torque: float, data: BrakeData) -> BrakeSize:
    """A brake from its data. What they leave open is that of a listed size of no less torque."""
    like = next((size for size in brakes() if size.standard_torque >= torque), brakes()[-1])
    scale, given = data.diameter / like.diameter, data.model_dump(exclude_none=True)
    alike = replace(
        like,
        type=name,
        standard_torque=torque,
        settings=(torque,),
        bolt_circle=round(min(scale * like.bolt_circle, data.diameter - 2 * like.thread)),
        min_bore=min(like.min_bore, data.max_bore // 2),
        hub_length=round(scale * like.hub_length),
        unconfirmed=("torque_at_speed", "min_bore", "hub_length", *(() if data.screws else ("bolt_circle",))),
        listed=False,
    )
    return replace(alike, **given)


def _origin(size: BrakeSize) -> tuple[Origin, str]:
    return ("table", "the brake's catalogue") if size.listed else ("given", "spec")
