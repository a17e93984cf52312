"""STEP AP214: the assembly with named, coloured and instanced products, and each made part alone."""

import io
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import cadquery as cq
import numpy as np
from OCP.APIHeaderSection import APIHeaderSection_MakeHeader
from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Fail
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString, TCollection_HAsciiString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_DocumentTool

from assemblies import cache
from assemblies.bom import Position
from assemblies.keys import key_of
from assemblies.model import Placement
from assemblies.solids import Body, described
from assemblies.tasks import CadTask, Progress, in_turn
from hoist.errors import GeometryError
from hoist.spec.order import OrderSpec
from hoistcad import __version__
from hoistcad.model.colours import BRIGHT_STEEL, Colour, colour
from hoistcad.model.order import drawing_number
from hoistcad.model.unit import BuiltUnit
from hoistcad.writers import rexs
from hoistcad.writers.step_products import Product, headed, placeholder, with_products
from hoistcad.writers.step_text import mended
from parts.kernel.failures import naming
from parts.kernel.meshing import Array

TIME_STAMP = "2000-01-01T00:00:00"  # fixed, so that the same design gives the same bytes
PENDING = "Not yet inspected"
ASSEMBLY = "assembly.step"
UNWRITTEN = "The assembly cannot be written as STEP"
PCURVES = "write.surfacecurve.mode"


class _Solid(NamedTuple):
    product: Product
    body: Body  # without its meshes, which a worker need not be sent
    colour: Colour
    failure: str


class _Piece(NamedTuple):
    path: tuple[str, ...]  # the names of its subassemblies
    name: str
    solid: int
    location: cq.Location


def write(unit: BuiltUnit, folder: Path, progress: Progress) -> None:
    tasks = drafts(unit)
    missing = {name: task for name, task in tasks.items() if name not in unit.drafts}
    texts = {**unit.drafts, **dict(zip(missing, in_turn(list(missing.values()), progress), strict=True))}
    for name in tasks:
        _save(folder / name, texts[name].replace(PENDING.encode(), unit.outcome.verdict.encode(), 1))
    rexs.write(unit, folder)


def drafts(unit: BuiltUnit) -> dict[str, CadTask]:
    """For each file, a task that gives its text without the verdict, which needs the collision check."""
    order = unit.outcome.order
    solids = {part: _solid(unit, position) for part, position in unit.bom.items() if part in unit.bodies}
    numbers = {part: number for number, part in enumerate(solids)}
    pieces = [_Piece(path, name, numbers[p.part], p.location) for path, name, p in instances(unit)]
    nodes = {name: _own(unit, name) for piece in pieces for name in piece.path}
    whole = partial(
        _assembly_text, _own(unit, unit.outcome.name, 0), nodes, [*solids.values()], pieces, order
    )
    tasks = {ASSEMBLY: CadTask("Writing STEP: assembly", UNWRITTEN, whole)}
    for position in unit.made:
        name, solid = f"{position.file}.step", solids[position.part]
        work = partial(_part_text, Path(name).name, solid, order)
        tasks[name] = CadTask(f"Writing STEP: {position.part.name}", solid.failure, work)
    return tasks


def write_step(path: Path, name: str, shape: cq.Shape, description: str) -> None:
    """Write a single part that belongs to no machine."""
    document = _Document()
    document.product(Product(name, name), shape, BRIGHT_STEEL)
    _save(path, document.text(path.name, description, OrderSpec()))


def _save(path: Path, text: bytes) -> None:
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(text)


def _solid(unit: BuiltUnit, position: Position) -> _Solid:
    part, body = position.part, unit.bodies[position.part]
    failure = f"{described(part, body)} cannot be written as STEP"
    return _Solid(_product(unit, position), replace(body, meshes=[]), colour(part), failure)


def _part_text(file: str, solid: _Solid, order: OrderSpec) -> bytes:
    def written() -> list[Array]:
        with naming(solid.failure):
            document = _Document()
            document.product(solid.product, solid.body.shape, solid.colour)
            return [np.frombuffer(document.text(file, PENDING, order), np.uint8)]

    named = file, solid.product, solid.colour, order.model_dump_json(), __version__
    key = solid.body.key and key_of(_part_text, solid.body.key, named)
    return cache.remembered(key, written)[0].tobytes()


def _assembly_text(
    top: Product, named: Mapping[str, Product], solids: list[_Solid], pieces: list[_Piece], order: OrderSpec
) -> bytes:
    with naming(UNWRITTEN):
        document, products = _Document(), []
        nodes: dict[tuple[str, ...], Any] = {(): document.assembly(top)}
        for solid in solids:
            with naming(solid.failure):
                products.append(document.product(solid.product, solid.body.shape, solid.colour))
        for path, instance, number, place in pieces:
            for depth, name in enumerate(path):
                if path[: depth + 1] not in nodes:
                    node = nodes[path[: depth + 1]] = document.assembly(named[name])
                    document.place(nodes[path[:depth]], node, name, TopLoc_Location())
            # One transformation, however many the location was multiplied from.
            location = TopLoc_Location(place.wrapped.Transformation())
            document.place(nodes[path], products[number], instance, location)
        return document.text(ASSEMBLY, PENDING, order)


