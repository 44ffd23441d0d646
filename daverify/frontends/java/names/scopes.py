"""Scopes, classes and variables: JLS 6.3 to 6.5, and the inheritance of 8.3 and 8.5.

A class that is in neither the sources nor the libraries may declare any name. A look-up that passes one goes
on, and its answer is only `Likely`.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import NamedTuple, TypeVar

from daverify.formats.jvm.data import (
    ENUM_CONSTANT,
    FINAL,
    PRIVATE,
    PROTECTED,
    PUBLIC,
    STATIC,
    ClassData,
    FieldData,
    Formula,
    MethodData,
    TypeParameters,
)
from daverify.frontends.java.constants.formula import Outcome, evaluate
from daverify.frontends.java.doubt import Unseen
from daverify.frontends.java.names.type_text import without_arguments
from daverify.ir.doubt import Doubt, Likely, assume, despite
from daverify.ir.lookups import LookUps, Watched

_T = TypeVar("_T")

# The kind of a `Class` that stands for a type variable. Its supertypes are its bounds.
TYPE_VARIABLE = "variable"


class Variable:
    """A field, a local or a parameter."""

    __slots__ = ("constant", "name")

    name: str
    constant: Outcome

    def value(self) -> Outcome:
        return self.constant


class Field(Variable):
    __slots__ = ("final", "flags", "owner", "package", "pending", "static", "type")

    def __init__(self, name: str, data: FieldData, owner: "Class") -> None:
        self.flags, self.type, self.pending = data
        self.name, self.owner, self.package, self.constant = name, owner, owner.package, None
        self.final, self.static = bool(self.flags & FINAL), bool(self.flags & STATIC)

    @property
    def is_enum_constant(self) -> bool:
        return bool(self.flags & ENUM_CONSTANT)

    def value(self) -> Outcome:
        # While the formula is evaluated the field is no constant, which ends a cycle as it does in javac.
        if formula := self.pending:
            self.pending = None
            self.constant = self.owner.evaluate(formula)
        return self.constant


FoundVariable = Variable | None | Likely[Variable | None]
FoundField = Field | None | Likely[Field | None]


class Scope(ABC):
    package: str
    lookups: LookUps | None = None

    @abstractmethod
    def find_variable(self, name: str) -> FoundVariable: ...

    @abstractmethod
    def find_class(self, name: str) -> "FoundClass":
        """By its simple name. None means that it is outside, or that the name is no class's."""

    @abstractmethod
    def top_level_class(self, package: str, name: str) -> "Class | None": ...

    @abstractmethod
    def static_imports(self, name: str, *, on_demand: bool) -> "list[Class | Doubt]":
        """The classes from which a static member of this name may be imported."""

    def classes_around(self) -> "Iterator[Class]":
        """From the innermost."""
        scope = self
        while isinstance(scope, NestedScope):
            if isinstance(scope, Class):
                yield scope
            scope = scope.outer

    def can_take(self, member: "Field | Class") -> bool:
        """Whether its access lets a class inherit it, or a file import it."""
        flags, is_heir = member.flags, isinstance(self, Class)
        is_open = flags & PUBLIC or (flags & PROTECTED and is_heir)
        return bool(is_open) or (not flags & PRIVATE and member.package == self.package)

    def resolve_class(self, dotted: str) -> "Class | Likely[Class] | Doubt":
        doubts: list[Doubt] = []
        if "/" in dotted:
            package, _, nested = dotted.partition("/")
            first, *rest = nested.split(".")
            found = self.top_level_class(package, first)
        else:
            found, rest = self._leading_class(dotted.split("."), doubts)
        for name in rest:
            found = found and assume(found.member_class(name), doubts)
        return despite(doubts, found) if found else Doubt(dotted.replace("/", ".").lstrip("."))

    def _leading_class(self, parts: list[str], doubts: list[Doubt]) -> "tuple[Class | None, list[str]]":
        passed: list[Doubt] = []
        found, used = assume(self.find_class(parts[0]), passed), 1
        while found is None and used < len(parts):
            found = self.top_level_class(".".join(parts[:used]), parts[used])
            used += 1
        # No class outside is taken to be named like a package that is in sight, such as `java`.
        doubts += passed if used == 1 or found is None else ()
        return found, parts[used:]

    def named_variable(self, dotted: str) -> FoundVariable:
        """JLS 6.5.2: the variable of a simple name, or of one that only packages and classes qualify."""
        if "." not in dotted:
            return self.find_variable(dotted)
        doubts: list[Doubt] = []
        *qualifiers, last = dotted.split(".")
        if assume(self.find_variable(qualifiers[0]), doubts):
            return None  # A variable that hides it would qualify the name too.
        owner, rest = self._leading_class(qualifiers, doubts)
        for name in rest:
            if owner and assume(owner.field(name), doubts):
                return None
            owner = owner and assume(owner.member_class(name), doubts)
        if owner is None:
            return Likely(None, [*doubts, Unseen("field", dotted.rpartition(".")[0])])
        field: Variable | None = assume(owner.field(last), doubts)
        return despite(doubts, field)

    def evaluate(self, formula: Formula) -> Outcome:
        return evaluate(formula, self._constant, self._is_string)

    def _is_string(self, dotted: str) -> bool:
        """Only a class of the sources can hide `java.lang.String`, or nearly no constant would be sure."""
        found = self.resolve_class(dotted)
        return isinstance(found, Doubt) or assume(found, []).full_name == "java.lang.String"

    def _constant(self, dotted: str) -> Outcome:
        found = self.named_variable(dotted)
        if isinstance(found, Variable):
            return found.value()
        doubts: list[Doubt] = []
        variable: Variable | None = assume(found, doubts)
        if variable:
            own: list[Doubt] = []
            if value := assume(variable.value(), own):
                return Likely(value, doubts + own)
            if own:
                return Likely(None, doubts + own)
        # With no such variable in sight, it is one that a class outside declares, or one that is generated.
        qualifier = dotted.rpartition(".")[0]
        owners = [] if any(doubt.name == qualifier for doubt in doubts) else [doubt.name for doubt in doubts]
        subject = f"{dotted}, if {' or '.join(dict.fromkeys(owners))} declares it," if owners else dotted
        return Likely(None, [Unseen("constant", subject)]) if doubts else None


