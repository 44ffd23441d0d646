"""What reading a body takes in both languages: typed values, locals, operators and loops."""

import json
import re
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from typing import Any, NamedTuple

from daverify.ir.method import Method
from daverify.ir.record import record
from daverify.ir.values import (
    BOOLEAN,
    FALSE,
    TRUE,
    Apply,
    Block,
    Check,
    Constant,
    Demanded,
    Input,
    Instruction,
    Kind,
    Program,
    Site,
    Slot,
    Tell,
    Term,
    both,
    choice,
    compare,
    either,
    negation,
    number,
    signed,
)
from daverify.ir.values_flow import Flow, Span, Target, truth_words, words

UNKNOWN = Kind("unknown")
NULL = Kind("null", nullable=True)
BOOL = Kind("boolean", "bool", BOOLEAN)
INT = Kind("integer", "int", 32, True)
LONG = Kind("integer", "long", 64, True)
REAL = Kind("real")
_LENGTH_WIDTH, _SIZED_WIDTH = 31, 48
STRING = Kind("sized", "string", _SIZED_WIDTH, nullable=True)
REFERENCE = Kind("reference", nullable=True)

ORDERINGS = {"<": "lt", "<=": "le", ">": "gt", ">=": "ge"}
COMPARISONS = ("==", "!=", *ORDERINGS)
SHIFTS = ("<<", ">>", ">>>")
_LOGICAL = {"&": "and", "|": "or", "^": "xor", "==": "=", "!=": "xor"}
_WRAPPING = {"+": "bvadd", "-": "bvsub", "*": "bvmul", "&": "bvand", "|": "bvor", "^": "bvxor"}
_LONGEST_STRING = 200
# A longer one may not fit into memory.
LONGEST_ARRAY = 1 << 20
# A method with such a word in its name is never taken to return.
_MAY_NOT_RETURN = re.compile(
    "throw|fail|exit|abort|halt|quit|kill|die|stop|terminat|panic|fatal|raise|error|unreach|crash|bail|reject"
    "|assert|check|require|ensure|valid|verif|guard|expect|must|null|true|false",
    re.IGNORECASE,
)


class Value(NamedTuple):
    """`term` is None for a sort without a number. `parts` are the elements of a tuple."""

    kind: Kind
    term: Term | None = None
    null: Term = FALSE
    parts: "tuple[Value, ...]" = ()

    @property
    def bits(self) -> Term:
        assert self.term is not None
        return self.term

    @property
    def is_integral(self) -> bool:
        return self.kind.sort in ("integer", "char")

    @property
    def is_numeric(self) -> bool:
        return self.kind.sort in ("integer", "char", "real")

    @property
    def is_simple(self) -> bool:
        """Turning it into text runs no code of the user's."""
        return self.is_numeric or self.kind.sort in ("boolean", "null") or self.kind.name == "string"


@record
class Cell:
    """Where a value is kept. Unlike a `Value`, it changes with each store."""

    kind: Kind
    term: Slot | None
    null: Slot | None


def cell_for(kind: Kind) -> Cell:
    return Cell(
        kind, None if kind.width is None else Slot(kind.width), Slot(BOOLEAN) if kind.nullable else None
    )


def constant_of(kind: Kind, value: int) -> Value:
    assert kind.width is not None
    return Value(kind, number(value, kind.width) if kind.width else TRUE if value else FALSE)


def null_of(kind: Kind) -> Value:
    return Value(kind, None if kind.width is None else Constant(kind.width, 0), TRUE)


def known_number(value: Value) -> int | None:
    if not isinstance(value.term, Constant):
        return None
    return signed(value.term.value, value.term.width) if value.kind.signed else value.term.value


def resized(value: Value, width: int) -> Term:
    term = value.bits
    if term.width == width:
        return term
    if (known := known_number(value)) is not None:
        return number(known, width)
    widening = "sign_extend" if value.kind.signed else "zero_extend"
    return Apply(width, "extract" if width < term.width else widening, (term,))


def retyped(value: Value, kind: Kind) -> Value:
    """Wraps around if the number does not fit."""
    assert kind.width is not None
    return Value(kind, resized(value, kind.width), value.null)


