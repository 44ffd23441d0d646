"""A program as the models read it, and the states that they compute."""

from functools import cached_property
from typing import NamedTuple, TypeVar

from daverify.audit.program import Program
from daverify.audit.syntax import is_truth_literal
from daverify.audit.verdicts import lowered
from daverify.core import tree
from daverify.parsing.nodes import Syntax, walk

_Node = TypeVar("_Node", bound=tree.Node)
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
        file = lowered(program, symbols)
        self.source, self.syntax, self.methods = file.source, file.unit, file.methods
        routines = [method.routine for method in self.methods if method.routine]
        self._core = {
            (type(node), node.start, node.end): node for root in routines for node in tree.walk(root)
        }

    def lowered(self, node: Syntax, kind: type[_Node]) -> _Node | None:
        """The core node of that kind that has the same span."""
        found = self._core.get((kind, node.start, node.end))
        return found if isinstance(found, kind) else None

    def constant(self, node: Syntax) -> bool | None:
        if is_truth_literal(node):  # A body with nothing to track may have no tree.
            return self.text(node) == "true"
        found = self.lowered(node, tree.Constant)
        return found.value if found else None

    def text(self, node: Syntax | tree.Node) -> str:
        return self.source.text[node.start : node.end]

    def written(self, kind: type[_Syntax]) -> list[_Syntax]:
        return [node for node in self._nodes if isinstance(node, kind)]

    @cached_property
    def _nodes(self) -> list[Syntax]:
        return list(walk(self.syntax))
