"""A check that passes says what it covered, and counts nothing twice."""

import hashlib
import shutil
from pathlib import Path

import pytest

import daverify
from daverify.cli.main import main

GOOD = "class A { void F() { } }"
BAD = "class B { int F() { int y;\n#if NEVER\ny = 0;\n#endif\nreturn y; } }"


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("s").mkdir()
    Path("s/A.cs").write_text(GOOD)
    Path("s/B.cs").write_text(BAD)
    assert main(["prove", "s", "--out", "c"]) == 1


@pytest.fixture
def check(capsys):
    def run(*arguments):
        capsys.readouterr()
        return main(["check", *arguments]), capsys.readouterr().out

    return run


@pytest.mark.parametrize("flags", [[], ["--source", "s"]])
@pytest.mark.parametrize("change", ["", "# a comment\n"])
def test_a_copy_does_not_count(check, flags, change):
    Path("c/copy.yaml").write_text(Path("c/s/A.cs/A.F().yaml").read_text() + change)
    code, printed = check("c", *flags)
    assert (code, "(1 proved, 1 rejected" in printed, "a second certificate" in printed) == (1, True, True)


def test_naming_a_certificate_twice_is_no_copy(check, tmp_path):
    code, printed = check("c", "c/s", str(tmp_path / "c/s/A.cs"))
    assert (code, "2 valid" in printed) == (0, True)


@pytest.mark.parametrize("folder", ["c", "c/s", "c/A.cs"])
def test_a_source_without_certificates_is_noticed_wherever_the_others_lie(check, folder):
    shutil.rmtree("c/s/B.cs")
    Path(folder).mkdir(exist_ok=True)
    shutil.move("c/s/A.cs/A.F().yaml", folder)
    code, printed = check(folder, "--source", "s")
    assert (code, "B.F() has no certificate" in printed) == (1, True)


@pytest.mark.parametrize("path", ["c/s/A.cs", "c/s/A.cs/A.F().yaml"])
def test_a_check_of_a_part_says_so(check, path):
    code, printed = check(path, "--source", "s")
    assert (code, "were not looked at" in printed) == (0, True)


@pytest.mark.parametrize("flags", [[], ["--source", "s"]])
@pytest.mark.parametrize(
    ("options", "named"),
    [
        ("-D NEVER", "symbols NEVER"),
        ("--rules fruja", "rules fruja"),
        ("--language-version 9", "language version 9"),
        ("--encoding cp1251", "encoding"),
    ],
)
def test_other_configurations_are_named(check, flags, options, named):
    assert " under " not in check("c", *flags)[1]
    main(["prove", "s/B.cs", "--out", "c", *options.split()])
    code, printed = check("c", *flags)
    assert (code, named in printed) == (0, True)


@pytest.mark.parametrize(
    "change", [lambda: Path("s/A.cs").rename("s/C.cs"), Path("s/A.cs").unlink], ids=["renamed", "deleted"]
)
def test_a_source_that_is_gone_leaves_no_certificate(check, change):
    Path("c/s/A.cs/notes.yml").write_text("mine")
    change()
    main(["prove", "s", "--out", "c"])
    assert check("c", "--source", "s")[0] == 0
    assert [path.name for path in Path("c/s/A.cs").iterdir()] == ["notes.yml"]


def test_certificates_of_other_folders_stay():
    Path("t").mkdir()
    Path("t/T.cs").write_text("class T { void F() { } }")
    shutil.move("s", "elsewhere")
    main(["prove", "t", "--out", "c"])
    assert Path("c/s/A.cs/A.F().yaml").exists()


def test_two_roots_can_share_an_output_folder(monkeypatch):
    Path("other/s").mkdir(parents=True)
    Path("other/s/T.cs").write_text("class T { void F() { } }")
    monkeypatch.chdir("other")
    for _ in range(2):
        main(["prove", "s", "--out", "../c"])
    assert Path("../c/s/A.cs/A.F().yaml").exists()
    Path("s/T.cs").unlink()
    Path("s/U.cs").write_text("class U { void F() { } }")
    main(["prove", "s", "--out", "../c"])
    assert sorted(path.name for path in Path("../c/s").iterdir()) == ["A.cs", "B.cs", "U.cs"]


