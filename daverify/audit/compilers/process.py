"""Running a compiler: in a temporary folder, without a shell or input, and with a time limit."""

import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, NamedTuple

from daverify.audit.compilers import janitor
from daverify.audit.compilers.adapter import AuditError

OUTPUT_LIMIT = 32 << 20
_POLL_SECONDS = 0.2


class Finished(NamedTuple):
    """`status` is None if the process passed the limit on time or on output, and negative after a signal."""

    status: int | None
    output: str


def run_process(
    command: Sequence[str], files: Mapping[str, str], seconds: float, environment: Sequence[str] = ()
) -> Finished:
    """Writes the `files` and appends their names to the command. The output names them as they are given."""
    # Output goes to a file and not a pipe: a child of the compiler that keeps it open cannot make us wait.
    with (
        tempfile.TemporaryDirectory(prefix="daverify-", ignore_cleanup_errors=True) as name,
        tempfile.TemporaryFile() as log,
    ):
        folder = Path(name).resolve()
        for relative, text in files.items():
            (folder / relative).parent.mkdir(exist_ok=True)
            (folder / relative).write_bytes(text.encode(errors="replace"))
        with _started([*command, *files], folder, log, environment) as process:
            status = _wait(process, log, seconds)
        log.seek(0)
        output = log.read(OUTPUT_LIMIT).decode(errors="replace").replace("\r\n", "\n")
    return Finished(status, re.sub(re.escape(str(folder)) + r"[/\\]", "", output))


@contextmanager
def _started(
    command: Sequence[str], folder: Path, log: IO[bytes], environment: Sequence[str]
) -> Iterator[subprocess.Popen[bytes]]:
    variables = dict(setting.split("=", 1) for setting in environment) | dict(os.environ)
    try:
        process = subprocess.Popen(
            command,
            cwd=folder,
            env=variables,
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            start_new_session=True,
        )
    except (OSError, ValueError) as error:
        raise AuditError(f"cannot run {command[0]}: {getattr(error, 'strerror', error)}") from None
    watch = [sys.executable, "-I", "-S", janitor.__file__, str(process.pid), str(folder)]
    try:
        with subprocess.Popen(
            watch, stdin=subprocess.PIPE, stdout=log, stderr=subprocess.DEVNULL, start_new_session=True
        ) as watcher:
            try:
                yield process
            finally:
                watcher.kill()
    finally:
        if process.returncode is None:
            janitor.kill_group(process.pid)
            process.wait()


def _wait(process: subprocess.Popen[bytes], log: IO[bytes], seconds: float) -> int | None:
    deadline = time.monotonic() + seconds
    while (left := deadline - time.monotonic()) > 0 and log.tell() <= OUTPUT_LIMIT:
        with suppress(subprocess.TimeoutExpired):
            status = process.wait(min(left, _POLL_SECONDS))
            return status if log.tell() <= OUTPUT_LIMIT else None
    return None
