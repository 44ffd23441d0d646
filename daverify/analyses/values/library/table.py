"""The table, by the names that the binder gives a library's members."""

import re
from collections.abc import Callable, Mapping
from enum import Flag, auto
from typing import NamedTuple, NoReturn, TypeVar

from daverify.analyses.values.running.objects import StuckError, Value
from daverify.analyses.values.running.run import Run

_Function = TypeVar("_Function", bound=Callable[..., Value])
_MEMBER = re.compile(r"((?:operator )?[^\s(]+)\((.*?)\)").findall


class Does(Flag):
    """A member without one of the first four may run any code."""

    # Its result depends on nothing but its operands, if these are numbers or strings.
    COMPUTES = auto()
    # It depends on what a collection holds, or it changes that.
    READS = auto()
    CHANGES = auto()
    # It changes nothing that a model follows, and its result could be any.
    PASSES = auto()
    # It never throws.
    RETURNS = auto()
    # Null is an argument like any other. Otherwise it throws.
    TAKES_NULL = auto()
    # It does not look at its last argument, so that can be anything.
    KEEPS = auto()
    EXITS = auto()
    CALLS = 0


PURE = Does.COMPUTES
TOTAL = Does.COMPUTES | Does.RETURNS | Does.TAKES_NULL
READS, CHANGES, PASSES, CALLS, NULLS = Does.READS, Does.CHANGES, Does.PASSES, Does.CALLS, Does.TAKES_NULL
SAFE, KEEPS = Does.RETURNS, Does.KEEPS | Does.TAKES_NULL


class Model(NamedTuple):
    """`function` takes the run, then any receiver or a constructor's kind, and then the arguments."""

    does: Does
    function: Callable[..., Value]


# By class, name and parameters. A field has the parameters "field", and an operator "operator".
MODELS: dict[tuple[str, str, str], Model] = {}


def model(does: Does, members: Mapping[str, str]) -> Callable[[_Function], _Function]:
    """`members` has those of each class, as in `{"java.lang.String": "trim() indexOf(int,int)"}`."""

    def register(function: _Function) -> _Function:
        define(does, members, function)
        return function

    return register


def define(does: Does, members: Mapping[str, str], function: Callable[..., Value]) -> None:
    for owners, listed in members.items():
        for owner in owners.split():
            MODELS.update({(owner, name, taken): Model(does, function) for name, taken in _MEMBER(listed)})


def throws(run: Run, csharp: str, java: str = "") -> NoReturn:
    """A name without a package is one of the language's own."""
    name = java if run.is_java else csharp
    run.throw(run.world.kind(name) if "." in name else run.world.own(name, name))


def require(holds: object) -> None:
    """The model covers only some of what the member can be given."""
    if not holds:
        raise StuckError("it is not modelled for these arguments")


def within(
    run: Run,
    index: int,
    limit: int,
    csharp: str = "ArgumentOutOfRangeException",
    java: str = "IndexOutOfBoundsException",
) -> int:
    """Throws unless `0 <= index < limit`."""
    if not run.hint("<", index, limit, 0 <= index < limit):
        throws(run, csharp, java)
    return int(index)
