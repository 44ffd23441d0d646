"""Local worker processes.

The standard pools do not serve: one dead worker fails or hangs all their tasks, and they cannot send a file
back to the worker that already holds its syntax tree.
"""

import gc
import multiprocessing
import signal
import sys
from collections import deque
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from multiprocessing.connection import Connection, wait
from typing import Any, Self

from daverify.program.workers.base import Item, Result, WorkerLost
from daverify.source.limits import collect_garbage_rarely, with_deep_stack

# Unless the host program has chosen. Forking is quicker, but safe only on Linux.
_USUAL_START = "fork" if sys.platform == "linux" else "spawn"
_MOST_ON_WINDOWS = 60  # It waits for no more pipes at once.


class _Worker:
    def __init__(self, others: list["_Worker"]) -> None:
        method = multiprocessing.get_start_method(allow_none=True) or _USUAL_START
        context = multiprocessing.get_context(method)
        self.connection, theirs = context.Pipe()
        inherited = [worker.connection for worker in (self, *others)] if method == "fork" else []
        self.process = context.Process(target=_serve, args=(theirs, inherited), daemon=True)  # type: ignore[attr-defined]
        self.process.start()
        theirs.close()
        self.function: object = None

    def send(self, function: object, item: object) -> None:
        """The function can hold a whole program's declarations, so it is sent once."""
        with suppress(OSError):  # A dead worker shows when its answer is awaited.
            self.connection.send((None if function is self.function else function, item))
        self.function = function

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.connection.close()


def _serve(connection: Connection, inherited: list[Connection]) -> None:
    for parents_end in inherited:
        parents_end.close()  # Or a killed parent would leave its workers waiting for ever.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_garbage_rarely()
    with_deep_stack(partial(_answer_all, connection))


def _answer_all(connection: Connection) -> None:
    function: Any = None
    with suppress(EOFError, OSError):
        while True:
            changed, item = connection.recv()
            function = changed or function
            try:
                answer: tuple[object, Exception | None] = function(item), None
            except Exception as error:
                answer = None, error
            connection.send(answer)


class Processes:
    def __init__(self, count: int) -> None:
        self._count = min(count, _MOST_ON_WINDOWS) if sys.platform == "win32" else count
        self._workers: dict[int, _Worker] = {}
        self._places: dict[Hashable, int] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for worker in self._workers.values():
            worker.stop()

    def run(
        self,
        function: Callable[[Item], Result],
        items: Sequence[Item],
        key: Callable[[Item], Hashable] | None = None,
    ) -> Iterator[tuple[Item, Result | WorkerLost]]:
        # One queue per worker, and a last one for the items that any worker may take.
        queues: list[deque[Item]] = [deque() for _ in range(self._count + 1)]
        for item in items:
            queues[self._places.get(key(item), -1) if key else -1].append(item)
        busy: dict[Connection, tuple[int, Item]] = {}

        def feed(place: int) -> None:
            if queue := queues[-1] or queues[place]:
                item = queue.popleft()
            elif queue := max(queues, key=len):
                item = queue.pop()
            else:
                return
            if place not in self._workers:
                gc.freeze()  # A collection in the child would copy every page that it shares.
                self._workers[place] = _Worker(list(self._workers.values()))
            if key:
                self._places[key(item)] = place
            self._workers[place].send(function, item)
            busy[self._workers[place].connection] = place, item

        try:
            for place in range(self._count):
                feed(place)
            while busy:
                ready = wait(list(busy))
                for connection in [connection for connection in busy if connection in ready]:
                    place, item = busy.pop(connection)
                    result = self._receive(place)
                    feed(place)
                    yield item, result
        finally:
            for place, _ in busy.values():  # Their answers must not reach a later call.
                self._workers.pop(place).stop()

    def _receive(self, place: int) -> Any:
        try:
            result, error = self._workers[place].connection.recv()
        except (EOFError, OSError):
            self._workers.pop(place).stop()
            return WorkerLost()
        if error:
            raise error
        return result
