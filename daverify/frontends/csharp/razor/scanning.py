"""Tells markup from C#. The C# is copied, and each `@expression` becomes a call that takes its value.

Every method gets the list that it adds to and an offset, and returns the offset at which it stopped.
"""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from daverify.frontends.csharp.razor.directives import OF_COMPONENTS, OF_VIEWS, VALUE
from daverify.frontends.csharp.razor.elements import VOID, Answer, Elements
from daverify.frontends.csharp.razor.pieces import Piece
from daverify.frontends.csharp.syntax.kinds import KIND_OF_TEXT
from daverify.frontends.csharp.syntax.scanner import Scanner
from daverify.source.text import SourceError

WRITE, DEFER = "__Write", "__Defer"

_NAME = r"[^\W\d]\w*+"
_COMMENT = r"@\*(?s:.*?)(?:\*@|\Z)"
_BLANKS = rf"(?:\s++|//.*+|/\*(?s:.*?)\*/|{_COMMENT})*+"
_WORD, _SPACE, _GAP, _VALUE = map(re.compile, (_NAME, r"\s*+", _BLANKS, VALUE))
_CODE = re.compile(
    rf"""(?P<blank>\s++|//.*+|/\*(?s:.*?)(?:\*/|\Z)|\#.*+)|(?P<comment>{_COMMENT})"""
    r"""|(?P<text>[$@]{0,9}+"|')|\w++|=>|@[<:@]|(?s:.)"""
)
_TAG = re.compile(r"<(/?)(!?[A-Za-z][\w.:-]*+|(?=@))")
_STARTS_MARKUP = re.compile(r"<[A-Za-z/!@]")
_IS_ASSIGNED = re.compile(r"@\w++\s*+=(?!=)")
_ATTRIBUTE = re.compile(r"""(@?[^\s=<>/"'@]++)(\s*+=\s*+(["']?))?""")
_GOES_ON = re.compile(rf"!?\??(?:\.{_NAME}|(?=\[))|!?(?=\()")
_STATEMENTS = ("if", "for", "foreach", "while", "switch", "lock", "using", "try", "do")
_CLAUSES = {"if": ("else",), "try": ("catch", "finally"), "do": ("while",)}
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_DECLARES = re.compile(r"=>|\b(?:out|is|switch|delegate)\b")
_PATH = re.compile(rf"!?{_NAME}(?:\.{_NAME})*+")
_TYPE = re.compile(r"[\w.,<>?()\[\] ]+")
_LAMBDA = re.compile(r"\s*+(?:async\s++)?(?:\w++|\([^()]*+\))\s*+=>")
# What each run of markup looks out for.
_IN_ELEMENT, _IN_SECTION, _IN_LINE = (re.compile(marks) for marks in ("[@<]", "[@<{}]", "[@\n]"))
_IN_COMMENT, _IN_SCRIPT = re.compile("@|-->"), re.compile(r"(?i)@|</script\b")
_IN_VALUE = {'"': re.compile('[@"]'), "'": re.compile("[@']"), "": re.compile(r"@|/?>|\s")}


class _Open(NamedTuple):
    """An element. `size` is the number of pieces before its content."""

    name: str
    start: int
    defers: Answer
    size: int


