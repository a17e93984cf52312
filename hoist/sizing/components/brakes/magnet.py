"""The electromagnet that releases the brake, and the heat that the brake sheds."""

import math
from dataclasses import replace

from hoist.elements import brake
from hoist.elements import magnet as formulas
from hoist.elements.magnet import MU_0
from hoist.kinds import Area, Celsius, Force, Length, Number
from hoist.ledger import Ledger
from hoist.message import Message
from hoist.provenance import constant, recorded_as, scalar
from hoist.remembering import remembered
from hoist.shapes.brakes import COIL_RECESS, Magnet, Pack, Ring, Springs
from hoist.sizing.components.brakes.springs import WEAR
from hoist.sizing.tools.series import round_up
from hoist.stated import chosen, counted, derived, dimension, solved

FACE_CLEARANCE = 0.1  # of each friction face when lifted
IRON_GAP = constant(0.15)  # the iron's reluctance, as a gap
LEAKAGE = constant(1.25)
SATURATION = 1.5e-3  # 1.5 T, in mild steel
PULL_SAFETY = constant(1.25)
LOW_VOLTAGE = constant(0.9)
COPPER, FILL = (
    constant(0.025),
    constant(0.55),
)  # Ω·mm²/m at 130 °C; copper in the window, with bobbin and resin
COOLING = constant(0.014)  # 14 W/(m²·K): still air and radiation
AMBIENT = constant(40.0)
# Of the brake by its coil alone; the rest up to INSULATION is left for friction.
COIL_WARMING = constant(60.0)
INSULATION = 130.0  # of the body round a class F coil, which is some 25 K hotter inside
RUNNING_SHARE = constant(0.6)  # of the time, for which the coil is on, unless the motor runs longer
THINNEST_POLE, NARROWEST_WINDOW = 8.0, 8.0  # radially: the pole takes the cover's screws
SHALLOWEST, DEEPEST = 0.7, 3.0  # window over its width: a flat coil wastes power, and a deep one leaks


def air_gap(pack: Pack) -> float:
    return round(FACE_CLEARANCE * pack.faces, 2)


@remembered(512)  # each round of a sizing tries the same small brakes first
def choose_magnet(pack: Pack, ring: Ring, springs: Springs, force: float) -> Magnet | None:
    """The shortest magnet that overcomes the springs' `force` across the worn air gap and stays cool."""
    found, shortest = [], math.inf
    poles = range(round(pack.bore + 2 * THINNEST_POLE), round(ring.inside - 2 * NARROWEST_WINDOW) + 1, 2)
    for pole in poles:
        inner, outer = _pole_areas(pack, ring, springs, pole)
        area = formulas.series_area(inner, outer)
        flux = math.sqrt(2 * MU_0 * area * PULL_SAFETY * force)
        per_turn = formulas.gap_flux(MU_0, LOW_VOLTAGE, area, air_gap(pack) + WEAR, IRON_GAP)
        excitation = round_up(flux / per_turn, 10)
        section = LEAKAGE * excitation * per_turn / SATURATION
        if section > min(inner, outer):
            continue
        yoke = round_up(max(section / (math.pi * pole), ring.outside / 18, 6))
        width = (ring.inside - pole) / 2
        least = round_up(max(springs.length + 4 - yoke, SHALLOWEST * width, 12))
        deepest = min(DEEPEST * width, shortest - 2 * yoke)  # a deeper one cannot be the shortest
        for window in range(int(least), int(deepest) + 1):
            power = formulas.coil_loss(excitation, COPPER, *_winding(ring, pole, window), FILL)
            magnet = Magnet(pole, window, yoke, excitation, power)
            if power <= COIL_WARMING * COOLING * _surface(pack, ring, magnet):
                found.append(magnet)
                shortest = magnet.length + magnet.yoke
                break
    return min(found, key=lambda m: (m.length + m.yoke, m.power), default=None)


def deepened(magnet: Magnet, ring: Ring, more: float) -> Magnet:
    """The magnet with a coil that is `more` mm deeper, and so needs less power for the same excitation."""
    window = magnet.window + more
    power = formulas.coil_loss(magnet.excitation, COPPER, *_winding(ring, magnet.pole, window), FILL)
    return replace(magnet, window=window, power=power)


def coil_mass(ring: Ring, magnet: Magnet) -> float:
    diameter, section = _winding(ring, magnet.pole, magnet.window)
    return math.pi * diameter * section * (FILL * 8.9 + (1 - FILL) * 1.3) / 1e6  # copper and resin


