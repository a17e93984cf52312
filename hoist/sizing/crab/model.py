"""The end carriages as beams under the frame's grillage, with the loads that act on them."""

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hoist.elements.grillage import ELASTICITY, SHEAR_MODULUS, Beam, Spring, transport
from hoist.elements.wheel import skew_factor
from hoist.kinds import GRAVITY
from hoist.shapes.crabs import Carriage
from hoist.shapes.frames import Frame
from hoist.sizing.crab.layout import MOST_SHARE
from hoist.sizing.crab.loads import ALL_CASES, GUIDING, SKEWING
from hoist.sizing.crab.records import RunningGear, Track
from hoist.sizing.frame.mounting import Weight
from hoist.sizing.frame.weldment.loads import DIRECTIONS
from hoist.sizing.frame.weldment.model import SIDEWAYS, SOFT, UPRIGHT, Analysis, Base
from hoist.tables.sections import HollowSection

# A foot's joint is as soft as so many depths of its side member: in the stiff model, and in the soft one.
# Our own bounds, tested against finite elements.
JOINT = 0.5, 4.0
RIGID = 1e7  # N/mm
FITTINGS = 1.3  # the mass of a wheel with its axle, bearings and covers, over its own


class Section(NamedTuple):
    """A carriage's section. Of each pair, the first is for bending in the upright plane."""

    area: float
    centroid: float  # its z
    inertias: tuple[float, float]


def section_of(c: Carriage) -> Section:
    """The box between the wheels."""
    top, *webs, _, _, bottom = list(c.plates)[:6]
    plates = [top, *webs, bottom]
    (widths, _, heights), (x, _, z) = (
        np.transpose(each) for each in zip(*((p.size, p.centre) for p in plates), strict=True)
    )
    areas = widths * heights
    centroid = float(areas @ z / areas.sum())
    upright = float(areas @ (heights**2 / 12 + (z - centroid) ** 2))
    level = float(areas @ (widths**2 / 12 + x**2))
    return Section(float(areas.sum()), centroid, (upright, level))


def riding(carriage: Carriage, gear: RunningGear, track: Track) -> list[list[Weight]]:
    """For each wheel, what stands on it besides frame and carriage."""
    wheels, weights = gear.wheels, []
    for x, inwards in zip(track.lines, (1, -1), strict=True):
        for y in carriage.axles:
            weights.append([Weight(FITTINGS * wheels.wheel.mass, (x, y, carriage.axis))])
        hub = wheels.middle - wheels.rider.middle
        weights[-1] += [
            Weight(mass, (x + inwards * (hub + behind), carriage.axles[1] - at, carriage.axis))
            for mass, at, behind in gear.drive.masses
        ]
    return weights


def base_of(
    frame: Frame, carriage: Carriage, gear: RunningGear, track: Track, masses: tuple[float, float]
) -> Base:
    """`masses` are those of the hoist on the frame, and of its gross load."""
    c, top, box = carriage, frame.members[0].top, section_of(carriage)
    places = sorted({*c.axles, *(side.line for side in frame.members[:2])})
    nodes = [(x, y) for x in track.lines for y in places]
    width, depth = 2 * c.web, c.depth - c.plate
    torsion = 2 * c.plate * (width * depth) ** 2 / (width + depth)
    properties = (
        box.area,
        torsion,
        box.inertias,
        (2 * depth * c.plate, 2 * width * c.plate),
        top - box.centroid,
    )
    beams = [
        Beam(nodes.index((x, low)), nodes.index((x, high)), *properties)
        for x in track.lines
        for low, high in pairwise(places)
    ]
    wheels = [nodes.index((x, y)) for x in track.lines for y in c.axles]
    # A rolling wheel gives way sideways, so the rails do not brace the frame.
    drop, soft = top - c.axis + gear.wheels.wheel.diameter / 2, SIDEWAYS[SOFT]
    springs = [Spring(node, (soft, soft, UPRIGHT), drop) for node in wheels]

    loads, weights = np.zeros((ALL_CASES, len(nodes), 6)), riding(c, gear, track)
    for node, own in zip(wheels, weights, strict=True):
        at = np.array([*nodes[node], top])
        for mass, centre in (*own, Weight(c.mass / 2, (*nodes[node], box.centroid))):
            loads[:3, node] += GRAVITY * mass * DIRECTIONS @ transport(centre - at)[:, :3].T
    own_mass = frame.mass + masses[0] - loads[0, :, 2].sum() / GRAVITY
    base = c.axles[1] - c.axles[0]
    askew = MOST_SHARE / 2 * skew_factor(track.gauge, base)
    along = 2 * base / track.gauge  # at the driven wheels, which keeps the balance
    skewing = askew * np.array([(1, 0, 0), (-1, along, 0), (1, 0, 0), (-1, -along, 0)])
    guiding = np.array([(1, 0, 0), (1, 0, 0), (-1, 0, 0), (-1, 0, 0)]) / 4
    to_node = transport((0.0, 0.0, -drop))[:, :3].T
    for case, forces in ((SKEWING, skewing), (GUIDING, guiding)):
        for index, mass in enumerate((own_mass, masses[1])):
            loads[case + index, wheels] = GRAVITY * mass * forces @ to_node

    under = [nodes.index((x, side.line)) for x in track.lines for side in frame.members[:2]]
    joints = [
        [_joint(frame.members[foot.member].section, model) for foot in frame.supports] for model in (0, SOFT)
    ]
    return Base(nodes, beams, springs, under, joints, loads)


def _joint(s: HollowSection, model: int) -> tuple[float, ...]:
    turning = SHEAR_MODULUS * s.torsion_constant, *(ELASTICITY * inertia for inertia in s.inertias)
    return RIGID, RIGID, RIGID, *(stiffness / (JOINT[model] * s.depth) for stiffness in turning)


def on_inner_webs(analysis: Analysis, frame: Frame) -> Analysis:
    """Let each foot's force act under the inner web of its side member, in the stiff model.

    The cross members load that web, and finite elements show that it passes much of this straight down.
    """
    on_feet = analysis.on_feet.copy()
    arms = [(-1) ** foot.member * frame.members[foot.member].section.width / 2 for foot in frame.supports]
    on_feet[0, ..., 3] += on_feet[0, ..., 2] * arms
    return replace(analysis, on_feet=on_feet)
