"""The attributes that the compiler gives a meaning to. A source can name one through any alias."""

from collections.abc import Sequence
from typing import NamedTuple

from daverify.frontends.csharp.names.answers import Answer, known, some
from daverify.frontends.csharp.names.frozen import Frozen, freeze, thaw
from daverify.frontends.csharp.names.symbols import Definition, MaybeType, Resolver, Type
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt

_COMPILER = "System.Runtime.CompilerServices"
_NAMESPACES = {"Conditional": "System.Diagnostics", "Optional": "System.Runtime.InteropServices"}
# The SDK's own generators write the body of a partial method that has one of these.
_GENERATING = {
    "LoggerMessageAttribute": "Microsoft.Extensions.Logging",
    "LibraryImportAttribute": "System.Runtime.InteropServices",
    "JSImportAttribute": "System.Runtime.InteropServices.JavaScript",
}


class Usage(NamedTuple):
    """The arguments of one attribute: a library's values, or expressions that stand at `place`."""

    arguments: Sequence[object]
    place: Resolver


def usages(attributes: Sequence[Frozen], place: Resolver, name: str) -> list[Usage]:
    """`name` is without its namespace and its suffix."""
    found = []
    for frozen in attributes:
        if isinstance(frozen[0], str):
            if frozen[0] == name:
                found.append(Usage(frozen[1:], place))
        elif _means(attribute := thaw(frozen, nodes.Attribute), place, name):
            found.append(Usage([each.value for each in attribute.arguments], place))
    return found


def attribute_arguments(definition: Definition, name: str) -> list[Usage]:
    if name not in definition.usages:
        definition.usages[name] = [
            usage
            for part in definition.parts
            for usage in usages(part.data.attributes, part.around.inside(definition), name)
        ]
    return definition.usages[name]


def is_generated(attributes: Sequence[Frozen], place: Resolver) -> Answer:
    """Does a generator of the SDK implement the partial method with these attributes?"""
    answers: list[Answer] = []
    for frozen in (each for each in attributes if not isinstance(each[0], str)):
        kinds = _meanings(thaw(frozen, nodes.Attribute), place)
        keys = [each.key for each in kinds if isinstance(each, Type)]
        answers.append(known(any(f"{namespace}.{name}" in keys for name, namespace in _GENERATING.items())))
        for name in (each.name.rpartition(".")[2] for each in (() if keys else kinds)):
            if name in _GENERATING:
                answers.append(Doubt(name, f"`{name}` is not given, and its generator may write the body"))
    return some(answers)


def _meanings(attribute: nodes.Attribute, place: Resolver) -> list[MaybeType]:
    """With the suffix, and as written."""
    written = attribute.type
    if not isinstance(written, nodes.NamedType):
        return []
    suffixed = nodes.NamedType(0, 0, f"{written.name}Attribute", (), written.qualifier, written.alias)
    return [place.thawed(freeze(each)) for each in (suffixed, written)]


def _means(attribute: nodes.Attribute, place: Resolver, name: str) -> bool:
    if not isinstance(written := attribute.type, nodes.NamedType):
        return False
    keys = [each.key for each in _meanings(attribute, place) if isinstance(each, Type)]
    if f"{_NAMESPACES.get(name, _COMPILER)}.{name}Attribute" in keys:
        return True
    # Facts need no usings.
    return not any(key.endswith("Attribute") for key in keys) and f"{written.name}Attribute".startswith(
        f"{name}Attribute"
    )
