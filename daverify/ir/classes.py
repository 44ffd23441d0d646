"""The classes of a compilation with their code, for an analysis that follows calls.

    class Cart : Basket { int count = 1; Cart(int n) { Add(n); } }

has one constructor, whose parts are `Written(1, stores=count)`, `Implied(Basket())` and `Written(Add(n))`.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Sequence
from typing import Literal, NamedTuple

from daverify.ir import operations as op
from daverify.ir.binder import Binder
from daverify.ir.kinds import Constant, Kind
from daverify.ir.links import Callee, Field, Invocation, Links
from daverify.ir.record import record
from daverify.source.text import Source

INITIALISER = "<clinit>"


class Place(NamedTuple):
    source: Source
    at: op.Span


class Code(NamedTuple):
    """`parameters` are in the order of the routine's."""

    function: op.Function
    links: Links
    parameters: Sequence[op.Declared]
    binder: Binder


class Written(NamedTuple):
    """`code` may raise `UnsupportedError`. A field's initialiser `stores` its result."""

    place: Place
    code: Callable[[], Code]
    stores: Field | None = None


class Implied(NamedTuple):
    """A call on the same object. It `forwards` the routine's arguments, or has none."""

    place: Place
    invocation: Invocation
    forwards: bool = False


class Fill(NamedTuple):
    """Stores the argument in that position, or with None, a value that is not known."""

    place: Place
    field: Field
    position: int | None


class Fetch(NamedTuple):
    """Returns what the field holds."""

    place: Place
    field: Field


class Unordered(NamedTuple):
    """Parts that come later, but which a compiler is free to put here."""

    parts: "Sequence[Part]"


Part = Written | Implied | Fill | Fetch | Unordered


# Who can use a member: any code, only that in its own package, or only its own class and its heirs.
Reach = Literal["all", "package", "class"]


class Parameter(NamedTuple):
    """`passing` is "", "ref", "out" or "in". A `default` of null also stands for any type's default value."""

    name: str
    kind: Kind
    passing: str = ""
    default: Constant | None = None


class Signature(NamedTuple):
    """Where a type is generic, it has the `type_arguments` of the routine and those of its class's `kind`.

    `form` is how source text calls it, and "none" if it cannot. An explicit implementation is called
    `through` its interface. An accessor has the `name` of its property.
    """

    name: str
    parameters: Sequence[Parameter]
    result: Kind | None
    reach: Reach
    form: Literal["method", "constructor", "getter", "setter", "initialiser", "operator", "cast", "none"]
    type_arguments: Sequence[Kind] = ()
    through: Kind | None = None


class Stored(NamedTuple):
    """A field that is not private."""

    field: Field
    kind: Kind
    reach: Reach


@record
class Routine:
    """A method, an accessor, a constructor, or all that initialises a class. `name` is for people.

    It has no `parts` if its code is not in the sources, as with a native method. A class outside the
    sources can override one that `is_open`. One that `may_override` could do so to a method of such a class.
    """

    callee: Callee
    name: str
    place: Place
    arity: int
    parts: Sequence[Part] | None
    is_abstract: bool = False
    is_open: bool = False
    may_override: bool = False
    signature: Callable[[], Signature | None] = lambda: None


class Class(ABC):
    """Also an interface or a struct. All else that it says of itself is worked out on demand.

    `home` is the class in whose code a local or anonymous one stands. A class outside the sources can extend
    one that `is_open`. The initialiser of one that `is_relaxed` need only run before a static field is used.
    """

    key: str
    name: str
    place: Place
    home: str = ""
    # Its objects need one of the class around it.
    is_inner = False
    # It names the classes that may extend it, so no lambda can.
    is_sealed = False
    is_abstract = is_anonymous = is_open = is_record = is_relaxed = is_struct = False

    @property
    @abstractmethod
    def superclasses(self) -> Sequence[str]:
        """From itself upwards, also those of libraries. One that is not given is `UNSEEN`."""

    @property
    @abstractmethod
    def ancestors(self) -> Sequence[str]:
        """The `superclasses`, and then the interfaces."""

    @property
    def kind(self) -> Kind | None:
        """With type arguments that fit its bounds. None if there are none at hand."""
        return None

    def declaration(self, path: str) -> op.Span | None:
        """All of it that stands in this file."""
        return None

    @property
    def reach(self) -> Reach:
        return "class"

    @property
    def stored(self) -> Sequence[Stored]:
        return ()

    @property
    def required(self) -> Sequence[str]:
        """Its fields and properties that each creation has to set."""
        return ()

    @property
    def started_first(self) -> Sequence[str]:
        """The classes that are initialised once its own initialisation has begun, before its code runs."""
        return ()

    @property
    @abstractmethod
    def names(self) -> Collection[str]:
        """Those for which it has `routines`."""

    @abstractmethod
    def routines(self, name: str) -> Sequence[Routine]:
        """Its own. `CONSTRUCTOR` and `INITIALISER` are names too."""

    def names_with_functions(self, methods: Collection[str]) -> Collection[str]:
        """The `names` whose code may hold a lambda, or use one of these methods as a value."""
        return self.names

    @abstractmethod
    def overrides(self, name: str) -> Sequence[tuple[Callee, Callee]]:
        """Each inherited method that it redirects, with a method that takes its place."""

    @property
    def implied_fields(self) -> Sequence[Field]:
        """What a library reads of it, if it is given the class: an enum's array of constants."""
        return ()