def _product(unit: BuiltUnit, position: Position) -> Product:
    label, part = position.label, position.part
    named = _own(unit, label, position.number) if part.kind == "made" else Product(label, label)
    return replace(named, designation=part.designation, material=position.material)


def _own(unit: BuiltUnit, name: str, position: int | None = None) -> Product:
    """A product that is made for this order. Some CAD systems tell products apart by their names alone."""
    order = unit.outcome.order
    named = f"{name} ({order.number})" if order.number else name
    number = drawing_number(unit.outcome, position) if order.number and position is not None else named
    return Product(number, named, revision=order.revision or "")


def instances(unit: BuiltUnit) -> Iterator[tuple[tuple[str, ...], str, Placement]]:
    """Each placed solid in the order of the positions, after the names of its subassemblies and its own."""
    placed = [placement for placement in unit.machine.placements if placement.part in unit.bodies]
    pieces: Counter[str] = Counter()
    for placement in sorted(placed, key=lambda placement: unit.bom[placement.part].number):
        path = tuple(name for name in (placement.part.group.capitalize(), placement.subassembly) if name)
        label = unit.bom[placement.part].label
        pieces[label] += 1  # some readers want a name of its own for each instance
        yield path, f"{label}:{pieces[label]}", placement


class _Document:
    """The kernel's XCAF document, reduced to what is needed here. Its items are labels."""

    def __init__(self) -> None:
        self.document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
        self.shapes = XCAFDoc_DocumentTool.ShapeTool_s(self.document.Main())
        self.colours = XCAFDoc_DocumentTool.ColorTool_s(self.document.Main())
        self.products: list[Product] = []

    def assembly(self, product: Product) -> Any:
        return self._listed(self.shapes.NewShape(), product)

    def product(self, product: Product, shape: cq.Shape, rgb: Colour) -> Any:
        solids = [_own_copy(solid) for solid in shape.Solids()]
        whole = solids[0] if len(solids) == 1 else cq.Compound.makeCompound(solids)
        label = self.shapes.AddShape(whole.wrapped, False)
        self.colours.SetColor(label, Quantity_Color(*rgb, Quantity_TOC_sRGB), XCAFDoc_ColorSurf)
        return self._listed(label, product)

    def _listed(self, label: Any, product: Product) -> Any:
        self.products.append(product)
        return _named(label, placeholder(len(self.products) - 1))

    def place(self, parent: Any, child: Any, name: str, location: Any) -> None:
        _named(self.shapes.AddComponent(parent, child, location), name)

    def text(self, name: str, description: str, order: OrderSpec) -> bytes:
        self.shapes.UpdateAssemblies()
        stream = io.BytesIO()
        with _lean_writer() as writer:
            if not writer.Transfer(self.document):
                raise GeometryError(f"the kernel could not translate {name}")
            header = APIHeaderSection_MakeHeader(writer.ChangeWriter().Model())
            header.SetName(TCollection_HAsciiString(name))
            header.SetTimeStamp(TCollection_HAsciiString(TIME_STAMP))
            header.SetOriginatingSystem(TCollection_HAsciiString(f"hoistcad {__version__}"))
            header.SetDescriptionValue(1, TCollection_HAsciiString(description))
            if writer.WriteStream(stream) != IFSelect_RetDone:
                raise GeometryError(f"the kernel could not write {name}")
        return headed(with_products(mended(stream.getvalue()), self.products), order)


def _own_copy(solid: cq.Shape) -> cq.Shape:
    """Copy a solid, since the kernel merges products that share one and nests one with a location."""
    bare, place = solid.wrapped.Located(TopLoc_Location()), solid.wrapped.Location().Transformation()
    return cq.Shape.cast(BRepBuilderAPI_Transform(bare, place, True).Shape())


def _named(label: Any, name: str) -> Any:
    printable = "".join(letter if letter.isprintable() else " " for letter in name)
    TDataStd_Name.Set_s(label, TCollection_ExtendedString(printable, True))
    return label


@contextmanager
def _lean_writer() -> Iterator[Any]:
    """A writer that prints no statistics and leaves out the curves in the faces' parameter spaces.

    Those would double the file, and readers derive them. Both settings are global, so they are put back.
    """
    writer = STEPCAFControl_Writer()
    pcurves = Interface_Static.IVal_s(PCURVES)
    levels = [(printer, printer.GetTraceLevel()) for printer in Message.DefaultMessenger_s().Printers()]
    Interface_Static.SetIVal_s(PCURVES, 0)
    for printer, _ in levels:
        printer.SetTraceLevel(Message_Fail)
    try:
        yield writer
    finally:
        Interface_Static.SetIVal_s(PCURVES, pcurves)
        for printer, level in levels:
            printer.SetTraceLevel(level)
