"""Proves a gearbox shaft as it is laid out, with its keys, bearings and ring."""

import math
from dataclasses import replace

from hoist.elements.beam import Beam, LoadCase, PointLoad, TorqueSpan, reactions_to, solve_beam
from hoist.elements.gear_drum import peak_torque
from hoist.elements.ring import thrust_capacity
from hoist.elements.shaft import strength_at
from hoist.kinds import Force, Length, Number
from hoist.ledger import Ledger
from hoist.message import Message
from hoist.provenance import constant, recorded_as
from hoist.sizing.components.service import AnyService, GearService
from hoist.sizing.components.shafts.adjusted import axial_loads, end_play, squeezed, wall_thrust
from hoist.sizing.components.shafts.cases import with_overhung_load
from hoist.sizing.components.shafts.hubs import hub_load
from hoist.sizing.components.shafts.proof import prove_shaft
from hoist.sizing.components.shafts.records import BRAKE, REAR, STOP_SCOPES, End, ShaftSet, ShaftTask
from hoist.sizing.components.shafts.reversal import prove_reversed_key, prove_reversed_stretch
from hoist.sizing.components.shafts.seats import least_root
from hoist.sizing.components.shafts.shrinking import ShrunkSeat
from hoist.sizing.components.shafts.thin import check_thin_bearings
from hoist.sizing.tools.record import put_size
from hoist.spec.sizes import PRESSED
from hoist.stated import derived
from hoist.tables.materials import material

DEFLECTION = constant(0.02)  # modules, under a gear


def prove_shaft_set(ledger: Ledger, laid: ShaftSet, service: GearService) -> None:
    """Prove a shaft with its keys, ring and bearings. Bearing `a` locates, and bearing `b` floats.

    Of an adjusted pair, `a` is the rear one.
    """
    task, sizes, service = laid.task, laid.sizes, service_of(laid.task, service)
    scope = ledger.train_scope(task.name)
    given = service.task.spec.gearbox.given_shaft(task.number).bearing or None
    put_size(scope, "bearing_seat", sizes.bearing.bore, Length, "d", given, "the thinnest that holds")
    deflections: dict[str, tuple[float, float]] = {
        m.gear.role: (
            m.x + m.gear.teeth.width / 2 - laid.start,
            derived(
                "allowed_deflection",
                "c * m",
                c=DEFLECTION,
                m=recorded_as(f"stage{m.gear.stage + 1}.module", m.gear.teeth.module),
            ),
        )
        for m in laid.gears
    }
    bearings, supports = sizes.bearings(REAR), _supports(laid)
    demand = service.shaft_demand(bearings, deflections)
    proof = prove_shaft(scope, laid.shaft, material(sizes.material), supports, _cases(laid), demand)
    thrusts = proof.axial, 0.0
    if sizes.bearing.adjusted:
        thrusts = axial_loads(ledger, sizes.bearing, proof.radial, task)
        end_play(laid, scope.scope("setting"))
    else:
        prove_ring(scope.scope("ring"), laid, service)
    if sizes.bearing.thin:
        check_thin_bearings(scope.scope("thin_bearings"), laid)
    for side, bearing, radial, axial in zip("ab", bearings, proof.radial, thrusts, strict=True):
        service.prove_bearing(
            ledger.train_scope(f"bearing{task.number}{side}"), bearing, radial, axial, task.speed
        )
    ends, peak = (
        {end.role: end for end in task.ends},
        derived(f"{task.name}.peak_torque", "f_max * T", f_max=service.peak_factor, T=task.torque),
    )
    if service.task.spec.gearbox.hubs == PRESSED and any(m.gear.rimmed for m in laid.gears):
        ledger.assume("The worm wheel keeps its keys: its bronze rim must not be heated for a shrink fit.")
    for role, seat in sizes.seats.items():
        if isinstance(seat, ShrunkSeat):
            wheel = next(gear for gear in task.gears if gear.role == role)
            seat.prove(ledger.train_scope(f"fit{task.number}.{role}"), hub_load(task, wheel, service))
            continue
        key = ledger.train_scope(f"key{task.number}.{role}")
        if (end := ends.get(role)) and end.reversal:
            prove_reversed_key(key, seat, end.reversal, 0.0 if end.braked else peak)
            stretch, beam = scope.scope(STOP_SCOPES[role]), bent(laid, end)
            prove_reversed_stretch(stretch, laid.shaft, sizes.material, beam, end.reversal, service)
        else:
            seat.prove(
                key, task.key_torque, key.calc("peak_torque", peak_torque, service.peak_factor, task.torque)
            )


