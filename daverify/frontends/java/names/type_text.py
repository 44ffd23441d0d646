"""Types of the syntax tree as the strings of `daverify.formats.jvm.data`."""

import re
from collections.abc import Sequence

from daverify.formats.jvm.data import TypeParameters
from daverify.frontends.java.syntax import nodes as n

_WILDCARDS = {"extends": "?+", "super": "?-"}
_INNERMOST_ARGUMENTS = re.compile(r"<[^<>]*>")


def type_text(declared: n.Type, dimensions: int = 0) -> str:
    """The arguments of all its parts follow the last one: `A<B>.C<D>` gives `A.C<B,D>`."""
    if type(declared) is n.ClassType:
        text = declared.name
        if declared.arguments:
            text = f"{text}<{','.join([type_text(each) for each in declared.arguments])}>"
    elif type(declared) is n.PrimitiveType:
        text = declared.name
    elif type(declared) is n.ArrayType:
        return type_text(declared.element, dimensions + 1)
    elif type(declared) is n.AnnotatedType:
        return type_text(declared.type, dimensions)
    else:
        assert type(declared) is n.Wildcard
        return _WILDCARDS[declared.relation] + type_text(declared.bound) if declared.bound else "?"
    return text + "[]" * dimensions if dimensions else text


def raw_text(declared: n.Type, dimensions: int = 0) -> str:
    """Without its arguments."""
    while True:
        if type(declared) is n.ClassType or type(declared) is n.PrimitiveType:
            return declared.name + "[]" * dimensions
        if type(declared) is n.ArrayType:
            declared, dimensions = declared.element, dimensions + 1
        else:
            assert type(declared) is n.AnnotatedType
            declared = declared.type


def without_arguments(text: str) -> str:
    count = text.count("<")
    while count:
        text, count = _INNERMOST_ARGUMENTS.subn("", text)
    return text


def parameter_text(parameter: n.Parameter) -> str:
    return type_text(parameter.types[0], len(parameter.declarator.dimensions) + parameter.variadic)


def type_parameters(parameters: Sequence[n.TypeParameter]) -> TypeParameters:
    return tuple([(each.name, tuple(map(type_text, each.bounds))) for each in parameters])
