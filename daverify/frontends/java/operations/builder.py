"""The state of the pass over a file and over one of its bodies, and the table of rules by kind of syntax."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from daverify.frontends.java.names.declarations import Describer
from daverify.frontends.java.names.locals import Locals, LocalVariable, Moment
from daverify.frontends.java.names.scopes import Class
from daverify.frontends.java.operations.conditions import enhanced_by_labels, truth_of
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import operations as op
from daverify.ir.binder import Cases
from daverify.ir.completion import Completes
from daverify.ir.doubt import Doubt, Likely, assume
from daverify.ir.record import record
from daverify.ir.tree import Label

_Rule = TypeVar("_Rule", bound=Callable[..., Any])
RULES: dict[type, Callable[["Builder", Any], op.Operation]] = {}


def rule(*kinds: type, table: dict[type, Any] = RULES) -> Callable[[_Rule], _Rule]:
    def register(function: _Rule) -> _Rule:
        table.update(dict.fromkeys(kinds, function))
        return function

    return register


class Answers:
    """A few scopes depend on types, and types on scopes. So a pass uses the answers of the one before."""

    def __init__(self) -> None:
        self.enhanced: dict[n.Switch, bool | Likely[bool]] = {}
        self.superclasses: dict[n.New, Class | Likely[Class] | Doubt] = {}


@record
class ClassCode:
    """The operations of a class. An anonymous one has no `node`. `methods` lacks those not yet asked for."""

    owner: Class
    node: n.ClassDeclaration | None
    body: n.ClassBody
    is_in_body: bool
    statics: list[op.Operation]
    instance: list[op.Operation]
    methods: dict[n.Method, op.Function]
    inner: "list[ClassCode]"


class FilePass:
    """What one pass over a file has found, beside the operations themselves."""

    def __init__(self, text: str, version: int, describer: Describer, answers: Answers) -> None:
        self.text = text
        self.version = version
        self.describer = describer
        self.answers = answers
        # The questions that this pass has taken from `answers`.
        self.asked_enhanced: list[n.Switch] = []
        self.asked_superclass: list[n.New] = []
        # What is below a node has the same scope, unless that is noted too.
        self.moments: dict[op.Span, Moment] = {}
        self.classes: dict[op.Span, ClassCode] = {}
        # The jumps that lead nowhere, and what the scope after an `if` rests on.
        self.errors: dict[op.Operation, str] = {}
        self.assumptions: dict[op.If, list[Doubt]] = {}
        self.anonymous_classes: dict[str, int] = {}


class Ordinarily:
    """The ordinary answers about conditions, and the `doubts` that they rest on."""

    def __init__(self, file: FilePass) -> None:
        self._file = file
        self.doubts: list[Doubt] = []
        self.can_complete = Completes(self)

    def truth(self, test: op.Convert) -> bool | None:
        assert isinstance(test.at, n.Expression)
        return assume(truth_of(test.at, self._file.moments[test.at]), self.doubts)

    def cases(self, switch: op.Switch) -> Cases:
        file, node = self._file, switch.at
        assert isinstance(node, n.Switch)
        if (answer := enhanced_by_labels(node, file.moments[node], file.version)) is not None:
            return Cases(answer)
        file.asked_enhanced.append(node)
        return Cases(assume(file.answers.enhanced.get(node, False), self.doubts))


class Bindings(NamedTuple):
    """JLS 6.3.1: the pattern variables that a condition introduces."""

    when_true: Sequence[LocalVariable] = ()
    when_false: Sequence[LocalVariable] = ()


_NO_BINDINGS = Bindings()


class JumpScope(NamedTuple):
    """What jumps can name: by label, or "" for the innermost. None can leave a lambda or an expression."""

    breaks: dict[str, Label]
    continues: dict[str, Label]
    result: Label | None = None


class Builder:
    """Of a method or a class's initialisers. Only a class that `is_in_body` can see the locals of another."""

    def __init__(self, file: FilePass, scope: Locals, is_in_body: bool) -> None:
        self.file = file
        self.scope = scope
        self.is_in_body = is_in_body
        self.jumps = JumpScope({}, {})
        self.named: set[Label] = set()
        self.bindings: dict[op.Operation, Bindings] = {}

    @cached_property
    def ordinarily(self) -> Ordinarily:
        return Ordinarily(self.file)

    def build(self, node: n.Syntax) -> op.Operation:
        return RULES[type(node)](self, node)

    def note_scope(self, node: n.Syntax) -> None:
        self.file.moments[node] = self.scope.now()

    def statement(self, node: n.Statement) -> op.Operation:
        self.file.moments[node] = self.scope.now()
        return RULES[type(node)](self, node)

    def converted(self, node: n.Expression) -> op.Convert:
        return op.Convert(node, RULES[type(node)](self, node))

    def scoped(
        self, node: n.Expression, bound: Sequence[LocalVariable] = (), is_test: bool = False
    ) -> op.Convert:
        """An expression whose scope can differ from that of the node above it."""
        mark = self.enter(bound)
        self.note_scope(node)
        built = op.Convert(node, RULES[type(node)](self, node), "test" if is_test else "value")
        self.leave(mark, node.end)
        return built

    def test(self, node: n.Expression, bound: Sequence[LocalVariable] = ()) -> op.Convert:
        return self.scoped(node, bound, is_test=True)

    def receiver(self, node: n.Expression) -> op.Convert:
        return op.Convert(node, self.build(node), "receiver")

    def arguments(self, values: Sequence[n.Expression]) -> list[op.Argument]:
        return [op.Argument(each, RULES[type(each)](self, each)) for each in values]

    def introduced(self, condition: op.Convert) -> Bindings:
        return self.bindings.get(op.bare(condition.operand), _NO_BINDINGS)

    def enter(self, variables: Sequence[LocalVariable] = ()) -> int:
        """Opens a scope, which `leave` closes."""
        mark = len(self.scope.entered)
        for variable in variables:
            self.scope.enter(variable, variable.name)
        return mark

    def leave(self, mark: int, end: int) -> None:
        if mark < len(self.scope.entered):
            self.scope.leave(mark, end)

    def parameter(self, node: n.Parameter) -> op.Declared:
        name, types = node.declarator, node.types
        variable = LocalVariable(name, node.end)
        variable.is_primitive = (
            bool(types) and type(types[0]) is n.PrimitiveType and not (name.dimensions or node.variadic)
        )
        variable.fixed_by = node if len(types) > 1 or n.has_modifier(node.modifiers, "final") else None
        self.enter([variable])
        return op.Declared(name, variable)
