"""Syntax as plain data without positions, so that a type or a constant's value can travel in declarations."""

from collections.abc import Iterator, Sequence
from typing import Any, TypeVar

from daverify.frontends.csharp.syntax import nodes

_S = TypeVar("_S", bound=nodes.Syntax)
_Item = str | int | bool | None

# A simple type is its name. Anything else is a flat list in prefix order, since serialisers limit nesting.
Frozen = str | Sequence[Any]
_NODE, _SEQUENCE, _NUMBER = range(3)
_KEYWORD_MARK = "!"


def freeze(node: nodes.Syntax) -> Frozen:
    if type(node) is nodes.PredefinedType:
        return _KEYWORD_MARK + node.keyword
    if type(node) is nodes.NamedType and not (node.arguments or node.qualifier or node.alias):
        return node.name
    items: list[_Item] = []
    _write(node, items)
    return items


def _write(value: object, items: list[_Item]) -> None:
    if value is None or isinstance(value, str | bool):
        items.append(value)
    elif isinstance(value, nodes.Syntax):
        items += _NODE, type(value).__name__
        fields: Sequence[str] = value.__match_args__
        for field in fields[2:]:
            _write(getattr(value, field), items)
    elif isinstance(value, int):
        items += _NUMBER, value
    else:
        assert isinstance(value, list | tuple)
        items += _SEQUENCE, len(value)
        for element in value:
            _write(element, items)


def thaw(frozen: Frozen, kind: type[_S]) -> _S:
    node: object
    if not isinstance(frozen, str):
        node = _read(iter(frozen))
    elif frozen.startswith(_KEYWORD_MARK):
        node = nodes.PredefinedType(0, 0, frozen[1:])
    else:
        node = nodes.NamedType(0, 0, frozen)
    assert isinstance(node, kind)
    return node


def _read(items: Iterator[_Item]) -> object:
    mark = next(items)
    if type(mark) is not int:
        return mark
    detail = next(items)
    if mark == _NODE:
        kind = getattr(nodes, str(detail))
        return kind(0, 0, *[_read(items) for _ in kind.__match_args__[2:]])
    assert isinstance(detail, int)
    return detail if mark == _NUMBER else [_read(items) for _ in range(detail)]
