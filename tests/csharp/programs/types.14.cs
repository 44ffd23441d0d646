// Calls, handlers, operators and conversions that a type decides. Roslyn 5.9 labelled each line.
using System; using System.Collections; using System.Collections.Generic; using System.Linq; using System.Diagnostics; using System.Threading.Tasks; using System.Runtime.CompilerServices; using System.Text; using System.Xml.Linq; using System.Data.SqlTypes; using System.Collections.Concurrent; using System.Collections.Immutable;
using Cond = System.Diagnostics.ConditionalAttribute; using LogList = System.Collections.Generic.List<Log>; using Pair = (Log a, int b); using static Stat;
static class Stat { [Cond("NO")] public static void SNote(int v) { } public static void Mixed(long v) { } public const bool Yes = true; }
class Log { [Conditional("NO")] public void Note(int v) { } public Log Next => this; public Log this[int i] => this; public static Log operator +(Log a, int b) => a; public static Plain operator -(Log a) => null; [Conditional("NO")] public virtual void V(int v) { } }
class Plain { public void Note(int v) { } public static implicit operator Log(Plain p) => null; }
class Sub : Log { public new void Note(long v) { } public override void V(int w) { } }
class Sub2 : Log { public void V(long v) { } public override void V(int w) { } }
class Seq { public En GetEnumerator() => default; public struct En { public Log Current => null; public bool MoveNext() => true; } }
class Seq2 : IEnumerable<Plain> { public Seq.En GetEnumerator() => default; IEnumerator<Plain> IEnumerable<Plain>.GetEnumerator() => null; IEnumerator IEnumerable.GetEnumerator() => null; }
class Seq3 : IEnumerable<Log> { internal IEnumerator<Plain> GetEnumerator() => null; IEnumerator<Log> IEnumerable<Log>.GetEnumerator() => null; IEnumerator IEnumerable.GetEnumerator() => null; }
class Aw { public Wr GetAwaiter() => null; public class Wr : INotifyCompletion { public bool IsCompleted => true; public Log GetResult() => null; public void OnCompleted(Action a) { } } }
class Task<T, U> { } class Box<T> { public T V; public class In { public T W; } public In I; public void Deconstruct(out T a, out int b) { a = V; b = 0; } public Box<U> Select<U>(Func<T, U> f) => null; public Box<T> Where(Func<T, bool> f) => this; }
class Win { public int Length => 0; public Plain this[int i] => null; public Log Slice(int a, int b) => null; }
static class X { public static IEnumerator<Log> GetEnumerator(this int i) => null; public static Aw.Wr GetAwaiter(this string s) => null; public static void Deconstruct(this Uri u, out Log l, out Plain p) { l = null; p = null; }
  [Conditional("NO")] public static void Ext(this IEnumerable<int> e, int v) { } public static void Ext(this object e, int v) { } [Conditional("NO")] public static void Note(this Plain p, int v, int w) { } [Conditional("NO")] public static void L(this long p, int v) { } public static void L(this ValueType p, int v) { }
  [Conditional("NO")] public static void Sp(this ReadOnlySpan<int> p, int v) { } public static void Sp(this IEnumerable<int> p, int v) { }
  extension(Guid g) { public Log Lg => null; public static Log Make() => null; [Conditional("NO")] public void Tell(int v) { } [Conditional("NO")] public static void STell(int v) { } public static Log operator *(Guid a, int b) => null; } extension<T>(List<T> l) { public T Head => l[0]; } }
