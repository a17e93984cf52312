"""The renderer and the comparison's picture, held against closed forms on boxes and balls."""

import math
import pickle

import numpy as np
import pytest
import trimesh
from PIL import Image

from hoistcad.graphics.pictures.comparison import MOST_BYTES, Panel, bar_length, write_comparison
from hoistcad.graphics.pictures.raster import rasterise
from hoistcad.graphics.pictures.rendering import render
from hoistcad.graphics.pictures.scene import Figure, PaintedPiece
from hoistcad.graphics.pictures.surfaces import surface
from hoistcad.text.language import Language

RED, BLUE = (1.0, 0.0, 0.0), (0.0, 0.0, 1.0)


def piece(mesh, colour=RED, at=(0, 0, 0)):
    place = trimesh.transformations.translation_matrix(at)
    return PaintedPiece(surface([(mesh.vertices, mesh.faces)]), place, colour, "gearbox")


def ball(radius, colour=RED):
    return Figure((piece(trimesh.creation.icosphere(4, radius), colour),))


def test_normals_break_at_a_cylinders_rims_and_are_radial_between():
    skin = piece(trimesh.creation.cylinder(10, 30, sections=24)).surface
    ends = np.abs(skin.normals[:, 2]) > 0.5
    assert np.abs(skin.normals[ends, 2]) == pytest.approx(1)
    assert skin.normals[~ends] == pytest.approx(skin.points[~ends] * (0.1, 0.1, 0), abs=1e-5)
    assert (~ends).sum() == 2 * 24


def test_crossing_triangles_change_places_where_their_depths_are_equal():
    rising = [(-50, -50, -50), (150, -50, 150), (-50, 150, -50)]  # its nearness is its column
    level = [(x, y, 9.5) for x, y, _ in rising]
    nearest = rasterise(np.array([rising, level], float), 20, 5)
    assert (nearest == [1] * 10 + [0] * 10).all()


def test_a_ball_covers_its_circle_at_the_given_scale_with_a_smooth_rim():
    alpha = np.asarray(render(ball(100), (200, 160), scale=0.5))[..., 3] / 255
    assert alpha.sum() == pytest.approx(math.pi * 50**2, rel=0.005)
    assert ((alpha > 0) & (alpha < 1)).sum() > 100


@pytest.mark.parametrize(("view", "channel"), [("top", 0), ((0, 0, -1), 2)])
def test_the_nearer_piece_hides_the_other(view, channel):
    box = trimesh.creation.box((10, 10, 10))
    figure = pickle.loads(pickle.dumps(Figure((piece(box, RED, (0, 0, 20)), piece(box, BLUE)))))
    assert np.argmax(render(figure, (40, 40), view).getpixel((20, 20))[:3]) == channel


def test_seen_from_the_side_x_is_to_the_right_and_z_is_up():
    box = trimesh.creation.box((10, 10, 10))
    picture = render(Figure((piece(box, RED, (10, 0, 10)), piece(box, BLUE))), (40, 40), "side")
    assert np.argmax(picture.getpixel((30, 10))[:3]) == 0
    assert picture.getpixel((10, 10))[3] == 0


@pytest.mark.slow
def test_the_panels_share_one_scale(tmp_path):
    panels = [Panel("small", ball(100), ["Mass: 1 kg"]), Panel("large", ball(200, BLUE), winner=True)]
    write_comparison(tmp_path / "c.png", "Balls", panels, Language())
    red, _, blue = np.asarray(Image.open(tmp_path / "c.png").convert("RGB"), int).transpose(2, 0, 1)
    assert (blue - red > 80).sum() / (red - blue > 80).sum() == pytest.approx(4, rel=0.03)


@pytest.mark.slow
@pytest.mark.parametrize("figures", [0, 5])
def test_a_failed_concept_shows_its_reason_among_up_to_six(tmp_path, figures):
    panels = [Panel("Stirnräder " * 9, ball(50), ["Maße: " + "9 × " * 40] * 6)] * figures
    written = []
    for reason in ("Zu groß.", "Die Übersetzung reicht nicht. " * 90):
        write_comparison(
            tmp_path / "c.png", "<b>\nKran", [*panels, Panel("worm", None, failure=reason)], "de"
        )
        written.append((tmp_path / "c.png").read_bytes())
    assert written[0] != written[1]
    assert max(map(len, written)) < MOST_BYTES


def test_a_comparison_of_nothing_is_refused(tmp_path):
    with pytest.raises(ValueError, match="1 to 6 panels"):
        write_comparison(tmp_path / "c.png", "", [], "en")


def test_the_scale_bar_has_a_round_length():
    assert [bar_length(most) for most in (19, 200, 499, 740, 1900)] == [10, 200, 200, 500, 1000]
