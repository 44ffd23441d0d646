"""A grammar as typed functions, so that it can span several modules.

    @grammar.rule("statement : WHILE ( expression ) statement")
    def while_statement(keyword: Token, _open: Token, test: Expr, _close: Token, body: Stmt) -> Stmt: ...

Symbols are separated by spaces. A symbol that no rule defines is a token kind. `%prec NAME` may end a rule.
"""

import hashlib
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

Action = Callable[..., Any]
_A = TypeVar("_A", bound=Action)


class Production(NamedTuple):
    name: str
    symbols: tuple[str, ...]
    precedence: str | None
    action: Action | None


class Grammar:
    def __init__(self, name: str, start: str, precedence: Sequence[tuple[str, str]] = ()) -> None:
        """`precedence` goes from loosest to tightest, as in `[("left", "+ -"), ("right", "UNARY")]`."""
        self.name = name
        self.start = start
        self.precedence = precedence
        self.productions: list[Production] = []

    def rule(self, *rules: str) -> Callable[[_A], _A]:
        """The decorated function gets one argument per symbol and returns the rule's value."""

        def register(action: _A) -> _A:
            for text in rules:
                self._add(text, action)
            return action

        return register

    def choice(self, name: str, symbols: str) -> None:
        """`name` is any one of `symbols` and has its value. The driver makes no call for these."""
        for symbol in symbols.split():
            self._add(f"{name} : {symbol}", None)

    def optional(self, name: str, symbol: str) -> None:
        """`name` is `symbol` or nothing, which gives None."""
        self._add(f"{name} :", _nothing)
        self.choice(name, symbol)

    def repeated(self, name: str, item: str, *, separator: str = "", empty: bool = False) -> None:
        """`name` is a list of `item`. A list with separators cannot be empty."""
        if empty:
            self._add(f"{name} :", list)
        else:
            self._add(f"{name} : {item}", _first_item)
        self._add(f"{name} : {name} {separator} {item}", _next_separated_item if separator else _next_item)

    def digest(self) -> str:
        shape = (self.start, self.precedence, [production[:3] for production in self.productions])
        return hashlib.sha256(repr(shape).encode()).hexdigest()[:16]

    def _add(self, text: str, action: Action | None) -> None:
        name, _, *symbols = text.split()
        precedence = None
        if symbols[-2:-1] == ["%prec"]:
            *symbols, _, precedence = symbols
        self.productions.append(Production(name, tuple(symbols), precedence, action))


def _nothing() -> None:
    return None


def _first_item(item: object) -> list[object]:
    return [item]


def _next_item(items: list[object], item: object) -> list[object]:
    items.append(item)
    return items


def _next_separated_item(items: list[object], _separator: object, item: object) -> list[object]:
    items.append(item)
    return items
