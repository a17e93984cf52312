"""Time and peak memory of reading a load history, and of refusing one past the limits. Needs a Unix.

python benchmarks/history.py [read|refuse]

Each file is read in a process of its own, imports included. Exits with 1 if a bound is missed.
"""

import datetime
import io
import os
import random
import subprocess
import sys
import time
import zipfile
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

import openpyxl

from hoist.files.table_limits import MOST_ROWS

SECONDS, MEGABYTES = 3, 500  # for a refusal
TENFOLD = 12  # "about ten times"
READ = """
import pathlib, sys
from hoist.errors import InputError
from hoist.history import read_history
try:
    print(read_history(pathlib.Path(sys.argv[1]), 5000).rows, "rows")
except InputError as error:
    print("refused:", str(error).partition(": ")[2].partition(";")[0])
"""
HEADING = ["day", "load", "tackle", "duration"]


def plain(count: int) -> Iterator[str]:
    """A thousand lifts a day, of 501 different loads."""
    return (f"{i // 1000 + 1};{i * 37 % 501 * 10};70;0,{i % 9 + 1}\n" for i in range(count))


def logged(count: int) -> Iterator[str]:
    """The hardest case: each time stamp and nearly each load is new."""
    start, chance = datetime.datetime(2015, 1, 1), random.Random(1)
    for i in range(count):
        stamp = start + datetime.timedelta(minutes=i)
        yield f"{stamp};{chance.uniform(0, 5000):.4f};70;0:00:{chance.randrange(10, 60)}\n"


def write_csv(path: Path, rows: Iterable[str]) -> Path:
    with path.open("w", encoding="utf-8") as file:
        file.write(";".join(HEADING) + "\n")
        file.writelines(rows)
    return path


def xml_rows(count: int) -> Iterator[str]:
    for i in range(count):
        cells = zip("ABCD", (i // 1000 + 1, i * 37 % 501 * 10, 70, 0.5), strict=True)
        yield f'<row r="{i + 2}">' + "".join(f'<c r="{c}{i + 2}"><v>{v}</v></c>' for c, v in cells) + "</row>"


def write_xlsx(path: Path, rows: Iterator[str]) -> Path:
    """The sheet states that it ends with its heading."""
    book, empty = openpyxl.Workbook(), io.BytesIO()
    book.active.append(HEADING)
    book.save(empty)
    with zipfile.ZipFile(empty) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            head, end, tail = source.read(name).partition(b"</sheetData>")
            with target.open(name, "w") as part:
                part.write(head)
                while end and (batch := "".join(islice(rows, 1000))):
                    part.write(batch.encode())
                part.write(end + tail)
    return path


def measure(name: str, path: Path) -> tuple[float, float, str]:
    start = time.perf_counter()
    with subprocess.Popen([sys.executable, "-c", READ, path], stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout
        answer = process.stdout.read().strip()
        usage = os.wait4(process.pid, 0)[2]
    wall, seconds = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    size = path.stat().st_size / 1e6
    print(f"{name}, {size:.1f} MB: {seconds:.1f} s CPU, {wall:.1f} s, {peak:.0f} MB; {answer}", flush=True)
    return seconds, peak, answer


def read(path: Path) -> Iterator[bool]:
    cases: dict[str, tuple[int, Callable[[int], Path]]] = {
        "CSV": (MOST_ROWS, lambda count: write_csv(path, plain(count))),
        "CSV, all different": (1_000_000, lambda count: write_csv(path, logged(count))),
        "xlsx": (200_000, lambda count: write_xlsx(path, xml_rows(count))),
    }
    for name, (count, write) in cases.items():
        few, many = (measure(name, write(rows)) for rows in (count // 10, count))
        print(
            f"  ten times the rows: {many[0] / few[0]:.1f} times the time, {many[1] / few[1]:.1f} the memory"
        )
        yield many[2] == f"{count} rows" and max(many[0] / few[0], many[1] / few[1]) <= TENFOLD


def refuse(path: Path) -> Iterator[bool]:
    past = MOST_ROWS + 1
    wide = "2025-03-04 08:00:00;2500;70;1;" + "ü" * 30 + "\n"
    short = "<row><c><v>1</v></c><c><v>25</v></c><c><v>70</v></c><c><v>0</v></c></row>"
    cases: dict[str, Callable[[], Path]] = {
        "CSV, one row too many": lambda: write_csv(path, plain(past)),
        "CSV, wide": lambda: write_csv(path, (wide for _ in range(past))),
        "xlsx, one row too many": lambda: write_xlsx(path, (short for _ in range(past))),
        "xlsx, 1 GB unpacked": lambda: write_xlsx(path, (" " * 1000 for _ in range(1_000_000))),
    }
    for name, write in cases.items():
        seconds, peak, answer = measure(name, write())
        yield answer.startswith("refused") and seconds <= SECONDS and peak <= MEGABYTES


def main(asked: list[str]) -> int:
    with TemporaryDirectory() as folder:
        parts = [part for part in (refuse, read) if not asked or part.__name__ in asked]
        held = [ok for part in parts for ok in part(Path(folder) / "loads")]
    return 0 if held and all(held) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
