"""Rewrites a program so that a fault counts only on a run that has depended on nothing unmodelled."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from functools import reduce

from daverify.analyses.values.model.program import (
    FALSE,
    TRUE,
    Block,
    Check,
    Constant,
    Guess,
    Input,
    Instruction,
    Program,
    Rely,
    Slot,
    Store,
    Term,
    both,
    choice,
    either,
    negation,
)
from daverify.analyses.values.outline import reached
from daverify.ir.kinds import BOOLEAN


def certain(program: Program, returns: Callable[[Rely], bool], only_null: Collection[Input]) -> Program:
    """Each slot gets a shadow, which is true while its value is not known. `only_null` have no other text."""
    shadows: dict[Slot, Slot] = defaultdict(lambda: Slot(BOOLEAN))
    gambled = Slot(BOOLEAN)

    def is_unknown(term: Term) -> Term:
        if isinstance(term, Slot):
            return shadows[term]
        if isinstance(term, Constant):
            return FALSE
        unknown = [is_unknown(operand) for operand in term.operands]
        if term.operator == "ite":
            return either(unknown[0], choice(term.operands[0], unknown[1], unknown[2]))
        result = reduce(either, unknown)
        if term.operator in ("and", "or"):
            for operand, shadow in zip(term.operands, unknown, strict=True):
                leaves_open = operand if term.operator == "and" else negation(operand)
                result = both(result, either(shadow, leaves_open))
        return result

    def rewritten(block: Block) -> Iterator[Instruction]:
        for each in block.instructions:
            if isinstance(each, Store):
                yield from (Store(shadows[each.slot], is_unknown(each.term)), each)
            elif isinstance(each, Guess):
                yield Store(shadows[each.slot], FALSE if each.aside else TRUE)
                yield Store(each.slot, Constant(each.slot.width, 0))
            elif isinstance(each, Check):
                yield Check(each.site, either(gambled, either(each.fine, is_unknown(each.fine))))
            elif isinstance(each, Rely) and not returns(each):
                yield Store(gambled, TRUE)
        if block.test:
            yield Store(gambled, either(gambled, is_unknown(block.test)))

    copies = {
        block: Block(list(rewritten(block)), (), block.test)
        for block in reached([program.entry], lambda block: block.targets)
    }
    for block, copy in copies.items():
        copy.targets = tuple(map(copies.__getitem__, block.targets))
    first: list[Instruction] = []
    for each in only_null:
        first += [Store(shadows[each.null], negation(each.null))] if each.null else []
        first += [Store(shadows[each.value], TRUE)] if each.value else []
    return program._replace(entry=Block(first, (copies[program.entry],)))
