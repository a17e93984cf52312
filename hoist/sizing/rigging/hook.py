"""Chooses the hook, and sizes and proves its nut, thrust bearing and crosshead."""

from dataclasses import replace

from hoist.elements import hook as formulas
from hoist.elements.bearing import static_safety_factor
from hoist.elements.shaft import strength_at
from hoist.errors import InputError, NoDesignError
from hoist.fastenings import IN_STEEL, tapped
from hoist.kinds import GRAVITY, Force, Length, Mass, Number, Stress
from hoist.ledger import SILENT, Ledger
from hoist.shapes.suspension import NECK_GAP, SHANK_PLAY, Crosshead, Forging, Hook, HookNut
from hoist.sizing.components.service import Service
from hoist.sizing.tools.holds import holds, trial
from hoist.sizing.tools.series import DIAMETERS, PLATES, at_least, round_up, thread_at_least
from hoist.sizing.tools.settle import enlarge
from hoist.tables.hooks import CLASS_YIELD, HOOKS, THRUST_BEARINGS, UNLISTED, HookSize, ThrustBearing
from hoist.tables.materials import material
from hoist.tables.rings import shaft_rings

STRENGTH_CLASSES = ("T", "S")  # the stronger first, since a light hook makes a compact block
NUT_STEEL = "C45"
CROSSHEAD_STEEL = "42CrMo4"
SHANK_SAFETY = 2.2  # against yield, in shank and thread
CROSSHEAD_SAFETY = 3.0  # against yield; so high because it stands in for a proof of fatigue
TRUNNION_PRESSURE = 100.0  # N/mm²: greased steel on steel that only rocks
LEAST_SPIGOT_WALL = 2.0
NUT_CLEARANCE = 3.0  # to each cheek
SOURCE = "own rule for the hook's suspension"


def least_hook_width(service: Service) -> float:
    """The least distance between the cheeks' inner faces, in whole millimetres."""
    size = _choose_hook(service)
    bearing = _choose_bearing(size, service)
    nut = _size_nut(size, _strength_class(service), bearing, _force(SILENT, service))
    return max(_breadth(bearing), nut.diameter + 2 * NUT_CLEARANCE)


def size_hook(ledger: Ledger, service: Service, width: float, *, cheek: float) -> Hook:
    """Size and prove hook, nut, bearing and crosshead, between cheeks `width` apart and `cheek` thick.

    Records under `hook.` and `bearing_hook.`, so it takes the unscoped ledger. The trunnions' pressure on the
    cheeks is proven here. The cheeks' own sections round their bores are the caller's, with `Hook.load`.
    """
    least = least_hook_width(service)
    if not (width >= least and cheek > 0):
        raise InputError(
            f"the hook's cheeks are {width:g} mm apart and {cheek:g} mm thick; "
            f"they must be at least {least:g} mm apart, and thicker than 0"
        )
    own, size, strength_class = ledger.scope("hook"), _choose_hook(service), _strength_class(service)
    force, bearing = _force(own, service), _choose_bearing(size, service)
    nut = _size_nut(size, strength_class, bearing, force)
    crosshead = _size_crosshead(size, bearing, force, width, cheek)
    _prove_hook(own, size, force, service)
    _prove_thread(own.scope("thread"), size, strength_class, nut, force)
    _prove_bearing(ledger.scope("bearing_hook"), bearing, service)
    _prove_crosshead(own.scope("crosshead"), crosshead, force)
    _prove_trunnion(own.scope("trunnion"), crosshead, force)
    _note_limits(ledger, size, strength_class, bearing)

    under_nut = NECK_GAP + crosshead.height - crosshead.seat_depth + bearing.height - nut.spigot_length
    lock = nut.lock_screws
    threaded = nut.spigot_length + nut.height + lock.grip
    forging = Forging(size, under_nut, threaded, _undercut(size), lock.room, lock.grip)
    return Hook(strength_class, forging, bearing, nut, crosshead, force)


def _strength_class(service: Service) -> str:
    built = service.task.spec.frozen.built("hook.strength_class")
    if built in STRENGTH_CLASSES:
        return built
    return next(each for each in STRENGTH_CLASSES if (each, service.task.duty.group) not in UNLISTED)


def _gross(service: Service) -> float:
    """The mass on the hook: the rated load and all tackle, which may be a grab or a beam hung in it."""
    return service.task.rope_drive.capacity + service.task.rope_drive.tackle


