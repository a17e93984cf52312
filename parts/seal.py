"""The radial shaft seal."""

import cadquery as cq

from hoist.tables.seals import Seal
from parts.kernel.primitives import turned

# The standard fixes only the envelope. (height over the shaft, z), in the section's height and width.
SECTION = (
    *((0.78, 0.0), (1.0, 0.0), (1.0, 0.88), (0.92, 1.0), (0.2, 1.0)),  # case and back
    *((0.2, 0.72), (0.0, 0.3), (0.0, 0.22), (0.14, 0.08)),  # lip, flattened on the shaft
    *((0.48, 0.08), (0.48, 0.4), (0.3, 0.46)),  # bead with the garter spring
    *((0.38, 0.8), (0.78, 0.8)),
)


def shaft_seal(seal: Seal) -> cq.Solid:
    """DIN 3760 form A, installed: z from 0 to its width, the open side (the oil's) towards -z."""
    height = (seal.outside - seal.shaft) / 2
    return turned(*((seal.shaft / 2 + r * height, z * seal.width) for r, z in SECTION))
