"""Drops stores from real IL, and finds by a plain search which locals are then read unassigned.

It judges daverify's front end for CIL, so it imports nothing of daverify, and decodes the code by itself.
"""

import struct
from collections.abc import Iterator
from itertools import takewhile
from random import Random
from typing import NamedTuple

from winmd.reader import TableNumber, database

_OPERAND_BYTES = {
    **dict.fromkeys([*range(0x0E, 0x14), 0x1F, *range(0x2B, 0x38), 0xDE, 0xFE12, 0xFE19], 1),
    **dict.fromkeys(range(0xFE09, 0xFE0F), 2),
    **dict.fromkeys([0x20, 0x22, 0x27, 0x28, 0x29, *range(0x38, 0x46), *range(0x6F, 0x76), 0x79], 4),
    **dict.fromkeys([*range(0x7B, 0x82), 0x8C, 0x8D, 0x8F, 0xA3, 0xA4, 0xA5, 0xC2, 0xC6, 0xD0, 0xDD], 4),
    **dict.fromkeys([0xFE06, 0xFE07, 0xFE15, 0xFE16, 0xFE1C], 4),
    **dict.fromkeys([0x21, 0x23], 8),
}
_NOP, _POP, _CALL, _RET, _SWITCH, _INITOBJ = 0x00, 0x26, 0x28, 0x2A, 0x45, 0xFE15
_CALLS, _LEAVES, _ALWAYS = (_CALL, 0x6F, 0x73), (0xDD, 0xDE), (0x2B, 0x38, 0xDD, 0xDE)
_ENDS = (_RET, 0x7A, 0xDC, 0xFE11, 0xFE1A)
_CATCH, _FINALLY = 0, 2


class Instruction(NamedTuple):
    """`use` is "load", "store" or "address" if it names the local `operand`."""

    code: int
    end: int
    use: str
    operand: int
    targets: list[int]


class Body(NamedTuple):
    """`start` is the place of its code in the file. `unzeroed` is the row of its locals, if it has no `init`.

    A clause is as the file has it.
    """

    start: int
    unzeroed: int
    instructions: dict[int, Instruction]
    clauses: list[tuple[int, ...]]


def bodies(data: bytes) -> dict[int, Body]:
    """By the row of the method."""
    header = struct.unpack_from("<I", data, 60)[0]
    count, size = struct.unpack_from("<6xH12xH", data, header)
    sections = [struct.unpack_from("<12x3I", data, header + 24 + size + 40 * n) for n in range(count)]
    return {
        row: _body(data, address - first + place)
        for row, (address, flags, *_) in enumerate(database(data).table(TableNumber.MethodDef), 1)
        for first, length, place in sections
        if first <= address < first + length and not flags & 0x1003
    }


def _body(data: bytes, at: int) -> Body:
    if data[at] & 3 == 2:
        return Body(at + 1, 0, dict(_decoded(data[at + 1 : at + 1 + (data[at] >> 2)])), [])
    flags, size, token = struct.unpack_from("<H2xII", data, at)
    clauses, table = [], (at + 12 + size + 3) & ~3
    if flags & 8:
        layout, length = (
            ("<6I", data[table + 1 : table + 4])
            if data[table] & 0x40
            else ("<HHBHBI", data[table + 1 : table + 2])
        )
        clauses = list(struct.iter_unpack(layout, data[table + 4 : table + int.from_bytes(length, "little")]))
    return Body(
        at + 12,
        0 if flags & 0x10 else token & 0xFFFFFF,
        dict(_decoded(data[at + 12 : at + 12 + size])),
        clauses,
    )


