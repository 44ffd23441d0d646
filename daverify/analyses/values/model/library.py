"""The methods of the standard libraries that are known to return, by the names that the binder gives them."""

from collections.abc import Sequence

from daverify.analyses.values.model.program import both, compare, either, negation
from daverify.analyses.values.model.typed import Value, is_zero, length_of
from daverify.ir.kinds import BOOL

_CSHARP_EXCEPTIONS = (
    "System Application Argument ArgumentNull ArgumentOutOfRange Arithmetic DivideByZero Format "
    "IndexOutOfRange InvalidCast InvalidOperation NotImplemented NotSupported NullReference Overflow"
)
_JAVA_EXCEPTIONS = (
    "Runtime Arithmetic ArrayIndexOutOfBounds ClassCast IllegalArgument IllegalState IndexOutOfBounds "
    "NegativeArraySize NullPointer NumberFormat UnsupportedOperation"
)
# These return whenever they are given simple values.
CONSTRUCTORS = frozenset((
    *("System.Object..ctor", "System.Exception..ctor"),
    *(f"System.{name}Exception..ctor" for name in _CSHARP_EXCEPTIONS.split()),
    *(f"java.lang.{name}.<init>" for name in ("Object", "Throwable", "Error", "AssertionError", "Exception")),
    *(f"java.lang.{name}Exception.<init>" for name in _JAVA_EXCEPTIONS.split()),
))  # fmt: skip
_METHODS = frozenset((
    *("System.Math.Max", "System.Math.Min"),
    *("System.String.IsNullOrEmpty", "System.String.IsNullOrWhiteSpace"),
    *("java.lang.Math.abs", "java.lang.Math.max", "java.lang.Math.min"),
))  # fmt: skip
# With more arguments, the first is a format.
_PRINTERS = (
    "System.Console.Write",
    "System.Console.WriteLine",
    "java.io.PrintStream.print",
    "java.io.PrintStream.println",
)
_STREAMS = ("java.lang.System.out", "java.lang.System.err", "")


def returns(name: str, receiver: str, arguments: Sequence[Value]) -> bool:
    """`receiver` is the field that it is called on, or empty for a static method."""
    is_listed = (
        name in CONSTRUCTORS
        or name in _METHODS
        or (name in _PRINTERS and receiver in _STREAMS and len(arguments) < 2)
    )
    return name == "System.GC.KeepAlive" or (is_listed and all(each.kind.is_simple for each in arguments))


def result(name: str, owner: Value, arguments: Sequence[Value]) -> Value | None:
    """Of the few whose result is modelled. `owner` is not null."""
    text = next((each for each in arguments if each.kind.is_string), None)
    if name == "System.String.IsNullOrEmpty" and text:
        return Value(BOOL, either(text.null, is_zero(length_of(text).bits)))
    if not owner.kind.is_string:
        return None
    if name == "java.lang.String.length":
        return length_of(owner)
    if name == "java.lang.String.isEmpty":
        return Value(BOOL, is_zero(length_of(owner).bits))
    if name == "java.lang.String.equals" and text:
        return Value(BOOL, both(negation(text.null), compare("=", owner.bits, text.bits)))
    return None
