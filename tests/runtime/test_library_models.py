"""Each model of a library's member does what the real runtime does, for sample receivers and arguments."""

import json
import subprocess
from contextlib import suppress
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple
from unittest.mock import ANY

import pytest

from benchmarks.sdk import built_by_sdk
from daverify.analyses.values import machine
from daverify.analyses.values.library import builders, dispatch, queries
from daverify.analyses.values.library.containers import (
    ENTRY,
    ITERATOR,
    N_CURSOR,
    N_PAIR,
    OPTIONAL,
    Container,
    listed,
)
from daverify.analyses.values.library.reflection import CLASS, TYPE
from daverify.analyses.values.library.table import MODELS, Does
from daverify.analyses.values.running.numbers import TYPE_NAMES
from daverify.analyses.values.running.objects import Array, Enumerated, Object, StuckError, ThrownError
from daverify.analyses.values.world import World
from daverify.ir.frontend import Environment
from daverify.ir.kinds import ARRAY
from daverify.ir.rules import rules_for
from daverify.ir.surroundings import NO_BUILD
from daverify.program.codebases import Opener
from daverify.program.reading import Reading, parse
from daverify.source.discovery import SourceFile
from tests.runtime.library_calls import Call, calls, members

_PACKAGES = (
    "io lang.ref util util.concurrent util.concurrent.atomic util.concurrent.locks util.function util.stream"
)
_NAMESPACES = (
    "Collections.Concurrent Collections.Generic Diagnostics Globalization IO Linq Text "
    "Threading Threading.Tasks"
)
_HEADS = {
    "java": "".join(f"import java.{each}.*; " for each in _PACKAGES.split())
    + """enum Colour { RED, BLUE }
    class Plain implements Cloneable { Object copy() throws Exception { return clone(); } }
    record Key(int n) {
        public int hashCode() { return n % 2; }
        public boolean equals(Object o) { return ((Key) o).n == n; }
    }
    class Base {
        static ReentrantLock locked() { var it = new ReentrantLock(); it.lock(); return it; }
        static ByteArrayInputStream bytes(byte... all) { return new ByteArrayInputStream(all); }
        static ByteArrayOutputStream written() {
            var it = new ByteArrayOutputStream(); it.write(300); return it;
        }
    }
    """,
    "csharp": "#define DEBUG\n"
    + "".join(f"using System.{each}; " for each in _NAMESPACES.split())
    + """using System; enum Colour { Red, Blue } record Pair(int N); class Mark : Attribute { }
    class Plain { public object Copy() => MemberwiseClone(); }
    class Base {
        public static T Made<T>() where T : new() => new T();
        public static MemoryStream Bytes(params byte[] all) => new MemoryStream(all);
        public static MemoryStream Written() { var it = new MemoryStream(); it.WriteByte(7); return it; }
        public static bool Compared(IEqualityComparer<string> by) => by.Equals("a", "a");
        public static async Task<string> Awaited(Task<string> task) => await task;
        public static IEnumerator<string> Started(IEnumerable<string> all) {
            var it = all.GetEnumerator(); it.MoveNext(); return it;
        }
    }
    """,
}
_PATHS = {"java": "A.java", "csharp": "A.cs"}
# The exits would end the test, and only older frameworks choose this overload.
_NOT_CALLED = {("exit", "int"), ("Exit", "int"), ("FailFast", "string"), ("Assert", "bool")}
_TEXT_HOLDERS = f"{builders.JAVA} {builders.NET} {builders.WRITER} {builders.N_WRITER}".split()


class Modelled(NamedTuple):
    """`row` is None if the model does not cover the call."""

    member: tuple[str, str, str]
    row: list | None


class _Watched(dict):
    """Notes the model that was looked up last, and what it gave."""

    member = result = target = None

    def call(self, run, target, *rest):
        self.target = target
        result = dispatch.call_model(run, target, *rest)
        self.target = target
        return result

    def get(self, member):
        def function(*given):
            self.result = found.function(*given)
            self.member = member
            return self.result

        if found := MODELS.get(member):
            self.member = member
        return found and found._replace(function=function)


def _program(language, every, body):
    extends = "extends" if language == "java" else ":"
    methods = [
        f"public static Object t{number}() {{ "
        + "".join("{} {} = {}; ".format(*each) for each in call.locals)
        + body(call.expression, f"new Object[] {{ {', '.join(each[1] for each in call.locals)} }}")
        + " }\n"
        for number, call in enumerate(every)
    ]
    starts = range(0, len(methods), 200)
    return _HEADS[language] + "".join(
        f"class Calls{at // 200} {extends} Base {{\n{''.join(methods[at : at + 200])}}}\n" for at in starts
    )


def _world(language, text):
    path = _PATHS[language]
    reading = Reading(SourceFile(path, path, language, text.encode(), ""), (), None)
    parsed = parse(reading)
    environment = Environment((parsed.declarations(),), (), NO_BUILD)
    return World(Opener(parsed, [reading], environment, rules_for(language, None))())


def _modelled(language, every, monkeypatch):
    def body(expression, variables):
        may_be_void = language == "java" and expression.endswith(")")
        return f"{'' if may_be_void else 'var result ='} {expression}; return {variables};"

    world = _world(language, _program(language, every, body))
    classes = {each.name: each for each in world.codebase.classes_in(_PATHS[language])}
    for number, call in enumerate(every):
        monkeypatch.setattr(dispatch, "MODELS", watched := _Watched())
        monkeypatch.setattr(machine, "call_model", watched.call)
        run, [routine] = machine.Machine(world, 5000), classes[f"Calls{number // 200}"].routines(f"t{number}")
        try:
            outcome = run.enter(routine, None, ())
        except (ThrownError, StuckError) as error:
            outcome = error
        if not (member := watched.member) or not _compiles(call, member[1], watched.target):
            continue
        if isinstance(outcome, ThrownError):
            yield call, Modelled(member, [{"threw": outcome.exception.key}, ANY])
        else:
            is_stuck = isinstance(outcome, StuckError)
            yield (
                call,
                Modelled(member, None if is_stuck else _shown(run, Array(ARRAY, [watched.result, outcome]))),
            )


