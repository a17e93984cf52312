"""Shares a load among a set of screws, proves the worst one, and finds the smallest thread that holds."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hoist.changes import LESS_FORCE
from hoist.elements import bolt
from hoist.elements.bolt import SOURCE, least_engagement
from hoist.elements.bolted_joint import SCREW_ELASTICITY, YIELD_USE, BoltLoad, Joint, prove_joint
from hoist.errors import NoDesignError
from hoist.fastenings import Point, Screws
from hoist.kinds import Force, Length, Number
from hoist.ledger import Ledger
from hoist.provenance import constant, magnitude, scalar, tabled
from hoist.sizing.tools.holds import holds
from hoist.tables.fasteners import THREADS, Thread, screw_strength
from hoist.tables.materials import Material, material
from hoist.vectors import cross

NONE: Point = (0.0, 0.0, 0.0)
TIGHTENING_FACTOR = constant(1.8)  # a torque wrench, with the friction estimated
FRICTION = constant(0.12)  # the least, in the thread and under the head
INTRODUCTION = constant(0.7)  # n: the working force enters near the head, which is worst for the screw
WASHER_SPREAD = 1.6  # of its thickness, added to the diameter that bears
# µm in the thread, under each head or nut, and in each inner face, for Rz of 10 to 40 µm (table 5).
EMBEDDING = {"axial": (3.0, 3.0, 2.0), "shear": (3.0, 4.5, 2.5)}
# Limiting pressure and shear strength over tensile strength: the least ratios of each family in table A9.
RATIOS = tabled("table A9", {"structural": (1.36, 0.8), "grey-iron": (3.4, 1.15), "nodular-iron": (1.5, 0.9)})
OTHER_RATIOS = tabled("table A9", (1.1, 0.58))
HEEL_LEVER = constant(2 / 3)  # of the way to the edge: the centre of a pressure that rises evenly towards it


def group_load(
    screws: Screws,
    force: Point = NONE,
    at: Point | None = None,
    moment: Point = NONE,
    *,
    material: str = "S355",
    tapped_in: str = "",
    heel: float = 0.0,
    pulsating: float = 1.0,
    reversing: bool = False,
) -> BoltLoad:
    """The worst screw's load, from the peak `force` at the point `at` and a `moment` on the clamped part.

    All are in the frame of the screws' seats; `at` defaults to the middle of the joint face. The part is
    rigid and the joint stays closed. Screws in one row hold a moment about that row against the part's edge,
    `heel` away. The share `pulsating` of the load comes and goes with each lift.
    """
    normal, pull = np.array(screws.direction), np.array(force)
    points = np.array(screws.seats) - screws.grip * normal
    centre, count = points.mean(axis=0), len(points)
    arms = points - centre
    arms -= np.outer(arms @ normal, normal)
    total = np.array(moment) + (cross(np.array(at) - centre, pull) if at else 0.0)

    spread, tilt = arms.T @ arms, cross(normal, total)
    gradient = np.linalg.pinv(spread, rcond=1e-9) @ tilt
    axial = pull @ normal / count + arms @ gradient
    noise = 1e-6 * (1 + np.linalg.norm(total))
    if (unheld := np.linalg.norm(tilt - spread @ gradient)) > noise:
        if heel <= 0:
            raise ValueError("screws in one row need a heel to hold a moment about that row")
        axial += unheld / (count * HEEL_LEVER * heel)

    twist = total @ normal
    if count == 1 and abs(twist) > noise:
        raise ValueError("a single screw holds no moment about its own axis")
    shear = (pull - pull @ normal * normal) / count + twist * cross(normal, arms) / (np.trace(spread) or 1)
    return BoltLoad(
        axial=float(axial.max()),
        amplitude=float(pulsating * np.abs(axial).max() / 2),
        transverse=float(np.linalg.norm(shear, axis=1).max()),
        material=material,
        tapped_in=tapped_in,
        reversing=reversing,
    )


def bolt_circle(screws: Screws) -> float:
    """The diameter of the circle on which a ring of screws stands round the z axis."""
    return 2 * math.hypot(*screws.seats[0][:2])


class ScrewProof(NamedTuple):
    preload: float  # the largest
    clamp_force: float  # the least that is left of it
    least_engagement: float


def prove_screws(ledger: Ledger, screws: Screws, load: BoltLoad) -> ScrewProof:
    """Prove the worst screw and record its `tightening_torque`. The ledger's scope begins with `bolt`."""
    clamped, threaded = material(load.material), material(load.tapped_in or load.material)
    ledger.put("designation", screws.designation, Number, "", "chosen", "ISO 898-1")
    ledger.put("count", len(screws.seats), Number, "i", "chosen", "geometry")
    axial = ledger.put("axial_force", load.axial, Force, "F_A", "solved", "statics, for the worst screw")
    across = ledger.put(
        "transverse_force", magnitude(load.transverse), Force, "F_Q", "solved", "statics, for the worst screw"
    )
    load = replace(load, axial=axial, amplitude=magnitude(load.amplitude), transverse=across)
    forces = prove_joint(ledger, _joint(ledger, screws, clamped, threaded, load.transverse > 0), load)
    engagement = _prove_engagement(ledger, screws, threaded)
    ledger.assume(
        "Screws are tightened with a torque wrench (tightening factor {:g}, friction {:g}). "
        "Each is clamped and loaded on its own axis; prying and heat are left out.",
        TIGHTENING_FACTOR,
        FRICTION,
    )
    ledger.unconfirmed(
        "Screws: the factors in the least engaged length, the friction in joint faces, the safety against "
        "slipping under a reversing force, and how far a washer spreads the pressure."
    )
    return ScrewProof(*forces, engagement)


