"""Proves the end carriages and their welds."""

import numpy as np

from hoist.elements import carriage as formulas
from hoist.elements import hollow_section as beam
from hoist.elements.grillage import ELASTICITY, transport
from hoist.elements.steelwork import FEM, butt_stress
from hoist.kinds import Area, Force, Length, Mass, SecondMoment
from hoist.ledger import SILENT, Ledger
from hoist.provenance import constant, recorded_as, scalar
from hoist.shapes.crabs import Carriage
from hoist.shapes.frames import FRAME_STEEL
from hoist.shapes.welds import Seam, Weld
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import HINT, check_fatigue, check_strength, least_throat, prove_weld
from hoist.sizing.components.still_parts import yield_strength
from hoist.sizing.components.walls import check_wall, joint, size_joint
from hoist.sizing.crab.loads import level_forces
from hoist.sizing.frame.weldment.actions import Plate, action_of
from hoist.sizing.frame.weldment.loaded import LoadedFrame
from hoist.sizing.frame.weldment.members import BUCKLING_SAFETY, FORCES, MEMBER_CATEGORY, plate_loads
from hoist.sizing.frame.weldment.welds import THICK, size_rim_weld
from hoist.stated import derived, dimension, laid_out, solved

MODEL = "the grillage: the force at the rated load that covers all load cases"
SPREAD = constant(2.0)  # pockets: the longest way over which the open section carries a torque


def prove_carriage(ledger: Ledger, c: Carriage, loaded: LoadedFrame, service: Service) -> tuple[Weld, ...]:
    """Prove both carriages for the worse forces of either, and return the welds of one."""
    own, welds, t = ledger.scope("frame.carriage"), ledger.scope("weld_carriage"), c.plate
    t = own.put("plate", t, Length, "t", "chosen", "the thinnest plate that holds")
    own.put("mass", c.mass, Mass, "m", "solved", "its dimensions")
    shear = _prove_beam(own, c, loaded, service)

    saddles = _saddles(c, loaded)
    pressed = max(_under_saddle(SILENT, c, saddle, service) for saddle in saddles)
    worst = next(saddle for saddle in saddles if _under_saddle(SILENT, c, saddle, service) == pressed)
    seam = Weld(
        "top, bottom and walls to webs", Seam.BEVEL, t, (c.half_width, sum(c.axles) / 2, c.height[1] - t)
    )
    force = _under_saddle(welds.scope("webs"), c, worst, service)
    across = derived("normal_stress", "F / (l * t)", F=force, l=laid_out("plate_length", worst.length), t=t)
    prove_weld(welds.scope("webs"), seam, (across, shear), yield_strength(FRAME_STEEL, t), service)

    stress = _prove_bosses(own, c, loaded, service)
    at = c.half_width, c.axles[0], c.axis + c.cover.radius
    boss = joint("bosses to webs", Seam.DOUBLE_FILLET, at, 4, all_round=True)
    boss = size_joint(
        welds.scope("bosses"), boss, (t, c.boss[1] - c.boss[0]), (stress, 0.0), FRAME_STEEL, service
    )

    block = c.saddles[0]
    at = c.half_width, block.y[0], block.z[0]
    rim = Weld("saddles to top", Seam.FILLET, least_throat(block.size[2]), at, True, 2)
    rim = size_rim_weld(welds.scope("saddles"), rim, [(saddle, THICK) for saddle in saddles], service)
    at = c.half_width - t, c.length[0], c.axis
    return seam, boss, rim, Weld("end plates to webs and top", Seam.BEVEL, c.end_plate, at, count=2)


def _open_section(b: float, h: float, t: float) -> tuple[float, float, float, float]:
    """Area, least radius of gyration, and upright and level modulus of the top and webs round a wheel."""
    h_w = derived("web_height", "h - t", Length, h=h, t=t)
    area = derived("area", "(b + 2 * h_w) * t", Area, b=b, h_w=h_w, t=t)
    e = derived(
        "centroid_height", "(b * (h - t / 2) + h_w ** 2) * t / A", Length, b=b, h=h, t=t, h_w=h_w, A=area
    )
    upright = derived(
        "upright_second_moment",
        "(b * h**3 - (b - 2 * t) * h_w**3) / 3 - A * e**2",
        SecondMoment,
        b=b,
        t=t,
        h_w=h_w,
        h=h,
        A=area,
        e=e,
    )
    level = derived(
        "level_second_moment",
        "(h * b ** 3 - h_w * (b - 2 * t) ** 3) / 12",
        SecondMoment,
        h=h,
        b=b,
        h_w=h_w,
        t=t,
    )
    return (
        area,
        derived("gyration_radius", "sqrt(minimum(I_y, I_z) / A)", I_y=upright, I_z=level, A=area),
        derived("upright_modulus", "I_y / e", I_y=upright, e=e),
        derived("level_modulus", "2 * I_z / b", I_z=level, b=b),
    )


