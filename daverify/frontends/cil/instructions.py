"""Instructions as text, much as ILAsm writes them."""

from collections.abc import Mapping

from daverify.formats.assembly.metadata import compressed
from daverify.frontends.cil.code import Code
from daverify.frontends.cil.types import substituted

_CALLS = ("call", "callvirt", "newobj", "jmp", "ldftn", "ldvirtftn")
_TYPE_TABLES, _STRINGS = (0x01, 0x02, 0x1B), 0x70
_LONGEST_STRING, _MOST_CASES = 40, 12


def instruction(code: Code, at: int, names: Mapping[int, str]) -> str:
    """`names` are those of the slots. One that the instruction names is shown in place of its number."""
    opcode, operand = code.body.opcodes[at], code.body.operands[at]
    if at in code.slots and opcode.family[2:5] != "fld":
        return f"{opcode.family} {names[code.slots[at]]}"
    if not opcode.operand:
        return opcode.name
    if opcode.family == "switch":
        more = ", ..." if operand[_MOST_CASES:] else ""
        return f"switch ({', '.join(map(code.label, operand[:_MOST_CASES]))}{more})"
    if code.targets(at):
        return f"{opcode.name} {code.label(operand)}"
    return f"{opcode.name} {_token(code, opcode.family, operand) if opcode.operand == 'I' else operand}"


def _token(code: Code, family: str, token: int) -> str:
    module = code.module
    if family in _CALLS:
        return str(module.callee(token))
    if "fld" in family:
        return module.field(token).name
    if token >> 24 in _TYPE_TABLES:
        return substituted(module.type(token), *code.method.type_parameters()).text
    if token >> 24 == _STRINGS:
        size, start = compressed(module.strings, token & 0xFFFFFF)
        text = module.strings[start : start + min(size - 1, 2 * _LONGEST_STRING)].decode(
            "utf-16-le", "replace"
        )
        return f'"{text.encode("unicode_escape").decode()}{"..." * (size - 1 > 2 * _LONGEST_STRING)}"'
    return f"0x{token:08x}"
