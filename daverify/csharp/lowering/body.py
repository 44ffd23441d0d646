"""The state of lowering one method, and the tables of rules by kind of syntax.

An expression is lowered in one of three ways. As a *value*, only what it reads and assigns counts, and it is
None if that is nothing. As an *outcome*, it keeps apart what is assigned when it is true and when it is
false, where it has such a rule. A *condition* is an outcome that is tested, so that it may be a constant.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

from daverify.core import tree
from daverify.core.method import Initialiser, UnsupportedError, Variable
from daverify.csharp.lowering.caveats import Caveats
from daverify.csharp.lowering.places import Place
from daverify.csharp.names.types import UNKNOWN, Type
from daverify.csharp.semantics.binder import Binder
from daverify.csharp.semantics.meanings import Local
from daverify.csharp.syntax import nodes

_Rule = TypeVar("_Rule", bound=Callable[..., tree.Node | None])

# The type that an expression is converted to, worked out only if it matters.
Expected = Callable[[], Type]

# The effect of a jump, a constant or a local function: it can change what is known of any variable.
ANY_VARIABLE = -1


class Rules(dict[type, Callable[..., Any]]):
    def rule(self, *kinds: type) -> Callable[[_Rule], _Rule]:
        def register(function: _Rule) -> _Rule:
            self.update(dict.fromkeys(kinds, function))
            return function

        return register

    def __missing__(self, kind: type) -> Callable[..., Any]:
        raise UnsupportedError(f"there is no rule for {kind.__name__} in this place")


VALUES, OUTCOMES, CONVERSIONS, STATEMENTS = Rules(), Rules(), Rules(), Rules()

_SPLIT = frozenset((tree.Constant, tree.Not, tree.And, tree.Or, tree.Conditional, tree.Then))


class Frame:
    """What belongs to one routine: the method itself, a lambda or a local function."""

    def __init__(self, result: Expected = UNKNOWN.itself) -> None:
        self.result = result
        self.outputs: list[Place] = []
        self.labels: dict[str, list[tuple[nodes.Syntax, tree.Label]]] = {}
        self.breaks: list[tree.Label] = []
        self.continues: list[tree.Label] = []
        self.switches: list[Callable[[nodes.GotoCase], tree.Label]] = []
        self.is_iterator = False


class Body:
    """`paper` selects the rule set `fruja`. `scope` is the syntax that a new variable is in scope in."""

    def __init__(self, binder: Binder, scope: nodes.Syntax, text: str, symbols: frozenset[str], paper: bool):
        self.binder = binder
        self.program = binder.context.program
        self.scope = scope
        self.text = text
        self.symbols = symbols
        self.paper = paper
        self.frame = Frame()
        self.variables: list[Variable] = []
        self.places: dict[Local, Place] = {}
        # Where each name that is no local was last used.
        self.free_uses: dict[str, int] = {}
        self.initialisers: list[Initialiser] = []
        self.caveats = Caveats()
        # The variables that are not assigned where they are declared, and how often one was read so far.
        self.unassigned = 0
        self.risky_reads = 0
        # The variables of each effect so far. A rule that only orders effects has no need of types if its
        # operands add nothing here, and most do not.
        self.effects: list[int] = []

    def value(self, node: nodes.Expression) -> tree.Node | None:
        lowered: tree.Node | None = VALUES[type(node)](self, node)
        return lowered

    def outcome(self, node: nodes.Expression) -> tree.Node | None:
        rule = OUTCOMES.get(type(node))
        return rule(self, node) if rule else unsplit(node, self.value(node))

    def converted(self, node: nodes.Expression, target: Expected) -> tree.Node | None:
        """A value whose meaning may depend on the type that it is converted to."""
        rule = CONVERSIONS.get(type(node))
        lowered: tree.Node | None = rule(self, node, target) if rule else VALUES[type(node)](self, node)
        return lowered

    def statement(self, node: nodes.Statement) -> tree.Node:
        lowered: tree.Node = STATEMENTS[type(node)](self, node)
        return lowered

    def constant(self, at: nodes.Syntax, value: bool) -> tree.Constant:
        self.effects.append(ANY_VARIABLE)
        return tree.Constant(at.start, at.end, value)

    def affected_since(self, mark: int) -> int:
        affected = 0
        for variables in self.effects[mark:]:
            affected |= variables
        return affected

    def declare(self, name: str, kind: Type | nodes.Type | Expected) -> Local:
        local = Local(name, self.scope.start, self.scope.end, kind, self.binder.context)
        self.binder.declare(local)
        return local

    def quote(self, node: nodes.Syntax) -> str:
        """The source of a node, short enough for a message."""
        text = " ".join(self.text[node.start : min(node.end, node.start + 200)].split())
        return f"`{text}`" if len(text) <= 50 else f"`{text[:47]}...`"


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


def bare(node: nodes.Expression) -> nodes.Expression:
    """Without parentheses, `checked` and the null-forgiving `!`, none of which has a rule."""
    while True:
        if type(node) is nodes.Parenthesized:
            node = node.inner
        elif type(node) is nodes.Checked or (type(node) is nodes.Postfix and node.operator == "!"):
            node = node.operand
        else:
            return node
