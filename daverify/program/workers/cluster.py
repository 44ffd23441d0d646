"""Workers on a Dask cluster. Files and results travel in the messages, so no disk is shared."""

import logging
import pickle
import uuid
from collections.abc import Callable, Hashable, Iterator, Sequence
from concurrent.futures import CancelledError
from typing import Any, Self

from daverify.program.workers.base import ClusterError, Item, Result, WorkerLost, call_deeply
from daverify.version import __version__

_WAIT_SECONDS = 20


def _run_task(version: str, function: Callable[[Any], Result], item: bytes) -> Result:
    if version != __version__:
        raise ClusterError(f"a worker has daverify {__version__}, and this machine has {version}")
    return call_deeply(function, pickle.loads(item))


class Cluster:
    def __init__(self, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise ClusterError("--scheduler needs Dask: install daverify with its `cluster` extra") from None
        self._dask: Any = distributed
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        try:
            self._client = self._dask.Client(address, timeout=_WAIT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise ClusterError(f"cannot reach the scheduler at {address}: {error}") from None
        try:
            self._client.wait_for_workers(1, timeout=_WAIT_SECONDS)
        except OSError:
            self._client.close()
            raise ClusterError(f"the scheduler at {address} has no workers") from None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._client.close()

    def run(
        self,
        function: Callable[[Item], Result],
        items: Sequence[Item],
        key: Callable[[Item], Hashable] | None = None,
    ) -> Iterator[tuple[Item, Result | WorkerLost]]:
        """Dask repeats a dead worker's tasks elsewhere, and gives up only on one that kills several."""
        client, run = self._client, uuid.uuid4().hex
        # Dask would look into tuples and strings for tasks, so both arguments go as bytes.
        # A task's result, unlike scattered data, can be made again when its worker dies.
        shared = client.submit(pickle.loads, pickle.dumps(function), key=f"daverify-function-{run}")
        futures = {
            client.submit(
                _run_task, __version__, shared, pickle.dumps(item), key=f"daverify-{run}-{index}"
            ): item
            for index, item in enumerate(items)
        }
        for future in self._dask.as_completed(list(futures), loop=client.loop):
            item = futures.pop(future)
            try:
                yield item, future.result()
            except self._dask.KilledWorker:
                yield item, WorkerLost()
            except (OSError, CancelledError) as error:
                raise ClusterError(f"the cluster stopped working: {error}") from None
