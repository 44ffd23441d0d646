"""Writes C# methods that compile whatever their slots are set to, apart from errors about assignment."""

from collections.abc import Set
from dataclasses import replace
from random import Random

from daverify.audit.generate.sketch import Sketch
from daverify.audit.generate.writer import (
    Choice,
    Code,
    Condition,
    ConditionWriter,
    Place,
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
    "R": "class R { public bool Try(out int v) { v = 1; return true; } }",
    "ON": "const bool ON = true;",
    "TWO": "const int TWO = 2;",
    "sink": "static int sink;",
    "flag": "static bool flag;",
    "Use": "static void Use(object v) { }",
    "Set": "static bool Set(out int v) { v = 1; return true; }",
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
}
_PARTS = {"int": ("",), "bool": (), "P": (".u", ".v"), "Q": (".k", ".w.i", ".w.j")}


def _in_switch(place: Place, labels: list[str]) -> Place:
    """`goto case` reaches only the innermost switch."""
    kept = [jump for jump in place.jumps if not jump.startswith(("goto case", "goto default"))]
    return replace(place, jumps=tuple(kept)).inner("break;", *[f"goto {label};" for label in labels])


class CSharpWriter(Writer):
    use = "Use"
    throw = "throw new System.Exception();"

    def __init__(self, random: Random, features: Set[str]) -> None:
        super().__init__(random, features)
        self._types: dict[str, str] = {}
        self._functions: list[str] = []

    def write(self, class_name: str) -> Sketch:
        declared = [self._declare(name) for name in "xyz"[: self.pick(1, 2, 2, 3)]]
        if self.chance(0.25):
            self.variables[0] = self.variables[0]._replace(capturable=False)
            self.exit_needs = self.variables[:1]
        outs = len(self.exit_needs)
        # A local function may be called before its declaration.
        late = [self.fresh("Local")] if self.knows("local-function") and self.chance(0.15) else []
        self._functions += late

        lines = [f"{text};" for text in declared[outs:]] + self.block(Place()).lines
        lines += self.closing_uses() + self.guards()
        lines += [line for name in late for line in self._function(name, Place())]
        parameters = self.parameters(_PARAMETERS, Code(lines)) + [f"out {text}" for text in declared[:outs]]
        method = braced(f"static void F({', '.join(parameters)})", Code(lines))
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
        }

    def operators(self) -> dict[ConditionWriter, Choice]:
        return super().operators() | {
            self.comparison_with_constant: Choice(1),
            self.throwing: Choice(0.7, "throw-expression"),
            self.switch_expression: Choice(1.5, "switch-expression"),
        }

    def atoms(self) -> dict[ConditionWriter, Choice]:
        return super().atoms() | {
            self.out_argument: Choice(3),
            self.out_variable: Choice(1, "out-var"),
            self.type_test: Choice(1, "is-pattern"),
            self.null_conditional: Choice(1, "null-conditional"),
        }

    # Variables

    def _declare(self, name: str, type_name: str = "") -> str:
        type_name = type_name or self.random.choices(list(_PARTS), (12, 1.5, 2, 0.7))[0]
        self._types[name] = type_name
        self.variables.append(Variable(name, tuple(name + part for part in _PARTS[type_name])))
        return f"{type_name} {name}"

    def declaration(self, _place: Place) -> Code:
        return Code([f"{self._declare(self.fresh('v'))};"])

    def whole_store(self, variable: Variable) -> str:
        if len(variable.parts) > 1:
            return f"{variable.name} = new {self._types[variable.name]}();"
        return super().whole_store(variable)

    # Conditions

    def out_argument(self, _depth: int) -> Condition:
        return Condition(f"Set(out {self.target()})", atomic=True)

    def out_variable(self, _depth: int) -> Condition:
        return Condition(f"Set(out {self._declare(self.fresh('v'), 'int')})", atomic=True)

    def type_test(self, _depth: int) -> Condition:
        prefix = self.pick("", "not ", "> 0 and ") if self.knows("pattern-combinator") else ""
        return Condition(f"o is {prefix}{self._declare(self.fresh('v'), 'int')}")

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

    def block(self, place: Place) -> Code:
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

    def update(self, _place: Place) -> Code:
        variable = self.pick(*self.variables) if self.variables else None
        if variable is None or not variable.parts or self.chance(0.3):
            return Code([f"Log({self.target()} = {self.read()});"])
        operand = self.sketch.slot("read", variable.name, self.pick(*variable.parts), "sink")
        return Code([self.pick("{}++;", "{} += 2;", "Bump(ref {});").format(operand)])

    def maybe_store(self, _place: Place) -> Code:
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

    def deconstruction(self, _place: Place) -> Code:
        return Code([f"({self.target()}, {self.target()}) = (1, {self.read()});"])

    def _loop_body(self, place: Place) -> Code:
        return self.block(place.inner("break;", "continue;"))

    def while_statement(self, place: Place) -> Code:
        with self.scope():
            return Code(braced(f"while ({self.loop_test().text})", self._loop_body(place)))

    def do_statement(self, place: Place) -> Code:
        with self.scope():
            return Code(braced("do", self._loop_body(place), f" while ({self.loop_test().text});"))

    def for_statement(self, place: Place) -> Code:
        with self.scope():
            start = f"{self.target()} = 0" if self.chance(0.3) else ""
            test = f" {self.condition().text}" if self.chance(0.7) else ""
            step = self.pick("", f" {self.target()} = 1", f" Use({self.read()})")
            return Code(braced(f"for ({start};{test};{step})", self._loop_body(place)))

    def foreach_statement(self, place: Place) -> Code:
        return Code(braced(f"foreach (int {self.fresh('e')} in a)", self._loop_body(place)))

    def switch_statement(self, place: Place) -> Code:
        if self.chance(0.15):
            subject, values = self.pick("b", "true"), ["true", "false"][: self.pick(1, 2, 2)]
        else:
            subject, values = self.pick("n", "n", "n", "1", "TWO"), ["1", "2", "3"][: self.pick(1, 2, 2, 3)]
        labels = [f"case {value}" for value in values]
        if self.chance(0.6):
            labels.insert(self.random.randint(0, len(labels)), "default")
        inner = _in_switch(place, labels)
        lines = [line for label in labels for line in self._section(label, inner)]
        return Code(braced(f"switch ({subject})", Code(lines)))

    def pattern_switch(self, place: Place) -> Code:
        subject, patterns = self.pick(("o", ["int", "null", "string _"]), ("n", ["1", "2"]))
        patterns = [pattern for pattern in patterns if self.chance(0.7)]
        inner = _in_switch(place, [])
        lines: list[str] = []
        for pattern in patterns + self.pick([], ["var _"], ["int" if subject == "n" else "object _"]):
            with self.scope():
                text = self._declare(self.fresh("v"), "int") if pattern == "int" else pattern
                guard = f" when {self.condition(self.pick(0, 1))}" if self.chance(0.5) else ""
                lines += self._section(f"case {text}{guard}", inner)
        if self.chance(0.4):
            lines += self._section("default", inner)
        return Code(braced(f"switch ({subject})", Code(lines)))

    def _section(self, label: str, place: Place) -> list[str]:
        body = self.block(place).lines
        return [f"{label}:", *indented(body + (self.jump(place).lines if self.chance(0.4) else ["break;"]))]

    def try_statement(self, place: Place) -> Code:
        lines = braced("try", self.block(place.inner()))
        catches = self.pick(0, 0, 1, 1, 2)
        for caught in ["(System.ArgumentException)", self.pick("", "(System.Exception)")][2 - catches :]:
            with self.scope():
                filtered = self.knows("catch-filter") and self.chance(0.35)
                head = f"catch {caught} when ({self.condition().text})" if filtered else f"catch {caught}"
                lines = chained(lines, " ".join(head.split()), self.block(place.inner()))
        if not catches or self.chance(0.4):
            lines = chained(lines, "finally", self.block(replace(place.inner(), jumps=())))
        return Code(lines)

    def guarded_block(self, place: Place) -> Code:
        head = self.pick("lock (o)", "using (d)", "checked", "")
        return Code(braced(head, self.block(replace(place.inner(), can_await=False))))

    def lambda_statement(self, place: Place) -> Code:
        with self.scope([variable for variable in self.variables if variable.capturable]):
            body = self.block(Place(place.depth + 1, in_closure=True))
        return Code(braced(f"System.Action {self.fresh('f')} = {self.pick('() =>', 'delegate')}", body, ";"))

    def local_function(self, place: Place) -> Code:
        self._functions.append(self.fresh("Local"))
        return Code(self._function(self._functions[-1], place) + self._call())

    def _function(self, name: str, place: Place) -> list[str]:
        captured = [variable for variable in self.variables if variable.capturable]
        awaits = self.chance(0.15)
        with self.scope(captured):
            body = self.block(Place(place.depth + 1, in_closure=True, can_await=awaits))
        return braced(f"{'async ' * awaits}void {name}()", body)

    def statement(self, place: Place) -> Code:
        if place.can_await and self.chance(0.3):
            return Code(["await System.Threading.Tasks.Task.Yield();"])
        return super().statement(place)

    def _call(self) -> list[str]:
        name = self.pick(*self._functions)
        return [f"Use(new System.Action({name}));" if self.chance(0.15) else f"{name}();"]
