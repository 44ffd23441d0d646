"""What other files can know of a file, as plain data without positions."""

from collections.abc import Sequence

from daverify.java.constants.formula import Formula, initial_formula
from daverify.java.syntax import nodes as n

# Who inherits a member: "all" (public or protected), "package" or "none" (private).
Heirs = str
# Heirs, the type, whether it is static, whether it is final, and its formula if it may be a constant.
FieldData = tuple[Heirs, str, bool, bool, Formula | None]
# Per overload, the number of parameters (-1 if variable) and the result type.
Overloads = list[tuple[int, str]]
# Heirs, the kind, the direct supertypes, then the fields, methods and member classes by name.
# A type variable is a member class of the kind TYPE_VARIABLE, whose supertypes are its bounds.
ClassData = tuple[Heirs, str, list[str], dict[str, FieldData], dict[str, Overloads], dict[str, "ClassData"]]
# The kind ("", "static" or "module"), the name, and whether it is on demand.
ImportData = tuple[str, str, bool]
# The package, the imports and the top-level classes.
FileData = tuple[str, list[ImportData], dict[str, ClassData]]

INTERFACES = ("interface", "@interface")
TYPE_VARIABLE = "variable"


def type_text(declared: n.Type, dimensions: int = 0) -> str:
    """A type as written, without its arguments and annotations."""
    while isinstance(declared, n.ArrayType | n.AnnotatedType):
        dimensions += isinstance(declared, n.ArrayType)
        declared = declared.element if isinstance(declared, n.ArrayType) else declared.type
    name = declared.name if isinstance(declared, n.PrimitiveType | n.ClassType) else "?"
    return name + "[]" * dimensions


def parameter_type(parameter: n.Parameter) -> str | None:
    if len(parameter.types) != 1:
        return None
    return type_text(parameter.types[0], len(parameter.declarator.dimensions) + parameter.variadic)


def describe_file(unit: n.CompilationUnit) -> FileData:
    imports = [(each.kind, each.name, each.on_demand) for each in unit.imports]
    classes = {
        each.name: describe_class(each) for each in unit.members if isinstance(each, n.ClassDeclaration)
    }
    return unit.package.name if unit.package else "", imports, classes


def describe_class(declaration: n.ClassDeclaration, in_interface: bool = False) -> ClassData:
    supertypes = [type_text(each) for each in (*declaration.extends, *declaration.implements)]
    _, _, _, fields, methods, classes = describe_body(declaration.body.members, declaration.kind, supertypes)
    for component in declaration.components:
        name, declared = component.declarator.name, parameter_type(component) or "?"
        fields[name] = ("none", declared, False, True, None)
        methods.setdefault(name, []).append((0, declared))
    for member in declaration.body.members:
        if isinstance(member, n.EnumConstant):
            fields[member.name] = ("all", declaration.name, True, True, None)
    for parameter in declaration.type_parameters:
        classes.setdefault(parameter.name, describe_type_variable(parameter))
    return _heirs(declaration.modifiers, in_interface), declaration.kind, supertypes, fields, methods, classes


def describe_type_variable(parameter: n.TypeParameter) -> ClassData:
    return describe_body((), TYPE_VARIABLE, [type_text(bound) for bound in parameter.bounds])


def describe_body(members: Sequence[n.Member], kind: str, supertypes: list[str]) -> ClassData:
    in_interface = kind in INTERFACES
    fields: dict[str, FieldData] = {}
    methods: dict[str, Overloads] = {}
    classes: dict[str, ClassData] = {}
    for member in members:
        if isinstance(member, n.Field):
            heirs = _heirs(member.modifiers, in_interface)
            final = in_interface or n.has_modifier(member.modifiers, "final")
            static = in_interface or n.has_modifier(member.modifiers, "static")
            for declarator in member.declarators:
                declared = type_text(member.type, len(declarator.dimensions))
                formula = initial_formula(member.type, declarator) if final else None
                fields[declarator.name] = (heirs, declared, static, final, formula)
        elif isinstance(member, n.Method) and member.result:
            parameters = [each for each in member.parameters or () if each.declarator.name != "this"]
            count = -1 if parameters and parameters[-1].variadic else len(parameters)
            methods.setdefault(member.name, []).append(
                (count, type_text(member.result, len(member.dimensions)))
            )
        elif isinstance(member, n.ClassDeclaration):
            classes[member.name] = describe_class(member, in_interface)
    return "none", kind, supertypes, fields, methods, classes


def _heirs(modifiers: n.Modifiers | None, in_interface: bool) -> Heirs:
    words = modifiers.words if modifiers else ()
    if in_interface or "public" in words or "protected" in words:
        return "all"
    return "none" if "private" in words else "package"
