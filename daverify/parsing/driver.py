"""Runs SLY's tables over a token list. SLY's own loop does the same with several objects per reduction.

A token may have several readings, as `<` has in `a < b` and `F<T>()`. It takes the first one that the parser
can go on with and whose test holds. So the tables supply the context, and a test only has to look ahead.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from daverify.parsing import tables
from daverify.parsing.grammar import Grammar
from daverify.source.text import SourceError

# Whether the parser could go on with these kinds from where it stands.
Accepts = Callable[[Sequence[str]], bool]
# Gets the language's view of the tokens and the index of one.
Test = Callable[[Any, int], bool]


class Token:
    __slots__ = ("end", "kind", "start", "text")

    def __init__(self, kind: str, text: str, start: int, end: int) -> None:
        self.kind = kind
        self.text = text
        self.start = start
        self.end = end


class Reading(NamedTuple):
    """A `marker` is shifted ahead of its token, which is then read again."""

    kind: str
    test: Test | None = None
    marker: bool = False


# A reading that has a move in some state: its test, that move, its kind, and whether it is a marker.
_Option = tuple[Test | None, int, str, bool]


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
        self._readings = readings or {}
        self._actions, gotos = tables.load(grammar)
        reductions = [(len(rule.symbols), gotos[rule.name], rule.action) for rule in grammar.productions]
        # Reversed, so that a negative move is its production's index.
        self._reductions: list[tuple[int, dict[int, int], Any]] = reductions[::-1]
        # Per state and kind of token, filled on first use: the move if it needs no test, or else the options.
        self._moves: list[dict[str, int]] = [{} for _ in self._actions]
        self._options: list[dict[str, list[_Option]]] = [{} for _ in self._actions]

    def parse(self, tokens: list[Token], make_view: Callable[[Accepts], object] | None = None) -> Any:
        """The start symbol's value. The last token has the kind `tables.END`.

        `make_view` makes the first argument of the readings' tests.
        """
        moves, reductions = self._moves, self._reductions
        # The top of both stacks stays in `state` and `value`, since most reductions touch nothing else.
        states: list[int] = []
        values: list[Any] = []
        state = 0
        value: Any = None
        view = make_view and make_view(partial(self._accepts, states))
        for index, token in enumerate(tokens):
            kind = token.kind
            while True:
                move = moves[state].get(kind)
                if move is None:
                    states.append(state)
                    option = self._choose(states, kind, view, index)
                    if option is None:
                        raise self._error(tokens, index, make_view)
                    move = option[1]
                    if option[3] and move > 0:
                        values.append(value)
                        state, value = move, token
                        continue
                    del states[-1]
                if move >= 0:
                    break
                length, goto, action = reductions[move]
                if length == 1:
                    if action is not None:
                        value = action(value)
                elif length == 2:
                    value = action(values.pop(), value)
                    del states[-1]
                elif length == 3:
                    middle = values.pop()
                    value = action(values.pop(), middle, value)
                    del states[-1], states[-1]
                elif length:
                    value = action(*values[1 - length :], value)
                    del values[1 - length :], states[1 - length :]
                else:
                    states.append(state)
                    values.append(value)
                    value = action()
                state = goto[states[-1]]
            states.append(state)
            values.append(value)
            state, value = move, token
        return values[-1]

    def _choose(self, states: list[int], kind: str, view: object, index: int) -> _Option | None:
        """If every test fails, the first possible reading stands: the error shows further on."""
        options = self._options[states[-1]].get(kind) or self._find_options(states[-1], kind)
        if len(options) == 1:
            return options[0]
        possible = None
        for option in options:
            test, move, read_as, _ = option
            # LALR merges lookaheads, so only a shift proves that the parser can go on.
            if move >= 0 or self._accepts(states, (read_as,)):
                if test is None or test(view, index):
                    return option
                possible = possible or option
        return possible

    def _find_options(self, state: int, kind: str) -> list[_Option]:
        row = self._actions[state]
        readings = self._readings.get(kind) or [Reading(kind)]
        options = [(test, row[name], name, marker) for name, test, marker in readings if name in row]
        if len({move for _, move, _, _ in options}) == 1:
            _, move, _, marker = options[0]
            if move < 0 or not marker:
                self._moves[state][kind] = move
                return options[:1]
        self._options[state][kind] = options
        return options

    def _accepts(self, states: list[int], kinds: Sequence[str]) -> bool:
        # The trial stack is states[:depth] + above, so that a deep stack is never copied.
        depth = len(states) - 1
        above = [states[depth]]
        for kind in kinds:
            while (move := self._actions[above[-1]].get(kind)) is not None and move < 0:
                length, goto, _ = self._reductions[move]
                if length < len(above):
                    del above[len(above) - length :]
                else:
                    depth -= length - len(above) + 1
                    above = [states[depth]]
                above.append(goto[above[-1]])
            if move is None:
                return False
            above.append(move)
        return True

    def _error(
        self, tokens: list[Token], failed: int, make_view: Callable[[Accepts], object] | None
    ) -> SourceError:
        # LALR may reduce before it sees an error, so replay to the last shift and try each kind there.
        states = [0]
        view = make_view and make_view(partial(self._accepts, states))
        index = 0
        while index < failed:
            kind = tokens[index].kind
            move, marker = self._moves[states[-1]].get(kind), False
            if move is None:
                option = self._choose(states, kind, view, index)
                assert option is not None
                _, move, _, marker = option
            if move < 0:
                length, goto, _ = self._reductions[move]
                del states[len(states) - length :]
                states.append(goto[states[-1]])
            else:
                states.append(move)
                index += not marker
        expected = {kind for kind in self._actions[states[-1]] if self._accepts(states, (kind,))}
        unexpected = tokens[failed]
        shown = unexpected.text[:40].partition("\n")[0]
        found = "the end of the file" if unexpected.kind == tables.END else f"'{shown}'"
        return SourceError(f"expected {self._describe_expected(expected)} before {found}", unexpected.start)
