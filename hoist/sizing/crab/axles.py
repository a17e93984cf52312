"""A wheel's axle with its bearings, covers and keys, and the pin that holds its gearmotor's torque."""

from hoist.elements import pin as pin_formulas
from hoist.elements.beam import LoadCase, PointLoad, TorqueSpan
from hoist.elements.bearing import BearingDemand, prove_bearing
from hoist.elements.bolted_joint import BoltLoad
from hoist.elements.brake import reversing_key_torque
from hoist.elements.cover import flange_stress
from hoist.elements.steelwork import FEM, REGULAR_SAFETY
from hoist.elements.wheel import wheel_speed
from hoist.kinds import Force, Length, Stress
from hoist.ledger import Ledger
from hoist.provenance import ABSENT, NEUTRAL, constant, recorded_as
from hoist.shapes import Shaft
from hoist.shapes.crabs import WHEEL_STEEL, Carriage, Collar
from hoist.shapes.frames import FRAME_STEEL
from hoist.shapes.gearmotors import Lug
from hoist.sizing.bolts import bolt_circle, prove_screws
from hoist.sizing.components.housings.covers import least_cover
from hoist.sizing.components.pins import PIN_DIAMETERS, PLAIN_CATEGORY, pin_stress
from hoist.sizing.components.service import MISALIGNMENT
from hoist.sizing.components.shafts.proof import ShaftDemand, prove_shaft
from hoist.sizing.components.shafts.reversal import prove_reversed_key
from hoist.sizing.components.shafts.turning import (
    TEMPERED_HUB_YIELD,
    Turning,
    keyed_seat,
    ring_room,
    seal_seat_within,
)
from hoist.sizing.components.steelwork import SteadyLoad, check_fatigue, check_strength
from hoist.sizing.components.still_parts import yield_strength
from hoist.sizing.crab.drive import SLOWER, Travel, on_axle, peak_torque, weight_moment
from hoist.sizing.crab.records import RunningGear, TravelDrive, WheelSet
from hoist.sizing.drive.braking import EVERY_STOP, Reversal
from hoist.sizing.frame.drum_layout import RIDER_CLASS, Rider
from hoist.sizing.frame.drum_rider import leaves_a_shoulder, prove_retention, rider_loads
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import PLATES, round_up
from hoist.stated import FRAME, chosen, derived, dimension, laid_out, solved
from hoist.tables.bearings import Bearing
from hoist.tables.materials import material
from hoist.tables.seals import seal_for

AXLE_STEEL, PIN_STEEL = WHEEL_STEEL, "C45"
WHEEL_CLASS, PIN_CLASS = "p6", "h9"
COLLAR = constant(10.0)  # its length
COLLAR_FACE = 6.0  # the width of the ring on which it bears on the wheel
SEALING_GAP = 0.5  # between its disc and the boss
PROUD = 1.0  # of an axle's end beyond its bearing, and its chamfer
COVER_GAP = 5.0  # between the screws of a cover and the gearmotor
THICKEST_PIN = 1.2  # bores of the gear unit; a thicker one would cut into the wall of the wheel's pocket
HUB_LANDS = 2 / 3  # of a wheel's width: between the two places at which its stiff hub bears on the axle
REVERSING = constant(2.0)  # the range of a load that changes its sense
MOVES = constant(2)  # of the crab in each working cycle, each with a start and a stop


def wheel_set(bearing: Bearing, drive: TravelDrive, travel: Travel) -> WheelSet | None:
    """Lay out the axles. None if the gearmotor has no shoulder, or no key holds the wheel."""
    wheel, bore = travel.wheel, bearing.bore
    step = max(5.0, round_up(4 * bearing.fillet, 5))
    torques = reversing_key_torque(travel.torque, EVERY_STOP), peak_torque(drive)
    seat = keyed_seat(bore + step, *torques, TEMPERED_HUB_YIELD, wheel.width)
    if not (seat and bore > drive.unit.bore and leaves_a_shoulder(bore, drive.seat)):
        return None
    hub, disc = seat.diameter + 2 * COLLAR_FACE, bearing.outside - 2 * SEALING_GAP
    collar = Collar(
        bore, round_up(bearing.fillet + 0.4, 0.5), min(hub, disc - 2), disc, bearing.shaft_shoulder, COLLAR
    )
    seal = seal_for(seal_seat_within(bore))
    cover, open_cover = least_cover(bearing, None), least_cover(bearing, seal)
    rider = Rider(drive.unit.bore, drive.envelope.hub_length, *on_axle(drive, peak_torque(drive)))

    driven, idle, journal = Turning(0.0), Turning(0.0), bearing.width + COLLAR
    driven.to(rider.shoulder, "drive hub seat", rider.bore, RIDER_CLASS)
    driven.keyway("drive hub", drive.seat, rider.middle)
    driven.ring("drive hub ring", rider.bore, rider.shoulder - rider.hub_length, -1)
    through = COVER_GAP + open_cover.height + open_cover.spigot_length - PROUD
    driven.to(driven.end + through, "seal seat", seal.shaft, "h11")
    middle = driven.end + PROUD + journal + wheel.width / 2
    for axle in (driven, idle):
        axle.bearing_seat(axle.end + PROUD + journal, "inner bearing seat", bearing)
        axle.keyway("wheel", seat, axle.end + wheel.width / 2)
        axle.to(axle.end + wheel.width, "wheel seat", seat.diameter, WHEEL_CLASS)
        axle.bearing_seat(axle.end + journal + PROUD, "outer bearing seat", bearing)
    return WheelSet(
        wheel, seat, collar, bearing, cover, open_cover, driven.shaft(), idle.shaft(), rider, middle
    )


