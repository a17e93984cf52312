"""The welded frame with its rubber pads and anchor bolts."""

import math
from functools import partial

from assemblies.hardware import Fitter
from assemblies.model import Machine, Part
from assemblies.placing import rotated, shifted
from assemblies.roles import Role
from hoist.elements.bearing_pad import MOST_PRESSURE
from hoist.message import Message, joined
from hoist.shapes.frames import FRAME_STEEL, Frame, Mount, Support
from parts.frame import frame
from parts.kernel.outlines import slab


def place_frame(machine: Machine, size: Frame) -> None:
    fitter = Fitter(machine, "frame")
    text = Message("{}, welded from hollow sections", joined(*map(round, size.envelope.size), by=" × "))
    part = fitter.made("Frame", text, FRAME_STEEL, partial(frame, size), Role.FRAME, welds=size.welds)
    fitter.place(part, checks=["frame.*", "frame.*.*", "weld_frame.*.*"])
    for foot in size.supports:
        if foot.mount:
            _place_mount(fitter, foot, foot.mount, part)


def _place_mount(fitter: Fitter, foot: Support, mount: Mount, held: Part) -> None:
    width, length = sorted(foot.bearing)
    under, turn = foot.sole.z[0] - mount.pad, math.pi / 2 * (foot.bearing[0] < length)
    text = Message(
        "{:g} × {:g} × {:g}, reinforced, 60 Shore A, for {:g} N/mm²; bond it to the sole",
        *(length, width, mount.pad, MOST_PRESSURE),
    )
    make = partial(slab, (-length / 2, length / 2), (-width / 2, width / 2), (0.0, mount.pad))
    pad = fitter.bought("Bearing pad", text, "NBR", make)
    fitter.place(pad, shifted(under, *foot.point) * rotated(turn), ["frame.rubber_pad.*"])
    bush = fitter.spacer(mount.thread.clearance, mount.bush, mount.sole + mount.pad)
    disc = fitter.spacer(mount.thread.clearance, *mount.disc)
    for x, y, z in foot.holes:
        fitter.place(bush, shifted(under, x, y), ["bolt_anchor.bush"])
        fitter.place(disc, shifted(z, x, y), ["bolt_anchor.*"])
    fitter.screws(foot.bolts, checks=["bolt_anchor.*"], holds=held)
