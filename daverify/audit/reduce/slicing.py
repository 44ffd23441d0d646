"""One large first step for real code: keep the suspect member, and only what it mentions.

The members of a real class need each other, so deleting a few at a time would take thousands of rounds.
"""

import re
from collections import defaultdict

from daverify.audit.reduce.edits import Edit, Splice, apply, replacing
from daverify.audit.syntax import EXPRESSION, STATEMENT, Tree
from daverify.frontends.csharp.syntax import nodes as cs
from daverify.frontends.java.syntax import nodes as java
from daverify.frontends.parsing.nodes import Syntax

_STUB = "{ throw null; }"
_TYPE = (cs.TypeDeclaration, java.ClassDeclaration)
_MEMBER = (cs.Declaration, java.Field, java.Method, java.Initialiser, java.ClassDeclaration)


def slices(tree: Tree, line: int) -> list[str]:
    """Cuts around the member at `line`, the boldest first. Each stubs the bodies of the other members."""
    return [_Slice(tree, line, whole_types).text() for whole_types in (False, True)]


class _Slice:
    """A member stays if its type does and kept text holds its name. Types lose their bases unless whole."""

    def __init__(self, tree: Tree, line: int, whole_types: bool) -> None:
        self._tree = tree
        self._whole_types = whole_types
        self._members: dict[Syntax | None, list[Syntax]] = defaultdict(list)
        for site in tree.sites:
            if isinstance(site.node, _MEMBER):
                around = [
                    node for node in site.ancestors() if isinstance(node, _TYPE + STATEMENT + EXPRESSION)
                ]
                if all(isinstance(node, _TYPE) for node in around):
                    self._members[around[0] if around else None].append(site.node)
        end_of_line = tree.source.line_starts[line - 1] + len(tree.source.line_text(line).rstrip())
        self._focus = {
            one for group in self._members.values() for one in group if one.start < end_of_line <= one.end
        }

    def text(self) -> str:
        words: set[str] = set()
        edits: list[Edit] = []
        waiting = [(member, False) for member in self._members[None]]
        while kept := [member for member, needed in waiting if needed or self._is_wanted(member, words)]:
            settled = set(kept)
            waiting = [pair for pair in waiting if pair[0] not in settled]
            for member in kept:
                inner = self._members[member]
                edits.append(trim := self._trim(member))
                own = [Splice(0, member.start), *trim, *[Splice(one.start, one.end) for one in inner]]
                words.update(re.findall(r"\w+", apply(self._tree.text[: member.end], [tuple(own)])))
                is_struct = getattr(member, "kind", "") == "struct"
                waiting += [
                    (one, self._whole_types or (is_struct and isinstance(one, cs.Field))) for one in inner
                ]
        edits += [replacing(member, "") for member, _ in waiting]
        unused = [site.node for site in self._tree.sites if _is_unused_import(site.node, words)]
        return apply(self._tree.text, edits + [replacing(node, "") for node in unused])

    def _is_wanted(self, member: Syntax, words: set[str]) -> bool:
        named: list[object] = list(getattr(member, "declarators", [member]))
        names = [getattr(one, "name", "") for one in named]
        texts = [name.text if isinstance(name, cs.Identifier) else name for name in names]
        return member in self._focus or any(
            text in words or f"{text}".removesuffix("Attribute") in words for text in texts
        )

    def _trim(self, member: Syntax) -> Edit:
        if isinstance(member, _TYPE):
            return () if self._whole_types else self._without_bases(member)
        if member in self._focus or isinstance(member, java.Initialiser):
            return ()
        owners = member.accessors if isinstance(member, cs.Property) else [member]
        bodies = [getattr(owner, "body", None) for owner in owners]
        return tuple(
            Splice(body.start, body.end, _STUB) for body in bodies if isinstance(body, cs.Block | java.Block)
        )

    def _without_bases(self, member: cs.TypeDeclaration | java.ClassDeclaration) -> Edit:
        text = self._tree.text
        if isinstance(member, cs.TypeDeclaration):
            if not member.bases or member.base_arguments is not None:
                return ()
            return (Splice(text.rfind(":", member.start, member.bases[0].start), member.bases[-1].end),)
        if not (bases := [*member.extends, *member.implements]):
            return ()
        keyword = "extends" if member.extends else "implements"
        return (Splice(text.rfind(keyword, member.start, bases[0].start), member.body.start),)


def _is_unused_import(node: Syntax, words: set[str]) -> bool:
    return isinstance(node, java.Import) and not node.on_demand and node.name.rpartition(".")[2] not in words
