"""What a command found out: the record that the summary and every writer print from."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from hoist.ledger import Ledger

if TYPE_CHECKING:
    from hoist.sizing.design import Design
    from hoist.spec import Spec
    from hoistcad.model.alternatives import Listed


@dataclass(frozen=True)
class Outcome:
    """With an `error` there is no complete design, and the ledger holds what could be computed."""

    name: str
    concept: str
    ledger: Ledger
    defaults: Mapping[str, str] = field(default_factory=dict)
    quantity: int = 1  # units in the series
    error: str = ""
    design: "Design | None" = None
    spec: "Spec | None" = None  # what was asked, where there is no design to hold it
    alternative: int | None = None  # its number, if the design was taken by that
    alternatives: "tuple[Listed, ...] | None" = None  # None unless they were asked for

    @property
    def ok(self) -> bool:
        return not self.error and not self.ledger.failed

    @property
    def verdict(self) -> str:
        """One line of ASCII, fit for the header of a CAD file."""
        failed, total = len(self.ledger.failed), len(self.ledger.checks)
        if self.error:
            return "FAILED: there is no complete design"
        return f"FAILED: {failed} of {total} checks do not hold" if failed else f"All {total} checks hold"
