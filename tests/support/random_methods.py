"""Random C# methods dense in goto, loops, switch and try/finally, as small tuples and as text."""

import random
from typing import NamedTuple

VARIABLES = "wxyz"


class Context(NamedTuple):
    labels: tuple = ()
    jumps: tuple = ("return",)
    cases: int = 0


class Generator:
    def __init__(self, seed, paper_only=False):
        self.random = random.Random(seed)
        self.paper_only = paper_only
        self.label_count = 0

    def method(self):
        return self.block(4, Context(), least=3)

    def condition(self, depth=2):
        choose = self.random.choice
        kind = choose(["flag", "store", "store", "constant", "read"] + ["!", "&&", "||", "?"] * (depth > 0))
        if kind == "constant":
            return kind, choose([True, False])
        if kind in ("flag", "store", "read"):
            return kind, choose(VARIABLES)
        operands = [self.condition(depth - 1) for _ in range({"!": 1, "?": 3}.get(kind, 2))]
        if self.paper_only:  # The paper folds `true || e` whatever e does, which no path does.
            operands = [("flag", "") if operand[0] == "constant" else operand for operand in operands]
        return kind, *operands

    def block(self, depth, context, least=1):
        labels = [f"L{self.label_count + n}" for n in range(self.random.choice([0, 0, 1, 1, 2]))]
        self.label_count += len(labels)
        inner = context._replace(labels=(*context.labels, *labels))
        statements = [self.statement(depth - 1, inner) for _ in range(self.random.randint(least, least + 2))]
        for label in labels:
            statements.insert(self.random.randint(0, len(statements)), ("label", label))
        return "block", statements

    def statement(self, depth, context):
        kinds = ["assign"] * 3 + ["use", "jump", "guarded jump", "guarded jump"]
        if depth > 0:
            kinds += ["if", "while", "finally", "finally", "catch"]
            kinds += [] if self.paper_only else ["do", "switch", "switch"]
        looping = context._replace(jumps=(*context.jumps, "break", "continue"))
        match kind := self.random.choice(kinds):
            case "assign" | "use":
                return kind, self.random.choice(VARIABLES)
            case "jump":
                return self.jump(context)
            case "guarded jump":
                return "if", self.condition(1), ("block", [self.jump(context)]), ("block", [])
            case "if":
                return kind, self.condition(), self.block(depth, context), self.block(depth, context)
            case "while" | "do":
                return kind, self.condition(), self.block(depth, looping)
            case "catch":
                return kind, self.block(depth, context), self.block(depth, context)
            case "finally":  # No jump may leave a finally block.
                return kind, self.block(depth, context), self.block(depth, Context(jumps=()))
        count = self.random.randint(1, 3)
        inner = context._replace(jumps=(*context.jumps, "break"), cases=count)
        ends = [self.jump(inner._replace(jumps=(*inner.jumps, "break", "break"))) for _ in range(count)]
        sections = [("block", [self.block(depth, inner), end]) for end in ends]
        return "switch", sections, self.random.random() < 0.5

    def jump(self, context):
        gotos = [f"goto {label}" for label in context.labels] * 2
        gotos += [f"goto case {number}" for number in range(context.cases)]
        return "jump", self.random.choice([*gotos, *context.jumps, "throw null"])


def condition_text(condition):
    kind, *parts = condition
    if kind in ("flag", "store", "read", "constant"):
        forms = {"flag": "Flag()", "store": "({} = 1) > 0", "read": "{} > 0", "constant": "{}"}
        return forms[kind].format(str(parts[0]).lower())
    forms = {"!": "!({})", "&&": "({} && {})", "||": "({} || {})", "?": "({} ? {} : {})"}
    return forms[kind].format(*map(condition_text, parts))


class Program:
    """The text, with a statement on each line. `lines` has the line of each, by the `id` of its tuple."""

    def __init__(self, body):
        self.body = body
        self.lines = {}
        self.rows = ["class A {", "static bool Flag() { return true; } static void Use(int v) { }"]
        self.rows += ["static void M(int n) {", f"int {', '.join(VARIABLES)};"]
        self.write(body)
        self.text = "\n".join([*self.rows, "} }"])

    def write(self, *parts):
        for part in parts:
            if isinstance(part, str):
                self.rows.append(part)
            else:
                self.lines[id(part)] = len(self.rows) + 1
                self.write(*self.layout(part))

    @staticmethod
    def layout(statement):
        match statement:
            case "block", statements:
                return ["{", *statements, "}"]
            case "if", test, then, otherwise:
                return [f"if ({condition_text(test)})", then, "else", otherwise]
            case "while", test, body:
                return [f"while ({condition_text(test)})", body]
            case "do", test, body:
                return ["do", body, f"while ({condition_text(test)});"]
            case "catch" | "finally" as keyword, body, handler:
                return ["try", body, keyword, handler]
            case "switch", sections, has_default:
                labels = [f"case {number}:" for number in range(len(sections))]
                labels[-1] += " default:" * has_default
                return [
                    "switch (n) {",
                    *[part for pair in zip(labels, sections, strict=True) for part in pair],
                    "}",
                ]
        forms = {"assign": "{} = 1;", "use": "Use({});", "label": "{}: ;", "jump": "{};"}
        return [forms[statement[0]].format(statement[1])]
