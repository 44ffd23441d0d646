"""`check --coq` as a user meets it: bad trees, limits, the cache, a missing Coq, an archive."""

import re
import shutil
import subprocess
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest

from daverify.checker import coq, coq_tree
from tests.coq.support import THEORY, as_proved, only_certificate
from tests.support.specs import ROOT

SOURCE = (
    "class A { int Good() { int x; x = 1; return x; }\n  int Bad() { int x; return x; } void None() { } }"
)


def bare(tree, variables="x"):
    return {
        "format": 2,
        "method": "M",
        "rules": "csharp",
        "verdict": "proved",
        "variables": variables,
        "edges": [],
        "reads": [],
        "tree": tree,
    }


@pytest.mark.parametrize(
    ("tree", "complaint"),
    [
        ("", "not one complete"),
        ("(routine", "not one complete"),
        ("(routine) (routine)", "not one complete"),
        ("(do)", "not one complete"),
        ("(routine))", "unmatched"),
        ("(routine ())", "without a name"),
        ("(routine (routine))", "malformed (routine"),
        ("(routine (Axiom))", "form 'Axiom', which the theorem does not cover"),
        ("(routine Admitted.)", "malformed (routine"),
        ("(routine (goto x))", "malformed (goto"),
        ("(routine (goto))", "malformed (goto"),
        ("(routine (if ?))", "malformed (if"),
        ("(routine (not ? ?))", "malformed (not"),
        ("(routine (switch - (section (throw) (case))))", "malformed (section"),
        ("(routine (try (do) (throw)))", "malformed (try"),
        ("(routine (return (assign x)))", "malformed (return"),
        ("(routine (assign (do)))", "malformed (assign"),
        ("(routine (assign y))", "no variable 'y'"),
        ("(routine (let x) (read x @1:1))", "the reads differ at 1:1"),
        ("(routine (finals x))", "the finals differ"),
        ("(routine (do (finals x)))", "malformed (do"),
        ("; A.Other()\n(routine)", "another method: A.Other()"),
        (["(routine)"], "no tree"),
    ],
)
def test_text_that_is_not_the_tree_of_its_certificate(tree, complaint):
    with pytest.raises(coq_tree.TreeError, match=re.escape(complaint)):
        coq_tree.term_of(bare(tree))


def test_a_tree_cannot_drop_a_read_or_a_store():
    document = only_certificate("int m() { final int f; f = 1; return f; }", "A.java")
    for form in ("read", "let"):
        with pytest.raises(coq_tree.TreeError, match="belongs to another method"):
            coq_tree.term_of(document | {"tree": re.sub(rf"\({form} [^)]*\)", "", document["tree"])})


def test_no_text_of_a_certificate_reaches_coq():
    name = 'x".Redirect"é*'
    term = coq_tree.term_of(bare(f"(routine (let {name}) (breakable 0099 (break 0099)))", name))
    words = set(re.findall(r"[^\s():]+", term.method))
    assert words == {"Method", "Routine", "Block", "Initialise", "Breakable", "Break", "nil", "1", "2"}


def test_a_jump_or_call_without_a_target_is_refused(failures):
    found = failures({form: bare(f"(routine ({form} 1))") for form in ("goto", "yield", "call", "delegate")})
    assert list(found.values()) == [("invalid", "Coq refuses its tree: a jump or a call has no target")] * 4


def test_a_tree_beyond_the_size_limit_is_not_checked(failures):
    names = " ".join(f"v{number}" for number in range(5000))
    [(kind, message)] = failures({"M": bare(f"(routine{' (let v0 .. v4999)' * 300})", names)}).values()
    assert (kind, message) == ("unchecked", "not checked by Coq: its tree has more than 1,000,000 words")


def test_a_tree_that_runs_out_of_time_is_not_checked(failures):
    [failure] = failures({"M": bare("(routine)")}, seconds=0.001).values()
    assert failure == ("unchecked", "not checked by Coq: no answer within 0.001 s")


def test_a_tree_that_stops_coq_spoils_no_other(library):
    good, bad = (coq_tree.term_of(bare(tree)) for tree in ("(routine)", "(routine (goto 1))"))
    answers = [answer for _, answer in coq.answers([good, coq_tree.Term("nothing", ()), bad], library)]
    assert (answers[0], answers[2]) == ((), (1,))
    assert answers[1].startswith("coqc stopped:")


