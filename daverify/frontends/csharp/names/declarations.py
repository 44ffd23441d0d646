"""What other files can know of a file, as the plain data that `rows` describes."""

from collections.abc import Sequence

from daverify.frontends.csharp.names.free_names import free_names, root_of
from daverify.frontends.csharp.names.frozen import Frozen, freeze, thaw
from daverify.frontends.csharp.names.rows import (
    CONSTRUCTOR,
    EXTENSION_GETTER,
    STATIC_EXTENSION,
    FileData,
    MemberData,
    ParameterData,
    Row,
    ScopeData,
    TypeData,
    qualified,
    type_key,
)
from daverify.frontends.csharp.syntax import nodes


def declared_key(node: nodes.TypeDeclaration | nodes.Enum | nodes.Delegate) -> str:
    return type_key(node.name.text, 0 if isinstance(node, nodes.Enum) else len(node.type_parameters))


def type_parameters(
    parameters: Sequence[nodes.TypeParameter], constraints: Sequence[nodes.Constraint], inherits: bool = False
) -> list[Row]:
    """`inherits` says that they belong to an override, or to an explicit implementation."""
    rows: list[Row] = []
    for parameter in parameters:
        own = [constraint for constraint in constraints if constraint.name == parameter.name.text]
        bounds = [freeze(bound) for constraint in own for bound in constraint.types]
        keywords = [word.rstrip("?") for constraint in own for word in constraint.keywords]
        keywords += ["unmanaged"] * ("unmanaged" in bounds) + ["inherited"] * (inherits and not own)
        bounds = [bound for bound in bounds if bound not in ("unmanaged", "notnull")]
        is_value = "struct" in keywords or "unmanaged" in keywords
        rows.append((parameter.name.text, is_value, parameter.variance, bounds, keywords))
    return rows


def inherits_constraints(node: nodes.Method | nodes.LocalFunction) -> bool:
    return "override" in node.modifiers or (isinstance(node, nodes.Method) and node.interface is not None)


def method_data(node: nodes.Method | nodes.LocalFunction) -> MemberData:
    modifiers = [*node.modifiers]
    if "partial" in modifiers and node.body is None and "extern" not in modifiers:
        modifiers.append("bodiless")
    generic = []
    if node.type_parameters:
        generic = type_parameters(node.type_parameters, node.constraints, inherits_constraints(node))
    # Any attribute of a method without a body may call for a generator.
    counts = range(99) if "bodiless" in modifiers else (1,)
    parameters, attributes = _parameters(node.parameters), _attributes(node.attributes, "method", counts)
    return MemberData("method", modifiers, freeze(node.result), parameters, generic, None, attributes)


def _attributes(all_: Sequence[nodes.Attribute], target: str, counts: Sequence[int] = (1,)) -> list[Frozen]:
    """Those that apply to `target` and have so many arguments. An alias can give one any name."""
    return [freeze(each) for each in all_ if each.target in (None, target) and len(each.arguments) in counts]


def declarations(unit: nodes.CompilationUnit) -> FileData:
    global_usings = [freeze(using) for using in unit.usings if using.is_global]
    friends = [each for each in unit.attributes if "InternalsVisibleTo" in getattr(each.type, "name", "")]
    attributes = [freeze(each) for each in friends]
    file = FileData(global_usings, scopes=[], types=[], extensions=[], omissible=[], attributes=attributes)
    file.scopes.append((-1, "", [freeze(using) for using in unit.usings if not using.is_global]))
    _namespace(unit.members, 0, file)
    return file


def _namespace(members: Sequence[nodes.Member], scope: int, file: FileData) -> None:
    for member in members:
        if isinstance(member, nodes.Namespace):
            inner = scope
            for depth, name in enumerate(member.names, 1):
                usings = list(map(freeze, member.usings)) if depth == len(member.names) else []
                file.scopes.append((inner, _inside(file, inner, name), usings))
                inner = len(file.scopes) - 1
            _namespace(member.members, inner, file)
        elif isinstance(member, nodes.TypeDeclaration | nodes.Enum | nodes.Delegate):
            key = _inside(file, scope, declared_key(member))
            data = _type(member, file)
            file.types.append((key, scope, tuple(data)))
            file.extensions.extend(
                (name, key) for name, rows in data.members.items() if any(map(_is_extension, rows))
            )


def _inside(file: FileData, scope: int, name: str) -> str:
    return qualified(ScopeData(*file.scopes[scope]).namespace, name)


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
    for name, data in primary_members(node):
        members.setdefault(name, []).append(tuple(data))
    for member in node.members:
        if isinstance(member, nodes.TypeDeclaration | nodes.Enum | nodes.Delegate):
            nested.setdefault(declared_key(member), []).append(tuple(_type(member, file)))
            continue
        for name, data in members_of(member, node):
            members.setdefault(name, []).append(tuple(data))
            if "bodiless" in data.modifiers or (
                data.type == "!void" and any(map(_may_be_conditional, data.attributes))
            ):
                mark = STATIC_EXTENSION if "static" in data.modifiers else ""
                file.omissible.append(mark + name.removeprefix(STATIC_EXTENSION))
    return TypeData(
        node.kind,
        node.name.text,
        [*node.modifiers, *["record"] * node.is_record],
        generic,
        [freeze(base) for base in node.bases] + _record_interfaces(node),
        members,
        nested,
        _parameters(node.parameters or ()),
        _possible_captures(node),
        None,
        _attributes(node.attributes, "type", (0, 1, 2)),
    )


def _may_be_conditional(attribute: Frozen) -> bool:
    """Its argument is a string."""
    value = thaw(attribute, nodes.Attribute).arguments[0].value
    is_other = isinstance(value, nodes.Literal) and value.kind != "string"
    return not is_other and not isinstance(value, nodes.TypeOperator | nodes.Assignment)


