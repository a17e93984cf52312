"""The welds of a drum with gears inside, in the tube's frame: those of the end rings and of the bulkhead."""

from hoist.elements import disc, drum
from hoist.elements import drum_shell as shell
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.provenance import recorded_as, tabled
from hoist.shapes.drum_ends import EndRing, Shield
from hoist.shapes.welds import Seam, Weld
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import THROAT_CATEGORY, check_fatigue, least_throat
from hoist.sizing.frame.drum_tube import prove_tube
from hoist.sizing.frame.drum_welds import (
    EndPlate,
    Stresses,
    compressive,
    damaging_stress,
    prove_drum_weld,
    prove_tube_weld,
)
from hoist.sizing.rope_drive.drum_wall import bore_of, mean_diameter
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.settle import enlarge
from hoist.stated import dimension

# EN 1993-1-9, table 8.4, detail 8: a ring stiffener that is up to 50 mm wide with its weld, and a wider one
STIFFENER_WIDTH, STIFFENER_CATEGORIES = 50.0, tabled("EN 1993-1-9", (80.0, 71.0))


def bulkhead_throat(thickness: float, service: Service) -> float:
    """The thinnest fillet that holds a bulkhead in the tube."""

    def too_thin(throat: float) -> bool:
        weld = bulkhead_weld(throat, 0.0, service)
        return throat < thickness and not holds(_prove_throat, weld, thickness, service)

    return enlarge(least_throat(thickness), too_thin, lambda throat: throat + 1)


def bulkhead_weld(throat: float, z: float, service: Service) -> Weld:
    """The fillet lies on the side away from the gears, at `z`."""
    at = 0.0, service.task.rope_drive.tube.bore / 2, z
    return Weld("bulkhead to tube", Seam.FILLET, throat, at, all_round=True)


def prove_ring_weld(
    ledger: Ledger, name: str, weld: Weld, ring: EndRing, shield: Shield, force: float, service: Service
) -> None:
    """The shield counts as if it were welded to the tube: the ring between them only makes that stiffer."""
    reach = shield.centre + ring.length
    thickness = recorded_as(f"drum.{name}_shield.thickness", shield.thickness)
    plate = EndPlate(shield.bearing.outside, thickness, force, shield.centre, reach)
    prove_tube_weld(ledger.scope(f"weld_drum_{name}.tube"), weld, plate, 0.0, service)


def prove_bulkhead(
    ledger: Ledger, weld: Weld, thickness: float, span: float, weight: float, service: Service
) -> None:
    """Prove the bulkhead's weld, and the tube that the rope bends over it. `span` is between the bearings."""
    drive, scope = service.task.rope_drive, ledger.scope("weld_drum_bulkhead")
    _prove_throat(scope, weld, thickness, service)
    hoop = drum.hoop_stress(drive.force, drive.tube.pitch, drive.tube.wall)
    toe = scope.scope("toe").mended_by(Remedy.THICKER_TUBE)
    bending = toe.calc(
        "pressure_stress",
        shell.bulkhead_stress,
        recorded_as("drum.hoop_stress", hoop),
        recorded_as("fixity", _hold(SILENT, thickness, service)[1]),
    )
    beam = prove_tube(ledger, span, weight, service, bending)
    category = STIFFENER_CATEGORIES[thickness + weld.leg > STIFFENER_WIDTH]
    stresses = Stresses(rotating=(beam, 0.0), restraint=compressive(bending))
    check_fatigue(toe, "fatigue", damaging_stress(toe, stresses, category, service), category, service)


def _prove_throat(ledger: Ledger, weld: Weld, thickness: float, service: Service) -> None:
    drive, tube = service.task.rope_drive, service.task.rope_drive.tube
    decay, share = _hold(ledger, thickness, service)
    rope = drive.force, tube.pitch, mean_diameter(tube)
    squeeze = ledger.calc(
        "pressure_stress",
        shell.squeeze_stress,
        *rope,
        share,
        decay,
        dimension("bulkhead_thickness", thickness),
        recorded_as("throat", weld.throat),
    )
    twist = ledger.calc(
        "shear", disc.ring_shear, drive.drum_torque, bore_of(tube), recorded_as("throat", weld.throat)
    )
    stresses = Stresses((0.0, twist), restraint=compressive(squeeze))
    prove_drum_weld(ledger, weld, stresses, THROAT_CATEGORY, thickness, service)


def _hold(ledger: Ledger, thickness: float, service: Service) -> tuple[float, float]:
    """How far the bulkhead's hold on the tube reaches along it, and how firm it is."""
    tube = service.task.rope_drive.tube
    mean = mean_diameter(tube)
    decay = ledger.calc("decay_length", shell.decay_length, mean, tube.wall)
    return decay, ledger.calc(
        "fixity", shell.bulkhead_share, tube.wall, dimension("bulkhead_thickness", thickness), mean, decay
    )
