"""The gearbox concepts that can be sized."""

from hoist.sizing.concepts.planetary import sizing as planetary
from hoist.sizing.concepts.spur import sizing as spur
from hoist.sizing.concepts.worm import sizing

CONCEPTS = {**spur.CONCEPTS, **planetary.CONCEPTS, **sizing.CONCEPTS}
