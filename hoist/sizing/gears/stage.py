"""One chosen spur or helical stage: its record, its gears as their shafts see them, and its proof."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from hoist.comparing.cost import Toothing, flank_area
from hoist.elements import drive as train
from hoist.elements.gear_drum import peak_torque
from hoist.elements.gears import (
    Geometry,
    Oil,
    Pair,
    check_rating,
    check_scuffing,
    mesh_efficiency,
    mesh_forces,
    pair_geometry,
    rate_pair,
)
from hoist.elements.gears.loading import CaseWalls, GearLoading
from hoist.elements.gears.planetary import PlanetSet
from hoist.kinds import Angle, Length, Number, Speed, Torque
from hoist.ledger import Ledger, Origin, Remedy
from hoist.provenance import NEUTRAL, constant, scalar
from hoist.shapes import Teeth
from hoist.sizing.components.estimates.items import cut_teeth
from hoist.sizing.components.shafts.records import Gear, GearRole, ShaftSet
from hoist.sizing.components.shafts.train import bending_diameter
from hoist.sizing.drive.gearing import GearDrive, GearTask
from hoist.sizing.gears.candidates import Choice
from hoist.sizing.gears.case_depth import case_depth, check_case_depth
from hoist.sizing.gears.demand import PinionShaft, gear_loading
from hoist.sizing.gears.finishes import Finishes, record_finishes
from hoist.sizing.gears.stiffness import stiff_bore
from hoist.sizing.tools.record import put_size
from hoist.sizing.tools.series import round_up
from hoist.spec.gearbox import StageSpec
from hoist.stated import counted
from hoist.tables.materials import GearMaterial, gear_material

# Usual allowances: a pair of rolling bearings, and a lip seal.
SHAFT_EFFICIENCY, SEAL_EFFICIENCY = constant(0.996), constant(0.997)
SEALS = constant(2)  # of the input and the output
TIP_CHAMFER = 0.25  # modules, at the faces

Gears = TypeVar("Gears", Pair, PlanetSet)


@dataclass(frozen=True)
class Stage:
    index: int  # from 0 at the motor
    pair: Pair
    geometry: Geometry
    materials: tuple[GearMaterial, GearMaterial]
    finishes: Finishes

    @property
    def name(self) -> str:
        return f"stage{self.index + 1}"

    def toothings(self) -> Iterator[Toothing]:
        for teeth, steel, finish in zip(self.pair.teeth, self.materials, self.finishes, strict=True):
            yield cut_teeth(
                "external", flank_area(teeth, self.pair.module, self.pair.width), steel.name, finish
            )


def record_choice(
    ledger: Ledger,
    spec: StageSpec,
    gears: Gears,
    helix_angle: float,
    materials: Sequence[str],
    finishes: Finishes,
) -> Gears:
    """Record the sizes, materials and finishes of a spur or a planetary stage, each as given or as chosen.

    Return the gears with their sizes marked.
    """
    sizes: tuple[tuple[str, Sequence[float | str], object, str], ...] = (
        ("teeth", gears.teeth, Number, "z"),
        ("module", (gears.module,), Length, "m_n"),
        ("width", (gears.width,), Length, "b"),
        ("helix_angle", (helix_angle,), Angle, "β"),
        ("shift", gears.shift, Number, "x"),
        ("material", materials, Number, "material"),
    )
    marked: dict[str, Any] = {}
    for key, values, kind, symbol in sizes:
        put = []
        for number, value in zip(("",) if len(values) == 1 else "123", values, strict=False):
            name = f"{symbol}_{number}" if number else symbol
            put.append(put_size(ledger, key + number, value, kind, name, getattr(spec, key), "search"))
        if hasattr(gears, key):
            marked[key] = put[0] if len(put) == 1 else tuple(put)
    record_finishes(ledger, spec, finishes)
    origin: Origin = "given" if "rack" in spec.model_fields_set else "table"
    source = "spec" if origin == "given" else "ISO 53"
    marked["dedendum"] = ledger.put("rack_dedendum", gears.dedendum, Number, "h_fP", origin, source)
    marked["root_radius"] = ledger.put("rack_root_radius", gears.root_radius, Number, "ρ_fP", origin, source)
    return replace(gears, **marked)


def record_stage(ledger: Ledger, index: int, choice: Choice, spec: StageSpec) -> Stage:
    scope, pair = ledger.train_scope(f"stage{index + 1}"), choice.pair
    pair = record_choice(scope, spec, pair, pair.helix_angle, choice.materials, choice.finishes)

    materials = gear_material(choice.materials[0]), gear_material(choice.materials[1])
    return Stage(
        index, pair, pair_geometry(scope, pair, any(m.ground for m in materials)), materials, choice.finishes
    )


def total_ratio(ledger: Ledger, stages: Sequence[Stage]) -> float:
    ratio = stages[0].geometry.ratio
    if len(stages) == 1:
        ledger.calc("gearbox.ratio", train.series_ratio, ratio, NEUTRAL)
    for stage in stages[1:]:
        key = "gearbox.ratio" if stage is stages[-1] else f"{stage.name}.ratio_so_far"
        ratio = ledger.calc(key, train.series_ratio, ratio, stage.geometry.ratio)
    return scalar(ratio)


def total_efficiency(ledger: Ledger, task: GearTask, stages: Sequence[Stage]) -> float:
    """The whole train's efficiency. The meshes' loads follow from the output's, so no motor is needed."""
    if given := task.spec.gearbox.efficiency:
        return ledger.put("gearbox.efficiency", given, Number, "η", "given", "spec")
    total = support_efficiency(ledger, len(stages), task.outer_shafts)
    torque, speed = task.output_torque, task.output_speed
    for stage in reversed(stages):
        torque, speed = torque / stage.geometry.ratio, speed * stage.geometry.ratio
        key = f"{stage.name}.efficiency_to_drum" if stage.index else "gearbox.efficiency"
        mesh = stage_efficiency(ledger, task, stage, torque, speed)
        total = ledger.calc(key, train.series_efficiency, total, mesh)
    return scalar(total)


