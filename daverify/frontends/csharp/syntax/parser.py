"""The entry point: a C# source to its syntax tree."""

from functools import cache, partial

from daverify.frontends.csharp.syntax.grammar import (  # noqa: F401  # Importing a module adds its rules.
    creation,
    damage,
    declarations,
    functions,
    members,
    operators,
    patterns,
    primaries,
    queries,
    statements,
    types,
)
from daverify.frontends.csharp.syntax.grammar.common import GRAMMAR
from daverify.frontends.csharp.syntax.kinds import KIND_OF_TEXT
from daverify.frontends.csharp.syntax.lexer import scan
from daverify.frontends.csharp.syntax.lookahead import Lookahead
from daverify.frontends.csharp.syntax.nodes import CompilationUnit, Damaged, ExpressionStatement, walk
from daverify.frontends.csharp.syntax.readings import readings
from daverify.frontends.parsing.driver import Parser, alternatives
from daverify.frontends.parsing.recovery import parse_recovering
from daverify.frontends.parsing.tokens import Token
from daverify.source.text import Source, SourceError

__all__ = ["GRAMMAR", "parse", "parse_text"]

# If the first kind is expected, then so is the construct that only it can start.
_CONSTRUCTS = (
    ("TYPE_DECLARATION", "a declaration or a statement"),
    ("if", "a statement"),
    ("VAR_PATTERN", "a pattern"),
    ("INTEGER", "an expression"),
    ("namespace", "a declaration"),
    ("implicit", "a member"),
    ("PREDEFINED", "a type"),
    ("interface", "a type declaration"),
)
# What ends or divides a construct. An operator could follow most expressions, and is never what was meant.
_DELIMITERS = ") ] HOLE_END } : => in { ( = > , select group on equals by catch finally while"
_SPELLINGS = {"HOLE_END": "}"}


def parse(source: Source, symbols: frozenset[str], version: str | None = None) -> CompilationUnit:
    """Raises `SourceError` at the first syntax error, unless each error costs only a body."""
    return parse_text(source.text, symbols, version)


def parse_text(text: str, symbols: frozenset[str], version: str | None) -> CompilationUnit:
    tokens, directives = scan(text, symbols)
    try:
        unit = _parsed(text, tokens, version)
    except SourceError:
        from daverify.frontends.csharp.syntax.mangled import tokenize_mangled

        if not (renamed := tokenize_mangled(text, symbols, tokens)):
            raise
        unit = _parsed(text, renamed, version)
    unit.end, unit.version = len(text), version
    unit.symbols, unit.switched_off = directives.symbols, directives.switched_off
    unit.pragmas = directives.pragmas
    return unit


def _parsed(text: str, tokens: list[Token], version: str | None) -> CompilationUnit:
    tree, errors = parse_recovering(_parser(), text, tokens, partial(Lookahead, version))
    unit: CompilationUnit = tree
    unit.damage = errors
    skipped = [
        node for each in (unit.statements if errors else ()) for node in walk(each) if type(node) is Damaged
    ]
    if skipped:  # The top-level statements are one body.
        start, end = unit.statements[0].start, unit.statements[-1].end
        unit.statements = [ExpressionStatement(start, end, Damaged(start, end, skipped[0].message, ()))]
    return unit


@cache
def _parser() -> Parser:
    return Parser(GRAMMAR, _describe_expected, readings())


def _describe_expected(kinds: set[str]) -> str:
    for kind, construct in _CONSTRUCTS:
        if kind in kinds:
            return f"{construct} or '}}'" if "}" in kinds else construct
    if "IDENTIFIER" in kinds and "is" not in kinds:
        return "a name"
    if kinds == {"."}:  # After a predefined type that declares nothing.
        return "a name or '.'"
    if ";" in kinds and not kinds & {"{", "=>"}:
        return "';'"
    delimiters = [kind for kind in (";", *_DELIMITERS.split()) if kind in kinds]
    if "is" in kinds:  # After an operand, these would continue it, or make it the name of an argument.
        unlikely = ("(", "=", "{", ">", ":" if "," in kinds else "")
        delimiters = [kind for kind in delimiters if kind not in unlikely]
    written = delimiters or sorted(kinds & KIND_OF_TEXT.keys() or kinds)
    return alternatives([f"'{_SPELLINGS.get(kind, kind)}'" for kind in written[:3]])
