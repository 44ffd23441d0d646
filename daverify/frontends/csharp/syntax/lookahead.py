"""What the tests of ambiguous tokens can see ahead. Whatever could be scanned twice is remembered.

Positions are indices of tokens. `after_x` gives the position after an x, or 0 if none is there.
"""

from bisect import bisect_right
from functools import cached_property
from itertools import compress, count

from daverify.frontends.csharp.syntax.kinds import EXPRESSION_STARTS, WORDS, kinds
from daverify.frontends.parsing.driver import Accepts, Token
from daverify.frontends.parsing.limits import (
    MOST_AWAITED_COLONS,
    MOST_OPEN_BRACKETS,
    too_many_brackets,
    too_many_colons,
)
from daverify.frontends.parsing.tokens import END, MISNAMED

# Stands for any operand in a question to the parser. A name would also pass for a label.
OPERAND = "null"
# The key of an identifier that may start a lambda.
NAME_BEFORE_ARROW = "IDENTIFIER=>"
_BEFORE_LAMBDA = kinds("; = { return")
_OPENERS = kinds("( [ { HOLE_START")
_CLOSERS = kinds(") ] } HOLE_END")
_BRACKETS = _OPENERS | _CLOSERS
_EXPRESSION_ENDS = _CLOSERS | {";", ",", "case", END}
_TYPE_SUFFIXES = kinds("? * [")
_TYPE_KEYWORDS = kinds("class struct interface enum namespace")
_AFTER_ASYNC = WORDS | kinds("PREDEFINED MODIFIER ( delegate extern new readonly static unsafe")
_BEFORE_RECORD = kinds("; } ] MODIFIER file partial") | {END}  # Position -1 holds the padding.
# No test looks further than this past a token that it has seen.
_PADDING = 4


class _BracketEnds(dict[int, int]):
    """By an opening bracket, the position after its closer. One that is never closed reaches to the end."""

    def __init__(self, kinds: list[str], last: int) -> None:
        self._kinds = kinds
        self._last = last

    def __missing__(self, opener: int) -> int:
        kinds, pending, at = self._kinds, [opener], opener + 1
        while pending and at < self._last:
            if at in self:
                at = self[at]
                continue
            if kinds[at] in _OPENERS:
                pending.append(at)
            elif kinds[at] in _CLOSERS:
                self[pending.pop()] = at + 1
            at += 1
        self.update(dict.fromkeys(pending, self._last))
        return self[opener]


