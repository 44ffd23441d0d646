"""The basis of a finding, the changed rule that explains it, and the merging of findings."""

import pytest

from daverify.audit.compilers.adapter import FLOW, UNASSIGNED, load_adapter
from daverify.audit.compilers.compiler import Compiler
from daverify.audit.compilers.probes import feature_probes
from daverify.audit.findings.causes import group
from daverify.audit.findings.compare import ACCEPTS_INVALID, REJECTS_VALID, is_valid
from daverify.audit.findings.departures import departures_in
from daverify.audit.findings.models import java as java_faults
from daverify.audit.findings.models.csharp_rules import CSharp
from daverify.audit.findings.models.explain import CHANGES, REFERENCE, STANDARD, explain, lookalikes_of
from daverify.audit.findings.models.jls import Jls
from daverify.audit.findings.models.subject import Subject
from daverify.audit.findings.records import Finding
from daverify.audit.generate.estimate import objections
from daverify.audit.generate.skeletons.space import Space
from daverify.audit.program import Program
from daverify.audit.reduce.naming import canonical
from daverify.audit.syntax import Tree
from daverify.audit.verdicts import verdicts

JAVA = "class A {{ static final boolean YES = true; int r; void m(boolean b, int n, Object o) {{ {} }} }}"
CSHARP = "unsafe class A {{ int r; int[] a; void M(bool b, int n, object o) {{ {} }} }}"

# A program on which each change gives another verdict than the rules that it changes.
JAVA_DEPARTURES = {
    "jump-gains-finally": "int x; l: try { break l; } finally { x = 1; } r = x;",
    "dead-declaration": "if (false) { int x; r = x; }",
    "try-outlasts-finally": "final int x; try { x = 1; } finally { if (true) return; } x = 2;",
    "exception-after-live-store": "final int x; try { x = 1; while (true) { } } catch (Error e) { x = 2; }",
    "loop-leaves-by-first-test": "final int x; while (b) { if (false) x = 1; } x = 2;",
    "boxed-arm": "int x; if (true ? true : Boolean.FALSE) { } else r = x;",
    "jump-in-lambda-keeps-fields": "} class B { final int x; "
    "B() { Runnable f = () -> { for (;; x = 1) break; }; x = 2; } } void g() {",
    "initialisers-end-constructor": "} class B { B() { int x; super(); x++; } "
    "{ if (true) throw new Error(); } } void g() {",
    "return-ends-constructor": "} class B { final int x; B() { return; } } void g() {",
    "dead-read-in-guard": "final int x; switch (o) { case String _ when false && x > 0 || b: default: }",
    "constant-reads-nothing": "switch (n) { case 0: final boolean t = true; case 1: if (t) r++; }",
}
CSHARP_DEPARTURES = {
    "conditional-keeps-outcomes": "int x; if (b ? (x = 1) > 0 : false) r = x;",
    "equality-keeps-outcomes": "int x; if ((b && (x = 1) > 0) == true) r = x;",
    "coalescing-keeps-outcomes": "int x; if (o?.Equals(x = 1) ?? false) r = x;",
    "pattern-keeps-outcomes": "int x; if (o?.Equals(x = 1) is true) r = x;",
}
JAVA_FLOW_DEPARTURES = {
    "cast-hides-store": "int x; if ((boolean) (b && ((x = 1) > 0 || true))) return; x = 2; "
    "Runnable f = () -> r = x;",
    "dead-store-changes-nothing": "int x = 1; if (false) x = 2; Runnable f = () -> r = x;",
}
JAVA_FAULTS = {
    "cast-keeps-outcomes": "int x; if ((boolean) (b && (x = 1) > 0)) r = x;",
    "unsigned-shift-of-longs": "int x; if (2L >>> 1L == 1) x = 1; r = x;",
    "guard-forgets-fall-through": "int x; switch (o) { case String _: r++; "
    "case Integer _ when b && false: r = x; default: }",
    "initialiser-ends-outer-code": "int x; new Object() { static { if (true) throw new Error(); } }; r = x;",
    "strict-operator-decides": "int x; if (b & false) r = x;",
    "constant-through-an-object": "int x; if (this.YES) x = 1; r = x;",
    "dead-store-forgotten": "final int x; if (false) { do { x = 1; } while (b); }",
    "do-test-starts-anew": "int x; do { while (b || true) { } } while (x > 0);",
    "throw-in-loop-unseen": "final int x; try { while (b) { x = 1; throw new Error(); } } "
    "catch (Error e) { x = 2; }",
    "caught-throw-unseen": "final int x; try { x = 1; throw new Error(); } catch (Error e) { } "
    "catch (RuntimeException e) { x = 2; }",
    "endless-finally-forgets-try": "final int x; while (b) { try { x = 1; } finally { continue; } }",
    "finally-forgets-abrupt-stores": "final int x; try { if (b) { x = 1; return; } } finally { } x = 2;",
    "switch-expression-loses-outcomes": "int x; "
    "if (switch (n) { case 1 -> false; default -> (x = 1) > 0; }) r = x;",
    "sure-assert-skipped": "final int x; assert (x = 1) > 0 || true; x = 2;",
    "receiver-stores-forgotten": 'final int x; Runnable f = (b ? "" + (x = 1) : o)::hashCode; x = 2;',
    "dead-end-of-switch-joins": "final int x; x = switch (n) { case 1 -> n; "
    "default -> { do { throw new Error(); } while ((x = 1) > 0); } };",
    "comparison-keeps-outcomes": "int x; if ((b && (x = 1) > 0) == true) r = x;",
    "boxed-constant": "int x; if ((Boolean) true) x = 1; r = x;",
    "dead-capture-unchecked": "int x; Runnable f = () -> { if (true) return; r = x; };",
    "constant-arm-unread": "switch (n) { case 0: final boolean t = true; case 1: b = b ? t : t; }",
    "constant-ignored-in-dead-code": "if (false) { int x; if (true) throw new Error(); r = x; }",
    "initialisers-miss-prologue": "} static class B { final int x; int y = x; "
    "B() { x = 1; super(); } B(int k) { this(); } } { ",
    "dead-finally-assigns-nothing": "int x; try { } finally { while (b || true) { } } r = x;",
    "dead-prologue-assigns": "} static class B { final int x; "
    "B(boolean b) { while (b || true) { } super(); x = 1; } } { ",
    "qualified-this-checked": "} class B { final int x; B() { x = B.this.x; } } { ",
}
JAVA_FLOW_FAULTS = {
    "dead-continue-lost": "if (false) { do { continue; } while (b); r++; }",
    "dead-arm-unreachable": "do { return; } while (true ? b : b);",
}
CSHARP_FAULTS = {
    "call-assigns-out-parameters": "} void N(out int x) { void G() { } G();",
    "fixed-takes-address": "int[] x; fixed (int* p = x) { }",
    "lambda-revives-dead-code": "return; System.Action f = () => { }; { int x; r = x; }",
    "dead-lambda-unchecked": "return; System.Action f = () => { int x; r = x; };",
    "value-before-target": "int x; a[x] = (x = 1);",
    "constant-right-operand-ignored": "int x; if (b || true) x = 1; r = x;",
    "goto-misses-finally": "int x; try { goto L; } finally { x = 1; } L: r = x;",
    "do-forgets-break": "int x; do { if (b) break; x = 1; } while (b); r = x;",
    "continue-forgotten": "int x; do { if (b) continue; x = 1; } while (x > 0);",
    "dead-operand-checked": "int x; r = true ? n : x;",
    "dead-loop-body-checked": "int x; for (; false; ) r = x;",
    "throw-expression-ends": "int x; r = b ? x = 1 : throw null; r = x;",
    "filter-loses-outcomes": "int x; try { r++; } catch when (b && (x = 1) > 0) { r = x; }",
}


