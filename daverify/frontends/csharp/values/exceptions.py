"""The classes of exception that are known well enough to tell which clause catches them."""

from daverify.frontends.csharp.names.symbols import Type
from daverify.ir.values import Kind

_ROOT = "System.Exception"
_BASES = {
    f"System.{name}Exception": f"System.{base}Exception"
    for base, names in {
        "": ("System", "Application"),
        "System": (
            "Argument",
            "Arithmetic",
            "Format",
            "IndexOutOfRange",
            "InvalidCast",
            "InvalidOperation",
            "NotImplemented",
            "NotSupported",
            "NullReference",
        ),
        "Argument": ("ArgumentNull", "ArgumentOutOfRange"),
        "Arithmetic": ("DivideByZero", "Overflow"),
    }.items()
    for name in names
}


def name_of(declared: object) -> str:
    """The qualified name of a class that is not generic, and otherwise nothing."""
    return declared.key if isinstance(declared, Type) and not declared.arguments else ""


def is_common(kind: Kind) -> bool:
    return name_of(kind.type) in _BASES or name_of(kind.type) == _ROOT


def catches(caught: str, thrown: str) -> bool | None:
    """`thrown` is the exact class. An empty name is one that is not known."""
    if caught == _ROOT or caught == thrown != "":
        return True
    if not caught or (thrown not in _BASES and thrown != _ROOT):
        return None
    return thrown != _ROOT and catches(caught, _BASES[thrown])