def support_efficiency(ledger: Ledger, stages: int, outer_shafts: int = 1) -> float:
    """The efficiency of the bearings and seals of a gearbox with so many stages, and of shafts behind it."""
    ledger.assume(
        "Each shaft's bearings lose {:.1f} % of the power, and the seals of the input and the "
        "output {:.1f} % each.",
        100 * (1 - SHAFT_EFFICIENCY),
        100 * (1 - SEAL_EFFICIENCY),
    )
    key, shafts = "gearbox.support_efficiency", stages + 1 + outer_shafts
    return scalar(
        ledger.calc(
            key,
            train.support_efficiency,
            SHAFT_EFFICIENCY,
            counted("shaft_count", shafts),
            SEAL_EFFICIENCY,
            SEALS,
        )
    )


def stage_efficiency(ledger: Ledger, task: GearTask, stage: Stage, torque: float, speed: float) -> float:
    """The efficiency of the mesh alone. Friction depends only on the pinion's torque, speed and finish."""
    loading = GearLoading(torque, speed, task.duty.life, task.duty.spectrum, torque, 1.0, 1.0, 0.0, 1.0)
    scope = ledger.train_scope(stage.name)
    return scalar(mesh_efficiency(scope, stage.pair, stage.geometry, replace(loading, finish=stage.finishes)))


def shaft_loads(ledger: Ledger, stages: Sequence[Stage], drive: GearDrive) -> list[tuple[float, float]]:
    """Nominal torque and speed of each shaft."""
    share = ledger.calc(
        "gearbox.stage_efficiency", train.stage_efficiency, drive.efficiency, counted("stages", len(stages))
    )
    first = ledger.train_scope(stages[0].name)
    loads = [(
        first.put("torque", drive.torque, Torque, "T", "solved", "the drive's operating point"),
        first.put("speed", drive.speed, Speed, "n", "solved", "the drive's operating point"),
    )]  # fmt: skip
    for stage in stages:
        scope = ledger.train_scope(
            "gearbox.output_shaft" if stage is stages[-1] else f"stage{stage.index + 2}"
        )
        torque = scope.calc("torque", train.output_torque, loads[-1][0], stage.geometry.ratio, share)
        loads.append((torque, scope.calc("speed", train.reduced_speed, loads[-1][1], stage.geometry.ratio)))
    return loads


