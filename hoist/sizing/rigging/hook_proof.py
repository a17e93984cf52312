"""Proves the hook's shank, nut, thrust bearing and crosshead."""

from hoist.elements import hook as formulas
from hoist.elements.bearing import static_safety_factor
from hoist.elements.bolt import endurance_limit as thread_endurance
from hoist.elements.shaft import strength_at
from hoist.kinds import GRAVITY, Force, Length, Mass, Number, Stress
from hoist.ledger import Ledger
from hoist.provenance import constant, scalar, tabled
from hoist.shapes.suspension import Crosshead, HookNut
from hoist.sizing.components.pins import HOLE_CATEGORY
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import SHEAR_CATEGORY, check_fatigue, check_strength
from hoist.stated import derived, dimension
from hoist.tables.hooks import CLASS_YIELD, UNLISTED, HookSize, ThrustBearing
from hoist.tables.materials import material

STRENGTH_CLASSES = ("T", "S")  # the stronger first, since a light hook makes a compact block
NUT_STEEL = "C45"
CROSSHEAD_STEEL = "42CrMo4"
SHANK_SAFETY = constant(2.2)  # against yield, in shank and thread
CROSSHEAD_SAFETY = constant(3.0)  # against yield, at the design force
TRUNNION_PRESSURE = constant(100.0)  # N/mm²: greased steel on steel that only rocks
TRUNNION_CATEGORY = constant(63.0)  # a plain bar's detail category over a notch factor of 2.5 at the shoulder
SOURCE = "own rule for the hook's suspension"


def hook_class(service: Service) -> str:
    built = service.task.spec.frozen.built("hook.strength_class")
    if built in STRENGTH_CLASSES:
        return built
    return next(each for each in STRENGTH_CLASSES if (each, service.task.duty.group) not in UNLISTED)


def gross_mass(service: Service) -> float:
    """The mass on the hook: the rated load and all tackle, which may be a grab or a beam hung in it."""
    drive = service.task.rope_drive
    return scalar(derived("hook.gross_mass", "m_Q + m_T", m_Q=drive.capacity, m_T=drive.tackle))


def design_force(ledger: Ledger, service: Service) -> float:
    """The hook's design force: with the hoist factor, or in an emergency stop at the usual, lower safety."""
    safety = service.task.spec.safety.shaft_yield
    stop = derived(
        "stopping_factor", "f_S * S_F / S_H", f_S=service.stop_factor, S_F=safety, S_H=SHANK_SAFETY
    )
    factor = max(service.hoist_factor, stop)
    return scalar(ledger.calc("force", formulas.hook_force, factor, gross_mass(service), GRAVITY))


def undercut(size: HookSize) -> float:
    """The diameter of the undercut on the hook's shank, just below the thread's core."""
    return float(int(2 * (size.thread - 1.3 * size.pitch)) / 2)


def prove_hook(ledger: Ledger, size: HookSize, force: float, service: Service) -> None:
    strength_class = hook_class(service)
    ledger.put("number", size.number, Number, "No.", "chosen", "the smallest that holds")
    ledger.put("strength_class", strength_class, Number, "class", "chosen", "DIN 15400")
    group = service.task.duty.group
    if (strength_class, group) in UNLISTED:  # only a frozen hoist has such a hook
        capacity, hint = 0.0, "DIN 15400 lists no hook of this class for the group: size the hoist again"
    else:
        capacity, hint = size.capacity_in(strength_class, group), ""
    capacity = ledger.put("capacity", capacity, Mass, "m_H", "table", "DIN 15400, table 3")
    ledger.at_most("capacity", gross_mass(service), capacity, "DIN 15400, table 3", Mass, hint)
    stress = ledger.calc(
        "shank.stress", formulas.shank_stress, force, dimension("undercut_diameter", undercut(size))
    )
    # The undercut has the highest stress and the thread the sharpest notch, so one proof of both covers each.
    endured = ledger.calc("shank.endurance_limit", thread_endurance, size.thread)
    category = derived("detail_category", "2 * sigma_A", sigma_A=endured)
    limits = tabled("DIN 15400", CLASS_YIELD[strength_class]), SHANK_SAFETY, category
    _prove_section(ledger.scope("shank"), stress, force, *limits, service)


