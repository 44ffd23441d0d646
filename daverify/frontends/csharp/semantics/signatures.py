"""Types and signatures as they are written, for the names of methods."""

from collections.abc import Sequence

from daverify.frontends.csharp.syntax import nodes

_PASSING = ("ref", "out", "in")


def type_text(node: nodes.Type | None) -> str:
    match node:
        case nodes.PredefinedType():
            return node.keyword
        case nodes.NamedType():
            prefix = f"{type_text(node.qualifier)}." if node.qualifier else ""
            return prefix + node.name + _angled([type_text(each) for each in node.arguments])
        case nodes.NullableType():
            return f"{type_text(node.element)}?"
        case nodes.PointerType():
            return f"{type_text(node.element)}*"
        case nodes.RefType():
            return f"ref {type_text(node.element)}"
        case nodes.TupleType():
            return f"({', '.join(type_text(each.type) for each in node.elements)})"
        case nodes.FunctionPointerType():
            return f"delegate*<{parameters_text(node.parameters)}>"
        case nodes.ArrayType():
            ranks, element = "", node
            while isinstance(inner := element.element, nodes.ArrayType):
                ranks, element = ranks + _brackets(element), inner
            return type_text(inner) + ranks + _brackets(element)
    return ""


def _brackets(node: nodes.ArrayType) -> str:
    return f"[{',' * (node.rank - 1)}]"


def _angled(names: Sequence[str]) -> str:
    return f"<{', '.join(names)}>" if names else ""


def generic_text(name: str, parameters: Sequence[nodes.TypeParameter]) -> str:
    return name + _angled([each.name.text for each in parameters])


def parameters_text(parameters: Sequence[nodes.Parameter]) -> str:
    return ", ".join(
        " ".join(
            [*(word for word in each.modifiers if word in _PASSING), type_text(each.type) or each.name.text]
        )
        for each in parameters
    )


def method_text(node: nodes.Method) -> str:
    name = generic_text(node.name.text, node.type_parameters)
    if name.startswith(("implicit operator", "explicit operator")):
        name = f"{name} {type_text(node.result)}"
    return f"{_interface(node)}{name}({parameters_text(node.parameters)})"


def property_text(node: nodes.Property) -> str:
    index = f"[{parameters_text(node.parameters)}]" if node.parameters else ""
    return f"{_interface(node)}{node.name.text}{index}"


def _interface(node: nodes.Method | nodes.Property) -> str:
    return f"{type_text(node.interface)}." if node.interface else ""
