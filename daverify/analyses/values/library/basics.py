"""What every object has, enums, exceptions, the checks of arguments, and the exits."""

from collections.abc import Sequence
from functools import partial

from daverify.analyses.values.library.containers import CULTURE
from daverify.analyses.values.library.table import (
    CALLS,
    KEEPS,
    NULLS,
    PASSES,
    PURE,
    SAFE,
    TOTAL,
    Does,
    define,
    model,
    require,
    throws,
)
from daverify.analyses.values.running import numbers
from daverify.analyses.values.running.expressions import are_same
from daverify.analyses.values.running.objects import (
    DEFAULT,
    UNKNOWN,
    EndError,
    Enumerated,
    Instance,
    Object,
    StuckError,
    ThrownError,
    Value,
    copied,
)
from daverify.analyses.values.running.run import Run, known
from daverify.analyses.values.world import World
from daverify.ir import kinds
from daverify.ir.classes import Class
from daverify.ir.kinds import Kind
from daverify.ir.links import CONSTRUCTOR, Callee, Target

OBJECT, N_OBJECT, _OBJECTS = "java.lang.Object", "System.Object", "java.util.Objects"
_ENUM, _NULLABLE = "java.lang.Enum", "System.Nullable`1"
_FILL = Callee("java.lang.Throwable", "fillInStackTrace")
# Their constructors without parameters leave nothing that a run can see.
_QUIET_BASES = frozenset((
    *(OBJECT, N_OBJECT, "java.lang.Number", "java.text.Format", "java.io.Reader", "java.io.Writer"),
    *("java.io.InputStream", "java.io.OutputStream"),
    *("System.Attribute", "System.EventArgs", "System.ValueType", "System.IO.Stream"),
    *("System.Runtime.Serialization.SerializationBinder",),
))  # fmt: skip
_NET_EXCEPTIONS = (
    "System Application Argument ArgumentNull ArgumentOutOfRange Arithmetic DivideByZero Format "
    "IndexOutOfRange InvalidCast InvalidOperation NotImplemented NotSupported NullReference ObjectDisposed "
    "Overflow Timeout IO.IO IO.FileNotFound IO.InvalidData Collections.Generic.KeyNotFound"
)
_JAVA_EXCEPTIONS = (
    "Runtime Arithmetic ArrayIndexOutOfBounds ClassCast IllegalArgument IllegalState IndexOutOfBounds "
    "Interrupted NegativeArraySize NullPointer NumberFormat StringIndexOutOfBounds UnsupportedOperation"
)
# These take any message and any cause.
_QUIET_EXCEPTIONS = frozenset((
    *("System.Exception", "java.io.IOException", "java.text.ParseException"),
    "java.util.NoSuchElementException",
    *(f"System.{name}Exception" for name in _NET_EXCEPTIONS.split()),
    *(f"java.lang.{name}" for name in ("Throwable", "Error", "AssertionError", "Exception")),
    *(f"java.lang.{name}Exception" for name in _JAVA_EXCEPTIONS.split()),
))  # fmt: skip


def is_quiet_base(world: World, key: str, is_bare: bool) -> bool:
    """Is it `Object`, an exception or the like? A constructor that `is_bare` has no arguments."""
    if key in _QUIET_BASES or key in _QUIET_EXCEPTIONS:
        return is_bare or key in _QUIET_EXCEPTIONS
    return (
        is_bare
        and key.startswith(("java.", "System."))
        and bool(world.is_subtype(world.kind(key), world.throwable))
    )


def constructed(run: Run, this: Instance | None, arguments: Sequence[Value], made: Kind | None) -> Instance:
    require(this or made)
    require(
        not any(
            isinstance(each, Object) and not run.world.is_subtype(each.kind, run.world.throwable)
            for each in arguments
        )
    )
    this = this or Instance(made or kinds.UNKNOWN)
    if run.world.hierarchy.has_any(this.key, (_FILL.name,)):
        run.call(Target(_FILL, is_virtual=True), this, ())
    return this


define(PASSES | SAFE, {_FILL.owner: f"{_FILL.name}()"}, lambda run, error: error)


define(
    PASSES | SAFE,
    {"java.lang.Throwable": "getMessage()", "System.Exception": "get_Message()"},
    lambda run, error: UNKNOWN,
)


@model(CALLS, {"java.lang.Throwable": "toString() printStackTrace()", "System.Exception": "ToString()"})
def _described(run: Run, error: Instance) -> Value:
    require(
        not run.world.hierarchy.has_any(
            error.key, ("getMessage", "getLocalizedMessage", "toString", "get_Message")
        )
    )
    return UNKNOWN