def _force(ledger: Ledger, service: Service) -> float:
    """The hook's design force: with the hoist factor, or in an emergency stop at the usual, lower safety."""
    stop = service.stop_factor * service.task.spec.safety.shaft_yield / SHANK_SAFETY
    factor = max(service.hoist_factor, stop)
    return float(ledger.calc("force", formulas.hook_force, factor, _gross(service), GRAVITY))


def _undercut(size: HookSize) -> float:
    """The diameter of the undercut on the hook's shank, just below the thread's core."""
    return float(int(2 * (size.thread - 1.3 * size.pitch)) / 2)


def _choose_hook(service: Service) -> HookSize:
    unlisted = (_strength_class(service), service.task.duty.group) in UNLISTED
    for size in HOOKS:
        built = unlisted and size.number == service.task.spec.frozen.built("hook.number")
        if built or holds(_prove_hook, size, _force(SILENT, service), service):
            return size
    raise NoDesignError(
        "no hook up to No. {} carries {:.0f} kg in group {}; lower the capacity or choose a lighter group",
        *(HOOKS[-1].number, _gross(service), service.task.duty.group),
    )


def _choose_bearing(size: HookSize, service: Service) -> ThrustBearing:
    for bearing in THRUST_BEARINGS:
        force, failed = trial(_prove_bearing, bearing, service)
        if bearing.bore >= size.thread + 2 * LEAST_SPIGOT_WALL and not failed:
            return bearing
    raise NoDesignError(
        "no thrust ball bearing up to {} carries the hook's {:.0f} kN; lower the capacity or "
        "safety.bearing_static",
        THRUST_BEARINGS[-1].designation,
        force / 1000,
    )


def _size_nut(size: HookSize, strength_class: str, bearing: ThrustBearing, force: float) -> HookNut:
    screw = thread_at_least(max(5, 0.14 * size.thread))
    plate = at_least(PLATES, screw.nominal, "the hook's locking plate")
    lock = tapped("socket", screw, plate, IN_STEEL, ())
    diameter = max(bearing.outside, round_up(size.thread + 2 * lock.room + 4))
    height = round_up(max(0.8 * size.thread, lock.tapped_depth + 2))
    nut = enlarge(
        HookNut(diameter, height, bearing.bore, round_up(0.3 * bearing.height), lock),
        lambda nut: _prove_thread(SILENT, size, strength_class, nut, force) < SHANK_SAFETY,
        lambda nut: replace(nut, height=nut.height + 1),
    )
    y = (size.thread + diameter) / 4
    seats = tuple((0.0, side * y, nut.height + plate) for side in (-1, 1))
    return replace(nut, lock_screws=replace(lock, seats=seats))


def _breadth(bearing: ThrustBearing) -> float:
    """The crosshead's breadth, which leaves a rim round the thrust bearing."""
    return round_up(1.08 * bearing.outside + 6, 2)


def _size_crosshead(
    size: HookSize, bearing: ThrustBearing, force: float, width: float, cheek: float
) -> Crosshead:
    hole, depth = size.thread + SHANK_PLAY, round_up(0.25 * bearing.height)
    for ring in (r for r in shaft_rings() if r.nominal in DIAMETERS and r.nominal >= 0.8 * size.thread):
        height = round_up(1.15 * ring.nominal + 2, 2)  # leaves the trunnion a shoulder
        breadth = max(_breadth(bearing), height)
        head = Crosshead(width, breadth, height, hole, bearing.outside, depth, ring.nominal, cheek, ring)
        if holds(_prove_trunnion, head, force):
            return enlarge(
                head,
                lambda head: _prove_crosshead(SILENT, head, force) < CROSSHEAD_SAFETY,
                lambda head: replace(head, height=head.height + 2),
            )
    raise NoDesignError(
        "no trunnion up to {} mm carries the hook's {:.0f} kN in cheeks of {:g} mm; lower the capacity",
        *(DIAMETERS[-1], force / 1000, cheek),
    )


