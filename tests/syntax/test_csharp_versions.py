"""A word that a later C# made a keyword is still a name in the versions before."""

import pytest

from daverify.frontends.csharp.syntax.parser import parse
from daverify.frontends.parsing.nodes import walk
from daverify.source.text import Source


@pytest.mark.parametrize(
    ("member", "word", "last_as_name", "first_as_keyword"),
    [
        ("record F(int x) { }", "record", "8", "9"),
        ("record r;", "record", "7.3", None),
        ("partial C() { }", "partial", "13", "14"),
        ("extension(int x) { }", "extension", "13", "14"),
        ("D d = (scoped x) => 1;", "scoped", "13", "14"),
    ],
)
def test_a_word_becomes_a_keyword(member, word, last_as_name, first_as_keyword):
    def is_name(version):
        unit = parse(Source("a.cs", f"class C {{ {member} }}".encode()), frozenset(), version)
        assert not unit.damage
        return any(word in (getattr(node, "name", ""), getattr(node, "text", "")) for node in walk(unit))

    assert is_name(last_as_name) and not is_name(first_as_keyword)