class Lookahead:
    def __init__(self, version: str | None, tokens: list[Token], accepts: Accepts) -> None:
        self.version = float(version or "inf")
        self.tokens = tokens
        self.keys = [token.kind for token in tokens]
        self.kinds = self.keys + [END] * _PADDING
        if MISNAMED in self.keys:
            self.kinds = ["IDENTIFIER" if kind == MISNAMED else kind for kind in self.kinds]
        self.accepts = accepts
        self.after_bracket = _BracketEnds(self.kinds, len(tokens) - 1)
        self._list_ends: dict[int, int] = {}
        self._colons: dict[int, int] = {}
        if len(tokens) > MOST_OPEN_BRACKETS:
            self._check_depth()
        self._mark_names_before_arrows()

    def _check_depth(self) -> None:
        depth = 0
        for at in compress(count(), map(_BRACKETS.__contains__, self.kinds)):
            depth = depth + 1 if self.kinds[at] in _OPENERS else max(depth - 1, 0)
            if depth > MOST_OPEN_BRACKETS:
                raise too_many_brackets(self.tokens[at].start)

    def _mark_names_before_arrows(self) -> None:
        """Few names can start a lambda. Finding those from the arrows spares all the others a test."""
        kinds, keys = self.kinds, self.keys
        arrow = -1
        for _ in range(kinds.count("=>")):
            previous, arrow = arrow, kinds.index("=>", arrow + 1)
            depth = 0
            for at in range(arrow - 1, previous, -1):
                depth += (kinds[at] in _CLOSERS) - (kinds[at] in _OPENERS)
                if depth < 0 or (depth == 0 and kinds[at] in _BEFORE_LAMBDA):
                    break
                if keys[at] == "IDENTIFIER":
                    keys[at] = NAME_BEFORE_ARROW

    def touches_next(self, at: int) -> bool:
        return self.tokens[at].end == self.tokens[at + 1].start

    def skip_attributes(self, at: int) -> int:
        while self.kinds[at] == "[":
            at = self.after_bracket[at]
        return at

    def skip_ref(self, at: int) -> int:
        if self.kinds[at] != "ref":
            return at
        return at + 2 if self.kinds[at + 1] == "readonly" else at + 1

    # Types

    def is_rank(self, at: int) -> bool:
        return self.kinds[at] == "[" and self.kinds[at + 1] in ("]", ",")

    def after_type(self, at: int) -> int:
        kinds = self.kinds
        at = self.after_element_type(at)
        while at and kinds[at] in _TYPE_SUFFIXES:
            if kinds[at] != "[":
                at += 1
            elif self.is_rank(at):
                at = self.after_bracket[at]
            else:
                break
        return at

    def after_element_type(self, at: int) -> int:
        """A type without its `?`, `*` and `[]`."""
        kinds = self.kinds
        kind = kinds[at]
        if kind in WORDS:
            while True:
                at += 1
                if kinds[at] == "<" and not (at := self.after_type_list(at)):
                    return 0
                if (kinds[at] != "." and kinds[at] != "::") or kinds[at + 1] not in WORDS:
                    return at
                at += 1
        if kind == "PREDEFINED":
            return at + 1
        if kind == "(":
            return self.after_type_list(at)
        if kind == "delegate" and kinds[at + 1] == "*":
            at = self.skip_attributes(at + 3) if kinds[at + 2] in WORDS else at + 2
            return self._scan_type_list(at, kinds_before=("ref", "readonly", "in", "out"))
        return 0

    def after_type_list(self, at: int) -> int:
        """Type arguments, or the elements of a tuple type."""
        end = self._list_ends.get(at)
        if end is None:
            end = self._scan_tuple_type(at) if self.kinds[at] == "(" else self._scan_type_list(at)
            self._list_ends[at] = end
        return end

    def _scan_type_list(self, at: int, kinds_before: tuple[str, ...] = ()) -> int:
        kinds = self.kinds
        if kinds[at] != "<":
            return 0
        is_unbound = kinds[at + 1] in (",", ">")
        while True:
            at += 1
            while kinds[at] in kinds_before:
                at += 1
            if not is_unbound and not (at := self.after_type(at)):
                return 0
            if kinds[at] != ",":
                return at + 1 if kinds[at] == ">" else 0

    def _scan_tuple_type(self, at: int) -> int:
        kinds = self.kinds
        elements = 0
        while at := self.after_type(at + 1):
            elements += 1
            at += kinds[at] in WORDS
            if kinds[at] != ",":
                return at + 1 if kinds[at] == ")" and elements > 1 else 0
        return 0

    # Conditional expressions

    def opens_conditional(self, at: int, read_first: tuple[str, ...] = ()) -> bool:
        """Whether a colon ahead needs the `?` at `at`, as all that the parser awaits are taken.

        `read_first` stands for the tokens between the parser and the `?`.
        """
        colons = self._spare_colons(at + 1)
        if not colons:
            return False
        # The bound saves asking the parser, which would unwind all of a long chain `a ? b : c ? d : ...`.
        if colons > self._most_colons_awaited[at]:
            return True
        if colons > MOST_AWAITED_COLONS:
            raise too_many_colons(self.tokens[at].start)
        return not self.accepts(read_first + (":", OPERAND) * (colons - 1) + (":",))

    @cached_property
    def _most_colons_awaited(self) -> dict[int, int]:
        """Per `?`, the number of `?` and `case` before it in the same brackets that have met no colon."""
        bounds = {}
        counts = [0]
        for at, kind in enumerate(self.kinds):
            if kind in _OPENERS:
                counts.append(0)
            elif kind in _CLOSERS and len(counts) > 1:
                counts.pop()
            elif kind in ("?", "case"):
                bounds[at] = counts[-1]
                counts[-1] += self.kinds[at + 1] != "."
            elif kind in (":", ";"):
                counts[-1] = max(counts[-1] - 1, 0) if kind == ":" else 0
        return bounds

    def _spare_colons(self, at: int) -> int:
        """How many colons in the rest of the expression have no `?` of their own."""
        kinds = self.kinds
        passed = []
        while at not in self._colons and kinds[at] not in _EXPRESSION_ENDS:
            passed.append(at)
            at = self._after_group(at)
        spare = self._colons.get(at, 0)
        for at in reversed(passed):
            if kinds[at] == ":":
                spare += 1
            elif spare and kinds[at] == "?" and kinds[at + 1] in EXPRESSION_STARTS:
                spare -= 1
            self._colons[at] = spare
        return spare

    def _after_group(self, at: int) -> int:
        """Steps over one token, or over all that it encloses."""
        if self.kinds[at] == "<":
            return self.after_type_list(at) or at + 1
        return self._after_token(at)

    def _after_token(self, at: int) -> int:
        return self.after_bracket[at] if self.kinds[at] in _OPENERS else at + 1

    # Where `await` is a keyword

    def is_in_async(self, at: int) -> bool:
        return bisect_right(self._async_bounds, at) % 2 == 1

    @cached_property
    def _async_bounds(self) -> list[int]:
        """The starts and ends of the top-level statements and of the outermost async functions."""
        kinds = self.kinds
        bounds = [0, self._first_declaration()]
        for at, kind in enumerate(kinds):
            if kind == "async" and at >= bounds[-1] and kinds[at + 1] in _AFTER_ASYNC:
                bounds += at, self._after_function(at)
        return bounds

    def _first_declaration(self) -> int:
        kinds = self.kinds
        at = 0
        while kinds[at] != END:
            is_record = kinds[at] == "record" and kinds[at + 1] in WORDS and kinds[at - 1] in _BEFORE_RECORD
            if is_record or (kinds[at] in _TYPE_KEYWORDS and kinds[at - 1] not in (":", "ref")):
                break
            at = self._after_token(at)
        return at

    def _after_function(self, at: int) -> int:
        kinds = self.kinds
        while kinds[at] not in _CLOSERS and kinds[at] not in ("{", "=>", ";", END):
            at = self._after_group(at)
        if kinds[at] == "{":
            return self.after_bracket[at]
        while kinds[at] not in _EXPRESSION_ENDS:
            at = self._after_group(at)
        return at
