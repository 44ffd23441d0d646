"""Writes the blocks of a `Model`: branches, loops, exceptions and `finally`."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from daverify.analyses.values.model.program import (
    FALSE,
    TRUE,
    Block,
    Constant,
    Guess,
    Instruction,
    NotModelledError,
    Rely,
    Slot,
    Store,
    Tell,
    Term,
    both,
    compare,
    either,
    number,
)
from daverify.analyses.values.turns import CAUGHT, THROWS, Words, words
from daverify.ir.kinds import BOOLEAN, Kind
from daverify.ir.operations import Span

MOST_INSTRUCTIONS = 30_000
_TAG_WIDTH = 16
RETURNS = "`{}` returns"


# The exact class of an exception, or None for any.
Thrown = Kind | None


class Target(NamedTuple):
    """Where a jump goes. `depth` counts the `finally` blocks that are pending there."""

    block: Block
    depth: int


class Handler(NamedTuple):
    """A catch clause. `catches` may not know its answer.

    `enter` goes on to one of two blocks, by the clause's filter.
    """

    at: Span
    catches: Callable[[Thrown], bool | None]
    enter: Callable[[Block, Block], None]
    body: Callable[[], None]


class _Finalizer(NamedTuple):
    """Its code stands once. `way` says which of `onward` a run goes to afterwards."""

    entry: Block
    way: Slot
    onward: list[Target]


class Flow:
    def __init__(self) -> None:
        self.block = Block([])
        self.entry = Block([], (self.block,))
        self.finalizers_written = 0
        self.size = 0
        self._finalizers: list[_Finalizer] = []
        self._uncaught = self._handler = self.target()
        # The class of the exception under way, as its place in `_classes`.
        self._thrown = Slot(_TAG_WIDTH)
        self._classes: list[Thrown] = [None]
        # While a callee's code is written: the call in the method itself, which a path tells in its place.
        self.caller: Span | None = None
        # What is set if the call at such a place throws.
        self.alarms: dict[tuple[int, int], list[Slot]] = {}

    # Instructions

    def emit(self, instruction: Instruction) -> None:
        self.size += 1
        if self.size > MOST_INSTRUCTIONS:
            raise NotModelledError("the method is too large")
        self.block.instructions.append(instruction)

    def store(self, slot: Slot, term: Term) -> None:
        assert slot.width == term.width
        self.emit(Store(slot, term))

    def copy(self, term: Term) -> Term:
        """The value that `term` has now, whatever is stored later."""
        if isinstance(term, Constant):
            return term
        slot = Slot(term.width)
        self.store(slot, term)
        return slot

    def guess(self, width: int = BOOLEAN, kind: Kind | None = None, aside: bool = False) -> Slot:
        slot = Slot(width)
        self.emit(Guess(slot, kind, aside))
        return slot

    def assume(self, test: Term) -> None:
        """It holds in every real run."""
        if test != TRUE:
            self.unless(test, Block([]))

    def tell(self, at: Span, wording: str, outcome: bool = True) -> None:
        if self.caller is None:
            self.emit(Tell(words(at, wording), outcome))

    # Jumps

    def target(self) -> Target:
        return Target(Block([]), len(self._finalizers))

    def go(self, block: Block) -> None:
        """What is written next is dead code."""
        self.block.targets = (block,)
        self.block = Block([])

    def begin(self, block: Block) -> None:
        """Runs on into `block`, and writes there."""
        self.block.targets = (block,)
        self.block = block

    def branch(self, test: Term, when_true: Block, when_false: Block, told: Words | None = None) -> None:
        self.block.test, self.block.targets, self.block.words = (
            test,
            (when_true, when_false),
            None if self.caller else told,
        )
        self.block = Block([])

    def jump(self, target: Target) -> None:
        if len(self._finalizers) == target.depth:
            self.go(target.block)
            return
        finalizer = self._finalizers[-1]
        if target not in finalizer.onward:
            finalizer.onward.append(target)
        self.store(finalizer.way, number(finalizer.onward.index(target), _TAG_WIDTH))
        self.go(finalizer.entry)

    @contextmanager
    def when(self, test: Term, told: Words | None = None) -> Iterator[None]:
        inside, after = Block([]), Block([])
        self.branch(test, inside, after, told)
        self.block = inside
        yield
        self.begin(after)

    @contextmanager
    def dead(self) -> Iterator[None]:
        resumed, self.block = self.block, Block([])
        yield
        self.block = resumed

    @contextmanager
    def aside(self, at: Span, wording: str) -> Iterator[None]:
        """Code that may start from here, and from which nothing flows back."""
        outer = self._finalizers, self._handler
        with self.when(self.guess(aside=True), words(at, wording)):
            self._finalizers, self._handler = [], self._uncaught
            yield
            self.block = Block([])
        self._finalizers, self._handler = outer

    # Exceptions

    def throw(self, name: Thrown = None) -> None:
        if self.caller:
            self.emit(Tell(words(self.caller, THROWS)))
            self._alarm(self.caller)
        if name not in self._classes:
            self._classes.append(name)
        self.store(self._thrown, number(self._classes.index(name), _TAG_WIDTH))
        self.jump(self._handler)

    def throw_if(self, test: Term, name: Thrown, at: Span) -> None:
        if test != FALSE:
            with self.when(test, words(at, THROWS)):
                self.throw(name)

    @property
    def is_in_try(self) -> bool:
        return self._handler is not self._uncaught or bool(self._finalizers)

    def may_throw(self, at: Span) -> None:
        if self.is_in_try:
            with self.when(self.guess(aside=True), words(at, THROWS)):
                self._alarm(at)
                self.throw()

    def _alarm(self, at: Span) -> None:
        for slot in self.alarms.get((at.start, at.end), ()):
            self.store(slot, TRUE)

    def rely(self, at: Span, wording: str = "", is_unseen: bool = False) -> None:
        """Code that is not modelled: it may throw anything, or never return."""
        self.may_throw(at)
        told = words(at, wording or RETURNS) if self.caller is None else words(self.caller, RETURNS)
        self.emit(Rely(told, is_unseen))

    def try_catch(self, body: Callable[[], None], handlers: Sequence[Handler]) -> None:
        if not handlers:
            body()
            return
        outer, dispatch, after = self._handler, self.target(), Block([])
        self._handler = dispatch
        body()
        self.go(after)
        self._handler, self.block = outer, dispatch.block
        thrown = self.copy(self._thrown)
        for handler in handlers:
            matched, entered, following = Block([]), Block([]), Block([])
            self.branch(self._catches(handler, thrown), matched, following)
            self.block = matched
            self.tell(handler.at, CAUGHT)
            # An exception in a filter makes it false.
            self._handler = Target(following, dispatch.depth)
            handler.enter(entered, following)
            self._handler, self.block = outer, entered
            handler.body()
            self.go(after)
            self.block = following
        self.store(self._thrown, thrown)
        self.jump(outer)
        self.block = after

    def _catches(self, handler: Handler, thrown: Term) -> Term:
        answers = [handler.catches(name) for name in self._classes]
        if all(answers):
            return TRUE
        perhaps = self.guess(aside=True)
        caught: Term = FALSE
        for index, answer in enumerate(answers):
            is_it = compare("=", thrown, number(index, _TAG_WIDTH))
            caught = either(caught, both(is_it, perhaps if answer is None else TRUE if answer else FALSE))
        return caught

    def try_finally(self, body: Callable[[], None], finalizer: Callable[[], None]) -> None:
        after, pending = self.target(), _Finalizer(Block([]), Slot(_TAG_WIDTH), [])
        self._finalizers.append(pending)
        body()
        self.jump(after)
        self._finalizers.pop()
        self.block = pending.entry
        thrown = self.copy(self._thrown)
        finalizer()
        self.store(self._thrown, thrown)
        for index, target in enumerate(pending.onward):
            is_last = index == len(pending.onward) - 1
            with self.when(TRUE if is_last else compare("=", pending.way, number(index, _TAG_WIDTH))):
                self.jump(target)
        self.block = after.block

    def unless(self, test: Term, block: Block, told: Words | None = None) -> None:
        """Goes on here if `test` is true, and otherwise to `block`."""
        onward = Block([])
        self.branch(test, onward, block, told)
        self.block = onward
