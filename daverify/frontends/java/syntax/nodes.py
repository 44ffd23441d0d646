"""The syntax tree. Spans are exact, so that a tool can edit the text by them."""

from collections.abc import Sequence

from daverify.frontends.parsing.nodes import Syntax as Syntax
from daverify.frontends.parsing.nodes import children as children
from daverify.frontends.parsing.nodes import walk as walk
from daverify.ir.record import record
from daverify.source.text import SourceError


class Type(Syntax):
    __slots__ = ()


class Expression(Syntax):
    __slots__ = ()


class Pattern(Syntax):
    __slots__ = ()


class Statement(Syntax):
    __slots__ = ()


@record
class Modifiers(Syntax):
    words: tuple[str, ...]
    annotations: list["Annotation"]


@record
class Member(Syntax):
    """A member of a file or a class. Its span includes its modifiers."""

    modifiers: Modifiers | None


def has_modifier(modifiers: Modifiers | None, word: str) -> bool:
    return modifiers is not None and word in modifiers.words


# Types


@record
class PrimitiveType(Type):
    """Also `void`."""

    name: str


@record
class ClassType(Type):
    """`name` is dotted, and may be `var`. `arguments` and `annotations` are those of all its parts."""

    name: str
    arguments: Sequence[Type] = ()
    annotations: Sequence["Annotation"] = ()
    diamond: bool = False


@record
class ArrayType(Type):
    element: Type
    dimension: "Dimension"


@record
class Wildcard(Type):
    """`relation` is "", "extends" or "super"."""

    relation: str = ""
    bound: Type | None = None


@record
class AnnotatedType(Type):
    annotations: Sequence["Annotation"]
    type: Type


@record
class Dimension(Syntax):
    """`[]`, or `[size]` in an array creation."""

    annotations: Sequence["Annotation"] = ()
    size: Expression | None = None


@record
class TypeParameter(Syntax):
    annotations: Sequence["Annotation"]
    name: str
    bounds: Sequence[Type]


# Variables and patterns


@record
class Declarator(Syntax):
    """`name[] = value`. The name and its dimensions end at `head_end`."""

    name: str
    head_end: int
    dimensions: Sequence[Dimension] = ()
    value: Expression | None = None


@record
class Parameter(Syntax):
    """Also a record component and the variable of a `catch` or an enhanced `for`.

    It has several `types` in a multi-catch and none in an implicit lambda. A receiver is named `this`.
    """

    modifiers: Modifiers | None
    types: Sequence[Type]
    declarator: Declarator
    variadic: bool = False


@record
class TypePattern(Pattern):
    """`type name`. The pattern `_` has no type."""

    modifiers: Modifiers | None
    type: Type | None
    name: str


@record
class RecordPattern(Pattern):
    type: Type
    components: Sequence[Pattern]


# Expressions


@record
class Literal(Expression):
    """`kind` is INTEGER, FLOATING, CHARACTER, STRING, TEXT_BLOCK, true, false or null.

    `text` is as written, except that unicode escapes are translated.
    """

    kind: str
    text: str


@record
class Name(Expression):
    name: str


@record
class Select(Expression):
    """`target.name`, where `target` may also name a package or a class. The `.` is at `dot`."""

    target: Expression
    name: str
    dot: int


@record
class This(Expression):
    """`word` is `this` or `super`, which `qualifier.` may precede."""

    word: str
    qualifier: Expression | None = None


@record
class ClassLiteral(Expression):
    type: Type


@record
class Parenthesised(Expression):
    inner: Expression


def unparenthesised(expression: Expression) -> Expression:
    while type(expression) is Parenthesised:
        expression = expression.inner
    return expression


def is_plain_this(expression: Expression) -> bool:
    inner = unparenthesised(expression)
    return type(inner) is This and inner.word == "this" and not inner.qualifier


@record
class Index(Expression):
    array: Expression
    index: Expression


@record
class Call(Expression):
    """`target.name(arguments)`. An explicit constructor invocation has the name `this` or `super`."""

    target: Expression | None
    type_arguments: Sequence[Type]
    name: str
    arguments: Sequence[Expression]


@record
class MethodReference(Expression):
    target: Expression | Type
    type_arguments: Sequence[Type]
    name: str


@record
class New(Expression):
    outer: Expression | None
    type_arguments: Sequence[Type]
    type: Type
    arguments: Sequence[Expression]
    body: "ClassBody | None"


@record
class ArrayInitialiser(Expression):
    elements: Sequence[Expression]


@record
class NewArray(Expression):
    element: Type
    dimensions: list[Dimension]
    initialiser: ArrayInitialiser | None = None


@record
class Unary(Expression):
    """`+`, `-`, `~` or `!`."""

    operator: str
    operand: Expression


@record
class Increment(Expression):
    """`++` or `--`."""

    operator: str
    operand: Expression
    prefix: bool


