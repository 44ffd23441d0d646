"""Running a compiler: no shell, no input, a time limit, and nothing left running afterwards."""

import contextlib
import os
import signal
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from daverify.audit.adapter import AuditError

OUTPUT_LIMIT = 32 << 20


class Finished(NamedTuple):
    """`status` is None after a time-out, and negative after a signal."""

    status: int | None
    output: str


def run_process(command: Sequence[str], folder: Path, seconds: float) -> Finished:
    # A file and not a pipe: a child of the compiler that keeps it open cannot make us wait.
    with tempfile.TemporaryFile() as log:
        try:
            process = subprocess.Popen(
                command,
                cwd=folder,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
                start_new_session=True,
            )
        except (OSError, ValueError) as error:
            raise AuditError(f"cannot run {command[0]}: {getattr(error, 'strerror', error)}") from None
        try:
            status: int | None = process.wait(seconds)
        except subprocess.TimeoutExpired:
            status = None
        finally:
            if process.returncode is None:
                _kill(process)
        log.seek(0)
        return Finished(status, log.read(OUTPUT_LIMIT).decode(errors="replace").replace("\r\n", "\n"))


def _kill(process: subprocess.Popen[bytes]) -> None:
    """Most compilers are scripts around a runtime, so the whole process group goes."""
    with contextlib.suppress(ProcessLookupError, PermissionError):
        if sys.platform == "win32":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGKILL)
    process.wait()
