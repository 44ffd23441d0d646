"""Directives (standard 6.5). The lexer hands over each `#` that it meets outside strings and comments."""

import re

from daverify.frontends.csharp.syntax.literals import NEW_LINES
from daverify.frontends.csharp.syntax.names import identifier_text
from daverify.frontends.csharp.syntax.nodes import Pragma
from daverify.source.text import SourceError

_BLANKS = rf"(?:[^\S{NEW_LINES}]|\ufeff)*+"
_DIRECTIVE = re.compile(rf"#{_BLANKS}([a-z]\w*|[:!]|)([^{NEW_LINES}\x1a]*)")
_NEXT_DIRECTIVE = re.compile(rf"[{NEW_LINES}]{_BLANKS}(?=#)")
# More than blanks and line comments.
_CODE = re.compile(rf"(?:\s++|//[^{NEW_LINES}]*+)*+.")
_SYMBOL = r"(?:[^\s!=&|()/\\]|\\u[0-9a-fA-F]{4}|\\U[0-9a-fA-F]{8})+"
_CONDITION_TOKEN = re.compile(rf"({_SYMBOL})|[!=]=|&&|\|\||\S")
# `#!` and `#:` are for the tools that run a single file.
_IGNORED = ("pragma", "nullable", "line", "warning", "!", ":")
_NAMES = (*_IGNORED, "if", "elif", "else", "endif", "region", "endregion", "define", "undef", "error")
_LEVELS = (("||",), ("&&",), ("==", "!="))
_WARNING_PRAGMA = re.compile(r"\s*warning\s+(disable|restore)\b([^/]*)")
_CONDITION = re.compile(r"#[^\w\n]*+(?:el)?if\b(.*)")


def tested_symbols(text: str, symbols: frozenset[str]) -> frozenset[str]:
    """Those of the `symbols` that an `#if` in the text may ask for."""
    conditions = " ".join(_CONDITION.findall(text))
    # An escape or an invisible character can hide a name.
    return (
        symbols.intersection(re.findall(r"\w+", conditions))
        if conditions.isascii() and "\\" not in conditions
        else symbols
    )


class _Section:
    """An open #if or #region."""

    def __init__(self, closer: str, offset: int, *, settled: bool) -> None:
        self.closer = closer
        self.offset = offset
        self.settled = settled  # No later branch can be chosen.
        self.enabled = False
        self.has_else = False


