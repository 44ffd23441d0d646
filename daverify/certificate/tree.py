"""A method's core tree as the text of a certificate's `tree`. docs/theorem.md has the notation.

Pruning looks at the shape of the tree alone, never at what is assigned. It drops code that names no variable
and cannot jump, and keeps every read, store and declaration, in dead code too.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from daverify.ir import tree
from daverify.ir.method import Method, finals, members
from daverify.ir.tree import Label, Node

# A form that fits on a line is its text. A longer one is a list of its opening words and its parts.
Form = str | list["Form"]
Forms = list[Form]

_WIDTH = 72
_MOST_INDENTED = 24
_EITHER_WAY = "?"
_USED_BEFORE_REACHED = frozenset((tree.Labelled, tree.LocalFunction))
_NO_PARENTHESES = str.maketrans("()", "[]")


def tree_text(method: Method, names: Sequence[str], at: Callable[[int], str], format: int) -> str:
    """`names` are the certificate's `variables`, and `at` gives the `line:column` of an offset."""
    if not names:
        return "(routine)"
    assert method.routine is not None
    form = _Pruner(method, names, at, format).method(method.routine)
    pieces = [f"; {' '.join(method.name.split())}\n"]
    if isinstance(form, str):
        pieces.append(form)
    else:
        _lay_out(form, 1, pieces)
    return "".join(pieces)


def _form(head: str, parts: Forms) -> Form:
    width = len(head)
    for part in parts:
        if not isinstance(part, str) or (width := width + 1 + len(part)) > _WIDTH:
            return [head, *parts]
    return f"({' '.join([head, *parts])})"  # type: ignore[list-item]


def _lay_out(form: Forms, depth: int, pieces: list[str]) -> None:
    line = "\n" + " " * min(depth, _MOST_INDENTED)
    pieces.append(f"({form[0]}")
    for part in form[1:]:
        if isinstance(part, str):
            pieces.append(line + part)
        else:
            pieces.append(line)
            _lay_out(part, depth + 1, pieces)
    pieces.append(")")


def _one(forms: Forms, empty: str = "(do)") -> Form:
    return empty if not forms else forms[0] if len(forms) == 1 else _form("do", forms)