def prove_wheel_bearing(ledger: Ledger, bearing: Bearing, travel: Travel, rider: Rider | None = None) -> None:
    """Prove a bearing of the wheel that carries most. It alone takes the side force, and its moment.

    Without a `rider`, this only rules out bearings that are too weak for any gearmotor.
    """
    loads, wheel, task = travel.loads, travel.wheel, travel.service.task
    side = loads.regular_side.max()
    span = derived(
        "bearing_span",
        "b + 2 * l_c + B",
        Length,
        b=dimension("wheel_width", wheel.width),
        l_c=COLLAR,
        B=bearing.width,
    )
    overhung = ABSENT
    if rider:
        overhung = derived(
            "overhung_force",
            "F + (M + F * l_h) / l",
            Force,
            F=rider.force,
            M=rider.moment,
            l_h=dimension("hub_length", rider.hub_length),
            l=span,
        )
    radial, peak = (
        derived(
            "peak_load",
            "R / 2 + D / 2 / l * H + F_o",
            Force,
            R=solved("wheel_load", upright.max(), FRAME, Force),
            D=recorded_as("wheel.diameter", wheel.diameter),
            l=span,
            H=solved("side_force", level, FRAME, Force),
            F_o=overhung,
        )
        for upright, level in ((loads.full, side), (loads.largest, loads.side.max()))
    )
    empty = loads.empty.max() / loads.full.max()
    spectrum = [(time, empty + (1 - empty) * load) for time, load in task.duty.spectrum]
    speed = recorded_as("wheel.speed", wheel_speed(travel.speed, wheel.diameter))
    factor = derived(
        "peak_factor",
        "F_max / F_r",
        F_max=peak,
        F_r=recorded_as("radial_load", radial),
    )
    demand = BearingDemand(
        float(radial), side, speed, task.duty.life, spectrum, factor, task.spec.safety.bearing_static
    )
    prove_bearing(ledger, bearing, demand)


