"""A program as the models read it, and the states that they compute."""

from functools import cached_property
from typing import NamedTuple, TypeVar

from daverify.audit.program import Program
from daverify.audit.verdicts import lowered
from daverify.frontends.java.learnt import Learnt, learn
from daverify.frontends.java.syntax import nodes as java
from daverify.frontends.parsing.nodes import Syntax, walk
from daverify.ir import tree

_Syntax = TypeVar("_Syntax", bound=Syntax)


class UndecidedError(Exception):
    """The model has no rule for this program."""


class State(NamedTuple):
    """The variables that are definitely assigned, and those that are definitely unassigned."""

    assigned: int
    unassigned: int


Outcomes = tuple[State, State]
START = State(0, -1)
DEAD = State(-1, -1)


def meet(*states: State) -> State:
    assigned = unassigned = -1
    for state in states:
        assigned &= state.assigned
        unassigned &= state.unassigned
    return State(assigned, unassigned)


class Subject:
    def __init__(self, program: Program, symbols: tuple[str, ...], flow_errors: bool = False) -> None:
        """Raises `SourceError`."""
        self.flow_errors = flow_errors
        self._file = lowered(program, symbols)
        self.source, self.syntax, self.methods = self._file.source, self._file.unit, self._file.methods
        self._truths: dict[Syntax, object] = {}

    @cached_property
    def learnt(self) -> Learnt:
        """Only for Java."""
        return learn(self._file)

    def truth(self, node: java.Expression) -> bool | None:
        """The value of a boolean constant expression."""
        if node not in self._truths:
            self._truths[node] = self.learnt.truth(node)
        return value if isinstance(value := self._truths[node], bool) else None

    def text(self, node: Syntax | tree.Node) -> str:
        return self.source.text[node.start : node.end]

    def written(self, kind: type[_Syntax]) -> list[_Syntax]:
        return [node for node in self._nodes if isinstance(node, kind)]

    @cached_property
    def _nodes(self) -> list[Syntax]:
        return list(walk(self.syntax))
