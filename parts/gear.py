"""Spur and helical gears with a bore."""

import math

import cadquery as cq

from hoist.errors import InputError
from hoist.shapes import GearBody, Teeth, Web
from hoist.shapes.rack import DEDENDUM, ROOT_RADIUS
from hoist.tables.keys import key_for
from parts.kernel.brep import cut
from parts.kernel.holes import keyways
from parts.kernel.limits import between, not_negative, positive, whole
from parts.kernel.primitives import around, cylinder
from parts.kernel.turning import Corner, revolve
from parts.teeth.cylindrical import with_teeth
from parts.teeth.form import ToothForm

# A recess is rounded by this share of its depth or its radial width, whichever is less, so flats remain.
RECESS_FILLET = 0.3
# The proportions of `spur_gear(web=True)`; a hoist's own wheels come with theirs.
HUB_PER_BORE = 1.6  # usual for a keyed steel hub
HUB_BELOW_ROOT = 0.1  # where that is too large: this share of the wall between bore and root stays free
RIM_MODULES = 3.5  # under the root; thinner rims weaken the teeth
WEB_PER_WIDTH = 0.3
WEB_HOLES = 6
HOLE_PER_RECESS = 0.4  # of its radial width: clear of the fillets


def gear(teeth: Teeth, body: GearBody) -> cq.Solid:
    """A gear whose teeth run from z = 0 to their width, with tooth 0 on +x halfway."""
    form = ToothForm(teeth)
    _check(form, body)
    blank = revolve(_outline(form, body), "the gear")
    tools = keyways(body.key, body.key_count, body.bore, body.hub_start, body.hub_start + body.hub_length)
    if (web := body.web) and web.holes:
        centre = (web.rim_diameter + body.hub_diameter) / 4, 0
        tools += around(cylinder(web.hole_diameter, 0, teeth.width, centre), web.holes)
    return with_teeth(cut(blank, tools, "the gear's keyways and holes"), form)


def spur_gear(
    module: float,
    teeth: int,
    width: float,
    bore: float,
    *,
    shift: float = 0.0,
    backlash: float = 0.0,
    keyway: bool = False,
    chamfer: float = 0.0,
    web: bool = False,
    helix_angle: float = 0.0,
    pressure_angle: float = 20.0,
    dedendum: float = DEDENDUM,
    root_radius: float = ROOT_RADIUS,
    tip_diameter: float | None = None,
    hub_diameter: float | None = None,
    hub_length: float | None = None,
) -> cq.Solid:
    """A gear from mm and degrees.

    `backlash` is taken off each of this gear's teeth, so a pair has the sum of both. `chamfer` breaks the
    tips and the bore. A hub longer than the teeth stands out on the +z side. The default rack and hub
    shrink where they would not fit.

    >>> round(spur_gear(module=2, teeth=20, width=10, bore=12).BoundingBox().xmax, 2)
    22.0
    """
    cutting = Teeth(
        module,
        teeth,
        width,
        shift,
        helix_angle=math.radians(helix_angle),
        thinning=backlash,
        tip_diameter=tip_diameter,
        pressure_angle=math.radians(pressure_angle),
        dedendum=dedendum,
        root_radius=root_radius,
        chamfer=chamfer,
    )
    positive("gear", bore=bore)
    hub = _usual_hub(ToothForm(cutting), bore) if hub_diameter is None else hub_diameter
    body = GearBody(
        bore,
        hub,
        hub_start=0.0,
        hub_length=width if hub_length is None else hub_length,
        key=key_for(bore) if keyway else None,
        bore_chamfer=chamfer,
        web=_web(ToothForm(cutting), hub) if web else None,
    )
    return gear(cutting, body)


def mesh_phase(z1: int, z2: int, pinion_angle: float, direction: float) -> float:
    """The wheel's angle that centres its teeth in the pinion's gaps, in rad like the arguments.

    Both angles turn tooth 0 from +x about +z. `direction` points from the pinion's centre to the wheel's.

    >>> math.degrees(mesh_phase(20, 45, 0, 0))  # a tooth points at the wheel, which turns a gap to it
    176.0
    """
    return direction + math.pi - (math.pi + z1 * (pinion_angle - direction)) / z2


def _usual_hub(form: ToothForm, bore: float) -> float:
    """The usual diameter of a hub, which stays below the roots of the teeth."""
    root = 2 * form.root_radius
    usual = HUB_PER_BORE * bore
    return usual if usual < root else root - HUB_BELOW_ROOT * (root - bore)


