"""A pot housing with its lid, gasket, screws, dowels and fittings."""

from functools import partial

from assemblies.hardware import Fitter
from assemblies.housing import body_checks, place_fittings
from assemblies.model import Part, Tightening
from assemblies.placing import pointing
from assemblies.roles import Role
from hoist.message import Message
from hoist.shapes.pots import Pot
from parts.pot import INWARDS, lid_gasket, pot, side_lid


def place_pot(fitter: Fitter, housing: Pot) -> tuple[Part, Part]:
    """Return the parts that hold the rear and the front bearings: the lid and the pot."""
    lid = housing.lid
    length, height = (
        max(c[i] + c[2] for c in housing.outline) - min(c[i] - c[2] for c in housing.outline) + 2 * lid.rim
        for i in (0, 1)
    )
    size = Message("{:.0f} × {:.0f}", length, height)
    made = "welded and stress-relieved" if housing.welded else "cast"
    text = Message("{}, wall {:g}, {}; bored with its lid doweled on", size, housing.wall, made)
    shell = partial(fitter.made, casing=True)
    body = fitter.place(
        shell("Housing pot", text, housing.material, partial(pot, housing), Role.HOUSING, welds=housing.welds)
    )
    fitter.machine.prove(body, "oil.*", "shafts.*", "bolt_housing.feet.sole", *body_checks(housing))
    text = Message("{}, wall {:g}, {}", size, lid.wall, made)
    make = partial(side_lid, housing)
    cover = shell("Housing lid", text, housing.material, make, Role.LID, welds=housing.lid_welds)
    fitter.place(cover, checks=body_checks(housing))
    text, make = Message("{} × {:g}", size, lid.gasket), partial(lid_gasket, housing)
    fitter.place(fitter.made("Housing gasket", text, "vegetable fibre sheet", make, Role.GASKET, casing=True))
    fitter.screws(lid.screws, checks=["bolt_housing.joint.*"], holds=cover, tightening=Tightening.SETTLING)
    fitter.screws(housing.foot_screws, checks=["bolt_housing.feet.*"], holds=body)
    places = [pointing(point, INWARDS) for point in lid.dowels.points]
    dowel = fitter.dowels(lid.dowels, places, ["bolt_housing.dowel.*"])
    fitter.join(lid.dowels.diameter, "H7/m6", body, dowel, "Dowel pin in the pot")
    fitter.join(lid.dowels.diameter, "F8/m6", cover, dowel, "Dowel pin in the lid")
    place_fittings(fitter, housing.fittings, housing.material)
    fitter.machine.load_path.housings[body] = "housing"
    return cover, body
