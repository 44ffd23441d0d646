"""Text -> `CompilationUnit`."""

from functools import cache

from daverify.frontends.java.syntax.classify import classify
from daverify.frontends.java.syntax.grammar import damage, declarations, expressions, statements  # noqa: F401 (rules)
from daverify.frontends.java.syntax.grammar.base import GRAMMAR
from daverify.frontends.java.syntax.lexer import tokenize
from daverify.frontends.java.syntax.nodes import CompilationUnit
from daverify.frontends.parsing.driver import Parser, alternatives
from daverify.frontends.parsing.recovery import parse_recovering
from daverify.frontends.parsing.tables import END
from daverify.source.text import Source

__all__ = ["GRAMMAR", "parse"]

# The first entry whose kinds could all have come names what is missing.
_EXPECTATIONS = (
    ({"return", "}"}, "a statement or '}'"),
    ({"return"}, "a statement"),
    ({"native", END}, "a declaration"),
    ({"native", "void", "}"}, "a member or '}'"),
    ({"native", "class"}, "a declaration"),
    ({"INTEGER", ")"}, "an expression or ')'"),
    ({"INTEGER", ";"}, "an expression or ';'"),
    ({"INTEGER"}, "an expression"),
    ({"PRIMITIVE", ")"}, "a type or ')'"),
    ({"PRIMITIVE"}, "a type"),
    ({"case", "default"}, "'case', 'default' or '}'"),
)
# After a complete construct many operators could follow, but what is missing is nearly always one of these.
_LIKELY = "IDENTIFIER ; ) ] } : CASE_ARROW { ( = > ,"
_SPELLINGS = {
    "IDENTIFIER": "a name",
    "CASE_ARROW": "'->'",
    "DIMENSION": "'['",
    "JOINED": "'>'",
    ".class": "'.'",
}


def parse(source: Source, *, has_yield: bool = True) -> CompilationUnit:
    """Raises `SourceError` at the first syntax error, unless each error costs only a body."""
    tokens = classify(tokenize(source.text), has_yield=has_yield)
    unit, errors = parse_recovering(_parser(), source.text, tokens)
    unit.damage = errors
    assert isinstance(unit, CompilationUnit)
    return unit


@cache
def _parser() -> Parser:
    return Parser(GRAMMAR, _describe)


def _describe(kinds: set[str]) -> str:
    for needed, description in _EXPECTATIONS:
        if needed <= kinds:
            return description
    if ";" in kinds and not kinds & {"{", ")", "}"}:
        return "';'"
    if "instanceof" in kinds:  # After an operand, these would continue it.
        kinds = kinds - {"(", "=", ">", "{"}
    elif "++" in kinds:  # After the first word of a statement, which is seldom a label.
        kinds = kinds - {":"}
    likely = [kind for kind in _LIKELY.split() if kind in kinds] if len(kinds) > 3 or "@" in kinds else []
    spelt = dict.fromkeys(_SPELLINGS.get(kind, f"'{kind}'") for kind in likely or sorted(kinds))
    return alternatives(list(spelt)[:3])