def prove_wheel_set(ledger: Ledger, wheels: WheelSet, drive: TravelDrive, travel: Travel) -> None:
    """Prove a driven axle under the worst wheel's loads. An idle one has the same seats, and no torque."""
    prove_wheel_bearing(ledger.scope("bearing_wheel"), wheels.bearing, travel, wheels.rider)
    loads, service, rider, middle = travel.loads, travel.service, wheels.rider, wheels.middle
    upright, side, peak = loads.regular.max(), loads.regular_side.max(), peak_torque(drive)
    # The proof lets a torque pulsate from zero. Twice the torque has the amplitude of one that reverses.
    largest, regular = (
        recorded_as("wheel.largest_load", loads.largest.max()),
        solved("wheel.regular_load", upright, FRAME, Force),
    )
    factor, safety = (
        derived("shaft_wheel.peak_factor", "P_III / P_I", P_III=largest, P_I=regular),
        service.task.spec.safety,
    )
    torque = TorqueSpan(rider.middle, middle, max(2 * travel.torque, peak / factor))
    lands, cases = HUB_LANDS * wheels.wheel.width, []
    for thrust in (-side, side):
        couple = thrust * wheels.wheel.diameter / 2 / lands
        on_hub = (
            PointLoad(middle + k * lands / 2, (0.0, upright / 2 + k * couple, thrust / 2)) for k in (-1, 1)
        )
        cases.append(LoadCase((*rider_loads(rider), *on_hub), (torque,)))
    slopes = [MISALIGNMENT[wheels.bearing.kind]] * 2
    demand = ShaftDemand(factor, NEUTRAL, safety.shaft_fatigue, safety.shaft_yield, slopes, {})
    supports, own = (middle - wheels.half_span, middle + wheels.half_span), ledger.scope("shaft_wheel")
    prove_shaft(own, wheels.driven, material(AXLE_STEEL), supports, cases, demand)
    prove_retention(own.scope("ring"), rider, service)
    reversal = Reversal(travel.torque, travel.torque, EVERY_STOP)
    prove_reversed_key(ledger.scope("key_wheel.wheel"), wheels.seat, reversal, peak)
    prove_reversed_key(ledger.scope("key_wheel.hub"), drive.seat, reversal, peak)

    cover, thrust = wheels.cover, loads.side.max()
    pull = thrust / len(cover.screws.seats)
    prove_screws(
        ledger.scope("bolt_wheel_cover"), cover.screws, BoltLoad(pull, pull / 2, material=FRAME_STEEL)
    )
    circle = dimension("cover_pitch_circle", bolt_circle(cover.screws))
    sizes = circle, cover.spigot, dimension("cover_thickness", cover.thickness)
    stress = ledger.calc("wheel.cover_stress", flange_stress, solved("side_force", thrust, FRAME), *sizes)
    allowed = derived(
        "allowed_cover_stress",
        "R_e / nu",
        R_e=yield_strength(FRAME_STEEL, cover.thickness),
        nu=REGULAR_SAFETY,
    )
    ledger.at_most("wheel.cover", stress, allowed, FEM, Stress, SLOWER)


def choose_lug(wheels: WheelSet, drive: TravelDrive, travel: Travel) -> Lug | None:
    """The lug of the thinnest torque pin that holds."""
    bore = drive.unit.bore
    lugs = (Lug(d, d, round_up(0.8 * d, 2)) for d in PIN_DIAMETERS if bore / 2 <= d <= THICKEST_PIN * bore)
    return next((lug for lug in lugs if holds(prove_torque_pin, lug, wheels, drive, travel)), None)


def prove_torque_pin(ledger: Ledger, lug: Lug, wheels: WheelSet, drive: TravelDrive, travel: Travel) -> None:
    """The pin passes through both webs of the carriage, and reaches out to the lug."""
    arm = dimension("arm_length", drive.envelope.arm_length)
    reach = laid_out("lever", wheels.middle - wheels.rider.middle - wheels.half_span)
    ledger.put("diameter", lug.bore, Length, "d", "chosen", "the thinnest that holds")
    resting = weight_moment("resting_moment", drive, [at for _, at, _ in drive.masses])
    force = ledger.put("force", (travel.torque + resting) / arm, Force, "F", "solved", "statics")
    peak = derived(
        "peak_force",
        "(T_max + M_G) / l_A",
        Force,
        T_max=peak_torque(drive),
        M_G=resting,
        l_A=arm,
    )
    design = derived("design_factor", "nu * maximum(F_max / F, 1)", nu=REGULAR_SAFETY, F_max=peak, F=force)
    load = SteadyLoad(design, REVERSING, derived("cycles", "z * N", z=MOVES, N=travel.service.cases.cycles))
    stress = pin_stress(ledger, derived("moment", "F * l", F=force, l=reach), force, lug.bore)
    check_strength(ledger, "yield", stress, yield_strength(PIN_STEEL, lug.bore), load)
    check_fatigue(ledger, "fatigue", stress, PLAIN_CATEGORY, load)
    on_web = derived(
        "web_force", "F * (1 + l / (2 * a))", F=force, l=reach, a=laid_out("web_offset", wheels.half_span)
    )
    pressure = ledger.calc(
        "pressure",
        pin_formulas.mean_stress,
        on_web,
        lug.bore,
        chosen("web_thickness", PLATES[0], "the thinnest plate"),
    )
    check_strength(ledger, "pressure", pressure, yield_strength(FRAME_STEEL, lug.bore), load)


def torque_pin(gear: RunningGear, carriage: Carriage) -> Shaft:
    """The pin from its tip. Its rings lie against the lug and the far web, where nothing bends it."""
    diameter, wheels, pin = gear.lug.bore, gear.wheels, Turning(0.0)
    near = ring_room(diameter)
    far = near + gear.lug.thickness / 2 + wheels.middle - wheels.rider.middle + carriage.half_width
    pin.to(far + near, "pin", diameter, PIN_CLASS)
    pin.ring("inner ring", diameter, near, -1)
    pin.ring("outer ring", diameter, far, 1)
    return pin.shaft()
