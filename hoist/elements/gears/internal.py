"""The geometry of a spur pinion inside a ring gear.

As in ISO 6336, the ring's number of teeth, its diameters and roll lengths, and the centre distance are
negative, so that the formulas of external pairs hold. A positive shift thickens the ring's teeth.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from hoist.elements.gears import involute as iso
from hoist.elements.gears.geometry import (
    LEAST_CLEARANCE,
    LEAST_CONTACT_RATIO,
    LEAST_HARDENED_TIP,
    LEAST_TIP,
    Geometry,
    MeshLimit,
    check_limits,
    for_both,
    tooth_thinning,
)
from hoist.elements.gears.involute import ISO
from hoist.elements.gears.kinds import both
from hoist.elements.gears.pair import Pair, require
from hoist.errors import InputError
from hoist.formula import formula
from hoist.kinds import Angle, Floats, Length, Number
from hoist.ledger import Ledger
from hoist.maths import arccos, inv, minimum, pi, sin, sqrt, tan
from hoist.message import Message
from hoist.provenance import ABSENT, constant, recorded_as
from hoist.stated import derived

FEWEST_RING_TEETH = 20
RING_ADDENDUM = constant(1.0)  # modules, where the pinion's root allows it
RING_FILLET = 0.3  # modules: the largest that fits the narrow root of most rings
FILLET_PER_CLEARANCE = 1.2  # a fillet is 0.65 radii high, and must stay within the rack's tip clearance
# Modules of roll length that the ring's tips stay clear of the pinion's fillet.
FILLET_RESERVE = constant(0.1)
USUAL_CLEARANCE = constant(0.2)  # modules
LEAST_TIP_GAP = 0.05  # modules, between the tips as they leave the mesh
LEAST_ROOT_LAND = 0.02  # modules, between the two fillets of a gap


@formula("d_a2", Message("{}, shortened to clear the pinion's fillet and root", ISO))
def ring_tip_diameter(
    d: Length, m_n: Length, x: Number, h_a: Number, d_Ff: Length, a: Length, d_f1: Length, c: Number
) -> Length:
    """Tip diameter of the ring."""
    return minimum(minimum(d + 2 * m_n * (h_a + x), d_Ff), 2 * a - d_f1 - 2 * c * m_n)


@formula("d_a2,lim", ISO)
def ring_tip_limit(
    d_b: Length, a: Length, alpha_wt: Angle, rho_Ff1: Length, c: Number, m_n: Length
) -> Length:
    """Tip diameter of a ring gear whose tips stay c modules of roll length clear of the pinion's fillet."""
    return -sqrt(d_b**2 + 4 * (a * sin(alpha_wt) - rho_Ff1 - c * m_n) ** 2)


@formula("a", ISO)
def axes_distance(a: Length) -> Length:
    """Distance between the axes of pinion and ring gear."""
    return abs(a)


@formula("ρ_a", ISO)
def signed_tip_roll(d_a: Length, d_b: Length) -> Length:
    """Roll length (the involute's radius of curvature) at the tooth tip; negative for a ring gear."""
    return d_b / 2 * sqrt((d_a / d_b) ** 2 - 1)


@formula("ρ_Ff", "a circle that touches involute and root circle")
def ring_form_roll(d_f: Length, d_b: Length, rho_F: Length) -> Length:
    """Roll length (radius of curvature) at which a ring gear's involute meets its root fillet."""
    return -sqrt((d_f / 2 + rho_F) ** 2 - d_b**2 / 4) - rho_F


@formula("φ_F", "a circle that touches involute and root circle")
def fillet_centre_angle(
    z: Number, x_E: Number, alpha_n: Angle, d_b: Length, d_f: Length, rho_F: Length
) -> Angle:
    """Angle from the middle of a ring's tooth to the centre of its fillet."""
    return (
        (pi / 2 + 2 * x_E * tan(alpha_n)) / abs(z)
        - inv(alpha_n)
        + inv(arccos(d_b / (d_f + 2 * rho_F)))
        + 2 * rho_F / abs(d_b)
    )


