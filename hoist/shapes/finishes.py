"""How a gear's teeth are finished. The rating, the cost, the order and the drawing read this record."""

from dataclasses import dataclass, replace

from hoist.provenance import tabled
from hoist.tables.materials import GearMaterial


@dataclass(frozen=True)
class Finish:
    """Accuracy, roughness and flank modifications of a gear's finished teeth. Lengths are in µm."""

    name: str  # of the last cut
    grade: int  # flank tolerance class of ISO 1328-1
    flank_roughness: float  # Rz
    root_roughness: float  # Rz
    crowned: bool
    profile_factor: float  # f_ZCa of ISO 6336-2: 1.2 unmodified, 1.07 modified by experience, 1 by simulation
    tip_relief: float = 0.0  # lowers K_v, in grade 5 and finer only

    @property
    def ground(self) -> bool:
        return self.name == GROUND.name

    @property
    def relieved(self) -> bool:
        """Whether the tips are relieved."""
        return self.profile_factor < HOBBED.profile_factor

    @property
    def finer(self) -> int:
        """By how many classes the teeth are more accurate than their last cut usually leaves them."""
        return max((GROUND if self.ground else HOBBED).grade - self.grade, 0)

    def in_ring(self) -> "Finish":
        """The like finish of internal teeth. No hob gets inside a ring, and a shaper cuts no crowning."""
        return self if self.ground else replace(self, name="shaped", crowned=False)


# What a gear shop reaches without special effort. Grinding leaves the root as it was hobbed.
GROUND = Finish("ground", 6, *tabled("Rz", (4.8, 20.0)), crowned=True, profile_factor=1.07)
HOBBED = Finish("hobbed", 8, *tabled("Rz", (12.0, 20.0)), crowned=False, profile_factor=1.2)
FINISHES = {each.name: each for each in (GROUND, HOBBED)}
CROWNED, STRAIGHT = "crowned", "straight"  # the forms of the lead, as a spec names them


def usual_finish(material: GearMaterial) -> Finish:
    return GROUND if material.ground else HOBBED
