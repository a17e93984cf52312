"""Expected: a text comes back as it was written."""

import pytest

from hoist.files.text import MEGABYTE, encoding_of


@pytest.mark.parametrize(
    ("encoding", "last"),
    [("utf-8", "Größe"), ("utf-8-sig", "Größe"), ("cp1252", "Größe"), ("utf-16-le", "size")],
)
def test_a_large_file_s_encoding_may_show_only_at_its_end(tmp_path, encoding, last):
    text, path = "1;2500;70\n" * (MEGABYTE // 9) + last, tmp_path / "loads.csv"
    path.write_bytes(text.encode(encoding))
    assert path.read_text(encoding_of(path)).lstrip("\ufeff") == text
