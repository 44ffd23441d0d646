"""The state of lowering one body, and the tables through which the rules call each other."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

from daverify.core import method, tree
from daverify.core.record import record
from daverify.core.tree import Node
from daverify.java.names.scopes import Field, Locals, Variable
from daverify.java.syntax import nodes as n

NOT_INITIALISED = "var.might.not.have.been.initialized"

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


class Output:
    """What lowering one file gives."""

    def __init__(self, text: str, schirmer: bool) -> None:
        self.text = text
        self.schirmer = schirmer
        self.methods: list[method.Method] = []
        self.anonymous_classes: dict[str, int] = {}


class Draft:
    """A method in the making. Its lambdas share it."""

    def __init__(self, output: Output) -> None:
        self.output = output
        self.variables: list[method.Variable] = []
        self.assumptions: dict[str, None] = {}
        self.initialisers: list[method.Initialiser] = []
        self.unknown: str | None = None
        self.has_finals = False
        # Counts the nodes that matter to the analysis. An expression that adds none can be left out.
        self.effects = 0

    def track(self, name: str, start: int, end: int, final: bool) -> method.Variable:
        final = final and not self.output.schirmer  # His rules know no definite unassignment.
        variable = method.Variable(method.next_bit(self.variables), name, NOT_INITIALISED, start, end, final)
        self.variables.append(variable)
        self.has_finals |= final
        return variable

    def finish(self, name: str, start: int, end: int, routine: tree.Routine) -> None:
        if not self.variables:
            routine = tree.Routine(routine.start, routine.end, tree.Block(routine.start, routine.end))
        assumptions = list(self.assumptions) if self.variables else ()
        body = None if self.unknown else routine
        self.output.methods.append(
            method.Method(
                name, start, end, self.variables, body, self.unknown, assumptions, self.initialisers
            )
        )


class Local(Variable):
    """`tracked` is None for a parameter or a pattern's variable, which is always assigned.

    `fixed_by` is the declaration of a final variable that has its value from the start.
    """

    __slots__ = ("fixed_by", "frame", "tracked", "uses")

    def __init__(self, name: str, declared: str | None, frame: "Frame") -> None:
        super().__init__(name, declared, frame.scope)
        self.frame = frame
        self.tracked: method.Variable | None = None
        self.fixed_by: n.Syntax | None = None
        self.uses = 0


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

    def __init__(
        self, draft: Draft, scope: Locals, parent: "Frame | None", *, boundary: bool = False
    ) -> None:
        self.draft = draft
        self.scope = scope
        self.parent = parent
        self.boundary = boundary
        self.is_lambda = parent is not None and parent.draft is draft
        # A record's compact constructor, which may not assign the fields.
        self.is_compact = False
        self.fields: dict[Field, method.Variable] = {}
        self.captures: list[Capture] = []
        # Whether a name that is no local of `scope` can still be a tracked variable.
        self.sees_locals: bool = parent is not None and (parent.sees_locals or bool(parent.scope.variables))
        self.sees_fields: bool = parent is not None and parent.sees_fields and not boundary
        # A lambda, before which each final variable from outside is taken to be assigned.
        self.assigned_by: n.Syntax | None = None
        # The nodes that say so ahead of each store to a field.
        self.earlier_stores: list[tree.Operation] = []
        self.exit_checks: Callable[[int, int], Sequence[tree.Read]] | None = None

        self.bindings = NO_BINDINGS
        # JLS 14.22: whether the last statement can complete normally.
        self.alive = True
        self.jumps: list[Target] = []
        # By label, or "" for the innermost.
        self.break_targets: dict[str, Target] = {}
        self.continue_targets: dict[str, Target] = {}
        self.yield_target: Target | None = None
        self.pending_finalizers = 0

    def collect(self, expression: n.Expression, nodes: list[Node]) -> None:
        VALUE_RULES[type(expression)](self, expression, nodes)

    def optional_value(self, expression: n.Expression | None) -> Node | None:
        """None if the expression has no bearing on any variable."""
        if expression is None:
            return None
        nodes: list[Node] = []
        VALUE_RULES[type(expression)](self, expression, nodes)
        return spanning(expression, nodes) if nodes else None

    def value(self, expression: n.Expression) -> Node:
        return self.optional_value(expression) or tree.Operation(expression.start, expression.end)

    def condition(self, expression: n.Expression) -> Node:
        """Also sets `bindings`."""
        return CONDITION_RULES[type(expression)](self, expression)

    def statement(self, statement: n.Statement) -> Node:
        """Also sets `alive`."""
        self.alive = True
        return STATEMENT_RULES[type(statement)](self, statement)

    def enter(self, variables: Sequence[Local] = ()) -> int:
        """Opens a scope, which `leave` closes."""
        mark = self.scope.mark()
        for variable in variables:
            self.scope.enter(variable, variable.name)
        return mark

    def leave(self, mark: int, end: int) -> None:
        for declared in self.scope.leave(mark):
            if isinstance(declared, Local) and declared.tracked:
                declared.tracked.scope_end = end

    def assume(self, assumption: str) -> None:
        self.draft.assumptions[assumption] = None


def spanning(source: n.Syntax, nodes: list[Node]) -> Node:
    """One node with the span of `source`, which evaluates `nodes` in turn."""
    if len(nodes) == 1 and nodes[0].start == source.start and nodes[0].end == source.end:
        return nodes[0]
    return tree.Operation(source.start, source.end, nodes)
