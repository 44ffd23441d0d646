"""The constructs in a reduced program. Reduction could not remove them, so they name its cause."""

from daverify.audit.syntax import Site, Tree, is_truth_literal, operator_of
from daverify.frontends.csharp.syntax import nodes as cs
from daverify.frontends.java.syntax import nodes as java
from daverify.frontends.parsing.nodes import Syntax

_BY_NODE: tuple[tuple[str, tuple[type, ...]], ...] = (
    ("goto", (cs.Goto, cs.GotoCase)),
    ("break", (cs.Break, java.Break)),
    ("continue", (cs.Continue, java.Continue)),
    ("throw", (cs.Throw, java.Throw)),
    ("throw-expression", (cs.ThrowExpression,)),
    ("cast", (cs.Cast, java.Cast)),
    ("element", (cs.ElementAccess, java.Index)),
    ("return", (cs.Return, java.Return)),
    ("yield", (cs.YieldReturn, cs.YieldBreak)),
    ("loop", (cs.While, cs.Do, cs.For, cs.Foreach, java.While, java.Do, java.For, java.ForEach)),
    ("switch", (cs.Switch, java.Switch)),
    ("switch-expression", (cs.SwitchExpression, java.SwitchExpression)),
    ("catch", (cs.Catch, java.Catch)),
    ("using", (cs.Using,)),
    ("lock", (cs.Lock, java.Synchronized)),
    ("fixed", (cs.Fixed,)),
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
BODY_OWNER = (cs.Method, cs.Constructor, cs.Property, java.Method, java.Initialiser)
_FUNCTION = (*BODY_OWNER, cs.LocalFunction)


def constructs_of(tree: Tree, line: int) -> tuple[str, ...]:
    """Those of the member at `line`, or of the whole program if there is none."""
    position = tree.source.position
    members = [
        site.node
        for site in tree.sites
        if isinstance(site.node, BODY_OWNER)
        and position(site.node.start)[0] <= line <= position(site.node.end)[0]
    ]
    member = members[0] if members else tree.root
    inside = [site for site in tree.sites if member.start <= site.node.start < member.end]
    names = {_construct(tree, site) for site in inside} | {_declared(site.node) for site in tree.sites}
    return tuple(sorted(filter(None, names)))


def _declared(node: Syntax) -> str | None:
    """What the member may use from the class around it."""
    match node:
        case cs.Method(is_operator=True):
            return "user-operator"
        case cs.Field() if "const" in node.modifiers:
            return "constant"
        case java.Field(declarators=[first, *_]) if java.has_modifier(node.modifiers, "final"):
            return "constant" if first.value else "final-field"
    return None


def _construct(tree: Tree, site: Site) -> str | None:
    node, parent = site.node, site.parent
    match node:
        case cs.Return() | java.Return() if site.above and isinstance(site.above.parent, _FUNCTION):
            return None  # It only hands over the result.
        case cs.Try() | java.Try() if node.finalizer:
            return "finally"
        case java.Try(resources=[_, *_]):
            return "using"
        case cs.Unary(operator="&"):
            return "address-of"
        case cs.Catch(filter=cs.Expression()):
            return "catch-filter"
        case cs.Parameter(modifiers=["out"]):
            return "out-parameter"
        case cs.LocalDeclaration(
            type=cs.NamedType() | cs.TupleType(), declarators=[cs.Declarator(value=None)]
        ):
            return "struct"
        case java.New(body=java.ClassBody()):
            return "inner-class"
        case java.Modifiers() if "final" in node.words:
            return "final"
        case cs.Parameter(type=cs.NamedType() as declared) if tree[declared] == "dynamic":
            return "dynamic"
        case (
            cs.Binary(left=cs.Literal(), right=cs.Literal())
            | java.Binary(left=java.Literal(), right=java.Literal())
        ):
            return "constant"
        case cs.Literal() | java.Literal() if is_truth_literal(node) or isinstance(
            parent, cs.Switch | java.Switch
        ):
            return "constant"
    return _BY_OPERATOR.get(operator_of(node)) or next(
        (name for name, kinds in _BY_NODE if isinstance(node, kinds)), None
    )
