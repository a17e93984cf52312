"""A gearbox's housing with its screws, dowels and fittings."""

from dataclasses import replace
from functools import partial

import cadquery as cq

from assemblies.hardware import Fitter
from assemblies.model import Part, Tightening
from assemblies.placing import centred
from assemblies.roles import Role, Zone
from hoist.message import Message, joined
from hoist.shapes.casings import Casing, Fittings, Housing
from parts.fittings import breather, eye_bolt, sight_glass
from parts.hatch import gasket, hatch_place, inspection_cover
from parts.housing import lid, trough

OIL_DENSITY, POLYGLYCOL_DENSITY = 0.9, 1.05  # kg/l
SEALANT = 0.05  # kg, the smallest tube


def place_housing(fitter: Fitter, housing: Housing, name: str = "Housing", tag: str = "") -> Part:
    """Place a split housing. Return the trough, which stands for both halves in the fits of the bores.

    If there are two housings, `tag` is the suffix of this one's keys in the ledger.
    """
    length, width = housing.flange[1] - housing.flange[0], housing.width + 2 * housing.boss_length
    size: str = Message("{:.0f} × {:.0f}, wall {:g}", length, width, housing.wall)
    size = joined(size, "welded and stress-relieved" if housing.welded else "cast")
    half = partial(fitter.made, casing=True)
    title = Message("{} trough", name)
    lower = half(title, size, housing.material, partial(trough, housing), Role.TROUGH, welds=housing.welds)
    fitter.place(lower, checks=body_checks(housing, tag))
    fitter.machine.prove(lower, f"oil{tag}.*", *([f"bolt_housing{tag}.feet.sole"] if housing.pads else []))
    title = Message("{} lid", name)
    upper = half(title, size, housing.material, partial(lid, housing), Role.LID, welds=housing.lid_welds)
    fitter.place(upper, checks=body_checks(housing, tag))
    fitter.machine.load_path.housings[lower] = f"housing{tag}"
    fitter.screws(housing.boss_screws, checks=[f"bolt_housing{tag}.joint.*"], holds=upper)
    fitter.screws(housing.flange_screws, holds=upper)
    fitter.screws(housing.foot_screws, checks=[f"bolt_housing{tag}.feet.*"], holds=lower)
    dowel = fitter.dowels(housing.dowels, centred(housing.dowels), hardened=False)
    fitter.join(housing.dowels.diameter, "H7/m6", lower, dowel, "Dowel pin in the trough")
    fitter.join(housing.dowels.diameter, "F8/m6", upper, dowel, "Dowel pin in the lid")
    place_fittings(fitter, housing.fittings, housing.material, tag)
    # A gasket in this joint would open the bearings' bores.
    text = "Loctite 574 or equal: anaerobic flange sealant, oil-resistant, for 100 °C"
    fitter.consumable("Joint sealant", text, "methacrylate", SEALANT, Role.TROUGH)
    return lower


def body_checks(casing: Casing, tag: str = "") -> list[str]:
    """The checks of a housing's walls and welds, which bear on both its parts."""
    return [f"housing{tag}.*", *([f"weld_housing{tag}.*.*"] if casing.welded else [])]


def place_fittings(fitter: Fitter, fittings: Fittings, material: str, tag: str = "") -> None:
    fitter = replace(fitter, subassembly="Fittings", zone=Zone.FITTINGS)
    hatch, oil, frame = fittings.hatch, fittings.oil, hatch_place(fittings.hatch)
    size = Message("{:g} × {:g}", hatch.length, hatch.width)
    text, make = Message("{} × {:g}", size, hatch.thickness), partial(inspection_cover, hatch)
    cover = fitter.place(
        fitter.made("Inspection cover", text, material, make, Role.COVER, casing=True), frame
    )
    text, make = Message("{} × {:g}", size, hatch.gasket), partial(gasket, hatch)
    fitter.place(fitter.made("Gasket", text, "aramid fibre sheet", make, Role.GASKET, casing=True), frame)
    fitter.screws(hatch.screws, frame, holds=cover, tightening=Tightening.LIGHT)

    fitter.plug(fittings.drain)
    fitter.plug(hatch.filler, frame)
    plug = hatch.breather.plug
    designation = Message(
        "{}, with dust filter and splash guard, for gear oil at 100 °C",
        plug.thread,
    )
    vent = fitter.bought("Breather", designation, "brass", partial(breather, plug), Role.BREATHER)
    fitter.plug(hatch.breather, frame, vent)
    plug = fittings.sight_glass.plug
    text = Message("{}, with glass window and reflector, for gear oil at 100 °C", plug.thread)
    glass = fitter.bought("Oil sight glass", text, "aluminium", partial(sight_glass, plug), Role.SIGHT_GLASS)
    fitter.plug(fittings.sight_glass, fitting=glass)
    for eye in fittings.eyes:
        bolt = eye.bolt
        part = fitter.standard("Eye bolt", bolt.designation, "steel", partial(eye_bolt, bolt), Role.EYE_BOLT)
        fitter.place(part, cq.Location(eye.seat), [f"bolt_eye{tag}.*"])
    if oil.polyglycol:
        text = Message(
            "DIN 51502 - CLP PG {}, {:g} l; never to be mixed with mineral oil", oil.grade, oil.litres
        )
        name, base, density = "Worm gear oil", "polyglycol", POLYGLYCOL_DENSITY
    else:
        text = Message("DIN 51517-3 - CLP {}, {:g} l", oil.grade, oil.litres)
        name, base, density = "Gear oil", "mineral oil", OIL_DENSITY
    fitter.consumable(name, text, base, density * oil.litres, Role.SIGHT_GLASS, [f"oil{tag}.sump"])
