"""What a run notes before it touches the destination, so that the next run can clear up if it is killed."""

import json
from pathlib import Path
from typing import Any

from hoistcad.system.publishing.plan import leads_down
from hoistcad.system.publishing.system import flush


def note(journal: Path, folder: Path, content: Any) -> None:
    """The folder is named from where the stage lies, so that both can be moved together."""
    draft = journal.with_suffix(".draft")
    place = folder.relative_to(journal.parent.parent).as_posix()
    draft.write_text(json.dumps([place, content]), encoding="ascii")
    flush(draft)
    draft.replace(journal)


def recall(journal: Path) -> tuple[Path, Any]:
    place, content = json.loads(journal.read_bytes())
    if not leads_down(place):
        raise ValueError(f"{journal} names a folder elsewhere")
    return journal.parent.parent / place, content