class _Pruner:
    """A node is written either as a `test`, or for its `effects`, which are appended to a list."""

    def __init__(self, method: Method, names: Sequence[str], at: Callable[[int], str], format: int) -> None:
        self.format = format
        self.variables = method.variables
        self.names = names
        self.at = at
        self.finals = finals(method.variables)
        self.written: dict[int, str] = {}
        self.labels: dict[Label, int] = {}
        self.tested: set[Label] = set()
        # The end of the block that takes over the declarations of its variables, and those it has taken.
        self.scope_end: int | None = None
        self.taken = 0

    def method(self, routine: tree.Routine) -> Form:
        parts: Forms = [f"(finals {self.set(self.finals)})"] if self.finals else []
        # Format 2 names the outputs only where the rules have no checks for them.
        if self.format == 2 and not routine.checks and (outputs := routine.outputs & ~self.finals):
            parts.append(f"(out {self.set(outputs)})")
        return self.routine("routine", routine, parts)

    def set(self, mask: int) -> str:
        if (text := self.written.get(mask)) is None:
            first, last = (mask & -mask).bit_length() - 2, mask.bit_length() - 2
            if first == last:
                text = self.names[first] if mask else ""
            elif last - first > 2 and mask.bit_count() > last - first:
                text = f"{self.names[first]} .. {self.names[last]}"
            else:
                text = " ".join([self.names[index] for index in members(mask)])
            if "(" in text or ")" in text:
                text = text.translate(_NO_PARENTHESES)
            self.written[mask] = text
        return text

    def label(self, label: Label) -> int:
        return self.labels.setdefault(label, len(self.labels) + 1)

    def if_used(self, label: Label) -> int | str:
        return self.labels.get(label, "-")

    def effects(self, node: Node | None, out: Forms) -> Forms:
        if node is not None:
            _EFFECTS[type(node)](self, node, out)
        return out

    def each(self, nodes: Iterable[Node], out: Forms) -> Forms:
        for node in nodes:
            _EFFECTS[type(node)](self, node, out)
        return out

    def test(self, node: Node) -> Form:
        if rule := _TESTS.get(type(node)):
            return rule(self, node)
        return _one(self.effects(node, []), _EITHER_WAY)

    # Conditions

    def operator(self, head: str, *operands: Node) -> Form:
        parts = [self.test(operand) for operand in operands]
        return _EITHER_WAY if parts.count(_EITHER_WAY) == len(parts) else _form(head, parts)

    def tested_then(self, node: tree.Then) -> Form:
        first, result = self.effects(node.first, []), self.test(node.result)
        return _form("then", [_one(first), result]) if first else result

    def tested_yielding(self, node: tree.Yielding) -> Form:
        self.tested.add(node.label)
        return self.yielding(node)

    def yielding(self, node: tree.Yielding) -> Form:
        return _form(f"yielding {self.label(node.label)}", self.effects(node.body, []))

    def choice(self, test: Node, when_true: Node | None, when_false: Node | None, out: Forms) -> None:
        one, other = self.effects(when_true, []), self.effects(when_false, [])
        if other:
            out.append(_form("if", [self.test(test), _one(one), _one(other)]))
        elif one:
            out.append(_form("if", [self.test(test), _one(one)]))
        else:
            self.effects(test, out)

    # Variables

    def read(self, node: tree.Read, out: Forms) -> None:
        out.append(f"(read {self.set(node.needs)} @{self.at(node.start)})")

    def assign(self, node: tree.Assign, out: Forms) -> None:
        self.effects(node.value, out)
        if node.targets:
            names = self.set(node.targets)
            place = f" @{self.at(node.start)}" if node.targets & self.finals else ""
            if out and out[-1] == f"(declare {names})":
                out[-1] = f"(let {names}{place})"
            else:
                out.append(f"(assign {names}{place})")

    def declare(self, node: tree.Declare, out: Forms) -> None:
        if not node.variables:
            return
        last = self.variables[node.variables.bit_length() - 2]
        if self.scope_end is not None and last.scope_end >= self.scope_end:
            self.taken |= node.variables
        else:
            out.append(f"(declare {self.set(node.variables)})")

    def scope(self, end: int, write: Callable[[], Forms], out: Forms) -> None:
        """A C# variable exists from the start of its block. A `goto` or a local function can tell."""
        outer = self.scope_end, self.taken
        self.scope_end, self.taken = end, 0
        forms = write()
        if self.taken:
            out.append(f"(declare {self.set(self.taken)})")
        out += forms
        self.scope_end, self.taken = outer

    # Statements

    def block(self, node: tree.Block, out: Forms) -> None:
        if _USED_BEFORE_REACHED.isdisjoint(map(type, node.statements)):
            self.each(node.statements, out)
        else:
            self.scope(node.end, lambda: self.each(node.statements, []), out)

    def loop(self, node: tree.Loop, out: Forms) -> None:
        test, body, step = self.test(node.test), self.effects(node.body, []), self.effects(node.step, [])
        if body or step or test != _EITHER_WAY:
            labels = f"{self.if_used(node.break_label)} {self.if_used(node.continue_label)}"
            parts = [test, _one(body), _one(step)] if step else [test, _one(body)]
            out.append(_form(f"{'while' if node.test_first else 'do-while'} {labels}", parts))

    def switch(self, node: tree.Switch, out: Forms) -> None:
        self.effects(node.value, out)
        if any(map(_is_entered_out_of_order, node.sections)):
            self.scope(node.end, lambda: self.sections(node), out)
        else:
            out += self.sections(node)

    def sections(self, node: tree.Switch) -> Forms:
        sections: Forms = []
        for section in node.sections:
            parts: Forms = []
            for case in section.cases:
                head = f"case {self.label(case.label)}" if case.label else "case"
                form = _form(head, [self.test(case.test)] if case.test else [])
                if form != "(case)" or parts[-1:] != [form]:
                    parts.append(form)
            sections.append(_form("section", self.each(_statements(section), parts)))
        head = "exhaustive-switch" if node.exhaustive else "switch"
        return [_form(f"{head} {self.if_used(node.break_label)}", sections)]

    def labelled(self, node: tree.Labelled, out: Forms) -> None:
        out.append(f"(label {self.label(node.label)})")
        self.effects(node.body, out)

    def breakable(self, node: tree.Breakable, out: Forms) -> None:
        first = len(out)
        self.effects(node.body, out)
        if node.label in self.labels:
            out[first:] = [_form(f"breakable {self.labels[node.label]}", out[first:])]

    def yield_value(self, node: tree.Yield, out: Forms) -> None:
        if node.label in self.tested:
            out.append(_form(f"yield {self.label(node.label)}", [self.test(node.value)]))
        else:
            self.effects(node.value, out).append(f"(yield {self.label(node.label)})")

    def return_value(self, node: tree.Return, out: Forms) -> None:
        self.effects(node.value, out).append(_form("return", self.each(node.checks, [])))

    def try_catch(self, node: tree.TryCatch, out: Forms) -> None:
        parts = [_one(self.effects(node.body, []))]
        for catch in node.catches:
            parts.append(_form("catch", self.effects(catch.body, [self.test(catch.test or _ALWAYS)])))
        out.append(_form("try", parts))

    def try_finally(self, node: tree.TryFinally, out: Forms) -> None:
        if finalizer := self.effects(node.finalizer, []):
            out.append(_form("try-finally", [_one(self.effects(node.body, [])), _one(finalizer)]))
        else:
            self.effects(node.body, out)

    # Bodies

    def routine(self, head: str, node: tree.Routine, parts: Forms) -> Form:
        if node.own:
            parts.append(f"(own {self.set(node.own)})")
        if node.outputs and self.format > 2:
            parts.append(f"(out {self.set(node.outputs)})")
        outer, self.scope_end = self.scope_end, None
        self.effects(node.body, parts)
        self.scope_end = outer
        if node.checks:
            parts.append(_form("exit", self.each(node.checks, [])))
        return _form(head, parts)

    def closure(self, node: tree.Closure, out: Forms) -> None:
        if (form := self.routine("lambda", node.routine, [])) != "(lambda)":
            out.append(form)

    def local_function(self, node: tree.LocalFunction, out: Forms) -> None:
        out.append(self.routine(f"function {self.label(node.label)}", node.routine, []))

    def call(self, node: tree.Call, out: Forms) -> None:
        out.append(f"({'call' if node.returns else 'delegate'} {self.label(node.label)})")


