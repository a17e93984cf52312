"""Bolts in plain tension, by the stress area of their thread and their property class."""

from typing import Annotated

from hoist.elements import bolt
from hoist.files.fields import Count, OneOf, Table, as_text
from hoist.kinds import Area, Force, Length, Number
from hoist.ledger import Ledger
from hoist.solving import limits
from hoist.solving.limits import FORCE, GIVEN, NORMAL, SAFETY, STRESS, Limit
from hoist.solving.sizes import Series, Sizes, choose
from hoist.tables.fasteners import THREADS, Thread

CLASSES = ("4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9", "12.9")
BY_NAME = {thread.designation: thread for thread in THREADS}


class Threads(OneOf):
    """Reads the designation of a metric thread. A bare number such as 12 means M12."""

    def read(self, raw: object) -> str | int:
        text = as_text(raw)
        return super().read(f"M{text}" if isinstance(text, str) and text.isdecimal() else raw)


THREAD = Threads(tuple(BY_NAME))


class Question(Table):
    force: Annotated[float, FORCE]
    count: Annotated[int | None, Count(1, 1000)] = None
    thread: Annotated[str | None, THREAD] = None
    sizes: Annotated[tuple[str, ...] | None, Sizes(THREAD)] = None
    allowed_stress: Annotated[float | None, STRESS] = None
    strength: Annotated[float | None, STRESS] = None
    property_class: Annotated[str | None, OneOf(CLASSES)] = None
    safety: Annotated[float | None, SAFETY] = None


def solve(ledger: Ledger, question: Question) -> None:
    """Choose the bolts' thread if none is given, and check their tensile stress."""
    limits.one_limit(question, ("allowed_stress", "strength", "property_class"), needed=not question.thread)
    limits.not_both(question, "thread", "sizes")
    force = limits.load(ledger, "force", question.force, Force, "F")
    count = limits.given_or_default(ledger, "count", question.count, 1, "n")
    each = ledger.calc("force_per_bolt", bolt.force_per_screw, force, count)
    if count > 1:
        ledger.assume("The bolts share the force evenly.")
    ledger.not_checked("Preload, the torsion from tightening, fatigue and stripping of the thread.")

    limit = _limit(ledger, question)
    least = ledger.calc("required_area", bolt.least_stress_area, each, limit.allowed) if limit.allowed else 0
    if thread := _thread(ledger, question, least):
        stress = ledger.calc("stress", bolt.tensile_stress, each, thread.stress_area)
        limit.judge(ledger, stress, "use more or larger bolts, or a higher property class")


def _limit(ledger: Ledger, question: Question) -> Limit:
    if not question.property_class:
        return limits.stated(ledger, NORMAL, question.allowed_stress, question.strength, question.safety)
    ledger.put("property_class", question.property_class, Number, "", "given", GIVEN)
    strength = ledger.calc(
        "strength", bolt.class_yield_strength, *map(int, question.property_class.split("."))
    )
    return limits.from_strength(ledger, NORMAL, strength, question.safety)


def _thread(ledger: Ledger, question: Question, least_area: float) -> Thread | None:
    if question.thread:
        thread = BY_NAME[question.thread]
        ledger.put("thread", thread.designation, Number, "", "given", GIVEN)
        ledger.put("stress_area", thread.stress_area, Area, "A_S", "table", "ISO 898-1")
    else:
        by_area = {BY_NAME[name].stress_area: BY_NAME[name] for name in question.sizes or BY_NAME}
        area = choose(ledger, "stress_area", "A_S", least_area, Series(list(by_area), "ISO 898-1"), Area)
        if not area:
            return None
        thread = by_area[area]
        source = "list of sizes" if question.sizes else "ISO 261"
        ledger.put("thread", thread.designation, Number, "", "chosen", source)
    ledger.put("diameter", thread.nominal, Length, "d", "table", "ISO 261")
    return thread