@record
class Binary(Expression):
    left: Expression
    operator: str
    right: Expression


@record
class Assignment(Expression):
    """`operator` is `=`, `+=` and so on."""

    target: Expression
    operator: str
    value: Expression


@record
class Conditional(Expression):
    test: Expression
    when_true: Expression
    when_false: Expression


@record
class Cast(Expression):
    types: Sequence[Type]
    operand: Expression


@record
class InstanceOf(Expression):
    operand: Expression
    test: Type | Pattern


@record
class Lambda(Expression):
    parameters: Sequence[Parameter]
    body: "Expression | Block"


@record
class SwitchCase(Syntax):
    """One `case` or `default` with what follows it. `case null, default` has a label and is `default`.

    The label ends at `head_end`. A `rule` (`->`) has one statement; in a switch expression, an
    `ExpressionStatement` there is the value.
    """

    labels: Sequence[Expression | Pattern]
    guard: Expression | None
    default: bool
    head_end: int
    rule: bool = False
    statements: Sequence[Statement] = ()


@record
class SwitchExpression(Expression):
    selector: Expression
    cases: Sequence[SwitchCase]


@record
class Annotation(Expression):
    """An element `name = value` is an `Assignment`."""

    name: str
    elements: Sequence[Expression] = ()


# Statements


@record
class Damaged(Expression):
    """Skipped text: the only statement of a body, a field's value, or an enum constant's argument."""

    message: str


@record
class Block(Statement):
    statements: Sequence[Statement]


@record
class Empty(Statement):
    pass


@record
class LocalVariables(Statement):
    """Its span takes in the `;`, except in a `for` header or a resource list."""

    modifiers: Modifiers | None
    type: Type
    declarators: Sequence[Declarator]


@record
class LocalClass(Statement):
    declaration: "ClassDeclaration"


@record
class ExpressionStatement(Statement):
    expression: Expression


@record
class If(Statement):
    test: Expression
    then: Statement
    otherwise: Statement | None = None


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
    initialisers: Sequence[Statement]
    test: Expression | None
    updates: Sequence[Statement]
    body: Statement


@record
class ForEach(Statement):
    variable: Parameter
    collection: Expression
    body: Statement


@record
class Switch(Statement):
    selector: Expression
    cases: Sequence[SwitchCase]


@record
class Labelled(Statement):
    label: str
    body: Statement


@record
class Break(Statement):
    label: str | None


@record
class Continue(Statement):
    label: str | None


@record
class Yield(Statement):
    value: Expression


@record
class Return(Statement):
    value: Expression | None


@record
class Throw(Statement):
    value: Expression


@record
class Assert(Statement):
    test: Expression
    detail: Expression | None


@record
class Synchronized(Statement):
    lock: Expression
    body: Block


@record
class Catch(Syntax):
    parameter: Parameter
    body: Block


@record
class Try(Statement):
    resources: Sequence[LocalVariables | Expression]
    body: Block
    catches: Sequence[Catch]
    finalizer: Block | None


# Declarations


@record
class Field(Member):
    type: Type
    declarators: Sequence[Declarator]


@record
class Method(Member):
    """A constructor has no `result`, and a compact one no `parameters` either.

    `default` is the value of an annotation interface's element.
    """

    type_parameters: Sequence[TypeParameter]
    result: Type | None
    name: str
    parameters: Sequence[Parameter] | None
    dimensions: Sequence[Dimension]
    throws: Sequence[Type]
    body: Block | None
    default: Expression | None = None


@record
class Initialiser(Member):
    body: Block


@record
class EnumConstant(Member):
    name: str
    arguments: Sequence[Expression]
    body: "ClassBody | None"


@record
class ClassBody(Syntax):
    members: Sequence[Member]


@record
class ClassDeclaration(Member):
    """`kind` is class, interface, enum, record or @interface."""

    kind: str
    name: str
    type_parameters: Sequence[TypeParameter]
    components: Sequence[Parameter]
    extends: Sequence[Type]
    implements: Sequence[Type]
    permits: Sequence[Type]
    body: ClassBody


@record
class Package(Member):
    name: str


@record
class Import(Member):
    """`kind` is "", "static" or "module". `name` lacks the `.*` of an import `on_demand`."""

    kind: str
    name: str
    on_demand: bool


@record
class Directive(Syntax):
    """`words` are `requires`, `exports` and so on, with modifiers. `targets` follow `to` or `with`."""

    words: tuple[str, ...]
    name: str
    targets: Sequence[str] = ()


@record
class Module(Member):
    open: bool
    name: str
    directives: Sequence[Directive]


@record
class CompilationUnit(Syntax):
    """`members` are classes or a module; a compact source file also has fields and methods there."""

    package: Package | None
    imports: Sequence[Import]
    members: Sequence[Member]
    damage: Sequence[SourceError] = ()
