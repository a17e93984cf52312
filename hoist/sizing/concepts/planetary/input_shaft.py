"""Chooses and proves the input shaft of a planetary gear, with its bearings, keys and brake."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from hoist.changes import FEWER_POLES, LESS_LOAD, SLOWER, WEAKER_BRAKE, WEAKER_MOTOR
from hoist.elements.beam import LoadCase, PointLoad, TorqueSpan, solve_beam
from hoist.elements.gear_drum import sun_imbalance
from hoist.errors import NoDesignError
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.provenance import scalar
from hoist.shapes.drum_gears import PLAY, GearUnit
from hoist.sizing.components.brakes.carrier import BrakeSite, prove_dowels
from hoist.sizing.components.brakes.choice import choose_brake
from hoist.sizing.components.brakes.mounting import brake_end
from hoist.sizing.components.housings.covers import least_cover
from hoist.sizing.components.housings.oil import check_seal
from hoist.sizing.components.service import Service
from hoist.sizing.components.shafts.end_play import prove_spaced_pair
from hoist.sizing.components.shafts.given import (
    given_bearing,
    kept_seat,
    refusal,
    refuse_foreign,
    refuse_other_steel,
    refuse_seat,
)
from hoist.sizing.components.shafts.proof import prove_shaft
from hoist.sizing.components.shafts.records import BRAKE, COUPLING
from hoist.sizing.components.shafts.reversal import prove_reversed_key, prove_reversed_stretch
from hoist.sizing.components.shafts.seats import LONGEST_HUB
from hoist.sizing.components.shafts.turning import (
    STEP,
    TEMPERED_HUB_YIELD,
    KeyedSeat,
    hub_seat_within,
    keyed_seat,
    seal_seat_within,
)
from hoist.sizing.components.still_parts import yield_strength
from hoist.sizing.concepts.planetary.input_layout import BEARING_PLAY, InputShaft, InputSizes, lay_out_input
from hoist.sizing.concepts.planetary.stage import PlanetaryStage
from hoist.sizing.concepts.planetary.suns import NECK, sun_steel
from hoist.sizing.drive.braking import Reversal, Stop
from hoist.sizing.drive.torques import Drive
from hoist.sizing.frame.coupled import couple_motor, least_input_end
from hoist.sizing.tools.holds import holds, trial
from hoist.spec.sizes import SeatSpec, ShaftSpec
from hoist.stated import derived
from hoist.tables.bearings import BORES, Bearing
from hoist.tables.materials import material
from hoist.tables.seals import seal_for

LEAST_BORE, LARGEST_BORE = 20.0, 120.0  # the least leaves steps for the seal, the brake and the coupling
TRIAL_SPAN = 100.0  # between the bearings, until the journal is sized


def fast_service(drive: Drive, service: Service) -> Service:
    """The load factors for the input shaft, whose peak includes the torque of braking the rotor."""
    return replace(
        service,
        peak_factor=derived(
            "shaft1.peak_factor", "T_max / T", T_max=drive.input_peak, T=drive.lifting_torque
        ),
    )


def imbalance(ledger: Ledger, stage: PlanetaryStage, drive: Drive) -> float:
    base, torque = stage.geometry.sun_mesh.base_diameter[0], drive.lifting_torque
    return scalar(ledger.calc("sun_force", sun_imbalance, stage.load_sharing, torque, base))


def choose_input(
    stage: PlanetaryStage, unit: GearUnit, drive: Drive, stop: Stop, service: Service
) -> InputSizes:
    """The thinnest input shaft that holds, apart from its neck, which only a larger sun can thicken."""
    given = service.task.spec.gearbox.given_shaft(1)
    refuse_foreign(1, given, (BRAKE, COUPLING))
    refuse_other_steel(1, given, sun_steel(stage))
    if given.bearing:
        return _given_sizes(
            given, given_bearing(1, given.bearing, service), stage, unit, drive, stop, service
        )
    for sizes in _candidates(stage, unit, drive, stop, service):
        laid = lay_out_input(sizes, stage, unit, unit.length + TRIAL_SPAN + 2 * sizes.bearing.width, drive)
        _, failed = trial(prove_input, laid, stage, drive, service)
        if all(check.remedy & (Remedy.LARGER_SUN | Remedy.SLOWER_SHAFT) for check in failed):
            return sizes
    raise NoDesignError(
        "no input shaft with bearings of up to {:g} mm bore carries the motor and a brake of {:.0f} N·m",
        LARGEST_BORE,
        drive.braking.torque / 1000,
        changes=(FEWER_POLES, WEAKER_MOTOR, *WEAKER_BRAKE, SLOWER, LESS_LOAD),
    )


def prove_input(
    ledger: Ledger, laid: InputShaft, stage: PlanetaryStage, drive: Drive, service: Service
) -> None:
    """Prove the input shaft with its bearings, keys and seal. `service` has the gears' load factors."""
    sizes, shaft, scope = laid.sizes, laid.shaft, ledger.train_scope("shaft1")
    torque, bearing, steel = drive.lifting_torque, sizes.bearing, sun_steel(stage)
    sun = shaft.sections[0].length - stage.sun.width / 2
    brake, coupling = (k.start + k.length / 2 for k in (shaft.keyway(BRAKE), shaft.keyway(COUPLING)))
    inner, outer = (z + bearing.width / 2 - laid.start for z in laid.bearings)
    loads = (PointLoad(sun, (0.0, imbalance(scope, stage, drive), 0.0)),)
    fast = fast_service(drive, service)

    driving = LoadCase(loads, (TorqueSpan(sun, coupling, torque),))
    demand, remedies = fast.shaft_demand((bearing, bearing), {}), {NECK: Remedy.LARGER_SUN}
    proof = prove_shaft(scope, shaft, material(steel), (outer, inner), [driving], demand, remedies)
    for side, radial in zip("ab", proof.radial, strict=True):
        fast.prove_bearing(ledger.train_scope(f"bearing1{side}"), bearing, radial, 0.0, drive.speed)
    stops = drive.braking.at_coupling
    braking = LoadCase(loads, (TorqueSpan(brake, coupling, stops.forward),))
    beam = solve_beam(shaft, (outer, inner), braking, material(steel).elasticity)
    prove_reversed_stretch(scope.scope("braking"), shaft, steel, beam, stops, fast)
    prove_reversed_key(ledger.train_scope(f"key1.{BRAKE}"), sizes.brake_seat, drive.braking.at_brake)
    prove_reversed_key(
        ledger.train_scope(f"key1.{COUPLING}"), sizes.coupled.seats[0], stops, drive.input_peak
    )
    assert sizes.brake.cover.seal is not None
    (first, second), ring = laid.bearings, shaft.groove("bearing ring")
    seat = laid.face - first + BEARING_PLAY, sizes.brake.cover.spigot_length
    prove_spaced_pair(ledger.scope("shaft1"), bearing, second - first - bearing.width, ring, *seat)
    check_seal(ledger.scope("seal_input"), sizes.brake.cover.seal, drive.speed)
    ledger.assume(
        "The input shaft is bent only by the uneven sharing among the first planets. The weights of the "
        "brake's discs and of the coupling are left out. Carrier 1 and sun 2 have {:g} mm of play.",
        PLAY,
    )