def java(body):
    return Program("A.java", JAVA.format(body))


def csharp(body):
    return Program("A.cs", CSHARP.format(body))


def explained(program, topic=UNASSIGNED):
    """For a compiler that says the opposite of daverify."""
    kind = REJECTS_VALID if is_valid(verdicts(program, (), topic == FLOW)) else ACCEPTS_INVALID
    return explain(program, (), kind, topic)


def test_each_change_has_an_example():
    assert CHANGES.keys() == {
        *JAVA_DEPARTURES,
        *CSHARP_DEPARTURES,
        *JAVA_FLOW_DEPARTURES,
        *JAVA_FAULTS,
        *JAVA_FLOW_FAULTS,
        *CSHARP_FAULTS,
    }


@pytest.mark.parametrize("name", JAVA_DEPARTURES)
def test_where_javac_departs_from_the_jls_the_basis_is_the_reference(name):
    basis, changes, _ = explained(java(JAVA_DEPARTURES[name]))
    assert (basis, name in changes) == (REFERENCE, True)


def departures(program, flow_errors=False):
    """Those of a compiler that agrees with daverify."""
    adapter = load_adapter("javac" if program.language == "java" else "csc").comparing(flow_errors)
    return [(one.change, one.kind) for one in departures_in(Compiler(adapter, (), 0), program)]


