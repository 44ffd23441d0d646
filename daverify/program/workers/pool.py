"""Chooses and opens the workers of a run."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from daverify.program.workers.base import InProcess, Workers


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def open_workers(jobs: int | None = None, scheduler: str | None = None) -> Iterator[Workers]:
    """No process starts before an item needs it."""
    count = jobs or usable_cores()
    if scheduler:
        from daverify.program.workers.cluster import Cluster

        with Cluster(scheduler) as cluster:
            yield cluster
    elif count > 1:
        from daverify.program.workers.processes import Processes

        with Processes(count) as processes:
            yield processes
    else:
        yield InProcess()
