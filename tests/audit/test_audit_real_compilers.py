"""Real compilers' known faults are found, and the reference compilers side with the proofs."""

import json
import os
import re
import subprocess
from pathlib import Path

import pytest

from daverify.audit.compilers.adapter import REASSIGNED, load_adapter
from daverify.audit.compilers.compiler import Compiler
from daverify.audit.compilers.selftest import prepare_compiler
from daverify.audit.findings.compare import ACCEPTS_INVALID
from daverify.audit.findings.harm import Harm, harm_of
from daverify.audit.findings.records import Finding
from daverify.audit.generate.sources import suite
from daverify.audit.program import Program
from daverify.source.specs import specs_folder

BREAK_IN_DO = """\
class Loop {
    static int Sum(int[] values, bool stop) {
        int last, total = 0;
        foreach (int value in values) { total += value; }
        do {
            if (stop) break;
            last = total;
        } while (total-- > 0);
        return total + last;
    }
}
"""
STORE_AFTER_FINALLY = """\
public class Twice {
    static void f() {
        final int x;
        try {
            try { x = 1; } finally { return; }
        } finally {
            x = 1;
        }
    }
}
"""
NEWER_RULES = """\
class Newer {
    bool Try(out int v) { v = 1; return true; }
    static int Access(Newer n) { int x; return n?.Try(out x) == true ? x : 0; }
    static int Arms(Newer n, bool b) { int x; if (b ? n.Try(out x) : false) return x; return 0; }
}
"""


def test_mcs_is_wrong_both_ways_and_roslyn_is_not(audit, mcs, csc):
    Path("Loop.cs").write_text(BREAK_IN_DO)
    run = audit("mcs", mcs, "Loop.cs", str(specs_folder() / "fruja/example_goto_through_finally.cs"))
    assert (run.code, run.causes) == (1, ["accepts-invalid.break+loop", "rejects-valid.finally+goto"])
    assert all(Path(file).read_text().count("\n") <= 20 for file in run.files)
    assert audit("csc", csc, *run.files).counts == {"valid": 1, "invalid": 1}


def test_mcs_follows_older_rules_and_lacks_newer_syntax(audit, mcs):
    Path("Newer.cs").write_text(NEWER_RULES)
    Path("Syntax.cs").write_text("class S { int F(int n) => n switch { _ => 1 }; }")
    run = audit("mcs", mcs, ".")
    assert (run.code, run.counts) == (0, {"older-language": 1, "unsupported-syntax": 1})


def test_files_that_need_each_other_are_one_program(audit, mcs):
    Path("A.cs").write_text("namespace N { class A { int F() { int x; if (B.On) x = 1; return x; } } }")
    Path("B.cs").write_text("using System; namespace N { class B { public const bool On = true; } }")
    assert audit("mcs", mcs, ".").counts == {"valid": 1}


def test_ecj_misses_a_second_store_and_javac_does_not(audit, ecj, javac):
    Path("Twice.java").write_text(STORE_AFTER_FINALLY)
    run = audit("ecj", ecj, "Twice.java")
    assert run.causes == ["accepts-invalid.finally+return+second-store"]
    assert audit("javac", javac, *run.files).counts == {"invalid": 1}


def test_the_suite_finds_roslyns_bugs(audit, csc):
    run = audit("csc", csc)
    assert run.result["programs"] == len(suite("csharp"))
    has_bug = run.result["compiler"]["version"].startswith("4.8.")
    bugs = {"accepts-invalid.local-function+out-parameter", "accepts-invalid.fixed", "rejects-valid.lambda"}
    # A csc that reads runtime assemblies also differs on a library's struct, by reference only.
    causes = {finding["cause"] for finding in run.result["findings"] if finding["basis"] == "standard"}
    assert causes == bugs if has_bug else causes <= bugs
    [row] = [
        line for line in Path("findings/rules.md").read_text().splitlines() if "after\\_local\\_call" in line
    ]
    assert ("**accepts-invalid**" in row) == any("out-parameter" in cause for cause in run.causes)


def test_generated_java_is_well_typed_and_javac_agrees(audit, javac):
    assert audit("javac", javac, "--generate", "40", "--seed", "2").counts.keys() == {"valid", "invalid"}


def test_generated_csharp_is_well_typed_and_roslyn_agrees(audit, csc):
    assert audit("csc", csc, "--generate", "30", "--seed", "1").counts.keys() == {"valid", "invalid"}


def test_an_error_about_a_field_is_traced_in_the_initialiser_that_answers_for_it(audit, javac):
    Path("A.java").write_text("class A {\n    static final int F;\n    A() { while (true) { } }\n}\n")
    run = audit("javac", javac, "A.java")
    if run.result["compiler"]["language_version"] > 17:
        pytest.skip("needs javac 17, which misses this error")
    [finding] = run.result["findings"]
    assert "with `F` unassigned" in Path(finding["report"]).read_text()


