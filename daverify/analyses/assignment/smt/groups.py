"""Variables that are in the same sets fare alike under "and" and "or", so one bit can stand for them all."""

from collections.abc import Sequence

from daverify.ir.method import UNREACHABLE


class Groups:
    """The variables, grouped by which of some sets hold them. Bit 0, which formulas test, stays alone."""

    def __init__(self, sets: Sequence[int], everything: int) -> None:
        memberships, groups = [0, 0], [UNREACHABLE, everything ^ UNREACHABLE]
        for place, rest in enumerate(sets):
            group = 0
            while rest:
                if inside := groups[group] & rest:
                    rest ^= inside
                    if inside == groups[group]:
                        memberships[group] |= 1 << place
                    else:
                        groups[group] ^= inside
                        groups.append(inside)
                        memberships.append(memberships[group] | 1 << place)
                group += 1
        # For each group, a mask of the sets that hold it. This is all that a problem keeps of them.
        self.memberships = tuple(memberships)
        self._sets = sets
        self._groups = groups

    def narrowed(self) -> list[int]:
        """The sets with a bit per group."""
        sets = [0] * len(self._sets)
        for group, membership in enumerate(self.memberships):
            while membership:
                place = membership.bit_length() - 1
                sets[place] |= 1 << group
                membership ^= 1 << place
        return sets

    def widened(self, results: Sequence[int], narrowed: Sequence[int]) -> list[int]:
        """The results with a bit per variable. Equal sets share their memory."""
        wide, groups = dict(zip(narrowed, self._sets, strict=True)), self._groups
        last = value = 0
        for result in results:
            if result not in wide:
                changed, last = result ^ last, result
                while changed:
                    group = changed.bit_length() - 1
                    value ^= groups[group]
                    changed ^= 1 << group
                wide[result] = value
        return [wide[result] for result in results]
