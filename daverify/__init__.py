"""Proves definite assignment for C# and Java. docs/api.md describes these names; all others are private."""

from typing import TYPE_CHECKING

from daverify.version import __version__

if TYPE_CHECKING:
    from daverify.analyses.assignment.results import Diagnostic, FileError, Step
    from daverify.analyses.fields.results import CallStep, EarlyRead
    from daverify.api import (
        Check,
        Compilation,
        Initialisation,
        LeftOut,
        Method,
        Report,
        Sets,
        check,
        check_text,
        prove,
        prove_text,
    )

__all__ = [
    "CallStep",
    "Check",
    "Compilation",
    "Diagnostic",
    "EarlyRead",
    "FileError",
    "Initialisation",
    "LeftOut",
    "Method",
    "Report",
    "Sets",
    "Step",
    "__version__",
    "check",
    "check_text",
    "prove",
    "prove_text",
]


def __getattr__(name: str) -> object:
    """Loads the API on first use, so that importing the checker loads nothing else."""
    if name not in __all__:
        raise AttributeError(f"module 'daverify' has no attribute {name!r}")
    from daverify import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return __all__
