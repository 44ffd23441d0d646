// Constructors of structs, and the other rules that depend on the language version. Roslyn 5.9 labelled each line.
using System; using System.Collections.Generic; using System.Diagnostics; using System.Text; using System.Linq;
struct P { public int x, y; public void Mut() { } public int Auto { get; set; } } struct Em { } enum En : byte { A }
struct S { int a; P p; Em e; int Get { get; } int Set { get; set; } event Action Ev; int Man { get { return a; } set { a = value; } } static int st; const int K = 1; void M() { } static void SM() { } void O(int i) { } static void O(string s) { } int this[int i] { get { return 0; } set { } } static void U(object o) { } static void R(ref int i) { } static void Ou(out S s) { s = default; }
 S(int i) { } // CS0171 CS0843
 S(long i) { this = default; U(this); }
 S(short i) : this() { M(); }
 S(byte i) : this(1) { M(); }
 S(sbyte i) { M(); } // CS0188
 S(uint i) { U(a); this = default; } // CS9015
 S(ulong i) { U(Get); U(Set); this = default; } // CS9014
 S(char i) { U(p.x); this = default; } // CS9015
 S(float i) { U(p); U(e); U(st); U(K); SM(); this = default; } // CS9015
 S(double i) { a = 1; p = default; Get = 1; Set = 1; Ev = null; M(); }
 S(decimal i) { this.a = 1; this.p = default; this.Get = 1; this.Set = 1; this.Ev = null; U(this); }
 S(bool i) { if (i) return; this = default; } // CS0171 CS0843
 S(string i) { Man = 1; } // CS0188
 S(object i) { U(Man); } // CS0188
 S(int i, int j) { O(1); } // CS0188
 S(int i, long j) { O("s"); this = default; }
 S(int i, short j) { Ev += null; this = default; } // CS0188
 S(int i, byte j) { U(this[0]); } // CS0188
 S(int i, uint j) { this[0] = 1; } // CS0188
 S(int i, char j) { Ou(out this); M(); }
 S(int i, bool j) { R(ref a); this = default; } // CS9015
 S(int i, string j) { base.ToString(); } // CS0171 CS0188 CS0843
 S(int i, object j) { ToString(); } // CS0171 CS0188 CS0843
 S(long i, int j) { Action f = M; this = default; } // CS0188
 S(long i, long j) { U(nameof(a)); U(nameof(M)); throw null; }
 S(long i, short j) { Set++; Get = 1; a = 1; p = default; Ev = null; } // CS9014
 S(long i, byte j) { p.x = 1; p.y = 1; p.Auto = 1; a = Get = Set = 1; Ev = null; } // CS9015
 S(long i, char j) { p.Mut(); a = Get = Set = 1; Ev = null; } // CS9015
 S(long i, bool j) { (a, Get, Set, p, Ev) = (1, 2, 3, default(P), (Action)null); }
 S(long a, string j) { U(a); this.a = 1; } // CS0171 CS0843
 S(long i, object j) { try { return; } finally { this = default; } }
 S(short i, int j) { Ev(); this = default; } // CS9015
 S(short i, long j) { Ev?.Invoke(); this = default; } // CS9015
 S(short i, short j) { U(this); } // CS0171 CS0188 CS0843
 S(short i, byte j) { U(GetType()); } // CS0171 CS0188 CS0843
 S(short i, char j) { S o; o.a = 1; o.Set = 1; U(o.a); this = o; } // CS0165
 S(short i, bool j) => a = 1; // CS0171 CS0843
 S(out int i) { this = default; } // CS0177
 S(short i, string j) { Set += 1; this = default; } // CS9014
 S(short i, object j) { this.M(); } // CS0188
}
struct Au { P Pr { get; } int n;
 Au(int i) { U(Pr.x); this = default; } // CS9015
 Au(long i) { Pr = default; U(Pr.x); n = 1; }
 Au(char i) { Pr.Mut(); n = 1; } // CS9014
 static void U(object o) { } }
readonly struct Ro { readonly int a; void M() { }
 Ro(int i) { M(); } // CS0171 CS0188
}
struct Ge<T> { T t; (int, T) u;
 Ge(int i) { u.Item1 = 1; } // CS0171
 Ge(T v) { t = v; u.Item1 = 1; u.Item2 = v; }
}
unsafe struct Fx { fixed int buf[2]; int n; int* q;
 Fx(int i) { n = 1; q = null; }
 Fx(long i) { buf[0] = 1; n = 1; q = null; }
 Fx(char i) { fixed (int* r = &n) { } q = null; }
}
class C { bool F(out int v) { v = 0; return true; } static void U(object o) { } C c; const bool T = true;
 int A1(bool b) { int x; switch (b) { case true: x = 1; break; case false: x = 2; break; } return x; } // CS0165
 int A2(bool? b) { int x; switch (b) { case true: case null: x = 1; break; case false: x = 2; break; } return x; } // CS0165
 int A3(bool b) { int x; switch (b) { case true when T: x = 1; break; case false: x = 2; break; } return x; }
 int A4(bool b) { int x; switch (b) { case true: case false: break; default: U(x); break; } return 0; } // CS0165
 int A5() { int x; switch (T) { case true: x = 1; break; } return x; }
 int A6(bool b) { int x; switch (b) { case var q: x = 1; break; } return x; }
 int A7(bool b) { int x; switch (b) { case (true): x = 1; break; case (false): x = 2; break; } return x; } // CS0165
 int B1() { int x; if (c?.F(out x) == true) return x; return 0; }
 int B2() { int x; if (c?.F(out x) ?? false) return x; return 0; }
 int B3(bool b) { int x; if ((b && F(out x)) == true) return x; return 0; }
 int B4(bool b) { int x; if (b ? F(out x) : false) return x; return 0; }
 int B5() { int x; if (c?.F(out x) is true) return x; return 0; }
 int C1() { int x; if ($"a" == "a") x = 1; return x; }
 int C2() { int x; if ($"{"a"}" == "a") x = 1; return x; }
 int C3(StringBuilder s) { int x; s.Append($"{x = 1}"); return x; }
 int C4(int i) { if (i is int n) { } return n; }
 int C5(int i) { if (i is var n) { } return n; }
 int C6() { int x; if (1 is 1) x = 1; return x; }
 [Conditional("NO")] static void N2(int v, ReadOnlySpan<int> o) { } static void N2(int v, IEnumerable<int> o) { }
 [Conditional("NO")] static void N3(int v, object o) { } static void N3(int v, Func<int, int> o, int k = 0) { }
 int D3() { int x; N3(x = 1, (int k) => k); return x; }
 int field; int P1 { get { int x; if (field is int n) x = 1; return x; } }
 void E1(out int a) { void G() { } G(); } // CS0177
 delegate void Fill(out int v);
 void E6(int[] a) { foreach (var _ in a) U(_); foreach (int _ in a) U(_); }
 void E7() { int _; U(_); } // CS0165
 void E8() { int x = T ? 1 : x; P p = new P { x = (p.y = 1), y = p.y }; int y = y; } // CS0165
 void E9(bool b) { Func<int, int, int> f = (_, k) => _; (int a, int d) = (1, a); } // CS0165
}
