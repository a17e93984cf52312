"""A pot housing with its lid, gasket, screws, dowels and fittings."""

from dataclasses import replace
from functools import partial

from assemblies.hardware import Fitter
from assemblies.housing import place_fittings
from assemblies.model import Part
from assemblies.placing import pointing
from hoist.shapes.pots import Pot
from parts.pot import INWARDS, lid_gasket, pot, side_lid
from parts.sleeve import pin


def place_pot(fitter: Fitter, housing: Pot) -> tuple[Part, Part]:
    """Gives the parts that hold the rear and the front bearings: the lid and the pot."""
    lid = housing.lid
    length, height = (
        max(c[i] + c[2] for c in housing.outline) - min(c[i] - c[2] for c in housing.outline) + 2 * lid.rim
        for i in (0, 1)
    )
    size = f"{length:.0f} × {height:.0f}"
    made = "welded and stress-relieved" if housing.welded else "cast"
    text = f"{size}, wall {housing.wall:g}, {made}; bored with its lid doweled on"
    body = fitter.place(
        fitter.made("Housing pot", text, housing.material, partial(pot, housing), casing=True)
    )
    fitter.machine.prove(body, "oil.*", "shafts.*", "bolt_housing.feet.sole")
    text = f"{size}, wall {lid.wall:g}, {made}"
    cover = fitter.place(
        fitter.made("Housing lid", text, housing.material, partial(side_lid, housing), casing=True)
    )
    make = partial(lid_gasket, housing)
    fitter.place(
        fitter.made("Housing gasket", f"{size} × {lid.gasket:g}", "vegetable fibre sheet", make, casing=True)
    )
    fitter.screws(lid.screws, checks=["bolt_housing.joint.*"])
    fitter.screws(housing.foot_screws, checks=["bolt_housing.feet.*"])
    d, length = lid.dowels.diameter, lid.dowels.length
    text = f"ISO 8734 - {d:g} × {length:g} - A - St"
    dowel = fitter.standard("Dowel pin", text, "steel", partial(pin, d, length))
    for point in lid.dowels.points:
        fitter.place(dowel, pointing(point, INWARDS), ["bolt_housing.dowel.*"])
    fitter.join(d, "H7/m6", body, dowel, "Dowel pin in the pot")
    fitter.join(d, "F8/m6", cover, dowel, "Dowel pin in the lid")
    place_fittings(replace(fitter, subassembly="Fittings"), housing.fittings, housing.material)
    return cover, body
