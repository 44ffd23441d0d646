"""Adds to C# methods what only a type can decide: overloads, operators, conversions, handlers, inheritance.

The declarations are drawn anew for each program, from families in which every choice compiles.
"""

from collections.abc import Mapping, Set
from random import Random

from daverify.audit.generate.csharp import CSharpWriter
from daverify.audit.generate.sketch import Sketch
from daverify.audit.generate.writer import Choice, Code, Condition, ConditionWriter, Position, StatementWriter

_CONDITIONAL = '[System.Diagnostics.Conditional("LOGGING")] '
_SEQUENCE = "System.Collections.Generic.IEnumerable"
_HANDLER = "[System.Runtime.CompilerServices.InterpolatedStringHandler]"

# An argument, parameter types that it fits with no two of them tied, and some that it does not fit.
# `T` is a type parameter, with its constraint after a colon.
_LADDERS = (
    ("1", "int | long | double | object", "string | T: class | Upper"),
    ("1", "byte | ushort | ulong | float", "char | bool"),
    ("300", "short | long? | System.IComparable", "byte | sbyte"),
    ("n", "int | T: struct | long | long? | object", "byte | uint | T[]"),
    ("n + 1L", "long | decimal | System.ValueType", "int | ulong"),
    ("'c'", "char | ushort | int | double", "byte | string"),
    ("m", "bool? | T?: struct | object", "bool | T: struct"),
    ("k", "E | T: struct | System.Enum | System.ValueType", "int | T: class"),
    ("0", "E | E?", "string[]"),
    ("null", "string | System.IComparable | object", "int | T"),
    ("new Lower()", "Lower | T: Upper | Upper | object", "string | T: struct"),
    ("b ? new Lower() : new Upper()", "Upper | T: new() | object", "Lower | int"),
    ("a", f"int[] | T[] | System.Collections.Generic.IList<int> | {_SEQUENCE}<int>", "long[] | object[]"),
    ("new Lower[0]", f"Upper[] | {_SEQUENCE}<Upper> | {_SEQUENCE}<object> | object", "string[] | int"),
    (
        "() => 1",
        "System.Func<int> | System.Func<T> | System.Func<long>",
        "System.Action | System.Func<string>",
    ),
    ("e => e + 1L", "System.Func<int, long> | System.Func<int, double>", "System.Func<int, int> | int"),
    ("new Wrapped()", "Wrapped | int | long | double", "short | string"),
    ('$"{n}"', "string | System.FormattableString", "int | char[]"),
    ("(1, b)", "(int, bool) | (long, bool) | (long, object)", "(int, int) | int"),
)
# A value of the type `{0}`, which has to be inferred.
_RECEIVERS = (
    "new {0}()",
    "new[] {{ new {0}() }}[0]",
    "System.Linq.Enumerable.First(System.Linq.Enumerable.Select(a, e => new {0}()))",
    "new System.Collections.Generic.Dictionary<int, {0}>()[0]",
    "System.Threading.Tasks.Task.Run(() => new {0}()).Result",
    "System.Tuple.Create(n, new {0}()).Item2",
    "(b ? null : new {0}())",
    "new {{ Inner = new {0}() }}.Inner",
)
# Members of a struct with the parameter `p`. In some, a local of that name hides it wherever it is used.
_CAPTURES = (
    "void M() { foreach (var p in p) { } }",
    "void M() { foreach (var p in new int[0]) Use(p); }",
    "object M(object o) { switch (o) { case int p: return p; default: return p; } }",
    "object M(object o) { switch (o) { case int p: return p; default: return o; } }",
    'object M(bool b) { if (b) int.TryParse("", out var p); return p; }',
    "object M() => nameof(p);",
)
_BACKED = (
    "int P { get { int @field = 1; return field + @field; } }",
    "int P { get { int @field = 1; return @field; } }",
)
# Beside a `Length`, only some of these make a type one whose length is known not to be negative.
_INDEXERS = (
    "[int i] => 0;",
    "[object i] => 0;",
    "[int i, int j] => 0;",
    "[int i] { set { } }",
    "[long i] => 0;",
)
_TYPED_HELPERS = {
    "Lower": "class Lower : Upper { }",
    "Upper": "class Upper { }",
    "Wrapped": "struct Wrapped { public static implicit operator int(Wrapped w) => 0; }",
    "Source": "class Source { public T Get<T>(out int v) { v = 1; return default(T); } }",
}


