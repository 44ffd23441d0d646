"""What the answers rest on: the operators, the replay, the check of invariants, the budget and the export."""

import json
import random
from contextlib import closing

import pytest

from daverify.analyses.values import decision, houdini, judge, operators, reasoning, solver
from daverify.analyses.values.encoding import Encoding, text
from daverify.analyses.values.inputs.trials import Trials
from daverify.analyses.values.model.program import Apply, Slot
from daverify.ir.kinds import BOOLEAN
from daverify.program.single import proofs_of_text
from tests.proof.test_second_solver import cvc5_answers, expected
from tests.runtime.judged import answer, csharp, csharp_text

FLAG = "a = false; while (n-- > 0) if (Ask()) { x = 1; a = true; } if (a) Use(x);"
ARITHMETIC = "add sub mul udiv urem sdiv srem and or xor shl lshr ashr"
ORDERS = "ult ule ugt uge slt sle sgt sge"


def test_the_interpreter_and_z3_agree_on_every_operator():
    chance, one, other = random.Random(0), Slot(8), Slot(8)
    terms = [Apply(8, f"bv{name}", (one, other)) for name in ARITHMETIC.split()]
    terms += [Apply(BOOLEAN, f"bv{name}", (one, other)) for name in ORDERS.split()]
    terms += [Apply(width, name, (one,)) for width, name in ((8, "bvnot"), (3, "extract"))]
    terms += [Apply(12, name, (one,)) for name in ("zero_extend", "sign_extend")]
    encoding, wanted = Encoding(None), {}
    for term in terms:
        for _ in range(25):
            values = [chance.choice([0, 1, 7, 127, 128, 255, chance.randrange(256)]) for _ in term.operands]
            values[1:] = [each % 8 if "sh" in term.operator else each for each in values[1:]]
            written = {slot: text(value, 8) for slot, value in zip(term.operands, values, strict=True)}
            wanted[encoding.symbol(term, written)] = operators.apply(term, values)
    with closing(solver.Solver(solver.Budget(), "QF_BV", encoding.declarations())) as z3:
        assert z3.check() and z3.values(wanted) == wanted


def test_inputs_that_the_interpreter_cannot_repeat_are_not_printed(monkeypatch):
    monkeypatch.setattr(Trials, "surely", lambda *_: {})
    assert answer(csharp("if (a) x = 1; Use(x);")) == "undecided"


def test_a_wrong_invariant_proves_nothing(monkeypatch):
    def nothing_gets_there(clauses, budget):
        [(head, name)] = clauses.names.items()
        return houdini._definition(name, head, clauses.outline, [houdini._Fact("false", ())])

    monkeypatch.setattr(reasoning, "_STAGES", [(2, nothing_gets_there), (3, None)])
    assert answer(csharp(FLAG)) == "undecided"


def test_the_horn_solver_finds_what_the_simple_facts_miss():
    body = "a = b = false; while (Ask()) { a = !a; b = !b; } if (a == b) x = 1; Use(x);"
    assert answer(csharp(body)) == "impossible"


def test_without_a_budget_nothing_is_impossible(monkeypatch):
    monkeypatch.setattr(solver, "METHOD_UNITS", 0)
    assert "budget" in csharp(FLAG).run_time_reason


def test_a_hard_query_ends_with_its_budget():
    body = "if (p > 1 && q > 1 && (ulong) p * q == 9223372036854775783UL) Use(x);"
    assert "budget" in csharp(body, "uint p, uint q").run_time_reason


@pytest.mark.parametrize(
    ("middle", "reason"),
    [
        ("while (n-- > 0) " * 40 + ";", "nested more than 30 deep"),
        ("n = n * n + m; " * 100 + "if (n != 77) return;", "budget"),
        (
            "".join(f"void F{k}() {{ F{k + 1}(); F{k + 1}(); }}" for k in range(30))
            + "void F30() => n++; F0();",
            "too large",
        ),
    ],
    ids=["loops", "products", "functions"],
)
def test_what_is_too_large_is_undecided(middle, reason):
    assert reason in csharp(f"if (a) x = 1; {middle} if (a) Use(x);").run_time_reason


def test_a_failure_keeps_the_verdict(monkeypatch):
    monkeypatch.delenv(judge.STRICT)
    monkeypatch.setattr(decision, "program_of", lambda *_: 1 // 0)
    result = proofs_of_text(csharp_text(FLAG), "A.cs", run_time=True)[0].result
    [error] = result.diagnostics
    assert (result.verdict, error.at_run_time) == ("rejected", "undecided")
    assert judge.FAILED in error.run_time_reason


def test_the_option_changes_only_the_answers(cli, tmp_path):
    (tmp_path / "A.cs").write_text(csharp_text(FLAG))
    runs = [cli("prove", "A.cs", "--format", "json", *more) for more in ([], ["--no-run-time"])]
    first, second = (json.loads(run.stdout)["methods"][0] for run in runs)
    assert [run.returncode for run in runs] == [1, 1]
    assert first["diagnostics"][0]["at_run_time"] == "impossible"
    assert second["diagnostics"][0].get("at_run_time") is None
    assert first["certificate"] == second["certificate"] and first["verdict"] == second["verdict"]


@pytest.mark.parametrize(
    ("body", "status"),
    [
        ("if (n > 0) x = 1; Use(x);", "sat"),
        ("if (Ask()) x = 1; Use(x);", "sat"),
        ("if (n > 0) x = 1; if (n > 1) Use(x);", "unsat"),
        (FLAG, "unsat"),
        ("a = b = false; while (Ask()) { a = !a; b = !b; } if (a == b) x = 1; Use(x);", "unsat"),
    ],
)
def test_cvc5_repeats_the_exported_query(body, status, cli, tmp_path):
    (tmp_path / "A.cs").write_text(csharp_text(body))
    script = cli("smt", "A.cs", "--method", "M").stdout.split("(reset)")[-1]
    assert "; run_time:" in script
    assert cvc5_answers(script) == expected(script) == [status]
