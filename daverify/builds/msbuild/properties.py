"""Properties, and the expansion of `$(...)`.

What cannot be evaluated expands to nothing and leaves a *doubt*, which names it. A doubt passes on to every
property, condition and item that depends on it, so it is reported exactly if it can change the compilation.
"""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from urllib.parse import unquote

from daverify.builds.disk import folder_of, name_of, stem_of, suffix_of
from daverify.builds.msbuild.functions import (
    MOST_CHARACTERS,
    UnknownFunctionError,
    Value,
    as_text,
    call_method,
    call_static,
)
from daverify.builds.reading import BuildError, quoted

_NAME = re.compile(r"\s*([A-Za-z_][\w-]*)\s*")
_STATIC = re.compile(r"\s*\[([\w.]+)\]\s*::\s*(\w+)\s*")
_MEMBER = re.compile(r"\.\s*(\w+)\s*|\[([0-9]{1,9})\]\s*")
_MARKS = re.compile(r"""[()'"`,]""")
_MOST_EXPANDED = 200 * MOST_CHARACTERS


def unescape(text: str) -> str:
    return unquote(text, "latin-1") if "%" in text else text


def escape(text: str) -> str:
    return re.sub(r"[%$@();'*?]", lambda found: f"%{ord(found[0]):02x}", text)


def closing(text: str, opening: int, commas: list[int] | None = None) -> int:
    """Where the bracket at `opening` closes, or -1. `commas` gets those that stand directly in it."""
    depth, position = 0, opening
    while found := _MARKS.search(text, position):
        mark, position = found[0], found.end()
        if mark == "(":
            depth += 1
        elif mark == ")":
            if not (depth := depth - 1):
                return found.start()
        elif mark != ",":
            position = text.find(mark, position) + 1 or len(text)
        elif depth == 1 and commas is not None:
            commas.append(found.start())
    return -1


def replace_each(text: str, sign: str, replacement: Callable[[str], str]) -> str:
    """Replaces each `$(...)` or `@(...)` by what its inside gives."""
    pieces, position, size = list[str](), 0, 0
    while (start := text.find(sign + "(", position)) >= 0 and (end := closing(text, start + 1)) >= 0:
        pieces += text[position:start], replacement(text[start + 2 : end])
        position, size = end + 1, size + len(pieces[-1])
        if size > MOST_CHARACTERS:
            raise OverflowError
    return "".join(pieces) + text[position:]


