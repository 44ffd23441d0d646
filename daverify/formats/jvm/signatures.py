"""Descriptors and generic signatures (JVMS 4.3 and 4.7.9.1), as the type strings of `data.py`."""

import re
from collections.abc import Callable

from daverify.formats.jvm.data import TypeParameters

_PRIMITIVES = {
    "B": "byte",
    "C": "char",
    "D": "double",
    "F": "float",
    "I": "int",
    "J": "long",
    "S": "short",
    "Z": "boolean",
    "V": "void",
}
_NAME = re.compile(r"[^<;.:]*")
OBJECT = "java.lang/Object"


class Signature:
    """Reads one from left to right. `spell` turns a class's internal name into ours."""

    def __init__(self, text: str, spell: Callable[[str], str]) -> None:
        self._text = text
        self._spell = spell
        self._at = 0

    def of_class(self) -> tuple[TypeParameters, list[str]]:
        parameters = self._type_parameters()
        supertypes = []
        while self._at < len(self._text):
            supertypes.append(self.type())
        return parameters, supertypes

    def of_method(self) -> tuple[TypeParameters, tuple[str, ...], str]:
        generic = self._type_parameters()
        self._expect("(")
        parameters = []
        while not self._take(")"):
            parameters.append(self.type())
        return generic, tuple(parameters), self.type()

    def type(self) -> str:
        letter = self._text[self._at]
        self._at += 1
        if letter == "[":
            return self.type() + "[]"
        if letter == "T":
            text = self._name()
        elif letter == "L":
            text = self._spell(self._name()) + self._arguments()
            while self._take("."):
                text += "." + self._name() + self._arguments()
        else:
            return _PRIMITIVES[letter]
        self._expect(";")
        return text

    def _arguments(self) -> str:
        if not self._take("<"):
            return ""
        arguments = []
        while not self._take(">"):
            if self._take("*"):
                arguments.append("?")
            else:
                wildcard = "?+" if self._take("+") else "?-" if self._take("-") else ""
                arguments.append(wildcard + self.type())
        return f"<{','.join(arguments)}>"

    def _type_parameters(self) -> TypeParameters:
        parameters = []
        if self._take("<"):
            while not self._take(">"):
                name, bounds = self._name(), []
                self._expect(":")
                if self._text[self._at] != ":":
                    bounds.append(self.type())
                while self._take(":"):
                    bounds.append(self.type())
                parameters.append((name, () if bounds == [OBJECT] else tuple(bounds)))
        return tuple(parameters)

    def _name(self) -> str:
        found = _NAME.match(self._text, self._at)
        if not found or not found[0]:
            raise ValueError("a name is missing in a signature")
        self._at = found.end()
        return found[0]

    def _take(self, character: str) -> bool:
        is_next = self._text.startswith(character, self._at)
        self._at += is_next
        return is_next

    def _expect(self, character: str) -> None:
        if not self._take(character):
            raise ValueError(f"'{character}' is missing in a signature")
