"""Writes C# methods that compile whatever their slots are set to, apart from errors about assignment."""

from collections.abc import Sequence, Set
from dataclasses import replace
from random import Random

from daverify.audit.generate.sketch import Sketch
from daverify.audit.generate.writer import (
    Choice,
    Code,
    Condition,
    ConditionWriter,
    Position,
    StatementWriter,
    Variable,
    Writer,
    braced,
    chained,
    indented,
)

_HELPERS = {
    "P": "struct P { public int u, v; }",
    "Q": "struct Q { public struct In { public int i, j; } public In w; public int k; }",
    "G": "struct G<T> { public struct None { } public T u; public None v; public int w; }",
    "E": "enum E { A, B }",
    "R": """class R {
    public int K;
    public int this[int i] => i;
    public bool Try(out int v) { v = 1; return true; }
}""",
    "Truth": """class Truth {
    public Truth(int v) { }
    public static bool operator true(Truth t) => true;
    public static bool operator false(Truth t) => false;
    public static Truth operator &(Truth s, Truth t) => s;
    public static Truth operator |(Truth s, Truth t) => s;
}""",
    "Rows": "class Rows { public int Select(System.Func<int, int> f) => 0; }",
    "ON": "const bool ON = true;",
    "TWO": "const int TWO = 2;",
    "sink": "static int sink;",
    "flag": "static bool flag;",
    "Use": "static void Use(object v) { }",
    "Set": "static bool Set(out int v) { v = 1; return true; }",
    "Both": "static bool Both(out int v, int w) { v = w; return true; }",
    "Look": "static void Look(in int v) { }",
    "Bump": "static void Bump(ref int v) { }",
    "Log": '[System.Diagnostics.Conditional("LOGGING")] static void Log(object v) { }',
}
_PARAMETERS = {
    "b": "bool",
    "c": "bool",
    "n": "int",
    "o": "object",
    "a": "int[]",
    "r": "R",
    "d": "System.IDisposable",
    "k": "E",
    "m": "bool?",
    "any": "dynamic",
}
# Each type's int places, how often it is chosen, and the feature that it needs.
_TYPES = {
    "int": (("",), Choice(12)),
    "bool": ((), Choice(1.5)),
    "P": ((".u", ".v"), Choice(2)),
    "Q": ((".k", ".w.i", ".w.j"), Choice(0.7)),
    "G<int>": ((".u", ".w"), Choice(0.4)),
    "(int u, int v)": ((".u", ".v", ".Item1"), Choice(0.6, "tuple")),
}


def _in_switch(place: Position, labels: list[str]) -> Position:
    """`goto case` reaches only the innermost switch."""
    kept = [jump for jump in place.jumps if not jump.startswith(("goto case", "goto default"))]
    return replace(place, jumps=tuple(kept)).inner("break;", *[f"goto {label};" for label in labels])


