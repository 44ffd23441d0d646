"""A method's variables. A struct is one variable, unless the code names a field: then it is its fields."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from daverify.certificate.format import MOST_VARIABLES
from daverify.frontends.cil import declared
from daverify.frontends.cil.shapes import Shape, Shapes
from daverify.frontends.cil.types import Type, variable
from daverify.ir.doubt import Doubt
from daverify.ir.method import UnsupportedError

# The fields that lead from a variable to a part of it.
Path = tuple[str, ...]
# These stand for what no field names. No name in the metadata is empty or has a NUL.
REST, SLACK = "\0rest", "\0slack"
_UNKNOWN = variable("?")


class Place(NamedTuple):
    """`root` is the slot of a local, or that of an argument for what it points to."""

    root: int
    path: Path = ()

    def at(self, path: Path) -> "Place":
        return Place(self.root, self.path + path)

    def holds(self, other: "Place") -> bool:
        return self.root == other.root and other.path[: len(self.path)] == self.path


class Leaf(NamedTuple):
    """With a `doubt`, it may be nothing that needs a store."""

    place: Place
    doubt: str | None


class Variables:
    """Leaf number i has the bit `2 << i`, as in the core tree."""

    def __init__(self, roots: Mapping[int, Type], named: Iterable[Place], shapes: Shapes) -> None:
        self._shapes = shapes
        self.leaves: list[Leaf] = []
        self.slack = 0
        self._masks: dict[Place, int] = {}
        self._parts: dict[Place, list[Place]] = {}
        self._unions: dict[Place, Shape] = {}
        self._named: dict[Place, dict[str, None]] = {}
        for root, path in named:
            for depth, name in enumerate(path):
                self._named.setdefault(Place(root, path[:depth]), {})[name] = None
        for root, of in roots.items():
            self._add(Place(root), of)

    def _add(self, place: Place, of: Type) -> None:
        first = len(self.leaves)
        if place in self._named:
            self._split(place, of, self._named[place])
        elif (is_empty := self._shapes.is_empty(of)) is not True:
            self.leaves.append(Leaf(place, is_empty.reason if isinstance(is_empty, Doubt) else None))
        if len(self.leaves) > MOST_VARIABLES:
            raise UnsupportedError(f"the method has more than {MOST_VARIABLES:,} variables")
        self._masks[place] = (2 << len(self.leaves)) - (2 << first)

    def _split(self, place: Place, of: Type, named: Mapping[str, None]) -> None:
        shape, doubt = self._shapes.shape(of), None
        if not isinstance(shape, Shape):
            known = declared.field_names(of) if shape is not None else None
            doubt = shape.reason if shape is not None else "the fields of its type are not known"
            shape = Shape({}, rest=known is None or not known <= named.keys())
        fields = dict.fromkeys(sorted(named.keys() - {REST, SLACK}), _UNKNOWN) if doubt else shape.fields
        self._parts[place] = parts = [place.at((name,)) for name in fields]
        for part, of_field in zip(parts, fields.values(), strict=True):
            self._add(part, of_field)
        for name, is_there in ((REST, shape.rest), (SLACK, shape.slack)):
            if is_there:
                self._masks[part := place.at((name,))] = bit = 2 << len(self.leaves)
                self.leaves.append(Leaf(part, doubt))
                self.slack |= bit if name == SLACK else 0
        if shape.offsets is not None:
            self._unions[place] = shape

    def mask(self, place: Place) -> int:
        """The leaves inside it, or the one that it is inside."""
        while (found := self._masks.get(place)) is None:
            place = Place(place.root, place.path[:-1])
        return found

    def assigned_by(self, place: Place) -> int:
        """In a union, a store also assigns each number whose bytes it covers."""
        mask = self._masks.get(place, 0)
        if (
            self._unions
            and place.path
            and (shape := self._unions.get(union := Place(place.root, place.path[:-1])))
        ):
            assert shape.offsets is not None
            sizes = {name: self._shapes.size(of) for name, of in shape.fields.items()}
            start, size = shape.offsets.get(place.path[-1], 0), sizes.get(place.path[-1], 0)
            for name, other in sizes.items():
                offset = shape.offsets[name]
                if (offset == start and other == size != 0) or (
                    other > 0 and start <= offset <= start + size - other
                ):
                    mask |= self._masks[union.at((name,))]
        return mask

    def touched_by(self, place: Place) -> int:
        """The leaves of which a store may assign any byte."""
        return self.mask(next((union for union in reversed(self._unions) if union.holds(place)), place))

    def leaf(self, bit: int) -> Leaf:
        return self.leaves[bit.bit_length() - 2]

    def covered(self, mask: int, place: Place) -> Iterator[Path]:
        """The largest parts of a place whose leaves are all in the mask."""
        if not self._masks[place] & ~mask:
            yield place.path
        else:
            for part in self._parts.get(place, ()):
                yield from self.covered(mask, part)

    def around(self, mask: int, place: Place) -> Iterator[Path]:
        """Parts of a place that together hold its leaves in the mask."""
        if inside := self._masks[place] & mask:
            parts = self._parts.get(place, ())
            if inside == self._masks[place] or inside & ~sum(map(self._masks.__getitem__, parts)):
                yield place.path
            else:
                for part in parts:
                    yield from self.around(mask, part)
