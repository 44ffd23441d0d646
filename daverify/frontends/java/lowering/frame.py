"""The state of lowering one body, and the tables through which the rules call each other."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

from daverify.frontends.java.lowering.draft import Draft
from daverify.frontends.java.names.locals import Entered, Locals, LocalVariable, Moment
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import method, tree
from daverify.ir.record import record
from daverify.ir.tree import Node

_Rule = TypeVar("_Rule", bound=Callable[..., Any])
# Each appends to its list the nodes of an expression that is evaluated for its value.
VALUE_RULES: dict[type, Callable[["Frame", Any, list[Node]], None]] = {}
CONDITION_RULES: dict[type, Callable[["Frame", Any], Node]] = {}
STATEMENT_RULES: dict[type, Callable[["Frame", Any], Node]] = {}


def lowers(rules: dict[type, Any], *kinds: type) -> Callable[[_Rule], _Rule]:
    def register(rule: _Rule) -> _Rule:
        rules.update(dict.fromkeys(kinds, rule))
        return rule

    return register


class Local(LocalVariable):
    """`tracked` is None for a parameter or a pattern's variable, which is always assigned.

    `fixed_by` is the declaration of a final variable that has its value from the start. A local is
    `skippable` in the later groups of the switch block that declares it.
    """

    __slots__ = ("fixed_by", "frame", "is_primitive", "skippable", "stored_in", "tracked", "uses")

    def __init__(self, declaration: n.Declarator | n.TypePattern, frame: "Frame") -> None:
        self.name = declaration.name
        self.declaration = declaration
        self.constant = None
        self.frame = frame
        self.tracked: method.Variable | None = None
        self.fixed_by: n.Syntax | None = None
        self.is_primitive = self.skippable = False
        self.uses = 0
        # The lambda or the inner class's body that has assigned it last.
        self.stored_in: Frame | None = None


class Capture(NamedTuple):
    """A read of a variable of the outer frame `owner`. `site` is its place in the inner frame."""

    read: tree.Read
    owner: "Frame"
    site: Node | None


class Bindings(NamedTuple):
    """JLS 6.3.1: the pattern variables that a condition introduces."""

    when_true: Sequence[Local] = ()
    when_false: Sequence[Local] = ()


NO_BINDINGS = Bindings()


@record
class Target:
    """What a jump can name. `jumps` counts those that arrive, so not those that a `finally` block cancels.

    It is `named` once there is any jump to it.
    """

    label: tree.Label
    jumps: int = 0
    named: bool = False
    boolean: bool = False


class Frame:
    """A method, a class's initialisers or a lambda, inside the frame that it can capture from.

    A `boundary` is a method or a named class: the blank final fields beyond it count as assigned.
    """

    # A record's compact constructor, which may not assign the fields.
    is_compact = False
    # A lambda, before which each final variable from outside is taken to be assigned.
    assigned_by: n.Syntax | None = None
    # The guard of a switch label, while it is lowered.
    guard: n.Expression | None = None
    exit_checks: Callable[[int, int], Sequence[tree.Read]] | None = None
    bindings = NO_BINDINGS
    # JLS 14.22: whether the last statement can complete normally.
    alive = True
    yield_target: Target | None = None
    pending_finalizers = 0

    def __init__(
        self, draft: Draft, scope: Locals, parent: "Frame | None", *, boundary: bool = False
    ) -> None:
        self.draft = draft
        self.scope = scope
        self.parent = parent
        self.boundary = boundary
        self.moments = draft.output.moments
        self.is_lambda = parent is not None and parent.draft is draft
        self.fields: dict[str, method.Variable] = {}
        self.captures: list[Capture] = []
        # Whether a name that is no local of `scope` can still be a tracked variable.
        self.sees_locals: bool = parent is not None and (parent.sees_locals or bool(parent.scope.variables))
        self.sees_fields: bool = parent is not None and parent.sees_fields and not boundary
        # The nodes that stand for `assigned_by` ahead of each store to a field.
        self.earlier_stores: list[tree.Operation] = []
        self.jumps: list[Target] = []
        # By label, or "" for the innermost.
        self.break_targets: dict[str, Target] = {}
        self.continue_targets: dict[str, Target] = {}

    def note_scope(self, node: n.Syntax) -> None:
        """What is below the node has the same scope, unless that is noted too."""
        if self.moments is not None:
            self.moments[node] = Moment(self.scope)

    def collect(self, expression: n.Expression, nodes: list[Node]) -> None:
        """Its scope is that of the node above it."""
        VALUE_RULES[type(expression)](self, expression, nodes)

    def optional_value(self, expression: n.Expression | None) -> Node | None:
        """None if the expression has no bearing on any variable."""
        if expression is None:
            return None
        if self.moments is not None:
            self.note_scope(expression)
        nodes: list[Node] = []
        VALUE_RULES[type(expression)](self, expression, nodes)
        return spanning(expression, nodes) if nodes else None

    def value(self, expression: n.Expression) -> Node:
        return self.optional_value(expression) or tree.Operation(expression.start, expression.end)

    def condition(self, expression: n.Expression) -> Node:
        """Also sets `bindings`."""
        if self.moments is not None:
            self.note_scope(expression)
        return CONDITION_RULES[type(expression)](self, expression)

    def statement(self, statement: n.Statement) -> Node:
        """Also sets `alive`."""
        if self.moments is not None:
            self.note_scope(statement)
        self.alive = True
        return STATEMENT_RULES[type(statement)](self, statement)

    def enter(self, variables: Sequence[Local] = ()) -> Entered:
        """Opens a scope, which `leave` closes."""
        mark = self.scope.entered
        for variable in variables:
            self.scope.enter(variable, variable.name)
        return mark

    def leave(self, mark: Entered, end: int) -> None:
        if mark is self.scope.entered:
            return
        for declared in self.scope.leave(mark):
            if isinstance(declared, Local) and declared.tracked:
                declared.tracked.scope_end = end

    def hides_tracked(self, name: str) -> bool:
        """Whether a variable of that name is tracked in this frame or in one around it."""
        frame: Frame | None = self
        while frame:
            local = frame.scope.variables.get(name)
            if (isinstance(local, Local) and local.tracked) or name in frame.fields:
                return True
            frame = frame.parent
        return False


def spanning(source: n.Syntax, nodes: list[Node]) -> Node:
    """One node with the span of `source`, which evaluates `nodes` in turn."""
    if len(nodes) == 1 and nodes[0].start == source.start and nodes[0].end == source.end:
        return nodes[0]
    return tree.Operation(source.start, source.end, nodes)
