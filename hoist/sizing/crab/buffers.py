"""The buffers, and what the impact on them does to the crab (FEM 1.001, load case III)."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hoist.elements import travel as formulas
from hoist.elements.carriage import end_plate_stress
from hoist.elements.grillage import transport
from hoist.elements.inertia import Energy
from hoist.elements.steelwork import EXCEPTIONAL_SAFETY, FEM
from hoist.kinds import GRAVITY, Force, Length, Number, Stress, Velocity
from hoist.ledger import SILENT, Ledger
from hoist.message import Message
from hoist.provenance import constant, recorded_as, scalar, tabled
from hoist.shapes.crabs import Carriage, Wheel
from hoist.shapes.frames import FRAME_STEEL
from hoist.sizing.bolts import group_load
from hoist.sizing.components.still_parts import yield_strength
from hoist.sizing.crab.drive import DRIVES, SLOWER, Travel, rotor_mass
from hoist.sizing.crab.loads import ALONG_Y, IMPACTS
from hoist.sizing.crab.records import TravelDrive, WheelSet
from hoist.sizing.drive.inverter import OVERLOAD
from hoist.sizing.frame.weldment.loaded import LoadedFrame
from hoist.sizing.frame.weldment.loads import Case
from hoist.sizing.frame.weldment.seats import stands_of
from hoist.sizing.tools.series import PLATES
from hoist.stated import FRAME, derived, dimension, laid_out, solved
from hoist.tables.fasteners import screw_strength
from hoist.tables.travel import BUFFERS, Buffer

AT_ONCE = constant(2)  # buffers that strike, one on each carriage
ROUNDS = 20  # of stroke and energy; each at least halves the error
LARGEST_RISE = 0.5  # of a flange's height


class Impact(NamedTuple):
    force: float  # on each buffer
    jolt: float  # the level load on the crab, in its weights


def choose_buffer(drive: TravelDrive, travel: Travel) -> Buffer:
    """The smallest buffer that takes the energy, or else the largest."""
    return next((b for b in BUFFERS if _energy(SILENT, b, drive, travel)[0] <= b.energy), BUFFERS[-1])


def strike(ledger: Ledger, buffer: Buffer, drive: TravelDrive, travel: Travel) -> Impact:
    """Prove a buffer. The crab strikes without its load, which swings, and with its motors running."""
    ledger.put("type", buffer.designation, Number, "", "chosen", "the smallest that holds")
    energy, push = _energy(ledger, buffer, drive, travel)
    ledger.at_most("energy", energy, buffer.energy, formulas.BUFFERS, Energy, SLOWER)
    force = ledger.calc(
        "force",
        formulas.buffer_force,
        buffer.end_force,
        energy,
        buffer.energy,
        tabled("Buffer.stroke", buffer.stroke),
    )
    stopped = (
        formulas.IMPACT_FACTOR,
        AT_ONCE,
        force,
        push,
        recorded_as("travel.mass", travel.loads.mass),
        GRAVITY,
    )
    return Impact(scalar(force), scalar(ledger.calc("jolt", formulas.impact_factor, *stopped)))


def _energy(ledger: Ledger, buffer: Buffer, drive: TravelDrive, travel: Travel) -> tuple[float, float]:
    """The energy in one buffer, and the force with which its drive pushes on."""
    speed = ledger.put(
        "speed", formulas.IMPACT_SPEED * travel.speed, Velocity, "v", "table", formulas.BUFFERS
    )
    rotor = rotor_mass(drive.motor, drive.unit, travel)
    mass = derived(
        "moving_mass", "m + z * m_J", m=recorded_as("travel.mass", travel.loads.mass), z=DRIVES, m_J=rotor
    )
    kinetic = ledger.calc("kinetic_energy", formulas.kinetic_energy, mass, speed)
    driving = 2 * OVERLOAD * drive.motor.torque * drive.unit.ratio / travel.wheel.diameter
    push = min(driving, formulas.ADHESION * travel.loads.full.max())
    push = ledger.put(
        "drive_force", push, Force, "F", "solved", "the inverter's overload, or the wheel's adhesion"
    )
    stroke, exponent = buffer.stroke, buffer.energy / (buffer.end_force * buffer.stroke)
    for _ in range(ROUNDS):
        stroke = buffer.stroke * ((kinetic / AT_ONCE + push * stroke) / buffer.energy) ** exponent
    stroke = ledger.put("stroke", stroke, Length, "s", "solved", "a power law through the maker's ratings")
    return scalar(ledger.calc("energy", formulas.buffer_energy, kinetic, AT_ONCE, push, stroke)), push


def choose_end_plate(buffer: Buffer, impact: Impact, wheels: WheelSet) -> float:
    """The thinnest plate that bears the buffer and takes its stud."""
    sizes = _design_force(impact), 2 * wheels.half_span, _strip(buffer, wheels.half_span, wheels.wheel)
    holding = (t for t in PLATES if end_plate_stress(*sizes, t) <= yield_strength(FRAME_STEEL, t))
    return float(next((t for t in holding if t >= buffer.thread), PLATES[-1]))


def prove_end_plate(ledger: Ledger, carriage: Carriage, wheel: Wheel, impact: Impact) -> None:
    """The plate is welded through at both webs, so its proof covers those welds."""
    c = carriage
    strip = laid_out("strip_height", _strip(c.buffer, c.web, wheel))
    sizes = (
        laid_out("frame.carriage.web_distance", c.web_distance),
        strip,
        dimension("end_plate_thickness", c.end_plate),
    )
    stress = ledger.calc("end_plate_stress", end_plate_stress, _design_force(impact), *sizes)
    ledger.at_most("end_plate", stress, yield_strength(FRAME_STEEL, c.end_plate), FEM, Stress, SLOWER)


def _design_force(impact: Impact) -> float:
    return scalar(
        derived(
            "design_force",
            "nu * phi_7 * F_P",
            nu=EXCEPTIONAL_SAFETY,
            phi_7=formulas.IMPACT_FACTOR,
            F_P=impact.force,
        )
    )


def _strip(buffer: Buffer, half_span: float, wheel: Wheel) -> float:
    """The height of the end plate that bends with the buffer."""
    return min(buffer.diameter + half_span, wheel.diameter)


def prove_tipping(ledger: Ledger, loaded: LoadedFrame, carriage: Carriage, travel: Travel) -> None:
    """Check that the impact lifts no wheel of the empty crab off its rail's head, either way."""
    (front, back), wheel = carriage.axles, travel.wheel
    down = loaded.analysis.reactions[0, :, :, 2]
    base, weight = back - front, down[Case.WEIGHT].sum()
    behind = base * down[Case.WEIGHT, 1::2].sum() / weight
    over_rails = base * down[Case.WEIGHT + ALONG_Y, 1::2].sum() / weight
    height = over_rails - (carriage.buffer_seats[0][2] - carriage.axis + wheel.diameter / 2)
    nearer = max(min(behind, base - behind), 1.0)
    sizes = (
        solved("gravity_height", height, FRAME),
        solved("gravity_distance", nearer, FRAME),
        recorded_as("travel.wheel_base", base),
    )
    rise = ledger.calc(
        "rise",
        formulas.wheel_rise,
        recorded_as("speed", formulas.IMPACT_SPEED * travel.speed),
        GRAVITY,
        *sizes,
    )
    ledger.at_most(
        "rise", rise, LARGEST_RISE * wheel.flange_height, "half a flange's height", Length, SLOWER, "form"
    )


