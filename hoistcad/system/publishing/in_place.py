"""Publishing file by file, where the folder cannot be exchanged. A journal lets every move be undone."""

import os
from pathlib import Path

from hoistcad.system.publishing.journal import note, recall
from hoistcad.system.publishing.plan import Plan, backup_name, digest, leads_down, remove_emptied

JOURNAL = "moves.json"
# These leave first and come last, so that a folder in between does not pass for a result.
RESULTS = ("design.json", "comparison.json")


def change_in_place(plan: Plan, folder: Path, stage: Path) -> None:
    """If this fails, `undo` puts the last build back."""

    # FAILED.txt leaves last and comes first, so that no part of a failed design is ever without it.
    def rank(name: str) -> int:
        return (Path(name).name in RESULTS) - (Path(name).name == "FAILED.txt")

    old = sorted(plan.old, key=rank, reverse=True)
    new = {name: digest(plan.new[name]) for name in sorted(plan.new, key=rank)}
    for number, name in enumerate(new):
        plan.new[name].rename(stage / f"new{number}")
    folder.mkdir(exist_ok=True)
    note(stage / JOURNAL, folder, [old, plan.aside, new])
    for number, name in enumerate(old):
        (folder / name).rename(stage / f"old{number}")
    for name, backup in plan.aside.items():
        (folder / name).rename(folder / backup)
    for number, name in enumerate(new):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (stage / f"new{number}").rename(folder / name)
    (stage / JOURNAL).unlink()
    remove_emptied(folder, old)


def undo(stage: Path) -> None:
    """Take back an unfinished change. This can be cut short and run again; what was edited since is kept."""
    if not (stage / JOURNAL).exists():
        return
    folder, (old, aside, new) = recall(stage / JOURNAL)
    if not all(map(leads_down, [*old, *aside, *aside.values(), *new])):
        raise ValueError(f"{stage / JOURNAL} names a file elsewhere")
    for number, name in reversed(list(enumerate(new))):
        path, staged = folder / name, stage / f"new{number}"
        if not staged.exists() and path.is_file() and digest(path) == new[name]:
            path.rename(staged)
        elif not staged.exists():
            if os.path.lexists(path):
                path.rename(folder / backup_name(folder, name))
            staged.touch()
    for name, backup in aside.items():
        if os.path.lexists(folder / backup) and not os.path.lexists(folder / name):
            (folder / backup).rename(folder / name)
    for number, name in reversed(list(enumerate(old))):
        if os.path.lexists(kept := stage / f"old{number}") and folder.is_dir():
            if os.path.lexists(folder / name):
                (folder / name).rename(folder / backup_name(folder, name))
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            kept.rename(folder / name)
    remove_emptied(folder, new)
    (stage / JOURNAL).unlink()
