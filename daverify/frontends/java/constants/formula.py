"""An expression that has the form of a constant, as plain data that can wait until its names are known."""

from collections.abc import Callable

from daverify.formats.jvm.data import Formula
from daverify.frontends.java.constants import values
from daverify.frontends.java.constants.literals import literal_value
from daverify.frontends.java.constants.values import Value
from daverify.frontends.java.doubt import Unseen
from daverify.frontends.java.syntax import nodes as n
from daverify.ir.doubt import Doubt, Likely, assume, despite

# A `Formula` has its steps in postfix order, so that a long expression is not deep:
# ("INTEGER", "1") and other literals, ("name", "a.b"), ("unary", "-"), ("binary", "+"), ("cast", "int"),
# ("?", ""), ("damaged", ""), and ("int", "1") and other values from class files.

# None means that the expression is no constant.
Outcome = Value | None | Likely[Value | None]


_STRINGS = ("String", "java.lang.String")


def constant_type(declared: n.Type) -> str | None:
    """The name of a type that constants may have. Only a look-up can tell whether a `String` is the one."""
    if isinstance(declared, n.AnnotatedType):
        return constant_type(declared.type)
    if isinstance(declared, n.PrimitiveType):
        return declared.name
    return declared.name if isinstance(declared, n.ClassType) and declared.name in _STRINGS else None


def dotted_name(expression: n.Expression) -> str | None:
    if type(expression) is n.Name:
        return expression.name
    if type(expression) is n.Select and (qualifier := dotted_name(expression.target)):
        return f"{qualifier}.{expression.name}"
    return None


def formula_of(expression: n.Expression) -> Formula | None:
    steps: list[tuple[str, str]] = []
    return tuple(steps) if _write(expression, steps) else None


def initial_formula(declared: n.Type, declarator: n.Declarator, inferred: bool = False) -> Formula | None:
    """JLS 4.12.4: the formula of a final variable that may be a constant variable."""
    kind = constant_type(declared)
    if declarator.value is None or declarator.dimensions or not (kind or inferred):
        return None
    formula = formula_of(declarator.value)
    return (*formula, ("cast", kind)) if formula and kind else formula


def _write(node: n.Expression, steps: list[tuple[str, str]]) -> bool:
    """JLS 15.29."""
    if type(node) is n.Binary:
        written = _write(node.left, steps) and _write(node.right, steps)
        steps.append(("binary", node.operator))
    elif type(node) is n.Literal:
        written = node.kind != "null"
        steps.append((node.kind, node.text))
    elif name := dotted_name(node):
        written = True
        steps.append(("name", name))
    elif type(node) is n.Parenthesised:
        written = _write(node.inner, steps)
    elif type(node) is n.Unary:
        written = _write(node.operand, steps)
        steps.append(("unary", node.operator))
    elif type(node) is n.Cast and len(node.types) == 1 and (kind := constant_type(node.types[0])):
        written = _write(node.operand, steps)
        steps.append(("cast", kind))
    elif type(node) is n.Conditional:
        written = (
            _write(node.test, steps) and _write(node.when_true, steps) and _write(node.when_false, steps)
        )
        steps.append(("?", ""))
    else:
        written = type(node) is n.Damaged
        steps.append(("damaged", ""))
    return written


def evaluate(
    formula: Formula, look_up: Callable[[str], Outcome], is_string: Callable[[str], bool]
) -> Outcome:
    named: dict[str, Value] = {}
    doubts: list[Doubt] = []
    is_constant = True
    for step, text in formula:
        if step == "name":
            outcome = look_up(text)
            if outcome is None:
                return None
            value: Value | None = assume(outcome, doubts)
            if value:
                named[text] = value
            else:
                is_constant = False
        elif step == "cast" and text in _STRINGS and not is_string(text):
            return None
        elif step == "damaged":
            return Likely(None, [Unseen("constant", "an initialiser with a syntax error")])
    try:
        return despite(doubts, _compute(formula, named) if is_constant else None)
    except values.TooLongError:
        return Likely(
            None, [*doubts, Unseen("constant", f"a string of over {values.LONGEST_STRING:,} characters")]
        )


def _compute(formula: Formula, named: dict[str, Value]) -> Value | None:
    stack: list[Value] = []
    for step, text in formula:
        result: Value | None
        if step == "name":
            result = named[text]
        elif step == "unary":
            result = values.unary(text, stack.pop())
        elif step == "binary":
            result = values.binary(text, stack.pop(-2), stack.pop())
        elif step == "cast":
            result = values.convert(stack.pop(), text.removeprefix("java.lang."))
        elif step == "?":
            result = values.choose(stack.pop(-3), stack.pop(-2), stack.pop())
        else:
            result = literal_value(step, text)
        if result is None:
            return None
        stack.append(result)
    return stack[0]
