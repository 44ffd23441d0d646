"""The values of constants (ECMA-335 II.22.9) and the arguments of attributes (II.23.3)."""

import struct
from typing import Any

from daverify.formats.assembly.metadata import Attribute, compressed

_FORMATS = dict(enumerate("?HbBhHiIqQfd", 2))
_STRING, _VECTOR, _NULL = 0x0E, 0x1D, 0xFF
_MOST_DECIMALS = 28


def constant(element: int, data: bytes) -> Any:
    """A string is in UTF-16 code units."""
    if element == _STRING:
        return "".join(map(chr, struct.unpack_from(f"<{len(data) // 2}H", data)))
    return struct.unpack_from(f"<{_FORMATS[element]}", data)[0] if element in _FORMATS else None


def decimal(attribute: Attribute) -> str:
    """The digits that a DecimalConstant stands for."""
    scale, negative, high, middle, low = struct.unpack_from("<2xBB3I", attribute[1])
    if scale > _MOST_DECIMALS:
        raise ValueError("a decimal has too many places")
    digits = str(high << 64 | middle << 32 | low).zfill(scale + 1)
    return "-" * bool(negative) + (f"{digits[:-scale]}.{digits[-scale:]}" if scale else digits)


def argument(attribute: Attribute) -> Any:
    """The first one, which is a number, a string or an array of those. None if the constructor has none."""
    signature, data = attribute
    if not signature[1]:
        return None
    if signature[3] != _VECTOR:
        return _value(signature[3], data, 2)[0]
    values, at = [], 6
    for _ in range(struct.unpack_from("<i", data, 2)[0]):
        value, at = _value(signature[4], data, at)
        values.append(value)
    return values


def text(attribute: Attribute) -> str:
    value = argument(attribute)
    return value if isinstance(value, str) else ""


def several(attribute: Attribute) -> list[Any]:
    """For an attribute that takes either one value or an array."""
    value = argument(attribute)
    return value if isinstance(value, list) else [] if value is None else [value]


def _value(element: int, data: bytes, at: int) -> tuple[Any, int]:
    if element != _STRING:
        layout = f"<{_FORMATS[element]}"
        return struct.unpack_from(layout, data, at)[0], at + struct.calcsize(layout)
    if data[at] == _NULL:
        return None, at + 1
    length, at = compressed(data, at)
    return data[at : at + length].decode(errors="replace"), at + length
