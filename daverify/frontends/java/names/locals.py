"""The scope inside a body, which changes as the pass over it goes on."""

from bisect import bisect_right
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


class LocalVariable(Variable):
    """Also a parameter or a pattern's variable. `node` holds its name, and its scope lasts to `end`.

    `fixed_by` is the declaration of a final variable that has its value from the start.
    """

    __slots__ = ("end", "fixed_by", "is_final", "is_inferred", "is_primitive", "node")

    def __init__(self, node: n.Declarator | n.TypePattern, end: int) -> None:
        self.name = node.name
        self.node = node
        self.end = end
        self.constant = None
        self.fixed_by: n.Syntax | None = None
        self.is_final = self.is_inferred = self.is_primitive = False


class Locals(NestedScope):
    """The names that a body has declared and that are in scope where the pass stands.

    Java forbids one local to shadow another of the same body, so a name has one meaning at a time.
    """

    def __init__(self, owner: Class, outer: Scope | None = None) -> None:
        self.outer = outer or owner
        self.package = owner.package
        self.owner = owner
        self.variables: dict[str, LocalVariable] = {}
        self.entered: list[tuple[LocalVariable | Class, str]] = []
        self.clock = 0
        # For each name of a variable or a class: what it has meant from each time on.
        self._history: dict[tuple[bool, str], tuple[list[int], list[LocalVariable | Class | None]]] = {}
        self._now: Moment | None = None

    def now(self) -> "Moment":
        if self._now is None or self._now.clock != self.clock:
            self._now = Moment(self)
        return self._now

    def enter(self, declared: LocalVariable | Class, name: str) -> None:
        self.entered.append((declared, name))
        self._change(isinstance(declared, Class), name, declared)

    def leave(self, mark: int, end: int) -> list[LocalVariable]:
        """Ends the scope of what was entered since `entered` had the length `mark`. Returns its variables."""
        left, self.entered[mark:] = self.entered[mark:], []
        for declared, name in left:
            self._change(isinstance(declared, Class), name, None)
        variables = [declared for declared, _ in left if isinstance(declared, LocalVariable)]
        for variable in variables:
            variable.end = end
        return variables

    def _change(self, is_class: bool, name: str, meaning: LocalVariable | Class | None) -> None:
        self.clock += 1
        times, meanings = self._history.setdefault((is_class, name), ([], []))
        times.append(self.clock)
        meanings.append(meaning)
        if isinstance(meaning, LocalVariable):
            self.variables[name] = meaning
        elif not is_class:
            self.variables.pop(name, None)

    def at(self, clock: int, kind: type[_Declared], name: str) -> _Declared | None:
        times, meanings = self._history.get((kind is Class, name), ((), ()))
        changes = bisect_right(times, clock)
        meaning = meanings[changes - 1] if changes else None
        return meaning if isinstance(meaning, kind) else None

    def find_variable(self, name: str) -> FoundVariable:
        return self.variables.get(name) or self.outer.find_variable(name)

    def find_class(self, name: str) -> FoundClass:
        return self.at(self.clock, Class, name) or self.outer.find_class(name)


class Moment(NestedScope):
    """The scope of a body at one point, kept while the pass goes on."""

    def __init__(self, body: Locals) -> None:
        super().__init__(body.outer)
        self.owner = body.owner
        self.clock = body.clock
        self._body = body

    def local(self, name: str) -> Variable | None:
        return self._body.at(self.clock, Variable, name)

    def find_variable(self, name: str) -> FoundVariable:
        return self.local(name) or self.outer.find_variable(name)

    def find_class(self, name: str) -> FoundClass:
        return self._body.at(self.clock, Class, name) or self.outer.find_class(name)
