"""Everyday members of a class with objects, calls and collections. Each row has the answer or the inputs."""
# A row reads best on one line.
# ruff: noqa: E501

import json

import pytest

from benchmarks.reproduced import outcomes
from tests.runtime.judged import answer, errors_in

UNDECIDED, IMPOSSIBLE = "undecided", "impossible"
CSHARP_HEAD = """using System; using System.Collections.Generic; using System.IO; using System.Linq;
public enum Tier { Basic, Gold } public record Customer(Tier Tier, int Years);
public class Item { public int Count { get; set; } public virtual bool IsSold() => Count == 0; }
public struct Spot { public int Kind; public int Size() => Kind == 1 ? 1 : throw new Exception(); }
public static class Picks { public static int Pick(this int n) => 2; public static int Pick<T>(this int n) => 3; }
public class Even { public int N { get; } public Even(int half) { N = half * 2; } }
"""
CSHARP = [
    ("int M(Customer c) { int x; if (c.Tier == Tier.Gold || c.Years > 5) x = 1; return x; }", "c=new Customer(Tier.Basic, 0)"),
    ("int M(Item i) { int x; if (i.Count != 3) x = 1; return x; }", "i=new Item { Count = 3 }"),
    ("int M(Item i, Item j) { int x; i.Count = 1; j.Count = 2; if (i.Count == 1) x = 1; return x; }", "i=new Item() j=i"),
    ("int M(Item i) { int x; if (i.Count > 0) x = 1; Console.WriteLine(); return i.Count > 0 ? x : 0; }", IMPOSSIBLE),
    ("int M(Item i, Action a) { int x; if (i.Count > 0) x = 1; a(); return i.Count > 0 ? x : 0; }", UNDECIDED),
    ("int M(Even e) { int x; if (e.N % 2 == 0) x = 1; return x; }", UNDECIDED),  # No constructor makes it odd.
    ("int M(Spot? s) { int x; if (s != null) x = s.Value.Size(); return x; }", "s=null"),
    ("int M(Spot? s) { int x; if (s == null) return 0; s.Value.Size(); return x; }", "s=new Spot { Kind = 1 }"),
    ("bool on; public void Start() => on = true; int M() { int x; if (!on) x = 1; return x; }", "this=new T8(); this.Start()"),
    ("static void Fail() => throw new Exception(); int M(bool a) { int x; if (a) x = 1; else Fail(); return x; }", IMPOSSIBLE),
    ("int M(List<int> all) { int x; foreach (var each in all) x = each; return x; }", "all=new List<int>()"),
    ("int M(List<int> all) { int x; if (all.Any()) x = 1; return all.Count > 0 ? x : 0; }", IMPOSSIBLE),
    ("int M(Dictionary<int, int> d) { int x; if (d.ContainsKey(1)) x = 1; d[1] = 0; return d.ContainsKey(1) ? x : 0; }", "d=new Dictionary<int, int>()"),
    ("int M(string s) { int x; try { x = int.Parse(s); } catch (FormatException) { } return x; }", 's=""'),
    ("int M(double d) { int x; if (d > 0 || d <= 0) x = 1; return x; }", "d=double.NaN"),
    ("string M(TextReader r) { string x, line; while ((line = r.ReadLine()) != null) x = line; return x; }", 'r=new StringReader("")'),
    ("int M(string path) { int x; if (File.Exists(path)) x = 1; return x; }", UNDECIDED),
    ("void M(out string s, out int x) { if (s.Length > 0) x = 1; s = null; }", ""),
    ("int M(object o) { if (o is not string s) { } int x; if (s != null) x = 1; return x; }", "o=null"),
    ("static class Per<T> { public static int N = typeof(T) == typeof(int) ? 4 : 5; } int M(int n) { int x; Per<int>.N++; if (n != Per<int>.N + Per<string>.N) x = 1; return x; }", "n=10"),
    ("static bool Is<T>(object o) => o is T; int M(object o) { int x; if (!Is<int>(o)) x = 1; return x; }", "o=0"),
    ("static T Make<T>() where T : new() => new T(); int M(int n) { int x; if (n != Make<Item>().Count + 2) x = 1; return x; }", "n=2"),
    ("static T Zero<T>() => default; int M(int n) { int x; if (Zero<int?>() != null || n != Zero<int>() + 2) x = 1; return x; }", "n=2"),
    ("static object Box<T>() => default(T); int M() { object o = default(int); int? v = default(int); int x; if (o == null || v == null || Box<int>() == null) x = 1; return x; }", ""),
    ("int M() { object o; int x; if (!(o is Spot)) x = 1; return x; }", ""),
    ("int M(int n) { int x; if (n != 1.Pick<int>()) x = 1; return x; }", "n=3"),  # Type arguments rule out the other overload.
    ("int M(Stream s) { int x; if (s.ReadByte() != 7) x = 1; return x; }", "s=new MemoryStream(new byte[] { 7 })"),
    ("struct Pos { public int At { get; set; } } static int M(int n) { Pos p = new Pos(); p.At = 3; int x; if (n != p.At) x = 1; return x; }", "n=3"),
    ("class Cell { public int N; } int M(Cell c) { int x; if (c.N != 2) x = 1; return x; }", "c=new T28.Cell { N = 2 }"),
    ("static class A { public static int N; } static class B { static B() { A.N = 8; } public static void Go() { } } int M(int n) { int x; B.Go(); if (n != A.N) x = 1; return x; }", "n=8"),
    ("int M(string s, int n) { int x; if (s.Trim().Length < 2 || n >= s.Length || n < 3) x = 1; return x; }", 's="aaaa" n=3'),
]  # fmt: skip
JAVA_HEAD = """package shop; import java.io.*; import java.util.*;
sealed interface Event { } record Open() implements Event { } record Move(int by) implements Event { }
class Account { private long sum; long sum() { return sum; } void add(long n) { if (n < 1) throw new Error(); sum += n; } }
"""
JAVA = [
    ("int m(Account a) { int x; if (a.sum() == 0) x = 1; return x; }", "a=new Account(); a.add(1)"),
    ("int m(Event e) { int x; if (e == null || e instanceof Open) x = 1; return x; }", "e=new Move(0)"),
    ("int m(Event e) { int x; if (e == null || e instanceof Open || e instanceof Move) x = 1; return x; }", IMPOSSIBLE),
    ("int m(Optional<String> o) { int x; if (o.isPresent()) x = 1; return o.isEmpty() ? 0 : x; }", IMPOSSIBLE),
    ("int m(Map<String, Integer> all) { int x; for (var each : all.entrySet()) x = each.getValue(); return x; }", "all=new HashMap<>()"),
    ("int m(int[] a, int[] b) { int x; a[0] = 1; b[0] = 2; if (a[0] == 1) x = 1; return x; }", "a=new int[] { 1 } b=a"),
    ("int m(String[] a) { int x; if (a.length > 0) x = 1; else System.exit(1); return x; }", IMPOSSIBLE),
    ("enum Op { ADD { int m(int n) { int x; if (n > 0) x = 1; return x; } }; abstract int m(int n); }", "n=0"),
    ("private static int m(boolean a) { int x; if (a) x = 1; Runnable r = () -> { }; return x; }", "a=false"),
    ("final int f; T9(int n) { if (n > 0) f = 1; }", "n=0"),
    ("static final int K = 3; static int[] all = { K }; static int m(int n) { int x; if (n != all[0]) x = 1; return x; }", "n=3"),
    ("static final T11 ONE = new Heir(); static class Heir extends T11 { static int k = ONE == null ? 5 : 6; } static int m(int n) { int x; if (n != Heir.k) x = 1; return x; }", "n=5"),
    ("int m(int n) { int[][] all = new int[2][3]; int x; if (n != all[1].length) x = 1; return x; }", "n=3"),
    ('int m(boolean a) { String home = System.getenv("HOME"); int x; if (a) x = 1; return x; }', "a=false"),
    ("static { for (int k = 1; k > 0; ) { } } static int m() { int x; return x; }", UNDECIDED),
    ("interface Two { int a(); char[] b(); } int m(Two t) { int x; if (t.b() == null) x = 1; return x; }", UNDECIDED),  # No lambda is one.
    ("int m(InputStream in) throws IOException { int x; if (in.read() != 7) x = 1; return x; }", "in=new ByteArrayInputStream(new byte[] { 7 })"),
    ("private static class Cell { final int n; private Cell(int n) { this.n = n; } int m() { int x; if (n != 2) x = 1; return x; } }", "this=new T17.Cell(2)"),
    ("static class Odd { Odd() { throw new Error(); } } int m() { Odd o; int x; try { o.hashCode(); x = 1; } catch (Error e) { } return x; }", UNDECIDED),
]  # fmt: skip
LANGUAGES = {"A.cs": (CSHARP_HEAD, CSHARP), "A.java": (JAVA_HEAD, JAVA)}


