"""Names across files, facts, and what is said about names outside the sources."""

import pytest

import daverify

LIBRARY = {
    "lib/Flags.cs": """namespace Lib;
        public partial class Flags {
            public const bool On = Levels.High > Levels.Low;
            protected const bool ForHeirs = true;
            public class Nested { public const int Two = (int)Levels.High; }
        }
        public partial struct Pair { public int A; }""",
    "lib/More.cs": """namespace Lib {
            public enum Levels { Low = 1, High }
            public partial class Flags { public const bool Also = On; }
            public partial struct Pair { public int B; }
            public static class Log {
                [System.Diagnostics.Conditional("LOG")] public static void Write(int value) { }
            }
        }""",
    "lib/Native.cs": """namespace Lib;
        public partial class Native {
            [LibraryImport("c")] internal static partial void Get(out int value);
            [LibraryImport("c")] public static partial void Put(int value);
        }""",
    "other/Flags.cs": """global using Everywhere = Lib.Flags;
        namespace Other {
            public class Flags { public static bool On; }
            public class Heir : Lib.Flags { }
        }""",
}


def prove(tmp_path, body, header="", bases="", **options):
    """The method with this body, beside the library."""
    use = f"{header} class Use {bases} {{ object F(object o) {{ {body} }} }}"
    for name, text in (LIBRARY | {"Use.cs": use}).items():
        path = tmp_path / "src" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    report = daverify.prove(tmp_path / "src", **options)
    assert not report.errors
    [method] = [method for method in report.methods if method.name.endswith("Use.F(object)")]
    return method


def guarded_by(condition):
    return f"int v; if ({condition}) v = 1; return v;"


def facts(tmp_path, text):
    (tmp_path / "vendor.facts").write_text(text)
    return [tmp_path / "vendor.facts"]


@pytest.mark.parametrize(
    ("header", "condition", "bases", "verdict"),
    [
        ("", "Lib.Flags.On", "", "proved"),
        ("", "global::Lib.Flags.Also", "", "proved"),
        ("", "Other.Flags.On", "", "rejected"),
        ("", "Other.Heir.On", "", "proved"),
        ("", "Everywhere.On", "", "proved"),
        ("namespace Lib.Inner;", "Flags.On", "", "proved"),
        ("using Lib;", "Flags.Nested.Two == 2", "", "proved"),
        ("using L = Lib;", "L::Flags.On", "", "proved"),
        ("using static Lib.Flags;", "On && Nested.Two == 2", "", "proved"),
        ("", "ForHeirs", ": Other.Heir", "proved"),
        # A namespace around the code shadows a using, and an inherited member shadows both.
        ("using Lib; namespace Other;", "Flags.On", "", "rejected"),
        ("namespace Lib.Inner; using Other;", "Flags.On", "", "rejected"),
        ("using static Lib.Flags;", "On", ": Other.Flags", "rejected"),
    ],
)
def test_a_constant_is_found_as_the_compiler_finds_it(tmp_path, header, condition, bases, verdict):
    method = prove(tmp_path, guarded_by(condition), header, bases)
    assert (method.verdict, list(method.assumptions)) == (verdict, [])


@pytest.mark.parametrize(("stores", "verdict"), [("p.A = 1;", "rejected"), ("p.A = p.B = 1;", "proved")])
def test_a_struct_has_the_fields_of_all_its_files(tmp_path, stores, verdict):
    assert prove(tmp_path, f"Lib.Pair p; {stores} return p;").verdict == verdict


@pytest.mark.parametrize(("symbols", "verdict"), [([], "rejected"), (["LOG"], "proved")])
def test_an_omitted_call_assigns_nothing(tmp_path, symbols, verdict):
    assert prove(tmp_path, "int v; Lib.Log.Write(v = 1); return v;", symbols=symbols).verdict == verdict


@pytest.mark.parametrize(("call", "verdict"), [("Get(out v)", "proved"), ("Put(v); v = 1", "rejected")])
def test_a_partial_method_whose_body_is_generated_is_still_called(tmp_path, call, verdict):
    assert prove(tmp_path, f"int v; Lib.Native.{call}; return v;").verdict == verdict


def test_facts_make_an_outside_name_a_constant(tmp_path):
    body = guarded_by("Vendor.Build.Debug")
    assert list(prove(tmp_path, body).assumptions) == ["not a constant: `Vendor.Build.Debug`"]
    given = facts(tmp_path, "namespace Vendor { public class Build { public const bool Debug = true; } }")
    method = prove(tmp_path, body, facts=given)
    assert (method.verdict, list(method.assumptions)) == ("proved", [])


def test_facts_make_an_outside_call_conditional(tmp_path):
    body = "int v; Vendor.Note(v = 1); return v;"
    method = prove(tmp_path, body)
    assert (method.verdict, list(method.assumptions)) == (
        "proved",
        ["not a conditional method: `Vendor.Note`"],
    )
    text = 'public class Vendor { [Conditional("NOTES")] public static void Note(int value); }'
    assert prove(tmp_path, body, facts=facts(tmp_path, text)).verdict == "rejected"


@pytest.mark.parametrize(
    ("declared", "verdict"),
    [
        ("", "unknown"),
        ("public struct Point { public int x, y; }", "proved"),
        ("public struct Point { public int x, y, z; }", "rejected"),
        ("public class Point { public int x, y; }", "rejected"),
    ],
)
def test_facts_decide_whether_fields_make_a_whole(tmp_path, declared, verdict):
    method = prove(tmp_path, "Point p; p.x = 1; p.y = 2; return p;", facts=facts(tmp_path, declared))
    assert method.verdict == verdict
    assert verdict != "unknown" or "`Point`" in method.reason


def test_a_doubt_does_not_hide_an_error_that_is_certain(tmp_path):
    method = prove(tmp_path, "Point p; p.x = 1; int v; return (p, v);")
    assert (method.verdict, [error.variable for error in method.diagnostics]) == ("rejected", ["v"])


def test_goto_case_finds_the_label_of_an_outside_constant_by_its_spelling(tmp_path):
    body = "int v; switch (o) { case K.A | K.B: return v; default: v = 1; goto case (K.A|K.B); }"
    assert [error.variable for error in prove(tmp_path, body).diagnostics] == ["v"]


def test_statements_are_no_facts(cli, tmp_path):
    (tmp_path / "a.cs").write_text("class A { }")
    run = cli("prove", "a.cs", "--facts", *facts(tmp_path, "\nreturn;"))
    assert run.returncode == 2
    assert "vendor.facts(2,1)" in run.stderr
