"""What a workshop needs to know beyond the design's sizes.

The values follow common practice after the standards named. They are not confirmed against their texts.
"""

from hoist.shapes import Section
from hoist.sizing.components.shafts.turning import GROUND
from hoist.tables.keys import KeySize
from hoist.tables.tolerances import standard_tolerance
from hoistcad.drawings.fits import grade_of

GROOVE_WIDTH, SPLINE_TIP, TOOTH_TIP = "H13", "a11", "h9"
ROPE_GROOVE = (0.2, 0.0)  # of its radius: the general tolerance would let it pinch the rope
FINE = 7  # a seat up to this grade is ground
# Up to a key's width: the most and the least radius at the floor of its keyway, after DIN 6885-1.
_FLOOR_RADII = (4, 0.16, 0.08), (8, 0.25, 0.16), (18, 0.4, 0.25), (32, 0.6, 0.4), (50, 1.0, 0.7)
_CENTRE_HOLES = (16, "1.6/3.35"), (32, "2.5/5.3"), (80, "4/8.5"), (160, "6.3/13.2")  # by the end's diameter


def roughness(section: Section) -> float:
    """Rz in µm: what the fatigue proof assumes, or finer if the fit needs it."""
    return min(section.roughness, GROUND) if grade_of(section.tolerance) <= FINE else section.roughness


def groove_class(shaft_diameter: float) -> str:
    """The tolerance class of a ring groove's diameter, after DIN 471."""
    return "h10" if shaft_diameter <= 10 else "h11" if shaft_diameter <= 20 else "h12"


def keyway_depth(key: KeySize) -> tuple[float, float]:
    return (0.1 if key.height <= 6 else 0.2 if key.height <= 18 else 0.3), 0.0


def keyway_length(length: float) -> tuple[float, float]:
    return (0.2 if length <= 28 else 0.3 if length <= 80 else 0.5), 0.0


def floor_radii(key: KeySize) -> tuple[float, float]:
    """The smallest and the largest radius at the floor of a keyway."""
    return next(((least, most) for width, most, least in _FLOOR_RADII if key.width <= width), (1.2, 1.6))


def centre_hole(diameter: float) -> str:
    return "ISO 6411-A " + next((size for largest, size in _CENTRE_HOLES if diameter <= largest), "10/21.2")


def tolerance_width(size: float, it: int) -> float:
    """The width in mm of the standard tolerance IT`it`. The table ends at a size of 3150 mm."""
    return standard_tolerance(min(size, 3150), it) / 1000


def tolerance(size: float, it: int, share: float = 1.0) -> float:
    """A geometrical tolerance in mm, as a share of a standard tolerance."""
    return int(share * standard_tolerance(size, it)) / 1000
