import math
from functools import cache

import cadquery as cq
import manifold3d
import numpy as np
import pytest

from assemblies.hardware import Fitter
from assemblies.model import Machine
from assemblies.placing import FLIPPED, pointing, rotated, shifted
from assemblies.solids import matrix
from assemblies.worm_wheel import place_worm_wheel, wheel_turn
from hoist.errors import InputError
from hoist.ledger import Ledger
from hoist.shapes import Keyway, Section, Shaft, worm_geometry
from hoist.shapes.worms import WormPair, WormThread
from hoist.sizing.concepts.worm.rating import WormForces, WormStage
from hoist.sizing.concepts.worm.stage import force_on_worm
from hoist.sizing.concepts.worm.wheel import wheel_inertia, worm_wheel
from hoist.tables.keys import key_for
from hoist.tables.materials import bronze, material
from parts.kernel.meshing import mesh_solid
from parts.shaft import shaft
from parts.teeth.hobbing import HobbedFlank
from parts.worm import worm_shaft
from parts.worm_wheel import throated_wheel


def worm(thread):
    """The thread alone, along z from z = 0."""
    return worm_shaft(Shaft((Section("worm", thread.root_diameter, thread.length),)), thread)


def pair_of(module, starts, q, teeth, shift=0.0, hand=1):
    length, backlash = math.ceil(worm_geometry.thread_length(module, teeth)), 0.06 + 0.02 * module
    thread = WormThread(module, starts, q * module, length, hand, backlash)
    return WormPair(thread, teeth, math.floor(worm_geometry.wheel_width(module, q)), shift)


SMALL, STEEP = pair_of(1.5, 1, 12, 30), pair_of(2.5, 4, 8, 28, 0.5, hand=-1)
PAIRS = [
    SMALL,
    STEEP,
    *(
        pytest.param(p, marks=pytest.mark.slow)
        for p in (pair_of(6.3, 2, 16, 41, -0.5), pair_of(20, 3, 9, 28))
    ),
]


def meshed(solid):
    """Raises unless the mesh is closed and within 0.2 % of the volume."""
    vertices, triangles = mesh_solid(solid, solid.Volume())[0]
    return manifold3d.Manifold(manifold3d.Mesh64(np.array(vertices, float), np.array(triangles, np.uint64)))


def moved(mesh, location):
    return mesh.transform(matrix(location)[:3])


@pytest.fixture(scope="module")
def read_back(tmp_path_factory):
    @cache
    def meshes(pair):
        found, path = [], str(tmp_path_factory.mktemp("worm") / "part.step")
        for made in (worm(pair.thread), throated_wheel(pair, 0.7 * pair.root_diameter)):
            made.exportStep(path)
            (solid,) = cq.importers.importStep(path).solids().vals()
            assert made.isValid() and solid.isValid()
            found.append(meshed(solid))
            assert found[-1].volume() == pytest.approx(made.Volume(), rel=0.005)
        return found

    return meshes


@pytest.mark.slow
@pytest.mark.parametrize("pair", PAIRS, ids=lambda p: f"m{p.module:g}-{p.thread.starts}/{p.teeth}")
def test_the_pair_turns_freely_until_its_backlash_is_used_up(pair, read_back):
    thread, wheel = read_back(pair)
    play = pair.thread.thinning / pair.pitch_diameter  # to each side
    for step in range(6):
        # Every other time the worm points the other way, and its thread is not centred on the wheel.
        frame = pointing((0.6 * pair.centre_distance, 0.8 * pair.centre_distance, 0), (-0.8, 0.6, 0))
        frame = frame * FLIPPED * shifted(0.4 * pair.module) if step % 2 else frame
        frame = frame * rotated(step / 5 * math.tau / pair.thread.starts)
        placed, turn = (
            moved(thread, frame * shifted(-pair.thread.length / 2)),
            wheel_turn(pair, frame, cq.Location()),
        )

        def overlap(share):
            return (placed ^ moved(wheel, rotated(turn + share * play))).volume() / pair.module**3  # noqa: B023

        assert max(overlap(-0.4), overlap(0.4)) < 1e-6
        assert min(overlap(-1.5), overlap(1.5)) > 5e-3


