"""The blocks' plates under a side pull along the pin. Forces are those on one plate, at the rated load."""

import math
from dataclasses import replace
from typing import NamedTuple

from hoist.elements import cheek as formulas
from hoist.elements.bolted_joint import SLIP_SAFETY, BoltLoad
from hoist.elements.foot import foot_stress
from hoist.elements.pin import mean_stress
from hoist.fastenings import Point
from hoist.kinds import Force, Length
from hoist.ledger import SILENT, Ledger
from hoist.provenance import ABSENT, constant, recorded_as, scalar
from hoist.shapes.blocks import PLATE, Axle, CheekFoot
from hoist.shapes.welds import Seam, Weld
from hoist.sizing.bolts import HEEL_LEVER, NONE
from hoist.sizing.components.pins import HOLE_CATEGORY, plate_strength
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import HINT, check_fatigue, check_strength, prove_weld
from hoist.stated import STATICS, counted, derived, dimension, laid_out, solved
from hoist.tables.materials import material

SIDE_PULL = constant(math.radians(4))  # from plumb, in any direction
BUTT_CATEGORY = constant(71.0)  # of EN 1993-1-9: the toe of a weld through a plate that stands on another
SWAYED = "sheave.upper_block.side_pull"  # the scope of an upper cheek's steps
SCREW_SPREAD = constant(3.0)  # the length of foot that bends with each screw, in wrench rooms


class Pull(NamedTuple):
    """The falls' pull on one upper cheek, in its plane."""

    across: float
    down: float


class Upright(NamedTuple):
    """An upper cheek, as a column between the pad and the pin."""

    height: float
    length: float  # at the foot
    top: float  # width at the pin
    thickness: float

    @classmethod
    def of(cls, axle: Axle, foot: CheekFoot) -> "Upright":
        # The cheek's corners end a quarter of the foot's thickness short of the foot's ends.
        return cls(foot.height, 2 * foot.half_length - foot.thickness / 2, 2 * axle.eye_radius, axle.pin.wall)


def prove_hanging(
    ledger: Ledger, force: float, lever: float, width: float, thickness: float, service: Service
) -> None:
    """Prove a plate that hangs from a pin, in the net `width` beside it. The pull acts `lever` away."""
    force = solved("force", force, STATICS)
    moment = ledger.calc("moment", formulas.side_moment, force, SIDE_PULL, laid_out("lever", lever))
    stress = ledger.calc(
        "stress",
        formulas.plate_stress,
        force,
        moment,
        width,
        dimension("thickness", thickness),
    )
    check_strength(ledger, "yield", stress, plate_strength(thickness), service)
    check_fatigue(ledger, "fatigue", stress, HOLE_CATEGORY, service)


def foot_weld(thickness: float, at: Point = NONE) -> Weld:
    """The weld through the cheek. Fillets would stand in the way of the washers and beyond the foot."""
    return Weld("cheek to foot", Seam.DOUBLE_BEVEL, thickness, at)


def prove_upright(ledger: Ledger, cheek: Upright, pull: Pull, service: Service) -> None:
    """Prove an upper cheek against buckling, and its root, which is the weld. Takes the unscoped ledger."""
    own, welded = ledger.scope(SWAYED), ledger.scope("weld_upper_block")
    if ledger.recording:
        sizes = map(dimension, ("height", "foot_length", "top_width", "thickness"), cheek)
        cheek, pull = Upright(*sizes), pull._replace(down=solved("down_force", pull.down, STATICS, Force))
    width, moment = _swayed(own, cheek, pull, service)
    across, size = _across(pull), (cheek.length, cheek.thickness)
    normal = welded.calc(
        "normal_stress", formulas.root_stress, pull.down, moment, across, cheek.height, width, *size
    )
    shear = welded.calc("shear_stress", mean_stress, across, *size)
    weld, strength = foot_weld(cheek.thickness), plate_strength(cheek.thickness)
    prove_weld(welded, weld, (normal, shear), strength, service, BUTT_CATEGORY)


