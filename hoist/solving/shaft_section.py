"""A notched section of a shaft against fatigue and yield (DIN 743), or the diameter that it needs."""

import math
from contextlib import suppress
from typing import Annotated, Any

from pydantic import ValidationInfo, field_validator

from hoist.elements.shaft import Cycle, Loading, Safety, section_safety, steel_at
from hoist.elements.shaft.limits import torsional_stress
from hoist.errors import InputError
from hoist.files import units
from hoist.files.fields import OneOf, Table, TableOf, Within, rule_of
from hoist.kinds import Force, Length, Number, Torque
from hoist.ledger import ROUNDING, SILENT, Ledger
from hoist.solving.limits import RoundPart
from hoist.solving.notches import DIAMETER, Notched, notch_of, record_notch, size_range
from hoist.solving.rated import Search, least_safety, note_defaults, put_key, refuse_beside
from hoist.solving.sizes import Sizes, on_offer
from hoist.spec.comparing import Pairs
from hoist.tables.materials import material

PARTS = ("mean", "amplitude", "peak")
MODES = {"tension": (Force, "F_zd"), "bending": (Torque, "M_b"), "torsion": (Torque, "M_t")}
INDICES = {"mean": "m", "amplitude": "a", "peak": "max"}
MOMENTS = TableOf(PARTS, Within(-1e8, 1e8, units.TORQUE))
STEEL = rule_of(RoundPart.model_fields["material"])
ABSURD_STRESS = 10_000.0  # N/mm²
LEAST_LOAD = 1e-6  # N or N·mm; below it is the rounding noise of another question's result


class Question(Notched):
    material: Annotated[str, STEEL]
    blank_diameter: Annotated[float | None, DIAMETER] = None
    load_case: Annotated[int, OneOf((1, 2))] = 2
    tension: Annotated[Pairs, TableOf(PARTS, Within(-1e9, 1e9, units.FORCE))] = ()
    bending: Annotated[Pairs, MOMENTS] = ()
    torsion: Annotated[Pairs, MOMENTS] = ()
    safety: Annotated[Pairs, TableOf(("fatigue", "yield"), Within(1, 10))] = ()
    sizes: Annotated[tuple[float, ...] | None, Sizes(DIAMETER)] = None

    @field_validator("bending", "torsion", mode="plain")
    @classmethod
    def _moments(cls, raw: object, info: ValidationInfo) -> Any:
        """Read a moment. "363.678 N*m" is not ambiguous if 363678 N·m would be absurd for the diameter."""
        if diameter := info.data.get("diameter"):
            largest = ABSURD_STRESS / torsional_stress(1000.0, diameter, 0.0)
            with suppress(InputError):
                return TableOf(PARTS, Within(-largest, largest, units.TORQUE)).validate(raw)
        return MOMENTS.validate(raw)


def solve(ledger: Ledger, question: Question) -> None:
    loading = Loading(*(_cycle(ledger, question, mode) for mode in MODES))
    if not any(cycle.mean or cycle.amplitude or cycle.peak for cycle in vars(loading).values()):
        raise InputError(
            'there is no load; give bending, torsion or tension, as in { amplitude = "360 N*m" }'
        )
    put_key(ledger, question, "load_case", Number, "", "overload_case")
    note_defaults(ledger, question, ["load_case"])
    least = [least_safety(question.safety, name, f"shaft_{name}") for name in ("fatigue", "yield")]

    def utilisation(size: float) -> float:
        reached = zip(least, _prove(SILENT, question, loading, size), strict=True)
        return max(asked / safety if safety else math.inf for asked, safety in reached if safety is not None)

    size = None
    if free := size_range(question):
        series = on_offer(question.sizes, free.series)
        size = Search(utilisation, free.low, free.high).size(ledger, free.key, free.symbol, Length, series)
        if size is None:
            return
    else:
        refuse_beside(question, ["sizes"], "nothing is sized; leave out the diameter")
    safety = _prove(ledger, question, loading, size)
    hint = "use a larger diameter, a milder notch or a stronger steel"
    if safety.fatigue is None:
        ledger.assume("No load has an amplitude, so there is no fatigue.")
    else:
        ledger.at_least("fatigue", safety.fatigue, least[0], "DIN 743-1", hint=hint)
    assert safety.yielding is not None
    ledger.at_least("yield", safety.yielding, least[1], "DIN 743-1", hint=hint)
    ledger.assume(
        "The section is proven against the endurance limit, with all loads in phase and compression counted "
        "as tension. Surface hardening is not counted."
    )
    ledger.not_checked("The section under transverse shear, corrosion, heat or buckling.")


def _cycle(ledger: Ledger, question: Table, mode: str) -> Cycle:
    loads = {part: abs(value) if abs(value) > LEAST_LOAD else 0.0 for part, value in getattr(question, mode)}
    cycle = Cycle(**loads)
    if cycle.peak is not None and cycle.peak < (cycle.mean + cycle.amplitude) * (1 - ROUNDING):
        raise InputError(f"{mode}.peak: it is below mean plus amplitude; raise it, or leave it out")
    kind, symbol = MODES[mode]
    for part, load in loads.items():
        ledger.put(f"{mode}_{part}", load, kind, symbol + INDICES[part], "given", "spec")
    if cycle.peak is None and (cycle.mean or cycle.amplitude):
        ledger.assume("A load without a given peak never exceeds its mean plus its amplitude.")
    return cycle


def _prove(ledger: Ledger, question: Question, loading: Loading, size: float | None) -> Safety:
    notch = notch_of(question, size)
    record_notch(ledger, question, notch)
    outside = getattr(notch, "shoulder_diameter", None) or question.shoulder_diameter or notch.diameter
    blank = question.blank_diameter or outside
    if not question.blank_diameter:
        ledger.assume("The blank was heat-treated at the largest diameter of this section.")
    elif size and not notch.bore:
        hint = "the shaft needs a thicker blank: give a larger blank_diameter, or leave it out"
        ledger.at_least("blank_diameter", blank, outside, "DIN 743-2", Length, hint, "form")
    elif blank < outside and not notch.bore:
        ledger.warn("The blank is thinner than the shaft, so the steel's strength is overrated.")
    steel = steel_at(ledger, material(question.material), blank)
    return section_safety(ledger, notch, steel, loading, question.load_case)
