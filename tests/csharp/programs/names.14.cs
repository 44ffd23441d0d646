// Attributes, accessibility, names like their types, inline arrays and captures. Roslyn 5.9 labelled each line.
using System; using System.Collections; using System.Collections.Generic; using System.Linq; using System.Diagnostics; using System.Runtime.CompilerServices; using System.Runtime.InteropServices;
using Note = System.Diagnostics.ConditionalAttribute; using NoteAttribute2 = System.Diagnostics.ConditionalAttribute; using DG = System.Diagnostics; using Colour2 = Col; using I32 = int; using Opt = System.Runtime.InteropServices.OptionalAttribute;
namespace Fake { class ConditionalAttribute : Attribute { public ConditionalAttribute(string s) { } } class K { [Conditional("NO")] public static void M(int v) { } } }
enum Col { Red } struct Em { } struct Em2<T> { public Em e; public static T t; } struct Pt { public int x, y; }
class Pen { public static int W(int z) => 0; public int W() => 0; public static int S; public int I; public class N { public static int K; } public static void G(int a) { } public void G(long a) { } public static Pen Make() => null; }
[InlineArray(1)] struct One { Pt e; } [InlineArray(2)] struct Two { Pt e; } [InlineArray(1)] struct OneOne { One e; } [InlineArray(3)] struct Nil { Em e; }
struct Cap1(int a) { int M() { int a = 1; return a; } } struct Cap2(int a) { int b = a; } struct Cap3(Col Col) { Col M() => Col.Red; } struct Cap4(Func<int> f) { int M() => f(); } struct Cap5(int a) { string M() => nameof(a); } struct Cap8(int a) { int M() => new[] { 1 }.Select(a => a).First(); } struct Cap9(int ToString) { string M() => ToString(); } struct CapA(int a) { static int M() => 0; event Action E { add { _ = a; } remove { } } } struct CapB(Pen Pen) { int M() => Pen.N.K; } struct CapC(int a) { CapC(long k) : this(1) { } object M() => new { a = 1 }; } struct CapD(int field) { int P => field; } struct CapE(int a) { object M() => new Pen { I = 1 }; void N() { a: ; } } struct CapF(Col Col) { string M() => Col.ToString(); } struct CapG(int value) { int P { set { _ = value; } } }
class Ga<T> { [Note("NO")] public void M(T t, int v) { } public void M(int t, int v) { } [DG.Conditional("NO")] public virtual void V<U>(U u, int v) where U : T { } public virtual void O(int v, int w = 0) { } [Note("NO")] public void O(long v) { } }
class Gb : Ga<string> { public override void V<X>(X u, int v) { } public override void O(int v, int w) { } }
interface IA { void M(int v); static virtual void SV(int v) { } } class Lg : IA { void IA.M(int v) { } [Note("NO")] public void M(int v) { } }
class Pv { [Note("NO")] public void M(long v) { } private void M(int v) { } private protected void N(int v) { } [Note("NO")] internal void N(long v) { } [Note("NO"), Note("YES")] public void Two(int v) { } const string Sym = "N" + "O"; [Note(Sym)] public void K(int v) { } [method: Note("NO")] public void T(int v) { } [Note(conditionString: "NO")] public void Nm(int v) { } [Note("NO")] public void Op(int v, [Opt] int w) { } [Note("NO")] public void Ar(int v, __arglist) { } [Note("NO")] public void Ci(int v, [CallerLineNumber] int w = 0) { } public void Ci(long v) { } [Note("NO")] public void Rr(int v, ref readonly int w) { } public void Rr(int v, object w) { } }
abstract class B1 { public abstract void A<T>(T t) where T : Lg; public abstract void S<T>(T? t) where T : struct; public abstract void D<T, U>(U u) where T : Lg where U : T; public abstract void E<T>(T t) where T : unmanaged; } interface IG { void A<T>(T t) where T : Lg; }
class B2 : B1, IG {
 public override void A<Q>(Q t) { int x; t.M(x = 1); x++; } // CS0165
 public override void S<Q>(Q? t) { if (t is { } n) { } _ = n; } // CS0165
 public override void D<Q, R>(R u) { int x; u.M(x = 1); x++; } // CS0165
 public override void E<Q>(Q t) { if (t is { } n) { } _ = n; }
 void IG.A<Q>(Q t) { int x; t.M(x = 1); x++; } // CS0165
}
class C : Pv { static void U(object o) { } static T Id<T>(T t) => t; static bool O<T>(out T t) { t = default; return true; } bool b; dynamic dy; delegate void DO(out Em e); delegate void DP(out Pt e);
 [Note("NO")] static void St(long v) { } void St(int v) { }
 static void S0() { int x; St(x = 1); x++; } // CS0165
 void S1() { int x; St(x = 1); x++; }
 class In { void S2() { int x; St((long)(x = 1)); x++; } } // CS0165
 Func<int> fi = () => { int x; St(x = 1); return x; }; // CS0165
void M0() { int x; Fake.K.M(x = 1); x++; }
void M1() { int x; new Ga<int>().M(1, x = 1); x++; }
void M2() { int x; new Ga<long>().M(1L, x = 1); x++; } // CS0165
void M3() { int x; new Gb().V("", x = 1); x++; } // CS0165
void M4() { int x; new Gb().O(x = 1); x++; } // CS0165
void M5() { int x; new Ga<int>().O(x = 1); x++; }
void M6() { int x; new Lg().M(x = 1); x++; } // CS0165
void M7() { int x; ((IA)new Lg()).M(x = 1); x++; }
void M8() { int x; M(x = 1); x++; } // CS0165
void M9() { int x; N(x = 1); x++; }
void M10() { int x; new Pv().N(x = 1); x++; } // CS0165
void M11() { int x; new C().N(x = 1); x++; }
void M12() { int x; base.N(x = 1); x++; }
void M13() { int x; Two(x = 1); x++; } // CS0165
void M14() { int x; K(x = 1); x++; } // CS0165
void M15() { int x; T(x = 1); x++; } // CS0165
void M16() { int x; Nm(x = 1); x++; } // CS0165
void M17() { int x; Op(x = 1); x++; } // CS0165
void M18() { int x; Ar(x = 1, __arglist(1)); x++; } // CS0165
void M19() { int x; Ci(x = 1); x++; } // CS0165
void M20() { int x; int k = 0; Rr(x = 1, k); x++; } // CS0165
void M21() { int x; int k = 0; Rr(x = 1, in k); x++; } // CS0165
void M22() { int x; Action a = () => T(1); x = 1; x++; }
void M23() { int x; this?.T(x = 1); x = 1; x++; }
void M24() { int x; (this).T(x = 1); x++; } // CS0165
void M25() { int x; T(v: x = dy); x++; } // CS0165
void M26() { int x; T(x = dy); x++; } // CS0165
void M27() { int x; T(Id(x = 1)); x++; } // CS0165
void M28() { int x; Debug.Print("", x = 1); x++; } // CS0165
void M29() { int x; Debug.WriteLine("{0}", x = 1, 2); x++; } // CS0165
void M30() { int x; Debug.WriteLineIf(b, $"{x = 1}"); x++; } // CS0165
void M31() { int x; Trace.Assert((x = 1) > 0); x++; } // CS0165
void M32() { int x; Trace.Listeners[0].Write(x = 1); x++; }
void M33() { int x; System.Diagnostics.Debugger.Log(x = 1, "", ""); x++; }
void M34() { Col Col; U(Col.Red); }
void M35() { Col Col; U(Col.ToString()); } // CS0165
void M36() { Col Col; U(Col.Parse<Col>("")); }
void M37() { Pen Pen; U(Pen.W(1)); }
void M38() { Pen Pen; U(Pen.W()); } // CS0165
void M39() { Pen Pen; U(Pen.S); }
void M40() { Pen Pen; U(Pen.I); } // CS0165
void M41() { Pen Pen; U(Pen.N.K); }
void M42() { Pen Pen; Pen.G(1); }
void M43() { Pen Pen; Pen.G(1L); } // CS0165
void M44() { Pen Pen; Pen.G(dy); } // CS0165
void M45() { Pen Pen; Func<int> f = Pen.W; } // CS0165
void M46() { Pen Pen; Func<int, int> f = Pen.W; }
void M47() { Pen Pen = Pen.Make(); }
void M48() { Pen Pen; Pen.S = 1; }
void M49() { Pen Pen; Pen.I = 1; } // CS0165
void M50() { Pen Pen; U(Pen?.I); } // CS0165
void M51() { Pen Pen; U((Pen).I); } // CS0165
void M52() { Pen Pen; U(nameof(Pen.I)); }
void M53() { Col Colour2; U(Colour2.Red); }
void M54() { Colour2 Col; U(Col.Red); }
void M55() { int Int32; U(Int32.MaxValue); }
void M56() { int I32; U(I32.Parse("")); }
void M57() { string String; U(String.Empty); }
void M58() { string String; U(String.Equals("", "")); }
void M59() { string String; U(String.Equals("")); } // CS0165
void M60() { TimeSpan TimeSpan; U(TimeSpan.Zero); }
void M61() { Pen Pen; U(Pen.ReferenceEquals(1, 2)); }
void M62() { Col Col; int x; if (Col.Red == 0) x = 1; x++; }
void M63() { One v; v[0] = default; U(v); }
void M64() { One v; v[^1] = default; U(v); }
void M65() { One v; v[0].x = 1; v[0].y = 1; U(v); } // CS0165
void M66() { One v; v[0].x = 1; U(v[0].x); } // CS0170
void M67() { One v; v[0] = default; U(v[0].x); }
void M68() { One v; U(v[0].x); } // CS0170
void M69() { One v; U(v[0]); } // CS0165
void M70() { One v; int i = 0; v[i] = default; U(v); } // CS0165
void M71() { Two v; v[0] = default; U(v[0]); } // CS0165
void M72() { Two v; v[0] = default; v[1] = default; U(v); } // CS0165
void M73() { Two v; v[1].x = 1; }
void M74() { OneOne v; v[0][0] = default; U(v); } // CS0165
void M75() { One v; O(out v[0]); U(v); }
void M76() { One v; Span<Pt> s = v; } // CS0165
void M77() { One v; foreach (var e in v) { } } // CS0165
void M78() { One v; var s = v[..]; } // CS0165
void M79() { One v; v[..][0] = default; } // CS0165
void M80() { Nil v; U(v); }
void M81() { Nil v; U(v[1]); }
void M82() { One v; v[new Index(1, true)] = default; U(v); }
void M83() { One v; v[(byte)0] = default; U(v); }
void M84() { One v; v[0].x++; } // CS0170
void M85() { One v; ref Pt r = ref v[0]; } // CS0165
void M86() { One v; (v[0], _) = (default(Pt), 1); U(v); }
void M87() { One v; v[Index.Start] = default; U(v); } // CS0165
void M88() { Em2<int> v; U(v); }
void M89() { if (b && O<Em>(out var v)) { } U(v); }
void M90() { if (b && new Dictionary<int, Em>().TryGetValue(1, out var v)) { } U(v); }
void M91() { if (b && new Dictionary<int, Pt>().TryGetValue(1, out var v)) { } v.x = v.y = 1; U(v); }
void M92() { if (b && (object)1 is Em v) { } U(v); }
void M93() { if (b && new[] { new Em() } is [var v]) { } U(v); }
void M94() { goto L; var v = new List<Em>()[0]; L: U(v); }
void M95() { goto L; var v = (new Em(), new Em()); L: U(v); }
void M96() { goto L; var (v, w) = (new Em(), 1); L: U(v); }
void M97() { goto L; var (v, w) = (new Em(), 1); L: U(w); } // CS0165
void M98() { goto L; var v = new { }; L: U(v); } // CS0165
void M100() { DO d = (out e) => { }; }
void M101() { DP d = (out e) => { e.x = e.y = 1; }; }
void M102() { DP d = (out e) => { e.x = 1; }; } // CS0177
void M103() { F(); var v = new Pt(); void F() => U(v.x); } // CS0170
void M104() { F(); int v = 1; void F() { v = 2; U(v); } }
void M105() { switch (b) { case true: var v = new Pt(); break; default: v.x = 1; U(v.x); break; } }
void M106() { switch (b) { case true: int v = 1; break; default: if (false) U(v); break; } }
void M107() { object o = 1; if (o is var @_) U(@_); }
void M108() { object o = 1; switch (o) { case int @_: case long: U(@_); break; } } // CS0165
void M109() { var (@_, k) = (1, 2); U(@_); }
void M110() { int _; O(out _); U(_); }
void M111() { int _; (_, _) = (1, 2); U(_); }
void M114() { Func<int, int> nameof = null; int x; U(nameof(x)); } // CS0165
void M115() { int x; if (System.Data.ConnectionState.Open > 0) x = 1; x++; }
void M116() { int x; if (Math.PI > 3 && decimal.MaxValue > 0 && float.NaN != float.NaN) x = 1; x++; }
void M117() { int x; if (System.Net.Mime.MediaTypeNames.Text.Plain == "text/plain") x = 1; x++; }
void M118() { int x; if (TimeSpan.TicksPerDay > 0 && char.MaxValue > 0) x = 1; x++; }
void M119() { int x; if (decimal.MinusOne < 0) x = 1; x++; }
void M120() { int x; if (nint.MaxValue > 0) x = 1; x++; } // CS0165
void M121() { int x; if (System.IO.Path.DirectorySeparatorChar != 0) x = 1; x++; } // CS0165
void M122() { int x; if (default(Version) == null) x = 1; x++; } // CS0165
void M123() { int x; if (default(Action) == null) x = 1; x++; } // CS0165
void M124() { int x; if (default(Pen) == null) x = 1; x++; }
void M125() { int x; if (default(Type) == null) x = 1; x++; } // CS0165
void M126() { int x; if (default(int[]) == null) x = 1; x++; }
void M127() { int x; if ((IA)null == null) x = 1; x++; }
void M128() { int x; if ((System.Xml.Linq.XName)"a" is not null) x = 1; x++; } // CS0165
void M129() { int x; if (sizeof(Col) == 4) x = 1; x++; }
void M130() { Cap1 v; U(v); }
void M131() { Cap2 v; U(v); } // CS0165
void M132() { Cap3 v; U(v); }
void M133() { Cap4 v; U(v); } // CS0165
void M134() { Cap5 v; U(v); }
void M137() { Cap8 v; U(v); }
void M138() { Cap9 v; U(v); }
void M139() { CapA v; U(v); } // CS0165
void M140() { CapB v; U(v); }
void M141() { CapC v; U(v); }
void M142() { CapD v; U(v); } // CS0165
void M143() { CapE v; U(v); }
void M144() { CapF v; U(v); } // CS0165
void M145() { CapG v; U(v); }
}
