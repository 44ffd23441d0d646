"""The options of `dataclass` that all nodes of our trees share."""

from dataclasses import dataclass
from typing import TypeVar, dataclass_transform

_T = TypeVar("_T")


@dataclass_transform(eq_default=False)
def record(cls: type[_T]) -> type[_T]:
    """A dataclass with slots that is compared by identity, so that a node can be the key of a table."""
    return dataclass(cls, slots=True, eq=False, repr=False)
