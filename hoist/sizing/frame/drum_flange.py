"""What several layers of rope do to a drum's flange, to its disc, and to the end of its tube."""

from typing import NamedTuple

from hoist.elements import drum
from hoist.elements import drum_shell as shell
from hoist.elements import layers as formulas
from hoist.elements.steelwork import CYCLE_TIME
from hoist.kinds import Length
from hoist.ledger import SILENT, Ledger
from hoist.provenance import ABSENT, constant, recorded_as, scalar
from hoist.shapes import DrumTube
from hoist.shapes.winches import SLOT_PLAY, slot_length, tail_radius
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import check_fatigue
from hoist.sizing.components.still_parts import yield_strength
from hoist.sizing.frame.drum_layout import DrumShaftEnd
from hoist.sizing.rope_drive.drum_wall import DRUM_MATERIAL, WALL_SAFETY, hoop_stress, mean_diameter
from hoist.stated import derived, dimension, laid_out, solved

# Of EN 1993-1-9: at the toe of the tube's weld, and at the slot's dressed edge.
FLANGE_CATEGORY = constant(71.0)
SOURCE = "own rule for the drum's flanges"


class Pack(NamedTuple):
    """What the full pack of rope does at the rated load."""

    hoop: float  # stress in the tube
    force: float  # on a flange
    moment: float  # for each mm of the flange's root
    share: float  # of their stresses that counts in each lift


def pack_of(ledger: Ledger, service: Service) -> Pack:
    drive, load = service.task.rope_drive, service.task.spec.load
    tube, hoop = drive.tube, recorded_as("drum.hoop_stress", hoop_stress(SILENT, drive.tube, drive.force))
    outside = dimension("drum.outside_diameter", tube.outside)
    height = ledger.calc("pack_height", formulas.pack_height, tube.layers, *[tube.rope_diameter] * 2)
    pressure = ledger.calc("flange_pressure", formulas.flange_pressure, hoop, tube.wall, outside)
    return Pack(
        hoop,
        recorded_as(
            "drum.flange_force", ledger.calc("flange_force", formulas.flange_force, pressure, height, outside)
        ),
        recorded_as(
            "drum.flange_moment",
            ledger.calc("flange_moment", formulas.flange_moment, pressure, height, outside),
        ),
        recorded_as(
            "drum.winding_share",
            ledger.calc("winding_share", formulas.winding_share, CYCLE_TIME, load.lift, load.speed),
        ),
    )


def prove_flange(ledger: Ledger, end: DrumShaftEnd, service: Service) -> None:
    """Prove one flange against yield and fatigue. That with the clamps has the rope's slot too."""
    drive, pack, thickness = service.task.rope_drive, pack_of(SILENT, service), end.flange
    tube = drive.tube
    thickness = ledger.put(
        "flange_thickness", thickness, Length, "t_F", "chosen", "the plate, less its spigot"
    )
    squeezed = _tube_end(tube, end.weld_seat, end.disc_thickness, pack)
    loads = pack.moment, pack.force, squeezed
    stress = ledger.calc(
        "flange_stress",
        formulas.flange_stress,
        *loads,
        tube.wall,
        dimension("drum.outside_diameter", tube.outside),
        thickness,
    )
    if end.clamp_depth:
        strip = derived(
            "strip_width",
            "D_F / 2 - r - d / 2 - c",
            D_F=dimension("flange_diameter", drive.flange_diameter),
            r=laid_out("tail_radius", tail_radius(tube)),
            d=tube.rope_diameter,
            c=SLOT_PLAY,
        )
        slot = (
            dimension("slot_length", slot_length(tube, thickness)),
            strip,
            thickness,
        )
        stress = ledger.calc(
            "slot_stress",
            formulas.slot_stress,
            stress,
            pack.force,
            dimension("drum.outside_diameter", tube.outside),
            *slot,
        )
        ledger.at_least("clamp_holes", thickness, end.clamp_depth, "geometry", Length, kind="form")
    strength = yield_strength(DRUM_MATERIAL, end.disc_thickness)
    ledger.at_least(
        "flange", ledger.calc("flange_safety", drum.safety, strength, stress), WALL_SAFETY, SOURCE
    )
    check_fatigue(
        ledger,
        "flange_fatigue",
        derived("flange_lifting_stress", "c * sigma", c=pack.share, sigma=stress),
        FLANGE_CATEGORY,
        service,
    )


def in_tube_end(ledger: Ledger, hub: float, thickness: float, service: Service) -> tuple[float, float]:
    """The stresses in the weld of the tube to a disc: that which counts against yield, and that in a lift."""
    tube, pack = service.task.rope_drive.tube, pack_of(SILENT, service)
    fixity, squeezed = _squeezed(ledger, tube, hub, thickness, pack)
    loads = pack.force, pack.moment, fixity
    pushed = ledger.calc("flange_stress", formulas.pushed_end_stress, *loads, mean_diameter(tube), tube.wall)
    return _packed(ledger, pushed, service), derived(
        "restraint_stress", "c * (sigma_f + sigma_p)", c=pack.share, sigma_f=pushed, sigma_p=squeezed
    )


def in_disc(ledger: Ledger, end: DrumShaftEnd, service: Service) -> tuple[float, float]:
    """The same two stresses in the disc, at its shaft."""
    tube, pack, thickness = service.task.rope_drive.tube, pack_of(SILENT, service), end.disc_thickness
    squeezed = _tube_end(tube, end.weld_seat, thickness, pack)
    sizes = pack.moment, tube.wall, dimension("disc_thickness", thickness), _decay(ledger, tube)
    dished = ledger.calc("pressure_stress", formulas.dished_stress, squeezed, *sizes)
    pushed = ledger.calc("flange_stress", formulas.dished_stress, ABSENT, *sizes)
    return _packed(ledger, pushed, service), derived(
        "restraint_stress", "c * sigma_p", c=pack.share, sigma_p=dished
    )


def _packed(ledger: Ledger, stress: float, service: Service) -> float:
    return scalar(
        ledger.calc("packed_stress", formulas.packed_stress, stress, WALL_SAFETY, service.cases.design)
    )


def _decay(ledger: Ledger, tube: DrumTube) -> float:
    return scalar(ledger.calc("decay_length", shell.decay_length, mean_diameter(tube), tube.wall))


def _tube_end(tube: DrumTube, hub: float, thickness: float, pack: Pack) -> float:
    """The bending stress at the tube's end, whose steps stand with the tube's weld."""
    stress = _squeezed(SILENT, tube, hub, thickness, pack)[1]
    return solved("tube_end_stress", stress, "as at the tube's weld to this disc")


def _squeezed(
    ledger: Ledger, tube: DrumTube, hub: float, thickness: float, pack: Pack
) -> tuple[float, float]:
    """How far the disc clamps the tube's end, and the bending there as the rope shrinks the tube."""
    mean = mean_diameter(tube)
    sizes = (
        min(hub, 0.9 * mean),
        mean,
        thickness,
        tube.wall,
        recorded_as("decay_length", _decay(SILENT, tube)),
    )
    fixity = ledger.calc("end_fixity", formulas.end_fixity, *sizes)
    return fixity, ledger.calc("pressure_stress", formulas.squeezed_end_stress, fixity, pack.hoop)
