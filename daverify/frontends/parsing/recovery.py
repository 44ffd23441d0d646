"""A syntax error in a body costs only that body.

A grammar says where it can do without the text, with rules such as `block : { DAMAGED }`. After an error,
the parser goes back to the outermost opener of such a rule. It takes all up to the closer as one DAMAGED
token, and goes on. The file counts only if everything outside those tokens parses.
"""

from bisect import bisect_right
from functools import cached_property
from typing import TYPE_CHECKING, Any

from daverify.frontends.parsing.driver import MakeView, Parser, Stack, StuckError
from daverify.frontends.parsing.tokens import DAMAGED, MISNAMED, FaultyToken, Token
from daverify.source.text import SourceError

if TYPE_CHECKING:
    from daverify.frontends.parsing.extents import Extents

# Where a brace is missing, the error shows later than the body's end, and tokens are read again.
_MOST_READINGS_PER_TOKEN = 8
# The stack to go back to, the tokens to put in, and the position from which to go on.
_Resumption = tuple[Stack | None, list[Token], int]


def parse_recovering(
    parser: Parser, text: str, tokens: list[Token], make_view: MakeView | None = None
) -> tuple[Any, list[SourceError]]:
    """The tree, and the first error of each damaged body. Raises the first error if any is elsewhere."""
    first = _Attempt(parser, text, tokens, make_view, by_layout=True)
    if (error := first.run()) is None:
        return first.tree, first.errors
    others = []
    if first.doubted_brackets:
        others.append(_Attempt(parser, text, tokens, make_view, by_layout=False))
    if rebalanced := first.extents.rebalanced():
        others.append(_Attempt(parser, text, rebalanced, make_view, by_layout=False))
    for attempt in others:
        if attempt.run() is None:
            return attempt.tree, attempt.errors
    raise first.errors[0] if first.errors else error


class _Attempt:
    def __init__(
        self,
        parser: Parser,
        text: str,
        tokens: list[Token],
        make_view: MakeView | None,
        by_layout: bool,
    ) -> None:
        self._parser = parser
        self._text = text
        self._tokens = tokens
        self._make_view = make_view
        self._by_layout = by_layout
        self._patience = _MOST_READINGS_PER_TOKEN * len(tokens)
        self._last_opener = -1
        self.tree: Any = None
        self.errors: list[SourceError] = []
        self.doubted_brackets = False

    @cached_property
    def extents(self) -> "Extents":
        from daverify.frontends.parsing.extents import Extents

        return Extents(self._text, self._tokens)

    def run(self) -> SourceError | None:
        """The error that ends it, if any."""
        parse = self._parser.start(self._tokens, self._make_view)
        resumption: _Resumption | None = None, [], 0
        while resumption:
            try:
                self.tree = parse(*resumption)
            except StuckError as stuck:
                if not (resumption := self._skip_body(stuck) or self._accept_name(stuck)):
                    return stuck.error
                self.errors.append(stuck.error)
            else:
                break
        return None

    def _skip_body(self, stuck: StuckError) -> _Resumption | None:
        stack = self._parser.outermost_before(DAMAGED, stuck.stack)
        if stack is None:
            return None
        tokens, extents = self._tokens, self.extents
        opener = bisect_right(tokens, stack[1].start, key=lambda token: token.start) - 1
        end = counted = extents.by_brackets(opener, stuck.index)
        if self._by_layout:
            end = extents.by_layout(opener, stuck.index)
            self.doubted_brackets |= end != counted
        self._patience -= stuck.index - opener
        if (
            end is None
            or opener <= self._last_opener
            or self._patience < 0
            or extents.hides_member(opener, end)
        ):
            return None
        self._last_opener = opener
        start = tokens[opener + 1].start if end > opener + 1 else tokens[opener].end
        stop = tokens[end - 1].end
        inserted: list[Token] = [FaultyToken(DAMAGED, self._text[start:stop], start, stop, stuck.error)]
        if closer := extents.missing_closer(end, opener):
            inserted.append(Token(closer, closer, stop, stop))
        return stack, inserted, end

    def _accept_name(self, stuck: StuckError) -> _Resumption | None:
        name = stuck.token
        if name.kind != MISNAMED:
            return None
        return stuck.stack, [Token("IDENTIFIER", name.text, name.start, name.end)], stuck.index + 1
