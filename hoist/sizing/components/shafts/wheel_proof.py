"""Proves the hubs and webs of gears, and thickens those that are too weak as usually drawn."""

import math
from dataclasses import replace

from hoist.elements import press_fit
from hoist.elements.endurance import GOODMAN
from hoist.elements.fits import fit
from hoist.elements.gears import body as formulas
from hoist.elements.shaft import strength_at
from hoist.elements.shrunk_wheel import Ring, Stresses, ring_stresses
from hoist.kinds import Force, Length, Stress
from hoist.ledger import Ledger, Remedy
from hoist.provenance import ABSENT, NEUTRAL, recorded_as
from hoist.shapes import GearBody
from hoist.sizing.components.bodies import NOTCH, prove_body
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.records import Gear, ShaftSet
from hoist.sizing.components.shafts.turning import GROUND
from hoist.sizing.components.shafts.wheel_body import web_for
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.settle import enlarge
from hoist.stated import STATICS, counted, derived, dimension, laid_out, solved
from hoist.tables.materials import material

LAME = "Lamé's equations for hub, web and rim"
LEAST_RECESS = 2.0  # on each side of a web; with less, the gear is left solid


def strengthened(laid: ShaftSet, service: GearService) -> ShaftSet:
    """The shaft's set with hubs and webs that hold, as far as the room under the teeth allows."""
    gears = (
        replace(m, body=strong_body(m.gear, m.body, laid.task.torque, service)) if m.body else m
        for m in laid.gears
    )
    return replace(laid, gears=tuple(gears))


def strong_body(gear: Gear, body: GearBody, torque: float, service: GearService) -> GearBody:
    def thin_hub(each: GearBody) -> bool:
        room = not each.shrink and each.hub_diameter + 2 <= gear.root_diameter - gear.teeth.module
        return room and not holds(prove_hub, gear, each, torque, service)

    def stouter(each: GearBody) -> GearBody:
        hub = each.hub_diameter + 2
        return replace(
            each, hub_diameter=hub, web=web_for(gear.teeth, gear.material, gear.root_diameter, hub)
        )

    return strong_web(gear, enlarge(body, thin_hub, stouter), torque, service)


def strong_web(gear: Gear, body: GearBody, torque: float, service: GearService) -> GearBody:
    """The body with the thinnest web that holds, or else with none."""

    def thin(each: GearBody) -> bool:
        return each.web is not None and not holds(prove_web, gear, each, torque, service)

    def thicker(each: GearBody) -> GearBody:
        assert each.web is not None
        web = replace(each.web, thickness=each.web.thickness + 1)
        return replace(each, web=web if web.thickness + 2 * LEAST_RECESS <= gear.teeth.width else None)

    return enlarge(body, thin, thicker)


def prove_gear_bodies(ledger: Ledger, laid: ShaftSet, service: GearService) -> None:
    for mounted in laid.gears:
        if mounted.body:
            prove_gear_body(ledger, mounted.gear, mounted.body, laid.task.torque, service)


def prove_gear_body(ledger: Ledger, gear: Gear, body: GearBody, torque: float, service: GearService) -> None:
    """Prove a gear's hub and web. Where they cannot grow, only a larger gear helps."""
    stage = ledger.train_scope(f"stage{gear.stage + 1}").mended_by(Remedy.STRONGER_TEETH)
    if not body.shrink:  # a shrunk hub is proven with its fit
        prove_hub(stage.scope(f"{gear.role}_hub"), gear, body, torque, service)
    prove_web(stage.scope(f"{gear.role}_web"), gear, body, torque, service)


def prove_hub(ledger: Ledger, gear: Gear, body: GearBody, torque: float, service: GearService) -> None:
    assert body.key is not None
    hub = ledger.put("diameter", body.hub_diameter, Length, "D", "chosen", "the usual one, or what holds")
    bore = dimension("bore", body.bore)
    tube = hub, bore, body.key.hub_depth, dimension("length", body.hub_length)
    solid = (
        hub if body.web else dimension("solid_diameter", gear.root_diameter),
        dimension("face_width", gear.teeth.width),
    )
    section = ledger.calc("section", formulas.keyway_section, *tube, *solid)
    stress = ledger.calc(
        "stress", formulas.hub_stress, torque, bore, counted("keyways", body.key_count), section
    )
    prove_body(ledger, stress, material(gear.material), gear.teeth.width, service, turning=False)