def _prove_hook(ledger: Ledger, size: HookSize, force: float, service: Service) -> None:
    strength_class = _strength_class(service)
    ledger.put("number", size.number, Number, "No.", "chosen", "the smallest that holds")
    ledger.put("strength_class", strength_class, Number, "class", "chosen", "DIN 15400")
    group = service.task.duty.group
    if (strength_class, group) in UNLISTED:  # only a frozen hoist has such a hook
        capacity, hint = 0.0, "DIN 15400 lists no hook of this class for the group: size the hoist again"
    else:
        capacity, hint = size.capacity_in(strength_class, group), ""
    ledger.put("capacity", capacity, Mass, "m_H", "table", "DIN 15400, table 3")
    ledger.at_most("capacity", _gross(service), capacity, "DIN 15400, table 3", Mass, hint)
    stress = ledger.calc("shank.stress", formulas.shank_stress, force, _undercut(size))
    _prove_yield(ledger.scope("shank"), CLASS_YIELD[strength_class], stress, SHANK_SAFETY)


def _prove_thread(ledger: Ledger, size: HookSize, strength_class: str, nut: HookNut, force: float) -> float:
    ledger.put("designation", size.thread_designation, Number, "", "table", "DIN 15401-2")
    stress = ledger.calc("stress", formulas.thread_stress, force, size.thread, size.pitch, nut.height)
    weaker = min(strength_at(material(NUT_STEEL), nut.diameter)[1], CLASS_YIELD[strength_class])
    return _prove_yield(ledger, weaker, stress, SHANK_SAFETY)


def _prove_bearing(ledger: Ledger, bearing: ThrustBearing, service: Service) -> float:
    """Prove the hook's thrust bearing statically, as it is only turned by hand. Return its load."""
    factor = max(service.hoist_factor, service.stop_factor)
    force: float = ledger.calc("load", formulas.hook_force, factor, _gross(service), GRAVITY)
    ledger.put("designation", bearing.designation, Number, "", "chosen", "the smallest that holds")
    rating = ledger.put("static_rating", bearing.static_rating, Force, "C_0", "table", "maker's catalogue")
    safety = ledger.calc("static_safety", static_safety_factor, rating, force)
    ledger.at_least("static", safety, service.task.spec.safety.bearing_static, "ISO 76")
    return force


def _prove_crosshead(ledger: Ledger, head: Crosshead, force: float) -> float:
    ledger.put("height", head.height, Length, "h", "chosen", "the lowest that holds")
    section = head.breadth, head.hole, head.height - head.seat_depth
    stress = ledger.calc("stress", formulas.crosshead_stress, force, head.width, head.cheek, *section)
    return _prove_yield(ledger, _crosshead_yield(head), stress, CROSSHEAD_SAFETY)


def _prove_trunnion(ledger: Ledger, head: Crosshead, force: float) -> None:
    ledger.put("diameter", head.trunnion, Length, "d", "chosen", "the thinnest that holds")
    stress = ledger.calc("stress", formulas.trunnion_stress, force, head.cheek, head.trunnion)
    _prove_yield(ledger, _crosshead_yield(head), stress, CROSSHEAD_SAFETY)
    pressure = ledger.calc("pressure", formulas.trunnion_pressure, force, head.cheek, head.trunnion)
    ledger.at_most("pressure", pressure, TRUNNION_PRESSURE, SOURCE, Stress)


def _crosshead_yield(head: Crosshead) -> float:
    """The crosshead's yield strength in a blank of its breadth, so that it does not vary with height."""
    return strength_at(material(CROSSHEAD_STEEL), head.breadth)[1]


def _prove_yield(ledger: Ledger, strength: float, stress: float, least: float) -> float:
    safety = ledger.calc("safety", formulas.yield_safety, strength, stress)
    ledger.at_least("yield", safety, least, SOURCE)
    return float(safety)


def _note_limits(ledger: Ledger, size: HookSize, strength_class: str, bearing: ThrustBearing) -> None:
    ledger.assume(
        "The hook carries the rated load and all of the tackle, on its axis. Its curved body is covered by "
        "its number in DIN 15400, and its shank is ordered to length."
    )
    ledger.not_checked(
        "Fatigue of the hook's shank, nut and crosshead, beyond their high safety against yield."
    )
    shank = ", neck and thread" if "thread" in size.unconfirmed else ""
    ledger.unconfirmed(
        "Hook No. {}: the yield strength of class {}, and its outline{}.", size.number, strength_class, shank
    )
    if bearing.unconfirmed:
        ledger.unconfirmed("Size and static rating of the thrust bearing {}.", bearing.designation)
