"""One worm stage, for the concepts that have one. In the order of use:

    stage = choose_worm(...)              # records nothing; worm_ratios() lists what can be had
    record_worm(ledger, stage, spec)
    running = worm_efficiency(ledger, stage, wheel_torque, worm_speed)
    forces = worm_forces(ledger, stage, wheel_torque, running)     # force_on_worm gives them directions
    wheel = worm_wheel(ledger, stage, peak_torque, bore, hub_length, key, key_count)
    prove_worm(ledger, task, stage, load, running, bearing_span, oil_temperature)

Each takes the whole ledger and writes under `stageN`. The caller records `stageN.torque` and `.speed`, and
gets the oil's temperature from `oil.check_sump`, with `running.loss` and the real housing.
"""

import numpy as np

from hoist.fastenings import Point
from hoist.kinds import Length, Number, Torque
from hoist.ledger import Ledger
from hoist.provenance import recorded_as
from hoist.shapes import worm_geometry
from hoist.shapes.worms import PRESSURE_ANGLE
from hoist.sizing.concepts.worm.rating import (
    LEAST_CENTRE_DISTANCE,
    OIL,
    WormEfficiency,
    WormForces,
    WormLoad,
    WormStage,
    mesh_efficiency,
    mesh_forces,
    rate_deflection,
    rate_teeth,
)
from hoist.sizing.drive.gearing import GearTask
from hoist.sizing.tools.record import put_size
from hoist.spec.gearbox import StageSpec
from hoist.tables import in_words


def record_worm(ledger: Ledger, stage: WormStage, spec: StageSpec) -> None:
    """Record the worm pair's chosen or given sizes, and the geometry that follows from them."""
    scope, pair, thread = ledger.train_scope(stage.name), stage.pair, stage.pair.thread
    m, x, depth = (
        recorded_as("module", pair.module),
        recorded_as("shift2", pair.shift),
        recorded_as("rack_dedendum", thread.dedendum),
    )
    starts, teeth = recorded_as("teeth1", thread.starts), recorded_as("teeth2", pair.teeth)
    q = recorded_as("diameter_factor", thread.diameter_factor)
    for key, value, kind, symbol, given in (
        ("teeth1", thread.starts, Number, "z_1", spec.teeth),
        ("teeth2", pair.teeth, Number, "z_2", spec.teeth),
        ("module", m, Length, "m_x", spec.module),
        ("diameter_factor", thread.diameter_factor, Number, "q", spec.diameter_factor),
        ("width", pair.width, Length, "b_2", spec.width),
        ("rack_dedendum", depth, Number, "h_f", spec.rack if "rack" in spec.model_fields_set else None),
        ("thread_length", thread.length, Length, "b_1", None),
        ("shift1", 0.0, Number, "x_1", spec.shift),
        ("shift2", x, Number, "x_2", spec.shift),
        ("material1", stage.steel.name, Number, "material_1", spec.material),
        ("material2", stage.bronze.name, Number, "material_2", spec.material),
        ("hand", "right" if thread.hand > 0 else "left", Number, "hand", None),
        ("backlash", thread.thinning, Length, "j_x", None),
    ):
        put_size(scope, key, value, kind, symbol, given, "search")
    scope.exhibit("worm")  # the kind of stage, by which documents name its gears
    scope.calc("ratio", worm_geometry.ratio, starts, teeth)
    gamma = scope.calc("lead_angle", worm_geometry.lead_angle, starts, q)
    scope.calc("axial_pressure_angle", worm_geometry.axial_pressure_angle, PRESSURE_ANGLE, gamma)
    worm = scope.calc("mean_diameter1", worm_geometry.worm_diameter, m, q)
    wheel = scope.calc("pitch_diameter2", worm_geometry.pitch_diameter, m, teeth)
    a = scope.calc("centre_distance", worm_geometry.centre_distance, worm, wheel, m, x)
    scope.calc("mean_diameter2", worm_geometry.mean_diameter, a, worm)
    for number, diameter, shift in ((1, worm, recorded_as("shift1", 0.0)), (2, wheel, x)):
        scope.calc(f"tip_diameter{number}", worm_geometry.tip_diameter, diameter, m, shift)
        scope.calc(f"root_diameter{number}", worm_geometry.root_diameter, diameter, m, shift, depth)
    scope.calc(
        "outside_diameter2",
        worm_geometry.outside_diameter,
        recorded_as("tip_diameter2", pair.tip_diameter),
        m,
        x,
    )


