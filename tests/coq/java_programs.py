"""Random Java methods, each in a plain form for daverify and as a twin that tells what happens in a run.

In the twin each variable is an object that knows whether it was assigned, so it compiles even if the plain
method is faulty. Each statement and condition first reads a marker variable, which shows where a run is.
"""

import random

MARKERS = 6
_RUNTIME = """
import java.util.*;
public class Twins {
    static class A extends RuntimeException { }
    static class B extends RuntimeException { }
    static Random random;
    static List<String> events = new ArrayList<>();
    static List<Runnable> lambdas = new ArrayList<>();
    static int thread, threads;

    static void tell(String event) { if (events.size() < 60) events.add(thread + " " + event); }

    static class V {
        final String name;
        boolean assigned, value;
        V(String name) { this.name = name; }
        boolean get() { tell("read " + name + " " + assigned); return value; }
        boolean set(boolean to) {
            tell("store " + name + " " + assigned);
            assigned = true;
            mayThrow();
            return value = to;
        }
    }

    static void mayThrow() {
        if (events.size() >= 60) throw new Error("long enough");
        if (events.size() > MARKERS && random.nextInt(20) == 0) {
            tell("exception");
            throw random.nextBoolean() ? new A() : new B();
        }
    }

    static boolean c(boolean marker) {
        if (!lambdas.isEmpty() && random.nextInt(4) == 0) lambdas.get(random.nextInt(lambdas.size())).run();
        mayThrow();
        return random.nextBoolean();
    }

    static int n(boolean marker) { c(marker); return random.nextInt(3); }

    static void later(Runnable lambda) {
        tell("thread");
        int own = ++threads;
        lambdas.add(() -> {
            thread = own;
            tell("thread");
            thread = ++threads;
            lambda.run();
            thread = 0;
        });
    }

    public static void main(String[] arguments) throws Exception {
        for (int method = 0; method < Integer.parseInt(arguments[0]); method++)
            for (int run = 0; run < Integer.parseInt(arguments[1]); run++) {
                random = new Random(new SplittableRandom(1000 * method + run).nextLong());
                events.clear();
                lambdas.clear();
                threads = 0;
                try {
                    Twins.class.getDeclaredMethod("m" + method).invoke(null);
                } catch (java.lang.reflect.InvocationTargetException thrown) { }
                System.out.println(method + ";" + String.join(";", events));
            }
    }
""".replace("MARKERS", str(MARKERS))


def plain_class(count, seed):
    return "class Plain {\n" + "\n".join(Writer(seed, index, False).method() for index in range(count)) + "}"


def twin_class(count, seed):
    return _RUNTIME + "\n".join(Writer(seed, index, True).method() for index in range(count)) + "}"


class Writer:
    """Every jump stands under an `if`, so that javac finds no statement unreachable."""

    def __init__(self, seed, index, twin):
        self.random = random.Random(f"{seed}/{index}")
        self.index = index
        self.twin = twin
        self.count = 0
        self.variables = []

    def fresh(self, prefix):
        self.count += 1
        return f"{prefix}{self.count}"

    def declare(self, name):
        final = self.random.random() < 0.3 and name[0] == "v"
        return f'V {name} = new V("{name}");' if self.twin else f"{'final ' * final}boolean {name};"

    def read(self, name):
        return f"{name}.get()" if self.twin else name

    def store(self, name, value):
        return f"{name}.set({value})" if self.twin else f"{name} = {value}"

    def call(self, function="c"):
        self.count += 1
        return f"{function}({self.read(f'k{self.count % MARKERS}')})"

    def method(self):
        markers = [f"{self.declare(f'k{k}')} {self.store(f'k{k}', 'true')};" for k in range(MARKERS)]
        return f"static void m{self.index}() {{ {' '.join(markers)} {self.block(3, ['return'], 3)} }}"

    def block(self, depth, jumps, least=1):
        outer, parts = self.variables, [f"{self.call()};"]
        if not outer or self.random.random() < 0.3:
            self.variables = [*outer, self.fresh("v")]
            parts.append(self.declare(self.variables[-1]))
        for _ in range(self.random.randint(least, least + 1)):
            parts += [self.statement(depth - 1, jumps), f"{self.call()};"]
        self.variables = outer
        return f"{{ {' '.join(parts)} }}"

    def condition(self, depth=2):
        kinds = ["call", "store", "store", "read", "constant"] + ["!", "&&", "||", "?:"] * (depth > 0)
        match kind := self.random.choice(kinds):
            case "call":
                return self.call()
            case "store":
                return f"({self.store(self.random.choice(self.variables), self.call())})"
            case "read":
                return self.read(self.random.choice(self.variables))
            case "constant":
                return self.random.choice(["true", "false"])
            case "!":
                return f"!{self.condition(depth - 1)}"
            case "?:":
                return "({} ? {} : {})".format(*[self.condition(depth - 1) for _ in range(3)])
        return f"({self.condition(depth - 1)} {kind} {self.condition(depth - 1)})"

    def statement(self, depth, jumps):
        choose = self.random.choice
        kinds = ["store", "store", "read", "jump", "jump", "lambda"]
        if depth > 0:
            kinds += ["if", "while", "endless", "do", "for", "label", "switch", "yield"] + ["try"] * 4
        kind, label = choose(kinds), self.fresh("l")
        looping = [*jumps, "break", "continue", f"break {label}", f"continue {label}"]

        def block(inner=jumps):
            return self.block(depth, inner)

        def test():
            return f"{self.call()} {choose(['&&', '||'])} {self.condition(1)}"

        match kind:
            case "store":
                return f"{self.store(choose(self.variables), self.condition(0))};"
            case "read":
                return f"c({self.read(choose(self.variables))});"
            case "jump":
                return f"if ({self.condition(1)}) {choose([*jumps, 'throw new A()'])};"
            case "lambda":
                return f"later(() -> String.valueOf({self.read(choose(self.variables))}));"
            case "if":
                return f"if ({self.condition()}) {block()} else {block()}"
            case "while":
                return f"{label}: while ({test()}) {block(looping)}"
            case "endless":
                return f"{label}: while (true) {{ if ({self.call()}) break; {block(looping)} }}"
            case "do":
                return f"{label}: do {block(looping)} while ({test()});"
            case "for":
                step = self.store(choose(self.variables), self.call())
                return f"{label}: for ({self.call()}; {test()}; {step}) {block(looping)}"
            case "label":
                return f"{label}: {block([*jumps, f'break {label}'])}"
            case "switch":
                cases = self.random.sample(["case 0", "case 1", "default"], 2)
                sections = " ".join(f"{case}: {block([*jumps, 'break'])}" for case in cases)
                return f"switch ({self.call('n')}) {{ {sections} }}"
            case "yield":
                first = f"case 0 -> {test()};"
                second = f"default -> {{ {block(['yield true', 'yield false'])} yield {self.condition(1)}; }}"
                return f"if (switch ({self.call('n')}) {{ {first} {second} }}) {block()}"
        handlers = choose([["A"], ["A", "B"], ["B", ""], [""], [""]])
        clauses = [f"catch ({each} {self.fresh('e')})" if each else "finally" for each in handlers]
        return f"try {block()} " + " ".join(f"{clause} {block()}" for clause in clauses)