class CSharpWriter(Writer):
    use = "Use"
    throw = "throw new System.Exception();"
    boolean = "bool"
    constants = (
        *(("default(bool)", False), ("E.A < E.B", True), ("sizeof(int) == 4", True), ("1.5m > 2", False)),
        *(("int.MaxValue > 0", True), ("unchecked((byte) 300) == 44", True), ("(string) null == null", True)),
        *(('string.Empty == ""', None), ("(int?) 1 == 1", None), ("(object) 1 != null", None)),
    )

    def __init__(self, random: Random, features: Set[str]) -> None:
        super().__init__(random, features)
        self._types: dict[str, str] = {}
        self._type = self.swarm({name: choice for name, (_, choice) in _TYPES.items()})
        self._functions: list[str] = []

    def write(self, class_name: str) -> Sketch:
        declared = [self._declare(name) for name in "xyz"[: self.pick(1, 2, 2, 3)]]
        if self.chance(0.25):
            self.variables[0] = self.variables[0]._replace(capturable=False)
            self.exit_needs = self.variables[:1]
        outs = len(self.exit_needs)
        # A local function may be called before its declaration.
        late = [self._function_name()] if self.knows("local-function") and self.chance(0.15) else []
        self._functions += late

        awaits = not outs and self.knows("async") and self.chance(0.06)
        lines = [f"{text};" for text in declared[outs:]]
        lines += self.block(Position(is_async=awaits, can_await=awaits)).lines
        lines += self.closing_uses() + self.guards()
        lines += [line for name in late for line in self._function(name, Position())]
        parameters = self.parameters(_PARAMETERS, Code(lines)) + [f"out {text}" for text in declared[:outs]]
        method = braced(f"static {'async ' * awaits}void F({', '.join(parameters)})", Code(lines))
        return self.class_around(f"class {class_name}", _HELPERS, method)

    def compound_statements(self) -> dict[StatementWriter, Choice]:
        return super().compound_statements() | {
            self.while_statement: Choice(2.5),
            self.do_statement: Choice(2),
            self.for_statement: Choice(1.5),
            self.foreach_statement: Choice(0.7),
            self.switch_statement: Choice(3),
            self.pattern_switch: Choice(1.5, "case-pattern"),
            self.try_statement: Choice(5),
            self.guarded_block: Choice(0.7),
            self.lambda_statement: Choice(1, "lambda"),
            self.local_function: Choice(1.5, "local-function"),
        }

    def simple_statements(self) -> dict[StatementWriter, Choice]:
        return super().simple_statements() | {
            self.update: Choice(1),
            self.maybe_store: Choice(1, "null-conditional"),
            self.deconstruction: Choice(0.5, "tuple"),
            self.creation: Choice(0.5, "null-conditional"),
            self.query: Choice(0.2, "null-conditional"),
            self.switch_value: Choice(0.5, "switch-expression"),
        }

    def operators(self) -> dict[ConditionWriter, Choice]:
        return super().operators() | {
            self.comparison_with_constant: Choice(1),
            self.wrapped: Choice(0.5),
            self.lifted: Choice(0.6, "null-conditional"),
            self.dynamic_operand: Choice(0.3, "dynamic"),
            self.throwing: Choice(0.7, "throw-expression"),
            self.switch_expression: Choice(1.5, "switch-expression"),
        }

    def atoms(self) -> dict[ConditionWriter, Choice]:
        return super().atoms() | {
            self.out_argument: Choice(3),
            self.out_variable: Choice(1, "out-var"),
            self.type_test: Choice(1, "is-pattern"),
            self.null_conditional: Choice(1, "null-conditional"),
            self.user_operator: Choice(0.3, "null-conditional"),
            self.recursive_pattern: Choice(0.7, "pattern-combinator"),
        }

    # Variables

    def _declare(self, name: str, type_name: str = "") -> str:
        type_name = type_name or self._type()
        self._types[name] = type_name
        self.variables.append(Variable(name, tuple(name + part for part in _TYPES[type_name][0])))
        return f"{type_name} {name}"

    def declaration(self, _place: Position) -> Code:
        return Code([f"{self._declare(self.fresh('v'))}{self.initialiser()};"])

    def whole_store(self, variable: Variable) -> str:
        if len(variable.parts) > 1:
            return f"{variable.name} = default({self._types[variable.name]});"
        return super().whole_store(variable)

    # Conditions

    def out_argument(self, _depth: int) -> Condition:
        call = self.pick("Set(out {0})", "Set(out {0})", "Both(out {0}, {1})", "Both(w: {1}, v: out {0})")
        return Condition(call.format(self.target(), self.read() if "{1}" in call else ""), atomic=True)

    def out_variable(self, _depth: int) -> Condition:
        return Condition(f"Set(out {self._declare(self.fresh('v'), 'int')})", atomic=True)

    def type_test(self, _depth: int) -> Condition:
        prefix = self.pick("", "not ", "> 0 and ") if self.knows("pattern-combinator") else ""
        return Condition(f"o is {prefix}{self._declare(self.fresh('v'), 'int')}")

    def recursive_pattern(self, _depth: int) -> Condition:
        forms = [
            *(
                "n is var {}",
                "n is int {}",
                "n is {{ }} {}",
                "n is not (> 0 and var {})",
                "n is (< 0 or >= 0) and var {}",
            ),
            *(
                "o is string {{ Length: var {} }}",
                "r is not {{ K: > 0 and int {} }}",
                "(n, b) is (var {}, true)",
            ),
            *("(n, b) is (var {}, _)", "(n, b) is (int {}, true or false)", "o is not (not int {})"),
            *["a is [var {}, ..]", "a is not [_, int {}]"] * self.knows("list-pattern"),
        ]
        form, name = self.pick(*forms), self.fresh("v")
        self._declare(name, "int")
        return Condition(form.format(name))

    def user_operator(self, _depth: int) -> Condition:
        left, right = (f"new Truth({self.read_or_store('{} = 1')})" for _ in range(2))
        return Condition(
            f"({left} {self.pick('&&', '||')} {right}) ? {self.condition(0)} : {self.condition(0)}"
        )

    def dynamic_operand(self, depth: int) -> Condition:
        operands = [str(self.condition(depth)), "any"]
        self.random.shuffle(operands)
        return Condition(f"({self.pick(' && ', ' || ').join(operands)}) ? true : false")

    def wrapped(self, depth: int) -> Condition:
        operand = self.condition(depth)
        return Condition(
            f"{self.pick('checked', 'unchecked')}({operand.text})", operand.constant, atomic=True
        )

    def lifted(self, depth: int) -> Condition:
        return Condition(
            self.pick("m ?? {}", "m == {}", "((bool?) {}) ?? b", "(m & {}) == true").format(
                self.condition(depth)
            )
        )

    def null_conditional(self, _depth: int) -> Condition:
        endings = ["== true", "!= true", "== false", "!= null", "== null", "?? false", "?? true", "?? b"]
        if self.knows("pattern-combinator"):
            endings += ["is true", "is null", "is not null", "is not false", "is true or null", "is { }"]
        return Condition(f"r?.Try(out {self.target()}) {self.pick(*endings)}")

    def comparison_with_constant(self, depth: int) -> Condition:
        operand = self.short_circuit(depth)
        # A pattern that a constant can never match is an error.
        patterns = operand.constant is None and self.knows("pattern-combinator")
        operator = self.pick("==", "!=", "is", "is not") if patterns else self.pick("==", "!=")
        literal = self.literal(0)
        equal = operand.constant == literal.constant
        constant = None if operand.constant is None else equal == (operator == "==")
        return Condition(f"{operand} {operator} {literal}", constant)

    def throwing(self, depth: int) -> Condition:
        return Condition(f"{self.condition(depth)} ? {self.condition(depth)} : {self.throw.rstrip(';')}")

    def switch_expression(self, depth: int) -> Condition:
        subject, patterns = self.pick(("n", ("0", "1", "_")), ("n", ("0", "_")), ("b", ("true", "false")))
        arms: list[str] = []
        for pattern in patterns:
            with self.scope():
                guard = f" when {self.condition(0)}" if pattern.isdigit() and self.chance(0.4) else ""
                throws = arms and self.chance(0.2)
                result = self.throw.rstrip(";") if throws else self.condition(depth).text
            arms.append(f"{pattern}{guard} => {result}")
        return Condition(f"{subject} switch {{ {', '.join(arms)} }}")

    # Statements

    def block(self, place: Position) -> Code:
        count = self.statement_count(place)
        labelled = self.random.sample(
            range(count + 1), self.pick(0, 1, 1, 2) if place.depth == 0 else self.pick(0, 0, 0, 1)
        )
        labels = {position: self.fresh("L") for position in labelled}
        place = replace(place, jumps=(*place.jumps, *[f"goto {label};" for label in labels.values()]))
        functions = len(self._functions)
        statements: list[list[str]] = []
        with self.scope():
            for _ in range(count):
                calls = self._functions and self.chance(0.3)
                statements.append(self._call() if calls else self.statement(place).lines)
            statements.append([f"Use({self.read()});"] if count in labels or self.chance(0.15) else [])
        del self._functions[functions:]
        written = "\n".join(line for lines in statements for line in lines)
        for position, label in labels.items():
            if f"goto {label};" in written:
                statements[position][0] = f"{label}: {statements[position][0]}"
        return Code([line for lines in statements for line in lines])

    def update(self, place: Position) -> Code:
        variable = self.pick(*self.variables) if self.variables else None
        if variable is None or not variable.parts or self.chance(0.3):
            return Code([f"Log({self.target()} = {self.read()});"])
        operand = self.sketch.slot("read", variable.name, self.pick(*variable.parts), "sink")
        forms = ["{}++;", "{} += 2;", "Bump(ref {});"]
        if self.knows("switch-expression"):
            ref_local = f"ref int {self.fresh('p')} = ref {{}};"
            forms += ["Look(in {});"] + [ref_local] * (not place.is_async and not place.in_closure)
        return Code([self.pick(*forms).format(operand)])

    def maybe_store(self, _place: Position) -> Code:
        forms = [
            "r?.Try(out {});",
            "Use(o ?? ({} = 1));",
            "Use(a?[{} = 0]);",
            "Use(r?.Try(out {}) ?? Set(out {}));",
        ]
        if self.knows("switch-expression"):
            forms.append("o ??= {} = 1;")
        if self.knows("throw-expression"):
            forms.append(f"Use(r?.Try(out {{}}) ?? {self.throw.rstrip(';')});")
        form = self.pick(*forms)
        return Code([form.format(*[self.target() for _ in range(form.count("{}"))])])

    def deconstruction(self, _place: Position) -> Code:
        return Code([f"({self.target()}, {self.target()}) = (1, {self.read()});"])

    def creation(self, _place: Position) -> Code:
        forms = ("new R {{ K = {} }}", "new {{ K = {} }}", '$"{{({})}}"', "r?[{}]", "r[{}]", "new int[{}]")
        operand = self.read() if self.chance(0.5) else f"{self.target()} = 1"
        return Code([f"Use({self.pick(*forms).format(operand)});"])

    def query(self, _place: Position) -> Code:
        with self.scope([variable for variable in self.variables if variable.capturable]):
            return Code(
                [f"Use(from {self.fresh('e')} in new Rows() select {self.target()} = {self.read()});"]
            )

    def switch_value(self, _place: Position) -> Code:
        arms = [
            f"{pattern} => {self.target()} = {self.read()}"
            for pattern in ("E.A", "E.B", "_")[: self.pick(1, 2, 3)]
        ]
        return Code([f"Use(k switch {{ {', '.join(arms)} }});"])

    def _loop_body(self, place: Position) -> Code:
        return self.block(place.inner("break;", "continue;"))

    def while_statement(self, place: Position) -> Code:
        with self.scope():
            return Code(braced(f"while ({self.loop_test().text})", self._loop_body(place)))

    def do_statement(self, place: Position) -> Code:
        with self.scope():
            return Code(braced("do", self._loop_body(place), f" while ({self.loop_test().text});"))

    def for_statement(self, place: Position) -> Code:
        with self.scope():
            start = f"{self.target()} = 0" if self.chance(0.3) else ""
            test = f" {self.condition().text}" if self.chance(0.7) else ""
            step = self.pick("", f" {self.target()} = 1", f" Use({self.read()})")
            return Code(braced(f"for ({start};{test};{step})", self._loop_body(place)))

    def foreach_statement(self, place: Position) -> Code:
        return Code(braced(f"foreach (int {self.fresh('e')} in a)", self._loop_body(place)))

    def switch_statement(self, place: Position) -> Code:
        if self.chance(0.15):
            subject, values = self.pick(
                *[(subject, ["true", "false"]) for subject in ("b", "true")],
                ("m", ["true", "false", "null"]),
                ("k", ["E.A", "E.B"]),
                ('"a"', ['"b"', '"a"']),
            )
            values = values[: self.pick(1, 2, 3, 3)]
        else:
            subject, values = self.pick("n", "n", "n", "1", "TWO"), ["1", "2", "3"][: self.pick(1, 2, 2, 3)]
        labels = [f"case {value}" for value in values]
        if self.chance(0.6):
            labels.insert(self.random.randint(0, len(labels)), "default")
        inner = _in_switch(place, labels)
        lines = [line for label in labels for line in self._section(label, inner)]
        return Code(braced(f"switch ({subject})", Code(lines)))

    def pattern_switch(self, place: Position) -> Code:
        subject, patterns = self.pick(("o", ["int", "null", "string _"]), ("n", ["1", "2"]))
        patterns = [pattern for pattern in patterns if self.chance(0.7)]
        patterns += self.pick([], ["var _"], ["int" if subject == "n" else "object _"])
        if self.knows("pattern-combinator") and self.chance(0.3):
            subject, patterns = self.pick(
                ("n", ["< 0", "0", "> 0"]),
                ("o", ["null", "not null"]),
                ("(b, c)", ["(true, _)", "(_, true)", "(false, false)"]),
            )
        inner = _in_switch(place, [])
        lines: list[str] = []
        for pattern in patterns:
            with self.scope():
                text = self._declare(self.fresh("v"), "int") if pattern == "int" else pattern
                guard = f" when {self.condition(self.pick(0, 1))}" if self.chance(0.5) else ""
                lines += self._section(f"case {text}{guard}", inner)
        if self.chance(0.4):
            lines += self._section("default", inner)
        return Code(braced(f"switch ({subject})", Code(lines)))

    def cases(self, subject: str, patterns: Sequence[str], place: Position) -> Code:
        inner = _in_switch(place, [])
        lines: list[str] = []
        for pattern in patterns:
            with self.scope():
                lines += self._section(f"case {pattern}", inner)
        return Code(braced(f"switch ({subject})", Code(lines)))

    def _section(self, label: str, place: Position) -> list[str]:
        body = self.block(place).lines
        return [f"{label}:", *indented(body + (self.jump(place).lines if self.chance(0.4) else ["break;"]))]

    def try_statement(self, place: Position) -> Code:
        lines = braced("try", self.block(place.inner()))
        catches = self.pick(0, 0, 1, 1, 2)
        for caught in ["(System.ArgumentException)", self.pick("", "(System.Exception)")][2 - catches :]:
            with self.scope():
                filtered = self.knows("catch-filter") and self.chance(0.35)
                head = f"catch {caught} when ({self.condition().text})" if filtered else f"catch {caught}"
                lines = chained(lines, " ".join(head.split()), self.block(place.inner("throw;")))
        if not catches or self.chance(0.4):
            lines = chained(lines, "finally", self.block(replace(place.inner(), jumps=())))
        return Code(lines)

    def guarded_block(self, place: Position) -> Code:
        head = self.pick("lock (o)", "using (d)", "checked", "")
        if self.chance(0.2):
            with self.scope():
                head = f"{self.pick('lock', 'using')} ({self.condition(1)} ? d : null)"
                return Code(braced(head, self.block(replace(place.inner(), can_await=False))))
        return Code(braced(head, self.block(replace(place.inner(), can_await=False))))

    def lambda_statement(self, place: Position) -> Code:
        with self.scope([variable for variable in self.variables if variable.capturable]):
            body = self.block(Position(place.depth + 1, in_closure=True))
        return Code(braced(f"System.Action {self.fresh('f')} = {self.pick('() =>', 'delegate')}", body, ";"))

    def local_function(self, place: Position) -> Code:
        self._functions.append(self._function_name())
        return Code(self._function(self._functions[-1], place) + self._call())

    def _function(self, name: str, place: Position) -> list[str]:
        captured = [variable for variable in self.variables if variable.capturable]
        inner = Position(place.depth + 1, in_closure=True)
        with self.scope(captured):
            if name.startswith("Items"):
                body = self.block(replace(inner, jumps=("yield break;",))).lines
                last = ["yield return 1;", *self.store_statement(inner).lines]
                return braced(f"System.Collections.IEnumerable {name}()", Code(body + last))
            if name.startswith("Test"):
                body = self.block(replace(inner, jumps=("return true;", "return false;"))).lines
                return braced(f"bool {name}()", Code([*body, f"return {self.condition().text};"]))
            awaits = self.chance(0.15)
            return braced(f"{'async ' * awaits}void {name}()", self.block(replace(inner, can_await=awaits)))

    def _function_name(self) -> str:
        """Its stem says what the function returns."""
        return self.fresh(self.pick("Local", "Local", "Local", "Local", "Test", "Items"))

    def statement(self, place: Position) -> Code:
        if place.can_await and self.chance(0.3):
            return Code(["await System.Threading.Tasks.Task.Yield();"])
        return super().statement(place)

    def _call(self) -> list[str]:
        name = self.pick(*self._functions)
        if name.startswith("Test"):
            return [f"Use({self.condition(0)} {self.pick('&&', '||', '|')} {name}());"]
        return [
            f"Use(new System.Action({name}));"
            if name.startswith("Local") and self.chance(0.15)
            else f"{name}();"
        ]