@formula("e_f", "a circle that touches involute and root circle")
def root_land(d_f: Length, z: Number, phi_F: Angle) -> Length:
    """Width of the ring's root between two fillets."""
    return abs(d_f) * (pi / abs(z) - phi_F)


@formula("d_r", ISO)
def tip_reach(a: Length, d_a1: Length) -> Length:
    """Diameter of the circle about the ring gear's axis that the pinion's tips just reach."""
    return 2 * abs(a) + d_a1


@formula("θ_1", ISO)
def pinion_exit_angle(d_a1: Length, d_a2: Length, d_b1: Length, a: Length, alpha_wt: Angle) -> Angle:
    """Turn of the pinion from contact at the pitch point until its tip crosses the ring's tip circle."""
    return (
        arccos((d_a2**2 - d_a1**2 - 4 * a**2) / (4 * abs(a) * d_a1))
        + inv(arccos(d_b1 / d_a1))
        - inv(alpha_wt)
    )


@formula("θ_2", ISO)
def ring_exit_angle(d_a1: Length, d_a2: Length, d_b2: Length, a: Length, alpha_wt: Angle) -> Angle:
    """Turn of the ring from contact at the pitch point until its tip crosses the pinion's tip circle."""
    return arccos((d_a2**2 - d_a1**2 + 4 * a**2) / (4 * a * d_a2)) + inv(arccos(d_b2 / d_a2)) - inv(alpha_wt)


@formula("j_a", ISO)
def tip_gap(theta_1: Angle, theta_2: Angle, u: Number, d_a2: Length) -> Length:
    """Gap between the tips of ring gear and pinion where their tip circles cross; below 0 they collide."""
    return abs(d_a2) / 2 * (theta_1 / abs(u) - theta_2)


@dataclass(frozen=True)
class InternalGeometry(Geometry):
    """The geometry of a pinion in a ring gear; tuples are (pinion, ring). The ring's fillet is circular."""

    fillet: Floats  # the ring's, as a length
    fillet_angle: Floats
    form_diameter: Floats  # of the ring, positive like the next
    tip_reach: Floats
    root_land: Floats
    tip_gap: Floats
    planet: bool  # the pinion is one, whose own teeth are checked in its mesh with the sun

    def limits(self) -> Iterator[MeshLimit]:
        """The geometric limits of the internal mesh."""
        pinion = "planet" if self.planet else "pinion"
        if not self.planet:
            yield self.undercut(0)
            yield self.thin_tip(0)
        m, active, form = self.pair.module, self.active_roll, self.form_roll
        hint = "use more teeth, or shifts nearer to 0"
        yield MeshLimit("contact_ratio", self.contact_ratio, LEAST_CONTACT_RATIO, Number, hint, True)
        hint = Message("give the {} more teeth or more profile shift, or shorten the ring's tips", pinion)
        yield MeshLimit("interference1", active[0], form[0], Length, hint)
        hint = Message(
            "shorten the {}'s tips, or use a rack with a larger dedendum or a smaller root radius", pinion
        )
        yield MeshLimit("interference2", self.form_diameter, self.tip_reach, Length, hint)
        hint = Message("give the ring at least ten teeth more than the {}, or a more negative shift", pinion)
        yield MeshLimit("tip_interference", self.tip_gap, LEAST_TIP_GAP * m, Length, hint, True)
        yield MeshLimit(
            "tip_thickness2", self.tip_thickness[1], self.least_tip, Length, "use more teeth", True
        )
        hint = "use a rack with a smaller dedendum or root radius, or a less negative shift of the ring"
        yield MeshLimit("root_land", self.root_land, LEAST_ROOT_LAND * m, Length, hint, True)
        for i, gear in enumerate((pinion, "ring")):
            hint = Message("shorten the {}'s tips, or use a rack with a larger dedendum", gear)
            yield MeshLimit(
                f"tip_clearance{i + 1}", self.tip_clearance[i], LEAST_CLEARANCE * m, Length, hint, True
            )