def prove_magnet(
    ledger: Ledger, pack: Pack, ring: Ring, springs: Springs, magnet: Magnet, force: float
) -> float:
    """Prove the magnet's pull, flux density and heating. Return the temperature with the coil always on."""
    origin = Message("{:g} mm for each face", FACE_CLEARANCE)
    ledger.put("air_gap", air_gap(pack), Length, "s", "chosen", origin)
    gap = ledger.put("worn_gap", air_gap(pack) + WEAR, Length, "s_max", "chosen", "with the linings' wear")
    inner, outer = _pole_areas(pack, ring, springs, magnet.pole)
    area = ledger.calc(
        "pole_area",
        formulas.series_area,
        inner,
        outer,
    )
    rated = ledger.put(
        "excitation", magnet.excitation, formulas.Current, "Θ", "chosen", "hot, at rated voltage"
    )
    flux = ledger.calc(
        "flux",
        formulas.gap_flux,
        MU_0,
        derived("low_excitation", "k_U * Theta", k_U=LOW_VOLTAGE, Theta=rated),
        area,
        gap,
        IRON_GAP,
    )
    pull = ledger.calc("pull", formulas.pull, flux, MU_0, area)
    source = Message("{:g} times the springs, at {:.0%} of the voltage", PULL_SAFETY, LOW_VOLTAGE)
    ledger.at_least("pull", pull, derived("required_pull", "S * F", S=PULL_SAFETY, F=force), source, Force)
    narrowest = derived(
        "narrowest_section",
        "minimum(minimum(A_i, A_o), pi * d_p * h)",
        A_i=inner,
        A_o=outer,
        d_p=dimension("pole_diameter", magnet.pole),
        h=dimension("yoke_thickness", magnet.yoke),
    )
    density = ledger.calc("flux_density", formulas.flux_density, flux, LEAKAGE, narrowest)
    ledger.at_most(
        "flux_density", density, SATURATION, "saturation of mild steel", formulas.FluxDensity, kind="form"
    )

    winding = _winding(ring, magnet.pole, magnet.window)
    power = ledger.calc("coil_loss", formulas.coil_loss, rated, COPPER, *winding, FILL)
    surface = ledger.put("surface", _surface(pack, ring, magnet), Area, "A", "solved", "its mantle and back")
    rise = ledger.calc("warming", brake.steady_warming, power, COOLING, surface)
    ledger.at_most("warming", rise, COIL_WARMING, "leaves room for the friction's heat", brake.Warming)
    ledger.unconfirmed(
        "Brake magnet: leakage, the iron's reluctance, the winding's fill and the cooling are estimates. "
        "Measure the pull and the dead time on the first brake."
    )
    return scalar(ledger.calc("temperature", brake.temperature, AMBIENT, rise))


def stops_per_hour(
    ledger: Ledger, pack: Pack, ring: Ring, magnet: Magnet, hottest: float, work: float, running: float = 0.0
) -> float:
    """How many stops an hour, each of this friction `work`, heat the brake to `hottest` with its coil."""
    surface = recorded_as("brake.magnet.surface", _surface(pack, ring, magnet))
    share = chosen("coil_share", max(RUNNING_SHARE, running), "the coil, on for the running share", Number)
    loss = derived("mean_coil_loss", "c * P", c=share, P=recorded_as("brake.magnet.coil_loss", magnet.power))
    limit = solved("allowed_temperature", hottest, "the lower limit of coil and linings", Celsius)
    warmed = ledger.calc("coil_warming", brake.steady_warming, loss, COOLING, surface)
    spare = derived(
        "spare_warming", "theta_max - theta_0 - delta_C", theta_max=limit, theta_0=AMBIENT, delta_C=warmed
    )
    return scalar(
        ledger.calc(
            "stops_per_hour",
            brake.stopping_rate,
            spare,
            COOLING,
            surface,
            work,
        )
    )


def _pole_areas(pack: Pack, ring: Ring, springs: Springs, pole: float) -> tuple[float, float]:
    inner = derived(
        "inner_pole_area",
        "pi * (d_p ** 2 - d_i ** 2) / 4",
        Area,
        d_p=dimension("pole_diameter", pole),
        d_i=dimension("bore", pack.bore),
    )
    outer = derived(
        "outer_pole_area",
        "pi * (D * b - (i_S * d_S ** 2 + i_F * d_F ** 2) / 4)",
        Area,
        D=dimension("pitch_circle", ring.circle),
        b=dimension("ring_width", ring.width),
        i_S=counted("sleeve_count", ring.sleeves),
        d_S=dimension("sleeve_diameter", ring.sleeve),
        i_F=counted("spring_count", recorded_as("brake.springs.count", springs.count)),
        d_F=dimension("pocket_diameter", springs.pocket),
    )
    return inner, outer


def _winding(ring: Ring, pole: float, window: float) -> tuple[float, float]:
    """The mean diameter and the cross-section of the magnet's coil."""
    outside, inside = dimension("window_diameter", ring.inside), dimension("pole_diameter", pole)
    return derived("coil_diameter", "(d_w + d_p) / 2", d_w=outside, d_p=inside), derived(
        "coil_section",
        "(d_w - d_p) / 2 * (h_w - c)",
        d_w=outside,
        d_p=inside,
        h_w=dimension("window_depth", window),
        c=COIL_RECESS,
    )


def _surface(pack: Pack, ring: Ring, magnet: Magnet) -> float:
    return math.pi * ring.outside * (pack.length + magnet.yoke + magnet.length + ring.outside / 4)