def prove_foot(ledger: Ledger, axle: Axle, foot: CheekFoot, pull: Pull, service: Service) -> None:
    """Prove the foot as a cantilever that takes the cheek's whole moment to the screws."""
    width, moment = _swayed(SILENT, Upright.of(axle, foot), pull, service)
    thickness = ledger.put(
        "thickness", foot.thickness, Length, "t", "chosen", "the thinnest plate that holds"
    )
    arm, room = _arm(axle, foot), foot.screws.thread.tool_diameter
    force = ledger.calc(
        "force",
        formulas.screw_pull,
        recorded_as(f"{SWAYED}.swayed_moment", moment),
        recorded_as(f"{SWAYED}.down_force", pull.down),
        arm,
        derived("heel_lever", "c * d / 2", c=HEEL_LEVER, d=room),
    )
    width = derived(
        "carrying_length",
        "minimum(b_e, c * d * i)",
        b_e=recorded_as(f"{SWAYED}.effective_width", width),
        c=SCREW_SPREAD,
        d=room,
        i=counted("screw_count", len(foot.screws.seats)),
    )
    stress = ledger.calc("stress", foot_stress, force, arm, width, thickness)
    check_strength(ledger, "yield", stress, plate_strength(foot.thickness), service)
    check_fatigue(ledger, "fatigue", stress, BUTT_CATEGORY, service)


def screw_load(axle: Axle, foot: CheekFoot, pull: Pull, pad_steel: str, service: Service) -> BoltLoad:
    """The load on the worst screw of a foot, in the stall or at the drive's peak."""
    _, moment = _swayed(SILENT, Upright.of(axle, foot), pull, service)
    edge = HEEL_LEVER * foot.screws.thread.tool_diameter / 2
    tipping = float(formulas.screw_pull(moment, pull.down, _arm(axle, foot), edge))
    xs, across = [seat[0] for seat in foot.screws.seats], _across(pull)
    along_row = across * foot.height * max(xs) / sum(x**2 for x in xs) - pull.down / len(xs)
    axial = tipping / len(xs) + max(along_row, 0.0)
    factor = max(service.peak_factor, service.cases.exceptional)
    load = BoltLoad(factor * axial, service.hoist_factor * axial / 2, material=PLATE, tapped_in=pad_steel)
    # The falls press the foot onto its pad, and so does the edge about which it tips. That holds by friction.
    pressed = pull.down + tipping
    slide = math.hypot(across, math.tan(SIDE_PULL) * pull.down) - load.friction * pressed / SLIP_SAFETY
    return replace(load, transverse=factor * max(slide, 0.0) / len(xs))


def _swayed(ledger: Ledger, cheek: Upright, pull: Pull, service: Service) -> tuple[float, float]:
    """Check against buckling. Return the width that carries, and the moment at the foot."""
    width = ledger.calc("effective_width", formulas.effective_width, cheek.length, cheek.height)
    column = width, cheek.top, cheek.thickness, cheek.height
    critical = ledger.calc("buckling_force", formulas.buckling_force, material(PLATE).elasticity, *column)
    design = ledger.calc("design_force", formulas.design_force, service.cases.design, pull.down)
    ledger.at_most("buckling", design, critical, formulas.OWN, Force, HINT)
    moment = ledger.calc("moment", formulas.side_moment, pull.down, SIDE_PULL, cheek.height)
    return scalar(width), scalar(
        ledger.calc("swayed_moment", formulas.swayed_moment, moment, design, critical)
    )


def _across(pull: Pull) -> float:
    """The force in the cheek's plane: the falls' slant, with a side pull that way too."""
    level = solved("level_force", abs(pull.across), STATICS, Force) if pull.across else ABSENT
    return scalar(derived("transverse_force", "F_y + tan(phi) * F", F_y=level, phi=SIDE_PULL, F=pull.down))


def _arm(axle: Axle, foot: CheekFoot) -> float:
    """The distance from the cheek's middle to the row of screws."""
    return scalar(
        derived(
            "lever",
            "z - l / 2",
            z=laid_out("screw_offset", foot.screws.seats[0][2]),
            l=dimension("cheek_distance", axle.pin.span),
        )
    )
