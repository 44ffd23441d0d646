"""The verdicts on what compilers make of `cases/`. A method without an `expect` comment must be proved."""

import re

import pytest

import daverify
from tests.compiled.conftest import CASES

BUILDS = pytest.mark.parametrize("optimised", [False, True], ids=["Debug", "Release"])


def by_name(report):
    return {re.split(r"[(<]", method.name.removeprefix("P."))[0]: method for method in report.methods}


def assert_as_expected(report, case):
    expected = dict(re.findall(r"expect (\S+): (\w+)", (CASES / case).read_text("utf-8")))
    assert report.methods and not report.errors
    unused = set(expected)
    for method in report.methods:
        names = [name for name in expected if re.search(rf"(^|\.){re.escape(name)}[(<]", method.name)]
        unused -= set(names)
        assert method.verdict == (expected[names[0]] if names else "proved"), (method.name, method.reason)
        assert bool(method.diagnostics) == (method.verdict == "rejected")
        assert daverify.check_text(method.certificate).verdict == method.verdict
    assert not unused


def test_hand_written_il(rules_dll):
    assert_as_expected(daverify.prove(rules_dll), "Rules.il")


@BUILDS
@pytest.mark.parametrize("case", ["Everyday.cs", "Unsafe.cs"])
def test_csharp(sdk, case, optimised):
    assert_as_expected(daverify.prove(sdk.build(case, optimised), references=[sdk.framework]), case)


def test_fsharp(sdk):
    report = daverify.prove(sdk.build("Defaults.fs", False), references=[sdk.framework, sdk.fsharp_core])
    assert_as_expected(report, "Defaults.fs")


def test_visual_basic_relies_on_zeroed_locals(sdk):
    built = sdk.build("Basic.vb", True)
    assert_as_expected(daverify.prove(built, references=[sdk.framework], skip_locals_init=True), "Basic.vb")
    assert [one.name for one in daverify.prove(built).methods if one.verdict != "proved"] == [
        "Basic.TryFind(int32, int32&)"
    ]


def test_only_a_use_of_skip_init_is_called_deliberate(sdk):
    methods = by_name(daverify.prove(sdk.build("Unsafe.cs", True), references=[sdk.framework]))
    told = {name for name, one in methods.items() for error in one.diagnostics if "SkipInit" in error.message}
    assert told == {"Skipped", "Half"}
    assert methods["Half"].diagnostics[0].variable == "V_0.B"
    assert "localloc" in methods["Stack"].reason
    assert "function pointer" in methods["Native"].reason
    assert "native code" in methods["Imported"].reason


@pytest.mark.parametrize("given", ["nothing", "declarations"])
def test_code_that_is_not_at_hand_is_an_assumption(sdk, given):
    """The bodies of a reference assembly only throw, which must not make the code after a call dead."""
    references = [sdk.declarations] if given == "declarations" else []
    built = sdk.build("Everyday.cs", True)
    parse = by_name(daverify.prove(built, references=references))["Store.Parse"]
    assert parse.verdict == "proved"
    assert ["System.Int32.TryParse" in text for text in parse.assumptions] == [True]
    strict = by_name(daverify.prove(built, references=references, assumptions=False))
    assert (strict["Store.Parse"].verdict, strict["Store.Fields"].verdict) == ("unknown", "proved")


def test_a_callee_at_hand_is_no_assumption(sdk):
    methods = by_name(daverify.prove(sdk.build("Everyday.cs", True), references=[sdk.framework]))
    assert {name for name, method in methods.items() if method.assumptions} >= {"Store.Through"}
    assert not methods["Store.TryGet"].assumptions


def test_a_run_is_told_through_the_callee(rules_dll):
    [error] = by_name(daverify.prove(rules_dll))["Trusts"].diagnostics
    assert (error.code, error.variable, error.offset, error.line) == ("unassigned-read", "V_0", 11, 0)
    assert [step.text for step in error.path] == [
        "IL_0005 `call P.Lies` runs `P.Lies`, which returns without assigning it"
    ]


