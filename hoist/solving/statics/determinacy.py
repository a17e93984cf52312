"""Refuses a body whose reactions do not follow from equilibrium alone, and says why."""

import cmath
import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from hoist.errors import InputError
from hoist.ledger import Ledger
from hoist.solving.statics.body import Action, dot, size_of, unit

SINGULAR = 1e-7  # supports closer than this to being dependent would get ten million times the load
UNBALANCED = 1e-7  # of the loads


def require(ledger: Ledger, loads: Sequence[Action], unknowns: Sequence[Action]) -> None:
    origin, size = unknowns[0].at, size_of([*unknowns, *loads])

    def column(action: Action) -> NDArray[np.float64]:
        direction = action.direction or 0j
        return np.array([direction.real, direction.imag, action.lever(origin) / size])

    matrix = np.array([column(unknown) / np.linalg.norm(column(unknown)) for unknown in unknowns]).T
    motions, strengths, mixes = np.linalg.svd(matrix)
    rank = int(np.sum(strengths > SINGULAR))
    each = np.array([load.value * column(load) for load in loads]).reshape(-1, 3)
    free = motions[:, rank:]
    unresisted = free @ (free.T @ each.sum(axis=0))
    if np.linalg.norm(unresisted) > UNBALANCED * np.abs(each).sum():
        raise InputError(f"the body is a mechanism: {_motion(loads, unknowns, unresisted, origin, size)}")
    if extra := len(unknowns) - rank:
        involved = np.abs(mixes[rank:]).max(axis=0) > SINGULAR
        names = dict.fromkeys(u.owner for u, among in zip(unknowns, involved, strict=True) if among)
        raise InputError(
            f"the body is statically indeterminate: its supports have {len(unknowns)} unknowns, and "
            f"equilibrium settles {rank}. How {' and '.join(names)} share the load depends on stiffness; "
            f"take away {extra} (a fixed end has 3, a pin or a surface at rest 2, a roller, link or rope 1)"
        )
    if rank < 3:
        ledger.assume("The supports hold the body under these loads, but not under every load.")


def _motion(
    loads: Sequence[Action],
    unknowns: Sequence[Action],
    twist: NDArray[np.float64],
    origin: complex,
    size: float,
) -> str:
    """Describe how the loads move a body that is not held: by a translation if possible, else a rotation."""
    total = sum((load.force for load in loads), 0j)
    directions = [unknown.direction for unknown in unknowns if unknown.direction]
    shift = unit(directions[0] * 1j)
    least = UNBALANCED * sum(abs(load.force) for load in loads)
    push = dot(total, shift)
    if abs(push) > least and all(abs(dot(shift, other)) < 10 * SINGULAR for other in directions):
        angle = round(math.degrees(cmath.phase(shift * push)), 1) % 360
        way = "along x" if not shift.imag else "along y" if not shift.real else f"at {angle:g} deg to x"
        return f"no support takes the {abs(push):.6g} N that push it {way}; add one, or friction"
    pivot = origin + 1j * complex(twist[0], twist[1]) * size / twist[2] if twist[2] else origin
    moment = abs(sum(load.moment(pivot) for load in loads)) / 1000
    x, y = (round(part, 3) + 0.0 for part in (pivot.real, pivot.imag))
    return (
        f"every reaction passes through ({x:g}, {y:g}) mm, and the loads turn it about that point with "
        f"{moment:.6g} N·m; add or move a support"
    )
