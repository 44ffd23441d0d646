"""A program under audit: one file that compiles alone, and how many of them share a compiler process."""

import re
from typing import NamedTuple

SUFFIXES = {"csharp": ".cs", "java": ".java"}
LANGUAGE_NAMES = {"csharp": "C#", "java": "Java"}

# What cannot stand inside a C# namespace, or means something else there.
_WHOLE_ASSEMBLY = re.compile(
    r"^\s*#\s*(?:define|undef|line)\b|\bglobal\s+using\b|\bnamespace\s+(?:System|Microsoft)\b"
    r"|\[\s*(?:assembly|module)\s*:|\bextern\s+alias\b",
    re.MULTILINE,
)
_FILE_NAMESPACE = re.compile(r"^([ \t]*namespace\s+[\w.]+\s*);", re.MULTILINE)
_DECLARED = re.compile(r"\b(?:namespace|class|struct|interface|enum|record)\s+(\w+)")
_JAVA_PACKAGE = re.compile(r"^\s*package\s+([\w.]+)\s*;", re.MULTILINE)


class Program(NamedTuple):
    """`origin` tells a reader where it came from. `since` is the language version that it says it needs.

    Only a program that `is_generated` is ever run.
    """

    file_name: str
    text: str
    origin: str = ""
    since: int = 0
    is_generated: bool = False

    @property
    def language(self) -> str:
        return "java" if self.file_name.lower().endswith(".java") else "csharp"

    def with_text(self, text: str) -> "Program":
        return self._replace(text=text)

    def isolated(self, name: str) -> str | None:
        """The text inside a namespace or package of its own, on the same lines. None if it cannot move."""
        text = self.text
        if self.language == "csharp":
            return None if _WHOLE_ASSEMBLY.search(text) else _in_namespace(text, name)
        package = _JAVA_PACKAGE.search(text)
        if package is None:
            return f"package {name}; {text}"
        names_itself = f"{package[1]}." in text
        return None if names_itself else f"{text[: package.start(1)]}{name}.{text[package.start(1) :]}"


def _in_namespace(text: str, name: str) -> str | None:
    own = set(_DECLARED.findall(text))
    text = re.sub(r"\bglobal::(?=(\w+))", lambda found: found[0] + f"{name}." * (found[1] in own), text)
    text, opened = _FILE_NAMESPACE.subn(r"\1{", text, count=1)
    # A directive must start its line, and these change nothing that is audited.
    text = re.sub(r"\A[ \t]*#[ \t]*(?:nullable|pragma)\b.*", "", text)
    if re.match(r"[ \t]*#[ \t]*region\b", text):
        text = re.sub(r"^[ \t]*#[ \t]*(?:end)?region\b", "//", text, flags=re.MULTILINE)
    return None if re.match(r"[ \t]*#", text) else f"namespace {name} {{ {text}\n{'}' * opened}}}\n"
