"""A *flag* is the slot that says whether a variable is assigned. Only those in a diagnostic have one."""

from collections import defaultdict

from daverify.analyses.values.model.blocks import Flow
from daverify.analyses.values.model.program import FALSE, TRUE, Check, Slot, Term, both, either, negation
from daverify.analyses.values.sites import Demanded, Demands, Site
from daverify.analyses.values.survey import Survey, root_of
from daverify.ir import operations as op
from daverify.ir.binder import Body
from daverify.ir.kinds import BOOLEAN
from daverify.ir.method import members


class Flags:
    """Those of a callee have no `demands`, and do nothing."""

    def __init__(self, flow: Flow, body: Body, survey: Survey, demands: Demands) -> None:
        self._flow = flow
        self._binder = binder = body.binder
        self.demands = demands
        # The calls of local functions that are under way.
        self.calls: list[op.Span] = []
        self.stores: dict[Slot, list[int]] = defaultdict(list)
        self.checked: set[Site] = set()
        # Asking for a mask may have the method lowered again, which a callee is spared.
        masks = {each: binder.mask(each) for each in survey.declarations.values()} if demands.all else {}
        self._known = sum(masks.values()) | binder.mask(body.function) if demands.all else 0
        twice = {each.site.name for each in demands.all if each.site.twice}
        self._wanted = sum(each.bit for each in demands.method.variables if each.name in twice) & self._known
        for each in filter(self._is_tracked, demands.all):
            self._wanted |= each.needs
        self._flags = {index: Slot(BOOLEAN) for index in members(self._wanted)}
        self.declared = [each for each, mask in masks.items() if mask & self._wanted]
        self._unseen = 0
        for place in survey.assigned_unseen:
            self._unseen |= self.mask(place)
        # For each placeholder: whether it is overwritten, and whether one of its calls has thrown.
        self._placeholders = {start: (Slot(BOOLEAN), Slot(BOOLEAN)) for start in demands.placeholders}
        for start, placeholder in demands.placeholders.items():
            for call in placeholder.thrown_by:
                flow.alarms.setdefault(call, []).append(self._placeholders[start][1])

    def _is_tracked(self, demanded: Demanded) -> bool:
        return demanded.site.twice or bool(demanded.needs and not demanded.needs & ~self._known)

    def mask(self, place: op.Operation) -> int:
        return self._binder.mask(place) if self.demands.all else 0

    def clear(self, declared: op.Declared, is_new: bool) -> bool:
        """Says whether it is tracked. A `goto` back over a declaration may leave the variable as it was."""
        mask = self.mask(declared) & self._wanted
        kept = FALSE if is_new or not mask else self._flow.guess()
        for index in members(mask):
            self._flow.store(self._flags[index], both(self._flags[index], kept))
        return bool(mask)

    def assigned(self, mask: int, at: op.Span, when: Term = TRUE) -> None:
        for index in members(mask & self._wanted):
            flag = self._flags[index]
            self.stores[flag].append(at.start)
            self._flow.store(flag, either(flag, when))

    def perhaps_assigned(self, place: op.Operation) -> None:
        """Code that is not modelled can store into the local at the root of the place."""
        root = root_of(place)
        mask = self.mask(root) & self._wanted if isinstance(root, op.Local) else 0
        if mask and (root is op.bare(place) or not self._binder.kind(root).is_reference):
            self.assigned(mask, place.at, self._flow.guess())

    # Checks

    def demand(self, at: op.Span) -> None:
        self._check(self.demands.reads(at))
        self.demand_for_calls(self.demands.needed_at(at))

    def demand_unassigned(self, place: op.Operation) -> None:
        """A variable that is not tracked has its value from the start."""
        for each in self.demands.stores(place.at):
            self.checked.add(each.site)
            self._flow.emit(Check(each.site, negation(self._are_assigned(self.mask(place)))))

    def demand_for_calls(self, needs: int) -> None:
        self._check(self.demands.blaming(self.calls, needs))

    def demand_at_exit(self, offset: int) -> None:
        self._check(self.demands.exits(offset))

    def _check(self, demanded: list[Demanded]) -> None:
        for each in filter(self._is_tracked, demanded):
            self.checked.add(each.site)
            self._flow.emit(Check(each.site, self._are_assigned(each.needs)))

    def _are_assigned(self, mask: int) -> Term:
        fine: Term = TRUE
        for index in members(mask):
            # A lambda may have assigned it.
            fine = both(
                fine, either(self._flags[index], self._flow.guess() if self._unseen & 2 << index else FALSE)
            )
        return fine

    # Placeholders

    def overwritten(self, named: op.Local | op.Declared, at: op.Span) -> None:
        if placeholder := self.demands.placeholder(named.symbol):
            is_set, has_thrown = self._placeholders[placeholder.declarator.start]
            self.stores[is_set] += [at.start] * isinstance(named, op.Local)
            self._flow.store(is_set, TRUE if isinstance(named, op.Local) else FALSE)
            self._flow.store(has_thrown, FALSE)

    def used(self, named: op.Local) -> Term:
        """Returns the condition under which the use fails."""
        placeholder = self.demands.placeholder(named.symbol)
        if placeholder and (site := placeholder.uses.get(named.at.start)):
            is_set, has_thrown = self._placeholders[placeholder.declarator.start]
            self.checked.add(site)
            self._flow.emit(
                Check(site, either(is_set, negation(has_thrown) if placeholder.thrown_by else FALSE))
            )
            return negation(is_set)
        return FALSE
