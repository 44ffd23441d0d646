"""The simple names that a member uses without declaring them. They decide a struct's hidden fields."""

from collections.abc import Iterator, Sequence

from daverify.frontends.csharp.names.outline import Outline
from daverify.frontends.csharp.syntax import nodes


def free_names(member: nodes.Method | nodes.Property) -> set[str]:
    """Each with what decides its meaning: `a.b` (is `a` a type?), `a(` (is it callable?), `a?` (in `nameof`).

    `a!` stands in a body with a syntax error. The name `field` with an `@` is no keyword, and counts as
    `@field`. A property's initialiser runs in the constructor, so it is left out.
    """
    if isinstance(member, nodes.Method):
        return set(_uses(member, member.parameters, member.body))
    uses = set()
    for accessor in member.accessors:
        found = _uses(member, member.parameters, accessor.body)
        uses |= {use for use in found if accessor.keyword == "get" or root_of(use) != "value"}
    return uses


def root_of(use: str) -> str:
    return use.partition(".")[0].rstrip("(?!")


def _uses(
    member: nodes.Syntax, parameters: Sequence[nodes.Parameter], body: nodes.Syntax | None
) -> Iterator[str]:
    if body is None:
        return
    outline, declared = Outline(member, parameters, [body]), [each.name.text for each in parameters]
    for node in (body, *outline.parents):
        if isinstance(node, nodes.Damaged):
            yield from (f"{word}!" for word in node.words if word not in declared)
        elif isinstance(node, nodes.Name):
            is_escaped = node.name == "field" and node.end - node.start > len("field")
            # A local that is declared as `@field` does not hide the keyword.
            is_keyword = node.name == "field" and not is_escaped and isinstance(member, nodes.Property)
            if (local := outline.local(node)) is None or (
                is_keyword and local.node.end - local.node.start > len("field")
            ):
                yield "@" * is_escaped + node.name + _context(outline, node)


def _context(outline: Outline, name: nodes.Name) -> str:
    node: nodes.Syntax = name
    while parent := outline.parents.get(node):
        callee = parent.target if isinstance(parent, nodes.Invocation) else None
        is_nameof = isinstance(callee, nodes.Name) and callee.name == "nameof" and not outline.local(callee)
        if is_nameof and node is not callee:
            return "?"
        node = parent
    parent = outline.parents.get(name)
    if isinstance(parent, nodes.MemberAccess):
        return f".{parent.name}"
    return "(" if isinstance(parent, nodes.Invocation) else ""