def implied(run: Run, owner: Class, name: str, receiver: Value, arguments: Sequence[Value]) -> Value:
    """What C# writes for a record."""
    if owner.is_record and name in ("operator ==", "operator !=", "Equals"):
        return (
            run.are_equal(*arguments) == (name != "operator !=")
            if receiver is None
            else _equals(run, receiver, *arguments)
        )
    if name == "<init>" and owner.is_struct and not arguments:
        return None
    raise StuckError(f"`{name}` has no body in the sources")


@model(CALLS | NULLS, {OBJECT: "equals(Object)", N_OBJECT: "Equals(object)"})
def _equals(run: Run, one: Instance, other: Value) -> bool:
    owner = run.world.classes.get(one.key)
    if not (one.is_struct or (owner and owner.is_record)):
        return run.hint("==", one, other, one is other)
    if not isinstance(other, Instance) or one.key != other.key:
        return False
    require(one.state.keys() == other.state.keys() and one.kind.type == other.kind.type)
    require(run.is_java or not run.world.hierarchy.has_any(one.key, ("Equals",)))
    return all(run.are_equal(value, other.state[field]) for field, value in one.state.items())


@model(CALLS, {OBJECT: "toString()"})
def _object_text(run: Run, this: Instance) -> Value:
    owner = run.world.classes.get(this.key)
    if not (owner and owner.is_record):
        run.virtual(this, "", "hashCode")
    return _opaque_answer(run, this)


@model(CALLS, {OBJECT: "hashCode()", N_OBJECT: "ToString() GetHashCode()"})
def _opaque_answer(run: Run, this: Instance) -> Value:
    """That of a record asks its fields."""
    owner = run.world.classes.get(this.key)
    if this.is_struct or (owner and owner.is_record):
        require(not any(each is UNKNOWN or isinstance(each, Object) for each in this.state.values()))
    return UNKNOWN


@model(PASSES, {"System.any": "with()"})
def _with(run: Run, this: Value) -> Value:
    require(isinstance(this, Instance))
    # A record may have a copy constructor of its own.
    constructors = [
        each.signature()
        for owner in run.world.hierarchy.lineage(this.key)
        for each in owner.routines("<init>")
    ]
    taken = [[one.kind.key for one in each.parameters] for each in constructors if each]
    require(
        this.is_struct
        or not any(len(each) == 1 and each[0] in run.world.classes[this.key].superclasses for each in taken)
    )
    return _clone(run, this)


define(
    CALLS | NULLS,
    {_OBJECTS: "equals(Object,Object)", N_OBJECT: "Equals(object,object)"},
    lambda run, one, other: (one is other and isinstance(one, Object)) or run.are_equal(one, other),
)
define(
    TOTAL,
    {N_OBJECT: "ReferenceEquals(object,object)"},
    lambda run, one, other: one is other if one is None or other is None else are_same(run, one, other),
)
define(TOTAL, {_OBJECTS: "isNull(Object)"}, lambda run, value: run.hint("==", value, None, value is None))
define(
    TOTAL, {_OBJECTS: "nonNull(Object)"}, lambda run, value: not run.hint("==", value, None, value is None)
)
define(CALLS | NULLS, {_OBJECTS: "toString(Object)"}, Run.text)
define(
    CALLS | NULLS,
    {_OBJECTS: "toString(Object,String)"},
    lambda run, value, otherwise: otherwise if value is None else run.text(value),
)
define(PASSES, {"System.GC": "SuppressFinalize(object)"}, lambda run, value: None)
define(PASSES | SAFE | KEEPS, {"System.GC": "KeepAlive(object)"}, lambda run, value: None)
define(
    PASSES | SAFE,
    {
        "java.lang.System": "currentTimeMillis() nanoTime()",
        "java.lang.Math": "random()",
        "System.Environment": "get_TickCount()",
    },
    lambda run: UNKNOWN,
)
define(
    PASSES | SAFE,
    {"java.lang.System": "lineSeparator()", "System.Environment": "get_NewLine()"},
    lambda run: "\n",
)


@model(PASSES, {OBJECT: "clone()", N_OBJECT: "MemberwiseClone()"})
def _clone(run: Run, this: Instance) -> Instance:
    require(not run.is_java or run.is_instance(this, run.world.own("", "Cloneable")))
    made = Instance(this.kind, this.key)
    made.state, made.cells = {field: copied(value) for field, value in this.state.items()}, this.cells
    return made


@model(CALLS, {"System.Activator": "CreateInstance()"})
def _new(run: Run) -> Value:
    """`new T()`. It would wrap an exception in one of its own."""
    kind = run.made or kinds.UNKNOWN
    owner = run.world.classes.get(kind.key)
    if owner is None or kind.sort == "enum":
        require(kind.name == "object" or numbers.is_number(kind))
        return Instance(kind) if kind.is_reference else numbers.default_of(kind)
    plain = [each.callee for each in owner.routines(CONSTRUCTOR) if not each.arity]
    require(plain or (owner.is_struct and not kind.nullable))
    made = run.allocate(owner.key, kind)
    try:
        for each in plain:
            run.call(Target(each), made, ())
    except ThrownError:
        require(False)
    return made


