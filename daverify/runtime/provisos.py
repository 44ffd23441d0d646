"""Follows a candidate run with the solver's guesses, to see which of them and which calls it relies on."""

from collections.abc import Callable
from typing import NamedTuple

from daverify.core.values import Block, Check, Guess, Input, Rely, Site, Slot, Store, Term, slots_of
from daverify.runtime.interpreter import MOST_STEPS, Values, evaluate
from daverify.runtime.outline import Outline, reached
from daverify.runtime.search import Candidate

# An input, or a guess with the value that it took.
Origin = Input | tuple[Guess, int]


class Provisos(NamedTuple):
    """What the branches of the run depend on. A `decisive` one could not have gone the other way."""

    decisive: list[Origin]
    others: list[Origin]
    calls: list[Rely]


def provisos(
    outline: Outline, site: Site, candidate: Candidate, returns: Callable[[Rely], bool]
) -> Provisos | None:
    """None if the interpreter does not get to the fault."""
    program = outline.program
    values: Values = dict(candidate.inputs)
    origins: dict[Slot, dict[Origin, None]] = {
        slot: {each: None} for each in program.inputs for slot in (each.value, each.null) if slot
    }
    guesses = {guess: iter(taken) for guess, taken in candidate.guesses.items()}
    found: dict[Origin, bool] = {}
    calls: dict[Rely, None] = {}
    open_ways = _leading_to_fault(outline, site)

    def origins_of(term: Term) -> dict[Origin, None]:
        return {origin: None for slot in slots_of(term) for origin in origins.get(slot, ())}

    block, steps = program.entry, 0
    while steps < MOST_STEPS:
        steps += 1 + len(block.instructions)
        for each in block.instructions:
            if isinstance(each, Store):
                values[each.slot], origins[each.slot] = evaluate(each.term, values), origins_of(each.term)
            elif isinstance(each, Guess):
                values[each.slot] = value = next(guesses.get(each, iter(())), 0)
                origins[each.slot] = {(each, value): None} if value or not each.aside else {}
            elif isinstance(each, Rely) and not returns(each):
                calls[each] = None
            elif isinstance(each, Check) and each.site == site and not evaluate(each.fine, values):
                found |= dict.fromkeys(origins_of(each.fine), True)
                decisive = [origin for origin, is_decisive in found.items() if is_decisive]
                return Provisos(decisive, [origin for origin in found if not found[origin]], list(calls))
        if not block.targets:
            break
        taken = 0 if block.test is None or evaluate(block.test, values) else 1
        for origin in origins_of(block.test) if block.test else ():
            found[origin] = found.get(origin, False) or block.targets[1 - taken] not in open_ways
        block = block.targets[taken]
    return None


def _leading_to_fault(outline: Outline, site: Site) -> dict[Block, None]:
    """The blocks from which the site can be reached without a store to its variable."""
    checks = {
        block: each
        for block, code in outline.code.items()
        for each in code
        if isinstance(each, Check) and each.site == site
    }
    flags = set() if site.twice else {slot for check in checks.values() for slot in slots_of(check.fine)}

    def assigns(block: Block) -> bool:
        stores = [each for each in outline.code[block] if isinstance(each, Store) and each.slot in flags]
        return bool(stores) and evaluate(stores[-1].term, {}) == 1

    return reached(checks, lambda block: [each for each in outline.sources[block] if not assigns(each)])