def _prove_beam(ledger: Ledger, c: Carriage, loaded: LoadedFrame, service: Service) -> float:
    """Prove the open section under the largest of each force, wherever it acts. Return its shear stress."""
    rated = action_of(loaded.analysis.in_base, loaded.loading.combinations).rated(service.cases.design)
    axial, level, upright, torque, *moments = (
        ledger.put(name, force, kind, symbol, "solved", MODEL)
        for (name, kind, symbol), force in zip(FORCES, rated, strict=True)
    )
    depth, plate = dimension("depth", c.depth), recorded_as("plate", c.plate)
    sizes = laid_out("web_distance", c.web_distance), depth, plate
    area, gyration, *moduli = _open_section(dimension("width", c.width), depth, plate)
    normal = ledger.calc("normal_stress", beam.corner_stress, axial, moments[0], moments[1], area, *moduli)
    warping = ledger.calc(
        "warping_stress",
        formulas.warping_stress,
        torque,
        level,
        derived("open_length", "c * l_p / 2", c=SPREAD, l_p=dimension("pocket_length", c.pocket_length)),
        *sizes,
    )
    normal = derived("total_normal_stress", "sigma + sigma_w", sigma=normal, sigma_w=warping)
    shear = ledger.calc("shear_stress", formulas.open_shear, upright, level, torque, *sizes)
    stress = ledger.calc("stress", butt_stress, normal, shear)
    check_strength(ledger, "yield", stress, yield_strength(FRAME_STEEL, c.plate), service)
    check_fatigue(ledger, "fatigue", stress, MEMBER_CATEGORY, service)

    wall = ledger.calc("wall_euler_stress", beam.plate_euler_stress, ELASTICITY, plate, depth)
    design = service.cases.design
    whole = ledger.calc(
        "euler_force",
        beam.euler_force,
        ELASTICITY,
        area,
        gyration,
        laid_out("buckling_length", c.length[1] - c.length[0]),
    )
    acting = (
        derived("design_normal_stress", "f_d * sigma", f_d=design, sigma=normal),
        derived("design_shear_stress", "f_d * tau", f_d=design, tau=shear),
        wall,
        derived("design_axial_force", "f_d * N", f_d=design, N=axial),
        whole,
    )
    safety = ledger.calc("buckling_safety", beam.buckling_safety, *acting)
    ledger.at_least("buckling", safety, BUCKLING_SAFETY, FEM, hint=HINT)
    return scalar(shear)


def _prove_bosses(ledger: Ledger, c: Carriage, loaded: LoadedFrame, service: Service) -> float:
    """Prove a web round the boss that takes a wheel's whole side force. Return its stress."""
    forces = np.zeros((*loaded.analysis.reactions.shape[:3], 6))
    forces[..., 0], forces[..., 2] = level_forces(loaded), loaded.analysis.reactions[..., 2]
    side, _, upright, *_ = action_of(forces, loaded.loading.combinations).rated(service.cases.design)
    radial = upright / 2 + side * c.pocket / (2 * c.web)
    radial = ledger.put("boss_force", radial, Force, "F", "solved", MODEL)
    sizes = (
        dimension("pocket_length", c.pocket_length),
        dimension("depth", c.depth),
        recorded_as("plate", c.plate),
    )
    stress = ledger.calc(
        "boss_stress",
        formulas.boss_stress,
        radial,
        dimension("boss_diameter", c.boss_diameter),
        solved("side_force", side, MODEL),
        *sizes,
    )
    check_wall(ledger, "boss", stress, FRAME_STEEL, c.plate, service)
    return scalar(stress)


def _saddles(c: Carriage, loaded: LoadedFrame) -> list[Plate]:
    """The four saddles as plates on their carriages."""
    plates = []
    for index, foot in enumerate(loaded.frame.supports):
        saddle = c.saddles[foot.member]
        moved = loaded.analysis.on_feet[:, :, index] @ transport((0.0, 0.0, saddle.size[2])).T
        action = action_of(moved[:, :, None, [1, 0, 2, 4, 3, 5]], loaded.loading.combinations)
        plates.append(Plate(action, saddle.size[1], 2 * c.half_width))
    return plates


def _under_saddle(ledger: Ledger, c: Carriage, saddle: Plate, service: Service) -> float:
    """The force in the worse web."""
    _, _, force, roll, pitch, _ = saddle.action.rated(service.cases.design)
    sizes = laid_out("frame.carriage.web_distance", c.web_distance), laid_out("plate_length", saddle.length)
    return scalar(ledger.calc("web_force", beam.web_force, *plate_loads((force, roll, pitch), MODEL), *sizes))