def length_of(sized: Value) -> Value:
    return Value(INT, Apply(32, "zero_extend", (Apply(_LENGTH_WIDTH, "extract", (sized.bits,)),)))


def array_of(kind: Kind, length: Term) -> Value:
    return Value(kind, Apply(_SIZED_WIDTH, "zero_extend", (length,)))


def logical(operator: str, left: Term, right: Term) -> Term:
    return compare(_LOGICAL[operator], left, right)


def comparison(operator: str, left: Term, right: Term, is_signed: bool) -> Term:
    if operator in ORDERINGS:
        return compare(f"bv{'s' if is_signed else 'u'}{ORDERINGS[operator]}", left, right)
    return compare("=", left, right) if operator == "==" else negation(compare("=", left, right))


def arithmetic(operator: str, left: Term, right: Term, is_signed: bool) -> Term:
    """The operands have one width. A shift uses only the low bits of its count."""
    width, sign = left.width, "s" if is_signed else "u"
    if operator in SHIFTS:
        name = "bvshl" if operator == "<<" else "bvashr" if operator == ">>" and is_signed else "bvlshr"
        return Apply(width, name, (left, Apply(width, "bvand", (right, number(width - 1, width)))))
    name = _WRAPPING.get(operator) or (f"bv{sign}div" if operator == "/" else f"bv{sign}rem")
    return Apply(width, name, (left, right))


def is_zero(term: Term) -> Term:
    if isinstance(term, Constant):
        return FALSE if term.value else TRUE
    return compare("=", term, number(0, term.width))


def character_text(value: int) -> str:
    """It reads the same in both languages. Java would take `\\u000a` for a line break."""
    escaped = {0: "\\0", 10: "\\n", 13: "\\r", 39: "\\'", 92: "\\\\"}.get(value)
    return f"'{escaped or chr(value)}'" if escaped or 32 <= value < 127 else f"'\\u{value:04x}'"


def sized_text(kind: Kind, written: str, length: int) -> str | None:
    if kind.name == "string":
        return f'"{"a" * length}"' if length <= _LONGEST_STRING else None
    if length > LONGEST_ARRAY:
        return None
    return f"new {written.removesuffix('[]')}[{length}]"


class Frame:
    """What the jumps of one routine can name. The innermost loop or switch has the name ""."""

    def __init__(self, leave: Target) -> None:
        self.leave = leave
        self.breaks: dict[str, Target] = {}
        self.continues: dict[str, Target] = {}


