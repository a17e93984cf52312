"""Proves planets and ring gears as whole hoops, which the teeth's forces bend out of round."""

from hoist.elements import gear_drum
from hoist.elements.gears import body as formulas
from hoist.kinds import Length
from hoist.ledger import Ledger
from hoist.provenance import constant, recorded_as
from hoist.shapes.drum_gears import Rim
from hoist.sizing.components.bodies import NOTCH, prove_body
from hoist.sizing.components.service import Service
from hoist.sizing.concepts.planetary.stage import PlanetaryStage
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.settle import enlarge
from hoist.stated import derived, dimension
from hoist.tables.fasteners import thread

# Against the core's strength: the roots lie in the case, which endures twice as much.
HARDENED_NOTCH = constant(1.5)


def largest_planet_bore(stage: PlanetaryStage, force: float, service: Service) -> float:
    """The largest bore that leaves a planet a full rim, and a hoop that holds the pin's rated `force`."""

    def too_large(bore: float) -> bool:
        return bore > 1 and not holds(prove_planet, stage, bore, force, service)

    return enlarge(stage.largest_bore, too_large, lambda bore: bore - 1)


def prove_planet(ledger: Ledger, stage: PlanetaryStage, bore: float, force: float, service: Service) -> None:
    """Prove a planet's rim. Its bearings' rings and its longer hub are not counted."""
    teeth, meshes = stage.planet, (stage.geometry.sun_mesh, stage.geometry.ring_mesh)
    rim = ledger.put("thickness", (stage.planet_root - bore) / 2, Length, "s", "chosen", "geometry")
    tangential = ledger.calc("tangential_force", gear_drum.half_force, force)
    angle, diameters = (
        max(m.working_angle for m in meshes),
        (recorded_as("pitch_diameter2", teeth.module * teeth.count), stage.planet_root),
    )
    moment = ledger.calc("moment", formulas.planet_moment, tangential, angle, *diameters, rim)
    stress = ledger.calc("stress", formulas.hoop_stress, moment, tangential, teeth.width, rim)
    notch = HARDENED_NOTCH if stage.materials[1].ground else NOTCH
    prove_body(ledger, stress, stage.materials[1], teeth.width, service, turning=True, notch=notch)


def prove_ring(ledger: Ledger, stage: PlanetaryStage, rim: Rim, force: float, service: Service) -> None:
    """Prove a ring gear's rim, less a screw's hole. Its skirts and the flanges on it are not counted."""
    ring = stage.ring
    root = recorded_as("ring_root_diameter", ring.root_diameter)
    wall = derived("rim_wall", "(D - d_f) / 2", D=dimension("rim_diameter", rim.outside), d_f=root)
    net = ledger.put("thickness", wall - thread(rim.dowel).clearance, Length, "s", "chosen", "geometry")
    tangential = ledger.calc("tangential_force", gear_drum.half_force, force)
    angle = stage.geometry.ring_mesh.working_angle
    diameters = (
        derived("pitch_diameter", "m * z", m=ring.module, z=ring.count),
        root,
    )
    moment = ledger.calc("moment", formulas.ring_moment, tangential, angle, *diameters, wall)
    stress = ledger.calc(
        "stress", formulas.hoop_stress, moment, tangential, dimension("face_width", ring.width), net
    )
    prove_body(ledger, stress, stage.materials[2], ring.width, service, turning=True)
