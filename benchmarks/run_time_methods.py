"""Random methods over booleans and small integers, each also in a form that records its faults when it runs.

A method is written once, with marks such as «read x». The plain form drops them. The recording form keeps a
flag beside each variable, and sets a bit of `faults` where a mark finds the flag wrong.
"""

import random
import re
from collections.abc import Callable
from typing import NamedTuple

_MARK = re.compile(r"«(\w+) ?([^«»]*)»")
_MOST_SITES = 60
PARAMETERS = ("a", "b", "c", "n", "m", "k")


class Generated(NamedTuple):
    """`sites` gives the bit of each line and column of `plain`, both counted from 0."""

    plain: str
    recording: str
    sites: dict[tuple[int, int], int]


class Writer:
    more_parameters = ""

    def __init__(self, seed: int, is_java: bool) -> None:
        self.random = random.Random(seed)
        self.is_java = is_java
        self.bool, self.small = ("boolean", "byte") if is_java else ("bool", "sbyte")
        self.tracked = ["x", "y"][: self.random.randint(1, 2)]
        # A blank final in Java, and in C# an `out` parameter or the field of a struct.
        if self.random.random() < 0.3:
            self.tracked.append("z" if is_java else self.random.choice(("z", "p.u")))
        self.counters: list[str] = []
        self.conditions: list[str] = []
        self.loops = 0

    def pick(self, *choices: Callable[[], str]) -> str:
        return self.random.choice(choices)()

    def one(self, *choices: str) -> str:
        return self.random.choice(choices)

    def constant(self) -> str:
        return str(self.random.randint(0, 4))

    def integer(self) -> str:
        name = self.one("n", "n", "m", "k", "count", "state", *self.counters * 2)
        if self.random.random() < 0.75:
            return name
        return self.pick(
            lambda: f"{name} {self.one('+', '-', '*')} {self.constant()}",
            lambda: f"{name} {self.one('%', '/')} {self.one('2', '3')}",
            lambda: f"({name} {self.one('&', '|', '^', '>>', '<<')} {self.one('1', '2', '3')})",
            lambda: f"{name} {self.one('+', '-')} {self.one('n', 'm', 'k')}",
            lambda: f"({self.small})({name} + 126)",
            lambda: f"({self.one('a', 'f')} ? {name} : {self.constant()})",
        )

    def condition(self, depth: int = 0) -> str:
        if self.conditions and self.random.random() < 0.35:
            return self.one("{}", "!({})").format(self.one(*self.conditions))
        if depth < 2 and self.random.random() < 0.25:
            operator = self.one("&&", "&&", "||", "||", "^", "==", "&")
            return f"({self.condition(depth + 1)}) {operator} ({self.condition(depth + 1)})"
        made = self.pick(
            lambda: self.one("", "!") + self.one("a", "b", "c", "f", "g"),
            lambda: f"{self.integer()} {self.one('<', '<=', '>', '>=', '==', '!=')} {self.constant()}",
            lambda: f"{self.integer()} {self.one('<', '>', '==')} {self.one('n', 'm', self.constant())}",
        )
        if not re.search(r"\bi\d", made):
            self.conditions.append(made)
        return made

    def store(self, name: str | None = None) -> str:
        return f"«store {name or self.one(*self.tracked)} = {self.integer()}»;"

    def use(self, name: str | None = None) -> str:
        return self.one("Use({});", "Use({});", "total += {};").format(
            f"«read {name or self.one(*self.tracked)}»"
        )

    def block(self, depth: int, first: str = "") -> str:
        statements = [self.statement(depth + 1) for _ in range(self.random.randint(1, 2))]
        return "\n".join(["{", *filter(None, [first]), *statements, "}"])

    def statement(self, depth: int) -> str:
        simple = [self.store, self.store, self.use, self.update, self.jump]
        compound = [self.branch, self.branch, self.branch, self.loop, self.switch, self.attempt]
        if depth > 2 or self.random.random() < 0.3 + 0.2 * depth:
            return self.pick(*simple)
        return self.random.choice(compound)(depth)

    def update(self) -> str:
        return self.pick(
            lambda: f"{self.one('f', 'g')} = {self.one('true', 'false', self.condition())};",
            lambda: self.one("count++;", "count += 2;", "n--;", "k++;", "a = !a;"),
            lambda: f"state = {self.constant()};",
        )

    def jump(self) -> str:
        jumps = ("break;", "continue;") if self.counters else ("«return»;",)
        return f"if ({self.condition()}) {self.one(*jumps)}"

    def branch(self, depth: int) -> str:
        text = f"if ({self.condition()}) {self.block(depth)}"
        return text + (f" else {self.block(depth)}" if self.random.random() < 0.4 else "")

    def loop(self, depth: int, first: Callable[[], str] = str) -> str:
        self.loops += 1
        name, bound = f"i{self.loops}", self.one("2", "3", "5", "n", "n", "m", "(n & 3)")
        self.counters.append(name)
        body = self.block(depth, f"«round»{first()}")
        self.counters.pop()
        return self.one(
            f"for (int {name} = 0; {name} < {bound}; {name}++) {body}",
            f"for (int {name} = {bound}; {name} > 0; {name}--) {body}",
            f"int {name} = 0;\nwhile ({name}++ < {bound}) {body}",
            f"int {name} = 0;\ndo {body} while (++{name} < {bound});",
        )

    def switch(self, depth: int) -> str:
        labels = [f"case {number}:" for number in self.random.sample(range(4), self.random.randint(1, 3))]
        labels += ["default:"] * self.random.randint(0, 1)
        ends = ("break;", "break;", "") if self.is_java else ("break;",)
        sections = [f"{label} {self.block(depth)} {self.one(*ends)}" for label in labels]
        return "\n".join([f"switch ({self.one('n', 'm & 3', 'state', 'n % 3')}) {{", *sections, "}"])

    def attempt(self, depth: int) -> str:
        thrown = "IllegalStateException" if self.is_java else "System.InvalidOperationException"
        caught = "RuntimeException e" if self.is_java else "System.Exception"
        fails = self.one(f"if ({self.condition()}) throw new {thrown}();", "total += 6 / n;")
        handler = self.one(f"catch ({caught})", f"catch ({caught})", "finally")
        inside = "\n".join(self.pick(self.store, self.update) for _ in range(2))
        body = f"{{\n{self.update()}\n{fails}\n{inside}\n}}"
        return f"try {body} {handler} {{ {self.pick(self.store, self.update)} }}"

    def idiom(self) -> list[str]:
        """A store, and a read that something correlated guards."""
        name = self.one(*self.tracked)
        sign, guard = self.random.choice(
            (
                ("f = true;", "f"),
                ("g = false;", "!g"),
                ("count++;", "count > 0"),
                ("state = 3;", "state == 3"),
            )
        )

        def signed_store() -> str:
            return f"if ({self.condition()}) {{ {self.store(name)} {sign} }}"

        test = self.condition()
        return self.random.choice(
            (
                [signed_store(), f"if ({guard}) {self.use(name)}"],
                [self.loop(1, signed_store), f"if ({guard}) {self.use(name)}"],
                [f"if ({test}) {self.store(name)}", f"if ({test}) {self.use(name)}"],
                [f"if ({test}) {self.store(name)}", f"if (!({test})) {self.store(name)}", self.use(name)],
                [self.loop(1, lambda: self.store(name)), f"if (n > 0) {self.use(name)}"],
            )
        )

    def body(self) -> str:
        statements = [self.statement(0) for _ in range(self.random.randint(1, 3))]
        for _ in range(self.random.randint(1, 2)):
            place = 0
            for each in self.idiom():
                place = self.random.randint(place, len(statements))
                statements.insert(place, each)
                place += 1
        start = (
            f"{self.bool} f = false, g = true; int count = 0, state = {self.one('0', '0', 'n')}, total = 0;"
        )
        return "\n".join([start, *statements, "«return»;"])


