// Scopes that decide a capture, and calls that the source only implies. Roslyn 5.9 labelled each line.
using System.Collections; using System.Diagnostics; using System.Linq; using System.Runtime.CompilerServices;
struct Section(int a) { int M(object o) { switch (o) { case int a: return a; default: return a; } } }
struct Selector(int a) { int M() { switch (a) { default: int a = 1; return a; } } }
struct Embedded(int a) { int M(string s) { if (s != null) int.TryParse(s, out var a); return a; } }
struct Each(int[] a) { void M() { foreach (var a in a) { } } }
struct Query(int[] a) { object M() => from a in a select 1; }
struct Hidden(int a) { int M(string s) { int.TryParse(s, out var a); return a; } }
struct Backed { int P { get { int @field = 1; return field + @field; } } }
struct Unbacked { int P { get { int @field = 1; return @field; } } }
[InterpolatedStringHandler] struct Quiet { public Quiet(int n, int holes) { } [Conditional("NO")] public void AppendFormatted(int hole) { } }
[InterpolatedStringHandler] struct Gated { public Gated(int n, int holes, out bool go, int more = 0) { go = false; } public void AppendFormatted(int hole) { } }
class Lines : IEnumerable { public IEnumerator GetEnumerator() => null; public void Add(Gated line) { } }
struct Grid { public int Length => -1; public int this[int i, int j] => 0; }
struct Stored { public int Length; public int this[int i] => 0; }
struct SetOnly { public int Length => -1; public int this[int i] { set { } } }
struct Boxed { public int Length => 0; public int this[object i] => 0; }
ref struct Cursor {
    public ref int Target;
    static void Fill(out Cursor cursor) { cursor.Target = 1; } // CS0170
}
class A {
    [Conditional("NO")] void Note(int k) { }
    object A1() { Section s; return s; } // CS0165
    object A2() { Selector s; return s; } // CS0165
    object A3() { Embedded s; return s; } // CS0165
    object A4() { Each s; return s; } // CS0165
    object A5() { Query s; return s; } // CS0165
    object A6() { Hidden s; return s; }
    object A7() { Backed s; return s; } // CS0165
    object A8() { Unbacked s; return s; }
    int B1() { int x; Quiet h = $"{x = 1}"; return x; } // CS0165
    void B2() { int x; Quiet h = $"{x}"; }
    int B3() { int x; (this.Note)(x = 1); return x; } // CS0165
    void B4() { int x; ((Note))(x); }
    int B5() { int x; Gated h = $"{x = 1}"; return x; } // CS0165
    int B6() { int x; Lines all = [$"{x = 1}"]; return x; } // CS0165
    int B7() { int x; var all = new Lines { $"{x = 1}" }; return x; } // CS0165
    int C1() { int x; if ((int?)default != 0) x = 1; return x; } // CS0165
    int D1(Grid k) { int x; switch (k) { case { Length: >= 0 }: x = 1; break; } return x; } // CS0165
    int D2(Stored k) { int x; switch (k) { case { Length: >= 0 }: x = 1; break; } return x; } // CS0165
    int D3(SetOnly k) { int x; switch (k) { case { Length: >= 0 }: x = 1; break; } return x; } // CS0165
    int D4(Boxed k) { int x; switch (k) { case { Length: >= 0 }: x = 1; break; } return x; }
    int D5(ArrayList k) { int x; switch (k) { case null: case { Count: 0 }: case [_, ..]: x = 1; break; } return x; }
}