def _web(form: ToothForm, hub: float) -> Web:
    teeth = form.teeth
    rim = 2 * (form.root_radius - RIM_MODULES * teeth.module)
    if rim <= hub:
        raise InputError(
            f"gear: a rim of {rim:g} mm inside leaves no room for a web round a hub of {hub:g} mm; "
            "leave the web out, or give a smaller hub diameter"
        )
    return Web(WEB_PER_WIDTH * teeth.width, rim, WEB_HOLES, HOLE_PER_RECESS * (rim - hub) / 2)


def _check(form: ToothForm, body: GearBody) -> None:
    width, root, web = form.teeth.width, 2 * form.root_radius, body.web
    hub_end = body.hub_start + body.hub_length
    if not (-math.inf < body.hub_start <= 0 and width - 1e-9 <= hub_end < math.inf):
        raise InputError(
            f"gear: the hub runs from z = {body.hub_start:g} to {hub_end:g}; it must cover the teeth, "
            f"from 0 to {width:g}"
        )
    between("gear", "the bore", body.bore, 0, root)
    outside = root
    if web or body.hub_length > width + 1e-9:
        between("gear", "the hub diameter", body.hub_diameter, body.bore, root)
        outside = body.hub_diameter
    not_negative("gear", bore_chamfer=body.bore_chamfer)
    room = min(outside - body.bore, body.hub_length) / 2
    between("gear", "the bore's chamfer", body.bore_chamfer, -math.inf, room)
    if key := body.key:
        whole("gear", "the number of keys", body.key_count, 1)
        between(
            "gear", "the key's width", key.width, 0, body.bore * math.sin(math.pi / max(body.key_count, 2))
        )
        corners = math.hypot(body.bore + 2 * key.hub_depth, key.width)
        between("gear", "the diameter over the keyway's corners", corners, body.bore, outside)
    if web:
        between("gear", "the web's thickness", web.thickness, 0, width)
        between("gear", "the rim's inner diameter", web.rim_diameter, body.hub_diameter, root)
        whole("gear", "the number of holes", web.holes, 0)
        if web.holes:
            apart = (web.rim_diameter + body.hub_diameter) / 2 * math.sin(math.pi / max(web.holes, 2))
            largest = min((web.rim_diameter - body.hub_diameter) / 2, apart)
            between("gear", "the diameter of the web's holes", web.hole_diameter, 0, largest)


def _outline(form: ToothForm, body: GearBody) -> list[Corner]:
    """The blank's outline: out along the first face, over the root cylinder, back along the second."""
    width, bore, chamfer = form.teeth.width, body.bore / 2, body.bore_chamfer
    start, end = body.hub_start, body.hub_start + body.hub_length
    # A hub that shows nowhere may have any diameter.
    hub = min(max(body.hub_diameter / 2, bore + chamfer), form.root_radius)
    first = [Corner(bore, start + chamfer), Corner(bore + chamfer, start), Corner(hub, start)]
    second = [Corner(hub, end), Corner(bore + chamfer, end), Corner(bore, end - chamfer)]
    teeth = [Corner(form.root_radius, 0), Corner(form.root_radius, width)]
    if not (web := body.web):
        return [*first, Corner(hub, 0), *teeth, Corner(hub, width), *second]

    rim, depth = web.rim_diameter / 2, (width - web.thickness) / 2
    fillet = RECESS_FILLET * min(depth, rim - hub)
    if web.holes:
        # The holes stay on the flat of the web.
        fillet = min(fillet, 0.4 * (rim - hub - web.hole_diameter))
    first += [*_recess(hub, rim, depth, fillet), Corner(rim, 0)]
    return [*first, *teeth, Corner(rim, width), *_recess(rim, hub, width - depth, -fillet), *second]


def _recess(start: float, end: float, floor: float, fillet: float) -> list[Corner]:
    """A recess's outline from one wall to the other. `fillet` is negative on the second face."""
    inset = fillet * (1 - math.sqrt(0.5))
    return [
        Corner(start, floor - fillet),
        Corner(start + fillet, floor, via=(start + inset, floor - inset)),
        Corner(end - fillet, floor),
        Corner(end, floor - fillet, via=(end - inset, floor - inset)),
    ]
