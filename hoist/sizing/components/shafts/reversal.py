"""The keys and the stretches of the input shaft whose torque reverses when the brake stops the hoist."""

import math
from dataclasses import replace

from hoist.elements.beam import Beam
from hoist.elements.brake import reversing_key_torque
from hoist.elements.shaft import Cycle, Loading, steel_at
from hoist.elements.shaft.places import critical_places, thickest, worst_loads
from hoist.kinds import Torque
from hoist.ledger import SILENT, Ledger
from hoist.message import Message
from hoist.provenance import recorded_as
from hoist.shapes import Shaft
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.proof import bending_cycle, check_notch, pulsating
from hoist.sizing.components.shafts.turning import KeyedSeat
from hoist.sizing.drive.braking import Reversal
from hoist.stated import STATICS, derived, solved
from hoist.tables.materials import material


def prove_reversed_key(ledger: Ledger, seat: KeyedSeat, reversal: Reversal, peak: float = 0.0) -> None:
    """Prove a key under reversing torque. `peak` is the largest other torque, such as the motor's start."""
    torque = ledger.calc("equivalent_torque", reversing_key_torque, reversal.forward, reversal.factor)
    seat.prove(ledger, torque, max(reversal.forward, peak))
    ledger.unconfirmed("Keys: the factor of {:g} for a torque that reverses.", reversal.factor)


def prove_reversed_stretch(
    ledger: Ledger, shaft: Shaft, steel: str, beam: Beam, reversal: Reversal, service: GearService
) -> None:
    """Prove each notch in the length of shaft whose torque reverses, with the bending of `beam`."""
    torques = {"T_1": reversal.forward, "T_2": reversal.backward}
    swing = Cycle(
        derived(f"{ledger.prefix}mean_torque", "(T_1 - T_2) / 2", **torques),
        derived(f"{ledger.prefix}torque_amplitude", "(T_1 + T_2) / 2", **torques),
        reversal.forward,
    )
    strength, safety = steel_at(SILENT, material(steel), thickest(shaft)), service.task.spec.safety
    own = ledger.prefix.partition(".")[0]  # the shaft's first proof has recorded its steel
    strength = replace(
        strength,
        tensile_strength=recorded_as(f"{own}.tensile_strength", strength.tensile_strength),
        yield_strength=recorded_as(f"{own}.yield_strength", strength.yield_strength),
    )
    usual, peak = service.dynamic_factor, max(service.peak_factor, service.dynamic_factor)
    for place in critical_places(shaft, [beam]):
        loads = worst_loads(place, [beam])
        if not loads.torque:
            continue
        scope = ledger.scope(place.name)
        moment = scope.put("moment", math.hypot(*loads.moments), Torque, "M_b", "solved", "equilibrium")
        scope.put("torque", reversal.forward, Torque, "T", "solved", "the brake's peak")
        loading = Loading(
            tension=pulsating(
                scope, "thrust", solved(f"{scope.prefix}axial_force", loads.tension, STATICS), usual, peak
            ),
            bending=bending_cycle(scope, moment, usual, peak),
            torsion=swing,
        )
        hint = Message("thicken the section '{}', or lower brake.factor", place.role)
        check_notch(scope, place.notch, strength, loading, (safety.shaft_fatigue, safety.shaft_yield), hint)
