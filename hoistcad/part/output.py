"""Makes one part and writes it: whole or not at all."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from hoist.errors import GeometryError, InputError, NoDesignError
from hoistcad.pipeline import load_kernel
from hoistcad.system.publishing import publish_file, staging_file
from hoistcad.text.console import tell_backup
from hoistcad.writers.whole import check_whole

if TYPE_CHECKING:
    import cadquery as cq

SUFFIXES = (".step", ".stp", ".stl")
VERDICT = "A single part, proven for no load"


@contextmanager
def writing(out: Path) -> Iterator[Callable[[str, "cq.Solid"], None]]:
    """Check the destination, load the CAD kernel, and give a function that saves a named solid."""
    if out.suffix.lower() not in SUFFIXES:
        raise InputError(f"--out: {out} must end in {', '.join(SUFFIXES[:-1])} or {SUFFIXES[-1]}")
    with staging_file(out) as staged:
        load_kernel()
        from parts.kernel.failures import PartError, naming, reason

        def save(name: str, solid: "cq.Solid") -> None:
            with naming(f"{name} cannot be written"):
                _write(staged, name, solid)
            check_whole(staged)
            tell_backup(publish_file(staged, out))
            print(f"Wrote {out}: {name}")

        try:
            yield save
        except NoDesignError as error:  # here the user named the size that a table lacks
            raise InputError(str(error)) from None
        except (InputError, PartError, OSError):
            raise
        except Exception as error:  # the kernel's exceptions share no narrower base
            raise GeometryError(f"the part cannot be built: {reason(error)}") from error


def _write(path: Path, name: str, solid: "cq.Solid") -> None:
    from hoistcad.writers.step import write_step
    from hoistcad.writers.stl import write_stl
    from parts.kernel.meshing import mesh

    if not solid.isValid() or solid.Volume() <= 0:
        raise GeometryError("it came out as no valid solid")
    if path.suffix.lower() == ".stl":
        vertices, triangles = mesh(solid)
        write_stl(path, [vertices[triangles]], f"hoistcad, in mm. {VERDICT}")
    else:
        write_step(path, name, solid, VERDICT)
