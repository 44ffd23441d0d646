"""Edits that put a plainer construct in place of a richer one.

They lead one way (`do` to `while` to `if`), so they cannot cycle. What survives them is needed, which is why
the constructs left in a reduced program can name its cause.
"""

import re
from collections.abc import Iterator
from itertools import count

from daverify.audit.reduce.edits import Edit, Splice, replacing
from daverify.audit.reduce.removals import as_statement, ends_arm, section_body
from daverify.audit.syntax import (
    BLOCK,
    EXPRESSION,
    NAME,
    PARENTHESES,
    STATEMENT,
    Site,
    Tree,
    is_arm_value,
    is_truth_literal,
    looks_boolean,
    operator_of,
)
from daverify.frontends.csharp.syntax import nodes as cs
from daverify.frontends.java.syntax import nodes as java
from daverify.frontends.parsing.nodes import Syntax, walk

_WITH_PARAMETERS = (cs.Method, cs.Constructor, java.Method)
_MOST_VARIABLES = 3
_BARE_ACCESS = re.compile(r"[\w.]+ = 1;|[Uu]se\([\w.]+\);|[Oo]bject read\d* = [\w.]+;")


class Rewriter:
    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self._boolean = "boolean" if tree.is_java else "bool"
        self._words = set(re.findall(r"\w+", tree.text))
        uses = re.search(r"\bvoid ([Uu]se)\(", tree.text)
        anything = "Object" if tree.is_java else "object"
        self.read = f"{uses[1]}({{}});" if uses else f"{anything} {self._fresh('read')} = {{}};"
        self._unassigned = {name for site in tree.sites if (name := self._declared_unassigned(site.node))}

    def rewrites(self, site: Site) -> Iterator[Edit]:
        node = site.node
        if isinstance(node, BLOCK) or is_arm_value(site) or ends_arm(site):
            return
        if isinstance(node, STATEMENT):
            yield from self._plainer_statements(site)
            yield from self._bare_accesses(site)
        elif isinstance(node, EXPRESSION) and not isinstance(site.parent, PARENTHESES):
            yield from self._plainer_expressions(site)
        yield from self._plainer_variables(site)

    def _fresh(self, stem: str) -> str:
        return next(name for number in count() if (name := f"{stem}{number or ''}") not in self._words)

    def _declared_unassigned(self, node: Syntax) -> str | None:
        match node:
            case cs.Declarator(value=None) | cs.Parameter(modifiers=["out"]):
                return node.name.text
            case cs.DeclarationExpression(designation=cs.Identifier(text=name)):
                return name
            case (
                cs.TypePattern(designation=cs.Identifier(text=name)) | java.Declarator(name=name, value=None)
            ):
                return name
        return None

    def variables_in(self, node: Syntax) -> list[str]:
        """Those that start unassigned, as they are written there: `x`, `p.x` or `this.x`."""
        found = re.findall(r"(?:this\.)?\b(\w+)((?:\.\w+)*)", self._tree[node])
        places = dict.fromkeys(name + fields for name, fields in found if name in self._unassigned)
        return list(places)[:_MOST_VARIABLES]

    def with_parameter(self, site: Site, type_name: str, template: str) -> Iterator[Edit]:
        """`template`, with NUL standing for a parameter, whose value no compiler can know. It may be new."""
        method = next((node for node in site.ancestors() if isinstance(node, _WITH_PARAMETERS)), None)
        if method is None or method.parameters is None or method.body is None:
            return
        head = self._tree.text[method.start : method.body.start]
        added: Edit = ()
        if declared := re.search(rf"[(,]\s*{type_name} (\w+)\s*[,)]", head):
            name = declared[1]
        else:
            name = self._fresh("n" if type_name == "int" else "b")
            at = method.parameters[0].start if method.parameters else method.start + head.rfind("(") + 1
            added = (Splice(at, at, f"{type_name} {name}{', ' if method.parameters else ''}"),)
        yield (*added, *replacing(site.node, template.replace("\0", name)))

    def _plainer_statements(self, site: Site) -> Iterator[Edit]:
        node, tree = site.node, self._tree
        match node:
            case cs.While() | java.While():
                yield (Splice(node.start, node.start + len("while"), "if"),)
            case cs.Do() | java.Do():
                yield replacing(node, f"while ({tree[node.test]}) {tree[node.body]}")
            case cs.For() | java.For():
                yield replacing(node, f"while ({tree[node.test] if node.test else 'true'}) {tree[node.body]}")
            case cs.Foreach() | java.ForEach():
                yield from self.with_parameter(site, self._boolean, f"while (\0) {tree[node.body]}")
            case cs.Switch(sections=sections) | java.Switch(cases=sections):
                bodies = [f"{{\n{section_body(tree, section)}\n}}" for section in sections]
                for body in [*bodies, " else ".join(bodies)] if len(bodies) == 2 else bodies[:4]:
                    yield from self.with_parameter(site, self._boolean, f"if (\0) {body}")
            case cs.Try(catches=[only], finalizer=None) | java.Try(catches=[only], finalizer=None):
                branches = f"if (\0) {tree[node.body]} else {tree[only.body]}"
                yield from self.with_parameter(site, self._boolean, branches)
            case cs.Throw() | cs.Break() | cs.Continue() | cs.Goto() | cs.GotoCase():
                yield replacing(node, "return;")
            case java.Throw() | java.Break() | java.Continue():
                yield replacing(node, "return;")
        if isinstance(node, cs.Try | java.Try) and node.finalizer:
            for catch in node.catches:
                yield replacing(node, f"try {tree[catch.body]} finally {tree[node.finalizer]}")
        match node:
            case java.Continue(label=str()):
                yield replacing(node, f"break {node.label};")
            case cs.Continue() | cs.GotoCase() | java.Continue() | java.Break(label=str()):
                yield replacing(node, "break;")
        test = getattr(node, "test", None)
        if isinstance(test, EXPRESSION) and not isinstance(node, cs.If | java.If):
            yield replacing(node, f"if ({tree[test]}) {{ }}")

    def _bare_accesses(self, site: Site) -> Iterator[Edit]:
        """A statement that is there only to assign or to read becomes the plainest one that does."""
        node, text = site.node, self._tree[site.node]
        is_declaration = isinstance(node, cs.LocalDeclaration | java.LocalVariables) and "=" not in text
        if is_declaration or not text.endswith((";", "}")) or _BARE_ACCESS.fullmatch(text):
            return
        for variable in self.variables_in(node):
            yield as_statement(site, f"{variable} = 1;")
            yield as_statement(site, self.read.format(variable))

    def _plainer_expressions(self, site: Site) -> Iterator[Edit]:
        node, parent, text = site.node, site.parent, self._tree[site.node]
        if node is getattr(parent, "target", None) or isinstance(parent, cs.Pattern | cs.Declarator):
            return
        if looks_boolean(site):
            yield from self._plainer_conditions(site)
        elif isinstance(parent, cs.Switch | java.Switch):
            if not self._is_parameter(site):
                yield from self.with_parameter(site, "int", "\0")
        elif text != "1" and (node is getattr(parent, "value", None) or isinstance(parent, java.Call)):
            is_value = isinstance(
                parent, cs.Assignment | cs.Argument | java.Assignment | java.Call | java.Yield
            )
            if is_value and not getattr(parent, "ref_kind", ""):
                yield replacing(node, "1")

    def _plainer_conditions(self, site: Site) -> Iterator[Edit]:
        node, text = site.node, self._tree[site.node]
        if self._is_parameter(site):
            return
        yield from self.with_parameter(site, self._boolean, "\0")
        variables = self.variables_in(node)
        if not variables and not is_truth_literal(node):
            yield replacing(node, "true")
            yield replacing(node, "false")
        if not re.fullmatch(r"\(*(?:\([\w.]+ = 1\)|[\w.]+) > 0\)*|\w+", text):
            wrapped = "({})" if operator_of(site.parent) not in ("", "&&", "||") else "{}"
            for variable in variables:
                yield replacing(node, wrapped.format(f"({variable} = 1) > 0"))
                yield replacing(node, wrapped.format(f"{variable} > 0"))

    def _is_parameter(self, site: Site) -> bool:
        if not isinstance(site.node, NAME):
            return False
        lists = [node.parameters or () for node in site.ancestors() if isinstance(node, _WITH_PARAMETERS)]
        return any(
            self._tree[parameter].endswith(f" {site.node.name}") for group in lists for parameter in group
        )

    def _plainer_variables(self, site: Site) -> Iterator[Edit]:
        node, method = site.node, site.parent
        match node:
            case cs.LocalDeclaration(declarators=[cs.Declarator(name=name, value=None)]):
                yield from self._as_int(node.type, name.text, site)
            case java.LocalVariables(declarators=[java.Declarator(name=word, value=None)]):
                yield from self._as_int(node.type, word, site)
            case cs.Parameter(modifiers=["out"], type=cs.Type() as declared) if isinstance(method, cs.Method):
                yield from self._as_int(declared, node.name.text, site)
                if isinstance(method.body, cs.Block):
                    others = ", ".join(self._tree[other] for other in method.parameters if other is not node)
                    local = f"{{\n{self._tree[declared]} {node.name.text};"
                    yield (
                        Splice(method.parameters[0].start, method.parameters[-1].end, others),
                        Splice(method.body.start, method.body.start + 1, local),
                    )
            case java.Field(declarators=[java.Declarator(name=word, value=None)]) if method:
                bodies = [body for inner in walk(method) if (body := _constructor_body(inner))]
                if len(bodies) == 1 and self._tree[node].startswith("final"):
                    text = self._tree[bodies[0]][1:].replace(f"this.{word}", word)
                    yield replacing(node, "") + replacing(bodies[0], f"{{\n{self._tree[node]}{text}")

    def _as_int(self, declared: Syntax, name: str, site: Site) -> Iterator[Edit]:
        """The variable as an int: its fields become itself, and whatever is stored in it becomes 1."""
        scope = site.parent
        if self._tree[declared] == "int" or scope is None:
            return
        splices = list(replacing(declared, "int"))
        access = re.compile(
            rf"\b{re.escape(name)}\b(?:\.\w+)*( = (?:default\([^;]*\)|[^;()]*(?:\(\))?)(?=[;)]))?"
        )
        for found in access.finditer(self._tree.text, site.node.end, scope.end):
            splices.append(Splice(found.start(), found.end(), f"{name} = 1" if found[1] else name))
        yield tuple(splices)


def _constructor_body(node: Syntax) -> java.Block | None:
    return node.body if isinstance(node, java.Method) and node.result is None else None
