"""The pieces of `early_programs`. `$v` is an object, `$s` a statement, `$c` a class and `$f` its field.

A "value" gives its object back by some detour. A "use" may run the object's code. What is "around" a
statement may run it, now or later.
"""

_VALUES = [
    "T.same($v)",
    "new R[] { $v }[0]",
    "(R) (Object) $v",
    "T.go() ? $v : null",
    "new Box($v).held",
    "new Box($v).get()",
]
_USES = [
    "{ R r@ = $v; if (r@ != null) r@.m$m(); }",
    "{ R r@ = $v; if (r@ != null) r@.m$m(); }",
    "$c.s($v);",
    "T.slot = $v;",
    "new Box($v);",
    "new Box($v).use();",
    'T.text("" + $v);',
    "{ Box b@ = new Box(null); Box c@ = b@; b@.held = $v; c@.use(); }",
    "{ R r@ = null; for (int i@ = 0; i@ < 2; i@++) { if (r@ != null) r@.m$m(); r@ = $v; } }",
    "{ R[] a@ = new R[1]; T.put(a@, $v); $c.s(a@[0]); }",
    "T.runAll();",
]
_AROUND = [
    "if (T.go()) $s",
    "for (int i@ = 0; i@ < 2; i@++) if (i@ == 1) $s",
    "try { T.fail(); } catch (Exception) $s",
    "try { T.go(); } finally $s",
    "switch (T.fuel) { case -1: break; default: $s break; }",
    "if ($c.y$c != null) $s",
]
_COMMON = """
class Box {
    public R held;
    public Box(R r) { held = r; }
    public R get() { return held; }
    public void use() { if (held != null) held.m0(); }
}
$classes
class T {
    public static int fuel;
    public static R slot;
    public static BOOL go() { return fuel++ < 40; }
    public static R same(R r) { return r; }
    public static void put(R[] all, R r) { all[0] = r; }
    public static String text(String s) { return s; }
"""

_JAVA = {
    "value": [
        *_VALUES,
        "Arrays.<R>asList(new R[] { $v }).get(0)",
        "Optional.<R>ofNullable($v).orElse(null)",
        "((Supplier<R>) () -> $v).get()",
        "new java.util.concurrent.atomic.AtomicReference<R>($v).get()",
        "new Pair(null, $v).second()",
        "switch (T.fuel) { case -1 -> null; default -> $v; }",
        'Collections.<String, R>singletonMap("k", $v).values().iterator().next()',
    ],
    "use": [
        *_USES,
        "new HashSet<R>().add($v);",
        "{ List<R> l@ = new ArrayList<>(); l@.add($v); for (R r@ : l@) $c.s(r@); }",
        "{ List<R> l@ = new ArrayList<>(); l@.add($v); l@.forEach($c::s); }",
        "{ List<R> l@ = new ArrayList<>(); l@.add($v); l@.toString(); }",
        '{ Map<String, R> l@ = new HashMap<>(); l@.put("k", $v);'
        " for (var e@ : l@.entrySet()) $c.s(e@.getValue()); }",
        "{ R r@ = $v; if (r@ != null) { Runnable q@ = r@::m$m; q@.run(); } }",
        "{ R r@ = $v; if (r@ != null) r@.new Inner().use(); }",
        "new Pair($v, null).toString();",
        "{ List<R> l@ = new ArrayList<>(); l@.add($v);"
        " l@.stream().filter(r@ -> r@ != null).forEach(R::m$m); }",
        "{ List<R> l@ = new ArrayList<>(); l@.add($v); l@.stream().map(Box::new).forEach(Box::use); }",
        "{ List<R> l@ = new ArrayList<>(); var u@ = Collections.unmodifiableList(l@);"
        " l@.add($v); $c.s(u@.get(0)); }",
        "new StringBuilder().append($v);",
        "try (R r@ = $v) { }",
        "if ((Object) $v instanceof Greeter g@) g@.greet();",
        "if ((Object) new Pair($v, null) instanceof Pair(R r@, R q@)) $c.s(r@);",
        'try { Class.forName("$name.$c"); } catch (ClassNotFoundException e@) { }',
    ],
    "around": [
        *[each.replace("(Exception)", "(RuntimeException e@)") for each in _AROUND],
        "{ Runnable r@ = () -> $s; }",
        "{ Runnable r@ = () -> $s; r@.run(); }",
        "T.later(() -> $s);",
        "List.of(1).forEach(i@ -> $s);",
        "Optional.of(1).map(i@ -> { $s return i@; });",
        'new HashMap<String, String>().computeIfAbsent("k", k@ -> { $s return k@; });',
        "{ Runnable r@ = () -> $s; new Object() { { r@.run(); } }; }",
        "{ Runnable r@ = () -> $s; class L@ { void go() { r@.run(); } } new L@().go(); }",
        "{ Runnable r@ = () -> $s; new Thread(r@).run(); }",
    ],
    "field": ['if ((Object) $v instanceof $c o@) T.see(o@.$f, "instance " + o@.getClass().getSimpleName());'],
    "member": [
        "",
        "{ $t }",
        'public String toString() { $s return ""; }',
        "public int hashCode() { $s return 0; }",
        "public void close() { $s }",
    ],
    "class": ["class $c extends $b {\n    $body\n}"],
    "start": ["try { T.fuel = 0; new $c(); } catch (RuntimeException | LinkageError e) { }"],
    "program": [
        """package $name;
import java.util.*;
import java.util.function.*;
interface Greeter { void m1(); default void greet() { m1(); } }
class R implements Greeter, AutoCloseable {
    public void m0() { } public void m1() { } public void m2() { } public void close() { }
    class Inner { void use() { m2(); } }
}
record Pair(R first, R second) { }"""
        + _COMMON.replace("BOOL", "boolean")
        + """    static Runnable kept;
    static void later(Runnable r) { kept = r; }
    static void runAll() { if (kept != null && go()) kept.run(); }
    static void fail() { throw new IllegalStateException(); }
    static void see(String s, String what) { if (s == null) System.out.println("$name " + what); }
}
public class Start { public static void run() { $starts } }
"""
    ],
}

