"""The checks that bear on each part, and how hard they find it worked."""

import re
from collections.abc import Iterable

from assemblies.model import Machine, Part
from hoist.ledger import Check, Ledger


def checks_of(machine: Machine, ledger: Ledger) -> dict[Part, list[Check]]:
    """Every placed part with the checks declared for any of its pieces, in the ledger's order; maybe none."""
    found = {}
    for part in dict.fromkeys(placement.part for placement in machine.placements):
        patterns = (re.escape(each).replace(r"\*", "[^.]*") for each in machine.proofs.get(part, ()))
        declared = re.compile("|".join(patterns))
        found[part] = [check for check in ledger.checks.values() if declared.fullmatch(check.id)]
    return found


def counts(check: Check) -> bool:
    """Whether a check says how hard a part is worked: it is one of load, or it fails.

    Room, tooth form and proportions do not. They are often chosen at their limit, and no load moves them.
    """
    return not check.ok or check.kind == "load"


def utilisation_of(checks: Iterable[Check]) -> float | None:
    """The highest of the checks that count, or None. Above 1 if one fails, and infinite without capacity."""
    return max((check.utilisation for check in checks if counts(check)), default=None)
