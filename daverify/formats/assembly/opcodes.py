"""The instructions of CIL (ECMA-335 III), by their codes. Those after the prefix 0xFE are from 0x100 on."""

from typing import NamedTuple


class Opcode(NamedTuple):
    """`family` is the name without its variants: that of `ldloc.0` and `ldloc.s` is `ldloc`.

    `operand` is a format of `struct`, or "" with none. `implied` is the operand that the name holds.
    A call's `pops` and `pushes` leave out what its signature says.
    """

    name: str
    family: str
    operand: str
    pops: int
    pushes: int
    implied: int | None


def _each(stem: str, variants: str) -> str:
    return " ".join(f"{stem}.{variant}" for variant in variants.split())


_COMPARING = "beq bge bgt ble blt bne.un bge.un bgt.un ble.un blt.un"
# The first code of a run, the operand, what is popped and pushed, and the names.
_RUNS = (
    (0x00, "", 0, 0, "nop break"),
    (0x02, "", 0, 1, f"{_each('ldarg', '0 1 2 3')} {_each('ldloc', '0 1 2 3')}"),
    (0x0A, "", 1, 0, _each("stloc", "0 1 2 3")),
    (0x0E, "B", 0, 1, "ldarg.s ldarga.s"),
    (0x10, "B", 1, 0, "starg.s"),
    (0x11, "B", 0, 1, "ldloc.s ldloca.s"),
    (0x13, "B", 1, 0, "stloc.s"),
    (0x14, "", 0, 1, f"ldnull {_each('ldc.i4', 'm1 0 1 2 3 4 5 6 7 8')}"),
    (0x1F, "b", 0, 1, "ldc.i4.s"),
    (0x20, "i", 0, 1, "ldc.i4"),
    (0x21, "q", 0, 1, "ldc.i8"),
    (0x22, "f", 0, 1, "ldc.r4"),
    (0x23, "d", 0, 1, "ldc.r8"),
    (0x25, "", 1, 2, "dup"),
    (0x26, "", 1, 0, "pop"),
    (0x27, "I", 0, 0, "jmp call calli"),
    (0x2A, "", 0, 0, "ret"),
    (0x2B, "b", 0, 0, "br.s"),
    (0x2C, "b", 1, 0, "brfalse.s brtrue.s"),
    (0x2E, "b", 2, 0, " ".join(f"{name}.s" for name in _COMPARING.split())),
    (0x38, "i", 0, 0, "br"),
    (0x39, "i", 1, 0, "brfalse brtrue"),
    (0x3B, "i", 2, 0, _COMPARING),
    (0x45, "I", 1, 0, "switch"),
    (0x46, "", 1, 1, _each("ldind", "i1 u1 i2 u2 i4 u4 i8 i r4 r8 ref")),
    (0x51, "", 2, 0, _each("stind", "ref i1 i2 i4 i8 r4 r8")),
    (0x58, "", 2, 1, "add sub mul div div.un rem rem.un and or xor shl shr shr.un"),
    (0x65, "", 1, 1, f"neg not {_each('conv', 'i1 i2 i4 i8 r4 r8 u4 u8')}"),
    (0x6F, "I", 0, 0, "callvirt"),
    (0x70, "I", 2, 0, "cpobj"),
    (0x71, "I", 1, 1, "ldobj"),
    (0x72, "I", 0, 1, "ldstr newobj"),
    (0x74, "I", 1, 1, "castclass isinst"),
    (0x76, "", 1, 1, "conv.r.un"),
    (0x79, "I", 1, 1, "unbox"),
    (0x7A, "", 1, 0, "throw"),
    (0x7B, "I", 1, 1, "ldfld ldflda"),
    (0x7D, "I", 2, 0, "stfld"),
    (0x7E, "I", 0, 1, "ldsfld ldsflda"),
    (0x80, "I", 1, 0, "stsfld"),
    (0x81, "I", 2, 0, "stobj"),
    (0x82, "", 1, 1, _each("conv.ovf", "i1.un i2.un i4.un i8.un u1.un u2.un u4.un u8.un i.un u.un")),
    (0x8C, "I", 1, 1, "box newarr"),
    (0x8E, "", 1, 1, "ldlen"),
    (0x8F, "I", 2, 1, "ldelema"),
    (0x90, "", 2, 1, _each("ldelem", "i1 u1 i2 u2 i4 u4 i8 i r4 r8 ref")),
    (0x9B, "", 3, 0, _each("stelem", "i i1 i2 i4 i8 r4 r8 ref")),
    (0xA3, "I", 2, 1, "ldelem"),
    (0xA4, "I", 3, 0, "stelem"),
    (0xA5, "I", 1, 1, "unbox.any"),
    (0xB3, "", 1, 1, _each("conv.ovf", "i1 u1 i2 u2 i4 u4 i8 u8")),
    (0xC2, "I", 1, 1, "refanyval"),
    (0xC3, "", 1, 1, "ckfinite"),
    (0xC6, "I", 1, 1, "mkrefany"),
    (0xD0, "I", 0, 1, "ldtoken"),
    (0xD1, "", 1, 1, _each("conv", "u2 u1 i ovf.i ovf.u")),
    (0xD6, "", 2, 1, "add.ovf add.ovf.un mul.ovf mul.ovf.un sub.ovf sub.ovf.un"),
    (0xDC, "", 0, 0, "endfinally"),
    (0xDD, "i", 0, 0, "leave"),
    (0xDE, "b", 0, 0, "leave.s"),
    (0xDF, "", 2, 0, "stind.i"),
    (0xE0, "", 1, 1, "conv.u"),
    (0x100, "", 0, 1, "arglist"),
    (0x101, "", 2, 1, "ceq cgt cgt.un clt clt.un"),
    (0x106, "I", 0, 1, "ldftn"),
    (0x107, "I", 1, 1, "ldvirtftn"),
    (0x109, "H", 0, 1, "ldarg ldarga"),
    (0x10B, "H", 1, 0, "starg"),
    (0x10C, "H", 0, 1, "ldloc ldloca"),
    (0x10E, "H", 1, 0, "stloc"),
    (0x10F, "", 1, 1, "localloc"),
    (0x111, "", 1, 0, "endfilter"),
    (0x112, "B", 0, 0, "unaligned."),
    (0x113, "", 0, 0, "volatile. tail."),
    (0x115, "I", 1, 0, "initobj"),
    (0x116, "I", 0, 0, "constrained."),
    (0x117, "", 3, 0, "cpblk initblk"),
    (0x119, "B", 0, 0, "no."),
    (0x11A, "", 0, 0, "rethrow"),
    (0x11C, "I", 0, 1, "sizeof"),
    (0x11D, "", 1, 1, "refanytype"),
    (0x11E, "", 0, 0, "readonly."),
)


def _opcode(name: str, operand: str, pops: int, pushes: int) -> Opcode:
    last = name.rpartition(".")[2]
    implied = int(last) if last.isdecimal() else -1 if last == "m1" else None
    return Opcode(name, name.partition(".")[0], operand, pops, pushes, implied)


OPCODES = {
    first + place: _opcode(name, operand, pops, pushes)
    for first, operand, pops, pushes, names in _RUNS
    for place, name in enumerate(names.split())
}
# The families whose operand is the place to go to, under a condition or always.
TESTS = frozenset(("brfalse", "brtrue", "beq", "bne", "bge", "bgt", "ble", "blt"))
JUMPS = TESTS | {"br", "leave"}
