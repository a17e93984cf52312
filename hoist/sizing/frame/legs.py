"""Proves the legs, web, foot and welds of a stand. The drum's pedestals and supports are such stands."""

from typing import NamedTuple

from hoist.elements import stands as formulas
from hoist.elements.steelwork import butt_stress
from hoist.fastenings import Screws
from hoist.kinds import Force, Length, Torque
from hoist.ledger import Ledger
from hoist.message import Message
from hoist.provenance import ABSENT, scalar
from hoist.shapes.casings import PLATE_STEEL, Legs, Span
from hoist.shapes.welds import Seam, Weld
from hoist.sizing.components.service import Service
from hoist.sizing.components.walls import check_wall, joint, size_joint
from hoist.stated import STATICS, derived, dimension, laid_out, solved


class StandLoad(NamedTuple):
    """The loads on a stand's axis in the middle of its legs, at the rated load. None is negative."""

    down: float
    across: float
    along: float
    tipping: float  # the moment about the horizontal across the axis
    twisting: float  # about the vertical
    torque: float = 0.0  # about the axis
    up: float = 0.0  # in place of `down`, with the rope at the drum's other end

    def moments(self, depth: float) -> tuple[float, float]:
        """The moments about the axis and across it, at this `depth` under the axis."""
        return self.torque + self.across * depth, self.tipping + self.along * depth


def _acting(name: str, load: float, kind: object) -> float:
    return solved(name, load, STATICS, kind) if load else ABSENT


def prove_legs(
    ledger: Ledger, name: str, legs: Legs, load: StandLoad, metal: str, service: Service
) -> tuple[Weld, ...]:
    """Prove legs and web under the scope `name`. Return the welds, which are proven under `weld_name`."""
    scope, t, width = ledger.scope(name), dimension("leg", legs.thickness), dimension("leg_width", legs.width)
    down, across, along = (
        _acting(name, force, Force)
        for name, force in (
            ("down_force", load.down),
            ("transverse_force", load.across),
            ("axial_force", load.along),
        )
    )
    torque, tipping, twisting = (
        _acting(name, moment, Torque)
        for name, moment in (
            ("torque", load.torque),
            ("tipping_moment", load.tipping),
            ("twisting_moment", load.twisting),
        )
    )
    height, neck_depth = dimension("centre_height", legs.height), dimension("neck_depth", legs.neck)
    at_ring, stance = (
        dimension("neck_half_width", legs.half_width(legs.neck)),
        dimension("root_half_width", legs.stance),
    )
    # The legs take the twisting as a couple of forces along the axis.
    couple = (
        derived(
            "couple_moment",
            "M_t * (h - h_n) / (a_n + a - t)",
            Torque,
            M_t=twisting,
            h=height,
            h_n=neck_depth,
            a_n=at_ring,
            a=stance,
            t=t,
        )
        if twisting
        else ABSENT
    )

    def stress_at(place: str, depth: float) -> float:
        half = dimension(f"{place}_half_width", legs.half_width(depth))
        # An open section takes a twist by bending its legs against each other.
        moments = (
            derived(f"{place}_rolling_moment", "T + F_y * h", T=torque, F_y=across, h=depth),
            derived(
                f"{place}_tipping_moment", "M + F_z * h + M_c", M=tipping, F_z=along, h=depth, M_c=couple
            ),
        )
        sizes = derived(f"{place}_leg_distance", "2 * a - t", a=half, t=t), width, t
        return scalar(scope.calc(f"{place}_stress", formulas.leg_stress, down, *moments, *sizes))

    neck, root = stress_at("neck", neck_depth), stress_at("root", height)
    check_wall(scope, "stand", max(neck, root), metal, t, service)
    web = (
        derived("web_height", "h - D / 2", h=height, D=dimension("bore", legs.bore)),
        derived("web_width", "2 * a_n", a_n=at_ring),
        t,
    )
    force = derived("web_force", "F_y + T / h", F_y=across, T=torque, h=height)
    shear = scalar(scope.calc("web_shear", formulas.web_shear, down, force, *web))
    moment = derived("web_moment", "M + F_z * h / 2", M=tipping, F_z=along, h=height)
    pressing = down, moment, dimension("ring_radius", legs.radius), width, t
    under_ring = scalar(scope.calc("web_pressure", formulas.web_pressure, *pressing))
    check_wall(scope, "web", scope.calc("web_stress", butt_stress, under_ring, shear), metal, t, service)
    if metal != PLATE_STEEL:
        return ()

    end, ring = legs.z[0], legs.radius - legs.bore / 2
    at_neck, at_root = (legs.half_width(legs.neck), -legs.neck, end), (legs.stance, -legs.height, end)
    at_web = 0.0, -legs.height, (sum(legs.z) - t) / 2
    joints = (
        # A leg meets the ring at so flat an angle that no torch reaches its inner side.
        ("neck", joint(Message("legs to ring"), Seam.BEVEL, at_neck, 2), ring, (neck, 0.0)),
        ("root", joint(Message("legs to foot"), Seam.DOUBLE_FILLET, at_root, 2), legs.foot, (root, 0.0)),
        (
            "web",
            joint(Message("web"), Seam.DOUBLE_FILLET, at_web, 1, True),
            max(ring, legs.foot),
            (under_ring, shear),
        ),
    )
    return tuple(
        size_joint(ledger.scope(f"weld_{name}.{key}"), weld, (t, other), stresses, metal, service)
        for key, weld, other, stresses in joints
    )


def prove_foot(
    ledger: Ledger, legs: Legs, screws: Screws, foot: Span, load: StandLoad, metal: str, service: Service
) -> None:
    """Prove the ends of a foot that extends over `foot` along the axis, on a pad under each end's screws."""
    x, length, t = abs(screws.seats[0][0]), foot[1] - foot[0], legs.foot
    t = ledger.put("foot_thickness", t, Length, "t", "chosen", "the thinnest that holds")
    rolling, tipping = load.moments(legs.height + t)
    # A screw's head clamps the foot for one diameter round it.
    lever = max(x - legs.stance - screws.thread.nominal, 0.0)
    short = max(x - screws.room - legs.stance + legs.thickness / 2, 0.0)
    strips = (
        (rolling / (2 * x) - load.down / 2, tipping / 2, lever, length),
        # With the rope at the drum's far end, nothing presses the lifting end on.
        (load.torque / (2 * x) + load.up / 2, load.along * (legs.height + t) / 2, lever, length),
        # The other end bends only where its leg stands short of the pad.
        (rolling / (2 * legs.stance) + load.down / 2, tipping / 2, short, legs.width),
    )
    worst = max(((*strip, t) for strip in strips), key=lambda sizes: formulas.foot_stress(*sizes))
    loads = solved("foot_force", worst[0], STATICS), solved("foot_moment", worst[1], STATICS)
    strip = laid_out("strip_length", worst[2]), laid_out("strip_width", worst[3]), t
    stress = ledger.calc("foot_stress", formulas.foot_stress, *loads, *strip)
    check_wall(ledger, "foot", stress, metal, t, service)
