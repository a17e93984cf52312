"""Proofs of the drum's welds. Bending reverses with each revolution; the rest comes with each lift."""

from typing import NamedTuple

from hoist.elements import disc, drum, steelwork
from hoist.elements import drum_shell as shell
from hoist.ledger import Ledger, Remedy
from hoist.provenance import ABSENT, constant, recorded_as, scalar
from hoist.shapes import DrumTube
from hoist.shapes.welds import Seam, Weld
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import SHEAR_CATEGORY, prove_weld
from hoist.sizing.components.still_parts import yield_strength
from hoist.sizing.frame.drum_flange import in_tube_end
from hoist.sizing.rope_drive.drum_wall import bore_of
from hoist.stated import derived, dimension, laid_out
from hoist.tables.materials import material

WELDABLE = "S355"
# Detail categories of EN 1993-1-9, in N/mm²
TOE_CATEGORY = constant(80.0)  # table 8.5, detail 1: a T-joint, welded through
SOCKET_CATEGORY = constant(71.0)  # table 8.5, detail 11: a tube butt-welded to a flange, with the toe ground
COMPRESSION = constant(0.6)  # the share of a compressive range that counts in a stress-relieved part


class Stresses(NamedTuple):
    """Nominal stresses at the rated load. Each pair is a normal and a shear stress."""

    lifting: tuple[float, float] = (0.0, 0.0)
    rotating: tuple[float, float] = (0.0, 0.0)  # amplitudes
    restraint: float = 0.0  # where the tube cannot shrink under the rope; it would vanish on yielding
    packed: float = 0.0  # from several layers on the flanges; in fatigue it is part of the restraint


class EndPlate(NamedTuple):
    """An end disc or a bearing shield, as the tube's end feels it."""

    hub: float
    thickness: float
    force: float  # of the bearing
    lever: float  # from the bearing to the plate's middle
    reach: float  # from the bearing to the tube's end


def compressive(stress: float) -> float:
    """What counts of a compressive range."""
    return scalar(derived("counted_stress", "c * sigma", c=COMPRESSION, sigma=stress))


def _added(name: str, first: float, second: float) -> float:
    """The sum of two stresses. It is a step of its own only if both act."""
    if first and second:
        return scalar(derived(name, "sigma_1 + sigma_2", sigma_1=first, sigma_2=second))
    return first or second or ABSENT


def damaging_stress(ledger: Ledger, stresses: Stresses, category: float, service: Service) -> float:
    """The stress that would do the same damage if it rose once with each lift."""
    (normal, shear), task, categories = stresses.lifting, service.task, (category, SHEAR_CATEGORY)
    lifting = ledger.calc(
        "lifting_stress",
        steelwork.fatigue_stress,
        _added("lifting_normal_stress", normal, stresses.restraint),
        shear or ABSENT,
        *categories,
    )
    turning = stresses.rotating[0] or ABSENT, stresses.rotating[1] or ABSENT
    rotating = ledger.calc("rotating_stress", steelwork.fatigue_stress, *turning, *categories)
    life = task.rope_drive.drum_speed, task.duty.life, service.cases.cycles, service.hoist_factor
    return scalar(ledger.calc("fatigue_stress", steelwork.turning_stress, lifting, rotating, *life))


def prove_drum_weld(
    ledger: Ledger, weld: Weld, stresses: Stresses, category: float, thickest: float, service: Service
) -> None:
    """Prove a weld between parts of which the `thickest` has the lowest yield strength."""
    normal, shear = map(_added, ("normal_stress", "total_shear"), stresses.lifting, stresses.rotating)
    damaging = damaging_stress(ledger, stresses, category, service)
    strength = yield_strength(WELDABLE, thickest)
    prove_weld(
        ledger,
        weld,
        (_added("total_normal_stress", normal, stresses.packed), shear),
        strength,
        service,
        category,
        damaging,
    )


def tube_weld(joins: str, tube: DrumTube, z: float) -> Weld:
    """The butt weld at one of the tube's ends, in the tube's frame."""
    return Weld(joins, Seam.BEVEL, (tube.outside - tube.bore) / 2, (0.0, tube.outside / 2, z), all_round=True)


def prove_tube_weld(ledger: Ledger, weld: Weld, plate: EndPlate, torque: float, service: Service) -> None:
    """Prove the weld at the tube's end, where the `plate` is clamped and the rope squeezes the tube."""
    drive, wall = service.task.rope_drive, recorded_as("throat", weld.throat)
    tube, poisson = drive.tube, material(WELDABLE).poisson
    if tube.layers > 1:  # the groove runs right up to the weld; `drum.tube.end_wall` has the remedy
        wall = tube.wall
    else:
        ledger = ledger.mended_by(Remedy.THICKER_TUBE)
    mean = derived("mean_diameter", "D_i + s", D_i=bore_of(tube), s=wall)
    hub = min(plate.hub, 0.9 * mean)  # a larger one fails its check for room
    decay = ledger.calc("decay_length", shell.decay_length, mean, wall)
    fixity = ledger.calc("fixity", disc.rim_fixity, hub, mean, plate.thickness, wall, decay, poisson)
    across = ledger.calc("transverse_shear", disc.tube_shear, plate.force, mean, wall)
    tilt = ledger.calc("moment", disc.overhang_moment, plate.force, laid_out("lever", plate.lever))
    local = ledger.calc("local_stress", disc.rim_stress, tilt, hub, mean, wall, fixity, across, decay)
    beam = ledger.calc(
        "beam_stress", drum.overhang_stress, plate.force, laid_out("reach", plate.reach), mean, wall
    )
    if tube.layers > 1:
        packed, squeezed = in_tube_end(ledger, hub, plate.thickness, service)
    else:
        # The groove's outermost turn carries no rope under load: it is for the clamps or the guide.
        packed, free = (
            0.0,
            derived("free_length", "l_M + p / 2", l_M=dimension("margin", tube.margin), p=tube.pitch),
        )
        squeezed = ledger.calc(
            "pressure_stress",
            shell.end_stress,
            drive.force,
            tube.pitch,
            wall,
            free,
            decay,
        )
    twist = ledger.calc("shear", disc.ring_shear, torque, mean, wall) if torque else 0.0
    stresses = Stresses((0.0, twist), (_added("bending_stress", local, beam), across), squeezed, packed)
    prove_drum_weld(ledger, weld, stresses, SOCKET_CATEGORY, max(wall, plate.thickness), service)
