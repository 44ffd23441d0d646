"""The state of lowering one method, and the tables of rules by kind of operation.

An expression is lowered in one of three ways. As a *value*, only what it reads and assigns counts, and it is
None if that is nothing. As an *outcome*, it keeps apart what is assigned when it is true and when it is
false, where it has such a rule. A *condition* is an outcome that is tested, so that it may be a constant.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, cast

from daverify.frontends.csharp.lowering.caveats import ANY_VARIABLE, Caveats
from daverify.frontends.csharp.lowering.places import Place
from daverify.frontends.csharp.lowering.watched import Watched
from daverify.frontends.csharp.names.outline import Local
from daverify.frontends.csharp.operations.builder import Rules
from daverify.frontends.csharp.semantics.cases import Branches
from daverify.frontends.csharp.semantics.questions import Questions
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.method import Variable

# A rule gets the body, the operation, and the operation's syntax to ask the binder about.
VALUES, OUTCOMES, STATEMENTS = Rules(), Rules(), Rules()

_SPLIT = frozenset((tree.Constant, tree.Not, tree.And, tree.Or, tree.Conditional, tree.Then))


class SelfReferenceError(Exception):
    """A variable that was taken to be always assigned is named in its own initialiser."""


class Body:
    """`paper` selects the rule set `fruja`."""

    def __init__(
        self, ask: Questions, watched: Watched, symbols: frozenset[str], paper: bool, caveats: Caveats
    ) -> None:
        self.ask = ask
        self.program = ask.program
        self.outline = ask.outline
        self.quote = ask.quote
        self.watched = watched
        self.symbols = symbols
        self.paper = paper
        self.caveats = caveats
        # Otherwise no read can fail whatever the names mean, and none is looked up.
        self.is_exact = paper or bool(watched.risky or watched.overwritten)
        self.branches = Branches(ask)
        # What must be assigned at each exit of the routine at hand, each with the error if it is not.
        self.outputs: list[Place] = []
        # For each switch around: where a `goto case` leads.
        self.switches: list[Callable[[op.GotoCase], tree.Label]] = []
        self.variables: list[Variable] = []
        self.places: dict[op.Symbol, Place] = {}
        self.functions: dict[op.Symbol, tree.Label] = {}
        # Whether a struct's leaves include the private references that Roslyn only warns of.
        self.is_strict = False
        self.unsure_elements: Sequence[tuple[int, int, str]] = ()
        # In a struct's constructor before C# 11.
        self.this: Place | None = None
        # Is a tuple's element used under both of its names?
        self.has_synonyms = False
        # Would a watched struct have more leaves if the lowering were strict?
        self.overlooks = False
        # The variables whose initialiser is being lowered.
        self.unfinished: set[op.Symbol | None] = set()
        # The bits of the watched variables, and how often one was read so far.
        self.unassigned = 0
        self.risky_reads = 0
        # The watched variables of each effect so far. A rule that only orders effects has no need of types
        # if its operands add nothing here, and most do not.
        self.effects: list[int] = []
        # What the rules have worked out, by their own keys.
        self.memo: dict[object, Any] = {}

    def value(self, operation: op.Operation) -> tree.Node | None:
        lowered: tree.Node | None = VALUES[type(operation)](self, operation, operation.at)
        return lowered

    def outcome(self, operation: op.Operation) -> tree.Node | None:
        rule = OUTCOMES.get(type(operation))
        return rule(self, operation, operation.at) if rule else unsplit(operation.at, self.value(operation))

    def statement(self, operation: op.Operation) -> tree.Node:
        lowered: tree.Node = STATEMENTS[type(operation)](self, operation, operation.at)
        return lowered

    def function_label(self, local: Local) -> tree.Label | None:
        """Of a local function that has a body."""
        if not (isinstance(local.holder, nodes.LocalFunction) and local.holder.body):
            return None
        return self.functions.setdefault(local, tree.Label(local.name))

    def disrupt(self) -> None:
        """Notes an effect that can change what is known of any variable."""
        if self.is_exact:
            self.effects.append(ANY_VARIABLE)

    def constant(self, at: op.Span, value: bool) -> tree.Constant:
        self.disrupt()
        return tree.Constant(at.start, at.end, value)

    def affected_since(self, mark: int) -> int:
        affected = 0
        for variables in self.effects[mark:]:
            affected |= variables
        return affected


def syntax(operation: op.Operation) -> nodes.Expression:
    return cast(nodes.Expression, operation.at)


def local_of(operation: op.Local) -> Local:
    return cast(Local, operation.symbol)


def is_split(node: tree.Node | None) -> bool:
    return type(node) in _SPLIT


def is_empty(node: tree.Node) -> bool:
    return type(node) is tree.Operation and not node.operands


def operation(at: op.Span, *operands: tree.Node | None) -> tree.Operation:
    return tree.Operation(at.start, at.end, [operand for operand in operands if operand])


def unsplit(at: op.Span, node: tree.Node | None) -> tree.Node | None:
    return operation(at, node) if type(node) in _SPLIT else node


def present(at: op.Span, node: tree.Node | None) -> tree.Node:
    return node or tree.Operation(at.start, at.end)


def sequence(at: op.Span, parts: Iterable[tree.Node | None]) -> tree.Node | None:
    """The parts in order (standard 9.4.4.23), with no node of its own unless there are several."""
    operands: Sequence[tree.Node] = [part for part in parts if part]
    if len(operands) > 1:
        return tree.Operation(at.start, at.end, operands)
    return operands[0] if operands else None
