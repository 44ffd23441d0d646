"""The jumps that have left their statement and not yet arrived, each with the state that it carries."""

from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from daverify.frontends.java.syntax import nodes as n

_S = TypeVar("_S")
_Jump = n.Break | n.Continue | n.Yield


def labels_of(node: n.Labelled, outer: Sequence[str]) -> Sequence[str]:
    """Those by which a `continue` can name the loop inside."""
    return (*outer, node.label)


class Jumps(Generic[_S]):
    def __init__(self) -> None:
        self._pending: list[tuple[_Jump, _S]] = []

    def mark(self) -> int:
        """Taken before a statement, it stands for the jumps from inside that statement."""
        return len(self._pending)

    def add(self, jump: _Jump, state: _S) -> None:
        self._pending.append((jump, state))

    def take(self, mark: int) -> list[tuple[_Jump, _S]]:
        taken, self._pending[mark:] = self._pending[mark:], []
        return taken

    def restore(self, jumps: list[tuple[_Jump, _S]]) -> None:
        self._pending += jumps

    def breaks(self, mark: int, label: str | None = None) -> list[_S]:
        return self._arrive(mark, lambda jump: isinstance(jump, n.Break) and jump.label == label)

    def continues(self, mark: int, labels: Sequence[str]) -> list[_S]:
        return self._arrive(mark, lambda jump: isinstance(jump, n.Continue) and jump.label in (None, *labels))

    def yields(self, mark: int) -> list[_S]:
        return self._arrive(mark, lambda jump: isinstance(jump, n.Yield))

    def _arrive(self, mark: int, is_ours: Callable[[_Jump], bool]) -> list[_S]:
        taken = self.take(mark)
        self.restore([(jump, state) for jump, state in taken if not is_ours(jump)])
        return [state for jump, state in taken if is_ours(jump)]
