"""Where the C# standard has no rule, or one that Roslyn does not keep. daverify follows Roslyn there."""

from daverify.audit.findings.models.subject import Subject
from daverify.audit.syntax import is_truth_literal, without_parentheses
from daverify.frontends.csharp.syntax import nodes as cs
from daverify.frontends.parsing.nodes import Syntax
from daverify.ir import tree


def is_beyond_the_standard(subject: Subject) -> bool:
    """The program is reduced, so whatever it still holds is taken to matter."""
    return any(_is_beyond(node, subject) for node in subject.written(Syntax))


def _is_beyond(node: Syntax, subject: Subject) -> bool:
    match node:
        case cs.SwitchExpression() | cs.ConditionalAccess() | cs.Await() | cs.YieldReturn() | cs.YieldBreak():
            return True
        case cs.Catch(filter=cs.Expression()) | cs.Method(is_operator=True) | cs.Assignment(operator="??="):
            return True
        case cs.NamedType():
            return subject.text(node) == "dynamic"
        case cs.Binary(operator="==" | "!="):
            return any(is_truth_literal(without_parentheses(side)) for side in (node.left, node.right))
        case cs.Is():
            return not isinstance(node.pattern, cs.TypePattern)
        case cs.Switch():
            cores = [one for method in subject.methods if method.routine for one in tree.walk(method.routine)]
            is_covered = any(
                isinstance(one, tree.Switch) and one.start == node.start and one.exhaustive for one in cores
            )
            is_decided = isinstance(without_parentheses(node.value), cs.Literal) or "default" in subject.text(
                node
            )
            return is_covered and not is_decided
        case cs.LocalDeclaration(type=cs.NamedType(), declarators=[cs.Declarator(value=None), *_]):
            # Roslyn ignores some fields of the structs of other assemblies.
            declared = {subject.text(one.name) for one in subject.written(cs.TypeDeclaration) if one.name}
            return subject.text(node.type) not in declared
    return False
