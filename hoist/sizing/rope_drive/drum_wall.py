"""Sizes and proves the wall of the drum's tube."""

from dataclasses import replace
from typing import NamedTuple

from hoist.changes import LARGER_DRUM, LESS_LOAD, MORE_FALLS
from hoist.elements import drum, drum_shell, layers
from hoist.errors import NoDesignError
from hoist.kinds import Length, Number, Stress
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.provenance import constant, recorded_as, scalar, tabled
from hoist.shapes import DrumTube
from hoist.sizing.tools.record import put_size
from hoist.sizing.tools.series import round_up
from hoist.sizing.tools.settle import enlarge
from hoist.stated import derived
from hoist.tables.materials import material

DRUM_MATERIAL = "S355"
# EN 10025-2: (thickest plate in mm, least yield strength in N/mm²)
YIELD_BY_THICKNESS = (
    (16, 355.0),
    (40, 345.0),
    (63, 335.0),
    (80, 325.0),
    (100, 315.0),
    (150, 295.0),
    (200, 285.0),
)
# On the static rope force, so it also covers hoisting shocks and an out-of-round tube.
WALL_SAFETY = constant(2.0)
THINNEST_WALL = (0.6, 5.0)  # rope diameters, and mm: holds the clamp's screws, and is stiff enough to turn
SOURCE = "own rule for the drum wall"
PEAK_HINT = "thicken drum.wall or leave it out, or choose a motor no stronger than needed"


class Peak(NamedTuple):
    factor: float = 1.0  # on the rope force
    safety: float = 1.0


class WallStresses(NamedTuple):
    hoop: float
    local: float
    beam: float
    torsion: float


def size_wall(
    ledger: Ledger, tube: DrumTube, force: float, torque: float, peak: Peak, least: float
) -> DrumTube:
    """The tube with its wall proven. A wall of 0 is sized from the `least`, for an expected peak too.

    Fatigue and the stall are proven once the drum's bearings are known, in `frame.drum_tube`.
    """
    given = tube.wall or None
    tube = tube if given else _thinnest(tube, force, torque, peak, least)
    tube = replace(
        tube, wall=put_size(ledger, "wall", tube.wall, Length, "s", given, "the thinnest that holds")
    )
    ledger.put("material", DRUM_MATERIAL, Number, "material", "chosen", "weldable steel")
    strength, buckling = _safeties(ledger, tube, force, torque)
    hint = "thicken drum.wall or enlarge drum.diameter, or leave them out"
    ledger.at_least("wall", strength, WALL_SAFETY, SOURCE, hint=hint)
    ledger.at_least("buckling", buckling, WALL_SAFETY, SOURCE, hint=hint)
    ledger.assume(
        "Drum wall: the full hoop stress, local bending and beam bending are taken to act at one point, with "
        "the worst signs. The ridges between the grooves carry nothing; the drum's own weight is left out."
    )
    if tube.wall + tube.groove_depth > YIELD_BY_THICKNESS[0][0]:
        ledger.unconfirmed("Yield strength of {} above 16 mm of thickness.", DRUM_MATERIAL)
    return tube


def check_wall_peak(ledger: Ledger, tube: DrumTube, force: float, torque: float, peak: Peak) -> None:
    """Check the drum's wall against yield at the peak load, which is known once motor and brake are."""
    safety = _peak_safety(ledger, tube, force, torque, peak.factor)
    ledger.mended_by(Remedy.DRUM_WALL).at_least("wall_peak", safety, peak.safety, SOURCE, hint=PEAK_HINT)


def _thinnest(tube: DrumTube, force: float, torque: float, peak: Peak, least: float) -> DrumTube:
    """The tube with the thinnest wall that holds. At a quarter of the diameter it stops, and fails later."""
    thickest = (tube.diameter - tube.rope_diameter) / 4

    def too_thin(tube: DrumTube) -> bool:
        return tube.wall + 1 <= thickest and (
            min(_safeties(SILENT, tube, force, torque)) < WALL_SAFETY
            or _peak_safety(SILENT, tube, force, torque, peak.factor) < peak.safety
        )

    least = min(round_up(max(THINNEST_WALL[0] * tube.rope_diameter, THINNEST_WALL[1], least), 1.0), thickest)
    return enlarge(replace(tube, wall=least), too_thin, lambda tube: replace(tube, wall=tube.wall + 1))


def _peak_safety(ledger: Ledger, tube: DrumTube, force: float, torque: float, factor: float) -> float:
    stress = peak_stress(ledger, tube, recorded_stresses(tube, force, torque), factor)
    return scalar(ledger.calc("peak_wall_safety", drum.safety, wall_strength(tube), stress))