GUARD = """\
class Guard {
    static int m(Object o) {
        int x;
        switch (o) {
            case String _: m(0);
            case Integer _ when o != null && false: return x;
            default: return 0;
        }
    }
}
"""


def test_javac_compiles_a_class_that_the_jvm_refuses(audit, new_javac):
    Path("Guard.java").write_text(GUARD)
    [finding] = audit("javac", new_javac, "Guard.java").result["findings"]
    assert (finding["basis"], finding["harm"]["result"]) == ("standard", "verify-error")
    report = Path(finding["report"]).read_text()
    for part in ("## Version", "## Expected", "## Actual", "VerifyError", "JLS 16.2.9", "## Command"):
        assert part in report


def test_only_a_generated_program_is_run(ecj, tmp_path):
    mark = tmp_path / "ran"
    text = f"""class Twice {{
        static {{ new java.io.File({json.dumps(str(mark))}).mkdir(); }}
        static void f(int n) {{ final int x; x = 1; if (n == 7) {{ x = 2; throw new Error(); }} }}
    }}"""
    own, generated = Program("Twice.java", text), Program("Twice.java", text, is_generated=True)

    class Lenient(Compiler):
        def classes(self, programs):
            return super().classes([one.with_text(one.text.replace("final ", "")) for one in programs])

    compiler = Lenient(**vars(prepare_compiler(load_adapter("ecj"), ecj, 60)))

    def harm(program):
        finding = Finding(ACCEPTS_INVALID, REASSIGNED, (), "x", 3, "", 0, program, program, "standard")
        return harm_of(compiler, [finding])[finding]

    assert (harm(own).result, mark.exists()) == ("verified", False)
    assert (harm(generated), mark.exists()) == (Harm("throws", "java.lang.Error", {"n": "7"}), True)


def test_the_smallest_programs_are_well_formed_and_the_claim_is_stated(audit, csc):
    run = audit("csc", csc, "--enumerate", "2")
    count = run.result["programs"]
    assert f"{count} programs of size up to 2" in run.stderr
    assert run.causes == ["accepts-invalid.fixed"]
    assert run.result["enumeration"]["claim"].startswith(f"csc agrees on {count - 1} of {count} programs")


def test_javac_agrees_on_all_the_smallest_programs_with_their_flow_errors(audit, javac):
    run = audit("javac", javac, "--enumerate", "2", "--flow-errors")
    claim = f"javac agrees on all {run.result['programs']} programs of size up to 2"
    assert claim in Path("findings/javac-size2-flow/summary.md").read_text()


def test_a_flow_error_is_compared_only_on_request(audit, csc):
    Path("A.cs").write_text("class A { int F(bool b) { if (b) return 1; } }")
    assert audit("csc", csc, "A.cs").counts == {"unrelated-error": 1}
    assert audit("csc", csc, "A.cs", "--flow-errors").counts == {"invalid": 1}


@pytest.mark.parametrize("body", ["java.util.function.IntSupplier f = () -> { };\nreturn 0;", "return;"])
def test_a_type_error_in_the_words_of_a_missing_return_is_no_finding(audit, ecj, body):
    Path("A.java").write_text(f"class A {{\nint m() {{\n{body}\n}}\n}}\n")
    assert audit("ecj", ecj, "A.java", "--flow-errors").counts == {"unrelated-error": 1}


def test_ecj_misses_a_flow_error_in_dead_code(audit, ecj):
    body = "int x = 0; x++; if (false) { Runnable f = () -> m(x); }"
    Path("A.java").write_text(f"class A {{ void m(int n) {{ {body} }} }}")
    [finding] = audit("ecj", ecj, "A.java", "--flow-errors").result["findings"]
    assert (finding["cause"], finding["basis"]) == ("accepts-invalid.constant+flow-error+lambda", "standard")


@pytest.mark.parametrize("is_reversed", [False, True])
def test_against_sorts_findings_from_the_earlier_release_to_the_later(audit, csc, old_csc, is_reversed):
    names = ["out_parameter_after_local_call.cs", "fixed_statement.cs"]
    one, other = (old_csc, csc) if is_reversed else (csc, old_csc)
    run = audit("csc", one, "--against", other, *[str(specs_folder() / "csharp" / name) for name in names])
    statuses = {
        key: [one["cause"] for one in run.result["against"][key]] for key in ("fixed", "new", "still_there")
    }
    assert statuses == {
        "fixed": ["accepts-invalid.local-function+out-parameter"],
        "new": [],
        "still_there": ["accepts-invalid.fixed"],
    }
    assert all(Path(one["report"]).exists() for one in run.result["against"]["fixed"])


