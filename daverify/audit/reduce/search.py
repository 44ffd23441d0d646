"""The search for a smaller program.

Starting a compiler costs far more than one more small program, so a search asks for a round of candidates at
a time, and many searches share each compiler process.
"""

from collections.abc import Callable, Generator, Sequence
from typing import Protocol

from daverify.audit.compilers.compiler import Answer, Status
from daverify.audit.program import Program
from daverify.audit.reduce.edits import Edit, apply, gain, overlap
from daverify.audit.reduce.layout import compact, tidy
from daverify.audit.reduce.lifting import liftings
from daverify.audit.reduce.naming import canonical
from daverify.audit.reduce.removals import removals
from daverify.audit.reduce.rewrites import Rewriter
from daverify.audit.reduce.slicing import slices
from daverify.audit.syntax import Tree, without_comments

READABLE_LINES = 20
_LARGE_LINES = 80
_MOST_ROUNDS = 400
_ROUND_CANDIDATES = 48
_ROUND_CHARACTERS = 2_000_000

# Yields candidates, is sent the compiler's answers to them, and returns the smallest program.
Search = Generator[list[Program], list[Answer], Program]


class Goal(Protocol):
    """What must stay true."""

    def holds(self, program: Program, answer: Answer) -> bool: ...

    def adopt(self, program: Program, answer: Answer) -> None:
        """The search goes on from `program`, so the goal may now demand all that is true of it."""


def search(program: Program, line: int, goal: Goal, symbols: tuple[str, ...]) -> Search:
    """Ends when no single edit keeps the goal. `line`, unless it is 0, lies in the member that matters."""
    bare = program.with_text(without_comments(program, symbols))
    cuts = slices(Tree(bare, symbols), line) if line and bare.text.count("\n") > _LARGE_LINES else []
    openings = [program.with_text(tidy(text)) for text in (*cuts, bare.text)]
    chosen = yield from _first_that_holds([*openings, program], goal)
    if chosen is None:
        return program
    program, lay_out = chosen, tidy if chosen in openings else str

    seen = {program.text}
    failed: set[object] = set()  # Edits are tried again only once all the others have been.
    retry = lifting = False
    for _ in range(_MOST_ROUNDS):
        tree = Tree(program, symbols)
        width = min(_ROUND_CANDIDATES, max(_ROUND_CHARACTERS // len(tree.text), 2))
        trials = _next_trials(tree, lay_out, failed, seen, width, lifting)
        if not trials:
            if lifting and not retry:
                break
            failed.clear()
            retry, lifting = False, True
            continue
        candidates = [program.with_text(text) for text in trials]
        answers = yield candidates
        kept: list[Edit] = []
        best: tuple[Program, Answer] | None = None
        for edit, candidate, answer in zip(trials.values(), candidates, answers, strict=True):
            if answer.status is Status.SKIPPED or any(overlap(edit, other) for other in kept):
                continue
            if goal.holds(candidate, answer):
                kept.append(edit)
                best = best or (candidate, answer)
            else:
                failed.add(_identity(tree, edit))
                seen.add(candidate.text)
        if best:
            # Edits that each keep the goal mostly keep it together too.
            merged = [program.with_text(lay_out(apply(tree.text, kept[:n]))) for n in _prefixes(len(kept))]
            together = (yield from _first_that_holds(merged, goal)) if merged else None
            if together is None:
                goal.adopt(*best)
            program, retry = together or best[0], True
            seen.add(program.text)

    # The user's own names tell where a finding came from, so they stay.
    if program.is_generated and (named := program.with_text(canonical(Tree(program, symbols)))) != program:
        program = (yield from _first_that_holds([named], goal)) or program
    short = program.with_text(compact(program.text, READABLE_LINES))
    return program if short == program else (yield from _first_that_holds([short], goal)) or program


def _first_that_holds(
    candidates: list[Program], goal: Goal
) -> Generator[list[Program], list[Answer], Program | None]:
    answers = yield candidates
    for candidate, answer in zip(candidates, answers, strict=True):
        if goal.holds(candidate, answer):
            goal.adopt(candidate, answer)
            return candidate
    return None


def _prefixes(count: int) -> list[int]:
    """How many of the kept edits to try together, most first."""
    return sorted(
        {n for n in (count, count - 1, count * 2 // 3, count // 2, count // 4) if n > 1}, reverse=True
    )


def _identity(tree: Tree, edit: Edit) -> object:
    """Stays the same while edits elsewhere move it."""
    return tuple((" ".join(tree.text[start : end + 8].split()), text) for start, end, text in edit)


def _next_trials(
    tree: Tree, lay_out: Callable[[str], str], failed: set[object], seen: set[str], width: int, lifting: bool
) -> dict[str, Edit]:
    """The untried edits that save most, by the text that each gives."""
    rewriter = Rewriter(tree)
    edits = [edit for site in tree.sites for edit in (*removals(tree, site), *rewriter.rewrites(site))]
    if lifting:
        edits += [edit for site in tree.sites for edit in liftings(tree, site, rewriter)]
    trials: dict[str, Edit] = {}
    for edit in sorted(edits, key=gain, reverse=True):
        if _identity(tree, edit) not in failed and (text := lay_out(apply(tree.text, [edit]))) not in seen:
            trials.setdefault(text, edit)
            if len(trials) == width:
                break
    return trials


def run_together(
    searches: Sequence[Search], compile_all: Callable[[list[Program]], list[Answer]]
) -> list[Program]:
    """Each search's result. It does not depend on which other searches run beside it."""
    results: dict[int, Program] = {}
    waiting = {index: next(one) for index, one in enumerate(searches)}
    known: dict[tuple[str, str], Answer] = {}
    while waiting:
        asked = {
            (program.file_name, program.text): program for group in waiting.values() for program in group
        }
        # Only the last round is remembered: searches of one cause tend to converge in step.
        known = {key: known[key] for key in asked if key in known and known[key].status is not Status.SKIPPED}
        new = [key for key in asked if key not in known]
        known |= zip(new, compile_all([asked[key] for key in new]), strict=True)
        for index, group in list(waiting.items()):
            try:
                waiting[index] = searches[index].send([known[one.file_name, one.text] for one in group])
            except StopIteration as finished:
                results[index] = finished.value
                del waiting[index]
    return [results[index] for index in range(len(searches))]
