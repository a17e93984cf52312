"""How the workshop measures the thickness of teeth, and within which limits.

The design's thinning gives the least backlash, so the teeth as modelled are the thickest allowed. As in
ISO 21771, a ring gear has a negative number of teeth and negative diameters.
"""

from dataclasses import dataclass

import numpy as np

from hoist.elements.gears import involute as iso
from hoist.elements.gears.mesh import TOLERANCES
from hoist.formula import formula
from hoist.kinds import Angle, Length, Number
from hoist.maths import arcinv, cos, floor, inv, pi, sin, sqrt, tan
from hoist.shapes import Teeth
from hoist.tables.tolerances import standard_tolerance

FINE_GRADE = 6  # up to this class the tool is fed to IT8 of the reference diameter, above it to IT9
LARGEST_TOLERANCED = 3150.0  # mm, where ISO 286 ends
BALL_STEPS = ((1.5, 0.1), (4.0, 0.25), (np.inf, 0.5))  # up to this module, balls come in these steps of mm
FLANK_MARGIN = 0.1  # of the involute's length, kept clear at both ends


@formula("F_rT", TOLERANCES)
def runout_tolerance(d: Length, m_n: Length, A: Number) -> Length:
    """Run-out tolerance of the teeth in flank tolerance class A."""
    return 0.9 * (0.002 * d + 0.55 * sqrt(d) + 0.7 * m_n + 12) * sqrt(2) ** (A - 5) / 1000


@formula("T_sn", "rule of thumb")
def thickness_tolerance(F_r: Length, b_r: Length, alpha_n: Angle) -> Length:
    """Tolerance of the tooth thickness that allows for both the run-out F_r and the tool's infeed b_r."""
    return 2 * tan(alpha_n) * sqrt(F_r**2 + b_r**2)


@formula("b_Fmin", iso.ISO)
def span_width(W_k: Length, beta_b: Angle) -> Length:
    """Face width needed to measure the span of helical teeth. Its margin is not checked against ISO 21771."""
    return W_k * sin(beta_b) + (1.2 + 0.018 * W_k) * cos(beta_b)


@formula("α_Kt", iso.ISO)
def ball_angle(D_M: Length, z: Number, x_E: Number, m_n: Length, alpha_n: Angle, alpha_t: Angle) -> Angle:
    """Transverse pressure angle at the centre of a measuring ball that lies in a tooth gap."""
    return arcinv((D_M / (m_n * cos(alpha_n)) - pi / 2 + 2 * x_E * tan(alpha_n)) / z + inv(alpha_t))


@formula("M_dK", iso.ISO)
def ball_dimension(D_M: Length, z: Number, d_b: Length, alpha_Kt: Angle) -> Length:
    """Dimension over two measuring balls (between them in a ring gear), for even or odd numbers of teeth."""
    return abs(d_b / cos(alpha_Kt) * cos((z - 2 * floor(z / 2)) * pi / (2 * z)) + D_M)


@dataclass(frozen=True)
class CheckDimension:
    """The limits for measuring tooth thickness: as a span over `teeth` teeth, or else with two balls."""

    thickest: float  # on the teeth as they are modelled
    thinnest: float
    teeth: int = 0
    ball: float = 0.0


