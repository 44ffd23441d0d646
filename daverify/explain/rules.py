"""The rule behind each set, in words. `daverify.analyses.assignment.equations` has the rules themselves."""

from collections.abc import Iterator
from typing import NamedTuple

from daverify.ir import tree
from daverify.ir.rules import RuleSet
from daverify.ir.tree import Node


class Rule(NamedTuple):
    name: str
    equation: str

    def __str__(self) -> str:
        return f"{self.name}: {self.equation}"


ENTRY = Rule("entry", "nothing is assigned")
_FIRST_PART = Rule("first part", "before(parent)")
_NEXT_STATEMENT = Rule("block", "after(previous)")
_ALL = "all variables"
_NEVER = f"{_ALL}, as it never completes"
_BOTH_OUTCOMES = Rule("condition", "true ∩ false")
_EITHER_OUTCOME = Rule("plain condition", "after")

_AFTER: dict[type[Node], Rule] = {
    tree.Read: Rule("read", "before"),
    tree.Conditional: Rule("?:", "after(first arm) ∩ after(second arm)"),
    tree.Then: Rule("sequence", "after(last part)"),
    tree.Yielding: Rule("switch expression", "⋂ after(each result)"),
    tree.Evaluate: Rule("statement", "after(expression)"),
    tree.Declare: Rule("declaration", "before"),
    tree.Labelled: Rule("label", "after(body)"),
    tree.Breakable: Rule("label", "after(body) ∩ breaks"),
    tree.Goto: Rule("goto", _NEVER),
    tree.Break: Rule("break", _NEVER),
    tree.Continue: Rule("continue", _NEVER),
    tree.Yield: Rule("yield", _NEVER),
    tree.Return: Rule("return", _NEVER),
    tree.Throw: Rule("throw", _NEVER),
    tree.Loop: Rule("loop", "false(test) ∩ breaks"),
    tree.TryCatch: Rule("try-catch", "after(try) ∩ after(each catch)"),
    tree.TryFinally: Rule("try-finally", "after(try) ∪ after(finally)"),
    tree.Closure: Rule("lambda", "before, as nothing flows back"),
    tree.LocalFunction: Rule("local function", "before, as control passes over it"),
    tree.Suspend: Rule("await", "before"),
}
_OUTCOMES: dict[type[Node], tuple[str, str, str]] = {
    tree.Not: ("!", "false(operand)", "true(operand)"),
    tree.And: ("&&", "true(right)", "false(left) ∩ false(right)"),
    tree.Or: ("||", "true(left) ∩ true(right)", "false(right)"),
    tree.Conditional: ("?:", "true(first arm) ∩ true(second arm)", "false(first arm) ∩ false(second arm)"),
    tree.Then: ("sequence", "true(last part)", "false(last part)"),
    tree.Yielding: ("switch expression", "⋂ true(each result)", "⋂ false(each result)"),
}
_SCHIRMER: dict[type[Node], Rule] = {
    tree.Block: Rule("COMP", "nrm(last statement)"),
    tree.If: Rule("IF", "nrm(then) ∩ nrm(else)"),
    tree.Breakable: Rule("LAB", "nrm(body) ∩ brk(body) of the label"),
    tree.Loop: Rule("LOOP", "nrm(body) ∩ false(test) ∩ brk(body) of the loop"),
    tree.Break: Rule("JMP", "UNIV"),
    tree.Continue: Rule("JMP", "UNIV"),
    tree.Return: Rule("JMP", "UNIV"),
    tree.TryFinally: Rule("FIN", "nrm(try) ∪ nrm(finally)"),
}
_BRK: dict[type[Node], Rule] = {
    tree.Block: Rule("COMP", "⋂ brk(each statement)"),
    tree.If: Rule("IF", "brk(then) ∩ brk(else)"),
    tree.Breakable: Rule("LAB", "brk(body), without the label"),
    tree.Loop: Rule("LOOP", "brk(body)"),
    tree.Break: Rule("JMP", "before"),
    tree.TryFinally: Rule("FIN", "(brk(try) ∪ nrm(finally)) ∩ brk(finally)"),
}


