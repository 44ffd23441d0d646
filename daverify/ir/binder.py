"""What an analysis can ask a front end about the operations of one body. Each answer is found on demand."""

from collections.abc import Collection, Hashable, Sequence
from typing import Literal, NamedTuple, Protocol

from daverify.ir import operations as op
from daverify.ir.doubt import Doubt
from daverify.ir.flow_errors import FlowError
from daverify.ir.kinds import Constant, Kind, TypeArguments
from daverify.ir.links import Field, Target


class Binding(NamedTuple):
    """What an operation does once its operands are evaluated.

    identity: nothing. built-in: what the language itself defines. field: it reaches a field.
    call: it runs the method, accessor or operator `name`. group: it names methods, but calls none.
    scope: it names a type or a package.
    """

    sort: Literal["identity", "built-in", "field", "call", "group", "scope"]
    # Qualified. A built-in member is "length", "has value" or "value".
    name: str = ""
    # No source declares it, so its name says what it does.
    is_library: bool = False
    is_static: bool = False
    # It fails if its receiver or operand is null.
    dereferences: bool = False
    # It can fail in a way that neither that nor the kinds of its operands show. Every call can.
    can_throw: bool = False
    # It gets its receiver or an operand by reference, and may change it.
    takes_reference: bool = False
    # The compiler leaves it out, with its operands. None if it may or may not run.
    is_omitted: bool | None = False
    # The front end's own symbol for what is called.
    declared: Hashable = None


IDENTITY, BUILT_IN, SCOPE = Binding("identity"), Binding("built-in"), Binding("scope")


class Component(NamedTuple):
    """A field, or what a getter gives."""

    member: Field | Target
    kind: Kind


class Cases(NamedTuple):
    """`exhaustive` says that no value passes all the cases by. No value enters the `unreachable`."""

    exhaustive: bool | Doubt
    unreachable: Collection[op.Case] = ()


class Conditions(Protocol):
    """What reachability depends on."""

    def truth(self, test: op.Convert) -> bool | Doubt | None:
        """None if it is no constant."""

    def cases(self, switch: op.Switch) -> Cases: ...


class Jumps(Conditions, Protocol):
    def case_of(self, switch: op.Switch, jump: op.GotoCase) -> op.Case | None: ...


class Binder(Jumps, Protocol):
    def kind(self, operation: op.Operation) -> Kind:
        """Of its value. Of a pattern, the type that it names."""

    def constant(self, operation: op.Operation) -> Constant | None: ...

    def named_type(self, literal: op.Literal) -> Kind | None:
        """The `T` of `typeof(T)` or `T.class`."""

    def type_arguments(self, operation: op.Operation) -> TypeArguments:
        """Of the method, property or field that it uses."""

    def instantiated(self, kind: Kind, given: TypeArguments) -> Kind:
        """With these in place of the body's type parameters."""

    def pieces(self, text: op.Interpolation) -> Sequence[str] | None:
        """What stands around its holes. None if it is not just these and the holes' values as text."""

    def binding(self, operation: op.Operation) -> Binding | Doubt: ...

    def passing(self, argument: op.Argument) -> Literal["value", "out", "reference"] | Doubt:
        """An `out` variable is the callee's only until it returns. A `reference` may be kept for later."""

    def is_output(self, parameter: op.Declared) -> bool: ...

    def storage(self, symbol: op.Symbol) -> Literal["own", "shared", "alias"]:
        """Other code can change a `shared` variable at any time. An `alias` is a local that refers to one."""

    def mask(self, operation: op.Operation) -> int:
        """The bits, among the method's variables, of the variable or field that it names, or 0.

        Of the method itself, or a call of another constructor: the fields that it answers for.
        """

    def caught(self, clause: op.Catch) -> Sequence[Kind]: ...

    def at_end(self, function: op.Function) -> FlowError | Doubt | None:
        """The error, if control gets to its end."""

    def parts(self, pattern: op.PartsPattern, matched: Kind) -> Sequence[Sequence[Component]] | None:
        """For each of its parts, the members that lead to the value which that tests. None if not known."""


class Body(NamedTuple):
    function: op.Function
    binder: Binder