@dataclass(frozen=True)
class Flanks:
    """A gear's teeth, with the angles and diameters that their inspection needs."""

    teeth: Teeth
    form_diameter: float | None = None  # where the involute ends at the root; None: as the rack leaves it

    @property
    def transverse_angle(self) -> float:
        return float(iso.transverse_angle(self.teeth.pressure_angle, self.teeth.helix_angle))

    @property
    def base_helix_angle(self) -> float:
        return float(iso.base_helix_angle(self.teeth.helix_angle, self.teeth.pressure_angle))

    @property
    def diameter(self) -> float:
        return float(iso.reference_diameter(self.teeth.count, self.teeth.module, self.teeth.helix_angle))

    @property
    def base_diameter(self) -> float:
        return float(iso.base_diameter(self.diameter, self.transverse_angle))

    @property
    def tip_diameter(self) -> float:
        t = self.teeth
        return t.tip_diameter or float(iso.tip_diameter(self.diameter, t.module, t.shift, 0))

    @property
    def root_diameter(self) -> float:
        """Root diameter. A ring gear is cut to its nominal depth, however much its teeth are thinned."""
        t = self.teeth
        shift = t.shift if t.count < 0 else self.generating_shift()
        return float(iso.root_diameter(self.diameter, t.module, t.dedendum, shift))

    @property
    def rolls(self) -> tuple[float, float]:
        """Roll lengths (radii of curvature) of the involute at its root end and at the tip."""
        t, base = self.teeth, self.base_diameter
        depth = iso.form_dedendum(t.dedendum, t.root_radius, t.pressure_angle)
        if self.form_diameter:
            root = iso.tip_roll(self.form_diameter, base)
        else:
            root = iso.form_roll(
                self.diameter, self.transverse_angle, t.module, depth, self.generating_shift()
            )
        return float(root), float(iso.tip_roll(self.tip_diameter, base))

    def generating_shift(self, thinner: float = 0.0) -> float:
        t = self.teeth
        return float(iso.generating_shift(t.shift, t.thinning + thinner, t.module, t.pressure_angle))

    def off_middle(self, roll: float) -> float:
        """How far a roll length lies from the middle of the involute: 0 in the middle, 0.5 at either end."""
        root, tip = self.rolls
        return abs((abs(roll) - root) / (tip - root) - 0.5)


def tooth_tolerances(diameter: float, module: float, angle: float, grade: int) -> tuple[float, float]:
    """Tolerances of a gear's run-out and tooth thickness, in mm. The second is a workshop rule."""
    runout = float(runout_tolerance(abs(diameter), module, grade))
    infeed = (
        standard_tolerance(min(abs(diameter), LARGEST_TOLERANCED), 8 if grade <= FINE_GRADE else 9) / 1000
    )
    return round(runout, 3), round(float(thickness_tolerance(runout, infeed, angle)), 3)


def measure(flanks: Flanks, tolerance: float) -> CheckDimension:
    """Limits of the span if it can be measured, else over balls, for a `tolerance` of the tooth thickness."""
    return _span(flanks, tolerance) or over_balls(flanks, tolerance)


def over_balls(flanks: Flanks, tolerance: float) -> CheckDimension:
    """Limits of the dimension over balls, with a ball near mid-flank that, if it can, clears the tips."""
    t, base = flanks.teeth, flanks.base_diameter
    step = next(step for module, step in BALL_STEPS if t.module <= module)

    @np.errstate(invalid="ignore")
    def angle(ball: float, thinner: float) -> float:
        shift = flanks.generating_shift(thinner)
        return float(ball_angle(ball, t.count, shift, t.module, t.pressure_angle, flanks.transverse_angle))

    def ranking(ball: float) -> tuple[bool, bool, float]:
        at = angle(ball, tolerance)
        centres = base / cos(at)
        off = flanks.off_middle((base * tan(at) - ball * cos(flanks.base_helix_angle)) / 2)
        seated = off <= 0.5 - FLANK_MARGIN and centres - ball > flanks.root_diameter
        return not seated, not centres + ball > flanks.tip_diameter, off

    sizes = (round(step * n, 2) for n in range(round(t.module / step), round(3 * t.module / step) + 1))
    ball = min((size for size in sizes if min(angle(size, 0), angle(size, tolerance)) > 0), key=ranking)
    thickest, thinnest = (float(ball_dimension(ball, t.count, base, angle(ball, e))) for e in (0, tolerance))
    return CheckDimension(thickest, thinnest, ball=ball)


def _span(flanks: Flanks, tolerance: float) -> CheckDimension | None:
    t, beta_b = flanks.teeth, flanks.base_helix_angle
    angles = t.pressure_angle, flanks.transverse_angle
    if t.count < 0:
        return None
    root, tip = flanks.rolls
    k = int(iso.span_teeth(t.count, t.shift, tip, root, flanks.base_diameter, *angles, beta_b))
    thickest, thinnest = (
        float(iso.span(k, t.count, flanks.generating_shift(e), t.module, *angles)) for e in (0, tolerance)
    )
    on_flank = flanks.off_middle(thickest * cos(beta_b) / 2) <= 0.5 - FLANK_MARGIN
    fits = not beta_b or span_width(thickest, beta_b) <= t.width - 2 * t.chamfer
    return CheckDimension(thickest, thinnest, teeth=k) if on_flank and fits else None
