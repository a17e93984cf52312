"""The load capacity and the losses of a planetary set, from those of its two meshes."""

from dataclasses import dataclass, fields, replace

from hoist.elements.gears import planetary, rim
from hoist.elements.gears.efficiency import mesh_efficiency
from hoist.elements.gears.loading import GearLoading, PlanetMesh, Spectrum
from hoist.elements.gears.planetary import SetGeometry
from hoist.elements.gears.rating import Rating, lower_safety, rate_pair
from hoist.elements.gears.root_form import ISO
from hoist.errors import InputError
from hoist.formula import formula
from hoist.kinds import Angle, Floats, Length, Number, Torque
from hoist.ledger import SILENT, Ledger
from hoist.provenance import NEUTRAL
from hoist.shapes.finishes import Finish
from hoist.stated import derived, dimension, solved
from hoist.tables.materials import GearMaterial

Materials = tuple[GearMaterial, GearMaterial, GearMaterial]  # sun, planet, ring


@dataclass(frozen=True)
class SetLoading:
    """The loads, life and oil of a planetary set. Torques are the sun's, for all planets together."""

    torque: Floats  # nominal
    speed: Floats  # of the sun against the carrier
    life: Floats
    spectrum: Spectrum
    peak_torque: Floats
    application_factor: Floats
    load_sharing: Floats  # K_γ
    viscosity: Floats
    slants: tuple[float, float] = (0.0, 0.0)  # of a planet against sun and ring, at the nominal torque
    finishes: tuple[Finish, ...] | None = None  # of sun, planet and ring; None: their materials' usual ones
    accuracy_grade: int | None = None  # if it is given for all three


@dataclass(frozen=True)
class SetRating:
    lowest: Rating
    sun_mesh: Rating
    ring_mesh: Rating


@formula("K_Aγ", "ISO 6336-1:2019")
def shared_factor(K_A: Number, K_gamma: Number) -> Number:
    """Application factor of the most loaded planet."""
    return K_A * K_gamma


@formula("T_max", "ISO 6336-1:2019")
def shared_peak(T_1max: Torque, K_gamma: Number, p: Number, z: Number, z_1: Number) -> Torque:
    """Peak torque that the most loaded planetary mesh exerts on a gear of z teeth."""
    return K_gamma * T_1max / p * z / z_1


@formula("η_0", "meshes in series")
def basic_efficiency(eta_12: Number, eta_23: Number) -> Number:
    """Efficiency of a planetary set with its carrier fixed: that of its two meshes in series."""
    return eta_12 * eta_23


def rate_set(
    ledger: Ledger,
    g: SetGeometry,
    materials: Materials,
    loading: SetLoading,
    planet_bore: Floats | None = None,
    ring_outside: Floats | None = None,
) -> SetRating:
    """Rate both meshes of a planetary set. Without its diameter, a gear's rim counts as solid."""
    planet, ring = _planet_rim(ledger, g, planet_bore), _ring_rim(ledger, g, ring_outside)
    ratings = []
    for i, (name, mesh, rims) in enumerate(
        (("sun_mesh", g.sun_mesh, (NEUTRAL, planet)), ("ring_mesh", g.ring_mesh, (planet, ring)))
    ):
        scope = ledger.scope(name)
        # The mesh's load factors bring K_γ back.
        tilt = solved(
            "slant", loading.slants[i], "the twist of the carrier, and the tilt of journal and frame", Angle
        )
        slant = derived("shared_slant", "phi / K_gamma", phi=tilt, K_gamma=loading.load_sharing)
        on_mesh = _mesh_loading(scope, g, loading, PlanetMesh(g.gears.planets, 1 - i, rims, slant))
        ratings.append(rate_pair(scope, mesh.pair, mesh, (materials[i], materials[i + 1]), on_mesh))
    safeties = [f.name for f in fields(Rating) if f.name.endswith("safety")]
    lowest = {
        name: ledger.calc(name, lower_safety, *(getattr(r, name) for r in ratings)) for name in safeties
    }
    return SetRating(replace(ratings[0], **lowest), *ratings)


def set_efficiency(ledger: Ledger, g: SetGeometry, materials: Materials, loading: SetLoading) -> Floats:
    """The efficiency of both meshes in series, which is that of the set with its carrier fixed."""
    meshes = []
    for i, (name, mesh) in enumerate((("sun_mesh", g.sun_mesh), ("ring_mesh", g.ring_mesh))):
        on_mesh = _mesh_loading(SILENT, g, loading, PlanetMesh(g.gears.planets, 1 - i))
        meshes.append(
            mesh_efficiency(ledger.scope(name), mesh.pair, mesh, on_mesh, (materials[i], materials[i + 1]))
        )
    return ledger.calc("basic_efficiency", basic_efficiency, *meshes)


def _mesh_loading(ledger: Ledger, g: SetGeometry, loading: SetLoading, mesh: PlanetMesh) -> GearLoading:
    """The loading of one mesh relative to the carrier. Its pinion is the sun, or in the ring the planet."""
    p, K_gamma, teeth = g.gears.planets, loading.load_sharing, g.gears.teeth
    z = teeth[1 - mesh.planet]
    return GearLoading(
        torque=ledger.calc("torque", planetary.mesh_torque, loading.torque, p, z, teeth[0]),
        speed=ledger.calc("speed", planetary.planet_speed, loading.speed, teeth[0], z),
        life=loading.life,
        spectrum=loading.spectrum,
        peak_torque=ledger.calc("peak_torque", shared_peak, loading.peak_torque, K_gamma, p, z, teeth[0]),
        application_factor=ledger.calc("shared_factor", shared_factor, loading.application_factor, K_gamma),
        # No shaft bends under a planetary mesh: these three are not used.
        bearing_span=1.0,
        pinion_offset=0.0,
        shaft_diameter=1.0,
        viscosity=loading.viscosity,
        accuracy_grade=loading.accuracy_grade,
        finish=loading.finishes and loading.finishes[1 - mesh.planet :][:2],
        planet_mesh=mesh,
    )


def _planet_rim(ledger: Ledger, g: SetGeometry, bore: Floats | None) -> Floats:
    if bore is None:
        return NEUTRAL
    tip, root = g.sun_mesh.tip_diameter[1], g.sun_mesh.root_diameter[1]
    s_R = ledger.calc("planet_rim", rim.rim_thickness, root, bore)
    if ledger.recording and not s_R > 0:
        raise InputError(f"a planet's bore of {bore:g} mm must be less than its root diameter of {root:g} mm")
    least = rim.LEAST_PLANET_RIM * (tip - root) / 2
    ledger.at_least(
        "planet_rim", s_R, least, ISO, Length, "use larger planets, or smaller bearings in them", "form"
    )
    return ledger.calc("planet_rim_factor", rim.external_rim_factor, s_R, tip, root)


def _ring_rim(ledger: Ledger, g: SetGeometry, outside: Floats | None) -> Floats:
    if outside is None:
        return NEUTRAL
    root, m = derived("ring_root_diameter", "-d_f", d_f=g.ring_mesh.root_diameter[1]), g.gears.module
    s_R = ledger.calc("ring_rim", rim.rim_thickness, dimension("ring_solid_diameter", outside), root)
    if ledger.recording and not s_R > 0:
        raise InputError(f"a ring's outside of {outside:g} mm must be above its root diameter of {root:g} mm")
    ledger.at_least("ring_rim", s_R, rim.LEAST_RING_RIM * m, ISO, Length, "use a larger drum", "form")
    return ledger.calc("ring_rim_factor", rim.internal_rim_factor, s_R, m)
