"""Binary glTF 2.0: the assembly in metres with Y up, each part's mesh once, named as in the STEP file."""

from pathlib import Path
from typing import Any

import numpy as np
from trimesh import Scene, Trimesh
from trimesh.exchange.gltf import export_glb
from trimesh.visual import TextureVisuals
from trimesh.visual.material import PBRMaterial

from assemblies.model import Part, Placement
from assemblies.tasks import Progress
from hoistcad import __version__
from hoistcad.graphics.pictures.cutaway import part_surface
from hoistcad.graphics.pictures.surfaces import Array, Surface
from hoistcad.model.colours import colour
from hoistcad.model.unit import BuiltUnit
from hoistcad.writers.step import instances

METRES = 0.001
Y_UP = np.array([[1, 0, 0], [0, 0, 1], [0, -1, 0]])  # from the machine's frame to glTF's


def write(unit: BuiltUnit, folder: Path, progress: Progress) -> None:
    progress("Writing GLB", 0, 0)
    scene = Scene()
    # trimesh needs a unique key for each node and mesh, but names may repeat. `finish` puts the names in.
    names, meshes = {"/": unit.outcome.name}, {part: f"#{number}" for number, part in enumerate(unit.bodies)}
    for part, key in meshes.items():
        scene.geometry[key] = _mesh(part, part_surface(part, unit.bodies[part]))
        names[key] = unit.bom[part].label
    scene.graph.update("/")
    for path, node, placement in instances(unit):
        parent = "/"
        for name in path:
            names[branch := f"{parent}{name}/"] = name
            scene.graph.update(branch, parent)
            parent = branch
        scene.graph.update(node, parent, matrix=_pose(placement), geometry=meshes[placement.part])

    def finish(tree: dict[str, Any]) -> None:
        tree["asset"] |= {"generator": f"hoistcad {__version__}", "extras": {"checks": unit.outcome.verdict}}
        for item in (*tree["nodes"], *tree["meshes"]):
            item["name"] = names.get(item["name"], item["name"])

    (folder / "assembly.glb").write_bytes(export_glb(scene, include_normals=True, tree_postprocessor=finish))


def _mesh(part: Part, surface: Surface) -> Trimesh:
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in colour(part)]  # from sRGB
    # True metal is black in a viewer that has no surroundings to mirror, so the parts are partly metallic.
    material = PBRMaterial(
        part.material, baseColorFactor=[*linear, 1.0], metallicFactor=0.3, roughnessFactor=0.5
    )
    return Trimesh(
        surface.points @ Y_UP.T * METRES,
        surface.triangles,
        vertex_normals=surface.normals @ Y_UP.T,
        visual=TextureVisuals(material=material),
        process=False,
    )


def _pose(placement: Placement) -> Array:
    transformation = placement.location.wrapped.Transformation()
    rows = np.array([[transformation.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])
    pose = np.eye(4)
    pose[:3, :3], pose[:3, 3] = Y_UP @ rows[:, :3] @ Y_UP.T, Y_UP @ rows[:, 3] * METRES
    return pose
