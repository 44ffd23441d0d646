"""The characters of identifiers (JLS 3.8), by Unicode 16 as in Java 25, whatever version Python has."""

import unicodedata
from functools import cache
from typing import Literal

Role = Literal["letter", "part", "ignorable", "other"]

_ROLES: dict[str, Role] = {
    **dict.fromkeys(["Lu", "Ll", "Lt", "Lm", "Lo", "Nl", "Sc", "Pc"], "letter"),
    **dict.fromkeys(["Nd", "Mn", "Mc"], "part"),
    **dict.fromkeys(["Cf", "Cc"], "ignorable"),
}
# What has been added since Unicode 14, which is that of Python 3.11.
_ADDED: dict[Role, str] = {
    "letter": """1C89-1C8A A7CB-A7CD A7DA-A7DC 105C0-105F3 10D4A-10D65 10D6F-10D85 10EC2-10EC4 1123F-11240
        11380-11389 1138B 1138E 11390-113B5 113B7 113D1 113D3 11BC0-11BE0 11F02 11F04-11F10 11F12-11F33 1342F
        13441-13446 13460-143FA 16100-1611D 16D40-16D6C 18CFF 1B132 1B155 1DF25-1DF2A 1E030-1E06D 1E4D0-1E4EB
        1E5D0-1E5ED 1E5F0 2B739 2EBF0-2EE5D 31350-323AF""",
    "part": """897 CF3 ECE 10D40-10D49 10D69-10D6D 10EFC-10EFF 11241 113B8-113C0 113C2 113C5 113C7-113CA
        113CC-113D0 113D2 113E1-113E2 116D0-116E3 11BF0-11BF9 11F00-11F01 11F03 11F34-11F3A 11F3E-11F42
        11F50-11F5A 13440 13447-13455 1611E-16139 16D70-16D79 1CCF0-1CCF9 1E08F 1E4EC-1E4F9 1E5EE-1E5EF
        1E5F1-1E5FA""",
    "ignorable": "13439-1343F",
}


def role_of(character: str) -> Role:
    """A letter can start an identifier, and a part continue it. An ignorable character is dropped from it."""
    return _ROLES.get(unicodedata.category(character)) or _added().get(ord(character), "other")


@cache
def _added() -> dict[int, Role]:
    roles: dict[int, Role] = {}
    for role, spans in _ADDED.items():
        for span in spans.split():
            first, _, last = span.partition("-")
            roles |= dict.fromkeys(range(int(first, 16), int(last or first, 16) + 1), role)
    return roles
