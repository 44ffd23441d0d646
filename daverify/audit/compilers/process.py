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
from typing import IO, Any, NamedTuple

from daverify.audit.compilers import janitor
from daverify.audit.compilers.adapter import AuditError

OUTPUT_LIMIT = 32 << 20
_POLL_SECONDS = 0.2
# Ctrl-C then reaches only daverify, which ends the compiler itself.
if sys.platform == "win32":
    _OWN_GROUP: dict[str, Any] = {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP}
else:
    _OWN_GROUP: dict[str, Any] = {"start_new_session": True}


class Finished(NamedTuple):
    """`status` is None if the process passed the limit on time or on output, and negative after a signal."""

    status: int | None
    output: str
    written: Mapping[str, bytes]


def run_process(
    command: Sequence[str],
    files: Mapping[str, str],
    seconds: float,
    environment: Sequence[str] = (),
    *,
    binaries: Mapping[str, bytes] | None = None,
) -> Finished:
    """Writes the `files` and appends their names to the command. The output names them as they are given.

    With `binaries`, those are written too, and the result has all classes and assemblies that are there then.
    """
    # Output goes to a file and not a pipe: a child of the compiler that keeps it open cannot make us wait.
    with (
        tempfile.TemporaryDirectory(prefix="daverify-", ignore_cleanup_errors=True) as name,
        tempfile.TemporaryFile() as log,
    ):
        folder = Path(name).resolve()
        texts = {relative: text.encode(errors="replace") for relative, text in files.items()}
        for relative, data in {**texts, **(binaries or {})}.items():
            (folder / relative).parent.mkdir(parents=True, exist_ok=True)
            (folder / relative).write_bytes(data)
        with _started([*command, *files], folder, log, environment) as process:
            status = _wait(process, log, seconds)
        log.seek(0)
        output = log.read(OUTPUT_LIMIT).decode(errors="replace").replace("\r\n", "\n")
        paths = () if binaries is None else sorted([*folder.rglob("*.class"), *folder.rglob("*.dll")])
        written = {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
    # A JVM first echoes the options that it takes from the environment.
    output = re.sub(r"\A(?:Picked up \w+: .*\n)+", "", output)
    return Finished(status, re.sub(re.escape(str(folder)) + r"[/\\]", "", output), written)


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
            **_OWN_GROUP,
        )
    except (OSError, ValueError) as error:
        raise AuditError(f"cannot run {command[0]}: {getattr(error, 'strerror', error)}") from None
    watch = [sys.executable, "-I", "-S", janitor.__file__, str(process.pid), str(folder)]
    try:
        with subprocess.Popen(
            watch, stdin=subprocess.PIPE, stdout=log, stderr=subprocess.DEVNULL, **_OWN_GROUP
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
