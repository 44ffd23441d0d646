"""Expressions."""

from collections.abc import Sequence

from daverify.frontends.csharp.syntax.nodes.base import (
    Argument,
    Attribute,
    Expression,
    Identifier,
    Parameter,
    Pattern,
    Type,
)
from daverify.frontends.csharp.syntax.nodes.patterns import Designation
from daverify.frontends.csharp.syntax.nodes.statements import Block
from daverify.frontends.parsing.nodes import Syntax
from daverify.ir.record import record


@record
class Literal(Expression):
    """`kind` is integer, real, char, string, utf8, true, false, null or default. `text` is as written."""

    kind: str
    text: str


@record
class Interpolation(Syntax):
    """`{value,alignment:format}`."""

    value: Expression
    alignment: Expression | None
    format: str | None


@record
class InterpolatedString(Expression):
    """`texts` are the decoded pieces around the holes, so there is one more of them."""

    texts: Sequence[str]
    holes: Sequence[Interpolation]


@record
class Name(Expression):
    """`name<arguments>` or `alias::name`. So are `_`, `field`, `value` and `nameof`."""

    name: str
    arguments: Sequence[Type] = ()
    alias: str | None = None


@record
class This(Expression):
    pass


@record
class Base(Expression):
    pass


@record
class Parenthesized(Expression):
    inner: Expression


@record
class Tuple(Expression):
    elements: Sequence[Argument]


@record
class MemberAccess(Expression):
    """`target.name<arguments>`, or `target->name` with `pointer`."""

    target: Expression
    name: str
    arguments: Sequence[Type] = ()
    pointer: bool = False


@record
class Invocation(Expression):
    """Also `nameof(x)`, which only name lookup can tell from a call."""

    target: Expression
    arguments: Sequence[Argument]


@record
class ElementAccess(Expression):
    target: Expression
    arguments: Sequence[Argument]


@record
class ConditionalAccess(Expression):
    """`access` is all that runs only if `target` is not null. Its leftmost leaf is a `Receiver`.

    `a?.b.c()` has the access `Receiver.b.c()`, `a?.b?.c` has `Receiver.b?.c`, and `a?.b = c` has
    `Receiver.b = c`.
    """

    target: Expression
    access: Expression


@record
class Receiver(Expression):
    """The value that a conditional access tested. It spans the `?`."""


@record
class Unary(Expression):
    """A prefix operator: + - ! ~ ++ -- ^ & or *."""

    operator: str
    operand: Expression


@record
class Postfix(Expression):
    """++ -- or the null-forgiving !."""

    operator: str
    operand: Expression


@record
class Await(Expression):
    operand: Expression


@record
class Cast(Expression):
    type: Type
    operand: Expression


@record
class Binary(Expression):
    """Also && || and ??."""

    operator: str
    left: Expression
    right: Expression


@record
class Range(Expression):
    left: Expression | None
    right: Expression | None


@record
class Assignment(Expression):
    """`operator` is "=", "+=", "??=" and so on. In `r = ref x` the value is a `Ref`."""

    operator: str
    target: Expression
    value: Expression


@record
class Conditional(Expression):
    test: Expression
    when_true: Expression
    when_false: Expression


@record
class Is(Expression):
    """`x is T` has a pattern too."""

    operand: Expression
    pattern: Pattern


@record
class As(Expression):
    operand: Expression
    type: Type


@record
class Ref(Expression):
    """`ref x` anywhere but as an argument."""

    operand: Expression


@record
class ThrowExpression(Expression):
    value: Expression


@record
class Checked(Expression):
    """`checked(operand)`, or `unchecked(operand)` with `checked` off."""

    checked: bool
    operand: Expression


@record
class TypeOperator(Expression):
    """`keyword(type)`, for typeof, sizeof and default."""

    keyword: str
    type: Type


@record
class Intrinsic(Expression):
    """`__makeref(x)`, `__reftype(r)`, `__refvalue(r, type)`, `__arglist(...)` or `__arglist`."""

    keyword: str
    arguments: Sequence[Argument]
    type: Type | None = None


@record
class DeclarationExpression(Expression):
    """`out int x`, `var (a, b)`, or `int a` in a tuple that is deconstructed."""

    type: Type
    designation: Designation


@record
class Initializer(Expression):
    """Braces that fill an array, a collection or an object. An element can be an `Initializer` again."""

    elements: Sequence[Expression]


@record
class MemberInitializer(Expression):
    """`name = value`, or `[arguments] = value` without a name, in an object's `Initializer`."""

    name: str | None
    arguments: Sequence[Argument]
    value: Expression


@record
class ObjectCreation(Expression):
    """`new(...)` has no type."""

    type: Type | None
    arguments: Sequence[Argument]
    initializer: Initializer | None


@record
class AnonymousObject(Expression):
    """`new { A = 1, b }`: a named member is a `MemberInitializer`."""

    members: Sequence[Expression]


@record
class ArrayCreation(Expression):
    """`type` is that of the array, and None in `new[] { ... }`. `stack` is set by `stackalloc`."""

    type: Type | None
    sizes: Sequence[Expression]
    initializer: Initializer | None
    stack: bool = False


@record
class Collection(Expression):
    elements: Sequence[Expression]


@record
class Spread(Expression):
    """`..operand` in a `Collection`."""

    operand: Expression


@record
class With(Expression):
    operand: Expression
    initializer: Initializer


@record
class SwitchArm(Syntax):
    pattern: Pattern
    guard: Expression | None
    value: Expression


@record
class SwitchExpression(Expression):
    value: Expression
    arms: Sequence[SwitchArm]


@record
class Lambda(Expression):
    """Also `delegate (...) { ... }`. `modifiers` are among async and static."""

    attributes: Sequence[Attribute]
    modifiers: Sequence[str]
    result: Type | None
    parameters: Sequence[Parameter]
    body: Block | Expression


@record
class QueryClause(Syntax):
    """One clause, with its expressions in source order.

    from:    `from type variable in expressions[0]`
    let:     `let variable = expressions[0]`
    join:    `join type variable in expressions[0] on expressions[1] equals expressions[2] into into`
    into:    `into variable`, which continues the query
    where, orderby, select, group: only expressions
    """

    keyword: str
    expressions: Sequence[Expression]
    type: Type | None = None
    variable: Identifier | None = None
    into: Identifier | None = None


@record
class Query(Expression):
    clauses: Sequence[QueryClause]
