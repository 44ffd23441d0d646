"""What a name in an expression can stand for."""

from collections.abc import Callable

from daverify.core.record import record
from daverify.core.tree import Label
from daverify.csharp.names.members import Found
from daverify.csharp.names.scopes import Context, Namespace
from daverify.csharp.names.symbols import Member
from daverify.csharp.names.types import UNKNOWN, Type
from daverify.csharp.semantics.values import Constant, Opaque
from daverify.csharp.syntax import nodes


@record
class Local:
    """A name that a body declares, in scope from `start` to `end`.

    A variable or a parameter has a type, resolved when first asked for. A local constant has `constant`
    too, and a local function has `function` and `label` instead.
    """

    name: str
    start: int
    end: int
    declared: Type | nodes.Type | Callable[[], Type]
    context: Context
    constant: Constant | Opaque | None = None
    function: Member | None = None
    label: Label | None = None

    @property
    def type(self) -> Type:
        if isinstance(self.declared, nodes.Type):
            self.declared = self.context.resolve(self.declared)
        elif not isinstance(self.declared, Type):
            infer, self.declared = self.declared, UNKNOWN
            self.declared = infer()
        return self.declared


@record
class Missing:
    """A name that is not given: it could be a namespace, a type or a value."""

    name: str
    is_enum_member: bool = False


@record
class Value:
    """Not a declared member, but its type may be known: a tuple's element, or anything dynamic."""

    type: Type


Meaning = Local | Missing | Value | Namespace | Type | list[Found]
