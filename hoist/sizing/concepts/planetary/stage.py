"""One chosen planetary stage: its gears as they are cut, and how they stand to each other."""

import math
from dataclasses import dataclass, replace
from typing import Any

from hoist.elements.gears import planetary
from hoist.elements.gears.planetary import PlanetSet, SetGeometry, set_geometry
from hoist.elements.gears.planetary_rating import Materials
from hoist.kinds import Number
from hoist.ledger import Ledger
from hoist.provenance import recorded_as
from hoist.shapes import Teeth
from hoist.sizing.concepts.planetary.candidates import largest_bore, least_outside
from hoist.sizing.concepts.planetary.room import FLOATING_SHARING, PlanetaryChoice
from hoist.sizing.gears.case_depth import case_depth
from hoist.sizing.gears.finishes import Finishes
from hoist.sizing.gears.stage import TIP_CHAMFER, record_choice
from hoist.sizing.tools.series import round_up
from hoist.spec.gearbox import StageSpec
from hoist.tables.materials import gear_material


@dataclass(frozen=True)
class RingTeeth:
    """Internal teeth, with positive diameters. Tooth 0 is centred on +x."""

    module: float
    count: int
    width: float
    shift: float
    thinning: float
    tip_diameter: float
    root_diameter: float
    dedendum: float  # in modules
    root_radius: float  # in modules
    least_outside: float  # diameter of a rim that does not weaken the teeth

    def arguments(self) -> dict[str, Any]:
        """The keyword arguments with which `ring_gear` builds these teeth, all but its `outside`."""
        names = "module", "width", "shift", "thinning", "tip_diameter", "dedendum", "root_radius"
        return {"teeth": self.count} | {name: getattr(self, name) for name in names}


@dataclass(frozen=True)
class Phases:
    """Angles in rad about the common axis, from +x to tooth 0 of each gear, all in the fixed frame."""

    sun: float
    directions: tuple[float, ...]  # from the axis to each planet's pin
    planets: tuple[float, ...]
    ring: float


@dataclass(frozen=True)
class PlanetaryStage:
    """A chosen planetary stage. The planets have the rated face width; sun and ring are a little wider."""

    index: int  # from 0 at the motor
    sun: Teeth
    planet: Teeth
    ring: RingTeeth
    planets: int
    centre_distance: float
    sun_root: float  # this and the next four are diameters
    sun_tip: float
    planet_root: float
    planet_tip: float
    largest_bore: float  # of a planet whose rim does not weaken the teeth
    materials: Materials  # sun, planet, ring
    finishes: Finishes
    ratio: float  # from the sun to the carrier in stage 1, and to the ring in stage 2
    load_sharing: float  # K_γ
    geometry: SetGeometry

    @property
    def name(self) -> str:
        return f"stage{self.index + 1}"

    def phases(self, sun: float = 0.0, carrier: float = 0.0) -> Phases:
        """The angles at which all gears mesh, centred in their backlash, for these of sun and carrier."""
        z1, z2, z3 = self.sun.count, self.planet.count, self.ring.count
        directions = tuple(carrier + math.tau * i / self.planets for i in range(self.planets))
        planets = tuple(at + math.pi - (math.pi + z1 * (sun - at)) / z2 for at in directions)
        return Phases(sun, directions, planets, carrier + (math.pi * (z2 % 2) - z1 * (sun - carrier)) / z3)


def record_stage(ledger: Ledger, index: int, choice: PlanetaryChoice, spec: StageSpec) -> PlanetaryStage:
    scope = ledger.train_scope(f"stage{index + 1}")
    gears = _record_choice(scope, choice, spec)
    sun, planet, ring = (gear_material(name) for name in choice.materials)
    g = set_geometry(scope, gears, sun.ground or planet.ground)
    outer, inner, m = g.sun_mesh, g.ring_mesh, gears.module
    proud = gears.width + 2 * round_up(m / 2)
    depth = max(case_depth(outer, (sun, planet)), case_depth(inner, (planet, ring)))

    def teeth(i: int, width: float) -> Teeth:
        return Teeth(
            module=m,
            count=gears.teeth[i],
            width=width,
            shift=gears.shift[i],
            thinning=outer.thinning[i],
            tip_diameter=outer.tip_diameter[i],
            dedendum=gears.dedendum,
            root_radius=gears.root_radius,
            chamfer=round(TIP_CHAMFER * m, 1),
            case_depth=depth,
            finish=choice.finishes[i],
        )

    ratio = planetary.ring_ratio if index else planetary.carrier_ratio
    return PlanetaryStage(
        index=index,
        sun=teeth(0, proud),
        planet=teeth(1, gears.width),
        ring=RingTeeth(
            module=m,
            count=gears.teeth[2],
            width=proud,
            shift=gears.shift[2],
            thinning=inner.thinning[1],
            tip_diameter=-inner.tip_diameter[1],
            root_diameter=-inner.root_diameter[1],
            dedendum=gears.dedendum,
            root_radius=float(inner.fillet / m),
            least_outside=float(least_outside(g)),
        ),
        planets=gears.planets,
        centre_distance=round(outer.centre_distance, 9),
        sun_root=outer.root_diameter[0],
        sun_tip=outer.tip_diameter[0],
        planet_root=outer.root_diameter[1],
        planet_tip=outer.tip_diameter[1],
        largest_bore=float(largest_bore(g)),
        materials=(sun, planet, ring),
        finishes=choice.finishes,
        ratio=scope.calc("ratio", ratio, gears.teeth[0], gears.teeth[2]),
        load_sharing=recorded_as(f"{scope.prefix}load_sharing", choice.load_sharing),
        geometry=g,
    )


def _record_choice(ledger: Ledger, choice: PlanetaryChoice, spec: StageSpec) -> PlanetSet:
    gears = record_choice(ledger, spec, choice.gears, 0.0, choice.materials, choice.finishes)
    ledger.exhibit("planetary")  # the kind of stage, by which documents name its gears
    planets = ledger.put("planets", gears.planets, Number, "p", "chosen", "three share the load best")
    floating = choice.load_sharing == FLOATING_SHARING
    source = "IEC 61400-4, with a floating sun" if floating else "AGMA 6123, with no floating member"
    ledger.put("load_sharing", choice.load_sharing, Number, "K_γ", "table", source)
    ledger.unconfirmed("The load-sharing factor of three planets, {:g} ({}).", choice.load_sharing, source)
    return replace(gears, planets=planets)
