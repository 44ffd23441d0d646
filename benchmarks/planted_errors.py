"""Gives real code errors to find, by dropping initialisers, assignments or jumps. Positions stay."""

import random
import re
import shutil
from pathlib import Path

from daverify.source.languages import language_of

_NO_CODE = re.compile(
    r"""//.*|/\*(?s:.*?)\*/|^[ \t]*\#.*
    |(\"\"\"(?s:.*?)\"\"\"|(?:@\$?|\$@)"(?:[^"]|"")*+"|"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+')""",
    re.VERBOSE | re.MULTILINE,
)
# A statement without a block in it, on any number of lines.
_STATEMENT = re.compile(r"(?<=[;{}])\s*+([^;{}]++);")
_DECLARATION = re.compile(
    r"(?:final\s+)?(?!(?:var|val|ref|const|using|else|return|do|await|case|global)\b)"
    r"[\w.]+(?:<[\w\s.,<>?\[\]]*>)?[?\[\]]*\s+\w+(\s*=(?![=>]).*)",
    re.DOTALL,
)
_ASSIGNMENT = re.compile(r"((?:this\.)?[a-z_]\w*(?:\.\w+)?\s*=(?![=>]).*)", re.DOTALL)
_JUMP = re.compile(r"((?:return|break|continue|throw)\b.*)", re.DOTALL)
# Dropping one of these would leave a name undeclared.
_DECLARES = re.compile(r"\b(?:out|is|instanceof)\b|,\s*\w+\s*(?:=|$)")


def blanked(text: str) -> str:
    return re.sub(r"[^\r\n]", " ", text)


def plant(text: str, chance: random.Random, rate: float, *, jumps: bool = False) -> str:
    code = _NO_CODE.sub(lambda found: ("0" if found[1] else " ") * len(found[0]), text)
    kinds = [_JUMP] if jumps else [_DECLARATION, _ASSIGNMENT]
    pieces, position = list[str](), 0
    for statement in _STATEMENT.finditer(code):
        found = next(filter(None, (kind.fullmatch(code, *statement.span(1)) for kind in kinds)), None)
        if not found or _DECLARES.search(found[1]) or found[1].count("(") != found[1].count(")"):
            continue
        start, end = found.span(1)
        if not re.search(r"\n\s*#", text[start:end]) and chance.random() < rate:
            pieces += text[position:start], blanked(text[start:end])
            position = end
    return "".join(pieces) + text[position:]


def planted_copy(source: Path, copy: Path, seed: int, rate: float, *, jumps: bool = False) -> None:
    shutil.copytree(source, copy, ignore=shutil.ignore_patterns(".git"), ignore_dangling_symlinks=True)
    for path in copy.rglob("*"):
        if language_of(path.name) and path.is_file():
            chance = random.Random(f"{seed} {path.relative_to(copy).as_posix()}")
            text = plant(path.read_bytes().decode("latin-1"), chance, rate, jumps=jumps)
            path.chmod(0o644)
            path.write_bytes(text.encode("latin-1"))
