"""A witness says what happens in the source, also where the branch is no boolean."""

import pytest

from daverify.program.single import prove_text


@pytest.mark.parametrize(
    ("file", "statement", "told"),
    [
        ("a.cs", "o?.Equals(x = 1);", ["`o` is null"]),
        ("a.cs", "o = o ?? (x = 1);", ["`o` is not null"]),
        ("a.cs", "o ??= x = 1;", ["`o` is not null"]),
        (
            "a.cs",
            "o = o switch { int n => n, _ => x = 1 };",
            ["the switch tries `int n`", "`int n` matches"],
        ),
        ("A.java", "switch (1) { case 1 -> { } default -> x = 1; }", ["the switch tries `case 1`"]),
        ("A.java", "assert (x = 1) > 0;", ["`assert` may be skipped"]),
    ],
)
def test_a_turn_is_told_in_the_terms_of_its_construct(file, statement, told):
    [method] = prove_text(f"class A {{ int F(Object o) {{ int x; {statement} return x; }} }}", file)
    assert [step.text for step in method.diagnostics[0].path] == told
