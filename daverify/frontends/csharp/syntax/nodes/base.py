"""The kinds of node, and the parts that several kinds share."""

from collections.abc import Sequence

from daverify.frontends.parsing.nodes import Syntax
from daverify.ir.record import record


class Type(Syntax):
    __slots__ = ()


class Expression(Syntax):
    __slots__ = ()


class Pattern(Syntax):
    __slots__ = ()


class Statement(Syntax):
    __slots__ = ()


class Member(Syntax):
    """A member of a file, a namespace or a type. Its span includes its attributes and modifiers."""

    __slots__ = ()


@record
class Damaged(Expression):
    """Text that was skipped because of a syntax error. `words` are all that could be names in it.

    It is a whole body, a whole initialiser, or the only argument of an attribute or a constructor's
    initialiser. Damaged top-level statements are one expression statement of this.
    """

    message: str
    words: Sequence[str]


@record
class Identifier(Syntax):
    """A name where it is declared."""

    text: str


@record
class Argument(Syntax):
    """Also an element of a tuple. `ref_kind` is "", "ref", "out" or "in"."""

    name: str | None
    ref_kind: str
    value: Expression


@record
class Attribute(Syntax):
    """`target` is the word before the colon in `[return: A]`. An argument `P = 1` is an `Assignment`."""

    target: str | None
    type: Type
    arguments: Sequence[Argument]


@record
class Parameter(Syntax):
    """`modifiers` are among ref, out, in, readonly, scoped, this and params.

    A lambda's parameter may have no type. `__arglist` is a parameter of that name without a type. The
    receiver of an extension block may have an empty name.
    """

    attributes: Sequence[Attribute]
    modifiers: Sequence[str]
    type: Type | None
    name: Identifier
    default: Expression | None = None


@record
class TypeParameter(Syntax):
    attributes: Sequence[Attribute]
    variance: str
    name: Identifier


@record
class Constraint(Syntax):
    """`where name : ...`. `keywords` are among class, class?, struct, default, new() and allows ref struct.

    `unmanaged` and `notnull` stand among the types, since a type can have such a name.
    """

    name: str
    keywords: Sequence[str]
    types: Sequence[Type]
