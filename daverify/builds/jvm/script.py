"""A Gradle script in Groovy or Kotlin, as a flat list of statements. Nothing in it is run."""

import re
from typing import NamedTuple

from daverify.builds.disk import name_of
from daverify.builds.reading import quoted

_TOKEN = re.compile(
    r"""(?P<skip>[ \t]+|\\\n|//.*|/\*(?s:.*?)(?:\*/|\Z))
    |(?P<text>'''(?s:.*?)(?:'''|\Z)|\"\"\"(?s:.*?)(?:\"\"\"|\Z)
        |'(?:[^'\\\n]|\\.)*+'?|"(?:\$\{[^{}\n]*\}|[^"\\\n]|\\.)*+"?)
    |(?P<word>\w+)
    |(?P<mark>\+=|->|[=!]=|(?s:.))""",
    re.VERBOSE,
)
_MOST_DEPTH = 100
# Words that only fetch the thing that their argument names.
_LOOKUPS = {"getByName", "named", "create", "register", "maybeCreate", "getAt", "get", "getting", "creating"}
_DECLARING = {"def", "val", "var", "const", "private", "final", "String", "int"}
_FILLERS = {"configure", "configureEach", "all", "it"}
_CONDITIONS = {"if", "else", "for", "while", "switch", "when", "try", "catch", "each", "forEach", "eachDir"}
UNSURE = "?"


class Statement(NamedTuple):
    """`sourceSets { main.java.srcDir 'x' }` has the path sourceSets, main, java, srcDir and the value 'x'.

    A string in the path keeps no quotes. `UNSURE` stands for a condition or a loop.
    """

    path: tuple[str, ...]
    assigns: bool
    value: tuple[str, ...]
    file: str
    line: int

    @property
    def place(self) -> str:
        written = f"{self.path[-1]} {''.join(self.value)}"
        return f"{quoted(written)} at {name_of(self.file)}:{self.line}"


def is_text(token: str) -> bool:
    return token.startswith(("'", '"'))


def bare(token: str) -> str:
    return token.strip("'\"")


def statements(script: str, file: str) -> list[Statement]:
    found: list[Statement] = []
    # For each open block, its path and how many round and square brackets were open around it.
    blocks: list[tuple[tuple[str, ...], int]] = [((), 0)]
    tokens: list[str] = []
    line = start = 1
    depth = 0

    def finish() -> tuple[str, ...]:
        head, rest = _head(tokens)
        path = (*blocks[-1][0], *head)[:_MOST_DEPTH]
        if tokens:
            # A local variable is known by its bare name.
            path = tuple(head) if tokens[0] in _DECLARING and rest[:1] == ["="] else path
            assigns = rest[:1] == ["="]
            found.append(Statement(path, assigns, tuple(rest[rest[:1] in (["="], ["+="]) :]), file, start))
        tokens.clear()
        return path

    for match in _TOKEN.finditer(script):
        token = match[0]
        if match.lastgroup == "skip":
            pass
        elif token == "{":
            blocks.append((finish(), depth))
            depth = 0
        elif token == "}":
            finish()
            depth = blocks.pop()[1] if len(blocks) > 1 else 0
        elif token in ("\n", ";"):
            if depth <= 0 and tokens[-1:] not in ([","], ["+"], ["="], ["."]):
                finish()
        else:
            start = start if tokens else line
            depth += (token in ("(", "[")) - (token in (")", "]"))
            tokens.append(token)
        line += token.count("\n")
    finish()
    return found


def _head(tokens: list[str]) -> tuple[list[str], list[str]]:
    """The dotted name that a statement starts with, and the rest."""
    head: list[str] = []
    rest = [token for token in tokens if token != "`"]
    while rest[:1] and rest[0] in _DECLARING and len(rest) > 1 and rest[1].isidentifier():
        del rest[0]
    position = 0
    while position < len(rest):
        word = rest[position]
        if word in _CONDITIONS:
            return _conditional(head, rest[position + 1 :])
        if not word.isidentifier():
            break
        head += [] if word in _LOOKUPS or word in _FILLERS else [word]
        position += 1
        after = [*rest[position : position + 5], "", "", "", "", ""]
        if after[0] == "<" and after[2] == ">":
            head, position = [*head, after[1]], position + 3
            after = [*rest[position : position + 5], "", "", "", "", ""]
        if (
            after[0] in ("(", "[")
            and after[2] in (")", "]")
            and (after[3] == "." or _names_block(word, after))
        ):
            head, position = [*head, bare(after[1])], position + 3
        elif after[:2] == ["(", ")"]:
            position += 2
        if rest[position : position + 1] != ["."]:
            break
        position += 1
    return head, rest[position:]


def _names_block(word: str, after: list[str]) -> bool:
    return word in (*_LOOKUPS, "project", "withType") or (
        after[0] == "[" and word in ("sourceSets", "extra", "ext")
    )


def _conditional(head: list[str], rest: list[str]) -> tuple[list[str], list[str]]:
    depth = 0
    for index, token in enumerate(rest if rest[:1] == ["("] else ()):
        if not (depth := depth + (token == "(") - (token == ")")):
            rest = rest[index + 1 :]
            break
    inner, rest = _head(rest) if rest[:1] != ["if"] else ([], [])
    return [*head, UNSURE, *inner], rest
