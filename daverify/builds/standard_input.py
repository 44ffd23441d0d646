"""The source that `-` stands for."""

import hashlib
import re
import sys

from daverify.builds.model import RequestError
from daverify.source.discovery import SourceFile
from daverify.source.limits import MOST_FILE_BYTES
from daverify.source.text import Source

_NO_CODE = r"""//.*|/\*(?s:.*?)(?:\*/|\Z)|"(?:[^"\\\n]|\\.)*+"?|'(?:[^'\\\n]|\\.)*+'?"""
_OPENINGS = {
    "java": r"^[ \t]*(?:package|import)\s+[\w.* ]+;",
    "csharp": r"^[ \t]*(?:(?:global +)?using\s+[\w.]|namespace\s+\w|#)",
}
_WORDS = {
    "java": r"\b(?:boolean|final|extends|implements|throws|instanceof|synchronized|super|String|Object"
    r"|Integer|System\.out|main)\b|\) *->|\bcase\b[^:\n]{0,80}->|@[A-Z]|\bfor *\([^;:)]{0,80}:",
    "csharp": r"\b(?:bool|string|object|struct|foreach|readonly|override|const|goto|is|ref|Console|Main)\b"
    r"|=>|\bout +\w|\b[gs]et *[;{]|\?[?.]",
}


def read_standard_input(language: str | None) -> SourceFile:
    if sys.stdin is None or not hasattr(sys.stdin, "buffer"):
        raise RequestError("there is no standard input to read for -")
    data = sys.stdin.buffer.read(MOST_FILE_BYTES + 1)
    if len(data) > MOST_FILE_BYTES:
        raise RequestError(f"standard input is larger than the limit of {MOST_FILE_BYTES >> 20} MiB")
    language = language or _language_of(Source("", data).text)
    label = "stdin.java" if language == "java" else "stdin.cs"
    return SourceFile("<stdin>", label, language, data, hashlib.sha256(data).hexdigest())


def _language_of(text: str) -> str:
    """C#, unless more speaks for Java."""
    code = re.sub(_NO_CODE, " ", text)

    def signs(language: str) -> tuple[int, int]:
        return len(re.findall(_OPENINGS[language], code, re.M)), len(re.findall(_WORDS[language], code))

    return max(("csharp", "java"), key=signs)
