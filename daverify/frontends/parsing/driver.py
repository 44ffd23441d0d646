"""Runs SLY's tables over a token list. SLY's own loop does the same with several objects per reduction.

A token may have several readings, as `<` has in `a < b` and `F<T>()`. It takes the first one that the parser
can go on with and whose test holds. So the tables supply the context, and a test only has to look ahead.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import chain, count
from typing import Any, NamedTuple, Protocol

from daverify.frontends.parsing import tables
from daverify.frontends.parsing.grammar import Grammar
from daverify.frontends.parsing.tokens import END, FaultyToken
from daverify.frontends.parsing.tokens import Token as Token
from daverify.frontends.parsing.tokens import unexpected_character as unexpected_character
from daverify.source.limits import TOO_DEEP
from daverify.source.text import SourceError

# Whether the parser could go on with these kinds from where it stands.
Accepts = Callable[[Sequence[str]], bool]
# Gets the language's view of the tokens and the index of one.
Test = Callable[[Any, int], bool]


class View(Protocol):
    @property
    def keys(self) -> Sequence[str]:
        """For each token, its key in the table of readings. That is its kind, or a special case of it."""


MakeView = Callable[[list[Token], Accepts], View]


def alternatives(choices: Sequence[str]) -> str:
    """As in "a, b or c"."""
    return f"{', '.join(choices[:-1])} or {choices[-1]}" if len(choices) > 1 else "".join(choices)


class Reading(NamedTuple):
    """A `marker` is shifted ahead of its token, which is then read again."""

    kind: str
    test: Test | None = None
    marker: bool = False


# The top state, its value, and the rest. Tuples are quick, and trying a token out changes no stack.
Stack = tuple[int, Any, Any]
# A reduction is its length, its `_Gotos` and its action. Other moves have a code in place of the length.
_Move = tuple[int, Any, Any]
_SHIFT, _MARK = -1, -2  # With the next state.
_CHOOSE = -3  # With the `_Option`s.
_UNSEEN: _Move = (-4, None, None)
# A reading that has a move in some state: its test, that move, and its kind.
_Option = tuple[Test | None, _Move, str]


class StuckError(Exception):
    """The parser cannot go on with `token`, the one at `index`. `stack` is as the last shift left it."""

    def __init__(self, error: SourceError, stack: Stack, index: int, token: Token) -> None:
        self.error = error
        self.stack = stack
        self.index = index
        self.token = token


class _Gotos(dict[int, int]):
    """The state after a reduction, per state below it, while one kind of token waits.

    Reductions that only rename the value, as from `primary` to `expression`, are already made.
    """

    def __init__(self, plain: dict[int, int], move_in: Callable[[int], _Move]) -> None:
        self._plain = plain
        self._move_in = move_in

    def __missing__(self, below: int) -> int:
        state = self._plain[below]
        length, gotos, action = self._move_in(state)
        state = self[below] = gotos[below] if length == 1 and action is None else state
        return state


class _Tables:
    """SLY's tables, and the moves made of them on first use: one file needs few."""

    def __init__(self, grammar: Grammar, readings: Mapping[str, Sequence[Reading]]) -> None:
        self._productions = grammar.productions
        self._readings = readings
        rows, self._plain_gotos = tables.load(grammar)
        self._actions = tables.Actions(rows)
        self._gotos: dict[tuple[str, str], _Gotos] = {}
        # Per kind of token and state.
        self.moves: dict[str, list[_Move]] = defaultdict(lambda: [_UNSEEN] * self._actions.states)

    def move(self, kind: str, state: int) -> _Move:
        moves = self.moves[kind]
        if moves[state] is _UNSEEN:
            row = self._actions[state]
            possible = [each for each in self._readings.get(kind) or [Reading(kind)] if each[0] in row]
            if len(possible) == 1 or len({row[name] for name, _, _ in possible}) == 1:
                moves[state] = self._decode(row[possible[0][0]], kind, possible[0][2])
            else:
                options = [(test, self._decode(row[name], kind, mark), name) for name, test, mark in possible]
                moves[state] = _CHOOSE, options, None
        return moves[state]

    def _decode(self, number: int, kind: str, marker: bool) -> _Move:
        if number >= 0:
            return _MARK if marker else _SHIFT, number, None
        name, symbols, _, action = self._productions[-number - 1]
        if (name, kind) not in self._gotos:
            self._gotos[name, kind] = _Gotos(self._plain_gotos[name], lambda state: self.move(kind, state))
        return len(symbols), self._gotos[name, kind], action

    def accepts(self, stack: Stack, kinds: Sequence[str]) -> bool:
        for kind in kinds:
            while (number := self._actions[stack[0]].get(kind)) is not None and number < 0:
                production = self._productions[-number - 1]
                for _ in production.symbols:
                    stack = stack[2]
                stack = self._plain_gotos[production.name][stack[0]], None, stack
            if number is None:
                return False
            stack = number, None, stack
        return True

    def shifts(self, state: int, kind: str) -> bool:
        return self._actions[state].get(kind, -1) >= 0

    def expected(self, stack: Stack) -> set[str]:
        return {kind for kind in self._actions[stack[0]] if self.accepts(stack, (kind,))}


