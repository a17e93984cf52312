"""One end of a drum that turns on fixed journals: end ring, shield, bearing, seals and support."""

from functools import partial

from assemblies.hardware import CoverChecks, Fitter
from assemblies.load_path import DrumBearing
from assemblies.model import Machine, Part, Spin
from assemblies.placing import on_axis, shifted
from assemblies.roles import Role, Zone
from hoist.message import Message
from hoist.shapes.drum_ends import DrumEnd
from hoist.sizing.components.shafts.turning import KeyedSeat
from hoist.sizing.frame.drum_welds import WELDABLE
from parts import drum_end as shapes
from parts.sleeve import sleeve


def place_drum_end(
    machine: Machine, end: DrumEnd, name: str, journal: Part, keys: KeyedSeat | None, drum: tuple[Spin, ...]
) -> None:
    """Place one end with its `journal`. The end with `keys` locates the drum, whose spins are `drum`."""
    scope = "drive" if keys else "idle"  # what the ledger calls this end
    frame, outline = on_axis(end.x, facing=end.facing), end.journal.shaft
    title = Message("Drum end, {}", name)
    fitter, origin = (Fitter(machine, "gearbox", title, frame), shifted(end.journal.start))
    fitter.place(journal, origin, [f"shaft_journal_{scope}.*", f"shaft_journal_{scope}.*.*"])
    weldment = Fitter(machine, "drum", "Drum weldment", frame, Zone.DRUM)
    with machine.turning(*drum):
        shield = _place_shield(fitter, weldment, end, name, scope)
    bearing, (start, stop) = end.shield.bearing, end.shield.bearing_z
    seat = next(section for section in outline.sections if section.role == "bearing seat")
    what = "Locating bearing of the drum" if keys else "Floating bearing of the drum"
    checks = [f"bearing_drum_{scope}.*"]
    fitter.bearing(bearing, shifted(start), journal, shield, what, checks, axle_class=seat.tolerance)

    stand, last, base = end.support, outline.sections[-1], Fitter(machine, "frame", origin=frame)
    key, count = (keys.key, keys.key_count) if keys else (None, 0)
    make = partial(shapes.support, stand, key, count, last.fillet)
    size = Message("bore Ø{:g}, centre height {:g}", stand.bore, stand.centre_height)
    title = Message("Drum support, {}", name)
    support = base.made(title, size, stand.material, make, Role.PEDESTAL, welds=stand.welds)
    welded = [f"weld_pedestal_{scope}.*.*"] if stand.welds else []
    base.place(support, checks=[f"drum.{scope}_support.*", f"pedestal_{scope}.*", *welded])
    base.screws(stand.screws, checks=[f"bolt_support_{scope}.*"], holds=support)
    middle, driven = end.x + end.facing * end.shield.centre, keys is not None
    machine.load_path.drum_bearings.append(
        DrumBearing(scope, bearing, middle, shield, support, driven, driven)
    )
    joint = Message("{} in its support", journal.name)
    fitter.join(stand.bore, f"H7/{last.tolerance}", support, journal, joint)
    fitter.ring(outline.grooves[0], +1, origin, [f"shaft_journal_{scope}.ring"])
    if keys:
        keyway = outline.keyways[0]
        fitter.keys(keys, keyway.start, origin, journal, support, "drum's support", ["key_journal.*"])
        ring = bearing.bore, end.shield.felt.shaft, stand.hub[0] - stop
        text = Message("Ø{:g} / Ø{:g} × {:g}, ground outside", *ring)
        part = fitter.made("Seal sleeve", text, "E335", partial(sleeve, *ring), Role.SEAL_SLEEVE)
        fitter.place(part, shifted(stop))
        fitter.join(bearing.bore, "H7/h6", part, journal, "Seal sleeve on the hollow journal")


def _place_shield(fitter: Fitter, weldment: Fitter, end: DrumEnd, name: str, scope: str) -> Part:
    s, r = end.shield, end.ring
    size = Message("Ø{:g} / Ø{:g} × {:g}, turned after welding", r.bore, r.outside, r.length)
    title = Message("End ring, {}", name)
    ring = weldment.place(weldment.made(title, size, WELDABLE, partial(shapes.end_ring, r), casing=True))
    fitter.machine.prove(ring, f"weld_drum_{scope}.tube.*")
    size = Message("Ø{:g} × {:g}, bore Ø{:g}", s.outside, s.hub_length + s.spigot_length, s.bearing.outside)
    label = Message("Bearing shield, {}", name)
    shield = fitter.made(label, size, s.material, partial(shapes.shield, s), Role.COVER, casing=True)
    fitter.place(shield, checks=[f"drum.{scope}_shield.*"])
    fitter.screws(s.screws, checks=[f"bolt_shield_{scope}.*"], holds=shield)
    fitter.join(s.bore, "H7/h6", ring, shield, Message("Bearing shield in the drum, {} end", name))
    if seal := s.o_ring:
        fitter.place(fitter.o_ring(seal, s.bore, "NBR"), shifted(-s.spigot_length / 2))
    for port in r.ports:
        fitter.plug(port)

    face = shifted(s.hub_length)
    size = Message("Ø{:g} × {:g}, for felt Ø{:g}", s.cover.spigot, s.cover.spigot_length, s.felt.shaft)
    make = partial(shapes.felt_cover, s.cover, s.felt, s.felt_z)
    cover = fitter.made(Message("Shield cover, {}", name), size, s.material, make, Role.COVER, casing=True)
    fitter.place(cover, face)
    fitter.cover_fittings(s.cover, face, shield, cover, CoverChecks(screws=[f"bolt_cover_{scope}.*"]))
    make_felt = partial(shapes.felt_ring, s.felt)
    felt = fitter.standard("Felt ring", s.felt.designation, "wool fibre felt", make_felt, Role.SEAL)
    fitter.place(felt, face * shifted(s.felt_z))
    return shield
