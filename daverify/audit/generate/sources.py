"""The programs that come from files: the built-in suite, and the user's own."""

import re
from pathlib import Path

from daverify.audit.program import SUFFIXES, Program
from daverify.source.specs import specs_folder
from daverify.source.text import Source

_SINCE = re.compile(r"^// since: (?:C#|Java) (\d+)", re.MULTILINE)
_RULE = re.compile(r"^// rule: (.+)", re.MULTILINE)


def suite(language: str) -> list[Program]:
    """Every program of the rule catalogue in this language. The papers' examples are among them."""
    folder = specs_folder()
    paths = sorted(folder.rglob(f"*{SUFFIXES[language]}"))
    return [program_of(f"specs/{path.relative_to(folder).as_posix()}", path.read_bytes()) for path in paths]


def program_of(origin: str, data: bytes) -> Program:
    path = Path(origin)
    text = Source(path.name, data).text
    since = _SINCE.search(text)
    # A compiler would take some names for an option, or for a file of options.
    name = re.sub(r"^-|[^\w$.-]", "_", path.stem) + path.suffix.lower()
    return Program(name, text, origin, int(since[1]) if since else 0)


def rule_of(program: Program) -> str:
    """The title in a catalogue program's header."""
    found = _RULE.search(program.text)
    return found[1].strip() if found else ""