@pytest.mark.parametrize("pair", [SMALL, STEEP])
def test_the_wheel_turns_the_way_that_the_forces_assume(pair):
    frame = pointing((0, pair.centre_distance, 0), (1, 0, 0))
    before, after = (wheel_turn(pair, frame * rotated(angle), cq.Location()) for angle in (0.1, 0.2))
    towards_wheel = (0, -1, 0)
    force = force_on_worm(WormForces(0, 1, 0), pair.thread.hand, (1, 0, 0), towards_wheel)
    torque_on_wheel = np.cross(towards_wheel, force)  # of a unit force at a unit radius
    assert (after - before) * pair.ratio / 0.1 == pytest.approx(torque_on_wheel[2])
    with pytest.raises(ValueError, match="apart"):
        wheel_turn(pair, shifted(0, y=1) * frame, cq.Location())


def test_the_middle_section_of_the_wheel_is_an_involute():
    """Closed form: a straight rack cuts an involute."""
    pair = pair_of(10, 2, 10, 40)
    flank, w, alpha = HobbedFlank(pair), np.linspace(0.45, 0.9, 9), pair.thread.axial_pressure_angle
    radius = flank.radius(0 * w, w)
    local = np.arccos(200 * math.cos(alpha) / radius)
    exact = math.pi / 80 + (np.tan(local) - local) - (math.tan(alpha) - alpha)
    assert radius * flank.angle(0 * w, w) == pytest.approx(radius * exact, abs=0.01)


@pytest.mark.slow
@pytest.mark.parametrize("pair", [SMALL, STEEP, pair_of(20, 2, 10, 40)])
def test_a_longer_thread_gains_the_volume_of_its_section(pair):
    """Pappus, over the trapezoid of the axial section."""
    t = pair.thread
    r = np.linspace(t.root_diameter, t.tip_diameter, 2001) / 2
    share = (
        math.pi * t.module / 2 - t.thinning - (2 * r - t.diameter) * math.tan(t.axial_pressure_angle)
    ) / (math.pi * t.module)
    section = math.pi * r[0] ** 2 + np.trapezoid(math.tau * r * share, r)
    longer = WormThread(**vars(t) | {"length": 2 * t.length})
    assert worm(longer).Volume() - worm(t).Volume() == pytest.approx(section * t.length, rel=1e-3)


@pytest.mark.slow
def test_thread_and_journals_are_one_solid():
    thread = pair_of(4, 2, 10, 40).thread
    journal, middle = Section("journal", 24, 50, fillet=1, chamfer=1), Section("worm", 30, thread.length)
    turned_shaft = Shaft(
        (journal, middle, Section("neck", 30, 20, fillet=1)), (Keyway("end", 5, 25, key_for(24)),)
    )
    made = worm_shaft(turned_shaft, thread)
    threads = worm(thread).Volume() - math.pi * 15**2 * thread.length
    assert made.isValid() and len(made.Shells()) == 1
    assert meshed(made).volume() == pytest.approx(shaft(turned_shaft).Volume() + threads, rel=0.005)
    with pytest.raises(InputError, match="beside a worm"):
        worm_shaft(Shaft((middle, Section("collar", 36, 20))), thread)
    with pytest.raises(InputError, match="the thread needs Ø30"):
        worm_shaft(Shaft((Section("worm", 32, 50),)), thread)


@pytest.mark.slow
@pytest.mark.parametrize("bore", [20, 40])
def test_rim_hub_and_screws_touch_without_overlap(bore):
    stage, machine = (
        WormStage(0, pair_of(2.5, 1, 10, 35 if bore == 40 else 40), material("16MnCr5"), bronze("CuSn12")),
        Machine(""),
    )
    wheel = worm_wheel(Ledger(), stage, 1e5, bore, 30, key_for(bore), 2)
    fitter = Fitter(machine, "gearbox")
    place_worm_wheel(fitter, wheel, cq.Location(), fitter.made("Shaft", "", "C45", None))
    rim, hub, screw = (p.part.make().moved(p.location) for p in machine.placements[:3])
    assert bool(wheel.web) == (bore == 20) and len(machine.placements) == 2 + wheel.screws.count
    assert [joint.nominal for joint in machine.joints] == [wheel.seam, bore]
    for a, b in ((rim, hub), (rim, screw), (hub, screw)):
        assert a.isValid() and b.isValid() and a.intersect(b).Volume() < 1e-6
    assert screw.distance(hub) < 1e-6
    polar = sum(
        1e-6 * density * cq.Shape.matrixOfInertia(s)[2][2] for s, density in ((rim, 8.8e-6), (hub, 7.85e-6))
    )
    assert wheel_inertia(wheel) == pytest.approx(polar, rel=0.1)
