"""Asks an unrolled program for a run to a fault, with inputs as small as they can be."""

from collections import Counter, defaultdict
from typing import NamedTuple

from daverify.analyses.values.encoding import any_text, text
from daverify.analyses.values.model.program import Guess, Input, Slot
from daverify.analyses.values.outline import Outline
from daverify.analyses.values.sites import Site
from daverify.analyses.values.solver import Budget, Solver
from daverify.analyses.values.unrolling import EXACT, Unrolling
from daverify.ir.kinds import signed


class Candidate(NamedTuple):
    """`guesses` has the values of each in turn. `query` is satisfied by this run."""

    inputs: dict[Slot, int]
    guesses: dict[Guess, list[int]]
    query: str


class Search:
    def __init__(self, outline: Outline, rounds: int, budget: Budget) -> None:
        self.unrolling = Unrolling(outline, rounds)
        self._declarations = self.unrolling.declarations()
        self._budget = budget
        self._opened: Solver | None = None
        self._model: dict[str, int] = {}

    def close(self) -> None:
        if self._opened:
            self._opened.close()

    @property
    def _solver(self) -> Solver:
        self._opened = self._opened or Solver(self._budget, "QF_BV", self._declarations)
        return self._opened

    def refutation(self, site: Site) -> str | None:
        """Assertions that are unsatisfiable, if no run of any length has the fault."""
        goal = self._goal(site)
        if self._never_fails(site):
            return f"{self._declarations}\n{goal}"
        with self._solver.scope():
            self._solver.send(goal)
            return f"{self._declarations}\n{goal}" if self._solver.check() is False else None

    def candidate(self, site: Site, is_least: bool) -> Candidate | None:
        """With `is_least` its inputs are the least with which the fault is the first of its run, if any."""
        if self._never_fails(site):
            return None
        unrolling, solver = self.unrolling, self._solver
        goal = f"(assert {EXACT})\n{self._goal(site)}"
        self._names = [*unrolling.inputs.values(), *[name for _, name, _ in unrolling.guesses]]
        # Only of a guess that stands several times does it matter which of them the run meets.
        counts = Counter(guess for guess, _, _ in unrolling.guesses)
        meetings = [(guess, name, met if counts[guess] > 1 else 1) for guess, name, met in unrolling.guesses]
        self._names += dict.fromkeys(met for _, _, met in meetings if isinstance(met, str))
        with solver.scope():
            solver.send(goal)
            if not solver.check():
                return None
            self._model = solver.values(self._names)
            faults = unrolling.faults[site]
            if is_least and any(fault.faultless != 1 for fault in faults):
                self._prefer(
                    any_text(f"(and {text(each.happens)} {text(each.faultless)})" for each in faults)
                )
            for each in unrolling.outline.program.inputs:
                if is_least:
                    self._shrink(each)
        guesses: dict[Guess, list[int]] = defaultdict(list)
        for guess, name, met in meetings:
            if self._model[met] if isinstance(met, str) else met:
                guesses[guess].append(self._model[name])
        inputs = {slot: self._model[name] for slot, name in unrolling.inputs.items()}
        return Candidate(inputs, guesses, f"{self._declarations}\n{goal}")

    def _never_fails(self, site: Site) -> bool:
        """Constants alone have settled it."""
        return all(fault.happens == 0 for fault in self.unrolling.faults[site])

    def _goal(self, site: Site) -> str:
        return f"(assert {any_text(fault.happens for fault in self.unrolling.faults[site])})"

    def _allows(self, wish: str) -> bool:
        """If so, the model now fulfils it."""
        with self._solver.scope():
            self._solver.send(f"(assert {wish})")
            if is_allowed := bool(self._solver.check()):
                self._model = self._solver.values(self._names)
        return is_allowed

    def _prefer(self, wish: str, is_fulfilled: bool = False) -> bool:
        if is_fulfilled := is_fulfilled or self._allows(wish):
            self._solver.send(f"(assert {wish})")
        return is_fulfilled

    def _shrink(self, parameter: Input) -> None:
        """The least input is the same whichever model Z3 comes upon first."""
        names = self.unrolling.inputs
        for slot in (parameter.null, parameter.value):
            if slot not in names:
                continue
            name = names[slot]
            if slot.width:
                kind = parameter.kind
                if members := [text(value % (1 << slot.width), slot.width) for _, value in kind.members]:
                    self._prefer(any_text(f"(= {name} {member})" for member in members))
                self._shrink_number(name, slot.width, kind.signed and kind.sort != "enum")
            else:
                self._prefer(f"(not {name})", not self._model[name])
            self._solver.send(f"(assert (= {name} {text(self._model[name], slot.width)}))")

    def _shrink_number(self, name: str, width: int, is_signed: bool) -> None:
        def size() -> int:
            return abs(signed(self._model[name], width)) if is_signed else self._model[name]

        # Mostly a tiny value fits, or only one does. Otherwise it bisects.
        least, tries = 0, [0, 1, 3, 1 << width, 1 << 8, 1 << 16]
        while least < size():
            bound = max(least, min(tries.pop(0), size() - 1)) if tries else (least + size()) // 2
            if not self._allows(_within(name, width, -bound if is_signed else 0, bound)):
                least = bound + 1
        if is_signed and self._model[name] != size():
            self._allows(f"(= {name} {text(size(), width)})")


def _within(name: str, width: int, least: int, most: int) -> str:
    shifted = f"(bvadd {name} {text(-least, width)})"
    return f"(bvule {shifted} {text(most - least, width)})"
