"""The part of a program that bears on some sites: its blocks in order, its loops, and its live slots."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

from daverify.analyses.values.model.program import (
    Block,
    Check,
    Guess,
    Instruction,
    Model,
    NotModelledError,
    Slot,
    Store,
    slots_of,
)
from daverify.analyses.values.sites import Site
from daverify.analyses.values.turns import Words

_DEEPEST_LOOP = 30


class Loop(NamedTuple):
    """Every cycle through its blocks passes `head`, or lies within a loop among the `rest`."""

    head: Block
    rest: "list[Block | Loop]"


def blocks_of(parts: Iterable[Block | Loop]) -> Iterator[Block]:
    for part in parts:
        if isinstance(part, Loop):
            yield part.head
            yield from blocks_of(part.rest)
        else:
            yield part


def heads_of(parts: Iterable[Block | Loop]) -> Iterator[Block]:
    for part in parts:
        if isinstance(part, Loop):
            yield part.head
            yield from heads_of(part.rest)


def reached(starts: Iterable[Block], onward: Callable[[Block], Iterable[Block]]) -> dict[Block, None]:
    found = dict.fromkeys(starts)
    pending = list(found)
    while pending:
        for block in onward(pending.pop()):
            if block not in found:
                found[block] = None
                pending.append(block)
    return found


def sources_of(program: Model) -> dict[Block, list[Block]]:
    """For each block that the entry leads to, the blocks that lead straight to it."""
    sources: dict[Block, list[Block]] = {
        each: [] for each in reached([program.entry], lambda block: block.targets)
    }
    for block in sources:
        for target in block.targets:
            sources[target].append(block)
    return sources


class Outline:
    """`code` has the blocks from which a check of `sites` can be reached, without their dead stores.

    With `heeded`, the source's other conditions are left out of `tests`: their branches can go either way.
    """

    def __init__(
        self, program: Model, sites: Collection[Site], heeded: Collection[Words] | None = None
    ) -> None:
        self.program = program
        self.sites = sites
        self.sources = reachable = sources_of(program)
        checking = [block for block in reachable if any(map(self._is_wanted, block.instructions))]
        leading = reached(checking, self.sources.__getitem__)
        self.parts = self._ordered([block for block in reachable if block in leading])
        self.code: dict[Block, list[Instruction]] = {}
        self.live: dict[Block, dict[Slot, None]] = {block: {} for block in blocks_of(self.parts)}
        self.tests = {
            block: block.test
            for block in self.live
            if block.test and (heeded is None or block.words is None or block.words in heeded)
        }
        self._find_live_slots()

    def _is_wanted(self, instruction: Instruction) -> bool:
        return isinstance(instruction, Check) and instruction.site in self.sites

    def _ordered(self, blocks: Sequence[Block], depth: int = 0) -> list[Block | Loop]:
        """Bourdoncle's weak topological order, by Kosaraju's algorithm. It also serves a jump into a loop."""
        if depth > _DEEPEST_LOOP:
            raise NotModelledError(f"its loops are nested more than {_DEEPEST_LOOP} deep")
        order = _reverse_postorder(blocks)
        left = set(order)
        parts: list[Block | Loop] = []
        for block in order:
            if block not in left:
                continue
            component = reached([block], lambda each: filter(left.__contains__, self.sources[each]))
            left.difference_update(component)
            is_cycle = len(component) > 1 or block in block.targets
            parts.append(Loop(block, self._ordered(list(component)[1:], depth + 1)) if is_cycle else block)
        return parts

    def _find_live_slots(self) -> None:
        pending = dict.fromkeys(self.live)
        while pending:
            block, _ = pending.popitem()
            live = dict.fromkeys(slots_of(self.tests[block])) if block in self.tests else {}
            for target in block.targets:
                live |= self.live.get(target, {})
            kept: list[Instruction] = []
            for each in reversed(block.instructions):
                if isinstance(each, Check) and each.site in self.sites:
                    live |= dict.fromkeys(slots_of(each.fine))
                elif isinstance(each, Store | Guess) and each.slot in live:
                    del live[each.slot]
                    if isinstance(each, Store):
                        live |= dict.fromkeys(slots_of(each.term))
                else:
                    continue
                kept.append(each)
            self.code[block] = kept[::-1]
            if len(live) > len(self.live[block]):
                self.live[block] = live
                pending |= dict.fromkeys(self.sources[block])


def _reverse_postorder(blocks: Sequence[Block]) -> list[Block]:
    unseen, finished = set(blocks), []
    for root in blocks:
        stack = [(root, iter(root.targets))] if root in unseen else []
        unseen.discard(root)
        while stack:
            block, targets = stack[-1]
            if following := next(filter(unseen.__contains__, targets), None):
                unseen.remove(following)
                stack.append((following, iter(following.targets)))
            else:
                finished.append(block)
                stack.pop()
    return finished[::-1]
