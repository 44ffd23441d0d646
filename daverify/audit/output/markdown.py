"""Markdown in which source text, names and compiler output stay text."""

import re
from collections.abc import Iterable, Sequence
from urllib.parse import quote

from daverify.report.terminal import safe


def text(value: str) -> str:
    return re.sub(r"([\\`*_\[\]<>|&~#!$@]|(?<=\w):(?=/)|(?<=www)\.)", r"\\\1", safe(value))


def code(value: str) -> str:
    fence = "`" * (_longest_backticks(value) + 1)
    padding = " " * ("`" in value)
    return f"{fence}{padding}{safe(value)}{padding}{fence}"


def block(value: str, language: str = "text") -> str:
    fence = "`" * max(_longest_backticks(value) + 1, 3)
    return "\n".join([fence + language, *map(safe, value.rstrip("\n").split("\n")), fence])


def link(label: str, path: str) -> str:
    return f"[{text(label)}]({quote(path, safe='/+')})"


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """The cells are Markdown already."""
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *rows))


def document(*parts: str) -> str:
    return "\n\n".join(filter(None, parts)) + "\n"


def _longest_backticks(value: str) -> int:
    return max(map(len, re.findall("`+", value)), default=0)
