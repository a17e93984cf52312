"""Where to cut a machine open: along its shafts, and across the teeth of each stage. Lengths are in mm."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

import numpy as np

from assemblies.model import Machine, Spin, Toothing
from assemblies.solids import matrix
from hoistcad.viewer.packing import rounded
from parts.kernel.meshing import Array

AXES = "xyz"
MOTOR_SHAFT = 1.5  # counts as so many shafts, so that a worm is shown along its length
ROUND_STAGE, ROUND_TEETH = 2, 7  # modules that are shown beyond the reference circles, and the pitch point

Merit = tuple[int, float, float]  # of a plane: the stages and gear diameters that it cuts, and its shafts


def shaft_planes(machine: Machine) -> dict[str, Any]:
    """The `offsets` of the plane that opens the gearbox best, square to each axis, and their `ranking`.

    `axis` names the best of all. Where no such plane holds a shaft, it goes through the middle of a stage.
    """
    offsets: dict[str, float] = {}
    merits: dict[str, tuple[bool, Merit]] = {}
    for k, name in enumerate(AXES):
        shafts = _shafts(machine, k)
        middles = [round(_line(teeth)[0][k], 2) + 0.0 for teeth in machine.toothings]
        found = {at: (*_gears_cut(machine, k, at), shafts.get(at, 0)) for at in shafts or middles}
        if found:
            offsets[name] = float(best := max(found, key=found.__getitem__))
            merits[name] = bool(shafts), found[best]
    ranking = sorted("xzy", key=lambda name: merits.get(name, (False, (0, 0, 0))), reverse=True)
    return {"axis": ranking[0], "ranking": ranking, "offsets": offsets}


def stage_cuts(machine: Machine) -> list[dict[str, Any]]:
    """For each stage: the middle plane of its wheel, and in it the `whole` stage and its `teeth` in mesh."""
    stages: dict[int, list[Toothing]] = defaultdict(list)
    for teeth in sorted(machine.toothings, key=lambda teeth: (teeth.stage, teeth.rank)):
        stages[teeth.stage].append(teeth)
    return [{"number": stage + 1} | _stage_cut(machine, gears) for stage, gears in stages.items()]


def _stage_cut(machine: Machine, gears: list[Toothing]) -> dict[str, Any]:
    pinion, wheel = gears[:2]
    (centre, normal), (start, along) = _line(wheel), _line(pinion)
    k = int(np.abs(normal).argmax())
    nearest = start + along * ((centre - start) @ along)  # on the axis of the pinion or worm
    pitch_point = centre + (nearest - centre) * wheel.diameter / (wheel.diameter + pinion.diameter)
    across = 1 - np.abs(normal)
    corners = []
    for gear in gears:
        middle, axis = _line(gear)
        middle[k] = centre[k]
        reach = np.abs(axis) * gear.width / 2 + (1 - np.abs(axis)) * gear.diameter / 2
        corners += [middle + side * across * (reach + ROUND_STAGE * gear.module) for side in (-1, 1)]
    zoomed = [pitch_point + side * across * ROUND_TEETH * wheel.module for side in (-1, 1)]
    # A planet's carrier takes the pitch point round with it.
    carried = next(p.spins[1:] for p in machine.placements if p.part == wheel.part)
    return {
        "axis": AXES[k],
        "offset": round(float(centre[k]), 2),
        "whole": {"min": rounded(np.min(corners, axis=0), 2), "max": rounded(np.max(corners, axis=0), 2)},
        "teeth": {"min": rounded(zoomed[0], 2), "max": rounded(zoomed[1], 2), "spins": spins(carried)},
    }


def spins(turning: Iterable[Spin]) -> list[dict[str, Any]]:
    return [
        {"point": rounded(spin.point, 5), "axis": rounded(spin.axis, 9), "turns": float(spin.turns)}
        for spin in turning
    ]


def _line(teeth: Toothing) -> tuple[Array, Array]:
    """The middle of a gear's teeth, and its axis."""
    frame = matrix(teeth.frame)
    return frame[:3, 3], frame[:3, 2].round(9)


def _gears_cut(machine: Machine, k: int, offset: float) -> tuple[int, float]:
    """The number of stages that a plane square to axis `k` cuts, and the sum of the cut gears' diameters."""
    cut = {}
    for teeth in machine.toothings:
        middle, axis = _line(teeth)
        if abs(middle[k] - offset) < (teeth.width if abs(axis[k]) > 0.5 else teeth.diameter) / 2:
            cut[teeth.stage, teeth.rank] = teeth.diameter
    return len({stage for stage, _ in cut}), round(sum(cut.values()), 2)


def _shafts(machine: Machine, k: int) -> dict[float, float]:
    """How many axes of the gearbox lie in each plane square to axis `k` that holds a fixed one."""
    lines: dict[float, dict[tuple[float, ...], float]] = defaultdict(dict)
    fixed = set()
    for placement in (p for p in machine.placements if p.part.group == "gearbox"):
        for spin in (spin for spin in placement.spins if abs(spin.axis[k]) < 1e-6):
            offset = round(spin.point[k], 2) + 0.0
            across = np.array(spin.point) - np.dot(spin.point, spin.axis) * np.array(spin.axis)
            line = tuple(rounded([*across, *np.abs(spin.axis)], 1))
            weight = MOTOR_SHAFT if abs(abs(spin.turns) - 1) < 1e-9 else 1
            lines[offset][line] = max(lines[offset].get(line, 0), weight)
            if spin is placement.spins[-1]:  # and not a planet's own
                fixed.add(offset)
    return {offset: sum(held.values()) for offset, held in lines.items() if offset in fixed}
