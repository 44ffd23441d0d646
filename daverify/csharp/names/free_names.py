"""The simple names that a member uses without declaring them. They decide a struct's hidden fields."""

from collections.abc import Iterator

from daverify.csharp.syntax import nodes

_SCOPES = (
    nodes.Accessor,
    nodes.Block,
    nodes.Lambda,
    nodes.LocalFunction,
    nodes.While,
    nodes.Do,
    nodes.For,
    nodes.Foreach,
    nodes.Using,
    nodes.Fixed,
    nodes.Catch,
    nodes.SwitchArm,
    nodes.Switch,
    nodes.Query,
)


def free_names(member: nodes.Syntax) -> set[str]:
    """A name before a dot comes with its member, as `a.b`: that member decides whether `a` is a type."""
    used: set[str] = set()
    declared: set[str] = set()
    for node in _parts(member):
        _collect(node, used, declared)
    if isinstance(member, nodes.Accessor) and member.keyword != "get":
        declared.add("value")
    return {use for use in used if use.partition(".")[0] not in declared}


def _collect(node: nodes.Syntax, used: set[str], declared: set[str]) -> None:
    match node:
        case nodes.Name():
            used.add(node.name)
        case nodes.MemberAccess(target=nodes.Name() as target):
            used.add(f"{target.name}.{node.name}")
        case nodes.Identifier():
            declared.add(node.text)
        case nodes.Invocation(target=nodes.Name(name="nameof")) | nodes.Type() | nodes.Attribute():
            pass
        case _ if isinstance(node, _SCOPES):
            used |= free_names(node)
            if isinstance(node, nodes.LocalFunction):
                declared.add(node.name.text)
        case _:
            for child in _parts(node):
                _collect(child, used, declared)


def _parts(node: nodes.Syntax) -> Iterator[nodes.Syntax]:
    """The children, but for a label and for a property's initialiser, which runs in the constructor."""
    match node:
        case nodes.Property():
            return iter((*node.parameters, *node.accessors))
        case nodes.Labelled():
            return iter((node.body,))
    return nodes.children(node)
