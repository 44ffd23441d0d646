"""The language of Schirmer's paper: locals, expressions, blocks, if, while, labels, jumps, throw and try."""

from daverify.frontends.java.syntax import nodes as n

_NOT_COVERED: dict[type[n.Syntax], str] = {
    n.Do: "a do statement",
    n.For: "a for statement",
    n.ForEach: "an enhanced for statement",
    n.Switch: "a switch statement",
    n.SwitchExpression: "a switch expression",
    n.Assert: "an assert statement",
    n.Synchronized: "a synchronized statement",
    n.Lambda: "a lambda",
    n.MethodReference: "a method reference",
    n.LocalClass: "a local class",
    n.ClassBody: "an anonymous class",
    n.TypePattern: "a pattern",
    n.RecordPattern: "a pattern",
}


def outside_the_paper(code: n.Syntax) -> str | None:
    """The first construct of `code` for which the paper has no rule."""
    for node in n.walk(code):
        if type(node) in _NOT_COVERED:
            return _NOT_COVERED[type(node)]
        if isinstance(node, n.Try) and node.resources:
            return "a try statement with resources"
    return None
