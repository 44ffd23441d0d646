"""Renames the variables of a reduced program in their order, so that equal programs get equal texts."""

import re

from daverify.audit.syntax import Tree
from daverify.frontends.csharp.syntax import nodes as cs
from daverify.frontends.java.syntax import nodes as java

_WORD = re.compile(r"(?<![\w.])[A-Za-z_]\w*|(?<=this\.)\w+")


def canonical(tree: Tree) -> str:
    """A variable that starts without a value becomes x, y or z. Any other name only loses its number."""
    taken = set(re.findall(r"\w+", tree.text))
    names: dict[str, str] = {}
    declarators = [site for site in tree.sites if isinstance(site.node, cs.Declarator | java.Declarator)]
    for site in sorted(declarators, key=lambda site: site.node.start):
        old = re.split(r"\W", tree[site.node])[0]
        is_blank = (
            isinstance(site.parent, cs.LocalDeclaration | java.LocalVariables) and "=" not in tree[site.node]
        )
        wanted = "xyz" if is_blank else [old.rstrip("0123456789")]
        new = next((name for name in wanted if name == old or name not in taken), old)
        taken.add(names.setdefault(old, new))
    return _WORD.sub(lambda found: names.get(found[0], found[0]), tree.text)
