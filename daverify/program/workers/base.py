"""What all workers provide, and the one that is this process."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import partial
from typing import NamedTuple, Protocol, TypeVar

from daverify.source.limits import with_deep_stack

Item = TypeVar("Item")
Result = TypeVar("Result")


class WorkerLost(NamedTuple):
    """The result of an item whose worker died."""

    message: str = "the worker that had this file died (out of memory, or killed)"


class ClusterError(Exception):
    """The cluster cannot be used. The message says why."""


class Workers(Protocol):
    def run(
        self,
        function: Callable[[Item], Result],
        items: Sequence[Item],
        key: Callable[[Item], Hashable] | None = None,
    ) -> Iterator[tuple[Item, Result | WorkerLost]]:
        """Yields each item with its result, as they finish. What `function` raises is raised here.

        All of them can be pickled. An item tends to go to the worker that had its `key` in an earlier call.
        """


class InProcess:
    def run(
        self,
        function: Callable[[Item], Result],
        items: Sequence[Item],
        key: Callable[[Item], Hashable] | None = None,
    ) -> Iterator[tuple[Item, Result | WorkerLost]]:
        for item in items:
            yield item, call_deeply(function, item)


def call_deeply(function: Callable[[Item], Result], item: Item) -> Result:
    return with_deep_stack(partial(function, item))
