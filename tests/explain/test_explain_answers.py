"""Why a variable is assigned, and why not."""

import pytest

from daverify.analyses.assignment.narration import steps
from daverify.explain.answers import Question
from tests.explain.explained import csharp


def ask(body, name="x", line=None):
    explained = csharp(body)
    answer = explained.answers.answer(explained.answers.places(Question(name, line))[-1])
    path = [step.text for step in steps(explained.source, answer.witness)] if answer.witness else None
    return answer.state, path, [explained.text_of(store) for store in answer.stores]


@pytest.mark.parametrize(
    ("body", "stores"),
    [
        ("if (b) x = 1; else x = 2;", ["x = 1", "x = 2"]),
        ("x = 1; if (b) x = 2;", ["x = 1"]),
        ("if (b) x = 1; x = 2;", ["x = 2"]),
        ("if (b) { x = 1; return; } x = 2;", ["x = 2"]),
        ("while (true) { if (b) { x = 1; break; } }", ["x = 1"]),
        ("try { goto L; } finally { x = 1; } L: ;", ["x = 1"]),
        ("try { x = 1; } finally { x = 2; }", ["x = 1"]),
        ("void Set() { x = 1; } if (b) Set(); else x = 2;", ["x = 1", "x = 2"]),
        ("return;", []),
    ],
)
def test_why_gives_the_assignments_that_cover_all_paths(body, stores):
    assert ask(f"int x; {body} Use(x);") == ("assigned", None, stores)


def test_why_not_gives_a_path_and_what_other_runs_do():
    body = "int x; if (b) x = 1; else if (n > 0) x = 2; Use(x);"
    assert ask(body) == ("neither", ["`b` is false", "`n > 0` is false"], ["x = 1", "x = 2"])


def test_a_line_without_a_read_means_the_start_of_its_statement():
    assert ask("int x;\nx = 1;\nF();", line=3) == ("unassigned", [], [])
    assert ask("int x;\nx = 1;\nF();", line=4) == ("assigned", None, ["x = 1"])


def test_a_line_where_no_statement_starts_means_the_end_of_one():
    assert ask("int x; if (b) {\nx = 1;\n}", line=4) == ("neither", ["`b` is false"], ["x = 1"])


def test_a_struct_is_asked_about_as_a_whole_or_by_field():
    body = "P p; p.x = 1; if (b) p.y = 2; Use(p);"
    assert ask(body, "p") == ("neither", ["`b` is false"], ["p.y = 2"])
    assert ask(body, "p.x") == ("assigned", None, ["p.x = 1"])
