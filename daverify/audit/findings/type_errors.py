"""Tells a missing return from the type errors that a Java compiler reports in the same words.

ecj says "must return a result" also of a `return` without a value, and of a lambda that lacks one. By the JLS
those are errors of typing (14.17, 15.27.3), which daverify does not look for.
"""

from daverify.audit.compilers.adapter import FLOW, UNRELATED
from daverify.audit.compilers.compiler import Answer, Status, status_of
from daverify.audit.program import Program
from daverify.audit.syntax import Tree
from daverify.frontends.java.syntax import nodes as java


def with_type_errors_apart(program: Program, answer: Answer) -> Answer:
    """Raises `SourceError`."""
    doubtful = [error for error in answer.errors if error.topic == FLOW and "must return" in error.message]
    if not doubtful or answer.status is not Status.REJECTED or program.language != "java":
        return answer
    tree = Tree(program, ())
    lines = set()
    for site in tree.sites:
        match site.node:
            case java.Lambda(body=java.Block()) | java.Return(value=None):
                lines.add(tree.source.position(site.node.start)[0])
    errors = [
        error._replace(topic=UNRELATED) if error in doubtful and error.line in lines else error
        for error in answer.errors
    ]
    return answer._replace(status=status_of(errors), errors=errors)
