"""Files, namespaces, types and their members. A body is a block, the expression after `=>`, or None."""

from collections.abc import Sequence
from typing import NamedTuple

from daverify.frontends.csharp.syntax.nodes.base import (
    Argument,
    Attribute,
    Constraint,
    Expression,
    Identifier,
    Member,
    Parameter,
    Statement,
    Type,
    TypeParameter,
)
from daverify.frontends.csharp.syntax.nodes.statements import Block, Declarator
from daverify.frontends.csharp.syntax.nodes.types import NamedType
from daverify.frontends.parsing.nodes import Syntax
from daverify.ir.record import record
from daverify.source.text import SourceError


@record
class UsingDirective(Syntax):
    """`global using static target;` or `using alias = target;`. Only an alias can name any type."""

    is_global: bool
    is_static: bool
    alias: str | None
    target: Type


class Pragma(NamedTuple):
    """`#pragma warning`. Without `codes` it is about all warnings."""

    offset: int
    disables: bool
    codes: tuple[str, ...]


@record
class CompilationUnit(Syntax):
    """`symbols` are those in force after the file's #define and #undef. `statements` are top-level.

    `damage` are the syntax errors that cost only a part of the file. `switched_off` has the offsets at which
    each stretch of code that #if leaves out starts and ends. A `version` of None is the newest C#.

    In Razor, `unsure_code` are the attributes that may be only text, and `unsure_elements` those elements,
    each with its name, whose content may run later.
    """

    symbols: frozenset[str]
    extern_aliases: Sequence[Identifier]
    usings: Sequence[UsingDirective]
    attributes: Sequence[Attribute]
    statements: Sequence[Statement]
    members: Sequence[Member]
    damage: Sequence[SourceError] = ()
    switched_off: Sequence[tuple[int, int]] = ()
    version: str | None = None
    pragmas: Sequence[Pragma] = ()
    unsure_code: Sequence[tuple[int, int]] = ()
    unsure_elements: Sequence[tuple[int, int, str]] = ()


@record
class Namespace(Member):
    """A file-scoped one holds the rest of the file."""

    names: Sequence[str]
    extern_aliases: Sequence[Identifier]
    usings: Sequence[UsingDirective]
    members: Sequence[Member]


@record
class Declaration(Member):
    """Every member but a namespace."""

    attributes: Sequence[Attribute]
    modifiers: Sequence[str]


@record
class TypeDeclaration(Declaration):
    """`kind` is class, struct or interface, also for a record. A `ref struct` has the modifier ref.

    `parameters` are those of a primary constructor, and `base_arguments` what it passes to `bases[0]`.
    """

    kind: str
    is_record: bool
    name: Identifier
    type_parameters: Sequence[TypeParameter]
    parameters: Sequence[Parameter] | None
    bases: Sequence[Type]
    base_arguments: Sequence[Argument] | None
    constraints: Sequence[Constraint]
    members: Sequence[Member]


@record
class Extension(Declaration):
    """`extension<T>(receiver) { members }`."""

    type_parameters: Sequence[TypeParameter]
    receiver: Parameter
    constraints: Sequence[Constraint]
    members: Sequence[Member]


@record
class EnumMember(Syntax):
    attributes: Sequence[Attribute]
    name: Identifier
    value: Expression | None


@record
class Enum(Declaration):
    name: Identifier
    underlying: Type | None
    members: Sequence[EnumMember]


@record
class Delegate(Declaration):
    result: Type
    name: Identifier
    type_parameters: Sequence[TypeParameter]
    parameters: Sequence[Parameter]
    constraints: Sequence[Constraint]


@record
class Field(Declaration):
    """Also a constant, a fixed buffer or a field-like event: `modifiers` then holds const, fixed or event."""

    type: Type
    declarators: Sequence[Declarator]


@record
class Method(Declaration):
    """Also an operator, whose name is like "operator +", "operator checked -" or "operator true".

    A conversion is named "implicit operator", "explicit operator" or "explicit operator checked".
    `interface` is the one that an explicit implementation names.
    """

    result: Type
    interface: NamedType | None
    name: Identifier
    type_parameters: Sequence[TypeParameter]
    parameters: Sequence[Parameter]
    constraints: Sequence[Constraint]
    body: Block | Expression | None
    is_operator: bool = False


@record
class ConstructorInitializer(Syntax):
    """`keyword` is "this" or "base"."""

    keyword: str
    arguments: Sequence[Argument]


@record
class Constructor(Declaration):
    name: Identifier
    parameters: Sequence[Parameter]
    initializer: ConstructorInitializer | None
    body: Block | Expression | None


@record
class Finalizer(Declaration):
    name: Identifier
    body: Block | Expression | None


@record
class Accessor(Syntax):
    """`keyword` is get, set, init, add or remove."""

    attributes: Sequence[Attribute]
    modifiers: Sequence[str]
    keyword: str
    body: Block | Expression | None


@record
class Property(Declaration):
    """Also an indexer, named "this" and with `parameters`, or an event, with the modifier event.

    `int P => e;` has one get accessor, which spans `=> e;`.
    """

    type: Type
    interface: NamedType | None
    name: Identifier
    parameters: Sequence[Parameter]
    accessors: Sequence[Accessor]
    initializer: Expression | None
