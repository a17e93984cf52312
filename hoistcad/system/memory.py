"""Hands freed memory back to the system."""

import ctypes
import sys


def release_memory() -> None:
    """The GNU C library keeps what a long task has freed, often 200 MB. Other systems need no prompting."""
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
