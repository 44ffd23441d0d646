"""A program as the models read it, and the states that they compute."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple, TypeVar

from daverify.audit.program import Program
from daverify.audit.verdicts import lowered
from daverify.frontends import front_end
from daverify.frontends.java.frontend import JavaFile
from daverify.frontends.java.names.index import Index
from daverify.frontends.java.names.table import ClassTable
from daverify.frontends.java.operations.conditions import truth_of
from daverify.frontends.java.operations.reading import FileOperations
from daverify.frontends.java.syntax import nodes as java
from daverify.frontends.parsing.nodes import Syntax, walk
from daverify.ir import tree
from daverify.ir.frontend import Environment
from daverify.ir.lookups import LookUps
from daverify.ir.method import Method
from daverify.source.text import Source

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
        self.program, self.symbols, self.flow_errors = program, symbols, flow_errors
        self.source = Source(program.file_name, program.text.encode(errors="replace"))
        self._parsed = front_end(program.language).parse(self.source, frozenset(symbols))
        self.syntax = self._parsed.tree
        self._truths: dict[Syntax, object] = {}

    @cached_property
    def methods(self) -> Sequence[Method]:
        return lowered(self.program, self.symbols).methods

    @cached_property
    def decided_choices(self) -> set[tuple[int, int]]:
        """The span of each ?: whose test is a constant."""
        cores = [one for method in self.methods if method.routine for one in tree.walk(method.routine)]
        return {
            (one.start, one.end)
            for one in cores
            if isinstance(one, tree.Conditional) and isinstance(one.test, tree.Constant)
        }

    @cached_property
    def _reading(self) -> FileOperations:
        """Only for Java."""
        assert isinstance(self._parsed, JavaFile)
        return self._parsed.read(ClassTable(Index(Environment((self._parsed.declarations(),))), LookUps()))

    def is_exhaustive(self, node: java.Switch) -> bool:
        return self._reading.is_exhaustive(node) is True

    def truth(self, node: java.Expression) -> bool | None:
        """The value of a boolean constant expression."""
        if node not in self._truths:
            self._truths[node] = truth_of(node, self._reading.questions.outline.scope(node))
        return value if isinstance(value := self._truths[node], bool) else None

    def text(self, node: Syntax | tree.Node) -> str:
        return self.source.text[node.start : node.end]

    def written(self, kind: type[_Syntax]) -> list[_Syntax]:
        return [node for node in self._nodes if isinstance(node, kind)]

    @cached_property
    def _nodes(self) -> list[Syntax]:
        return list(walk(self.syntax))