def test_skip_locals_init_ignores_the_flag(rules_dll):
    method = by_name(daverify.prove(rules_dll, skip_locals_init=True))["Zeroed"]
    assert method.verdict == "rejected"
    assert 'rules: "cil-no-init"' in method.certificate


CALLER = """.assembly extern mscorlib {} .assembly extern Rules {} .assembly Caller {}
.class public C extends [mscorlib]System.Object { .method static int32 F(bool b) { .locals (int32 x)
  ldarg.0 ldloca x call bool [Rules]P::Lies(bool, int32&) pop ldloc.0 ret } }"""


def test_a_callee_in_another_assembly(ilasm, rules_dll, tmp_path):
    caller = ilasm(CALLER, "Caller")
    [alone] = daverify.prove(caller).methods
    assert alone.verdict == "unknown" and "`Rules` is not given" in alone.reason
    assert daverify.prove(caller, references=[rules_dll]).methods[0].verdict == "rejected"
    for built in (caller, rules_dll):
        (tmp_path / built.name).write_bytes(built.read_bytes())
    assert daverify.prove(tmp_path / caller.name).methods[0].verdict == "rejected"


def test_a_stub_of_another_assembly_makes_no_code_dead(ilasm, rules_dll):
    text = CALLER.replace(
        "ldarg.0 ldloca x call bool [Rules]P::Lies(bool, int32&) pop", "call void [Rules]P::Fail()"
    )
    assert daverify.prove(ilasm(text, "Caller"), references=[rules_dll]).methods[0].verdict == "unknown"


MACHINE = """.assembly extern mscorlib {} .assembly M {}
.class sealed M extends [mscorlib]System.ValueType implements [mscorlib]System.Runtime.CompilerServices.IAsyncStateMachine {
  .field int32 state .field int32 kept .field valuetype [mscorlib]System.Runtime.CompilerServices.AsyncVoidMethodBuilder builder
  .method virtual instance void MoveNext() {
    ldarg.0 ldfld int32 M::state brfalse Resumed
    STORE ldarg.0 ldc.i4.0 stfld int32 M::state ret
    Resumed: ldarg.0 ldfld int32 M::kept pop ret }
  .method static void Start() { .locals (valuetype M m)
    ldloca m ldc.i4.m1 stfld int32 M::state
    ldloca m ldflda valuetype [mscorlib]System.Runtime.CompilerServices.AsyncVoidMethodBuilder M::builder dup
    initobj [mscorlib]System.Runtime.CompilerServices.AsyncVoidMethodBuilder ldloca m
    call instance void [mscorlib]System.Runtime.CompilerServices.AsyncVoidMethodBuilder::Start<valuetype M>(!!0&) ret } }"""  # noqa: E501


@pytest.mark.parametrize(
    ("store", "verdict"), [("ldarg.0 ldc.i4.1 stfld int32 M::kept", "proved"), ("", "unknown")]
)
def test_a_state_machine_must_assign_what_it_reads_after_it_resumes(ilasm, store, verdict):
    assert by_name(daverify.prove(ilasm(MACHINE.replace("STORE", store))))["M.Start"].verdict == verdict


def test_methods_that_differ_only_in_their_result_have_different_names(ilasm):
    built = ilasm(
        """.assembly extern mscorlib {} .assembly N {} .class Shop.Cart`1<T> extends [mscorlib]System.Object {
        .method static int32 F(!T[] a) { ldc.i4.0 ret } .method static int64 F(!T[] a) { ldc.i8 0 ret }
        .class nested public Line { .method static void G<U>(!!U& u, native int n) { ret } } }"""
    )
    assert [method.name for method in daverify.prove(built).methods] == [
        "Shop.Cart`1.F(T[]): int32",
        "Shop.Cart`1.F(T[]): int64",
        "Shop.Cart`1+Line.G<U>(U&, native int)",
    ]
