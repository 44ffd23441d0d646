"""What a method's verdict rests on that is not given. The lowering gets past a `Doubt` only through here.

| The lowering takes the answer that | Call | The user sees |
|---|---|---|
| is ordinary, and assigns more than another would | `assume` | an assumption, if a read needs it |
| is ordinary, and assigns least | `note` | an assumption, if a read fails |
| assigns least, where none is ordinary | `doubt` | `unknown`, if a read fails |
"""

from collections.abc import Callable, Container, Iterable
from typing import NamedTuple

from daverify.frontends.csharp.semantics.values import Opaque
from daverify.ir import tree
from daverify.ir.doubt import Doubt

NO_CONSTANT = "not a constant"
NOT_NULL = "not the constant null"
NOT_HIDDEN = "not hidden by an inherited member"
NOT_CONDITIONAL = "not a conditional method"
CONDITIONAL = "a call of the conditional method of that name"
NOT_EMPTY = "not an empty struct"
NO_OTHER_PARTS = "a partial struct with no other parts"
USUAL_FIELDS = "a struct with just the fields that its vendor documents"
BOOLEAN = "of type bool"
PREDEFINED_EQUALITY = "compared by a predefined operator"
PREDEFINED_CONVERSION = "converted by no user-defined operator"
REFUTABLE = "can fail to match"
PLAIN_STRING = "not converted to a handler that skips holes"
UNIMPLEMENTED = "a partial method that no other file implements"
NO_TAG_HELPER = "not the target of a tag helper"

# A constant, a jump or a call of a local function can change what is known of any variable.
ANY_VARIABLE = -1


class Assumption(NamedTuple):
    claim: str
    subject: str


def assumption(claim: str, subject: str, gap: Doubt | None = None) -> Assumption:
    """`subject` is quoted source. It is followed by what is missing, unless it already names that."""
    if gap is None or (gap.is_plain and f"`{gap.name}`" == subject):
        return Assumption(claim, subject)
    return Assumption(claim, f"{subject} ({gap.reason})")


class Caveats:
    """The `withdrawn` assumptions are not made: their code is lowered in the way that assigns least."""

    def __init__(self, withdrawn: Container[Assumption] = ()) -> None:
        self.withdrawn = withdrawn
        self.made: dict[Assumption, None] = {}
        self._notes: dict[Assumption, int] = {}
        self._doubts: dict[str, int] = {}
        # Work that can only lead to notes and doubts, and so is done only if a read fails.
        self._postponed: list[Callable[[], None]] = []

    def assume(self, claim: str, subject: str, gap: Doubt | None = None) -> bool:
        """May the lowering take the claim for granted?"""
        each = assumption(claim, subject, gap)
        if each in self.withdrawn:
            return False
        self.made[each] = None
        return True

    def note(self, claim: str, subject: str, gap: Doubt | None = None, variables: int = ANY_VARIABLE) -> None:
        each = assumption(claim, subject, gap)
        self._notes[each] = self._notes.get(each, 0) | variables

    def doubt(self, reason: str, variables: int = ANY_VARIABLE) -> None:
        self._doubts[reason] = self._doubts.get(reason, 0) | variables

    def postpone(self, work: Callable[[], None]) -> None:
        self._postponed.append(work)

    def treat_as_variable(self, gap: Doubt) -> None:
        if isinstance(gap, Opaque):
            self.doubt(gap.reason)
        else:
            self.note(NO_CONSTANT, f"`{gap.name}`", gap)

    @property
    def is_empty(self) -> bool:
        return not (self.made or self._notes or self._doubts or self._postponed)

    def mark_doubts(self, failing: Iterable[tree.Read]) -> None:
        """Called once it is known that these reads fail."""
        while self._postponed:
            self._postponed.pop()()
        for read in failing:
            if read.doubt is None:
                read.doubt = next((why for why, mask in self._doubts.items() if mask & read.needs), None)

    def listed(self, failing: Iterable[tree.Read]) -> list[str]:
        needs = 0
        for read in failing:
            needs |= read.needs
        subjects: dict[str, dict[str, None]] = {}
        for claim, subject in (*self.made, *(each for each, mask in self._notes.items() if mask & needs)):
            subjects.setdefault(claim, {})[subject] = None
        return [f"{claim}: {', '.join(names)}" for claim, names in subjects.items()]