@pytest.mark.parametrize(
    "body",
    [
        "new Object() { void n() { for (;; System.out.println(v)) break; } };",
        "if ((boolean) (b && (v = 1) > 0)) System.out.println(v);",
    ],
)
def test_where_following_javac_would_hide_a_verify_error_it_is_a_finding(audit, javac, body):
    Path("A.java").write_text(f"class A {{ static void m(boolean b) {{ int v; {body} }} }}")
    [finding] = audit("javac", javac, "A.java").result["findings"]
    assert (finding["basis"], finding["harm"]["result"]) == ("standard", "verify-error")
    assert "```sh\njavac A.java\n```" in Path(finding["report"]).read_text()


def test_a_harmless_departure_from_the_jls_is_reported_and_is_no_finding(audit, javac):
    Path("A.java").write_text(
        "class A { int m() { int v; l: try { break l; } finally { v = 1; } return v; } }"
    )
    run = audit("javac", javac, "A.java")
    [departure] = run.result["departures"]
    assert (run.code, departure["cause"]) == (0, "departure.jump-gains-finally")
    assert departure["harm"]["result"] == "verified"
    assert "JLS 16.2.15" in Path(departure["report"]).read_text()


def test_against_an_older_javac_keeps_the_findings_in_newer_syntax(audit, new_javac, javac):
    if javac == new_javac:
        pytest.skip("needs an older javac on PATH")
    Path("Guard.java").write_text(GUARD)
    run = audit("javac", new_javac, "Guard.java", "--enumerate", "2", "--sample", "1", "--against", javac)
    newer, older = map(int, re.findall(r"(\d+) programs of size", run.stderr))
    assert newer > older
    assert [(one["origins"], one["status"]) for one in run.result["findings"]] == [
        (["Guard.java"], "not-comparable")
    ]


@pytest.mark.parametrize("command", [None, "dotnet csc.dll"])
def test_csc_is_found_in_an_installed_sdk(audit, dotnet, monkeypatch, command):
    sdks = subprocess.check_output([dotnet / "dotnet", "--list-sdks"], text=True)
    monkeypatch.setenv("PATH", str(Path(sdks.split("[")[-1].strip("]\n")).parent))
    monkeypatch.delenv("DOTNET_ROOT", raising=False)
    Path("A.cs").write_text("class A { int F(bool b) { int x; return (b && (x = 1) > 0) == true ? x : 0; } }")
    [departure] = audit("csc", command, "A.cs").result["departures"]
    assert departure["cause"] == "departure.equality-keeps-outcomes"
    assert "```sh\ncsc -nologo -target:library -unsafe A.cs\n```" in Path(departure["report"]).read_text()


def test_many_unrelated_errors_name_the_missing_key(audit, javac):
    Path("own.toml").write_text("like = 'javac'\nreassigned = 'no such words'\n")
    Path("A.java").write_text("class A { void m() { final int x; x = 1; x = 2; } }")
    run = audit("own.toml", javac, "A.java")
    assert "The key 'reassigned' in the TOML file of own is probably missing" in run.stderr
    assert "'unassigned'" not in run.stderr


JANINO = [Path("/usr/share/java", name) for name in ("janino.jar", "commons-compiler.jar")]


@pytest.mark.skipif(not JANINO[0].exists(), reason="Debian's janino is not installed")
def test_janino_checks_no_read_and_gets_a_report(audit, javac, tmp_path):
    classes = os.pathsep.join(map(str, [*JANINO, tmp_path]))
    subprocess.run(
        [javac, "-cp", classes, "-d", tmp_path, Path(__file__).with_name("Janino.java")], check=True
    )
    Path("janino.toml").write_text(
        f"""language = "java"
command = {json.dumps([str(Path(javac).with_name("java")), "-cp", classes, "Janino"])}
error = '^(?P<file>.+?):(?P<line>\\d+): (?P<message>.*)'
unassigned = 'not initialized'
"""
    )
    Path("A.java").write_text("class A { int m() { int x; return x; } }")
    [finding] = audit("janino.toml", None, "A.java").result["findings"]
    assert (finding["cause"], finding["programs"]) == ("accepts-invalid.plain", 2)


def test_a_gap_of_the_model_is_listed_and_gets_no_report(audit, javac):
    Path("A.java").write_text(
        "class A { void m() { int count; new java.io.CharArrayWriter() { int c = count; }; } }"
    )
    run = audit("javac", javac, "A.java")
    assert (run.result["departures"], run.result["unexplained"]) == ([], [{"program": "A.java", "line": 1}])
