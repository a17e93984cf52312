"""A hoist that is sized and proven."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from hoist.ledger import Ledger
from hoist.sizing.rope_drive.choice import RopeDrive
from hoist.sizing.rope_drive.duty import Duty
from hoist.spec import Spec


@dataclass(frozen=True)
class Design:
    spec: Spec
    concept: str
    duty: Duty
    rope_drive: RopeDrive
    unit: Any  # the concept's own record of all dimensions; its assembly module reads it
    ledger: Ledger
    defaults: Mapping[str, str]

    @property
    def ok(self) -> bool:
        """Whether every check holds."""
        return not self.ledger.failed
