"""Where the parser can do without text that has a syntax error. `parsing.recovery` says how."""

from daverify.frontends.java.syntax import nodes as n
from daverify.frontends.java.syntax.grammar.base import Enclosed, rule
from daverify.frontends.parsing.tokens import FaultyToken, Token


@rule("damaged : DAMAGED")
def damaged(skipped: FaultyToken) -> n.Damaged:
    return n.Damaged(skipped.start, skipped.end, skipped.error.message)


@rule("block : { damaged }")
def damaged_block(opening: Token, skipped: n.Damaged, closing: Token) -> n.Block:
    return n.Block(opening.start, closing.end, [n.ExpressionStatement(skipped.start, skipped.end, skipped)])


@rule("declarator : declared_name = damaged")
def damaged_initialiser(declarator: n.Declarator, _equals: Token, skipped: n.Damaged) -> n.Declarator:
    declarator.end, declarator.value = skipped.end, skipped
    return declarator


@rule("arguments : ( damaged )")
def damaged_arguments(opening: Token, skipped: n.Damaged, closing: Token) -> Enclosed[n.Expression]:
    return Enclosed(opening, [skipped], closing)
