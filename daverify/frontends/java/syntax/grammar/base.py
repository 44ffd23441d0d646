"""The grammar object, and the precedence that stands in for one nonterminal per level of expression."""

from collections.abc import Sequence
from typing import TypeVar

from daverify.frontends.parsing.driver import Token
from daverify.frontends.parsing.grammar import Grammar

_T = TypeVar("_T")

GRAMMAR = Grammar(
    "java",
    "compilation_unit",
    [
        # A rule of this level gives way to any token that can continue it.
        ("right", "LOWEST else"),
        ("right", "= COMPOUND"),
        ("right", "? :"),
        ("left", "||"),
        ("left", "&&"),
        ("left", "|"),
        ("left", "^"),
        ("left", "&"),
        ("left", "== !="),
        ("left", "< > <= >= instanceof"),
        ("left", "<< JOINED"),
        ("left", "+ -"),
        ("left", "* / %"),
        ("right", "UNARY ["),
    ],
)
rule = GRAMMAR.rule


def nothing() -> tuple[()]:
    return ()


def after_keyword(_keyword: Token, value: _T) -> _T:
    return value


def between(_open: Token, value: _T, _close: Token) -> _T:
    return value


def optional_list(name: str, symbol: str) -> None:
    """`name` is `symbol`, or nothing, which gives an empty sequence."""
    rule(f"{name} :")(nothing)
    GRAMMAR.choice(name, symbol)


def list_with_last_comma(name: str, items: str) -> None:
    """`name` is `[items] [,]`."""
    optional_list(name, items)
    rule(f"{name} : {items} ,")(lambda found, _comma: found)
    rule(f"{name} : ,")(lambda _comma: ())


class Enclosed(list[_T]):
    """The items between two brackets, and the span of the brackets."""

    __slots__ = ("end", "start")

    def __init__(self, opening: Token, items: Sequence[_T], closing: Token) -> None:
        self += items
        self.start = opening.start
        self.end = closing.end
