"""The finished variants of a folder, by fingerprint. SQLite keeps them safe from a kill."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from hoist.errors import InputError
from hoistcad.sweep.records import Result

NAME = ".sweep-journal.sqlite"
FORMAT = 1
SCHEMA = f"""
BEGIN EXCLUSIVE;
CREATE TABLE IF NOT EXISTS results (fingerprint TEXT PRIMARY KEY, result TEXT);
CREATE TABLE IF NOT EXISTS folders (name TEXT PRIMARY KEY, hoist TEXT, fingerprint TEXT);
PRAGMA user_version = {FORMAT};
COMMIT;
"""


class Journal:
    def __init__(self, database: sqlite3.Connection) -> None:
        self._run = database.execute

    def result(self, fingerprint: str) -> Result | None:
        found = self._run("SELECT result FROM results WHERE fingerprint = ?", [fingerprint]).fetchone()
        return Result(*json.loads(found[0])) if found else None

    def note(self, fingerprint: str, result: Result) -> None:
        text = json.dumps([result.status, result.message, result.cells, result.translations])
        self._run("REPLACE INTO results VALUES (?, ?)", [fingerprint, text])

    def folders(self) -> list[str]:
        return [name for (name,) in self._run("SELECT name FROM folders")]

    def built(self, name: str) -> tuple[str, str]:
        """The fingerprints of the hoist and of the build in this folder; empty if they are not known."""
        found = self._run("SELECT hoist, fingerprint FROM folders WHERE name = ?", [name]).fetchone()
        return (found[0], found[1]) if found else ("", "")

    def note_folder(self, name: str, hoist: str = "", fingerprint: str = "") -> None:
        self._run("REPLACE INTO folders VALUES (?, ?, ?)", [name, hoist, fingerprint])

    def forget_folder(self, name: str) -> None:
        self._run("DELETE FROM folders WHERE name = ?", [name])


@contextmanager
def open_journal(folder: Path) -> Iterator[Journal]:
    """Open the folder's journal and keep it locked, so that no two sweeps share a folder."""
    path, afresh = folder / NAME, "delete it to start afresh, or choose another --out"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot write into {folder}: {error.strerror}") from error
    try:
        with closing(sqlite3.connect(path, timeout=0.5, isolation_level=None)) as database:
            database.execute("PRAGMA locking_mode = EXCLUSIVE")
            database.execute("PRAGMA cache_size = -256")  # kB
            if (found := database.execute("PRAGMA user_version").fetchone()[0]) not in (0, FORMAT):
                raise InputError(f"{path} has format {found}, and this version reads {FORMAT}; {afresh}")
            database.executescript(SCHEMA)
            yield Journal(database)
    except sqlite3.OperationalError as error:
        busy = error.sqlite_errorcode == sqlite3.SQLITE_BUSY
        reason = "another sweep is running there" if busy else str(error)
        raise InputError(f"cannot write into {folder}: {reason}") from error
    except sqlite3.DatabaseError as error:
        raise InputError(f"{path} is damaged ({error}); {afresh}") from error