class NestedScope(Scope):
    """A scope that asks the one around it whatever it does not answer itself."""

    def __init__(self, outer: Scope) -> None:
        self.outer = outer
        self.package = outer.package
        self.lookups = outer.lookups

    def find_variable(self, name: str) -> FoundVariable:
        return self.outer.find_variable(name)

    def top_level_class(self, package: str, name: str) -> "Class | None":
        return self.outer.top_level_class(package, name)

    def static_imports(self, name: str, *, on_demand: bool) -> "list[Class | Doubt]":
        return self.outer.static_imports(name, on_demand=on_demand)


class Generics(NestedScope):
    """The type variables of a class or a method."""

    def __init__(self, parameters: TypeParameters, outer: Scope) -> None:
        super().__init__(outer)
        self._parameters = parameters

    @cached_property
    def variables(self) -> "dict[str, Class]":
        return {
            name: Class(name, (PRIVATE, TYPE_VARIABLE, (), bounds, {}, {}, {}, ()), self)
            for name, bounds in self._parameters
        }

    def find_class(self, name: str) -> "FoundClass":
        return self.variables.get(name) or self.outer.find_class(name)


class MemberTables(NamedTuple):
    """The names of a class's tables, for the cache."""

    fields: str
    methods: str
    classes: str


def member_tables(full_name: str) -> MemberTables:
    return MemberTables(f"field {full_name}", f"method {full_name}", f"class in {full_name}")


