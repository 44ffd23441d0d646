"""Constants across files and imports, facts, and what is said about names outside the sources."""

import pytest

import daverify

LIBRARY = {
    "lib/Flags.java": """package lib;
        public class Flags {
            public static final boolean ON = Levels.HIGH > Levels.Nested.LOW;
            static final boolean IN_PACKAGE = true;
            protected static final boolean FOR_HEIRS = true;
        }""",
    "lib/Levels.java": "package lib; public interface Levels { int HIGH = 2; class Nested {"
    " public static final int LOW = HIGH - 1; } }",
    "other/Flags.java": "package other; public class Flags { public static boolean ON; }",
    "other/Off.java": "package other; public interface Off { boolean FOR_HEIRS = false; }",
    "other/Heir.java": "package other; public class Heir extends lib.Flags { }",
}


def use(header, condition, extends=""):
    return f"{header} class Use {extends} {{ int f() {{ int v; if ({condition}) v = 1; return v; }} }}"


def prove(tmp_path, files, **options):
    """The method of Use.java."""
    for name, text in files.items():
        path = tmp_path / "src" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    report = daverify.prove(tmp_path / "src", **options)
    assert not report.errors
    [method] = [method for method in report.methods if method.name == "Use.f()"]
    return method


@pytest.mark.parametrize(
    ("header", "condition", "extends", "verdict"),
    [
        ("", "lib.Flags.ON", "", "proved"),
        ("", "other.Flags.ON", "", "rejected"),
        ("", "other.Heir.ON", "", "proved"),
        ("package lib;", "Flags.ON", "", "proved"),
        ("import lib.Flags;", "Flags.ON", "", "proved"),
        ("import lib.*;", "Flags.ON", "", "proved"),
        ("import lib.Levels.Nested;", "Nested.LOW == 1", "", "proved"),
        ("import lib.Levels.*;", "Nested.LOW == 1", "", "proved"),
        ("import static lib.Flags.ON;", "ON", "", "proved"),
        ("import static other.Heir.*;", "ON", "", "proved"),
        ("import static java.lang.Integer.*;", "SIZE == 32", "", "proved"),
        ("", "FOR_HEIRS", "extends other.Heir", "proved"),
        ("", "Nested.LOW < HIGH", "implements lib.Levels", "proved"),
        # A single import shadows the package, which shadows an import on demand.
        ("package lib; import other.Flags;", "Flags.ON", "", "rejected"),
        ("package other; import lib.*;", "Flags.ON", "", "rejected"),
        ("import static lib.Flags.*; import static other.Flags.ON;", "ON", "", "rejected"),
        ("import static lib.Flags.ON;", "ON", "extends other.Flags", "rejected"),
        ("import static lib.Flags.*; import static other.Off.*;", "FOR_HEIRS", "", "rejected"),
        ("package lib;", "IN_PACKAGE", "extends Flags", "proved"),
        ("package lib;", "IN_PACKAGE", "extends other.Heir", "rejected"),
    ],
)
def test_a_constant_is_found_as_the_compiler_finds_it(tmp_path, header, condition, extends, verdict):
    method = prove(tmp_path, LIBRARY | {"Use.java": use(header, condition, extends)})
    assert (method.verdict, list(method.assumptions)) == (verdict, [])


def test_a_class_that_two_files_declare_differently_is_not_believed(tmp_path):
    twin = {"copy/Flags.java": "package lib; public class Flags { public static boolean ON; }"}
    method = prove(tmp_path, LIBRARY | twin | {"Use.java": use("", "lib.Flags.ON")})
    assert (method.verdict, list(method.assumptions)) == ("rejected", ["lib.Flags.ON is not a constant"])


def test_a_constant_past_an_outside_superclass_is_a_listed_assumption(tmp_path):
    method = prove(tmp_path, LIBRARY | {"Use.java": use("import static lib.Flags.ON;", "ON", "extends Base")})
    assert method.verdict == "proved"
    assert list(method.assumptions) == ["Base has no field that hides a constant"]


def test_facts_make_an_outside_name_a_constant(tmp_path):
    files = {"Use.java": use("import vendor.Build;", "Build.DEBUG")}
    assert list(prove(tmp_path, files).assumptions) == ["Build.DEBUG is not a constant"]
    facts = tmp_path / "vendor.facts"
    facts.write_text(
        "package core;\npublic interface Version { int MAJOR = 3; }\n"
        "package vendor;\npublic class Build { public static final boolean DEBUG = core.Version.MAJOR > 2; }"
    )
    method = prove(tmp_path, files, facts=[facts])
    assert (method.verdict, list(method.assumptions)) == ("proved", [])


@pytest.mark.parametrize(
    ("members", "verdict"),
    [(None, "unknown"), ("protected int v;", "proved"), ("private int v;", "rejected"), ("", "rejected")],
)
def test_facts_decide_whether_an_inherited_field_hides_a_local(tmp_path, members, verdict):
    facts = tmp_path / "vendor.facts"
    facts.write_text("" if members is None else f"package vendor;\npublic class Base {{ {members} }}")
    text = "class Use { void f() { int v; new vendor.Base() { int copy = v; }; } }"
    assert prove(tmp_path, {"Use.java": text}, facts=[facts]).verdict == verdict


def test_an_error_in_facts_has_its_line_in_the_whole_file(cli, tmp_path):
    (tmp_path / "Use.java").write_text(use("", "true"))
    (tmp_path / "bad.facts").write_text("package a;\nclass A { }\npackage b;\nclass B { int; }\n")
    run = cli("prove", "Use.java", "--facts", "bad.facts")
    assert run.returncode == 2
    assert "bad.facts(4," in run.stdout + run.stderr
