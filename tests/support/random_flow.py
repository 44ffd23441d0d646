"""Random methods whose only possible errors are those of flow analysis. Each statement has its own line."""

import random


class Flow:
    """What both languages share. `jumps` are the statements that may leave the place being written."""

    conditions = ("b", "b", "n > 1", "true", "false", "ON", "!ON", "true || b", "b && false", "(1 < 2)")

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.names = iter(range(10**6))

    def pick(self, *options):
        return self.random.choice(options)

    def test(self):
        return self.pick(*self.conditions)

    def statements(self, depth, jumps):
        return "\n".join(self.statement(depth - 1, jumps) for _ in range(self.pick(0, 1, 1, 1, 2, 2, 3)))

    def block(self, depth, jumps):
        return f"{{\n{self.statements(depth, jumps)}\n}}"

    def statement(self, depth, jumps):
        if depth <= 0 or self.random.random() < 0.3:
            return self.pick(*self.simple, *jumps)
        return self.pick(*[getattr(self, name) for name in dir(self) if name.startswith("write_")])(
            depth, jumps
        )

    def write_if(self, depth, jumps):
        otherwise = self.pick("", f" else {self.block(depth, jumps)}")
        return f"if ({self.test()}) {self.block(depth, jumps)}{otherwise}"

    def write_loop(self, depth, jumps):
        body, test = self.block(depth, [*jumps, "break;", "continue;"]), self.test()
        return self.pick(
            f"while ({test}) {body}",
            f"do {body} while ({test});",
            f"for (;{self.pick('', test)};) {body}",
            self.each.format(next(self.names)) + body,
        )

    def write_try(self, depth, jumps):
        catch = f" {self.catch()} {self.block(depth, jumps)}"
        last = f" finally {self.block(depth, self.in_finally(jumps))}"
        return f"try {self.block(depth, jumps)}" + self.pick(catch, last, catch + last)


class CSharpFlow(Flow):
    suffix = ".cs"
    simple = ("n++;", "n++;", ";", "throw null;", "n = b ? throw null : 1;")
    each = "foreach (var e{} in new int[n]) "

    def source(self, count):
        heads = ["int M{0}(bool b, int n)", "int M{0}(bool b, int n)", "async Task<int> M{0}(bool b, int n)"]
        methods = [f"{self.pick(*heads).format(i)}\n{self.block(4, ['return 1;'])}" for i in range(count)]
        return (
            "using System; using System.Threading.Tasks;\nclass A { const bool ON = true;\n"
            + "\n".join(methods)
            + "}"
        )

    def catch(self):
        return self.pick("catch", f"catch when ({self.test()})")

    def in_finally(self, jumps):
        return []

    def write_switch(self, depth, jumps):
        value, labels = self.pick(
            ("n", ["case 0:", "case 1: case 2:", "default:"]),
            ("n", ["case < 0:", f"case 0 when {self.test()}:", "case >= 0:"]),
            ("b", ["case true:", "case false:"]),
            ("1", ["case 0:", "case 1:", "default:"]),
        )
        labels = [label for label in labels if self.random.random() < 0.85]
        inner = [jump for jump in jumps if not jump.startswith(("goto case", "goto default"))] + [
            "break;"
        ] * 3
        inner += [f"goto {label[:-1]};" for label in labels if label in ("case 0:", "default:")]
        sections = [f"{label}\n;{self.statements(depth, inner)}\n" for label in labels]
        return f"switch ({value}) {{\n{''.join(sections)}}}"

    def write_label(self, depth, jumps):
        inner = [*jumps, *[f"goto {(label := f'L{next(self.names)}')};"] * 2]
        return f"{{\n{self.statements(depth, inner)}\n{label}: ;\n{self.statements(depth, inner)}\n}}"

    def write_function(self, depth, jumps):
        name, body = f"f{next(self.names)}", self.block(depth, ["return 2;"])
        return self.pick(
            f"int {name}()\n{body}",
            f"Func<int> {name} = () =>\n{body};",
            f"Func<int> {name} = delegate\n{body};",
        )


class JavaFlow(Flow):
    suffix = ".java"
    simple = (
        "f();",
        "f();",
        ";",
        "throw null;",
        "x = 1;",
        "x = 2;",
        "y = 3;",
        "r = () -> f(x);",
        "r = () -> f(y, n);",
        "if ((boolean) (b && ((x = 1) > 0 || true))) throw null;",
        "if (switch (n) { case 1 -> (x = 1) > 0 || true; default -> false; }) throw null;",
        "if (b ? (x = 1) > 0 || true : Boolean.TRUE) throw null;",
        "r = () -> { Runnable made = y::new; };",
    )
    each = "for (int e{} : new int[1]) "

    def source(self, count):
        methods = [
            f"int m{i}(boolean b, int n, Object o) {{ int x; int y{self.pick('', ' = 0')};\n"
            f"{self.statements(4, ['return 1;'])}\n}}"
            for i in range(count)
        ]
        head = (
            "class y { } class A { static final boolean ON = true; Runnable r; int k; void f(int... a) { }\n"
        )
        return head + "\n".join(methods) + "}"

    def catch(self):
        return f"catch (RuntimeException e{next(self.names)})"

    def in_finally(self, jumps):
        return jumps

    def write_switch(self, depth, jumps):
        value, labels = self.pick(
            ("n", ["case 0", "case 1"]),
            ("n", ["case 0", "default"]),
            ("o", ["case String _", "case Object _"]),
        )
        inner = [*jumps, "break;"]
        if self.pick(True, False):
            cases = [f"{label} -> {self.block(depth, inner)}\n" for label in labels]
        else:
            cases = [f"{label}:\n{self.statements(depth, inner)}\n" for label in labels]
        return f"switch ({value}) {{\n{''.join(cases)}}}"

    def write_label(self, depth, jumps):
        label = f"L{next(self.names)}"
        if self.pick(True, False):
            return f"{label}: {self.block(depth, [*jumps, f'break {label};'])}"
        return f"{label}: do {self.block(depth, [*jumps, f'continue {label};'])} while ({self.test()});"

    def write_body(self, depth, jumps):
        body = self.block(depth, [])
        return self.pick(
            f"r = () -> {body};", f"new Object() {{\n{body}\n}};", f"int v{next(self.names)} = 0;"
        )
