"""The answer of a look-up that the sources and the facts do not settle."""

from typing import NoReturn, final


@final
class Unknown:
    """A look-up returns `T | Unknown`, so mypy has each caller say what it does with this case."""

    __slots__ = ("reason",)

    def __init__(self, reason: str) -> None:
        self.reason = reason

    def __bool__(self) -> NoReturn:
        """Or `answer or default` would be a guess that nothing records."""
        raise TypeError(f"a doubt was taken for an answer: {self.reason}")

    def __repr__(self) -> str:
        return f"Unknown({self.reason!r})"