@model(
    PASSES | SAFE,
    {
        "java.util.Locale": "getDefault()",
        "System.Globalization.CultureInfo": "get_InvariantCulture() get_CurrentCulture()",
    },
)
def culture(run: Run, name: Value = UNKNOWN) -> Object:
    made = Object(run.made or kinds.REFERENCE, [name], CULTURE)
    made.is_bound = True
    return made


for _name in ("ROOT", "ENGLISH", "US"):
    define(PASSES | SAFE, {"java.util.Locale": f"{_name}(field)"}, partial(culture, name=_name))


# Enums and nullable values

define(TOTAL, {_ENUM: "ordinal()"}, lambda run, constant: constant.ordinal)
define(TOTAL, {_ENUM: "name()"}, lambda run, constant: constant.state["name"])
define(
    CALLS,
    {_ENUM: "toString()"},
    lambda run, constant: (
        constant.state["name"]
        if constant.key in run.world.classes and not constant.is_opaque
        else known(UNKNOWN)
    ),
)
define(
    TOTAL,
    {_ENUM: "equals(Object)"},
    lambda run, constant, other: run.hint("==", constant, other, constant is other),
)
define(
    TOTAL,
    {"System.Enum": "Equals(object)"},
    lambda run, one, other: (
        isinstance(other, Enumerated) and one.kind.type == other.kind.type and one == other
    ),
)


@model(TOTAL, {"System.Enum": "ToString()"})
def _enum_text(run: Run, value: Enumerated) -> Value:
    names = [name for name, number in value.kind.members if number == value]
    return names[0] if len(names) == 1 else UNKNOWN


@model(PURE, {"System.Enum": "HasFlag(Enum)"})
def _has_flag(run: Run, value: Enumerated, flag: Value) -> bool:
    require(isinstance(flag, Enumerated) and flag.kind.type == value.kind.type)
    return run.hint("==", value, flag, value & flag == flag)


@model(TOTAL, {_NULLABLE: "GetValueOrDefault() GetValueOrDefault(T)"})
def _value_or_default(run: Run, value: Value, otherwise: Value = DEFAULT) -> Value:
    return otherwise if value is not UNKNOWN and run.hint("==", value, None, value is None) else value


# Checks and exits


@model(
    PASSES | KEEPS,
    {
        _OBJECTS: "requireNonNull(T) requireNonNull(T,String)",
        "System.ArgumentNullException": "ThrowIfNull(object,string)",
    },
)
def _not_null(run: Run, value: Value, message: Value = None) -> Value:
    if run.hint("==", value, None, known(value) is None):
        throws(run, "ArgumentNullException", "NullPointerException")
    return value


define(
    CALLS | NULLS,
    {_OBJECTS: "requireNonNull(T,Supplier)"},
    lambda run, value, message: known(UNKNOWN) if value is None else value,
)
define(
    PASSES | NULLS,
    {_OBJECTS: "requireNonNullElse(T,T)"},
    lambda run, value, other: _not_null(run, other) if value is None else value,
)


@model(PASSES | KEEPS, {"System.ArgumentException": "ThrowIfNullOrEmpty(string,string)"})
def _not_empty(run: Run, text: str | None, name: Value = None) -> None:
    if run.hint("==", text, "", not _not_null(run, text)):
        throws(run, "ArgumentException")


@model(PASSES | KEEPS, {"System.ArgumentException": "ThrowIfNullOrWhiteSpace(string,string)"})
def _not_blank(run: Run, text: str, name: Value = None) -> None:
    require(_not_null(run, text).isascii() and text.isprintable())
    _not_empty(run, text.strip())


def _refusing(name: str, symbol: str) -> None:
    def refuse(run: Run, value: Value, parameter: Value = None) -> None:
        require(type(known(value)) is int)
        if run.hint(symbol, value, 0, numbers.COMPARISONS[symbol](value, 0)):
            throws(run, "ArgumentOutOfRangeException")

    define(PASSES | KEEPS, {"System.ArgumentOutOfRangeException": f"{name}(T,string)"}, refuse)


REFUSED_SIGNS = {"ThrowIfNegative": "<", "ThrowIfNegativeOrZero": "<=", "ThrowIfZero": "=="}
for _name, _symbol in REFUSED_SIGNS.items():
    _refusing(_name, _symbol)


@model(PASSES | KEEPS, {"System.Diagnostics.Debug": "Assert(bool) Assert(bool,string)"})
def _assert(run: Run, holds: bool, message: Value = None) -> None:
    """What a failure does depends on the listeners."""
    require(known(holds))


@model(
    Does.EXITS | KEEPS, {"java.lang.System": "exit(int)", "System.Environment": "Exit(int) FailFast(string)"}
)
def _exit(run: Run, status: Value) -> None:
    raise EndError
