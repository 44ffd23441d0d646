"""A certificate's YAML text. PyYAML's writer would take longer than the proof, and its layout may change."""

import re
from functools import lru_cache
from typing import Any

_PLAIN = re.compile(r"[A-Za-z_][A-Za-z0-9_.]*(?: [A-Za-z0-9_.]+)*")
# What YAML 1.1 reads as a boolean or as null.
_NOT_TEXT = {"y", "n", "yes", "no", "on", "off", "true", "false", "null"}
_ESCAPED = re.compile(
    r'[\x00-\x1f"\\\x7f-\xa0\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufeff\ufffe-\U0010ffff]'
)
_ONE_PER_LINE = {"assigned", "unassigned", "unclaimed"}


def to_yaml(document: dict[str, Any]) -> str:
    lines = []
    for key, value in document.items():
        if value and type(value) is list:
            lines.append(f"{key}:")
            lines += [f"- {_flow(item)}" for item in value]
        elif value and key in _ONE_PER_LINE:
            lines.append(f"{key}:")
            lines += [f"  {point}: {scalar(names)}" for point, names in value.items()]
        else:
            lines.append(f"{key}: {block(value) if key == 'tree' else _flow(value)}")
    return "\n".join(lines) + "\n"


def _flow(value: Any) -> str:
    if type(value) is dict:
        pairs = [f"{key}: {item if type(item) is int else _flow(item)}" for key, item in value.items()]
        return f"{{{', '.join(pairs)}}}"
    if type(value) is list:
        return f"[{', '.join(map(_flow, value))}]"
    return scalar(value) if type(value) is str else str(value)


@lru_cache(maxsize=4096)
def scalar(text: str) -> str:
    if _PLAIN.fullmatch(text) and text.lower() not in _NOT_TEXT:
        return text
    return f'"{_ESCAPED.sub(_escape, text)}"'


def block(text: str) -> str:
    """Text of several lines, of which none is empty or ends in a space, and the first is not indented."""
    plain = text.replace("\n", "")
    is_simple = plain.isascii() and plain.isprintable()
    if len(plain) < len(text) and (is_simple or not _ESCAPED.search(plain)):
        return "|-\n  " + text.replace("\n", "\n  ")
    return scalar(text)


def _escape(found: re.Match[str]) -> str:
    code = ord(found[0])
    if found[0] in '"\\':
        return "\\" + found[0]
    return "\\uFFFD" if 0xD800 <= code < 0xE000 else f"\\u{code:04X}" if code < 0x10000 else f"\\U{code:08X}"
