"""The table of a spec that names the user's catalogues."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, PrivateAttr, field_validator

from hoist.catalogues import Stock, read_stock
from hoist.files.fields import LeftOut, Table, Text, as_text
from hoist.spec.common import beside_the_spec
from hoist.tables.materials import OwnName, name_key

CatalogueFile = Annotated[Path | None, Text("the path of a CSV or xlsx file", 1000, Path)]


class CatalogueSpec(Table):
    """The user's catalogue files. They are read once, here; from then on the spec carries their rows."""

    motors: Annotated[CatalogueFile, LeftOut("ours")] = Field(
        default=None, description="Your motors, in place of ours"
    )
    bearings: Annotated[CatalogueFile, LeftOut("ours")] = Field(
        default=None, description="Your radial bearings, in place of ours"
    )
    ropes: Annotated[CatalogueFile, LeftOut("ours")] = Field(
        default=None, description="Your ropes, in place of ours"
    )
    materials: Annotated[CatalogueFile, LeftOut("none")] = Field(
        default=None, description="Your gear materials, for a stage to name"
    )
    _stock: Stock = PrivateAttr()

    _locate = field_validator("motors", "bearings", "ropes", "materials")(beside_the_spec)

    def model_post_init(self, context: Any, /) -> None:
        self._stock = read_stock(dict(self))

    @property
    def stock(self) -> Stock:
        return self._stock


def with_own(raw: Any, own: Mapping[str, OwnName], is_material: bool = False) -> Any:
    """The spec's raw gearbox table, with each name of a user's material linked to its catalogue row."""
    if isinstance(raw, Mapping):
        return {key: with_own(value, own, key == "material") for key, value in raw.items()}
    if isinstance(raw, list | tuple):
        return [with_own(each, own, is_material) for each in raw]
    name = as_text(raw)
    return own.get(name_key(name), raw) if is_material and isinstance(name, str) else raw
