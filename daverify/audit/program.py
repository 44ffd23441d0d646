"""A program under audit: one file that compiles alone, and how many of them share a compiler process."""

import re
from typing import NamedTuple

SUFFIXES = {"csharp": ".cs", "java": ".java"}
LANGUAGE_NAMES = {"csharp": "C#", "java": "Java"}

# What cannot stand inside a C# namespace, or means something else there.
_WHOLE_ASSEMBLY = re.compile(
    r"^\s*#\s*(?:define|undef|line)\b|\bglobal\s+using\b|\bglobal\s*::|\bnamespace\s+(?:System\b|[\w.]+\s*;)"
    r"|\[\s*(?:assembly|module)\s*:|\bextern\s+alias\b|\A\s*#",
    re.MULTILINE,
)
_JAVA_PACKAGE = re.compile(r"^\s*package\s+([\w.]+)\s*;", re.MULTILINE)


class Program(NamedTuple):
    """`origin` tells a reader where it came from. `since` is the language version that it says it needs."""

    file_name: str
    text: str
    origin: str = ""
    since: int = 0

    @property
    def language(self) -> str:
        return "java" if self.file_name.lower().endswith(".java") else "csharp"

    def with_text(self, text: str) -> "Program":
        return self._replace(text=text)

    def isolated(self, name: str) -> str | None:
        """The text inside a namespace or package of its own, on the same lines. None if it cannot move."""
        text = self.text
        if self.language == "csharp":
            return None if _WHOLE_ASSEMBLY.search(text) else f"namespace {name} {{ {text}\n}}\n"
        package = _JAVA_PACKAGE.search(text)
        if package is None:
            return f"package {name}; {text}"
        names_itself = f"{package[1]}." in text
        return None if names_itself else f"{text[: package.start(1)]}{name}.{text[package.start(1) :]}"