def _own_type(node: nodes.TypeDeclaration) -> nodes.NamedType:
    arguments = [nodes.NamedType(0, 0, each.name.text) for each in node.type_parameters]
    return nodes.NamedType(0, 0, node.name.text, arguments)


def _record_interfaces(node: nodes.TypeDeclaration) -> list[Frozen]:
    if not node.is_record:
        return []
    system = nodes.NamedType(0, 0, "System", (), None, "global")
    return [freeze(nodes.NamedType(0, 0, "IEquatable", [_own_type(node)], system))]


def _parameters(parameters: Sequence[nodes.Parameter]) -> list[Row]:
    rows: list[Row] = []
    for each in parameters:
        row = (each.name.text, [*each.modifiers], each.type and freeze(each.type), each.default is not None)
        rows.append((*row, (), _attributes(each.attributes, "param", range(9))) if each.attributes else row)
    return rows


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


def _constructor(
    modifiers: Sequence[str], parameters: Sequence[Row], attributes: Sequence[Frozen] = ()
) -> tuple[str, MemberData]:
    return CONSTRUCTOR, MemberData("method", [*modifiers], None, parameters, (), None, attributes)


def primary_members(node: nodes.TypeDeclaration) -> list[tuple[str, MemberData]]:
    members = []
    if node.parameters is not None:
        attributes = _attributes([each for each in node.attributes if each.target], "method")
        members.append(_constructor(["public"], _parameters(node.parameters), attributes))
    if not node.is_record:
        return members
    made, own = ["public", "synthetic"], freeze(_own_type(node))
    operator = MemberData("method", [*made, "static"], "!bool", [("left", [], own), ("right", [], own)])
    members += ("operator ==", operator), ("operator !=", operator)
    members.append(("Equals", MemberData("method", [*made, "readonly"], "!bool", [("other", [], own)])))
    if node.kind == "class":
        members.append(_constructor(["protected", "synthetic"], [("original", [], own)]))
    if typed := [(each.name.text, freeze(each.type)) for each in node.parameters or () if each.type]:
        modifiers = [*made, "stored", "automatic", "initialised", "readonly get"]
        members += [(name, MemberData("property", modifiers, kind)) for name, kind in typed]
        outputs: list[Row] = [(name, ["out"], kind) for name, kind in typed]
        members.append(("Deconstruct", MemberData("method", [*made, "readonly"], None, outputs)))
    return members


def members_of(node: nodes.Member, owner: nodes.TypeDeclaration) -> list[tuple[str, MemberData]]:
    match node:
        case nodes.Method(interface=None):
            return [(node.name.text, method_data(node))]
        case nodes.Field():
            return [(each.name.text, _field(node, each.value, owner)) for each in node.declarators]
        case nodes.Property():
            name = f"{node.interface.name}.{node.name.text}" if node.interface else node.name.text
            return [(name, _property(node, owner))]
        case nodes.Constructor() if "static" not in node.modifiers:
            attributes = _attributes(node.attributes, "method")
            return [_constructor(node.modifiers, _parameters(node.parameters), attributes)]
        case nodes.Extension():
            return [each for member in node.members for each in extension_members(node, member)]
    return []


def _field(node: nodes.Field, value: nodes.Expression | None, owner: nodes.TypeDeclaration) -> MemberData:
    modifiers = [*node.modifiers, *["ref"] * isinstance(node.type, nodes.RefType)]
    if "const" in modifiers:
        frozen = None if value is None or isinstance(value, nodes.Damaged) else freeze(value)
        return MemberData("constant", modifiers, freeze(node.type), value=frozen)
    if value and owner.kind == "struct":
        modifiers.append("initialised")
    return MemberData("field", modifiers, freeze(node.type))


def _property(node: nodes.Property, owner: nodes.TypeDeclaration) -> MemberData:
    modifiers = [*node.modifiers, *(_storage(node) if owner.kind == "struct" else ())]
    if "partial" not in modifiers and all(accessor.body is None for accessor in node.accessors):
        modifiers.append("automatic")
    getter = next((each for each in node.accessors if each.keyword == "get"), None)
    if getter is None and "event" not in modifiers:
        modifiers.append("set only")
    elif getter:
        modifiers += [f"{word} get" for word in getter.modifiers if word != "readonly"]
    if isinstance(node.type, nodes.RefType):
        modifiers.append("returns ref")
    elif getter and len(node.accessors) == 1:
        modifiers.append("get only")
    attributes = _attributes(node.attributes, "property") if node.parameters else ()
    return MemberData(
        "property", modifiers, freeze(node.type), _parameters(node.parameters), (), None, attributes
    )


def extension_members(block: nodes.Extension, node: nodes.Member) -> list[tuple[str, MemberData]]:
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


def _storage(node: nodes.Property) -> list[str]:
    automatic = [accessor.keyword for accessor in node.accessors if accessor.body is None]
    is_signature = "partial" in node.modifiers and len(automatic) == len(node.accessors)
    if is_signature or "extern" in node.modifiers:
        return []
    marks = ["initialised"] if node.initializer else []
    if automatic:
        marks.append("stored")
    elif not node.parameters and (uses := {use for use in free_names(node) if root_of(use) == "field"}):
        marks.append("may use field" if uses == {"field!"} else "uses field")
    if "get" in automatic or any(a.keyword == "get" and "readonly" in a.modifiers for a in node.accessors):
        marks.append("readonly get")
    return marks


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
        used = {use for use in used if root_of(use).removeprefix("@") in (*names, "nameof")}
    return sorted(used)
