"""Efficiency, forces and load capacity of one worm pair. The search and the proof both run this."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hoist.elements.gear_drum import peak_torque
from hoist.elements.gears.kinds import SurfaceSpeed, Viscosity
from hoist.elements.gears.root import REVERSED_BENDING
from hoist.elements.worm import capacity, friction
from hoist.kinds import Floats, Length, Number, PerHour, Stress
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.message import Message
from hoist.provenance import constant, recorded_as
from hoist.shapes.worms import PRESSURE_ANGLE, WormPair
from hoist.sizing.drive.gearing import Usage
from hoist.spec import SafetySpec
from hoist.stated import counted, derived, laid_out
from hoist.tables.materials import Bronze, Material

OIL_GRADE, OIL_AT_100 = 460, constant(75.0)  # mm²/s at 40 and 100 °C, of a usual polyglycol
OIL = f"DIN 51502 - CLP PG {OIL_GRADE}"
FRICTION_AT_REST = 0.14
SEALS = 2  # on a hoist's worm shaft: towards the motor and the brake
STATIC_FACTOR = constant(1.75)  # Y_NL; it keeps the limit under the bronze's shear strength of 0.6 R_m
WEAR_SAFETY, DEFLECTION_SAFETY = constant(1.1), constant(1.0)  # the least of DIN 3996
SLIDING_SPEEDS = 0.1, 10.0  # m/s: where the wear formulas begin, and where a bath ends
LEAST_CENTRE_DISTANCE = 50.0  # for which the method holds


@dataclass(frozen=True)
class WormStage:
    index: int  # from 0 at the motor
    pair: WormPair
    steel: Material  # of the worm, and so of its shaft
    bronze: Bronze
    seals: int = SEALS  # on the worm's shaft

    @property
    def name(self) -> str:
        return f"stage{self.index + 1}"

    @property
    def ratio(self) -> float:
        return recorded_as(f"{self.name}.ratio", self.pair.ratio)


@dataclass(frozen=True)
class WormLoad:
    wheel_torque: float  # nominal, when lifting the rated load
    worm_speed: float
    peak_factor: float
    application_factor: float
    reversing: bool = False  # the torque changes its sense, and so bends the teeth both ways


@dataclass(frozen=True)
class WormEfficiency:
    """A worm stage's efficiencies at the rated load. One for lowering of zero or less means self-locking."""

    lifting: float  # with the stage's bearings, seals and churning
    lowering: float  # of the mesh alone and with the least friction, so that the brake gets no false help
    lifting_from_rest: float  # of the mesh alone
    lowering_from_rest: float
    loss: float  # when lifting
    mesh_loss: float
    idle_loss: float  # of churning and seals, which does not follow the load
    friction: float
    sliding_speed: float
    film_parameter: float


@dataclass(frozen=True)
class WormForces:
    """The magnitudes of the tooth forces, at the point where the mean circles of worm and wheel touch."""

    worm_tangential: float  # axial on the wheel
    wheel_tangential: float  # axial on the worm
    radial: float


class Sizes(NamedTuple):
    """The sizes of a worm pair that its rating uses."""

    module: float
    diameter_factor: float
    teeth: float
    shift: float
    width: float
    ratio: float
    lead_angle: float
    centre_distance: float
    worm_diameter: float
    mean_diameter: float

    @classmethod
    def of(cls, ledger: Ledger, pair: WormPair) -> "Sizes":
        """In a ledger that records, each is marked as its step's."""
        thread = pair.thread
        sizes = {
            "module": pair.module,
            "diameter_factor": thread.diameter_factor,
            "teeth2": pair.teeth,
            "shift2": pair.shift,
            "width": pair.width,
            "ratio": pair.ratio,
            "lead_angle": thread.lead_angle,
            "centre_distance": pair.centre_distance,
            "mean_diameter1": thread.diameter,
            "mean_diameter2": pair.mean_diameter,
        }
        return cls(*(map(recorded_as, sizes, sizes.values()) if ledger.recording else sizes.values()))


