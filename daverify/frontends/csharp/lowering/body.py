"""The state of lowering one method, and the tables of rules by kind of syntax.

An expression is lowered in one of three ways. As a *value*, only what it reads and assigns counts, and it is
None if that is nothing. As an *outcome*, it keeps apart what is assigned when it is true and when it is
false, where it has such a rule. A *condition* is an outcome that is tested, so that it may be a constant.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

from daverify.frontends.csharp.lowering.caveats import ANY_VARIABLE, Caveats
from daverify.frontends.csharp.lowering.places import Place
from daverify.frontends.csharp.lowering.watched import Watched
from daverify.frontends.csharp.semantics.outline import Local
from daverify.frontends.csharp.semantics.questions import Questions
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import tree
from daverify.ir.method import UnsupportedError, Variable

_Rule = TypeVar("_Rule", bound=Callable[..., tree.Node | None])


class Rules(dict[type, Callable[..., Any]]):
    def rule(self, *kinds: type) -> Callable[[_Rule], _Rule]:
        def register(function: _Rule) -> _Rule:
            self.update(dict.fromkeys(kinds, function))
            return function

        return register

    def __missing__(self, kind: type) -> Callable[..., Any]:
        raise UnsupportedError(f"there is no rule for {kind.__name__} in this place")


VALUES, OUTCOMES, STATEMENTS = Rules(), Rules(), Rules()

_SPLIT = frozenset((tree.Constant, tree.Not, tree.And, tree.Or, tree.Conditional, tree.Then))


class Frame:
    """What belongs to one routine: the method itself, a lambda or a local function."""

    def __init__(self) -> None:
        # What must be assigned at each exit, each with the error if it is not.
        self.outputs: list[Place] = []
        self.labels: dict[str, list[tree.Label]] = {}
        self.breaks: list[tree.Label] = []
        self.continues: list[tree.Label] = []
        self.switches: list[Callable[[nodes.GotoCase], tree.Label]] = []
        self.is_iterator = False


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
        self.frame = Frame()
        self.variables: list[Variable] = []
        self.places: dict[Local, Place] = {}
        self.functions: dict[Local, tree.Label] = {}
        # In a struct's constructor before C# 11.
        self.this: Place | None = None
        # Is a tuple's element used under both of its names?
        self.has_synonyms = False
        # The variables whose initialiser is being lowered.
        self.unfinished: set[Local] = set()
        # The bits of the watched variables, and how often one was read so far.
        self.unassigned = 0
        self.risky_reads = 0
        # The watched variables of each effect so far. A rule that only orders effects has no need of types
        # if its operands add nothing here, and most do not.
        self.effects: list[int] = []
        # What the rules have worked out, by their own keys.
        self.memo: dict[object, Any] = {}

    def value(self, node: nodes.Expression) -> tree.Node | None:
        lowered: tree.Node | None = VALUES[type(node)](self, node)
        return lowered

    def outcome(self, node: nodes.Expression) -> tree.Node | None:
        rule = OUTCOMES.get(type(node))
        return rule(self, node) if rule else unsplit(node, self.value(node))

    def statement(self, node: nodes.Statement) -> tree.Node:
        lowered: tree.Node = STATEMENTS[type(node)](self, node)
        return lowered

    def disrupt(self) -> None:
        """Notes an effect that can change what is known of any variable."""
        if self.is_exact:
            self.effects.append(ANY_VARIABLE)

    def constant(self, at: nodes.Syntax, value: bool) -> tree.Constant:
        self.disrupt()
        return tree.Constant(at.start, at.end, value)

    def affected_since(self, mark: int) -> int:
        affected = 0
        for variables in self.effects[mark:]:
            affected |= variables
        return affected


def is_split(node: tree.Node | None) -> bool:
    return type(node) in _SPLIT


def is_empty(node: tree.Node) -> bool:
    return type(node) is tree.Operation and not node.operands


def operation(at: nodes.Syntax, *operands: tree.Node | None) -> tree.Operation:
    return tree.Operation(at.start, at.end, [operand for operand in operands if operand])


def unsplit(at: nodes.Syntax, node: tree.Node | None) -> tree.Node | None:
    return operation(at, node) if type(node) in _SPLIT else node


def present(at: nodes.Syntax, node: tree.Node | None) -> tree.Node:
    return node or tree.Operation(at.start, at.end)


def sequence(at: nodes.Syntax, parts: Iterable[tree.Node | None]) -> tree.Node | None:
    """The parts in order (standard 9.4.4.23), with no node of its own unless there are several."""
    operands: Sequence[tree.Node] = [part for part in parts if part]
    if len(operands) > 1:
        return tree.Operation(at.start, at.end, operands)
    return operands[0] if operands else None
