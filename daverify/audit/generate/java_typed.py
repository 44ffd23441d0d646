"""Writes Java methods in which a type, an inherited name or a rule of Java 22 to 25 decides.

Each program gets its own overloads and its own class hierarchy. The writer makes sure that a call is never
ambiguous, but does not know which method it means: only the compiler and daverify work that out.
"""

import re
from collections.abc import Set
from random import Random

from daverify.audit.generate.java import HELPERS, PARAMETERS, JavaWriter
from daverify.audit.generate.sketch import Sketch
from daverify.audit.generate.writer import (
    Choice,
    Code,
    Condition,
    ConditionWriter,
    Position,
    StatementWriter,
    Variable,
    braced,
)

_TYPED_HELPERS = {
    "Token": "sealed interface Token permits Coin { }",
    "Coin": "enum Coin implements Token { HEAD, TAIL; Token up() { return this; } }",
    "token": "static Token token;",
    "coin": "static Coin coin;",
    "Box": "record Box<T>(T item) { }",
    "same": "static <T> T same(T v) { return v; }",
    "either": "static <T> T either(T one, T other) { return one; }",
    "apply": "static <A, B> B apply(A v, java.util.function.Function<? super A, B> f) { return null; }",
}
# For each argument of `_ARGUMENTS`, those of these that apply have a most specific one.
_OVERLOADS = ("int", "long", "double", "Integer", "Number", "String", "CharSequence", "int...")
_ARGUMENTS = (
    "{}",
    "(long) {}",
    "(char) {}",
    "(float) {}",
    "(Integer) {}",
    '"" + {}',
    "(Object) {}",
    "same({})",
)
# Each is of the enum's type or of its interface's, as its operands are.
_SELECTORS = (
    "same({})",
    "either({}, {})",
    "(b ? {} : {})",
    "new Box<>({}).item()",
    "java.util.List.of({}, {}).get(0)",
    "java.util.Optional.of({}).get()",
    "java.util.stream.Stream.ofNullable({}).findFirst().orElseThrow()",
    "java.util.Map.entry(1, {}).getValue()",
    "new java.util.ArrayDeque<>(java.util.Collections.singleton({})).pop()",
    "(switch (n) {{ case 0 -> {}; default -> {}; }})",
    "((Token) {})",
    "((Coin) {})",
)
_LABELS = ["case Coin.HEAD", "case Coin.TAIL"]


