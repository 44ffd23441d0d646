"""Edits for a program that is small already. They remove what only happens to surround the fault.

Made earlier, they would often trade the fault for another one that the program also holds.
"""

import re
from collections.abc import Iterator

from daverify.audit.reduce.edits import Edit, Splice, replacing
from daverify.audit.reduce.rewrites import Rewriter
from daverify.audit.syntax import BLOCK, EXPRESSION, NAME, PARENTHESES, STATEMENT, Site, Tree, looks_boolean
from daverify.frontends.csharp.syntax import nodes as cs
from daverify.frontends.java.syntax import nodes as java
from daverify.frontends.parsing.nodes import Syntax, walk

_METHOD = (cs.Method, cs.Constructor, java.Method, java.Initialiser)
_IF = (cs.If, java.If)
_PLAIN = (
    *BLOCK,
    *_IF,
    cs.ExpressionStatement,
    java.ExpressionStatement,
    cs.LocalDeclaration,
    java.LocalVariables,
)
_AROUND_CONDITION = ("if ({0}) {{\n{1}\n}}", "if ({0}) {{ }} else {{\n{1}\n}}", "if ({0}) {{ }}\n{1}")


def liftings(tree: Tree, site: Site, rewriter: Rewriter) -> Iterator[Edit]:
    node = site.node
    method = next((one for one in site.ancestors() if isinstance(one, _METHOD)), None)
    if method is None or not isinstance(body := method.body, BLOCK):
        return
    if isinstance(node, EXPRESSION) and not isinstance(node, (*NAME, *PARENTHESES)) and looks_boolean(site):
        yield from _condition_alone(tree, site, body, rewriter)
    match node:
        case cs.Is(pattern=cs.TypePattern(designation=cs.Identifier(text=name))):
            for edit in rewriter.with_parameter(site, "bool", f"(\0 && ({name} = 1) > 0)"):
                yield (*edit, _declaring(body, name))
        case cs.DeclarationExpression(designation=cs.Identifier(text=name)):
            yield (*replacing(node, name), _declaring(body, name))
        case cs.Return() | cs.Throw() | java.Return() | java.Throw():
            yield from (replacing(node, f"{variable} = 1;") for variable in rewriter.variables_in(method))


def _declaring(body: Syntax, name: str) -> Splice:
    return Splice(body.start + 1, body.start + 1, f"\nint {name};")


def _condition_alone(tree: Tree, site: Site, body: Syntax, rewriter: Rewriter) -> Iterator[Edit]:
    """The whole method as one `if` around this condition, for a fault that lies in an expression."""
    node = site.node
    around = [
        one for one in walk(body) if isinstance(one, STATEMENT) and not node.start <= one.start < node.end
    ]
    is_struct = any("." in place for place in rewriter.variables_in(body))
    if isinstance(site.parent, _IF) and all(isinstance(one, _PLAIN) for one in around) and not is_struct:
        return
    condition = tree[node]
    for place in rewriter.variables_in(node):
        condition = condition.replace(place, place.partition(".")[0])
    names = dict.fromkeys(place.partition(".")[0] for place in rewriter.variables_in(node)) or {"x": None}
    is_final = re.search(r"\bfinal\b", tree[body]) is not None
    declarations = "".join(
        f"{'final ' * is_final}int {name};\n"
        for name in names
        if not re.search(rf"\b(?:int|var|Integer) {name}\b", condition)
    )
    for name in names:
        for access in [rewriter.read.format(name), *[f"{name} = 1;"] * is_final]:
            for form in _AROUND_CONDITION:
                yield replacing(body, f"{{\n{declarations}{form.format(condition, access)}\n}}")
