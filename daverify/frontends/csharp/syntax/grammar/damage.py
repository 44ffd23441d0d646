"""Where the parser can do without text that has a syntax error. `parsing.recovery` says how."""

import re

from daverify.frontends.csharp.syntax import nodes as n
from daverify.frontends.csharp.syntax.grammar.common import Enclosed, rule
from daverify.frontends.csharp.syntax.grammar.functions import expression_body
from daverify.frontends.csharp.syntax.grammar.members import expression_getter, initialized_accessors
from daverify.frontends.csharp.syntax.grammar.statements import initialized_declarator
from daverify.frontends.parsing.tokens import FaultyToken, Token


def _damaged(skipped: FaultyToken) -> n.Damaged:
    words = sorted(set(re.findall(r"\w+", skipped.text)))
    return n.Damaged(skipped.start, skipped.end, skipped.error.message, words)


@rule("block : { DAMAGED }")
def damaged_block(opener: Token, skipped: FaultyToken, closer: Token) -> n.Damaged:
    body = _damaged(skipped)
    body.start, body.end = opener.start, closer.end
    return body


rule("damaged : DAMAGED")(_damaged)
rule("declarator : IDENTIFIER = damaged")(initialized_declarator)
rule("body : => damaged ;")(expression_body)
rule("accessors : => damaged ;")(expression_getter)
rule("accessors : { accessor_list } = damaged ;")(initialized_accessors)


@rule("arguments : ( damaged )")
def damaged_arguments(opener: Token, value: n.Damaged, closer: Token) -> Enclosed[n.Argument]:
    return opener.start, [n.Argument(value.start, value.end, None, "", value)], closer.end