class TypedJavaWriter(JavaWriter):
    def __init__(self, random: Random, features: Set[str]) -> None:
        super().__init__(random, features)
        self._mode = self.pick(True, False, None)
        self._hidden: dict[str, str] = {}
        # The final field, while a prologue is written: there it may be assigned, but not read.
        self._early: Variable | None = None

    def write(self, class_name: str) -> Sketch:
        if self.knows("constructor-prologue") and self.chance(0.25):
            sketch = self._with_prologue(class_name)
        else:
            sketch = super().write(class_name)
        head, *members = sketch.lines
        helpers = _TYPED_HELPERS | self._hierarchy()
        needed = [name for name in helpers if name in sketch.mentions(members)]
        for name in needed:
            needed += [
                word
                for word in dict.fromkeys(re.findall(r"\w+", helpers[name]))
                if word in helpers and word not in needed
            ]
        imports = ["import module java.base;"] if "Spliterator" in sketch.mentions(members) else []
        sketch.lines = [
            *imports,
            head,
            *[f"    {text}" for name, text in helpers.items() if name in needed],
            *members,
        ]
        return sketch

    def compound_statements(self) -> dict[StatementWriter, Choice]:
        return super().compound_statements() | {
            self.typed_switch: Choice(9, "case-pattern"),
            self.bound_selector: Choice(4, "record-pattern"),
            self.lambda_selector: Choice(3, "case-pattern"),
            self.heir: Choice(3, "lambda"),
            self.hidden_string: Choice(0.7, "lambda"),
            self.binding_after_loop: Choice(2, "case-pattern"),
            self.unnamed: Choice(1, "unnamed-variable"),
            self.primitive_switch: Choice(2, "primitive-pattern"),
        }

    def operators(self) -> dict[ConditionWriter, Choice]:
        return super().operators() | {
            self.typed_conditional: Choice(7),
            self.typed_arms: Choice(2, "switch-expression"),
        }

    def atoms(self) -> dict[ConditionWriter, Choice]:
        return super().atoms() | {
            self.inherited_constant: Choice(1.5),
            self.imported_constant: Choice(0.5, "constructor-prologue"),  # Both came with Java 25.
        }

    # Declarations

    def _hierarchy(self) -> dict[str, str]:
        """`Low` extends `High`, and the two share out the overloads of `test` and `pick`."""
        members: dict[str, list[str]] = {"High": ["static final boolean MODE = true;"], "Low": []}
        if self._mode is not True:
            members["Low"].append(
                "static boolean MODE;" if self._mode is None else "static final boolean MODE = false;"
            )
        for name, declared in self._hidden.items():
            for owner in self.random.sample(["High", "Low"], self.pick(0, 1, 1, 2)):
                members[owner].append(f"{self.pick('', 'private ', 'protected ')}{declared} {name};")
        used = self.sketch.mentions(self.sketch.lines)
        for method, value, results in (
            ("test", "true", ("boolean", "Boolean")),
            ("pick", "null", ("Coin", "Token")),
        ):
            for parameter in [*self.random.sample(_OVERLOADS, self.pick(1, 2, 3)), "Object"] * (
                method in used
            ):
                members[self.pick("High", "Low")].append(
                    f"{self.pick(*results)} {method}({parameter} p) {{ return {value}; }}"
                )
        return {
            "High": f"static class High {{ {' '.join(members['High'])} }}",
            "Low": f"static class Low extends High {{ {' '.join(members['Low'])} }}",
        }

    def _overloaded(self, method: str, argument: str) -> str:
        return f"new Low().{method}({self.pick(*_ARGUMENTS).format(argument)})"

    # Conditions

    def _boolean_or_box(self) -> str:
        """It assigns, so that it matters whether its outcomes are joined with those of another."""
        call = self._overloaded("test", f"({self.target()} = n)")
        return self.pick(
            "{}", "{}", "{}", "same({})", "(c ? {} : Boolean.TRUE)", "(boolean) {}", "(Boolean) {}"
        ).format(call)

    def typed_conditional(self, depth: int) -> Condition:
        test, arms = (
            self.condition(0),
            [f"({self.condition(0)} && {self.storing_test(depth)})", self._boolean_or_box()],
        )
        self.random.shuffle(arms)
        return Condition(f"{test} ? {arms[0]} : {arms[1]}")

    def typed_arms(self, depth: int) -> Condition:
        first = f"{self.pick('', '(Boolean) ')}({self.condition(0)} && {self.storing_test(depth)})"
        return Condition(f"switch (n) {{ case 0 -> {first}; default -> {self._boolean_or_box()}; }}")

    def inherited_constant(self, _depth: int) -> Condition:
        return Condition("Low.MODE", self._mode, atomic=True)

    def imported_constant(self, _depth: int) -> Condition:
        return Condition("Spliterator.SIZED > Math.TAU", True)

    # Switches

    def _selector(self, depth: int) -> str:
        if depth == 0:
            return self._overloaded("pick", "n") if self.chance(0.4) else self.pick("token", "coin")
        if self.chance(0.2):
            name = self.fresh("p")
            body = self.pick(
                name, f"(Coin) {name}", f"((Coin) {name}).up()", f"{{ return either({name}, coin); }}"
            )
            return f"apply({self._selector(depth - 1)}, {name} -> {body})"
        form = self.pick(*_SELECTORS)
        return form.format(*[self._selector(depth - 1) for _ in range(form.count("{}"))])

    def _switch_over(self, place: Position, selector: str) -> Code:
        """Whether it is exhaustive is not known here, so the code after it has to be reachable either way."""
        code = self._rules(place, selector, _LABELS, is_exhaustive=True)
        return code if code.completes else Code(braced("if (c)", code), jumps=code.jumps)

    def typed_switch(self, place: Position) -> Code:
        return self._switch_over(place, self._selector(self.pick(0, 1, 1, 2)))

    def bound_selector(self, place: Position) -> Code:
        name, value = self.fresh("t"), self._selector(self.pick(0, 1))
        declaration = self.pick(
            f"var {name} = {value};", f"if (!(new Box<>({value}) instanceof Box(var {name}))) {self.throw}"
        )
        code = self._switch_over(place, name)
        return code._replace(lines=[declaration, *code.lines])

    def lambda_selector(self, place: Position) -> Code:
        name, local, values = (
            self.fresh("t"),
            self.fresh("v"),
            f"java.util.Collections.singleton({self._selector(self.pick(0, 1))})",
        )
        early, self._early = self._early, None
        with self.scope([Variable(local, (local,), capturable=False)]):
            switch = self._switch_over(Position(place.depth + 1, (), in_closure=True), name)
            body = Code([f"int {local};", *switch.lines, f"use({self.read()});"])
        self._early = early
        if self.chance(0.3):
            return Code(braced(f"for (var {name} : {values})", body))
        return Code(braced(f"{values}{self.pick('', '.stream().limit(1)')}.forEach({name} ->", body, ");"))

    def primitive_switch(self, place: Position) -> Code:
        subject, *labels = self.pick(("b", "case true", "case false"), ("n", "case byte _", "case int _"))
        return self._rules(place, subject, labels, is_exhaustive=True)

    def unnamed(self, place: Position) -> Code:
        if self.chance(0.4):
            return Code([f"int _ = {self.read_or_store('{} = 1')};"])
        return self._rules(place, "o", ["case Integer _, Long _", "case Object _"], is_exhaustive=True)

    # Names

    def heir(self, place: Position) -> Code:
        """A field that the class inherits hides a local."""
        for variable in self.variables:
            if variable.name != "w":
                self._hidden[variable.name] = "int" if variable.parts else "boolean"
        return Code(braced("use(new Low()", Code(braced("void g()", self._closure_body(place))), ");"))

    def hidden_string(self, _place: Position) -> Code:
        """A cast to a type variable makes no constant, whatever the variable's name."""
        local = self.fresh("v")
        store = self.sketch.slot("store", local, f"{local} = 1;", "sink = 1;")
        body = Code([f"int {local}; {store}", f'if ((String) "a" == "a") {local} = 2;', f"use({local});"])
        return Code(
            braced("use(new Object()", Code(braced(f"{self.pick('<String> ', '')}void g()", body)), ");")
        )

    def binding_after_loop(self, _place: Position) -> Code:
        """The jump decides whether `ON` is the constant or the pattern's variable."""
        outer, own = self.fresh("L"), self.fresh("L")
        jump = self.pick("break;", f"break {outer};", f"break {own};", "continue;", self.throw)
        body = self.pick("if (b) {}", "if (b) try {{ {} }} finally {{ throw new Error(); }}").format(jump)
        lines = [f"{own}: while (!(o instanceof Boolean ON)) {body}", f"if (!ON) use({self.read()});"]
        return Code(braced(f"{outer}:", Code(lines)))

    # Prologues

    def target(self) -> str:
        if self._early and self.chance(0.35):
            return self.sketch.slot("store", "w", self.pick(*self._early.parts), "sink")
        return super().target()

    def _closure_body(self, place: Position) -> Code:
        early, self._early = self._early, None
        body = super()._closure_body(place)
        self._early = early
        return body

    def _with_prologue(self, class_name: str) -> Sketch:
        field = self._early = Variable("w", ("w", "this.w"))
        lines = [f"{self._declare(name)};" for name in "xy"[: self.pick(1, 2)]]
        prologue = self.block(Position(1, jumps=()))
        lines += prologue.lines if prologue.completes else braced("if (b)", prologue)
        delegates, self._early = self.chance(0.3), None
        lines.append("this(0L);" if delegates else "super();")
        self.variables.append(field)
        self.exit_needs = [field]
        body = self.block(Position(1))
        lines += body.lines + (self.closing_uses() + self.guards() if body.completes else [])
        members = braced(f"{class_name}({', '.join(self.parameters(PARAMETERS, Code(lines)))})", Code(lines))
        if delegates:
            members.append(f"{class_name}(long l) {{ w = 1; }}")
        elif self.chance(0.5):
            members.insert(0, f"{{ use({self.sketch.slot('read', 'w', 'w', 'sink')}); }}")
        else:
            members.insert(0, f"{{ {self.sketch.slot('store', 'w', 'w', 'sink')} = 1; }}")
        return self.class_around(f"class {class_name}", HELPERS, ["final int w;", *members])