def mesh_efficiency(scope: Ledger, stage: WormStage, wheel_torque: float, speed: float) -> WormEfficiency:
    pair = Sizes.of(scope, stage.pair)
    gamma, a = pair.lead_angle, pair.centre_distance
    sliding = scope.calc("sliding_speed", friction.sliding_speed, pair.worm_diameter, speed, gamma)
    film = scope.calc("film_parameter", friction.film_parameter, *_shape(pair))
    laws = (
        scope.calc("first_base_friction", friction.first_base_friction, sliding),
        scope.calc("second_base_friction", friction.second_base_friction, sliding),
    )
    most = scope.calc("base_friction", friction.most_base_friction, *laws)
    least = scope.calc("least_base_friction", friction.least_base_friction, *laws)
    mu = scope.calc("friction", friction.mean_friction, most, a, film, stage.bronze.friction_factor)
    mu_min = scope.calc(
        "least_friction", friction.mean_friction, least, a, film, stage.bronze.friction_factor
    )
    mesh = scope.calc("mesh_efficiency", friction.driving_efficiency, gamma, mu)
    power = scope.calc("wheel_power", friction.wheel_power, wheel_torque, speed, pair.ratio)
    losses = (
        scope.calc("mesh_loss", friction.mesh_loss, power, mesh),
        scope.calc("idle_loss", friction.idle_loss, a, speed),
        scope.calc("bearing_loss", friction.bearing_loss, power, a, pair.ratio, pair.mean_diameter),
        scope.calc("seal_loss", friction.seal_loss, pair.worm_diameter, speed, counted("seals", stage.seals)),
    )
    loss = scope.calc("loss", friction.total_loss, *losses)
    rest = scope.put("friction_at_rest", FRICTION_AT_REST, Number, "μ_0", "table", friction.SOURCE)
    return WormEfficiency(
        lifting=scope.calc("efficiency", friction.total_efficiency, power, loss),
        lowering=scope.calc("lowering_efficiency", friction.driven_efficiency, gamma, mu_min),
        lifting_from_rest=scope.calc("efficiency_from_rest", friction.driving_efficiency, gamma, rest),
        lowering_from_rest=scope.calc(
            "lowering_efficiency_from_rest", friction.driven_efficiency, gamma, rest
        ),
        loss=loss,
        mesh_loss=losses[0],
        idle_loss=derived("steady_loss", "P_V0 + P_VD", P_V0=losses[1], P_VD=losses[3]),
        friction=mu,
        sliding_speed=sliding,
        film_parameter=film,
    )


def mesh_forces(scope: Ledger, pair: WormPair, wheel_torque: float, mu: float) -> WormForces:
    gamma, diameter = (
        recorded_as("lead_angle", pair.thread.lead_angle),
        recorded_as("mean_diameter2", pair.mean_diameter),
    )
    wheel = scope.calc("wheel_force", friction.wheel_force, wheel_torque, diameter)
    return WormForces(
        scope.calc("worm_force", friction.worm_force, wheel, gamma, mu),
        wheel,
        scope.calc("radial_force", friction.radial_force, wheel, PRESSURE_ANGLE, gamma, mu),
    )