def stage_gears(ledger: Ledger, stage: Stage, turning: int, torque: float) -> tuple[Gear, Gear]:
    """Pinion and wheel with their tooth forces. The pinion, at the larger Y, turns about X by `turning`.

    Hands alternate from stage to stage, so that the thrusts on an intermediate shaft oppose each other.
    """
    pair, g = stage.pair, stage.geometry
    tangential, radial, axial = mesh_forces(ledger.train_scope(stage.name), pair, g, torque)
    hand = -1 if stage.index % 2 else 1  # of the pinion, 1 for right
    on_pinion = radial, turning * tangential, turning * hand * axial
    depth = case_depth(g, stage.materials)

    def gear(i: int, role: GearRole, sign: int) -> Gear:
        teeth = Teeth(
            module=pair.module,
            count=pair.teeth[i],
            # The pinion stands proud on both sides, so that the wheel bears on its whole width.
            width=pair.width + (0 if i else 2 * round_up(pair.module / 2)),
            shift=pair.shift[i],
            helix_angle=sign * hand * pair.helix_angle,
            thinning=g.thinning[i],
            tip_diameter=g.tip_diameter[i],
            dedendum=pair.dedendum,
            root_radius=pair.root_radius,
            chamfer=round(TIP_CHAMFER * pair.module, 1),
            case_depth=depth,
            finish=stage.finishes[i],
        )
        force = sign * on_pinion[0], sign * on_pinion[1], sign * on_pinion[2]
        lever = -sign * g.working_diameter[i] / 2
        diameters = g.root_diameter[i], g.tip_diameter[i]
        bore = 0.0 if i else stiff_bore([each.name for each in stage.materials])
        return Gear(
            role, stage.index, teeth, stage.materials[i].name, *diameters, force, lever, stiff_bore=bore
        )

    return gear(0, "pinion", 1), gear(1, "wheel", -1)


def pinion_offset(laid: ShaftSet) -> float:
    assert laid.pinion is not None
    return abs(laid.pinion.x + laid.pinion.gear.teeth.width / 2 - laid.start - sum(laid.supports) / 2)


def prove_stage(
    ledger: Ledger,
    task: GearTask,
    drive: GearDrive,
    stage: Stage,
    laid: ShaftSet,
    torque: float,
    case: CaseWalls,
    oil: Oil | None = None,
) -> None:
    """Rate a stage on the real shaft of its pinion, in its housing."""
    prove_stage_on(ledger, task, drive, stage, pinion_shaft(laid), torque, laid.task.speed, case, oil)


def pinion_shaft(laid: ShaftSet) -> PinionShaft:
    span = laid.supports[1] - laid.supports[0]
    return PinionShaft(span, pinion_offset(laid), bending_diameter(laid), "pinion" not in laid.sizes.seats)


def prove_stage_on(
    ledger: Ledger,
    task: GearTask,
    drive: GearDrive,
    stage: Stage,
    shaft: PinionShaft,
    torque: float,
    speed: float,
    case: CaseWalls | None = None,
    oil: Oil | None = None,
) -> None:
    """Rate a stage at its pinion's nominal torque and speed. With an `oil`, check it against scuffing too."""
    grade = task.spec.gearbox.given_stage(stage.index).accuracy_grade
    loading = gear_loading(task, drive, torque, speed, shaft, case)
    loading = replace(loading, finish=stage.finishes, accuracy_grade=grade, oil=oil)
    scope, safety = ledger.train_scope(stage.name), task.spec.safety
    loading = replace(loading, peak_torque=scope.calc("peak_torque", peak_torque, drive.peak_factor, torque))
    loading = replace(
        loading,
        bearing_span=scope.put("bearing_span", shaft.span, Length, "l", "chosen", "geometry"),
        pinion_offset=scope.put("pinion_offset", shaft.offset, Length, "s", "chosen", "geometry"),
        shaft_diameter=scope.put("bending_diameter", shaft.diameter, Length, "d_sh", "chosen", "geometry"),
    )
    rating = rate_pair(scope, stage.pair, stage.geometry, stage.materials, loading)
    check_rating(scope, rating, safety.pitting, safety.root)
    depth = case_depth(stage.geometry, stage.materials)
    check_case_depth(scope, stage.geometry, stage.materials, depth, rating.contact_stress)
    if oil:
        check_scuffing(scope, stage.geometry, stage.materials, loading, rating)


def raised_margin(margin: float, record: Ledger, stage: Stage) -> float:
    """The search's margin on a stage's ratings, raised by up to a tenth if its proof found the teeth weak."""
    weak = (
        c.utilisation
        for c in record.checks.values()
        if c.element == stage.name and c.remedy & Remedy.STRONGER_TEETH
    )
    return margin * min(max(1, *weak), 1.1)