def _decoded(code: bytes) -> Iterator[tuple[int, Instruction]]:
    at = 0
    while at < len(code):
        opcode, first = (0xFE00 | code[at + 1], at + 2) if code[at] == 0xFE else (code[at], at + 1)
        end = first + _OPERAND_BYTES.get(opcode, 0)
        operand, targets = int.from_bytes(code[first:end], "little"), []
        if opcode == _SWITCH:
            targets = [end + 4 * operand + each for each in struct.unpack_from(f"<{operand}i", code, end)]
            end += 4 * operand
        elif 0x2B <= opcode < _SWITCH or opcode in _LEAVES:
            targets = [end + int.from_bytes(code[first:end], "little", signed=True)]
        use = {
            0x11: "load",
            0x12: "address",
            0x13: "store",
            0xFE0C: "load",
            0xFE0D: "address",
            0xFE0E: "store",
        }.get(opcode, "")
        if 0x06 <= opcode <= 0x0D:
            use, operand = "load" if opcode < 0x0A else "store", (opcode - 6) % 4
        yield at, Instruction(opcode, end, use, operand, targets)
        at = end


def _empty_locals(file: database, row: int) -> set[int]:
    """Those of a struct of this assembly that has no instance field. There is nothing to assign in them."""
    data, at, found = file.blob(file.row(TableNumber.StandAloneSig, row - 1)[0]).as_bytes(), 1, set()

    def number() -> int:
        nonlocal at
        size = 1 if data[at] < 0x80 else 2 if data[at] < 0xC0 else 4
        at += size
        return int.from_bytes(data[at - size : at], "big") & {1: 0x7F, 2: 0x3FFF, 4: 0x1FFFFFFF}[size]

    def struct_token() -> int:
        """Reads one type."""
        element = number()
        token = number() if element in (0x11, 0x12, 0x13, 0x1E, 0x1F, 0x20, 0x1B) else 0
        inner = struct_token() if element in (0x0F, 0x10, 0x14, 0x15, 0x1D, 0x1F, 0x20, 0x45) else 0
        for _ in range(number() + (element == 0x1B) if element in (0x15, 0x1B) else 0):
            struct_token()
        for _ in range(2 if element == 0x14 and number() else 0):
            for _ in range(number()):
                number()
        return token if element == 0x11 else inner if element == 0x15 else 0

    types, last = file.rows(TableNumber.TypeDef), file.rows(TableNumber.Field) + 1
    for local in range(number()):
        if (token := struct_token()) and not token & 3:
            end = file.row(TableNumber.TypeDef, token >> 2)[4] if token >> 2 < types else last
            fields = range(file.row(TableNumber.TypeDef, (token >> 2) - 1)[4], end)
            if all(file.row(TableNumber.Field, field - 1)[0] & 0x10 for field in fields):
                found.add(local)
    return found


def drop_stores(data: bytes, random: Random) -> tuple[bytes, dict[int, int]]:
    """One `stloc` or `initobj` of each method without `init` becomes a `pop`. With each one's local."""
    changed, locals_by_row, file = bytearray(data), {}, database(data)
    for row, body in bodies(data).items():
        empty = _empty_locals(file, body.unzeroed) if body.unzeroed else set()
        stores = [
            (at if one.use == "store" else one.end, one.operand)
            for at, one in body.instructions.items()
            if one.use == "store" or (one.use == "address" and body.instructions[one.end].code == _INITOBJ)
            if one.operand not in empty
        ]
        if body.unzeroed and stores:
            at, locals_by_row[row] = random.choice(stores)
            end = body.instructions[at].end
            changed[body.start + at : body.start + end] = bytes([_POP, *[_NOP] * (end - at - 1)])
    return bytes(changed), locals_by_row


def throw_helpers(data: bytes) -> frozenset[int]:
    """The tokens of this assembly's methods that have no `ret`, or call such a method before any jump."""
    generic = list(enumerate(database(data).table(TableNumber.MethodSpec), 1))
    found, tokens = bodies(data), frozenset[int]()
    while True:
        rows = {row for row, body in found.items() if _always_throws(body, tokens)}
        instances = [
            0x2B000000 | row for row, (method, _) in generic if not method & 1 and method >> 1 in rows
        ]
        if (more := frozenset([*instances, *[0x06000000 | row for row in rows]])) == tokens:
            return tokens
        tokens = more