def text_of(name):
    head, rows = LANGUAGES[name]
    return head + "".join(f"class T{number} {{ {member} }}\n" for number, (member, _) in enumerate(rows))


@pytest.mark.parametrize("name", LANGUAGES)
def test_the_answers(name):
    head, rows = LANGUAGES[name]
    last = {error.line - head.count("\n") - 1: answer(error) for error in errors_in(text_of(name), name)}
    assert [(member, last[number]) for number, (member, _) in enumerate(rows)] == rows


@pytest.mark.parametrize("name", LANGUAGES)
def test_each_possible_gets_a_program_that_reaches_its_fault(name, cli, request, tmp_path):
    tool = request.getfixturevalue("dotnet" if name == "A.cs" else "new_javac")
    (tmp_path / name).write_text(text_of(name))
    run = cli("prove", name, "--format", "json", "--reproduce", "out")
    answers = [
        each["at_run_time"] for method in json.loads(run.stdout)["methods"] for each in method["diagnostics"]
    ]
    found = list(outcomes(tmp_path / "out", **{"dotnet" if name == "A.cs" else "javac": tool}))
    assert [each for each in found if not each.has_failed_there] == []
    assert len(found) == answers.count("possible")


def test_a_program_with_other_inputs_does_not_reach_the_fault(cli, javac, tmp_path):
    (tmp_path / "A.java").write_text(
        "class A { static int m(int n) { int x; if (n != 0) x = 1; return x; } }"
    )
    cli("prove", "A.java", "--reproduce", "out")
    [program] = (tmp_path / "out/programs").iterdir()
    program.write_text(program.read_text().replace("n = 0", "n = 1"))
    [outcome] = outcomes(tmp_path / "out", javac=javac)
    assert not outcome.has_failed_there and "the fault did not happen" in outcome.output


