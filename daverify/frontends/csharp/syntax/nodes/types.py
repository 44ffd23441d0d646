"""Types as written. `var`, `dynamic`, `nint` and `nuint` are named types."""

from collections.abc import Sequence

from daverify.frontends.csharp.syntax.nodes.base import Expression, Identifier, Parameter, Type
from daverify.frontends.parsing.nodes import Syntax
from daverify.ir.record import record


@record
class PredefinedType(Type):
    """`int`, `string`, `void` and the like."""

    keyword: str


@record
class NamedType(Type):
    """`name<arguments>`, `qualifier.name` or `alias::name`."""

    name: str
    arguments: Sequence[Type] = ()
    qualifier: "NamedType | None" = None
    alias: str | None = None


@record
class OmittedType(Type):
    """Each argument of `Dictionary<,>`."""


@record
class NullableType(Type):
    element: Type


@record
class PointerType(Type):
    element: Type


@record
class ArrayType(Type):
    """`int[][,]` has the rank 1, and elements of the type `int[,]`."""

    element: Type
    rank: int


@record
class TupleElement(Syntax):
    type: Type
    name: Identifier | None


@record
class TupleType(Type):
    elements: Sequence[TupleElement]


@record
class FunctionPointerType(Type):
    """The last of the unnamed `parameters` is the result."""

    parameters: Sequence[Parameter]


@record
class RefType(Type):
    """`ref T` or `ref readonly T`: the type of a ref local, a ref field or a ref result."""

    element: Type
    readonly: bool


@record
class TypeExpression(Expression):
    """A predefined type before a dot, as in `int.MaxValue`."""

    type: Type
