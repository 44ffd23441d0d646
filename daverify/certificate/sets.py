"""Sets of variables as a certificate spells them. docs/certificates.md has the notation."""

from collections.abc import Iterable, Sequence
from itertools import compress

from daverify.certificate.format import MOST_NAMED
from daverify.certificate.text import scalar
from daverify.ir.method import UNREACHABLE

# A name takes about as much room as this many bits of a hexadecimal mask.
_BITS_PER_NAME = 32
# From format 3 on, a set of more names than this is told by how it differs from an earlier one.
_MOST_SPELT_OUT = 4
_DIGITS = bytes.maketrans(b"01", b"\0\1")


class Spellings(dict[int, str]):
    """From a mask to its YAML scalar."""

    def __init__(self, names: Sequence[str], format: int) -> None:
        self._names = names
        self._is_wide = len(names) > MOST_NAMED
        self._abbreviates = self._is_wide and format > 1
        self._are_plain = all(name.isascii() and name.isidentifier() for name in names)
        self._most_spelt_out = 0 if self._abbreviates else _MOST_SPELT_OUT if format > 2 else len(names)
        self[0] = '""'

    def __missing__(self, mask: int) -> str:
        if self._is_wide:  # Not kept, since Python's hashes of wide masks collide.
            return scalar(
                self._ranges(mask) if self._abbreviates and self._is_short(mask) else hex(mask >> 1)
            )
        names = self._names
        if mask & mask - 1:
            text = " ".join(compress(names, bin(mask)[-2:1:-1].encode().translate(_DIGITS)))
            self[mask] = text = text if self._are_plain else scalar(text)
        else:
            self[mask] = text = scalar(names[mask.bit_length() - 2])
        return text

    def table(self, sets: Sequence[int], steps: Iterable[tuple[int, int]]) -> list[str]:
        """The line of each point. A large set is told by how it differs from that of the point before."""
        earlier: dict[int, int] = {}
        for source, target in steps:
            if source < target:
                earlier.setdefault(target, source)
        return [
            f"  {point}: {self._relative(sets, point, earlier.get(point, 0))}" for point in range(len(sets))
        ]

    def _relative(self, sets: Sequence[int], point: int, base: int) -> str:
        mask, other = sets[point], sets[base]
        if mask & UNREACHABLE:
            return '"*"'
        if mask.bit_count() <= self._most_spelt_out or point == 0 or other & UNREACHABLE:
            return self[mask]
        if mask == other:
            return f'"@{base}"'
        changed = mask ^ other
        if not self._is_wide:
            if changed.bit_count() >= mask.bit_count():
                return self[mask]
        elif _boundaries(mask) <= _boundaries(changed) or not self._is_short(changed):
            return self[mask]
        parts = [("+", changed & mask), ("-", changed & other)]
        return scalar(
            " ".join([f"@{base}", *[f"{sign} {self._ranges(part)}" for sign, part in parts if part]])
        )

    def _is_short(self, mask: int) -> bool:
        return _boundaries(mask) * _BITS_PER_NAME <= len(self._names)

    def _ranges(self, mask: int) -> str:
        names, found, boundaries = self._names, [], (mask ^ mask << 1) >> 1
        while boundaries:
            end = boundaries.bit_length() - 1
            boundaries ^= 1 << end
            start = boundaries.bit_length() - 1
            boundaries ^= 1 << start
            found.append(
                f"{names[start]} .. {names[end - 1]}" if end - start > 2 else " ".join(names[start:end])
            )
        return " ".join(reversed(found))


def _boundaries(mask: int) -> int:
    """Twice the number of its runs of variables."""
    return (mask ^ mask << 1).bit_count()
