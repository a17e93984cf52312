"""Which files of a folder are ours, and what has to change for a new build."""

import hashlib
import itertools
import json
import os
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

MANIFEST = ".hoistcad.json"  # path and SHA-256 of each file of the last build


@dataclass(frozen=True)
class Plan:
    """Names are relative to the destination."""

    old: list[str] = field(default_factory=list)  # ours, and as we left them
    aside: dict[str, str] = field(default_factory=dict)  # the user's, with the names of their backups
    new: dict[str, Path] = field(default_factory=dict)  # with the staged files

    @property
    def names(self) -> list[str]:
        return [*self.old, *self.aside, *self.new]


def plan_change(builds: Mapping[str, Path | None], folder: Path, stage: Path) -> Plan:
    """Changes nothing in the folder. The new manifests are written into `stage`."""
    plan = Plan()
    for number, (subfolder, files) in enumerate(builds.items()):
        prefix = f"{subfolder}/" if subfolder else ""
        old, new = manifest(folder / subfolder), {}
        if files is not None:
            found = (path for path in sorted(files.rglob("*")) if path.is_file())
            new = {path.relative_to(files).as_posix(): digest(path) for path in found}
            listing = stage / f"manifest{number}"
            listing.write_text(json.dumps(new, indent=1) + "\n", encoding="ascii", newline="\n")
            plan.new.update({prefix + name: files / name for name in new} | {prefix + MANIFEST: listing})
        for name in sorted({*old, *new, MANIFEST}):
            path = folder / subfolder / name
            if path.is_file() and (name == MANIFEST or digest(path) in (old.get(name), new.get(name))):
                plan.old.append(prefix + name)
            elif os.path.lexists(path):
                plan.aside[prefix + name] = backup_name(folder, prefix + name, plan.names)
    return plan


def manifest(folder: Path) -> dict[str, str]:
    """A missing or damaged manifest claims no file, and none can claim a file outside its folder."""
    try:
        listed = json.loads((folder / MANIFEST).read_bytes()).items()
        return {
            name: value
            for name, value in listed
            if leads_down(name) and folder.resolve() in (folder / name).resolve().parents
        }
    except (OSError, ValueError, AttributeError):
        return {}


def leads_down(name: str) -> bool:
    return not Path(name).anchor and ".." not in Path(name).parts


def backup_name(folder: Path, name: str, taken: Collection[str] = ()) -> str:
    names = (f"{name}.bak{n if n > 1 else ''}" for n in itertools.count(1))
    return next(each for each in names if each not in taken and not os.path.lexists(folder / each))


def subfolders(names: Collection[str]) -> list[str]:
    """Those that lead to these files, the deepest first."""
    return sorted({str(up) for name in names for up in PurePosixPath(name).parents} - {"."}, reverse=True)


def remove_emptied(folder: Path, names: Collection[str]) -> None:
    for name in subfolders(names):
        with suppress(OSError):  # it still holds files
            (folder / name).rmdir()


def digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
