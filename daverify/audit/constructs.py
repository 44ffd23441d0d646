"""The constructs in a reduced program. Reduction could not remove them, so they name its cause."""

from daverify.audit.syntax import Site, Tree, is_truth_literal, operator_of
from daverify.csharp.syntax import nodes as cs
from daverify.java.syntax import nodes as java

_BY_NODE: tuple[tuple[str, tuple[type, ...]], ...] = (
    ("goto", (cs.Goto, cs.GotoCase)),
    ("break", (cs.Break, java.Break)),
    ("continue", (cs.Continue, java.Continue)),
    ("throw", (cs.Throw, cs.ThrowExpression, java.Throw)),
    ("return", (cs.Return, java.Return)),
    ("yield", (cs.YieldReturn, cs.YieldBreak)),
    ("loop", (cs.While, cs.Do, cs.For, cs.Foreach, java.While, java.Do, java.For, java.ForEach)),
    ("switch", (cs.Switch, java.Switch)),
    ("switch-expression", (cs.SwitchExpression, java.SwitchExpression)),
    ("catch", (cs.Catch, java.Catch)),
    ("using", (cs.Using,)),
    ("lock", (cs.Lock, java.Synchronized)),
    ("assert", (java.Assert,)),
    ("conditional", (cs.Conditional, java.Conditional)),
    ("null-conditional", (cs.ConditionalAccess,)),
    ("pattern", (cs.Is, cs.TypePattern, cs.VarPattern, cs.RecursivePattern, java.Pattern)),
    ("out-var", (cs.DeclarationExpression,)),
    ("tuple", (cs.Tuple,)),
    ("lambda", (cs.Lambda, cs.Query, java.Lambda)),
    ("local-function", (cs.LocalFunction,)),
    ("await", (cs.Await,)),
    ("inner-class", (java.LocalClass,)),
)
_BY_OPERATOR = {"&&": "and-or", "||": "and-or", "??": "coalescing"} | dict.fromkeys("&|^", "strict-operator")
_BODY_OWNER = (cs.Method, cs.Constructor, cs.Property, java.Method, java.Initialiser)


def constructs_of(tree: Tree, line: int) -> tuple[str, ...]:
    """Those of the member at `line`, or of the whole program if there is none."""
    position = tree.source.position
    members = [
        site.node
        for site in tree.sites
        if isinstance(site.node, _BODY_OWNER)
        and position(site.node.start)[0] <= line <= position(site.node.end)[0]
    ]
    member = members[0] if members else tree.root
    inside = [site for site in tree.sites if member.start <= site.node.start < member.end]
    return tuple(sorted({name for site in inside if (name := _construct(tree, site))}))


def _construct(tree: Tree, site: Site) -> str | None:
    node, parent = site.node, site.parent
    match node:
        case cs.Try() | java.Try() if node.finalizer:
            return "finally"
        case java.Try(resources=[_, *_]):
            return "using"
        case cs.Catch(filter=cs.Expression()):
            return "catch-filter"
        case cs.Parameter(modifiers=["out"]):
            return "out-parameter"
        case cs.LocalDeclaration(type=cs.NamedType(), declarators=[cs.Declarator(value=None)]):
            return "struct"
        case java.New(body=java.ClassBody()):
            return "inner-class"
        case java.Method(result=None):
            return "constructor"
        case java.Modifiers() if "final" in node.words:
            return "final"
        case cs.Literal() | java.Literal() if is_truth_literal(node) or isinstance(
            parent, cs.Switch | java.Switch
        ):
            return "constant"
    return _BY_OPERATOR.get(operator_of(node)) or next(
        (name for name, kinds in _BY_NODE if isinstance(node, kinds)), None
    )