def test_reproduce_keeps_the_users_own_files(cli, tmp_path):
    (tmp_path / "A.java").write_text("class A { static int m() { int x; return x; } }")
    (tmp_path / "out").mkdir()
    (tmp_path / "out/compile.args").write_text("mine")
    run = cli("prove", "A.java", "--reproduce", "out")
    assert run.returncode == 2 and "compile.args" in run.stderr
    assert (tmp_path / "out/compile.args").read_text() == "mine"


def test_a_source_that_cannot_be_read_costs_no_earlier_program(cli, tmp_path):
    (tmp_path / "A.java").write_text("class A { static int m() { int x; return x; } }")
    cli("prove", "A.java", "--reproduce", "out")
    (tmp_path / "A.java").write_text("class A {")
    assert cli("prove", "A.java", "--reproduce", "out").returncode == 2
    assert len(list((tmp_path / "out/programs").iterdir())) == 1


def test_an_edit_of_a_callee_changes_the_cached_answer(cli, tmp_path):
    def found():
        methods = json.loads(cli("prove", ".", "--format", "json").stdout)["methods"]
        return [each["at_run_time"] for method in methods for each in method["diagnostics"]]

    (tmp_path / "A.cs").write_text(
        "class A { int M(bool a) { int x; if (a) x = 1; else B.Stop(); return x; } }"
    )
    (tmp_path / "B.cs").write_text("class B { public static void Stop() { throw null; } }")
    assert found() == [IMPOSSIBLE]
    (tmp_path / "B.cs").write_text("class B { public static void Stop() { } }")
    assert found() == ["possible"]


def test_an_answer_names_the_method_that_it_trusts():
    member = "public int M(Item i) { int x; if (i.IsSold()) x = 1; return i.Count == 0 ? x : 0; }"
    [error] = errors_in(f"{CSHARP_HEAD} public class A {{ {member} }}", "A.cs")
    assert error.at_run_time == IMPOSSIBLE
    assert error.run_time_reason.endswith("unless a class outside the sources overrides `Item.IsSold()`")
