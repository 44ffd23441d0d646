"""What other files can know of a file, as plain data without positions."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from daverify.formats.jvm.data import (
    ABSTRACT,
    CONSTRUCTOR,
    ENUM_CONSTANT,
    FINAL,
    PRIVATE,
    PROTECTED,
    PUBLIC,
    STATIC,
    VARARGS,
    VOLATILE,
    ClassData,
    Declared,
    FieldData,
    MethodData,
)
from daverify.frontends.java.constants.formula import initial_formula
from daverify.frontends.java.names.lombok import Lombok, LombokClass
from daverify.frontends.java.names.type_text import parameter_text, type_parameters, type_text
from daverify.frontends.java.syntax import nodes as n

# The kind ("", "static" or "module"), the name, and whether it is on demand.
ImportData = tuple[str, str, bool]


class ModuleData(NamedTuple):
    """The packages that it `exports`, and the modules that it `requires` transitively."""

    name: str
    exports: list[str]
    requires: list[str]


class FileData(NamedTuple):
    """Its top-level `classes`, and the `module` that it declares, as a plain `ModuleData`."""

    package: str
    imports: list[ImportData]
    classes: dict[str, ClassData]
    module: tuple[str, list[str], list[str]] | None


_FLAGS = {
    "public": PUBLIC,
    "private": PRIVATE,
    "protected": PROTECTED,
    "static": STATIC,
    "final": FINAL,
    "abstract": ABSTRACT,
    "volatile": VOLATILE,
}


def is_compact(unit: n.CompilationUnit) -> bool:
    """JLS 7.3: such a file is the body of a class that no other file can name."""
    return any(type(member) is n.Field or type(member) is n.Method for member in unit.members)


class Describer:
    def __init__(self, lombok: Lombok) -> None:
        self.lombok = lombok

    def file(self, unit: n.CompilationUnit) -> FileData:
        package = unit.package.name if unit.package else ""
        imports = [(each.kind, each.name, each.on_demand) for each in unit.imports]
        if is_compact(unit):
            return FileData(package, [*imports, ("module", "java.base", False)], {}, None)
        classes = {each.name: self.named(each) for each in unit.members if type(each) is n.ClassDeclaration}
        module = next((_module(each) for each in unit.members if type(each) is n.Module), None)
        return FileData(package, imports, classes, module)

    def named(self, node: n.ClassDeclaration, implied: int = 0) -> ClassData:
        kind, name = node.kind.lstrip("@"), node.name
        supertypes = [type_text(each) for each in (*node.extends, *node.implements)]
        if kind != "class" and kind != "interface":
            supertypes.insert(0, f"java.lang/Enum<{name}>" if kind == "enum" else "java.lang/Record")
        fields, methods, classes = self._members(node.body.members, kind, self.lombok.of_class(node))
        for component in node.components:
            fields[component.declarator.name] = (PRIVATE | FINAL, parameter_text(component), None)
        if kind == "enum":
            constants = (member.name for member in node.body.members if type(member) is n.EnumConstant)
            fields |= dict.fromkeys(constants, (PUBLIC | STATIC | FINAL | ENUM_CONSTANT, name, None))
        for method, implicit in _implicit_methods(node):
            if all(
                Declared(*written).parameters != Declared(*implicit).parameters
                for written in methods.setdefault(method, [])
            ):
                methods[method].append(implicit)
        flags = _flags(node.modifiers) | implied | (STATIC if kind != "class" else 0)
        generics = type_parameters(node.type_parameters)
        components = tuple([each.declarator.name for each in node.components])
        return flags, kind, generics, tuple(supertypes), fields, methods, classes, components

    def anonymous(self, body: n.ClassBody, supertype: str) -> ClassData:
        return (
            FINAL,
            "class",
            (),
            (supertype,),
            *self._members(body.members, "class", self.lombok.of_class(None)),
            (),
        )

    def _members(
        self, members: Sequence[n.Member], kind: str, lombok: LombokClass
    ) -> tuple[dict[str, FieldData], dict[str, list[MethodData]], dict[str, ClassData]]:
        in_interface = kind == "interface"
        fields: dict[str, FieldData] = {}
        methods: dict[str, list[MethodData]] = {}
        classes: dict[str, ClassData] = {}
        getters: list[tuple[str, MethodData]] = []
        for member in members:
            if type(member) is n.Method:
                if member.parameters is not None:
                    name = member.name if member.result else CONSTRUCTOR
                    methods.setdefault(name, []).append(_method(member, in_interface, lombok.member_flags))
            elif type(member) is n.Field:
                flags = PUBLIC | STATIC | FINAL if in_interface else _flags(member.modifiers)
                marks = self.lombok.on(member.modifiers)
                flags = lombok.field_flags(flags, marks)
                may_be_constant = flags & FINAL and not (marks and lombok.moves_initialiser(marks))
                for declarator in member.declarators:
                    declared = type_text(member.type, len(declarator.dimensions))
                    formula = initial_formula(member.type, declarator) if may_be_constant else None
                    fields[declarator.name] = (flags, declared, formula)
                    if getter := lombok.getter(declarator.name, declared, flags, marks):
                        getters.append((getter, (PUBLIC | flags & STATIC, (), (), declared)))
            elif type(member) is n.ClassDeclaration:
                classes[member.name] = self.named(
                    member, PUBLIC | STATIC if in_interface else lombok.member_flags
                )
        for name, data in getters:
            if all(Declared(*written).parameters for written in methods.setdefault(name, [])):
                methods[name].append(data)
        return fields, methods, classes


def describe_file(unit: n.CompilationUnit) -> FileData:
    return Describer(Lombok(unit)).file(unit)


def _method(node: n.Method, in_interface: bool, implied: int) -> MethodData:
    flags, parameters = _flags(node.modifiers) | implied, node.parameters or ()
    if in_interface and not flags & PRIVATE:
        flags |= (
            PUBLIC
            if node.body or flags & STATIC or n.has_modifier(node.modifiers, "default")
            else PUBLIC | ABSTRACT
        )
    if parameters and parameters[-1].variadic:
        flags |= VARARGS
    return (
        flags,
        type_parameters(node.type_parameters) if node.type_parameters else (),
        tuple([parameter_text(each) for each in parameters if each.declarator.name != "this"]),
        type_text(node.result, len(node.dimensions)) if node.result else "void",
    )


def _implicit_methods(node: n.ClassDeclaration) -> list[tuple[str, MethodData]]:
    """JLS 8.9.3 and 8.10.3."""
    if node.kind == "enum":
        return [
            ("values", (PUBLIC | STATIC, (), (), f"{node.name}[]")),
            ("valueOf", (PUBLIC | STATIC, (), ("java.lang/String",), node.name)),
        ]
    if node.kind != "record":
        return []
    types = {each.declarator.name: parameter_text(each) for each in node.components}
    flags = PUBLIC | VARARGS if types and node.components[-1].variadic else PUBLIC
    accessors: list[tuple[str, MethodData]] = [(name, (PUBLIC, (), (), text)) for name, text in types.items()]
    return [(CONSTRUCTOR, (flags, (), tuple(types.values()), "void")), *accessors]


def _module(node: n.Module) -> tuple[str, list[str], list[str]]:
    exports = [each.name for each in node.directives if each.words[0] == "exports"]
    return node.name, exports, [each.name for each in node.directives if "transitive" in each.words]


def _flags(modifiers: n.Modifiers | None) -> int:
    return _flags_of(modifiers.words) if modifiers else 0


@cache
def _flags_of(words: tuple[str, ...]) -> int:
    return sum(_FLAGS.get(word, 0) for word in words)