def rate_teeth(
    scope: Ledger,
    stage: WormStage,
    duty: Usage,
    safety: SafetySpec,
    load: WormLoad,
    running: WormEfficiency,
    oil_temperature: float,
) -> None:
    """Check the wheel for pitting, wear, root strength and sliding speed. The hardened worm outlasts it."""
    pair, steel, bronze = Sizes.of(scope, stage.pair), stage.steel, stage.bronze
    torque = scope.calc("rated_torque", capacity.rated_torque, load.wheel_torque, load.application_factor)
    elasticity = scope.calc(
        "reduced_elasticity",
        capacity.reduced_elasticity,
        steel.elasticity,
        steel.poisson,
        bronze.elasticity,
        bronze.poisson,
    )
    shape = scope.calc("pressure_parameter", capacity.pressure_parameter, *_shape(pair))
    stress = scope.calc(
        "contact_stress", capacity.contact_stress, shape, torque, elasticity, pair.centre_distance
    )
    cubes = sum(time * share**3 for time, share in duty.spectrum)
    cubes = scope.put("mean_cube", cubes, Number, "k_3", "solved", "load spectrum")
    limit = scope.calc(
        "contact_limit",
        capacity.contact_limit,
        scope.put("pitting_strength", bronze.contact_limit, Stress, "σ_HlimT", "table", bronze.name),
        scope.calc("life_factor", capacity.life_factor, duty.life, cubes),
        running.sliding_speed,
        pair.centre_distance,
        pair.ratio,
    )
    pitting = scope.calc("pitting_safety", capacity.safety, limit, stress)
    scope.at_least("pitting", pitting, safety.pitting, friction.SOURCE, Number, "use a larger module")
    factors = load.peak_factor, load.application_factor
    peak = scope.calc(
        "static_pitting_safety", capacity.peak_contact_safety, bronze.contact_limit, stress, *factors
    )
    scope.at_least("pitting_peak", peak, safety.pitting, "own rule", Number, "use a larger module")
    _rate_wear(scope, stage, duty, load.worm_speed, running, oil_temperature, (torque, stress, elasticity))
    _rate_root(scope, stage, safety, load, torque)
    slowest, fastest = SLIDING_SPEEDS
    hint = "change the input speed, or choose a concept in which the worm turns"
    speed = running.sliding_speed
    scope.at_least(
        "least_sliding", speed, slowest, friction.SOURCE, SurfaceSpeed, Message("{} faster", hint), "form"
    )
    scope.at_most(
        "most_sliding", speed, fastest, "bath lubrication", SurfaceSpeed, Message("{} slower", hint), "form"
    )


def rate_deflection(
    scope: Ledger, stage: WormStage, load: WormLoad, mu: float, span: float, offset: float
) -> None:
    thread = stage.pair.thread
    forces = mesh_forces(SILENT, stage.pair, load.wheel_torque, mu)
    bent = scope.calc(
        "worm_deflection",
        capacity.deflection,
        derived(
            "rated_worm_force",
            "K_A * F_tm1",
            K_A=load.application_factor,
            F_tm1=recorded_as("worm_force", forces.worm_tangential),
        ),
        derived(
            "rated_radial_force",
            "K_A * F_rm",
            K_A=load.application_factor,
            F_rm=recorded_as("radial_force", forces.radial),
        ),
        scope.put("bearing_span", span, Length, "l_1", "chosen", "the worm's shaft"),
        laid_out("mesh_offset", offset),
        recorded_as("root_diameter1", thread.root_diameter),
        stage.steel.elasticity,
    )
    limit = scope.calc("deflection_limit", capacity.deflection_limit, recorded_as("module", thread.module))
    safety = scope.calc("deflection_safety", capacity.length_safety, limit, bent)
    scope.mended_by(Remedy.STIFFER_WORM).at_least(
        "deflection", safety, DEFLECTION_SAFETY, friction.SOURCE, Number, "use a larger module"
    )


def _shape(pair: Sizes) -> tuple[float, float, float, float, float, float]:
    return pair.diameter_factor, pair.teeth, pair.shift, pair.ratio, pair.width, pair.module


