"""`daverify smt` writes standard SMT-LIB 2, on which cvc5 gives the answers that Z3 gave."""

import re

import pytest

from daverify.cli.main import main
from tests.support.random_methods import Generator, Program
from tests.support.specs import ROOT, SPECS

cvc5 = pytest.importorskip("cvc5")


def cvc5_answers(script):
    solver = cvc5.Solver(cvc5.TermManager())
    solver.setOption("strict-parsing", "true")
    parser = cvc5.InputParser(solver)
    # Without the expected answer, so that cvc5 cannot merely repeat it.
    parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, re.sub(r"\(set-info :status \w+\)", "", script), "")
    printed = ""
    while not (command := parser.nextCommand()).isNull():
        printed += command.invoke(solver, parser.getSymbolManager())
    return printed.split()


def expected(script):
    return re.findall(r":status (\w+)", script)


@pytest.mark.parametrize("rules", ["csharp", "fruja", "java", "schirmer"])
def test_cvc5_agrees_on_the_catalogue(rules, tmp_path):
    paths = [path for path in SPECS if path.parent.name == rules]
    for path in paths[:: 1 + len(paths) // 10]:
        main(["smt", str(path), "--rules", rules, "--out", str(tmp_path)])
    scripts = [path.read_text() for path in tmp_path.iterdir()]
    assert {answer for script in scripts for answer in expected(script)} == {"sat", "unsat"}
    for script in scripts:
        assert cvc5_answers(script) == expected(script), script


def test_cvc5_agrees_on_random_methods(tmp_path, capsys):
    for seed in range(8):
        (tmp_path / "a.cs").write_text(Program(Generator(seed).method()).text)
        assert main(["smt", str(tmp_path / "a.cs"), "--method", "M"]) == 0
        scripts = capsys.readouterr().out.split("(reset)")[:4]  # The rest are about run time.
        assert [cvc5_answers(script) for script in scripts] == [["sat"], ["unsat"], ["unsat"], ["sat"]]


def test_cvc5_also_finds_that_the_printed_rules_are_not_exact(capsys):
    main(["smt", str(ROOT / "specs/fruja/erratum_struct_join.cs"), "--rules", "fruja"])
    exact = capsys.readouterr().out.split("(reset)")[-1]
    assert cvc5_answers(exact) == expected(exact) == ["unsat"]
