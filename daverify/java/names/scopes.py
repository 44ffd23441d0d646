"""Scopes, classes and variables: JLS 6.3 to 6.5, and the inheritance of 8.3 and 8.5.

A class that is in neither the sources nor the facts may declare any name. A look-up that passes one adds it
to its `outside` list and goes on, and the caller decides what that doubt is worth.
"""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import NamedTuple

from daverify.java.constants.formula import Formula, Outcome, Undecided, evaluate
from daverify.java.names.declarations import ClassData, FieldData


class Written(NamedTuple):
    """A type, and the scope in which its name has its meaning."""

    name: str
    scope: "Scope"


class Variable:
    """A field, a local or a parameter. `type` is written in `scope`, and is None where it is inferred."""

    __slots__ = ("constant", "name", "scope", "type")

    def __init__(self, name: str, declared: str | None, scope: "Scope") -> None:
        self.name = name
        self.type = declared
        self.scope = scope
        self.constant: Outcome = None

    def value(self) -> Outcome:
        return self.constant


class Field(Variable):
    __slots__ = ("final", "heirs", "package", "pending", "static")

    def __init__(self, name: str, data: FieldData, owner: "Class") -> None:
        self.heirs, declared, self.static, self.final, self.pending = data
        self.package = owner.package
        super().__init__(name, declared, owner)

    def value(self) -> Outcome:
        # While the formula is evaluated the field is no constant, which ends a cycle as it does in javac.
        if formula := self.pending:
            self.pending = None
            self.constant = self.scope.evaluate(formula)
        return self.constant


class Scope(ABC):
    package: str

    @abstractmethod
    def find_variable(self, name: str, outside: list[str]) -> Variable | None: ...

    @abstractmethod
    def find_class(self, name: str) -> "Class | None":
        """By its simple name."""

    @abstractmethod
    def find_results(self, method: str, arguments: int) -> "list[tuple[str, Class]]":
        """The result types that a call of a simple name may have, each with the class it is written in."""

    @abstractmethod
    def top_level_class(self, package: str, name: str) -> "Class | None": ...

    def can_take(self, member: "Field | Class") -> bool:
        """Whether its access lets it be inherited or imported here."""
        return member.heirs == "all" or (member.heirs == "package" and member.package == self.package)

    def resolve_class(self, dotted: str) -> "Class | None":
        found, rest = self._leading_class(dotted.split("."))
        for name in rest:
            found = found and found.member_class(name)
        return found

    def resolve_variable(self, dotted: str, outside: list[str]) -> tuple[Variable | None, bool]:
        """JLS 6.5.2: the variable that a name starts with, after classes, and whether that is all."""
        parts = dotted.split(".")
        if (variable := self.find_variable(parts[0], outside)) or len(parts) == 1:
            return variable, len(parts) == 1
        owner, rest = self._leading_class(parts[:-1])
        for position, name in enumerate([*rest, parts[-1]]):
            if owner is None:
                break
            if field := owner.field(name, outside):
                return field, position == len(rest)
            if position == len(rest):
                return None, True
            owner = owner.member_class(name)
        outside.append(dotted.rpartition(".")[0])
        return None, True

    def _leading_class(self, parts: list[str]) -> "tuple[Class | None, list[str]]":
        found, used = self.find_class(parts[0]), 1
        while found is None and used < len(parts):
            found = self.top_level_class(".".join(parts[:used]), parts[used])
            used += 1
        return found, parts[used:]

    def evaluate(self, formula: Formula, passed: list[str] | None = None) -> Outcome:
        """`passed` gains the outside classes that were taken not to hide a constant that it used."""

        def look_up(dotted: str) -> Outcome:
            outside: list[str] = []
            variable, whole = self.resolve_variable(dotted, outside)
            if variable is None:
                return Undecided((dotted,)) if outside else None
            if passed is not None:
                passed.extend(outside)
            return variable.value() if whole else None

        return evaluate(formula, look_up)


class NestedScope(Scope):
    """A scope that asks the one around it whatever it does not answer itself."""

    def __init__(self, outer: Scope) -> None:
        self.outer = outer
        self.package = outer.package

    def find_results(self, method: str, arguments: int) -> "list[tuple[str, Class]]":
        return self.outer.find_results(method, arguments)

    def top_level_class(self, package: str, name: str) -> "Class | None":
        return self.outer.top_level_class(package, name)


