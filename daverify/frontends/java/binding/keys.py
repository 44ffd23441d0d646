"""Java's classes, fields and methods, by the keys of `daverify.ir.links`."""

import re
from functools import cache

from daverify.formats.jvm.data import ABSTRACT, FINAL, PRIVATE, STATIC, VOLATILE, Declared
from daverify.frontends.java.names import scopes
from daverify.frontends.java.operations.reading import FileOperations
from daverify.frontends.java.semantics.members import Signature
from daverify.frontends.java.semantics.typer import Typer
from daverify.frontends.java.semantics.types import (
    BOXES,
    Array,
    Named,
    Outside,
    Primitive,
    Type,
    TypeVariable,
)
from daverify.ir.kinds import Kind
from daverify.ir.links import ANY, CONSTRUCTOR, PLAIN, UNSEEN, Callee, Field, Target

OBJECT = "java.lang.Object"
_PLAIN = {f"java.lang.{name}" for name in (*BOXES.values(), "String", "Class", "StringBuilder")}


class Keys:
    def __init__(self, reading: FileOperations, path: str) -> None:
        """A class that no other file can name may share its name with another."""
        self.kinds: dict[Type, Kind] = {}
        self._table = reading.table
        found = reading.table.top_level_class
        hidden = {code.owner for code in reading.tops if not found(code.owner.package, code.owner.name)}
        self._local = {
            code.owner: f"{code.owner.full_name}@{path}:{code.body.start}"
            for code in reading.classes.values()
            if code.is_in_body or not hidden.isdisjoint(code.owner.classes_around())
        }

    def of_class(self, declared: scopes.Class) -> str:
        return self._local.get(declared) or declared.full_name

    def of_type(self, typer: Typer, type_: Type) -> str:
        erased = typer.relations.erasure(type_)
        while isinstance(erased, Array):
            erased = erased.element
        if not isinstance(erased, Named):
            return UNSEEN if isinstance(erased, Outside) else PLAIN
        key = self.of_class(erased.declared)
        return PLAIN if key in _PLAIN else ANY if key == OBJECT else key

    def field(self, field: scopes.Field) -> Field:
        default = "false" if field.type == "boolean" else "0" if field.type in BOXES else "null"
        is_volatile, is_private = bool(field.flags & VOLATILE), bool(field.flags & PRIVATE)
        owner = self.of_class(field.owner)
        return Field(owner, field.name, field.static, field.final, default, is_volatile, is_private)

    def callee(self, method: Signature, name: str) -> Callee:
        return Callee(
            self.of_class(method.owner), name, ",".join(method.written), bool(method.flags & STATIC)
        )

    def target(
        self, method: Signature, name: str, *, spreads: bool = False, is_exact: bool = False
    ) -> Target:
        is_fixed = method.flags & (STATIC | PRIVATE | FINAL) or name == CONSTRUCTOR
        return Target(
            self.callee(method, name),
            is_virtual=not (is_exact or is_fixed),
            spread=len(method.parameters) - 1 if spreads else None,
            is_functional=bool(method.flags & ABSTRACT) and self._may_be_functional(method.owner),
            passes_on=_passes_on(method),
            overload=",".join(map(_simple_name, method.written)),
        )

    def _may_be_functional(self, owner: scopes.Class) -> bool:
        """An interface of the sources can have one below it that leaves only one method abstract."""
        if owner.kind != "interface" or not self._table.is_compiled(
            owner.package, owner.name.partition(".")[0]
        ):
            return owner.kind == "interface"
        rows = (Declared(*row) for name, rows in owner.methods.items() if name != "equals" for row in rows)
        return sum(1 for each in rows if each.flags & ABSTRACT) == 1


@cache
def _simple_name(written: str) -> str:
    """A library's class is spelt with its package, so a name without one is a variable's."""
    name = re.sub("<.*>", "", written)
    element = name.partition("[")[0]
    is_variable = "/" not in element and element not in BOXES
    return ("T" if is_variable else re.split("[/.]", element)[-1]) + name[len(element) :]


def _passes_on(method: Signature) -> bool:
    """It is declared to return `Object` or a type variable, and so what it once was given."""
    result = method.result
    if isinstance(result, Primitive):
        return False
    if isinstance(result, TypeVariable | Array) or not isinstance(result, Named):
        return True
    return result.declared.full_name == OBJECT or method.written_result in method.owner.type_variables
