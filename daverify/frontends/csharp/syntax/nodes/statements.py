"""Statements."""

from collections.abc import Sequence

from daverify.frontends.csharp.syntax.nodes.base import (
    Attribute,
    Constraint,
    Expression,
    Identifier,
    Parameter,
    Pattern,
    Statement,
    Type,
    TypeParameter,
)
from daverify.frontends.parsing.nodes import Syntax
from daverify.ir.record import record


@record
class Block(Statement):
    statements: Sequence[Statement]


@record
class Empty(Statement):
    pass


@record
class ExpressionStatement(Statement):
    expression: Expression


@record
class Declarator(Syntax):
    """`name = value`, where the value can be an `Initializer`. Only a fixed buffer has a `size`."""

    name: Identifier
    value: Expression | None
    size: Expression | None = None


@record
class LocalDeclaration(Statement):
    """`modifiers` are among const, scoped, await and using. In a statement's head it spans no semicolon."""

    modifiers: Sequence[str]
    type: Type
    declarators: Sequence[Declarator]


@record
class LocalFunction(Statement):
    """An extern one has no body."""

    attributes: Sequence[Attribute]
    modifiers: Sequence[str]
    result: Type
    name: Identifier
    type_parameters: Sequence[TypeParameter]
    parameters: Sequence[Parameter]
    constraints: Sequence[Constraint]
    body: Block | Expression | None


@record
class Labelled(Statement):
    label: Identifier
    body: Statement


@record
class If(Statement):
    test: Expression
    then: Statement
    otherwise: Statement | None


@record
class SwitchLabel(Syntax):
    """`default:` has no pattern."""

    pattern: Pattern | None
    guard: Expression | None


@record
class SwitchSection(Syntax):
    labels: Sequence[SwitchLabel]
    statements: Sequence[Statement]


@record
class Switch(Statement):
    value: Expression
    sections: Sequence[SwitchSection]


@record
class While(Statement):
    test: Expression
    body: Statement


@record
class Do(Statement):
    body: Statement
    test: Expression


@record
class For(Statement):
    """It has a declaration or initialisers, never both."""

    declaration: LocalDeclaration | None
    initializers: Sequence[Expression]
    test: Expression | None
    steps: Sequence[Expression]
    body: Statement


@record
class Foreach(Statement):
    """`variable` is a `DeclarationExpression`, or a `Tuple` of them."""

    awaits: bool
    variable: Expression
    collection: Expression
    body: Statement


@record
class Break(Statement):
    pass


@record
class Continue(Statement):
    pass


@record
class Goto(Statement):
    label: str


@record
class GotoCase(Statement):
    """`goto default;` has no value."""

    value: Expression | None


@record
class Return(Statement):
    value: Expression | None


@record
class Throw(Statement):
    value: Expression | None


@record
class YieldReturn(Statement):
    value: Expression


@record
class YieldBreak(Statement):
    pass


@record
class Catch(Syntax):
    type: Type | None
    name: Identifier | None
    filter: Expression | None
    body: Block


@record
class Try(Statement):
    body: Block
    catches: Sequence[Catch]
    finalizer: Block | None


@record
class ContextBlock(Statement):
    """`keyword { ... }`, for checked, unchecked and unsafe."""

    keyword: str
    body: Block


@record
class Lock(Statement):
    value: Expression
    body: Statement


@record
class Using(Statement):
    awaits: bool
    resource: LocalDeclaration | Expression
    body: Statement


@record
class Fixed(Statement):
    declaration: LocalDeclaration
    body: Statement
