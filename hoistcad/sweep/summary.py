"""What `hoist sweep` prints."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count

from hoistcad.sweep.family import Family, Variant
from hoistcad.sweep.records import Result
from hoistcad.sweep.run import PLOT, TABLE, Progress, Swept
from hoistcad.system.terminal import console
from hoistcad.text.console import section


def tell(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


@contextmanager
def progress_of(family: Family) -> Iterator[Progress]:
    """A bar on a terminal, else one line for each variant that is worked on; on standard error."""
    errors, done = console(stderr=True), count(1)
    if not errors.is_interactive:

        def log(variant: Variant, result: Result, reused: bool) -> None:
            share = f"{next(done)}/{family.size}"
            if not reused:
                tell(f"{share} variant {variant.number} ({_values(variant)}): {result.status}")

        tell(f"Variants: {family.size}")
        yield log
        return

    from rich import progress

    columns = progress.TimeElapsedColumn(), progress.BarColumn(20), progress.MofNCompleteColumn()
    text = progress.TextColumn("{task.description}", markup=False)
    with progress.Progress(*columns, text, console=errors, transient=True) as bar:
        row = bar.add_task("", total=family.size)
        yield lambda variant, result, _: bar.update(
            row, advance=1, description=f"{_values(variant)}: {result.status}"
        )


def show_sweep(swept: Swept, family: Family) -> None:
    for name in swept.backups:
        tell(f"Kept a file that is not from the last sweep as {swept.folder / name}")
    out = console()
    counts = ", ".join(f"{number} {status}" for status, number in swept.counts.most_common())
    reused = f" ({swept.reused} from an earlier run)" if swept.reused else ""
    out.print(f"{family.size} variant{'s' * (family.size > 1)}: {counts}{reused}")
    rows = [
        (str(line.variant.number), _values(line.variant), line.result.status, line.result.message)
        for line in swept.faulty
    ]
    more = family.size - swept.counts["ok"] > len(rows)
    section(out, f"Not ok (the first {len(rows)})" if more else "Not ok", rows)
    out.print(f"\nWrote {swept.folder / TABLE} and {swept.folder / PLOT}", soft_wrap=True)


def _values(variant: Variant) -> str:
    return "".join(c if c.isprintable() else " " for c in "; ".join(filter(None, variant.values)))
