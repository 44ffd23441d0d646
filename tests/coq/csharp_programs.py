"""Random C# methods with `goto`, local functions and filters, as java_programs.py writes them for Java."""

from tests.coq import java_programs
from tests.coq.java_programs import MARKERS

# .NET runs a filter before the `finally` blocks inside its `try`. The twin tells when that happens.
EARLY_FILTER = "early-filter"
_RUNTIME = """
using System;
using System.Collections.Generic;
class Twins {
    class A : Exception { }
    class B : Exception { }
    static Random random;
    static List<string> events = new();
    static int finalizers;

    static void Tell(string what) { if (events.Count < 60) events.Add("0 " + what); }

    class V(string name) {
        bool assigned, value;
        public bool get() { Tell($"read {name} {(assigned ? "true" : "false")}"); return value; }
        public bool set(bool to) {
            Tell($"store {name} {(assigned ? "true" : "false")}");
            assigned = true;
            MayThrow();
            return value = to;
        }
    }

    static void MayThrow() {
        if (events.Count >= 60) throw new Exception("long enough");
        if (events.Count > MARKERS && random.Next(20) == 0) {
            Tell("exception");
            throw random.Next(2) == 0 ? new A() : new B();
        }
    }

    static bool c(bool marker) { MayThrow(); return random.Next(2) == 0; }
    static int n(bool marker) { MayThrow(); return random.Next(3); }
    static bool Filtering(int outside) { if (finalizers > outside) Tell("EARLY_FILTER"); return true; }

    static void Main(string[] arguments) {
        for (int method = 0; method < int.Parse(arguments[0]); method++)
            for (int run = 0; run < int.Parse(arguments[1]); run++) {
                random = new Random(1000 * method + run);
                events.Clear();
                finalizers = 0;
                try { typeof(Twins).GetMethod("m" + method).Invoke(null, null); } catch (Exception) { }
                Console.WriteLine(method + ";" + string.Join(";", events));
            }
    }
""".replace("MARKERS", str(MARKERS)).replace("EARLY_FILTER", EARLY_FILTER)
_PLAIN = """class Plain {
class A : System.Exception { } class B : System.Exception { }
static bool c(bool marker) => marker; static int n(bool marker) => 0;
"""


def plain_class(count, seed):
    return _PLAIN + "\n".join(Writer(seed, index, False).method() for index in range(count)) + "}"


def twin_class(count, seed):
    return _RUNTIME + "\n".join(Writer(seed, index, True).method() for index in range(count)) + "}"


class Writer(java_programs.Writer):
    functions = ()

    def declare(self, name):
        return f'V {name} = new V("{name}");' if self.twin else f"bool {name};"

    def method(self):
        return f"public {super().method()}"

    def block(self, depth, jumps, least=1):
        """It may have a label anywhere among its statements, and a local function after them."""
        outer = self.variables, self.functions
        opening = [f"{self.call()};"]
        if not self.variables or self.random.random() < 0.3:
            self.variables = [*self.variables, self.fresh("v")]
            opening.append(self.declare(self.variables[-1]))
        label, function = self.fresh("l"), self.fresh("F")
        if has_label := self.random.random() < 0.4:
            jumps = [*jumps, f"goto {label}", f"goto {label}"]
        if has_function := depth > 0 and self.random.random() < 0.3:
            self.functions = (*self.functions, function)
        count = self.random.randint(least, least + 1)
        parts = [f"{self.statement(depth - 1, jumps)} {self.call()};" for _ in range(count)]
        if has_label:
            parts.insert(self.random.randint(0, count), f"{label}: {self.call()};")
        if has_function:
            parts.append(f"void {function}() {self.block(depth - 1, ['return'])}")
        self.variables, self.functions = outer
        return f"{{ {' '.join(opening + parts)} }}"

    def statement(self, depth, jumps):
        choose = self.random.choice
        kinds = ["store", "store", "read", "jump", "jump"] + ["call"] * 2 * bool(self.functions)
        kinds += ["if", "while", "switch", "filter", "filter", "finally", "finally"] * (depth > 0)

        def block(inner=jumps):
            return self.block(depth, inner)

        match choose(kinds):
            case "store":
                return f"{self.store(choose(self.variables), self.condition(0))};"
            case "read":
                return f"c({self.read(choose(self.variables))});"
            case "jump":
                return f"if ({self.condition(1)}) {choose([*jumps, 'throw new A()'])};"
            case "call":
                return f"{choose(self.functions)}();"
            case "if":
                return f"if ({self.condition()}) {block()} else {block()}"
            case "while":
                return f"while ({self.call()} && {self.condition(1)}) {block([*jumps, 'break', 'continue'])}"
            case "switch":
                cases = self.random.sample(["case 0", "case 1", "default"], 2)
                inner = [jump for jump in jumps if not jump.startswith(("goto case", "goto default"))]
                inner += ["break", *[f"goto {case}" for case in cases]]
                sections = " ".join(f"{case}: {block(inner)} break;" for case in cases)
                return f"switch ({self.call('n')}) {{ {sections} }}"
            case "filter":
                return self.filtered(block)
        if self.twin:
            return f"finalizers++; try {block()} finally {{ finalizers--; {block([])} }}"
        return f"try {block()} finally {block([])}"

    def filtered(self, block):
        outside = self.fresh("outside")
        before, tell = (f"int {outside} = finalizers;", f"Filtering({outside}) &&") if self.twin else ("", "")
        text = f"{before} try {block()}"
        for kind in self.random.choice([["(A)"], ["(A)", "(B)"], ["(B)", ""], [""]]):
            text += f" catch {kind} when ({tell} ({self.call()} || {self.condition(1)})) {block()}"
        return text
