"""Shades a figure and draws its edges."""

import numpy as np
from PIL import Image

from hoistcad.graphics.pictures.raster import rasterise, slopes
from hoistcad.graphics.pictures.scene import Direction, Figure, camera
from hoistcad.graphics.pictures.surfaces import Array

SAMPLES = 2  # per pixel and direction, against jagged edges
FILL = 0.94  # the share of the picture that a fitted figure takes
# Lights as the camera sees them (right, down, towards the eye), each with its strength.
LIGHTS = (((-0.30, -0.72, 0.62), 0.58), ((0.80, 0.10, 0.59), 0.22))
AMBIENT, GLOSS, SHININESS = 0.58, 0.18, 24
GLINT = (-0.16, -0.40, 0.90)  # halfway between the first light and the eye
EDGE_COSINE, EDGE_STEP, EDGE_SHADE = 0.82, 4.0, 0.38  # a bend, a step in samples, and the light left on it
HOLLOW_REACH, HOLLOW_SHADE = 0.014, 0.30  # a share of the picture's width, and the most light lost


def fitting_scale(figure: Figure, size: tuple[int, int], view: str | Direction = "iso") -> float:
    """The pixels per mm at which the figure fills a picture."""
    return FILL * min(room / needed for room, needed in zip(size, figure.extent(view), strict=True))


def render(
    figure: Figure, size: tuple[int, int], view: str | Direction = "iso", scale: float | None = None
) -> Image.Image:
    """The figure in the middle of a transparent picture, fitted or at `scale` pixels per mm."""
    return render_pieces(figure, size, view, scale)[0]


def render_pieces(
    figure: Figure, size: tuple[int, int], view: str | Direction = "iso", scale: float | None = None
) -> tuple[Image.Image, Array]:
    """The picture of `render`, and for each of its pixels the number of the piece that is seen, or -1."""
    width, height = (SAMPLES * side for side in size)
    scale = SAMPLES * (scale or fitting_scale(figure, size, view))
    corners, normals, owners, levels = _facets(figure, view, scale, (width, height))
    nearest = rasterise(corners, width, height)
    covered = nearest >= 0
    rows, columns = np.nonzero(covered)
    facet = nearest[covered]
    right, down = ((at - corners[facet, 0, i]).astype(np.float32) for i, at in enumerate((columns, rows)))

    def spread(values: Array) -> Array:
        along_x, along_y = slopes(corners, values)
        start, along_x, along_y = (a.astype(np.float32)[facet] for a in (values[:, 0], along_x, along_y))
        return np.asarray(start + along_x * right + along_y * down)

    depth = np.zeros((height, width), np.float32)
    depth[covered] = spread(corners[..., 2])
    normal = np.array([spread(normals[..., i]) for i in range(3)])
    normal /= np.maximum(np.sqrt((normal**2).sum(axis=0)), 1e-6)
    owner = np.full((height, width), -1, np.int32)
    owner[covered] = owners[facet]

    shade = np.where(_edges(owner, depth, normal)[covered], EDGE_SHADE, 1) * _openness(depth, covered)
    light = AMBIENT + sum(power * np.maximum(np.array(to, np.float32) @ normal, 0) for to, power in LIGHTS)
    glint = GLOSS * np.maximum(np.array(GLINT, np.float32) @ normal, 0.1) ** SHININESS
    paint = np.array([piece.colour for piece in figure.pieces], np.float32)[owners[facet]]
    if figure.bands:
        band = np.clip(spread(levels), 0, len(figure.bands) - 1).astype(int)
        paint = np.array(figure.bands, np.float32)[band]
        light, glint = np.minimum(light, 1) ** 0.5, 0 * glint  # so that the colours stay those of the scale
    pixels = np.zeros((height, width, 4), np.uint8)
    rgb = paint * (light * shade).astype(np.float32)[:, None] + (glint * shade).astype(np.float32)[:, None]
    pixels[covered, :3] = np.minimum(rgb, 1) * 255
    pixels[..., 3] = covered * np.uint8(255)
    return Image.fromarray(pixels).reduce(SAMPLES), owner[::SAMPLES, ::SAMPLES]


def _facets(
    figure: Figure, view: str | Direction, scale: float, size: tuple[int, int]
) -> tuple[Array, Array, Array, Array]:
    """The triangles that face the eye: their corners in samples, normals, pieces' numbers, and levels."""
    seen, axes = figure.seen(view), camera(view)
    every = np.vstack(seen)
    middle = (every.min(axis=0) + every.max(axis=0)) / 2
    corners, normals, levels = [], [], [np.empty((0, 3))]
    for piece, points in zip(figure.pieces, seen, strict=True):
        own = ((points - middle) * scale + (size[0] / 2, size[1] / 2, 0))[piece.surface.triangles]
        one, other = own[:, 1] - own[:, 0], own[:, 2] - own[:, 0]
        front = one[:, 1] * other[:, 0] - one[:, 0] * other[:, 1] > 1e-6
        corners.append(own[front])
        turned = piece.surface.normals @ (axes @ piece.place[:3, :3]).T
        normals.append(turned.astype(np.float32)[piece.surface.triangles[front]])
        if piece.levels is not None:
            levels.append(piece.levels[piece.surface.triangles[front]])
    owners = np.repeat(np.arange(len(corners)), [len(own) for own in corners])
    return np.vstack(corners), np.vstack(normals), owners, np.vstack(levels)


def _edges(owner: Array, depth: Array, normals: Array) -> Array:
    """Where pieces meet, a surface bends sharply, or it steps back."""
    covered = owner >= 0
    normal = np.zeros((3, *owner.shape), np.float32)
    normal[:, covered] = normals
    edge = np.zeros_like(covered)
    for a, b in ((np.s_[..., 1:, :], np.s_[..., :-1, :]), (np.s_[..., 1:], np.s_[..., :-1])):
        bend = np.einsum("ijk,ijk->jk", normal[a], normal[b]) < EDGE_COSINE
        step = np.abs(depth[a] - depth[b]) * np.minimum(normal[2][a], normal[2][b]) > EDGE_STEP
        found = (owner[a] != owner[b]) | bend | step
        edge[a] |= found
        edge[b] |= found & ~covered[a]
    return edge


def _openness(depth: Array, covered: Array) -> Array:
    """Less light reaches what lies deeper than its surroundings (unsharp masking of the depth buffer)."""
    reach = HOLLOW_REACH * depth.shape[1]
    share = covered.astype(np.float32)
    around = _blurred(depth, reach)[covered] / np.maximum(_blurred(share, reach)[covered], 1e-3)
    below = np.maximum((around - depth[covered]) / reach - 0.4, 0)  # a slanting plane is no hollow
    return np.asarray(1 - HOLLOW_SHADE * np.tanh(below / 2))


def _blurred(values: Array, reach: float) -> Array:
    image = Image.fromarray(values)
    small = (max(1, round(image.width / reach)), max(1, round(image.height / reach)))
    return np.asarray(
        image.resize(small, Image.Resampling.BILINEAR).resize(image.size, Image.Resampling.BICUBIC)
    )
