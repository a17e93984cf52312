"""Places the openings of a housing: sight glass, drain, inspection cover and lifting eyes."""

import math
from collections.abc import Sequence
from dataclasses import replace

from hoist.changes import LESS_TORQUE
from hoist.errors import NoDesignError
from hoist.fastenings import tapped
from hoist.kinds import Mass
from hoist.ledger import Ledger
from hoist.provenance import recorded_as
from hoist.shapes import belts
from hoist.shapes.belts import Circle
from hoist.shapes.casings import Eye, Hatch, Port, Span
from hoist.sizing.drive.inertia import STEEL
from hoist.sizing.tools.series import PLATES, next_size, round_down, round_up, thread_at_least
from hoist.stated import derived
from hoist.tables.fasteners import Thread
from hoist.tables.fittings import EYE_BOLTS, PLUGS, EyeBolt, Plug

BOSS_RIM = 1.5  # round a collar
SCOOP = 1.0  # by which the drain lies under the floor, so that all the oil runs out
GASKET = 1.0
PLUG_GAP = 3  # between the collars of breather and filler
DENSEST_FILL = 0.75  # of a gearbox's envelope that is metal, with a brake on it; an upper bound

OVERHANG_STEP = 5.0  # by which a small housing grows beyond its input shaft, until its lid takes the hatch
EYE_OFFSET = 0.45  # radii outboard of the end shafts, which leaves the lid's slope to the hatch


def plugs_for(wall: float) -> tuple[Plug, Plug]:
    """The thread sizes for a wall of this thickness: one for plugs and breather, one for the sight glass."""
    index = min(int((wall - 5) / 3), len(PLUGS) - 2)
    return PLUGS[index], PLUGS[min(index + 1 + (wall > 6), len(PLUGS) - 1)]


def boss_radius(plug: Plug) -> float:
    return plug.collar / 2 + BOSS_RIM


def drain_height(plug: Plug, floor: float) -> float:
    return round_down(floor + plug.tap_drill / 2 - SCOOP, 0.5)


def sight_level(wanted: float, floor: float, ceiling: float, wall: float) -> float:
    """The oil level nearest to `wanted` at which the sight glass fits between drain and `ceiling`."""
    plug, glass = plugs_for(wall)
    lowest = drain_height(plug, floor) + boss_radius(plug) + boss_radius(glass) + 2
    return float(min(math.ceil(max(wanted, lowest)), math.floor(ceiling - boss_radius(glass) - 1)))


def end_port(plug: Plug, x: float, inner_face: float, z: float, wall: float, reach: float) -> Port:
    """A plug's boss and hole in the end wall that faces -Y. The hole runs `reach` beyond the inner face."""
    depth = max(plug.length, wall + 2)
    return Port(
        plug,
        (x, inner_face - depth, z),
        (0, -1, 0),
        2 * boss_radius(plug),
        depth,
        round_up(depth + reach, 0.5),
    )


def corner_drain(plug: Plug, x: float, corner: Circle, wall: float, beyond: float) -> Port:
    """A drain along the floor and out through its rounded `corner`, reaching at least to Y = `beyond`."""
    y, z, radius = corner
    height = drain_height(plug, z - radius)
    inner = math.sqrt(max(radius**2 - (z - height) ** 2, 0))
    outer = math.sqrt((radius + wall) ** 2 - max(z - height - boss_radius(plug), 0) ** 2)
    depth = round_up(max(inner + plug.length, outer + 2, y - beyond))
    return Port(plug, (x, y - depth, height), (0, -1, 0), 2 * boss_radius(plug), depth, depth + 2)


def side_port(plug: Plug, y: float, z: float, wall: float, reach: float) -> Port:
    """A plug's boss and hole in the rear wall. The hole runs `reach` beyond the inner face."""
    port = end_port(plug, 0.0, 0.0, z, wall, reach)
    return replace(port, seat=(-port.boss_depth, y, z), direction=(-1, 0, 0))


def size_eyes(
    ledger: Ledger,
    outline: Sequence[Circle],
    ends: tuple[Circle, Circle],
    width: float,
    envelope: float,
    wall: float,
    tag: str = "",
) -> tuple[Eye, Eye]:
    """Choose and place two eye bolts on the lid's rounded ends. `envelope` is the width over the bosses."""
    bound = DENSEST_FILL * STEEL * belts.area(outline, wall) * envelope
    scope = ledger.scope(f"bolt_eye{tag}")
    mass = scope.put("lifted_mass", bound, Mass, "m", "chosen", "upper bound from the gearbox's envelope")
    bolt = next((each for each in EYE_BOLTS if 2 * each.load >= mass), None)
    if bolt is None:
        raise NoDesignError(
            "no two eye bolts of DIN 580 lift a gearbox of {:.0f} kg", mass, changes=LESS_TORQUE
        )
    scope.at_most(
        "load",
        derived("mass_per_eye", "m / 2", m=recorded_as("lifted_mass", mass)),
        bolt.load,
        "DIN 580, slings at up to 45°",
        Mass,
    )
    ledger.unconfirmed("Working loads of the eye bolts; dimensions of the plugs and their rings.")
    ledger.assume("The eye bolts carry the gearbox alone, never a machine that is joined to it.")
    return _eye(bolt, ends[0], 1, width, wall), _eye(bolt, ends[1], -1, width, wall)