def generate(seed: int, language: str, writing: type[Writer] = Writer) -> Generated:
    """The method is called `M<seed>`."""
    is_java = language == "java"
    writer = writing(seed, is_java)
    while len(_MARK.findall(body := writer.body())) > _MOST_SITES:
        pass
    boolean, has_z = writer.bool, "z" in writer.tracked
    head = f"static void M{seed}({boolean} a, {boolean} b, {boolean} c, int n, int m, {writer.small} k"
    head += writer.more_parameters
    has_output = has_z and not is_java
    declared = "int x, y; " + ("final int z;" if is_java else "P p;")
    plain = f"{head}{', out int z' if has_output else ''}) {{\n{declared}\n"
    recording = (
        f"{head}) {{\nint x = garbage, y = garbage, z = garbage, pu = garbage, exit = -1;\n"
        f"{boolean} xSet = false, ySet = false, zSet = false, puSet = false;\ntry {{\n"
    )
    sites: dict[tuple[int, int], int] = {}
    pieces = _MARK.split(body)
    for text, kind, operand in zip(pieces[::3], pieces[1::3], pieces[2::3], strict=False):
        plain += text
        bit = sites[plain.count("\n"), len(plain) - plain.rfind("\n") - 1] = len(sites)
        name, _, value = operand.replace("p.u", "pu").partition(" = ")
        may_store = "!zSet" if is_java and name == "z" else "true"
        plain += "return" if kind == "return" else operand
        recording += (
            text
            + {
                "read": f"Checked({bit}, {name}Set, {name})",
                "store": f"{name} = Stored({value}, Checked({bit}, {may_store}, 0), {name}Set = true)",
                "return": f"if (Stored(0, exit = {bit}, true) == 0) return",
                "round": "if (--fuel < 0) return;",
            }[kind]
        )
        if kind == "round":
            del sites[next(reversed(sites))]
    last = f"if (exit >= 0) Checked(exit, {'zSet' if has_output else 'true'}, 0);"
    return Generated(
        f"{plain}{pieces[-1]}\n}}", f"{recording}{pieces[-1]}\n}} finally {{ {last} }}\n}}", sites
    )
