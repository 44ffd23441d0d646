"""A quick test for the commonest body of all: one that declares nothing and assigns nothing."""

import re

from daverify.frontends.java.syntax import nodes as n

# A store, or the brace of a body or a switch. A match in a comment or a string only costs time.
_MAY_ACT = re.compile(r"[{\\]|=(?<![=!<>]=)(?!=)|\+\+|--|<<=|>>=").search


def is_idle(node: n.Statement, text: str) -> bool:
    """False does not mean that it does anything."""
    if type(node) is n.Block:
        for statement in node.statements:
            if not is_idle(statement, text):
                break
        else:
            return True
    elif type(node) is n.Return or type(node) is n.Throw:
        return not _MAY_ACT(text, node.start, node.end)
    elif type(node) is n.ExpressionStatement:
        return type(node.expression) is n.Call and not _MAY_ACT(text, node.start, node.end)
    elif type(node) is n.If:
        return (
            is_idle(node.then, text)
            and (node.otherwise is None or is_idle(node.otherwise, text))
            and not _MAY_ACT(text, node.test.start, node.test.end)
        )
    return False
