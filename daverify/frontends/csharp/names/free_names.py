"""The simple names that a member uses without declaring them. They decide a struct's hidden fields."""

from collections.abc import Iterator

from daverify.frontends.csharp.syntax import nodes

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
    """Each with what decides its meaning: `a.b` (is `a` a type?), `a(` (is it callable?), `a?` (in `nameof`).

    `a!` stands in a body with a syntax error.
    The name `field` with an `@` is no keyword, and counts as `@field`.
    """
    used: set[str] = set()
    declared: set[str] = set()
    for node in _parts(member):
        _collect(node, used, declared)
    if isinstance(member, nodes.Accessor) and member.keyword != "get":
        declared.add("value")
    return {use for use in used if root_of(use).removeprefix("@") not in declared}


def root_of(use: str) -> str:
    return use.partition(".")[0].rstrip("(?!")


def _spelt(node: nodes.Name) -> str:
    return "@field" if node.name == "field" and node.end - node.start > len("field") else node.name


def _collect(node: nodes.Syntax, used: set[str], declared: set[str]) -> None:
    match node:
        case nodes.Name():
            used.add(_spelt(node))
        case nodes.MemberAccess(target=nodes.Name() as target):
            used.add(f"{_spelt(target)}.{node.name}")
        case nodes.Identifier():
            declared.add(node.text)
        case nodes.Damaged():
            used.update(f"{word}!" for word in node.words)
        case nodes.Type() | nodes.Attribute():
            pass
        case nodes.Invocation(target=nodes.Name() as target):
            used.add(f"{_spelt(target)}(")
            inner = used if target.name != "nameof" else set()
            for argument in node.arguments:
                _collect(argument, inner, declared)
            if inner is not used:
                used.update(f"{root_of(use)}?" for use in inner)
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