def prove_web(ledger: Ledger, gear: Gear, body: GearBody, torque: float, service: GearService) -> None:
    """Prove a gear's web. A solid gear has one as thick as its face."""
    web, hub = body.web, dimension("hub_diameter", body.hub_diameter)
    d = derived("mesh_diameter", "2 * r", r=laid_out("mesh_radius", math.hypot(gear.lever, gear.rise)))
    force = derived(
        "tooth_force",
        "sqrt(F_x ** 2 + F_y ** 2)",
        F_x=solved("tooth_force_x", abs(gear.force[0]), STATICS, Force),
        F_y=solved("tooth_force_y", abs(gear.force[1]), STATICS, Force),
    )
    thrust = solved("thrust", abs(gear.force[2]), "the mesh's axial force")
    t = web.thickness if web else gear.teeth.width
    t = ledger.put("thickness", t, Length, "t", "chosen", "the usual one, or what holds")
    share, at_holes, at_rim = NEUTRAL, ABSENT, ABSENT
    at_hub = ledger.calc("hub_stress", formulas.stress_at_hub, torque, force, hub, t)
    if web:
        rim = dimension("rim_diameter", web.rim_diameter)
        at_rim = ledger.calc("rim_stress", formulas.stress_at_rim, force, d, rim, t)
        if web.holes:
            share = ledger.calc(
                "net_share",
                formulas.net_share,
                counted("holes", web.holes),
                dimension("hole_diameter", web.hole_diameter),
                hub,
                rim,
            )
            at_holes = ledger.calc("hole_stress", formulas.stress_at_holes, torque, force, hub, rim, t, share)
    bending = (
        ledger.calc("bending_stress", formulas.thrust_stress, thrust, d, hub, t, share) if thrust else ABSENT
    )
    stress = ledger.calc("stress", formulas.web_stress, at_hub, at_holes, at_rim, bending)
    prestress = 0.0
    if body.shrink:
        highest = max(edge.equivalent for edge in _shrunk(gear, body)[1]) / share
        prestress = ledger.put("prestress", highest, Stress, "σ_v", "solved", LAME)
    metal = material(gear.material)
    prove_body(ledger, stress, metal, gear.teeth.width, service, turning=True, prestress=prestress)


def prove_shrunk_teeth(ledger: Ledger, laid: ShaftSet, service: GearService) -> None:
    """Check the roots of a shrunk wheel again, with the hoop stress of its rim. Its stage must be rated."""
    for gear, body in ((m.gear, m.body) for m in laid.gears if m.body and m.body.shrink):
        stage = f"stage{gear.stage + 1}"
        scope = ledger.train_scope(f"{stage}.wheel_rim").mended_by(Remedy.STRONGER_TEETH)
        hoop = scope.put("hoop_stress", _shrunk(gear, body)[-1][1].hoop, Stress, "σ_t", "solved", LAME)
        keys = f"{stage}.root2.safety", f"{stage}.root2.static_safety"
        rated = min(recorded_as(key, float(ledger.steps[key].value)) for key in keys)
        left = scope.calc("root_safety", press_fit.prestressed_safety, rated, NOTCH, hoop, _tensile(gear))
        hint = "use a larger module, a wider face or a stronger material"
        scope.at_least("root", left, service.task.spec.safety.root, GOODMAN, hint=hint)


def root_share(laid: ShaftSet) -> float:
    """The share of its root safety that the fit leaves a shaft's wheel. A keyed one keeps all."""
    for gear, body in ((m.gear, m.body) for m in laid.gears if m.body and m.body.shrink):
        hoop = _shrunk(gear, body)[-1][1].hoop
        return max(float(press_fit.prestressed_safety(1.0, NOTCH, hoop, _tensile(gear))), 0.01)
    return 1.0


def _tensile(gear: Gear) -> float:
    metal = material(gear.material)
    return strength_at(metal, gear.teeth.width)[0] if metal.size_group else metal.tensile_strength


def _shrunk(gear: Gear, body: GearBody) -> list[tuple[Stresses, Stresses]]:
    """The stresses in hub, web and rim at the greatest interference. A solid gear has no rim of its own."""
    assert body.shrink is not None
    most = -fit(body.bore, body.shrink.hole, body.shrink.shaft).min_clearance
    strain, metal = (most - press_fit.smoothing(GROUND, GROUND)) / 1000 / body.bore, material(gear.material)
    web = [Ring(body.web.rim_diameter, body.web.thickness)] if body.web else []
    rings = [Ring(body.hub_diameter, body.hub_length), *web, Ring(gear.root_diameter, gear.teeth.width)]
    return ring_stresses(body.bore, rings, strain, metal.elasticity, metal.poisson)
