"""One changed rule."""

from collections.abc import Callable
from typing import NamedTuple, Protocol, TypeVar

from daverify.audit.findings.models.subject import Subject


class Model(Protocol):
    def __init__(self, subject: Subject) -> None: ...

    def accepts(self) -> bool:
        """Raises `UndecidedError`."""

    def objected_lines(self) -> set[int]:
        """The lines with an error. Raises `UndecidedError`."""


class Change(NamedTuple):
    """`model` is the language's model with one rule replaced by `statement`. `section` has the true rule.

    A `departure` is a change that the reference compiler makes on purpose, and that daverify follows.
    `related` tells of a report or a proposal that a maintainer should know.
    """

    name: str
    section: str
    statement: str
    model: type[Model]
    is_departure: bool = False
    related: str = ""


_Class = TypeVar("_Class", bound=type[Model])


class Catalogue(list[Change]):
    def __init__(self, of_departures: bool = False) -> None:
        self._of_departures = of_departures

    def change(
        self, name: str, section: str, statement: str, related: str = ""
    ) -> Callable[[_Class], _Class]:
        def enter(model: _Class) -> _Class:
            self.append(Change(name, section, statement, model, self._of_departures, related))
            return model

        return enter
