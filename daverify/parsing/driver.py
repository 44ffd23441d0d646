"""Runs SLY's tables over a token list. SLY's own loop does the same with several objects per reduction."""

from collections.abc import Callable
from typing import Any

from daverify.parsing import tables
from daverify.parsing.grammar import Grammar
from daverify.source.text import SourceError


class Token:
    __slots__ = ("end", "kind", "start", "text")

    def __init__(self, kind: str, text: str, start: int, end: int) -> None:
        self.kind = kind
        self.text = text
        self.start = start
        self.end = end


class Parser:
    def __init__(self, grammar: Grammar, describe_expected: Callable[[set[str]], str]) -> None:
        """`describe_expected` words the token kinds that could have come, as "';'" or "an expression"."""
        self._describe_expected = describe_expected
        self._actions, gotos = tables.load(grammar)
        reductions = [(len(rule.symbols), gotos[rule.name], rule.action) for rule in grammar.productions]
        # Reversed, so that a negative move is its production's index.
        self._reductions: list[tuple[int, dict[int, int], Any]] = reductions[::-1]

    def parse(self, tokens: list[Token]) -> Any:
        """The start symbol's value. The last token has the kind `tables.END`."""
        actions, reductions = self._actions, self._reductions
        # The top of both stacks stays in `state` and `value`, since most reductions touch nothing else.
        states: list[int] = []
        values: list[Any] = []
        state = 0
        value: Any = None
        for token in tokens:
            kind = token.kind
            move = actions[state].get(kind)
            while move is not None and move < 0:
                length, goto, action = reductions[move]
                if length == 1:
                    if action is not None:
                        value = action(value)
                elif length == 2:
                    value = action(values.pop(), value)
                    del states[-1]
                elif length:
                    value = action(*values[1 - length :], value)
                    del values[1 - length :], states[1 - length :]
                else:
                    states.append(state)
                    values.append(value)
                    value = action()
                state = goto[states[-1]]
                move = actions[state].get(kind)
            if move is None:
                raise self._error(tokens, token)
            if not move:
                break
            states.append(state)
            values.append(value)
            state, value = move, token
        return value

    def _error(self, tokens: list[Token], unexpected: Token) -> SourceError:
        # LALR may reduce before it sees an error, so replay to the last shift and try each kind there.
        states = [0]
        for token in tokens:
            if token is unexpected:
                break
            self._shift(states, token.kind)
        expected = {kind for kind in self._actions[states[-1]] if self._shift(states.copy(), kind)}
        found = "the end of the file" if unexpected.kind == tables.END else f"'{unexpected.text[:40]}'"
        return SourceError(f"expected {self._describe_expected(expected)} before {found}", unexpected.start)

    def _shift(self, states: list[int], kind: str) -> bool:
        while (move := self._actions[states[-1]].get(kind)) is not None:
            if move >= 0:
                states.append(move)
                return True
            length, goto, _ = self._reductions[move]
            del states[len(states) - length :]
            states.append(goto[states[-1]])
        return False
