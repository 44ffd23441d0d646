"""Wall time, CPU time and peak memory of a command, with all the processes that it starts."""

import os
import statistics
import subprocess
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

Command = Sequence[str | Path]
_SAMPLE_SECONDS = 0.02


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    mebibytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.mebibytes:.0f} MiB"

    def relative_to(self, other: "Cost") -> str:
        return f"{self.seconds / other.seconds:.2f}x time, {self.mebibytes / other.mebibytes:.2f}x memory"


class Job(NamedTuple):
    """`prepare` runs before each repetition, off the clock. An exit code outside `codes` is a failure."""

    command: Command
    prepare: Callable[[], object] = lambda: None
    codes: tuple[int, ...] = (0, 1, 3)


def children_cpu_seconds() -> float:
    """Of all the processes that this one has started and that have ended. Windows gives 0."""
    return os.times().children_user + os.times().children_system


def _run(job: Job, watch: Callable[[psutil.Popen], None]) -> tuple[float, float]:
    job.prepare()
    start, used = time.perf_counter(), children_cpu_seconds()
    with psutil.Popen(job.command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        watch(process)
    seconds = time.perf_counter() - start
    if process.returncode not in job.codes:
        raise SystemExit(f"exit code {process.returncode} from: {' '.join(map(str, job.command))[:300]}")
    return seconds, children_cpu_seconds() - used


def _peak_mebibytes(job: Job) -> float:
    """Sums proportional set sizes, so that a page which workers share counts once."""
    samples = [0]

    def watch(process: psutil.Popen) -> None:
        while process.poll() is None:
            with suppress(psutil.Error):
                sizes = [member.memory_full_info() for member in [process, *process.children(recursive=True)]]
                samples.append(sum(getattr(size, "pss", size.rss) for size in sizes))
            time.sleep(_SAMPLE_SECONDS)

    _run(job, watch)
    return max(samples) / 2**20


def costs(jobs: Sequence[Job], repeats: int) -> list[Cost]:
    """The jobs take turns, and each gets its median time. Sampling memory is slow, so it has its own run."""
    peaks = [_peak_mebibytes(job) for job in jobs]
    rounds = [[_run(job, lambda _: None) for job in jobs] for _ in range(repeats)]
    return [
        Cost(statistics.median(wall for wall, _ in runs), statistics.median(cpu for _, cpu in runs), peak)
        for peak, *runs in zip(peaks, *rounds, strict=True)
    ]
