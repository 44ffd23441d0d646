"""Random methods with objects, aliases, calls and collections, and the program that really runs them.

Code is written once, in C#, and a table of words turns it into Java.
"""
# The lines of the other languages read best unbroken.
# ruff: noqa: E501

import re
from collections.abc import Callable, Mapping, Sequence

from benchmarks.run_time_methods import Generated, Writer

_JAVA_WORDS = {
    "bool": "boolean", "sbyte": "byte", "string": "String", "virtual ": "", "override ": "", "readonly": "final",
    " : Box": " extends Box", " is Heir": " instanceof Heir", "System.Exception)": "RuntimeException e)",
    "System.InvalidOperationException": "IllegalStateException", "System.Collections.Generic": "java.util",
    "new List<int>": "new ArrayList<Integer>", "List<int>": "List<Integer>", ".Count": ".size()",
    "new Dictionary<int, int>": "new HashMap<Integer, Integer>", "Dictionary<int, int>": "Map<Integer, Integer>",
    ".Add(": ".add(", ".Clear(": ".clear(", ".ContainsKey(": ".containsKey(", ".Contains(": ".contains(",
    ".RemoveAt(": ".remove(", ".Remove(": ".remove(", "list[0]": "list.get(0)", "map[1]": "map.get(1)",
    "s.Length": "s.length()", "row.Length": "row.length", ".Trim(": ".trim(", ".Equals(": ".equals(",
    "int.Parse": "Integer.parseInt", "System.Math.Max": "Math.max", "foreach": "for", " in ": " : ",
    "System.Action": "Runnable", "() =>": "() ->", "action()": "action.run()", "map[key] = 1": "map.put(key, 1)",
    "System.Random": "Random", ".Next(": ".nextInt(", "System.Console.WriteLine": "System.out.println",
    "Main()": "main(String[] arguments)",
}  # fmt: skip
_WORD = re.compile("|".join(map(re.escape, sorted(_JAVA_WORDS, key=len, reverse=True))))
_IMPORTS = {"csharp": "using System.Collections.Generic; ", "java": "import java.util.*; "}
# All on one line, so that a method's lines are its own.
_CLASSES = """
class Box {
    public int size; public bool on; public Box next; private int marks; public readonly int id;
    public Box(int id) { this.id = id; }
    public virtual int Weight() { return size; }
    public virtual void Touch() { }
    public void Grow(int by) { size += by; }
    public void Mark() { marks++; on = !on; }
    public bool IsMarked() { return marks > 0; }
}
class Heir : Box {
    public Heir() BASE
    public override int Weight() { return ++size; }
    public override void Touch() { on = true; }
}"""
_MEMBERS = """
    static int mode; static Box kept;
    static void Check(int value) { if (value > 2) throw new System.InvalidOperationException(); }
    static void Fail() { throw new System.InvalidOperationException(); }
    static Box Either(bool first, Box one, Box other) { return first ? one : other; }
    static bool IsBig(Box box) { return box != null && box.size > 1; }
    static void Keep(Box box) { kept = box; }
    static void Poke() { if (kept != null) kept.size = 2; }
    static void Empty(List<int> all) { all.Clear(); }
    static void Down(Box box, int depth) { if (depth > 0) Down(box, depth - 1); else box.on = false; }
    static void Do(System.Action action) { action(); }
    static void Note(Dictionary<int, int> map, int key) { map[key] = 1; }
"""
_PARAMETERS = "Box o, Box q, List<int> list, List<int> other, Dictionary<int, int> map, int[] row, string s"
_INTEGERS = """o.size | q.size | o.id | r.size | o.Weight() | o.next.size | mode | list.Count | other.Count | list[0]
 | map.Count | map[1] | row.Length | row[0] | row[n] | s.Length | int.Parse(s) | System.Math.Max(n, o.size)"""
_CONDITIONS = """o.on | q.on | r.on | o == q | r == o | o == null | o.next != null | o.next == q | o is Heir | IsBig(o)
 | IsBig(r) | o.IsMarked() | list.Contains(1) | other.Contains(n) | list.Count == 0 | map.ContainsKey(1)
 | map.ContainsKey(n) | s == null | s.Equals("1") | s.Trim().Length > 0 | kept == null | list == other"""
_UPDATES = """o.size = 1 | q.size = n | r.size++ | o.on = true | q.on = !o.on | r.on = false | o.next = q | r = q | r = o.next
 | r = new Box(1) | r = new Heir() | r = Either(a, o, q) | o.Grow(1) | q.Mark() | r.Touch() | q.Touch() | Keep(q) | Poke()
 | Check(n) | Check(o.size) | mode = 1 | mode++ | list.Add(1) | other.Add(n) | list.RemoveAt(0) | Empty(other) | list.Clear()
 | Note(map, n) | map.Remove(1) | row[0] = 2 | row[m] = 1 | Down(q, 2) | Do(() => o.Mark()) | if (b) Fail()"""