[InterpolatedStringHandler] struct H { public H(int a, int b, out bool go) { go = false; } public void AppendFormatted<T>(T v) { } public void AppendLiteral(string s) { } }
[InterpolatedStringHandler] struct HB { public HB(int a, int b) { } public bool AppendFormatted(int v) => true; public void AppendFormatted(long v) { } public bool AppendLiteral(string s) => true; }
[InterpolatedStringHandler] struct HM { public HM(int a, int b) { } public HM(int a, int b, string s, out bool go) { go = true; } public HM(int a, int b, Log l) { } public void AppendFormatted(int v) { } }
class HK { public H P { get; set; } public H this[H h] { get => h; set { } } public HK() { } public HK(H h) { } public static implicit operator HK(H h) => null; public void operator +=(H h) { } }
struct Tri { public static bool operator true(Tri t) => true; public static bool operator false(Tri t) => true; public static Tri operator &(Tri a, Tri b) => a; public static Tri operator |(Tri a, Tri b) => a; public static implicit operator Tri(bool b) => default; public static Tri operator !(Tri t) => t; }
struct Bo { public static implicit operator bool(Bo b) => true; public static implicit operator Bo(bool b) => default; public static bool operator !(Bo b) => true; }
class Ob { public static implicit operator bool(Ob b) => true; } struct Vb { public static implicit operator bool(Vb b) => true; public static bool operator ==(Vb a, Vb b) => true; public static bool operator !=(Vb a, Vb b) => true; }
struct Empty { } record Rec(int A); record struct RS(bool A, bool B); enum Col : byte { R } enum Sg : sbyte { R } struct Pt { public int x, y; public void Mut() { } public readonly void Ro() { } public int Auto { get; set; } }
interface IL { void Note(int v); } interface IA { bool P { get; } } interface IB : IA { } class Ba { public virtual bool P => true; public bool Q; } class De : Ba { public override bool P => true; } sealed class Se { }
class Bag : IEnumerable { public IEnumerator GetEnumerator() => null; [Conditional("NO")] public void Add(int v) { } public void Add(long v) { } } class BagI : IEnumerable<int> { public IEnumerator<int> GetEnumerator() => null; IEnumerator IEnumerable.GetEnumerator() => null; [Conditional("NO")] public void Add(int v) { } }
unsafe class C {
static bool F(out int v) { v = 0; return true; } T G<T>(out int v) { v = 0; return default; } static T Id<T>(T t) => t; static void U(object o) { } C c; dynamic dy; bool b; int i; object o; string s; Log[] la; LogList ll; Dictionary<string, Log> dl;
static void TH(H h) { } static void TS(string s) { } static void TS(H h) { } static void TR(ref H h) { } static void TP(params H[] h) { } static void TB(HB h) { } static void TM(string s, [InterpolatedStringHandlerArgument("s")] HM h) { } static void TM(Log s, [InterpolatedStringHandlerArgument("s")] HM h) { } static void TM(HM h) { } static void TO(object o) { } static void TO(H h, int k = 0) { } static void TG<T>(T t) { } static void TG(H t) { }
void TI(H h) { }
int M0() { int x; new Sub().Note(x = 1); return x; }
int M2() { int x; la[0].Note(x = 1); return x; } // CS0165
int M3() { int x; la[^1].Note(x = 1); return x; } // CS0165
int M4() { int x; la[1..][0].Note(x = 1); return x; } // CS0165
int M5() { int x; ll[^1].Note(x = 1); return x; } // CS0165
int M6() { int x; ll[1..][0].Note(x = 1); return x; } // CS0165
int M7() { int x; dl["a"].Note(x = 1); return x; } // CS0165
int M8() { int x; dl.First().Value.Note(x = 1); return x; } // CS0165
int M9() { int x; dl.Values.Where(k => k != null).Last().Note(x = 1); return x; } // CS0165
int M10() { int x; ll.Select(k => k.Next).ToList()[0].Note(x = 1); return x; } // CS0165
int M11() { int x; ll.Select(k => -k).First().Note(x = 1); return x; }
int M12() { int x; ll.Select((k, n) => new { k, n }).First().k.Note(x = 1); return x; } // CS0165
int M13() { int x; ll.SelectMany(k => la, (p, q) => (p, q)).First().q.Note(x = 1); return x; } // CS0165
int M14() { int x; ll.GroupBy(k => 1).First().First().Note(x = 1); return x; } // CS0165
int M15() { int x; ll.ToDictionary(k => 1)[1].Note(x = 1); return x; } // CS0165
int M16() { int x; ll.Zip(la).First().Second.Note(x = 1); return x; } // CS0165
int M17() { int x; ll.Aggregate((p, q) => p).Note(x = 1); return x; } // CS0165
int M18() { int x; ll.Find(k => true).Note(x = 1); return x; } // CS0165
int M19() { int x; ll.ConvertAll(k => new Plain())[0].Note(x = 1); return x; }
int M20() { int x; la.AsSpan()[0].Note(x = 1); return x; } // CS0165
int M21() { int x; ll.OrderBy(k => 1).ThenBy(k => 2).First().Note(x = 1); return x; } // CS0165
int M22() { int x; ll.Cast<Plain>().First().Note(x = 1); return x; }
int M23() { int x; (from k in ll select k).First().Note(x = 1); return x; } // CS0165
int M24() { int x; (from k in ll let p = -k select p).First().Note(x = 1); return x; }
int M25() { int x; (from k in ll from j in la where j != k orderby 1 select j).First().Note(x = 1); return x; } // CS0165
int M26() { int x; (from k in ll join j in la on 1 equals 1 into g select g).First().First().Note(x = 1); return x; } // CS0165
int M27() { int x; (from k in ll group k by 1 into g select g.First()).First().Note(x = 1); return x; } // CS0165
int M28() { int x; (from Log k in new ArrayList() select k).First().Note(x = 1); return x; } // CS0165
int M29() { int x; (from k in new Box<Log>() where true select k).V.Note(x = 1); return x; } // CS0165
int M30() { int x; new Box<Log>().I.W.Note(x = 1); return x; } // CS0165
int M31() { int x; (new Log() + 1).Note(x = 1); return x; } // CS0165
int M32() { int x; (-new Log()).Note(x = 1); return x; }
int M33() { int x; (b ? new Plain() : new Log()).Note(x = 1); return x; } // CS0165
int M34() { int x; (b ? null : new Log()).Note(x = 1); return x; } // CS0165
int M35() { int x; (new Plain() ?? new Log()).Note(x = 1); return x; } // CS0165
int M36() { int x; (new Sub() ?? new Log()).Note(x = 1); return x; } // CS0165
int M37() { int x; (i switch { 0 => new Sub(), _ => new Log() }).Note(x = 1); return x; } // CS0165
int M38() { int x; Id(new Log()).Note(x = 1); return x; } // CS0165
int M39() { int x; Id<Log>(new Sub()).Note(x = 1); return x; } // CS0165
int M40() { int x; new Lazy<Log>().Value.Note(x = 1); return x; } // CS0165
int M41() { int x; Task.FromResult(new Log()).Result.Note(x = 1); return x; } // CS0165
int M42() { int x; Task.Run(() => new Log()).Result.Note(x = 1); return x; } // CS0165
int M44() { int x; new Win()[^1].Note(x = 1); return x; }
int M45() { int x; new Win()[1..].Note(x = 1); return x; } // CS0165
int M46() { int x; default(Pair).a.Note(x = 1); return x; } // CS0165
int M47() { int x; Guid.Empty.Lg.Note(x = 1); return x; } // CS0165
int M48() { int x; Guid.Make().Note(x = 1); return x; } // CS0165
int M49() { int x; (Guid.Empty * 2).Note(x = 1); return x; } // CS0165
int M50() { int x; ll.Head.Note(x = 1); return x; } // CS0165
int M51() { int x; new[] { new Sub(), new Log() }[0].Note(x = 1); return x; } // CS0165
int M52() { int x; ((Func<Log>)null)().Note(x = 1); return x; } // CS0165
int M53() { int x; ((Func<Log>)null).Invoke().Note(x = 1); return x; } // CS0165
int M54() { int x; new ConcurrentDictionary<int, Log>().GetOrAdd(1, k => null).Note(x = 1); return x; } // CS0165
int M55() { int x; ImmutableArray.Create(new Log())[0].Note(x = 1); return x; } // CS0165
int M56() { int x; Tuple.Create(1, new Log()).Item2.Note(x = 1); return x; } // CS0165
int M57() { int x; (1,2,3,4,5,6,7,new Log()).Item8.Note(x = 1); return x; } // CS0165
int M58() { int x; (1,2,3,4,5,6,7,new Log()).Rest.Item1.Note(x = 1); return x; } // CS0165
int M59() { int x; new WeakReference<Log>(null).GetType().Assembly.GetTypes().Select(t => new Log()).First().Note(x = 1); return x; } // CS0165
int M60() { int x; ll.Select(Id).First().Note(x = 1); return x; } // CS0165
int M61() { int x; ll.Select(k => { var z = k.Next; if (b) return z; return null; }).First().Note(x = 1); return x; } // CS0165
int M62() { int x; ll.Select(k => la.Select(j => (k, j))).First().First().j.Note(x = 1); return x; } // CS0165
int M63() { int x; (o as Log).Note(x = 1); return x; } // CS0165
int M64() { int x; (la[0] = new Sub()).Note(x = 1); return x; } // CS0165
int M65() { int x; (la[0] += 1).Note(x = 1); return x; } // CS0165
int M66() { int x; (la[0] ??= new Sub()).Note(x = 1); return x; } // CS0165
int M67() { int x; ll.Max().Note(x = 1); return x; } // CS0165
int M68() { int x; ll.MaxBy(k => 1).Note(x = 1); return x; } // CS0165
int M69() { int x; Enumerable.Repeat(new Log(), 1).First().Note(x = 1); return x; } // CS0165
int M70() { int x; Activator.CreateInstance<Log>().Note(x = 1); return x; } // CS0165
int M71() { int x; dy.Note(x = 1); return x; }
int M72() { int x; ((Log)dy).Note(x = 1); return x; } // CS0165
int M73() { int x; Id(dy).Note(x = 1); return x; }
int M74() { int x; ll[dy].Note(x = 1); return x; }
int M75() { int x; la[dy].Note(x = 1); return x; } // CS0165
int M76() { int x; ll.AsQueryable().Select(k => k).First().Note(x = 1); return x; } // CS0165
int M77() { int x; ll.AsParallel().First().Note(x = 1); return x; } // CS0165
int M78() { int x; new LinkedList<Log>().First.Value.Note(x = 1); return x; } // CS0165
int M79() { int x; checked(new Log()).Note(x = 1); return x; } // CS0165
int M80() { int x; new Log()!.Note(x = 1); return x; } // CS0165
int M81() { int x; c?.la[0].Note(x = 1); return x; } // CS0165
int M82() { int x; ll.Chunk(2).First()[0].Note(x = 1); return x; } // CS0165
int M83() { int x; ll.Index().First().Item.Note(x = 1); return x; } // CS0165
int M84() { int x; new Sub().V(x = 1); return x; } // CS0165
int M85() { int x; new Sub().V(w: x = 1); return x; } // CS0165
int M86() { int x; new Sub2().V(x = 1); return x; }
int M87() { int x; SNote(x = 1); return x; } // CS0165
int M88() { int x; Stat.SNote(x = 1); return x; } // CS0165
int M89() { int x; new Plain().Note(x = 1, 2); return x; } // CS0165
int M90() { int x; new[] { 1 }.Ext(x = 1); return x; } // CS0165
int M91() { int x; new[] { 1L }.Ext(x = 1); return x; }
int M92() { int x; X.Ext(new[] { 1 }, x = 1); return x; } // CS0165
int M93() { int x; 1.L(x = 1); return x; }
int M94() { int x; 1L.L(x = 1); return x; } // CS0165
int M95() { int x; new[] { 1 }.Sp(x = 1); return x; } // CS0165
int M96() { int x; Guid.Empty.Tell(x = 1); return x; } // CS0165
int M97() { int x; Guid.STell(x = 1); return x; } // CS0165
int M98() { int x; X.STell(x = 1); return x; } // CS0165
int M99() { int x; X.Tell(Guid.Empty, x = 1); return x; } // CS0165
int M100() { int x; Debug.Assert((x = 1) > 0); return x; } // CS0165
int M101() { int x; Debug.WriteLine(x = 1); return x; } // CS0165
int M102() { int x; Trace.WriteLine(x = 1); return x; } // CS0165
int M103() { int x; Debug.Assert(dy, (x = 1).ToString()); return x; }
int M104() { int x; Console.WriteLine(x = 1); return x; }
int M105() { int x; new TraceSource("").TraceInformation("", x = 1); return x; } // CS0165
int M106() { int x; System.Diagnostics.Contracts.Contract.Requires((x = 1) > 0); return x; } // CS0165
int M107() { int x; Debug.Assert(b, $"{x = 1}"); return x; } // CS0165
int M108() { int x; new Log().Note(dy + (x = 1)); return x; }
int M109() { int x; LF(x = 1); [Conditional("NO")] static void LF(int v) { } return x; } // CS0165
int M110() { int x; LF(x = dy); [Conditional("NO")] static void LF(int v) { } return x; } // CS0165
int M111() { int x; LF(dy + (x = 1)); [Conditional("NO")] static void LF(int v) { } return x; } // CS0165
int M112() { int x; U(new Bag { (x = 1) }); return x; } // CS0165
int M113() { int x; U(new Bag { (long)(x = 1) }); return x; }
int M114() { int x; BagI g = [x = 1]; return x; } // CS0165
int M115() { int x; List<int> g = [x = 1]; return x; }
int M116() { int x; Bag g = [x = 1]; return x; } // CS0165
int M117() { int x; Bag g = new() { (x = 1) }; return x; } // CS0165
int M118() { int x; U(new Box<Bag> { V = { (x = 1) } }); return x; } // CS0165
int M119() { int x; for (new Log().Note(x = 1); b;) { } return x; } // CS0165
int M120() { int x; foreach (var l in new Seq()) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M121() { int x; foreach (var l in new Seq2()) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M122() { int x; foreach (var l in new Seq3()) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M123() { int x; foreach (var l in 3) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M124() { int x; foreach (var (k, l) in dl) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M125() { int x; foreach (var l in la.AsSpan()) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M126() { int x; foreach (var l in new Log[1, 1]) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M127() { int x; foreach ((var l, var p) in new Uri[0]) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M128() { int x; foreach ((var p, var l) in new Uri[0]) { l.Note(x = 1); x++; } x = 1; return x; }
int M129() { int x; if (dl.TryGetValue("", out var l)) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M130() { int x; if (o is Log { Next: var l }) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M131() { int x; if (la is [var l, ..]) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M132() { int x; if (la is [.. [var l]]) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M133() { int x; if (new Win() is [.. var l]) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M134() { int x; if (new Win() is [var l]) { l.Note(x = 1); x++; } x = 1; return x; }
int M135() { int x; if (new Box<Log>() is (var l, _)) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M136() { int x; if (new Box<Log>() is var (l, _)) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M137() { int x; if (o is Sub and var l) { l.Note(x = 1); x++; } x = 1; return x; }
int M138() { int x; if (o is (Sub or Log) and var l) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M139() { int x; if (o is (Sub or Sub2) and Log and var l) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M140() { int x; if (new Box<Log>() is { I.W: { } l }) { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M141() { int x; var (l, q) = new Box<Log>(); { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M142() { int x; var (l, q) = (new Log(), (Action)null); { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M143() { int x; (var l, Action q) = (new Log(), null); { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M144() { int x; var ((l, _), q) = (new Box<Log>(), 1); { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M145() { int x; var f = () => new Log(); var l = f(); { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M146() { int x; var f = new Log().Next.Next.GetType; var l = new Log(); { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M147() { int x; ref var l = ref la[0]; { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M148() { int x; var l = LF(); Log LF() => null; { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M149() { int x; var l = LF(new Log()); T LF<T>(T t) => t; { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M150() { int x; Log* _ = null; var l = new Log(); { l.Note(x = 1); x++; } x = 1; return x; } // CS0165
int M151() { int x; switch (o) { case Log and var k when k != null: break; } var l = new Plain(); { l.Note(x = 1); x++; } x = 1; return x; }
int M152() { int x; ll.ForEach(l => { int y; l.Note(y = 1); y++; }); x = 1; return x; } // CS0165
int M153() { int x; U(ll.Select(l => { int y; l.Note(y = 1); return y; })); x = 1; return x; } // CS0165
int M154() { int x; Parallel.ForEach(ll, l => { int y; l.Note(y = 1); y++; }); x = 1; return x; } // CS0165
int M155() { int x; U(from l in ll select (Func<int>)(() => { int y; l.Note(y = 1); return y; })); x = 1; return x; } // CS0165
int M156() { int x; Func<Log, Func<Plain, int>> f = l => p => { int y; l.Note(y = 1); return y; }; x = 1; return x; } // CS0165
int M157() { int x; Action<Log>[] f = [l => { int y; l.Note(y = 1); y++; }]; x = 1; return x; } // CS0165
int M158() { int x; (Action<Log>, int) f = (l => { int y; l.Note(y = 1); y++; }, 1); x = 1; return x; } // CS0165
int M159() { int x; Action<Log> f = null; f += l => { int y; l.Note(y = 1); y++; }; x = 1; return x; } // CS0165
int M160() { int x; Action<Log> f = b ? null : l => { int y; l.Note(y = 1); y++; }; x = 1; return x; } // CS0165
int M161() { int x; U(new Action<Log>(l => { int y; l.Note(y = 1); y++; })); x = 1; return x; } // CS0165
int M162() { int x; void LF<T>(T l) where T : Log { int y; l.Note(y = 1); y++; } x = 1; return x; } // CS0165
int M163() { int x; TH($"{x = 1}"); return x; } // CS0165
int M164() { int x; TS($"{x = 1}"); return x; } // CS0165
int M165() { int x; TR($"{x = 1}"); return x; } // CS0165
int M166() { int x; TP($"{x = 1}"); return x; } // CS0165
int M167() { int x; TP(default, $"{x = 1}"); return x; } // CS0165
int M168() { int x; TB($"{x = 1}"); return x; }
int M169() { int x; TB($"a{x = 1}"); return x; } // CS0165
int M170() { int x; TB($"{1}{x = 1}"); return x; } // CS0165
int M171() { int x; TB($"{1L}{(long)(x = 1)}"); return x; }
int M172() { int x; TM(s, $"{x = 1}"); return x; } // CS0165
int M173() { int x; TM(new Log(), $"{x = 1}"); return x; }
int M174() { int x; TM($"{x = 1}"); return x; }
int M175() { int x; TO($"{x = 1}"); return x; } // CS0165
int M176() { int x; TG($"{x = 1}"); return x; } // CS0165
int M177() { int x; TH(h: $"{x = 1}"); return x; } // CS0165
int M178() { int x; TH(($"{x = 1}")); return x; } // CS0165
int M179() { int x; TH($"{x = 1}" + $"b"); return x; } // CS0165
int M180() { int x; TS($"{x = 1}" + "b"); return x; }
int M181() { int x; TS($"a" + ($"{x = 1}" + $"c")); return x; } // CS0165
int M183() { int x; TS(b ? $"{x = 1}" : $"{x = 1}"); return x; }
int M184() { int x; U(b ? $"{x = 1}" : (H)$"{x = 1}"); return x; } // CS0165
int M185() { int x; TH(i switch { _ => $"{x = 1}" }); return x; } // CS0165
int M186() { int x; U((H)$"{x = 1}"); return x; } // CS0165
int M187() { int x; U((HK)(H)$"{x = 1}"); return x; } // CS0165
int M188() { int x; U(new HK($"{x = 1}")); return x; } // CS0165
int M189() { int x; U(new HK { P = $"{x = 1}" }); return x; } // CS0165
int M190() { int x; U(new HK { [$"{x = 1}"] = default }); return x; } // CS0165
int M191() { int x; U(new HK()[$"{x = 1}"]); return x; } // CS0165
int M192() { int x; new HK().P = $"{x = 1}"; return x; } // CS0165
int M193() { int x; new HK()[default] = $"{x = 1}"; return x; } // CS0165
int M194() { int x; HK k = new($"{x = 1}"); return x; } // CS0165
int M195() { int x; HK k = null; k += $"{x = 1}"; return x; } // CS0165
int M196() { int x; H[] a = { $"{x = 1}" }; return x; } // CS0165
int M197() { int x; H[] a = [$"{x = 1}"]; return x; } // CS0165
int M198() { int x; U(new H[] { $"{x = 1}" }); return x; } // CS0165
int M199() { int x; U(new List<H> { $"{x = 1}" }); return x; } // CS0165
int M200() { int x; U(new Dictionary<int, H> { { 1, $"{x = 1}" } }); return x; } // CS0165
int M201() { int x; (H, int) t = ($"{x = 1}", 1); return x; } // CS0165
int M202() { int x; H h; int k; (h, k) = ($"{x = 1}", 1); return x; } // CS0165
int M203() { int x; (H h, var k) = ($"{x = 1}", 1); return x; } // CS0165
int M204() { int x; H? n = null; U(n ?? $"{x = 1}"); return x; } // CS0165
int M205() { int x; H? n = null; x = 1; n ??= $"{x = 1}"; return x; }
int M207() { int x; new StringBuilder().Append($"{x = 1}"); return x; }
int M208() { int x; new StringBuilder().AppendLine(null, $"{x = 1}"); return x; }
int M209() { int x; new char[1].AsSpan().TryWrite($"{x = 1}", out _); return x; } // CS0165
int M210() { int x; U(string.Create(null, $"{x = 1}")); return x; }
int M211() { int x; Func<H> f = () => { int y; H h = $"{y = 1}"; y++; return h; }; x = 1; return x; } // CS0165
int M212() { int x; FormattableString f = $"{x = 1}"; return x; }
int M213() { int x; dy.M($"{x = 1}"); return x; }
int M214() { int x; TS(dy, $"{x = 1}"); void TS(int k, string t) { }; return x; }
int M215() { int x; c?.TI($"{x = 1}"); x = 1; return x; }
int M216() { int x; Id<H>($"{x = 1}"); return x; } // CS0165
int M217() { int x; Action<H> a = null; a($"{x = 1}"); return x; } // CS0165
int M218() { int x; delegate*<H, void> p = null; p($"{x = 1}"); return x; } // CS0165
int M219() { int x; U(new Rec(1) with { A = ($"{x = 1}").Length }); return x; }
int M220() { int x; DefaultInterpolatedStringHandler d = $"{x = 1}"; return x; }
int M221() { int x; if (new Tri() && F(out x)) return x; x = 1; return x; } // CS0165
int M222() { int x; if (F(out x) && new Tri()) return x; x = 1; return x; }
int M223() { int x; if (new Bo() && F(out x)) return x; x = 1; return x; }
int M224() { int x; if (new Ob() && F(out x)) return x; x = 1; return x; }
int M225() { int x; if (!(Bo)!(b && F(out x))) return x; x = 1; return x; } // CS0165
int M226() { int x; if (!(Bo)(!b || !F(out x))) return x; x = 1; return x; } // CS0165
int M227() { int x; if ((Bo)(b && F(out x))) return x; x = 1; return x; }
int M228() { int x; if ((Tri)(b && F(out x))) return x; x = 1; return x; } // CS0165
int M229() { int x; if ((bool)(Bo)(b && F(out x))) return x; x = 1; return x; }
int M230() { int x; if ((bool)(object)(b && F(out x))) return x; x = 1; return x; }
int M231() { int x; if ((dynamic)(b && F(out x))) return x; x = 1; return x; } // CS0165
int M232() { int x; if ((bool)(dynamic)(b && F(out x))) return x; x = 1; return x; }
int M233() { int x; if (((dynamic)(b && F(out x))) == true) return x; x = 1; return x; } // CS0165
int M234() { int x; if ((b && F(out x)) == dy) return x; x = 1; return x; } // CS0165
int M235() { int x; if ((Bo)(b && F(out x)) == true) return x; x = 1; return x; }
int M236() { int x; if ((bool?)(b && F(out x)) == true) return x; x = 1; return x; } // CS0165
int M237() { int x; if ((bool)(bool?)(b && F(out x))) return x; x = 1; return x; }
int M238() { int x; if ((object)(b && F(out x)) is true) return x; x = 1; return x; }
int M239() { int x; if ((bool?)(b && F(out x)) is true) return x; x = 1; return x; }
int M240() { int x; if ((b ? (Bo)(b && F(out x)) : false)) return x; x = 1; return x; }
int M241() { int x; if ((b ? b && F(out x) : dy)) return x; x = 1; return x; } // CS0165
int M242() { int x; if ((b ? b && F(out x) : new Tri())) return x; x = 1; return x; } // CS0165
int M243() { int x; if (dy.P > 1 && F(out x)) return x; x = 1; return x; } // CS0165
int M244() { int x; if ((bool)dy && F(out x)) return x; x = 1; return x; }
int M245() { int x; if (dy is int && F(out x)) return x; x = 1; return x; }
int M246() { int x; if (Id(dy) && F(out x)) return x; x = 1; return x; } // CS0165
int M247() { int x; if (s.Equals(dy) && F(out x)) return x; x = 1; return x; } // CS0165
int M248() { int x; if (int.TryParse(dy, out i) && F(out x)) return x; x = 1; return x; } // CS0165
int M249() { int x; if (b && int.TryParse(dy, out x)) return x; x = 1; return x; } // CS0165
int M250() { int x; if (new SqlInt32() == 1 && F(out x)) return x; x = 1; return x; } // CS0165
int M251() { int x; if ((bool)(new SqlInt32() == 1) && F(out x)) return x; x = 1; return x; }
int M252() { int x; if (SqlBoolean.True && F(out x)) return x; x = 1; return x; } // CS0165
int M253() { int x; if (DateTime.Now > default(DateTime) && F(out x)) return x; x = 1; return x; }
int M254() { int x; if (new List<dynamic>()[0] && F(out x)) return x; x = 1; return x; } // CS0165
int M255() { int x; if (new Dictionary<int, dynamic>().ContainsKey(1) && F(out x)) return x; x = 1; return x; }
int M256() { int x; if ((dy, 1).Item1 && F(out x)) return x; x = 1; return x; } // CS0165
int M257() { int x; if (new { dy }.dy && F(out x)) return x; x = 1; return x; } // CS0165
int M258() { int x; if ((dy ?? b) && F(out x)) return x; x = 1; return x; } // CS0165
int M259() { int x; if ((dy, 1) == (1, 1) && F(out x)) return x; x = 1; return x; }
int M260() { int x; if (c?.G<Ob>(out x) ?? false) return x; x = 1; return x; }
int M261() { int x; if (c?.G<Vb>(out x) ?? false) return x; x = 1; return x; }
int M262() { int x; if (c?.G<Bo>(out x) ?? false) return x; x = 1; return x; }
int M263() { int x; if (c?.G<dynamic>(out x) ?? false) return x; x = 1; return x; } // CS0165
int M264() { int x; if ((bool)(c?.G<object>(out x) ?? false)) return x; x = 1; return x; }
int M265() { int x; if (Yes && F(out x)) return x; x = 1; return x; }
int M266() { int x; if (!Yes || !b && F(out x)) return x; x = 1; return x; }
int M267() { int x; if (true == (b && F(out x))) return x; x = 1; return x; }
int M268() { int x; if (default != (b && F(out x))) return x; x = 1; return x; }
int M269() { int x; if ((b && F(out x)) != new bool()) return x; x = 1; return x; }
int M270() { int x; if ((b && F(out x)) == (1 < 2)) return x; x = 1; return x; }
int M271() { int x; if ((b && F(out x)) ^ false) return x; x = 1; return x; } // CS0165
int M272() { int x; if ((b && F(out x)) & true) return x; x = 1; return x; } // CS0165
int M273() { int x; if (c?.G<bool>(out x) == null) return x; x = 1; return x; } // CS0165
int M295() { int x; if (c?.G<bool>(out x) == dy) return x; x = 1; return x; } // CS0165
int M405() { int x; if (c?.G<int>(out x) == 0) return x; x = 1; return x; }
int M416() { int x; if (!(i == c?.G<int>(out x))) return x; x = 1; return x; } // CS0165
int M460() { int x; if (((long?)c?.G<int>(out x))?.Equals(1) == true) return x; x = 1; return x; }
int M493() { int x; if ((IComparable)c?.G<int>(out x) != null) return x; x = 1; return x; } // CS0165
int M504() { int x; if (((SqlInt32?)c?.G<int>(out x))?.Equals(1) == true) return x; x = 1; return x; }
int M526() { int x; if (!(null == c?.G<long?>(out x))) return x; x = 1; return x; }
int M548() { int x; if (!(dy == c?.G<long?>(out x))) return x; x = 1; return x; } // CS0165
int M581() { int x; if ((int?)c?.G<long?>(out x) == 1) return x; x = 1; return x; }
int M625() { int x; if ((SqlInt32)c?.G<long?>(out x) == 1) return x; x = 1; return x; } // CS0165
int M647() { int x; if ((ValueType)c?.G<long?>(out x) != null) return x; x = 1; return x; } // CS0165
int M669() { int x; if (c?.G<string>(out x) == s) return x; x = 1; return x; } // CS0165
int M713() { int x; if ((object)c?.G<string>(out x) != null) return x; x = 1; return x; }
int M746() { int x; if ((IComparable)c?.G<string>(out x) is { }) return x; x = 1; return x; }
int M768() { int x; if (((XName)c?.G<string>(out x))?.Equals(1) == true) return x; x = 1; return x; } // CS0165
int M779() { int x; if (c?.G<object>(out x) == default) return x; x = 1; return x; } // CS0165
int M790() { int x; if (!("a" == c?.G<object>(out x))) return x; x = 1; return x; } // CS0165
int M812() { int x; if (!((string)null == c?.G<object>(out x))) return x; x = 1; return x; }
int M834() { int x; if (((int?)c?.G<object>(out x))?.Equals(1) == true) return x; x = 1; return x; }
int M856() { int x; if ((Vb?)c?.G<object>(out x) is { }) return x; x = 1; return x; }
int M867() { int x; if ((dynamic)c?.G<object>(out x) != null) return x; x = 1; return x; } // CS0165
int M900() { int x; if ((ValueType)c?.G<object>(out x) is { }) return x; x = 1; return x; }
int M911() { int x; if (c?.G<dynamic>(out x) == 1) return x; x = 1; return x; } // CS0165
int M922() { int x; if (!(s == c?.G<dynamic>(out x))) return x; x = 1; return x; } // CS0165
int M933() { int x; if (c?.G<dynamic>(out x) == (Vb?)new Vb()) return x; x = 1; return x; } // CS0165
int M966() { int x; if ((object)c?.G<dynamic>(out x) is { }) return x; x = 1; return x; }
int M977() { int x; if ((int)c?.G<dynamic>(out x) != null) return x; x = 1; return x; } // CS0165
int M988() { int x; if (((Bo?)c?.G<dynamic>(out x))?.Equals(1) == true) return x; x = 1; return x; }
int M1010() { int x; if ((decimal?)c?.G<dynamic>(out x) is { }) return x; x = 1; return x; }
int M1021() { int x; if ((Col?)c?.G<dynamic>(out x) != null) return x; x = 1; return x; }
int M1032() { int x; if (!(default == c?.G<Col>(out x))) return x; x = 1; return x; } // CS0165
int M1043() { int x; if (c?.G<Col>(out x) == Col.R) return x; x = 1; return x; }
int M1087() { int x; if ((long?)c?.G<Col>(out x) != null) return x; x = 1; return x; }
int M1120() { int x; if ((dynamic)c?.G<Col>(out x) is { }) return x; x = 1; return x; }
int M1186() { int x; if (!((Vb?)new Vb() == c?.G<Vb>(out x))) return x; x = 1; return x; } // CS0165
int M1208() { int x; if (((bool?)c?.G<Vb>(out x))?.Equals(1) == true) return x; x = 1; return x; }
int M1285() { int x; if (c?.G<Bo>(out x) == true) return x; x = 1; return x; }
int M1351() { int x; if ((bool)c?.G<Bo>(out x) != null) return x; x = 1; return x; } // CS0165
int M1373() { int x; if ((dynamic)c?.G<Bo>(out x) == 1) return x; x = 1; return x; } // CS0165
int M1406() { int x; if (((ValueType)c?.G<Bo>(out x))?.Equals(1) == true) return x; x = 1; return x; }
int M1428() { int x; if (!(o == c?.G<Ob>(out x))) return x; x = 1; return x; } // CS0165
int M1472() { int x; if (((object)c?.G<Ob>(out x))?.Equals(1) == true) return x; x = 1; return x; }
int M1494() { int x; if ((Ob)c?.G<Ob>(out x) is { }) return x; x = 1; return x; }
int M1626() { int x; if (((dynamic)c?.G<Rec>(out x))?.Equals(1) == true) return x; x = 1; return x; } // CS0165
int M1659() { int x; if (c?.G<RS>(out x) == null) return x; x = 1; return x; } // CS0165
int M1681() { int x; if (c?.G<RS>(out x) == dy) return x; x = 1; return x; } // CS0165
int M1879() { int x; if ((IComparable)c?.G<DateTime>(out x) != null) return x; x = 1; return x; } // CS0165
int M1912() { int x; if (!(null == c?.G<Action>(out x))) return x; x = 1; return x; }
int M1934() { int x; if (!(dy == c?.G<Action>(out x))) return x; x = 1; return x; } // CS0165
int M2099() { int x; if ((object)c?.G<int[]>(out x) != null) return x; x = 1; return x; }
int M2165() { int x; if (c?.G<(int,int)>(out x) == default) return x; x = 1; return x; } // CS0165
int M2253() { int x; if ((dynamic)c?.G<(int,int)>(out x) != null) return x; x = 1; return x; } // CS0165
int M2286() { int x; if ((ValueType)c?.G<(int,int)>(out x) is { }) return x; x = 1; return x; }
int M2308() { int x; if (!(s == c?.G<XName>(out x))) return x; x = 1; return x; } // CS0165
int M2352() { int x; if ((object)c?.G<XName>(out x) is { }) return x; x = 1; return x; }
int M2473() { int x; if ((long?)c?.G<SqlInt32>(out x) != null) return x; x = 1; return x; } // CS0165
int M2506() { int x; if ((dynamic)c?.G<SqlInt32>(out x) is { }) return x; x = 1; return x; }
int M2517() { int x; if ((SqlInt32?)c?.G<SqlInt32>(out x) != null) return x; x = 1; return x; }
int M2550() { int x; if (!(1 == c?.G<decimal>(out x))) return x; x = 1; return x; } // CS0165
int M2583() { int x; if (c?.G<decimal>(out x) == 1m) return x; x = 1; return x; }
int M2616() { int x; if ((int)c?.G<decimal>(out x) is { }) return x; x = 1; return x; }
int M2638() { int x; if (((IComparable)c?.G<decimal>(out x))?.Equals(1) == true) return x; x = 1; return x; }
int M2649() { int x; if ((decimal?)c?.G<decimal>(out x) == 1) return x; x = 1; return x; }
int M2660() { int x; if ((Col?)c?.G<decimal>(out x) is { }) return x; x = 1; return x; }
int M2759() { int x; if ((dynamic)c?.G<Guid>(out x) == 1) return x; x = 1; return x; } // CS0165
int M2792() { int x; if (((ValueType)c?.G<Guid>(out x))?.Equals(1) == true) return x; x = 1; return x; }
int M2814() { int x; if (!(o == c?.G<Version>(out x))) return x; x = 1; return x; } // CS0165
int M2858() { int x; if (((object)c?.G<Version>(out x))?.Equals(1) == true) return x; x = 1; return x; }
int M3012() { int x; if (((dynamic)c?.G<IL>(out x))?.Equals(1) == true) return x; x = 1; return x; } // CS0165
int M3045() { int x; if (c?.G<nint>(out x) == null) return x; x = 1; return x; } // CS0165
int M3056() { int x; if (!(1L == c?.G<nint>(out x))) return x; x = 1; return x; } // CS0165
int M3067() { int x; if (c?.G<nint>(out x) == dy) return x; x = 1; return x; } // CS0165
int M3100() { int x; if ((int?)c?.G<nint>(out x) is { }) return x; x = 1; return x; }
int M3144() { int x; if ((SqlInt32)c?.G<nint>(out x) is { }) return x; x = 1; return x; } // CS0165
int M3166() { int x; if (((Col?)c?.G<nint>(out x))?.Equals(1) == true) return x; x = 1; return x; }
}
class D {
async Task<int> M0() { int x; (await new Aw()).Note(x = 1); return x; } // CS0165
async Task<int> M1() { int x; (await "s").Note(x = 1); return x; } // CS0165
async Task<int> M2() { int x; (await Task.FromResult(new Log())).Note(x = 1); return x; } // CS0165
async Task<int> M3() { int x; (await new ValueTask<Log>().ConfigureAwait(false)).Note(x = 1); return x; } // CS0165
async Task<int> M4() { int x; (await Task.FromResult(new Plain()).ConfigureAwait(true)).Note(x = 1); return x; }
async Task<int> M5() { int x; (await await Task.WhenAny(Task.FromResult(new Log()))).Note(x = 1); return x; } // CS0165
async Task<int> M6() { int x; (await (dynamic)1).Note(x = 1); return x; }
async Task<int> M7() { int x; (await Task.Run(() => Task.FromResult(new Log()))).Note(x = 1); return x; } // CS0165
async Task N(IAsyncEnumerable<Log> e) { await foreach (var l in e.ConfigureAwait(false)) { int x; l.Note(x = 1); x++; } } // CS0165
async Task<H> R(int k) { int x; try { return $"{x = 1}"; } finally { } }
}
