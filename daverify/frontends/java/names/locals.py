"""The scope inside a body, which changes as the lowering walks through it."""

from typing import TypeVar

from daverify.frontends.java.names.scopes import (
    Class,
    FoundClass,
    FoundVariable,
    NestedScope,
    Scope,
    Variable,
)
from daverify.frontends.java.syntax import nodes as n

_Declared = TypeVar("_Declared", Variable, Class)
# What was entered last, its name, and the rest. It never changes, so it also stands for a moment in the past.
Entered = tuple[Variable | Class, str, "Entered"] | None


class LocalVariable(Variable):
    """Also a parameter or a pattern's variable. `declaration` is the node that holds its name."""

    __slots__ = ("declaration",)

    declaration: n.Declarator | n.TypePattern


class Locals(NestedScope):
    """The names that a body has declared and that are in scope where the lowering stands."""

    def __init__(self, owner: Class, outer: Scope | None = None) -> None:
        self.outer = outer or owner
        self.package = owner.package
        self.owner = owner
        self.variables: dict[str, Variable] = {}
        self.classes: dict[str, Class] = {}
        self.entered: Entered = None

    def enter(self, declared: Variable | Class, name: str) -> None:
        # Java forbids one local to shadow another of the same body, so there is nothing to restore.
        if isinstance(declared, Variable):
            self.variables[name] = declared
        else:
            self.classes[name] = declared
        self.entered = declared, name, self.entered

    def leave(self, mark: Entered) -> list[Variable | Class]:
        """Ends the scope of what was entered since `entered` was `mark`, and returns that."""
        left = []
        while self.entered is not mark and self.entered:
            declared, name, self.entered = self.entered
            (self.variables if isinstance(declared, Variable) else self.classes).pop(name, None)
            left.append(declared)
        return left

    def find_variable(self, name: str) -> FoundVariable:
        return self.variables.get(name) or self.outer.find_variable(name)

    def find_class(self, name: str) -> FoundClass:
        return self.classes.get(name) or self.outer.find_class(name)


class Moment(NestedScope):
    """The scope of a body at one point, kept while the lowering goes on."""

    def __init__(self, body: Locals) -> None:
        super().__init__(body.outer)
        self.owner = body.owner
        self.entered = body.entered
        self._body = body

    def find_variable(self, name: str) -> FoundVariable:
        if self.entered is self._body.entered:
            return self._body.find_variable(name)
        return self._latest(Variable, name) or self.outer.find_variable(name)

    def find_class(self, name: str) -> FoundClass:
        if self.entered is self._body.entered:
            return self._body.find_class(name)
        return self._latest(Class, name) or self.outer.find_class(name)

    def _latest(self, kind: type[_Declared], name: str) -> _Declared | None:
        entered = self.entered
        while entered:
            declared, declared_name, entered = entered
            if declared_name == name and isinstance(declared, kind):
                return declared
        return None
