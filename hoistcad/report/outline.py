"""Which chapter of the report a step or a check belongs to. Each belongs to exactly one."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from hoist.ledger import Check, Ledger, Step

# In the engineer's order of work, each with the beginnings of its keys. The longest beginning wins.
CHAPTERS = {
    "transmission": ("transmission",),
    "duty": ("duty",),
    "rope_drive": ("reeving", "rope", "sheave", "equaliser"),
    "drum": ("drum", r"drum\.layer\d", r"drum\.\w+_disc", r"rope\.clamp"),
    "motor": ("motor", r"hook(?=\.speed)", "inverter", "inertia", "load"),
    "stages": ("gearbox", r"stage\d+"),
    "shafts": (r"shaft\w+",),
    "keys": (r"key\w+", r"fit\w+", r"(?!key|fit)\w+\.coupling"),
    "bearings": (r"bearing\w+",),
    "brake": ("brake",),
    "housing": (r"housing\w*", r"oil\w*", "grease", r"seal\w+"),
    "bolts": (r"bolt_\w+",),
    "reeving": (r"sheave\.(?:\w+_block|fixed)", r"rope\.anchor", r"drum\.guide", r"drum\.level_wind"),
    "hook": ("hook",),
    "limiters": ("limiter", "limit_switch"),
    "frame": (
        r"drum\.\w+_support",
        r"bolt_(?:pedestal|support|motor|torque_arm)\w*",
        r"frame\w*",
        r"support\d",
        r"pedestal\w*",
        "bracket",
        "torque_arm",
    ),
    "travel": (r"travel(?:\.(?:motor|gear_unit|brake|torque_pin|buffer))?", "wheel"),
    "welds": (r"weld\w*",),
    "elements": (r"fe\.\w+",),
    "assembly": ("assembly",),
}
OTHER = "other"  # for an element that no chapter names


@dataclass(frozen=True)
class Element:
    """The steps and checks whose keys begin with `scope`, in the ledger's order."""

    scope: str
    steps: list[Step] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)

    @property
    def depth(self) -> int:
        return self.scope.count(".") + 1 if self.scope else 0


def outline(ledger: Ledger) -> dict[str, list[Element]]:
    """The chapters that have something in them, with their elements."""
    found: dict[tuple[str, int, str], Element] = {}

    def element(key: str) -> Element:
        place = _place(key)
        return found.setdefault(place, Element(place[2]))

    for step in ledger.steps.values():
        element(step.key).steps.append(step)
    for check in ledger.checks.values():
        element(check.id).checks.append(check)
    chapters: dict[str, list[Element]] = {name: [] for name in (*CHAPTERS, OTHER)}
    for place in sorted(found, key=_order):
        chapters[place[0]].append(found[place])
    return {name: elements for name, elements in chapters.items() if elements}


@lru_cache(maxsize=1 << 14)
def _place(key: str) -> tuple[str, int, str]:
    """The chapter, the rank within it, and the element's scope."""
    places = [
        (chapter, rank, match[0])
        for chapter, beginnings in CHAPTERS.items()
        for rank, beginning in enumerate(beginnings)
        if (match := re.match(rf"{beginning}(?=\.)", key))
    ]
    if not places:
        return OTHER, 0, key.partition(".")[0] if "." in key else ""
    # Of equally long beginnings, the narrower rule is meant: the frame's bolts, the hook's speed.
    return max(places, key=lambda place: (len(place[2]), place[0] in ("frame", "motor")))


def _order(place: tuple[str, int, str]) -> tuple[int, float]:
    """Numbered stages and shafts go from the motor on, whichever was sized first."""
    numbered = re.match(r"(?:stage|shaft|bearing|key|fit)(\d+)", place[2])
    return place[1], int(numbered[1]) if numbered else float("inf")
