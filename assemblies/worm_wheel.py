"""Places a worm wheel's rim, hub and screws, and turns worm and wheel into mesh."""

import math
from functools import partial

import cadquery as cq

from assemblies.hardware import Fitter
from assemblies.model import Part, Toothing
from assemblies.placing import shifted
from assemblies.roles import Role
from hoist.message import Message
from hoist.shapes.worms import RIM_FIT, WormPair, WormThread, WormWheel
from hoist.sizing.components.shafts.turning import HUB_CLASS
from parts.worm_wheel import grub_screw, worm_hub, worm_rim

CASE_DEPTH = 0.2  # modules
_MISPLACED = 1e-3  # mm, and likewise of a direction


def describe_thread(thread: WormThread) -> str:
    """For the designation of a worm's shaft, with the finish that its rating rests on."""
    return Message(
        "{}, b {:g}, thinned {:g}; ground to Ra 0.5 µm, flanks min. 58 HRC, case depth {:.1f} mm, "
        "thread ends rounded",
        *(_form(thread), thread.length, thread.thinning, max(CASE_DEPTH * thread.module, 0.3)),
    )


def place_worm_wheel(
    fitter: Fitter, wheel: WormWheel, frame: cq.Location, shaft: Part, index: int = 0
) -> Part:
    """Place a worm wheel's rim, hub and screws, and return the hub. `frame` lies in the wheel's middle plane.

    The keys are the shaft's to place; their first keyway is on the frame's +y. The stage's `index` is from 0.
    """
    pair, screws, stage = wheel.pair, wheel.screws, f"stage{index + 1}"
    teeth = Message("z {}, x {:+.3f}, b {:g}, bore Ø{:g}", pair.teeth, pair.shift, pair.width, wheel.seam)
    text = Message(
        "{}; hobbed on the hub, at a {:g}, for worm {}", teeth, pair.centre_distance, _form(pair.thread)
    )
    rim = fitter.made("Worm wheel rim", text, wheel.rim_material, partial(worm_rim, wheel), Role.GEAR)
    size = Message("Ø{:g} / Ø{:g} × {:g}", wheel.bore, wheel.seam, wheel.hub_length)
    text = Message(
        "{}; {} × {} tapped with the rim, screws bonded", size, screws.count, screws.thread.designation
    )
    hub = fitter.made("Worm wheel hub", text, wheel.hub_material, partial(worm_hub, wheel), Role.GEAR)
    fitter.place(rim, frame, [f"{stage}.*", f"{stage}.rim.*"])
    fitter.machine.toothings.append(
        Toothing(index, 1, rim, fitter.origin * frame, pair.module, pair.pitch_diameter, pair.width)
    )
    fitter.place(hub, frame, [f"{stage}.rim.*", f"{stage}.wheel_hub.*", f"{stage}.wheel_web.*"])
    make = partial(grub_screw, screws)
    screw = fitter.standard("Grub screw", screws.designation, "steel", make, Role.SCREW)
    for x, y, z in wheel.screw_seats:
        fitter.place(screw, frame * shifted(z, x, y), [f"{stage}.rim.*"])
    fitter.join(wheel.seam, RIM_FIT, rim, hub, "Worm wheel rim")
    fitter.join(wheel.bore, f"H7/{HUB_CLASS}", hub, shaft, "Worm wheel")
    return hub


def wheel_turn(pair: WormPair, worm: cq.Location, wheel: cq.Location) -> float:
    """The turn of the wheel about its own z, in rad, that centres a tooth space on a thread.

    `worm` is the worm's frame, already turned, with its origin moved to the middle of the thread. `wheel`
    has its origin in the wheel's middle plane. Either may point either way along its axis.
    """
    centre, axis = _seen_from(worm, wheel)
    if abs(axis.z) > _MISPLACED or abs(centre.z) > _MISPLACED:
        raise ValueError("the worm's axis does not lie in the wheel's middle plane")
    foot = centre - axis * centre.dot(axis)
    if abs(foot.Length - pair.centre_distance) > _MISPLACED:
        raise ValueError(f"the axes are {foot.Length:g} mm apart, not {pair.centre_distance:g} mm")
    towards, _ = _seen_from(wheel, worm)
    # Along the worm, from the foot of the common normal to the middle of start 0, on the wheel's side.
    ahead = pair.thread.advance * math.atan2(towards.y, towards.x) - towards.z
    sense = math.copysign(1, foot.cross(axis).z)
    return math.atan2(foot.y, foot.x) + sense * ahead / (pair.pitch_diameter / 2)


def wheel_rate(pair: WormPair, worm: cq.Location, wheel: cq.Location) -> float:
    """The wheel's turns for one of the worm, each about its own z. The frames are those of `wheel_turn`."""
    centre, axis = _seen_from(worm, wheel)
    return -math.copysign(1, centre.cross(axis).z) * pair.thread.hand * pair.thread.starts / pair.teeth


def _seen_from(frame: cq.Location, other: cq.Location) -> tuple[cq.Vector, cq.Vector]:
    """The origin and the z axis of a frame, in the coordinates of another."""
    motion = (other.inverse * frame).wrapped.Transformation()
    return cq.Vector(motion.TranslationPart()), cq.Vector(motion.VectorialPart().Column(3))


def _form(thread: WormThread) -> str:
    hand = Message("z {} right" if thread.hand > 0 else "z {} left", thread.starts)
    return Message("DIN 3975 ZA, m {:g}, {}, d {:g}", thread.module, hand, thread.diameter)
