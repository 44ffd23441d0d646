"""The sets of each statement and expression: their scope, their rule, and the three states."""

import pytest

from daverify.explain.rules import rule_for
from daverify.ir import tree
from daverify.ir.rules import RULE_SETS
from tests.explain.explained import Explained, csharp, java

BOTH = pytest.mark.parametrize("method", [csharp, java])


@BOTH
def test_each_variable_has_one_of_three_states(method):
    explained = method("int x, y, z; x = 1; if (b) y = 2; Here();")
    assert explained.states("Here();") == {"x": "assigned", "y": "neither", "z": "unassigned"}


@BOTH
def test_sets_are_cut_to_the_variables_in_scope(method):
    explained = method("First(); int x = 1; { int y = 2; } Last();")
    assert explained.states("First();") == {}
    assert explained.states("int y = 2;", "after") == {"x": "assigned", "y": "assigned"}
    assert explained.states("{ int y = 2; }", "after") == explained.states("Last();") == {"x": "assigned"}


@BOTH
def test_a_condition_has_a_set_for_each_outcome(method):
    explained, test = method("int x; if (b && (x = n) > 0) Use(x);"), "b && (x = n) > 0"
    assert explained.states(test, "true") == {"x": "assigned"}
    assert explained.states(test, "false") == {"x": "neither"}
    assert str(explained.facts(test)["false"].rule) == "&&: false(left) ∩ false(right)"
    assert str(explained.facts("(x = n) > 0")["before"].rule) == "&&: true(left)"
    assert str(explained.facts("Use(x);")["before"].rule) == "if: true(test)"


@BOTH
def test_a_round_of_a_loop_sees_earlier_rounds_but_gets_its_own_locals(method):
    explained = method("int x; while (b) { int y; Here(); x = y = 1; }")
    assert explained.states("Here();") == {"x": "neither", "y": "unassigned"}


@pytest.mark.parametrize(
    ("body", "state"),
    [
        ("try { x = 1; } catch { Here(); }", "neither"),
        ("try { F(); } catch { Here(); } x = 1;", "unassigned"),
        ("try { } finally { if (b) x = 1; } Here();", "neither"),
        ("try { if (b) { x = 1; return; } } finally { } Here();", "unassigned"),
        ("try { } finally { if (b) { x = 1; throw null; } } Here();", "unassigned"),
        ("System.Action a = () => x = 1; Here();", "neither"),
        ("Here(); System.Action a = () => x = 1;", "unassigned"),
        ("System.Action a = () => { Here(); }; x = 1;", "neither"),
        ("Outer(); Here(); void Outer() { Inner(); } void Inner() { if (b) x = 1; }", "neither"),
        ("Here(); Set(); void Set() { x = 1; }", "unassigned"),
        ("try { Set(); } catch { Here(); } void Set() { x = 1; throw null; }", "neither"),
        ("switch (n) { default: Here(); break; case 1 when (x = n) > 1: break; }", "neither"),
        ("switch (n) { case 0: Here(); break; case 1 when (x = n) > 1: break; }", "unassigned"),
        ("try { F(); } catch when ((x = n) > 1) { } catch { Here(); }", "neither"),
    ],
)
def test_unassigned_means_that_no_run_can_have_assigned_it(body, state):
    assert csharp(f"int x; {body}").states("Here();")["x"] == state


def test_a_final_has_the_state_that_its_proof_gives_it():
    # The JLS goes on from the end of a finally block, however it was entered.
    explained = java("final int x; try { if (b) { x = 1; return; } } finally { } Here();")
    assert explained.states("Here();") == {"x": "neither"}


def test_a_struct_is_its_fields():
    assert csharp("P p; p.x = 1; Here();").states("Here();") == {"p.x": "assigned", "p.y": "unassigned"}


def test_the_body_of_a_foreach_starts_with_its_variable_assigned():
    explained = csharp("foreach (int item in items) { Here(); }", "int[] items")
    assert explained.states("{ Here(); }") == {"item": "assigned"}


def test_dead_code_is_marked():
    explained = csharp("int x; return; Here();")
    assert not explained.facts("Here();")["before"].state.reachable
    assert explained.facts("return;")["before"].state.reachable


def test_schirmer_has_nrm_and_brk_for_each_statement():
    loop = "while (true) { j = 1; break l; }"
    explained = java(f"int j; l: {loop} Use(j);", "schirmer")
    assert list(explained.facts(loop)) == ["before", "nrm", "brk l"]
    assert not explained.facts(loop)["nrm"].state.reachable
    assert explained.states(loop, "brk l") == {"j": "assigned"}
    labelled = explained.facts(f"l: {loop}")
    assert (list(labelled), labelled["nrm"].rule.name) == (["before", "nrm"], "LAB")
    assert explained.states(f"l: {loop}", "nrm") == {"j": "assigned"}


@pytest.mark.parametrize(("rules", "differs"), [("fruja", True), ("csharp", False)])
def test_where_mfp_and_ap_differ(rules, differs):
    explained = Explained("class A { void M() { return; { int k; Use(k); } } }", rules=rules)
    assert explained.facts("Use(k);")["before"].state.differs == differs
    assert not explained.facts("return;")["before"].state.differs


def test_only_conditions_have_the_rule_for_conditions():
    """A new kind of node would otherwise be explained by the fallback."""

    def kinds(base):
        return [kind for child in base.__subclasses__() for kind in [child, *kinds(child)]]

    explained = set()
    for kind in kinds(tree.Node):
        if getattr(tree, kind.__name__) is kind:
            node = kind(*[None] * len(kind.__match_args__))
            if rule_for(node, "after", RULE_SETS["csharp"]).name == "condition":
                explained.add(kind.__name__)
    without_after = {"Jump", "Case", "Section", "Catch", "Routine"}
    assert explained - without_after == {"Constant", "Not", "And", "Or"}