def _rate_wear(
    scope: Ledger,
    stage: WormStage,
    duty: Usage,
    speed: float,
    running: WormEfficiency,
    oil_temperature: float,
    contact: tuple[float, float, float],
) -> None:
    """Check the wheel's wear. `contact` is the rated torque, its contact stress and the reduced modulus."""
    torque, stress, elasticity = contact
    pair = Sizes.of(scope, stage.pair)
    gamma, a = pair.lead_angle, pair.centre_distance
    warm = scope.calc(
        "wheel_temperature",
        capacity.wheel_temperature,
        oil_temperature,
        running.mesh_loss,
        speed,
        pair.width,
        pair.mean_diameter,
    )
    grade = scope.put("oil_grade", OIL_GRADE, Viscosity, "ν_40", "chosen", OIL)
    thin = scope.calc("viscosity", capacity.viscosity_at, warm, grade, OIL_AT_100)
    eta = scope.calc("dynamic_viscosity", capacity.dynamic_viscosity, thin, warm)
    starts = scope.put("starts_per_hour", duty.starts_per_hour, PerHour, "N_S", "solved", "the duty")

    def under(ledger: Ledger, load: Floats, sigma: Floats) -> tuple[Floats, Floats]:
        film = ledger.calc(
            "film", capacity.film_thickness, running.film_parameter, eta, speed, a, elasticity, load
        )
        parameter = ledger.calc("wear_parameter", capacity.wear_parameter, film, eta, sigma)
        return (
            ledger.calc(
                "wear_intensity", capacity.wear_intensity, parameter, stage.bronze.wear_factor, starts
            ),
            ledger.calc(
                "wear_path", capacity.wear_path, pair.ratio, gamma, sigma, a, elasticity, speed, duty.life
            ),
        )

    intensity, path = under(scope, torque, stress)
    times, shares = np.array(duty.spectrum).T
    share = times @ np.multiply(*under(SILENT, torque * shares, stress * shares**0.5)) / (intensity * path)
    share = scope.put("wear_share", share, Number, "k_W", "solved", "the sum over the load spectrum")
    worn = scope.calc("worn_depth", capacity.wear, intensity, path, share)
    limit = scope.calc("wear_limit", capacity.wear_limit, pair.module, gamma)
    safety = scope.calc("wear_safety", capacity.length_safety, limit, worn)
    scope.at_least("wear", safety, WEAR_SAFETY, friction.SOURCE, Number, "use a larger module")


def _rate_root(scope: Ledger, stage: WormStage, safety: SafetySpec, load: WormLoad, torque: float) -> None:
    """Check the root of a wheel tooth that is worn to the limit, in fatigue and at the peak load."""
    pair, hint = Sizes.of(scope, stage.pair), "use a larger module"
    gamma = pair.lead_angle
    worn = recorded_as("wear_limit", capacity.wear_limit(pair.module, gamma))
    thickness = scope.calc(
        "root_thickness",
        capacity.root_thickness,
        pair.module,
        recorded_as("rack_dedendum", stage.pair.thread.dedendum),
        PRESSURE_ANGLE,
        gamma,
        worn,
    )
    limit = scope.put(
        "shear_strength", stage.bronze.shear_limit, Stress, "τ_FlimT", "table", stage.bronze.name
    )
    if load.reversing:
        limit = scope.calc("reversed_limit", capacity.reversed_limit, limit, REVERSED_BENDING)
        scope.assume(
            "The torque reverses: the worm wheel's teeth keep {:g} of their root strength, at the peak too. "
            "That is the factor of steel spur teeth, and no source confirms it for bronze.",
            REVERSED_BENDING,
        )

    def stress(name: str, wheel_torque: float) -> Floats:
        force = scope.calc(f"{name}_force", friction.wheel_force, wheel_torque, pair.mean_diameter)
        return scope.calc(f"{name}_stress", capacity.root_stress, force, pair.width, thickness, gamma)

    fatigue = scope.calc("root_safety", capacity.safety, limit, stress("root", torque))
    scope.at_least("root", fatigue, safety.root, friction.SOURCE, Number, hint)
    rated = recorded_as(f"{scope.prefix}wheel_torque", load.wheel_torque)
    peak = stress("peak_root", scope.calc("peak_wheel_torque", peak_torque, load.peak_factor, rated))
    static = scope.calc("static_root_safety", capacity.static_root_safety, limit, STATIC_FACTOR, peak)
    scope.at_least("static_root", static, safety.root, friction.SOURCE, Number, hint)
