"""On random methods, Z3's solution is that of plain iteration and that of a search of all paths."""

import pytest

from daverify.checker.check import check, parse
from daverify.program.single import proofs_of_text
from tests.support.oracles import AllPaths, greatest_fixed_point
from tests.support.random_methods import VARIABLES, Generator, Program

METHODS = 100


def sets_by_line(analysis, text):
    """What the solution says before the outermost node that starts each line."""
    sets = {}
    for claim in analysis.assigned.claims():
        if claim.side == "before" and text[claim.node.start - 1] == "\n":
            names = {v.name for v in analysis.method.variables if v.bit & claim.value}
            sets.setdefault(text.count("\n", 0, claim.node.start) + 1, names)
    return sets


@pytest.mark.parametrize(("rules", "first_seed"), [("csharp", 0), ("csharp", 1000), ("fruja", 2000)])
def test_z3_agrees_with_iteration_and_with_all_paths(rules, first_seed):
    verdicts, compared = set(), 0
    for seed in range(first_seed, first_seed + METHODS):
        program = Program(Generator(seed, paper_only=rules == "fruja").method())
        proof = proofs_of_text(program.text, "a.cs", rules)[-1]
        solved, paths = proof.analysis.assigned, AllPaths(program.body)

        assert solved.solution == greatest_fixed_point(solved.system), seed
        assert proof.result.verdict == ("rejected" if paths.unassigned_reads else "proved"), seed
        assert {error.variable for error in proof.result.diagnostics} == paths.unassigned_reads, seed
        claimed = sets_by_line(proof.analysis, program.text)
        for statement, line in program.lines.items():
            if line in claimed and not program.rows[line - 1].startswith("L"):  # Gotos join after a label.
                assert claimed[line] == set(VARIABLES).intersection(*paths.before[statement]), (seed, line)
                compared += 1
        check(parse(proof.result.certificate.encode()))
        verdicts.add(proof.result.verdict)
    assert verdicts == {"proved", "rejected"}
    assert compared > 10 * METHODS
