"""A method's body (ECMA-335 II.25.4): its header, its instructions and its exception clauses."""

import struct
from typing import Any, NamedTuple

from daverify.formats.assembly.opcodes import JUMPS, OPCODES, Opcode
from daverify.formats.containers import RefusedError

MOST_CODE_BYTES = 2**20
MOST_CLAUSES = 2_000
_TINY, _FAT, _MORE_SECTIONS, _INIT_LOCALS = 2, 3, 0x8, 0x10
_EXCEPTION_TABLE, _FAT_SECTION, _ANOTHER_SECTION = 0x1, 0x40, 0x80
_CLAUSE_KINDS = {0: "catch", 1: "filter", 2: "finally", 4: "fault"}
_PREFIX, _SWITCH = 0xFE, 0x45
# Each opcode with the reader of its operand, that operand's size, and whether it is a distance.
_DECODERS = {
    code: (
        each,
        struct.Struct(f"<{each.operand}").unpack_from,
        struct.calcsize(f"<{each.operand}"),
        each.family in JUMPS,
    )
    for code, each in OPCODES.items()
}


class Clause(NamedTuple):
    """Its places are numbers of instructions. `first` is where its filter starts, or else its handler.

    `caught` is the token of the type that a catch clause takes.
    """

    kind: str
    protected: range
    first: int
    handler: range
    caught: int


class Body(NamedTuple):
    """The operand of a jump is the number of an instruction, and that of a switch a list of those.

    `zeroes` is the flag `init`, and `locals` the row of their signature, or 0.
    """

    zeroes: bool
    locals: int
    offsets: list[int]
    opcodes: list[Opcode]
    operands: list[Any]
    clauses: list[Clause]


def read_body(data: bytes, at: int) -> Body:
    """Raises `RefusedError`, or whatever reading past the end does."""
    if data[at] & 3 == _TINY:
        flags, size, token, start = 0, data[at] >> 2, 0, at + 1
    elif data[at] & 3 == _FAT:
        flags, size, token = struct.unpack_from("<H2xII", data, at)
        start = at + 4 * (flags >> 12)
    else:
        raise RefusedError("its header is damaged")
    if size > MOST_CODE_BYTES:
        raise RefusedError(f"it is damaged, or has more than {MOST_CODE_BYTES >> 20} MiB of code")
    if not size or start + size > len(data):
        raise RefusedError("its code is cut short")
    body = Body(bool(flags & _INIT_LOCALS), token & 0xFFFFFF, [], [], [], [])
    jumps = _decode(data[start : start + size], body)
    if jumps or flags & _MORE_SECTIONS:
        numbers = {offset: number for number, offset in enumerate(body.offsets)}
        try:
            for jump in jumps:
                to = body.operands[jump]
                body.operands[jump] = numbers[to] if type(to) is int else [numbers[each] for each in to]
            if flags & _MORE_SECTIONS:
                _read_clauses(data, start + size, numbers | {size: len(numbers)}, body.clauses)
        except KeyError:
            raise RefusedError("a jump or a handler leads to no instruction") from None
    return body


def _decode(code: bytes, body: Body) -> list[int]:
    """Fills the body, and gives the instructions whose operands are still offsets."""
    offsets, opcodes, operands = body.offsets, body.opcodes, body.operands
    jumps, at, end = [], 0, len(code)
    operand: Any
    try:
        while at < end:
            offsets.append(at)
            if (byte := code[at]) == _PREFIX:
                at += 1
                byte = 0x100 | code[at]
            opcode, unpack, size, is_jump = _DECODERS[byte]
            operand = unpack(code, at + 1)[0] if size else opcode.implied
            at += 1 + size
            if is_jump:
                jumps.append(len(opcodes))
                operand += at
            elif byte == _SWITCH:
                jumps.append(len(opcodes))
                distances = struct.unpack_from(f"<{operand}i", code, at)
                at += 4 * operand
                operand = [at + each for each in distances]
            opcodes.append(opcode)
            operands.append(operand)
    except (LookupError, struct.error):
        raise RefusedError(f"the instruction at IL_{offsets[-1]:04x} is damaged") from None
    return jumps


def _read_clauses(data: bytes, at: int, numbers: dict[int, int], clauses: list[Clause]) -> None:
    for _ in range(MOST_CLAUSES):
        at = (at + 3) & ~3
        flags = data[at]
        is_fat = flags & _FAT_SECTION
        size = int.from_bytes(data[at + 1 : at + (4 if is_fat else 2)], "little")
        layout = struct.Struct("<6I" if is_fat else "<HHBHBI")
        # Some compilers leave the section's own header out of its size.
        count = size // layout.size if flags & _EXCEPTION_TABLE else 0
        if len(clauses) + count > MOST_CLAUSES:
            break
        for place in range(count):
            kind, start, length, handler, extent, last = layout.unpack_from(
                data, at + 4 + place * layout.size
            )
            name = _CLAUSE_KINDS[kind]
            clauses.append(
                Clause(
                    name,
                    range(numbers[start], numbers[start + length]),
                    numbers[last if name == "filter" else handler],
                    range(numbers[handler], numbers[handler + extent]),
                    last if name == "catch" else 0,
                )
            )
        if not flags & _ANOTHER_SECTION:
            return
        at += max(size, 4)
    raise RefusedError(f"it is damaged, or has more than {MOST_CLAUSES:,} handlers")