_CSHARP = {
    "value": [
        *_VALUES,
        "new List<R> { $v }[0]",
        "new R[] { $v }.First()",
        "((Func<R>) (() => $v))()",
        "(1, (R) $v).Item2",
        "new Lazy<R>(() => $v).Value",
        "new Pair(null, $v).Second",
        "(new Pair(null, null) with { First = $v }).First",
        "new Box(null) { held = $v }.held",
        "T.fuel switch { -1 => null, _ => (R) $v }",
        "(R) $v ?? null",
        "new Cell { Held = $v }.Held",
        "(R) (Cell) (R) $v",
        'new Dictionary<string, R> { ["k"] = $v }["k"]',
    ],
    "use": [
        *_USES,
        "new HashSet<R>().Add($v);",
        "((R) $v)?.m$m();",
        "foreach (var r@ in new List<R> { $v }) $c.s(r@);",
        "new List<R> { $v }.ForEach($c.s);",
        '{ List<R> l@ = [$v]; string.Join(",", l@); }',
        "{ R r@ = $v; if (r@ != null) { Action q@ = r@.m$m; q@(); } }",
        "{ T.give($v, out var r@); $c.s(r@); }",
        "{ R r@ = null; ref R q@ = ref r@; q@ = $v; $c.s(r@); }",
        "{ var (r@, q@) = new Pair($v, null); $c.s(r@); }",
        "if (new Pair($v, null) is { First: { } r@ }) r@.m$m();",
        "if ((R) $v is { Size: 1 }) T.go();",
        "foreach (var r@ in T.each($v)) $c.s(r@);",
        'T.text($$"{(R) $v}");',
        "new Pair($v, null).ToString();",
        "using (R r@ = $v) { }",
        "((R) $v).Extended();",
        "T.generic<R>($v);",
    ],
    "around": [
        *_AROUND,
        "{ Action r@ = () => $s; }",
        "{ Action r@ = () => $s; r@(); }",
        "{ Action r@ = null; r@ += () => $s; r@?.Invoke(); }",
        "T.kept += () => $s;",
        "{ l@(); void l@() $s }",
        "{ l@(); async Task l@() { await Task.CompletedTask; $s } }",
        "{ l@().ToList(); IEnumerable<int> l@() { yield return 1; $s } }",
        "new[] { 1 }.Select(i@ => { $s return i@; }).ToList();",
    ],
    "field": ['if ((object) $v is $c o@) T.see(o@.$f, "instance " + o@.GetType().Name);'],
    "member": [
        "",
        "static $c() { }",
        "static $c() { }",
        'public override string ToString() { $s return ""; }',
        "public override int GetHashCode() { $s return 0; }",
        "public override void Dispose() { $s }",
        "public override int Size { get { $s return 0; } }",
    ],
    "class": ["class $c : $b {\n    $body\n}"],
    "start": ["try { T.fuel = 0; new $c(); } catch (Exception) { }"],
    "program": [
        """namespace $name {
using System; using System.Collections.Generic; using System.Linq; using System.Threading.Tasks;
class R : IDisposable {
    public virtual void m0() { } public virtual void m1() { } public virtual void m2() { }
    public virtual void Dispose() { } public virtual int Size => 0;
}
struct Cell {
    public R Held { get; set; }
    public static implicit operator Cell(R r) => new Cell { Held = r };
    public static explicit operator R(Cell c) => c.Held;
}
static class Extensions { public static void Extended(this R r) => r?.m2(); }
record Pair(R First, R Second);"""
        + _COMMON.replace("BOOL", "bool")
        + """    public static event Action kept;
    public static void runAll() { if (go()) kept?.Invoke(); }
    public static void give(R r, out R given) { given = r; }
    public static IEnumerable<R> each(R r) { yield return r; }
    public static void generic<X>(X x) where X : R => x?.m1();
    public static void fail() { throw new InvalidOperationException(); }
    public static void see(String s, String what) { if (s == null) Console.WriteLine("$name " + what); }
}
class Start { public static void run() { $starts } }
}"""
    ],
}
SHAPES = {"java": _JAVA, "csharp": _CSHARP}
