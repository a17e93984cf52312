"""Proves a drum's pedestal: ring, stand, foot and welds."""

from hoist.elements import stands as formulas
from hoist.fastenings import Point
from hoist.kinds import Force, Length
from hoist.ledger import Ledger
from hoist.shapes.casings import Pedestal
from hoist.shapes.welds import Weld
from hoist.sizing.components.service import Service
from hoist.sizing.components.walls import check_wall
from hoist.sizing.frame.legs import StandLoad, prove_foot, prove_legs
from hoist.stated import STATICS, derived, dimension, solved


def prove_stand(ledger: Ledger, name: str, p: Pedestal, pull: Point, service: Service) -> tuple[Weld, ...]:
    """Prove ring, legs and web for the bearing's rated `pull`, and return the welds."""
    scope, bearing, load = ledger.scope(name), p.bore.bearing, _load(p, pull)
    scope.put("leg", p.web_thickness, Length, "t", "chosen", "the thinnest that holds")
    wall = derived("ring_wall", "r - D / 2", r=dimension("ring_radius", p.radius), D=bearing.outside)
    across = solved("transverse_force", load.across, STATICS, Force)
    forces = (
        derived(
            "radial_force",
            "sqrt(F_y ** 2 + F ** 2)",
            F_y=across,
            F=solved("down_force", load.down, STATICS, Force),
        ),
        across,
    )
    ring = *forces, bearing.outside, bearing.width, wall, dimension("ring_length", p.length)
    check_wall(
        scope, "ring", scope.calc("ring_stress", formulas.ring_stress, *ring), p.material, wall, service
    )
    return prove_legs(ledger, name, p.legs, load, p.material, service)


def prove_pedestal_foot(
    ledger: Ledger, p: Pedestal, pull: Point, service: Service, lift: float = 0.0
) -> None:
    foot = p.length - p.foot_length, p.length
    prove_foot(ledger, p.legs, p.foot_screws, foot, _load(p, pull)._replace(up=lift), p.material, service)


def _load(p: Pedestal, pull: Point) -> StandLoad:
    (across, down, along), offset = map(abs, pull), abs(p.bearing_z - p.length / 2)
    return StandLoad(down, across, along, down * offset, across * offset)
