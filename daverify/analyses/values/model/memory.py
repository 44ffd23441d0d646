"""The heap, as what a run remembers of it.

Reading `o.f` leaves an entry with the number of `o` and the value. A later read gets that if it is of the
same object, and otherwise any. A store or a call makes a run forget the entries that it could change. The
result of a library's function is remembered in the same way, by its operands.
"""

from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple

from daverify.analyses.values.model.blocks import Flow
from daverify.analyses.values.model.program import (
    FALSE,
    TRUE,
    Block,
    Constant,
    Reread,
    Slot,
    Store,
    Term,
    both,
    choice,
    every,
    negation,
    number,
    same,
)
from daverify.analyses.values.model.typed import Cell, Value, cell_for
from daverify.analyses.values.turns import Words, words
from daverify.ir.kinds import BOOLEAN, Kind
from daverify.ir.links import Field
from daverify.ir.operations import Span
from daverify.ir.record import record

_MOST_LOOKED_AT = 6
_WHY_WIDTH = 16


class Subject(NamedTuple):
    """What is remembered. It can change with the `field`, and without one, never."""

    name: Hashable
    field: Field | None = None


@record
class Entry:
    """`why` numbers what made a run forget it. The times are of its first write and its last look-up."""

    subject: Subject
    keys: Sequence[Slot]
    cell: Cell
    is_valid: Slot
    why: Slot
    written: int
    looked_at: int = 0


class _Forgetting(NamedTuple):
    """`since` is the time of the loop around it. `when` gives the condition under which an entry is lost."""

    block: Block
    time: int
    since: int | None
    at: Span
    when: Callable[[Entry], Term]


class Memory:
    """With `jumps_back`, any code may run again."""

    def __init__(self, flow: Flow, jumps_back: bool) -> None:
        self._flow = flow
        self._entries: dict[Hashable, dict[Hashable, Entry]] = {}
        self._forgettings: list[_Forgetting] = []
        self._time = 1
        self.loop_start: int | None = 0 if jumps_back else None

    def now(self) -> int:
        self._time += 1
        return self._time

    def read(self, subject: Subject, operands: Sequence[Value], fresh: Value, at: Span) -> Value:
        """`fresh` is the value if none is remembered."""
        keys, kind = _keys(operands), fresh.kind
        if keys is None or (fresh.term is None and not kind.nullable):
            return fresh
        entries = self._entries.setdefault(_shape(subject, keys, kind), {})
        origin, term, null = _origin(operands), fresh.term, fresh.null
        own = entries.get(origin)
        for entry in dict.fromkeys([*list(entries.values())[-_MOST_LOOKED_AT:], *filter(None, [own])]):
            entry.looked_at = self.now()
            is_it = both(entry.is_valid, _are_same(entry.keys, keys))
            term = term and entry.cell.term and choice(is_it, entry.cell.term, term)
            null = choice(is_it, entry.cell.null, null) if entry.cell.null else null
        if own and subject.field:
            why = choice(own.is_valid, number(0, _WHY_WIDTH), own.why)
            self._flow.emit(Reread(words(self._flow.caller or at, ""), why))
        value = Value(kind, term and self._flow.copy(term), self._flow.copy(null))
        return self.record(subject, operands, value)

    def read_volatile(self, at: Span) -> None:
        self._flow.emit(Reread(words(self._flow.caller or at, ""), number(1, _WHY_WIDTH)))

    def record(self, subject: Subject, operands: Sequence[Value], value: Value) -> Value:
        if (keys := _keys(operands)) is None:
            return value
        entries, origin = self._entries.setdefault(_shape(subject, keys, value.kind), {}), _origin(operands)
        if origin not in entries:
            slots = [Slot(each.width) for each in keys]
            entries[origin] = Entry(
                subject, slots, cell_for(value.kind), Slot(BOOLEAN), Slot(_WHY_WIDTH), self.now()
            )
        entry = entries[origin]
        stores = [
            *zip(entry.keys, keys, strict=True),
            (entry.cell.term, value.term),
            (entry.cell.null, value.null),
        ]
        for slot, term in (*stores, (entry.is_valid, TRUE)):
            if slot and term:
                self._flow.store(slot, term)
        return value._replace(origin=entry)

    def write(self, subject: Subject, operands: Sequence[Value], value: Value, at: Span) -> None:
        keys = _keys(operands)

        def when(entry: Entry) -> Term:
            is_comparable = keys is not None and [each.width for each in keys] == [
                each.width for each in entry.keys
            ]
            if entry.subject != subject:
                return FALSE
            return _are_same(entry.keys, keys) if keys is not None and is_comparable else TRUE

        self._forget(at, when)
        self.record(subject, operands, value)

    def forget(self, at: Span, loses: Callable[[Subject, Kind], bool]) -> None:
        """`loses` is asked only about what can change, and is read again later."""
        self._forget(
            at, lambda entry: TRUE if entry.subject.field and loses(entry.subject, entry.cell.kind) else FALSE
        )

    def _forget(self, at: Span, when: Callable[[Entry], Term]) -> None:
        """Which entries there are is known only at the end."""
        if self._entries or self.loop_start is not None:
            self._flow.begin(block := Block([]))
            self._flow.begin(Block([]))
            self._forgettings.append(
                _Forgetting(block, self.now(), self.loop_start, self._flow.caller or at, when)
            )

    def finish(self) -> list[Words]:
        """Returns what each `why` stands for."""
        entries = [each for group in self._entries.values() for each in group.values() if each.looked_at]
        changers = [Words(0, 0)] * 2  # For no change, and for another thread.
        for block, time, since, at, when in self._forgettings:
            for entry in entries:
                matters = entry.written < time < entry.looked_at or (
                    since is not None and since < entry.looked_at
                )
                if matters and (is_lost := when(entry)) != FALSE:
                    why = choice(both(entry.is_valid, is_lost), number(len(changers), _WHY_WIDTH), entry.why)
                    block.instructions += (
                        Store(entry.why, why),
                        Store(entry.is_valid, both(entry.is_valid, negation(is_lost))),
                    )
            changers += [words(at, "")] * bool(block.instructions)
        return changers


def _keys(operands: Sequence[Value]) -> list[Term] | None:
    keys: list[Term] = []
    for each in operands:
        if each.term is None:
            return None
        keys += [each.term, each.null] if each.kind.nullable else [each.term]
    return keys


def _shape(subject: Subject, keys: Sequence[Term], kind: Kind) -> Hashable:
    """A generic field can be read as several kinds."""
    return subject, tuple(each.width for each in keys), kind.sort, kind.width, kind.nullable


def _origin(operands: Sequence[Value]) -> Hashable:
    return tuple(
        each.term if isinstance(each.term, Constant) else each.origin or each.term for each in operands
    )


def _are_same(slots: Sequence[Slot], keys: Sequence[Term]) -> Term:
    return every(map(same, slots, keys))