class _Chooser:
    """Picks the readings of one file's tokens."""

    def __init__(self, tables: _Tables) -> None:
        self._tables = tables
        self._stack: Stack = (0, None, None)

    def choose(self, options: list[_Option], stack: Stack, view: object, index: int) -> _Move | None:
        """If every test fails, the first possible reading stands: the error shows further on."""
        self._stack = stack
        possible = None
        for test, move, kind in options:
            # LALR merges lookaheads, so only a shift proves that the parser can go on.
            if move[0] < 0 or self.accepts((kind,)):
                if test is None or test(view, index):
                    return move
                possible = possible or move
        return possible

    def accepts(self, kinds: Sequence[str]) -> bool:
        return self._tables.accepts(self._stack, kinds)


class Parser:
    def __init__(
        self,
        grammar: Grammar,
        describe_expected: Callable[[set[str]], str],
        readings: Mapping[str, Sequence[Reading]] | None = None,
    ) -> None:
        """`describe_expected` words the token kinds that could have come, as "';'" or "an expression".

        A kind of token that `readings` does not list is read as itself.
        """
        self._describe_expected = describe_expected
        self._tables = _Tables(grammar, readings or {})

    def parse(self, tokens: list[Token], make_view: MakeView | None = None) -> Any:
        """The start symbol's value. The last token has the kind `END`."""
        try:
            return self.start(tokens, make_view)(None, (), 0)
        except StuckError as stuck:
            raise stuck.error from None

    def start(
        self, tokens: list[Token], make_view: MakeView | None
    ) -> Callable[[Stack | None, Sequence[Token], int], Any]:
        """A function that parses, and may raise `StuckError`.

        It takes a stack to go on from, any tokens to put in, and the index of the token to read after those.
        """
        chooser = _Chooser(self._tables)
        view = make_view and make_view(tokens, chooser.accepts)
        keys = view.keys if view else [token.kind for token in tokens]

        def run(stack: Stack | None, inserted: Sequence[Token], start: int) -> Any:
            if stack is None:
                return self._run(chooser, view, zip(count(), tokens, keys), (0, None, None))
            first = [(start, token, token.kind) for token in inserted]
            rest = ((index, tokens[index], keys[index]) for index in range(start, len(tokens)))
            return self._run(chooser, view, chain(first, rest), stack)

        return run

    def outermost_before(self, kind: str, stack: Stack) -> Stack | None:
        """The shortest part of the stack that this kind of token could follow at once."""
        found = None
        while stack[2] is not None:
            found = stack if self._tables.shifts(stack[0], kind) else found
            stack = stack[2]
        return found

    def _run(
        self, chooser: _Chooser, view: object, tokens: Iterable[tuple[int, Token, str]], stack: Stack
    ) -> Any:
        moves_of = self._tables.moves
        state = stack[0]
        shifted = stack  # LALR may reduce before it sees an error, so a message starts from here.
        try:
            for index, token, key in tokens:
                moves = moves_of[key]
                length, target, action = moves[state]
                while length != _SHIFT:  # The commonest moves come first.
                    if length == 1:
                        _, value, stack = stack
                        if action is not None:
                            value = action(value)
                    elif length == 2:
                        _, last, (_, first, stack) = stack
                        value = action(first, last)
                    elif length == 3:
                        _, last, (_, middle, (_, first, stack)) = stack
                        value = action(first, middle, last)
                    elif length == 0:
                        value = action()
                    elif length == _CHOOSE:
                        move = chooser.choose(target, stack, view, index)
                        if move is None:
                            raise self._error(shifted, token)
                        length, target, action = move
                        continue
                    elif length > 0:
                        values = []
                        for _ in range(length):
                            _, value, stack = stack
                            values.append(value)
                        value = action(*reversed(values))
                    else:
                        if length == _MARK:
                            state = target
                            stack = state, token, stack
                        length, target, action = self._tables.move(key, state)
                        continue
                    state = target[stack[0]]
                    stack = state, value, stack
                    length, target, action = moves[state]
                state = target
                stack = shifted = state, token, stack
        except RecursionError:  # A test or an action followed something nested.
            raise SourceError(TOO_DEEP, token.start) from None
        except SourceError as error:
            raise StuckError(error, shifted, index, token) from None
        return stack[2][1]

    def _error(self, stack: Stack, unexpected: Token) -> SourceError:
        if isinstance(unexpected, FaultyToken):
            return unexpected.error
        expected = self._describe_expected(self._tables.expected(stack))
        shown = unexpected.text[:40].partition("\n")[0]
        is_end = unexpected.kind == END
        found = "the end of the file" if is_end else f"'{shown}'"
        # As compilers do, point where the missing token belongs: the next one may be lines away.
        previous: Token | None = stack[1]
        offset = previous.end if previous and (is_end or expected == "';'") else unexpected.start
        return SourceError(f"expected {expected} before {found}", offset)
