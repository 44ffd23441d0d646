"""`new`, `stackalloc`, initialisers and collection expressions."""

from daverify.frontends.csharp.syntax import nodes as n
from daverify.frontends.csharp.syntax.grammar.common import GRAMMAR, Enclosed, Ended, enclosed_list, rule
from daverify.frontends.csharp.syntax.grammar.types import array_type
from daverify.frontends.parsing.tokens import Token

# `{ x = 1 }` assigns the variable x in an array, but sets the member x in an object.
enclosed_list("array_elements", "{", "variable_initializer", "}", trailing_comma=True)
enclosed_list("object_elements", "{", "object_element", "}", trailing_comma=True)
enclosed_list("target_typed_arguments", "NEW(", "argument", ")")
enclosed_list("collection", "[", "collection_element", "]", trailing_comma=True)
GRAMMAR.choice("variable_initializer", "value array_initializer")
GRAMMAR.choice("object_element", "expression array_initializer")
GRAMMAR.choice("member_value", "value object_initializer")
GRAMMAR.choice("collection_element", "expression")
GRAMMAR.optional("optional_object_initializer", "object_initializer")
GRAMMAR.optional("optional_array_initializer", "array_initializer")
GRAMMAR.optional("optional_ranks", "ranks")


@rule("array_initializer : array_elements", "object_initializer : object_elements")
def initializer(braces: Enclosed[n.Expression]) -> n.Initializer:
    start, elements, end = braces
    return n.Initializer(start, end, elements)


@rule("object_element : MEMBER = member_value")
def member_initializer(name: Token, _equals: Token, value: n.Expression) -> n.Expression:
    return n.MemberInitializer(name.start, value.end, name.text, (), value)


@rule("object_element : INDEX[ arguments_items ] = member_value")
def index_initializer(
    opener: Token, arguments: list[n.Argument], _close: Token, _equals: Token, value: n.Expression
) -> n.Expression:
    return n.MemberInitializer(opener.start, value.end, None, arguments, value)


@rule("primary : new element_type arguments optional_object_initializer")
def object_creation(
    keyword: Token, created: n.Type | None, arguments: Enclosed[n.Argument], filling: n.Initializer | None
) -> n.Expression:
    return n.ObjectCreation(
        keyword.start, filling.end if filling else arguments[2], created, arguments[1], filling
    )


@rule("primary : new element_type object_initializer")
def creation_without_arguments(keyword: Token, created: n.Type, filling: n.Initializer) -> n.Expression:
    return n.ObjectCreation(keyword.start, filling.end, created, (), filling)


@rule("primary : new target_typed_arguments optional_object_initializer")
def target_typed_creation(
    keyword: Token, arguments: Enclosed[n.Argument], filling: n.Initializer | None
) -> n.Expression:
    return object_creation(keyword, None, arguments, filling)


@rule("primary : new object_initializer")
def anonymous_object(keyword: Token, members: n.Initializer) -> n.Expression:
    return n.AnonymousObject(keyword.start, members.end, members.elements)


_ALLOCATIONS = ("primary : new", "primary : stackalloc")


@rule(
    *[
        f"{start} element_type [ expressions ] optional_ranks optional_array_initializer"
        for start in _ALLOCATIONS
    ]
)
def sized_array(
    keyword: Token,
    element: n.Type,
    _open: Token,
    sizes: list[n.Expression],
    close: Token,
    ranks: list[Ended[int]] | None,
    filling: n.Initializer | None,
) -> n.Expression:
    created = array_type(element, [(len(sizes), close.end), *(ranks or ())])
    end = (filling or created).end
    return n.ArrayCreation(keyword.start, end, created, sizes, filling, keyword.text == "stackalloc")


@rule(*[f"{start} {shape} array_initializer" for start in _ALLOCATIONS for shape in ("array_type", "rank")])
def filled_array(keyword: Token, shape: n.Type | Ended[int], filling: n.Initializer) -> n.Expression:
    created = shape if isinstance(shape, n.Type) else None
    return n.ArrayCreation(keyword.start, filling.end, created, (), filling, keyword.text == "stackalloc")


@rule("primary : collection")
def collection(brackets: Enclosed[n.Expression]) -> n.Expression:
    start, elements, end = brackets
    return n.Collection(start, end, elements)


@rule("collection_element : SPREAD expression")
def spread(dots: Token, operand: n.Expression) -> n.Expression:
    return n.Spread(dots.start, operand.end, operand)
