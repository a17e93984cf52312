"""The proof of a whole shaft: strength at every notch that its record has, and stiffness."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from hoist.elements.beam import Beam, LoadCase, solve_beam
from hoist.elements.gear_drum import peak_torque
from hoist.elements.shaft import (
    Cycle,
    KeySeat,
    Loading,
    Notch,
    RingGroove,
    Shoulder,
    Steel,
    cycles,
    limits,
    section_safety,
    steel_at,
)
from hoist.elements.shaft.case import crack_safety
from hoist.elements.shaft.factors import NO_EFFECT
from hoist.elements.shaft.places import Loads, critical_places, key_name, thickest, worst_loads
from hoist.elements.shaft.section import SOLID_SUPPORT
from hoist.errors import InputError
from hoist.kinds import Angle, Force, Length, Number, Torque
from hoist.ledger import Ledger, Remedy
from hoist.message import Message
from hoist.shapes import Shaft
from hoist.stated import STATICS, derived, dimension, solved
from hoist.tables.materials import Material

NO_LOAD = Cycle(peak=0.0)
SUPPORTS, ADJUSTED_SUPPORTS = ("locating", "floating"), ("rear_bearing", "front_bearing")
PROPORTIONAL_OVERLOAD = 2  # the load case of DIN 743: every stress follows the load on the hook


@dataclass(frozen=True)
class ShaftDemand:
    """The factors on a shaft's rated loads, and its limits."""

    peak_factor: float
    dynamic_factor: float
    fatigue_safety: float
    yield_safety: float
    max_slopes: Sequence[float]  # at the locating, then at the floating bearing
    max_deflections: Mapping[str, tuple[float, float]]  # a z and a limit, by name
    reversing: bool = False  # torque and thrust change their sense
    support_names: tuple[str, str] = SUPPORTS


@dataclass(frozen=True)
class ShaftProof:
    """The results of a shaft's proof that sizing goes on with: elastic lines and bearing forces."""

    beams: tuple[Beam, ...]  # one per load case
    radial: tuple[float, float]  # the largest on the locating and on the floating bearing
    axial: float


@dataclass(frozen=True)
class ProvenShaft:
    """A shaft with its proven sections, for the report. A floating or fixed one has no elastic lines."""

    shaft: Shaft
    places: Mapping[str, float]  # z by the name of the place's scope
    supports: tuple[float, ...] = ()
    beams: tuple[Beam, ...] = ()
    cases: tuple[LoadCase, ...] = ()

    @property
    def adjusted(self) -> bool:
        """Whether both bearings take a thrust."""
        return any(case.second_thrust for case in self.cases)


