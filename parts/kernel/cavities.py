"""Finds cavities that are sealed within a solid, which no mould or tool could make."""

import cadquery as cq

LARGEST_SLIVER = 1e4  # mm³; a larger hollow is meant, as in a closed section


def cavities(shape: cq.Shape) -> list[cq.Shell]:
    """The walls of a solid's cavities: all of its shells but the one that is its outside."""
    inner = (shell for solid in shape.Solids() if len(solid.Shells()) > 1 for shell in solid.innerShells())
    return [shell for shell in inner if abs(cq.Solid.makeSolid(shell).Volume()) <= LARGEST_SLIVER]
