"""The type of an expression, where declarations alone show it.

Two rules need it: `?:` keeps its outcomes apart only if both arms are of the primitive type boolean, and a
switch over a sealed interface is exhaustive although its labels are only enum constants.
"""

from daverify.java.constants.formula import dotted_name
from daverify.java.names.declarations import type_text
from daverify.java.names.scopes import Class, Locals, Variable, Written
from daverify.java.syntax import nodes as n


def type_of(node: n.Expression, scope: Locals) -> Written | None:
    """None if it is not known. Operators are taken to give a boolean: no other is ever asked about."""
    if node in scope.arm_types:
        return scope.arm_types[node]
    if isinstance(node, n.Parenthesised):
        return type_of(node.inner, scope)
    if isinstance(node, n.Assignment):
        return type_of(node.target, scope)
    if isinstance(node, n.Name | n.Select):
        variable = _variable(node, scope)
        return Written(variable.type, variable.scope) if variable and variable.type else None
    if isinstance(node, n.Index):
        array = type_of(node.array, scope)
        return array and Written(array.name.removesuffix("[]"), array.scope)
    if isinstance(node, n.Cast):
        return Written(type_text(node.types[0]), scope)
    if isinstance(node, n.New):
        return Written(type_text(node.type), scope)
    if isinstance(node, n.NewArray):
        return Written(type_text(node.element, len(node.dimensions)), scope)
    if isinstance(node, n.Call):
        return _result(node, scope)
    if isinstance(node, n.Conditional):
        return _common([node.when_true, node.when_false], scope)
    if isinstance(node, n.SwitchExpression):
        return _common(_yielded(node), scope)
    if isinstance(node, n.Literal) and node.kind not in ("true", "false"):
        return Written(node.kind, scope)
    return (
        Written("boolean", scope) if isinstance(node, n.Literal | n.Unary | n.Binary | n.InstanceOf) else None
    )


def class_of(node: n.Expression, scope: Locals) -> Class | None:
    """The class of a value, or the class that a name stands for."""
    if isinstance(node, n.This):
        qualifier = node.qualifier and dotted_name(node.qualifier)
        return scope.resolve_class(qualifier) if qualifier else scope.owner
    if (dotted := dotted_name(node)) and not scope.resolve_variable(dotted, [])[0]:
        return scope.resolve_class(dotted)
    written = type_of(node, scope)
    return written and written.scope.resolve_class(written.name)


def _variable(node: n.Name | n.Select, scope: Locals) -> Variable | None:
    if isinstance(node, n.Name):
        return scope.find_variable(node.name, [])
    owner = class_of(node.target, scope)
    return owner.field(node.name, []) if owner else None


def _result(call: n.Call, scope: Locals) -> Written | None:
    if call.target is None:
        results = scope.find_results(call.name, len(call.arguments))
    else:
        owner = class_of(call.target, scope)
        results = owner.results(call.name, len(call.arguments)) if owner else []
    return Written(*results[0]) if len(set(results)) == 1 else None


def _common(results: list[n.Expression], scope: Locals) -> Written | None:
    """JLS 15.25 and 15.28.1: one primitive boolean among the results unboxes the others."""
    found = []
    for result in results:
        found.append(type_of(result, scope))
        if (last := found[-1]) and last.name == "boolean":
            return last
    return found[0] if found and None not in found else None


def _yielded(switch: n.SwitchExpression) -> list[n.Expression]:
    results = []
    pending: list[n.Syntax] = []
    for case in switch.cases:
        if case.rule and isinstance(case.statements[0], n.ExpressionStatement):
            results.append(case.statements[0].expression)
        else:
            pending += case.statements
    while pending:
        node = pending.pop()
        if isinstance(node, n.Yield):
            results.append(node.value)
        elif not isinstance(node, n.Expression):
            pending += n.children(node)
    return results
