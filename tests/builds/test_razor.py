"""Razor's members and markup are proved at their own lines, with the errors that the SDK's build reports."""

import re
import shutil
from pathlib import Path

import pytest

import daverify
from tests.builds.real import build_errors, marked_errors, our_errors, project

SITE = Path(__file__).with_name("razor_site")


@pytest.fixture
def site(tree):
    shutil.copytree(SITE, ".", dirs_exist_ok=True)


def proved(tree, files, items=""):
    tree.write({"My-Site.csproj": project(items=items, sdk=".Web"), **files})
    return daverify.prove(".", run_time=False)


def test_the_marked_lines_are_rejected_and_no_others(site):
    report = daverify.prove(".", run_time=False)
    assert not report.errors
    assert our_errors(report) == marked_errors()
    assert {method.verdict for method in report.methods} == {"proved", "rejected"}


def test_the_sdk_rejects_the_marked_lines(site, dotnet):
    assert build_errors(dotnet) == marked_errors()


@pytest.mark.parametrize(("newline", "encoding"), [("\r\n", "utf-8-sig"), ("\n", "utf-16")])
def test_it_does_not_matter_how_the_files_are_saved(site, newline, encoding):
    expected = marked_errors()
    for path in [*Path().rglob("*.razor"), *Path().rglob("*.cshtml")]:
        path.write_text(path.read_text("utf-8"), encoding, newline=newline)
    assert our_errors(daverify.prove(".", run_time=False)) == expected


def test_every_check_and_the_certificates_work_on_razor(site, cli):
    options = [
        "--fields",
        "--placeholders",
        "--flow-errors",
        "--redundant-initialisers",
        "--reproduce",
        "../shown",
    ]
    done = cli("prove", ".", "--out", "../out", *options, cwd=Path.cwd())
    assert done.returncode == 1
    assert not re.search(r"\d flow error|internal error|early-read", done.stdout), done.stdout
    assert "only Razor can compile its file" in done.stderr
    checked = cli("check", "../out", "--source", ".", cwd=Path.cwd())
    assert checked.returncode == 0, checked.stdout


def test_a_class_is_named_after_its_place_and_its_imports(tree):
    member = "@functions { int F() => 1; }"
    files = dict.fromkeys(
        ["Pages/My-Area/1st.Page.razor", "Other/In/A.razor", "Views/Home/Index.cshtml"], member
    )
    files |= {
        "Other/_Imports.razor": "@namespace Chosen\n",
        "Own.razor": f"@namespace X.Y\n@typeparam T\n{member}",
    }
    assert {method.name for method in proved(tree, files).methods} == {
        "My_Site.Pages.My_Area._1st_Page.F()",
        "Chosen.In.A.F()",
        "X.Y.Own<T>.F()",
        "AspNetCoreGeneratedDocument.Views_Home_Index.F()",
    }


def test_a_file_that_the_project_removes_is_left_out(tree):
    files = {"A.razor": "@code { int F() => 1; }", "Old/B.razor": "@code { not C# "}
    report = proved(tree, files, items='<Content Remove="Old/**" />')
    assert [method.file for method in report.methods] == ["A.razor"]
    assert [Path(each.file).name for each in report.left_out if each.kind == "file"] == ["B.razor"]


def test_an_attribute_that_may_be_text_gives_no_verdict(tree):
    [method] = proved(tree, {"A.razor": '@{ int size; }\n<Box Width="size" />'}).methods
    assert method.verdict == "unknown"
    assert "is C# or text" in method.reason


def test_an_element_that_may_be_a_tag_helper_is_an_assumption_only_if_it_matters(tree):
    files = {
        "_ViewImports.cshtml": "@addTagHelper *, Mine",
        "A.cshtml": "@{ int v; }<div>@{ v = 1; }</div>@v",
    }
    first, second = proved(tree, files | {"B.cshtml": "@{ int v; v = 1; }<div>@{ v = 2; }</div>@v"}).methods
    assert (first.verdict, first.assumptions) == ("proved", ("not the target of a tag helper: `<div>`",))
    assert (second.verdict, second.assumptions) == ("proved", ())


@pytest.mark.parametrize(
    ("text", "place", "message"),
    [
        ("<p>\n@code { int F() {\n", (2, 7), "expected '}' before the end of the file"),
        ("@if (a) {\n  <div>\n}", (2, 3), "expected </div> before the end of the file"),
        ("<p>@* never closed", (1, 4), "expected '*@'"),
        ("\n<p>@(1 +)</p>", (2, 9), "expected an expression"),
        ("@code {\n  int F() { return 1 }\n}", (2, 21), "expected ';'"),
    ],
)
def test_a_syntax_error_has_its_own_position(text, place, message):
    [error] = daverify.prove_text(text, "A.razor").errors
    assert (error.line, error.column) == place
    assert message in error.message


def test_no_prefix_of_a_page_is_an_internal_error():
    for path in (SITE / "Markup.razor", SITE / "Pages/Index.cshtml"):
        text = path.read_text("utf-8")
        for end in range(0, len(text), 23):
            errors = daverify.prove_text(text[:end], path.name, run_time=False).errors
            assert not [each for each in errors if "internal" in each.message], text[:end]
