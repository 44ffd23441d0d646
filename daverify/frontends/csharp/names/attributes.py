"""The attributes that the compiler gives a meaning to. A source can name one through any alias."""

from collections.abc import Sequence
from typing import NamedTuple

from daverify.frontends.csharp.names.frozen import Frozen, freeze, thaw
from daverify.frontends.csharp.names.symbols import Definition, Resolver, Type
from daverify.frontends.csharp.syntax import nodes

_COMPILER = "System.Runtime.CompilerServices"
_NAMESPACES = {"Conditional": "System.Diagnostics", "Optional": "System.Runtime.InteropServices"}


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


def _means(attribute: nodes.Attribute, place: Resolver, name: str) -> bool:
    written = attribute.type
    if not isinstance(written, nodes.NamedType):
        return False
    suffixed = nodes.NamedType(0, 0, f"{written.name}Attribute", (), written.qualifier, written.alias)
    kinds = [place.thawed(freeze(each)) for each in (suffixed, written)]
    keys = [each.key for each in kinds if isinstance(each, Type)]
    if f"{_NAMESPACES.get(name, _COMPILER)}.{name}Attribute" in keys:
        return True
    # Facts need no usings.
    return not any(key.endswith("Attribute") for key in keys) and suffixed.name.startswith(f"{name}Attribute")