def prove_shaft(
    ledger: Ledger,
    shaft: Shaft,
    material: Material,
    supports: tuple[float, float],
    cases: Sequence[LoadCase],
    demand: ShaftDemand,
    remedies: Mapping[str, Remedy] | None = None,
) -> ShaftProof:
    """Prove a rotating shaft under the worst of its load cases, which are given at full rated load.

    The locating bearing is the first of the `supports`. The checks of a section get the remedy that
    `remedies` has for its role.
    """
    if not cases:
        raise InputError("a shaft needs at least one load case")
    beams = tuple(solve_beam(shaft, supports, case, material.elasticity) for case in cases)
    _record_reactions(ledger, beams, demand.support_names)
    steel = steel_at(ledger, material, thickest(shaft))
    views = {role: ledger.mended_by(remedy) for role, remedy in (remedies or {}).items()}

    places, dynamic = {}, demand.dynamic_factor
    required = demand.fatigue_safety, demand.yield_safety
    sheared = []
    for place in critical_places(shaft, beams):
        scope, loads = views.get(place.role, ledger).scope(place.name), worst_loads(place, beams)
        places[place.name] = loads.z
        loading = turning_loads(scope, loads, dynamic, max(demand.peak_factor, dynamic), demand.reversing)
        hint = Message("thicken the section '{}', or use a stronger steel", place.role)
        check_notch(scope, place.notch, steel, loading, required, hint)
        force = max(beam.shear_force(place.start, place.end) for beam in beams)
        sheared.append(((force, loads.torque, place.notch.diameter), place.role, hint))
    shear, role, hint = max(sheared, key=lambda each: limits.neutral_shear(*each[0]))
    _check_shear(views.get(role, ledger).scope("shear"), shear, steel, demand, hint)

    def check_stiffness(
        key: str, z: float, value: float, limit: float, quantity: object, symbol: str
    ) -> None:
        own = views.get(shaft.section_at(z).role, ledger) if views else ledger
        value = own.put(key, value, quantity, symbol, "solved", "elastic line")
        own.at_most(key, value, limit, "elastic line", quantity, "thicken the shaft, or shorten its span")

    for name, z, limit in zip(demand.support_names, supports, demand.max_slopes, strict=True):
        check_stiffness(f"{name}.slope", z, max(beam.slope(z) for beam in beams), limit, Angle, "φ")
    for name, (z, limit) in demand.max_deflections.items():
        sag = max(beam.deflection(z) for beam in beams)
        check_stiffness(f"{key_name(name)}.deflection", z, sag, limit, Length, "f")
    _note(ledger, steel.case_hardened, demand.reversing)
    ledger.exhibit(ProvenShaft(shaft, places, supports, beams, tuple(cases)))
    radial = max(beam.radial[0] for beam in beams), max(beam.radial[1] for beam in beams)
    return ShaftProof(beams, radial, max(beam.axial for beam in beams))


def check_notch(
    ledger: Ledger, notch: Notch, steel: Steel, loading: Loading, required: tuple[float, float], hint: str
) -> None:
    """Check a notch's safeties against fatigue and yield (DIN 743) against the two `required` ones."""
    if ledger.recording:
        notch = _record_notch(ledger, notch)
    reached = section_safety(ledger, notch, steel, loading, PROPORTIONAL_OVERLOAD)
    for name, safety, least in zip(("fatigue", "yield"), reached, required, strict=True):
        if safety is not None:
            ledger.at_least(name, safety, least, "DIN 743-1", hint=hint)
    if steel.case_hardened and reached.yielding is not None:
        ledger.at_least("cracking", crack_safety(ledger, notch, loading), required[1], "DIN 743-1", hint=hint)


def _check_shear(
    ledger: Ledger, loads: tuple[float, float, float], steel: Steel, demand: ShaftDemand, hint: str
) -> None:
    """Check the section with the most shear, which DIN 743 leaves out. `loads` are its V, T and diameter."""
    force, torque = solved("shear_force", loads[0], STATICS), solved("torque", loads[1], STATICS)
    diameter = dimension("section_diameter", loads[2])
    if not (stress := ledger.calc("shear_stress", limits.neutral_shear, force, torque, diameter)):
        return
    support = NO_EFFECT if steel.case_hardened else SOLID_SUPPORT["torsion"]
    limit = ledger.calc("yield_limit", limits.shear_yield_limit, support, steel.yield_strength)
    peak = max(demand.peak_factor, demand.dynamic_factor)
    safety = ledger.calc("yield_safety", limits.shear_safety, limit, peak, stress)
    ledger.at_least("yield", safety, demand.yield_safety, "distortion energy", hint=hint)


