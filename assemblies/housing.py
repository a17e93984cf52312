"""A gearbox's housing with its screws, dowels and fittings."""

from dataclasses import replace
from functools import partial

import cadquery as cq

from assemblies.hardware import Fitter
from assemblies.model import Part
from assemblies.placing import pointing, shifted
from hoist.shapes.casings import Fittings, Housing, Port
from parts.fittings import breather, eye_bolt, screw_plug, sight_glass
from parts.hatch import gasket, hatch_place, inspection_cover
from parts.housing import lid, trough
from parts.sleeve import pin, sleeve

OIL_DENSITY, POLYGLYCOL_DENSITY = 0.9, 1.05  # kg/l
SEALANT = 0.05  # kg, the smallest tube


def place_housing(fitter: Fitter, housing: Housing, name: str = "Housing", tag: str = "") -> Part:
    """Gives the trough, which stands for both halves in the fits of the bores: they are bored together.

    `tag` ends the ledger's scopes for this housing, where there are two.
    """
    length, width = housing.flange[1] - housing.flange[0], housing.width + 2 * housing.boss_length
    size = f"{length:.0f} × {width:.0f}, wall {housing.wall:g}"
    size += ", welded and stress-relieved" if housing.welded else ", cast"
    lower = fitter.place(
        fitter.made(f"{name} trough", size, housing.material, partial(trough, housing), casing=True),
        checks=[f"oil{tag}.*", *([f"bolt_housing{tag}.feet.sole"] if housing.pads else [])],
    )
    upper = fitter.place(
        fitter.made(f"{name} lid", size, housing.material, partial(lid, housing), casing=True)
    )
    fitter.screws(housing.boss_screws, checks=[f"bolt_housing{tag}.joint.*"])
    fitter.screws(housing.flange_screws)
    fitter.screws(housing.foot_screws, checks=[f"bolt_housing{tag}.feet.*"])
    d, length = housing.dowels.diameter, housing.dowels.length
    dowel = fitter.standard(
        "Dowel pin", f"ISO 2338 - {d:g} m6 × {length:g} - St", "steel", partial(pin, d, length)
    )
    for x, y, z in housing.dowels.points:
        fitter.place(dowel, shifted(z - length / 2, x, y))
    fitter.join(d, "H7/m6", lower, dowel, "Dowel pin in the trough")
    fitter.join(d, "F8/m6", upper, dowel, "Dowel pin in the lid")
    place_fittings(replace(fitter, subassembly="Fittings"), housing.fittings, housing.material, tag)
    # A gasket in this joint would open the bearings' bores.
    fitter.consumable("Joint sealant", "anaerobic flange sealant, oil-resistant", "methacrylate", SEALANT)
    return lower


def place_fittings(fitter: Fitter, fittings: Fittings, material: str, tag: str = "") -> None:
    hatch, oil, frame = fittings.hatch, fittings.oil, hatch_place(fittings.hatch)
    size = f"{hatch.length:g} × {hatch.width:g}"
    make = partial(inspection_cover, hatch)
    fitter.place(
        fitter.made("Inspection cover", f"{size} × {hatch.thickness:g}", material, make, casing=True), frame
    )
    sheet = fitter.made(
        "Gasket", f"{size} × {hatch.gasket:g}", "aramid fibre sheet", partial(gasket, hatch), casing=True
    )
    fitter.place(sheet, frame)
    fitter.screws(hatch.screws, frame)

    for port, place in ((fittings.drain, cq.Location()), (hatch.filler, frame)):
        plug = port.plug
        part = fitter.standard(
            "Screw plug", f"DIN 908 - {plug.thread} - St", "steel", partial(screw_plug, plug)
        )
        _screw_in(fitter, part, port, place)
    plug = hatch.breather.plug
    vent = fitter.bought("Breather", f"{plug.thread}, with filter", "brass", partial(breather, plug))
    _screw_in(fitter, vent, hatch.breather, frame)
    plug = fittings.sight_glass.plug
    glass = fitter.bought(
        "Oil sight glass", f"{plug.thread}, for 100 °C", "aluminium", partial(sight_glass, plug)
    )
    _screw_in(fitter, glass, fittings.sight_glass, cq.Location())
    for eye in fittings.eyes:
        part = fitter.standard("Eye bolt", eye.bolt.designation, "steel", partial(eye_bolt, eye.bolt))
        fitter.place(part, cq.Location(eye.seat), [f"bolt_eye{tag}.*"])
    if oil.polyglycol:
        text = f"DIN 51502 - CLP PG {oil.grade}, {oil.litres:g} l; never to be mixed with mineral oil"
        fitter.consumable(
            "Worm gear oil", text, "polyglycol", POLYGLYCOL_DENSITY * oil.litres, [f"oil{tag}.sump"]
        )
    else:
        text = f"DIN 51517-3 - CLP {oil.grade}, {oil.litres:g} l"
        fitter.consumable("Gear oil", text, "mineral oil", OIL_DENSITY * oil.litres, [f"oil{tag}.sump"])


def _screw_in(fitter: Fitter, part: Part, port: Port, frame: cq.Location) -> None:
    plug, seat = port.plug, frame * pointing(port.seat, port.direction)
    make = partial(sleeve, plug.nominal, plug.ring_outside, plug.ring_thickness)
    fitter.place(fitter.standard("Sealing ring", plug.ring_designation, "copper", make), seat)
    fitter.place(part, seat * shifted(plug.ring_thickness))