class Properties:
    """`file` and `line` are those of the element in hand. `fallback` gives the seldom read properties.

    `is_sdks` tells whether MSBuild or the SDK has by now defined a property that is not known here.
    """

    def __init__(
        self,
        project: str,
        fixed: dict[str, str],
        fallback: Callable[[str], str | None],
        is_sdks: Callable[[str], bool],
    ) -> None:
        self.project = self.file = project
        self.line = 1
        self._fixed = {name.lower(): value for name, value in fixed.items()}
        self._values = dict(self._fixed)
        self._fallback, self._is_sdks = fallback, is_sdks
        self._doubts: dict[str, set[str]] = {}
        self._heard: set[str] = set()
        self._expanded = 0

    def __getitem__(self, name: str) -> str:
        key = name.lower()
        self._heard.update(self._doubts.get(key, ()))
        if key in self._values:
            return self._values[key]
        if key.startswith(("msbuildthisfile", "msbuildproject")) and (value := self._of_file(key)):
            return escape(value)
        if (value := self._fallback(key)) is not None:
            return escape(value)
        if name in os.environ or name.upper() in os.environ:
            self.doubt(f"$({name})", "which is set in the environment")
        return ""

    def _read(self, name: str) -> str:
        """For a `$(name)` in a project."""
        if not (value := self[name]) and name.lower() not in self._values and self._is_sdks(name.lower()):
            self.doubt(f"$({name})", "which the SDK defines")
        return value

    def unfix(self, name: str) -> None:
        self._fixed.pop(name.strip().lower(), None)

    def __setitem__(self, name: str, value: str) -> None:
        self.assign(name, value, set())

    def _of_file(self, key: str) -> str | None:
        is_project = key.startswith("msbuildproject")
        path = self.project if is_project else self.file
        parts = {"name": stem_of(path), "extension": suffix_of(path), "fullpath": path}
        parts["directory"] = folder_of(path) + ("" if is_project else os.sep)
        parts["directorynoroot"] = os.path.splitdrive(parts["directory"])[1].lstrip(os.sep)
        parts["file" if is_project else ""] = name_of(path)
        return parts.get(key.removeprefix("msbuildproject").removeprefix("msbuildthisfile"))

    def text(self, name: str) -> str:
        return unescape(self[name]).strip()

    def is_true(self, name: str) -> bool:
        return self.text(name).lower() == "true"

    def assign(self, name: str, value: str, doubts: set[str]) -> None:
        if (key := name.lower()) not in self._fixed:
            self._values[key], self._doubts[key] = value, set(doubts)

    def default(self, name: str, value: str) -> None:
        if not self._values.get(key := name.lower()):
            self.assign(name, value, self._doubts.get(key, set()))

    def append(self, name: str, value: str) -> None:
        with self.listening() as doubts:
            value = ";".join(filter(None, (self[name], value)))
        self.assign(name, value, doubts)

    def mistrust(self, name: str, doubts: set[str]) -> None:
        if (key := name.lower()) not in self._fixed:
            self._doubts.setdefault(key, set()).update(doubts)

    def doubt(self, text: str, why: str = "which needs MSBuild") -> None:
        self._heard.add(f"{quoted(text)} at {name_of(self.file)}:{self.line}, {why}")

    def hear(self, doubts: set[str]) -> None:
        self._heard |= doubts

    @contextmanager
    def listening(self) -> Iterator[set[str]]:
        """Collects the doubts of what is evaluated inside, and keeps them from any outer listener."""
        outer, self._heard = self._heard, set()
        try:
            yield self._heard
        finally:
            self._heard = outer

    @contextmanager
    def deciding(self, name: str) -> Iterator[None]:
        """The property inherits the doubts of what is read inside, whether or not it is then set."""
        with self.listening() as doubts:
            yield
        self.mistrust(name, doubts)

    def expand(self, text: str) -> str:
        if "$(" not in text:
            return text
        try:
            expanded = replace_each(text, "$", self._evaluate)
        except OverflowError:
            self.doubt(text, f"which has more than {MOST_CHARACTERS:,} characters")
            expanded, self._expanded = "", self._expanded + MOST_CHARACTERS
        self._expanded += len(expanded)
        if self._expanded > _MOST_EXPANDED:
            raise BuildError(self.file, "its properties expand to too much text", self.line)
        return expanded

    def _evaluate(self, body: str) -> str:
        if found := _NAME.fullmatch(body):
            return self._read(found[1])
        try:
            value = self._call_chain(body)
        except UnknownFunctionError:
            self.doubt(f"$({body})")
            return ""
        if isinstance(value, list):
            return ";".join(map(escape, value))
        # MSBuild escapes a function's result, so that a `;` in it no longer parts items.
        return as_text(value) if re.match(r"(?i)\s*\[MSBuild\]::Unescape", body) else escape(as_text(value))

    def _call_chain(self, body: str) -> Value:
        value: Value
        if found := _STATIC.match(body):
            arguments, position = self._arguments(body, found.end())
            folders = folder_of(self.project), folder_of(self.file)
            value = call_static(found[1].lower(), found[2].lower(), arguments, *folders)
        elif found := _NAME.match(body):
            value, position = unescape(self._read(found[1])), found.end()
        else:
            raise UnknownFunctionError
        while found := _MEMBER.match(body, position):
            if found[1]:
                arguments, position = self._arguments(body, found.end())
                value = call_method(value, found[1].lower(), arguments)
            elif isinstance(value, str | list) and int(found[2]) < len(value):
                value, position = value[int(found[2])], found.end()
            else:
                raise UnknownFunctionError
        if body[position:].strip():
            raise UnknownFunctionError
        return value

    def _arguments(self, body: str, position: int) -> tuple[list[str], int]:
        if not body.startswith("(", position):
            return [], position
        cuts = [position]
        if (end := closing(body, position, cuts)) < 0:
            raise UnknownFunctionError
        written = [body[start + 1 : stop].strip() for start, stop in zip(cuts, [*cuts[1:], end], strict=True)]
        bare = [text[1:-1] if text[:1] in "'\"`" and text.endswith(text[:1]) else text for text in written]
        return [] if written == [""] else [unescape(self.expand(text)) for text in bare], end + 1
