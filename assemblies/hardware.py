"""Places standard parts: screws, keys, rings, seals, bearings and their covers."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import cadquery as cq

from assemblies.model import Group, Machine, Part, Screwed, Tightening, Toothing
from assemblies.placing import FLIPPED, ORIGIN, pointing, rotated, shifted
from assemblies.roles import Role, Zone
from hoist.elements.fits import BEARING, SEAL, TAPERED
from hoist.fastenings import PROPERTY_CLASS, Dowels, Screws
from hoist.message import Message, joined
from hoist.shapes import Groove, Shaft, ShrinkFit, Teeth
from hoist.shapes.casings import Cover, ORing, Port
from hoist.shapes.welds import Weld
from hoist.sizing.components.shafts.turning import SEAL_CLASS, KeyedSeat, bearing_class
from hoist.tables.bearings import NAMES, Bearing
from hoist.tables.seals import Seal
from parts.bearing import rolling_bearing
from parts.cover import bearing_cover, o_ring
from parts.fasteners import hex_screw, nut, socket_screw, washer
from parts.fittings import screw_plug
from parts.key import parallel_key
from parts.ring import retaining_ring
from parts.seal import shaft_seal
from parts.sleeve import pin, sleeve

GREASE_PER_BEARING_MASS = 0.05  # kg of grease that fill the space round a bearing, for each kg of it
Make = Callable[[], cq.Shape]
Checks = Sequence[str]  # the ids of the checks that bear on a placed part, as `Machine.prove` takes them


class PlacedShaft(NamedTuple):
    """A shaft with its outline, and where it is in the machine's frame."""

    part: Part
    shaft: Shaft
    frame: cq.Location


class CoverChecks(NamedTuple):
    plate: Checks = ()
    screws: Checks = ()
    seal: Checks = ()


UNPROVEN = CoverChecks()


