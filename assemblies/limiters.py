"""The overload limiter and the limit switches."""

from functools import partial

import cadquery as cq

from assemblies.hardware import Fitter
from assemblies.model import Machine, Part, Tightening
from assemblies.placing import on_axis, shifted
from assemblies.roles import Role, Zone
from hoist.message import Message
from hoist.shapes.drum_fittings import Guide
from hoist.shapes.limiters import Limiter, LimitSwitch
from parts.limiters import keeper_plate, limit_switch, load_pin

SWITCH_MASS = 0.15  # kg, with its clamp


def place_load_pin(fitter: Fitter, limiter: Limiter, frame: cq.Location) -> Part:
    """Place the measuring pin in the block at `frame`, and list the unit that evaluates it."""
    sensor, pin = limiter.sensor, limiter.sensor.pin
    link = Message("by radio") if sensor.radio else Message("by cable")
    text = Message(
        "Ø{:g}, cheeks {:g} thick and {:g} apart, range {:g} kN plumb, safe overload {:g} kN, "
        "two channels {}",
        *(pin.diameter, pin.wall, pin.gap, limiter.measuring_range / 1000, limiter.overload / 1000, link),
    )
    part = fitter.bought("Measuring pin", text, "stainless steel", partial(load_pin, sensor), Role.LIMITER)
    start = frame * shifted(-pin.length / 2)
    fitter.ring(pin.shaft.grooves[0], -1, start)
    fitter.place(part, start, ["brake.overload"])
    keeper = sensor.keeper
    sizes = keeper.x[1] - keeper.x[0], keeper.y[1] - keeper.y[0], keeper.screws.grip
    text = Message("{:g} × {:g} × {:g}, supplied with the measuring pin", *sizes)
    plate = fitter.place(fitter.bought("Keeper plate", text, "steel", partial(keeper_plate, keeper)), frame)
    fitter.screws(keeper.screws, frame, holds=plate, tightening=Tightening.LIGHT)
    text = Message(
        "EN 12077-2, trips at {:.4g} kN on the pin ({:.0f} kg on the hook) within {:g} % and {:g} s, "
        "supplied loose",
        *(limiter.trip_force / 1000, limiter.trip_load, 100 * limiter.accuracy, limiter.response),
    )
    fitter.consumable("Overload limiter", text, "electrical", 0.0, Role.LIMITER, ["brake.overload"])
    return part


def place_switches(machine: Machine, guide: Guide, switches: tuple[LimitSwitch, LimitSwitch]) -> None:
    """Clamp the upper and the lower limit switch on the guide rod."""
    fitter, offset = Fitter(machine, "drum", "Rope guide", zone=Zone.DRUM), guide.slide.offset
    names = ("Upper limit switch", "top"), ("Lower limit switch", "bottom")
    for (name, scope), end in zip(names, switches, strict=True):
        text = Message(
            "IEC 60947-5-1, positive opening, roller plunger, IP67, with clamp for Ø{:g}; trips with "
            "the hook {:.0f} below the drum's axis, overtravel {:.0f}",
            *(end.switch.rod, end.setting, end.overtravel),
        )
        make = partial(limit_switch, end.switch)
        part = fitter.bought(name, text, "aluminium", make, Role.LIMIT_SWITCH, mass=SWITCH_MASS)
        fitter.place(part, shifted(-offset) * on_axis(end.x, offset, end.facing), [f"limit_switch.{scope}.*"])