def _given_sizes(
    given: ShaftSpec,
    bearing: Bearing,
    stage: PlanetaryStage,
    unit: GearUnit,
    drive: Drive,
    stop: Stop,
    service: Service,
) -> InputSizes:
    passage = unit.washers[0].bore
    if bearing.kind != "ball" or bearing.bore < LEAST_BORE or bearing.housing_shoulder <= passage:
        accepted = f"a ball bearing of at least {LEAST_BORE:g} mm bore, whose shoulder passes {passage:g} mm"
        raise refusal(1, "bearing", given.bearing, accepted)
    weakest = _seat_strength(stage, bearing.bore)

    def seat(part: str, within: float, reversal: Reversal, peak: float) -> KeyedSeat:
        refuse_seat(1, given.seat_of(part), most=within - STEP)
        kept = given.seat_of(part) or SeatSpec.model_construct(part=part, diameter=hub_seat_within(within))
        return kept_seat(1, kept, reversal.key_torque, peak, weakest, LONGEST_HUB * kept.diameter + 6)

    sealed = seal_seat_within(bearing.bore)
    braked = seat(BRAKE, sealed, drive.braking.at_brake, drive.braking.peak)
    driven = seat(COUPLING, braked.diameter, drive.braking.at_coupling, drive.input_peak)
    cover = least_cover(bearing, seal_for(sealed))
    brake = choose_brake(BrakeSite(cover, braked, ()), drive.braking, stop)
    return InputSizes(
        bearing, braked, couple_motor(SILENT, drive, driven, fast_service(drive, service)), brake
    )


def _seat_strength(stage: PlanetaryStage, bore: float) -> float:
    """The lower yield strength of the shaft and of the hubs on its ends."""
    return min(yield_strength(sun_steel(stage), max(bore + 10, stage.sun_tip)), TEMPERED_HUB_YIELD)


def _candidates(
    stage: PlanetaryStage, unit: GearUnit, drive: Drive, stop: Stop, service: Service
) -> Iterator[InputSizes]:
    fast, braking, peak = fast_service(drive, service), drive.braking, drive.braking.peak
    least_end, force = least_input_end(drive, fast), 2 * imbalance(SILENT, stage, drive)
    in_brake = brake_end(braking)
    for bore in (b for b in BORES if LEAST_BORE <= b <= LARGEST_BORE):
        sealed = seal_seat_within(bore)
        hub = min(hub_seat_within(sealed), in_brake.most_diameter)
        end, weakest = hub_seat_within(hub), _seat_strength(stage, bore)
        if end < least_end or hub < in_brake.least_diameter:
            continue
        keys = partial(keyed_seat, hub, braking.at_brake.key_torque, peak, weakest)
        braked = keys(min(in_brake.hub_length, LONGEST_HUB * hub + 6)) or keys(LONGEST_HUB * hub + 6)
        driven = keyed_seat(
            end, braking.at_coupling.key_torque, drive.input_peak, weakest, LONGEST_HUB * end + 6
        )
        if not braked or not driven:
            continue
        for bearing in service.bearings(bore, ("ball",)):
            passes = bearing.housing_shoulder > unit.washers[0].bore  # the sun goes in through its seat
            if passes and fast.bearing_holds(bearing, force, 0.0, drive.speed):
                cover = least_cover(bearing, seal_for(sealed))
                brake = choose_brake(BrakeSite(cover, braked, ()), drive.braking, stop)
                if brake.cover.pins and holds(prove_dowels, brake.cover.pins, peak):
                    yield InputSizes(bearing, braked, couple_motor(SILENT, drive, driven, fast), brake)
                    break
