"""Proves a planet carrier's posts, cheeks and welds, and finds its twist. Forces are the worst pin's."""

from dataclasses import replace

from hoist.elements import carrier as formulas
from hoist.elements import gear_drum, pin
from hoist.ledger import SILENT, Ledger
from hoist.provenance import constant, recorded_as, scalar
from hoist.shapes.casings import PLATE_STEEL
from hoist.shapes.drum_gears import Carrier
from hoist.sizing.components.bodies import prove_body
from hoist.sizing.components.pins import pin_stress
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import prove_weld
from hoist.sizing.components.still_parts import yield_strength
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.settle import enlarge
from hoist.stated import dimension, laid_out
from hoist.tables.materials import material

POST_CATEGORY = constant(71.0)  # N/mm², at the toe of a full-penetration T-joint (EN 1993-1-9)


def with_strong_cheeks(carrier: Carrier, force: float, service: Service) -> Carrier:
    def thicker(each: Carrier) -> Carrier:
        return replace(each, planets=replace(each.planets, cheek=each.planets.cheek + 1))

    return enlarge(carrier, lambda each: not holds(prove_cheek, each, force, service), thicker)


def prove_posts(ledger: Ledger, name: str, carrier: Carrier, force: float, service: Service) -> None:
    """Prove the posts of the stage of this `name`, and their welds if they have any."""
    post, d = ledger.train_scope(f"{name}.post"), dimension("diameter", carrier.post)
    side, moment = _post_loads(post, carrier, force)
    prove_body(post, pin_stress(post, moment, side, d), material(carrier.material), d, service, turning=False)
    for weld in carrier.welds:
        stresses = (
            recorded_as(f"{name}.post.bending_stress", pin.bending_stress(moment, d)),
            recorded_as(f"{name}.post.shear_stress", pin.shear_stress(side, d)),
        )
        strength = yield_strength(PLATE_STEEL, d)
        prove_weld(ledger.scope(f"weld_{name}_post"), weld, stresses, strength, service, POST_CATEGORY)


def prove_cheek(ledger: Ledger, carrier: Carrier, force: float, service: Service) -> None:
    p, moment = carrier.planets, _post_loads(SILENT, carrier, force)[1]
    stage = ledger.prefix.partition(".")[0]
    moment = recorded_as(f"{stage}.post.moment", moment)
    torque = (
        force,
        recorded_as("planets", p.count),
        recorded_as("centre_distance", p.distance),
        laid_out("held_diameter", carrier.held_at),
    )
    stress = ledger.calc(
        "stress",
        formulas.cheek_stress,
        moment,
        dimension(f"{stage}.post.diameter", carrier.post),
        dimension("thickness", carrier.held_cheek),
        *torque,
    )
    prove_body(ledger, stress, material(carrier.material), carrier.held_cheek, service, turning=False)


def twist(ledger: Ledger, carrier: Carrier, force: float) -> float:
    """The angle by which the carrier's twist slants the planets at the rated load."""
    side, stiffness = _post_loads(SILENT, carrier, force)[0], material(carrier.material).elasticity
    side = recorded_as(f"{ledger.prefix}post.force", side)
    sizes = (
        dimension(f"{ledger.prefix}post.length", carrier.planets.span),
        dimension(f"{ledger.prefix}post.diameter", carrier.post),
        dimension(f"{ledger.prefix}cheek.thickness", carrier.held_cheek),
    )
    return scalar(ledger.calc("twist", formulas.twist, side, *sizes, stiffness))


def _post_loads(ledger: Ledger, carrier: Carrier, force: float) -> tuple[float, float]:
    side = ledger.calc(
        "force",
        gear_drum.post_force,
        force,
        recorded_as("centre_distance", carrier.planets.distance),
        laid_out("circle_radius", carrier.post_distance),
    )
    return side, ledger.calc("moment", formulas.post_moment, side, dimension("length", carrier.planets.span))
