"""Chooses and checks the case depth of hardened teeth, against flank fracture."""

from hoist.elements.gears import case
from hoist.elements.gears.geometry import Geometry
from hoist.elements.gears.pitting import CURVES, relative_radius
from hoist.kinds import Length
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.stated import derived
from hoist.tables.materials import GearMaterial

Materials = tuple[GearMaterial, GearMaterial]


def case_depth(g: Geometry, materials: Materials) -> float:
    """The case depth of a mesh's hardened gears: enough for any contact stress that their flanks bear."""
    if not _both_hardened(materials):
        return case.ordered_depth(g.pair.module)
    most = CURVES["Eh"].static_factor * min(each.contact_limit for each in materials)
    return case.ordered_depth(g.pair.module, case.least_case_depth(most, *_contact(SILENT, g)))


def check_case_depth(ledger: Ledger, g: Geometry, materials: Materials, depth: float, stress: float) -> None:
    """Check the case against the contact `stress`. A soft mate limits that to what the core bears too."""
    if not _both_hardened(materials):
        return
    depth = ledger.put("case_depth", depth, Length, "CHD", "chosen", "on the drawing")
    least = ledger.calc("least_case_depth", case.least_case_depth, stress, *_contact(ledger, g))
    hint = "use a larger module or a wider face"
    ledger.mended_by(Remedy.STRONGER_TEETH).at_least("case_depth", depth, least, case.ISO, Length, hint)
    ledger.unconfirmed("The least case depth against flank fracture, and its constant U_H.")


def _both_hardened(materials: Materials) -> bool:
    return all(each.ground for each in materials)


def _contact(ledger: Ledger, g: Geometry) -> tuple[float, float, float]:
    radius = ledger.calc("contact_radius", relative_radius, *g.base_diameter, g.working_angle)
    if radius < 0:  # in an internal mesh
        radius = derived("curvature_radius", "abs(rho_red)", rho_red=radius)
    return radius, g.base_helix_angle, case.HARDNESS_CONSTANT