def _always_throws(body: Body, helpers: frozenset[int]) -> bool:
    straight = takewhile(lambda one: not (one.targets or body.clauses), body.instructions.values())
    calls_one = any(one.code in _CALLS and one.operand in helpers for one in straight)
    return calls_one or all(one.code != _RET for one in body.instructions.values())


class Known(NamedTuple):
    """The top of the stack, and the variables, as far as they are numbers. A tuple names a variable."""

    stack: tuple[object, ...] = ()
    variables: frozenset[tuple[object, object]] = frozenset()


def _ways(one: Instruction, known: Known, helpers: frozenset[int]) -> Iterator[tuple[int, Known]]:
    """It knows the constants that are stored to variables, and whether a tested variable is zero."""
    stack, variables, code = (None, None, *known.stack), dict(known.variables), one.code
    name = ("local", one.operand) if one.use else ("argument", code - 2 if code < 6 else one.operand)
    top, pushed = stack[-1], tuple[object, ...]()
    if one.use == "load" or code in (2, 3, 4, 5, 0x0E):
        pushed = (*known.stack, variables.get(name, name))
    elif 0x14 <= code <= 0x20:
        pushed = (*known.stack, one.operand if code >= 0x1F else 0 if code == 0x14 else code - 0x16)
    elif code == 0xFE01 and isinstance(top, int) and isinstance(stack[-2], int):
        pushed = (int(top == stack[-2]),)
    elif one.use or code in (0x0F, 0x10):
        variables.pop(name, None)
        variables |= {name: top} if one.use == "store" and isinstance(top, int) else {}
    elif code in (_NOP, 0x2B, 0x38):
        pushed = known.stack
    falls = code not in _ALWAYS + _ENDS and not (code in _CALLS and one.operand in helpers)
    for place, target in enumerate([*one.targets, *[one.end] * falls]):
        learnt = dict(variables)
        if (
            code == _SWITCH
            and isinstance(top, int)
            and place != (top if 0 <= top < len(one.targets) else len(one.targets))
        ):
            continue
        if code in (0x2C, 0x39, 0x2D, 0x3A):
            is_zero = (place == 0) == (code in (0x2C, 0x39))
            if isinstance(top, tuple):
                learnt[top] = 0 if is_zero else "not zero"
            elif top is not None and (top == 0) != is_zero:
                continue
        yield target, Known(pushed[-2:], frozenset(learnt.items()))


def unassigned_read(body: Body, local: int, helpers: frozenset[int], with_values: bool = False) -> int | None:
    """The offset of a load that some path reaches with no store before it.

    Only a call throws. A use of the local's address may assign it, and so may a `finally` that names it.
    """
    seen, due = {(0, Known())}, [(0, Known())]
    while due:
        at, known = due.pop()
        if (one := body.instructions[at]).use and one.operand == local:
            if one.use == "load":
                return at
            if one.use == "store" or body.instructions[one.end].code != _POP:
                continue
        onward = {(to, after if with_values else Known()) for to, after in _ways(one, known, helpers)}
        for kind, first, length, handler, extent, _ in body.clauses:
            if not first <= at < first + length:
                continue
            is_left = one.code in _LEAVES and not first <= one.targets[0] < first + length
            if kind == _FINALLY and (is_left or one.code in _CALLS):
                inside = [each for place, each in body.instructions.items() if 0 <= place - handler < extent]
                changed = {("local", each.operand) for each in inside if each.use in ("store", "address")}
                assigns = ("local", local) in changed
                onward = {
                    (to, Known((), frozenset(each for each in after.variables if each[0] not in changed)))
                    for to, after in onward
                    if not (assigns and is_left)
                }
                onward.add((handler, known._replace(stack=())))
                if assigns:
                    break
            elif kind == _CATCH and one.code in _CALLS:
                onward.add((handler, known._replace(stack=())))
        due += onward - seen
        seen |= onward
    return None