def peak_stress(ledger: Ledger, tube: DrumTube, nominal: WallStresses, factor: float) -> float:
    """The equivalent stress in the wall when the rope's force rises by `factor`."""
    shell = factor, tube.pitch, tube.diameter, tube.wall
    if tube.layers == 1:
        hoop = ledger.calc("peak_hoop_stress", drum.peak_hoop_stress, nominal.hoop, *shell)
    else:
        pressure = float(layers.layer_factor(tube.layers))
        hoop = ledger.calc(
            "peak_hoop_stress",
            layers.peak_hoop_stress,
            nominal.hoop,
            recorded_as("drum.layer_factor", pressure),
            *shell,
        )
    return scalar(ledger.calc("peak_wall_stress", drum.peak_wall_stress, hoop, factor, *nominal[1:]))


def bore_of(tube: DrumTube) -> float:
    return scalar(
        derived("drum.bore", "D - d - 2 * s", Length, D=tube.diameter, d=tube.rope_diameter, s=tube.wall)
    )


def mean_diameter(tube: DrumTube) -> float:
    """The diameter in the middle of the wall under the groove."""
    return scalar(derived("drum.mean_diameter", "D_i + s", Length, D_i=bore_of(tube), s=tube.wall))


def recorded_stresses(tube: DrumTube, force: float, torque: float) -> WallStresses:
    """The stresses at the rated load, marked as the steps of `size_wall`."""
    keys = "drum.hoop_stress", "drum.local_stress", "drum.beam_stress", "drum.torsion_stress"
    return WallStresses(*map(recorded_as, keys, wall_stresses(tube, force, torque)))


def hoop_stress(ledger: Ledger, tube: DrumTube, force: float) -> float:
    if tube.layers == 1:
        return scalar(ledger.calc("hoop_stress", drum.hoop_stress, force, tube.pitch, tube.wall))
    factor = ledger.calc("layer_factor", layers.layer_factor, tube.layers)
    return scalar(ledger.calc("hoop_stress", layers.hoop_stress, factor, force, tube.pitch, tube.wall))


def wall_stresses(tube: DrumTube, force: float, torque: float, ledger: Ledger = SILENT) -> WallStresses:
    hoop = hoop_stress(ledger, tube, force)
    local = ledger.calc("local_stress", drum.local_bending_stress, force, mean_diameter(tube), tube.wall)
    modulus = ledger.calc("section_modulus", drum.section_modulus, bore_of(tube), tube.wall)
    beam = ledger.calc(
        "beam_stress",
        drum.beam_stress,
        force,
        tube.rope_ends,
        recorded_as("drum.length", tube.length),
        modulus,
    )
    return WallStresses(
        hoop, local, beam, ledger.calc("torsion_stress", drum.torsion_stress, torque, modulus)
    )


def _safeties(ledger: Ledger, tube: DrumTube, force: float, torque: float) -> tuple[float, float]:
    """The safeties of the drum's wall against yield and against buckling."""
    hoop, local, beam, torsion = wall_stresses(tube, force, torque, ledger)
    if tube.layers > 1:  # the rope lies right up to the discs, which bend the tube as its edge does
        edge = ledger.calc("edge_stress", drum_shell.edge_stress, hoop)
        local = derived("end_bending_stress", "sigma_l + sigma_e", sigma_l=local, sigma_e=edge)
    stress = ledger.calc("wall_stress", drum.wall_stress, hoop, local, beam, torsion)
    limit = ledger.put("yield_strength", wall_strength(tube), Stress, "R_e", "table", "EN 10025-2")
    elasticity = material(DRUM_MATERIAL).elasticity
    critical = ledger.calc(
        "buckling_stress",
        drum.buckling_stress,
        elasticity,
        tube.wall,
        tube.diameter,
        recorded_as("drum.length", tube.length),
    )
    return (
        ledger.calc("wall_safety", drum.safety, limit, stress),
        ledger.calc("buckling_safety", drum.safety, critical, hoop),
    )


def wall_strength(tube: DrumTube) -> float:
    for thickest, strength in YIELD_BY_THICKNESS:
        if tube.wall + tube.groove_depth <= thickest:
            return tabled("EN 10025-2", strength)
    raise NoDesignError(
        "the drum needs a tube thicker than {} mm", thickest, changes=(MORE_FALLS, LARGER_DRUM, LESS_LOAD)
    )