class TypedCSharpWriter(CSharpWriter):
    def __init__(self, random: Random, features: Set[str]) -> None:
        super().__init__(random, features)
        self._declared: list[str] = []

    def class_around(self, head: str, helpers: Mapping[str, str], member: list[str]) -> Sketch:
        used = self.sketch.mentions([*self._declared, *member])
        used |= {"Upper"} if "Lower" in used else set()
        needed = [text for name, text in _TYPED_HELPERS.items() if name in used]
        return super().class_around(head, helpers, [*needed, *self._declared, *member])

    def simple_statements(self) -> dict[StatementWriter, Choice]:
        return super().simple_statements() | {
            self.overloaded_call: Choice(2.5, "switch-expression"),
            self.inherited_call: Choice(1.5, "switch-expression"),
            self.interpolation: Choice(1.5, "improved-rules"),
            self.hidden_field: Choice(0.7, "collection-expression"),  # Both came with C# 12.
        }

    def compound_statements(self) -> dict[StatementWriter, Choice]:
        return super().compound_statements() | {
            self.typed_switch: Choice(1.5, "pattern-combinator"),
            self.length_switch: Choice(0.7, "list-pattern"),
        }

    def operators(self) -> dict[ConditionWriter, Choice]:
        return super().operators() | {self.converted_operands: Choice(1.5, "switch-expression")}

    def atoms(self) -> dict[ConditionWriter, Choice]:
        return super().atoms() | {
            self.compared_access: Choice(1.5, "pattern-combinator"),
            self.inferred_pattern: Choice(1, "pattern-combinator"),
            self.lifted_constant: Choice(0.4, "switch-expression"),
            self.shadowed_constant: Choice(0.7, "switch-expression"),
        }

    def _some(self, options: list[str], least: int = 0) -> list[str]:
        return self.random.sample(options, self.random.randint(min(least, len(options)), len(options)))

    def _maybe(self, text: str) -> str:
        return text if self.chance(0.5) else ""

    def _effect(self) -> str:
        return self.read() if self.chance(0.3) else f"{self.target()} = 1"

    # Calls that may be left out

    def overloaded_call(self, _place: Position) -> Code:
        name = self.fresh("Note")
        argument, fitting, others = self.pick(*_LADDERS)
        chosen = self._some(fitting.split(" | "), least=1)
        chosen += self._some(others.split(" | "))
        signatures = {kind: bound for kind, _, bound in (each.partition(": ") for each in reversed(chosen))}
        for kind, bound in signatures.items():
            is_generic = kind[0] == "T" or "<T>" in kind
            constraint = f" where T : {bound}" if bound else ""
            head = f"static void {name}{'<T>' * is_generic}(int v, {kind} w){constraint}"
            self._declared.append(f"{self._maybe(_CONDITIONAL)}{head} {{ }}")
        callee = f"(({name}))" if self.chance(0.15) else name  # One pair would be a cast.
        return Code([f"{callee}({self._effect()}, {argument});"])

    def inherited_call(self, _place: Position) -> Code:
        base, heir = self.fresh("Base"), self.fresh("Heir")
        own = self.pick(
            "",
            "public override void Note(int w) { }",
            f"{self._maybe(_CONDITIONAL)}public new void Note(int v) {{ }}",
            f"{self._maybe(_CONDITIONAL)}public void Note(long v) {{ }}",
            f"{self._maybe(_CONDITIONAL)}public void Note(string v) {{ }}",
            f"{self._maybe(_CONDITIONAL)}protected new void Note(int v) {{ }}",
            f"{self._maybe(_CONDITIONAL)}public static void Note(string v) {{ }}",
            "public new int Note;",
        )
        self._declared += (
            f"class {base} {{ {self._maybe(_CONDITIONAL)}public virtual void Note(int v) {{ }} }}",
            f"class {heir} : {base} {{ {own} }}",
        )
        receiver = self.pick(*_RECEIVERS).format(self.pick(heir, heir, base))
        return Code([f"{receiver}.Note({self._effect()});"])

    def interpolation(self, _place: Position) -> Code:
        handler, name = self.fresh("Handler"), self.fresh("Write")
        gate = self.pick(") {", ", out bool go) { go = true;", ", out bool go, int more = 0) { go = true;")
        result = self.pick(
            "public void {} {{ }}", "public bool {} => true;", _CONDITIONAL + "public void {} {{ }}"
        )
        appends = (result.format(each) for each in ("AppendLiteral(string s)", "AppendFormatted(int v)"))
        members = f"public {handler}(int s, int t{gate} }} {' '.join(appends)}"
        self._declared += (
            f"{_HANDLER} struct {handler} {{ {members} }}",
            f"static void {name}({handler} h) {{ }}",
        )
        self._declared += [f"static void {name}(string s) {{ }}"] * self.chance(0.5)
        text = f'$"{self._maybe("a")}{{({self._effect()})}}{self._maybe(f"{{({self._effect()})}}")}"'
        forms = (
            f"{name}(@);",
            f'{name}(@ + $"b");',
            f"{name}(b ? @ : default({handler}));",
            f"Use(({handler}) @);",
            f"Use(new {handler}[] {{ @ }});",
            "Use(@);",
        )
        if self.knows("collection-expression") and self.chance(0.2):
            enumerator = "public System.Collections.IEnumerator GetEnumerator() => null;"
            adding = f"{enumerator} public void Add({handler} h) {{ }}"
            self._declared.append(f"class {handler}s : System.Collections.IEnumerable {{ {adding} }}")
            return Code([f"{{ {handler}s {self.fresh('all')} = [{text}]; }}"])
        return Code([self.pick(*forms).replace("@", text)])

    # Structs

    def hidden_field(self, _place: Position) -> Code:
        """Whether it needs an assignment depends on whether a name in it means a parameter or a field."""
        kind, name = self.fresh("Holder"), self.fresh("h")
        members = [*_CAPTURES, *_BACKED * self.knows("field-keyword")]
        self._declared.append(f"struct {kind}(int[] p) {{ {self.pick(*members)} }}")
        store = self.sketch.slot("store", name, f"{name} = default({kind});", "sink = 1;")
        return Code([f"{{ {kind} {name}; {store} Use({name}); }}"])

    # Operators and conversions

    def converted_operands(self, depth: int) -> Condition:
        """A type that converts from `bool`, and is tested by a conversion or by its own operators."""
        name = self.fresh("Logic")
        members = [f"implicit operator {name}(bool v) => default({name})"]
        is_own = self.chance(0.5)
        if is_own:
            members += [f"bool operator {each}({name} v) => true" for each in ("true", "false")]
            members += [f"{name} operator {each}({name} v, {name} w) => v" for each in "&|"]
        else:
            members.append(f"implicit operator bool({name} v) => true")
        negates = is_own or self.chance(0.5)
        members += [f"{name} operator !({name} v) => v"] * negates
        self._declared.append(f"struct {name} {{ {' '.join(f'public static {each};' for each in members)} }}")
        left = f"{self._maybe('!')}({name}) ({self.condition(depth).text})"
        text = f"{left} {self.pick('&&', '||')} {self.condition(depth)}" if self.chance(0.7) else left
        return Condition(f"({text}) ? {self.pick('true : false', 'b : c')}")

    def compared_access(self, _depth: int) -> Condition:
        name, kind = self.fresh("Value"), self.pick("struct", "class")
        compares = kind == "struct" or self.chance(0.5)
        members = [f"bool operator {each}({name} v, {name} w) => true" for each in ("==", "!=")] * compares
        members.append(f"explicit operator int?({name} v) => 0")
        self._declared.append(f"{kind} {name} {{ {' '.join(f'public static {each};' for each in members)} }}")
        result, others = self.pick(
            (name, ("null", f"new {name}()", f"default({name})")),
            ("int", ("null", "1", "n", "1L", "(int?) n", "new Wrapped()", "default(int?)")),
            ("string", ("null", '"a"', "o", "string.Empty")),
            ("E", ("E.A", "0", "k")),
            ("System.Action", ("null",)),
            ("System.Version", ("null",)),
        )
        access = f"(o as Source)?.Get<{result}>(out {self.target()})"
        if result == name and self.chance(0.3):
            access, others = f"(int?) {access}", ("1", "null")
        sides = [access, self.pick(*others)]
        self.random.shuffle(sides)
        return Condition(self.pick(" == ", " != ").join(sides))

    # Names and patterns

    def shadowed_constant(self, _depth: int) -> Condition:
        base, heir, value = self.fresh("Base"), self.fresh("Heir"), self.chance(0.5)
        own, constant = self.pick(
            ("", True),
            (f"public new const bool Flag = {str(value).lower()};", value),
            ("public static new bool Flag;", None),
            ("private static new bool Flag;", True),
        )
        self._declared += (
            f"class {base} {{ public const bool Flag = true; }}",
            f"class {heir} : {base} {{ {own} }}",
        )
        return Condition(f"{heir}.Flag", constant, atomic=True)

    def lifted_constant(self, _depth: int) -> Condition:
        operand, value = self.pick(("null", True), ("default", None), ("1", None))
        return Condition(f"({self.pick('int?', 'System.Nullable<int>')}) {operand} != 0", value)

    def length_switch(self, place: Position) -> Code:
        name = self.fresh("Row")
        length = self.pick("public int Length => 0;", "public int Length => 0;", "public int Length;")
        self._declared.append(f"struct {name} {{ {length} public int this{self.pick(*_INDEXERS)} }}")
        return self.cases(f"new {name}()", ("{ Length: >= 0 }",), place)

    def inferred_pattern(self, _depth: int) -> Condition:
        """Whether it can fail depends on whether the operand is nullable."""
        each = self.fresh("e")
        operand = self.pick(
            f"System.Linq.Enumerable.Sum(a, {each} => {self.pick(each, f'(int?) {each}')})",
            f"System.Linq.Enumerable.Max(a, {each} => b ? {each} : {self.pick('0', 'default(int?)')})",
            f"a{self._maybe('?')}.Length",
            f"(n + {self.pick('new Wrapped()', 'default(Wrapped?)', 'null', '1')})",
            f"(r?.K ?? {self.pick('n', 'r?.K', 'o')})",
        )
        return Condition(f"{operand} is {self._declare(self.fresh('v'), 'int')}")

    def typed_switch(self, place: Position) -> Code:
        """Cases that cover every value, or that only seem to."""
        base, heir = self.fresh("Base"), self.fresh("Heir")
        own = self.pick("", "public override bool P => true;", "public new bool P => true;")
        apart = "public void Deconstruct(out bool s, out int t) { s = true; t = 0; }"
        self._declared += (
            f"class {base} {{ public virtual bool P => true; {apart} }}",
            f"class {heir} : {base} {{ {own} {self._maybe(apart.replace('public', 'public new'))} }}",
        )
        subject, patterns = self.pick(
            (f"o as {heir}", ("null", f"{base} {{ P: true }}", "{ P: false }")),
            (f"o as {heir}", ("null", f"{base}(true, _)", "(false, _)")),
            (f"o as {self.pick(base, heir)}", ("null", f"{heir} _")),
            (f"new G<{self.pick('bool', 'bool?', 'object')}>().u", ("true", "false")),
            (f"new G<{self.pick('byte', 'sbyte', 'int')}>().u", ("0", "> 0")),
            ("o", (f"not {heir}", f"not {self.pick('System.IDisposable', 'System.Array', 'string')}")),
        )
        return self.cases(subject, patterns, place)