@dataclass(frozen=True)
class Fitter:
    """Puts parts into one sub-assembly of one group. All locations count from `origin`."""

    machine: Machine
    group: Group
    subassembly: str = ""
    origin: cq.Location = ORIGIN
    zone: Zone = Zone.OTHER

    def made(
        self, name: str, designation: str, material: str, make: Make, role: Role = Role.OTHER,
        *, casing: bool = False, welds: tuple[Weld, ...] = (),
    ) -> Part:  # fmt: skip
        return Part(name, designation, material, "made", self.group, make, None, role, casing, None, welds)

    def standard(
        self, name: str, designation: str, material: str, make: Make, role: Role = Role.OTHER,
        *, mass: float | None = None,
    ) -> Part:  # fmt: skip
        return Part(name, designation, material, "standard", self.group, make, mass, role)

    def bought(
        self, name: str, designation: str, material: str, make: Make, role: Role = Role.OTHER,
        *, mass: float | None = None,
    ) -> Part:  # fmt: skip
        return Part(name, designation, material, "bought", self.group, make, mass, role)

    def rolling_bearing(self, bearing: Bearing, designation: str, mass: float) -> Part:
        name, make = NAMES[bearing.kind], partial(rolling_bearing, bearing)
        return self.standard(name, designation, "100Cr6", make, Role.BEARING, mass=mass)

    def o_ring(self, ring: ORing, spigot: float, elastomer: str) -> Part:
        text = Message("ISO 3601-1 - {:g} × {:g}", ring.inside, ring.cord)
        return self.standard("O-ring", text, elastomer, partial(o_ring, ring, spigot), Role.GASKET)

    def spacer(self, bore: float, outside: float, length: float) -> Part:
        size = Message("Ø{:g} / Ø{:g} × {:g}", bore, outside, length)
        return self.made("Spacer", size, "E335", partial(sleeve, bore, outside, length), Role.SPACER)

    def consumable(
        self, name: str, designation: str, material: str, mass: float, at: Role, checks: Checks = ()
    ) -> None:
        """List a thing without a solid. The assembly drawing shows it at a part of the role `at`."""
        part = Part(name, designation, material, "consumable", self.group, None, mass, shown_at=at)
        self.place(part, checks=checks)

    def place(self, part: Part, location: cq.Location = ORIGIN, checks: Checks = ()) -> Part:
        self.machine.prove(part, *checks)
        return self.machine.place(part, self.origin * location, self.subassembly, self.zone)

    def teeth(self, stage: int, rank: int, part: Part, middle: cq.Location, teeth: Teeth) -> None:
        """Declare where a piece of a spur or planetary stage has its teeth; see `Toothing`."""
        diameter = abs(teeth.count) * teeth.module / math.cos(teeth.helix_angle)
        self.machine.toothings.append(
            Toothing(stage, rank, part, self.origin * middle, teeth.module, diameter, teeth.width)
        )

    def join(self, nominal: float, fit: str, hole: Part, shaft: Part, description: str) -> None:
        self.machine.join(nominal, fit, hole, shaft, description)

    def screws(
        self, screws: Screws, frame: cq.Location = ORIGIN, checks: Checks = (),
        *, holds: Part, tightening: Tightening = Tightening.FULL,
    ) -> None:  # fmt: skip
        """`frame` is the place of the part in whose coordinates the seats are given."""
        screwed = Screwed(screws, holds, tuple(each.removesuffix(".*") for each in checks), tightening)
        thread, hexagonal = screws.thread, screws.style == "hex"
        name = "Hexagon head screw" if hexagonal else "Socket head screw"
        make = partial(hex_screw if hexagonal else socket_screw, thread, screws.length)
        screw = self.standard(name, screws.designation, PROPERTY_CLASS, make, Role.SCREW)
        stack = [(self.machine.prove(screw, *checks), screws.washer)]
        text = Message("ISO 7089 - {:g} - 200 HV", thread.nominal)
        plain = self.standard("Washer", text, "steel", partial(washer, thread), Role.WASHER)
        if screws.washer:
            stack.append((plain, 0.0))
        if screws.nut:
            under, order = -screws.grip - screws.washer, f"ISO 4032 - {thread.designation} - 8"
            hexagon = self.standard("Hexagon nut", order, "steel", partial(nut, thread), Role.NUT)
            stack += [(plain, under), (hexagon, under - thread.nut_height)]
        for seat in screws.seats:
            for part, height in stack:
                at = self.origin * (frame * pointing(seat, screws.direction) * shifted(height))
                self.machine.place(part, at, self.subassembly, self.zone, screwed)

    def dowels(
        self, dowels: Dowels, places: Sequence[cq.Location], checks: Checks = (), *, hardened: bool = True
    ) -> Part:
        d, length = dowels.diameter, dowels.length
        if hardened:
            text = Message("ISO 8734 - {:g} × {:g} - A - St", d, length)
        else:
            text = Message("ISO 2338 - {:g} m6 × {:g} - St", d, length)
        dowel = self.standard("Dowel pin", text, "steel", partial(pin, d, length), Role.DOWEL)
        for place in places:
            self.place(dowel, place, checks)
        return dowel

    def plug(self, port: Port, frame: cq.Location = ORIGIN, fitting: Part | None = None) -> None:
        """Close a port with a sealing ring, and with a fitting or else a plain screw plug."""
        plug, seat = port.plug, frame * pointing(port.seat, port.direction)
        make = partial(sleeve, plug.nominal, plug.ring_outside, plug.ring_thickness)
        ring = self.standard("Sealing ring", plug.ring_designation, "copper", make, Role.SEALING_RING)
        self.place(ring, seat)
        text = Message("DIN 908 - {} - St", plug.thread)
        part = fitting or self.standard("Screw plug", text, "steel", partial(screw_plug, plug), Role.PLUG)
        self.place(part, seat * shifted(plug.ring_thickness))

    def keys(
        self,
        seat: KeyedSeat,
        start: float,
        frame: cq.Location,
        shaft: Part,
        hub: Part | None,
        what: str,
        checks: Checks,
    ) -> None:
        """The keys of a seat, from `start` along the shaft at `frame`, with the fits of their keyways."""
        key, make = seat.key, partial(parallel_key, seat.key, seat.key_length)
        part = self.standard("Parallel key", key.designation(seat.key_length), seat.key_steel, make, Role.KEY)
        for i in range(seat.key_count):
            floor = shifted(start, y=seat.diameter / 2 - key.shaft_depth)
            self.place(part, frame * rotated(math.tau * i / seat.key_count) * floor, checks)
        self.join(key.width, "N9/h9", shaft, part, Message("Key of the {}, in the shaft", what))
        if hub:
            self.join(key.width, "JS9/h9", hub, part, Message("Key of the {}, in the hub", what))

    def shrink(self, size: float, fit: ShrinkFit, hub: Part, shaft: Part, what: str, checks: Checks) -> None:
        """Declare a hub's interference fit, with the temperatures at which it is joined."""
        text = Message(
            "{}, shrunk on: hub at {:g} °C, shaft at {:g} °C",
            what,
            fit.hub_temperature,
            fit.shaft_temperature,
        )
        self.machine.join(size, fit.name, hub, shaft, text, shrink=fit)
        self.machine.prove(hub, *checks)

    def ring(self, groove: Groove, side: int, frame: cq.Location, checks: Checks = ()) -> None:
        """Place a retaining ring against the part that it holds. `side` is the ring's side of that part."""
        ring, make = groove.ring, partial(retaining_ring, groove.ring)
        z = groove.start + (ring.groove_width - ring.thickness if side < 0 else 0)
        part = self.standard("Retaining ring", ring.designation, "spring steel", make)
        self.place(part, frame * shifted(z), checks)

    def bearing(
        self,
        b: Bearing,
        at: cq.Location,
        shaft: Part,
        casing: Part,
        what: str,
        checks: Checks,
        axle_class: str = "",
    ) -> None:
        """Place a rolling bearing with the fits of its rings. It is one solid, and so does not turn.

        On a fixed axle, whose seat has `axle_class`, the outer ring turns, and so has the tight fit.
        """
        matched = "matched face to face, with its spacer ring" if b.taper else "for universal matching"
        text = joined(b.order, matched if b.pieces > 1 else "")
        part = self.place(self.rolling_bearing(b, text, b.mass / b.pieces), at, checks)
        if b.pieces > 1:  # face to face
            self.place(part, at * shifted(b.width) * FLIPPED)
        inner, outer = (axle_class, "N7") if axle_class else (bearing_class(b), "H7")
        own = TAPERED if b.taper else BEARING
        self.join(b.bore, f"{own}/{inner}", part, shaft, Message("{}, inner ring", what))
        self.join(b.outside, f"{outer}/{own}", casing, part, Message("{}, outer ring", what))

    def seal(
        self, seal: Seal, at: cq.Location, holder: Part, elastomer: str = "NBR", checks: Checks = ()
    ) -> None:
        text = seal.made_of(elastomer)
        part = self.standard("Shaft seal", text, elastomer, partial(shaft_seal, seal), Role.SEAL)
        self.place(part, at, checks)
        what = Message(
            "Shaft seal in the {}; its lip runs on Ø{:g} within {}",
            *(holder.name.lower(), seal.shaft, SEAL_CLASS),
        )
        self.join(seal.outside, f"H8/{SEAL}", holder, part, what)

    def cover(
        self, cover: Cover, frame: cq.Location, casing: Part, name: str, checks: CoverChecks = UNPROVEN
    ) -> Part:
        """A bearing cover on its boss, with O-ring, screws and seal. It is cast if its casing is."""
        size = Message("Ø{:g} × {:g}, Ø{:g} outside", cover.spigot, cover.spigot_length, 2 * cover.radius)
        material, make = cover.material or casing.material, partial(bearing_cover, cover)
        part = self.place(self.made(name, size, material, make, Role.COVER, casing=casing.casing), frame)
        self.cover_fittings(cover, frame, casing, part, checks)
        return part

    def cover_fittings(
        self, cover: Cover, frame: cq.Location, casing: Part, part: Part, checks: CoverChecks = UNPROVEN
    ) -> None:
        """Place the O-ring, screws and seal of a cover, or of a part that serves as one."""
        self.join(cover.spigot, "H7/h6", casing, part, part.name)
        ring = cover.o_ring
        rubber = self.o_ring(ring, cover.spigot, cover.elastomer)
        self.place(rubber, frame * shifted(cover.o_ring_start + ring.groove_width / 2))
        self.machine.prove(part, *checks.plate)
        self.screws(cover.screws, frame, checks.screws, holds=part)
        if cover.seal:
            seat = frame * shifted(cover.hub_height - cover.seal.width)
            self.seal(cover.seal, seat, part, cover.elastomer, checks.seal)
