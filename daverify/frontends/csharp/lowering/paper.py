"""The language of Fruja's paper. The rule set `fruja` has no rule for anything else."""

import re

from daverify.frontends.csharp.syntax import nodes
from daverify.ir.method import UnsupportedError

_PLAIN = (
    *(nodes.Type, nodes.Identifier, nodes.Argument, nodes.Declarator, nodes.ConstructorInitializer),
    *(nodes.Literal, nodes.Name, nodes.This, nodes.Base, nodes.Parenthesized, nodes.TypeExpression),
    *(nodes.Invocation, nodes.ElementAccess, nodes.Cast, nodes.As, nodes.TypeOperator, nodes.Conditional),
    *(nodes.Initializer, nodes.Block, nodes.Empty, nodes.ExpressionStatement, nodes.Labelled, nodes.If),
    *(nodes.While, nodes.Break, nodes.Continue, nodes.Goto, nodes.Return, nodes.Throw, nodes.Try),
)
_NAMES = {
    nodes.Is: "`is`",
    nodes.DeclarationExpression: "a declaration inside an expression",
    nodes.ContextBlock: "a checked, unchecked or unsafe block",
    nodes.TupleElement: "a tuple type",
    nodes.Ref: "a ref expression",
    nodes.ConditionalAccess: "`?.`",
}


def require_paper_language(code: nodes.Syntax) -> None:
    for node in nodes.walk(code):
        if construct := _foreign(node):
            raise UnsupportedError(f"the paper has no rule for {construct}")


def _foreign(node: nodes.Syntax) -> str | None:
    match node:
        case nodes.Binary() | nodes.Assignment():
            return f"`{node.operator}`" if node.operator.startswith("??") else None
        case nodes.Unary(operator="++" | "--") | nodes.Postfix(operator="++" | "--"):
            return f"`{node.operator}`"
        case nodes.Unary():
            return f"the unary `{node.operator}`" if node.operator in "&*^" else None
        case nodes.Postfix():
            return "the null-forgiving `!`"
        case nodes.MemberAccess():
            return "`->`" if node.pointer else None
        case nodes.ObjectCreation():
            return "an object or collection initialiser" if node.initializer else None
        case nodes.ArrayCreation():
            return "`stackalloc`" if node.stack else None
        case nodes.LocalDeclaration():
            return "a using declaration" if "using" in node.modifiers else None
        case nodes.Catch():
            return "a catch filter" if node.filter else None
        case nodes.Invocation(target=nodes.Name(name="nameof")):
            return "`nameof`"
    return None if isinstance(node, _PLAIN) else _NAMES.get(type(node)) or _describe(node)


def _describe(node: nodes.Syntax) -> str:
    words = " ".join(re.findall("[A-Z][a-z]*", type(node).__name__)).lower().removesuffix(" expression")
    noun = "statement" if isinstance(node, nodes.Statement) else "expression"
    return f"{'an' if words[0] in 'aeio' else 'a'} {words} {noun}"
