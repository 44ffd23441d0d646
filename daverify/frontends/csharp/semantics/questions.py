"""What can be asked about one body. The rules ask each other through this, and `binder.Binder` answers."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import NamedTuple

from daverify.frontends.csharp.names.answers import YES, Answer
from daverify.frontends.csharp.names.members import Found, Group
from daverify.frontends.csharp.names.outline import Local, Outline
from daverify.frontends.csharp.names.scopes import Context, Namespace
from daverify.frontends.csharp.names.symbols import MaybeType, Member, Parameter, Resolver, Type
from daverify.frontends.csharp.names.types import DYNAMIC
from daverify.frontends.csharp.semantics.values import Folded
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt
from daverify.ir.record import record


@record
class Placeholder(nodes.Expression):
    """A value of this type, in a call that the source only implies. With no type it is `out var`."""

    type: MaybeType | None


@record
class Projection(nodes.Expression):
    """A lambda that a query implies. The type of its `result` does not depend on who calls it."""

    arity: int
    result: Callable[[], MaybeType]


def placeholder(kind: MaybeType | None) -> Placeholder:
    return Placeholder(-1, -1, kind)


def by_value(*values: nodes.Expression) -> list[nodes.Argument]:
    return [nodes.Argument(value.start, value.end, None, "", value) for value in values]


class Value(NamedTuple):
    """Not a declared member, but its type is known: a tuple's element, or anything dynamic."""

    type: MaybeType


class Absent(Doubt):
    """A type whose members are all given has none of this name. It may be an extension's."""

    __slots__ = ()


Meaning = Local | Doubt | Value | Namespace | Type | Group


class Call(NamedTuple):
    """A method with the arguments that may fit it. `parameters` and `targets` have an entry per argument.

    In an extension's call the receiver is the first of the `arguments`. `found` is None for an operator that
    the language defines, and for a dynamic call.
    """

    found: Found | None
    result: MaybeType
    arguments: Sequence[nodes.Argument] = ()
    targets: Sequence[MaybeType] = ()
    parameters: Sequence[Parameter] = ()
    applies: Answer = YES
    is_expanded: bool = False
    is_lifted: bool = False
    # A lambda or a method group is taken by the type that it has by itself.
    needs_natural_type: bool = False
    # Those of a generic method, as they are written or inferred.
    type_arguments: Sequence[MaybeType] = ()


DYNAMIC_CALL = Call(None, DYNAMIC)


class Undecided(Doubt):
    """Which method is called is not known. If `is_closed`, it is one of the `candidates`."""

    __slots__ = ("candidates", "is_closed")

    def __init__(self, cause: Doubt, candidates: Sequence[Call] = (), is_closed: bool = False) -> None:
        super().__init__(cause.name, cause.reason)
        self.candidates = candidates
        self.is_closed = is_closed


Resolution = Call | Undecided


def candidates_of(resolution: Resolution) -> Sequence[Call]:
    return [resolution] if isinstance(resolution, Call) else resolution.candidates


def agreed(resolution: Resolution, part: Callable[[Call], MaybeType]) -> MaybeType:
    """A type that is the same whichever method is called."""
    if isinstance(resolution, Call):
        return part(resolution)
    kinds = {part(each) for each in resolution.candidates} if resolution.is_closed else set()
    return kinds.pop() if len(kinds) == 1 else resolution.derived()


def result_of(resolution: Resolution) -> MaybeType:
    return agreed(resolution, lambda call: call.result)


def target_in(resolution: Resolution, value: nodes.Expression) -> MaybeType:
    """The type that this argument is converted to."""

    def target(call: Call) -> MaybeType:
        pairs = zip(call.arguments, call.targets, strict=True)
        return next((kind for argument, kind in pairs if argument.value is value), DYNAMIC)

    return agreed(resolution, target)


class Questions(ABC):
    """With `short_circuits`, `true || b` and `false && b` are constants, as they are in Fruja's paper."""

    def __init__(self, context: Context, outline: Outline, text: str, short_circuits: bool) -> None:
        self.context = context
        self.program = context.program
        self.outline = outline
        self.text = text
        self.short_circuits = short_circuits
        # The types of a pattern's variables, which are all found at once.
        self.bound: dict[nodes.Pattern, dict[nodes.Identifier, MaybeType]] = {}

    @abstractmethod
    def context_at(self, node: nodes.Syntax) -> Context:
        """`context`, with the type parameters of the local functions around the node."""

    @abstractmethod
    def meaning(self, node: nodes.Name | nodes.MemberAccess) -> Meaning: ...

    @abstractmethod
    def type_of(self, node: nodes.Expression) -> MaybeType:
        """The type that an expression has by itself."""

    @abstractmethod
    def target_of(self, node: nodes.Expression) -> MaybeType | None:
        """The type that its place converts it to, if any."""

    @abstractmethod
    def local_type(self, local: Local) -> MaybeType: ...

    @abstractmethod
    def delegate(self, function: nodes.Lambda) -> MaybeType:
        """The type that a lambda is converted to."""

    @abstractmethod
    def can_end(self, function: nodes.Lambda) -> bool:
        """Whether control can get to the end of its block."""

    @abstractmethod
    def function(self, node: nodes.LocalFunction) -> Member: ...

    @abstractmethod
    def constant(self, node: nodes.Expression) -> Folded: ...

    @abstractmethod
    def forget_constant(self, node: nodes.Expression) -> None: ...

    @abstractmethod
    def resolution(self, node: nodes.Syntax) -> Resolution:
        """What a call, a creation, an element access or an operator runs."""

    @abstractmethod
    def method_group(self, node: nodes.Expression, arguments: Sequence[nodes.Argument]) -> Resolution:
        """What the method group `node` would run for these arguments."""

    @abstractmethod
    def supposing(self, function: nodes.Lambda, parameters: Sequence[MaybeType]) -> "Questions":
        """The answers inside a lambda, if its parameters have these types."""

    @abstractmethod
    def at(self, place: Resolver) -> "Questions":
        """For a constant expression that stands in a declaration."""

    def resolve(self, syntax: nodes.Type) -> MaybeType:
        return self.context_at(syntax).resolve(syntax)

    def type_arguments(self, node: nodes.Name | nodes.MemberAccess) -> tuple[MaybeType, ...]:
        return tuple([self.resolve(each) for each in node.arguments]) if node.arguments else ()

    def parent(self, node: nodes.Syntax) -> nodes.Syntax | None:
        return self.outline.parents.get(node)

    def quote(self, node: nodes.Syntax) -> str:
        """The source of a node, short enough for a message."""
        text = " ".join(self.text[node.start : min(node.end, node.start + 200)].split())
        return f"`{text}`" if len(text) <= 50 else f"`{text[:47]}...`"

    def unbound(self, node: nodes.Syntax) -> Doubt:
        """For code that has no meaning with the declarations that are given."""
        quoted = self.quote(node)
        return Doubt(quoted.strip("`"), f"what {quoted} means is not given")