def prove_ring(ledger: Ledger, laid: ShaftSet, service: GearService) -> None:
    """Prove the retaining ring behind the locating bearing, if the gears' thrust pulls on it."""
    thrust = max(-task.located * service.peak_factor * task.thrust for task in laid.task.senses)
    if thrust <= 0:
        return
    ring = laid.shaft.groove("rear ring" if laid.task.located == REAR else "front ring").ring
    strength = strength_at(material(laid.sizes.material), max(s.diameter for s in laid.shaft.sections))[1]
    corner = laid.sizes.bearings(REAR)[0].fillet
    capacity = ledger.calc(
        "capacity", thrust_capacity, ring.groove_capacity, strength, ring.ring_capacity, ring.nominal, corner
    )
    thrust = ledger.put("thrust", thrust, Force, "F_a", "solved", "at the peak")
    hint = "choose a smaller helix angle, or a worm with fewer starts"
    ledger.at_most(
        "thrust",
        thrust,
        derived("allowed_thrust", "F_R / S", F_R=capacity, S=service.task.spec.safety.shaft_yield),
        "DIN 471",
        Force,
        hint,
    )


def bent(laid: ShaftSet, stopped: End | None = None) -> Beam:
    """The shaft solved as a beam at the rated load, with its bearing reactions and deflections."""
    case = _with_induced_thrust(laid, _case(laid, stopped))
    return solve_beam(laid.shaft, _supports(laid), case, material(laid.sizes.material).elasticity)


def cover_thrust(laid: ShaftSet) -> float:
    """The largest axial force, at the rated load, on each cover that holds the shaft."""
    radial = largest_reactions(laid)[:2] if laid.sizes.bearing.adjusted else (0.0, 0.0)
    return wall_thrust(laid.sizes.bearing, radial, laid.task)


def largest_reactions(laid: ShaftSet) -> tuple[float, float, float]:
    """The largest radial force on the locating and on the floating bearing, and the largest thrust."""
    found = [reactions_to(_supports(laid), case) for case in _cases(laid)]
    locating, floating = (max(math.hypot(*each[side][:2]) for each in found) for side in (0, 1))
    return locating, floating, max(abs(each[0][2]) for each in found)


def _cases(laid: ShaftSet) -> list[LoadCase]:
    """The load cases of each sense of rotation, with any overhung load in its worst directions."""
    cases = (case for each in laid.senses for case in with_overhung_load(laid, _supports(laid), _case(each)))
    return [_with_induced_thrust(laid, case) for case in cases]


def _with_induced_thrust(laid: ShaftSet, case: LoadCase) -> LoadCase:
    return squeezed(laid.sizes.bearing, laid.supports, case) if laid.sizes.bearing.adjusted else case


def _supports(laid: ShaftSet) -> tuple[float, float]:
    """The positions of the two bearings along the shaft, the locating one first."""
    rear, front = laid.supports
    return (rear, front) if laid.task.located == REAR else (front, rear)


def service_of(task: ShaftTask, service: AnyService) -> AnyService:
    """The load factors with this shaft's own peak. Applying it to the tooth forces too is conservative."""
    if task.least_peak / task.torque <= service.peak_factor:
        return service
    own = derived(f"{task.name}.peak_factor", "T_max / T", T_max=task.least_peak, T=task.torque)
    return replace(service, peak_factor=own)


def check_gear_seats(ledger: Ledger, laid: ShaftSet, wanted_root: float) -> None:
    """Check that each gear's root circle is large enough for its hub or for its own shaft."""
    for mounted in laid.gears:
        gear = mounted.gear
        scope = ledger.train_scope(f"stage{gear.stage + 1}")
        hint = Message("give the {} more teeth or a larger module", gear.role)
        if gear.role == "pinion":
            mounting = "keyed" if mounted.body else "cut on its shaft"
            scope.put("pinion_mounting", mounting, Number, "", "chosen", "room for a rim")
        seat, name = laid.sizes.seats.get(gear.role), f"{gear.role}_root_diameter"
        least = least_root(gear, seat) if seat else max(laid.least_root, wanted_root)
        scope.at_least(name, gear.root_diameter, least, "room for the shaft", Length, hint, "form")


def _case(laid: ShaftSet, stopped: End | None = None) -> LoadCase:
    """A shaft's load case: the tooth forces, and the torque from its pinion or output wheel to the rest.

    With a `stopped` end, the only torque is the one that the stops put through that end.
    """
    places: dict[str, float] = {m.gear.role: m.x + m.gear.teeth.width / 2 - laid.start for m in laid.gears}
    loads = tuple(
        PointLoad(places[m.gear.role], m.gear.force, (m.gear.lever, m.gear.rise)) for m in laid.gears
    )
    places |= {k.role: k.start + k.length / 2 for k in laid.shaft.keyways if k.role not in places}
    source = places.pop("wheel" if laid.task.is_output else "pinion")
    if stopped and stopped.reversal:
        return LoadCase(loads, (TorqueSpan(source, places[stopped.role], stopped.reversal.forward),))
    driven = (z for role, z in places.items() if role != BRAKE)
    return LoadCase(loads, tuple(TorqueSpan(source, z, laid.task.torque) for z in driven))
