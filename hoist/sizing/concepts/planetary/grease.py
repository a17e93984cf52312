"""The grease of gears inside a drum: quantity, speed and temperature."""

from hoist.elements import oil
from hoist.elements.gear_drum import drum_cooling_area
from hoist.elements.gears.kinds import SurfaceSpeed
from hoist.kinds import Celsius
from hoist.ledger import Ledger
from hoist.provenance import constant, recorded_as
from hoist.shapes.drum_gears import GearUnit
from hoist.sizing.components.housings.oil import AIR, HEAT_TRANSFER, record_duty
from hoist.sizing.concepts.planetary.fit import FIRST_EFFICIENCY
from hoist.sizing.concepts.planetary.gears import StageLoads
from hoist.sizing.concepts.planetary.stage import PlanetaryStage
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import Drive
from hoist.sizing.rope_drive.drum_wall import bore_of
from hoist.stated import derived, dimension, laid_out

GREASE = "DIN 51826 - GP00K-20"
DENSITY = 0.9e-6  # kg/mm³
FASTEST = constant(4.0)  # m/s; faster teeth cut a channel in the grease and run dry
HOTTEST = constant(90.0)  # °C
FREE_SHARE = 0.5  # of the chamber under the level, between the parts
UNDER_FELT = constant(10.0)  # the level stays this far below the felt ring, which holds no pool back
FIN = constant(200.0)  # of empty tube that draws heat from the chamber


def size_grease(
    ledger: Ledger,
    task: Task,
    drive: Drive,
    stage: PlanetaryStage,
    loads: StageLoads,
    unit: GearUnit,
    chamber: float,
    felt: float,
) -> float:
    """Check the grease and return its mass. `chamber` is the gear space's length, `felt` the seal's bore."""
    scope, rope_drive, tube = ledger.scope("grease"), task.rope_drive, task.rope_drive.tube
    diameter = recorded_as(f"{stage.name}.pitch_diameter1", stage.sun.module * stage.sun.count)
    speed = scope.calc(
        "pitch_speed",
        oil.surface_speed,
        diameter,
        recorded_as(f"{stage.name}.relative_speed", loads.sun_speed - loads.carrier_speed),
    )
    scope.at_most("speed", speed, FASTEST, "semi-fluid grease", SurfaceSpeed, "choose more motor.poles")

    # The lowest planets dip to their pins, if the felt ring allows it.
    nearest = laid_out("planet_distance", min(carrier.planets.distance for carrier in unit.carriers))
    below = derived(
        "level_below_axis",
        "maximum(a, d / 2 + c)",
        a=nearest,
        d=dimension("felt_diameter", felt),
        c=UNDER_FELT,
    )
    area = scope.calc(
        "section",
        oil.dipped_area,
        derived("chamber_radius", "D_i / 2", D_i=bore_of(tube)),
        below,
    )
    solid = scope.put(
        "displaced", (1 - FREE_SHARE) * area * chamber, oil.Litres, "V_gears", "chosen", "estimate"
    )
    volume = scope.calc("quantity", oil.quantity, area, laid_out("chamber_length", chamber), solid)

    lifting = drive.lifting_torque
    if given := task.spec.gearbox.efficiency:  # a hopeful figure must not cool the grease
        lifting = derived(
            "input_torque", "T * maximum(eta / eta_0, 1)", T=lifting, eta=given, eta_0=FIRST_EFFICIENCY
        )
    loss = scope.calc(
        "loss",
        oil.loss,
        lifting,
        drive.speed,
        rope_drive.drum_torque,
        recorded_as("gearbox.output_speed", drive.speed / drive.ratio),
    )
    mean, share = record_duty(scope, task)
    length = derived(
        "cooled_length",
        "l_c + minimum(l_0, L / 2)",
        l_c=laid_out("chamber_length", chamber),
        l_0=FIN,
        L=recorded_as("drum.length", tube.length),
    )
    temperature = scope.calc(
        "temperature",
        oil.sump_temperature,
        AIR,
        loss,
        mean,
        share,
        HEAT_TRANSFER,
        scope.calc(
            "cooling_area",
            drum_cooling_area,
            dimension("drum.outside_diameter", tube.outside),
            length,
        ),
    )
    hint = "the drum cannot shed the gears' heat: enlarge drum.diameter, or choose a concept with an oil bath"
    scope.at_most("temperature", temperature, HOTTEST, "mineral grease and felt", Celsius, hint)
    ledger.assume(
        "The grease is in a steady state in still air of {:g} °C, with {:g} W/(m²·K) on the "
        "drum over the gears and up to {:g} mm beyond. The rope neither cools nor covers it.",
        *(AIR, HEAT_TRANSFER, FIN),
    )
    if tube.rope_ends == 2:
        ledger.assume("The screws of the rope clamps over the gears are set with thread sealant.")
    ledger.unconfirmed("The limits of speed and temperature for the grease.")
    return float(max(round(DENSITY * volume, 2), 0.1))
