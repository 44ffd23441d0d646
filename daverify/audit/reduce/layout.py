"""Lays out a program that edits have left ragged. Like any edit, a layout counts only once it is checked."""

import re

_LITERAL = re.compile(r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])+'""")
_GAP = re.compile(rf"({_LITERAL.pattern})|[ \t]+")
_CASE_LABEL = re.compile(r"(?:case\b.*|default\s*):$")
_JOINS = (
    (re.compile(r"(?<=[^;{}:\n])\n\{"), " {"),
    (re.compile(r"(?<=\n\})\n(?=(?:else|catch|finally)\b)"), " "),
    (re.compile(r"\{\n\}"), "{ }"),
)
_SHORT_BLOCK = re.compile(r"\{\n\s*([^{}\n]{1,40})\n\s*\}")


def tidy(text: str) -> str:
    """No blank lines, braces at the ends of lines, four spaces a level."""
    text = _GAP.sub(lambda found: found[1] or " ", text)
    text = "\n".join(stripped for line in text.split("\n") if (stripped := line.strip()))
    for pattern, joined in _JOINS:
        text = pattern.sub(joined, text)
    lines = []
    levels = [0]  # Per open brace: how far it indents. That is 2 after a case label.
    for line in text.split("\n"):
        code = _LITERAL.sub("", line)
        closes = code.startswith("}") and len(levels) > 1
        if closes:
            levels.pop()
        is_label = _CASE_LABEL.match(code) is not None and len(levels) > 1
        if is_label:
            levels[-1] = 2
        lines.append("    " * (sum(levels) - is_label) + line)
        opened = code.count("{") - code.count("}") + closes
        levels = levels + [1] * opened if opened >= 0 else levels[: max(len(levels) + opened, 1)]
    return "\n".join(lines) + "\n"


def compact(text: str, most_lines: int) -> str:
    """Puts blocks of one short statement on one line, until the program has at most `most_lines`."""
    changed = 1
    while changed and text.count("\n") > most_lines:
        text, changed = _SHORT_BLOCK.subn(r"{ \1 }", text, count=1)
    return text
