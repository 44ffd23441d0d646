"""Where an operation leads: to which field, method or class of the program or of a library.

A `Binder` describes a body by itself. `Links` names what it uses, by keys that are the same in every file.
"""

from collections.abc import Collection, Sequence
from typing import Literal, NamedTuple, Protocol

from daverify.ir import operations as op
from daverify.ir.doubt import Doubt
from daverify.ir.kinds import NOT_GENERIC, Constant, TypeArguments

# In place of a class's key: a type whose values run no code, such as a number or a string; any type; and a
# type that is not given.
PLAIN, ANY, UNSEEN = "", "?", "!"
CONSTRUCTOR = "<init>"


class Field(NamedTuple):
    """Also the storage of an automatic property. `default` is what it holds at first, in words."""

    owner: str
    name: str
    is_static: bool = False
    is_final: bool = False
    default: str = "null"
    is_volatile: bool = False
    is_private: bool = False


# Any element of an array, a tuple or an anonymous object.
ELEMENT = Field("", "<element>")


def enclosing_instance(inner: str) -> Field:
    return Field(inner, "<enclosing instance>", is_final=True)


class Callee(NamedTuple):
    """A method as it is declared. An accessor has a name like `get_Total`.

    One that is not given has no `signature`. Its `owner` is `UNSEEN`, or `ANY` if it may be the program's.
    """

    owner: str
    name: str
    signature: str | None = ""
    is_static: bool = False


class Target(NamedTuple):
    """A method as one call reaches it.

    `positions` has the parameter that each argument goes to, if that is not the one in its own place. Those
    that go to the parameter `spread` are put into an array. The receiver of an extension is its first
    argument. A call on `base` is dispatched as for an object of the class `within`. A lambda can stand for
    one that `is_functional`. One that `passes_on` may return any object, and not only one of its own making.
    """

    callee: Callee
    is_virtual: bool = False
    positions: Sequence[int] | None = None
    spread: int | None = None
    is_extension: bool = False
    within: str = ""
    is_functional: bool = False
    passes_on: bool = True
    # The simple names of a library method's parameter types, such as `char[],out int`. A variable is `T`.
    overload: str = ""
    # Only an interpreter fills them in.
    type_arguments: TypeArguments = NOT_GENERIC


class Enclosing(NamedTuple):
    """The `this` that is reached through the enclosing instance of each of these classes in turn."""

    hops: Sequence[str] = ()


THIS = Enclosing()
# What is evaluated first. None if it is only the name of a class.
Receiver = op.Operation | Enclosing | None


class Access(NamedTuple):
    """`is_declaration` marks the store of the field's own initialiser. A property gives a struct's copy."""

    field: Field
    receiver: Receiver
    is_declaration: bool = False
    is_property: bool = False


class Invocation(NamedTuple):
    """It runs one of the `targets`, and there are several only if the binder cannot choose.

    A creation `makes` an object of that class, and gives it the `enclosing` instances for these classes.
    The compiler leaves out a call that `is_omitted`. None says that it may.
    """

    targets: Sequence[Target]
    receiver: Receiver = None
    makes: str = ""
    enclosing: Sequence[tuple[str, Receiver]] = ()
    is_omitted: bool | None = False


class Property(NamedTuple):
    """Also an indexer, and an event, whose `setters` add. Each setter takes the value last.

    A constructor stores straight into the `backing` field of one that has no setter.
    """

    getters: Sequence[Target]
    setters: Sequence[Target]
    receiver: Receiver
    removers: Sequence[Target] = ()
    backing: Field | None = None


class Group(NamedTuple):
    """A method as a value, with so many parameters. If it `is_unbound`, the first of them is its receiver."""

    invocation: Invocation
    arity: int
    is_unbound: bool = False


class Perhaps(NamedTuple):
    """A step whose calls are not spelt out. It may run these on its operands, beside what is built in.

    It may also look at their fields, or hand them to a library.
    """

    targets: Sequence[Target]
    also: Literal["", "inspects", "hands over"] = ""


class ClassName(NamedTuple):
    """A class as a value, or the one that a body declares."""

    key: str


Link = Access | Invocation | Property | Group | Perhaps | Enclosing | ClassName | Constant | None


def unseen(name: str, owner: str = ANY) -> Target:
    return Target(Callee(owner, name, None), is_virtual=True)


class Links(Protocol):
    """`doubts` has what the answers so far rest on."""

    doubts: list[Doubt]

    def link(self, operation: op.Operation) -> Link:
        """None if the language itself does all that there is to do."""

    def type(self, operation: op.Operation) -> str:
        """The class of its value, or of an array's elements."""

    def function_types(self, operation: op.Operation, methods: Collection[str]) -> Sequence[str]:
        """The types of a lambda, or of a group of methods with one of these names. Anything else has none."""

    def storage(self, symbol: op.Symbol) -> Literal["own", "alias"]:
        """A store into an `alias` goes to some other variable."""