class Body(ABC):
    """A *flag* is the slot that says whether a variable is assigned. Only those in a diagnostic have one."""

    def __init__(self, method: Method, demanded: Sequence[Demanded]) -> None:
        self.method = method
        self.demanded: dict[int, list[Demanded]] = defaultdict(list)
        for each in demanded:
            self.demanded[each.site.offset].append(each)
        self.flow = Flow()
        self.cells: dict[Hashable, Cell] = {}
        self.inputs: list[Input] = []
        self.stores: dict[Slot, list[int]] = defaultdict(list)
        self.checked: set[Site] = set()
        self.sinks: set[str] = set()
        # No code after this offset leads to a diagnostic. None if the order of the text does not tell.
        self.horizon: int | None = None
        self._texts: dict[int, str] = {}
        self._numbers: dict[str, int] = {}
        self._first_values: dict[Cell, list[Instruction]] = {}

    @abstractmethod
    def value(self, node: Any) -> Value: ...

    @abstractmethod
    def condition(self, node: Any, when_true: Block, when_false: Block) -> None: ...

    @abstractmethod
    def convert(self, value: Value, kind: Kind, at: Span) -> Value: ...

    @abstractmethod
    def is_call(self, at: Span) -> bool: ...

    def program(self) -> Program:
        """The body has returned where the flow now stands."""
        self.flow.entry.instructions = [each for code in self._first_values.values() for each in code]
        return Program(self.flow.entry, self.flow.block, self.inputs, self.stores, self.checked, self._texts)

    # Values

    def unknown(self, kind: Kind, at: Span, subject: str = "`{}`") -> Value:
        """Any value of this kind."""
        flow, term, null = self.flow, None, None
        verb = f"{subject} returns" if subject == "`{}`" and self.is_call(at) else f"{subject} is"
        if kind.nullable:
            other = f"{verb} not null" if verb.endswith(" is") else f"{subject} does not return null"
            null = flow.guess(words(at, f"{verb} null", other))
        if kind.width == BOOLEAN:
            term = flow.guess(words(at, f"{verb} true", f"{verb} false"))
        elif kind.width is not None:
            term = flow.guess(words(at, verb), kind.width, kind)
        return Value(kind, term, null or FALSE)

    def called(self, kind: Kind, at: Span) -> Value:
        """The result of code that is not modelled."""
        self.flow.call(at)
        return self.unknown(kind, at)

    def string(self, text: str) -> Value:
        """A string that is all `a` has just its length for a number, as `sized_text` spells it."""
        if text not in self._numbers:
            length = len(text.encode("utf-16-le", "surrogatepass")) // 2
            self._numbers[text] = length | (len(self._numbers) + 1 << _LENGTH_WIDTH if text.strip("a") else 0)
            self._texts[self._numbers[text]] = json.dumps(text)
        return Value(STRING, number(self._numbers[text], _SIZED_WIDTH))

    def fresh_object(self, kind: Kind, at: Span) -> Value:
        return self.unknown(kind, at)._replace(null=FALSE)

    def fixed(self, term: Term) -> Slot:
        slot = Slot(term.width)
        self.flow.store(slot, term)
        return slot

    def load(self, cell: Cell) -> Value:
        copy = self.flow.copy
        return Value(cell.kind, cell.term and copy(cell.term), copy(cell.null) if cell.null else FALSE)

    def save(self, cell: Cell, value: Value) -> None:
        if cell.term:
            self.flow.store(cell.term, value.bits)
        if cell.null:
            self.flow.store(cell.null, value.null)

    def add_cell(self, local: Hashable, kind: Kind, at: Span) -> None:
        """Until something is stored into it, it has any value."""
        cell = self.cells[local] = cell_for(kind)
        resumed, self.flow.block = self.flow.block, Block([])
        self.save(cell, self.unknown(kind, at))
        self._first_values[cell] = self.flow.block.instructions
        self.flow.block = resumed

    def add_input(self, name: str, cell: Cell, written: str) -> None:
        self._first_values[cell] = []
        self.inputs.append(Input(name, cell.kind, written, cell.term, cell.null))

    def check(self, site: Site, fine: Term) -> None:
        self.checked.add(site)
        self.flow.emit(Check(site, fine))

    def set_flag(self, flag: Slot, at: Span, when: Term = TRUE) -> None:
        self.stores[flag].append(at.start)
        self.flow.store(flag, either(flag, when))

    def equality(self, left: Value, right: Value, same: Term) -> Term:
        """`same` compares them if neither is null."""
        if left.null == FALSE == right.null:
            return same
        neither = both(negation(left.null), negation(right.null))
        return choice(neither, same, both(left.null, right.null))

    def outcomes(self, test: Span) -> tuple[Block, Block]:
        """Evaluates a condition, and returns the blocks that follow if it is true and if it is false."""
        ways = Block([Tell(words(test, ""), True)]), Block([Tell(words(test, ""), False)])
        self.condition(test, *ways)
        return ways

    def loop_test(self, test: Span, more: Block, done: Block) -> None:
        when_true, when_false = self.outcomes(test)
        when_true.targets, when_false.targets = (more,), (done,)

    def decided(self, node: Span) -> Value:
        """The value of an expression that is evaluated by branching."""
        result, ways, after = Slot(BOOLEAN), self.outcomes(node), Block([])
        for self.flow.block, outcome in zip(ways, (TRUE, FALSE), strict=True):
            self.flow.store(result, outcome)
            self.flow.go(after)
        self.flow.block = after
        return Value(BOOL, result)

    def short_circuit(
        self, operator: str, left: Any, right: Any, when_true: Block, when_false: Block
    ) -> None:
        middle = Block([])
        self.condition(left, *((middle, when_false) if operator == "&&" else (when_true, middle)))
        self.flow.block = middle
        self.condition(right, when_true, when_false)

    def test(self, node: Span, when_true: Block, when_false: Block) -> None:
        term = self.convert(self.value(node), BOOL, node).bits
        self.flow.branch(
            term, when_true, when_false, None if isinstance(term, Constant) else truth_words(node)
        )

    def arm(self, value: Value, at: Span) -> "Arm":
        """Sets the flow aside until `joined` knows the type of all arms."""
        arm, self.flow.block = Arm(self.flow.block, value, at), Block([])
        return arm

    def arms(self, test: Span, when_true: Span, when_false: Span) -> "list[Arm]":
        ways, found = self.outcomes(test), []
        for self.flow.block, node in zip(ways, (when_true, when_false), strict=True):
            found.append(self.arm(self.value(node), node))
        return found

    def joined(self, arms: "Sequence[Arm]", kind: Kind) -> Value:
        cell, after = cell_for(kind), Block([])
        for self.flow.block, value, at in arms:
            self.save(cell, self.convert(value, kind, at))
            self.flow.go(after)
        self.flow.block = after
        return self.load(cell)

    def note_call(self, name: str, arguments: Sequence[Span]) -> None:
        """A method that is handed the variable of a diagnostic is a sink, unless its name is a warning."""
        if (
            name
            and any(each.start in self.demanded for each in arguments)
            and not _MAY_NOT_RETURN.search(name)
        ):
            self.sinks.add(name)

    # Statements

    def skips(self, statement: Span, repeats: bool, leaves: bool) -> bool:
        """Ends the run here if it can get to no diagnostic any more. `leaves` is for `return` and `throw`."""
        if self.horizon is None:
            return False
        start, end = statement.start, statement.end
        is_last = leaves and not self.flow.is_in_try
        if start > self.horizon or (is_last and not any(start <= each < end for each in self.demanded)):
            self.flow.block = Block([])
            return True
        if repeats:
            self.horizon = max(self.horizon, end)
        return False

    def choose(self, test: Span, then: Callable[[], None], otherwise: Callable[[], None]) -> None:
        ways, after = self.outcomes(test), Block([])
        for self.flow.block, write in zip(ways, (then, otherwise), strict=True):
            write()
            self.flow.go(after)
        self.flow.block = after

    def finalizer(self, at: Span, write: Callable[[], None]) -> None:
        self.flow.tell(at, "the finally block runs")
        write()

    def loop(
        self,
        frame: Frame,
        names: Sequence[str],
        test: Callable[[Block, Block], None],
        body: Callable[[], None],
        step: Callable[[], None] = lambda: None,
        test_first: bool = True,
    ) -> None:
        flow = self.flow
        head, first, after, again = Block([]), Block([]), flow.target(), flow.target()
        flow.go(head if test_first else first)
        flow.block = head
        test(first, after.block)
        outer = frame.breaks, frame.continues
        frame.breaks = {**frame.breaks, "": after}
        frame.continues = frame.continues | dict.fromkeys(["", *names], again)
        flow.block = first
        body()
        frame.breaks, frame.continues = outer
        flow.begin(again.block)
        step()
        flow.go(head)
        flow.block = after.block

    def items(self, collection: Value, at: Span, null_class: str) -> Callable[[Block, Block], None]:
        """The test of a loop over a collection."""
        flow, told = self.flow, words(at, "`{}` has an item", "`{}` has no more items")
        index = Slot(32)
        if collection.kind.sort == "sized":
            flow.throw_if(collection.null, null_class, at)
            flow.store(index, number(0, 32))

        def test(more: Block, done: Block) -> None:
            if collection.kind.sort != "sized":
                flow.call(at, wording="going through `{}` does not throw")
                flow.branch(flow.guess(told), more, done, told)
                return
            flow.unless(compare("bvslt", index, length_of(collection).bits), done, told)
            flow.store(index, arithmetic("+", index, number(1, 32), True))
            flow.go(more)

        return test


class Arm(NamedTuple):
    end: Block
    value: Value
    at: Span
