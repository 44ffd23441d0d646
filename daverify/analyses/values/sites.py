"""The faults that are asked about, and the operations at which they are checked."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.method import Method


class Site(NamedTuple):
    """The place of a diagnostic. With `twice` the fault is a second store, and otherwise a missing one."""

    offset: int
    name: str
    twice: bool = False


class Demanded(NamedTuple):
    """A diagnostic, with the variables that it is about.

    `is_call` blames the call of a local function. One that is `at_exit` is checked as a function ends.
    """

    site: Site
    code: str
    needs: int
    is_call: bool = False
    at_exit: bool = False


class Placeholder(NamedTuple):
    """A local whose initial value does not count as a store, with the uses that would fail on it.

    With `thrown_by`, a use counts only once one of the calls at these places has thrown.
    """

    declarator: op.Span
    uses: Mapping[int, Site]
    thrown_by: frozenset[tuple[int, int]] = frozenset()


class Demands:
    """Of one method. `placeholders` are by the offset of their declaration."""

    def __init__(
        self, method: Method, demanded: Sequence[Demanded] = (), placeholders: Sequence[Placeholder] = ()
    ) -> None:
        self.method = method
        self.all = demanded
        self.placeholders = {each.declarator.start: each for each in placeholders}
        self._by_offset: dict[int, list[Demanded]] = defaultdict(list)
        for each in demanded:
            self._by_offset[each.site.offset].append(each)
        self._reads = _reads_of(method) if any(each.is_call for each in demanded) else {}

    @property
    def sites(self) -> list[Site]:
        uses = [site for each in self.placeholders.values() for site in each.uses.values()]
        return [*[each.site for each in self.all], *uses]

    @property
    def ends(self) -> list[int]:
        """The offsets of what is checked if the method runs off its end."""
        routine = self.method.routine
        return list({check.start: None for check in (routine.checks if routine else ())})

    def reads(self, at: op.Span) -> list[Demanded]:
        """A variable is named here. The core tree knows whether that reads it, and how much of it."""
        return [each for each in self._within(at) if not (each.is_call or each.at_exit or each.site.twice)]

    def stores(self, at: op.Span) -> list[Demanded]:
        return [each for each in self._within(at) if each.site.twice]

    def exits(self, offset: int) -> list[Demanded]:
        return [each for each in self._by_offset.get(offset, ()) if each.at_exit and not each.is_call]

    def needed_at(self, at: op.Span) -> int:
        """What is read there, if a call of a local function is blamed for anything."""
        return self._reads.get(at.start, 0)

    def blaming(self, calls: Sequence[op.Span], needs: int) -> list[Demanded]:
        """An error in a local function is blamed on its call."""
        found = (each for call in calls for each in self._by_offset.get(call.start, ()))
        return [each for each in found if each.is_call and each.needs & needs]

    def placeholder(self, symbol: op.Symbol | None) -> Placeholder | None:
        return self.placeholders.get(symbol.node.start) if symbol and self.placeholders else None

    def _within(self, at: op.Span) -> list[Demanded]:
        return [each for each in self.all if at.start <= each.site.offset < at.end]


def _reads_of(method: Method) -> dict[int, int]:
    """What is read at each offset, but for the checks at an exit."""
    nodes = list(tree.walk(method.routine)) if method.routine else []
    exits, reads = tree.exit_checks(nodes), dict[int, int]()
    for node in nodes:
        if isinstance(node, tree.Read) and node not in exits:
            reads[node.start] = reads.get(node.start, 0) | node.needs
    return reads
