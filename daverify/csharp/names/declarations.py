"""What other files can know of a file, as plain data. The named tuples below say how to read it."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from daverify.csharp.names.free_names import free_names
from daverify.csharp.names.frozen import Frozen, freeze
from daverify.csharp.syntax import nodes

# One of the named tuples below, stripped of its class.
Row = Sequence[Any]

CONSTRUCTOR = ".ctor"
# Before the names of the extension methods that stand for an extension block's other members.
STATIC_EXTENSION = "static "
EXTENSION_GETTER = "get "


class ParameterData(NamedTuple):
    name: str
    modifiers: Sequence[str]
    type: Frozen | None
    optional: bool


class TypeParameterData(NamedTuple):
    """The constraint `class` is the bound `object`."""

    name: str
    is_value: bool
    variance: str
    bounds: Sequence[Frozen]


class MemberData(NamedTuple):
    """`kind` is constant, field, property or method.

    Beside the written `modifiers` there are `stored` (a property with a hidden field), `positional`
    (made from a record's parameter), `readonly get`, and `bodiless` (the first half of a partial method).
    `attributes` are those that could be `Conditional`.
    """

    kind: str
    modifiers: Sequence[str]
    type: Frozen | None
    parameters: Sequence[Row] = ()
    type_parameters: Sequence[Row] = ()
    value: Frozen | None = None
    attributes: Sequence[Frozen] = ()


class TypeData(NamedTuple):
    """One part of a type. `uses` are the `free_names` by which a struct's bodies may capture `parameters`."""

    kind: str
    name: str
    modifiers: Sequence[str]
    type_parameters: Sequence[Row]
    bases: Sequence[Frozen]
    members: Mapping[str, Sequence[Row]]
    nested: Mapping[str, Sequence[Row]]
    parameters: Sequence[Row] = ()
    uses: Sequence[str] = ()
    inline_length: Frozen | None = None


class FileData(NamedTuple):
    """A scope is (the index of the one around it, its namespace, its usings); a type is (key, scope, data).

    `extensions` pairs each extension method's name with the key of its class. `omissible` names the
    methods that might be conditional or partial.
    """

    global_usings: list[Frozen]
    scopes: list[tuple[int, str, list[Frozen]]]
    types: list[tuple[str, int, Row]]
    extensions: list[tuple[str, str]]
    omissible: list[str]


def type_key(name: str, arity: int) -> str:
    return f"{name}`{arity}" if arity else name


def qualified(namespace: str, name: str) -> str:
    return f"{namespace}.{name}" if namespace else name


def declared_key(node: nodes.TypeDeclaration | nodes.Enum | nodes.Delegate) -> str:
    return type_key(node.name.text, 0 if isinstance(node, nodes.Enum) else len(node.type_parameters))


def type_parameters(
    parameters: Sequence[nodes.TypeParameter], constraints: Sequence[nodes.Constraint]
) -> list[Row]:
    rows: list[Row] = []
    for parameter in parameters:
        own = [constraint for constraint in constraints if constraint.name == parameter.name.text]
        bounds = [freeze(bound) for constraint in own for bound in constraint.types]
        is_value = "unmanaged" in bounds or any("struct" in constraint.keywords for constraint in own)
        bounds = [bound for bound in bounds if bound not in ("unmanaged", "notnull")]
        if any(word.startswith("class") for constraint in own for word in constraint.keywords):
            bounds.append(freeze(nodes.PredefinedType(0, 0, "object")))
        rows.append((parameter.name.text, is_value, parameter.variance, bounds))
    return rows


def method_data(node: nodes.Method | nodes.LocalFunction) -> MemberData:
    result = freeze(node.result)
    modifiers = [*node.modifiers]
    if "partial" in modifiers and node.body is None and "extern" not in modifiers:
        modifiers.append("bodiless")
    attributes = []
    if node.attributes and isinstance(node.result, nodes.PredefinedType) and node.result.keyword == "void":
        attributes = [freeze(each) for each in node.attributes if len(each.arguments) == 1]
    generic = type_parameters(node.type_parameters, node.constraints) if node.type_parameters else []
    return MemberData("method", modifiers, result, _parameters(node.parameters), generic, None, attributes)


def declarations(unit: nodes.CompilationUnit) -> Row:
    file = FileData([freeze(using) for using in unit.usings if using.is_global], [], [], [], [])
    file.scopes.append((-1, "", [freeze(using) for using in unit.usings if not using.is_global]))
    _namespace(unit.members, 0, file)
    return tuple(file)


def _namespace(members: Sequence[nodes.Member], scope: int, file: FileData) -> None:
    for member in members:
        if isinstance(member, nodes.Namespace):
            inner = scope
            for name in member.names:
                file.scopes.append((inner, qualified(file.scopes[inner][1], name), []))
                inner = len(file.scopes) - 1
            file.scopes[inner][2].extend(map(freeze, member.usings))
            _namespace(member.members, inner, file)
        elif isinstance(member, nodes.TypeDeclaration | nodes.Enum | nodes.Delegate):
            key = qualified(file.scopes[scope][1], declared_key(member))
            data = _type(member, file)
            file.types.append((key, scope, tuple(data)))
            file.extensions.extend(
                (name, key) for name, rows in data.members.items() if any(map(_is_extension, rows))
            )


def _is_extension(row: Row) -> bool:
    parameters = MemberData(*row).parameters
    return bool(parameters) and "this" in ParameterData(*parameters[0]).modifiers


def _type(node: nodes.TypeDeclaration | nodes.Enum | nodes.Delegate, file: FileData) -> TypeData:
    if isinstance(node, nodes.Enum):
        bases = [freeze(node.underlying)] if node.underlying else []
        return TypeData("enum", node.name.text, [*node.modifiers], [], bases, _enum_members(node), {})
    generic = type_parameters(node.type_parameters, node.constraints)
    if isinstance(node, nodes.Delegate):
        invoke = MemberData("method", ["public"], freeze(node.result), _parameters(node.parameters))
        signature = {"Invoke": [tuple(invoke)]}
        return TypeData("delegate", node.name.text, [*node.modifiers], generic, [], signature, {})

    members: dict[str, list[Row]] = {}
    nested: dict[str, list[Row]] = {}
    for name, data in _primary_members(node):
        members.setdefault(name, []).append(tuple(data))
    for member in node.members:
        if isinstance(member, nodes.TypeDeclaration | nodes.Enum | nodes.Delegate):
            nested.setdefault(declared_key(member), []).append(tuple(_type(member, file)))
            continue
        for name, data in _members(member, node):
            members.setdefault(name, []).append(tuple(data))
            if data.attributes or "bodiless" in data.modifiers:
                file.omissible.append(name.removeprefix(STATIC_EXTENSION))
    modifiers = [*node.modifiers]
    if node.is_record:
        modifiers.append("record")
    if _attribute(node, "InterpolatedStringHandler"):
        modifiers.append("handler")
    inline = _attribute(node, "InlineArray")
    return TypeData(
        node.kind,
        node.name.text,
        modifiers,
        generic,
        [freeze(base) for base in node.bases],
        members,
        nested,
        _parameters(node.parameters or ()),
        _possible_captures(node),
        freeze(inline.arguments[0].value) if inline and inline.arguments else None,
    )


def _attribute(node: nodes.Declaration, name: str) -> nodes.Attribute | None:
    for attribute in node.attributes:
        if isinstance(attribute.type, nodes.NamedType) and attribute.type.name in (name, f"{name}Attribute"):
            return attribute
    return None


def _parameters(parameters: Sequence[nodes.Parameter]) -> list[Row]:
    return [
        (each.name.text, [*each.modifiers], each.type and freeze(each.type), each.default is not None)
        for each in parameters
    ]


def _enum_members(node: nodes.Enum) -> dict[str, list[Row]]:
    """A member without a value counts on from the last that has one."""
    members: dict[str, list[Row]] = {}
    anchor: nodes.Expression = nodes.Literal(0, 0, "integer", "0")
    distance = 0
    for member in node.members:
        value = member.value or nodes.Binary(0, 0, "+", anchor, nodes.Literal(0, 0, "integer", str(distance)))
        if member.value:
            anchor, distance = nodes.Name(0, 0, member.name.text), 0
        distance += 1
        members[member.name.text] = [tuple(MemberData("constant", ["public"], None, value=freeze(value)))]
    return members


def _primary_members(node: nodes.TypeDeclaration) -> list[tuple[str, MemberData]]:
    if node.parameters is None:
        return []
    members = [(CONSTRUCTOR, MemberData("method", ["public"], None, _parameters(node.parameters)))]
    if node.is_record:
        typed = [(each.name.text, freeze(each.type)) for each in node.parameters if each.type]
        modifiers = ["public", "positional", "stored", "readonly get"]
        members += [(name, MemberData("property", modifiers, kind)) for name, kind in typed]
        outputs: list[Row] = [(name, ["out"], kind, False) for name, kind in typed]
        members.append(("Deconstruct", MemberData("method", ["public", "readonly"], None, outputs)))
    return members


def _members(node: nodes.Member, owner: nodes.TypeDeclaration) -> list[tuple[str, MemberData]]:
    match node:
        case nodes.Method(interface=None):
            return [(node.name.text, method_data(node))]
        case nodes.Field():
            modifiers = (
                [*node.modifiers, "ref"] if isinstance(node.type, nodes.RefType) else [*node.modifiers]
            )
            field = MemberData("field", modifiers, freeze(node.type))
            if "const" not in modifiers:
                return [(each.name.text, field) for each in node.declarators]
            return [
                (
                    each.name.text,
                    field._replace(kind="constant", value=freeze(each.value) if each.value else None),
                )
                for each in node.declarators
            ]
        case nodes.Property():
            modifiers = [*node.modifiers, *(_storage(node, owner) if owner.kind == "struct" else ())]
            name = f"{node.interface.name}.{node.name.text}" if node.interface else node.name.text
            return [
                (name, MemberData("property", modifiers, freeze(node.type), _parameters(node.parameters)))
            ]
        case nodes.Constructor() if "static" not in node.modifiers:
            return [
                (CONSTRUCTOR, MemberData("method", [*node.modifiers], None, _parameters(node.parameters)))
            ]
        case nodes.Extension():
            return [each for member in node.members for each in _extension_members(node, member)]
    return []


def _extension_members(block: nodes.Extension, node: nodes.Member) -> list[tuple[str, MemberData]]:
    """A member of an extension block, as a classic extension method."""
    if isinstance(node, nodes.Method):
        name, data = node.name.text, method_data(node)
    elif isinstance(node, nodes.Property):
        name, data = (
            EXTENSION_GETTER + node.name.text,
            MemberData("method", node.modifiers, freeze(node.type)),
        )
    else:
        return []
    receiver = ParameterData(*_parameters([block.receiver])[0])
    generic = [*type_parameters(block.type_parameters, block.constraints), *data.type_parameters]
    plain = data._replace(modifiers=[*data.modifiers, "static"], type_parameters=generic)
    this = tuple(receiver._replace(modifiers=["this", *receiver.modifiers]))
    extension = plain._replace(parameters=[this, *data.parameters])
    return (
        [(STATIC_EXTENSION + name, extension), (name, plain)]
        if "static" in data.modifiers
        else [(name, extension)]
    )


def _storage(node: nodes.Property, owner: nodes.TypeDeclaration) -> list[str]:
    automatic = [accessor.keyword for accessor in node.accessors if accessor.body is None]
    is_signature = "partial" in node.modifiers and len(automatic) == len(node.accessors)
    if is_signature or "extern" in node.modifiers:
        return []
    marks = []
    uses_field = not node.parameters and any(use.partition(".")[0] == "field" for use in free_names(node))
    if automatic or (uses_field and not _declares(owner, "field")):
        marks.append("stored")
    if "get" in automatic or any(a.keyword == "get" and "readonly" in a.modifiers for a in node.accessors):
        marks.append("readonly get")
    return marks


def _declares(owner: nodes.TypeDeclaration, name: str) -> bool:
    fields = (member for member in owner.members if isinstance(member, nodes.Field))
    return any(each.name.text == name for field in fields for each in field.declarators) or any(
        parameter.name.text == name for parameter in owner.parameters or ()
    )


def _possible_captures(node: nodes.TypeDeclaration) -> list[str]:
    """Another part of a partial struct may have the parameters, so there every free name counts."""
    if node.kind != "struct" or node.is_record or not (node.parameters or "partial" in node.modifiers):
        return []
    used: set[str] = set()
    for member in node.members:
        if isinstance(member, nodes.Method | nodes.Property) and "static" not in member.modifiers:
            used |= free_names(member)
    if node.parameters is not None:
        names = {parameter.name.text for parameter in node.parameters}
        used = {use for use in used if use.partition(".")[0] in names}
    return sorted(used)