class Preprocessor:
    def __init__(self, text: str, symbols: frozenset[str]) -> None:
        self.symbols = symbols
        self.switched_off: list[tuple[int, int]] = []
        self.pragmas: list[Pragma] = []
        self._text = text
        self._sections: list[_Section] = []
        self._is_leaving_out = False

    def run(self, offset: int, *, after_token: bool) -> int:
        """Obeys the directive at `offset` and skips what it disables. Returns where lexing goes on."""
        while True:
            directive = _DIRECTIVE.match(self._text, offset)
            assert directive is not None
            self._obey(directive, after_token)
            if self._is_enabled():
                self._is_leaving_out = False
                return directive.end()
            following = _NEXT_DIRECTIVE.search(self._text, directive.end())
            if following is None:
                return len(self._text)
            offset = following.end()
            if _CODE.match(self._text, directive.end(), following.start()):
                self._leave_out(directive.end() + 1, following.start())

    def _leave_out(self, start: int, end: int) -> None:
        """Stretches that only disabled directives divide are one."""
        if self._is_leaving_out:
            start = self.switched_off.pop()[0]
        self.switched_off.append((start, end))
        self._is_leaving_out = True

    def finish(self) -> None:
        if self._sections:
            section = self._sections[-1]
            raise SourceError(f"expected #{section.closer} before the end of the file", section.offset)

    def objection(self, offset: int) -> SourceError | None:
        """Why the `#` at this offset is no directive. Obfuscators put it in names."""
        for position in range(offset - 1, -1, -1):
            character = self._text[position]
            if character in "\n\x85\u2028\u2029":
                break
            if not character.isspace() and character != "\ufeff":
                return SourceError("a directive must be the first thing on its line", offset)
        directive = _DIRECTIVE.match(self._text, offset)
        if directive and directive[1] in _NAMES:
            return None
        return SourceError("expected the name of a directive after '#'", offset)

    def _is_enabled(self) -> bool:
        return not self._sections or self._sections[-1].enabled

    def _obey(self, directive: re.Match[str], after_token: bool) -> None:
        name, offset, enabled = directive[1], directive.start(), self._is_enabled()
        if name == "if":
            self._sections.append(_Section("endif", offset, settled=not enabled))
            self._branch(directive)
        elif name in ("elif", "else"):
            self._branch(directive)
        elif name == "region":
            self._sections.append(_Section("endregion", offset, settled=True))
            self._sections[-1].enabled = enabled
        elif name in ("endif", "endregion"):
            self._innermost(name, directive)
            self._sections.pop()
        elif name == "pragma" and enabled and (found := _WARNING_PRAGMA.match(directive[2])):
            codes = [f"CS{code}" if code.isdigit() else code for code in re.findall(r"\w+", found[2])]
            self.pragmas.append(Pragma(offset, found[1] == "disable", tuple(codes)))
        elif not enabled or name in _IGNORED:
            return
        elif name in ("define", "undef"):
            if after_token:
                raise SourceError(f"#{name} must come before the first token of the file", offset)
            symbol = _Line(directive).lone_symbol()
            self.symbols = self.symbols | {symbol} if name == "define" else self.symbols - {symbol}
        else:
            raise SourceError(f"#error: {directive[2].strip()}", offset)

    def _branch(self, directive: re.Match[str]) -> None:
        section = self._innermost("endif", directive)
        if section.has_else:
            raise SourceError(f"expected #endif before #{directive[1]}", directive.start())
        section.has_else = directive[1] == "else"
        if section.settled:
            section.enabled = False
        elif section.has_else:
            _Line(directive).expect("")
            section.enabled = True
        else:
            section.enabled = section.settled = _Line(directive).condition(self.symbols)

    def _innermost(self, closer: str, directive: re.Match[str]) -> _Section:
        if not self._sections:
            opener = closer.removeprefix("end")
            raise SourceError(f"#{directive[1]} has no #{opener} before it", directive.start())
        section = self._sections[-1]
        if section.closer != closer:
            raise SourceError(f"expected #{section.closer} before #{directive[1]}", directive.start())
        return section


class _Line:
    """The tokens after a directive's name."""

    def __init__(self, directive: re.Match[str]) -> None:
        start = directive.start(2)
        self._end = start + len(directive[2].partition("//")[0])
        self._pending = list(_CONDITION_TOKEN.finditer(directive.string, start, self._end))[::-1]

    def lone_symbol(self) -> str:
        symbol = self._symbol()
        self.expect("")
        return symbol

    def condition(self, symbols: frozenset[str]) -> bool:
        value = self._binary(symbols, 0)
        self.expect("")
        return value

    def expect(self, text: str) -> None:
        if not self._take(text):
            raise self._error(f"'{text}'" if text else "the end of the line")

    def _binary(self, symbols: frozenset[str], level: int) -> bool:
        if level == len(_LEVELS):
            return self._unary(symbols)
        left = self._binary(symbols, level + 1)
        while self._pending and self._pending[-1][0] in _LEVELS[level]:
            operator = self._pending.pop()[0]
            right = self._binary(symbols, level + 1)
            left = {"||": left or right, "&&": left and right, "==": left == right, "!=": left != right}[
                operator
            ]
        return left

    def _unary(self, symbols: frozenset[str]) -> bool:
        if self._take("!"):
            return not self._unary(symbols)
        if self._take("("):
            value = self._binary(symbols, 0)
            self.expect(")")
            return value
        symbol = self._symbol()
        # Roslyn takes these two words in any case.
        return symbol.lower() == "true" or (symbol.lower() != "false" and symbol in symbols)

    def _symbol(self) -> str:
        if not self._pending or self._pending[-1][1] is None:
            raise self._error("a symbol")
        token = self._pending.pop()
        return identifier_text(token[0], token.start())

    def _take(self, text: str) -> bool:
        """The empty text is the end of the line."""
        if self._pending and self._pending[-1][0] == text:
            self._pending.pop()
            return True
        return not self._pending and not text

    def _error(self, expected: str) -> SourceError:
        if not self._pending:
            return SourceError(f"expected {expected} before the end of the line", self._end)
        token = self._pending[-1]
        return SourceError(f"expected {expected} before '{token[0][:40]}'", token.start())
