// Valid C# as people write it. Every method must be proved, in Debug and in Release.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Threading;
using System.Threading.Tasks;
[module: SkipLocalsInit]

enum Colour : byte { Red, Green }
struct Empty { }
struct Point { public int X, Y; public Point(int x) { X = x; } public Point(int x, int y) : this(x) { Y = y; } public readonly int Sum => X + Y; }
struct Line { public Point From, To; public Empty Nothing; }
struct Pair<T> { public T First, Second; }
record struct Money(decimal Amount, string Currency);
record Person(string Name, int Age);
[InlineArray(4)] struct Four { int first; public Four(int n) { first = n; } }
[StructLayout(LayoutKind.Sequential, Size = 64)] struct Padded { public int N; public Padded(int n) { N = n; } }
interface IStore { bool TryGet(string key, out int value); }
delegate bool Parser(string text, out int value);

delegate bool Updater(string text, ref int value);

class Store : IStore {
    readonly Dictionary<string, int> map = new();
    readonly object gate = new();
    public bool TryGet(string key, out int value) { lock (gate) return map.TryGetValue(key, out value); }
    bool Try(out int v) { v = 1; return true; }

    static int Parse(string s) => int.TryParse(s, out var n) && n > 0 ? n : -1;
    static int Through(IStore store, Parser parse) => store.TryGet("a", out int a) && parse("1", out int b) ? a + b : 0;
    static Updater Update() => (string text, ref int value) => value > 0;
    static int Positive(object o) { if (o is int i && i > 0) { return i; } return 0; }
    static int Negated(object o) { if (o is not int i || i < 0) return 0; return i; }
    static int Lifted(Store s) { if (s?.Try(out int v) is true) return v; return 0; }
    static int Compared(Store s) => s?.Try(out int v) == true ? v : 0;
    static int Unequal(Store s) { if (s?.Try(out int v) != true) return 0; return v; }
    static int Coalesced(Store s) { if (s?.Try(out int v) ?? false) return v; return 0; }
    static int NotNull(Store s) { if (s?.Try(out int v) != null) return v; return 0; }
    static int Matched(Store s) { if (s?.Try(out int v) is bool) return v; return 0; }
    string Text(out int v) { v = 1; return ""; }
    static int Named(Store s) { if (s?.Text(out int v) == "a") return v; return 0; }
    static int Endless(bool b) { int x; Spin(); return x; void Spin() { if (b) Spin(); else Fail(); } void Fail() => throw new Exception(); }
    static int Cornered() { int x; Spin(); return x; void Spin() { try { Console.WriteLine(); } finally { Spin(); } } }
    static void Pick(bool b, out Colour c, out DayOfWeek d) { c = b ? Colour.Red : Colour.Green; d = DayOfWeek.Monday; }
    static int Fields(int n) { Line l; l.From.X = n; int early = l.From.X; l.From.Y = 2; l.To = new Point(1, 2); return early + Length(l); }
    static int Length(Line l) => l.To.Sum - l.From.Sum;
    static object Nothing() { Empty e; Pair<Empty> p; return (e, p); }
    static T Generic<T>(T t) { Pair<T> p; p.First = t; Copy(in p.First, out p.Second); return p.Second; }
    static void Copy<T>(in T from, out T to) => to = from;
    static int Tuples(int n) { (int a, int b) t; t.a = n; t.b = 2; var (x, y) = t; return x + y; }
    static int Built() { var f = new Four(1); var p = new Padded(2); Span<int> s = [1, 2, 3]; return f[3] + p.N + s[2]; }
    static string Text(Money m, Person p) { var (name, age) = p; return $"{name} ({age,3}) has {m with { Amount = 1 }}"; }
    static ref int Larger(ref int a, ref int b) => ref a > b ? ref a : ref b;
    static int References(bool c) { int a = 1, b = 2; ref int r = ref c ? ref a : ref b; r++; return Larger(ref a, ref b); }
    static unsafe int Pinned(int[] xs, string s) { fixed (int* p = xs) fixed (char* q = s) return *p + *q; }
    static unsafe int Pointer() { int x; int* p = &x; *p = 1; return x; }

    static string Shape(object o) => o switch {
        int n when n > 0 => "positive", string { Length: var k } when k > 2 => "long", int[] and [var a, .., var z] => $"{a}{z}",
        Point { X: 0, Y: var y } => y.ToString(), Person(var name, > 17) => name, null => "null", _ => "other" };
    static int Cases(object o, int n) {
        int r;
        switch (o) { case int i when i > n: case long when (i = 2) > n: r = i; break; case "a": goto default; default: r = 0; break; }
        return r;
    }
    static int Handlers(string path) {
        int size;
        try { using var file = File.OpenRead(path); size = (int)file.Length; }
        catch (IOException e) when (e.InnerException is { } inner && inner.HResult > 0) { size = inner.HResult; }
        catch (UnauthorizedAccessException) { throw; }
        finally { Console.WriteLine(path); }
        int late; try { goto end; } finally { late = 1; }
        end: return size + late;
    }
    static int Closures(int n) { int x, y; Set(n); Both(); return x + y; void Set(int k) { if (k > 0) Set(k - 1); else x = 1; } void Both() { y = x; } }
    static bool Mutual(int n) { bool r; Even(n); return r; void Even(int k) { if (k == 0) r = true; else Odd(k - 1); } void Odd(int k) { if (k == 0) r = false; else Even(k - 1); } }
    static int Captured(object o) { int total = 0; if (o is int i) Add(); return total; void Add() => total++; }
    static int Query(List<int> xs, int least) { int sum = 0; foreach (var x in xs.Where(x => x > least)) sum += x; foreach (var x in xs) sum++; return sum; }
    static IEnumerable<int> Count(int n) { try { for (int i = 0; i < n; i++) yield return i; } finally { n = 0; } }

    static async Task<int> Twice(Task<int> t) { int x = await t; return x + await t; }
    static async Task<int> AfterFinally(Task t) { int x; try { x = 1; } finally { await t; } return x; }
    static async ValueTask<int> First(IAsyncEnumerable<int> xs) { await foreach (int x in xs) if (x > 0) return x; return 0; }
    static async Task<string> Read(string path, CancellationToken stop) {
        await using var file = File.OpenRead(path);
        try { return await new StreamReader(file).ReadToEndAsync(stop); } catch (IOException e) { await Task.Delay(1); return e.Message; }
    }
    static async Task<int> Loop<T>(List<Task<T>> tasks) { int n = 0; foreach (var t in tasks) if (await t is string s && s != "") n += s.Length; return n; }
}
