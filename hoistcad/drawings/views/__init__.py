"""Views and sections from the parts' meshes, with hidden lines removed by a depth buffer.

    seen = section(pieces_of(body), Camera.looking("+y"))
    view = sheet.view(seen.bounds, centre)
    view.lines(seen.lines)
    for loops in seen.cuts.values():
        view.hatch(loops)

The kernel's exact hidden-line removal takes minutes for a whole unit.
"""

from hoistcad.drawings.views.pieces import Camera, PlacedMesh, pieces_of
from hoistcad.drawings.views.projection import Projection, outline, section

__all__ = ["Camera", "PlacedMesh", "Projection", "outline", "pieces_of", "section"]
