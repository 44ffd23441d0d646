"""Joins files that need each other into one program, so that they can be audited and reduced like any other.

Both sides then judge the same joined text. If joining changes what a name means, the worst outcome is an
unrelated error.
"""

import re
from collections.abc import Sequence

from daverify.audit.program import SUFFIXES, Program
from daverify.audit.syntax import Tree, without_comments
from daverify.frontends.csharp.syntax import nodes as cs
from daverify.frontends.java.syntax import nodes as java

_PACKAGE = "joined"


def join(programs: Sequence[Program], symbols: tuple[str, ...]) -> Program:
    """Raises `SourceError`."""
    language = programs[0].language
    trees = [Tree(program.with_text(without_comments(program, symbols)), symbols) for program in programs]
    text = _join_java(trees) if language == "java" else _join_csharp(trees)
    return Program(f"Joined{SUFFIXES[language]}", text, f"the {len(programs)} files together")


def _join_csharp(trees: Sequence[Tree]) -> str:
    usings: list[str] = []
    members: list[str] = []
    for tree in trees:
        unit = tree.root
        assert isinstance(unit, cs.CompilationUnit)
        usings += [tree[using].removeprefix("global").strip() for using in unit.usings if using.is_global]
        own = [tree[using] for using in unit.usings if not using.is_global]
        for member in unit.members:
            if isinstance(member, cs.Namespace):
                # Inside the namespace, a file's usings stay out of the other files' way.
                inner = [_absolute(using) for using in own] + [
                    tree[one] for one in (*member.usings, *member.members)
                ]
                members += [f"namespace {'.'.join(member.names)} {{", *dict.fromkeys(inner), "}"]
            else:
                usings += own
                members.append(tree[member])
    return "\n".join([*dict.fromkeys(usings), *members]) + "\n"


def _absolute(using: str) -> str:
    return re.sub(r"^(using\s+(?:static\s+|\w+\s*=\s*)?+)(?=\w+\s*[.;])", r"\1global::", using)


def _join_java(trees: Sequence[Tree]) -> str:
    units = [(tree, tree.root) for tree in trees if isinstance(tree.root, java.CompilationUnit)]
    imports = [tree[one] for tree, unit in units for one in unit.imports]
    classes = [
        _without_public(tree, member)
        for tree, unit in units
        for member in unit.members
        if isinstance(member, java.ClassDeclaration)
    ]
    packages = sorted({unit.package.name for _, unit in units if unit.package}, key=len, reverse=True)
    text = "\n".join([*dict.fromkeys(imports), *classes]) + "\n"
    if packages:
        text = re.sub(
            rf"(?<![\w.])(?:{'|'.join(map(re.escape, packages))})\.(?=[A-Z*])", f"{_PACKAGE}.", text
        )
    return f"package {_PACKAGE};\n{text}"


def _without_public(tree: Tree, declaration: java.ClassDeclaration) -> str:
    """A public class would need a file of its own."""
    end = declaration.modifiers.end if declaration.modifiers else declaration.start
    return re.sub(r"\bpublic\b", "", tree.text[declaration.start : end]) + tree.text[end : declaration.end]
