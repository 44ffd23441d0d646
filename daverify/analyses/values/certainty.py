"""Taint tracking: rewrites a model so that a fault counts only on a run that depends on nothing unmodelled.

A value is *tainted* if it comes from a `Guess`. A run is tainted once it has branched on such a value, or has
passed a call that may not return. Only an untainted run that fails shows that an error is `possible`.

    b := guess          shadow_b := true;  b := 0
    branch b            tainted_run := tainted_run or shadow_b;  branch b
    check assigned      check tainted_run or assigned or shadow_assigned
"""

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
    Model,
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


def certain(program: Model, returns: Callable[[Rely], bool], only_null: Collection[Input]) -> Model:
    """Each slot gets a shadow, which is true while it is tainted.

    No value but null can be written down for the inputs in `only_null`, so any other is tainted too.
    """
    shadows: dict[Slot, Slot] = defaultdict(lambda: Slot(BOOLEAN))
    tainted_run = Slot(BOOLEAN)

    def is_tainted(term: Term) -> Term:
        if isinstance(term, Slot):
            return shadows[term]
        if isinstance(term, Constant):
            return FALSE
        taints = [is_tainted(operand) for operand in term.operands]
        if term.operator == "ite":  # Only the arm that is chosen counts.
            return either(taints[0], choice(term.operands[0], taints[1], taints[2]))
        result = reduce(either, taints)
        if term.operator in ("and", "or"):  # One clean operand that decides the result makes it clean.
            for operand, shadow in zip(term.operands, taints, strict=True):
                leaves_open = operand if term.operator == "and" else negation(operand)
                result = both(result, either(shadow, leaves_open))
        return result

    def rewritten(block: Block) -> Iterator[Instruction]:
        for each in block.instructions:
            if isinstance(each, Store):
                yield from (Store(shadows[each.slot], is_tainted(each.term)), each)
            elif isinstance(each, Guess):
                # A run need never take an aside, so leaving it out is no guess.
                yield Store(shadows[each.slot], FALSE if each.aside else TRUE)
                yield Store(each.slot, Constant(each.slot.width, 0))
            elif isinstance(each, Check):
                yield Check(each.site, either(tainted_run, either(each.fine, is_tainted(each.fine))))
            elif isinstance(each, Rely) and not returns(each):
                yield Store(tainted_run, TRUE)
        if block.test:
            yield Store(tainted_run, either(tainted_run, is_tainted(block.test)))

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
