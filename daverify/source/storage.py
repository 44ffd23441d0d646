"""Writing files so that no reader ever sees half of one, and where to keep what can be rebuilt."""

import os
import sys
from pathlib import Path

PARTIAL_SUFFIX = ".partial"


def write_atomically(path: Path, data: bytes) -> None:
    partial = path.with_name(f".{os.urandom(8).hex()}{PARTIAL_SUFFIX}")
    try:
        with partial.open("xb", buffering=0) as file:
            written = 0
            while written < len(data):
                written += file.write(data[written:])
        partial.replace(path)
    except BaseException:
        partial.unlink(missing_ok=True)
        raise


def cache_folder() -> Path:
    if chosen := os.environ.get("DAVERIFY_CACHE"):
        return Path(chosen)
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(base or os.path.expanduser("~/.cache"), "daverify")  # noqa: PTH111 (Path's raises)