def _eye(bolt: EyeBolt, end: Circle, outwards: int, width: float, wall: float) -> Eye:
    """One eye bolt on its boss. Its blind hole ends short of the inside, so no oil creeps up the thread."""
    y, z, radius = end
    offset, boss = round(EYE_OFFSET * radius), bolt.collar + 2 * BOSS_RIM
    depth = bolt.length + 2 * bolt.thread.pitch
    top = round_up(z + math.sqrt(radius**2 - (offset - bolt.nominal / 2) ** 2) + 0.6 * wall + depth)
    lowest = z + math.sqrt(max(radius**2 - (offset + boss / 2) ** 2, 0))
    return Eye(bolt, (width / 2, y + outwards * offset, top), boss, round_down(top - lowest, 0.5), depth)


def free_slope(slope: tuple[Circle, Circle], eyes: Sequence[Eye]) -> Span:
    """The part of a flat of the lid that is clear of the eye bolts, measured from its end at the input."""
    angle = belts.tangent_normal(*slope)

    def along(y: float, z: float) -> float:
        return (z - slope[0][1]) * math.cos(angle) - (y - slope[0][0]) * math.sin(angle)

    start, end = 0.0, along(*slope[1][:2])
    for eye in eyes:
        reach = eye.bolt.outside / 2 + 2
        places = [along(eye.seat[1], eye.seat[2] + z) for z in (-eye.boss_depth, eye.bolt.height)]
        if eye.seat[1] > slope[0][0]:
            start = max(start, max(places) + reach)
        else:
            end = min(end, min(places) - reach)
    return start, end


def hatch_room(slope: tuple[Circle, Circle], eyes: Sequence[Eye]) -> int:
    """The length of the longest inspection cover that this flat of the lid takes."""
    start, end = free_slope(slope, eyes)
    return math.floor(end - start - 2)


def shortest_hatch(wall: float, width: float) -> float:
    """The length of an inspection cover that just takes its plugs: in line, if its lid is narrow."""
    one, two = _hatch_spans(wall)
    return one if _hatch_width(wall, width) >= two else two


def _hatch_spans(wall: float) -> tuple[float, float]:
    """What an inspection cover measures across one plug and across both, with its rims."""
    plug = plugs_for(wall)[0]
    one = 2 * _hatch_rim(wall)[1] + plug.nominal
    return one, one + plug.collar + PLUG_GAP


def _hatch_width(wall: float, width: float) -> float:
    return max(min(width - 2, 24 * wall), _hatch_spans(wall)[0])


def _hatch_rim(wall: float) -> tuple[Thread, float]:
    screw = thread_at_least(max(5, 0.7 * wall))
    return screw, round_up(2.2 * screw.nominal)


def size_hatch(
    slope: tuple[Circle, Circle],
    eyes: Sequence[Eye],
    width: float,
    wall: float,
    engaged: float,
    longest: float = math.inf,
) -> Hatch:
    """The inspection cover with breather and filler, on the lid's flat `slope` and clear of the eye bolts."""
    angle = belts.tangent_normal(*slope)
    normal = math.cos(angle), math.sin(angle)
    (screw, rim), plug = _hatch_rim(wall), plugs_for(wall)[0]
    thickness = next_size(PLATES, 0.6 * wall, "the inspection cover")
    blind = tapped("socket", screw, thickness + GASKET, engaged, ())
    pad = round_up(max(blind.tapped_depth + 2, wall + 3))

    start, end = free_slope(slope, eyes)
    across, shortest = _hatch_width(wall, width), shortest_hatch(wall, width)
    length = min(hatch_room(slope, eyes), max(min(round(1.6 * across), longest), shortest))
    if length < shortest:
        raise NoDesignError(
            "the housing's lid is too short for an inspection cover between its eye bolts; give its stage "
            "a larger module or more teeth"
        )
    middle = (start + end) / 2
    y = slope[0][0] + (slope[0][2] + pad) * normal[0] - middle * normal[1]
    z = slope[0][1] + (slope[0][2] + pad) * normal[1] + middle * normal[0]

    top = thickness + GASKET
    rows = 1 + math.ceil((length - rim) / (20 * screw.nominal))
    seats = tuple(
        (side * (across - rim) / 2, round(2 * (length - rim) * (i / (rows - 1) - 0.5)) / 2, top)
        for side in (-1, 1)
        for i in range(rows)
    )
    apart = max(plug.collar + PLUG_GAP, round_down((length - 2 * rim) / 2))
    if apart + plug.nominal > length - 2 * rim:  # a short hatch takes them side by side
        places_xy = ((-(plug.collar + PLUG_GAP) / 2, 0.0), ((plug.collar + PLUG_GAP) / 2, 0.0))
    else:
        places_xy = ((0.0, -apart / 2), (0.0, apart / 2))  # the breather uphill
    seat = round_up(top + max(2, 0.8 * plug.length - thickness))
    breather, filler = (
        Port(plug, (px, py, seat), (0, 0, 1), 2 * boss_radius(plug) - 1, seat - GASKET, seat)
        for px, py in places_xy
    )
    return Hatch(
        centre=(width / 2, y, z),
        normal=(0.0, *normal),
        width=across,
        length=length,
        rim=rim,
        pad=pad,
        gasket=GASKET,
        thickness=thickness,
        screws=tapped("socket", screw, top, engaged, seats),
        breather=breather,
        filler=filler,
    )