def turning_loads(
    ledger: Ledger, loads: Loads, dynamic: float, peak: float, reversing: bool = False
) -> Loading:
    """The load cycles at a section. Bending reverses; torque and thrust pulsate, unless `reversing`."""
    ledger.put("position", loads.z, Length, "z", "solved", "equilibrium")
    for axis, moment in zip("xy", loads.moments, strict=True):
        ledger.put(f"moment_{axis}z", moment, Torque, f"M_{axis}z", "solved", "equilibrium")
    moment = ledger.put("moment", math.hypot(*loads.moments), Torque, "M_b", "solved", "equilibrium")
    torque = ledger.put("torque", loads.torque, Torque, "T", "solved", "equilibrium")
    tension = ledger.put("axial_force", loads.tension, Force, "F_zd", "solved", "equilibrium")
    share, calc = cycles.REVERSING if reversing else cycles.PULSATING, ledger.calc
    pulled = twisted = NO_LOAD
    if tension:
        swing = calc("thrust_amplitude", cycles.thrust_amplitude, share, dynamic, tension)
        top = calc("peak_thrust", cycles.peak_thrust, peak, tension)
        pulled = Cycle(0.0 if reversing else swing, swing, top)
    bent = bending_cycle(ledger, moment, dynamic, peak)
    if torque:
        swing = calc("torque_amplitude", cycles.torque_amplitude, share, dynamic, torque)
        twisted = Cycle(0.0 if reversing else swing, swing, calc("peak_torque", peak_torque, peak, torque))
    return Loading(pulled, bent, twisted)


def pulsating(ledger: Ledger, name: str, load: float, dynamic: float, peak: float) -> Cycle:
    """The cycle of a `load` that rises from zero. Its steps are named after the load."""
    if not load:
        return NO_LOAD
    swing = derived(f"{ledger.prefix}{name}_amplitude", "psi * L / 2", psi=dynamic, L=load)
    return Cycle(swing, swing, derived(f"{ledger.prefix}peak_{name}", "f_max * L", f_max=peak, L=load))


def bending_cycle(ledger: Ledger, moment: float, dynamic: float, peak: float) -> Cycle:
    """The bending of a turning shaft, from its `moment` at the rated load."""
    if not moment:
        return NO_LOAD
    swing = ledger.calc("moment_amplitude", cycles.moment_amplitude, dynamic, moment)
    return Cycle(0.0, swing, ledger.calc("peak_moment", cycles.peak_moment, peak, moment))


def _record_notch(ledger: Ledger, notch: Notch) -> Notch:
    """Record the notch's sizes, and return it with these marked."""

    def put(key: str, size: float, symbol: str) -> float:
        return size and ledger.put(key, size, Length, symbol, "chosen", "geometry")

    if isinstance(notch, KeySeat):
        notch = replace(notch, count=ledger.put("keyways", notch.count, Number, "i", "chosen", "geometry"))
    diameter, bore = put("section_diameter", notch.diameter, "d"), put("section_bore", notch.bore, "d_i")
    if not isinstance(notch, Shoulder | RingGroove):
        return replace(notch, diameter=diameter, bore=bore)
    put("notch_depth", notch.step if isinstance(notch, Shoulder) else notch.depth, "t")
    return replace(notch, diameter=diameter, bore=bore, radius=put("notch_radius", notch.radius, "r"))


def _record_reactions(ledger: Ledger, beams: Sequence[Beam], names: tuple[str, str]) -> None:
    for number, beam in enumerate(beams, 1):
        second = "xy" if names == SUPPORTS else "xyz"
        for support, reaction, axes in zip(names, beam.reactions, ("xyz", second), strict=True):
            scope = ledger.scope(f"case{number}.{support}")
            for axis, force in zip(axes, reaction, strict=False):
                scope.put(f"reaction_{axis}", force, Force, f"F_{axis}", "solved", "equilibrium")


def _note(ledger: Ledger, case_hardened: bool, reversing: bool) -> None:
    ledger.assume(
        "Shafts are proven against the endurance limit at full load: bending, torque and thrust fully "
        "reversed. Supports are rigid points; hubs add no stiffness."
        if reversing
        else "Shafts are proven against the endurance limit at full load, whatever the spectrum: bending "
        "fully reversed, torque and thrust pulsating from zero. Supports are rigid points; hubs add no "
        "stiffness."
    )
    ledger.assume(
        "A bearing's inner ring passes on no torque or moment, and counts as no notch in its shaft."
    )
    if case_hardened:
        ledger.assume("Case-hardened shafts count with the strength of their core alone.")