class Scan:
    """`unsure` are the values that may be text, and `deferred` the elements that may be tag helpers."""

    def __init__(
        self,
        text: str,
        preamble: Sequence[tuple[str, str]],
        is_view: bool,
        is_expression: Callable[[str], bool],
    ) -> None:
        self._text, self._is_view, self._is_expression = text, is_view, is_expression
        self.directives = [(name, Piece(value)) for name, value in preamble]
        self._elements = Elements(self.directives, is_view=is_view, is_built=bool(preamble))
        self.members: list[Piece] = []
        self.statements: list[Piece] = []
        self.unsure: list[tuple[int, int]] = []
        self.deferred: list[tuple[int, int, str]] = []
        # The names that may be locals by now. A local function may be declared later.
        self._names = set(re.findall(rf"\b({_NAME})\s*+[(<]", text))
        self._markup(self.statements, 0, _IN_ELEMENT, is_nested=False)

    def _copy(self, out: list[Piece], start: int, end: int) -> None:
        out.append(Piece(text := self._text[start:end], start, True))
        self._names.update(_WORD.findall(text))

    def _lambda(self, offset: int, parameter: str = "__builder") -> Piece:
        return Piece(f"{DEFER}({'async ' * self._is_view}{parameter} => {{\n", offset)

    # Markup

    def _markup(self, out: list[Piece], position: int, marks: re.Pattern[str], *, is_nested: bool) -> int:
        """Markup that `is_nested` in C# ends with its first element, and a section with its brace."""
        opened, braces = list[_Open](), 0
        while found := marks.search(self._text, position):
            position = found.start()
            if found[0] == "@":
                position = self._in_text(out, position)
            elif found[0] == "<":
                position = self._tag(out, position, opened)
                if is_nested and not opened:
                    return position
            elif (braces := braces + (1 if found[0] == "{" else -1)) < 0:
                break
            else:
                position += 1
        else:
            if is_nested:
                raise SourceError(f"expected </{opened[0].name}> before the end of the file", opened[0].start)
            position = len(self._text)
        while opened:
            self._close(out, opened.pop(), position)
        return position

    def _text_until(self, out: list[Piece], position: int, marks: re.Pattern[str]) -> int:
        while (found := marks.search(self._text, position)) and found[0] == "@":
            position = self._in_text(out, found.start())
        return found.start() if found else len(self._text)

    def _in_text(self, out: list[Piece], at: int) -> int:
        is_address = at and self._text[at - 1].isalnum() and self._text[at + 1 : at + 2].isalnum()
        return at + 1 if is_address else self._transition(out, at)

    def _tag(self, out: list[Piece], start: int, opened: list[_Open]) -> int:
        text = self._text
        if text.startswith("<!--", start):  # A component drops a comment with its code, and a view runs it.
            return min(self._text_until(out if self._is_view else [], start + 4, _IN_COMMENT) + 3, len(text))
        if not (found := _TAG.match(text, start)):
            return start + 1
        name = found[2]
        position, attributes = self._attributes(out, found.end(), name)
        if found[1]:
            if any(each.name.lower() == name.lower() for each in reversed(opened)):
                while (element := opened.pop()).name.lower() != name.lower():
                    self._close(out, element, start)
                self._close(out, element, position)
            return position
        defers = self._elements.defers(name, attributes)
        is_void = VOID.fullmatch(name.lower()) and (self._is_view or defers is Answer.NO)
        if not is_void and not text.endswith("/>", 0, position):
            out += [self._lambda(start)] * (defers is Answer.YES)
            opened.append(_Open(name, start, defers, len(out)))
            if name.lower() == "script":
                return self._text_until(out, position, _IN_SCRIPT)
        return position

    def _close(self, out: list[Piece], element: _Open, end: int) -> None:
        if len(out) == element.size:
            del out[element.size - (element.defers is Answer.YES) :]
        elif element.defers is Answer.YES:
            out.append(Piece("\n});\n", end))
        elif element.defers is Answer.MAYBE:
            self.deferred.append((element.start, end, element.name))

    def _attributes(self, out: list[Piece], position: int, element: str) -> tuple[int, dict[str, str]]:
        text, attributes = self._text, dict[str, str]()
        while (position := _skip(_SPACE, text, position)) < len(text) and text[position] not in "<>":
            is_directive = not self._is_view and _WORD.match(text, position + 1)
            if text[position] == "@" and not is_directive:
                position = self._transition(out, position)
            elif not (found := _ATTRIBUTE.match(text, position)):
                position += 1
            elif found[2]:
                end = self._value(out, found.end(), found[3], element, found[1])
                attributes[found[1]], position = text[found.end() : end], end + len(found[3])
            else:
                attributes[found[1]], position = "", found.end()
        return min(position + text.startswith(">", position), len(text)), attributes

    def _value(self, out: list[Piece], start: int, quote: str, element: str, attribute: str) -> int:
        text, marked = self._text, list[Piece]()
        is_code = self._elements.is_code(element, attribute)
        first = start + text.startswith("@", start)
        marked_end = self._transition(marked, start) if first > start else start
        end = self._text_until(marked, marked_end, _IN_VALUE[quote])
        value = text[first:end]
        if is_code is Answer.MAYBE and _TYPE.fullmatch(value) and not self._may_matter(value, is_code):
            return end  # Even after an `@`, it can be a component's type argument.
        if is_code is Answer.NO or end == marked_end or not self._may_matter(value, is_code):
            out += marked
        elif attribute != "@ref" or not _WORD.fullmatch(value):  # That one only assigns, and later.
            self.unsure += [(first, end)] * (is_code is Answer.MAYBE)
            written = [Piece(f"{WRITE}(", first), Piece(value, first, True), Piece("\n);", end)]
            # It is not known when the value is worked out, so nothing that it assigns may count.
            out += written if _LAMBDA.match(value) else [self._lambda(first), *written, Piece("});\n", end)]
        return end

    def _may_matter(self, value: str, is_code: Answer) -> bool:
        """Whether the value is an expression, and can have to do with a local."""
        words = _WORD.findall(value)
        names = [word for word in words if word not in KIND_OF_TEXT]
        if is_code is Answer.MAYBE and self._names.isdisjoint(names) and not _DECLARES.search(value):
            return False
        return bool(names == words and _PATH.fullmatch(value)) or self._is_expression(value)

    # From markup to C#

    def _transition(self, out: list[Piece], at: int) -> int:
        text, start = self._text, at + 1
        if text.startswith("*", start):
            if (end := text.find("*@", start + 1)) < 0:
                raise SourceError("expected '*@' before the end of the file", at)
            return end + 2
        if text.startswith("{", start):
            out.append(Piece("\n", start))
            end = self._code(out, start)
            out.append(Piece("\n", end))
            return end + 1
        if text.startswith("(", start):
            return self._expression(out, start, start)
        if not (found := _WORD.match(text, start)):
            return start + text.startswith("@", start)
        word, after = found[0], _skip(_SPACE, text, found.end())
        if word in _STATEMENTS and (word != "using" or text.startswith("(", after)):
            return self._statement(out, start, word)
        if text.startswith("{", after) and (word == "functions" or (word == "code" and not self._is_view)):
            self.members.append(Piece("\n", after))
            return self._code(self.members, after) + 1
        if (
            word in ("section", "helper")
            and self._is_view
            and after > found.end()
            and (name := _WORD.match(text, after))
        ):
            return self._section(out, at, name.end()) if word == "section" else self._helper(at, after)
        is_directive = word in (OF_VIEWS if self._is_view else OF_COMPONENTS)
        if is_directive and (after > found.end() or after == len(text)):
            value = _VALUE.match(text, found.end())
            assert value is not None
            self.directives.append((word, Piece(value[1].rstrip(), value.start(1), True)))
            return value.end()
        operand = _WORD.match(text, after) if word == "await" else None
        return self._expression(out, start, (operand or found).end())

    def _expression(self, out: list[Piece], start: int, position: int) -> int:
        """It is in brackets, or starts with the name that ends at `position`."""
        text, copied = self._text, start
        out.append(Piece(f"{WRITE}(", start))
        while found := _GOES_ON.match(text, position):
            position = found.end()
            if "." not in found[0]:
                self._copy(out, copied, position + 1)
                copied = self._code(out, position)
                position = copied + 1
                if text[start] == "(":
                    break
        self._copy(out, copied, position)
        out.append(Piece(");\n", position))
        return position

    def _statement(self, out: list[Piece], start: int, keyword: str) -> int:
        """With its further clauses. It goes on to a block, or to a semicolon."""
        text, position, clause = self._text, start, keyword
        while True:
            while (position := _skip(_GAP, text, position)) < len(text) and text[position] not in "({;":
                position = found.end() if (found := _WORD.match(text, position)) else position + 1
            if position == len(text):
                raise SourceError("expected '{' before the end of the file", start)
            out.append(
                Piece(
                    re.sub(_COMMENT, lambda comment: " " * len(comment[0]), text[start : position + 1]),
                    start,
                    True,
                )
            )
            start = position + 1 if (mark := text[position]) == ";" else self._code(out, position)
            position = start + (mark != ";")
            is_last = keyword == "do" and clause == "while"
            if mark == "(" and not is_last:
                continue
            following = _WORD.match(text, _skip(_GAP, text, position))
            if is_last or not following or following[0] not in _CLAUSES.get(keyword, ()):
                self._copy(out, start, position)
                out.append(Piece(";" * is_last + "\n", position))
                return position + (is_last and text.startswith(";", position))
            clause = following[0]

    def _brace(self, position: int) -> int:
        if not self._text.startswith("{", position := _skip(_GAP, self._text, position)):
            raise SourceError("expected '{'", position)
        return position

    def _section(self, out: list[Piece], at: int, position: int) -> int:
        out.append(self._lambda(at))
        element = _Open("section", at, Answer.YES, len(out))
        if (end := self._markup(out, self._brace(position) + 1, _IN_SECTION, is_nested=False)) == len(
            self._text
        ):
            raise SourceError("expected '}' before the end of the file", at)
        self._close(out, element, end + 1)
        return end + 1

    def _helper(self, at: int, start: int) -> int:
        """ASP.NET's older Razor has these methods."""
        self.members.append(Piece("\nvoid ", at))
        return self._statement(self.members, start, "helper")

    # C#

    def _code(self, out: list[Piece], opening: int) -> int:
        """Copies what is between a bracket and its partner, at which it stops."""
        text = self._text
        position = copied = opening + 1
        # For each open bracket, whether statements stand directly in it.
        blocks = [text[opening] == "{"]
        # The tokens of the statement so far that are in no further bracket.
        statement: list[str] = []
        while found := _CODE.match(text, position):
            token, start, position = found[0], found.start(), found.end()
            if found["blank"]:
                continue
            is_first = not statement or (statement[-1] == ":" and statement[0] in ("case", "default"))
            if found["text"]:
                position = max(Scanner(text, []).advance(start), position)
            elif (
                found["comment"]
                or token in ("@<", "@:", "@@")
                or (is_first and self._leaves(start, blocks[-1]))
            ):
                self._copy(out, copied, start)
                position = self._from_code(out, start, is_first and blocks[-1])
                copied = position - (token == "@@")
                if found["comment"] or is_first:
                    continue
            elif token in _CLOSERS:
                is_initialiser = "new" in statement and statement[-1] != "=>"
                blocks.append(
                    token == "{" and not is_initialiser and (blocks[-1] or statement[-1:] == ["=>"])
                )
            elif token in ")]}":
                was_block = blocks.pop()
                if not blocks:
                    self._copy(out, copied, start)
                    return start
                token = token if was_block else ")"
            if token in ";}" or (token == "{" and blocks[-1]):
                statement.clear()
            elif blocks[-1] or token != "new":
                statement.append(token)
        raise SourceError(f"expected '{_CLOSERS[text[opening]]}' before the end of the file", opening)

    def _leaves(self, start: int, is_in_block: bool) -> bool:
        """Whether markup or an `@` stands where a statement would."""
        is_transition = self._text[start] == "@" and not _IS_ASSIGNED.match(self._text, start)
        return is_in_block and (is_transition or bool(_STARTS_MARKUP.match(self._text, start)))

    def _from_code(self, out: list[Piece], start: int, is_statement: bool) -> int:
        mark = self._text[start : start + 2]
        if mark in ("@*", "@@"):
            return self._transition(out, start)
        is_template = mark == "@<" or (mark == "@:" and not is_statement)
        out.append(
            self._lambda(start, "item" if self._is_view else "__builder")
            if is_template
            else Piece("\n", start)
        )
        if mark == "@:":
            end = self._text_until(out, start + 2, _IN_LINE)
        elif "<" in mark:
            end = self._markup(out, start + is_template, _IN_ELEMENT, is_nested=True)
        else:
            end = self._transition(out, start)
        out.append(Piece("\n})" + ";" * is_statement if is_template else "\n", end))
        return end


def _skip(pattern: re.Pattern[str], text: str, position: int) -> int:
    found = pattern.match(text, position)
    return found.end() if found else position