class Class(NestedScope):
    """A class or an interface, and the scope of its body."""

    def __init__(self, name: str, data: ClassData, outer: Scope) -> None:
        super().__init__(outer)
        self.name = name
        self.heirs, self.kind, self._supertype_names, self._field_data, self._methods, self._class_data = data
        self._supertypes: list[Class | str] | None = None
        self._found_fields: dict[str, tuple[Field | None, list[str]]] = {}
        self._found_classes: dict[str, Class | None] = {}

    @cached_property
    def fields(self) -> dict[str, Field]:
        return {name: Field(name, data, self) for name, data in self._field_data.items()}

    @cached_property
    def classes(self) -> "dict[str, Class]":
        return {name: Class(f"{self.name}.{name}", data, self) for name, data in self._class_data.items()}

    def supertypes(self) -> "list[Class | str]":
        """The direct ones. An outside one is given by its name."""
        if self._supertypes is None:
            self._supertypes = []  # For the look-ups that resolving them may lead back here.
            self._supertypes = [self.outer.resolve_class(name) or name for name in self._supertype_names]
            self._found_classes.clear()
        return self._supertypes

    def extend(self, superclass: "Class | str") -> None:
        """For an anonymous class, whose superclass is not always found by name from where it stands."""
        self._supertypes = [superclass]

    def settle(self) -> None:
        """Resolves all that a local class takes from its block, before the block's scope changes."""
        self.supertypes()
        for field in self.fields.values():
            field.value()
        for member in self.classes.values():
            member.settle()

    def field(self, name: str, outside: list[str]) -> Field | None:
        """Declared or inherited."""
        if name not in self._found_fields:
            self._found_fields[name] = (self.fields.get(name), [])  # Also ends an illegal cycle.
            if name not in self.fields:
                self._found_fields[name] = self._inherited_field(name)
        field, passed = self._found_fields[name]
        outside += passed
        return field

    def _inherited_field(self, name: str) -> tuple[Field | None, list[str]]:
        outside: list[str] = []
        for supertype in self.supertypes():
            if isinstance(supertype, str):
                outside.append(supertype)
            elif (field := supertype.field(name, outside)) and self.can_take(field):
                return field, []  # Were there another, the name would be ambiguous.
        return None, list(dict.fromkeys(outside))

    def member_class(self, name: str) -> "Class | None":
        """Declared or inherited."""
        if name in self._class_data:
            return self.classes[name]
        supertypes = self.supertypes()
        if name not in self._found_classes:
            self._found_classes[name] = None
            for supertype in supertypes:
                found = None if isinstance(supertype, str) else supertype.member_class(name)
                if found and self.can_take(found):
                    self._found_classes[name] = found
        return self._found_classes.get(name)

    def results(self, method: str, arguments: int) -> "list[tuple[str, Class]]":
        """Those of the nearest class, from this one upwards, with an overload for that many arguments."""
        classes, seen = [self], {self}
        for owner in classes:
            overloads = owner._methods.get(method, ())
            if found := [(result, owner) for count, result in overloads if count in (arguments, -1)]:
                return found
            above = [each for each in owner.supertypes() if isinstance(each, Class) and each not in seen]
            classes += above
            seen.update(above)
        return []

    def find_variable(self, name: str, outside: list[str]) -> Variable | None:
        return self.field(name, outside) or self.outer.find_variable(name, outside)

    def find_class(self, name: str) -> "Class | None":
        return self.member_class(name) or self.outer.find_class(name)

    def find_results(self, method: str, arguments: int) -> "list[tuple[str, Class]]":
        return self.results(method, arguments) or self.outer.find_results(method, arguments)


class Locals(NestedScope):
    """The names that a body has declared and that are in scope where the lowering stands."""

    def __init__(self, owner: Class) -> None:
        super().__init__(owner)
        self.owner = owner
        self.variables: dict[str, Variable] = {}
        self.classes: dict[str, Class] = {}
        # The types of the arms of `?:` so far, or a chain of them would be walked once per link.
        self.arm_types: dict[object, Written | None] = {}
        self._entered: list[tuple[Variable | Class, str]] = []

    def enter(self, declared: Variable | Class, name: str) -> None:
        # Java forbids one local to shadow another of the same body, so there is nothing to restore.
        if isinstance(declared, Class):
            self.classes[name] = declared
        else:
            self.variables[name] = declared
        self._entered.append((declared, name))

    def mark(self) -> int:
        return len(self._entered)

    def leave(self, mark: int) -> list[Variable | Class]:
        """Ends the scope of what was entered since `mark`, and returns that."""
        left = []
        while len(self._entered) > mark:
            declared, name = self._entered.pop()
            (self.classes if isinstance(declared, Class) else self.variables).pop(name, None)
            left.append(declared)
        return left

    def find_variable(self, name: str, outside: list[str]) -> Variable | None:
        return self.variables.get(name) or self.outer.find_variable(name, outside)

    def find_class(self, name: str) -> Class | None:
        return self.classes.get(name) or self.outer.find_class(name)
