"""`daverify explain` as a user runs it."""

import html
import json
import re
import shutil
import subprocess

import pytest

from daverify.explain.dot import dot_text
from daverify.explain.page_data import method_data
from tests.explain.explained import Explained, csharp, java
from tests.support.specs import ROOT

EXAMPLE = ROOT / "examples/Example.cs"
CALL = r'G("\\N &lt; \"]; <b>");'
AWKWARD = f'class A {{ void M(bool b) {{ int x; if (b == F("\x1b[2J\u202e")) {CALL} Use(x); }} }}'


def rows(output):
    return [" ".join(line.split()) for line in output.splitlines()]


def test_it_lists_the_source_with_sets_rules_and_the_error(cli):
    run = cli("explain", EXAMPLE, "--method", "Price")
    assert run.returncode == 0
    listed = rows(run.stdout)
    at = listed.index("9 | discount = 0.1m;")
    assert listed[at + 1 : at + 3] == [
        ": before {} unassigned {discount} [if: true(test)]",
        ": after {discount} [assignment: before ∪ {discount}]",
    ]
    assert "Orders.Price(string, bool): rejected" in listed
    assert listed[-1] == "line 10: `!member` is false"
    assert "TryCount" not in run.stdout
    assert "`discount` [" not in run.stdout
    assert "`discount` [read: before]" in cli("explain", EXAMPLE, "--expressions").stdout


def test_it_answers_both_questions(cli):
    run = cli("explain", EXAMPLE, "--why-not", "discount@12", "--why", "count@26")
    assert [row.removeprefix(str(EXAMPLE)) for row in rows(run.stdout)] == [
        "(12,28): 'discount' is not definitely assigned (nor definitely unassigned) where it is read",
        "This path does not assign it:",
        "line 8: `member` is true",
        'line 8: `item != "gift card"` is false',
        "line 10: `!member` is false",
        "Other runs may assign it:",
        "line 9: `discount = 0.1m`",
        "line 11: `discount = 0m`",
        'possible: with item = "gift card" and member = true',
        "An assignment to `discount` is missing on this branch:",
        "line 10: `!member` is false",
        "(26,9): 'count' is definitely assigned where control leaves the body",
        "Every path passes this assignment:",
        "line 24: `count = 0`",
    ]


def test_it_explains_where_a_paper_falls_short_and_what_it_does_not_cover(cli, tmp_path):
    (tmp_path / "A.java").write_text(
        "class A { int f(boolean b) { int x;\n while (b || (x = 1) > 0) { }\n return x; }\n"
        "void g() { for (int i = 0; ; ) { } } }"
    )
    run = cli("explain", "A.java", "--rules", "schirmer")
    assert ": before {} neither {x} MFP differs from AP {x} [block: after(previous)]" in rows(run.stdout)
    assert re.search(r"A\.g\(\): unknown\n +4 \| void g.*\nunknown: .*a for statement", run.stdout)
    assert "But every path passes" in cli("explain", "A.java", "--rules", "schirmer", "--why", "x").stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--why", "member@8"], "tracks a variable 'member' (tracked: discount)"),
        (["--why", "count@22"], "no statement with 'count' in scope starts or ends at line 22"),
        (["--why", "x@y"], "is not of the form"),
        (["--html", "Kept.cs"], "never overwrites"),
        (["--html", "."], "not a regular file"),
        (["--html", "Kept.cs/page.html"], "cannot write Kept.cs/page.html"),
        (["--html", "out", "--dot", "out"], "both name out"),
    ],
)
def test_bad_usage_is_named_and_loses_nothing(cli, tmp_path, arguments, message):
    (tmp_path / "Kept.cs").write_text("kept")
    run = cli("explain", EXAMPLE, *arguments)
    assert (run.returncode, run.stdout) == (2, "")
    assert message in run.stderr
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("Kept.cs", "kept")]


def test_colour_is_optional_and_never_the_source_s(cli, tmp_path):
    (tmp_path / "A.cs").write_text(AWKWARD, encoding="utf-8")
    for options in (["-e"], ["--why", "x"]):
        coloured = cli("explain", "A.cs", *options, env={"FORCE_COLOR": "1", "NO_COLOR": ""}).stdout
        plain = cli("explain", "A.cs", *options, env={"FORCE_COLOR": "1", "NO_COLOR": "1"}).stdout
        assert coloured != plain == re.sub(r"\x1b\[[\d;]+m", "", coloured)
        assert "\\x1b[2J\\u202e" in plain
        assert not {"\x1b", "\u202e"} & set(plain)


def test_the_page_is_the_same_each_time_and_refers_to_nothing_outside(cli, tmp_path):
    cli("explain", EXAMPLE, "--html", "new/page.html", env={"PYTHONHASHSEED": "1"})
    page = (tmp_path / "new/page.html").read_text("utf-8")
    assert page == cli("explain", EXAMPLE, "--html", "-", env={"PYTHONHASHSEED": "2"}).stdout
    assert re.findall(r'(?:src|href)="(.*?)"', page) == ["data:,"]
    data = json.loads(re.search('type="application/json">(.*?)</script>', page)[1])
    assert [method["verdict"] for method in data["methods"]] == ["rejected", "proved"]


def test_dot_has_the_branches_and_the_error_s_path():
    explained = csharp("int x; if (b) x = 1; Use(x);")
    text = dot_text(explained.source, [explained.proof])
    labels = dict(re.findall(r'^  (\d+) \[label="(.*)\\l"', text, re.M))
    links = {(labels[a], labels[b], looks) for a, b, looks in re.findall(r"(\d+) -> (\d+) ?(.*);", text)}
    assert links == {
        (r"entry\lint x;\lb", "x = 1;", '[label=" true"]'),
        (r"entry\lint x;\lb", r"Use(x);\lend", '[label=" false", color=red, penwidth=2]'),
        ("x = 1;", r"Use(x);\lend", ""),
    }


@pytest.mark.skipif(not shutil.which("dot"), reason="needs Graphviz")
def test_graphviz_shows_the_source_as_it_is():
    explained = Explained(AWKWARD)
    text = dot_text(explained.source, [explained.proof])
    drawn = subprocess.run(["dot", "-Tsvg"], input=text, capture_output=True, encoding="utf-8", check=True)
    shown = [html.unescape(words) for words in re.findall(">([^<]*)</text>", drawn.stdout)]
    assert CALL in shown
    assert 'b == F("\\x1b[2J\\u202e")' in shown


def test_a_long_method_is_drawn_no_wider_than_a_short_one():
    def width(count):
        cases = " ".join(f"case {n}: if (b) x = 1; else {{ x = 2; }} break;" for n in range(100, 100 + count))
        explained = java(f"int x; while (b) switch (n) {{ {cases} }}")
        return method_data(explained.proof, explained.source)["graph"]["width"]

    assert width(200) == width(10)