def rule_for(node: Node, side: str, rules: RuleSet) -> Rule:
    """For `after`, `true` and `false`. A node's `before` comes from its parent: see `parts`."""
    if side != "after":
        return _outcome(node, side == "true")
    is_empty = isinstance(node, tree.Block) and not node.statements
    if rules.name == "schirmer" and type(node) in _SCHIRMER and not is_empty:
        return _SCHIRMER[type(node)]
    match node:
        case tree.Operation():
            return Rule("expression", "after(last operand)" if node.operands else "before")
        case tree.Assign():
            return Rule("assignment", f"{'after(value)' if node.value else 'before'} ∪ {{{node.name}}}")
        case tree.Block():
            last = "before" if is_empty else "after(last statement)"
            return Rule("block", f"{last} ∩ vars" if rules.name == "fruja" else last)
        case tree.If():
            return Rule("if", f"after(then) ∩ {'after(else)' if node.otherwise else 'false(test)'}")
        case tree.Switch():
            unmatched = "" if node.exhaustive else " ∩ after(value)"
            return Rule("switch", f"after(last section) ∩ breaks{unmatched}")
        case tree.Call():
            return Rule("call", "before ∪ what the function assigns" if node.returns else "before")
    return _AFTER.get(type(node), _BOTH_OUTCOMES)


def brk_rule(node: Node) -> Rule:
    return _BRK.get(type(node), Rule("TRY", "⋂ brk(each part)"))


def _outcome(node: Node, outcome: bool) -> Rule:
    if isinstance(node, tree.Constant):
        return Rule("constant", "before" if node.value == outcome else f"{_ALL}, as it cannot happen")
    if type(node) not in _OUTCOMES:
        return _EITHER_OUTCOME
    name, true, false = _OUTCOMES[type(node)]
    return Rule(name, true if outcome else false)


def parts(node: Node, entered: Rule = ENTRY) -> Iterator[tuple[Node, Rule]]:
    """A node's children in the order they run, each with the rule for its `before`.

    `entered` is that rule for the node itself. It says more about a block's first statement than its own.
    """
    hands_down = isinstance(node, tree.Block | tree.Routine | tree.Catch) and entered != _NEXT_STATEMENT
    for child, rule in _parts(node):
        if child is not None:
            yield child, rule or (entered if hands_down else _FIRST_PART)


def _parts(node: Node) -> list[tuple[Node | None, Rule | None]]:
    match node:
        case tree.And():
            return [(node.left, None), (node.right, Rule("&&", "true(left)"))]
        case tree.Or():
            return [(node.left, None), (node.right, Rule("||", "false(left)"))]
        case tree.Conditional():
            return _branches("?:", node.test, node.when_true, node.when_false)
        case tree.If():
            return _branches("if", node.test, node.then, node.otherwise)
        case tree.Loop():
            repeated = Rule("loop", "after(body) ∩ continues")
            if not node.test_first:
                return [(node.body, None), (node.test, repeated)]
            return [(node.test, None), (node.body, Rule("loop", "true(test)")), (node.step, repeated)]
        case tree.Section():
            entered = Rule("switch", "⋂ its cases ∩ after(previous section)")
            return [*[(case, Rule("case", "after(value)")) for case in node.cases], (node.body, entered)]
        case tree.Labelled():
            return [(node.body, Rule("label", "after(previous) ∩ gotos"))]
        case tree.TryCatch():
            caught = [(catch, Rule("catch", "before(try)")) for catch in node.catches]
            return [(node.body, Rule("try", "before(try)")), *caught]
        case tree.TryFinally():
            return [(node.body, Rule("try", "before(try)")), (node.finalizer, Rule("finally", "before(try)"))]
        case tree.Closure():
            return [(node.routine, Rule("lambda", "before(lambda)"))]
        case tree.LocalFunction():
            return [(node.routine, Rule("local function", "⋂ before(each call)"))]
        case tree.Return():
            return [(node.value, None)]
        case tree.Routine():
            return [(node.body, None)]
        case tree.Catch():
            return [(node.test, None), (node.body, Rule("catch", "true(filter)") if node.test else None)]
    later = _NEXT_STATEMENT if isinstance(node, tree.Block) else Rule("left to right", "after(previous)")
    return [(child, later if index else None) for index, child in enumerate(tree.children(node))]


def _branches(
    name: str, test: Node, first: Node, second: Node | None
) -> list[tuple[Node | None, Rule | None]]:
    return [(test, None), (first, Rule(name, "true(test)")), (second, Rule(name, "false(test)"))]