class Class(NestedScope):
    """A class or an interface, and the scope of its body. `header` is the scope of its supertypes."""

    def __init__(self, name: str, data: ClassData, outer: Scope) -> None:
        self.name = name
        self.flags, self.kind, generics, self.supertype_texts, fields, methods, classes, self.components = (
            data
        )
        self._field_data, self._method_data, self._class_data = fields, methods, classes
        self.declared_in = outer
        self.header = Generics(generics, outer) if generics else outer
        super().__init__(self.header)
        self._has_generics = bool(generics)
        self._supertypes: list[Class | Likely[Class] | Doubt] | None = None
        self._found_fields: dict[str, FoundField] = {}
        self._found_classes: dict[str, FoundClass] = {}

    @cached_property
    def fields(self) -> Mapping[str, Field]:
        fields = {name: Field(name, data, self) for name, data in self._field_data.items()}
        return self._watched(fields, member_tables(self.full_name).fields)

    @cached_property
    def methods(self) -> Mapping[str, list[MethodData]]:
        return self._watched(self._method_data, member_tables(self.full_name).methods)

    @cached_property
    def classes(self) -> "Mapping[str, Class]":
        classes = {name: Class(f"{self.name}.{name}", data, self) for name, data in self._class_data.items()}
        return self._watched(classes, member_tables(self.full_name).classes)

    def _watched(self, rows: Mapping[str, _T], table: str) -> Mapping[str, _T]:
        return rows if self.lookups is None else Watched(rows, table, self.lookups)

    @property
    def full_name(self) -> str:
        return f"{self.package}.{self.name}" if self.package else self.name

    @property
    def is_extensible(self) -> bool:
        return self.kind in ("class", "interface") and not self.flags & FINAL

    @property
    def type_variables(self) -> "dict[str, Class]":
        return self.header.variables if self._has_generics and isinstance(self.header, Generics) else {}

    def supertypes(self) -> "list[Class | Likely[Class] | Doubt]":
        """The direct ones."""
        if self._supertypes is None:
            self._supertypes = []  # For the look-ups that resolving them may lead back here.
            resolve = self.header.resolve_class
            self._supertypes = [resolve(without_arguments(text)) for text in self.supertype_texts]
            self._found_classes.clear()
        return self._supertypes

    def extend(self, superclass: "Class | Likely[Class] | Doubt") -> None:
        """For an anonymous class, whose superclass is not always found by name from where it stands."""
        self._supertypes = [superclass]

    def field(self, name: str) -> FoundField:
        """Declared or inherited."""
        if name in self.fields:
            return self.fields[name]
        if name not in self._found_fields:
            self._found_fields[name] = None  # Ends an illegal cycle.
            self._found_fields[name] = self._inherited_field(name)
        return self._found_fields[name]

    def _inherited_field(self, name: str) -> FoundField:
        passed: list[Doubt] = []
        for supertype in self.supertypes():
            doubts: list[Doubt] = []
            if isinstance(supertype, Doubt):
                doubts.append(Unseen("field", supertype.name))
            elif (field := assume(assume(supertype, doubts).field(name), doubts)) and self.can_take(field):
                return despite(doubts, field)  # Were there another, the name would be ambiguous.
            passed += doubts
        return despite(passed, None)

    def member_class(self, name: str) -> "FoundClass":
        """Declared or inherited."""
        if name in self.classes:
            return self.classes[name]
        supertypes = self.supertypes()
        if name not in self._found_classes:
            self._found_classes[name] = None
            passed: list[Doubt] = []
            for supertype in supertypes:
                doubts: list[Doubt] = []
                if isinstance(supertype, Doubt):
                    doubts.append(Unseen("class", supertype.name))
                elif (
                    found := assume(assume(supertype, doubts).member_class(name), doubts)
                ) and self.can_take(found):
                    self._found_classes[name] = despite(doubts, found)
                    break
                passed += doubts
            else:
                self._found_classes[name] = despite(passed, None)
        return self._found_classes.get(name)

    def find_variable(self, name: str) -> FoundVariable:
        found = self.field(name)
        if not isinstance(found, Likely):
            return found or self.outer.find_variable(name)
        doubts: list[Doubt] = []
        return despite(doubts, assume(found, doubts) or assume(self.outer.find_variable(name), doubts))

    def find_class(self, name: str) -> "FoundClass":
        if name not in self.classes and name in self.type_variables:
            return self.type_variables[name]
        doubts: list[Doubt] = []
        return despite(
            doubts, assume(self.member_class(name), doubts) or assume(self.outer.find_class(name), doubts)
        )


FoundClass = Class | None | Likely[Class | None]