def _compiles(call, name, target):
    """If it does not, it has the wrong form for its member, or the model has served one of its locals."""
    written = name.removeprefix("get_").removeprefix("set_").replace("<init>", "new ").replace("this", "[")
    has_receiver = target.is_extension or not (target.callee.is_static or name == "<init>")
    return call.is_written or (
        written in call.expression and has_receiver == call.expression.startswith("v0")
    )


def _shown(run, value):
    """As `Show` writes it, or anything where the model does not say."""
    if value is None:
        return None
    if type(value) is str:
        return f"text {list(map(ord, value))}"
    if isinstance(value, Enumerated):
        return f"enum {int(value)}"
    if type(value) in TYPE_NAMES:
        return _Number(TYPE_NAMES[type(value)][run.is_java], value)
    if not isinstance(value, Object):
        return ANY
    if value.family in _TEXT_HOLDERS:
        return _shown(run, value.state[0])
    if (
        value.family in (CLASS, TYPE)
        and (name := value.state[0].key.lstrip(":"))
        and not value.state[0].arguments
    ):
        return f"type {name}" if value.state[0].sort == "reference" else ANY
    if value.family == OPTIONAL:
        return [_shown(run, each) for each in value.state if each is not None]
    if isinstance(value, Array) or value.family in (ENTRY, N_PAIR):
        return [_shown(run, each) for each in value.state]
    with suppress(StuckError):
        if isinstance(value, Container) and value.family not in (ITERATOR, N_CURSOR):
            return [_shown(run, each) for each in listed(run, value)]
        if not (run.is_java or isinstance(value, Container)):
            return [_shown(run, each) for each in queries.each_of(run, value)]
    return ANY


class _Number(NamedTuple):
    name: str
    value: object

    def __eq__(self, text):
        name, _, digits = str(text).partition(" ")
        if name != self.name or isinstance(self.value, bool):
            return name == self.name and digits.lower() == str(self.value).lower()
        if isinstance(self.value, float):
            return repr(float(digits)) == repr(float(self.value))
        return Decimal(digits) == self.value


def _real(language, every, request, folder):
    def body(expression, variables):
        arrow = "->" if language == "java" else "=>"
        call = f"{{ {expression}; }}" if " = v" in expression else expression
        return f"return Show.row(Show.call(() {arrow} {call}), {variables});"

    text, here = _program(language, every, body), Path(__file__).parent
    if language == "java":
        javac = request.getfixturevalue("new_javac")
        (folder / "A.java").write_text(text)
        subprocess.run([javac, "-nowarn", "-d", folder, "A.java", here / "Show.java"], cwd=folder, check=True)
        command = [javac.removesuffix("c"), "Show"]
    else:
        (folder / "A.cs").write_text(text + (here / "Show.cs").read_text())
        command = built_by_sdk(request.getfixturevalue("dotnet"), folder / "A.cs")
    subprocess.run([*command, str(len(every))], cwd=folder, check=True, stdout=subprocess.DEVNULL)
    return [json.loads(line) for line in (folder / "rows").read_text().splitlines()]


def _differs(modelled, call, real):
    outcome, variables = real
    does, is_null = MODELS[modelled.member].does, any(each[2] == "null" for each in call.locals)
    if isinstance(outcome, dict) and Does.RETURNS in does and (Does.TAKES_NULL in does or not is_null):
        return True
    if modelled.row is None:
        return False
    if call.is_written and modelled.member[1] in ("await", "Add"):  # The call is only implied.
        return isinstance(modelled.row[0], dict) != isinstance(outcome, dict)
    if outcome == "void":
        return isinstance(modelled.row[0], dict) or modelled.row[1] != variables
    return modelled.row != real or (isinstance(outcome, dict) and modelled.row[0] is ANY)


@pytest.mark.parametrize("language", ["csharp", "java"])
def test_every_model_agrees_with_the_runtime(language, request, monkeypatch, tmp_path):
    request.getfixturevalue("new_javac" if language == "java" else "dotnet")
    found = dict(_modelled(language, list(calls(language)), monkeypatch))
    rows = _real(language, list(found), request, tmp_path)
    wrong = [
        (*pair, real) for pair, real in zip(found.items(), rows, strict=True) if _differs(*pair[::-1], real)
    ]
    tested = {each.member for each in found.values() if each.row}
    assert wrong == []
    assert {each[1:] for each in members(language) if each not in tested} <= _NOT_CALLED


@pytest.mark.parametrize(
    ("row", "outcome", "differs"),
    [
        ([_Number("Integer", 1), []], "Integer 1", False),
        ([_Number("Integer", 2), []], "Integer 1", True),
        ([_Number("Long", 1), []], "Integer 1", True),
        ([{"threw": "java.lang.Error"}, ANY], "Integer 1", True),
        (None, {"threw": "java.lang.Error"}, True),  # The table says that it never throws.
    ],
)
def test_the_comparison_notices_a_wrong_model(row, outcome, differs):
    modelled = Modelled(("java.lang.String", "length", ""), row)
    assert _differs(modelled, Call((), '"a".length()'), [outcome, []]) == differs
