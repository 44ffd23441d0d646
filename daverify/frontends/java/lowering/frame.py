"""The state of lowering one body, and the tables through which the rules call each other."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, NamedTuple, cast

from daverify.frontends.java.lowering.draft import Draft
from daverify.frontends.java.names.locals import LocalVariable
from daverify.frontends.java.names.scopes import Class, Scope
from daverify.frontends.java.operations.conditions import truth_of
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import method, tree
from daverify.ir import operations as op
from daverify.ir.binder import Cases
from daverify.ir.completion import Completes
from daverify.ir.tree import Node

# Each appends to its list the nodes of an expression that is evaluated for its value.
VALUE_RULES: dict[type, Callable[["Frame", Any, list[Node]], None]] = {}
CONDITION_RULES: dict[type, Callable[["Frame", Any], Node]] = {}
STATEMENT_RULES: dict[type, Callable[["Frame", Any], Node]] = {}


def syntax(operation: op.Operation) -> n.Expression:
    return cast(n.Expression, operation.at)


def variable_of(operation: op.Local | op.Declared) -> LocalVariable:
    return cast(LocalVariable, operation.symbol)


class Local:
    """`tracked` is None for a parameter or a pattern's variable, which is always assigned.

    A local is `skippable` in the later groups of the switch block that declares it.
    """

    __slots__ = ("frame", "skippable", "stored_in", "tracked", "uses", "variable")

    def __init__(self, variable: LocalVariable, frame: "Frame") -> None:
        self.variable = variable
        self.frame = frame
        self.tracked: method.Variable | None = None
        self.skippable = False
        self.uses = 0
        # The lambda or the inner class's body that has assigned it last.
        self.stored_in: Frame | None = None


class Capture(NamedTuple):
    """A read of a variable of the outer frame `owner`. `site` is its place in the inner frame."""

    read: tree.Read
    owner: "Frame"
    site: Node | None
    is_field: bool


class Frame:
    """A method, a class's initialisers or a lambda, inside the frame that it can capture from.

    A `boundary` is a method or a named class: the blank final fields beyond it count as assigned.
    """

    # A record's compact constructor, which may not assign the fields.
    is_compact = False
    # A lambda, before which each final variable from outside is taken to be assigned.
    assigned_by: op.Span | None = None
    # The guard of a switch label, while it is lowered.
    guard: op.Span | None = None
    exit_checks: Callable[[int, int], Sequence[tree.Read]] | None = None
    pending_finalizers = 0

    def __init__(self, draft: Draft, owner: Class, parent: "Frame | None", *, boundary: bool = False) -> None:
        self.draft = draft
        self.owner = owner
        self.parent = parent
        self.boundary = boundary
        self.reading = draft.output.reading
        # The scope of the condition that is being lowered.
        self.scope: Scope = owner
        self.locals: dict[op.Symbol, Local] = parent.locals if parent else {}
        self.is_lambda = parent is not None and parent.draft is draft
        self.fields: dict[str, method.Variable] = {}
        self.captures: list[Capture] = []
        # Whether a name that is no local of its own can still be a tracked variable.
        self.sees_locals: bool = parent is not None and parent.sees_locals
        self.sees_fields: bool = parent is not None and parent.sees_fields and not boundary
        # The nodes that stand for `assigned_by` ahead of each store that dead code can excuse.
        self.earlier_stores: list[tree.Operation] = []
        # The switch expressions that stand as conditions.
        self.boolean_results: set[tree.Label] = set()

    def collect(self, expression: op.Operation, nodes: list[Node]) -> None:
        VALUE_RULES[type(expression)](self, expression, nodes)

    def optional_value(self, expression: op.Operation | None) -> Node | None:
        """None if the expression has no bearing on any variable."""
        if expression is None:
            return None
        nodes: list[Node] = []
        VALUE_RULES[type(expression)](self, expression, nodes)
        return spanning(expression.at, nodes) if nodes else None

    def value(self, expression: op.Operation) -> Node:
        return self.optional_value(expression) or tree.Operation(expression.at.start, expression.at.end)

    def condition(self, expression: op.Operation) -> Node:
        if type(expression) is op.Convert:
            self.scope, expression = self.reading.moments[expression.at], expression.operand
        return CONDITION_RULES[type(expression)](self, expression)

    def statement(self, statement: op.Operation) -> Node:
        return STATEMENT_RULES[type(statement)](self, statement)

    # What `ir.completion` asks. A constant and an exhaustive switch only take paths away.

    @cached_property
    def can_complete(self) -> Completes:
        return Completes(self)

    def truth(self, test: op.Convert) -> bool | None:
        return self.draft.settle(truth_of(syntax(test), self.reading.moments[test.at]), None)

    def cases(self, switch: op.Switch) -> Cases:
        assert isinstance(switch.at, n.Switch)
        return Cases(self.draft.settle(self.reading.is_exhaustive(switch.at), False))


def spanning(source: op.Span, nodes: list[Node]) -> Node:
    """One node with the span of `source`, which evaluates `nodes` in turn."""
    if len(nodes) == 1 and nodes[0].start == source.start and nodes[0].end == source.end:
        return nodes[0]
    return tree.Operation(source.start, source.end, nodes)


def preceded(first: Sequence[Node], node: Node) -> Node:
    return tree.Block(node.start, node.end, [*first, node]) if first else node