def worm_efficiency(
    ledger: Ledger, stage: WormStage, wheel_torque: float, worm_speed: float
) -> WormEfficiency:
    """Record the efficiencies for lifting and lowering, running and from rest, and any self-locking."""
    scope = ledger.train_scope(stage.name)
    scope.put("wheel_torque", wheel_torque, Torque, "T_2N", "solved", "the rated load")
    found = mesh_efficiency(scope, stage, wheel_torque, worm_speed)
    locks = "always" if found.lowering <= 0 else "at rest" if found.lowering_from_rest <= 0 else "no"
    scope.put(
        "self_locking", locks, Number, "self-locking", "solved", "the efficiencies when the wheel drives"
    )
    if locks != "no":
        ledger.assume("Vibration can free a worm that locks itself, so it is no substitute for a brake.")
    return found


def worm_forces(ledger: Ledger, stage: WormStage, wheel_torque: float, running: WormEfficiency) -> WormForces:
    """The tooth forces when lifting. Lowering gives the same thrust on the worm, and less of the others."""
    return mesh_forces(ledger.train_scope(stage.name), stage.pair, wheel_torque, running.friction)


def force_on_worm(forces: WormForces, hand: int, spin: Point, towards_wheel: Point) -> Point:
    """The force on the worm, half its mean diameter from its axis towards the wheel.

    The wheel takes the opposite force at the same point. `spin` is the unit vector about which the worm
    turns right-handedly when lifting; `towards_wheel` is the one from its axis to the wheel's centre.
    A right-hand worm is pushed along `spin`, as a screw is in its nut:

    >>> force_on_worm(WormForces(1, 4, 2), hand=1, spin=(1, 0, 0), towards_wheel=(0, 1, 0))
    (4.0, -2.0, -1.0)
    """
    along, across = np.array(spin, float), np.array(towards_wheel, float)
    x, y, z = (
        hand * forces.wheel_tangential * along
        - forces.radial * across
        - forces.worm_tangential * np.cross(along, across)
    )
    return float(x), float(y), float(z)


def prove_worm(
    ledger: Ledger,
    task: GearTask,
    stage: WormStage,
    load: WormLoad,
    running: WormEfficiency,
    bearing_span: float,
    oil_temperature: float,
    offset: float = 0.0,
) -> None:
    """Check pitting, wear, root and deflection, with the mesh `offset` from the middle of the worm's span."""
    scope = ledger.train_scope(stage.name)
    rate_teeth(scope, stage, task.duty, task.spec.safety, load, running, oil_temperature)
    rate_deflection(scope, stage, load, running.friction, bearing_span, offset)
    ledger.assume(
        "The worm (flank form ZA, case-hardened, ground to Ra 0.5 µm) is run in, in a bath of "
        "{}. It is rated with the approximations of DIN 3996 for form ZI. A wheel that drives wears "
        "as a driven one does, and its root is rated as worn to the limit.",
        OIL,
    )
    ledger.not_checked("Scuffing of the worm gear.")
    ledger.unconfirmed(
        "Worm gear: the coefficients of DIN 3996 for friction, losses, pitting, wear and root, "
        "the oil's data, and of {}: {}.",
        stage.bronze.name,
        in_words(stage.bronze.unconfirmed or stage.bronze.assumed),
    )
    if stage.pair.centre_distance < LEAST_CENTRE_DISTANCE:
        ledger.warn(
            "The worm gear's rating holds from a centre distance of {:g} mm; this one needs a test.",
            LEAST_CENTRE_DISTANCE,
        )
