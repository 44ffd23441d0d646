// Whether patterns cover their input. Roslyn 5.9 labelled each line.
using System; using System.Collections; using System.Collections.Generic; using System.Linq; using System.Runtime.CompilerServices;
interface IA { bool P { get; } } interface IB : IA { } interface IG<out T> { } class Ba : IA { public virtual bool P => true; public bool Q; public int Length => 0; public int Count => 0; public bool this[int i] => true; } class De : Ba, IB { public override bool P => true; } sealed class Se { } struct St : IA, IG<string> { public bool P => true; } enum En { A } enum Eu : uint { A }
class Tu : ITuple { public int Length => 0; public object this[int i] => null; } class Cv { public static implicit operator byte(Cv c) => 0; } struct Cs { public static implicit operator byte(Cs c) => 0; } class Cb { public static implicit operator bool(Cb c) => true; }
class NoIx { public int Length => 0; } class Gen<T> { public T V; }
static class X { public static void Deconstruct(this Se s, out bool a, out bool b) { a = b = true; } public static void Deconstruct<T>(this Gen<T> s, out T a, out bool b) { a = default; b = true; } }
class C {
int M0<T, U, V, W>(Ba o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  []: x = 1; break; case  [_, ..]: x = 1; break; } return x; }
int M1<T, U, V, W>(Ba o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( []) or ( [_, ..])) x = 1; return x; }
int M2<T, U, V, W>(Ba o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  []: x = 1; break; case  { Length: > 0 }: x = 1; break; } return x; }
int M3<T, U, V, W>(Ba o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( []) or ( { Length: > 0 })) x = 1; return x; }
int M4<T, U, V, W>(Ba o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  []: x = 1; break; case  { Count: > 0 }: x = 1; break; } return x; } // CS0165
int M5<T, U, V, W>(Ba o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( []) or ( { Count: > 0 })) x = 1; return x; } // CS0165
int M6<T, U, V, W>(Ba o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  { Length: >= 0 }: x = 1; break; } return x; }
int M7<T, U, V, W>(Ba o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( { Length: >= 0 })) x = 1; return x; }
int M8<T, U, V, W>(Ba o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  { Count: >= 0 }: x = 1; break; } return x; } // CS0165
int M9<T, U, V, W>(Ba o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( { Count: >= 0 })) x = 1; return x; } // CS0165
int M10<T, U, V, W>(NoIx o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  { Length: >= 0 }: x = 1; break; } return x; } // CS0165
int M11<T, U, V, W>(NoIx o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( { Length: >= 0 })) x = 1; return x; } // CS0165
int M12<T, U, V, W>(string o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  { Length: 0 }: x = 1; break; case  { Length: > 0 }: x = 1; break; } return x; }
int M13<T, U, V, W>(string o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( { Length: 0 }) or ( { Length: > 0 })) x = 1; return x; }
int M14<T, U, V, W>(string o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  "": x = 1; break; case  { Length: > 0 }: x = 1; break; } return x; } // CS0165
int M15<T, U, V, W>(string o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( "") or ( { Length: > 0 })) x = 1; return x; } // CS0165
int M16<T, U, V, W>(string o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  []: x = 1; break; case  [_, ..]: x = 1; break; } return x; }
int M17<T, U, V, W>(string o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( []) or ( [_, ..])) x = 1; return x; }
int M18<T, U, V, W>(int[] o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  { Length: >= 0 }: x = 1; break; } return x; }
int M19<T, U, V, W>(int[] o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( { Length: >= 0 })) x = 1; return x; }
int M20<T, U, V, W>(int[,] o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  { Length: >= 0 }: x = 1; break; } return x; } // CS0165
int M21<T, U, V, W>(int[,] o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( { Length: >= 0 })) x = 1; return x; } // CS0165
int M22<T, U, V, W>(List<bool> o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  []: x = 1; break; case  [true, ..]: x = 1; break; case  [.., false]: x = 1; break; case  [false, .., true]: x = 1; break; } return x; }
int M23<T, U, V, W>(List<bool> o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( []) or ( [true, ..]) or ( [.., false]) or ( [false, .., true])) x = 1; return x; }
int M24<T, U, V, W>(List<bool> o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  { Count: 0 }: x = 1; break; case  [_]: x = 1; break; case  [_, _, ..]: x = 1; break; } return x; }
int M25<T, U, V, W>(List<bool> o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( { Count: 0 }) or ( [_]) or ( [_, _, ..])) x = 1; return x; }
int M26<T, U, V, W>(List<bool> o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  ICollection<bool> { Count: 0 }: x = 1; break; case  [_, ..]: x = 1; break; } return x; } // CS0165
int M27<T, U, V, W>(List<bool> o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( ICollection<bool> { Count: 0 }) or ( [_, ..])) x = 1; return x; } // CS0165
int M28<T, U, V, W>(IList<bool> o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  ICollection<bool> { Count: 0 }: x = 1; break; case  [_, ..]: x = 1; break; } return x; } // CS0165
int M29<T, U, V, W>(IList<bool> o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( ICollection<bool> { Count: 0 }) or ( [_, ..])) x = 1; return x; } // CS0165
int M30<T, U, V, W>(ICollection<bool> o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  { Count: >= 0 }: x = 1; break; } return x; } // CS0165
int M31<T, U, V, W>(ICollection<bool> o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( { Count: >= 0 })) x = 1; return x; } // CS0165
int M32<T, U, V, W>(bool[] o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  []: x = 1; break; case  [.. [true, ..]]: x = 1; break; case  [false, ..]: x = 1; break; } return x; }
int M33<T, U, V, W>(bool[] o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( []) or ( [.. [true, ..]]) or ( [false, ..])) x = 1; return x; }
int M34<T, U, V, W>(bool[] o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  []: x = 1; break; case  [.. { Length: > 0 }]: x = 1; break; } return x; }
int M35<T, U, V, W>(bool[] o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( []) or ( [.. { Length: > 0 }])) x = 1; return x; }
int M36<T, U, V, W>(bool[] o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  [.. null]: x = 1; break; case  [.. not null]: x = 1; break; } return x; }
int M37<T, U, V, W>(bool[] o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( [.. null]) or ( [.. not null])) x = 1; return x; }
int M38<T, U, V, W>(bool[] o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  IList<bool> and []: x = 1; break; case  [_, ..]: x = 1; break; } return x; } // CS0165
int M39<T, U, V, W>(bool[] o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( IList<bool> and []) or ( [_, ..])) x = 1; return x; } // CS0165
int M40<T, U, V, W>(Span<bool> o) where U : struct where V : class where W : Ba { int x; switch (o) { case []: x = 1; break; case  [true, ..]: x = 1; break; case  [false, ..]: x = 1; break; } return x; }
int M41<T, U, V, W>(Span<bool> o) where U : struct where V : class where W : Ba { int x; if (o is ([]) or ( [true, ..]) or ( [false, ..])) x = 1; return x; }
int M42<T, U, V, W>(ReadOnlySpan<char> o) where U : struct where V : class where W : Ba { int x; switch (o) { case "": x = 1; break; case  [_, ..]: x = 1; break; } return x; } // CS0165
int M43<T, U, V, W>(ReadOnlySpan<char> o) where U : struct where V : class where W : Ba { int x; if (o is ("") or ( [_, ..])) x = 1; return x; } // CS0165
int M44<T, U, V, W>(De o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  Ba { P: true }: x = 1; break; case  { P: false }: x = 1; break; } return x; } // CS0165
int M45<T, U, V, W>(De o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( Ba { P: true }) or ( { P: false })) x = 1; return x; } // CS0165
int M46<T, U, V, W>(De o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  Ba { Q: true }: x = 1; break; case  { Q: false }: x = 1; break; } return x; }
int M47<T, U, V, W>(De o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( Ba { Q: true }) or ( { Q: false })) x = 1; return x; }
int M48<T, U, V, W>(De o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  IA { P: true }: x = 1; break; case  IB { P: false }: x = 1; break; } return x; }
int M49<T, U, V, W>(De o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( IA { P: true }) or ( IB { P: false })) x = 1; return x; }
int M50<T, U, V, W>(De o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  IA { P: true }: x = 1; break; case  Ba { P: false }: x = 1; break; } return x; } // CS0165
int M51<T, U, V, W>(De o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( IA { P: true }) or ( Ba { P: false })) x = 1; return x; } // CS0165
int M52<T, U, V, W>(object o) where U : struct where V : class where W : Ba { int x; switch (o) { case not Ba: x = 1; break; case  De { Q: true }: x = 1; break; case  Ba { Q: false }: x = 1; break; case  not De: x = 1; break; } return x; }
int M53<T, U, V, W>(object o) where U : struct where V : class where W : Ba { int x; if (o is (not Ba) or ( De { Q: true }) or ( Ba { Q: false }) or ( not De)) x = 1; return x; }
int M54<T, U, V, W>(St o) where U : struct where V : class where W : Ba { int x; switch (o) { case IA { P: true }: x = 1; break; case  { P: false }: x = 1; break; } return x; } // CS0165
int M55<T, U, V, W>(St o) where U : struct where V : class where W : Ba { int x; if (o is (IA { P: true }) or ( { P: false })) x = 1; return x; } // CS0165
int M56<T, U, V, W>(St? o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  { P: true }: x = 1; break; case  { P: false }: x = 1; break; } return x; }
int M57<T, U, V, W>(St? o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( { P: true }) or ( { P: false })) x = 1; return x; }
int M58<T, U, V, W>(Se o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  (true, _): x = 1; break; case  (false, _): x = 1; break; } return x; }
int M59<T, U, V, W>(Se o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( (true, _)) or ( (false, _))) x = 1; return x; }
int M60<T, U, V, W>(Gen<bool> o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  (true, _): x = 1; break; case  (false, _): x = 1; break; } return x; }
int M61<T, U, V, W>(Gen<bool> o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( (true, _)) or ( (false, _))) x = 1; return x; }
int M62<T, U, V, W>(Gen<bool> o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  (true, _): x = 1; break; case  { V: false }: x = 1; break; } return x; } // CS0165
int M63<T, U, V, W>(Gen<bool> o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( (true, _)) or ( { V: false })) x = 1; return x; } // CS0165
int M64<T, U, V, W>(KeyValuePair<bool,int> o) where U : struct where V : class where W : Ba { int x; switch (o) { case (true, _): x = 1; break; case  (false, _): x = 1; break; } return x; }
int M65<T, U, V, W>(KeyValuePair<bool,int> o) where U : struct where V : class where W : Ba { int x; if (o is ((true, _)) or ( (false, _))) x = 1; return x; }
int M66<T, U, V, W>(KeyValuePair<bool,int> o) where U : struct where V : class where W : Ba { int x; switch (o) { case (true, _): x = 1; break; case  { Key: false }: x = 1; break; } return x; } // CS0165
int M67<T, U, V, W>(KeyValuePair<bool,int> o) where U : struct where V : class where W : Ba { int x; if (o is ((true, _)) or ( { Key: false })) x = 1; return x; } // CS0165
int M68<T, U, V, W>(Tuple<bool,int> o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  (true, _): x = 1; break; case  (false, _): x = 1; break; } return x; }
int M69<T, U, V, W>(Tuple<bool,int> o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( (true, _)) or ( (false, _))) x = 1; return x; }
int M70<T, U, V, W>(Tu o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  (_, _): x = 1; break; case  not (_, _): x = 1; break; } return x; }
int M71<T, U, V, W>(Tu o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( (_, _)) or ( not (_, _))) x = 1; return x; }
int M72<T, U, V, W>(object o) where U : struct where V : class where W : Ba { int x; switch (o) { case (true, _): x = 1; break; case  not ITuple: x = 1; break; case  ITuple { Length: not 2 }: x = 1; break; case  (not true, _): x = 1; break; } return x; }
int M73<T, U, V, W>(object o) where U : struct where V : class where W : Ba { int x; if (o is ((true, _)) or ( not ITuple) or ( ITuple { Length: not 2 }) or ( (not true, _))) x = 1; return x; }
int M74<T, U, V, W>((bool,bool) o) where U : struct where V : class where W : Ba { int x; switch (o) { case (true, _): x = 1; break; case  { Item1: false }: x = 1; break; } return x; }
int M75<T, U, V, W>((bool,bool) o) where U : struct where V : class where W : Ba { int x; if (o is ((true, _)) or ( { Item1: false })) x = 1; return x; }
int M76<T, U, V, W>((bool a,bool b) o) where U : struct where V : class where W : Ba { int x; switch (o) { case { a: true }: x = 1; break; case  { Item1: false }: x = 1; break; } return x; }
int M77<T, U, V, W>((bool a,bool b) o) where U : struct where V : class where W : Ba { int x; if (o is ({ a: true }) or ( { Item1: false })) x = 1; return x; }
int M78<T, U, V, W>((bool,bool)? o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  (true, _): x = 1; break; case  (false, _): x = 1; break; } return x; }
int M79<T, U, V, W>((bool,bool)? o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( (true, _)) or ( (false, _))) x = 1; return x; }
int M80<T, U, V, W>(ValueTuple<bool> o) where U : struct where V : class where W : Ba { int x; switch (o) { case { Item1: true }: x = 1; break; case  { Item1: false }: x = 1; break; } return x; }
int M81<T, U, V, W>(ValueTuple<bool> o) where U : struct where V : class where W : Ba { int x; if (o is ({ Item1: true }) or ( { Item1: false })) x = 1; return x; }
int M82<T, U, V, W>(Cv o) where U : struct where V : class where W : Ba { int x; switch (o) { case 0: x = 1; break; case  > 0: x = 1; break; } return x; }
int M84<T, U, V, W>(Cs o) where U : struct where V : class where W : Ba { int x; switch (o) { case 0: x = 1; break; case  > 0: x = 1; break; } return x; }
int M86<T, U, V, W>(Cs? o) where U : struct where V : class where W : Ba { int x; switch (o) { case 0: x = 1; break; case  > 0: x = 1; break; } return x; } // CS0165
int M88<T, U, V, W>(Cs? o) where U : struct where V : class where W : Ba { int x; switch (o) { case 0: x = 1; break; case  > 0: x = 1; break; case  null: x = 1; break; } return x; }
int M90<T, U, V, W>(En o) where U : struct where V : class where W : Ba { int x; switch (o) { case < 0: x = 1; break; case  >= 0: x = 1; break; } return x; }
int M91<T, U, V, W>(En o) where U : struct where V : class where W : Ba { int x; if (o is (< 0) or ( >= 0)) x = 1; return x; }
int M92<T, U, V, W>(Eu o) where U : struct where V : class where W : Ba { int x; switch (o) { case 0: x = 1; break; case  > 0: x = 1; break; } return x; }
int M93<T, U, V, W>(Eu o) where U : struct where V : class where W : Ba { int x; if (o is (0) or ( > 0)) x = 1; return x; }
int M94<T, U, V, W>(En o) where U : struct where V : class where W : Ba { int x; switch (o) { case En.A: x = 1; break; case  not En.A: x = 1; break; } return x; }
int M95<T, U, V, W>(En o) where U : struct where V : class where W : Ba { int x; if (o is (En.A) or ( not En.A)) x = 1; return x; }
int M96<T, U, V, W>(char o) where U : struct where V : class where W : Ba { int x; switch (o) { case < 'a': x = 1; break; case  >= 'a': x = 1; break; } return x; }
int M97<T, U, V, W>(char o) where U : struct where V : class where W : Ba { int x; if (o is (< 'a') or ( >= 'a')) x = 1; return x; }
int M98<T, U, V, W>(double o) where U : struct where V : class where W : Ba { int x; switch (o) { case < 0: x = 1; break; case  >= 0: x = 1; break; } return x; } // CS0165
int M99<T, U, V, W>(double o) where U : struct where V : class where W : Ba { int x; if (o is (< 0) or ( >= 0)) x = 1; return x; } // CS0165
int M100<T, U, V, W>(double o) where U : struct where V : class where W : Ba { int x; switch (o) { case < 0: x = 1; break; case  >= 0: x = 1; break; case  double.NaN: x = 1; break; } return x; }
int M101<T, U, V, W>(double o) where U : struct where V : class where W : Ba { int x; if (o is (< 0) or ( >= 0) or ( double.NaN)) x = 1; return x; }
int M102<T, U, V, W>(float o) where U : struct where V : class where W : Ba { int x; switch (o) { case <= 0: x = 1; break; case  > 0: x = 1; break; case  float.NaN: x = 1; break; } return x; }
int M103<T, U, V, W>(float o) where U : struct where V : class where W : Ba { int x; if (o is (<= 0) or ( > 0) or ( float.NaN)) x = 1; return x; }
int M104<T, U, V, W>(decimal o) where U : struct where V : class where W : Ba { int x; switch (o) { case < 0: x = 1; break; case  >= 0: x = 1; break; } return x; }
int M105<T, U, V, W>(decimal o) where U : struct where V : class where W : Ba { int x; if (o is (< 0) or ( >= 0)) x = 1; return x; }
int M106<T, U, V, W>(nint o) where U : struct where V : class where W : Ba { int x; switch (o) { case < 0: x = 1; break; case  >= 0: x = 1; break; } return x; }
int M107<T, U, V, W>(nint o) where U : struct where V : class where W : Ba { int x; if (o is (< 0) or ( >= 0)) x = 1; return x; }
int M108<T, U, V, W>(nint o) where U : struct where V : class where W : Ba { int x; switch (o) { case <= int.MaxValue: x = 1; break; } return x; } // CS0165
int M109<T, U, V, W>(nint o) where U : struct where V : class where W : Ba { int x; if (o is (<= int.MaxValue)) x = 1; return x; } // CS0165
int M110<T, U, V, W>(nuint o) where U : struct where V : class where W : Ba { int x; switch (o) { case >= 0: x = 1; break; } return x; }
int M111<T, U, V, W>(nuint o) where U : struct where V : class where W : Ba { int x; if (o is (>= 0)) x = 1; return x; }
int M112<T, U, V, W>(long o) where U : struct where V : class where W : Ba { int x; switch (o) { case <= int.MaxValue: x = 1; break; case  > int.MaxValue: x = 1; break; } return x; }
int M113<T, U, V, W>(long o) where U : struct where V : class where W : Ba { int x; if (o is (<= int.MaxValue) or ( > int.MaxValue)) x = 1; return x; }
int M114<T, U, V, W>(object o) where U : struct where V : class where W : Ba { int x; switch (o) { case not int: x = 1; break; case  < 0: x = 1; break; case  >= 0: x = 1; break; } return x; }
int M115<T, U, V, W>(object o) where U : struct where V : class where W : Ba { int x; if (o is (not int) or ( < 0) or ( >= 0)) x = 1; return x; }
int M117<T, U, V, W>(object o) where U : struct where V : class where W : Ba { int x; if (o is (not long) or ( < 0) or ( >= 0)) x = 1; return x; } // CS0165
int M118<T, U, V, W>(object o) where U : struct where V : class where W : Ba { int x; switch (o) { case not bool: x = 1; break; case  true: x = 1; break; case  false: x = 1; break; } return x; }
int M119<T, U, V, W>(object o) where U : struct where V : class where W : Ba { int x; if (o is (not bool) or ( true) or ( false)) x = 1; return x; }
int M120<T, U, V, W>(dynamic o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  object: x = 1; break; } return x; }
int M121<T, U, V, W>(dynamic o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( object)) x = 1; return x; }
int M122<T, U, V, W>(dynamic o) where U : struct where V : class where W : Ba { int x; switch (o) { case not bool: x = 1; break; case  true: x = 1; break; case  false: x = 1; break; } return x; }
int M123<T, U, V, W>(dynamic o) where U : struct where V : class where W : Ba { int x; if (o is (not bool) or ( true) or ( false)) x = 1; return x; }
int M124<T, U, V, W>(T o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  not null: x = 1; break; } return x; }
int M125<T, U, V, W>(T o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( not null)) x = 1; return x; }
int M126<T, U, V, W>(T o) where U : struct where V : class where W : Ba { int x; switch (o) { case { }: x = 1; break; } return x; } // CS0165
int M127<T, U, V, W>(T o) where U : struct where V : class where W : Ba { int x; if (o is ({ })) x = 1; return x; } // CS0165
int M128<T, U, V, W>(U o) where U : struct where V : class where W : Ba { int x; switch (o) { case { }: x = 1; break; } return x; }
int M129<T, U, V, W>(U o) where U : struct where V : class where W : Ba { int x; if (o is ({ })) x = 1; return x; }
int M130<T, U, V, W>(U? o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  U: x = 1; break; } return x; }
int M131<T, U, V, W>(U? o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( U)) x = 1; return x; }
int M132<T, U, V, W>(V o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  V: x = 1; break; } return x; }
int M133<T, U, V, W>(V o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( V)) x = 1; return x; }
int M134<T, U, V, W>(T o) where U : struct where V : class where W : Ba { int x; switch (o) { case not bool: x = 1; break; case  true: x = 1; break; case  false: x = 1; break; } return x; }
int M135<T, U, V, W>(T o) where U : struct where V : class where W : Ba { int x; if (o is (not bool) or ( true) or ( false)) x = 1; return x; }
int M136<T, U, V, W>(DateTime o) where U : struct where V : class where W : Ba { int x; switch (o) { case { Day: > 0 }: x = 1; break; case  { Day: <= 0 }: x = 1; break; } return x; }
int M137<T, U, V, W>(DateTime o) where U : struct where V : class where W : Ba { int x; if (o is ({ Day: > 0 }) or ( { Day: <= 0 })) x = 1; return x; }
int M138<T, U, V, W>(DateTime o) where U : struct where V : class where W : Ba { int x; switch (o) { case { Date.Day: > 0 }: x = 1; break; case  { Date: { Day: <= 0 } }: x = 1; break; } return x; }
int M139<T, U, V, W>(DateTime o) where U : struct where V : class where W : Ba { int x; if (o is ({ Date.Day: > 0 }) or ( { Date: { Day: <= 0 } })) x = 1; return x; }
int M140<T, U, V, W>(Exception o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  { InnerException: null }: x = 1; break; case  { InnerException.HResult: >= 0 }: x = 1; break; case  { InnerException.HResult: < 0 }: x = 1; break; } return x; }
int M141<T, U, V, W>(Exception o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( { InnerException: null }) or ( { InnerException.HResult: >= 0 }) or ( { InnerException.HResult: < 0 })) x = 1; return x; }
int M142<T, U, V, W>(System.IO.FileShare o) where U : struct where V : class where W : Ba { int x; switch (o) { case >= 0: x = 1; break; } return x; } // CS0165
int M143<T, U, V, W>(System.IO.FileShare o) where U : struct where V : class where W : Ba { int x; if (o is (>= 0)) x = 1; return x; } // CS0165
int M144<T, U, V, W>(System.Security.AccessControl.AceType o) where U : struct where V : class where W : Ba { int x; switch (o) { case >= 0: x = 1; break; } return x; }
int M145<T, U, V, W>(System.Security.AccessControl.AceType o) where U : struct where V : class where W : Ba { int x; if (o is (>= 0)) x = 1; return x; }
int M146<T, U, V, W>(int? o) where U : struct where V : class where W : Ba { int x; switch (o) { case null: x = 1; break; case  int: x = 1; break; } return x; }
int M147<T, U, V, W>(int? o) where U : struct where V : class where W : Ba { int x; if (o is (null) or ( int)) x = 1; return x; }
int M148<T, U, V, W>(int? o) where U : struct where V : class where W : Ba { int x; switch (o) { case { }: x = 1; break; case  null: x = 1; break; } return x; }
int M149<T, U, V, W>(int? o) where U : struct where V : class where W : Ba { int x; if (o is ({ }) or ( null)) x = 1; return x; }
int M150<T, U, V, W>(int? o) where U : struct where V : class where W : Ba { int x; switch (o) { case (int or 1) and var k: x = 1; break; case  null: x = 1; break; } return x; }
int M152<T, U, V, W>(IComparable o) where U : struct where V : class where W : Ba { int x; switch (o) { case int or string or null: x = 1; break; case  not (int or string): x = 1; break; } return x; }
int M153<T, U, V, W>(IComparable o) where U : struct where V : class where W : Ba { int x; if (o is (int or string or null) or ( not (int or string))) x = 1; return x; }
int M154<T, U, V, W>(byte o) where U : struct where V : class where W : Ba { int x; switch (o) { case 1 or > 1 or 0: x = 1; break; } return x; }
int M155<T, U, V, W>(byte o) where U : struct where V : class where W : Ba { int x; if (o is (1 or > 1 or 0)) x = 1; return x; }
}
