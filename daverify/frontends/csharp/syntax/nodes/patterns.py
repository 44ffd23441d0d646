"""Patterns, and the designations that name their variables."""

from collections.abc import Sequence

from daverify.frontends.csharp.syntax.nodes.base import Expression, Identifier, Pattern, Type
from daverify.frontends.parsing.nodes import Syntax
from daverify.ir.record import record


@record
class TupleDesignation(Syntax):
    """The `(a, (b, _))` of `var (a, (b, _))`."""

    elements: "Sequence[Identifier | TupleDesignation]"


# The identifier `_` is a discard.
Designation = Identifier | TupleDesignation


@record
class DiscardPattern(Pattern):
    pass


@record
class ConstantPattern(Pattern):
    """If `value` is a name like `A.B` or `A<T>.B`, only lookup can tell whether it is a type instead."""

    value: Expression


@record
class TypePattern(Pattern):
    """`T x`, or a type alone that cannot be read as an expression, like `int` or `A[]`."""

    type: Type
    designation: Identifier | None


@record
class VarPattern(Pattern):
    designation: Designation


@record
class RelationalPattern(Pattern):
    operator: str
    value: Expression


@record
class NotPattern(Pattern):
    operand: Pattern


@record
class BinaryPattern(Pattern):
    """`operator` is "and" or "or"."""

    operator: str
    left: Pattern
    right: Pattern


@record
class ParenthesizedPattern(Pattern):
    inner: Pattern


@record
class Subpattern(Syntax):
    """`A.B: pattern` has the path ("A", "B"). A positional one may have an empty path."""

    path: Sequence[str]
    pattern: Pattern


@record
class RecursivePattern(Pattern):
    """`type (positional) { properties } designation`, with at least one of the two lists."""

    type: Type | None
    positional: Sequence[Subpattern] | None
    properties: Sequence[Subpattern] | None
    designation: Identifier | None


@record
class ListPattern(Pattern):
    elements: Sequence[Pattern]
    designation: Identifier | None


@record
class SlicePattern(Pattern):
    pattern: Pattern | None
