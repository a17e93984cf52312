"""The rope guide: a ring for each rope end, on a rod between two supports."""

import math
from dataclasses import replace
from functools import partial

import cadquery as cq

from assemblies.hardware import Fitter
from assemblies.model import Machine, Part, Tightening
from assemblies.placing import on_axis, pointing, shifted
from assemblies.roles import Zone
from assemblies.rope_clamp import OVER
from hoist.message import Message
from hoist.shapes.drum_fittings import ROD_ANGLE, Guide
from hoist.sizing.rigging.guide import BRONZE, ROD_STEEL
from parts import rope_guide as solids

STRUCTURAL = "S275JR"
RING_CHECKS = tuple(f"drum.guide.{name}" for name in ("clamp", "travel", "slant", "base", "motor"))


def place_guide(machine: Machine, guide: Guide, turn: float, wound: float) -> None:
    """The drum is turned by `turn` in rad, as `on_axis` does it, and the rope leaves it after `wound` turns.

    So `turn` + 2π `wound` is π less the rope's slant, give or take whole turns, and `wound` is at most the
    tube's turns less `SPARE_TURNS`. The supports' screws are placed here; the base has their holes.
    """
    fitter = Fitter(machine, "drum", "Rope guide", zone=Zone.DRUM)
    slide, support, tube = guide.slide, guide.support, guide.tube
    lowered = shifted(-slide.offset)
    make = partial(solids.guide_rod, slide.rod, guide.rod_length)
    rod = fitter.made("Guide rod", Message("Ø{:g} × {:g}", slide.rod, guide.rod_length), ROD_STEEL, make)
    machine.prove(rod, "drum.guide.rod", "drum.guide.travel")
    fitter.place(rod, lowered * on_axis(guide.faces[0] - support.hole_depth, slide.offset))
    size = Message("bore Ø{:g}, centre height {:.1f}", slide.rod, support.centre_height)
    post = fitter.made("Guide rod support", size, STRUCTURAL, partial(solids.rod_support, support))
    for face, facing in zip(guide.faces, (1, -1), strict=True):
        frame = lowered * on_axis(face, slide.offset, facing)
        fitter.place(post, frame)
        fitter.screws(support.screws, frame, holds=post)
    fitter.join(slide.rod, "H8/h9", post, rod, "Guide rod in its supports, bonded")

    plumb = wound + math.remainder(math.pi - turn - math.tau * wound, math.tau) / math.tau
    z = tube.margin + plumb * tube.pitch
    for mirrored, along in ((False, z), (True, tube.length - z))[: tube.rope_ends]:
        _place_ring(fitter, guide, on_axis(guide.tube_x + along, turn=ROD_ANGLE), mirrored, rod)


def _place_ring(fitter: Fitter, guide: Guide, frame: cq.Location, mirrored: bool, rod: Part) -> None:
    ring, slide, sense = guide.ring, guide.slide, -1 if mirrored else 1
    size = Message(
        "Ø{:g} / Ø{:g} × {:g}, {}-hand",
        *(2 * ring.outer, 2 * ring.inner, ring.width, "left" if mirrored else "right"),
    )
    tip, floor = ring.stud_span
    make = partial(solids.stud, ring.stud_diameter, floor - tip)
    stud = fitter.made("Guide stud", Message("Ø{:g} × {:g}", ring.stud_diameter, floor - tip), BRONZE, make)
    for name, upper in (("upper", True), ("lower", False)):
        make = partial(solids.ring_half, ring, upper, mirrored)
        title = Message("Guide ring, {} half", name)
        half = fitter.place(fitter.made(title, size, ring.material, make), frame, RING_CHECKS)
        joint = Message("Stud in the guide ring's {} half", name)
        fitter.join(ring.stud_diameter, "H7/r6", half, stud, joint)
    for angle, z in ring.studs:
        x, y = math.cos(angle), math.sin(angle)
        fitter.place(stud, frame * pointing((tip * x, tip * y, sense * z), (x, y, 0.0)), ["drum.guide.studs"])
    for screws in ring.screws:
        fitter.screws(
            replace(screws, seats=tuple((x, y, sense * z) for x, y, z in screws.seats)),
            frame,
            holds=half,
            tightening=Tightening.LOCKED,
        )

    # The bracket is symmetric about y = 0, so the same one, turned over, serves a mirrored ring.
    middle = sum(ring.eye_z) / 2
    size = Message("bore Ø{:g} × {:g}", slide.bush_outside, ring.width)
    arm = fitter.made("Guide bracket", size, STRUCTURAL, partial(solids.bracket, ring, slide))
    fitter.place(arm, frame * OVER if mirrored else frame)
    size = Message("ISO 4379 - C {:g} × {:g} × {:g}", slide.rod, slide.bush_outside, slide.bush_length)
    bush = fitter.standard("Plain bush", size, BRONZE, partial(solids.bush, slide))
    fitter.place(bush, frame * shifted(sense * middle - slide.bush_length / 2, slide.distance))
    fitter.join(slide.bush_outside, "H7/s6", arm, bush, "Bush in the guide's bracket")
    fitter.join(slide.rod, "E9/h9", bush, rod, "Guide rod in its bush")