def prove_thread(
    ledger: Ledger, size: HookSize, strength_class: str, nut: HookNut, force: float, service: Service
) -> None:
    ledger.put("designation", size.thread_designation, Number, "", "table", "DIN 15401-2")
    stress = ledger.calc(
        "stress", formulas.thread_stress, force, size.thread, size.pitch, dimension("nut_height", nut.height)
    )
    weaker = min(
        strength_at(material(NUT_STEEL), nut.diameter)[1], tabled("DIN 15400", CLASS_YIELD[strength_class])
    )
    # The stress is the equivalent one of a shear.
    category = derived("detail_category", "sqrt(3) * delta_tau_C", delta_tau_C=SHEAR_CATEGORY)
    _prove_section(ledger, stress, force, weaker, SHANK_SAFETY, category, service)


def prove_bearing(ledger: Ledger, bearing: ThrustBearing, service: Service) -> float:
    """Prove the hook's thrust bearing statically, as it is only turned by hand. Return its load."""
    factor = max(service.hoist_factor, service.stop_factor)
    force: float = ledger.calc("load", formulas.hook_force, factor, gross_mass(service), GRAVITY)
    ledger.put("designation", bearing.designation, Number, "", "chosen", "the smallest that holds")
    rating = ledger.put("static_rating", bearing.static_rating, Force, "C_0", "table", "maker's catalogue")
    safety = ledger.calc("static_safety", static_safety_factor, rating, force)
    ledger.at_least("static", safety, service.task.spec.safety.bearing_static, "ISO 76")
    return force


def prove_crosshead(ledger: Ledger, head: Crosshead, force: float, service: Service) -> None:
    ledger.put("height", head.height, Length, "h", "chosen", "the lowest that holds")
    net = dimension("net_height", head.height - head.seat_depth)
    section = dimension("breadth", head.breadth), dimension("hole_diameter", head.hole), net
    stress = ledger.calc(
        "stress",
        formulas.crosshead_stress,
        force,
        dimension("width", head.width),
        dimension("hook.crosshead.cheek_thickness", head.cheek),
        *section,
    )
    _prove_section(ledger, stress, force, _crosshead_yield(head), CROSSHEAD_SAFETY, HOLE_CATEGORY, service)


def prove_trunnion(ledger: Ledger, head: Crosshead, force: float, service: Service) -> None:
    ledger.put("diameter", head.trunnion, Length, "d", "chosen", "the thinnest that holds")
    stress = ledger.calc(
        "stress",
        formulas.trunnion_stress,
        force,
        dimension("hook.crosshead.cheek_thickness", head.cheek),
        head.trunnion,
    )
    _prove_section(
        ledger, stress, force, _crosshead_yield(head), CROSSHEAD_SAFETY, TRUNNION_CATEGORY, service
    )
    pressure = ledger.calc(
        "pressure",
        formulas.trunnion_pressure,
        force,
        dimension("hook.crosshead.cheek_thickness", head.cheek),
        head.trunnion,
    )
    ledger.at_most("pressure", pressure, TRUNNION_PRESSURE, SOURCE, Stress)


def _crosshead_yield(head: Crosshead) -> float:
    """The crosshead's yield strength in a blank of its breadth, so that it does not vary with height."""
    return strength_at(material(CROSSHEAD_STEEL), head.breadth)[1]


def _prove_section(
    ledger: Ledger,
    stress: float,
    force: float,
    strength: float,
    least: float,
    category: float,
    service: Service,
) -> None:
    """Check the `stress` under the design `force` against yield, and from it the load cases and fatigue."""
    ledger.at_least("yield", ledger.calc("safety", formulas.yield_safety, strength, stress), least, SOURCE)
    rated = ledger.calc("rated_stress", formulas.rated_stress, stress, force, gross_mass(service), GRAVITY)
    check_strength(ledger, "overload", rated, strength, service)
    check_fatigue(ledger, "fatigue", rated, category, service)


def note_limits(ledger: Ledger, size: HookSize, strength_class: str, bearing: ThrustBearing) -> None:
    ledger.assume(
        "The hook carries the rated load and all of the tackle, on its axis. Its curved body is covered by "
        "its number in DIN 15400, and its shank is ordered to length."
    )
    ledger.unconfirmed("That the hook's thread endures as much as a screw's of VDI 2230.")
    shank = ", neck and thread" if "thread" in size.unconfirmed else ""
    ledger.unconfirmed(
        "Hook No. {}: the yield strength of class {}, and its outline{}.", size.number, strength_class, shank
    )
    if bearing.unconfirmed:
        ledger.unconfirmed("Size and static rating of the thrust bearing {}.", bearing.designation)
