"""What a callee does with one address that it is given."""

from typing import NamedTuple, Protocol

from daverify.frontends.cil.modules import Callee, Definition, Module
from daverify.frontends.cil.shapes import Shapes
from daverify.frontends.cil.variables import Path

Stored = tuple[tuple[str, int | None], ...]
WHOLE: tuple[Path, ...] = ((),)


class Summary(NamedTuple):
    """The paths start at the place that the address points to.

    `assigns` has what is assigned if the result is zero and if it is not, or None if no such return exists.
    `needs` is what it may read before it assigns it, each with a doubt if it may as well not. With `escape`,
    the address goes on to code that is not followed. `body` is a method whose runs are runs of the call.
    """

    assigns: tuple[tuple[Path, ...] | None, tuple[Path, ...] | None] = ((), ())
    needs: tuple[tuple[Path, str | None], ...] = ()
    escape: str | None = None
    assumes: tuple[str, ...] = ()
    body: Definition | None = None

    @property
    def assigns_all(self) -> bool:
        return all(paths in (WHOLE, None) for paths in self.assigns)


class Site(NamedTuple):
    """A call in `module`. With `dispatches`, an override may run.

    `stored` has the fields of the place that were just assigned, each with its number if that is known.
    """

    module: Module
    callee: Callee
    argument: int
    dispatches: bool
    stored: Stored = ()


class Knowledge(Protocol):
    """What the walk through a body asks about the rest of the program."""

    @property
    def shapes(self) -> Shapes: ...

    def is_promised(self, callee: Callee, argument: int) -> bool: ...

    def summary(self, site: Site) -> Summary: ...

    def never_returns(self, callee: Callee, dispatches: bool, caller: Module) -> bool: ...