def full_torque(screws: Screws) -> float:
    """The torque that `prove_screws` would record. It does not depend on the load."""
    t, mu = screws.thread, FRICTION
    helix = t.pitch, t.flank_diameter, t.stress_diameter, mu
    preload = bolt.allowed_preload(t.stress_area, YIELD_USE, screw_strength(t.nominal)[0], *helix)
    face = t.socket_face if screws.style == "socket" else t.hex_face
    return float(bolt.tightening_torque(preload, t.pitch, t.flank_diameter, mu, face, t.clearance, mu))


def least_screws(
    make: Callable[[Thread], Screws],
    load: BoltLoad | Callable[[Screws], BoltLoad],
    smallest: float = 6,
    what: str = "a joint",
) -> Screws:
    """The thinnest screws from M`smallest` up that hold the load. `make` lays them out for a thread."""
    for thread in THREADS:
        if thread.nominal >= smallest:
            screws = make(thread)
            if holds(prove_screws, screws, load(screws) if callable(load) else load):
                return screws
    raise NoDesignError("no screw up to {} holds {}", THREADS[-1].designation, what, changes=LESS_FORCE)


def _joint(ledger: Ledger, screws: Screws, clamped: Material, threaded: Material, sheared: bool) -> Joint:
    thread, socket, ends = screws.thread, screws.style == "socket", 2 if screws.nut else 1
    length = screws.grip + ends * screws.washer
    face = thread.socket_face if socket else thread.hex_face
    in_thread, under_head, between = EMBEDDING["shear" if sheared else "axial"]
    inner_faces = 1 if socket else 1 + ends  # each washer adds one
    ratio = RATIOS.get(clamped.family, OTHER_RATIOS)[0]
    return Joint(
        thread=thread,
        proof_stress=screw_strength(thread.nominal)[0],
        socket=socket,
        nut=screws.nut,
        clamp_length=length,
        shank=min(screws.length - thread.socket_thread_length(screws.length), length) if socket else 0.0,
        face=face,
        bearing=min(face + WASHER_SPREAD * screws.washer, thread.washer_diameter),
        outside=thread.tool_diameter,
        elasticity=clamped.elasticity,
        nut_elasticity=SCREW_ELASTICITY if screws.nut else threaded.elasticity,
        limit_pressure=ledger.calc("limit_pressure", bolt.limit_pressure, ratio, clamped.tensile_strength),
        embedding=tabled("f_Z", (in_thread + ends * under_head + inner_faces * between) / 1000),
        tightening_factor=TIGHTENING_FACTOR,
        friction=FRICTION,
        introduction=INTRODUCTION,
    )


def _prove_engagement(ledger: Ledger, screws: Screws, threaded: Material) -> float:
    """Check the engaged length of thread, and return the least that is needed."""
    thread, hint = screws.thread, "use a longer screw"
    if screws.nut:  # a full nut of the screw's class is stronger than the screw
        in_nut = screws.engagement - screws.washer
        ledger.at_least("engagement", in_nut, thread.nut_height, "ISO 898-2", Length, hint, "form")
        return thread.nut_height
    ratio = RATIOS.get(threaded.family, OTHER_RATIOS)[1]
    shear = ledger.calc("thread_shear_strength", bolt.shear_strength, ratio, threaded.tensile_strength)
    size = (thread.stress_area, thread.nominal, thread.pitch)
    least = ledger.calc("least_engagement", least_engagement, screw_strength(thread.nominal)[1], *size, shear)
    ledger.at_least("engagement", screws.engagement, least, f"{SOURCE}, R11", Length, hint, "form")
    return scalar(least)
