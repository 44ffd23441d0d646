"""The methods of a compilation share what has been worked out, which must never change an answer."""

from itertools import permutations

import pytest

import daverify

CYCLE = "class A { static int a = B.b + 1; } class B { static int b = A.a + 1; }"


@pytest.mark.parametrize(
    "tests",
    [
        ["A.a != 2", "B.b != 2"],
        ["Object.class.getInterfaces().length > 0", "c == null || c.getInterfaces().length > 0"],
    ],
)
def test_the_order_of_the_methods_changes_no_answer(tests):
    for order in permutations(tests):
        methods = [
            f"static <T> int m{at}(Class<T> c) {{ int v; if ({test}) v = 1; return v; }}"
            for at, test in enumerate(order)
        ]
        report = daverify.prove_text(f"{CYCLE} class Main {{ {' '.join(methods)} }}", "Main.java")
        answers = [error.at_run_time for method in report.methods for error in method.diagnostics]
        assert answers == ["possible", "possible"]
