"""Where a damaged body ends. Positions are indices of tokens.

Counting braces finds the end unless the damage took one or added one. Indentation finds it then, but only in
code that is laid out in the usual way. So recovery tries both.
"""

import re
from functools import cached_property

from daverify.frontends.parsing.tokens import Token, bad_token
from daverify.source.text import SourceError

_CLOSERS = {"{": "}", "(": ")", "=>": ";", "=": ";"}
_NESTING = {"(": 1, "[": 1, ")": -1, "]": -1}
_TYPE_ENDS = ("IDENTIFIER", "PREDEFINED", "PRIMITIVE", "void", "]")
_AFTER_DECLARED_NAME = (";", "=", "(", "{", "=>", ",")
_TAB_WIDTH = 4
# The indentation of a line that could start or end a member.
_LINE = re.compile(r"\n([ \t]*+)(?=[\w}\[@])")


class Extents:
    """An end is the position of the closer, or that of the token before which the closer is missing."""

    def __init__(self, text: str, tokens: list[Token]) -> None:
        self._text = text
        self._tokens = tokens
        # A piece of an interpolated string can be spelt like anything.
        self.spelt = ["" if token.kind == "TEXT" else token.text for token in tokens]
        self._last = len(tokens) - 1

    def by_brackets(self, opener: int, error: int) -> int | None:
        """None if the error is not inside, or if no end can be trusted."""
        if self.spelt[opener] == "{":
            end = self._closing_brace.get(opener)
        elif self.spelt[opener] == "(":
            end = self._closing_parenthesis(opener)
        else:
            end = self._end_of_expression(opener, error, indentation=-1)
        return end if end is not None and error <= end else None

    def by_layout(self, opener: int, error: int) -> int | None:
        if self.spelt[opener] == "{":
            return self._end_of_block(opener, error)
        if self.spelt[opener] == "(":
            return self.by_brackets(opener, error) or self._body_after(error)
        end = self._end_of_expression(opener, error, self._indentation_of_member(opener))
        return end if end is not None and (error <= end or self.spelt[end] not in (";", "}")) else None

    def hides_member(self, opener: int, end: int) -> bool:
        """Whether a string or a comment seems to have run on past the body, for want of its closer."""
        own = self._indentation_of_member(opener)
        starts = {token.start for token in self._tokens[opener:end]}
        lines = _LINE.finditer(self._text, self._tokens[opener].end, self._tokens[end].start)
        return any(len(line[1].expandtabs(_TAB_WIDTH)) == own and line.end() not in starts for line in lines)

    def rebalanced(self) -> list[Token] | None:
        """The tokens with a BAD one wherever the indentation shows a brace too many or too few."""
        surplus = self.spelt.count("}") - self.spelt.count("{")
        tokens: list[Token] = []
        pending, line = [], 0
        for at, token in enumerate(self._tokens):
            line = self._indentations.get(at, line)
            if self.spelt[at] == "{":
                pending.append(self._indentation_of_member(at))
            elif self.spelt[at] == "}" and pending:
                if surplus > 0 and line > pending[-1] and self.spelt[at + 1] not in (")", ",", ";"):
                    surplus -= 1
                    error = SourceError("this '}' closes nothing that is indented like it", token.start)
                    tokens.append(bad_token(error, token.start, token.end))
                    continue
                while surplus < 0 and at in self._indentations and line < pending[-1] and len(pending) > 1:
                    surplus += 1
                    pending.pop()
                    end = tokens[-1].end
                    tokens += bad_token(SourceError("expected '}'", end), end, end), Token("}", "}", end, end)
                pending.pop()
            tokens.append(token)
        return None if surplus or tokens == self._tokens else tokens

    def missing_closer(self, end: int, opener: int) -> str:
        """Empty if the token at the end is the closer, or the comma before a further declarator."""
        closer, found = _CLOSERS[self.spelt[opener]], self.spelt[end]
        if found == "}" == closer and self._closing_brace.get(opener) != end:
            own = self._indentation_of_member(opener)
            return closer if self._indentations.get(end, own) < own else ""
        return "" if found == closer or (found == "," and closer == ";") else closer

    # Blocks

    @cached_property
    def _closing_brace(self) -> dict[int, int]:
        closers, pending = {}, []
        for at, spelling in enumerate(self.spelt):
            if spelling == "{":
                pending.append(at)
            elif spelling == "}" and pending:
                closers[pending.pop()] = at
        return closers

    def _end_of_block(self, opener: int, error: int) -> int | None:
        counted = self._closing_brace.get(opener, self._last)
        if error > counted:
            return None
        own = self._indentation_of_member(opener)
        end = next(at for at in range(opener + 1, self._last + 1) if self._leaves(at, own))
        if self.spelt[end] == "}" and self._indentations.get(end) == own:
            return end
        return min(counted, end - 1 if self.spelt[end - 1] == "}" else end)

    def _leaves(self, at: int, indentation: int) -> bool:
        """Whether the token starts a line that is indented no further. A label may stand anywhere."""
        if at == self._last:
            return True
        return self._indentations.get(at, indentation + 1) <= indentation and self.spelt[at + 1] != ":"

    # Arguments

    def _closing_parenthesis(self, opener: int) -> int | None:
        parentheses = braces = 0
        for at in range(opener, self._last):
            spelling = self.spelt[at]
            parentheses += (spelling == "(") - (spelling == ")")
            braces += (spelling == "{") - (spelling == "}")
            if braces < 0 or (spelling == ";" and not braces):
                break
            if not parentheses and not braces:
                return at
        return None

    def _body_after(self, error: int) -> int | None:
        """A constructor's body follows the arguments of its initialiser."""
        end = next((at for at in range(error, self._last) if self.spelt[at] in ("{", "}", ";")), self._last)
        return end if self.spelt[end] == "{" else None

    # Expression bodies and initialisers

    def _end_of_expression(self, opener: int, error: int, indentation: int) -> int | None:
        """Skipping a declaration could change other methods' verdicts, so none may seem to be inside."""
        braces = others = 0
        for at in range(opener + 1, self._last):
            spelling = self.spelt[at]
            if (at >= error or braces) and self._starts_member(at, indentation):
                return at
            if not braces:
                if spelling in (";", "}"):
                    return at
                if at >= error and others <= 0:
                    if spelling == "," and self.spelt[opener] == "=" and self._starts_declarator(at + 1):
                        return at
                    if at > opener + 2 and self._is_declared_name(at):
                        return None
            braces += (spelling == "{") - (spelling == "}")
            others += _NESTING.get(spelling, 0)
        return None

    def _starts_member(self, at: int, indentation: int) -> bool:
        spelling = self.spelt[at]
        return self._leaves(at, indentation) and (spelling.isidentifier() or spelling in ("[", "@"))

    def _starts_declarator(self, at: int) -> bool:
        while self.spelt[at].isidentifier() and self.spelt[at + 1] == ",":
            at += 2
        return self.spelt[at].isidentifier() and self.spelt[at + 1] in ("=", ";", "[")

    def _is_declared_name(self, at: int) -> bool:
        earlier, before, name = self._tokens[at - 2 : at + 1]
        if name.kind != "IDENTIFIER" or self.spelt[at + 1] not in _AFTER_DECLARED_NAME:
            return False
        is_suffix = before.kind in (">", "?") and earlier.end == before.start and before.end < name.start
        is_suffix = is_suffix and earlier.kind != "?"
        return is_suffix or before.kind in _TYPE_ENDS

    # Layout

    @cached_property
    def _indentations(self) -> dict[int, int]:
        """For each token that is the first of its line."""
        text, found, previous = self._text, {}, 0
        for at, token in enumerate(self._tokens):
            line = text.rfind("\n", previous, token.start) + 1
            if line or not at:
                before = text[line : token.start]
                found[at] = len(before[: len(before) - len(before.lstrip())].expandtabs(_TAB_WIDTH))
            previous = token.end
        return found

    @cached_property
    def _member_indentations(self) -> list[int]:
        """For each token, the indentation of the line on which its declaration or statement starts."""
        found, line, member, previous = [], 0, 0, ";"
        for at, spelling in enumerate(self.spelt):
            line = self._indentations.get(at, line)
            member = line if previous in (";", "{", "}") else min(member, line)
            found.append(member)
            previous = spelling
        return found

    def _indentation_of_member(self, opener: int) -> int:
        if self.spelt[opener] == "{" and opener in self._indentations:
            return self._indentations[opener]
        return self._member_indentations[opener]
