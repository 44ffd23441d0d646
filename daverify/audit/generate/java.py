"""Writes Java methods that compile whatever their slots are set to, apart from errors about assignment.

Java rejects unreachable statements (JLS 14.22), so each `Code` here says exactly whether it can complete.
"""

from collections.abc import Callable
from dataclasses import replace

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

HELPERS = {
    "ON": "static final boolean ON = true;",
    "TWO": "static final int TWO = 2;",
    "sink": "static int sink;",
    "flag": "static boolean flag;",
    "use": "static void use(Object v) { }",
    "E": "enum E { A, B }",
    "S": "sealed interface S { } record U(int i) implements S { } record V() implements S { }",
    "R": "interface R extends AutoCloseable { void close(); }",
}
PARAMETERS = {
    "b": "boolean",
    "c": "boolean",
    "n": "int",
    "o": "Object",
    "a": "int[]",
    "r": "R",
    "k": "E",
    "s": "S",
}


def _one_line(lines: list[str]) -> str:
    return " ".join(line.strip() for line in lines)


class JavaWriter(Writer):
    use = "use"
    throw = "throw new Error();"
    boolean = "boolean"
    constants = (
        *(("(byte) 200 < 0", True), ("Integer.MAX_VALUE + 1 < 0", True), ("-1 >>> 28 != 15", False)),
        *(('"" + 1.0f + ON == "1.0true"', True), ("1 / 0 > 0", None), ("Boolean.TRUE", None)),
        *(("null == null", None), ("E.A == E.A", None)),
    )

    def write(self, class_name: str) -> Sketch:
        kind = self.random.choices(["method", "constructor", "", "static"], [16, 3, 0.7, 0.7])[0]
        fields = []
        if kind != "method":
            fields.append(f"{'static ' * (kind == 'static')}final int w;")
            self.variables.append(Variable("w", ("w",) if kind == "static" else ("w", "this.w")))
            self.exit_needs = self.variables[:]
        lines = [f"{self._declare(name)};" for name in "xyz"[: self.pick(1, 2, 2, 3) - len(fields)]]
        is_initialiser = kind in ("", "static")
        body = self.block(Position(jumps=()) if is_initialiser else Position())
        if is_initialiser and not body.completes:  # An initialiser must be able to complete.
            body = Code(braced("if (b)", body))
        lines += body.lines + (self.closing_uses() + self.guards() if body.completes else [])
        parameters = self.parameters(PARAMETERS, Code(lines))
        head = f"{class_name if fields else 'static void f'}({', '.join(parameters)})"
        if is_initialiser:
            fields += [f"static {parameter};" for parameter in parameters]
        member = braced(kind if is_initialiser else head, Code(lines))
        return self.class_around(f"class {class_name}", HELPERS, fields + member)

    def compound_statements(self) -> dict[StatementWriter, Choice]:
        return super().compound_statements() | {
            self.loop: Choice(6),
            self.labelled_block: Choice(2.5),
            self.switch_statement: Choice(2.5),
            self.rule_switch: Choice(1, "switch-expression"),
            self.exhaustive_switch: Choice(0.8, "switch-expression"),
            self.switch_value: Choice(1.5, "switch-expression"),
            self.try_statement: Choice(5),
            self.synchronized_statement: Choice(0.3),
            self.lambda_statement: Choice(1, "lambda"),
            self.inner_class: Choice(0.8, "lambda"),
        }

    def simple_statements(self) -> dict[StatementWriter, Choice]:
        return super().simple_statements() | {self.update: Choice(0.7), self.assertion: Choice(1.2)}

    def operators(self) -> dict[ConditionWriter, Choice]:
        return super().operators() | {
            self.switch_condition: Choice(1.2, "switch-expression"),
            self.boxed_conditional: Choice(0.4),
            self.cast: Choice(0.5),
        }

    def atoms(self) -> dict[ConditionWriter, Choice]:
        return super().atoms() | {self.type_test: Choice(0.4, "instanceof-pattern")}

    # Variables

    def _declare(self, name: str) -> str:
        """Only a final variable is captured, since no setting of the slots may cost it that right."""
        final, boolean = self.chance(0.3), self.chance(0.1)
        self.variables.append(Variable(name, () if boolean else (name,), capturable=final))
        return f"{'final ' * final}{'boolean' if boolean else 'int'} {name}"

    def declaration(self, _place: Position) -> Code:
        declared = self._declare(self.fresh("v"))
        # With an initialiser, a final variable could not be a target.
        return Code([f"{declared}{'' if declared.startswith('final') else self.initialiser()};"])

    # Conditions

    def type_test(self, _depth: int) -> Condition:
        name = self.fresh("i")
        return Condition(f"o instanceof Integer {name} && ({self.target()} = {name}) > 0")

    def boxed_conditional(self, depth: int) -> Condition:
        return Condition(f"{self.condition(0)} ? {self.condition(depth)} : Boolean.FALSE")

    def switch_condition(self, depth: int) -> Condition:
        lines = self._switch_expression(Position(2), lambda: self.condition(depth).text)
        return Condition(_one_line(lines))

    def _switch_expression(self, place: Position, result: Callable[[], str]) -> list[str]:
        """The first arm is a plain value, since one result must be reachable. No jump leaves it."""
        subject, first, *labels = self.pick(
            ("n", "case 0", "default"), ("n", "case 0", "case 1", "default"), ("k", "case A", "case B")
        )
        inner = replace(place.inner(), jumps=(), yields=result)
        if self.chance(0.25):
            lines = [f"{first}: yield {result()};"]
            for label in labels:
                body = self.block(inner)
                yields = body.completes and (label == labels[-1] or self.chance(0.5))
                lines += braced(f"{label}:", Code(body.lines + [f"yield {result()};" for _ in range(yields)]))
            return braced(f"switch ({subject})", Code(lines))
        lines = [f"{first} -> {result()};"]
        for label in labels:
            if self.chance(0.5):
                lines.append(f"{label} -> {self.throw if self.chance(0.25) else result() + ';'}")
                continue
            body = self.block(inner)
            lines += braced(f"{label} ->", Code(body.lines + [f"yield {result()};"] * body.completes))
        return braced(f"switch ({subject})", Code(lines))

    # Statements

    def block(self, place: Position) -> Code:
        with self.scope():
            return self._statements(place)

    def _statements(self, place: Position) -> Code:
        lines: list[str] = []
        jumps: frozenset[str] = frozenset()
        for _ in range(self.statement_count(place)):
            code = self.statement(place)
            lines += code.lines
            jumps |= code.jumps
            if not code.completes:
                return Code(lines, completes=False, jumps=jumps)
        return Code(lines + ([f"use({self.read()});"] if self.chance(0.15) else []), jumps=jumps)

    def jump(self, place: Position) -> Code:
        if place.yields is not None and self.chance(0.7):
            return Code([f"yield {place.yields()};"], completes=False)
        return super().jump(place)

    def update(self, place: Position) -> Code:
        mutable = [variable for variable in self.variables if variable.parts and not variable.capturable]
        if not mutable:
            return self.use_statement(place)
        name = self.pick(*mutable).name
        return Code([self.pick("{}++;", "{} += 2;").format(self.sketch.slot("read", name, name, "sink"))])

    def assertion(self, _place: Position) -> Code:
        test = self.condition()
        return Code([f"assert {test.text}{f' : {self.read()}' if self.chance(0.4) else ''};"])

    def loop(self, place: Position) -> Code:
        label = self.fresh("L")
        breaks, continues = {"break;", f"break {label};"}, {"continue;", f"continue {label};"}
        named = [f"break {label};", f"continue {label};"] if self.chance(0.5) else []
        kind = self.pick("while", "while", "do", "do", "for", "for", "each")
        test = Condition("") if kind == "each" else self.loop_test()
        while test.constant is False and kind != "do":  # Its body would be unreachable.
            test = self.loop_test()
        head = {"while": f"while ({test.text})", "each": f"for (int {self.fresh('e')} : a)"}.get(kind, "do")
        if kind == "for":
            start = f"{self.target()} = 0" if self.chance(0.3) else ""
            step = self.pick("", f" {self.target()} = 1", f" use({self.read()})")
            head = f"for ({start};{'' if test.text == 'true' else ' ' + test.text};{step})"
        body = self.block(place.inner("break;", "continue;", *named))
        reaches_test = kind != "do" or body.completes or bool(body.jumps & continues)
        completes = (reaches_test and test.constant is not True) or bool(body.jumps & breaks)
        lines = braced(head, body, f" while ({test.text});" if kind == "do" else "")
        if any(jump in line for jump in named for line in lines):
            lines[0] = f"{label}: {lines[0]}"
        return Code(lines, completes, body.jumps - breaks - continues)

    def labelled_block(self, place: Position) -> Code:
        label = self.fresh("L")
        leave = f"break {label};"
        body = self.block(place.inner(leave, leave))
        lines = braced(f"{label}:", body)
        if self.chance(0.3):
            lines = braced(f"{label}: if ({self.condition().text})", body)
            return Code(lines, jumps=body.jumps - {leave})
        return Code(lines, body.completes or leave in body.jumps, body.jumps - {leave})

    def _case_labels(self) -> list[str]:
        labels = ["case 1", "case 2", "case 3"][: self.pick(1, 2, 2, 3)]
        if self.chance(0.65):
            labels.insert(self.random.randint(0, len(labels)), "default")
        return labels

    def switch_statement(self, place: Position) -> Code:
        labels = self._case_labels()
        lines: list[str] = []
        jumps: frozenset[str] = frozenset()
        with self.scope():  # One scope: a later group sees the variables of an earlier one.
            for label in labels:
                group = self._statements(place.inner("break;"))
                breaks = ["break;"] if group.completes and self.chance(0.6) else []
                lines += [f"{label}:", *indented(group.lines + breaks)]
                jumps |= group.jumps | set(breaks)
        completes = group.completes or "default" not in labels or "break;" in jumps
        head = f"switch ({self.pick('n', 'n', 'n', '1')})"
        return Code(braced(head, Code(lines)), completes, jumps - {"break;"})

    def rule_switch(self, place: Position) -> Code:
        labels = self._case_labels()
        return self._rules(place, "n", labels, is_exhaustive="default" in labels)

    def exhaustive_switch(self, place: Position) -> Code:
        """Covering an enum does not make a statement exhaustive: that takes a pattern or `null`."""
        if not self.knows("case-pattern") or self.chance(0.3):
            return self._rules(place, "k", ["case A", "case B"], is_exhaustive=False)
        if self.chance(0.3):
            return self._rules(place, "k", ["case A", "case B", "case null"], is_exhaustive=True)
        # A guard may not assign, nor name a variable that is not final.
        guarded = [f"case U(int {(name := self.fresh('i'))}) when {name} > 0"] * self.pick(0, 1)
        labels = [*guarded, f"case U {self.fresh('i')}", self.pick("case V()", "default")]
        return self._rules(place, "s", labels, is_exhaustive=True)

    def _rules(self, place: Position, subject: str, labels: list[str], *, is_exhaustive: bool) -> Code:
        rules = {label: self.block(place.inner("break;")) for label in labels}
        lines = [line for label, body in rules.items() for line in braced(f"{label} ->", body)]
        jumps = frozenset[str]().union(*[body.jumps for body in rules.values()])
        completes = any(body.completes for body in rules.values()) or not is_exhaustive or "break;" in jumps
        return Code(braced(f"switch ({subject})", Code(lines)), completes, jumps - {"break;"})

    def switch_value(self, place: Position) -> Code:
        target = self.target()
        head, *rest, close = self._switch_expression(place, self.value)
        return Code([f"{target} = {head}", *rest, f"{close};"])

    def try_statement(self, place: Position) -> Code:
        resource = self.knows("resource") and self.chance(0.15)
        opened = f"{self.condition(1)} ? r : null" if resource and self.chance(0.4) else "r"
        parts = [self.block(place.inner())]
        lines = braced(f"try (R {self.fresh('t')} = {opened})" if resource else "try", parts[0])
        for caught in ["RuntimeException", "Error"][: self.pick(0, 0, 1, 1, 2)]:
            parts.append(self.block(place.inner()))
            lines = chained(lines, f"catch ({caught} {self.fresh('e')})", parts[-1])
        completes = any(part.completes for part in parts)
        jumps = frozenset[str]().union(*[part.jumps for part in parts])
        if (len(parts) > 1 or resource) and self.chance(0.6):
            return Code(lines, completes, jumps)
        finalizer = self.block(place.inner())
        # A finally block that cannot complete swallows every jump through it.
        jumps = finalizer.jumps | jumps if finalizer.completes else finalizer.jumps
        return Code(chained(lines, "finally", finalizer), completes and finalizer.completes, jumps)

    def synchronized_statement(self, place: Position) -> Code:
        body = self.block(place.inner())
        return body._replace(lines=braced("synchronized (o)", body))

    def _closure_body(self, place: Position) -> Code:
        captured = [variable for variable in self.variables if variable.capturable]
        # In an inner class, `this` is another object.
        with self.scope(
            [variable._replace(parts=variable.parts[:1], writable=False) for variable in captured]
        ):
            return self.block(Position(place.depth + 1, in_closure=True))

    def lambda_statement(self, place: Position) -> Code:
        return Code(braced(f"Runnable {self.fresh('f')} = () ->", self._closure_body(place), ";"))

    def inner_class(self, place: Position) -> Code:
        method = Code(
            braced(self.pick("void g()", "void g()", "Runnable g = () ->"), self._closure_body(place))
        )
        method.lines[-1] += ";" * method.lines[0].startswith("Runnable")
        if self.chance(0.5):
            return Code(braced("use(new Object()", method, ");"))
        name = self.fresh("C")
        return Code(braced(f"class {name}", method) + [f"use(new {name}());"] * self.pick(0, 1))