@pytest.mark.parametrize("name", [*JAVA_DEPARTURES, *JAVA_FLOW_DEPARTURES, *CSHARP_DEPARTURES])
def test_each_departure_is_noticed_and_named(name):
    body = (JAVA_DEPARTURES | JAVA_FLOW_DEPARTURES).get(name)
    program, flow_errors = (
        java(body) if body else csharp(CSHARP_DEPARTURES[name]),
        name in JAVA_FLOW_DEPARTURES,
    )
    kind = ACCEPTS_INVALID if is_valid(verdicts(program, (), flow_errors)) else REJECTS_VALID
    assert departures(program, flow_errors) == [(name, kind)]


def test_another_methods_error_hides_no_departure():
    program = java(JAVA_DEPARTURES["jump-gains-finally"] + "}\nint wrong() { int y; return y;")
    assert departures(program) == [("jump-gains-finally", ACCEPTS_INVALID)]


@pytest.mark.parametrize(
    "body",
    [
        "const bool Yes = true; int x; if (Yes ? b && (x = 1) > 0 : b) r = x;",
        "int x; if (1 + 1 == 2) x = 1; r = x;",
        "if (o is int x && x == 1) r = x;",
        "int x; try { r++; } catch when (b && (x = 1) > 0) { r = x; }",
        "int x; r = b ? x = 1 : x = 2; r = x;",
    ],
)
def test_what_the_csharp_standard_allows_or_does_not_describe_is_no_departure(body):
    assert (is_valid(verdicts(csharp(body))), departures(csharp(body))) == (True, [])


@pytest.mark.parametrize("name", [*JAVA_FAULTS, *CSHARP_FAULTS])
def test_a_fault_is_explained_by_its_change_alone(name):
    program = java(JAVA_FAULTS[name]) if name in JAVA_FAULTS else csharp(CSHARP_FAULTS[name])
    basis, changes, partners = explained(program)
    # The C# standard has no rule for a filter.
    assert (basis, name in changes, partners) == (REFERENCE if "filter" in name else STANDARD, True, ())


def test_a_flow_error_is_judged_by_the_jls_too():
    basis, changes, _ = explained(java("int x = 0; x++; if (false) { Runnable f = () -> r = x; }"), FLOW)
    assert (basis, changes) == (STANDARD, ("dead-capture-unchecked",))
    assert explained(java("while (2L >>> 1L == 1) { } r++;"), FLOW)[:2] == (
        STANDARD,
        ("unsigned-shift-of-longs",),
    )


def test_two_faults_in_one_program_are_no_third():
    _, changes, partners = explained(java("final int x; if (b & false) { while ((x = 1) > 0) { } }"))
    assert "strict-operator-decides" in (*changes, *partners)
    assert len(partners) == 1


def test_three_faults_in_one_program_are_no_fourth():
    body = "final int x; while (this.YES ? b & false : (x = 1) > 0) x = 1;"
    _, changes, partners = explained(java(body))
    assert {*changes, *partners} == {
        "constant-through-an-object",
        "strict-operator-decides",
        "dead-store-forgotten",
    }


@pytest.mark.parametrize(
    ("name", "body"),
    [
        ("constant-ignored-in-dead-code", "final int x; if (false) { x = 1; if (false) x = 2; }"),
        ("dead-prologue-assigns", "if (false) { class L { final int x; L() { int y; super(); x = 1; } } }"),
    ],
)
def test_another_form_has_the_same_explanation(name, body):
    assert explained(java(body)) == (STANDARD, (name,), ())


@pytest.mark.parametrize("name", JAVA_FLOW_FAULTS)
def test_a_false_flow_error_is_explained_by_its_change_alone(name):
    assert explained(java(JAVA_FLOW_FAULTS[name]), FLOW) == (STANDARD, (name,), ())


@pytest.mark.parametrize("name", JAVA_FLOW_DEPARTURES)
def test_where_javac_waives_a_flow_error_the_basis_is_the_reference(name):
    basis, changes, _ = explained(java(JAVA_FLOW_DEPARTURES[name]), FLOW)
    assert (basis, name in changes) == (REFERENCE, True)


@pytest.mark.parametrize(
    ("name", "stores"),
    [
        ("dead-store-forgotten", "do { break; } while ((x = 1) > 0); x = 1;"),
        ("constant-through-an-object", "x = 1; while (this.YES) { } x = 1;"),
        ("strict-operator-decides", "while (b & false) { x = 1; } x = 1;"),
    ],
)
def test_a_fault_about_finals_also_explains_an_effectively_final_local(name, stores):
    assert explained(java(f"int x; {stores} Runnable g = () -> r = x;"), FLOW).changes == (name,)


def test_a_fault_that_plays_no_part_explains_nothing(monkeypatch):
    others = [change for change in java_faults.CHANGES if change.name != "constant-arm-unread"]
    monkeypatch.setattr(java_faults, "CHANGES", others)
    assert explained(java(JAVA_FAULTS["constant-arm-unread"])) == (STANDARD, (), ())


