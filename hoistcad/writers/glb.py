"""Binary glTF 2.0: the assembly in metres with Y up, each part's mesh once, named as in the STEP file."""

import json
import struct
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

import numpy as np

from assemblies.model import Placement
from assemblies.tasks import Progress
from hoistcad import __version__
from hoistcad.graphics.pictures.cutaway import part_surface
from hoistcad.graphics.pictures.surfaces import Array, Surface
from hoistcad.model.colours import Colour, colour
from hoistcad.model.unit import BuiltUnit

METRES = 0.001
Y_UP = np.array([[1, 0, 0], [0, 0, 1], [0, -1, 0]])  # from the machine's frame to glTF's
COMPONENT_TYPES = {"<u2": 5123, "<u4": 5125, "<f4": 5126}
VERTICES, INDICES = 34962, 34963
# Half metallic: true metal is black in a viewer that has no surroundings to mirror.
FINISH = {"metallicFactor": 0.3, "roughnessFactor": 0.5}


def write(unit: BuiltUnit, folder: Path, progress: Progress) -> None:
    progress("Writing GLB", 0, 0)
    document = _Document()
    branches: dict[tuple[str, ...], int] = {(): document.add("nodes", {"name": unit.outcome.name})}
    meshes = {
        part: document.mesh(unit.bom[part].label, part_surface(part, body), part.material, colour(part))
        for part, body in unit.bodies.items()
    }
    placed = [placement for placement in unit.machine.placements if placement.part in meshes]
    pieces: Counter[str] = Counter()
    for placement in sorted(placed, key=lambda placement: unit.bom[placement.part].number):
        part = placement.part
        path = tuple(name for name in (part.group.capitalize(), placement.subassembly) if name)
        for depth, name in enumerate(path):
            if path[: depth + 1] not in branches:
                branches[path[: depth + 1]] = document.child(branches[path[:depth]], {"name": name})
        label = unit.bom[part].label
        pieces[label] += 1
        node = {"name": f"{label}:{pieces[label]}", "mesh": meshes[part], **_pose(placement)}
        document.child(branches[path], node)
    (folder / "assembly.glb").write_bytes(document.packed(unit.outcome.verdict))


def _pose(placement: Placement) -> dict[str, list[float]]:
    transformation = placement.location.wrapped.Transformation()
    turn = transformation.GetRotation()
    return {
        "translation": (Y_UP @ transformation.TranslationPart().Coord() * METRES).tolist(),
        "rotation": np.clip([*Y_UP @ (turn.X(), turn.Y(), turn.Z()), turn.W()], -1, 1).tolist(),
    }


def _linear(srgb: float) -> float:
    return round(srgb / 12.92 if srgb <= 0.04045 else float(((srgb + 0.055) / 1.055) ** 2.4), 5)


class _Document:
    """glTF's lists, whose items refer to each other by index, and its one buffer."""

    def __init__(self) -> None:
        self.lists: dict[str, list[dict[str, Any]]] = defaultdict(list)
        self.buffer = bytearray()

    def add(self, kind: str, item: dict[str, Any]) -> int:
        self.lists[kind].append(item)
        return len(self.lists[kind]) - 1

    def child(self, parent: int, node: dict[str, Any]) -> int:
        index = self.add("nodes", node)
        self.lists["nodes"][parent].setdefault("children", []).append(index)
        return index

    def mesh(self, name: str, skin: Surface, material: str, rgb: Colour) -> int:
        look = {
            "name": material,
            "pbrMetallicRoughness": {"baseColorFactor": [*map(_linear, rgb), 1.0], **FINISH},
        }
        if look not in self.lists["materials"]:
            self.add("materials", look)
        index_type = "<u2" if len(skin.points) < 2**16 else "<u4"
        primitive = {
            "attributes": {
                "POSITION": self._accessor((skin.points @ Y_UP.T * METRES).astype("<f4")),
                "NORMAL": self._accessor((skin.normals @ Y_UP.T).astype("<f4")),
            },
            "indices": self._accessor(skin.triangles.ravel().astype(index_type)),
            "material": self.lists["materials"].index(look),
        }
        return self.add("meshes", {"name": name, "primitives": [primitive]})

    def packed(self, verdict: str) -> bytes:
        content = {
            "asset": {
                "version": "2.0",
                "generator": f"hoistcad {__version__}",
                "extras": {"checks": verdict},
            },
            "scene": 0,
            "scenes": [{"nodes": [0]}],
            "buffers": [{"byteLength": len(self.buffer)}],
            **self.lists,
        }
        text = json.dumps(content, separators=(",", ":"), allow_nan=False).encode()
        text += b" " * (-len(text) % 4)
        chunks = b"".join(
            struct.pack("<I4s", len(data), kind) + data
            for kind, data in ((b"JSON", text), (b"BIN\0", bytes(self.buffer)))
        )
        return struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks

    def _accessor(self, values: Array) -> int:
        vectors = values.ndim == 2
        view = {
            "buffer": 0,
            "byteOffset": len(self.buffer),
            "byteLength": values.nbytes,
            "target": VERTICES if vectors else INDICES,
        }
        self.buffer += values.tobytes() + bytes(-values.nbytes % 4)
        accessor = {
            "bufferView": self.add("bufferViews", view),
            "componentType": COMPONENT_TYPES[values.dtype.str],
            "count": len(values),
            "type": "VEC3" if vectors else "SCALAR",
        }
        if vectors:
            accessor |= {"min": values.min(axis=0).tolist(), "max": values.max(axis=0).tolist()}
        return self.add("accessors", accessor)