@np.errstate(all="ignore")
def internal_geometry(
    ledger: Ledger,
    pair: Pair,
    planet_tip: Floats | None = None,
    ring_tip: Floats | None = None,
    hardened: bool = True,
) -> InternalGeometry:
    """Work out and check a spur pinion in a ring gear, whose teeth are negative in `pair`.

    With `planet_tip` the pinion is a planet, whose mesh with the sun has set that diameter and the thinning.
    Without a given (negative) tip, the ring's teeth are as long as the pinion's root allows.
    """
    planet = planet_tip is not None
    calc, m, z, x, alpha = ledger.calc, pair.module, pair.teeth, pair.shift, pair.pressure_angle
    each = partial(for_both, ledger)
    if ledger.recording:
        if not planet:
            replace(pair, shift=(x[0], 0.0)).validate(internal=True)
        require("the ring's number of teeth", -z[1], max(z[0] + 1, FEWEST_RING_TEETH), 1000)
        require("the ring's profile shift", x[1], -3, 3)
        require("the helix angle of a ring gear", pair.helix_angle, 0, 0)

    alpha_w = calc("working_angle", iso.working_angle, alpha, alpha, *x, *z)
    d = each("pitch_diameter", iso.reference_diameter, z, m, ABSENT)
    d_b = each("base_diameter", iso.base_diameter, d, alpha)
    d_w = each("working_diameter", iso.working_diameter, d_b, alpha_w)
    a = calc("centre_distance" if planet else "signed_distance", iso.centre_distance, *d_w)
    if planet:
        assert pair.thinning is not None
        pinion_tip, thinning = planet_tip, pair.thinning
    else:
        thinning = tooth_thinning(ledger, pair, calc("centre_distance", axes_distance, a))
        pinion_tip, ring_tip = _tips(ledger, pair, d[0])
    x_E = each("generating_shift", iso.generating_shift, x, thinning, m, alpha)
    # The ring is cut to its nominal depth, whatever its thinning.
    d_f = each("root_diameter", iso.root_diameter, d, m, pair.dedendum, (x_E[0], x[1]))
    fillet = minimum(minimum(pair.root_radius, RING_FILLET), FILLET_PER_CLEARANCE * (pair.dedendum - 1))
    rho_F = fillet * m
    source = Message("the rack's, up to {} modules", RING_FILLET)
    rho_F = ledger.put("fillet_radius2", rho_F, Length, "ρ_F", "chosen", source)
    h_FfP = calc("form_dedendum", iso.form_dedendum, pair.dedendum, pair.root_radius, alpha)
    rho_Ff = (
        calc("form_roll1", iso.form_roll, d[0], alpha, m, h_FfP, x_E[0]),
        calc("form_roll2", ring_form_roll, d_f[1], d_b[1], rho_F),
    )
    if ring_tip is None:
        limit = calc("tip_limit2", ring_tip_limit, d_b[1], a, alpha_w, rho_Ff[0], FILLET_RESERVE, m)
        limits = limit, a, d_f[0], USUAL_CLEARANCE
        ring_tip = calc("tip_diameter2", ring_tip_diameter, d[1], m, x[1], RING_ADDENDUM, *limits)
    d_a = pinion_tip, ring_tip

    rho_a = each("tip_roll", signed_tip_roll, d_a, d_b)
    rho_Nf = each("active_roll", iso.active_roll, a, alpha_w, rho_a[::-1])
    p_b = calc("base_pitch", iso.base_pitch, d_b[0], z[0])
    path = calc("contact_path", iso.contact_path, rho_a[0], rho_Nf[0])
    epsilon = calc("contact_ratio", iso.contact_ratio, path, p_b)
    u = calc("gear_ratio", iso.gear_ratio, *z)
    theta_1 = calc("exit_angle1", pinion_exit_angle, *d_a, d_b[0], a, alpha_w)
    theta_2 = calc("exit_angle2", ring_exit_angle, *d_a, d_b[1], a, alpha_w)
    phi_F = calc("fillet_angle2", fillet_centre_angle, z[1], x_E[1], alpha, d_b[1], d_f[1], rho_F)
    # A gap of the ring is measured like an external tooth of the opposite shift.
    count, shift = (z[0], derived("gaps", "-z", z=z[1])), (x[0], derived("gap_shift", "-x", x=x[1]))
    cut = x_E[0], derived("gap_generating_shift", "-x_E", x_E=x_E[1])
    rolls = (
        (rho_a[0], derived("gap_tip_roll", "abs(rho_a)", rho_a=rho_a[1])),
        (
            recorded_as("form_roll1", abs(rho_Ff[0])),
            derived("gap_form_roll", "abs(rho_Ff)", rho_Ff=rho_Ff[1]),
        ),
        (d_b[0], derived("gap_base_diameter", "abs(d_b)", d_b=d_b[1])),
    )
    k = each("span_teeth", iso.span_teeth, count, shift, *rolls, alpha, alpha, ABSENT)

    geometry = InternalGeometry(
        ratio=u,
        centre_distance=a,
        transverse_angle=alpha,
        working_angle=alpha_w,
        base_helix_angle=ABSENT,
        base_pitch=p_b,
        contact_ratio=epsilon,
        overlap_ratio=ABSENT,
        total_contact_ratio=epsilon,
        backlash=calc("backlash", iso.backlash, *thinning, alpha),
        pitch_diameter=d,
        base_diameter=d_b,
        working_diameter=d_w,
        tip_diameter=d_a,
        root_diameter=d_f,
        thinning=thinning,
        generating_shift=x_E,
        virtual_teeth=z,
        span_teeth=k,
        span=each("span", iso.span, k, count, cut, m, alpha, alpha),
        tip_thickness=each("tip_thickness", iso.tip_thickness, d_a, d_b, z, x_E, alpha, alpha, ABSENT),
        tip_clearance=each("tip_clearance", iso.tip_clearance, a, d_a, d_f[::-1]),
        undercut_limit=(iso.undercut_limit(h_FfP, x_E[0], alpha, 0.0), 0.0),
        tip_roll=rho_a,
        form_roll=rho_Ff,
        active_roll=rho_Nf,
        pair=pair,
        least_tip=(LEAST_HARDENED_TIP if hardened else LEAST_TIP) * m,
        fillet=rho_F,
        fillet_angle=phi_F,
        form_diameter=calc("form_diameter2", iso.roll_diameter, rho_Ff[1], d_b[1]),
        tip_reach=calc("tip_reach", tip_reach, a, d_a[0]),
        root_land=calc("root_land2", root_land, d_f[1], z[1], phi_F),
        tip_gap=calc("tip_gap", tip_gap, theta_1, theta_2, u, d_a[1]),
        planet=planet,
    )
    if ledger.recording:
        if not (alpha_w > 0 and epsilon > 0 and np.isfinite(geometry.tip_gap)):
            name, teeth = "pinion", "more teeth than the pinion, by ten as a rule"
            if planet:
                name, teeth = "planet", "the sun's teeth and twice the planet's"
            raise InputError(
                f"a {name} of {z[0]:g} and a ring of {-z[1]:g} teeth with shifts {x[0]:g} and {x[1]:g} do "
                f"not mesh; give the ring {teeth}, and use shifts nearer to 0"
            )
        check_limits(ledger, geometry)
    return geometry


def _tips(ledger: Ledger, pair: Pair, d_1: Floats) -> tuple[Floats, Floats | None]:
    """The given tip diameters, or else the pinion's alone. A shift never narrows an internal clearance."""
    if given := pair.tip_diameters:
        return both(lambda i: ledger.put(f"tip_diameter{i + 1}", given[i], Length, "d_a", "given", "spec"))
    return ledger.calc("tip_diameter1", iso.tip_diameter, d_1, pair.module, pair.shift[0], ABSENT), None