def prove_stands(ledger: Ledger, loaded: LoadedFrame) -> None:
    """Prove the worst screw of all that stands on the frame against the impact. Its joint may slip."""
    rows, worst = loaded.loading.combinations.factors[-len(IMPACTS) :], []
    for (_, stand), loads in zip(stands_of(loaded.mounting), loaded.loading.stands, strict=True):
        sets = [screws for *_, screws in stand.feet]
        screws = min(sets, key=lambda each: each.thread.nominal)
        seats = tuple((x, y, screws.seats[0][2]) for each in sets for x, y, _ in each.seats)
        group, centre = replace(screws, seats=seats), np.mean(seats, axis=0)
        heel = min(high - low for *spans, _ in stand.feet for low, high in spans) / 2
        core = math.sqrt(4 * screws.thread.stress_area / math.pi)
        for load in np.unique(rows @ loads, axis=0) @ transport(-centre).T:
            on = group_load(group, tuple(load[:3]), tuple(centre), tuple(load[3:]), heel=heel)
            worst.append((max(on.axial, 0.0), on.transverse, core))
    pull, shear, core = max(worst, key=lambda each: formulas.shank_stress(*each))
    stress = ledger.calc(
        "screw_stress",
        formulas.shank_stress,
        solved("screw_pull", pull, "statics, for the worst screw"),
        solved("screw_shear", shear, "statics, for the worst screw"),
        tabled("Thread.stress_diameter", core),
    )
    hint = Message("the impact would shear a unit off the frame: {}", SLOWER)
    ledger.at_most(
        "screws",
        stress,
        derived("allowed_screw_stress", "R_p / nu", R_p=screw_strength(core)[0], nu=EXCEPTIONAL_SAFETY),
        FEM,
        Stress,
        hint,
    )