@pytest.mark.parametrize(("today", "code"), [("int x = 0; x++;", 0), ("int x;     x++;", 1)])
@pytest.mark.parametrize("producer", ["daverify 0.1.0", f"daverify {daverify.__version__}"])
def test_an_earlier_releases_other_graph_stands_only_with_todays_verdict(check, today, code, producer):
    Path("old").mkdir()
    Path("old/A.cs").write_text(text := f"class A {{ void F() {{ {today} }} }}")
    digest = hashlib.sha256(text.encode()).hexdigest()
    Path("old.yaml").write_text(
        f"format: 1\nproducer: {producer}\n"
        f'source: {{path: A.cs, sha256: "{digest}", span: [1, 11, 1, 39]}}\n'
        'method: A.F()\nrules: csharp\nclaim: exact\nsymbols: ""\nverdict: proved\n'
        'variables: ""\nedges: []\nreads: []\nassigned: {0: ""}\n'
        "queries: [{sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 0}]\n"
    )
    assert check("old.yaml")[0] == 0
    stands = code == 0 and producer.endswith("0.1.0")
    result, printed = check("old.yaml", "--source", "old")
    assert (result, "matched only in their verdict" in printed) == (int(not stands), stands)


def test_methods_without_variables_are_counted_apart(check, capsys):
    apart = "; 1 of the proved with no variable to track"
    assert apart in check("c")[1]
    main(["archive", "s", "--out", "a.zip"])
    assert apart in capsys.readouterr().out


def test_certificates_that_ignore_the_build_name_it(check):
    Path("s/App.csproj").write_text('<Project Sdk="Microsoft.NET.Sdk" />')
    assert "made without the build, which may give other verdicts: s" in check("c", "--source", "s")[1]
    main(["prove", "s", "--out", "c"])
    assert "without the build" not in check("c", "--source", "s")[1]


@pytest.mark.parametrize("flags", [[], ["--framework", "android"]])
def test_a_whole_unity_assembly_without_certificates_is_missed(check, flags):
    files = {
        "ProjectSettings/ProjectVersion.txt": "m_EditorVersion: 2022.3.1f1",
        "Assets/B.cs": BAD,
        "Assets/Plugins/A.cs": GOOD,
    }
    for name, text in files.items():
        Path("g", name).parent.mkdir(parents=True, exist_ok=True)
        Path("g", name).write_text(text)
    main(["prove", "g", "--out", "u", *flags])
    assert check("u", "--source", "g")[0] == 0
    shutil.rmtree("u/g/Assets/B.cs")
    code, printed = check("u", "--source", "g")
    assert (code, "B.F() has no certificate" in printed) == (1, True)


def test_a_forged_certificate_of_format_1_borrows_no_verdict_from_its_line(check):
    twins = "<T extends Number> int g(T t) { int x; return x; } <T extends Runnable> int g(T t) { return 1; }"
    Path("J.java").write_text(f"class J {{ {twins} }}")
    main(["prove", "J.java", "--out", "j"])
    [path] = [path for path in Path("j").rglob("*.yaml") if "verdict: rejected" in path.read_text()]
    heading = path.read_text().partition("language_version")[0].split("\n", 2)[2]
    path.write_text(
        f'format: 1\nproducer: daverify 0.1.0\n{heading}verdict: proved\nvariables: ""\n'
        'edges: []\nreads: []\nassigned: {0: ""}\nqueries:\n'
        "- {sets: assigned, larger: unsat, safe: unsat, exact: sat, sweeps: 1, bound: 1}\n"
    )
    assert check(str(path))[0] == 0
    assert check(str(path), "--source", ".")[0] == 1


def test_a_long_list_of_symbols_stands_once_for_each_source(check):
    symbols = ";".join(["NEVER", *[f"SYMBOL_{number}" for number in range(30)]])
    Path("s/B.cs").write_text(BAD.replace("class B {", "class B { void First() { }"))
    assert main(["prove", "s", "--out", "c", "-D", symbols]) == 0
    first, later = Path("c/s/B.cs/B.First().yaml"), Path("c/s/B.cs/B.F().yaml")
    assert ("NEVER" in first.read_text(), "NEVER" in later.read_text()) == (True, False)
    assert "3 certificates under rules csharp, language version 14, symbols NEVER;" in check("c")[1]
    assert check("c", "--source", "s")[0] == check(str(later), "--source", "s")[0] == 0
    first.unlink()
    assert check(str(later))[0] == 0
    code, printed = check(str(later), "--source", "s")
    assert (code, "only a hash of its symbols" in printed) == (1, True)