def _statements(section: tree.Section) -> Sequence[Node]:
    return section.body.statements if isinstance(section.body, tree.Block) else [section.body]


def _is_entered_out_of_order(section: tree.Section) -> bool:
    return any(case.label for case in section.cases) or not _USED_BEFORE_REACHED.isdisjoint(
        map(type, _statements(section))
    )


_ALWAYS = tree.Constant(0, 0, True)
_TESTS: dict[type[Node], Callable[[_Pruner, Any], Form]] = {
    tree.Constant: lambda _, node: "true" if node.value else "false",
    tree.Not: lambda pruner, node: pruner.operator("not", node.operand),
    tree.And: lambda pruner, node: pruner.operator("and", node.left, node.right),
    tree.Or: lambda pruner, node: pruner.operator("or", node.left, node.right),
    tree.Conditional: lambda pruner, node: pruner.operator(
        "conditional", node.test, node.when_true, node.when_false
    ),
    tree.Then: _Pruner.tested_then,
    tree.Yielding: _Pruner.tested_yielding,
}
_EFFECTS: dict[type[Node], Callable[[_Pruner, Any, Forms], object]] = {
    tree.Constant: lambda pruner, node, out: None,
    tree.Operation: lambda pruner, node, out: pruner.each(node.operands, out),
    tree.Read: _Pruner.read,
    tree.Assign: _Pruner.assign,
    tree.Not: lambda pruner, node, out: pruner.effects(node.operand, out),
    tree.And: lambda pruner, node, out: pruner.choice(node.left, node.right, None, out),
    tree.Or: lambda pruner, node, out: pruner.choice(node.left, None, node.right, out),
    tree.Conditional: lambda pruner, node, out: pruner.choice(
        node.test, node.when_true, node.when_false, out
    ),
    tree.Then: lambda pruner, node, out: pruner.each((node.first, node.result), out),
    tree.Yielding: lambda pruner, node, out: out.append(pruner.yielding(node)),
    tree.Block: _Pruner.block,
    tree.Evaluate: lambda pruner, node, out: pruner.effects(node.expression, out),
    tree.Declare: _Pruner.declare,
    tree.If: lambda pruner, node, out: pruner.choice(node.test, node.then, node.otherwise, out),
    tree.Loop: _Pruner.loop,
    tree.Switch: _Pruner.switch,
    tree.Labelled: _Pruner.labelled,
    tree.Breakable: _Pruner.breakable,
    tree.Goto: lambda pruner, node, out: out.append(f"(goto {pruner.label(node.label)})"),
    tree.Break: lambda pruner, node, out: out.append(f"(break {pruner.label(node.label)})"),
    tree.Continue: lambda pruner, node, out: out.append(f"(continue {pruner.label(node.label)})"),
    tree.Yield: _Pruner.yield_value,
    tree.Return: _Pruner.return_value,
    tree.Throw: lambda pruner, node, out: pruner.effects(node.value, out).append("(throw)"),
    tree.TryCatch: _Pruner.try_catch,
    tree.TryFinally: _Pruner.try_finally,
    tree.Closure: _Pruner.closure,
    tree.LocalFunction: _Pruner.local_function,
    tree.Call: _Pruner.call,
    tree.Suspend: lambda pruner, node, out: out.append("(suspend)"),
}
