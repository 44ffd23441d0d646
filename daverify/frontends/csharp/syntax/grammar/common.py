"""The grammar object, and the values that rules of several modules pass on."""

from typing import TypeVar

from daverify.frontends.csharp.syntax import nodes as n
from daverify.frontends.parsing.grammar import Grammar
from daverify.frontends.parsing.tokens import Token
from daverify.source.text import SourceError

GRAMMAR = Grammar(
    "csharp",
    "compilation_unit",
    [
        ("nonassoc", "LONGEST"),  # A rule with this precedence yields to any token that can extend it.
        ("nonassoc", "else into"),
        ("left", "or"),
        ("left", "and"),
        ("right", "not"),
        ("right", "??"),
        ("left", "||"),
        ("left", "&&"),
        ("left", "|"),
        ("left", "^"),
        ("left", "&"),
        ("left", "== !="),
        ("left", "< > <= >= is as"),
        ("left", "<< >> >>>"),
        ("left", "+ -"),
        ("left", "* / %"),
        ("left", "switch with"),
        ("left", ".."),
        ("right", "UNARY"),
    ],
)
rule = GRAMMAR.rule

_T = TypeVar("_T")
# A value, and the offset where its text ends.
Ended = tuple[_T, int]
Body = Ended[n.Block | n.Expression | None]


def identifier(token: Token) -> n.Identifier:
    return n.Identifier(token.start, token.end, token.text)


def second(_first: object, value: _T, *_rest: object) -> _T:
    return value


def appended(items: list[_T], item: _T) -> list[_T]:
    items.append(item)
    return items


def enclosed_list(name: str, opener: str, item: str, closer: str, *, trailing_comma: bool = False) -> None:
    """`name` is a bracketed list of `item`, which may be empty. Its value is an `Enclosed`."""
    items = f"{name}_items"
    GRAMMAR.repeated(items, item, separator=",")
    rule(f"{name} : {opener} {closer}")(_no_items)
    rule(f"{name} : {opener} {items} {closer}")(_some_items)
    if trailing_comma:
        rule(f"{name} : {opener} {items} , {closer}")(_items_and_comma)


# The offset of the opening bracket, the items, and the offset after the closing bracket.
Enclosed = tuple[int, list[_T], int]


def _no_items(opener: Token, closer: Token) -> Enclosed[object]:
    return opener.start, [], closer.end


def _some_items(opener: Token, items: list[_T], closer: Token) -> Enclosed[_T]:
    return opener.start, items, closer.end


def _items_and_comma(opener: Token, items: list[_T], _comma: Token, closer: Token) -> Enclosed[_T]:
    return opener.start, items, closer.end


class Head:
    """The attributes and modifiers that open a declaration."""

    __slots__ = ("attributes", "modifiers", "start")

    def __init__(self, first: Token | None = None) -> None:
        self.start = first.start if first else None
        self.attributes: list[n.Attribute] = []
        self.modifiers: list[str] = []

    def start_or(self, following: Token | n.Syntax) -> int:
        return following.start if self.start is None else self.start

    def add_attributes(self, section: Enclosed[n.Attribute]) -> "Head":
        start, attributes, _ = section
        if self.modifiers:
            raise SourceError("attributes must come before the modifiers", start)
        if self.start is None:
            self.start = start
        self.attributes += attributes
        return self

    def add_modifier(self, modifier: Token) -> "Head":
        if modifier.text in self.modifiers:
            raise SourceError(f"'{modifier.text}' is repeated", modifier.start)
        if self.start is None:
            self.start = modifier.start
        self.modifiers.append(modifier.text)
        return self


def head(name: str, modifiers: str, marker: str = "") -> None:
    """`name` is `marker`, then any attributes, then any of `modifiers`. Its value is a `Head`."""
    rule(f"{name} : {marker}")(Head)
    rule(f"{name} : {name} attribute_section")(Head.add_attributes)
    rule(*[f"{name} : {name} {modifier}" for modifier in modifiers.split()])(Head.add_modifier)