def test_equal_trees_are_evaluated_once_and_all_are_counted(failures, monkeypatch):
    real, sizes, progress = coq.answers, [], []
    monkeypatch.setattr(coq, "answers", lambda terms, *rest: sizes.append(len(terms)) or real(terms, *rest))
    faulty = as_proved(only_certificate("int M() { int x; return x; }"))
    documents = {
        f"{name}{n}": one for name, one in (("a", faulty), ("b", bare("(routine)"))) for n in range(3)
    }
    assert failures(documents, advance=progress.append).keys() == {"a0", "a1", "a2"}
    assert (sum(sizes), sum(progress)) == (2, 6)


@pytest.fixture
def quick_compiler(library, monkeypatch):
    """Copies the compiled theory instead of compiling it again, and lists the folders that it filled."""
    folders = []

    def copy(sources, folder):
        folders.append(folder)
        shutil.copytree(library, folder, dirs_exist_ok=True)

    monkeypatch.setattr(coq, "_compile", copy)
    return folders


def folder_in(cache):
    with coq.compiled(THEORY, cache) as folder:
        assert (folder / "Soundness.vo").is_file()
        return folder


def test_runs_at_once_share_one_compiled_theory(quick_compiler, tmp_path):
    with ThreadPoolExecutor(6) as pool:
        folders = set(pool.map(folder_in, [tmp_path] * 6))
    quick_compiler.clear()
    assert folders == {folder_in(tmp_path)} == set(tmp_path.iterdir())
    assert not quick_compiler


def test_a_damaged_or_unwritable_cache_is_passed_over(quick_compiler, tmp_path):
    first = folder_in(tmp_path)
    (first / "Checker.vo").write_bytes(b"damaged")
    assert folder_in(tmp_path) != first
    assert not folder_in(first / "seal" / "below a file").exists()


@pytest.mark.parametrize(
    ("proof", "complaint"),
    [("Admitted.", "rests on assumptions"), ("Qed.", "Soundness.v .* does not compile")],
)
def test_a_theory_without_its_proof_is_not_used(proof, complaint, coqc, tmp_path):
    for name in coq.THEORY:
        (tmp_path / name).write_text("")
    (tmp_path / "Soundness.v").write_text(
        "Definition accepts (m : nat) := true. Definition goes_wrong (m : nat) := True.\n"
        f"Theorem soundness : forall m, accepts m = true -> ~ goes_wrong m. {proof}"
    )
    with pytest.raises(coq.CoqError, match=complaint):
        coq.check_documents({"M": bare("(routine)")}, tmp_path, tmp_path / "cache")
    assert not list((tmp_path / "cache").iterdir())


@pytest.fixture
def proved(cli, tmp_path):
    (tmp_path / "A.cs").write_text(SOURCE)
    cli("prove", "A.cs", "--out", "out")
    return {path.name.split("(")[0]: path for path in (tmp_path / "out").rglob("*.yaml")}


def test_the_command_accepts_and_refuses(proved, library, cli):
    assert cli("check", "out", "--coq").returncode == 0
    good, bad = (proved[name].read_text() for name in ("A.Good", "A.Bad"))
    pattern = re.compile("^tree:.*^queries:", re.MULTILINE | re.DOTALL)
    proved["A.Good"].write_text(pattern.sub(pattern.search(bad)[0], good))
    assert cli("check", "out").returncode == 0
    refused = cli("check", "out", "--coq")
    assert refused.returncode == 1
    assert "A.Good().yaml: invalid: its tree belongs to another method" in refused.stdout


def test_format_1_is_named_and_does_not_pass(library, cli):
    checked = cli("check", ROOT / "tests" / "certificates" / "format-1", "--coq")
    assert checked.returncode == 1
    assert "not checked by Coq: format 1 has no tree" in checked.stdout


def test_without_coq_the_command_says_how_to_install_it(proved, cli, tmp_path):
    nowhere = {"PATH": str(tmp_path)}
    assert cli("check", "out", env=nowhere).returncode == 0
    failed = cli("check", "out", "--coq", env=nowhere)
    assert failed.returncode == 2
    assert "apt install coq" in failed.stderr


def test_an_archive_is_checked_without_daverify(coqc, cli, tmp_path):
    (tmp_path / "A.cs").write_text(SOURCE)
    cli("archive", "A.cs", "--out", "a.zip")
    zipfile.ZipFile(tmp_path / "a.zip").extractall(tmp_path / "archive")
    hidden = "import runpy, sys; sys.modules['daverify'] = None; sys.argv.pop(0); "
    command = [sys.executable, "-c", hidden + "runpy.run_path(sys.argv[0], run_name='__main__')"]
    checked = subprocess.run(
        [*command, tmp_path / "archive" / "check.py", "--coq"], capture_output=True, text=True, timeout=600
    )
    assert checked.returncode == 0, checked.stderr
    assert re.search(r"2 proved.*Coq", checked.stdout)
