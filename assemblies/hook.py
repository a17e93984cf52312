"""The hook with its latch, nut, thrust bearing and crosshead."""

from functools import partial

import cadquery as cq

from assemblies.hardware import Fitter
from assemblies.model import Machine, Part, Tightening
from assemblies.placing import on_axis, shifted
from assemblies.roles import Role, Zone
from hoist.message import Message
from hoist.shapes import Groove
from hoist.shapes.suspension import TRUNNION_FIT, Hook
from hoist.sizing.rigging.hook_proof import CROSSHEAD_STEEL, NUT_STEEL
from parts import hook as solids


def place_hook(machine: Machine, hook: Hook, frame: cq.Location, cheek: Part) -> None:
    """`frame` is the place of the hook's frame: on the trunnions' axis, x along it, z up.

    The caller places the two `cheek`s, each with a plain bore of `hook.crosshead.trunnion`, and leaves their
    outer faces free round it for a retaining ring. The trunnions' fit is declared here.
    """
    fitter = Fitter(machine, "reeving", "Hook", zone=Zone.HOOK_BLOCK)
    forging, head, bearing, nut = hook.forging, hook.crosshead, hook.bearing, hook.nut
    number, thread = forging.size.number, forging.size.thread_designation
    shank = forging.plain + forging.threaded
    text = Message("DIN 15401 - No. {} - {}, {}, shank {:g} long", number, hook.strength_class, thread, shank)
    shoulder = frame * shifted(hook.shoulder_z)
    forged = fitter.bought("Single hook", text, "forged steel", partial(solids.forged_hook, forging))
    fitter.place(forged, shoulder, ["hook.capacity", "hook.shank.*", "hook.thread.*"])
    text = Message("for hook DIN 15401 - No. {}, from its maker, self-closing, with pin and spring", number)
    fitter.place(fitter.bought("Safety latch", text, "steel", partial(solids.latch, forging)), shoulder)

    text = Message(
        "{:g} × {:g} × {:g}, trunnions Ø{:g}", head.width, head.breadth, head.height, head.trunnion
    )
    cross = fitter.made("Crosshead", text, CROSSHEAD_STEEL, partial(solids.crosshead, head))
    fitter.place(cross, frame, ["hook.crosshead.*", "hook.trunnion.*"])
    fitter.join(head.trunnion, TRUNNION_FIT, cheek, cross, "Crosshead's trunnions in the cheeks")
    groove = Groove("trunnion", head.width / 2 + head.cheek, head.ring)
    for facing in (1, -1):
        fitter.ring(groove, 1, frame * on_axis(0, facing=facing))

    name = "Thrust roller bearing" if bearing.has_rollers else "Thrust ball bearing"
    make = partial(solids.thrust_bearing, bearing)
    thrust = fitter.standard(name, bearing.order, "100Cr6", make, Role.BEARING, mass=bearing.mass)
    fitter.place(thrust, frame * shifted(hook.bearing_z), ["bearing_hook.*"])
    on_bearing = frame * shifted(hook.nut_z)
    text = Message("{}, Ø{:g} × {:g}", thread, nut.diameter, nut.height + forging.slot_depth)
    held = fitter.made("Hook nut", text, NUT_STEEL, partial(solids.hook_nut, nut, forging))
    fitter.place(held, on_bearing, ["hook.thread.*"])
    fitter.join(bearing.outside, "H8/PN", cross, thrust, "Hook's bearing, housing washer")
    fitter.join(bearing.bore, "PN/h6", thrust, held, "Hook's bearing, shaft washer")
    text = Message("{:g} × {:g}, for nut {}", forging.slot_width, forging.slot_depth, thread)
    plate = fitter.made("Locking plate", text, "S275JR", partial(solids.locking_plate, nut), Role.PLATE)
    fitter.place(plate, on_bearing)
    fitter.screws(nut.lock_screws, on_bearing, holds=plate, tightening=Tightening.LOCKED)