@pytest.mark.parametrize(
    "body",
    [
        "int x; if (b ? (x = 1) > 0 : false) r = x;",
        "int x; if ((b && (x = 1) > 0) == true) r = x;",
        "int x; if (o?.Equals(x = 1) ?? false) r = x;",
        "int x; switch (b) { case true: x = 1; break; case false: return; } r = x;",
    ],
)
def test_what_the_csharp_standard_lacks_rests_on_the_reference(body):
    assert explained(csharp(body)).basis == REFERENCE


@pytest.mark.parametrize("language", ["csharp", "java"])
def test_the_models_are_daverifys_rules_but_for_the_listed_departures(language):
    whole = Space(language, frozenset(probe.feature for probe in feature_probes(language)), 5, False)
    for number in whole.drawn(range(500), 2):
        program = whole.program(whole.member(number))
        model = Jls if language == "java" else CSharp
        if model(Subject(program, ())).accepts() == bool(objections(program)):
            assert language == "java", program.text
            assert explained(program).changes, program.text


def finding(constructs, changes=(), basis=STANDARD):
    program = Program("A.cs", constructs)
    words = tuple(constructs.split())
    return Finding(
        ACCEPTS_INVALID,
        UNASSIGNED,
        words,
        "x",
        1,
        "",
        0,
        program,
        program._replace(origin=constructs),
        basis,
        changes,
    )


def test_findings_of_one_changed_rule_are_one_cause_under_all_their_names():
    one, other = "fixed-takes-address", "goto-misses-finally"
    findings = [
        finding("fixed loop", (one, other)),
        finding("fixed", (one,)),
        finding("return", (one,)),
        finding("lock"),
    ]
    merged, unexplained = group(findings)
    assert (merged.name, merged.change.name, merged.programs) == ("accepts-invalid.fixed", one, 3)
    for name in ("accepts-invalid.return", "accepts-invalid.fixed+loop", f"rule.{one}"):
        assert merged.is_among({name})
        assert not unexplained.is_among({name})


def java_finding(body):
    """For a compiler that says the opposite of daverify."""
    program = java(body)
    basis, changes, _ = explained(program)
    kind = REJECTS_VALID if is_valid(verdicts(program)) else ACCEPTS_INVALID
    lookalikes = tuple(lookalikes_of(changes, program, kind, UNASSIGNED).items())
    return finding(body, changes, basis)._replace(kind=kind, lookalikes=lookalikes)


def test_a_rule_that_fits_by_chance_gives_way_to_a_commoner_fault():
    fault = java_finding(JAVA_FAULTS["guard-forgets-fall-through"])._replace(programs=9)
    guarded = "switch (o) { case String _: case Integer _ when b && false: x = 1; return; default: }"
    other = java_finding(f"final int x; try {{ {guarded} }} finally {{ }} x = 1;")
    assert [cause.change.name for cause in group([other])] == ["finally-forgets-abrupt-stores"]
    assert [(cause.change.name, cause.programs) for cause in group([other, fault])] == [(*fault.changes, 10)]


def test_a_fault_that_undoes_a_departure_is_still_one_finding():
    loop = "final int x; while (b) {{ if ({}) x = 1; }} x = 2;"
    fault = java_finding(JAVA_FAULTS["unsigned-shift-of-longs"])
    undone, plain = java_finding(loop.format("2L >>> 1L == 0")), java_finding(loop.format("false"))

    def rules(*findings):
        return [(cause.change.name, cause.basis, cause.programs) for cause in group(findings)]

    shift, departure = "unsigned-shift-of-longs", "loop-leaves-by-first-test"
    assert rules(fault, undone) == [(shift, STANDARD, 2)]
    assert group([fault, undone])[0].forms[1].partners == (departure,)
    # Without the fault, or where it explains only a part, the compiler may well keep to the standard.
    assert rules(undone) == [(departure, REFERENCE, 1)]
    assert rules(fault, undone, plain) == [(shift, STANDARD, 1), (departure, REFERENCE, 2)]


def test_two_bugs_with_the_same_constructs_keep_apart_and_the_reference_comes_last():
    causes = group([finding("do", basis=REFERENCE), finding("loop", ("do-forgets-break",)), finding("loop")])
    assert [cause.folder for cause in causes] == [
        "accepts-invalid.loop",
        "accepts-invalid.loop+2",
        "accepts-invalid.do",
    ]


def test_programs_that_differ_in_their_names_have_one_normal_form():
    one, other = [java(f"int {name}; int read{n} = {name};") for name, n in [("v3", 1), ("w", 27)]]
    assert canonical(Tree(one, ())) == canonical(Tree(other, ())) == java("int x; int read = x;").text
