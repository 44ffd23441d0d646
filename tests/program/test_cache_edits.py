"""After any edit, a run with the cache gives what one without it gives."""

import random
import subprocess
from pathlib import Path

import pytest

from daverify.cli.main import main
from daverify.program import tasks
from tests.support.outputs import contents

# Each file with the texts that it can have. None deletes it.
CSHARP = {
    "K.cs": ["class K { public const bool On = L.Yes; }", "class K { public static bool On; }", None],
    "L.cs": ["class L { public const bool Yes = true; }", "class L { public const bool Yes = false; }"],
    "S.cs": ["struct S { public int a; }", "struct S { public int a, b; }", "class S { public int a; }"],
    "Base.cs": ["class Base { }", "class Base { protected const bool Flag = true; }", "class Base : K { }"],
    "Make.cs": [
        "static class Make { public static T Thing() => null; }",
        "class Make { public static U Thing() => null; }",
    ],
    "T.cs": ["class T { public void Log(int n) { } }", 'class T { [Quiet("X")] public void Log(int n) { } }'],
    "U.cs": [
        "class U { public static U operator !(U u) => u; public void Log(int n) { } }",
        'class U { [System.Diagnostics.Conditional("X")] public void Log(int n) { } }',
    ],
    "G.cs": [
        "global using QuietAttribute = System.Diagnostics.ConditionalAttribute;",
        "global using static L;",
        None,
    ],
    "E.cs": ["class Box { public bool V; }", "class Box { public int V; }", "class Box { public bool? V; }"],
    "Part.cs": ["partial class Program : K { }", "partial class Program : Base { }", None],
    "Main.cs": ["int x; if (On) x = 1; return x;"],
    "Order.cs": ["struct O { public int a, b; }", "struct O { public int b, a; }"],
    "UsesO.cs": ["class UsesO { O F() { O o; o.a = 1; return o; } }"],
    "UsesK.cs": ["class UsesK { int F() { int x; if (K.\\u004Fn) x = 1; return x; } }"],
    "UsesS.cs": ["class UsesS { S F() { S s; s.a = 1; return s; } }", "class UsesS { }"],
    "Derived.cs": ["class Derived : Base { int F() { int x; if (Flag || On || Yes) x = 1; return x; } }"],
    "Calls.cs": ["class Calls { int F() { int x; var t = Make.Thing(); t.Log(x = 1); return x; } }"],
    "Covers.cs": [
        "class Covers { int F(Box b) { int x; switch (b.V) "
        "{ case true: x = 1; break; case false: x = 2; break; } return x; } }"
    ],
}
JAVA = {
    "K.java": ["class K { static final boolean ON = L.YES; }", "class K { static boolean ON; }", None],
    "L.java": ["interface L { boolean YES = true; }", "interface L { boolean YES = false; }"],
    "Base.java": ["class Base { }", "class Base implements L { }", "class Base extends K { }"],
    "E.java": ["enum E implements I { A }", "enum E implements I { A, B }"],
    "I.java": ["sealed interface I permits E { }"],
    "Make.java": [
        "class Make { static I get() { return null; } }",
        "class Make { static E get() { return null; } }",
    ],
    "Twin.java": [
        "interface L { boolean YES = true; }",
        "interface L { boolean YES = true; int N = 1; }",
        None,
    ],
    "UsesK.java": ["class UsesK { int f() { int x; if (K.\\u004FN) x = 1; return x; } }"],
    "Derived.java": ["class Derived extends Base { int f() { int x; if (YES || ON) x = 1; return x; } }"],
    "Covers.java": [
        "class Covers { int f() { int x; switch (Make.get()) { case E.A -> x = 1; } return x; } }"
    ],
}


def save(name, text):
    Path("src", name).unlink(missing_ok=True) if text is None else Path("src", name).write_text(text)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("src").mkdir()


@pytest.mark.parametrize("files", [CSHARP, JAVA], ids=["csharp", "java"])
def test_random_edits(files, capsys):
    chance, outputs = random.Random(1), set()
    for name, texts in files.items():
        save(name, texts[0])
    for _ in range(60):
        for name in chance.sample([name for name in files if files[name][1:]], chance.choice([1, 1, 2])):
            save(name, chance.choice(files[name]))
        results = []
        for flags in (["--no-cache"], []):
            code = main(["prove", "src", "--format", "json", *flags])
            results.append((code, capsys.readouterr().out, contents("certificates")))
        assert results[0] == results[1]
        outputs.add(results[0][1])
    assert len(outputs) > 10


@pytest.mark.parametrize(
    ("files", "name", "again"),
    [(CSHARP, "L.cs", ["src/L.cs"]), (JAVA, "K.java", ["src/K.java"])],
    ids=["csharp", "java"],
)
def test_a_new_field_has_only_its_own_file_proved_again(files, name, again, monkeypatch):
    for file, texts in files.items():
        save(file, texts[0])
    # The answer on an error can depend on any body, so a file with one is proved again after each edit.
    main(["prove", "src", "--no-run-time"])
    labels, prove = [], tasks.prove
    monkeypatch.setattr(
        tasks, "prove", lambda program, one: labels.append(one.file.label) or prove(program, one)
    )
    for field in ("int added;", "int added; int another;"):
        save(name, files[name][0].replace("{", "{ " + field, 1))
        main(["prove", "src", "--no-run-time"])
    assert labels == again * 2


def test_a_new_source_takes_the_place_of_a_class_that_only_a_library_names(javac, capsys):
    classes = {
        "Yes": "{ public static final boolean ON = true; }",
        "No": "{ public static final boolean ON = false; }",
        "Base": "extends Yes { }",
        "Middle": "extends Base { }",
    }
    for name, rest in classes.items():
        Path(f"{name}.java").write_text(f"package p; public class {name} {rest}")
    subprocess.run([javac, "-d", "lib", *[f"{name}.java" for name in classes]], check=True)
    save("U.java", "class U { int f() { int x; if (p.Middle.ON) x = 1; return x; } }")
    assert main(["prove", "src", "--reference", "lib"]) == 0
    save("Base.java", "package p; public class Base extends No { }")
    assert main(["prove", "src", "--reference", "lib"]) == 1