_DRIVER = """
class A {
    static long faults; static int garbage, fuel; static System.Random chance = new System.Random(1);
    static bool a, b, c; static int n, m; static sbyte k; static Box o, q; static List<int> list, other;
    static Dictionary<int, int> map; static int[] row; static string s;
    static void Use(int value) { }
    static int Checked(int bit, bool fine, int value) { if (!fine) faults |= 1L << bit; return value; }
    static int Stored(int value, int first, bool second) { return value; }
    static int Small() { return chance.Next(7) - 2; }
    static bool Coin() { return chance.Next(2) == 0; }
    static Box Any(int depth) {
        if (depth > 2 || chance.Next(12) < depth * 3) return null;
        Box box = chance.Next(4) == 0 ? new Heir() : new Box(Small());
        if (Coin()) box.Mark();
        box.size = Small(); box.on = Coin(); box.next = chance.Next(8) == 0 ? box : Any(depth + 1);
        return box;
    }
    static List<int> Items() { List<int> all = new List<int>(); while (Coin()) all.Add(Small()); return all; }
    static void Shuffle() {
        faults = 0; fuel = 400; garbage = Small(); a = Coin(); b = Coin(); c = Coin(); n = Small(); m = Small();
        k = (sbyte) (chance.Next(9) == 0 ? 127 : Small()); o = Any(chance.Next(2)); q = chance.Next(3) == 0 ? o : Any(0);
        if (o != null && chance.Next(4) == 0) o.next = q;
        list = Items(); other = Coin() ? list : Items(); map = new Dictionary<int, int>();
        while (Coin()) Note(map, Small());
        row = new int[chance.Next(4)]; for (int i = 0; i < row.Length; i++) row[i] = Small();
        s = new string[] { "", " ", "1", "2", "0", "abc", null }[chance.Next(7)];
        mode = Coin() ? 0 : Small(); kept = Coin() ? null : Coin() ? o : q;
    }
    CODE
}"""
_REQUEST = """
    static void R{number}() {{
        long some = 0, every = -1;
        for (int run = 0; run < {runs}; run++) {{
            Shuffle(); {inputs}
            try {{ M{seed}(a, b, c, n, m, k, o, q, list, other, map, row, s); }} catch (System.Exception) {{ }}
            some |= faults; if (fuel >= 0) every &= faults;
        }}
        System.Console.WriteLine(some + " " + every);
    }}"""
_RUNS_OF_A_METHOD, _RUNS_OF_INPUTS = 1500, 20


def in_language(text: str, language: str) -> str:
    if language == "csharp":
        return text.replace("BASE", ": base(0) { }")
    text = text.replace("BASE", "{ super(0); }").replace("Trim().Length", "Trim().length()")
    return _WORD.sub(lambda word: _JAVA_WORDS[word[0]], text)


class ObjectWriter(Writer):
    def __init__(self, seed: int, is_java: bool) -> None:
        super().__init__(seed, is_java)
        self._language = "java" if is_java else "csharp"
        self.more_parameters = f", {in_language(_PARAMETERS, self._language)}"
        # Few of each, so that they meet again.
        self._integers, self._conditions, self._updates = (
            self.random.sample(re.split(r"\s+\| ", in_language(each, self._language)), count)
            for each, count in ((_INTEGERS, 3), (_CONDITIONS, 3), (_UPDATES, 8))
        )

    def integer(self) -> str:
        return self.one(*self._integers) if self.random.random() < 0.4 else super().integer()

    def condition(self, depth: int = 0) -> str:
        if self.random.random() < 0.4:
            return self.one("{}", "!({})").format(self.one(*self._conditions))
        return super().condition(depth)

    def update(self) -> str:
        return f"{{ {self.one(*self._updates)}; }}" if self.random.random() < 0.8 else super().update()

    def loop(self, depth: int, first: Callable[[], str] = str) -> str:
        if self.random.random() < 0.6:
            return super().loop(depth, first)
        self.loops += 1
        head = in_language(
            f"foreach (int i{self.loops} in {self.one('list', 'other', 'row')})", self._language
        )
        self.counters.append(f"i{self.loops}")
        body = self.block(depth, f"«round»{first()}")
        self.counters.pop()
        return f"{head} {body}"

    def idiom(self) -> list[str]:
        """Something may change what the guard looks at."""
        first, *rest = super().idiom()
        return [first, *[self.update() for _ in range(self.random.randint(0, 2))], *rest]

    def body(self) -> str:
        return f"Box r = o; {super().body()}"


def surroundings(language: str) -> str:
    """All that stands before a method, with its class still open."""
    text = in_language(f"{_CLASSES} class A {{ {_MEMBERS}", language)
    return _IMPORTS[language] + " ".join(text.split())


def driver(
    language: str, methods: Mapping[int, Generated], asked: Sequence[tuple[int, Mapping[str, str] | None]]
) -> str:
    """For each method and its inputs, it prints the faults that some run has, and those that every run has.

    The inputs are pasted as daverify prints them. They are for a program that has just started.
    """
    requests = [
        in_language(_REQUEST, language).format(
            number=number,
            seed=seed,
            runs=_RUNS_OF_A_METHOD if inputs is None else _RUNS_OF_INPUTS,
            inputs="" if inputs is None else "mode = 0; kept = null; " + _assignments(inputs),
        )
        for number, (seed, inputs) in enumerate(asked)
    ]
    calls = " ".join(f"R{number}();" for number in range(len(asked)))
    code = [
        in_language(f"{_MEMBERS} public static void Main() {{ {calls} }}", language),
        *requests,
        *[each.recording for each in methods.values()],
    ]
    return _IMPORTS[language] + in_language(_CLASSES + _DRIVER, language).replace("CODE", "\n".join(code))


def _assignments(inputs: Mapping[str, str]) -> str:
    return " ".join(f"{name} = {value};" for name, value in inputs.items())
